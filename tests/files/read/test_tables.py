"""Tables with one case a row."""

import random
from decimal import Decimal

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from input_files import as_file, delimited, graph_of, save, workbook, written

from solvgraph.errors import InputError, SolvgraphWarning
from solvgraph.files.read.table import csv_blocks
from solvgraph.files.read.table.from_file import read_cases
from solvgraph.files.read.table.from_python import cases_from_columns

pytestmark = pytest.mark.filterwarnings("ignore:.*taken as identifier")


def gathered(chunks):
    """All chunks as one list for each input and kept column, and the errors by row."""
    found, kept, errors, done = {}, {}, {}, 0
    for chunk in chunks:
        for name, column in chunk.numbers.items():
            found.setdefault(name, []).extend(column.tolist())
        for name, (choices, codes) in chunk.choices.items():
            found.setdefault(name, []).extend(choices[code] for code in codes)
        for title, column in chunk.kept.items():
            kept.setdefault(title, []).extend(np.asarray(column).tolist())
        errors |= {done + row: " ".join(map(str, found)) for row, found in chunk.errors.items()}
        done += chunk.size
    return found, kept, errors


def read(path, rows=2):
    return gathered(read_cases(graph_of(), path, rows))


def from_python(columns):
    return gathered([cases_from_columns(graph_of(), columns)])


@pytest.mark.parametrize("seed", range(12))
def test_a_random_table_reads_the_same_in_every_format_however_it_is_cut(
    tmp_path, seed, monkeypatch
):
    rng, size = random.Random(seed), 30
    monkeypatch.setattr(csv_blocks, "_BLOCK_CHARACTERS", rng.choice([1, 200, 10**6]))
    mark = rng.choice(".,")
    rates = [Decimal(rng.randint(-499, 1999)).scaleb(-4) for _ in range(size)]
    amounts = [Decimal(rng.randint(-9999, 99999)) for _ in range(size)]
    flags = [rng.random() < 0.5 for _ in range(size)]
    ids = [
        rng.choice(["007", "Süd; West", 'a "b"', "two\nlines", "1e3", "#1"]) for _ in range(size)
    ]
    columns = {
        "Nr": ids,
        "Marktzins": [written(rate, mark, rng, "rate") for rate in rates],
        "SÜAF": [written(amount, mark, rng, "money") for amount in amounts],
        " new business": [
            rng.choice(["WAHR", "1"] if flag else ["nein", "False"]) for flag in flags
        ],
    }
    rows = [list(columns), *zip(*columns.values(), strict=True)]
    rows = [["Market, 2025"], [], *rows[:9], [], ["", "", "", ""], ["# a remark"], *rows[9:], []]
    text = delimited(rows, rng.choice(",;\t"), rng.choice(["\n", "\r\n"]))
    pq.write_table(pa.table(columns), tmp_path / "a.parquet")
    results = [
        read(
            save(tmp_path / "a.csv", text, rng.choice(["utf-8-sig", "utf-16"])), rng.randint(1, 40)
        ),
        read(workbook(tmp_path / "a.xlsx", rows, top=1, left=1), 7),
        read(tmp_path / "a.parquet", 7),
        from_python(columns),
        from_python(pd.DataFrame(columns)),
    ]
    for found, kept, errors in results:
        assert (errors, kept["Nr"], found.pop("new_business")) == ({}, ids, flags)
        assert found == {"market_rate": [*map(float, rates)], "bonus_fund": [*map(float, amounts)]}


@pytest.mark.parametrize("kind", [",", ";", "xlsx"])
def test_a_bad_row_gets_its_cell_and_cause_and_spoils_no_other(tmp_path, kind):
    rows = [
        "id r option",
        "a 1% buffer_put",
        "b  buffer_put",
        "c x put",
        "d nan",
        "e 2% buffer_put",
    ]
    found, kept, errors = read(as_file(tmp_path, [row.split(" ") for row in rows], kind))
    assert (kept["id"], found["market_rate"][::4]) == (list("abcde"), [0.01, 0.02])
    assert np.isnan(found["market_rate"][1:4]).all()
    assert sorted(errors) == [1, 2, 3]
    assert errors[1].startswith(f"cell {'D4' if kind == 'xlsx' else 'B3'}, r: the value is empty")
    assert "'x' is not a number" in errors[2]
    assert "'put' is not a choice" in errors[2]


