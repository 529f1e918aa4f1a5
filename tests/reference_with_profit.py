"""The with-profit projection in plain NumPy, written apart from the model and by other means.

Bonds are kept by calendar year with their book values, the rates' moments come from quadrature, and
the total rate from the sorted cohorts. Arrays have the paths along their first axis.
"""

from dataclasses import dataclass, field
from itertools import product

import numpy as np
from scipy.optimize import brentq
from scipy.stats import norm

DRAWS = ("rate_draw", "interim_draw", "equity_draw", "property_draw")
RULES = {
    "mean_reversion": 0.05,
    "rate_volatility": 0.007,
    "equity_volatility": 0.18,
    "property_volatility": 0.09,
    "real_asset_correlation": 0.5,
    "dividend_yield": 0.025,
    "rental_yield": 0.035,
    "reference_rate": 0.0157,
    "swap_history": [0.0085, 0.0096, 0.0023, -0.0019, 0.0009, 0.0202, 0.0302, 0.0257, 0.0262],
    "reinvestment_term": 15,
    "realisation_share": 0.2,
    "write_down_threshold": 0.1,
    "target_share": 0.88,
    "emergency_share": 0.9,
    "payout_speed": 0.3,
    "lapse_slope": 2,
    "lapse_threshold": 0.01,
    "lapse_cap": 0.15,
}
LONGEST = 60


@dataclass(frozen=True)
class Fund:
    """`cohorts` holds columns of a full table, by rising rate and then by year."""

    cohorts: dict
    bond_cash_flows: np.ndarray
    market: tuple  # bonds, equities, property
    book: tuple
    free_reserve: float
    declared: float
    quotas: tuple
    cash: float = 0.0
    realised: float = 0.0
    extra_benefits: float = 0.0  # per unit of the table's reserves at the start of each year
    rules: dict = field(default_factory=dict)

    def column(self, name):
        rates = len(set(self.cohorts["rate"]))
        return np.reshape(self.cohorts[name], (rates, -1)).T


def random_draws(rng, paths, years):
    return {name: rng.standard_normal((paths, years)) for name in DRAWS}


