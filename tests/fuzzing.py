"""Seeded random input for the parser, the loader and the readers: each gives a value or a message.

`test_fuzzing.py` runs a quick share. For more: `python tests/fuzzing.py models 20000 [FIRST_SEED]`.
"""

import io
import math
import random
import re
import sys
import tempfile
import traceback
import warnings
import zipfile
from collections import Counter
from functools import cache
from pathlib import Path

import xlsxwriter
from input_files import read_inputs

from solvgraph.errors import SolvgraphError
from solvgraph.files.read.cells import cell_number
from solvgraph.files.read.input_titles import Target
from solvgraph.files.read.table.columns import read_column
from solvgraph.files.read.table.from_file import read_cases
from solvgraph.files.read.table.scenarios import read_scenarios
from solvgraph.graph_spec.case import make_case
from solvgraph.graph_spec.formula import parse_formula
from solvgraph.graph_spec.load.loader import load_graph
from solvgraph.graph_spec.notation import NO_MARKS, number_among_formulas, whole_number

RELEASED = Path(__file__).parent / "released" / "format_1" / "models"
ODD = [*"\0\t\r\n\xa0\u200b\ufeff²½٣é€%‰−'\"\\#{}[]():;,.=*&!|", "1e999", "9" * 400, "nan", "😀"]
ATOMS = [
    "a",
    "b.c",
    "date",
    "amounts",
    "year",
    "risk",
    "0",
    "1",
    "2.5",
    "1e308",
    "5%",
    '"life"',
    "True",
]
CALLS = ["sum", "min", "max", "previous", "first", "last", "sqrt", "round", "mean", "quantile"]
CALLS += ["normal", "interpolate", "other", "solve", "quadratic_norm", "nothing"]
SIGNS = ["+", "-", "*", "/", "**", "<", "==", ">=", "and", "or", "%", "//", "in", ",", "."]
YAML_VALUES = ["", "[]", "{}", "[[]]", "null", "true", "-1", "0", "0.5", "1e999", ".nan", "x", "''"]
YAML_VALUES += [
    "[1, 1]",
    "[a, 1]",
    "{a: 1}",
    "{en: 1}",
    "*x",
    "&x 1",
    "!!set {}",
    "2025-01-01",
    "[{}]",
]
MODEL = """
axes:
  risk: [market, life]
  year: {from: 1, to: horizon}
  maturity: {labels: maturities}
  fund: {labels: funds}
inputs:
  assets: {default: 1, unit: money, min: 0}
  rate: {default: 2%, unit: rate}
  option: {choices: [put, call], default: put}
  horizon: 2
  maturities: [1, 2]
  funds: [a]
  units: {axes: [fund], default: 1}
  rates: {axes: [maturity], default: 1%, unit: rate}
  charges: {axes: [risk], default: 1, unit: money}
  losses: {axes: [year, risk], default: 0}
random: {shock: {distribution: "normal(0, 1)", axes: [year]}}
nodes: {x: assets}
"""
TABLES = [
    "Name;Wert;Einheit/assets;1.200,5;TEUR/rate;2;%/option;call/maturities;1;3/rates;1%;2%",
    "id;assets;rate (%);option;charges[life];charges[market]/a;1;2;put;3;4/Total;5;6;call;7;8",
    "maturity;rates;other/1;1%;5/2;2%;6/Total;3%;11//fund;units/x;1/y;2",
    "losses;market (EUR);life (EUR);Total/1;1;2;3/2;3;4;7/Summe;4;6;10",
    "market;life;losses/EUR;EUR;/1;2;1/3;4;2",
    "year;risk;losses/1;market;1/;life;2/2;market;3/;life;4/Total;;10",
    "risk;market;life/charges;1;2//charges/market;1/life;2",
    "path;year;shock/1;1;0,5/1;2;1/2;1;2/2;2;3/2;3;4",
    "shock[1];shock[2];shock[3]/1;2;3/4;5;6",
]
CELLS = sorted({cell for table in TABLES for cell in re.split("[;/]", table)})
CELLS += ["#N/A", "#DIV/0!", "# x", "auto", "[1, 2]", "{a: 1}", "=A1", "Company", "31.12.2025", "-"]


def damaged(text, rng, pieces=ODD):
    """The text or bytes with a few pieces put in, cut out or repeated."""
    for _ in range(rng.randint(1, 3)):
        at = rng.randint(0, len(text))
        end = at + rng.choice([0, 1, 1, 2, 8])
        text = text[:at] + rng.choice([rng.choice(pieces), text[:0], text[at:end] * 2]) + text[end:]
    return text


def formula(rng, depth=3):
    if not depth or rng.random() < 0.25:
        return rng.choice(ATOMS)
    a, b, c = (formula(rng, depth - 1) for _ in range(3))
    arguments = ", ".join([a, b, c][: rng.choice([0, 1, 1, 2, 2, 3])])
    forms = [f"{a} {rng.choice(SIGNS)} {b}", f"{rng.choice(CALLS)}({arguments})"] * 3
    return rng.choice([*forms, f"({a})", f"-{a}", f"{a}[{b}]", f"{a} if {b} else {c}", f"not {a}"])


def number(rng):
    digits = rng.choice(["1.000", "1,000", "12.345,6", "1 000", "0,5", ".5", "2e-4", "1e308", "7"])
    before = rng.choice(["", "", "", "-", "+", "(", "EUR ", "$"])
    text = before + digits + rng.choice(["", "", "", "%", " bp", ")", "-", ",- €", " TEUR"])
    return damaged(text, rng, [*ODD, *"0123456789eE+- _"]) if rng.random() < 0.7 else text