@pytest.mark.parametrize("line", ["b,8,1,x", "b,8,1,", 'b,8,"open'])
def test_a_row_that_has_slipped_is_not_read(tmp_path, line):
    found, _, errors = read(save(tmp_path / "a.csv", f"id,DFI,note\na,7,\n{line}\nc,9,x\nd,6"))
    assert [found["asset_duration"][row] for row in (0, 2, 3)] == [7, 9, 6]
    assert [(row, cause[:7]) for row, cause in errors.items()] == [(1, "line 3:")]


def test_the_last_row_can_settle_the_mark_of_the_first(tmp_path):
    lines = "assets;DFI\n" + "1.500;8\n" * 300
    assert read(save(tmp_path / "a.csv", lines + "2;8,5"), 50)[0]["assets"][0] == 1500
    assert read(save(tmp_path / "b.csv", lines + "2;8.5"), 50)[0]["assets"][0] == 1.5
    assert "can mean 1.5 or 1500" in read(save(tmp_path / "c.csv", lines), 50)[2][0]


def test_a_legacy_encoding_may_show_only_late(tmp_path):
    text = "id;r\n" + f"{'a' * 100};1%\n" * 6000 + "Müller;2%\n"
    assert read(save(tmp_path / "a.csv", text, "cp1252"), 10**4)[1]["id"][-1] == "Müller"


@pytest.mark.parametrize(
    "text", ["sep=;\nr (%)\n0,5", "r;DFI\n%;Jahre\n0,5;8", "r_bp\n50", "# r,DFI\n-,-\n0.005,8"]
)
def test_units_in_the_header_apply_to_the_column(tmp_path, text):
    assert read(save(tmp_path / "a.csv", text))[0]["market_rate"] == [0.005]


def test_a_foreign_code_page_or_a_mixed_one_gets_a_warning(tmp_path):
    with pytest.warns(SolvgraphWarning, match="save it as CSV UTF-8"):
        read(save(tmp_path / "a.csv", "id;r\nНуса Сопоте;1%", "cp1251"))
    (tmp_path / "b.csv").write_bytes("id;r\nüöä;1%\n".encode() + b"\xfc;2%\n")
    with pytest.warns(SolvgraphWarning, match="save it as CSV UTF-8"):
        read(tmp_path / "b.csv")


def test_a_workbook_keeps_the_types_of_its_cells(tmp_path):
    rows = [["id", "r in %", "NG"], [17, 0.5, True], [18, (0.005, "0.0%"), False]]
    found, kept, _ = read(workbook(tmp_path / "a.xlsx", {"About": [["Hello"]], "Cases": rows}))
    assert found == {"market_rate": [0.005, 0.005], "new_business": [True, False]}
    assert repr(kept["id"]) == "[17, 18]"


