"""One case from files, flags and Python."""

import csv
import datetime
import json
import random
import subprocess
import sys
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest
import xlsxwriter
from input_files import (
    SHAPES,
    as_file,
    delimited,
    graph_of,
    read_inputs,
    save,
    values,
    workbook,
    written,
)

from solvgraph.errors import InputError, SolvgraphWarning
from solvgraph.files.read.case.sources import Assignments, read_pins
from solvgraph.graph_spec.load.loader import load_graph

pytestmark = pytest.mark.filterwarnings("error")
CLEAN = {"market_rate": 0.031, "bonus_fund": 1200.5, "new_business": False}
GERMAN = [["r", "3,1%"], ["SÜAF", "1.200,50 €"], ["NG", "FALSCH"]]
KINDS = [",", ";", "\t", "|", "xlsx"]


def set_(*texts):
    return Assignments("--set", texts)


@pytest.mark.parametrize(
    ("name", "count"), [("german-excel.csv", 19), ("pasted-table.txt", 40), ("typed.yaml", 6)]
)
def test_the_example_insurer_as_users_save_it_is_exactly_the_default(shared, name, count):
    graph = load_graph("simple_solvency")
    given = read_inputs(graph, [shared / "inputs" / name])
    assert len(given) == count
    assert all(each.value == graph.nodes[name].default for name, each in given.items())


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "mac_roman"]
)
def test_any_usual_encoding_and_line_end(tmp_path, encoding, line_end):
    assert values(save(tmp_path / "a.csv", delimited(GERMAN, ";", line_end), encoding)) == CLEAN
    lines = line_end.join(f"{name}: {value}" for name, value in GERMAN)
    assert values(save(tmp_path / "a.yaml", lines, encoding)) == CLEAN


LAYOUTS = {
    "rows": GERMAN,
    "columns": list(zip(*GERMAN, strict=True)),
    "titles and headings": [
        ["Muster AG, Stand 31.12.2025"],
        ["Stichtag", "31.12.2025"],
        ["Jahr", "2025"],
        [],
        ["Parameter", "Wert"],
        ["Markt"],
        GERMAN[0],
        ["", ""],
        ["# r", "9%"],
        ["Bilanz"],
        *GERMAN[1:],
    ],
    "comments": [[*row, "see note 3, r"] for row in GERMAN],
    "numbered": [[str(number), *row] for number, row in enumerate(GERMAN, 1)],
    "label and symbol": [["Marktzins", *GERMAN[0]], ["Fonds", *GERMAN[1]], ["", *GERMAN[2]]],
    "limits": [["Name", "Min", "Value", "Vorjahr"], *([n, "0", v, "1"] for n, v in GERMAN)],
    "values first": [["Wert", "Name"], *(row[::-1] for row in GERMAN)],
    "side by side": [[*GERMAN[0], "", *GERMAN[1]], GERMAN[2]],
    "unit column": [["r", "3,1", "%"], ["SÜAF", "1200,5", "EUR"], ["NG", "0", ""]],
    "unit in name": [["Marktzins in %", "3,1"], ["SÜAF (TEUR)", "1200,5"], ["NG:", "no"]],
    "unit in title": [["Name", "Wert (%)"], ["r", "3,1"], ["SÜAF", "1200,5"], ["NG", "0"]],
    "unit row": [["r", "SÜAF", "NG"], ["bp", "EUR", ""], ["310", "1200,5", "nein"]],
    "identifier": [["ID", "r", "SÜAF", "NG", "Notiz"], ["17", "0,031", "1200,5", "0", "final"]],
    "one cell a row": [["r = 3.1%"], ["SÜAF: 1200.5"], ["NG=no"]],
    "twice the same": [*GERMAN, ["market_rate", "310 bp"]],
}


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_an_ordinary_sheet_gives_the_same_as_a_clean_one(tmp_path, layout, kind):
    assert values(as_file(tmp_path, LAYOUTS[layout], kind)) == CLEAN


