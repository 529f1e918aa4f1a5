"""First and second derivatives, at smooth points and at every kind of switch."""

import math
import random
import warnings

import numpy as np
import pytest

from solvgraph import InputError, SolvgraphWarning

SWITCHES = """
axes: {kind: [a, b, c], knot: [0, 1, 2], year: {from: 1, to: 3}}
time: year
inputs:
  x: 1
  y: 1
  z: {default: 0, min: 0}
  twice: {default: 2 * x}
  v: {axes: [kind], default: [2, 2, 2]}
  heights: {axes: [knot], default: [0, 1, 4]}
  identity: {axes: [kind, kind], default: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]}
  method: {choices: [one, other], default: one}
nodes:
  larger: 3 * max(x, y)
  nested: max(min(x, y), 2 * x - 1)
  clipped: clip(x, 0, 1) + 2 * abs(x - 1)
  joined: x ** 2 if x > 1 else x
  top: largest(v * x) + smallest(v + (x - 1) * (kind == "a"))
  polygon: interpolate(x, knot, heights)
  looped: 0.5 * max(looped, 2) + x
  rolled: max(previous(rolled, 0) + x, year)
  at_end: last(rolled)
  cone: quadratic_norm((v - 2) + 2 * (x - 1) * (kind == "a"), identity)
  step: 2 if x > 1 else 1
  whole: floor(x)
  at_edge: 5 * max(z, 0) + y
  vertical: sqrt(z) + y
  cancelled: max(x, y) + min(x, y)
  rounded: max(0.1 * x + 0.2 * x - 0.3, 0)
  gentle: max(x - 1, 0) ** 2 + y ** 3
  untaken: y if y > 0 else log(-y) + sqrt(-y) + max(x, 1)
  norm: quadratic_norm(v, identity)
checks:
  correlated: is_correlation(identity)
"""


@pytest.fixture(scope="module")
def model(build):
    return build(SWITCHES)


@pytest.fixture(scope="module")
def smooth(build):
    return build("""
        axes: {kind: [a, b]}
        inputs: {x: 2, y: 3, twice: {default: 2 * x}, v: {axes: [kind], default: [1, 4]}}
        nodes:
          part: x * y
          total: part ** 2 + twice
          scaled: v * x ** 2
          square: sum(v) ** 3
          w: x * exp(-w)
          after: w ** 2
    """)


def sides_by_x(model, node):
    with pytest.warns(SolvgraphWarning):
        found = model.sens(node, "x")
    (kink,) = found.sides
    return found, (kink.left, kink.right)


@pytest.mark.parametrize(
    ("node", "left", "right"),
    [
        ("larger", 0, 3),
        ("nested", 1, 2),
        ("clipped", -1, 2),
        ("joined", 1, 2),
        ("top", 3, 2),
        ("polygon", 1, 3),
        ("looped", 1, 2),
        ("cone", -2, 2),
        ("rounded", 0, 0.3),
    ],
)
def test_a_kink_is_named_with_the_slope_on_each_side(model, node, left, right):
    found, sides = sides_by_x(model, node)
    assert sides == pytest.approx((left, right))
    assert found.gradient["x"] == pytest.approx((left + right) / 2)
    assert found.kinks == (node,)


def test_a_kink_inside_a_recursion_is_followed_through_all_periods(model):
    found, sides = sides_by_x(model, "at_end")
    assert (sides, found.kinks) == ((0, 3), ("rolled",))


@pytest.mark.parametrize(("node", "flat_side"), [("step", 0), ("whole", 1)])
def test_a_jump_has_no_derivative(model, node, flat_side):
    found, sides = sides_by_x(model, node)
    assert sides[flat_side] == 0
    assert math.isnan(sides[1 - flat_side])
    assert math.isnan(found.gradient["x"])


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("node", "expected"),
    [("at_edge", [0, 1, 5]), ("cancelled", [1, 1, 0]), ("untaken", [0, 1, 0])],
)
def test_a_switch_that_does_not_matter_is_silent(model, node, expected):
    assert list(model.gradient(node, ["x", "y", "z"]).values()) == expected


