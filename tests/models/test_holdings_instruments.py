"""Each instrument of the model `holdings` against its closed form, on flat curves of 3%."""

import numpy as np
import pytest

import solvgraph
from solvgraph.warning import collected

YEARS = np.arange(1, 151)
FLAT = {
    "maturities": YEARS[:20],
    "rates": 0.03,
    "ufr": 0.03,
    "curves": {"currency": ["USD"] * 150, "term": YEARS, "spot": np.full(150, 0.03)},
    "liability_cash_flows": 0,
    "symmetric_adjustment": 0,
    "receivables": 0,
    "overdue_receivables": 0,
}
# Articles 166 and 167, on 3%.
RISES = [70, 70, 64, 59, 55, 52, 49, 47, 44, 42, 39, 37, 35, 34, 33, 31, 30, 29, 27, 26]
FALLS = [75, 65, 56, 50, 46, 42, 39, 36, 33, 31, 30, 29, 28, 28, 27, 28, 28, 28, 29, 29]
UP, DOWN = 0.03 + np.maximum(0.0003 * np.array(RISES), 0.01), 0.03 - 0.0003 * np.array(FALLS)


def worth(coupon, maturity, rates, start=0):
    """Of 100 nominal with yearly coupons after `start`."""
    years = YEARS[:maturity]
    flows = 100 * (coupon * (years > start) + (years == maturity))
    return flows @ (1 + np.broadcast_to(rates, 20)[:maturity]) ** -years


def duration(coupon, maturity, rate, start=0):
    below, above = (worth(coupon, maturity, rate + step, start) for step in (-1e-6, 1e-6))
    return (below - above) / 2e-6 / worth(coupon, maturity, rate, start)


def bond(coupon, maturity, value=100, **cells):
    return {"nominal": 100, "coupon": coupon, "maturity": maturity, "value": value, **cells}


FORWARD = {"kind": "currency_forward", "currency": "USD", "value": 0, "maturity": 0.25}
LEG = {"kind": "derivative_leg", "issuer": "Bank", "rating": "A"}
BOUGHT = worth(0.04, 12, 0.035, start=2)
ROWS = {
    # The coupon of tomorrow, and one that was paid today.
    "due": bond(0.05, "2029-07-01", 102.5 / 1.025 ** (1 / 184), frequency=2),
    "paid": bond(0.08, "2027-06-30", frequency=4),
    "distressed": bond(0.06, "2026-03-31", 30, frequency=4, rating="CCC"),
    "three": bond(0.03, 5, **{"S&P": "AAA", "Moody's": "Baa1", "Fitch": "A"}),
    "two": bond(0.03, 5, **{"S&P": "AA", "Fitch": "BBB"}),
    "one": bond(0.03, 5, **{"Moody's": "Aa3"}),
    "callable": bond(0.045, 20, worth(0.045, 5, 0.04), call_date=5, rating="BBB"),
    "straight": bond(0.045, 20, worth(0.045, 5, 0.04), rating="BBB"),
    "hybrid": bond(0.045, 20, worth(0.045, 5, 0.04), next_fixing=5, rating="BBB"),
    "lapsed": bond(0.03, 5, call_date=-1),
    "swap": bond(0.03, 15, 0, kind="interest_swap", start=5),
    "bought": bond(0.04, 12, BOUGHT, start=2, contract="V", rating="A"),
    "price": LEG | bond(0, 2, -100 / 1.03**2, nominal=-100, contract="V"),
    "at par": bond(0.04, 12, BOUGHT - 100 / 1.03**2, start=2, rating="A"),
    "leg": LEG | bond(0.04, 12, BOUGHT, start=2, contract="W"),
    "its price": LEG | bond(0, 2, -100 / 1.03**2, nominal=-100, contract="W"),
    "lapsing": FORWARD | {"nominal": -100, "rolled": "no"},
    "silent": FORWARD | {"nominal": -100},
    "subsidiary": {"kind": "strategic_equity_type_2", "value": 900, "group_company": "yes"},
    "franc": {"kind": "equity_type_2", "currency": "XOF", "value": 100},
    "bank": {"kind": "cash", "value": 10, "supervised_bank": "yes", "amounts_currency": "EUR"},
    "asset-backed": bond(0.03, 10, kind="other", currency="USD", own_spread=8),
    "half known": bond(0.03, 10, own_interest_up=17),
}
NAMES = [
    *("bond_yield", "credit_step", "spread_factor", "spread_loss", "rate_loss", "exchange_loss"),
    *("position_exposure", "concentration_base", "position_probability", "held_value"),
    "position_duration",
]


@pytest.fixture(scope="module")
def run():
    """The figures by row, with `warned` for the warnings that name it."""
    model, basics = solvgraph.load("holdings"), {"kind": "corporate", "currency": "EUR"}
    rows = [basics | {"id": name, "issuer": name} | cells for name, cells in ROWS.items()]

    def figures(**moves):
        with collected() as heard:
            found = model.run({"positions": rows, **FLAT, **moves}, NAMES, date="2025-12-31")
        return {
            row: {name: x[at] if np.ndim(x) else x for name, x in found.items()}
            | {"warned": " ".join(each for each in heard if f"positions[{row}]" in each)}
            for at, row in enumerate(ROWS)
        }

    return figures


