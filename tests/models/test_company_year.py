"""The made-up insurer of ../shared/data/company: its stress table, and its year in steps."""

import pandas as pd
import pytest
from models.test_holdings_company import FILES

import solvgraph
from solvgraph.graph_spec.load.model_files import BUNDLED

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

EARLIER = [
    *(f"company/{name}" for name in ("company_2024.yaml", "positions_2024.csv", "fund_2024.xlsx")),
    "company/liabilities_2024.csv",
    "eiopa/EIOPA_RFR_20241231_Term_Structures.xlsx",
]
RUNS = {
    "Rates +50 bp": {"rate_shift": 0.005},
    "Rates -50 bp": {"rate_shift": -0.005},
    "Rates +100 bp": {"rate_shift": 0.01},
    "Rates -100 bp": {"rate_shift": -0.01},
    "Equities -25%": {"equity_shift": -0.25},
    "Property -25%": {"property_shift": -0.25},
    "Credit spreads +50 bp": {"spread_shift": 0.005},
    "Government spreads +50 bp": {"government_spread_shift": 0.005},
    "Downgrade by one step": {"downgrade": 1},
    "UFR -50 bp": {"ufr": 0.028},
    "Without the VA": {"applies_va": False},
    "Without the transitional": {"transitional": 0},
    "Without VA and transitional": {"applies_va": False, "transitional": 0},
    "Rules of 2027": {"rules": 2027},
}


@pytest.fixture(scope="module")
def model():
    return solvgraph.load("standard_formula_holdings")


@pytest.fixture(scope="module")
def years(shared):
    return [[shared / "data" / name for name in own] for own in (EARLIER, FILES)]


@pytest.mark.slow
def test_each_row_of_the_stress_table_is_its_own_run(model, years):
    table = model.stress(years[1])
    assert list(table.cases) == list(RUNS)
    for title, inputs in RUNS.items():
        alone = model.run([*years[1], inputs], list(table.base))
        assert table.cases[title] == pytest.approx(dict(alone), rel=1e-12)


@pytest.mark.slow
def test_the_steps_of_the_year_end_on_the_new_ratio(model, years):
    found = model.diff(*years, in_order=True)
    old, new = (model.run(files, "solvency_ratio")["solvency_ratio"] for files in years)
    assert len(found.steps) == 6
    assert sum(step.change for step in found.steps) == pytest.approx(new - old, abs=1e-12)


def test_a_new_curve_moves_the_assets_as_a_market_move_does(model):
    """The example's positions in euro. The curves of other currencies do not move here."""
    rows = pd.read_csv(BUNDLED / "holdings" / "example_positions.csv", dtype=str)
    old = {"positions": rows[rows.currency == "EUR"]}
    rates = model._case(old, {}).value("rates")
    moved = model.run({**old, "rate_shift": 0.01}, "portfolio_value")["portfolio_value"]
    found = model.diff(old, {**old, "rates": rates + 0.01}, "portfolio_value", in_order=True)
    rules, curve, prices, *others = found.steps
    assert curve.value == pytest.approx(moved, rel=1e-9)
    assert curve.change < -0.05 * found.old
    # The new case quotes the old prices, so the spreads have made up for the curve.
    assert prices.change == pytest.approx(-curve.change)
    assert [step.change for step in (rules, *others)] == pytest.approx([0] * 4, abs=1e-6)
