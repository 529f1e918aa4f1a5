"""The chain from positions to the solvency ratio, on the made-up insurer."""

import numpy as np
import pytest

import solvgraph

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

NAMES = [
    *(
        "scr",
        "own_funds",
        "solvency_ratio",
        "total_assets",
        "total_liabilities",
        "bscr",
        "bscr_net",
    ),
    *("market_gross", "market_net", "default_gross", "default_net", "bonus_adjustment"),
    *("equity_value", "equity_risk", "turnover", "class_values", "scr_by_class", "risk_margin"),
    *("risk_margin_capital", "spot", "liability_cash_flows", "best_estimate", "spot_with_va"),
]


@pytest.fixture(scope="module")
def run():
    model = solvgraph.load("standard_formula_holdings")
    return lambda *inputs: model.run([{"volatility_adjustment": 0.003}, *inputs], NAMES)


def swap(amount, bought="private_equity", sold="government_short"):
    return {f"trades[{bought}]": amount, f"trades[{sold}]": -amount}


def test_the_balance_sheet_balances_and_the_example_is_solvent(run):
    found = run()
    assert found["total_assets"] == pytest.approx(found["total_liabilities"])
    assert 1.5 < found["solvency_ratio"] < 4


def test_the_risk_margin_leaves_out_the_default_of_cash_derivatives_and_mortgages(run):
    assert run()["risk_margin"] == pytest.approx(97_953, abs=0.5)


def test_more_equities_raise_the_scr_and_only_their_costs_lower_the_own_funds(run):
    before, after = run(), run(swap(150_000) | {"trading_cost_rates": 0.002})
    free = run(swap(150_000))
    assert after["equity_value"] - before["equity_value"] == pytest.approx(150_000)
    assert after["turnover"] == 300_000
    assert after["scr"] > 1.05 * before["scr"]
    assert free["own_funds"] - after["own_funds"] == pytest.approx(0.002 * 300_000 * (1 - 0.3))


def test_bonuses_absorb_their_share_of_each_loss(run):
    found = run({"absorbed_shares": 0.4})
    assert found["market_net"] == pytest.approx(0.6 * found["market_gross"])
    assert found["default_net"] == pytest.approx(0.6 * found["default_gross"])
    assert found["bonus_adjustment"] == pytest.approx(found["bscr"] - found["bscr_net"])


def test_bonuses_absorb_no_more_than_there_are(run):
    found = run({"absorbed_shares": 1, "future_bonuses": 50_000})
    assert found["bonus_adjustment"] == 50_000
    assert found["market_net"] > 0


def test_the_share_of_a_class_is_a_finite_difference_of_the_scr(run):
    found = run()
    for at in range(0, len(found["class_values"]), 6):
        step = 1e-5 * found["class_values"] * (np.arange(len(found["class_values"])) == at)
        slope = (run({"trades": step})["scr"] - run({"trades": -step})["scr"]) / 2e-5
        assert found["scr_by_class"][at] == pytest.approx(slope, rel=1e-5)


def test_the_risk_margin_is_the_cost_of_capital_that_runs_off_with_the_cash_flows(run):
    found = run()
    flows, years = found["liability_cash_flows"], np.arange(1, 61)
    values = flows * (1 + found["spot"][:60]) ** -years
    left = values[::-1].cumsum()[::-1] / values.sum()
    cost = 0.06 * found["risk_margin_capital"] * left.sum() / (1 + found["spot"][0])
    assert found["risk_margin"] == pytest.approx(cost)
    assert found["best_estimate"] == pytest.approx(
        flows @ (1 + found["spot_with_va"][:60]) ** -years
    )
    assert found["best_estimate"] < 0.98 * values.sum()
