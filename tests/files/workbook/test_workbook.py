"""What the workbook shows and marks, and that it never leaves a number that should not stand."""

import zipfile

import jax.numpy as jnp
import openpyxl
import pytest
from workbooks import Office, Sheets, disagreements

import solvgraph
from solvgraph.errors import CalculationError, InputError, SolvgraphWarning
from solvgraph.files.workbook.formulas.defined_names import DefinedNames
from solvgraph.files.workbook.sheets import calculation
from solvgraph.nodes.library import LIBRARY

INSURER = """
title: {en: A small insurer, de: Ein kleiner Versicherer}
axes:
  year: {from: 1, to: horizon}
inputs:
  assets: {default: 1000, unit: money, min: 0, symbol: A, label: {en: Assets, de: Aktiva}}
  debts: {default: 700, unit: money, label: Debts}
  charge: {default: 20%, unit: share, min: 0, max: 1, source: Section 2}
  method: {choices: [linear, root], default: linear}
  horizon: 3
  premiums: {axes: [year], default: 10}
  spare: {unit: money}
nodes:
  own_funds: {formula: assets - debts, unit: money, label: {en: Own funds, de: Eigenmittel}}
  base: charge * assets
  rooted: sqrt(debts * assets) / 4
  scr: {formula: base if method == "linear" else rooted, unit: money, source: Section 3}
  ratio: {formula: own_funds / scr, unit: share, label: Ratio}
  income: sum(premiums)
  spare_twice: 2 * spare
  dividend: own_funds - scr
checks:
  solvent: {formula: own_funds > 0, message: {en: Insolvent, de: Überschuldet}}
  rooted_is_small: {formula: rooted < 300, guards: [rooted]}
  payable: {formula: dividend >= 0, guards: [dividend]}
  comfortable: {formula: ratio > 1.2, warning: true}
outputs: [ratio, own_funds, scr, income]
optional_outputs: [dividend]
layout:
  headline: [ratio]
  tables:
    - title: Balance sheet
      sides:
        - {title: Left, rows: [assets]}
        - {title: Right, rows: [own_funds, -debts], total: base}
"""
CHANGES = {
    "insolvent": {"debts": 1200},
    "check_not_needed": {"assets": 3000, "debts": 2000},
    "check_needed": {"assets": 3000, "debts": 2000, "method": "root"},
    "optional_fails": {"debts": 900},
    "warned": {"debts": 780},
    "spare": {"spare": 4},
    "out_of_range": {"charge": 1.5},
    "blank": {"debts": None},
    "text": {"premiums": "ten"},
    "no_choice": {"method": "cubic"},
    "fixed": {"horizon": 4},
}

TWO_WAYS = """
inputs: {a: 1, method: {choices: [plain, odd], default: plain}}
nodes:
  odd: 2 * a
  result: a if method == "plain" else odd
  extra: odd + 1
checks:
  small: {formula: odd < 1, guards: [odd]}
outputs: [result]
optional_outputs: [extra]
"""

WITH_VALUES = """
inputs:
  a: 2
  b: 3
  method: {choices: [exact, simulated], default: exact}
random:
  shock: normal(a, 1)
nodes:
  special: workbook_test_cube(a)
  after: special + b
  cubic: a ** 3
  slope: gradient(cubic, a)
  average_shock: mean(shock)
  either: a * b if method == "exact" else mean(shock * b)
"""

HOSTILE = """
title: =1+1
axes:
  kind: ["=2+2", "@SUM(1)"]
groups: {g: "+3+3"}
inputs:
  r: {default: 2, label: "=4+4", symbol: "{=5+5}", source: "https://example.invalid/", group: g}
  C: {default: 3, label: "<r><t>bold</t></r>", note: "-6+6"}
  pick: {choices: ['a"&7+7&"', "=8+8", "SORT(1)", "'Inputs'!A1"], default: "=8+8"}
  sizes: {axes: [kind], default: [1, 2]}
nodes:
  a1: r * C
  tax1: a1 + 1
  Rate: tax1 * 2
  rate: Rate + 1
  sum: rate + sizes["=2+2"]
  größe: sum + 1
  picked: >-
    (pick == 'a"&7+7&"') + 2 * (pick == "SORT(1)") + 4 * (pick == "'Inputs'!A1") + größe
checks:
  positive: {formula: r > 0, message: "=9+9"}
"""


@pytest.fixture(scope="module")
def insurer(build):
    return build(INSURER)


@pytest.fixture(scope="module")
def with_values(build):
    solvgraph.register("workbook_test_cube", lambda x: jnp.power(x, 3))
    yield build(WITH_VALUES)
    del LIBRARY["workbook_test_cube"]


@pytest.fixture(scope="module")
def hostile(build):
    return build(HOSTILE)