def test_elements_settings_and_repeated_columns(tmp_path):
    text = "charges[life],charges[assets],charges[market],premiums,rules,horizon,r,Yield\n"
    found, _, errors = read(
        save(tmp_path / "a.csv", text + "2,3,1,7,2027,4,1%,0.01\n5,6,4,8,2016,3,1%,2%")
    )
    assert found["charges"] == [[1, 2, 3], [4, 5, 6]]
    assert found["premiums"] == [[7, 7, 7], [8, 8, 8]]
    assert (found["rules"], found["horizon"]) == ([2027, 2016], [4, 3])
    assert list(errors) == [1]
    assert "given twice" in errors[1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("r,asset_duraton\n1%,2", "cell B1: unknown input 'asset_duraton'. Did you mean"),
        ("r,DFI (months)\n1%,2", "cell B1"),
        ("charges[life],charges[market]\n1,2", r"no column for charges\[assets\]"),
        ("charges[lfe]\n1", "unknown label 'lfe'"),
        ("maturities\n1", "cannot differ from row to row"),
        ("x,y\n1,2", "no column names any input"),
        ("r,1%,2%\nDFI,8,9", "the names run down a column"),
        ("assets,5\nr,DFI\n1%,8", "a value for assets stands above the table"),
        ("r,DFI\n", "no rows"),
        ("", "no rows"),
        ("PAR1 and nothing more", "cannot read the Parquet file"),
    ],
)
def test_a_wrong_table_is_refused_as_a_whole(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(save(tmp_path / "a.csv", text))


def test_identifiers_are_named_in_one_warning_and_progress_rises_to_one(tmp_path):
    path = save(tmp_path / "a.csv", "id,r,own_funds,#assets\n" + "a,1%,2,3\n" * 10)
    with pytest.warns(SolvgraphWarning, match="'id', 'own_funds', '#assets'$") as caught:
        chunks = list(read_cases(graph_of(), path, rows=4))
    assert len(caught) == 1
    assert [chunk.size for chunk in chunks] == [4, 4, 2]
    assert [chunk.progress for chunk in chunks] == pytest.approx([0.4, 0.8, 1])


def test_float_arrays_are_not_copied_and_one_value_stands_for_all():
    rates, charges = np.linspace(0, 0.1, 4), np.ones((4, 3))
    columns = {"r": rates, "charges": charges, "DFI": "8,5", "NG": False, "correlation": np.eye(3)}
    chunk = cases_from_columns(graph_of(), columns | {"premiums": [7, 8, 9]})
    assert chunk.numbers["market_rate"] is rates
    assert chunk.numbers["charges"] is charges
    found, _, _ = gathered([chunk])
    assert (found["asset_duration"], found["new_business"]) == ([8.5] * 4, [False] * 4)
    assert (found["correlation"], found["premiums"]) == ([np.eye(3).tolist()] * 4, [[7, 8, 9]] * 4)


@pytest.mark.parametrize(
    "column",
    [
        np.array([1, np.inf]),
        [1, None],
        [1, True],
        pd.Series([1, None], dtype="Int64"),
        pd.Series(["1", None], dtype="category"),
        pd.Series([1, pd.NA], dtype=object),
        np.ma.array([1.0, 2.0], mask=[0, 1]),
        pa.array([1.0, None]),
    ],
)
def test_a_missing_value_from_python_is_an_error_of_its_row(column):
    found, _, errors = from_python({"assets": column})
    assert (found["assets"][0], list(errors)) == (1, [1])


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"r": [0, 0], "a": [0, 0, 0]}, "differ in length: r 2, a 3"),
        ({"r": [0, 0], "option": "put"}, "'put' is not a choice"),
        ({"r": np.zeros((2, 2))}, r"expected the shape \(rows\)"),
        ({"charges": np.zeros((5, 2))}, r"expected the shape \(rows, 3\)"),
        ({"charges": [[1, 2, 3], [1]]}, "differ in length"),
        ({"r": [0, 0, 0], "charges": [1, 2, 3]}, "one value for each case, or one vector"),
        ({"r": [0], "charges": {"life": 1}}, "cannot be a mapping"),
        ([1, 2], "cannot read cases from a list"),
    ],
)
def test_columns_that_do_not_line_up_are_refused(columns, message):
    with pytest.raises(InputError, match=message):
        from_python(columns)


@pytest.mark.parametrize("dash", "-–−")
def test_a_dash_for_no_cents_is_no_minus(tmp_path, dash):
    found, _, _ = read(save(tmp_path / "a.csv", f"id;SÜAF\na;450,{dash}\nb;12,{dash}"))
    assert found["bonus_fund"] == [450, 12]
