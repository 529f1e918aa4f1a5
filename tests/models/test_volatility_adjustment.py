"""The VA against calculations by hand. The talk that it follows prints no figures."""

import numpy as np
import pytest
from scipy.optimize import brentq

import solvgraph
from solvgraph.errors import InputError, SolvgraphWarning

BP = 1e-4
OUTPUTS = ["volatility_adjustment", "rounded_adjustment", "class_correction", "spread"]
# With one class in each segment, a segment's average is that class's own rate.
TWO_BONDS = {
    "market_values": [32, 0, 53, 0, 0],
    "other_assets": 15,
    "spreads": [80 * BP, 0, 150 * BP, 0, 0],
    "long_term_spreads": [50 * BP, 0, 100 * BP, 0, 0],
    "default_spreads": 0,
    "downgrade_spreads": 0,
    "is_eea_government": [1, 1, 0, 0, 0],
}
SPREAD = 0.32 * 80 + 0.53 * 150
CORRECTED = SPREAD - 0.32 * 0.30 * 50 - 0.53 * 0.35 * 100
CORRECTED_2027 = (32 * (80 - 0.3 * 50 - 0.2 * 30) + 53 * (150 - 0.5 * 100 - 0.4 * 50)) / 85


@pytest.fixture(scope="module")
def in_bp():
    model = solvgraph.load("volatility_adjustment")

    def run(**changes):
        result = model.run(TWO_BONDS | changes, outputs=OUTPUTS)
        return {name: result[name] / BP for name in OUTPUTS}

    return run


def test_the_va_is_65_percent_of_the_spread_above_the_floors(in_bp):
    result = in_bp()
    assert result["spread"] == pytest.approx(SPREAD)
    assert result["volatility_adjustment"] == pytest.approx(0.65 * CORRECTED)
    assert result["rounded_adjustment"] == pytest.approx(53)


def test_default_and_downgrade_count_where_they_exceed_the_floor(in_bp):
    result = in_bp(default_spreads=12 * BP, downgrade_spreads=8 * BP)
    assert result["class_correction"][[0, 2]] == pytest.approx([20, 35])


def test_a_government_outside_the_eea_has_the_floor_of_other_bonds(in_bp):
    assert in_bp(is_eea_government=0)["class_correction"][0] == pytest.approx(0.35 * 50)


def test_a_negative_spread_counts_as_none_and_the_va_can_be_negative(in_bp):
    result = in_bp(spreads=-10 * BP)
    assert result["volatility_adjustment"] == pytest.approx(0.65 * (CORRECTED - SPREAD))


def test_a_portfolio_needs_no_government_bonds(in_bp):
    result = in_bp(market_values=[0, 0, 85, 0, 0])
    assert result["volatility_adjustment"] == pytest.approx(0.65 * 0.85 * (150 - 35))


@pytest.mark.parametrize(("country", "excess"), [(84, 0), (150, 0), (200, 200 - 2 * CORRECTED)])
def test_a_country_adds_what_exceeds_twice_the_currency_spread(in_bp, country, excess):
    result = in_bp(country_spread=country * BP)
    assert result["volatility_adjustment"] == pytest.approx(0.65 * (CORRECTED + excess))


def test_a_country_spread_below_the_threshold_adds_nothing(in_bp):
    calm = in_bp(spreads=40 * BP)["volatility_adjustment"]
    assert in_bp(spreads=40 * BP, country_spread=84 * BP)["volatility_adjustment"] == calm


@pytest.mark.parametrize("seed", range(5))
def test_the_average_spread_is_the_difference_of_two_internal_rates(in_bp, seed):
    random = np.random.default_rng(seed)
    values, durations = random.uniform(1, 20, (2, 5))
    risk_free, spreads = random.uniform(0, 0.04, (2, 5))

    def internal_rate(rates, part):
        due = (values * (1 + rates) ** durations)[part]
        return brentq(lambda r: due @ (1 + r) ** -durations[part] - values[part].sum(), -0.1, 0.2)

    expected = sum(
        values[part].sum()
        * (internal_rate(risk_free + spreads, part) - internal_rate(risk_free, part))
        for part in (slice(0, 2), slice(2, 5))
    ) / (values.sum() + 15)
    result = in_bp(
        market_values=values, durations=durations, risk_free_rates=risk_free, spreads=spreads
    )
    assert result["spread"] == pytest.approx(expected / BP)


@pytest.mark.parametrize(
    ("spread", "government", "other"),
    [(-10, 0, 0), (60, 18, 30), (150, 40, 70), (250, 57.5, 105), (900, 65, 125)],
)
def test_from_2027_the_risk_correction_has_three_tiers_and_a_cap(in_bp, spread, government, other):
    result = in_bp(rules=2027, spreads=spread * BP, long_term_spreads=100 * BP)
    assert result["class_correction"][[0, 2]] == pytest.approx([government, other])


@pytest.mark.parametrize(("sensitivity", "ratio"), [(0, 0), (0.6, 0.6), (1.4, 1)])
def test_from_2027_the_va_is_85_percent_times_the_sensitivity_ratio(in_bp, sensitivity, ratio):
    result = in_bp(rules=2027, spread_sensitivity=sensitivity)
    assert result["volatility_adjustment"] == pytest.approx(0.85 * ratio * CORRECTED_2027)


def test_a_best_estimate_that_rises_with_spreads_has_a_sensitivity_ratio_of_one(in_bp):
    with pytest.warns(SolvgraphWarning, match="negative spread_sensitivity"):
        result = in_bp(rules=2027, spread_sensitivity=-0.2)
    assert result["volatility_adjustment"] == pytest.approx(0.85 * CORRECTED_2027)


@pytest.mark.parametrize(("rules", "percent"), [(2016, 65), (2027, 85)])
def test_half_a_basis_point_is_rounded_away_from_zero(rules, percent):
    model = solvgraph.load("volatility_adjustment")
    for spread in range(-50, 300, 20):
        pins = {"risk_corrected_spread": f"{spread} bp", "country_excess": 0}
        result = model.run({"rules": rules}, "rounded_adjustment", pins=pins)
        expected = np.sign(spread) * ((percent * abs(spread) + 50) // 100)
        assert result["rounded_adjustment"] / BP == pytest.approx(expected)


def test_from_2027_the_country_add_on_phases_in(in_bp):
    activation = (100 * 0.85 - 60) / 30
    excess = activation * (100 - 1.3 * CORRECTED_2027)
    result = in_bp(rules=2027, country_spread=100 * BP)
    assert result["volatility_adjustment"] == pytest.approx(0.85 * (CORRECTED_2027 + excess))


@pytest.mark.parametrize(
    ("changes", "message"),
    [({"market_values": 0}, "at least one class"), ({"is_eea_government": 0.5}, "must be 0 or 1")],
)
def test_a_meaningless_portfolio_is_refused(in_bp, changes, message):
    with pytest.raises(InputError, match=message):
        in_bp(**changes)
