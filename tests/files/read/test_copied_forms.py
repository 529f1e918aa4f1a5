"""Forms as they come out of a PDF, and under EIOPA's own titles."""

import csv

import pytest
from input_files import bundled, save

from solvgraph import InputError
from solvgraph.api.filings import read_filed
from solvgraph.files.read.filings.addresses import Address, directory_of
from solvgraph.graph_spec.about import About


def filed(tmp_path, text):
    """The figures by their rows, and the unit."""
    path = save(tmp_path / "a.txt", f"S.25.01.21\n{text}")
    found = read_filed(bundled("published_return"), [path], About())
    unit = found.rest[0]["about"].get("amounts")
    return {cell.row: each.value for cell, each in found.numbers.items()}, unit and str(unit)


@pytest.mark.parametrize(
    "text",
    [
        "C0100\nDeferred taxes R0150 -     700",
        "Deferred taxes R0150 −  700",
        "R0150 C0100 - 700",
        "Row;Code;C0100\nTaxes;R0150;-;700",
    ],
)
def test_a_minus_that_stands_apart_belongs_to_its_figure(tmp_path, text):
    assert filed(tmp_path, text)[0] == {"R0150": -700}


def test_a_dash_in_a_column_of_its_own_is_no_minus_and_a_doubtful_one_is_refused(tmp_path):
    assert filed(tmp_path, "C0030 C0110\nMarket risk R0010 - 700")[0] == {"R0010": 700}
    with pytest.raises(InputError, match="can mean minus 700, or an empty cell before 700"):
        filed(tmp_path, "Market risk R0010 - 700")


def test_a_code_that_a_space_has_split_is_read_whole(tmp_path):
    text = "C0 110\nMarket risk R00 10 300\nLife R 0030 200\nC0100\nOperational risk R0130 10"
    assert filed(tmp_path, text)[0] == {"R0010": 300, "R0030": 200, "R0130": 10}


@pytest.mark.parametrize(
    ("heading", "unit"),
    [
        ("En milliers d' euros", None),
        ("In thousands of euro", "EUR thousand"),
        ("MSEK", "SEK million"),
    ],
)
def test_a_unit_beside_the_codes_is_read_whole_or_not_at_all(tmp_path, heading, unit):
    assert filed(tmp_path, f"{heading} C0110\nMarket risk R0010 300")[1] == unit


def test_each_row_is_known_by_its_official_english_title(shared):
    directory, count = directory_of(bundled("published_return")), 0
    with (shared / "data/returns/titles_en.csv").open(encoding="utf-8") as file:
        for line in csv.DictReader(file):
            form, code = line["table"][:7], line["code"]
            if form in ("S.23.01", "S.25.01", "S.28.01") and code.startswith("R"):
                title = directory.parse(line["title"]).title
                assert (form, code) in directory.rows(Address(form, title=title))
                assert directory.names_a_row(line["title"])
                count += 1
    assert count > 100
