"""The model `holdings`, against closed forms and an independent calculation in NumPy."""

from dataclasses import replace
from functools import cache
from importlib.resources import files

import numpy as np
import pandas as pd
import pytest
from peers import holdings as peer

import solvgraph
from solvgraph import InputError

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

CHARGES = [
    *(f"{risk}_risk" for risk in ("interest", "equity", "property", "spread", "currency")),
    "concentration_risk",
    "market_gross",
    "default_type_1",
    "default_gross",
    "best_estimate",
    "split_capital",
]
SHARES = ["marginal_scr", "scr_by_position", "scr_by_issuer", "scr_by_class", "scr_of_the_rest"]
EURO = {"maturities": [1, 2, 3, 5, 7, 10, 15, 20], "rates": np.linspace(0.02, 0.031, 8)}
ABROAD = {"USD": 0.045 - 0.012 * np.exp(-peer.YEARS / 6), "GBP": 0.001 * np.log(peer.YEARS / 3)}
LIQUID = {"USD": 30, "GBP": 15}
CURVES = {
    "curves": {
        "currency": np.repeat(list(ABROAD), 150),
        "term": np.tile(peer.YEARS, 2),
        "spot": np.concatenate(list(ABROAD.values())),
    },
    "extrapolations": [
        {"currency": code, "last_liquid_point": last, "ufr": 0.033} for code, last in LIQUID.items()
    ],
}
ROWS = 150


@pytest.fixture(scope="module")
def model():
    return solvgraph.load("holdings")


def shocked_2016(spot):
    """Articles 166 and 167."""
    terms = [*range(1, 21), 90]
    up = [70, 70, 64, 59, 55, 52, 49, 47, 44, 42, 39, 37, 35, 34, 33, 31, 30, 29, 27, 26, 20]
    down = [75, 65, 56, 50, 46, 42, 39, 36, 33, 31, 30, 29, 28, 28, 27, 28, 28, 28, 29, 29, 20]
    rise, fall = (np.interp(peer.YEARS, terms, sizes) / 100 for sizes in (up, down))
    return np.array([spot, spot + np.maximum(rise * abs(spot), 0.01), spot - fall * spot.clip(0)])


@cache
def curves_of(rules):
    """Each currency alone, through `risk_free_curve`, which is tested against EIOPA's figures."""

    def alone(inputs):
        names = ["spot", "spot_up", "spot_down"]
        found = solvgraph.load("risk_free_curve").run({**inputs, "rules": rules}, names)
        return np.array([found[name] for name in names])

    def foreign(code):
        last = LIQUID[code]
        liquid = {
            "maturities": peer.YEARS[:30],
            "rates": ABROAD[code][:30],
            "smoothing_point": last,
        }
        return shocked_2016(ABROAD[code]) if rules == 2016 else alone(liquid)

    return {"EUR": alone(EURO), **{code: foreign(code) for code in ABROAD}}


def random_case(seed, rules=2016):
    """The model's inputs, and the same portfolio for NumPy. Odd seeds have short liabilities."""
    columns, random = peer.random_positions(ROWS, rules), np.random.default_rng(seed)
    # The seeds share their texts and ratings, and so their program.
    sizes = random.lognormal(0, 1, ROWS)
    columns |= {name: columns[name] * sizes for name in ("value", "nominal", "collateral")}
    columns["coupon"] *= random.uniform(0.5, 1.5, ROWS)
    columns["maturity"] = np.maximum(columns["maturity"] * random.uniform(0.9, 1, ROWS), 0.2)
    flows = columns["value"].sum() * np.exp(-peer.YEARS[:60] / (3 if seed % 2 else 25)) / 15
    amounts = {
        "symmetric_adjustment": 0.03 * seed - 0.07,
        "receivables": 9,
        "overdue_receivables": 2,
    }
    market = peer.Market(curves_of(rules), flows, rules=rules, **amounts)
    inputs = {"positions": columns, "liability_cash_flows": flows, "rules": rules}
    return inputs | amounts | EURO | CURVES, peer.Portfolio(columns, market)


@pytest.mark.parametrize(("seed", "rules"), [*((seed, 2016) for seed in range(5)), (2, 2027)])
def test_random_portfolios_agree_with_an_independent_calculation(model, seed, rules):
    inputs, book = random_case(seed, rules)
    # Under today's rules, the program is that of the tests of the shares.
    names = [*CHARGES, *SHARES] if rules == 2016 else CHARGES
    found, expected = model.run(inputs, names), peer.capital(book)
    assert {name: found[name] for name in CHARGES} == pytest.approx(expected, rel=1e-8)


