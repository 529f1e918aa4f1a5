"""Tiers, currency risk and the risk margin against calculations by hand from the Regulation."""

from importlib.resources import files

import numpy as np
import pytest
from numpy.testing import assert_allclose

import solvgraph
from solvgraph.errors import InputError, SolvgraphWarning

VARIANTS = ["without_transitional", "without_va", "without_measures"]
COVER = ["eligible_own_funds", "eligible_own_funds_mcr", "solvency_ratio", "mcr_ratio"]


@pytest.fixture(scope="module")
def model():
    return solvgraph.load("standard_formula")


@pytest.fixture(scope="module")
def limit():
    """The eligible amounts by tier, against an SCR of 1,000 and an MCR of 400."""
    tiers = solvgraph.load(str(files("solvgraph") / "models" / "standard_formula" / "tiers.yaml"))

    def run(available):
        inputs = {"available": available, "available_mcr": available, "scr": 1_000, "mcr": 400}
        result = tiers.run(inputs, ["eligible", "eligible_mcr"])
        return result["eligible"], result["eligible_mcr"]

    return run


@pytest.mark.parametrize(
    ("available", "for_scr", "for_mcr"),
    [
        ([900, 100, 50, 20], [900, 100, 50, 20], [900, 100, 50, 0]),
        ([800, 260, 0, 0], [800, 200, 60, 0], [800, 200, 60, 0]),
        ([900, 0, 0, 300], [900, 0, 0, 150], [900, 0, 0, 0]),
        ([900, 0, 420, 140], [900, 0, 420, 80], [900, 0, 80, 0]),
        ([900, 0, 700, 140], [900, 0, 500, 0], [900, 0, 80, 0]),
        ([-100, 50, 0, 0], [-100, 0, 50, 0], [-100, 0, 50, 0]),
    ],
    ids=["none", "restricted", "tier 3", "tier 2 first", "tier 2", "deficit"],
)
def test_each_limit_of_article_82_binds(limit, available, for_scr, for_mcr):
    assert_allclose(limit(available), [for_scr, for_mcr], atol=1e-9)


def test_eligible_amounts_keep_every_limit_and_never_fall_with_more_funds(limit):
    random = np.random.default_rng(82)
    for available in random.uniform(0, 700, (30, 4)):
        eligible, for_mcr = limit(available)
        assert eligible[1] <= 0.2 * eligible[:2].sum() + 1e-9
        assert eligible[3] <= 150
        assert eligible[2:].sum() <= 500 + 1e-9
        assert for_mcr[2] <= 80
        assert eligible.sum() <= available.sum() + 1e-9
        assert limit(available + random.uniform(0, 50, 4))[0].sum() >= eligible.sum()


def test_each_item_of_own_funds_goes_to_its_tier(model):
    items = {
        "foreseeable_dividends": 30,
        "restricted_tier_1": 100,
        "subordinated_tier_2": 60,
        "subordinated_tier_3": 15,
        "ancillary_tier_2": 200,
        "ancillary_tier_3": 5,
    }
    pins = {"own_funds": 1_000, "deferred_tax": -170, "scr": 1_000, "mcr": 400}
    result = model.run(items, ["available", "ineligible_own_funds", *COVER], pins=pins)
    assert_allclose(result["available"], [800, 100, 260, 190])
    assert result["ineligible_own_funds"] == pytest.approx(40)
    assert_allclose([result[name] for name in COVER], [1_310, 960, 1.31, 2.4])


def test_a_net_tax_asset_covers_15_percent_of_the_scr_and_none_of_the_mcr(model):
    outputs = ["own_funds", "deferred_tax", "scr", *COVER]
    result = model.run({"other_liabilities": 160_000}, outputs)
    assert -result["deferred_tax"] > 0.15 * result["scr"]
    tier_1 = result["own_funds"] + result["deferred_tax"]
    assert result["eligible_own_funds"] == pytest.approx(tier_1 + 0.15 * result["scr"])
    assert result["eligible_own_funds_mcr"] == pytest.approx(tier_1)


def test_each_variant_limits_tier_2_by_its_own_scr(model):
    outputs = [f"{v}.{n}" for v in VARIANTS for n in ("own_funds", "scr", "solvency_ratio")]
    result = model.run({"subordinated_tier_2": 40_000}, outputs)
    for variant in VARIANTS:
        expected = result[f"{variant}.own_funds"] / result[f"{variant}.scr"] + 0.5
        assert result[f"{variant}.solvency_ratio"] == pytest.approx(expected)


def test_subordinated_liabilities_outside_the_balance_sheet_are_refused(model):
    with pytest.raises(InputError, match="exceed other_liabilities"):
        model.run({"other_liabilities": 500, "subordinated_tier_2": 600}, "solvency_ratio")


def test_each_currency_is_charged_for_its_own_decisive_scenario(model, tmp_path):
    table = tmp_path / "currencies.csv"
    table.write_text(
        "currency,currency_up_gross,currency_up_net,currency_down_gross,currency_down_net\n"
        "USD,0,0,700,300\nCHF,400,100,0,0\nJPY,90,10,50,20\n"
    )
    charges = model.run(table, "market.charges")["market.charges"]
    assert_allclose(charges[-1], [700 + 400 + 50, 300 + 100 + 20])


def test_long_and_short_currencies_in_the_market_stresses_add_up(model):
    stresses = np.zeros((12, 2))
    stresses[-2:] = [[400, 100], [700, 300]]
    with pytest.warns(SolvgraphWarning, match="losses of different currencies"):
        result = model.run({"market_stresses": stresses}, "currency.charge")
    assert_allclose(result["currency.charge"], [1_100, 400])


def test_currencies_given_in_both_places_are_warned_of(model):
    inputs = {"market_stresses": [0] * 11 + [5], "currency_up_gross": 7, "currency_up_net": 7}
    with pytest.warns(SolvgraphWarning, match="in one place only"):
        assert_allclose(model.run(inputs, "currency.charge")["currency.charge"], 12)


@pytest.mark.parametrize(("bonuses", "charge"), [(0, 900), (250, 650), (5_000, 200)])
def test_the_risk_margin_credits_no_more_bonuses_than_there_are(model, bonuses, charge):
    modules = {"life_gross": 900, "life_net": 200, "default_gross": 0, "default_net": 0}
    inputs = modules | {"future_bonuses": bonuses, "net_duration": 10, "risk_margin_discount": 1}
    result = model.run(inputs, "risk_margin", pins={"operational_risk": 40})
    assert result["risk_margin"] == pytest.approx(0.06 * 10 * (charge + 40))
