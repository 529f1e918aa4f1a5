import math
from pathlib import Path

import numpy as np
import pytest
from published import published
from scipy import integrate, stats

import solvgraph

EXAMPLES = Path(__file__).parents[2] / "examples" / "dfa"
YEARS = slice(0, 15, 2)
"""The tables print every other year."""
FEW = {"paths": 65_536, "sampling": "sobol"}

pytestmark = pytest.mark.filterwarnings("ignore:In some years no path is ruined")


@pytest.fixture(scope="module")
def dfa():
    return solvgraph.load("dfa")


@pytest.mark.parametrize("table", range(4, 12))
def test_the_printed_tables_are_met_within_simulation_noise(dfa, table):
    mean, sd, ruin_percent, tail_value, deficit = map(
        np.array, published("dfa_tables")[table].values()
    )
    result = dfa.run(EXAMPLES / f"table_{table}.yaml", paths=500_000)

    def missed(name, row):
        return np.abs(result[name][YEARS] / row - 1)

    np.testing.assert_allclose(result["mean_equity"][YEARS], mean, atol=0.25)
    np.testing.assert_allclose(result["sd_equity"][YEARS], sd, atol=0.5)
    assert (missed("ruin_probability", ruin_percent / 100) <= [0.15] + [0.10] * 7).all()
    assert (missed("tail_value_at_risk", tail_value) <= 0.25).all()
    assert (missed("policyholder_deficit", deficit) <= [0.30] + [0.18] * 7).all()


def test_the_efficient_portfolios_are_those_of_the_corrected_table_3(dfa):
    result = dfa.run(outputs=["frontier_weights", "frontier_volatility"])
    weights = [
        [0.002, 0.006, 0.029, 0.350],
        [0.000, 0.077, 0.674, 0.650],
        [0.806, 0.023, 0.000, 0.000],
        [0.192, 0.895, 0.298, 0.000],
    ]
    np.testing.assert_allclose(result["frontier_weights"], weights, atol=0.004)
    volatilities = [0.00639, 0.00982, 0.02453, 0.08368]
    np.testing.assert_allclose(result["frontier_volatility"], volatilities, atol=0.00015)


@pytest.mark.parametrize(
    ("inputs", "mean", "volatility"),
    [
        ({"investment": "efficient", "portfolio_return": 0.07}, 0.07, 0.02453),
        ({"investment": "allocated"}, 0.07644, 0.08368),
    ],
)
def test_the_portfolio_can_come_from_the_asset_classes(dfa, inputs, mean, volatility):
    result = dfa.run(inputs, ["held_return", "held_volatility"])
    assert result["held_return"] == pytest.approx(mean, abs=5e-6)
    assert result["held_volatility"] == pytest.approx(volatility, abs=0.00015)


def test_the_classical_ruin_probability_solves_the_renewal_equation(dfa):
    def survival(equity):
        inputs = {"equity": equity, "mean_claim_size": 5, "claim_intensity": 17}
        return 1 - dfa.run(inputs, "classical_ruin_probability")["classical_ruin_probability"]

    # P φ'(u) = λ φ(u) − λ E[φ(u − X); X < u], and φ(0) = 1 − λ E(X) / P.
    after_a_claim, _ = integrate.quad(lambda x: survival(20 - x) * math.exp(-x / 5) / 5, 0, 20)
    slope = (survival(20.001) - survival(19.999)) / 0.002
    assert 100 * slope == pytest.approx(17 * (survival(20) - after_a_claim), rel=1e-6)
    assert survival(1e-9) == pytest.approx(0.15)


def test_classical_ruin_is_certain_without_a_loading(dfa):
    name = "classical_ruin_probability"
    assert dfa.run({"premium": 85}, name)[name] == 1


def test_equity_is_negative_in_the_year_of_ruin_and_zero_ever_after(dfa):
    certain = {
        "claims_sd": 0,
        "operational_sd": 0,
        "portfolio_volatility": 0,
        "portfolio_return": 0,
    }
    result = dfa.run({**certain, "claims_mean": 102}, **FEW)
    np.testing.assert_allclose(result["mean_equity"], [12, 4, -4] + [0] * 12)
    np.testing.assert_array_equal(result["ruin_probability"], [0, 0] + [1] * 13)
    assert result["policyholder_deficit"][-1] == pytest.approx(4 * math.exp(-3 * 0.0446))


