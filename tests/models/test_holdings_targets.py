"""Targets for the duration and the equity quota, and what trades realise."""

import numpy as np
import pytest

import solvgraph
from solvgraph import CalculationError

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def row(name, kind, value, book_value=None, **cells):
    cells |= {"id": name, "issuer": name, "kind": kind, "currency": "EUR", "value": value}
    return cells | ({"book_value": book_value} if book_value else {})


def zero(name, years, value, book_value=None, **cells):
    """At a yield of 0, so that its duration is its maturity."""
    return row(
        name, "corporate", value, book_value, nominal=value, coupon=0, maturity=years, **cells
    )


ROWS = [
    zero("short", 2, 300, 280),
    zero("long", 18, 300, 390),
    row("shares", "equity_type_1", 100, 60),
    row("cash", "cash", 100),
    row("fund", "fund", 200, 150),
    zero("fund bond", 10, 10, fund="fund", **{"class": "fund bonds"}),
    row("fund shares", "equity_type_1", 10, fund="fund", **{"class": "fund shares"}),
]
NAMES = [
    *("held_value", "asset_duration", "equity_quota", "turnover", "class_values"),
    *("realised_gains", "realised_losses", "hidden_reserves"),
]


@pytest.fixture(scope="module")
def model():
    return solvgraph.load("holdings")


def test_targets_are_met_by_trades_that_pay_for_each_other(model):
    found = model.run({"positions": ROWS, "target_duration": 6, "target_equity_quota": 0.1}, NAMES)
    short, long, shares, cash, _, middle, fund_shares = found["held_value"]
    assert (found["asset_duration"], found["equity_quota"]) == pytest.approx((6, 0.1))
    assert (shares, fund_shares, cash, short + middle + long) == pytest.approx((50, 50, 100, 800))
    # The factors on the bonds fall geometrically with their durations of 2, 10 and 18.
    assert (middle / 100) ** 2 == pytest.approx(short / 300 * long / 300)
    before = [300, 300, 100, 100, 0, 100, 100]
    assert found["turnover"] == pytest.approx(np.abs(found["held_value"] - before).sum())
    assert found["class_values"].sum() == pytest.approx(1000)
    losses, gains = 90 * (1 - long / 300), 40 / 2 + 50 * (1 - (middle + fund_shares) / 200)
    assert (found["realised_gains"], found["realised_losses"]) == pytest.approx(
        (gains - losses, losses)
    )
    assert found["hidden_reserves"] == pytest.approx(20 - found["realised_gains"])


@pytest.mark.parametrize(("years", "quota"), [(19, 0.1), (6, 0.95)])
def test_a_target_out_of_reach_is_refused(model, years, quota):
    targets = {"target_duration": years, "target_equity_quota": quota}
    with pytest.raises(CalculationError, match="is_in_reach"):
        model.run({"positions": ROWS} | targets, NAMES)


def test_trades_among_a_funds_parts_realise_nothing(model):
    trades = {"trades[fund bonds]": 30, "trades[fund shares]": -30}
    found = model.run({"positions": ROWS} | trades, NAMES)
    assert found["held_value"][-2:] == pytest.approx([130, 70])
    assert found["realised_gains"] == pytest.approx(0, abs=1e-12)


def test_a_derivative_by_the_equity_quota_trades_equities_against_bonds(model):
    slopes = model.gradient("equity_value - debt_value", "equity_quota", {"positions": ROWS})
    assert slopes == pytest.approx({"equity_quota": 2000})