@pytest.mark.parametrize("seed", range(40))
def test_a_random_case_reads_the_same_in_every_format(tmp_path, seed):
    rng = random.Random(seed)
    mark, flag = rng.choice(".,"), rng.random() < 0.5
    rate, amount = Decimal(rng.randint(-499, 1999)).scaleb(-4), Decimal(rng.randint(1, 9999))
    words = ["WAHR", "ja", "1", "True", "yes"] if flag else ["FALSCH", "Nein", "0", "false"]
    rows = [
        [
            rng.choice(["r", "Market Rate", " MARKTZINS ", "yield"]),
            written(rate, mark, rng, "rate"),
        ],
        [rng.choice(["A", "Aktiva", "total-assets"]), written(amount, mark, rng, "money")],
        [rng.choice(["NG", "New business"]), rng.choice(words)],
        ["Option", rng.choice(["Exchange Option", "exchange_option"])],
        ["dfi", f"7{mark}25"],
    ]
    rng.shuffle(rows)
    table = rng.choice([rows, list(zip(*rows, strict=True))])
    quoting = rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
    sources = [
        save(
            tmp_path / "a.txt",
            delimited([["Title"], [], *table], rng.choice(",;\t"), "\n", quoting),
        ),
        workbook(tmp_path / "a.xlsx", table),
        save(tmp_path / "a.json", json.dumps(dict(rows), indent="\t")),
        save(tmp_path / "a.yml", "\n".join(f"{name.strip()}: {value}" for name, value in rows)),
        set_(*map("=".join, rows)),
        dict(rows),
        pd.Series(dict(rows)),
        pd.DataFrame([dict(rows)]),
    ]
    for source in sources:
        assert values(source) == {
            "market_rate": float(rate),
            "assets": float(amount),
            "new_business": flag,
            "option": "exchange_option",
            "asset_duration": 7.25,
        }


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([["SÜAF", "1.000"]], "bonus_fund: '1.000' can mean 1 or 1000"),
        ([["SÜAF", "1,000"]], "'1,000' can mean 1 or 1000"),
        ([["r", "2.66"]], "Was 2.66% meant"),
        ([["r", "2%"], ["asset_duraton", "9"]], "Did you mean 'asset_duration'"),
        ([["optoin", "buffer_put"], ["r", "2%"]], "Did you mean 'option'"),
        ([["r", "2%"], ["Neugeschäft", "ja"]], "unknown input 'Neugeschäft'"),
        ([["r", "asset_duraton"], ["2%", "9"]], "Did you mean 'asset_duration'"),
        ([["r", "2%"], ["asset_duraton = 9"]], "Did you mean 'asset_duration'"),
        ([["r", "2%"], ["DFI 9"]], "can be a heading, or a value"),
        ([["r", "2%"], ["own_funds", "9"]], "is computed"),
        ([["r", "2%"], ["Marktzins", "3%"]], "given twice: 0.03 here and 0.02 at"),
        ([["r", ""], ["DFI", "9"]], "market_rate: the value is empty"),
        ([["r", "2%"], ["a", "5%"], ["DFI", "", "2024"]], "can be '' or '2024'"),
        ([["r", "DFI"], ["2%", ""]], "asset_duration: the value is empty"),
        ([["r", "n/a"], ["DFI", "9"]], "'n/a' is not a number"),
        ([["r", "2%", "3%"]], "can be '2%' or '3%'"),
        ([["r", "2%"], ["", "9"]], "'9' belongs to no input"),
        ([["r", "DFI"], ["2%", "9"], ["3%", "8"]], "a second case.*batch"),
        ([["A", "5", "TEUR"], ["SÜAF", "7", "EUR"]], "in EUR, but the one at .* in EUR thousand"),
        ([["Foo", "5", "Betrag"], ["r", "2%"]], "unknown input 'Foo'"),
        ([["asset_duraton", "9", "", "r", "2%"]], "Did you mean 'asset_duration'"),
        ([["NG", "vielleicht"]], "is not a choice"),
        ([["Nothing"], ["to see"]], "no input was found"),
    ],
)
def test_nothing_is_guessed_or_dropped(tmp_path, rows, message, kind):
    with pytest.raises(InputError, match=message):
        values(as_file(tmp_path, rows, kind))


