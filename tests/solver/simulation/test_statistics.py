import math

import numpy as np
import pytest
from scipy import stats

from solvgraph import SolvgraphWarning
from solvgraph.solver.simulation import passes
from solvgraph.solver.simulation.draws import METHODS

FIGURES = """
    inputs: {mu: 1, sigma: 2, level: 0.95}
    random: {x: "normal(mu, sigma)", y: "normal(0, 1)"}
    nodes:
      average: mean(x * y + exp(x / 4))
      spread: sd(x)
      chance: probability(x > mu + sigma)
      value_at_risk: quantile(x, level)
      shortfall: tail_mean(x, level)
      ratio: mean(max(y, 0)) / probability(y > 0)
      matched: mean(max(x - mean(x), 0))
      above_mean: probability(x > mean(x))
      centred_quantile: quantile(x - mean(x), 0.6)
    outputs: [average, spread, chance, value_at_risk, shortfall, ratio, matched, above_mean,
              centred_quantile]
"""
Z = stats.norm.ppf(0.95)
EXPECTED = {
    "average": math.exp(1 / 4 + 1 / 8),
    "spread": 2,
    "chance": stats.norm.sf(1),
    "value_at_risk": 1 + 2 * Z,
    "shortfall": 1 + 2 * stats.norm.pdf(Z) / 0.05,
    "ratio": math.sqrt(2 / math.pi),
    "matched": 2 / math.sqrt(2 * math.pi),
    "above_mean": 0.5,
    "centred_quantile": 2 * stats.norm.ppf(0.6),
}


@pytest.fixture(scope="module")
def figures(build):
    return build(FIGURES)


@pytest.mark.parametrize("sampling", METHODS)
def test_standard_errors_match_the_misses_of_the_closed_forms(figures, sampling):
    runs = [figures.run(paths=16_384, seed=seed, sampling=sampling) for seed in range(40)]
    for name, expected in EXPECTED.items():
        missed = np.sqrt(np.mean([(run[name] - expected) ** 2 for run in runs]))
        claimed = np.sqrt(np.mean([run.standard_errors[name] ** 2 for run in runs]))
        # 40 runs know their own spread to 11%. An error that ignored the sampling method, or the
        # earlier statistics, would be out by a factor of 1.7 or more somewhere.
        assert 0.6 * missed <= claimed + 1e-12, name
        # Behind both a switch and an earlier statistic, the error is known to be overstated.
        assert claimed <= 1.6 * missed + 1e-12 or name == "above_mean", name


def test_the_error_of_a_plain_mean_is_the_spread_over_the_root_of_the_paths(figures):
    errors = [figures.run(outputs="x", paths=10_000, seed=s).standard_errors["x"] for s in range(9)]
    assert np.mean(errors) == pytest.approx(2 / 100, rel=0.1)


def test_better_sampling_shows_in_the_standard_error(figures):
    errors = {m: figures.run(paths=16_384, sampling=m).standard_errors["chance"] for m in METHODS}
    assert max(errors["latin_hypercube"], errors["sobol"]) < errors["plain"] / 4


@pytest.mark.parametrize("paths", [1_000, 1_001, 20_000])
@pytest.mark.parametrize("piloted", [False, True])
def test_statistics_of_given_scenarios_are_exact(figures, monkeypatch, paths, piloted):
    if piloted:
        monkeypatch.setattr(passes, "_KEPT_WITHOUT_PILOT", 0)
    x, y = np.random.default_rng(paths).standard_normal((2, paths))
    result = figures.run(scenarios={"x": x, "y": y})
    quantile = np.quantile(x, 0.95, method="inverted_cdf")
    assert result["value_at_risk"] == quantile
    assert result["shortfall"] == pytest.approx(quantile + np.maximum(x - quantile, 0).mean() * 20)
    assert result["spread"] == pytest.approx(x.std(), rel=1e-12)
    assert result["average"] == pytest.approx(np.mean(x * y + np.exp(x / 4)), rel=1e-12)
    assert result["above_mean"] == np.mean(x > x.mean())


