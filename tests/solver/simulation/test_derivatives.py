import math
from itertools import product

import numpy as np
import pytest
from scipy.stats import norm

from solvgraph.solver.derivatives.jacobian import jacobian
from solvgraph.solver.derivatives.simulated.estimators import simulated_hessian

MODEL = """
    axes: {item: {from: 1, to: items}}
    inputs:
      items: 10
      mu: 1
      sigma: {default: 2, min: 0}
      strike: 3
      chance: {default: 0.1, min: 0, max: 1}
      rho: 0.5
      bonus_from: 0.99
      weight: {axes: [item], default: 1}
    random:
      x: {distribution: "normal(mu, sigma)", correlation: {y: rho}}
      y: normal(0, 1)
      hit: bernoulli(chance)
    nodes:
      call: mean(max(x - strike, 0))
      spread: sd(x)
      joint: mean(x * y)
      matched: mean(max(x - mean(x), 0))
      struck: mean(hit * x)
      exceeded: probability(x > strike)
      paid: mean(x if x > strike else 0)
      with_bonus: exceeded + (0.02 if mu >= bonus_from else 0)
      value_at_risk: quantile(x, 0.95)
      shortfall: tail_mean(x, 0.95)
      weighted: mean(sum(weight * item) * x)
      certain: 2 * mu
      loading: 1 + loading / 2
      loaded: mean(loading * x)
"""
DENSITY, TAIL, Z = norm.pdf(1), norm.sf(1), norm.ppf(0.95)


@pytest.fixture(scope="module")
def model(build):
    return build(MODEL)


@pytest.fixture(scope="module")
def derive(model):
    def derivatives(of, wrt, inputs=None, **options):
        case = model._case(inputs, {"paths": 65_536, **options})
        return jacobian(case, tuple(of.split()), tuple(wrt.split()))

    return derivatives


@pytest.fixture(scope="module")
def found(derive):
    of = "call spread joint matched struck exceeded paid value_at_risk shortfall certain"
    return derive(of, "mu sigma strike chance rho x")


@pytest.mark.parametrize(
    ("of", "wrt", "expected", "method"),
    [
        ("call", "mu", TAIL, "pathwise"),
        ("call", "sigma", DENSITY, "pathwise"),
        ("call", "strike", -TAIL, "pathwise"),
        ("call", "x", TAIL, "pathwise"),
        ("spread", "sigma", 1, "pathwise"),
        ("joint", "rho", 2, "pathwise"),
        ("joint", "sigma", 0.5, "pathwise"),
        ("matched", "mu", 0, "pathwise"),
        ("matched", "sigma", norm.pdf(0), "pathwise"),
        ("struck", "mu", 0.1, "pathwise"),
        ("struck", "chance", 1, "central differences"),
        ("exceeded", "mu", DENSITY / 2, "central differences"),
        ("exceeded", "sigma", DENSITY / 2, "central differences"),
        ("paid", "mu", TAIL + 3 * DENSITY / 2, "central differences"),
        ("paid", "strike", -3 * DENSITY / 2, "central differences"),
        ("value_at_risk", "sigma", Z, "central differences"),
        ("shortfall", "mu", 1, "central differences"),
        ("shortfall", "sigma", norm.pdf(Z) / 0.05, "central differences"),
        ("certain", "mu", 2, "exact"),
        ("call", "chance", 0, "exact"),
        ("exceeded", "rho", 0, "exact"),
    ],
)
def test_each_derivative_meets_its_closed_form_by_a_sound_method(found, of, wrt, expected, method):
    error = found.standard_errors[of][wrt]
    assert found.methods[of][wrt] == method
    assert abs(found.slopes[of][wrt] - expected) <= 3.5 * error + 1e-9
    assert error <= 0.15 * abs(expected) + 1e-9


def test_a_derivative_by_a_random_node_leaves_the_draws_as_they_were(derive, found):
    assert derive("joint", "mu").values["joint"] == pytest.approx(found.values["joint"], rel=1e-12)


@pytest.mark.parametrize(("of", "expected"), [("call", TAIL), ("exceeded", DENSITY / 2)])
def test_standard_errors_of_derivatives_match_their_misses(derive, of, expected):
    runs = [derive(of, "mu", paths=16_384, seed=seed) for seed in range(24)]
    missed = np.sqrt(np.mean([(run.slopes[of]["mu"] - expected) ** 2 for run in runs]))
    assert 0.6 < np.mean([run.standard_errors[of]["mu"] for run in runs]) / missed < 1.6


