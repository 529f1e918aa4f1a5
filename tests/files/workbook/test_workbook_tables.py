"""The workbook of a model with tables is live: its lookups, bands, texts and sums by group."""

import pytest
from table_models import LIFE, POLICIES, ROWS, records, risk_of
from workbooks import Office, Sheets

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
