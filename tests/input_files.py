"""A small model with every shape of input, and ways to save rows as users' files."""

import csv
import io
import tempfile
from functools import cache
from pathlib import Path

import numpy as np
import xlsxwriter

from solvgraph.files.read.case.sources import read_case
from solvgraph.files.read.records.record_sources import with_default_tables
from solvgraph.graph_spec.case import make_case
from solvgraph.graph_spec.load.loader import load_graph

SHAPES = """
name: shapes
axes:
  risk: [market, life, assets]
  year: {from: 1, to: horizon, label: {en: Year, de: Jahr}}
  maturity: {labels: maturities}
inputs:
  assets: {default: 10000, unit: money, min: 0, symbol: A, label: {en: Total assets, de: Aktiva}}
  bonus_fund: {default: 150, unit: money, symbol: SÜAF}
  market_rate:
    {default: 2.66%, unit: rate, min: -5%, max: 20%, symbol: r, label: {en: Yield, de: Marktzins}}
  equity_quota: {default: 5%, unit: share, min: 0, max: 1, symbol: a}
  asset_duration: {default: 8.1, unit: years, symbol: DFI}
  reserve: {default: 0.9 * assets, unit: money}
  new_business: {default: true, symbol: NG}
  option: {choices: [buffer_put, exchange_option], default: buffer_put}
  rules: {choices: [2016, 2027], default: 2016}
  horizon: 3
  maturities: [1, 2, 5]
  rates: {axes: [maturity], default: [1%, 2%, 3%], unit: rate}
  charges: {axes: [risk], default: {market: 80, life: 30, assets: 5}, unit: money}
  premiums: {axes: [year], default: 100, unit: money}
  correlation: {axes: [risk, risk], default: [[1, 0.25, 0], [0.25, 1, 0], [0, 0, 1]]}
  losses: {axes: [year, risk], default: 0, unit: money}
nodes:
  own_funds: assets - reserve
  scaled: 2 * charges
"""


def read_inputs(graph, sources, country=None):
    return read_case(graph, sources, {"country": country}).given


@cache
def bundled(name):
    return with_default_tables(load_graph(name))


@cache
def graph_of(text=SHAPES):
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "model.yaml")).write_text(text, "utf-8")
        return load_graph(path)


def values(*sources, **options):
    """What the sources give for the model of shapes, checked, as numbers and lists."""
    case = make_case(graph_of(), read_inputs(graph_of(), sources, **options))
    return {name: np.asarray(case.value(name)).tolist() for name in case.given}


def save(path, text, encoding="utf-8"):
    path.write_bytes(text.encode(encoding))
    return path


def delimited(rows, separator=",", line_end="\n", quoting=csv.QUOTE_MINIMAL):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=line_end, quoting=quoting).writerows(rows)
    return text.getvalue()


def workbook(path, sheets, top=0, left=0):
    """Save rows by sheet. A cell given as (value, format) gets that number format."""
    with xlsxwriter.Workbook(path, {"strings_to_formulas": False}) as book:
        for name, rows in (sheets if isinstance(sheets, dict) else {"Sheet1": sheets}).items():
            sheet = book.add_worksheet(name)
            for row, cells in enumerate(rows, top):
                for column, cell in enumerate(cells, left):
                    value, style = cell if isinstance(cell, tuple) else (cell, "General")
                    sheet.write(row, column, value, book.add_format({"num_format": style}))
    return path


def as_file(folder, rows, kind):
    """The same rows of text as CSV with this separator, or as a workbook."""
    if kind == "xlsx":
        return workbook(folder / "case.xlsx", rows, top=1, left=2)
    return save(folder / "case.csv", delimited(rows, kind))


def written(number, mark, rng, unit="plain"):
    """One of the ways to write a Decimal with this decimal mark."""
    suffix, power = "", 0
    if unit == "rate":
        suffix, power = rng.choice([("", 0), ("%", 2), (" %", 2), (" bp", 4), ("\xa0%", 2)])
    elif unit == "money":
        suffix = rng.choice(["", " €", "€", " EUR"])
    group = rng.choice(["", "", " ", "'", "\xa0", "," if mark == "." else "."])
    digits = f"{abs(number).scaleb(power):,f}".translate({ord(","): group, ord("."): mark})
    if not suffix and rng.random() < 0.1:
        digits = f"{abs(number):E}".replace(".", mark)
    if number >= 0:
        return rng.choice(["{}", "{}", "+{}", " {} "]).format(digits + suffix)
    return rng.choice(["-{}", "-{}", "−{}", "({})"]).format(digits + suffix)