def test_the_example_agrees_with_the_independent_calculation(model):
    table = pd.read_csv(files("solvgraph") / "models/holdings/example_positions.csv")
    steps = {"AAA": 0, "AA": 1, "A": 2, "BBB": 3, "BB": 4, "B": 5}
    table["rating"] = table["rating"].str.strip("+-").map(steps).fillna(peer.UNRATED)
    table = table.drop(columns="rolled")
    table["coupon"] = table["coupon"].str.rstrip("%").astype(float) / 100
    columns = {
        name: each.to_numpy(float) if each.dtype.kind in "fi" else each.fillna("").to_numpy(str)
        for name, each in table.items()
    }
    amounts = ["liability_cash_flows", "symmetric_adjustment", "receivables", "overdue_receivables"]
    found = model.run(outputs=[*CHARGES, "basic_spot", "shocked_spot", *amounts])
    curves = np.array([found["basic_spot"], *found["shocked_spot"]]).swapaxes(0, 1)
    by_currency = dict(zip(table["currency"].unique(), curves, strict=True))
    market = peer.Market(by_currency, *(found[name] for name in amounts))
    expected = peer.capital(peer.Portfolio(columns, market))
    assert {name: found[name] for name in CHARGES} == pytest.approx(expected, rel=1e-8)


def test_a_portfolio_without_bonds_has_its_charges_and_no_duration(model):
    share = {"id": "a", "issuer": "A", "kind": "equity_type_1", "currency": "EUR", "value": 100}
    found = model.run({"positions": [share], "liability_cash_flows": 0, "symmetric_adjustment": 0})
    assert found["market_gross"] == pytest.approx(np.hypot(39, 0.73 * 98.5))
    assert set(found.unavailable) == {"asset_duration", "liability_duration"}


def test_each_share_of_the_capital_is_a_finite_difference(model):
    inputs, book = random_case(1)
    steps = 1e-6 * np.eye(ROWS)
    moved = [[peer.capital(book, 1 + s * x)["split_capital"] for x in steps] for s in (1, -1)]
    slopes = np.subtract(*moved) / 2e-6
    found = model.run(inputs, [*CHARGES, *SHARES])
    np.testing.assert_allclose(found["scr_by_position"], slopes, atol=1e-5)
    plain = ~book.derivative & (book.share > 0)
    held = (book.share * book.value)[plain]
    np.testing.assert_allclose(found["marginal_scr"][plain] * held, slopes[plain], atol=1e-5)
    of_the_fund = slopes[inputs["positions"]["fund"] != ""].sum()
    assert found["marginal_scr"][0] * book.value[0] == pytest.approx(of_the_fund, abs=1e-4)


def test_the_shares_of_issuers_and_classes_leave_what_the_liabilities_cause(model):
    inputs, book = random_case(0)
    found = model.run(inputs, [*CHARGES, *SHARES])

    def capital(factor):
        owed = {n: factor * inputs[n] for n in ("receivables", "overdue_receivables")}
        market = replace(book.market, liabilities=factor * book.market.liabilities, **owed)
        return peer.capital(peer.Portfolio(book.columns, market))["split_capital"]

    rest = (capital(1 + 1e-6) - capital(1 - 1e-6)) / 2e-6
    assert found["scr_of_the_rest"] == pytest.approx(rest, rel=1e-6)
    for name in ("scr_by_issuer", "scr_by_class"):
        assert found[name].sum() + rest == pytest.approx(found["split_capital"], rel=1e-6)


def test_a_trade_scales_its_class_with_the_parts_of_its_funds(model):
    inputs, book = random_case(0)
    kind, direct = inputs["positions"]["kind"], inputs["positions"]["fund"] == ""
    funds, buildings = (kind == "fund") | ~direct, (kind == "property") & direct
    held = book.share * book.value
    amount = held[buildings].sum() / 2
    multiples = 1 + amount * (funds / held[funds].sum() - buildings / held[buildings].sum())
    traded = {"trades[fund]": amount, "trades[property]": -amount}
    found = model.run([inputs, traded], [*CHARGES, *SHARES])
    assert {name: found[name] for name in CHARGES} == pytest.approx(peer.capital(book, multiples))


@pytest.mark.parametrize(
    ("liabilities", "best_estimate", "interest", "market"),
    [("long", 846.5577, 36.4108, 133.7879), ("short", 865.9869, 46.7966, 124.0035)],
)
def test_fifteen_positions_on_eiopas_workbook_meet_two_separate_calculations(
    model, shared, liabilities, best_estimate, interest, market
):
    data = shared / "data"
    amounts = {"symmetric_adjustment": 0.05, "receivables": 8, "overdue_receivables": 1}
    files = [
        data / "holdings/positions.csv",
        data / f"holdings/{liabilities}_liabilities.csv",
        data / "eiopa/EIOPA_RFR_20251231_Term_Structures.xlsx",
    ]
    found = model.run([*files, amounts], CHARGES[:-1])
    expected = [interest, 30.9361, 27.5, 37.6025, 21.25, 63.5251, market, 2.8259, 4.6149]
    assert [found[name] for name in CHARGES[:-1]] == pytest.approx(
        [*expected, best_estimate], rel=1e-4
    )


def position(name, kind="corporate", **cells):
    terms = {"nominal": 100, "coupon": 0.04, "maturity": 10} if kind in peer.BONDS else {}
    basics = {"id": name, "issuer": name, "kind": kind, "currency": "EUR", "value": 100}
    return {k: x for k, x in (basics | terms | cells).items() if x is not None}