@pytest.fixture(scope="module")
def found(run):
    return run()


def test_coupons_go_by_the_calendar(found):
    assert found["due"]["bond_yield"] == pytest.approx(1.025**2 - 1)
    assert found["paid"]["bond_yield"] == pytest.approx(1.02**4 - 1)


def test_a_distressed_bond_is_valued_with_a_warning(found):
    assert found["distressed"]["bond_yield"] == pytest.approx((101.5 / 30) ** 4 - 1)
    assert found["distressed"]["spread_loss"] == pytest.approx(0.075 * 30)
    assert "yield beyond 20%" in found["distressed"]["warned"]


def test_the_second_best_of_several_ratings_counts(found):
    assert [found[row]["credit_step"] for row in ("three", "two", "one")] == [2, 3, 1]


def test_an_issuer_calls_in_each_scenario_in_which_that_is_cheaper(found):
    assert worth(0.045, 20, UP + 0.01) < worth(0.045, 5, UP + 0.01)
    shocked = np.array([worth(0.045, 20, UP + 0.01), worth(0.045, 5, DOWN + 0.01)])
    assert found["callable"]["rate_loss"] == pytest.approx(worth(0.045, 5, 0.04) - shocked)
    assert found["callable"]["position_duration"] == pytest.approx(duration(0.045, 5, 0.04))
    assert "call is passed over" in found["lapsed"]["warned"]


def test_a_coupon_that_is_reset_bears_interest_risk_until_then(found):
    shocked = np.array([worth(0.045, 5, rates + 0.01) for rates in (UP, DOWN)])
    assert found["hybrid"]["rate_loss"] == pytest.approx(worth(0.045, 5, 0.04) - shocked)


@pytest.mark.parametrize("row", ["callable", "hybrid"])
def test_spread_risk_allows_for_no_call(found, row):
    assert found[row]["spread_loss"] == pytest.approx(found["straight"]["spread_loss"])
    assert found[row]["spread_factor"] > 0.2


def test_a_forward_swap_is_its_payments_less_the_nominal_at_its_start(found):
    shocked = [worth(0.03, 15, rates, start=5) - worth(0, 5, rates) for rates in (UP, DOWN)]
    assert -found["swap"]["rate_loss"] == pytest.approx(shocked)


@pytest.mark.parametrize("rows", [("bought", "price"), ("at par",), ("leg", "its price")], ids=str)
def test_a_forward_purchase_has_the_risks_of_its_bond_however_it_is_listed(found, rows):
    factor = 0.105 + 0.005 * (duration(0.04, 12, 0.035, start=2) - 10)
    shocked = [worth(0.04, 12, x + 0.005, start=2) - worth(0, 2, x) for x in (UP, DOWN)]
    expected = {
        "spread_loss": factor * BOUGHT,
        "position_exposure": BOUGHT,
        "rate_loss": BOUGHT - 100 / 1.03**2 - np.array(shocked),
    }
    for name, value in expected.items():
        assert sum(found[row][name] for row in rows) == pytest.approx(value), name


def test_a_hedge_that_is_not_rolled_gains_for_its_share_of_the_year_and_loses_in_full(found):
    full = 25 / 1.03**0.25
    assert found["lapsing"]["exchange_loss"] == pytest.approx([full, -full / 4])
    assert found["silent"]["exchange_loss"] == pytest.approx([full, -full])
    assert "as if it were rolled" in found["silent"]["warned"]
    assert not found["lapsing"]["warned"]


def test_a_group_company_is_outside_the_concentration_risk_and_its_base(found):
    assert found["subsidiary"]["position_exposure"] == 0
    others = sum(each["position_exposure"] for each in found.values())
    assert found["subsidiary"]["concentration_base"] == pytest.approx(others)


def test_a_pegged_currency_and_an_unrated_bank_have_their_own_factors(found):
    assert found["franc"]["exchange_loss"] == pytest.approx([-2.18, 2.18])
    assert found["bank"]["position_probability"] == 0.005
    assert "positions.rating[ID]" in found["bank"]["warned"]


def test_an_own_result_replaces_its_stress_alone(found):
    modelled = [100 - worth(0.03, 10, rates) for rates in (UP, DOWN)]
    assert found["asset-backed"]["rate_loss"] == pytest.approx(modelled)
    assert found["asset-backed"]["exchange_loss"] == pytest.approx([-25, 25])
    assert found["half known"]["rate_loss"] == pytest.approx([17, modelled[1]])


def test_market_moves_price_each_instrument_anew(run):
    moved = run(rate_shift=0.01, spread_shift=0.005, currency_shift=0.1)
    forward = 100 / 1.04**0.25
    expected = {
        "callable": worth(0.045, 20, 0.055),
        "hybrid": worth(0.045, 5, 0.05) * worth(0.045, 20, 0.055) / worth(0.045, 20, 0.05),
        "swap": worth(0.03, 15, 0.04, start=5) - worth(0, 5, 0.04),
        "at par": worth(0.04, 12, 0.05, start=2) - worth(0, 2, 0.04),
        "silent": forward - 1.1 * forward,
        "asset-backed": 1.1 * worth(0.03, 10, 0.045),
    }
    assert {row: moved[row]["held_value"] for row in expected} == pytest.approx(expected)
    assert "do not follow a market move" in moved["asset-backed"]["warned"]
