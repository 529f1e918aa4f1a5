"""Market and default risk of a table of positions in vectorised NumPy, written from the regulation.

It shares nothing with the model `holdings`, and is also the independent calculation of its tests.
Positions are columns, with NaN or "" for an empty cell. A curve is the basic, the risen and the
fallen spot rates for the years 1 to 150.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

Columns = Mapping[str, np.ndarray]
YEARS = np.arange(1, 151)
UNRATED = 9
EXEMPT = ("eea_government", "supranational", "regional_government")
PUBLIC = ("government", "other_regional_government")
PLAIN = ("corporate", "promissory_note", "loan", "deposit")
BONDS = (
    *EXEMPT,
    *PUBLIC,
    *PLAIN,
    "covered",
    "infrastructure_debt",
    "infrastructure_corporate_debt",
)
SWAPS = ("interest_swap", "currency_forward", "derivative_leg")
# The type of equity, its fall and the weight of the symmetric adjustment: Article 169.
EQUITIES = {
    "equity_type_1": (1, 0.39, 1),
    "strategic_equity_type_1": (1, 0.22, 0),
    "long_term_equity_type_1": (1, 0.22, 0),
    "equity_type_2": (2, 0.49, 1),
    "fund": (2, 0.49, 1),
    "strategic_equity_type_2": (2, 0.22, 0),
    "long_term_equity_type_2": (2, 0.22, 0),
    "infrastructure_equity": (3, 0.30, 0.77),
    "infrastructure_corporate_equity": (3, 0.36, 0.92),
}
# In percent: the factor at the durations 5, 10, 15 and 20, then the slope in each of five bands.
SPREADS = {
    ("plain", 0): (4.5, 7, 9.5, 12, 0.9, 0.5, 0.5, 0.5, 0.5),
    ("plain", 1): (5.5, 8.5, 11, 13.5, 1.1, 0.6, 0.5, 0.5, 0.5),
    ("plain", 2): (7, 10.5, 13, 15.5, 1.4, 0.7, 0.5, 0.5, 0.5),
    ("plain", 3): (12.5, 20, 25, 30, 2.5, 1.5, 1, 1, 0.5),
    ("plain", 4): (22.5, 35, 44, 46.6, 4.5, 2.5, 1.8, 0.5, 0.5),
    ("plain", 5): (37.5, 58.5, 61, 63.5, 7.5, 4.2, 0.5, 0.5, 0.5),
    ("plain", 6): (37.5, 58.5, 61, 63.5, 7.5, 4.2, 0.5, 0.5, 0.5),
    ("plain", 9): (15, 23.5, 29.5, 35.5, 3, 1.7, 1.2, 1.2, 0.5),
    ("covered", 0): (3.5, 6, 8.5, 11, 0.7, 0.5, 0.5, 0.5, 0.5),
    ("covered", 1): (4.5, 7, 9.5, 12, 0.9, 0.5, 0.5, 0.5, 0.5),
    ("public", 0): (0,) * 9,
    ("public", 1): (0,) * 9,
    ("public", 2): (5.5, 8.4, 10.9, 13.4, 1.1, 0.6, 0.5, 0.5, 0.5),
    ("public", 3): (7, 10.5, 13, 15.5, 1.4, 0.7, 0.5, 0.5, 0.5),
    ("public", 4): (12.5, 20, 25, 30, 2.5, 1.5, 1, 1, 0.5),
    ("public", 5): (22.5, 35, 44, 46.5, 4.5, 2.5, 1.8, 0.5, 0.5),
    ("public", 6): (22.5, 35, 44, 46.5, 4.5, 2.5, 1.8, 0.5, 0.5),
    ("project", 0): (3.2, 5, 6.8, 8.6, 0.64, 0.36, 0.36, 0.36, 0.36),
    ("project", 1): (3.9, 6.05, 7.85, 9.65, 0.78, 0.43, 0.36, 0.36, 0.36),
    ("project", 2): (5, 7.5, 9.3, 11.1, 1, 0.5, 0.36, 0.36, 0.36),
    ("project", 3): (8.35, 13.35, 16.7, 20.05, 1.67, 1, 0.67, 0.67, 0.36),
    ("project", 9): (8.35, 13.35, 16.7, 20.05, 1.67, 1, 0.67, 0.67, 0.36),
    ("utility", 0): (3.38, 5.25, 7.13, 9, 0.68, 0.38, 0.38, 0.38, 0.38),
    ("utility", 1): (4.13, 6.38, 8.25, 10.13, 0.83, 0.45, 0.38, 0.38, 0.38),
    ("utility", 2): (5.25, 7.88, 9.75, 11.63, 1.05, 0.53, 0.38, 0.38, 0.38),
    ("utility", 3): (9.38, 15, 18.75, 22.5, 1.88, 1.13, 0.75, 0.75, 0.38),
    ("utility", 9): (9.38, 15, 18.75, 22.5, 1.88, 1.13, 0.75, 0.75, 0.38),
}
PROBABILITIES = np.array([0.002, 0.01, 0.05, 0.24, 1.2, 4.2, 4.2, np.nan, np.nan, 4.2]) / 100


@dataclass(frozen=True)
class Market:
    curves: Mapping[str, np.ndarray]
    """The first currency is the reporting one."""
    liabilities: np.ndarray
    symmetric_adjustment: float = 0
    receivables: float = 0
    overdue_receivables: float = 0
    rules: int = 2016


class Portfolio:
    """The columns, with their texts turned into masks and group numbers."""

    def __init__(self, columns: Columns, market: Market):
        self.market, self.columns = market, columns
        self.value, count = columns["value"], len(columns["value"])
        self.kinds, self.kind = np.unique(columns["kind"], return_inverse=True)
        fund, contract = (columns.get(name, np.full(count, "")) for name in ("fund", "contract"))
        codes, currency = np.unique(columns["currency"], return_inverse=True)
        self.currency = np.array([list(market.curves).index(code) for code in codes])[currency]
        self.issuer = np.unique(columns["issuer"], return_inverse=True)[1]
        self.step = np.where(self.of("other_regional_government"), 2, columns["rating"]).astype(int)
        self.derivative = self.of(*SWAPS, "other_derivative")
        names = np.where(contract == "", columns["id"], contract)[self.derivative]
        self.contract = np.unique(names, return_inverse=True)[1]
        self.share = np.ones(count)
        for name in set(fund[fund != ""]):
            parts, whole = fund == name, columns["id"] == name
            self.share[parts] = self.value[whole] / self.value[parts].sum()
            self.share[whole] = 0

    def of(self, *kinds: str) -> np.ndarray:
        return np.isin(self.kinds, kinds)[self.kind]

    def column(self, name: str, otherwise: np.ndarray | float = np.nan) -> np.ndarray:
        given = self.columns.get(name, np.full(len(self.value), np.nan))
        return np.where(np.isnan(given), otherwise, given)


def _spread_over(rates, times, flows, price):
    """What must be added to the rates for the flows to be worth the price, by Newton's method."""
    added = np.zeros(len(price))
    for _ in range(50):
        growth = 1 + rates + added[:, None]
        values = flows * growth**-times
        worth = values.sum(1)
        step = np.log(worth / price) * worth / (values * times / growth).sum(1)
        added += step
        if np.abs(step).max(initial=0) < 1e-10:
            return added
    raise ArithmeticError("no spread gives the price")


