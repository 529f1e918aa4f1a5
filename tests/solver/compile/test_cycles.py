"""Cycles, roots and recursions, against closed forms."""

import math

import numpy as np
import pytest
from scipy.optimize import fsolve
from scipy.special import lambertw

import solvgraph


def test_a_cycle_on_which_iteration_diverges_is_closed_and_differentiated(build):
    model = build("{inputs: {a: 10}, nodes: {w: a * exp(-w)}}")
    for a in (10, 1e-6, 1e6):
        w = lambertw(a).real
        result = model.run({"a": a})
        assert result["w"] == pytest.approx(w, rel=1e-13)
        assert result.cycles[0].residual < 1e-13
        assert model.gradient("w", inputs={"a": a})["a"] == pytest.approx(w / a / (1 + w))


def test_interlocking_cycles_agree_with_a_general_solver(build):
    model = build("""
        inputs: {a: 2}
        nodes:
          x: a * cos(y) - 3 * x + z
          y: exp(-x) - 2 * y + sin(z)
          z: 1 + x * y - 4 * z
    """)

    def residual(v):
        x, y, z = v
        return [2 * math.cos(y) - 4 * x + z, math.exp(-x) - 3 * y + math.sin(z), 1 + x * y - 5 * z]

    result = model.run()
    assert list(result.values()) == pytest.approx(fsolve(residual, [1, 1, 1], xtol=1e-13))
    assert [cycle.nodes for cycle in result.cycles] == [("x", "y", "z")]


@pytest.mark.parametrize("seed", range(4))
def test_a_random_linear_system_is_solved_however_it_is_torn(build, seed):
    rng = np.random.default_rng(seed)
    size = 2 + 2 * seed
    matrix = rng.normal(size=(size, size)).round(2) * (rng.random((size, size)) < 0.5)
    matrix[np.arange(size), np.arange(size) - 1] = 1.5
    terms = ([f"{a} * x{j}" for j, a in enumerate(row) if a] for row in matrix)
    nodes = "".join(f"  x{i}: b * {i + 1} + {' + '.join(each)}\n" for i, each in enumerate(terms))
    model = build(f"inputs: {{b: 1}}\nnodes:\n{nodes}")
    expected = np.linalg.solve(np.eye(size) - matrix, np.arange(1, size + 1))
    assert list(model.run().values()) == pytest.approx(expected, rel=1e-10)
    assert model.gradient("x0")["b"] == pytest.approx(expected[0], rel=1e-10)


@pytest.mark.parametrize("scale", [1e-12, 1, 1e12])
def test_the_size_of_the_amounts_does_not_matter(build, scale):
    model = build("{inputs: {a: 1}, nodes: {x: a + sqrt(a * x)}}")
    assert model.run({"a": scale})["x"] / scale == pytest.approx((3 + 5**0.5) / 2, rel=1e-12)


def test_a_solution_of_zero_is_found_through_rounding_noise(build):
    model = build("{inputs: {a: 1234.567}, nodes: {x: (a + sin(x) / 3) - a}}")
    assert model.run()["x"] == pytest.approx(0, abs=1e-11)


def test_another_start_is_tried_where_the_first_has_no_value(build):
    model = build("{inputs: {a: 100}, nodes: {x: a + 2 + sqrt(x - a)}}")
    assert model.run()["x"] == pytest.approx(104)


def test_start_picks_among_several_solutions(build):
    model = build("{inputs: {s: 0}, nodes: {x: {formula: x ** 2 - 2, start: s}}}")
    assert [model.run({"s": start})["x"] for start in (-5, 5)] == pytest.approx([-1, 2])


@pytest.mark.parametrize(
    "formula",
    [
        "x + 1",
        "x ** 2 + 1",
        "x + exp(-x)",
        "x + 1 / x",
        "x",
        "1 if x < 0.5 else 0",
        "abs(x) + 1e-6",
    ],
)
def test_a_cycle_without_one_solution_is_an_error_and_never_a_number(build, formula):
    model = build(f"nodes:\n  before: 1\n  x: {formula}\n  after: before + 0 * x\n")
    with pytest.raises(solvgraph.CalculationError, match=r"model.yaml:3: x: the cycle through x"):
        model.run(outputs="after")


