"""Optima with closed forms: on kinks, jumps, bounds, constraints and the edge of the domain."""

import math
import warnings

import numpy as np
import pytest
from scipy.optimize import linprog

from solvgraph import CalculationError, InputError, SolvgraphWarning

BOX = {"x": (-2, 2), "y": (-2, 2)}


@pytest.fixture(scope="module")
def model(build):
    return build("""
        axes: {asset: [a, b, c]}
        inputs:
          x: 0.5
          y: {default: 0.5, min: -5}
          idle: 0.25
          weights: {axes: [asset], default: 0.2}
          variances: {axes: [asset], default: [1, 2, 4]}
          method: {choices: [one, other], default: one}
        nodes:
          bowl: (x - 1) ** 2 + (y - 1) ** 2
          total: x + y
          ridge: 50 * abs(y - x ** 2) + (1.2 - x) ** 2
          hills: sin(9 * x) + cos(7 * y) - 0.1 * x ** 2 - 0.1 * y ** 2
          cliff: x if x <= 1 else -5
          inside: x + y
          ragged: -sqrt(x ** 2 + y ** 2 - 0.3)
          holed: log(x ** 2 + y ** 2 - 0.3) * 0 - (x + 1.5) ** 2 - y ** 2
          below: y - 0.1
          ratio: 1 / below
          endless: log(x)
          risk: sum(variances * weights ** 2)
        checks:
          in_the_disc: {formula: x ** 2 + y ** 2 <= 1, guards: [inside]}
    """)


def test_an_optimum_on_a_curved_ridge_is_exact_and_names_its_kink(model):
    found = model.optimize(minimize="ridge", vary=BOX)
    assert found.optimum == pytest.approx({"x": 1.2, "y": 1.44}, abs=1e-6)
    assert found.objective == pytest.approx(0, abs=1e-10)
    assert (found.converged, found.kinks) == (True, ("ridge",))
    assert (found.start, found.start_objective) == ({"x": 0.5, "y": 0.5}, pytest.approx(12.99))


def test_the_highest_of_many_hills_is_found(model):
    x = np.linspace(-2, 2, 400_001)
    highest = np.max(np.sin(9 * x) - 0.1 * x**2) + 1
    found = model.optimize({"x": -1.9, "y": 1.8}, maximize="hills", vary=BOX)
    assert found.objective == pytest.approx(highest, abs=1e-8)


@pytest.mark.parametrize("sign", ["<=", "=="])
def test_a_shadow_price_is_the_slope_of_the_optimum_by_the_level(model, sign):
    found = model.optimize(minimize="bowl", vary=BOX, subject_to=[f"total {sign} 1", "total > -9"])
    binding, slack = found.constraints
    assert found.optimum == pytest.approx({"x": 0.5, "y": 0.5})
    # The least distance squared is (2 - level)² / 2.
    assert (binding.binding, binding.shadow_price) == (True, pytest.approx(-1))
    assert (slack.binding, slack.shadow_price) == (False, 0)


def test_a_bound_has_a_shadow_price_too(model):
    found = model.optimize(minimize="bowl", vary={"x": (-2, 0.25), "y": (1.5, 2)})
    assert found.optimum == {"x": 0.25, "y": 1.5}
    prices = [(each.binding, each.shadow_price) for each in found.bounds.values()]
    assert prices == [("upper", pytest.approx(-1.5)), ("lower", pytest.approx(1))]


def test_of_two_equal_constraints_neither_is_worth_loosening(model):
    found = model.optimize(minimize="bowl", vary=BOX, subject_to=["total <= 1", "1 >= total"])
    assert [each.shadow_price for each in found.constraints] == pytest.approx([0, 0], abs=1e-9)


def test_the_optimum_stays_on_the_good_side_of_a_jump(model):
    found = model.optimize(maximize="cliff", vary={"x": (0, 3)})
    assert 1 - 1e-9 < found.objective <= 1
    assert found.kinks == ("cliff",)


def test_a_check_bounds_the_search_like_a_constraint(model):
    found = model.optimize(maximize="inside", vary=BOX)
    assert found.objective == pytest.approx(math.sqrt(2), abs=1e-9)
    assert found.checks == ("in_the_disc",)


def test_a_hole_in_the_domain_is_stepped_around(model):
    found = model.optimize({"x": 1.5, "y": 0}, maximize="holed", vary=BOX)
    assert found.optimum == pytest.approx({"x": -1.5, "y": 0}, abs=1e-6)


def test_an_optimum_where_the_numbers_end_is_found_without_prices(model):
    with pytest.warns(SolvgraphWarning, match="no shadow prices"):
        found = model.optimize(maximize="ragged", vary={"x": (0, 2)}, inputs={"y": 0, "x": 1})
    assert found.optimum["x"] == pytest.approx(math.sqrt(0.3), abs=1e-9)


def test_a_table_varies_in_every_element_under_constraints_with_axes(model):
    constraints = ["sum(weights) == 1", "weights <= 50%"]
    found = model.optimize(minimize="risk", vary={"weights": (0, 1)}, subject_to=constraints)
    expected = {"weights[a]": 1 / 2, "weights[b]": 1 / 3, "weights[c]": 1 / 6}
    assert found.optimum == pytest.approx(expected, abs=1e-6)
    assert [each.binding for each in found.constraints] == [True, True, False, False]
    assert model.run(found.optimum, "risk")["risk"] == pytest.approx(found.objective)