def _revalued(book: Portfolio):
    """Each row's duration, its value abroad, and its rate losses in its currency and at home."""
    rows = book.of(*BONDS, "mortgage", *SWAPS)
    debt, forward, swap = (book.of(*k)[rows] for k in ((*BONDS, "mortgage"), SWAPS[1:2], SWAPS[:1]))
    value, currency = book.value[rows], book.currency[rows]
    nominal, maturity, fixing = (
        book.column(n)[rows] for n in ("nominal", "maturity", "next_fixing")
    )
    frequency = book.column("frequency", 1)[rows]
    curves = np.stack(list(book.market.curves.values()), axis=1).reshape(3, -1)

    def rates(currencies, times):
        times = np.clip(times, 1, 150 - 1e-12)
        years = times.astype(int)
        left = currencies * 150 + years - 1
        below = curves.take(left, axis=1)
        return below + (times - years) * (curves.take(left + 1, axis=1) - below)

    floating = ~np.isnan(fixing) & ~swap
    coupon = np.where(floating, rates(currency, maturity)[0], book.column("coupon", 0)[rows])
    counts = np.arange(np.ceil((maturity * frequency).max(initial=1)))
    times = np.maximum(maturity[:, None] - counts / frequency[:, None], 0)
    flows = (times > 1e-9) * (coupon / frequency)[:, None] + (counts == 0)
    on_curves = rates(currency[:, None], times)
    bonds = times[debt], flows[debt], value[debt] / nominal[debt]
    growth = 1 + _spread_over(0, *bonds)[:, None]
    spread, duration = np.zeros((2, len(value)))
    spread[debt] = _spread_over(on_curves[0, debt], *bonds)
    duration[debt] = (bonds[0] * bonds[1] * growth ** (-bonds[0] - 1)).sum(1) / bonds[2]
    fixed = nominal * ~floating * (flows * (1 + on_curves + spread[:, None]) ** -times).sum(2)

    once = np.select(
        [forward | swap, floating & debt, floating], [value - fixed[0], value, nominal]
    )
    due = np.where(forward, maturity, np.nan_to_num(fixing))
    discount = (1 + rates(np.where(forward, 0, currency), due)) ** -due
    lost_once = once * (1 - discount[1:] / discount[0])

    durations, abroad = np.zeros(len(rows)), book.value.copy()
    own, home = np.zeros((2, 2, len(rows)))
    durations[rows], abroad[rows] = duration, np.where(forward, fixed[0], value)
    own[:, rows], home[:, rows] = fixed[0] - fixed[1:] + lost_once * ~forward, lost_once * forward
    own = np.array([book.column(f"own_interest_{w}", own[i]) for i, w in enumerate(("up", "down"))])
    return durations, abroad, own, home


