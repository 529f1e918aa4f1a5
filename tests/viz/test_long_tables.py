"""The terminal cuts long tables to their telling rows, and CSV and JSON keep them whole."""

import re

import pytest

from solvgraph.viz import long_tables

MODEL = """
axes: {year: {from: 1, to: 150}}
tables:
  items: {key: id, columns: {id: {type: text}, value: {unit: money}}}
nodes:
  share: {formula: items.value / 1000, label: Share}
  worth: {formula: items.value, unit: money, label: Worth}
  total: sum(worth)
  curve: 1000 + year
outputs: [share, worth, total, curve]
"""


@pytest.fixture
def call(tmp_path):
    (model := tmp_path / "model.yaml").write_text(MODEL)
    rows = "".join(f"row{n},{-500 if n == 3 else n}\n" for n in range(1, 101))
    (items := tmp_path / "items.csv").write_text(f"id,value\n{rows}")
    return model, items


def first_words(text):
    return [line.split()[0] for line in text.splitlines() if line.strip()]


def test_a_long_table_shows_its_largest_amounts_and_a_series_even_steps(cli, call):
    text = cli("run", *call).out
    rows = [word for word in first_words(text) if word.startswith("row")]
    assert rows == ["row3", *(f"row{n}" for n in range(100, 91, -1))]
    assert "The 10 largest of 100 rows, by “Worth”. --format csv gives all." in text
    years = [word for word in first_words(text) if word.isdigit()]
    assert years == ["1", *map(str, range(10, 151, 10)), "16"]
    assert "16 of 150 rows." in text


def test_what_is_asked_for_by_name_and_csv_stay_whole(cli, call):
    assert "row50 " in cli("run", *call, "--output", "worth").out
    assert len(cli("run", *call, "--format", "csv").out.splitlines()) == 1 + 200 + 1 + 150


def test_a_long_ranking_is_cut(cli, call):
    text = cli("sens", *call, "--of", "total").out
    assert text.count("items.value[") == 40
    assert "The 40 largest of 100 rows, by “Elasticity”" in text


def test_what_a_published_file_brings_along_is_no_notice(cli, shared):
    workbook = shared / "data" / "eiopa" / "EIOPA_RFR_20251231_Term_Structures.xlsx#EUR"
    assert "not in use" not in cli("run", "risk_free_curve", workbook).out
    assert (
        "smoothing_point"
        in cli("run", "risk_free_curve", workbook, "--format", "json").json["unused"]
    )
    typed = cli("run", "risk_free_curve", workbook, "--set", "smoothing_point=15").out
    assert "not in use: smoothing_point" in typed


def test_the_page_shows_the_largest_rows_too(cli, call, tmp_path, monkeypatch):
    monkeypatch.setattr(long_tables, "MOST_ON_A_PAGE", 2)
    cli("report", *call, "--out", page := tmp_path / "page.html")
    rows = re.findall(r'<th scope="row">(row\d+)<', page.read_text(encoding="utf-8"))
    assert rows == ["row3", "row100"]
