"""Coupon dates, yields and durations of the model `holdings`, against QuantLib."""

import numpy as np
import pytest
import QuantLib as ql

import solvgraph

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

MONTH_ENDS = [ql.Date.endOfMonth(ql.Date(1, m, y)) for y in (2027, 2028) for m in range(1, 13)]
BONDS_EACH = 25
"""For each of 24 month-ends, of which one is a leap day, and each of four frequencies."""


def random_bond(random, today, frequency):
    """Its row, and QuantLib's payments, yield and modified duration."""
    month = today + ql.Period(int(random.integers(0, 48 // frequency * 3)), ql.Months)
    # Most mature where a coupon is easily lost or gained: on a month's last day or beside it.
    maturity = ql.Date.endOfMonth(month) + int(random.choice([0, 0, 1, -1, -2, 15]))
    maturity = max(maturity, today + 1)
    schedule = ql.Schedule(
        *(today - 800, maturity, ql.Period(12 // frequency, ql.Months), ql.NullCalendar()),
        *(ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward, ql.Date.isEndOfMonth(maturity)),
    )
    coupon, days = random.uniform(0, 0.09), ql.ActualActual(ql.ActualActual.ISMA)
    flows = ql.FixedRateBond(0, 100, schedule, [coupon], days).cashflows()
    rate = ql.InterestRate(random.uniform(-0.01, 0.12), days, ql.Compounded, ql.Annual)
    row = {
        "value": ql.CashFlows.npv(flows, rate, False, today, today),
        "coupon": coupon,
        "frequency": frequency,
        "maturity": maturity.ISO(),
        "priced_on": today.ISO(),
    }
    due = [each.amount() for each in flows if each.date() > today]
    duration = ql.CashFlows.duration(flows, rate, ql.Duration.Modified, False, today)
    return row, (len(due) - 1, sum(due) / 100, rate.rate(), duration)


def test_bonds_on_every_month_end_have_quantlibs_payments_and_yields():
    random = np.random.default_rng(19)
    terms = [(day, n) for day in MONTH_ENDS for n in (1, 2, 4, 12)] * BONDS_EACH
    rows, expected = zip(*(random_bond(random, *each) for each in terms), strict=True)
    alike = {"issuer": "A", "kind": "corporate", "currency": "EUR", "nominal": 100}
    positions = [row | alike | {"id": f"b{at}"} for at, row in enumerate(rows)]
    names = ["payment_count", "payments", "bond_yield", "modified_duration"]
    found = solvgraph.load("holdings").run({"positions": positions}, names)
    counts, totals, yields, durations = np.array(expected).T
    assert np.array_equal(found["payment_count"], counts)
    np.testing.assert_allclose(found["payments"].sum(axis=1), totals, rtol=1e-12)
    np.testing.assert_allclose(found["bond_yield"], yields, atol=1e-9)
    np.testing.assert_allclose(found["modified_duration"], durations, rtol=1e-8)