def test_a_quantile_is_exact_where_many_paths_tie(figures, monkeypatch):
    monkeypatch.setattr(passes, "_KEPT_WITHOUT_PILOT", 0)
    x = np.random.default_rng(1).poisson(0.7, 20_000).astype(float)
    for level in (0.2, 0.5, 0.9, 0.99):
        result = figures.run({"level": level}, scenarios={"x": x})
        assert result["value_at_risk"] == np.quantile(x, level, method="inverted_cdf")


def test_a_misleading_pilot_only_costs_a_second_pass(figures, monkeypatch):
    expected = figures.run(paths=16_384)["value_at_risk"]
    monkeypatch.setattr(passes, "_KEPT_WITHOUT_PILOT", 0)
    wrong = passes.Bracket(np.array([50.0]), np.array([60.0]))
    monkeypatch.setattr(passes.quantiles, "bracket_from", lambda *_: wrong)
    assert figures.run(paths=16_384)["value_at_risk"] == expected


def test_a_large_mean_does_not_swallow_the_standard_deviation(figures):
    near, far = (figures.run({"mu": mu}, "spread", paths=16_384)["spread"] for mu in (0, 1e9))
    assert far == pytest.approx(near, rel=1e-6)


def test_a_constant_has_no_spread_and_no_error(figures):
    result = figures.run({"mu": 0.1, "sigma": 0}, paths=16_384)
    assert (result["spread"], result["value_at_risk"]) == (0, 0.1)
    assert result.standard_errors["spread"] == result.standard_errors["shortfall"] == 0


def test_a_quantile_with_few_paths_beyond_it_comes_with_a_warning(figures):
    with pytest.warns(SolvgraphWarning, match="value_at_risk.*at least 100,000"):
        figures.run({"level": 0.9999}, paths=16_384)


def test_statistics_keep_the_axes_of_their_arguments(build):
    model = build("""
        axes: {risk: [a, b], confidence: [0.1, 0.5, 0.9]}
        inputs: {top: {axes: [risk], default: [1, 10]}}
        random: {u: {distribution: "uniform(0, top)", axes: [risk]}}
        nodes: {q: "quantile(u, confidence)", s: sd(u), constant: mean(top)}
    """)
    result = model.run(paths=16_384, sampling="sobol")
    np.testing.assert_allclose(result["q"], np.outer([1, 10], [0.1, 0.5, 0.9]), rtol=0.01)
    np.testing.assert_allclose(result["s"], np.array([1, 10]) / math.sqrt(12), rtol=1e-3)
    np.testing.assert_array_equal(result["constant"], [1, 10])


def test_paths_run_through_recursions_cycles_and_gradients(build):
    model = build("""
        axes: {year: {from: 1, to: 4}}
        time: year
        inputs: {scale: 3}
        random: {shock: {distribution: "uniform(1, 3)", axes: [year]}}
        nodes:
          doubled: 2 * scale
          fund: previous(fund, 0) + shock * doubled - fee
          fee: 0.25 * fund
          final: last(fund)
          slope: gradient(final, scale)
    """)
    result = model.run(outputs=["fund", "slope"], paths=1_000, sampling="antithetic")
    expected = 12 * np.cumsum(0.8 ** np.arange(1, 5))
    np.testing.assert_allclose(result["fund"], expected, rtol=1e-9)
    assert result["slope"] == pytest.approx(expected[-1] / 3)
    assert [set(cycle.nodes) for cycle in result.cycles] == [{"fund", "fee"}]


def test_a_formula_can_ask_for_the_error_of_a_mean(build):
    model = build("""
        random: {x: "normal(1, 2)"}
        nodes: {error: standard_error(x), spread: sd(x)}
    """)
    result = model.run(outputs=["error", "spread"], paths=10_000)
    assert result["error"] == pytest.approx(result["spread"] / 100, rel=1e-12)
    assert result["error"] == pytest.approx(0.02, rel=0.03)