def _spread_factors(book: Portfolio, durations: np.ndarray) -> np.ndarray:
    tables = {
        "plain": set(BONDS) - set(EXEMPT),
        "covered": ["covered"],
        "public": PUBLIC,
        "project": ["infrastructure_debt"],
        "utility": ["infrastructure_corporate_debt"],
    }
    by_kind = np.zeros((len(book.kinds), 10, 10))
    for (table, step), row in SPREADS.items():
        by_kind[np.isin(book.kinds, list(tables[table])), step, 1:] = row
    duration = np.maximum(book.column("duration", durations), 1)
    band = np.minimum(np.ceil(duration / 5) - 1, 4).astype(int)
    start, slope = (by_kind[book.kind, book.step, band + skip] for skip in (0, 5))
    factor = np.minimum((start + slope * (duration - 5 * band)) / 100, 1)
    secured = book.of(*PLAIN) & (book.step == UNRATED)
    uncovered = 1 - book.column("collateral") / np.where(secured, book.value, np.nan)
    halved = [factor / 2, (factor + uncovered) / 2]
    return np.select([uncovered <= 0, uncovered < factor], halved, factor)


def _concentration(book: Portfolio, held: np.ndarray) -> float:
    base = ~(book.derivative | book.of("cash", "mortgage", "receivable"))
    covered = book.of("covered")
    sorts = [covered & (book.step <= 1), covered, book.of("property"), book.of(*PUBLIC)]
    name = 5 * book.issuer + np.select(sorts, [1, 2, 3, 4])
    amounts = held * (base & ~book.of(*EXEMPT))
    exposure = np.bincount(name, amounts)
    weighted = np.bincount(name, amounts * np.where(book.step == UNRATED, 5, book.step))
    step = np.ceil(weighted / np.where(exposure > 0, exposure, 1) - 1e-9).astype(int)
    sort = np.arange(len(exposure)) % 5
    threshold = np.select([sort == 1, sort == 3, step <= 2], [0.15, 0.1, 0.03], 0.015)
    plain, public = np.array([[12, 12, 21, 27, 73, 73, 73], [0, 0, 12, 21, 27, 73, 73]]) / 100
    factor = np.select([sort == 3, sort == 4], [0.12, public[step]], plain[step])
    return np.linalg.norm(factor * np.maximum(exposure - threshold * held[base].sum(), 0))


