"""What a function assumes of its arguments.

Compiled code cannot raise, so where an assumption is broken the function has no finite value. The
solver then asks each assumption on the way whether it is the cause, and for the figures to quote.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import jax.numpy as jnp

from solvgraph.nodes.switch import ArrayFunction


@dataclass(frozen=True)
class Assumption:
    code: str
    """Its entry in the language files' section `problems`. That may use the slots `where` (the
    element), `figures` (of the nodes in the formula), `axis` and `labels` (that the function works
    along), the names of the parameters that are single numbers, and those of `facts`."""
    is_broken: ArrayFunction
    """Of the same arguments as the function's value. False where a NaN leaves it open."""
    facts: Callable[..., Mapping[str, object]] | None = None
    """More to quote, given the labels of the axis as text and then the arguments in NumPy."""


def enforced(value: ArrayFunction, assumptions: Sequence[Assumption]) -> ArrayFunction:
    """`value`, with NaN where it would else pass over a broken assumption."""

    def checked(*args: Any) -> Any:
        result = value(*args)
        for each in assumptions:
            result = jnp.where(each.is_broken(*args), jnp.nan, result)
        return result

    return checked


def in_full(number: Any) -> Decimal:
    """For the format `f`: with as many digits as tell the number from its neighbours."""
    return Decimal(repr(float(number) + 0.0)).normalize()
