"""The projection of benchmarks/models/annuities.yaml, by hand in NumPy and in JAX.

The paths run along the last axis, and the table is looked up once for all of them. `draws` has two
standard normal numbers for each month and path.
"""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from peers.tiles import over_tiles

Inputs = Mapping[str, Any]

YEARS = np.arange(360) // 12
YOUNGEST = 60


def _opening(xp: Any, p: Inputs, paths: int) -> tuple[Any, ...]:
    none = xp.zeros(paths)
    alive = xp.ones((len(p["pension"]), paths))
    return none + p["long_rate"], none + 1, xp.zeros((2, paths)), alive, none


def _advance(xp: Any, p: Inputs, sex: Any, state: Any, table_rate: Any, z: Any) -> tuple[Any, ...]:
    rate, worth, drift, alive, value = state
    rate = 0.99 * rate + 0.01 * p["long_rate"] + p["rate_volatility"] * z[1] / np.sqrt(12)
    rise = xp.clip(p["inflation"] + (rate - p["long_rate"]) / 2, 0, 0.05)
    worth = worth * (1 + rise / 12) * xp.exp(-rate / 12)
    drift = drift + p["trend"][:, None] / 12 + p["trend_volatility"] * z[0] / np.sqrt(12)
    alive = alive * (1 - xp.minimum(table_rate[:, None] / 12 * xp.exp(drift)[sex], 1))
    return rate, worth, drift, alive, value + worth * (p["pension"] @ alive)


def numpy_peer(sex: np.ndarray, ages: np.ndarray, inputs: Inputs, draws: np.ndarray) -> float:
    """The model's `figure`: all paths at once, one month at a time."""
    state = _opening(np, inputs, draws.shape[-1])
    for table_rate, z in zip(_rates(sex, ages, inputs), draws, strict=True):
        state = _advance(np, inputs, sex, state, table_rate, z)
    return float(state[-1].mean())


def _rates(sex: np.ndarray, ages: np.ndarray, inputs: Inputs) -> Any:
    return inputs["mortality"][sex, ages - YOUNGEST + YEARS[:, None]]


def _tile_sum(sex: np.ndarray, ages: np.ndarray, inputs: Inputs, draws: Any) -> Any:
    def step(state: Any, now: Any) -> tuple[Any, None]:
        return _advance(jnp, inputs, sex, state, *now), None

    opening, series = _opening(jnp, inputs, draws.shape[-1]), (_rates(sex, ages, inputs), draws)
    return jax.lax.scan(jax.checkpoint(step, prevent_cse=False), opening, series)[0][-1].sum()


def jax_peer(
    sex: np.ndarray, ages: np.ndarray, gradient: bool = False
) -> Callable[[Inputs, np.ndarray], Any]:
    """One scan on tiles of paths, which computes each month again on the way back."""
    of_a_tile = partial(_tile_sum, sex, ages)
    return over_tiles(jax.grad(of_a_tile) if gradient else of_a_tile, 128)
