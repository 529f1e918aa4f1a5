"""Each command on a model with tables."""

import numpy as np
import pandas as pd
import pytest
from table_models import BOOK, ROWS, records, risk_of

import solvgraph
from solvgraph.solver import ways
from solvgraph.viz import long_tables

GIVEN = {"assets": records()}


def with_value(row, value):
    return [(*each[:4], value, *each[5:]) if at == row else each for at, each in enumerate(ROWS)]


def test_text_is_printed_as_text_in_each_format(cli, tmp_path):
    (model := tmp_path / "book.yaml").write_text(BOOK, "utf-8")
    printed = cli("run", model, "--format", "json").json
    assert printed["values"]["class_name"] == ["bond short", "bond long", "share", "share"]
    assert printed["labels"]["class_name"] == [["a1", "a2", "a3", "a4"]]
    assert "class_name[a2],bond long" in cli("run", model, "--format", "csv").out
    assert "Aktie" in cli("run", model, "--lang", "de").out
    everything = cli("run", model, "--all", "--format", "json").json["values"]
    assert everything["assets.maturity"] == [3, 12, None, None]


def test_sens_takes_the_numbers_and_leaves_text_and_keys(book):
    slopes = book.gradient("risk", None, GIVEN)
    steps = [
        (risk_of(with_value(n, x[4] + 1e-4)) - risk_of(ROWS)) / 1e-4 for n, x in enumerate(ROWS)
    ]
    assert slopes["assets.value"] == pytest.approx(steps, rel=1e-5)
    assert not slopes.keys() & {"assets", "assets.id", "assets.kind", "assets.rating", "home"}
    with pytest.raises(solvgraph.InputError, match="do not move by degrees"):
        book.gradient("risk", ["assets.currency"])


def test_explain_shows_text_and_the_slope_through_a_lookup(book):
    text = repr(book.explain("foreign[CHF]", GIVEN, depth=1))
    assert '"CHF" = "EUR"' in text
    assert "∂ = [0, 300]" in text


def test_diff_gives_new_rows_a_step_and_each_changed_cell_its_part(book):
    rows = [*with_value(0, 1500), ("b5", "Ost", "share", "USD", 10, None, None)]
    found = book.diff(GIVEN, {"assets": records(rows[::-1])}, "risk")
    step = risk_of([*ROWS, rows[-1]]) - risk_of(ROWS)
    rest = risk_of(rows) - risk_of(ROWS) - step
    assert found.contributions == pytest.approx({"assets": step, "assets.value": rest})
    assert list(found.elements) == ["assets.value[b1]"]


def test_a_batch_varies_numbers_and_text_beside_a_table(book):
    cases = book.batch({"home": ["EUR", "USD"], "fall": [[0, 0.5]] * 2}, "risk", inputs=GIVEN)
    assert cases["risk"][0] == pytest.approx(risk_of(ROWS) + 12.525)
    assert cases.failed == 1  # With a home in dollars, the euro needs a shock.


def test_each_row_of_a_batch_may_name_its_own_table(book, tmp_path):
    tables = {"all": ROWS, "two": ROWS[:2], "bad": with_value(1, -5)}
    for name, rows in tables.items():
        pd.DataFrame(records(rows)).to_csv(tmp_path / f"{name}.csv", index=False)
    lines = ["Assets,fall", "bad.csv,0", "two.csv,0", "none.csv,0", ",0", "all.csv,0", "all.csv,1"]
    (cases := tmp_path / "cases.csv").write_text("\n".join(lines))
    found, bare = book.batch(cases, "risk"), risk_of(ROWS) - 0.4 * 125.25
    assert found["risk"][[1, 4, 5]] == pytest.approx([risk_of(ROWS[:2]), bare, bare + 1625.75])
    assert found.failed == 3
    assert "bad.csv" in found["status"][0]
    assert "none.csv" in found["status"][2]


def test_a_batch_of_heavy_rows_gives_what_the_vectorised_one_gives(book, monkeypatch):
    def batch():
        columns = {"fall": np.array([[0, 0.3], [0.1, 0.5], [0, np.nan]])}
        return book.batch(columns, "risk", inputs=GIVEN, of="risk", wrt="fall")

    together = batch()
    with ways.forced("row by row"):
        alone = batch()
    assert list(alone["status"]) == list(together["status"])
    np.testing.assert_allclose(alone["risk"], together["risk"])
    np.testing.assert_allclose(alone["d(risk)/d(fall)"][:2], [[1500.5, 125.25]] * 2)


def test_the_page_shows_the_table(book, tmp_path):
    book.report(tmp_path / "page.html", GIVEN)
    page = (tmp_path / "page.html").read_text("utf-8")
    assert "4 rows" in page
    assert "bond long" in page


def test_a_large_table_is_abridged_for_the_eye_and_says_so(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(long_tables, "MOST_ASKED_FOR", 3)
    monkeypatch.setattr(long_tables, "MOST_ON_A_PAGE", 3)
    (model := tmp_path / "book.yaml").write_text(BOOK, "utf-8")
    assert "a4" not in (text := cli("run", model, "--all").out)
    cli("report", model, "--out", tmp_path / "page.html")
    assert "The first 3 of 4 rows" in text
    assert "The first 3 of 4 rows" in (tmp_path / "page.html").read_text("utf-8")


@pytest.mark.parametrize("head", ["", "asset_class,trades\n", "Klasse,Betrag\n"])
def test_a_file_gives_values_for_some_groups(book, tmp_path, head):
    (path := tmp_path / "trades.csv").write_text(f"{head}share,10\nbond long,-5\n", "utf-8")
    assert book.run([GIVEN, path], "trades")["trades"].tolist() == [-5, 0, 10]


def test_the_example_table_does_not_mix_silently_with_a_users_amounts(book):
    with pytest.warns(solvgraph.SolvgraphWarning, match="assets"):
        book.run({"trades[share]": 5})
