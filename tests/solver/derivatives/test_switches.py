"""At a switch, every way of asking for a derivative gives the same one."""

import numpy as np
import pytest

from solvgraph import CalculationError, SolvgraphWarning
from solvgraph.solver.derivatives.jacobian import jacobian
from solvgraph.solver.ways import Thresholds, forced

pytestmark = pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")

INPUTS = """
axes: {t: [1, 2, 4]}
time: t
inputs:
  x: 0
  floor_at: {default: 0, min: 0}
  ys: {axes: [t], default: [5, 7, 19]}
nodes:
  fund: max(previous(fund, x), 0)
"""
# By x at zero, as the mean of both sides, and at one.
SLOPES = {
    "4 if x == 0 else ((1 + x) ** 4 - 1) / x": (6, 17),
    "interpolate(2 + x, t, ys)": (4, 6),
    "last(fund)": (0.5, 1),
    "min(max(x, 0), 0)": (0, 0),
    "3 * x if x > 0 else x": (2, 3),
    "x if x * x > 0 else 0": (1, 1),
    "2 * x if x else 0": (2, 2),
    "sqrt(x * x) + x": (1, 2),
    "x + (1 if x > 0.5 else 0)": (1, 1),
}
NAMES = [f"n{i}" for i in range(len(SLOPES))]
AT_ZERO, AT_ONE = np.transpose(list(SLOPES.values()))


@pytest.fixture(scope="module")
def model(build):
    lines = (f"  {n}: {f}\n  d{n}: gradient({n}, x)\n" for n, f in zip(NAMES, SLOPES, strict=True))
    return build(
        INPUTS + "".join(lines) + "  step: 5 if x else 7\n  dstep: gradient(step, x)\n"
        "  size: 3 * abs(floor_at)\n  dsize: gradient(size, floor_at)\n"
    )


def test_sens_gives_the_mean_of_both_sides(model):
    found = model.sens(NAMES, ["x"]).gradient
    np.testing.assert_allclose([found[name]["x"] for name in NAMES], AT_ZERO, rtol=1e-4)


@pytest.mark.parametrize("size", [4, Thresholds.bulk_rows])
def test_a_batch_gives_it(model, size):
    x = np.arange(size) % 2
    found = model.batch({"x": x}, outputs=NAMES, of=NAMES, wrt=["x"])
    assert found.failed == 0
    slopes = np.transpose([found[f"d({name})/d(x)"] for name in NAMES])
    np.testing.assert_allclose(slopes, np.where(x[:, None], AT_ONE, AT_ZERO), rtol=1e-4)


def test_a_formula_gives_it(model):
    for x, expected in ((0, AT_ZERO), (1, AT_ONE)):
        found = model.run({"x": x}, [f"d{name}" for name in NAMES])
        np.testing.assert_allclose(list(found.values()), expected, rtol=1e-4)


def test_at_the_end_of_a_range_all_give_the_inner_side(model):
    assert model.run(outputs="dsize")["dsize"] == pytest.approx(3)
    found = model.batch({"x": [0]}, outputs=["size"], of=["size"], wrt=["floor_at"])
    assert found["d(size)/d(floor_at)"] == pytest.approx([3])


def test_a_kink_at_the_solution_of_a_cycle_gives_the_mean_of_both_sides(build):
    # The gap is (x - 0.03) / 0.4, so its absolute value has the slopes -2.5 and 2.5 at 0.03.
    model = build("""
        inputs: {x: 0.03}
        nodes: {level: x + 0.6 * gap, gap: level - 0.03, size: abs(gap) + x}
    """)
    with pytest.warns(SolvgraphWarning, match="-1.5 below and 3.5 above"):
        assert model.gradient("size", ["x"])["x"] == pytest.approx(1)


def test_a_plain_number_as_a_condition_jumps(model):
    with pytest.warns(SolvgraphWarning, match="step has no derivative by x"):
        assert np.isnan(model.gradient("step", ["x"])["x"])
    with pytest.warns(SolvgraphWarning, match="step has no derivative by x"):
        found = model.batch({"x": [0, 2]}, outputs=["step"], of=["step"], wrt=["x"])
    np.testing.assert_array_equal([found["step"], found["d(step)/d(x)"]], [[7, 5], [np.nan, 0]])
    with pytest.raises(CalculationError, match="dstep"):
        model.run(outputs="dstep")


@pytest.mark.parametrize("rest", [2e-5, 50, 4e9])
def test_the_curvature_passes_through_a_norm_of_zero(build, rest):
    model = build(
        "axes: {k: [a, b]}\ninputs:\n  rest: 1\n  v: {axes: [k], default: 0}\n"
        "  m: {axes: [k, k], default: [[1, -0.5], [-0.5, 2]]}\n"
        "nodes:\n  total: sqrt(rest ** 2 + quadratic_norm(v, m) ** 2)"
    )
    found = model.hessian("total", ["v"], {"rest": rest})["v"]["v"]
    np.testing.assert_allclose(found * rest, [[1, -0.5], [-0.5, 2]], rtol=1e-5)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("4 if x == 0 else ((1 + x) ** 4 - 1) / x", 8),
        ("max(x * x, 0)", 2),
        ("sqrt(x * x) ** 2.5", 0),
        ("max(x, 0) ** 2", np.nan),
        ("sqrt(x * x)", np.nan),
    ],
)
def test_the_curvature_at_a_switch_is_that_of_both_sides(build, formula, expected):
    found = build(f"inputs: {{x: 0}}\nnodes:\n  y: {formula}").hessian("y")["x"]["x"]
    np.testing.assert_allclose(found, expected, rtol=1e-4, atol=1e-12)


def test_a_kink_that_is_only_just_seen_still_gives_the_mean(build):
    with forced("numpy", "counted gaps"):
        model = build("""
            axes: {k: [1, 2], t: [1, 2]}
            inputs: {x: 1.0000000000000002, steady: 1}
            nodes: {y: 'steady * x + sum(sum(max(x * k, t), t), k)'}
        """)
        cases = {steady: model._case({"steady": steady}, {}) for steady in 1.5 ** np.arange(35)}
        found = {steady: jacobian(case, ("y",), ("x",)) for steady, case in cases.items()}
    # Two pairs are tied but for rounding. The sum has the slopes 2 and 5 on the two sides.
    rests = [each.slopes["y"]["x"] - steady for steady, each in found.items() if each.kinks]
    assert 20 < len(rests) < len(found)
    assert rests == pytest.approx([3.5] * len(rests))