def random_cohorts(rng, years, size=1000.0):
    rates = np.sort(rng.choice(np.arange(0, 41) / 1000, 4, replace=False))
    names = ("rate", "year", "reserve", "benefits", "premiums", "expenses", "risk_result")
    rows = []
    for rate, last in zip(
        rates, rng.permutation([years, years, years - 3, years // 2]), strict=True
    ):
        reserve = size * rng.uniform(0.5, 1.5)
        rows.append((rate, 0, reserve, 0, 0, 0, 0))
        for year in range(1, years + 1):
            shares = rng.uniform([0, 0.001, -0.002, -0.003], [0.06, 0.005, 0.006, 0.004])
            premiums, expenses, risk, other = reserve * shares
            due = reserve * (1 + rate) + premiums - expenses - risk - other
            benefits = due * (rng.uniform(0.04, 0.16) if year < last else 1)
            reserve = due - benefits
            rows.append((rate, year, reserve, benefits, premiums, expenses, risk))
    return dict(zip(names, np.array(rows).T, strict=True))


def integral(function, end):
    points, weights = np.polynomial.legendre.leggauss(60)
    end = np.asarray(end, float)[..., None]
    return (function(end * (points + 1) / 2) * weights * end / 2).sum(-1)


def scenarios(spot, draws, rules):
    """For each year the deflator, the zero bonds from term 1 on, and the two total returns."""
    a, sigma = rules["mean_reversion"], rules["rate_volatility"]
    discount = np.r_[1, (1 + spot) ** -np.arange(1.0, len(spot) + 1)]

    def exposure(u):
        return -np.expm1(-a * u) / a

    variance = sigma**2 * integral(lambda u: exposure(u) ** 2, np.arange(len(discount)))
    across = integral(lambda u: np.exp(-a * u) * exposure(u), 1)
    own = integral(lambda u: np.exp(-2 * a * u), 1), integral(lambda u: exposure(u) ** 2, 1)
    root = sigma * np.linalg.cholesky([[own[0], across], [across, own[1]]])
    volatility = np.array([rules["equity_volatility"], rules["property_volatility"]])
    rho, terms = rules["real_asset_correlation"], np.arange(1, LONGEST + 1)
    x, area, before = 0.0, 0.0, 1.0
    for t, z in enumerate(np.transpose([draws[name] for name in DRAWS], (2, 0, 1)), 1):
        step = root @ z[:2]
        x, area = x * np.exp(-a) + step[0], area + exposure(1) * x + step[1]
        deflator = discount[t] * np.exp(-area - variance[t] / 2)
        drift = (variance[terms] - variance[t + terms] + variance[t]) / 2
        zeros = discount[t + terms] / discount[t] * np.exp(drift - np.outer(x, exposure(terms)))
        noise = np.c_[z[2], rho * z[2] + np.sqrt(1 - rho**2) * z[3]] * volatility
        yield deflator, zeros, (before / deflator)[:, None] * np.exp(noise - volatility**2 / 2)
        before = deflator


def declare(amount, holdings, rates):
    """Raise the total rate from one guaranteed rate to the next, until the amount is spent."""
    level, left = np.full(len(holdings), rates[0]), amount + np.zeros(len(holdings))
    for held, width in zip(holdings.cumsum(1).T, np.r_[np.diff(rates), np.inf], strict=True):
        rise = np.minimum(np.divide(left, held, np.full_like(left, np.inf), where=held > 0), width)
        rise = np.where(np.isfinite(rise), rise, 0)
        level, left = level + rise, np.maximum(left - rise * held, 0)
    return level, holdings * np.maximum(level[:, None] - rates, 0)


def share(part, whole):
    return np.divide(part, whole, np.zeros(np.broadcast(part, whole).shape), where=whole > 0)


def forward_measure(draws):
    """The draws as the rates see them, and each path's weight up to each year."""
    years = np.arange(1, draws["rate_draw"].shape[1] + 1)
    a, left = RULES["mean_reversion"], np.maximum(years[-1] / 2 - years, 0)
    shocks = draws["rate_draw"] - RULES["rate_volatility"] * integral(
        lambda u: np.exp(-a * u), left
    )
    weights = (norm.pdf(shocks) / norm.pdf(draws["rate_draw"])).cumprod(1)
    return draws | {"rate_draw": shocks}, weights


def controlled_mean(draws):
    """The intercept of a regression on the paths' weights and on the gains of eight hedges."""
    shifted, weights = forward_measure(draws)
    years, rho = np.arange(1, weights.shape[1] + 1), RULES["real_asset_correlation"]
    ago = years[:, None] - years
    level = shifted["rate_draw"] @ ((ago > 0) * np.exp(-RULES["mean_reversion"] * ago)).T
    real = (1 + 0.4 * rho) * draws["equity_draw"] + 0.4 * np.sqrt(1 - rho**2) * draws[
        "property_draw"
    ]
    hedges = product((draws["rate_draw"], real), (1, level), (4, 25))
    gains = [(draw * stake) @ np.exp(-years / span) for draw, stake, span in hedges]
    columns = np.transpose([np.ones(len(weights)), weights[:, -1] - 1, *gains])
    return lambda values: np.linalg.lstsq(columns, values.T, rcond=None)[0][0]


def project(fund, spot, draws, mean=lambda values: values.mean(1), weights=None):
    """The four values, and the four fans' figures by path and year."""
    rules = RULES | fund.rules
    paths, horizon = draws["rate_draw"].shape
    rates, reserve = fund.column("rate")[0], fund.column("reserve")
    benefits, risks = fund.column("benefits"), fund.column("risk_result")
    paid = benefits + fund.column("expenses") - fund.column("premiums")
    ahead = np.vstack([reserve, np.zeros((15, len(rates)))])

    def interest_reserve(t, reference, persistency):
        annuity = (1 + reference[:, None]) ** -np.arange(1.0, 16) @ ahead[t : t + 15]
        return (persistency * np.maximum(rates - reference[:, None], 0) * annuity).sum(1)

    terms = np.arange(1.0, len(fund.bond_cash_flows) + 1)
    flows = fund.bond_cash_flows * fund.market[0]
    flows = flows / (fund.bond_cash_flows @ (1 + spot[: len(terms)]) ** -terms)
    growth = brentq(lambda g: flows @ g**-terms - fund.book[0], 0.5, 2, xtol=1e-15)
    # What the bonds pay in each calendar year, and their book value at its end.
    due, carried = np.zeros((2, paths, horizon + LONGEST + 1))
    due[:, 1 : len(terms) + 1] = flows
    carried[:, : len(terms)] = [
        flows[t:] @ growth ** -terms[: len(terms) - t] for t in range(len(terms))
    ]

    real, booked = np.tile(fund.market[1:], (paths, 1)), np.tile(fund.book[1:], (paths, 1))
    yields = np.array([rules["dividend_yield"], rules["rental_yield"]])
    persistency, account = np.ones((paths, len(rates))), np.zeros((paths, len(rates)))
    holdings, reference = persistency * reserve[0], np.full(paths, rules["reference_rate"])
    swaps, zzr = list(rules["swap_history"]), interest_reserve(0, reference, persistency)
    free, cash, short_rate = fund.free_reserve, fund.cash, spot[0]
    level, declared = declare(fund.declared, holdings, rates)
    equity = sum(fund.book) + cash - fund.realised - reserve[0].sum() - zzr - free - fund.declared
    equity_ratio = equity / reserve[0].sum()
    values, fans = np.zeros((4, paths)), []

    for t, (deflator, zeros, returns) in enumerate(scenarios(spot, draws, rules), 1):
        last, swap = t == horizon, zeros[:, 9] ** -0.1 - 1
        owed = holdings.sum(1) + zzr + free + declared.sum(1)
        shortfall = swap[:, None] - np.maximum(level[:, None], rates) - rules["lapse_threshold"]
        lapse = np.clip(rules["lapse_slope"] * shortfall, 0, rules["lapse_cap"])
        extra = fund.extra_benefits * reserve[t - 1].sum()
        guaranteed = persistency @ paid[t] + (persistency * lapse) @ reserve[t] + extra
        risk = persistency @ risks[t] - extra
        other = persistency @ (reserve[t - 1] * (1 + rates) - paid[t] - reserve[t] - risks[t])
        accrued = account * (1 + rates) + declared
        account = accrued * (1 - lapse) * share(reserve[t], reserve[t] + benefits[t])
        bonuses, persistency = (accrued - account).sum(1), persistency * (1 - lapse)

        swaps.append(swap)
        to_mean = sum(swaps[-10:]) / 10 - reference
        corridor = 0.09 * (swap - reference)
        smaller = np.where(abs(to_mean) < abs(corridor), to_mean, corridor)
        reference = reference + np.where(to_mean * corridor > 0, smaller, 0)
        zzr, zzr_before = interest_reserve(t, reference, persistency), zzr
        interest = holdings @ rates + zzr - zzr_before
        holdings = persistency * reserve[t] + account

        running = (real * returns) @ yields + cash * short_rate + due[:, t]
        income = running + carried[:, t] - carried[:, t - 1] + (fund.realised if t == 1 else 0)
        real, cash = real * returns * (1 - yields), cash + running - guaranteed - bonuses
        bonds = (due[:, t + 1 : t + 1 + LONGEST] * zeros).sum(1)
        wanted = np.outer(np.maximum(bonds + real.sum(1) + cash, 0), fund.quotas) * (not last)
        sold = np.maximum(share(real - wanted, real), 0)
        income += (sold * (real - booked)).sum(1)
        booked = booked * (1 - sold) + np.maximum(wanted - real, 0)
        cash, real = cash + (real - wanted).sum(1), wanted
        sold = np.ones(paths) if last else np.clip(share(-cash, bonds), 0, 1)
        income += sold * (bonds - carried[:, t])
        bought = np.maximum(cash, 0) * (not last)
        cash = cash + sold * bonds - bought
        due, carried = due * (1 - sold[:, None]), carried * (1 - sold[:, None])
        whole, part = divmod(rules["reinvestment_term"], 1)
        pieces = [(int(whole), 1 - part), (int(whole) + 1, part)]
        coupon = 1 - sum(weight * zeros[:, n - 1] for n, weight in pieces)
        coupon /= sum(weight * zeros[:, :n].sum(1) for n, weight in pieces)
        for n, weight in pieces:
            due[:, t + 1 : t + n + 1] += (weight * bought * coupon)[:, None]
            due[:, t + n] += weight * bought
            carried[:, t : t + n] += (weight * bought)[:, None]

        written = np.minimum(booked, real / (1 - rules["write_down_threshold"]))
        income -= (booked - written).sum(1)
        hidden = np.maximum(real - written, 0)
        room = hidden.sum(1)
        realised = np.clip(interest - income, rules["realisation_share"] * room, room)
        booked, income = written + hidden * share(realised, room)[:, None], income + realised

        surplus, theirs = income - interest + risk + other, income * share(owed, owed + equity)
        least = np.minimum(np.maximum(0.9 * theirs, interest), theirs) - interest
        least = np.maximum(least + 0.9 * np.maximum(risk, 0) + 0.5 * np.maximum(other, 0), 0)
        allotted = np.maximum(least, rules["target_share"] * surplus)
        taken = np.minimum(free, rules["emergency_share"] * np.maximum(-surplus, 0))
        result, free = surplus - allotted + taken, free + allotted - taken
        credited = level
        level, declared = declare(rules["payout_speed"] * free, holdings, rates)
        bonuses, free = (bonuses + free, 0 * free) if last else (bonuses, free - declared.sum(1))
        dividend = result + equity - equity_ratio * holdings.sum(1)
        equity, cash = equity_ratio * holdings.sum(1), cash - dividend
        short_rate = 1 / zeros[:, 0] - 1
        weight = 1 if weights is None else weights[:, t - 1]
        values += (
            weight * deflator * np.array([guaranteed, bonuses, dividend, np.maximum(-result, 0)])
        )
        fans.append([income, zzr, free, credited])

    names = ("guaranteed_value", "bonus_value", "owners_value", "injections_value")
    return dict(zip(names, mean(values), strict=True)), np.transpose(fans, (1, 2, 0))
