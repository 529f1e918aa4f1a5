"""Market moves in the simple solvency model, and its warnings."""

import random
import warnings
from pathlib import Path

import numpy as np
import pytest
import reference_simple_solvency as reference

import solvgraph
from solvgraph import SolvgraphWarning

EXAMPLES = Path(__file__).parents[2] / "examples"
INSURER = EXAMPLES / "insurer.yaml"
PORTFOLIO = {"asset_duration": (2, 16), "equity_quota": (0, 0.3)}
HELD = ["hgb_reserve", "unit_linked", "investments_at_book_value", "bond_cash_flow"]
SHEET = ["guarantee", "own_funds", "scr", "embedded_value"]
OUTPUTS = [*HELD, *SHEET, "bonds", "equities", "solvency_ratio", "expected_return"]


@pytest.fixture(scope="module")
def model():
    return solvgraph.load("simple_solvency")


def restated(insurer, rate_shift, equity_shift):
    """The figures that the insurer would report after the move."""
    c = reference.EXAMPLE | insurer
    unit_linked = c["unit_linked_quota"] * c["assets"]
    investments = c["assets"] - unit_linked - c["equity_capital"]
    equities, bonds = c["equity_quota"] * investments, (1 - c["equity_quota"]) * investments
    durations = {n: 1 / (1 / c[n] + rate_shift) for n in ("asset_duration", "liability_duration")}
    gain = bonds * (durations["asset_duration"] / c["asset_duration"] - 1) + equities * equity_shift
    return {
        **insurer,
        **durations,
        "market_rate": c["market_rate"] + rate_shift,
        "assets": c["assets"] + gain,
        "asset_reserves": c["asset_reserves"] + gain,
        "equity_quota": equities * (1 + equity_shift) / (investments + gain),
        "unit_linked_quota": unit_linked / (c["assets"] + gain),
    }


@pytest.mark.filterwarnings("ignore:.*the paper's calibration")
def test_shifts_give_what_the_insurer_would_report_after_the_move(model):
    rng = random.Random(3)
    for _ in range(30):
        insurer = reference.random_insurer(rng)
        shifts = {"rate_shift": rng.uniform(-0.005, 0.02), "equity_shift": rng.uniform(-0.6, 0.4)}
        expected = reference.solvency(restated(insurer, **shifts))
        found = model.run(insurer | shifts, SHEET)
        for name in SHEET:
            assert found[name] == pytest.approx(expected[name], abs=1e-9 * insurer["assets"]), name


def test_the_company_value_follows_the_shifts_too(model):
    shifts = {"rate_shift": 0.004, "equity_shift": -0.25}
    assert dict(model.run(shifts)) == pytest.approx(dict(model.run(restated({}, **shifts))))


def test_the_rate_shift_revalues_the_bonds_and_the_market_rate_does_not(model):
    slopes = model.gradient("solvency_ratio", ["rate_shift", "market_rate"])
    assert slopes["rate_shift"] / 100 == pytest.approx(1.149, abs=5e-4)
    assert slopes["market_rate"] / 100 == pytest.approx(0.95, abs=5e-3)
    assert model.run({"rate_shift": "-50 bp"})["solvency_ratio"] == pytest.approx(0.1767, abs=5e-5)


def test_a_spread_discounts_the_bonds_cash_flows_and_nothing_else(model):
    before, after = (model.run([INSURER, {"spread_shift": s}], OUTPUTS) for s in (0, 0.006))
    for name in (*HELD, "equities", "guarantee"):
        assert after[name] == before[name]
    years, runoff = np.arange(1, 1000), 1 / 7.5 - 0.025
    cash_flows = before["bonds"] / 7.5 * (1 - runoff) ** (years - 1)
    assert after["bonds"] == pytest.approx(np.sum(cash_flows / (1.025 + 0.006) ** years))
    assert after["solvency_ratio"] < before["solvency_ratio"]
    assert after["expected_return"] > before["expected_return"]


def test_a_fall_of_rates_beyond_the_run_off_is_refused(model):
    with pytest.raises(solvgraph.InputError, match="smaller rate_shift or spread_shift"):
        model.run({"rate_shift": "-9%"}, OUTPUTS)


