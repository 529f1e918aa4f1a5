"""The standard formula against the printed figures of the IVW Leben AG, and beyond them."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import solvgraph
from solvgraph.errors import CalculationError, InputError, SolvgraphWarning

AMOUNTS = {
    "asset_revaluation": 59_267,
    "liability_revaluation": 10_940,
    "expected_benefits": 375_842,
    "net_expected_benefits": 300_525,
    "future_bonuses": 39_444,
    "going_concern_reserve": 9_874,
    "guarantee_value": 1_976,
    "option_strike": 438_087,
    "option_value": 1_927,
    "risk_margin_capital": 10_215,
    "risk_margin": 7_139,
    "transitional": 18_952,
    "deferred_tax": 11_260,
    "own_funds": 67_573,
    "unexplained_surplus": 0,
    "total_assets": 552_682,
    "total_liabilities": 552_682,
    "market_gross": 79_787,
    "market_net": 36_938,
    "default_gross": 20_072,
    "default_net": 5_756,
    "life_gross": 16_556,
    "life_net": 4_750,
    "health_gross": 0,
    "non_life_gross": 0,
    "bscr": 93_115,
    "bscr_net": 40_346,
    "bonus_adjustment": 39_444,
    "premium_based_risk": 624,
    "operational_risk": 1_886,
    "loss_before_tax": 55_557,
    "tax_adjustment": 13_144,
    "scr": 42_413,
    "linear_mcr": 9_278,
    "mcr_cap": 19_086,
    "mcr": 10_603,
    "without_transitional.own_funds": 54_306,
    "without_transitional.tax_adjustment": 5_574,
    "without_transitional.scr": 49_983,
    "without_transitional.mcr": 12_496,
    "without_va.own_funds": 67_543,
    "without_va.tax_adjustment": 12_301,
    "without_va.scr": 49_674,
    "without_va.mcr": 12_418,
    "without_measures.scr": 57_780,
    "without_measures.mcr": 14_445,
    "partial_model.operational_risk": 971,
    "partial_model.tax_adjustment": 13_223,
    "partial_model.scr": 41_419,
    "equity.total": [15_824, 5_076],
    "proportional_allocation": [[63_818, 31_412], [16_055, 4_895], [13_243, 4_040], *[[0, 0]] * 2],
    "covariance_allocation": [[76_213, 36_222], [9_519, 2_308], [7_383, 1_816], *[[0, 0]] * 2],
}
PERCENTAGES = {
    "term_volatility": 11.4,
    "solvency_ratio": 159.3,
    "mcr_ratio": 637.3,
    "without_transitional.solvency_ratio": 108.6,
    "without_transitional.mcr_ratio": 434.6,
    "without_va.solvency_ratio": 136.0,
    "without_va.mcr_ratio": 543.9,
    "without_measures.solvency_ratio": 88.2,
    "without_measures.mcr_ratio": 353.0,
    "partial_model.solvency_ratio": 163.1,
    "equivalent_confidence": 84.5,
}
STRESSES = {
    "interest_stresses": 2,
    "market_stresses": 12,
    "default_stresses": 2,
    "life_stresses": 9,
    "health_stresses": 10,
    "non_life_stresses": 3,
}
NO_STRESS = dict.fromkeys(STRESSES, 0)
FALLING_RATES = {"interest_stresses": {"up": 0, "down": 30}}
BONDS_ONLY = {"market_stresses": [0, 0, 0, 0, 0, 40, 0, 0, 0, 0, 0, 0]}


@pytest.fixture(scope="module")
def model():
    return solvgraph.load("standard_formula")


@pytest.fixture(scope="module")
def run(model):
    """Always the same outputs, so that the model is compiled once."""
    outputs = [*AMOUNTS, *PERCENTAGES, "euler_allocation"]
    outputs += ["market_allocation.euler", "market_allocation.covariance"]
    return lambda *inputs: model.run(list(inputs), outputs=outputs)


def random_stresses(seed):
    random = np.random.default_rng(seed)
    stresses = {name: random.uniform(0, 9_000, (rows, 2)) for name, rows in STRESSES.items()}
    stresses["market_stresses"][-1] = 0  # A currency loses in one direction only.
    return stresses


@pytest.mark.parametrize("node", AMOUNTS)
def test_each_printed_amount_is_met_within_3(run, node):
    assert_allclose(run()[node], AMOUNTS[node], rtol=0, atol=3)


@pytest.mark.parametrize("node", PERCENTAGES)
def test_each_printed_ratio_is_met_within_a_tenth_of_a_point(run, node):
    assert 100 * run()[node] == pytest.approx(PERCENTAGES[node], abs=0.1)


@pytest.mark.parametrize("stresses", [{}, *map(random_stresses, range(5))])
def test_the_euler_allocation_adds_up_to_the_basic_scr(run, stresses):
    result = run(stresses)
    assert_allclose(result["euler_allocation"].sum(axis=0), [result["bscr"], result["bscr_net"]])


def test_an_euler_share_is_the_response_to_scaling_that_risk(run):
    stresses, step = random_stresses(0), 1e-6

    def bscr(factor):
        table = stresses["market_stresses"].copy()
        table[1] *= factor
        return run(stresses, {"market_stresses": table})["bscr"]

    equity_type_2 = run(stresses)["euler_allocation"][2, 0]
    assert equity_type_2 == pytest.approx((bscr(1 + step) - bscr(1 - step)) / (2 * step), rel=1e-6)


def test_covariance_shares_passed_down_agree_with_eulers_rule(run):
    result = run(random_stresses(1))
    assert_allclose(result["market_allocation.euler"], result["market_allocation.covariance"])


def test_a_company_without_charges_has_an_allocation_of_zeros(run):
    result = run(NO_STRESS, {"capital_add_on": 1})
    assert result["scr"] == 1
    assert not result["euler_allocation"].any()


def test_the_scenario_with_the_largest_net_charge_decides_the_gross_one_too(run):
    stresses = {"up": {"gross": 90, "net": 10}, "down": {"gross": 30, "net": 20}}
    result = run(NO_STRESS, BONDS_ONLY, {"interest_stresses": stresses})
    assert result["market_gross"] ** 2 == pytest.approx(30**2 + 40**2 + 2 * 0.5 * 30 * 40)


def test_between_equal_net_charges_the_larger_gross_one_decides(run):
    stresses = {"up": {"gross": 30, "net": 0}, "down": {"gross": 20, "net": 0}}
    result = run(NO_STRESS, BONDS_ONLY, {"interest_stresses": stresses})
    assert result["market_gross"] == pytest.approx(50)


def test_the_bonus_adjustment_is_the_absorbed_loss_while_bonuses_last(run):
    stresses = {"default_stresses": {"type_1": {"gross": 900, "net": 200}, "type_2": 0}}
    assert run(NO_STRESS, stresses)["bonus_adjustment"] == pytest.approx(700)


def test_intangible_assets_are_charged_at_80_percent_without_diversification(run):
    assert run({"intangibles": 1_000})["bscr"] - run()["bscr"] == pytest.approx(800)


def test_operational_risk_has_non_life_terms_and_a_cap(run):
    non_life = {"non_life_best_estimate": 10_000, "unit_linked_expenses": 40}
    assert run(non_life)["operational_risk"] - run()["operational_risk"] == pytest.approx(310)
    capped = run(NO_STRESS, BONDS_ONLY, non_life)
    assert capped["operational_risk"] == pytest.approx(0.3 * 40 + 10)


def test_premium_growth_above_20_percent_is_charged_twice(model):
    premiums = {"earned_premiums": [150, 110], "previous_earned_premiums": [100, 100]}
    result = model.run(premiums, outputs="premium_based_risk")
    assert result["premium_based_risk"] == pytest.approx(0.04 * (150 + 30) + 0.03 * 110)


def test_a_rich_company_gets_the_full_tax_relief_and_a_poor_one_none(run):
    rich, poor = run({"other_assets": 200_000}), run({"other_liabilities": 150_000})
    assert rich["tax_adjustment"] == pytest.approx(0.3 * rich["loss_before_tax"])
    assert poor["tax_adjustment"] == 0


def test_the_rules_of_2027_lower_the_risk_margin_and_one_correlation(model, run):
    outputs = ["risk_margin", "market_gross"]
    years, duration = np.arange(1_000), 11.68
    tapered = np.sum((1 - 1 / duration) ** years * np.maximum(0.96**years, 0.5))
    expected = run()["risk_margin"] * 4.75 / 6 * tapered / duration
    assert model.run({"rules": 2027}, outputs)["risk_margin"] == pytest.approx(expected, rel=1e-5)
    falling = model.run([{"rules": 2027}, FALLING_RATES, BONDS_ONLY], outputs)
    assert falling["market_gross"] ** 2 == pytest.approx(30**2 + 40**2 + 2 * 0.25 * 30 * 40)


def test_a_gross_module_given_alone_scales_its_net_charge_and_says_so(model, run):
    with pytest.warns(SolvgraphWarning, match="without its net charge"):
        result = model.run({"life_gross": 2 * run()["life_gross"]}, outputs="life_net")
    assert result["life_net"] == pytest.approx(2 * run()["life_net"])


def test_a_module_without_stresses_absorbs_no_loss(model):
    assert model.run({"health_gross": 588}, outputs="health_net")["health_net"] == 588


@pytest.mark.parametrize(
    "allocation", ["default_allocation.euler", "default_allocation.proportional"]
)
def test_a_module_given_directly_is_not_allocated_to_its_risks(model, allocation):
    with pytest.raises(CalculationError, match="given directly"):
        model.run(outputs=allocation, pins={"default_gross": 5_000, "default_net": 1_000})


@pytest.mark.parametrize(
    "matrix",
    [
        [[1, 0.9, 0.9], [0.9, 1, -0.9], [0.9, -0.9, 1]],
        [[1, 0.25, 0], [0, 1, 0], [0, 0, 1]],
        [[1, 0, 0], [0, 0.5, 0], [0, 0, 1]],
    ],
    ids=["indefinite", "asymmetric", "diagonal"],
)
def test_an_invalid_correlation_matrix_is_refused(model, matrix):
    with pytest.raises(InputError, match="non_life_correlation"):
        model.run({"non_life_correlation": matrix}, outputs="non_life_gross")


def test_benefits_that_outgrow_their_value_with_guarantee_are_refused(model):
    with pytest.raises(InputError, match="guarantee has a negative value"):
        model.run({"benefits_value": 520_000}, outputs="guarantee_value")


def test_an_unknown_label_is_refused_with_the_known_ones(model):
    with pytest.raises(InputError, match=r"unknown label 'type_3'.*type_1, type_2"):
        model.run({"default_stresses": {"type_1": 1, "type_3": 2}})
