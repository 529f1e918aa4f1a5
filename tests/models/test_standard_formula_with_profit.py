import csv
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import yaml
from reference_with_profit import (
    Fund,
    controlled_mean,
    forward_measure,
    project,
    random_cohorts,
    random_draws,
)

import solvgraph
from solvgraph import SolvgraphWarning

YEARS, PATHS = 20, 128
STRESSES = [
    *("base", "interest_up", "interest_down", "equity_type_1", "equity_type_2"),
    *("equity_infrastructure", "equity_infrastructure_corporate", "property", "spread"),
    *("concentration", "currency", "default_type_1", "default_type_2", "mortality", "longevity"),
    *("disability", "expense", "revision", "lapse_up", "lapse_down", "lapse_mass", "catastrophe"),
]
FIGURES = [
    *("solvency_ratio", "future_bonuses", "options_and_guarantees", "stress_charges"),
    *("absorbed_shares", "bonus_gap", "charge_gaps", "best_estimate", "bscr", "bscr_net"),
    *("held_value", "asset_losses", "spot_with_va", "spot_up_with_va", "spot_down_with_va"),
]
BONDS = [
    ("eea_government", 1700, 0.01, 5),
    ("corporate", 1500, 0.03, 12),
    ("eea_government", 1800, 0.02, 25),
]
VALUES = np.array([1580, 1400, 1380, 450, 300, 100])
BOOKS = {"book_bonds": 4700, "book_equities": 380, "book_real_estate": 250}
COHORTS = random_cohorts(np.random.default_rng(5), YEARS)
DRAWS = random_draws(np.random.default_rng(6), PATHS, YEARS)
POSITIONS = [
    *({"kind": k, "nominal": n, "coupon": c, "maturity": m} for k, n, c, m in BONDS),
    *({"kind": kind} for kind in ("equity_type_1", "property", "cash")),
]
COMPANY = BOOKS | {
    "about": {"company": "Muster Leben AG", "date": "2025-12-31", "amounts": "EUR million"},
    "positions": [
        row | {"id": f"p{n}", "issuer": f"i{n}", "value": value, "rating": "A", "currency": "EUR"}
        for n, (row, value) in enumerate(zip(POSITIONS, VALUES, strict=True))
    ],
    "cohorts": COHORTS,
    "book_other_assets": 100,
    "book_terminal_bonuses": 50,
    "book_free_bonus_reserve": 150,
    "book_accumulated_bonuses": 0,
    "book_provisions": 4600,
    "book_other_liabilities": 0,
    "declared_bonuses": 30,
    "surplus_fund": 120,
    "life_stresses": {
        name: {"gross": 10 * n, "net": 3 * n} for n, name in enumerate(STRESSES[13:])
    },
    "earned_premiums": {"life": 150, "non_life": 0},
    "capital_at_risk": 5000,
    "tax_rate": 0.3,
    "symmetric_adjustment": 0,
    "receivables": 20,
    **dict.fromkeys(["other_assets", "unit_linked", "other_liabilities", "overdue_receivables"], 0),
}
TARGETS = {"target_duration": 12.5, "target_equity_quota": 0.14}

pytestmark = pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")


@pytest.fixture(scope="module")
def model():
    return solvgraph.load("standard_formula_with_profit")


def run(model, **changes):
    draws = {f"projection.{name}": x for name, x in DRAWS.items()}
    return model.run(COMPANY | changes, FIGURES, scenarios=draws)


def traded_fund(held):
    """The fund after the trades that lead to these values of the positions."""
    factor, classes = held / VALUES, np.array([0, 0, 0, 1, 2, 3])
    flows = np.zeros(30)
    for (_, nominal, coupon, years), kept in zip(BONDS, factor, strict=False):
        flows[:years] += kept * nominal * coupon
        flows[years - 1] += kept * nominal
    before, after, sold = (
        np.bincount(classes, x)[:3] for x in (VALUES, held, np.maximum(VALUES - held, 0))
    )
    book = np.array(list(BOOKS.values()))
    realised = sold * (1 - book / before)
    book = book + after - before + realised
    quotas = after[1:] / held.sum()
    return Fund(COHORTS, flows, after, book, 200, 30, quotas, held[-1], realised.sum())