def rows(rng):
    table = [line.split(";") for line in rng.choice(TABLES).split("/")]
    for _ in range(rng.randint(0, 3)):
        row = rng.choice(table)
        at = rng.randint(0, len(row))
        new = rng.choice([rng.choice(CELLS), rng.choice(CELLS), number(rng), ""])
        if rng.random() < 0.2:
            table.insert(rng.randrange(len(table)), list(row))
        else:
            row[at : at + rng.randint(0, 1)] = rng.choice([[new], [new], []])
    return table


@cache
def model():
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "model.yaml")).write_text(MODEL)
        return load_graph(path)


def formulas(rng, _folder):
    text = formula(rng)
    if rng.random() < 0.02:
        text = rng.choice(["(", "-", "a+", "a**", "a.", "sum(", "not ", "a<", "1 if a else "])
        text = text * rng.choice([30, 300, 3000]) + "a"
        text += ")" * text.count("(")
    yield lambda: parse_formula(damaged(text, rng) if rng.random() < 0.5 else text)


def models(rng, folder):
    texts = {name: (RELEASED / name).read_text("utf-8") for name in ("every_key.yaml", "part.yaml")}
    name = rng.choices(list(texts), [9, 1])[0]
    text = texts[name]
    for _ in range(rng.choice([1, 1, 2])):
        part = r"(?<=: )(?:[^,{}\[\]\n]+|\[[^\[\]\n]*\]|\{[^{}\n]*\})|\w+"
        start, end = rng.choice([found.span() for found in re.finditer(part, text)])
        word, whole = rng.choice(re.findall(r"\w+", text)), f"'{formula(rng, 2)}'"
        new = rng.choice([word, whole, rng.choice(YAML_VALUES), damaged(text[start:end], rng)])
        text = text[:start] + new + text[end:]
    for each, content in (texts | {name: text}).items():
        (folder / each).write_text(content, "utf-8")
    yield lambda: make_case(load_graph(folder / "every_key.yaml"), {})


def numbers(rng, _folder):
    import pyarrow as pa

    text, node = number(rng), model().nodes[rng.choice(["assets", "rate", "losses"])]

    def alone_and_in_a_column():
        column = read_column(pa.array([text]), Target(node), lambda: NO_MARKS)
        try:
            value = cell_number(node, text)
        except SolvgraphError:
            assert column.faults, text
            raise
        assert math.isfinite(value), text
        assert column.values[0] == value, text

    yield from (alone_and_in_a_column, lambda: whole_number(text))
    yield lambda: number_among_formulas(text)


def tables(rng, folder):
    separator = rng.choice(";;\t,")
    text = "\n".join(separator.join(row) for row in rows(rng))
    text = damaged(text, rng) if rng.random() < 0.2 else text
    path = folder / rng.choice(["a.csv", "a.csv", "a.csv", "losses.csv", "rates.txt", "a.yaml"])
    path.write_bytes(text.encode(rng.choice(["utf-8", "utf-8", "utf-16", "cp1252"]), "replace"))
    yield from readers(path)


def workbooks(rng, folder):
    with xlsxwriter.Workbook(data := io.BytesIO(), {"in_memory": True}) as book:
        sheet, date = book.add_worksheet(), book.add_format({"num_format": "dd.mm.yyyy"})
        for at, row in enumerate(rows(rng)):
            for column, cell in enumerate(row):
                value = int(cell) if re.fullmatch("[0-9]{1,9}", cell) else cell
                odd = rng.choice([(True,), (45000, date), (0.5, date), ("=1/0", None, "#DIV/0!")])
                sheet.write(at, column, *(odd if rng.random() < 0.03 else (value,)))
    with zipfile.ZipFile(data) as whole, zipfile.ZipFile(path := folder / "a.xlsx", "w") as copy:
        spoilt = rng.choice([*whole.namelist(), *[None] * 10])
        for name in whole.namelist():
            content = whole.read(name)
            copy.writestr(name, damaged(content, rng, [b"<", b"9"]) if name == spoilt else content)
    if rng.random() < 0.1:
        path.write_bytes(damaged(path.read_bytes(), rng, [b"\0", b"\xff"]))
    yield from readers(path)


def readers(path):
    yield lambda: make_case(model(), read_inputs(model(), [path]))
    yield lambda: list(read_cases(model(), path))
    yield lambda: read_scenarios(make_case(model(), {}).graph, path)


KINDS = {each.__name__: each for each in (formulas, models, numbers, tables, workbooks)}


def check_message(error):
    assert error.text("de")
    assert all(each.cause and each.remedy for each in error.problems)


def outcomes(kind, seed, folder):
    """For each way to read this seed's input, 'value' or 'message'. Any other end is raised."""
    found = []
    for read in KINDS[kind](random.Random(f"{kind} {seed}"), folder):
        try:
            with warnings.catch_warnings(action="ignore"):
                read()
        except SolvgraphError as error:
            check_message(error)
            found.append("message")
        else:
            found.append("value")
    return found


def main(kind, count, first="0"):
    tally = Counter()
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(int(first), int(first) + int(count)):
            try:
                tally.update(outcomes(kind, seed, Path(folder)))
            except Exception as failure:
                last = traceback.extract_tb(failure.__traceback__)[-1]
                where = f"{type(failure).__name__} at {Path(last.filename).name}:{last.lineno}"
                if where not in tally:
                    print(f"seed {seed}: {where}: {failure!s:.200}", flush=True)
                tally[where] += 1
    print(kind, dict(tally))
    return bool(tally.keys() - {"value", "message"})


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
