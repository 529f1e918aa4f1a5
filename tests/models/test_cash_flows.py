"""The projection against the ten years that the paper prints, and feeding the standard formula."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import solvgraph
from solvgraph.errors import InputError

# Figures 5 to 10. The surplus is that of the years 1 and 10, for risk, other and investment.
ONE_YEAR_FACTORS = [99.48, 99.21, 98.71, 98.14, 97.59, 97.28, 97.01, 96.78, 96.56, 96.43]
MID_YEAR = [99.74, 99.09, 98.06, 96.52, 94.46, 92.04, 89.41, 86.64, 83.75, 80.82]
WITH_GUARANTEE = [99.76, 99.16, 98.19, 96.69, 94.68, 92.30, 89.71, 86.96, 84.11, 81.20]
NET = [22_635, 18_737, -11_932, 21_907, 21_321, 19_949, 19_613, 19_800, 18_418, 18_317]
SURPLUS = {
    "to_going_concern": [[18, 20, 750], [11, 12, 501]],
    "to_policyholders": [[1_047, 1_006, 826], [635, 574, 1_030]],
    "to_shareholders": [[116, 1_006, 1_424], [71, 574, 952]],
}
YEARS = np.arange(1.0, 101)


@pytest.fixture(scope="module")
def on_the_papers_curve():
    model = solvgraph.load("cash_flows")
    factors = np.pad(np.array(ONE_YEAR_FACTORS) / 100, (0, 140), mode="edge")
    pins = {"spot_with_va": factors.cumprod() ** (-1 / np.arange(1, 151)) - 1}
    outputs = [
        *SURPLUS,
        *("mid_year_discount", "guarantee_discount", "net_cash_flow"),
        *("surplus_fund", "surplus_values", "net_duration"),
    ]
    return lambda inputs=None: model.run(inputs, outputs, pins=pins)


def test_the_mid_year_discount_factors_are_the_printed_ones(on_the_papers_curve):
    result = on_the_papers_curve()
    assert_allclose(100 * result["mid_year_discount"][:10], MID_YEAR, rtol=0, atol=0.02)


def test_the_guarantee_raises_them_as_printed(on_the_papers_curve):
    # The two printed columns are each rounded to 0.005, and their difference is free of the
    # rounding of the one-year factors, which both share.
    result = on_the_papers_curve()
    rise = 100 * (result["guarantee_discount"] - result["mid_year_discount"])[:10]
    assert_allclose(rise, np.subtract(WITH_GUARANTEE, MID_YEAR), rtol=0, atol=0.01)


def test_the_net_cash_flows_and_the_surplus_fund_are_the_printed_ones(on_the_papers_curve):
    result = on_the_papers_curve()
    assert_allclose(result["net_cash_flow"][:10], NET, rtol=0, atol=2)
    assert result["surplus_fund"] == pytest.approx(22_802, abs=3)


@pytest.mark.parametrize("recipient", SURPLUS)
def test_the_surplus_is_split_as_printed(on_the_papers_curve, recipient):
    assert_allclose(on_the_papers_curve()[recipient][[0, 9]], SURPLUS[recipient], rtol=0, atol=1.1)


def test_the_shareholders_bear_a_loss_alone(on_the_papers_curve):
    losses = {"risk_result": -5, "other_result": -7, "investment_income": 90}
    result = on_the_papers_curve(losses | {"technical_interest": 100})
    assert_allclose(result["to_shareholders"][0], [-5, -7, -10])
    assert not result["to_going_concern"].any()
    assert not result["to_policyholders"].any()


@pytest.mark.parametrize("seed", range(5))
def test_the_split_loses_none_of_the_surplus(on_the_papers_curve, seed):
    risk, other, income, interest = np.random.default_rng(seed).uniform(-500, 2_000, (4, 30))
    results = {"risk_result": risk, "other_result": other, "investment_income": income}
    result = on_the_papers_curve(results | {"technical_interest": interest})
    expected = np.array([risk, other, income - interest]) @ result["mid_year_discount"]
    assert_allclose(result["surplus_values"][:3].sum(axis=1), expected)


def test_a_release_beyond_the_projection_is_refused(on_the_papers_curve):
    with pytest.raises(InputError, match="within the projection"):
        on_the_papers_curve({"release_years": 40})


def test_years_with_a_gap_are_refused():
    with pytest.raises(InputError, match="no gap"):
        solvgraph.load("cash_flows").run(
            {"years": [1, 2, 4]}, "mid_year_discount", pins={"spot_with_va": 0.02}
        )


@pytest.fixture(scope="module")
def insurer():
    return solvgraph.load("standard_formula_cash_flows")


@pytest.fixture(scope="module")
def century():
    """A projection of 100 years, on a curve whose two alphas are above their lower bound."""
    first_year = {
        "benefits": 26_000,
        "premiums": 7_000,
        "ceded": 3_000,
        "unit_linked_result": 0,
        "risk_result": 800,
        "other_result": 1_200,
        "investment_income": 11_000,
        "technical_interest": 8_000,
        "bonus_reserve_payments": 900,
    }
    return {
        "years": YEARS,
        **{name: amount * 0.97 ** (YEARS - 1) for name, amount in first_year.items()},
        "bond_cash_flows": 30_000.0 * (YEARS <= 15),
        "rates": np.linspace(0.005, 0.016, 8),
        "ufr": 0.033,
        "volatility_adjustment": 0.002,
    }


@pytest.fixture(scope="module")
def run(insurer, century):
    outputs = ["own_funds", "alpha", "alpha_with_va", "expected_benefits", "interest_stresses"]
    outputs += ["spot", "spot_with_va", "spot_down", "spot_down_with_va"]
    return lambda changes=(): insurer.run(century | dict(changes), outputs)


def mid_year_value(cash_flows, spot):
    discount = (1 + spot[:100]) ** -YEARS
    return cash_flows @ np.sqrt(discount * np.append(1, discount[:-1]))


def test_a_projection_of_100_years_feeds_the_balance_sheet_and_the_rate_stress(run, century):
    result, gross = run(), century["benefits"] - century["premiums"]
    expected = mid_year_value(gross, result["spot_with_va"])
    assert result["expected_benefits"] == pytest.approx(expected)

    def net_assets(spot):
        bonds = century["bond_cash_flows"] @ (1.005 + result[spot][:100]) ** -YEARS
        return bonds - mid_year_value(gross - century["ceded"], result[f"{spot}_with_va"])

    loss = net_assets("spot") - net_assets("spot_down")
    assert loss > 0
    assert_allclose(result["interest_stresses"], [[0, 0], [loss, 0.484 * loss]])


@pytest.mark.slow
def test_one_gradient_through_both_alphas_agrees_with_finite_differences(insurer, run, century):
    assert min(run()["alpha"], run()["alpha_with_va"]) > 0.06
    names, step = ["rates", "ufr", "volatility_adjustment"], 1e-6
    gradient = insurer.gradient("own_funds", wrt=names, inputs=century)

    def slope(name, move):
        up, down = (run({name: century[name] + sign * move})["own_funds"] for sign in (1, -1))
        return (up - down) / (2 * step)

    by_rate = [slope("rates", move) for move in step * np.eye(8)]
    assert_allclose(gradient["rates"], by_rate, rtol=1e-6, atol=0.01)
    for name in names[1:]:
        assert gradient[name] == pytest.approx(slope(name, step), rel=1e-6)


@pytest.fixture(scope="module")
def margin(insurer, century):
    outputs = ["risk_margin", "risk_margin_capital", "operational_risk", "spot"]
    return lambda **changes: insurer.run(century | changes, outputs)


@pytest.mark.filterwarnings("ignore:No rate beyond")
@pytest.mark.parametrize("rules", [2016, 2027])
def test_the_risk_margin_does_not_move_with_the_va(margin, rules):
    without, with_va = (margin(rules=rules, volatility_adjustment=va) for va in (0, 0.006))
    assert with_va["operational_risk"] < without["operational_risk"]
    assert with_va["risk_margin"] == pytest.approx(without["risk_margin"], rel=1e-12)


def test_the_risk_margin_runs_off_with_the_cash_flows_on_the_basic_curve(margin, century):
    result = margin(volatility_adjustment=0.006)
    net, spot = century["benefits"] - century["premiums"] - century["ceded"], result["spot"]
    duration = mid_year_value(YEARS * net, spot) / mid_year_value(net, spot)
    expected = 0.06 * result["risk_margin_capital"] * duration / (1 + spot[0])
    assert result["risk_margin"] == pytest.approx(expected)


def test_without_future_bonuses_the_risk_margin_rests_on_the_gross_charge(margin):
    modules = {"life_gross": 9_000, "life_net": 2_000, "default_gross": 0, "default_net": 0}
    result = margin(future_bonuses=0, volatility_adjustment=0, **modules)
    assert result["risk_margin_capital"] == pytest.approx(9_000 + result["operational_risk"])


def test_pinned_terms_stand_in_where_premiums_outweigh_benefits(insurer, century):
    young = century | {"premiums": century["benefits"] * 1.5 * (YEARS <= 30)}
    young["guarantee_value"] = 100
    pins = {"option_term": 20, "net_duration": 25}
    result = insurer.run(young, ["risk_margin", "risk_margin_capital", "spot"], pins=pins)
    expected = 0.06 * 25 * result["risk_margin_capital"] / (1 + result["spot"][0])
    assert result["risk_margin"] == pytest.approx(expected)
