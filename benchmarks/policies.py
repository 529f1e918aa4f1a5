"""The net value of many term-life policies beside the peers, and the memory that it takes.

As a script it makes one call, so that a parent process can read the peak of its memory.
"""

import sys
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from measure import best_times, python, report
from peers.term_life import YOUNGEST, jax_peer, numpy_peer

import solvgraph

POLICIES = 100_000
AGES, POLICY_YEARS, YEARS = np.arange(YOUNGEST, 121), np.arange(6), np.arange(151)
MORTALITY = 2e-4 * 1.07 ** (AGES[:, None] - YOUNGEST) * 1.1**POLICY_YEARS
SPOT = 0.01 + 1e-4 * YEARS
ASSUMPTIONS = {
    "mortality": {
        "age": np.repeat(AGES, len(POLICY_YEARS)),
        "policy_year": np.tile(POLICY_YEARS, len(AGES)),
        "rate": MORTALITY.ravel(),
    },
    "curve": {"year": YEARS, "spot": SPOT},
}


def new_business(count: int) -> dict[str, np.ndarray]:
    generator = np.random.default_rng(0)
    return {
        "id": np.arange(count),
        "entry_age": generator.integers(20, 60, count).astype(float),
        "term": generator.choice([10.0, 15.0, 20.0], count),
        "sum_assured": 1000.0 * generator.integers(10, 1000, count),
    }


def engine(policies: dict[str, np.ndarray]) -> dict[str, Callable[[], Any]]:
    """The net value, and its derivatives by every mortality rate and every point of the curve."""
    # The lapses and expenses of the example are those of the peers, and mixing them in warns.
    warnings.simplefilter("ignore", solvgraph.SolvgraphWarning)
    model, inputs = solvgraph.load("term_life"), {"policies": policies, **ASSUMPTIONS}
    return {
        "value": lambda: model.run(inputs, "net_value")["net_value"],
        "gradient": lambda: model.gradient("net_value", ["mortality.rate", "curve.spot"], inputs),
    }


def term_life_memory(folder: Path) -> None:
    for what, count in (("value", 10 * POLICIES), ("gradient", POLICIES)):
        usage = python(__file__, what, count, cache=folder / "cache")
        report(f"`term_life`, {what} of {count:,} policies: memory", usage.gigabytes, "GB")


def term_life(_: Path) -> None:
    policies = new_business(POLICIES)
    own, arguments = engine(policies), (policies, MORTALITY, SPOT)
    peers = {
        "NumPy, power on the table": partial(numpy_peer, *arguments),
        "NumPy, power on each rate": partial(numpy_peer, *arguments, on_table=False),
        "JAX by hand": partial(jax_peer(), *arguments),
    }
    for peer in peers.values():
        np.testing.assert_allclose(own["value"](), peer(), rtol=1e-9)
    million = engine(new_business(10 * POLICIES))["value"]
    million()
    times = best_times({"engine": own["value"], "million": million, **peers})
    ours, what = times["engine"], f"`term_life`, {POLICIES:,} policies"
    for name in peers:
        both = f"{ours:.3f} s and {times[name]:.3f} s"
        report(f"{what}: speed over {name}", times[name] / ours, "×", both)
    both = f"{times['million']:.3f} s and {ours:.3f} s"
    report("`term_life`: ten times the policies", times["million"] / ours, "×", both)

    by_hand = partial(jax_peer(gradient=True), *arguments)
    for found, expected in zip(own["gradient"]().values(), by_hand(), strict=True):
        np.testing.assert_allclose(found, expected.ravel(), rtol=1e-8)
    ours, theirs = best_times({"engine": own["gradient"], "peer": by_hand}).values()
    both = f"{ours:.3f} s and {theirs:.3f} s"
    report(f"{what}: time of the gradient over JAX by hand", ours / theirs, "×", both)


if __name__ == "__main__":
    engine(new_business(int(sys.argv[2])))[sys.argv[1]]()