def _type_1(issuers: np.ndarray, losses: np.ndarray, probabilities: np.ndarray) -> float:
    loss = np.bincount(issuers, losses)
    probability = np.bincount(issuers, losses * probabilities)[loss > 0] / loss[loss > 0]
    loss = loss[loss > 0]
    p, which = np.unique(probability, return_inverse=True)
    total = np.bincount(which, loss) * p * (1 - p)
    inter = (np.outer(total, total) / (1.25 * np.add.outer(p, p) - np.outer(p, p))).sum()
    sigma = np.sqrt(inter + 1.5 * p * (1 - p) / (2.5 - p) @ np.bincount(which, loss**2))
    if sigma > 0.2 * loss.sum():
        return loss.sum()
    return sigma * (3 if sigma <= 0.07 * loss.sum() else 5)


def _aggregated(charges: list[float], falling: bool, rules: int) -> float:
    a = 0.5 * falling
    b = a if rules == 2016 else a / 2
    above = [a, a, b, 0, 0.25, 0.75, 0.75, 0, 0.25, 0.5, 0, 0.25, 0, 0.25, 0]
    first, second = np.triu_indices(6, 1)
    x = np.array(charges)
    return np.sqrt(x @ x + 2 * x[first] * x[second] @ above)


def capital(book: Portfolio, multiples: np.ndarray | float = 1) -> dict[str, float]:
    """The charges if each row is held the given number of times."""
    market, scale = book.market, book.share * multiples
    held, currencies = scale * book.value, np.arange(len(book.market.curves))
    durations, abroad, own, home = _revalued(book)
    home_curve = next(iter(market.curves.values()))[:, : len(market.liabilities)]
    provisions = (1 + home_curve) ** -YEARS[: len(market.liabilities)] @ market.liabilities

    # By direction, row and currency.
    is_in = book.currency[:, None] == currencies
    rate_losses = scale[:, None] * (own[..., None] * is_in + home[..., None] * (currencies == 0))
    moves = np.array([0] + [0.0039 if c == "DKK" else 0.25 for c in list(market.curves)[1:]])
    falls = abroad * moves[book.currency]
    moved = [book.column("own_currency_up", -falls), book.column("own_currency_down", falls)]
    exchange_losses = (scale * moved)[..., None] * is_in
    by_rates, by_exchange = rate_losses.sum(1), exchange_losses.sum(1)
    by_rates[:, 0] += provisions[1:] - provisions[0]

    def charges(rates, exchange):
        return np.maximum(rates, 0).sum(-1), np.maximum(exchange, 0).max(0).sum(-1)

    sort, fall, weight = np.array([EQUITIES.get(k, (0, 0, 0)) for k in book.kinds])[book.kind].T
    equity = book.value * (fall + weight * market.symmetric_adjustment)
    others = scale * [
        book.column("own_equity_type_1", equity * (sort == 1)),
        book.column("own_equity_type_2", equity * (sort == 2)),
        equity * (sort == 3),
        book.column("own_property", 0.25 * book.value * book.of("property")),
        book.column("own_spread", book.value * _spread_factors(book, durations)),
    ]
    first, second, infrastructure, buildings, spread = np.maximum(others.sum(1), 0)
    second += infrastructure
    (up, down), currency = charges(by_rates, by_exchange)
    risks = {
        "interest_risk": max(up, down),
        "equity_risk": np.sqrt(first**2 + 1.5 * first * second + second**2),
        "property_risk": buildings,
        "spread_risk": spread,
        "concentration_risk": _concentration(book, held),
        "currency_risk": currency,
    }

    def by_contract(rows):
        sums = np.zeros((book.contract.max(initial=-1) + 1, *rows.shape[1:]))
        np.add.at(sums, book.contract, rows[book.derivative])
        return sums

    rates_without, currency_without = charges(
        *(
            total[:, None] - by_contract(rows.swapaxes(0, 1)).swapaxes(0, 1)
            for total, rows in ((by_rates, rate_losses), (by_exchange, exchange_losses))
        )
    )
    relief = rates_without.max(0) - max(up, down) + currency_without - currency
    relief = np.maximum(relief - by_contract(others.sum(0)), 0)
    collateral = scale * book.column("collateral", 0)
    lost = np.maximum(held, 0) * book.of("cash")
    contracts = 0.9 * np.maximum(by_contract(held - collateral) + relief, 0)
    lost[book.derivative] = (contracts / np.bincount(book.contract))[book.contract]
    probabilities = book.column("default_probability", PROBABILITIES[book.step])
    type_1 = _type_1(book.issuer, lost, probabilities)
    mortgages = np.maximum(held - 0.8 * 0.75 * collateral, 0.05 * held * (market.rules == 2027))
    owed = mortgages[book.of("mortgage")].sum() + np.maximum(held, 0)[book.of("receivable")].sum()
    type_2 = 0.15 * (owed + market.receivables) + 0.9 * market.overdue_receivables
    market_risk = _aggregated(list(risks.values()), down > up, market.rules)
    default = np.sqrt(type_1**2 + 1.5 * type_1 * type_2 + type_2**2)
    return risks | {
        "market_gross": market_risk,
        "default_type_1": type_1,
        "default_gross": default,
        "best_estimate": provisions[0],
        "split_capital": np.sqrt(market_risk**2 + 0.5 * market_risk * default + default**2),
    }


