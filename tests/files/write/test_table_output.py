"""Writing tables of results."""

import csv

import numpy as np
import openpyxl
import pyarrow.parquet as pq
import pytest
from input_files import save

from solvgraph.errors import InputError
from solvgraph.files.write import xlsx
from solvgraph.files.write.table_file import table_writer

IDS = ["007", 'a "b", c;', "Süd\nWest", "-1,5%"]


def write(path, *chunks, like=None):
    with table_writer(path, like) as writer:
        for chunk in chunks:
            writer.write(chunk)
    return path


def rows_in(path):
    if path.suffix == ".xlsx":
        return list(openpyxl.load_workbook(path).active.values)[1:]
    if path.suffix == ".parquet":
        return [tuple(row.values()) for row in pq.read_table(path).to_pylist()]
    with path.open(encoding="utf-8", newline="") as file:
        _, *rows = csv.reader(file, delimiter="," if path.suffix == ".csv" else "\t")
    return [(name, float(number) if number else None) for name, number in rows]


@pytest.mark.parametrize("suffix", ["csv", "tsv", "xlsx", "parquet"])
def test_every_digit_and_identifier_survives_and_nan_is_empty(tmp_path, suffix):
    rng = np.random.default_rng(1)
    numbers = rng.normal(size=(25, 4)) * 10.0 ** rng.integers(-30, 30, (25, 4))
    numbers[0] = np.nan
    path = write(tmp_path / f"out.{suffix}", *({"id": IDS, "x": part} for part in numbers))
    expected = [None] * 4 + numbers[1:].ravel().tolist()
    assert rows_in(path) == list(zip(IDS * 25, expected, strict=True))


def test_text_never_becomes_a_formula(tmp_path):
    texts = ["=1+1", "@SUM(A1)", "-1+A1", "+A1", "http://example.org"]
    chunk = {"=title": texts, "x": np.ones(5)}
    sheet = openpyxl.load_workbook(write(tmp_path / "out.xlsx", chunk)).active
    assert [(c.value, c.data_type) for c in sheet["A"]] == [(t, "s") for t in ["=title", *texts]]
    names = [name for name, _ in rows_in(write(tmp_path / "out.csv", chunk))]
    assert names == [*(f"'{text}" for text in texts[:4]), texts[4]]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("Titel\r\nid;r\r\na;2,5%\r\n", "\ufeffid;x\r\nü;0,5\r\n"),
        ("id;r\na;2\n", "\ufeffid;x\nü;0,5\n"),
        ("id;r\na;2.5\n", "\ufeffid;x\nü;0.5\n"),
        ("r\n2,5\n", "\ufeffid;x\nü;0,5\n"),
        ("id\tr\na\t2,5\n", "id;x\nü;0,5\n"),
        ("a,r\n1,2\n", "id,x\nü,0.5\n"),
        ("r\n2\n", "id,x\nü,0.5\n"),
    ],
)
def test_csv_follows_the_conventions_of_the_input(tmp_path, source, expected):
    like = save(tmp_path / "in.csv", source)
    path = write(tmp_path / "out.csv", {"id": ["ü"], "x": np.array([0.5])}, like=like)
    assert path.read_bytes().decode() == expected


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "parquet"])
def test_an_interruption_leaves_the_old_file(tmp_path, suffix):
    def interrupted():
        with table_writer(path) as writer:
            writer.write({"x": np.ones(3)})
            raise KeyboardInterrupt

    path = save(tmp_path / f"out.{suffix}", "old")
    with pytest.raises(KeyboardInterrupt):
        interrupted()
    assert (list(tmp_path.iterdir()), path.read_text()) == ([path], "old")


def test_more_rows_than_a_sheet_holds_and_unknown_formats_are_refused(tmp_path):
    with pytest.raises(InputError, match="only 1,048,575 cases"):
        write(tmp_path / "out.xlsx", {"x": np.ones(xlsx.MOST_ROWS)})
    with pytest.raises(InputError, match=r"Use \.csv"):
        write(tmp_path / "out.xls")
    assert not list(tmp_path.iterdir())