@pytest.fixture(scope="module")
def after(libreoffice, tmp_path_factory, insurer, with_values, hostile):
    office = Office(libreoffice, tmp_path_factory.mktemp("office"))
    plain, valued = office.export(insurer), office.export(with_values, paths=200)
    pinned = office.export(insurer, pins={"base": 150})
    edits = {case: (plain, changes) for case, changes in CHANGES.items()} | {
        "pinned": (pinned, {"assets": 2000}),
        "fresh": (valued, {"b": 5}),
        "stale": (valued, {"a": 4}),
        "other_branch": (valued, {"method": "simulated"}),
        "hostile": (office.export(hostile), {"_r": 5, "pick": "'Inputs'!A1"}),
    }
    paths = [office.edited(*edit) for edit in edits.values()]
    return dict(zip(edits, office.recalculated(paths), strict=True))


@pytest.fixture
def export(tmp_path):
    def written(model, inputs=None, formulas=False, **options):
        model.export(tmp_path / "out.xlsx", inputs, **options)
        return Sheets(tmp_path / "out.xlsx", formulas)

    return written


def test_a_row_describes_its_node(insurer, export):
    sheets = export(insurer)
    row = sheets.row("assets")
    assert [row[title] for title in ("Label", "Symbol", "Unit")] == ["Assets", "A", "money"]
    assert sheets.row("scr")["Source"] == "Section 3"
    assert sheets.cells("scr")[0].number_format == "#,##0.00"
    assert sheets.cells("ratio")[0].number_format == "0.00%"


def test_the_first_sheet_shows_the_layout_before_any_recalculation(insurer, export):
    shown = export(insurer).overview
    assert [shown[label] for label in ("Ratio", "Assets", "Debts")] == [1.5, 1000, -700]
    assert shown["Checks that fail"] == 0


def test_inputs_are_marked_by_where_their_value_comes_from(insurer, export):
    sheets = export(insurer, {"debts": 600}, pins={"base": 150})
    names = ("assets", "debts", "horizon", "spare", "base")
    states = [sheets.row(name)["State"] for name in names]
    assert states == ["default", "given", "fixed", "missing", "pinned"]
    assert sheets.has_no_value("spare_twice")


def test_ranges_and_choices_are_validated(insurer, export, tmp_path):
    sheets, book = export(insurer), openpyxl.load_workbook(tmp_path / "out.xlsx")
    rules = {str(r.sqref): r for r in book["Inputs"].data_validations.dataValidation}
    charge, method = (rules[sheets.cells(name)[0].coordinate] for name in ("charge", "method"))
    assert (charge.type, float(charge.formula1), float(charge.formula2)) == ("decimal", 0, 1)
    assert "at most 100%" in charge.error
    sheet, area = method.formula1.replace("$", "").split("!")
    assert [cell.value for cell in book[sheet.strip("'")][area][0]] == ["linear", "root"]


def test_german_changes_the_words_and_no_name(insurer, export):
    sheets = export(insurer, lang="de")
    assert sheets.book.sheetnames[:2] == ["Übersicht", "Eingaben"]
    assert sheets.book.worksheets[0]["A1"].value == "Ein kleiner Versicherer"
    assert sheets.row("own_funds")["Bezeichnung"] == "Eigenmittel"
    assert sheets.row("assets")["Zustand"] == "Vorgabe"
    assert sheets.cells("ratio")[0].number_format.replace("\\", "") == "0.00 %"


def test_a_failed_check_leaves_no_result_not_even_the_one_it_reads(after):
    sheets = after["insolvent"]
    assert all(map(sheets.has_no_value, ["own_funds", "ratio", "scr", "income"]))
    assert "check fails" in sheets.state
    assert "Insolvent" in sheets.overview
    assert sheets.overview["Assets"] == "#N/A"
    assert sheets.row("base")["State"] == "not valid"


def test_a_check_has_no_say_while_a_choice_rules_out_what_it_guards(insurer, after):
    assert disagreements(after["check_not_needed"], insurer, CHANGES["check_not_needed"]) == {}
    assert after["check_needed"].has_no_value("scr")
    with pytest.raises(CalculationError, match="rooted_is_small"):
        insurer.run(CHANGES["check_needed"])


def test_a_check_that_only_an_optional_output_needs_spares_the_others(build, export):
    sheets = export(build(TWO_WAYS))
    assert sheets["result"] == 1
    assert sheets.has_no_value("extra")


def test_an_optional_output_fails_alone(after):
    assert after["optional_fails"].has_no_value("dividend")
    assert after["optional_fails"]["ratio"] == pytest.approx(0.5)


def test_a_warning_leaves_the_result_standing(after):
    assert after["warned"]["ratio"] == pytest.approx(1.1)
    assert "warning" in after["warned"].state
    assert after["warned"].row("debts")["State"] == "changed"


def test_an_input_without_a_default_can_be_filled_in(after):
    assert after["spare"]["spare_twice"] == 8


@pytest.mark.parametrize("case", ["out_of_range", "blank", "text", "no_choice", "fixed"])
def test_an_input_that_got_past_validation_leaves_no_result(after, case):
    sheets, (name,) = after[case], CHANGES[case]
    assert all(map(sheets.has_no_value, ["ratio", "income"]))
    assert sheets.row(name)["State"] == "not valid"
    assert "input is not valid" in sheets.state


