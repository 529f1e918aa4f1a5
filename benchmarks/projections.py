"""Stochastic projections beside NumPy and hand-written JAX: values, and gradients by all inputs.

As a script it makes one call, so that a parent process can read the peak of its memory.
"""

import sys
import time
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np
from every_command import SHARED, WITH_PROFIT, with_cohorts
from measure import best_times, python, report
from peers import annuities, participating

import solvgraph

MODELS = Path(__file__).parent / "models"
PATHS = 2_000
ANNUITANTS = 200


@dataclass(frozen=True)
class Projection:
    name: str
    inputs: Mapping[str, Any]
    """As the model takes them."""
    numbers: Mapping[str, Any]
    """As the peers take them. Each is differentiated by."""
    random: tuple[str, ...]
    shape: tuple[int, int, int]
    """Of the peers' draws: periods, random nodes and paths."""
    numpy_peer: Callable[..., float]
    jax_peer: Callable[..., Callable[..., Any]]

    def engine(self) -> dict[str, Callable[..., Any]]:
        warnings.simplefilter("ignore", solvgraph.SolvgraphWarning)
        model = solvgraph.load(MODELS / f"{self.name}.yaml")
        wrt = [name if name in model.inputs else f"annuitants.{name}" for name in self.numbers]
        return {
            "value": lambda **options: model.run(self.inputs, "figure", **options)["figure"],
            "gradient": partial(model.gradient, "figure", wrt, self.inputs),
        }

    def draws(self) -> np.ndarray:
        return np.random.default_rng(0).standard_normal(self.shape)


def with_profit_fund() -> Projection:
    """A made-up insurer with reserves of 7,000, which run off in 60 years."""
    date, due = np.arange(76)[:, None], np.arange(1, 31)
    guarantee = np.linspace(0.04, 0.0025, 7)
    reserve = 1000 * np.exp(-((date / np.linspace(14, 28, 7)) ** 1.5)) * (date < 60)
    risk_result = 0.004 * reserve[:60]
    paid = reserve[:60] * (0.995 + guarantee) - reserve[1:61]
    flows, book = 430.0 - 6 * due, 7400.0
    numbers = {
        "mean_reversion": 0.05,
        "rate_volatility": 0.007,
        "term": 12.5,
        "volatility": [0.18, 0.09],
        "payout": [0.025, 0.035],
        "quota": [0.09, 0.07],
        "spot": 0.033 - 0.013 * np.exp(-np.arange(91) / 9),
        "guarantee": guarantee,
        "reserve": reserve,
        "paid": paid,
        "risk_result": risk_result,
        "staying": reserve[1:61] / (reserve[1:61] + 0.08 * reserve[:60]),
        "opening_flows": flows,
        "opening_income": (flows.sum() - book) * (31 - due) / due.sum(),
        "opening_market": [700, 550],
        "opening_book": [560, 430],
        "opening_swaps": np.linspace(0.004, 0.026, 9),
        "opening_declared": 1000 * np.maximum(0.032 - guarantee, 0),
        "opening_total_rate": np.maximum(0.032, guarantee),
        "opening_interest_reserve": 750,
        "opening_free_reserve": 380,
        "opening_equity": 180,
    }
    numbers = {name: np.asarray(x, float)[()] for name, x in numbers.items()}
    random = ("rate_draw", "integral_draw", "equity_draw", "property_draw")
    peers = (participating.numpy_peer, participating.jax_peer)
    return Projection("participating", numbers, numbers, random, (60, 4, PATHS), *peers)


def annuity_fund() -> Projection:
    generator = np.random.default_rng(1)
    sex, ages = generator.integers(0, 2, ANNUITANTS), generator.integers(60, 90, ANNUITANTS)
    pension = generator.uniform(200, 3000, ANNUITANTS)
    numbers = {
        "mortality": np.minimum(np.outer([0.004, 0.007], 1.1 ** np.arange(61)), 0.9),
        "trend": np.array([-0.015, -0.02]),
        "trend_volatility": 0.01,
        "long_rate": 0.025,
        "rate_volatility": 0.008,
        "inflation": 0.02,
    }
    gender = np.array(["female", "male"])[sex].tolist()
    table = {"entry_age": ages, "gender": gender, "pension": pension}
    peers = (partial(annuities.numpy_peer, sex, ages), partial(annuities.jax_peer, sex, ages))
    inputs, numbers = {**numbers, "annuitants": table}, {**numbers, "pension": pension}
    random = ("longevity_draw", "rate_draw")
    return Projection("annuities", inputs, numbers, random, (360, 2, 1024), *peers)


