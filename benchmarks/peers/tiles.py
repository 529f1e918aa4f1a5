"""Running a hand-written JAX function on tiles of paths, with a thread for each core."""

import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import jax
import numpy as np


def over_tiles(of_a_tile: Callable[..., Any], width: int) -> Callable[[Any, np.ndarray], Any]:
    """The mean over all paths, from a function of the inputs and some draws that gives sums."""
    function, threads = jax.jit(of_a_tile), ThreadPoolExecutor(os.cpu_count())

    def evaluate(inputs: Any, draws: np.ndarray) -> Any:
        shared, paths = jax.device_put(inputs), draws.shape[-1]

        def part(start: int) -> Any:
            return jax.tree.map(np.asarray, function(shared, draws[..., start : start + width]))

        parts = threads.map(part, range(0, paths, width))
        return jax.tree.map(lambda *each: sum(each) / paths, *parts)

    return evaluate