@pytest.mark.parametrize("rules", [2016, pytest.param(2027, marks=pytest.mark.slow)])
def test_every_stress_after_trades_agrees_with_the_calculation_by_hand(model, rules):
    result = run(model, rules=rules, **TARGETS)
    fund, spot = traded_fund(result["held_value"]), result["spot_with_va"]
    reserves = fund.column("reserve")[:-1].sum(1) @ (1 + spot[:YEARS]) ** -np.arange(1.0, YEARS + 1)
    found, (shifted, weights) = [], forward_measure(DRAWS)
    for name, loss in zip(STRESSES, result["asset_losses"], strict=True):
        hit = 1 if name.startswith("equity") else 2 if name == "property" else 0
        charge = COMPANY["life_stresses"].get(name, {"gross": 0})["gross"]
        stressed = replace(
            fund, market=fund.market - loss * np.eye(3)[hit], extra_benefits=charge / reserves
        )
        curve = result[f"spot_{name[9:]}_with_va"] if name.startswith("interest") else spot
        values = project(stressed, curve, shifted, controlled_mean(DRAWS), weights)[0]
        found.append([values["owners_value"] + values["bonus_value"], values["owners_value"]])
    found = np.array(found)

    assert result["asset_losses"][[3, 7]] == pytest.approx([0.39, 0.25] * fund.market[1:])
    np.testing.assert_allclose(result["stress_charges"], np.maximum(found[0] - found, 0), atol=1e-3)
    assert result["future_bonuses"] == pytest.approx(found[0, 0] - found[0, 1] - 120, abs=1e-3)
    owed = (
        result["best_estimate"] + result["options_and_guarantees"] + result["future_bonuses"] + 120
    )
    assert VALUES.sum() - owed == pytest.approx(found[0, 1], abs=1e-3)
    gross, net = found[0] - found[3]
    assert result["absorbed_shares"][2] == pytest.approx(1 - net / gross, abs=1e-5)


def test_the_forward_measure_and_the_controls_leave_the_value_of_plain_paths(model):
    result = model.run(COMPANY | TARGETS, ["owners_value", "bonus_value", *FIGURES])
    draws = random_draws(np.random.default_rng(7), 20_000, YEARS)
    fund = traded_fund(result["held_value"])
    paths = project(fund, result["spot_with_va"], draws, lambda values: values)[0]
    for name in ("owners_value", "bonus_value"):
        plain = paths[name].std() / np.sqrt(20_000)
        assert result.standard_errors[name] < paths[name].std() / np.sqrt(4096) / 1.5
        error = np.hypot(plain, result.standard_errors[name])
        assert result[name] == pytest.approx(paths[name].mean(), abs=3 * error)


def test_a_market_move_leaves_the_quotas_that_are_kept_unless_a_target_is_given(model):
    moves = {"equity_shift": -0.25, "property_shift": 0.1, "rate_shift": 0.01}
    held = model.run(COMPANY | moves, "kept_quotas")["kept_quotas"]
    assert held == pytest.approx(VALUES[3:5] / VALUES.sum())
    aimed = model.run(COMPANY | moves | TARGETS, "kept_quotas")["kept_quotas"]
    assert aimed[0] == pytest.approx(TARGETS["target_equity_quota"], rel=1e-5)


@pytest.mark.parametrize("lever", ["target_equity_quota", "equity_quota"])
def test_asking_for_the_slope_by_the_quota_changes_no_other(model, lever):
    slopes = model.gradient("kept_quotas[equities]", ["equity_shift", lever], COMPANY)
    assert slopes == pytest.approx({"equity_shift": 0, lever: 1}, abs=1e-5)


@pytest.mark.parametrize(
    "change",
    [
        {"rate_shift": -0.005},
        {"equity_shift": -0.2},
        {"target_share": 0.95},
        {"target_duration": 11},
    ],
    ids=lambda change: next(iter(change)),
)
def test_moves_targets_and_rules_each_move_bonuses_options_absorption_and_ratio(model, change):
    before, after = run(model, **TARGETS), run(model, **TARGETS | change)
    for name in ("future_bonuses", "options_and_guarantees", "absorbed_shares", "solvency_ratio"):
        assert after[name] != pytest.approx(before[name], rel=1e-4), name