@pytest.mark.parametrize("text", ["DFI,8,1", "name,value,comment\nDFI,8,1", "DFI,r\n8,1,2%"])
def test_a_decimal_comma_that_splits_a_cell_is_noticed(tmp_path, text):
    with pytest.raises(InputError, match=r"(?i)quote"):
        values(save(tmp_path / "a.csv", text))


def test_all_problems_come_at_once_with_their_cells(tmp_path):
    path = save(tmp_path / "a.csv", "Title\n\nr;2,66\nDFI;x\nasets;5\n")
    with pytest.raises(InputError) as caught:
        values(path, tmp_path / "missing.yaml", set_("a"))
    assert {str(problem.place) for problem in caught.value.problems} == {
        f"{path}:3, cell B3",
        f"{path}:4, cell B4",
        f"{path}:5, cell A5",
        str(tmp_path / "missing.yaml"),
        "--set a",
    }


def test_rows_and_sheets_of_mere_text_are_named(tmp_path):
    sheets = {"Read me": [["Hello"]], "Data": [["r", 0.02], ["Checked by", "AB"]]}
    with pytest.warns(SolvgraphWarning) as caught:
        assert values(workbook(tmp_path / "a.xlsx", sheets)) == {"market_rate": 0.02}
    assert "'Read me'" in str(caught[0].message)
    assert "'Checked by' is no input" in str(caught[1].message)


def test_round_thousands_that_are_read_as_decimals_get_a_warning():
    with pytest.warns(SolvgraphWarning, match="read as 10, not as 10000"):
        assert values(set_("r=2.5%", "assets=10.000"))["assets"] == 10


def test_later_sources_win_and_auto_returns_to_the_formula(tmp_path):
    path = save(tmp_path / "a.yaml", "r: 1%\nDFI: 7\nreserve: 5")
    assert values(path, {"r": 0.02}, set_("reserve=auto")) == {
        "market_rate": 0.02,
        "asset_duration": 7,
    }


def test_symbols_that_differ_only_in_case_stay_apart():
    assert values({"A": 5, "a": 0.5}) == {"assets": 5, "equity_quota": 0.5}


@pytest.mark.parametrize(
    "text",
    [
        '{"bonus_fund": 1.125}',
        '[{"bonus_fund": 1.125}]',
        '{"inputs": {"S\\u00dcAF": 1125e-3}}',
        '[{"name": "SÜAF", "value": 1.125}, {"name": "bonus_fund", "value": "1,1250"}]',
    ],
)
def test_a_json_number_is_never_ambiguous(tmp_path, text):
    assert values(save(tmp_path / "a.json", text)) == {"bonus_fund": 1.125}


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.yaml", b"", "the file is empty"),
        ("a.yaml", b"r:2%", "a space after the colon"),
        ("a.yaml", b"r: 1%\nr: 2%", "a.yaml:2: duplicate key"),
        ("a.yaml", b"r: [1, 2]", "expected one value"),
        ("a.json", b'{"r": null}', "the value is empty"),
        ("a.json", b'{"r": NaN}', "not a number"),
        ("a.json", b'{"r": 0.01', "not valid"),
        ("a.csv", b"", "no input was found"),
        ("a.csv", b'r;2%;"open\nDFI;9\n', "a.csv:1: a quotation mark"),
        ("a.csv", b"\x89PNG\r\n\x1a\n\x00\x01\x02", "not text"),
        ("a.xlsx", b"PK\x03\x04broken", "cannot read the workbook"),
    ],
)
def test_a_broken_file_gets_a_message(tmp_path, name, content, message):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match=message):
        values(tmp_path / name)