def test_an_infinite_slope_is_nan_with_a_warning_and_spares_the_others(model):
    with pytest.warns(SolvgraphWarning, match="no derivative by z"):
        found = model.gradient("vertical", ["y", "z"])
    assert found["y"] == 1
    assert math.isnan(found["z"])


def test_the_diagonal_of_a_correlation_matrix_is_not_ranked(model):
    ranked = {each.wrt for each in model.sens("norm", "identity").ranking}
    assert len(ranked) == 6
    assert "identity[b, b]" not in ranked


def test_a_choice_has_no_derivative(model):
    with pytest.raises(InputError, match="choice"):
        model.gradient("larger", "method")


def test_second_derivatives_are_missing_only_where_the_sides_disagree(model):
    with pytest.warns(SolvgraphWarning, match="lacks second derivatives by x: gentle at a switch"):
        found = model.hessian("gentle", ["x", "y"])
    assert math.isnan(found["x"]["x"])
    assert (found["x"]["y"], found["y"]["y"]) == (0, 6)


def test_both_sides_agree_with_differences_on_random_piecewise_linear_formulas(build):
    rng = random.Random(3)

    def formula(depth):
        if not depth:
            return f"({rng.randint(-3, 3)} * x + {rng.randint(-3, 3)} * y)"
        a, b = formula(depth - 1), formula(depth - 1)
        return rng.choice([f"max({a}, {b})", f"min({a}, {b})", f"(abs({a}) - {b})"])

    names = [f"f{number}" for number in range(8)]
    model = build(
        "inputs: {x: 0, y: 0}\nnodes:\n" + "".join(f"  {n}: {formula(3)}\n" for n in names)
    )
    with pytest.warns(SolvgraphWarning):
        found = model.sens(names)
    sides = {(kink.of, kink.wrt): (kink.left, kink.right) for kink in found.sides}
    for wrt in "xy":
        below, above = model.run({wrt: -1}), model.run({wrt: 1})
        for name in names:
            slope = found.gradient[name][wrt]
            assert sides.get((name, wrt), (slope, slope)) == (-below[name], above[name])


def test_an_input_moves_those_that_default_to_it(smooth):
    assert smooth.gradient("total", ["x", "y", "twice"]) == {"x": 38, "y": 24, "twice": 1}
    assert smooth.gradient("total", "x", {"twice": 4}) == {"x": 36}


def test_a_computed_node_can_be_differentiated_by(smooth):
    assert smooth.gradient("total", "part") == {"part": 12}


def test_derivatives_pass_through_a_cycle(smooth):
    w = smooth.run(outputs="w")["w"]
    slope = w / (2 * (1 + w))  # Of Lambert's function at 2.
    assert smooth.gradient("after", ["x", "w"]) == pytest.approx({"x": 2 * w * slope, "w": 2 * w})
    assert smooth.hessian("w", "x")["x"]["x"] == pytest.approx(-(slope**2) * (2 + w) / (1 + w))
    with pytest.raises(InputError, match="Pin it"):
        smooth.hessian("after", "w")


def test_axes_of_the_node_come_before_those_of_the_input(smooth):
    found = smooth.gradient("scaled", ["x", "v", "v[b]"])
    np.testing.assert_array_equal(found["x"], [4, 16])
    np.testing.assert_array_equal(found["v"], [[4, 0], [0, 4]])
    np.testing.assert_array_equal(found["v[b]"], [0, 4])
    assert smooth.gradient("scaled[b]", "x") == {"x": 16}


def test_the_hessian_takes_tables_and_their_elements(smooth):
    found = smooth.hessian("square", ["v", "v[a]"])
    np.testing.assert_array_equal(found["v"]["v"], np.full((2, 2), 30))
    np.testing.assert_array_equal(found["v[a]"]["v"], [30, 30])
    assert found["v[a]"]["v[a]"] == 30


def test_finite_differences_confirm_inputs_nodes_and_cycles(smooth):
    with warnings.catch_warnings(action="error"):
        found = smooth.sens(["total", "after"], ["x", "y", "part", "w"], compare=True)
    for each in found.ranking:
        assert each.finite_difference == pytest.approx(each.derivative, rel=1e-7)