def compare(projection: Projection) -> None:
    """The engine and the peers first agree on the same paths. Then each draws its own."""
    own, draws, numbers = projection.engine(), projection.draws(), projection.numbers
    by_hand, slopes = projection.jax_peer(), projection.jax_peer(gradient=True)
    scenarios = dict(zip(projection.random, draws.transpose(1, 2, 0), strict=True))
    for peer in (projection.numpy_peer, by_hand):
        np.testing.assert_allclose(own["value"](scenarios=scenarios), peer(numbers, draws), 1e-9)
    expected = slopes(numbers, draws)
    for name, found in zip(numbers, own["gradient"](scenarios=scenarios).values(), strict=True):
        room = 1e-8 * np.abs(expected[name]).max()
        np.testing.assert_allclose(found, expected[name], atol=room, err_msg=name)

    def drawing(peer: Callable[..., Any]) -> Callable[[], Any]:
        return lambda: peer(numbers, projection.draws())

    paths = projection.shape[-1]
    runs = {
        "value": partial(own["value"], paths=paths),
        "gradient": partial(own["gradient"], paths=paths),
        "tenfold": partial(own["value"], paths=10 * paths),
        "NumPy": drawing(projection.numpy_peer),
        "JAX": drawing(by_hand),
        "JAX gradient": drawing(slopes),
    }
    for clock, word in ((time.perf_counter, "time"), (time.process_time, "CPU time")):
        times = best_times(runs, clock=clock)
        for what, above, below in (
            ("NumPy over the engine", "NumPy", "value"),
            ("value over JAX by hand", "value", "JAX"),
            ("gradient over JAX by hand", "gradient", "JAX gradient"),
            ("ten times the paths", "tenfold", "value"),
        ):
            both = f"{times[above]:.3f} s and {times[below]:.3f} s"
            report(f"`{projection.name}`, {word}: {what}", times[above] / times[below], "×", both)


def participating_fund(_: Path) -> None:
    compare(with_profit_fund())


def annuitants(_: Path) -> None:
    compare(annuity_fund())


def responding_bonuses(folder: Path) -> None:
    """The ratio of the company with cohorts, from 22 projections, beside one in NumPy."""
    if not SHARED.is_dir():
        print("The company is left out, as ../shared is not there.")
        return
    warnings.simplefilter("ignore", solvgraph.SolvgraphWarning)
    model, case, fund = solvgraph.load(WITH_PROFIT), with_cohorts(folder, 2025), with_profit_fund()
    # Each call has other rates, so that none can reuse the prices of the last.
    moved = ([case, {"rate_shift": step * 1e-6}] for step in count(1))
    runs = {
        "ratio": lambda: model.run(next(moved), "solvency_ratio", paths=1000),
        "gradient": lambda: model.gradient("solvency_ratio", None, next(moved), paths=1000),
        "NumPy": lambda: fund.numpy_peer(fund.numbers, replace(fund, shape=(60, 4, 1000)).draws()),
    }
    times = best_times(runs)
    for what, above, below in (
        ("the ratio over one projection in NumPy", "ratio", "NumPy"),
        ("its gradient by all inputs over the ratio", "gradient", "ratio"),
    ):
        both = f"{times[above]:.3f} s and {times[below]:.3f} s"
        report(f"`{WITH_PROFIT}`, 1,000 paths: {what}", times[above] / times[below], "×", both)


def gradient_memory(folder: Path) -> None:
    for paths in (PATHS, 10 * PATHS):
        usage = python(__file__, paths, cache=folder / "cache")
        report(f"`participating`, gradient on {paths:,} paths: memory", usage.gigabytes, "GB")


if __name__ == "__main__":
    with_profit_fund().engine()["gradient"](paths=int(sys.argv[1]))