def test_under_a_percent_title_a_workbook_is_read_as_it_shows(tmp_path):
    rows = [["r", (0.005, "0.00%"), "%"], ["a", 0.5, "%"]]
    expected = {"market_rate": 0.005, "equity_quota": 0.005}
    assert values(workbook(tmp_path / "a.xlsx", rows, top=2, left=1)) == expected
    rows = [["r in %", "a [%]"], [(0.005, "0.0\\ %"), (0.5, '0.0"%"')]]
    assert values(workbook(tmp_path / "b.xlsx", rows)) == expected


def test_a_number_that_excel_took_for_a_date_is_refused(tmp_path):
    rows = [["DFI", (datetime.date(2025, 1, 8), "d-mmm")]]
    with pytest.raises(InputError, match="cell Sheet1!D2: asset_duration: the cell holds a date"):
        values(workbook(tmp_path / "a.xlsx", rows, top=1, left=2))


def test_an_error_or_a_formula_that_was_never_calculated_is_not_empty_or_zero(tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column("A2", ["assets", "SÜAF", "DFI"])
        for cell, formula, value in [("B2", "=2*3", 0), ("B3", "=1/0", "#DIV/0!"), ("B4", "=8", 8)]:
            sheet.write_formula(cell, formula, None, value)
    with pytest.raises(InputError) as caught:
        values(path)
    causes = [problem.cause for problem in caught.value.problems]
    assert causes == ["the formula '=2*3' has no value", "the cell holds the error '#DIV/0!'"]


def test_lines_of_name_and_value_need_no_separator(tmp_path):
    assert values(save(tmp_path / "a.txt", "r: 3,1%\nSÜAF = 1200,5\nNG: nein")) == CLEAN


def test_a_selector_picks_one_sheet(tmp_path):
    path = workbook(tmp_path / "a#1.xlsx", {"Base": [["r", 0.01]], "Stress #2": [["r", 0.02]]})
    assert values(f"{path}#stress #2") == {"market_rate": 0.02}
    with pytest.raises(InputError, match="given twice"):
        values(path)
    with pytest.raises(InputError, match="Did you mean 'Base'"):
        values(f"{path}#Bse")


@pytest.mark.parametrize("value", [None, True, np.nan, np.inf, 10**400, [1], object(), 1j])
def test_python_values_that_are_no_numbers_are_refused(value):
    with pytest.raises(InputError, match="assets"):
        values({"assets": value})


def test_numpy_and_decimal_scalars_are_numbers():
    given = {"assets": np.int32(5), "r": Decimal("0.01"), "a": np.array(0.5), "NG": np.False_}
    assert list(values(given).values()) == [5, 0.01, 0.5, False]


def test_pins_go_by_the_names_of_nodes():
    pins = read_pins(graph_of(), [Assignments("--pin", ["own_funds=1.200,5", "scaled=[1,2,3]"])])
    assert pins["own_funds"].value == 1200.5
    assert [cell.value for cell in pins["scaled"].value] == [1, 2, 3]
    with pytest.raises(InputError, match="Did you mean 'own_funds'"):
        read_pins(graph_of(), [{"own_fund": 1.0}])


def test_small_sources_and_plain_arrays_import_no_heavy_library(tmp_path):
    save(tmp_path / "model.yaml", SHAPES)
    save(tmp_path / "a.csv", "r;2%")
    save(tmp_path / "a.yaml", "r: 2%")
    script = """
import sys, numpy
from solvgraph.files.read.case import sources
from solvgraph.files.read.table import scenarios, from_python
from solvgraph.files.write.template import text_template
from solvgraph.graph_spec.load.loader import load_graph
graph = load_graph("model.yaml")
sources.read_case(graph, ["a.yaml", sources.Assignments("--set", ["a=1%"])])
from_python.cases_from_columns(graph, {"r": numpy.zeros(2), "option": ["buffer_put"] * 2})
print(*{"pyarrow", "python_calamine", "xlsxwriter", "babel", "dateutil"} & sys.modules.keys())
sources.read_case(graph, ["a.csv"])
print(*{"pandas", "pyarrow.compute"} & sys.modules.keys())
"""
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True)
    assert (done.stdout.strip(), done.stderr) == (b"", b"")
