"""Reductions, which can be taken in parts and so let a long axis be worked through in pieces."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import jax.numpy as jnp


@dataclass(frozen=True)
class Reduction:
    combine: Callable[[Any, Any], Any]
    """The result for an earlier and a later part together, from the result for each."""
    neutral: float | None = None
    """An element that changes no result. Without one, repeating the last element changes none."""
    averaged: bool = False
    """The result is divided by the number of elements."""

    @property
    def is_sum(self) -> bool:
        return self.neutral == 0 and not self.averaged


SUM = Reduction(jnp.add, 0.0)
MEAN = Reduction(jnp.add, 0.0, averaged=True)
PRODUCT = Reduction(jnp.multiply, 1.0)
LARGEST = Reduction(jnp.maximum, -math.inf)
SMALLEST = Reduction(jnp.minimum, math.inf)
FIRST = Reduction(lambda earlier, later: earlier)
LAST = Reduction(lambda earlier, later: later)