def test_an_input_without_effect_stays_at_its_start(model):
    with pytest.warns(SolvgraphWarning, match="idle has no effect"):
        found = model.optimize(minimize="bowl", vary={**BOX, "idle": (0, 7)})
    assert found.optimum["idle"] == 0.25


def test_a_pole_is_no_optimum(model):
    with (
        pytest.warns(SolvgraphWarning, match="denominator below nears zero"),
        pytest.raises(CalculationError, match="has no optimum") as failure,
    ):
        model.optimize(maximize="ratio", vary={"y": (-1, 1)})
    assert failure.value.nearest.converged is False


def test_a_small_denominator_at_a_true_optimum_is_a_warning(model):
    with pytest.warns(SolvgraphWarning, match="nears zero"):
        assert model.optimize(maximize="ratio", vary={"y": (0.101, 2)}).objective == pytest.approx(
            1000
        )


def test_a_figure_that_falls_without_end_has_no_optimum(model):
    with pytest.raises(CalculationError, match="no optimum"):
        model.optimize(minimize="endless", vary={"x": (0, 1)})


def test_without_a_feasible_point_the_nearest_is_named(model):
    with pytest.raises(CalculationError, match="nearest has total = 4 at x = 2, y = 2") as failure:
        model.optimize(minimize="bowl", vary=BOX, subject_to="total >= 5")
    assert failure.value.nearest.converged is False


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"minimize": "bowel"}, "Did you mean 'bowl'"),
        ({"minimize": "weights"}, "Name an element"),
        ({"maximize": "bowl"}, "one objective"),
        ({"vary": {"x": (2, 1)}}, "lower bound first"),
        ({"vary": {"y": (-6, 1)}}, "out of range"),
        ({"vary": {"x": "1"}}, "no range"),
        ({"vary": {"method": (0, 1)}}, "choice"),
        ({"vary": {"weights[d]": (0, 1)}}, "unknown label 'd'"),
        ({"vary": {"idle": (0, 1)}}, "cannot be moved by idle"),
        ({"subject_to": "total"}, "no constraint"),
        ({"subject_to": "total <= 1,500"}, "can mean 1.5 or 1500"),
        ({"subject_to": "totl <= x"}, "Did you mean 'total'"),
        ({"minimize": "inside", "inputs": {"x": 2}}, "start lies outside"),
    ],
)
def test_a_wrong_call_says_what_is_wrong(model, change, message):
    with pytest.raises(InputError, match=message):
        model.optimize(**{"minimize": "bowl", "vary": BOX} | change)


def test_the_frontier_follows_the_closed_form_and_marks_what_cannot_be_met(model):
    with pytest.warns(SolvgraphWarning, match="1 of 4 levels"):
        found = model.frontier(
            minimize="bowl", vary=BOX, constraint="total <=", levels=[-5, 0, 1, 3]
        )
    np.testing.assert_allclose(found.objective, [np.nan, 2, 0.5, 0], atol=1e-9)
    np.testing.assert_allclose(found.shadow_prices, [np.nan, -2, -1, 0], atol=1e-6)
    assert list(found.to_frame()["status"] == "ok") == [False, True, True, True]


def test_random_sums_of_kinks_reach_the_linear_programme(build):
    model = build("""
        axes: {term: {from: 1, to: 7}, part: {from: 1, to: 3}}
        inputs:
          x: {axes: [part], default: 0}
          a: {axes: [term, part]}
          b: {axes: [term]}
        nodes:
          miss: sum(a * x, part) - b
          cost: sum(abs(miss)) + 2 * largest(miss)
    """)
    rng, ones, zeros = np.random.default_rng(5), np.ones((7, 1)), np.zeros((7, 7))
    for _ in range(5):
        a, b = rng.normal(size=(7, 3)), rng.normal(size=7)
        rows = np.block([[a, -np.eye(7), 0 * ones], [-a, -np.eye(7), 0 * ones], [a, zeros, -ones]])
        bounds = [(-1, 1)] * 3 + [(None, None)] * 8
        exact = linprog([0] * 3 + [1] * 7 + [2], rows, np.concatenate([b, -b, b]), bounds=bounds)
        found = model.optimize({"a": a, "b": b}, minimize="cost", vary={"x": (-1, 1)})
        assert found.objective == pytest.approx(exact.fun, abs=1e-8)


@pytest.mark.parametrize("penalty", ["sqrt(b)", "1e7 * b"])
def test_a_steep_slope_against_one_bound_does_not_hide_the_others(build, penalty):
    model = build(f"inputs: {{a: 10, b: 2}}\nnodes:\n  w: a * exp(-w)\n  y: max(w, b) + {penalty}")
    found = model.optimize(minimize="y", vary={"a": (1, 20), "b": (0, 4)}, subject_to=["w >= 1"])
    assert found.optimum == pytest.approx({"a": np.e, "b": 0}, abs=1e-8)


def test_a_models_warning_for_a_negative_maximum_comes_once_and_only_there(build):
    model = build("""
        inputs: {funds: -10, risk: 2}
        nodes: {cover: {formula: funds / risk, if_negative: Take the difference}}
    """)
    vary = {"risk": (1, 5)}
    with warnings.catch_warnings(action="error"):
        model.optimize(minimize="cover", vary=vary)
        model.optimize({"funds": 10}, maximize="cover", vary=vary)
    for objective in ("cover", "funds / risk"):
        with pytest.warns(SolvgraphWarning) as heard:
            model.frontier(maximize=objective, vary=vary, constraint="risk <=", levels=[3, 4])
        said = [str(each.message) for each in heard]
        assert said == ["The best cover is negative. Take the difference."]
