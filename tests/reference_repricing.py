"""The made-up insurer of ../shared/data/company, priced anew after a market move, in plain NumPy.

It reads the files itself and shares nothing with the model. Amounts are in EUR thousand.
"""

import numpy as np
import pandas as pd
import QuantLib as ql
from peers.holdings import EXEMPT, YEARS
from scipy.optimize import brentq

LETTERS = {"AAA": 0, "AA": 1, "A": 2, "BBB": 3, "BB": 4, "B": 5, "CCC": 6}
COLUMNS = {"EUR": "Euro", "USD": "United States", "SEK": "Sweden"}
FIELDS = {"14": "id", "19": "nominal", "21": "currency", "24": "value", "38": "frequency"}


def smith_wilson(rates, ufr=0.033, convergence=60):
    """The euro curve, with the smallest alpha that meets the UFR within a basis point."""
    knots, omega = YEARS[: len(rates)], np.log1p(ufr)

    def prices(alpha, times):
        def wilson(t):
            low, high = np.minimum.outer(t, knots), np.maximum.outer(t, knots)
            return alpha * low - np.exp(-alpha * high) * np.sinh(alpha * low)

        weights = np.linalg.solve(wilson(knots), ((1 + ufr) / (1 + rates)) ** knots - 1)
        return np.exp(-omega * times) * (1 + wilson(times) @ weights)

    def gap(alpha):
        before, after = np.log(prices(alpha, convergence + np.array([-1e-3, 1e-3])))
        return abs((before - after) / 2e-3 - omega) - 1e-4

    alpha = 0.05 if gap(0.05) <= 0 else brentq(gap, 0.05, 1, xtol=1e-14)
    return prices(alpha, YEARS) ** (-1 / YEARS) - 1


def _periods_left(today, maturity, frequency):
    today, maturity = (ql.DateParser.parseISO(str(each)[:10]) for each in (today, maturity))
    schedule = ql.Schedule(
        *(today - 800, maturity, ql.Period(12 // frequency, ql.Months), ql.NullCalendar()),
        *(ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward, ql.Date.isEndOfMonth(maturity)),
    )
    ahead = [day for day in schedule if day > today]
    last = schedule[len(schedule) - len(ahead) - 1]
    return len(ahead) - 1 + (ahead[0] - today) / (ahead[0] - last), (ahead[0] - today) / 365


def _fund(fields, held):
    fields = fields.rename(columns=lambda title: title.partition("_")[0]).replace("", np.nan)
    rows = fields[list(FIELDS)].rename(columns=FIELDS)
    kinds = {"21": "corporate", "26": "covered", "27": "covered", "31": "equity_type_1"}
    rows[["value", "nominal"]] = rows[["value", "nominal"]].astype(float) * held / rows.value.sum()
    return rows.assign(
        kind=fields["12"].str[2:].map(kinds).fillna("cash"),
        issuer=fields.get("49", fields["46"]),
        coupon=fields["33"].astype(float) / 100,
        rating=fields["59"].astype(float).fillna(9),
        maturity=fields["39"],
        today=fields["6"],
        floats=fields["32"] == "Floating",
        nominal=rows.nominal * (fields["24"] / fields["22"]),
    )


class Company:
    def __init__(self, data):
        own = pd.read_csv(data / "company/positions_2025.csv").assign(today="2025-12-31")
        own["rating"] = own.rating.str.strip("+-").map(LETTERS).fillna(9)
        own["next_fixing"] = (pd.to_datetime(own.next_fixing) - pd.Timestamp(2025, 12, 31)).dt.days
        own["next_fixing"] /= 365
        swedish = data / "tpt/20250829_TPTV6_SE0020552628_20250905.json"
        files = (
            pd.read_excel(data / "company/fund_2025.xlsx", engine="calamine"),
            pd.read_json(swedish, dtype=False),
        )
        funds = map(_fund, files, own.value[own.kind == "fund"])
        rows = pd.concat([own[own.kind != "fund"], *funds], ignore_index=True)
        rows["frequency"] = rows.frequency.astype(float).fillna(1)
        debt = rows[rows.maturity.notna()]
        terms = [_periods_left(x.today, x.maturity, int(x.frequency)) for x in debt.itertuples()]
        periods, to_coupon = (pd.Series(each, debt.index) for each in zip(*terms, strict=True))
        rows["maturity"] = periods / rows.frequency
        rows["next_fixing"] = rows.next_fixing.fillna(to_coupon.where(rows.floats.eq(True)))
        self.rows = rows.drop(columns=["today", "floats"])
        workbook = data / "eiopa/EIOPA_RFR_20251231_Term_Structures.xlsx"
        sheet = pd.read_excel(workbook, "RFR_spot_no_VA", header=1, index_col=1, engine="calamine")
        self.published = {c: sheet.loc[YEARS, n].to_numpy(float) for c, n in COLUMNS.items()}
        self.cash_flows = pd.read_csv(data / "company/liabilities_2025.csv").iloc[:, 1].to_numpy()

    def curves(self, shift):
        """All foreign bonds end within the liquid part of their curves."""
        moved = {code: spot + shift for code, spot in self.published.items()}
        return moved | {"EUR": smith_wilson(moved["EUR"][:20])}

    def best_estimate(self, shift, volatility_adjustment=0.0014):
        spot = smith_wilson(self.published["EUR"][:20] + shift + volatility_adjustment)
        return self.cash_flows @ ((1 + spot) ** -YEARS)[: len(self.cash_flows)]

    def moved(self, move, size):
        """The positions after one market move."""
        rows = self.rows.copy()
        if move == "equity_shift":
            rows.loc[rows.kind.str.startswith("equity"), "value"] *= 1 + size
        elif move == "property_shift":
            rows.loc[rows.kind == "property", "value"] *= 1 + size
            rows["collateral"] *= 1 + size
        elif move == "currency_shift":
            rows.loc[rows.currency != "EUR", ["value", "nominal"]] *= 1 + size
        elif move == "downgrade":
            rows["rating"] = rows.rating.where(rows.rating == 9, np.minimum(rows.rating + size, 6))
        else:
            before, after = self.curves(0), self.curves(size * (move == "rate_shift"))
            free = rows.kind.isin([*EXEMPT, "mortgage"])
            wider = size * {"spread_shift": ~free, "government_spread_shift": free}.get(
                move, 0 * free
            )
            for x in rows[rows.maturity.notna()].itertuples():
                curves = before[x.currency], after[x.currency]
                rows.loc[x.Index, "value"] = _repriced(x, *curves, wider[x.Index])
        return rows


def _repriced(bond, before, after, wider):
    """A floater's spread moves it like a fixed bond that pays the risk-free rate."""
    times = np.arange(bond.maturity, 1e-9, -1 / bond.frequency)
    floats = not np.isnan(bond.next_fixing)
    coupon = np.interp(bond.maturity, YEARS, before) if floats else bond.coupon
    flows = bond.nominal * (coupon / bond.frequency + (times == times[0]))

    def worth(curve, spread):
        return flows @ (1 + np.interp(times, YEARS, curve) + spread) ** -times

    spread = brentq(lambda s: worth(before, s) - bond.value, -0.9, 1, xtol=1e-15)
    if not floats:
        return worth(after, spread + wider)
    old, new = (1 + np.interp(bond.next_fixing, YEARS, curve) for curve in (before, after))
    return worth(before, spread + wider) * (old / new) ** bond.next_fixing