def test_too_few_ruined_paths_for_the_tail_value_bring_a_warning(dfa):
    with pytest.warns(solvgraph.SolvgraphWarning, match="no path is ruined"):
        dfa.run({"equity": 5_000}, **FEW)


def test_the_sensitivity_of_first_year_ruin_is_the_density_of_the_claims(dfa):
    inputs = {"horizon": 1, "equity": 5, "operational_sd": 0, "portfolio_volatility": 0}
    with pytest.warns(solvgraph.SolvgraphWarning, match="central differences"):
        slope = dfa.gradient(
            "final_ruin_probability", wrt=["equity", "line_correlation"], inputs=inputs, **FEW
        )
    claims = stats.lognorm(math.sqrt(math.log(1.01)), scale=85 / math.sqrt(1.01))
    growth = math.exp(0.05)
    assert slope["equity"] == pytest.approx(-growth * claims.pdf(105 * growth - 6), rel=0.1)
    assert slope["line_correlation"] == 0


def test_reinsurance_pays_the_expected_layer_unless_the_reinsurer_defaults(dfa):
    inputs = [EXAMPLES / "reinsurance.yaml", {"horizon": 2, "reinsurer_default_probability": 0.2}]
    result = dfa.run(inputs, ["recoveries", "net_claims", "net_premium"], paths=200_000)
    sizes = stats.pareto(2.5, scale=2), stats.pareto(1.8, scale=3)
    layers = integrate.quad(sizes[0].sf, 4, 54)[0], integrate.quad(sizes[1].sf, 6, 106)[0]
    recovered = 0.8 * np.array([0.3, 0.6]) * layers
    net = 52 + 29 + 0.3 * sizes[0].mean() + 0.6 * sizes[1].mean() - recovered.sum()
    errors = result.standard_errors
    assert (np.abs(result["recoveries"] - recovered[:, None]) < 3.5 * errors["recoveries"]).all()
    assert (np.abs(result["net_claims"] - net) < 3.5 * errors["net_claims"]).all()
    assert result["net_premium"] == pytest.approx(98.2)


def test_large_claims_are_never_dropped_for_lack_of_room(dfa):
    inputs = {"horizon": 1, "large_claims": True, "most_large_claims": 2}
    with pytest.raises(solvgraph.CalculationError, match="raise most_large_claims"):
        dfa.run(inputs, "occurred_claim", paths=1_000)


def test_fading_correlations_reach_beyond_15_years(dfa):
    inputs = [EXAMPLES / "table_11.yaml", {"horizon": 16, "correlation_pattern": "fading"}]
    result = dfa.run(inputs, ["sd_equity", "year_correlation"], **FEW)
    np.testing.assert_allclose(result["year_correlation"][0], 0.6 ** np.arange(16))
    assert 30 < result["sd_equity"][14] < 40


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ([EXAMPLES / "table_10.yaml", {"horizon": 16}], "not positive semi-definite"),
        ([EXAMPLES / "table_11.yaml", {"horizon": 16}], "not positive semi-definite"),
        ({"equity": 0}, "never trades"),
        ({"tax_rate": 0.6}, "cannot exceed"),
        ({"claims_mean": 0}, "lognormal needs mean > 0"),
        ({"investment": "efficient", "portfolio_return": 0.09}, "best asset_return"),
        ({"investment": "allocated", "asset_weights": [0.5, 0.6, 0, 0]}, "add up to 100%"),
    ],
)
def test_impossible_inputs_are_refused(dfa, inputs, message):
    with pytest.raises(solvgraph.InputError, match=message):
        dfa.run(inputs)


def test_figures_of_a_part_that_is_off_are_named_as_not_in_use(dfa):
    inputs = {"large_claim_frequency": 2, "cover": 30, "safe_return": 0.02, "tax_rate": 0.3}
    unused = dfa.run(inputs, paths=512).unused
    assert unused.keys() == inputs.keys() - {"tax_rate"}
    assert "large_claims" in unused["large_claim_frequency"]
    assert "large_claims" in unused["cover"]
    assert "switch_portfolio" in unused["safe_return"]
