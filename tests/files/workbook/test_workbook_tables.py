"""The workbook of a model with tables is live: its lookups, bands, texts and sums by group."""

import pytest
from table_models import LIFE, POLICIES, ROWS, records, risk_of
from workbooks import Office, Sheets

from solvgraph.files.workbook.sheets import calculation

pytestmark = pytest.mark.filterwarnings("error")


def states(sheets):
    """Of the columns of the table, by their names."""
    names, marks = (sheets.rows("Assets")[row] for row in (5, 7))
    return {name.value: mark.value for name, mark in zip(names, marks, strict=True)}


def test_a_book_recalculates_after_its_cells_are_changed(book, libreoffice, tmp_path):
    book.export(path := tmp_path / "book.xlsx", {"assets": records()})
    assert Sheets(path)["class_name"] == ["bond long", "bond short", "share", "share"]
    assert Sheets(path)["risk"] == pytest.approx(risk_of(ROWS))
    changes = {
        "same": {},
        "moved": {
            "assets.value": [10, 20, 30, 40],
            "assets.maturity": [1, 20, None, None],
            "assets.issuer": ["Ost", "Total", "Total", "Müller"],
            "assets.currency": ["USD", "CHF", "EUR", "USD"],
        },
        "new group": {"assets.issuer": ["Neu", "Total", "Müller", "Ost"]},
        "emptied": {"assets.maturity": [None, 2.5, None, None]},
        "no choice": {"assets.kind": ["bond", "fund", "share", "share"]},
        "negative": {"assets.value": [1, -1, 1, 1]},
    }
    after = Office(libreoffice, tmp_path).after(path, changes)
    value, maturity, issuer, currency = changes["moved"].values()
    kinds = [row[2] for row in ROWS]
    rows = zip(kinds, issuer, kinds, currency, value, maturity, kinds, strict=True)
    assert after["same"].state == Sheets(path).state
    assert [states(after[name])["assets.maturity"] for name in ("same", "emptied")] == [
        "given",
        "changed",
    ]
    assert "changed" not in states(after["same"]).values()
    assert after["moved"]["risk"] == pytest.approx(risk_of(list(rows)))
    assert [name for name, sheets in after.items() if sheets.has_no_value("risk")] == [*changes][2:]


def test_a_lookup_by_two_keys_is_live_within_a_measured_axis(build, libreoffice, tmp_path):
    office, model = Office(libreoffice, tmp_path), build(LIFE)
    changes = {
        "q": {"mortality.q": [0.1] * 5, "policies.term": [3, 2]},
        "long": {"policies.term": [2, 1]},
    }
    after = office.after(office.export(model, {"policies": POLICIES}), changes)
    assert after["q"]["claims"] == pytest.approx(100 * (1 - 0.9**3) + 10 * (1 - 0.9**2))
    assert after["long"].has_no_value("claims")


def test_an_empty_table_and_a_partly_filled_column_are_exported(book, tmp_path):
    book.export(path := tmp_path / "book.xlsx", {"assets": []})
    assert Sheets(path)["risk"] == 0
    table = records()
    table[1]["duration"] = 7
    book.export(path, {"assets": table})
    assert Sheets(path)["assets.duration"][:2] == pytest.approx([7.2, 7])


def test_a_row_reads_its_groups_curve_without_a_copy_of_it(build, libreoffice, tmp_path):
    model = build("""
        tables:
          loans:
            default: {columns: [area, years], rows: [[north, 1], [south, 3], [north, 2]]}
            columns: {area: {type: text}, years: {}}
        axes: {area: {distinct: loans.area}, term: {from: 1, to: 40}}
        inputs: {level: {axes: [area], default: 1}}
        nodes:
          curve: level * term ** 2
          rate: for_rows(curve, area)[loans.years]
        outputs: [rate]
    """)
    office = Office(libreoffice, tmp_path)
    path = office.export(model, {"level": [1, 10]})
    changes = {"moved": {"loans.years": [5, 4, 40], "loans.area": ["south", "north", "north"]}}
    assert office.after(path, changes)["moved"]["rate"] == pytest.approx([250, 16, 1600])
    assert sum(cell.value is not None for row in Sheets(path).rows("Helpers") for cell in row) < 160


def test_roots_that_are_too_many_to_search_stand_while_they_are_right(
    build, libreoffice, tmp_path, monkeypatch
):
    monkeypatch.setattr(calculation, "BLOCK_CELLS", 100)
    model = build("""
        tables:
          plots:
            default: {columns: [area, is_square], rows: [[4, 1], [9, 0], [25, 1]]}
            columns: {area: {}, is_square: {}}
        nodes:
          side:
            root: side ** 2 - (plots.area if plots.is_square else 1)
            between: [0, 9]
            axes: [plots]
          total: sum(side) + sum(plots.area)
        outputs: [total]
    """)
    office = Office(libreoffice, tmp_path)
    with pytest.warns(UserWarning, match="Written as values"):
        model.export(path := tmp_path / "plots.xlsx")
    changes = {"beside": {"plots.area": [4, 100, 25]}, "moved": {"plots.area": [4.001, 9, 25]}}
    after = office.after(path, changes)
    assert after["beside"]["total"] == pytest.approx(2 + 1 + 5 + 129)
    assert after["moved"]["side"] == ["#N/A", pytest.approx(1), pytest.approx(5)]
    assert after["moved"].has_no_value("total")


def test_a_group_that_loses_its_last_row_leaves_no_average(build, libreoffice, tmp_path):
    model = build("""
        tables:
          staff:
            default: [{team: A, pay: 1}, {team: A, pay: 2}, {team: B, pay: 9}]
            columns: {team: {type: text}, pay: {}}
        axes: {team: {distinct: staff.team}}
        nodes:
          typical: average(sum_by(staff.pay, team))
          teams: sum(1, team)
          latest: last(sum_by(staff.pay, team))
        outputs: [typical, teams]
    """)
    office = Office(libreoffice, tmp_path)
    changes = {"moved": {"staff.team": [*"ABB"]}, "emptied": {"staff.team": [*"AAA"]}}
    after = office.after(office.export(model), changes)
    assert (after["moved"]["typical"], after["moved"]["teams"]) == (6, 2)
    assert all(map(after["emptied"].has_no_value, ("typical", "teams")))
