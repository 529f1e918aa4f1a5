"""Gradients through kinks, guards and jumps: backwards as forwards, and as finite moves say."""

import numpy as np
import pytest

from solvgraph.solver.derivatives.jacobian import jacobian
from solvgraph.solver.ways import forced, taken

PROJECTION = """
    paths: 8192
    time: year
    axes: {year: {to: 5}}
    inputs: {drift: 0.03, volatility: 0.15, floor: 0.9, share: 0.5, hurdle: 1.1}
    random: {z: {distribution: "normal(0, 1)", axes: [year]}}
    nodes:
      grown: previous(fund, 1) * exp(drift + volatility * z)
      gain: max(grown - 1, 0)
      paid_share: share * min(gain, 0.2) / gain if gain > 0 else 0
      fund: max(grown - paid_share * gain, floor)
      guarded: mean(last(fund))
      met: mean(sum((grown > hurdle) * (grown - hurdle)))
      far: mean(sum(log(grown) if grown > 0 else 7))
      bonus: mean(sum(fund + (0.1 if grown > hurdle else 0)))
      slight: mean(sum(fund + 0.001 * floor(10 * grown)))
      rare: mean(sum(fund + (5 if grown > 1.5 * hurdle else 0)))
      joint: mean(first(fund) + (first(grown) > hurdle) * max(last(z) - 2, 0))
"""
CONTINUOUS, JUMPING = ("guarded", "met", "far"), ("bonus", "slight", "rare", "joint")
INPUTS = {"drift": 0.03, "volatility": 0.15, "floor": 0.9, "share": 0.5, "hurdle": 1.1}


@pytest.fixture(scope="module")
def projection(build):
    model = build(PROJECTION)
    with forced("paths backward"):
        return model, jacobian(model._case(None, {}), CONTINUOUS + JUMPING, tuple(INPUTS))


def test_only_a_real_jump_takes_differences(projection):
    methods = {name: row["drift"] for name, row in projection[1].methods.items()}
    expected = dict.fromkeys(CONTINUOUS, "pathwise") | dict.fromkeys(JUMPING, "central differences")
    assert methods == expected


@pytest.mark.parametrize("name", INPUTS)
def test_gradients_predict_a_move_of_two_percent(projection, name):
    model, found = projection
    step, outputs = 0.02 * max(INPUTS[name], 0.25), CONTINUOUS + JUMPING
    down, up = (model.run({name: INPUTS[name] + x}, outputs, paths=2**17) for x in (-step, step))
    for each in outputs:
        slope, error = found.slopes[each][name], found.standard_errors[each][name]
        moved = (up[each] - down[each]) / (2 * step)
        assert abs(slope - moved) <= 4 * error + 0.01 * abs(moved), each


def test_backwards_gives_the_slopes_and_errors_that_forwards_does(build):
    model = build("""
        paths: 65536
        inputs: {mu: 1, sigma: 2, strike: 2, rho: 0.3}
        random:
          x: {distribution: "normal(mu, sigma)", correlation: {y: rho}}
          y: normal(1, 1)
        nodes:
          call: mean(max(x * y - strike, 0))
          ratio: call / mean(exp(x / 4)) ** 2 + sqrt(strike)
          spread: sd(x * y) + standard_error(x * x)
          matched: mean(exp((x - mean(x)) * strike / 8) * y)
    """)
    of, wrt = ("call", "ratio", "spread", "matched"), ("mu", "sigma", "strike", "rho")
    before = taken["paths backward"]
    forwards = jacobian(model._case(None, {}), of, wrt)
    with forced("paths backward"):
        backwards = jacobian(model._case(None, {}), of, wrt)
    assert taken["paths backward"] == before + 1
    for name in of:
        assert backwards.slopes[name] == pytest.approx(forwards.slopes[name], rel=1e-10, abs=1e-13)
        errors, room = forwards.standard_errors[name], 1e-9 if name == "call" else 0.1
        assert backwards.standard_errors[name] == pytest.approx(errors, rel=room, abs=1e-12), name


def test_an_infinite_slope_spoils_no_other(build):
    model = build("""
        inputs: {a: 0, b: 2}
        random: {z: 'uniform(1, 3)'}
        nodes: {y: mean(sqrt(a * z) + b * z)}
    """)
    with forced("paths backward"):
        found = jacobian(
            model._case(None, {"paths": 64, "sampling": "antithetic"}), ("y",), ("a", "b")
        )
    assert np.isnan(found.slopes["y"]["a"])
    assert found.slopes["y"]["b"] == pytest.approx(2)


def test_fewer_replicates_leave_the_slopes_and_give_errors_of_the_right_size(build):
    """The slopes are the means of 40 independent draws, whose standard error is known."""
    model = build("""
        axes: {bet: {to: 40}}
        inputs: {stake: {axes: [bet], default: 1}}
        random: {z: {distribution: "normal(1, 1)", axes: [bet]}}
        nodes: {gain: mean(sum(stake * z))}
    """)
    case = model._case(None, {"paths": 1600})
    every, few, none = (jacobian(case, ("gain",), ("stake",), count) for count in (None, 8, 0))
    for found in (few, none):
        np.testing.assert_allclose(found.slopes["gain"]["stake"], every.slopes["gain"]["stake"])
    assert np.mean(few.standard_errors["gain"]["stake"] ** 2) == pytest.approx(1 / 1600, rel=0.25)
    assert np.isnan(none.standard_errors["gain"]["stake"]).all()
