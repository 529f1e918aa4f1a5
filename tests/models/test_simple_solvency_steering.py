"""Steering the simple solvency model, and what Section 6 of its paper says in words."""

import random
from pathlib import Path

import numpy as np
import pytest
import reference_simple_solvency as reference

import solvgraph

PORTFOLIO = {"asset_duration": (2, 16), "equity_quota": (0, 0.3)}
OPTIMA = {
    "buffer_put": (1.129775, 7.9549, 0.12587),
    "exchange_option": (3.001010, 11.9325, 0.0),
}
CURVES = ["base.policyholder_intrinsic_value", "options_and_guarantees", "scr", "solvency_ratio"]

# Random insurers may lie outside the calibration, or have a negative ratio.
pytestmark = pytest.mark.filterwarnings("ignore:.*(calibration|rewards risk)")


@pytest.fixture(scope="module")
def model():
    return solvgraph.load("simple_solvency")


@pytest.fixture(scope="module")
def curves():
    """As the example draws them: the grid, and for each node a row for each option."""
    model = solvgraph.load(Path(__file__).parents[2] / "examples" / "models" / "revalued.yaml")

    def against(name, grid):
        found = model.sweep({name: grid}, [f"revalued.{node}" for node in CURVES], by="option")
        return found.vary[name], *found.values.values()

    return against


def second_opinion(inputs):
    found = reference.solvency(inputs)
    funds, scr = found["own_funds"], found["scr"]
    return {"scr": scr, "solvency_ratio": funds / scr, "excess_coverage": funds - scr}


@pytest.mark.parametrize(
    "option", ["buffer_put", pytest.param("exchange_option", marks=pytest.mark.slow)]
)
def test_the_best_portfolio_is_reached_from_every_start(model, option):
    rng, (ratio, *portfolio) = random.Random(6), OPTIMA[option]
    for _ in range(5):
        start = {name: rng.uniform(*ends) for name, ends in PORTFOLIO.items()}
        found = model.optimize(
            start | {"option": option}, maximize="solvency_ratio", vary=PORTFOLIO
        )
        assert found.objective == pytest.approx(ratio, abs=1e-6)
        assert list(found.optimum.values()) == pytest.approx(portfolio, abs=1e-4)
        assert found.kinks


@pytest.mark.filterwarnings("ignore:The denominator")
@pytest.mark.parametrize(
    "figure", ["solvency_ratio", pytest.param("excess_coverage", marks=pytest.mark.slow)]
)
def test_no_point_of_a_grid_beats_the_optimum_of_a_random_insurer(model, figure):
    rng = random.Random(7)
    grid = [
        {"asset_duration": d, "equity_quota": a / 100}
        for d in range(2, 17)
        for a in range(0, 31, 3)
    ]
    for _ in range(5):
        insurer = reference.random_insurer(rng)
        try:
            found = model.optimize(insurer, maximize=figure, vary=PORTFOLIO)
        except solvgraph.CalculationError as error:
            found = error.nearest
            assert reference.solvency(insurer | found.optimum)["scr"] < 1e-9 * insurer["assets"]
        else:
            there = second_opinion(insurer | found.optimum)[figure]
            assert found.objective == pytest.approx(there, rel=1e-7)
        results = (second_opinion(insurer | point) for point in grid)
        best = max(each[figure] for each in results if each["scr"] > 0)
        assert found.objective >= best - 1e-9 * abs(best)


@pytest.mark.slow
def test_the_hessian_of_the_scr_agrees_with_differences_of_the_gradient(model):
    shifts = {"rate_shift": 0.002, "equity_shift": -0.1, "spread_shift": 0.001}
    insurer = reference.random_insurer(random.Random(1)) | shifts
    hessian = model.hessian("scr", inputs=insurer)
    sizes = np.abs([insurer[name] for name in hessian])
    scr = model.run(insurer, "scr")["scr"]
    for name, row in hessian.items():
        step = 1e-5 * abs(insurer[name])
        below, above = (
            np.array(
                [*model.gradient("scr", inputs=insurer | {name: insurer[name] + move}).values()]
            )
            for move in (-step, step)
        )
        error = (above - below) / (2 * step) - [*row.values()]
        assert np.abs(error * sizes * insurer[name]).max() < 1e-6 * scr, name


def test_the_change_between_very_different_insurers_is_explained_in_full(model):
    rng = random.Random(2)
    for _ in range(5):
        old, new = reference.random_insurer(rng), reference.random_insurer(rng)
        found = model.diff(old, new, "scr")
        change = reference.solvency(new)["scr"] - reference.solvency(old)["scr"]
        assert sum(found.contributions.values()) == pytest.approx(change, rel=1e-8)


def test_the_buffer_put_favours_a_middle_duration_and_the_exchange_option_a_match(curves):
    duration, _, time_value, _, ratio = curves("asset_duration", (2, 16, 57))
    buffer, exchange = duration[ratio.argmax(axis=1)]
    assert 6 < buffer < 9
    assert abs(exchange - reference.EXAMPLE["liability_duration"]) < 1
    assert (np.diff(time_value[0]) > 0).all()


def test_some_equity_pays_with_the_buffer_put_and_none_with_the_exchange_option(curves):
    quota, _, time_value, scr, ratio = curves("equity_quota", (0, 0.3, 16))
    assert 0.05 < quota[ratio[0].argmax()] < 0.2
    assert (np.diff(ratio[1]) < 0).all()
    assert (np.diff(time_value[1]) > 0).all()
    assert scr[1].argmin() == 0


def test_the_options_answer_a_move_of_the_rate_as_the_paper_describes(curves):
    rate, intrinsic, (buffer, exchange), _, ratio = curves("new_rate", (0, 0.1, 51))
    low = rate < 0.012
    assert (buffer[low] < exchange[low]).all()
    assert exchange.argmax() == 0
    assert 0.03 < rate[intrinsic[1].argmax()] < 0.06
    inner = ratio[0, 1:-1]
    assert ((inner > ratio[0, :-2]) & (inner > ratio[0, 2:])).any(), "a locally best rate"