def test_a_pin_holds_while_the_rest_moves(after):
    assert after["pinned"]["ratio"] == pytest.approx(1300 / 150)


def test_what_has_no_excel_form_is_a_marked_value(with_values, export):
    with pytest.warns(SolvgraphWarning, match="Written as values.*special"):
        sheets = export(with_values, paths=200)
    assert (sheets["special"], sheets["slope"]) == (8, 12)
    assert sheets.row("slope")["State"] == "value: no Excel form"
    assert sheets.row("shock")["State"] == "value: mean of paths"
    assert sheets.row("average_shock")["State"] == "value: simulated"
    assert sheets.overview["Figures written as values"] == 4


def test_a_value_stands_until_an_input_behind_it_changes(after):
    assert (after["fresh"]["after"], after["fresh"]["either"]) == (13, 10)
    stale = after["stale"]
    assert all(map(stale.has_no_value, ["special", "after", "slope", "average_shock"]))
    assert stale.row("special")["State"].startswith("stale")
    assert "stale" in stale.state
    assert (stale["cubic"], stale["either"]) == (64, 12)


def test_a_choice_of_a_branch_that_cannot_be_live_gives_an_error(after):
    assert after["other_branch"].has_no_value("either")


def test_an_oversize_block_is_a_marked_value(build, export, monkeypatch):
    monkeypatch.setattr(calculation, "BLOCK_CELLS", 100)
    with pytest.warns(SolvgraphWarning):
        sheets = export(build("inputs: {a: 3}\nnodes: {x: a + x / 2}"))
    assert (sheets["x"], sheets.row("x")["State"]) == (6, "value: too large")
    assert "Solver" not in sheets.book.sheetnames


def test_a_formula_that_needs_infinity_is_a_marked_value(build, export):
    with pytest.warns(SolvgraphWarning):
        sheets = export(build("inputs: {a: 0}\nnodes: {x: normal_cdf(1 / a)}"))
    assert (sheets["x"], sheets.row("x")["State"]) == (1, "value: Excel differs")


def test_users_text_stays_text(hostile, export, tmp_path):
    cells = [c for sheet in export(hostile, formulas=True).book for row in sheet for c in row]
    texts = {cell.value.strip() for cell in cells if cell.data_type == "s"}
    assert texts >= {"=1+1", "=2+2", "@SUM(1)", "+3+3", "=4+4", "{=5+5}", "-6+6", "=8+8", "=9+9"}
    assert "<r><t>bold</t></r>" in texts
    formulas = " ".join(cell.value for cell in cells if cell.data_type == "f")
    assert not [digit for digit in range(2, 10) if f"{digit}+{digit}" in formulas]
    with zipfile.ZipFile(tmp_path / "out.xlsx") as archive:
        assert not [name for name in archive.namelist() if b"External" in archive.read(name)]


def test_awkward_names_and_choices_recalculate(hostile, after):
    assert disagreements(after["hostile"], hostile, {"r": 5, "pick": "'Inputs'!A1"}) == {}


def test_a_name_changes_only_where_excel_would_refuse_it():
    kept = ["scr", "base.own_funds", "base.a1", "rate", "rc_factor", "tax", "year2030", "_r"]
    changed = {
        **{name: f"_{name}" for name in ("c", "a1", "tax1", "r1c1", "rc", "TRUE", "q1.sales")},
        "r": "_r_2",
        "Rate": "Rate_2",
    }
    assert DefinedNames([*kept, *changed]).of_node == {name: name for name in kept} | changed


def test_a_failed_export_leaves_the_old_file(insurer, tmp_path):
    path = tmp_path / "out.xlsx"
    path.write_text("old")
    with pytest.raises(CalculationError, match="Insolvent"):
        insurer.export(path, {"debts": 1200})
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("out.xlsx", "old")]


def test_the_command_writes_a_workbook_and_refuses_another_ending(cli, tmp_path):
    assert cli("export", "interest_deduction", "--out", tmp_path / "a.xlsx").status == 0
    assert "checks hold" in Sheets(tmp_path / "a.xlsx").state
    refused = cli("export", "interest_deduction", "--out", tmp_path / "a.csv")
    assert refused.status == 2
    assert "a.xlsx" in refused.err


def test_a_model_too_large_for_a_workbook_is_refused(build, tmp_path):
    model = build("axes: {n: {from: 1, to: 1000}}\ninputs: {a: 1}\nnodes: {x: a * n * other(n)}")
    with pytest.raises(InputError, match="1,000,001 values"):
        model.export(tmp_path / "out.xlsx")


def test_names_that_german_excel_reserves_are_changed():
    reserved, free = ["s", "Z", "zs", "z1s1", "wahr", "Falsch", "Druckbereich"], ["zins", "s_1"]
    expected = {name: f"_{name}" for name in reserved} | {name: name for name in free}
    assert DefinedNames([*reserved, *free]).of_node == expected
