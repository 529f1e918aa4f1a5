"""Cycles and roots recalculate in plain cells, from near and far, or else show an error."""

import math
import random
import zipfile

import pytest
from scipy.special import lambertw
from workbooks import Office, Sheets, disagreements

CYCLES = """
time: year
axes:
  year: {from: 1, to: 3}
  fund: [bonds, shares, cash]
inputs:
  k: 10
  assets: 1000
  pull: 0.5
  price: 100
  target: 2
  square: 4
  links: {axes: [fund, fund], default: [[0, 0.2, 0.1], [0.3, 0, 0.1], [0.1, 0.4, 0]]}
  stakes: {axes: [fund], default: [1, 2, 3]}
  loop: true
nodes:
  w: k * exp(-w)
  scr: 0.2 * assets + margin
  margin: sqrt(assets * scr) / 10
  repelling: 3 * repelling - k
  kinked: max(0.5 * kinked + pull, 0.9 * kinked - assets / 10)
  flat: {formula: flat - tanh(flat - pull), start: 2}
  nothing: (assets + 0.5 * nothing) - assets
  upper: {formula: square / upper, start: 5}
  lower: {formula: square / lower, start: -5}
  x: 0.3 * x + pull * cos(y) + k
  y: 0.2 * y + 0.1 * sin(x) + 0.1 * z
  z: 0.1 * z + 0.05 * x + 0.2 * y
  holdings:
    axes: [fund]
    formula: stakes + matmul(links, holdings / (1 + abs(holdings) / assets))
  each: stakes * k * exp(-each)
  optional: pull * optional / (1 + pull) + 1 if loop else 5
  rate: {root: present_value - price, between: [-0.5, 1]}
  present_value: 5 / (1 + rate) + 105 / (1 + rate) ** 2
  cube_roots: {axes: [fund], root: cube_roots ** 3 - stakes * target, between: [0, 1000]}
  floored: {root: target - 1 - floored, between: [0, 1000], or_lower_bound: true}
  inverse: {root: 1 / inverse - target, between: [0, 100]}
  outer: {root: inner - target, between: [-10, 1000]}
  inner: outer + 0.5 * sin(inner)
  saving: {root: last(account) - assets, between: [0, 1e12]}
  account: previous(account, 0) * (1 + rate) + saving
  reserve: previous(reserve, k) + bonus
  bonus: 0.1 * sqrt(reserve)
"""
NESTED_ROOTS = """
inputs: {area: 6}
nodes:
  width: {root: width * height - area, between: [0.01, 100]}
  height: {root: height ** 2 - width, between: [0, 100]}
"""
SEVERAL = """
inputs: {wealth: 340, need: 150, fee: 12, low: 0.05, income: 7, outgo: 5}
nodes:
  cover: free / need
  free: wealth - fee / cover
  divides: wealth + need * need / divides
  rate: {root: (rate - low) * (rate - 0.55) * (rate - 0.8), between: [0, 1]}
  gain: income - 0.27 * gain - outgo
"""
OTHER_UNITS = {
    "billions": {"wealth": -3.4e11, "need": 1.5e11, "fee": 1.2e10, "low": 0.7, "income": 9.0},
    "cancelling": {"wealth": 3.4e-4, "need": 1e-4, "fee": 1e-5, "income": 1e11 + 40, "outgo": 1e11},
}
RULED_OUT = """
inputs: {level: 2, calibrate: false}
nodes:
  fitted: {root: used - level, between: [0, 1]}
  used: fitted if calibrate else 0.5
outputs: [used]
"""
FAILING = """
inputs: {shift: -1, level: 0.5, pole: 5, step: 0}
nodes:
  x: x ** 2 + shift
  after: 2 * x
  bounded: {root: bounded - level, between: [0, 1]}
  near_pole: {root: 1 / (near_pole - pole) + (near_pole - 0.3 if pole > 1 else 0), between: [0, 1]}
  jumping: 0.5 if step == 0 else 1 if jumping < 0.5 else 0
  drifting: 0.5 * drifting if step == 0 else drifting + 0.001
  anything: 1 if step == 0 else anything
  apart: 3 * level
"""


def drawn(seed):
    draw = random.Random(seed)

    def spread(low, high):
        return math.exp(draw.uniform(math.log(low), math.log(high)))

    return {
        "k": spread(1e-3, 1e6),
        "assets": spread(1e-2, 1e11),
        "pull": draw.uniform(0.01, 0.6),
        "price": spread(40, 300),
        "target": spread(0.05, 500),
        "square": spread(1e-3, 1e6),
        "stakes": [spread(0.01, 1000) for _ in range(3)],
    }


CHANGES = {
    "large": {"k": 1e6, "assets": 1e11, "price": 400, "target": 900, "square": 1e8},
    "small": {"k": 1e-6, "assets": 1e-3, "price": 30, "target": 0.02, "loop": False},
    "drawn": drawn(seed=1),
}
NO_SOLUTION = {"shift": 1, "level": 2, "pole": 0.7, "step": 1}


