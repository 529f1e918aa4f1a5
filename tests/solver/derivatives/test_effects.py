import math

import numpy as np
import pytest

from solvgraph import CalculationError, InputError
from solvgraph.solver.derivatives import edge_effects
from solvgraph.solver.derivatives.edge_effects import effects


def on(model, target, inputs=None, **options):
    return effects(model.run(inputs, all=True, **options), (target,))[target]


def test_an_edge_carries_only_what_passes_along_it(build):
    model = build("""
        inputs: {x: 3, y: -2, unused: 1}
        nodes: {a: x * x, b: x * y, total: a + 5 * b}
    """)
    found = on(model, "total")
    # 1% of |x| = 0.03 moves a by 2x = 6 times that, and 5b by 5y = -10 times that.
    assert found.edges["x", "a"] == pytest.approx(0.18)
    assert found.edges["x", "b"] == pytest.approx(-0.30)
    assert found.nodes["x"] == pytest.approx(-0.12)
    assert found.slopes == pytest.approx({"x": -4, "y": 15, "a": 1, "b": 5})
    assert "unused" not in found.nodes


def test_a_negative_number_rises_towards_zero(build):
    found = on(build("inputs: {x: -200}\nnodes: {y: 3 * x}"), "y")
    assert found.nodes["x"] == pytest.approx(6)


def test_effects_that_cancel_have_no_sign(build):
    model = build("inputs: {x: 0.7}\nnodes: {a: 0.1 * x, b: 0.2 * x, c: 0.3 * x, y: a + b - c}")
    assert on(model, "y").nodes["x"] == 0


def test_a_rounding_error_has_no_sign_but_a_tiny_node_keeps_its_slope(build):
    model = build("""
        inputs: {x: 0.7, tiny: 1e-30}
        nodes: {y: 5 + tiny + 0.1 * x + 0.2 * x - 0.3 * x}
    """)
    assert on(model, "y").slopes == {"x": 0, "tiny": 1}


def test_a_cycle_acts_back_on_an_edge_but_not_on_a_held_node(build):
    model = build("""
        inputs: {loss: 80, rate: 0.2}
        nodes: {scr: loss + margin, margin: rate * scr}
        outputs: [scr]
    """)
    found = on(model, "scr")
    # scr = loss / (1 - rate) = 100, and the margin is 20.
    assert found.slopes == pytest.approx({"loss": 1.25, "rate": 125, "margin": 1})
    assert found.nodes["margin"] == pytest.approx(0.2)
    assert found.edges["margin", "scr"] == pytest.approx(0.25)
    assert found.edges["scr", "margin"] == pytest.approx(0.25)


def test_a_root_moves_with_its_equation(build):
    model = build("""
        inputs: {square: 9}
        nodes: {side: {root: side * side - square, between: [0, 10]}, edge: 4 * side}
    """)
    assert on(model, "edge").slopes == pytest.approx({"square": 4 / 6, "side": 4})


def test_all_elements_of_a_recursion_rise_together(build):
    model = build("""
        axes: {year: {from: 1, to: 3}}
        time: year
        inputs: {growth: 1.5, premium: {axes: [year], default: [4, 2, -1]}}
        nodes:
          balance: previous(balance, 0) * growth + premium
          final: last(balance)
    """)
    found = on(model, "final")
    assert found.nodes["premium"] == pytest.approx(0.01 * (4 * 1.5**2 + 2 * 1.5 + 1))
    assert found.slopes["growth"] == pytest.approx(2 * 4 * 1.5 + 2)
    assert "premium" not in found.slopes


def test_an_effect_passes_through_a_gradient(build):
    model = build("inputs: {x: 2, k: 5}\nnodes: {y: k * x ** 3, slope: 'gradient(y, x)'}")
    assert on(model, "slope").slopes == pytest.approx({"x": 6 * 5 * 2, "k": 3 * 2**2, "y": 0})


def test_a_branch_that_is_not_taken_has_no_effect(build):
    model = build("inputs: {x: -4}\nnodes: {r: sqrt(x), y: r if x > 0 else 2 * x}\noutputs: [y]")
    found = on(model, "y")
    assert found.edges["x", "r"] == 0
    assert found.edges["r", "y"] == 0
    assert found.slopes["x"] == 2


def test_an_infinite_slope_is_no_number(build):
    assert math.isnan(on(build("inputs: {x: 0}\nnodes: {y: sqrt(x)}"), "y").slopes["x"])


def test_the_slope_by_any_node_is_what_moving_its_pin_gives(build):
    model = build("""
        inputs: {p: 1, q: 1}
        nodes:
          a: p * exp(-b / 4)
          b: sqrt(1 + a * a) + q * c / 9
          c: log(2 + a) * q
          y: a * c / b
        outputs: [y]
    """)
    for p, q in np.random.default_rng(4).uniform(0.5, 2, (3, 2)).tolist():
        inputs = {"p": p, "q": q}
        values, slopes = model.run(inputs, all=True), on(model, "y", inputs).slopes
        for name in "abc":
            low, high = (model.run(inputs, pins={name: values[name] + h}) for h in (-1e-5, 1e-5))
            assert slopes[name] == pytest.approx((high["y"] - low["y"]) / 2e-5, rel=1e-6)


def test_a_simulated_effect_has_a_standard_error(build):
    model = build("""
        inputs: {spread: 3}
        random: {x: 'normal(0, spread)'}
        nodes: {variance: mean(x * x)}
        outputs: [variance]
    """)
    found = on(model, "variance", paths=20_000)
    assert 0 < found.errors["spread"] < 0.005
    assert found.nodes["spread"] == pytest.approx(2 * 9 * 0.01, abs=4 * found.errors["spread"])


def test_of_too_many_edges_by_path_none_has_an_effect_and_inputs_keep_theirs(build, monkeypatch):
    monkeypatch.setattr(edge_effects, "MOST_EDGES_BY_PATH", 1)
    model = build("""
        inputs: {spread: 3}
        random: {x: 'normal(0, spread)'}
        nodes: {square: x * x, variance: mean(square), twice: 2 * variance}
    """)
    found = on(model, "twice", paths=20_000)
    assert np.isnan([found.edges["x", "square"], found.nodes["square"]]).all()
    assert found.nodes["spread"] == pytest.approx(4 * 9 * 0.01, abs=4 * found.errors["spread"])
    assert found.nodes["variance"] == pytest.approx(2 * 9 * 0.01, abs=4 * found.errors["variance"])


def test_a_target_must_be_one_number_that_exists(build):
    model = build("""
        axes: {year: [1, 2]}
        inputs: {x: -1}
        nodes: {many: x * year, broken: log(x)}
        outputs: [many]
    """)
    with pytest.raises(InputError, match="single number"):
        on(model, "many")
    with pytest.raises(CalculationError, match="no finite number"):
        on(model, "broken")