def test_a_cycle_may_run_through_a_vector(build):
    model = build("""
        axes: {i: {to: 3}}
        nodes: {share: i + total / 10, total: sum(share), each: i * exp(-each)}
    """)
    result = model.run()
    assert result["total"] == pytest.approx(6 / 0.7)
    assert result["each"] == pytest.approx(lambertw([1, 2, 3]).real)


@pytest.fixture(scope="module")
def bond(build):
    return build("""
        inputs: {price: 98, lowest: -0.5}
        nodes:
          rate: {root: value - price, between: [lowest, 1]}
          value: 100 / (1 + rate) ** 2
          floored:
            root: 100 / (1 + floored) ** 2 - price
            between: [lowest, 1]
            or_lower_bound: true
    """)


def test_a_root_is_found_and_differentiated(bond):
    assert bond.run()["rate"] == pytest.approx((100 / 98) ** 0.5 - 1, rel=1e-12)
    assert bond.gradient("rate") == pytest.approx({"price": -5 * 98**-1.5, "lowest": 0})


def test_a_root_outside_its_bounds_is_an_error(bond):
    with pytest.raises(solvgraph.CalculationError, match="rate: no root was found"):
        bond.run({"lowest": 0.05})


def test_the_lower_bound_stands_in_where_the_model_says_so(bond):
    assert bond.run({"lowest": 0.05}, "floored")["floored"] == 0.05
    assert bond.gradient("floored", inputs={"lowest": 0.05}) == {"price": 0, "lowest": 1}


@pytest.mark.parametrize("equation", ["1 / (x - 0.3)", "(x > 0.3) - 0.5"])
def test_a_pole_or_a_jump_is_no_root(build, equation):
    model = build(f"nodes:\n  x: {{root: {equation}, between: [0, 1]}}")
    with pytest.raises(solvgraph.CalculationError, match="no root"):
        model.run()


def test_a_root_along_an_axis_is_found_for_each_element(build):
    model = build("""
        axes: {n: {to: 4}}
        nodes: {x: {axes: [n], root: x ** n - 2, between: [0, 10]}}
    """)
    assert model.run()["x"] == pytest.approx(2 ** (1 / np.arange(1, 5)), rel=1e-12)


def test_a_recursion_is_no_cycle_and_follows_the_annuity_formula(build):
    model = build("""
        time: year
        axes: {year: {to: term}}
        inputs: {term: 10, rate: 3%}
        nodes: {balance: 'previous(balance, 0) * (1 + rate) + 1', final: last(balance)}
    """)
    result = model.run({"term": 25})
    assert result["final"] == pytest.approx((1.03**25 - 1) / 0.03)
    assert result.cycles == ()
    slope = sum(k * 1.03 ** (k - 1) for k in range(10))
    assert model.gradient("final")["rate"] == pytest.approx(slope)


def test_lags_may_nest_and_run_beside_another_axis(build):
    model = build("""
        time: n
        axes: {seed: [1, 2], n: {to: 6}}
        nodes: {f: 'previous(f, seed) + previous(previous(f, seed), 0)'}
    """)
    assert model.run()["f"].tolist() == [[1, 2, 3, 5, 8, 13], [2, 4, 6, 10, 16, 26]]


def test_a_cycle_within_a_period_goes_to_newton_and_a_root_may_enclose_it_all(build):
    model = build("""
        time: year
        axes: {year: {to: 5}}
        inputs: {target: 100}
        nodes:
          fund: previous(fund, 0) + premium * year - fee
          fee: fund / 4
          premium: {root: last(fund) - target, between: [0, 100]}
    """)
    per_premium = sum(year * 0.8 ** (6 - year) for year in range(1, 6))
    result = model.run()
    assert result["premium"] == pytest.approx(100 / per_premium)
    assert ("fund", "fee") in [cycle.nodes for cycle in result.cycles]
    assert model.gradient("premium")["target"] == pytest.approx(1 / per_premium)


def test_a_gradient_is_a_node_like_any_other(build):
    model = build("""
        inputs: {a: 3}
        nodes: {w: a * exp(-w), slope: 'gradient(w, a)'}
    """)
    w = lambertw(3).real
    assert model.run()["slope"] == pytest.approx(w / 3 / (1 + w))
    assert model.gradient("slope")["a"] == pytest.approx(-(w**2) * (w + 2) / 9 / (1 + w) ** 3)