@pytest.fixture(scope="module")
def office(libreoffice, tmp_path_factory):
    return Office(libreoffice, tmp_path_factory.mktemp("office"))


@pytest.fixture(scope="module")
def model(build):
    return build(CYCLES)


@pytest.fixture(scope="module")
def exported(model, tmp_path_factory):
    path = tmp_path_factory.mktemp("export") / "cycles.xlsx"
    model.export(path)
    return path


@pytest.fixture(scope="module")
def recalculated(office, exported, build):
    paths = {case: office.edited(exported, changes) for case, changes in CHANGES.items()}
    paths["nested"] = office.edited(office.export(build(NESTED_ROOTS)), {"area": 27})
    paths["failing"] = office.edited(office.export(build(FAILING)), NO_SOLUTION)
    several = office.export(build(SEVERAL))
    paths |= {case: office.edited(several, changes) for case, changes in OTHER_UNITS.items()}
    return dict(zip(paths, office.recalculated(list(paths.values())), strict=True))


@pytest.mark.parametrize("case", CHANGES)
def test_cycles_and_roots_follow_inputs_far_from_the_exported_ones(model, recalculated, case):
    assert disagreements(recalculated[case], model, CHANGES[case], but=["nothing"]) == {}
    assert abs(recalculated[case]["nothing"]) <= 1e-12 * max(CHANGES[case]["assets"], 1)
    assert "are solved" in recalculated[case].state


@pytest.mark.parametrize("case", CHANGES)
def test_a_cycle_on_which_plain_iteration_swings_gives_lamberts_w(recalculated, case):
    expected = lambertw(CHANGES[case]["k"]).real
    assert recalculated[case]["w"] == pytest.approx(expected, rel=1e-12)


def test_a_start_picks_among_solutions(recalculated):
    assert recalculated["large"]["upper"] == pytest.approx(1e4)
    assert recalculated["large"]["lower"] == pytest.approx(-1e4)


@pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")
@pytest.mark.parametrize("case", OTHER_UNITS)
def test_of_several_solutions_the_workbook_takes_the_engines(build, recalculated, case):
    for name, value in build(SEVERAL).run(OTHER_UNITS[case]).items():
        assert recalculated[case][name] == pytest.approx(
            value, rel=1e-5 if name == "gain" else 1e-9
        )


def test_a_root_inside_a_root_is_live(recalculated):
    assert recalculated["nested"]["width"] == pytest.approx(9)
    assert recalculated["nested"]["height"] == pytest.approx(3)


def test_the_residual_is_in_view_on_the_first_sheet(recalculated):
    assert 0 <= recalculated["large"].overview["w"] < 1e-12


@pytest.mark.parametrize(
    "name", ["x", "after", "bounded", "near_pole", "jumping", "drifting", "anything"]
)
def test_without_a_solution_there_is_an_error_and_no_number(recalculated, name):
    assert recalculated["failing"].has_no_value(name)


def test_a_cycle_without_a_solution_is_announced_and_spares_the_rest(recalculated):
    sheets = recalculated["failing"]
    assert "not solved" in sheets.state
    assert sheets.overview["Cycles and roots not solved"] == 6
    assert sheets["apart"] == 6


def test_a_root_that_a_choice_rules_out_raises_no_alarm(build, tmp_path):
    build(RULED_OUT).export(tmp_path / "out.xlsx")
    sheets = Sheets(tmp_path / "out.xlsx")
    assert sheets["used"] == 0.5
    assert sheets.has_no_value("fitted")
    assert "are solved" in sheets.state


def test_stored_values_are_the_engines(model, exported):
    assert Sheets(exported)["w"] == pytest.approx(lambertw(10).real, rel=1e-12)
    assert disagreements(Sheets(exported), model, tolerance=1e-15) == {}


def test_there_is_no_macro_and_no_iteration_setting(exported):
    with zipfile.ZipFile(exported) as archive:
        assert not [name for name in archive.namelist() if "vba" in name.lower()]
        assert b"iterate" not in archive.read("xl/workbook.xml")


def test_a_cycle_raises_no_alarm_while_an_optional_figure_behind_it_is_empty(build, office):
    model = build("""
        inputs: {x: 2, income: {default: 1, example: true}}
        nodes: {y: 2 * x, stock: income + stock / 2}
        outputs: [y]
        optional_outputs: [stock]
    """)
    path = office.export(model, company="Nord")
    found = office.after(path, {"empty": {}, "given": {"income": 3}})
    assert found["given"]["stock"] == pytest.approx(6)
    assert found["empty"].has_no_value("stock")
    assert Sheets(path).state == found["empty"].state == found["given"].state