def test_the_expected_return_weighs_equities_and_bonds(model):
    inputs = {"equity_quota": 0.2, "asset_duration": 8, "default_probability": 0.0005}
    # Table 4 prints a spread of 0.11% for this rating and duration.
    expected = 0.0266 + 0.2 * 0.06 + 0.8 * (0.05 * 0.035 + 0.0011)
    assert model.run(inputs, OUTPUTS)["expected_return"] == pytest.approx(expected, abs=4e-5)


def test_more_solvency_costs_expected_return(model):
    levels = [0.5, 0.8, 1.1]
    found = model.frontier(
        maximize="expected_return",
        vary={"asset_duration": (2, 16), "equity_quota": (0, 0.6)},
        constraint="solvency_ratio >=",
        levels=levels,
    )
    assert (np.diff(found.objective) < 0).all()
    for index, level in enumerate(levels):
        there = reference.solvency({name: x[index] for name, x in found.optimum.items()})
        assert there["own_funds"] / there["scr"] == pytest.approx(level, abs=1e-6)


def test_the_reverse_stress_finds_a_loss_in_every_market(model):
    scales = {"rate_shift": "50 bp", "equity_shift": "10%", "spread_shift": "50 bp"}
    found = model.reverse_stress({"solvency_ratio": 0.5}, scales)
    assert np.sign([*found.optimum.values()]).tolist() == [-1, -1, 1]
    assert model.run(found.optimum, OUTPUTS)["solvency_ratio"] == pytest.approx(0.5)


def test_a_stress_of_the_assets_alone_says_what_it_means(cli):
    args = ("--target", "solvency_ratio=200%", "--scale", "assets=500")
    done = cli("reverse-stress", "simple_solvency", INSURER, *args)
    said = " ".join((done.out + done.err).split())
    assert done.status == 0
    assert "is no market loss" in said
    assert "rate_shift, equity_shift and spread_shift" in said


@pytest.mark.parametrize("name", ["rate_shift", "expected_return"])
def test_an_extending_model_keeps_its_own_meaning_of_a_name(build, name):
    text = (EXAMPLES / "models" / "revalued.yaml").read_text(encoding="utf-8")
    outputs = ["solvency_ratio", "revalued.solvency_ratio"]
    found = build(text.replace("new_rate", name)).run({name: 0.0216}, outputs)
    assert [*found.values()] == pytest.approx([0.7613, 0.1767], abs=5e-5)


def test_hidden_losses_leave_the_papers_figure_standing_with_one_warning(model):
    inputs = {"asset_reserves": -700, "guaranteed_rate": 0.019}
    with pytest.warns(SolvgraphWarning) as heard:
        found = model.run(inputs)
    assert sum("hidden reserves" in str(each.message) for each in heard) == 1
    assert found["scr"] == pytest.approx(reference.solvency(inputs)["scr"])


@pytest.mark.parametrize(
    ("inputs", "check"),
    [
        ({"rate_shift": 0.02}, "no_hidden_losses"),
        ({"market_rate": -0.001}, "rate_is_not_negative"),
        ({"default_probability": 0.05}, "rating_is_in_table"),
        ({"buffer_smoothing": 0}, "buffer_is_smoothed"),
    ],
)
def test_an_insurer_outside_the_calibration_is_warned_of(model, inputs, check):
    with pytest.warns(SolvgraphWarning, match="calibration"):
        found = model.run(inputs, OUTPUTS)
    assert [name for name, holds in found.checks.items() if not holds] == [check]


def test_an_insurer_without_hidden_reserves_or_losses_is_not(model):
    assert all(model.run([INSURER, {"asset_reserves": 0}], OUTPUTS).checks.values())


def test_maximising_a_negative_ratio_points_to_the_excess_coverage(model):
    weak = {"guaranteed_rate": 0.05}
    with pytest.warns(SolvgraphWarning, match="negative ratio rewards risk.*excess_coverage"):
        assert model.optimize(weak, maximize="solvency_ratio", vary=PORTFOLIO).objective < 0
    with warnings.catch_warnings(action="error", category=SolvgraphWarning):
        assert model.run(weak)["solvency_ratio"] < 0
