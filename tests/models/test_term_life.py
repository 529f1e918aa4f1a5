"""Term life against a plain loop over policies and months, and against lifelib's results."""

import random

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import solvgraph

pytestmark = pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")

LAPSES = [0.45, 0.1, 0.03]
FLOWS = ["premiums", "claims", "expenses", "commissions", "net_cash_flow"]
OWN = {"acquisition_expense": 120, "maintenance_expense": 2, "inflation": 0.02, "loading": 0.3}


@pytest.fixture(scope="module")
def model():
    return solvgraph.load("term_life")


def mortality(age, year):
    return 0.0004 * 1.09 ** (age - 30) * (0.7 if year == 0 else 1)


def spot(year):
    return 0.01 + 0.002 * year


def portfolio(seed):
    """Running, future and new policies, of which some pay too little."""
    rng = random.Random(seed)
    months = [None, None, 0, -7, *(rng.randrange(1, 36) for _ in range(7)), 0]
    return [
        {
            "id": f"p{row}",
            "entry_age": rng.randrange(30, 60),
            "term": 6 if row == 0 else rng.randrange(3, 6),
            "count": rng.randrange(1, 9),
            "sum_assured": rng.randrange(50, 400) * 1000,
            "months_in_force": since,
            "premium": None if since is None else rng.randrange(5, 150),
        }
        for row, since in enumerate(months)
    ]


def inputs(policies):
    keys = [(age, year) for age in range(30, 70) for year in (0, 1)]
    return OWN | {
        "policies": policies,
        "mortality": [{"age": a, "policy_year": y, "rate": mortality(a, y)} for a, y in keys],
        "lapses": [{"policy_year": y, "rate": rate} for y, rate in enumerate(LAPSES)],
        "curve": [{"year": year, "spot": spot(year)} for year in range(8)],
    }


def project(policy, premium, q=lambda q, t: q, w=lambda w: w, expense=1.0, inflation=0.02):
    """Rows of premiums, claims, expenses and commissions, with a column a month."""
    flows, alive = np.zeros((4, 73)), float(policy["count"])
    for t in range(73):
        m = (policy["months_in_force"] or 0) + t
        if 0 <= m < 12 * policy["term"]:
            dying = 1 - (1 - q(mortality(policy["entry_age"] + m // 12, m // 12), t)) ** (1 / 12)
            costs = expense * (120 * (m == 0) + 2 * (1 + inflation) ** (t / 12))
            own = (premium, dying * policy["sum_assured"], costs, premium * (m < 12))
            flows[:, t] = alive * np.array(own)
            alive *= (1 - dying) * (1 - w(LAPSES[min(m // 12, 2)])) ** (1 / 12)
    return flows


DISCOUNT = np.array([(1 + spot(t // 12)) ** (-t / 12) for t in range(73)])
SIGNS = np.array([1, -1, -1, -1])


def premium_of(policy):
    annuity, claims, _, _ = project(policy, 1) @ DISCOUNT
    return policy["premium"] or round(1.3 * claims / annuity, 2)


def value_of(policy, **stress):
    return SIGNS @ project(policy, premium_of(policy), **stress) @ DISCOUNT


@pytest.mark.parametrize("seed", range(3))
def test_cash_flows_reserve_and_stresses_are_those_of_a_plain_loop(model, seed):
    policies = portfolio(seed)
    result = model.run(inputs(policies), [*model.outputs, *FLOWS, "reserve"])
    flows = sum(project(each, premium_of(each)) for each in policies)
    net = SIGNS @ flows
    assert_allclose([result[name] for name in FLOWS], [*flows, net], atol=1e-7)
    assert result["net_value"] == pytest.approx(net @ DISCOUNT, rel=1e-11)
    assert_allclose(
        result["reserve"], [-net[t:] @ DISCOUNT[t:] / DISCOUNT[t] for t in range(73)], atol=1e-7
    )
    assert_allclose(result["liability_cash_flows"], -net[:72].reshape(6, 12).sum(axis=1))

    def loss(**stress):
        return sum(max(value_of(each) - value_of(each, **stress), 0) for each in policies)

    values = [value_of(each) for each in policies]
    assert min(values) < 0 < max(values)
    losses = [
        *(loss(q=lambda q, t: 1.15 * q), loss(q=lambda q, t: 0.8 * q), 0),
        *(loss(expense=1.1, inflation=0.03), 0),
        *(loss(w=lambda w: 1.5 * w), loss(w=lambda w: max(w / 2, w - 0.2))),
        0.4 * sum(max(each, 0) for each in values),
        loss(q=lambda q, t: q + 0.0015 * (t < 12)),
    ]
    assert_allclose(result["life_stresses"], np.transpose([losses, losses]), atol=1e-7)


def test_one_query_gives_the_slope_by_every_mortality_rate_and_spot_rate(model):
    policies = portfolio(0)
    slopes = model.gradient("net_value", ["mortality.rate", "curve.spot"], inputs(policies))
    by_age = [mortality(age, year) for age in range(30, 70) for year in (0, 1)]
    up, down = (
        sum(value_of(p, q=lambda q, t, h=h: q * (1 + h)) for p in policies) for h in (1e-4, -1e-4)
    )
    assert slopes["mortality.rate"] @ by_age == pytest.approx((up - down) / 2e-4, rel=1e-7)
    net, t = SIGNS @ sum(project(p, premium_of(p)) for p in policies), np.arange(73)
    by_month = -net * DISCOUNT * t / 12 / (1 + spot(t // 12))
    assert_allclose(slopes["curve.spot"], np.bincount(t // 12, by_month, 8), atol=1e-6)


def test_an_age_outside_the_table_names_its_row(model):
    policies = portfolio(0)
    policies[4] |= {"entry_age": 88, "months_in_force": 0}
    with pytest.raises(solvgraph.InputError, match=r"(?s)p4.*88|88.*p4"):
        model.run(inputs(policies), ["net_value"])


def test_a_fraction_of_a_month_in_force_names_its_row(model):
    policies = portfolio(0)
    policies[4] |= {"term": 6, "months_in_force": 0.5}
    with pytest.raises(solvgraph.InputError, match=r"(?s)p4.*whole|whole.*p4"):
        model.run(inputs(policies[4:5]), ["net_value"])


@pytest.mark.parametrize(
    ("name", "value"), [("new_business", 14_489_630.5346), ("in_force", 215_146_132.0685)]
)
def test_lifelibs_files_give_its_results(model, shared, name, value):
    folder = shared / "data" / "term_life"
    files = {
        "policies": name,
        "mortality": "mort_table",
        "premium_rates": "premium_table",
        "curve": "disc_rate_ann",
    }
    result = model.run(
        {table: folder / f"{file}.csv" for table, file in files.items()}, ["net_value", *FLOWS]
    )
    assert result["net_value"] == pytest.approx(value, rel=1e-9)
    printed = pd.read_csv(folder / f"{name}_cash_flows.csv", index_col=0).to_numpy().T
    assert_allclose([result[each] for each in FLOWS], printed, rtol=0, atol=0.005)