def test_durations_factors_and_returns_have_their_closed_forms(model):
    rows = [
        position("par", rating="BBB"),
        position("zero", coupon=0, value=100 / 1.03**12, maturity=12, rating="Aa2"),
        position("floater", coupon=0.026, next_fixing=0.5, maturity=5, rating=2),
        position("share", "equity_type_1", currency="DKK"),
        position("toll road", "infrastructure_equity", expected_return=0.07),
    ]
    flat = {"rates": 0.02, "symmetric_adjustment": -0.04, "positions": rows}
    shown = ["position_duration", "spread_factor", "equity_factor", "currency_loss", "return_rate"]
    found = model.run(flat, [*shown, "asset_duration", "equity_quota"])
    par, zero, to_maturity = (1 - 1.04**-10) / 0.04, 12 / 1.03, (1 - 1.02**-5) / 0.02
    values = np.array([row["value"] for row in rows])
    durations = [par, zero, 0.5 / 1.02, 0, 0]
    factors = [0.125 + 0.015 * (par - 5), 0.085 + 0.005 * (zero - 10), 0.014 * to_maturity, 0, 0]
    assert found["position_duration"] == pytest.approx(durations)
    assert found["spread_factor"] == pytest.approx(factors)
    assert found["equity_factor"] == pytest.approx([0, 0, 0, 0.35, 0.3 - 0.77 * 0.04])
    assert found["currency_loss"] == pytest.approx([0, 0, 0, 0.39, 0])
    assert found["return_rate"] == pytest.approx([0.04, 0.03, 0.026, 0.06, 0.07])
    assert found["asset_duration"] == pytest.approx(values @ durations / values[:3].sum())
    assert found["equity_quota"] == pytest.approx(200 / values.sum())


BAD_ROWS = [
    (position("due", maturity=-0.2), "has matured"),
    (position("krona", currency="SEK"), "no curve for this currency"),
    (position("bare", coupon=None), "Give its nominal, coupon"),
    (position("in thousands", nominal=0.1), "do not fit together"),
    (position("dear", value=130, maturity=0.02), "far above all that the position still pays"),
    (position("in default", value=30, maturity=0.005), "far below a payment that is due"),
    (position("late", start=11), "start must lie before"),
    (position("endless", "other_derivative", own_spread=-1, rolled=False), "needs its maturity"),
    (position("worthless", value=0), "positive value and nominal"),
    (position("stale", next_fixing=-0.1), "next fixing must lie"),
    (position("short", "equity_type_1", value=-5), "cannot have a negative value"),
    (position("option", "other_derivative"), "cannot stress this position"),
    (position("half", "other", own_interest_up=3), "needs both directions"),
    (position("home", "mortgage", nominal=100, coupon=0.03, maturity=9), "the home's value"),
    (position("orphan", "property", fund="good"), "position of the kind fund"),
    (position("fx", "currency_forward", nominal=-50, maturity=1), "needs the foreign currency"),
]


def test_every_position_that_cannot_be_valued_is_refused_in_one_go(model):
    with pytest.raises(InputError) as refused:
        model.run({"positions": [position("good"), *(row for row, _ in BAD_ROWS)]}, CHARGES[:-1])
    lines = str(refused.value).splitlines()
    assert len(lines) == len(BAD_ROWS)
    for row, remedy in BAD_ROWS:
        assert any(row["id"] in line and remedy in line for line in lines), row["id"]


@pytest.mark.parametrize(("column", "cell"), [("rating", "BBBB"), ("kind", "convertible")])
def test_an_unknown_rating_or_kind_names_its_row(model, column, cell):
    with pytest.raises(InputError, match=f"row 2.*{cell}"):
        model.run({"positions": [position("good"), position("odd") | {column: cell}]})


@pytest.mark.parametrize("seed", [0, pytest.param(1, marks=pytest.mark.slow)])
def test_the_best_trades_are_no_worse_than_a_random_search(model, seed):
    inputs, book = random_case(seed)
    classes = np.where(inputs["positions"]["fund"] != "", 0, np.arange(ROWS) % 8)
    inputs["positions"] = {**inputs["positions"], "class": np.char.add("c", classes.astype(str))}
    held = np.bincount(classes, book.share * book.value)
    found = model.optimize(
        inputs,
        minimize="split_capital",
        vary={"trades": "-class_values:portfolio_value"},
        subject_to="net_trades == 0",
    )
    best = held + [found.optimum[f"trades[c{each}]"] for each in range(8)]
    anywhere = held.sum() * np.random.default_rng(seed).dirichlet(np.full(8, 0.5), 150)
    tried = (best, *anywhere, *(0.9 * best + 0.1 * anywhere))
    own, *others = (peer.capital(book, (x / held)[classes])["split_capital"] for x in tried)
    assert found.objective == pytest.approx(own, rel=1e-8)
    assert found.objective <= min(others)