def test_an_anchored_company_gets_its_report_back_and_the_models_change_on_top(model):
    report = {
        "anchored": True,
        "reported_bonuses": 700,
        "reported_options": 90,
        "reported_charges": [
            {"stress": "equity_type_1", "gross": 180, "net": 40},
            {"stress": "spread", "net": 35},
        ],
    }
    quota, duration = (
        VALUES[3] / VALUES.sum(),
        model.run(COMPANY, "asset_duration")["asset_duration"],
    )
    held = {"target_duration": duration, "target_equity_quota": quota}
    moved = TARGETS | {"rate_shift": 0.004, "spread_shift": 0.003, "payout_speed": 0.4}
    plain, base = run(model, **held), run(model, **report, **held)
    assert (base["future_bonuses"], base["options_and_guarantees"]) == pytest.approx((700, 90))
    expected = [[180, 40], [plain["stress_charges"][8, 0], 35], [10, 3]]
    np.testing.assert_allclose(base["stress_charges"][[3, 8, 14]], expected, rtol=1e-6)
    assert base["bonus_gap"] == pytest.approx(700 - plain["future_bonuses"])

    with pytest.warns(SolvgraphWarning, match="counts as a change since the report"):
        after = run(model, **report, **moved)
    plain_after = run(model, **moved)
    for name in ("future_bonuses", "options_and_guarantees", "stress_charges"):
        expected = np.maximum(base[name] + plain_after[name] - plain[name], 0)
        np.testing.assert_allclose(after[name], expected, atol=1e-4, err_msg=name)


def test_a_funds_book_value_goes_with_what_it_holds(model):
    parts = [
        row | {"id": f"part {row['id']}", "fund": "f", "value": value}
        for row, value in ((COMPANY["positions"][0], 1500), (COMPANY["positions"][3], 500))
    ]
    fund = {"id": "f", "issuer": "f", "kind": "fund", "currency": "EUR", "value": 200}
    inputs = COMPANY | {"positions": [*COMPANY["positions"], fund, *parts], "book_equities": 520}
    # Of the 650 that are booked as equities, 150 are the fund's bonds.
    expected = [4700 + 120, 400, 250, 100]
    assert model.run(inputs, "untraded_book_values")["untraded_book_values"] == pytest.approx(
        expected
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "step"),
    [("target_duration", 0.05), ("target_equity_quota", 0.001), ("rate_shift", 1e-4)],
)
def test_derivatives_agree_with_finite_moves(model, name, step):
    start = COMPANY | TARGETS | {"rate_shift": 0.001}
    slope = model.gradient("solvency_ratio", name, start)[name]
    moved = (start | {name: start[name] + move} for move in (step, -step))
    up, down = (model.run(each, "solvency_ratio")["solvency_ratio"] for each in moved)
    assert slope == pytest.approx((up - down) / (2 * step), rel=0.02)


@pytest.mark.slow
def test_the_slope_by_the_quota_holds_when_all_equities_are_sold(model):
    start = COMPANY | TARGETS | {"target_equity_quota": 0}
    slope = model.gradient("own_funds", "target_equity_quota", start, paths=512)
    before, after = (
        model.run(start | {"target_equity_quota": quota}, "own_funds", paths=512)["own_funds"]
        for quota in (0, 1e-4)
    )
    assert slope["target_equity_quota"] == pytest.approx((after - before) / 1e-4, rel=0.02)


def company_with_cohorts(shared):
    """The insurer of data/company, with made-up cohorts that add up to its provisions."""
    folder = shared / "data/company"
    figures = yaml.safe_load((folder / "company_2025.yaml").read_text(encoding="utf-8"))
    for computed in ("future_bonuses", "guarantee_value", "option_value", "absorbed_shares"):
        del figures[computed]
    figures["declared_bonuses"] = 84_000
    files = [folder / "positions_2025.csv", folder / "fund_2025.xlsx"]
    files.append(Path(__file__).parents[2] / "benchmarks/models/cohorts.csv")
    files += [
        *shared.glob("data/tpt/*SE0020552628*.json"),
        *shared.glob("data/eiopa/EIOPA_RFR_20251231_Term*.xlsx"),
    ]
    return [figures, *files]


def test_a_company_of_real_size_absorbs_most_of_its_risk_and_less_than_real_insurers_do(
    model, shared
):
    result = model.run(company_with_cohorts(shared), ["solvency_ratio", "absorption"])
    with (shared / "data/with_profit/german_life_sfcr.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["bscr"] and row["lac_tp"]]
    real = [-float(row["lac_tp"]) / float(row["bscr"]) for row in rows]
    assert len(real) == 3
    assert 0.5 < result["absorption"] < max(real)
    assert result.checks["cohorts_match_the_books"]
    assert result.standard_errors["solvency_ratio"] < result["solvency_ratio"] / 100


@pytest.mark.slow
def test_the_review_page_and_the_workbook_are_written_at_the_default_paths(model, tmp_path):
    model.report(tmp_path / "page.html")
    model.export(tmp_path / "book.xlsx")
    page = (tmp_path / "page.html").read_text(encoding="utf-8")
    assert "Simulated with 4,096 paths" in page
    assert "two runs on the same 1,000 paths" in page
    assert (tmp_path / "book.xlsx").stat().st_size < 20e6
