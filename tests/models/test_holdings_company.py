"""The made-up insurer of ../shared/data/company: its export, market moves, targets and warnings."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from models.test_holdings import shocked_2016
from peers import holdings as peer
from reference_repricing import Company

import solvgraph
from solvgraph.warning import collected

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

FILES = [
    *(f"company/{name}" for name in ("company_2025.yaml", "positions_2025.csv", "fund_2025.xlsx")),
    "company/liabilities_2025.csv",
    "tpt/20250829_TPTV6_SE0020552628_20250905.json",
    "eiopa/EIOPA_RFR_20251231_Term_Structures.xlsx",
]
CHARGES = [
    *(f"{risk}_risk" for risk in ("equity", "property", "spread", "currency", "concentration")),
    "default_gross",
]
NAMES = [
    *CHARGES,
    *("solvency_ratio", "own_funds", "risk_margin", "valued_bonuses", "best_estimate"),
    *("portfolio_value", "asset_rate_losses", "spread_loss", "rate_loss_up", "credit_step"),
]
MOVES = [
    ("rate_shift", -0.01, 0.55),
    ("rate_shift", 0.015, 0.7),
    ("spread_shift", 0.01, 0.65),
    ("government_spread_shift", 0.005, 0.65),
    ("equity_shift", -0.3, 0.65),
    ("property_shift", -0.25, 0.65),
    ("currency_shift", 0.1, 0.65),
    ("downgrade", 1, 0),
]
"""Each with the share that the company's bonuses take."""


@pytest.fixture(scope="module")
def model():
    return solvgraph.load("standard_formula_holdings")


@pytest.fixture(scope="module")
def files(shared):
    return [shared / "data" / name for name in FILES]


@pytest.fixture(scope="module")
def base(model, files):
    return model.run(files, NAMES)


@pytest.fixture(scope="module")
def company(shared):
    return Company(shared / "data")


@pytest.mark.parametrize(("move", "size", "share"), MOVES)
def test_a_market_move_agrees_with_an_independent_repricing(
    model, files, base, company, move, size, share
):
    found, rows = model.run([*files, {move: size}], NAMES), company.moved(move, size)
    shift = size * (move == "rate_shift")
    curves = {code: shocked_2016(spot) for code, spot in company.curves(shift).items()}
    market = peer.Market(curves, np.zeros(1), 0.079, 41_500, 1700)
    columns = {n: x.to_numpy(float if x.dtype.kind in "fi" else str) for n, x in rows.items()}
    book, owed = peer.Portfolio(columns, market), company.best_estimate(shift)
    gain = rows.value.sum() - company.rows.value.sum() - owed + company.best_estimate(0)
    before_tax = (1 - share) * gain - found["risk_margin"] + base["risk_margin"]
    expected = {name: x for name, x in peer.capital(book).items() if name in CHARGES} | {
        "portfolio_value": rows.value.sum(),
        "best_estimate": owed,
        "valued_bonuses": 1_300_000 + share * gain,
        "own_funds": base["own_funds"] + 0.7 * before_tax,
    }
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-8)
    assert found["asset_rate_losses"] == pytest.approx(peer._revalued(book)[2].sum(1), rel=1e-8)


def test_bonuses_take_a_loss_only_as_far_as_they_reach(model, files):
    assert model.run([*files, {"spread_shift": 0.1}], NAMES)["valued_bonuses"] == 0


def test_the_export_differs_from_its_conversion_in_the_callable_bonds_alone(
    model, shared, base, tmp_path
):
    for folder in ("company", "tpt", "eiopa"):
        shutil.copytree(shared / "data" / folder, tmp_path / folder, copy_function=shutil.copyfile)
        (tmp_path / folder).chmod(0o755)
    case = shutil.copy(Path(__file__).with_name("company_export.yaml"), tmp_path / "company")
    found, callable_bonds = model.run(case, NAMES), np.arange(760, 810)
    assert np.array_equal(found["credit_step"], base["credit_step"])
    assert found["own_funds"] == pytest.approx(base["own_funds"], rel=1e-6)
    for name in ("spread_loss", "rate_loss_up"):
        # The conversion rounded each value to ten euro.
        assert np.abs(np.delete(found[name] - base[name], callable_bonds)).max() < 0.01
    # It also ended 24 bonds at their call, whose spread risk runs to their maturity.
    assert np.sum(found["spread_loss"] > base["spread_loss"] + 0.01) == 24


def test_the_risk_margin_knows_no_va_and_no_default_of_investments(model, files, base):
    others = {"published_va": 0, "positions.collateral[HY000000]": 0}
    found = model.run([*files, others], NAMES)
    assert all(found[name] > base[name] for name in ("default_gross", "best_estimate"))
    assert found["risk_margin"] == pytest.approx(base["risk_margin"], rel=1e-12)


def test_each_warning_names_the_figures_that_disagree(model, files, company):
    wrong = {
        "rates": company.published["EUR"][:20] - 0.01,
        "curve_date": "2023-05-31",
        "book_bonds": 1_000_000,
        "liability_cash_flows": -company.cash_flows,
        "surplus_fund": 700_000,
        "ceded_value": 1234,
    }
    with collected() as heard:
        model.run([*files, wrong], NAMES)
    for words in (
        ("rate_shift", "1.798%", "2.798%"),
        ("2023-05-31", "2025-12-31", "2025-08-29"),
        ("book value", "12,510,244", "3,085,000"),
        ("negative value", "best_estimate = -", "12,084,000"),
        ("surplus fund", "700,000", "650,000"),
        ("neither interest nor default risk", "1,234"),
    ):
        assert any(all(word in each for word in words) for each in heard), words


def test_the_published_va_is_warned_of_under_the_rules_of_2027(model):
    with pytest.warns(solvgraph.SolvgraphWarning, match="method of 2016.*0.140%"):
        model.run({"rules": 2027, "applies_va": True}, "volatility_adjustment")


@pytest.mark.slow
def test_the_best_duration_and_equity_quota_are_no_worse_than_a_fine_grid(model, files):
    vary = {"asset_duration": "8:14", "equity_quota": "0:20%"}
    best = model.optimize(files, maximize="solvency_ratio", vary=vary)
    grid = model.sweep({n: f"{ends}:31" for n, ends in vary.items()}, "solvency_ratio", files)
    assert best.objective >= grid.values["solvency_ratio"].max()