def test_the_step_narrows_to_the_scale_of_the_switch(derive):
    found = derive("exceeded", "mu", {"mu": 10_000, "strike": 10_002})
    assert found.slopes["exceeded"]["mu"] == pytest.approx(DENSITY / 2, rel=0.05)


def test_the_step_narrows_to_stay_clear_of_a_jump_close_by(derive):
    found = derive("with_bonus", "mu")
    assert found.slopes["with_bonus"]["mu"] == pytest.approx(DENSITY / 2, abs=0.05)


def test_there_is_no_derivative_at_a_jump(derive):
    found = derive("with_bonus", "mu", {"bonus_from": 1}, paths=16_384)
    assert math.isnan(found.slopes["with_bonus"]["mu"])
    assert "jumps" in found.methods["with_bonus"]["mu"]


def test_no_path_switching_is_not_a_derivative_of_zero(derive):
    found = derive("exceeded", "mu", {"strike": 100})
    assert math.isnan(found.slopes["exceeded"]["mu"])
    assert "no path switched" in found.methods["exceeded"]["mu"]


def test_at_the_end_of_a_range_the_difference_is_one_sided(derive):
    found = derive("struck", "chance", {"chance": 0})
    assert found.methods["struck"]["chance"] == "one-sided differences"
    assert abs(found.slopes["struck"]["chance"] - 1) < 3 * found.standard_errors["struck"]["chance"]


def test_a_spread_of_zero_grows_with_its_parameter(derive):
    assert derive("spread", "sigma", {"sigma": 0}).slopes["spread"]["sigma"] == pytest.approx(
        1, 0.01
    )


def test_given_scenarios_have_no_derivative_by_their_parameters(derive):
    x, y = np.random.default_rng(1).standard_normal((2, 1_000))
    found = derive("call", "mu strike x", {"strike": 0}, scenarios={"x": x, "y": y}, paths=1_000)
    assert math.isnan(found.slopes["call"]["mu"])
    assert "scenarios" in found.methods["call"]["mu"]
    assert found.slopes["call"]["x"] == -found.slopes["call"]["strike"] == np.mean(x > 0)


def test_each_element_of_a_vector_has_its_derivative(derive):
    found = derive("weighted", "weight mu", sampling="antithetic")
    np.testing.assert_allclose(found.slopes["weighted"]["weight"], np.arange(1, 11))
    assert found.slopes["weighted"]["mu"] == pytest.approx(55)


def test_a_node_on_a_cycle_is_moved_as_a_pin_would_move_it(derive):
    found = derive("loaded", "loading", sampling="antithetic")
    assert found.slopes["loaded"]["loading"] == pytest.approx(1)
    assert found.levels["loading"] == pytest.approx(2)


def test_second_derivatives_see_the_kink_that_paths_cross(model):
    case = model._case(None, {"paths": 65_536, "sampling": "sobol"})
    hessians, errors, methods = simulated_hessian(case, ("call", "certain"), ("mu", "sigma", "rho"))
    for a, b in product(["mu", "sigma"], repeat=2):
        assert abs(hessians["call"][a][b] - DENSITY / 2) <= 3.5 * errors["call"][a][b] < 0.02
        assert methods["call"][a][b] == "central differences"
    assert hessians["call"]["mu"]["rho"] == 0
    assert hessians["certain"]["mu"]["mu"] == pytest.approx(0, abs=1e-9)


def test_second_derivatives_by_a_vector_have_its_axes(model):
    case = model._case({"items": 2}, {"paths": 16, "sampling": "antithetic"})
    hessian = simulated_hessian(case, ("weighted",), ("weight", "mu"))[0]["weighted"]
    np.testing.assert_allclose(hessian["mu"]["weight"], [1, 2])
    np.testing.assert_allclose(hessian["weight"]["mu"], [1, 2])
    np.testing.assert_allclose(hessian["weight"]["weight"], np.zeros((2, 2)), atol=1e-8)


def test_paths_can_be_followed_past_a_quantile_and_a_count_that_do_not_move(build):
    model = build("""
        axes: {year: {from: 1, to: 3}}
        time: year
        inputs: {growth: 0.5}
        random:
          level: {distribution: "normal(growth * previous(level, 1), 1)", axes: [year]}
          count: poisson(2)
          other: uniform(0, 2)
        nodes: {total: "mean(count * (last(level) - quantile(other, 0.5)))"}
    """)
    found = jacobian(model._case(None, {"paths": 16_384}), ("total",), ("growth",))
    assert found.methods["total"]["growth"] == "pathwise"
    assert abs(found.slopes["total"]["growth"] - 1.5) < 3 * found.standard_errors["total"]["growth"]
    assert found.values["total"] == pytest.approx(2 * (0.5**3 - 1), abs=0.1)