def random_positions(count: int, seed: int, longest: float = 30) -> dict[str, np.ndarray]:
    """A portfolio of every kind of position, in euro, dollars and pounds, with one fund's parts."""
    random = np.random.default_rng(seed)
    rare = (
        "mortgage",
        *EQUITIES,
        "property",
        "cash",
        "receivable",
        *SWAPS,
        "other_derivative",
        "other",
    )
    kind = random.permutation(np.resize([*BONDS, *rare, *BONDS * 4], count))
    kind[0] = "fund"

    def where(kinds, values, share=1.0):
        return np.where(np.isin(kind, kinds) & (random.random(count) < share), values, np.nan)

    def named(prefix, numbers):
        return np.char.add(prefix, numbers.astype(str))

    debt, rows = (*BONDS, "mortgage"), np.arange(count)
    size, maturity = random.lognormal(2, 1.3, count), random.uniform(0.2, longest, count)
    sign = np.where(np.isin(kind, SWAPS), random.choice([-1, 1], count), 1)
    price = np.exp(random.normal(0, 0.03, count) * np.sqrt(maturity))
    price = np.where(np.isin(kind, SWAPS[:2]), random.normal(0, 0.05, count), price)
    foreign = np.isin(kind, ("government", "currency_forward")) | (random.random(count) < 0.2)
    counterparty = np.isin(kind, ("cash", *SWAPS, "other_derivative"))
    issuer = random.integers(np.where(counterparty, 12, max(count // 5, 12)))
    in_fund = (rows % 9 == 4) & ~counterparty
    return {
        "id": named("p", rows),
        "issuer": named("issuer ", issuer),
        "kind": kind,
        "currency": np.where(foreign, random.choice(["USD", "GBP"], count), "EUR"),
        "value": sign * size * price,
        "nominal": where((*debt, *SWAPS), sign * size),
        "coupon": where((*debt, "interest_swap", "derivative_leg"), random.uniform(0, 0.06, count)),
        "frequency": np.where(foreign, 2, 1),
        "maturity": where((*debt, *SWAPS), maturity),
        "next_fixing": where((*debt, SWAPS[0], SWAPS[2]), random.uniform(0, 0.2, count), 0.15),
        "rating": random.choice([0, 1, 2, 3, 4, 5, 6, UNRATED], count),
        "duration": where(BONDS, random.integers(0, 26, count), 0.1),
        "collateral": np.fmax(
            where(["mortgage"], size * random.uniform(1, 2, count)),
            where((*PLAIN, *SWAPS), size * random.uniform(0, 1.2, count) ** 2, 0.4),
        ),
        "fund": np.where(in_fund, "p0", ""),
        "contract": np.where(kind == "derivative_leg", named("c", issuer), ""),
        "own_interest_up": where(["other"], 0.05 * size),
        "own_interest_down": where(["other"], -0.04 * size),
        "own_equity_type_1": where(["other_derivative"], -0.5 * size),
        "own_spread": where(["other"], 0.2 * size),
    }
