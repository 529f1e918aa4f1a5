"""The stress table: each row is a run of its own, and a bad case spoils no other."""

import math

import openpyxl
import pytest

import solvgraph
from solvgraph import InputError, ModelError, SolvgraphWarning

MODEL = """
axes: {line: [life, motor]}
inputs:
  funds: {default: 120, unit: money, min: 0}
  needs: {axes: [line], default: [60, 20], unit: money}
  shift: {default: 0, unit: share}
  rules: {choices: [old, new], default: old}
nodes:
  need: {formula: sum(needs) * (1 if rules == "old" else 1.25), unit: money}
  cover: {formula: funds * (1 + shift) / need, unit: share}
checks:
  is_small: {formula: shift < 1, warning: true, guards: [cover], message: The shift is large}
layout:
  headline: [need, cover]
  tornado: [cover]
  limits: {cover: 100%}
  notes: {funds: The needs stay., shift: Prices alone move.}
  titles: {Half: {de: Hälfte}}
  cases:
    Half: {shift: shift - 50%}
    New rules: {rules: new}
    Given need: {need: 240}
"""


@pytest.fixture(scope="module")
def model(build):
    return build(MODEL)


@pytest.fixture
def file(tmp_path):
    (path := tmp_path / "model.yaml").write_text(MODEL, encoding="utf-8")
    return path


def test_the_models_cases_start_from_the_base_case(model):
    found = model.stress({"shift": "10%"})
    assert found.base == pytest.approx({"need": 80, "cover": 1.65})
    covers = {title: own["cover"] for title, own in found.cases.items()}
    assert covers == pytest.approx({"Half": 0.9, "New rules": 1.32, "Given need": 0.55})
    assert found.pins == ()


def test_a_file_of_cases_is_read_like_any_inputs(model, tmp_path):
    (cases := tmp_path / "cases.yaml").write_text(
        "Comma: {shift: '12,5 %'}\nElement:\n  needs[motor]: 2 * needs[motor]\n"
        "All: {needs: needs / 2}\nList: {needs: [10, 20]}\n2027: {}\n"
    )
    found = model.stress({"needs": [40, 20]}, cases=cases, of=["cover", "needs[motor]"])
    covers = {title: own["cover"] for title, own in found.cases.items()}
    assert covers == pytest.approx({"Comma": 2.25, "Element": 1.5, "All": 4, "List": 4, "2027": 2})
    assert found.cases["Element"]["needs[motor]"] == 40


def test_every_wrong_name_is_refused_before_the_base_case_is_read(model):
    cases = {"A": {"shfit": 1}, "B": {"need": 1}, "C": {"shift": "shfit + 1"}, "D": 5}
    with pytest.raises(InputError) as caught:
        model.stress("no such file.yaml", cases=cases)
    codes = [each.code for each in caught.value.problems]
    assert codes == ["unknown_input", "computed_not_input", "unknown_node", "not_cases"]


@pytest.mark.parametrize("cases", [{}, [], {"A": {"shift": "1..2"}}, {"A": {"rules": "newer"}}])
def test_what_is_no_case_is_refused(model, cases):
    with pytest.raises(InputError):
        model.stress(cases=cases)


def test_a_case_without_a_result_has_its_cause_and_stops_no_other(model):
    cases = {"Range": {"funds": -1}, "Zero": {"needs": 0}, "Root": {"shift": "sqrt(-funds)"}}
    with pytest.warns(SolvgraphWarning) as heard:
        found = model.stress(cases={**cases, "Large": {"shift": "100%"}})
    assert all(math.isnan(found.cases[title]["cover"]) for title in cases)
    assert "funds" in found.status["Range"]
    assert "cover" in found.status["Zero"]
    assert (found.status["Large"], found.cases["Large"]["cover"]) == ("ok", 3)
    assert len(heard) == 4
    assert "In the case 'Large': The shift is large" in str(heard[-1].message)


def test_a_model_without_cases_says_how_to_give_some(build):
    with pytest.raises(InputError, match="--cases"):
        build("inputs: {x: 1}\nnodes: {y: 2 * x}").stress()


def test_a_models_case_of_an_unknown_name_is_refused_at_load(build):
    with pytest.raises(ModelError, match="shfit"):
        build(MODEL.replace("{shift: shift", "{shfit: shift"))


def test_a_case_may_bring_another_table(build, tmp_path):
    model = build("tables: {items: {columns: {value: {}}}}\nnodes: {total: sum(items.value)}")
    for name, text in {"a.csv": "value\n1\n2\n", "b.csv": "value\n5\n6\n7\n"}.items():
        (tmp_path / name).write_text(text)
    (cases := tmp_path / "cases.yaml").write_text(
        "Other: {items: b.csv}\nDouble: {items.value: 2 * items.value}"
    )
    found = model.stress({"items": tmp_path / "a.csv"}, cases=cases, of=["total", "2 * total"])
    assert [own["2 * total"] for own in found.cases.values()] == [36, 12]


def test_simulated_cases_share_their_paths_and_have_errors(build):
    model = build("inputs: {m: 0}\nrandom:\n  x: normal(m, 1)\nnodes: {y: mean(x)}\noutputs: [y]")
    found = model.stress(cases={"Up": {"m": 1}}, paths=400)
    assert found.cases["Up"]["y"] - found.base["y"] == pytest.approx(1)
    assert found.standard_errors["cases"]["Up"]["y"] == pytest.approx(1 / 20, rel=0.2)


def test_the_command_gives_json_a_table_and_files(cli, file, tmp_path):
    found = cli("stress", file, "--format", "json", "--lang", "de").json
    assert found["base"] == {"need": 80, "cover": 1.5}
    assert found["cases"]["Half"] == {"need": 80, "cover": 0.75}
    row = next(x for x in cli("stress", file, "--lang", "de").out.splitlines() if "Hälfte" in x)
    assert row.split() == ["Hälfte", "80,00", "▼", "75,00", "%", "−75,00", "%-Pkt."]
    for name in ("table.xlsx", "chart.svg"):
        assert cli("stress", file, "--lang", "de", "--out", tmp_path / name).status == 0
    rows = list(openpyxl.load_workbook(tmp_path / "table.xlsx").active.values)
    assert rows[1:3] == [("Ausgangslage", 80, 1.5, "ok"), ("Hälfte", 80, 0.75, "ok")]
    assert "Hälfte" in (tmp_path / "chart.svg").read_text(encoding="utf-8")


def test_a_table_gives_the_notes_on_what_its_cases_move(cli, file):
    text = cli("stress", file, "--set", "funds=130").out
    assert "shift: Prices alone move." in text
    assert "The needs stay." not in text


def test_the_standard_formulas_cases_are_the_papers_variants():
    model = solvgraph.load("standard_formula")
    modules = ("without_va", "without_transitional", "without_measures")
    variants = model.run(outputs=[f"{each}.solvency_ratio" for each in modules])
    ratios = [own["solvency_ratio"] for own in model.stress().cases.values()]
    assert ratios[:3] == pytest.approx(list(variants.values()))


@pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")
def test_no_case_borrows_the_examples_figures_for_a_users():
    found = solvgraph.load("standard_formula").stress({"real_estate": 30000})
    assert "example company's bscr_without_va" in found.status["Without the VA"]


def test_a_warning_of_several_cases_is_given_once(model):
    with pytest.warns(SolvgraphWarning) as heard:
        model.stress(cases={"Large": {"shift": "100%"}, "Larger": {"shift": "200%"}})
    (text,) = (str(each.message) for each in heard)
    assert text.startswith("In the cases Large, Larger: The shift is large")
