"""Where a function is not smooth.

A switch is a place at which a function changes from one smooth branch to another. Its gap is zero
there. The solver watches the gap to report kinks and jumps, and forces a branch to get the
derivative on each side.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import jax.numpy as jnp
import numpy as np
from jax import Array, lax

VERTICAL = 1e300
"""Stands for an infinite slope. Unlike infinity it vanishes when multiplied by zero."""
STEEPEST = 1e150
"""A derivative beyond this has met a vertical slope, and is no number."""
TIE = 1e-10
"""A gap that is this small beside its own terms is rounding, and the switch is tied."""

ArrayFunction = Callable[..., Any]
"""A JAX function of the same arguments as the function's value."""


@dataclass(frozen=True)
class Switch:
    """Made by `kink`, `jump` or `corner`, unless the branches are more than two."""

    kind: Literal["kink", "jump", "corner"]
    gap: ArrayFunction
    forced: ArrayFunction | None = None
    """The value, with the side as one more argument: above zero the branch of a positive gap,
    below zero the other, and at zero whichever the arguments select."""
    deciding: tuple[int, ...] | None = None
    """The positions of the arguments that move the gap. None is all of them."""
    rounds: bool = True
    """The gap is a difference, which rounding may keep from being exactly zero."""
    is_flat: bool = False
    """Between its jumps the value does not move with the deciding arguments, as that of `floor`."""
    for_each_element: bool = False
    """Each element along the axis has a gap and a side. `gap` then takes the sides too."""
    applies: Callable[[Sequence[float | None]], bool] = lambda _: True
    """Given the arguments that are written as numbers, and None for the others."""
    bounds_domain: bool = True
    """In a check it marks the edge of the model's domain, along which an optimum may lie."""

    @property
    def jumps(self) -> bool:
        return self.kind == "jump"


def kink(
    value: ArrayFunction,
    gap: ArrayFunction,
    above: ArrayFunction,
    below: ArrayFunction,
    **details: Any,
) -> Switch:
    """The slope changes where `gap` is zero. `above` is the value where it is positive."""
    return Switch("kink", gap, _two_branches(value, above, below), **details)


def jump(
    value: ArrayFunction,
    gap: ArrayFunction,
    above: ArrayFunction,
    below: ArrayFunction,
    **details: Any,
) -> Switch:
    """The value changes where `gap` is zero. `above` is the value where it is positive."""
    return Switch("jump", gap, _two_branches(value, above, below), **details)


def corner(gap: ArrayFunction, **details: Any) -> Switch:
    """No branches can be told apart where `gap` is zero, so slopes there are taken as limits."""
    return Switch("corner", gap, rounds=False, **details)


def with_finite_slope(power: ArrayFunction) -> ArrayFunction:
    """A square root or a power, with the slope VERTICAL where it is infinite."""

    def guarded(base: Any, *rest: Any) -> Any:
        exponent = rest[0] if rest else 0.5
        fractional = (exponent > 0) & (exponent < 1)
        if fractional is False or isinstance(base, float):
            return power(base, *rest)
        steep = (base == 0) & fractional
        return jnp.where(steep, base * VERTICAL, power(jnp.where(steep, 1.0, base), *rest))

    return guarded


def vertical_in(x: Array) -> Array:
    """Zero, with the slope VERTICAL by x."""
    return VERTICAL * (x - lax.stop_gradient(x))


def _two_branches(
    value: ArrayFunction, above: ArrayFunction, below: ArrayFunction
) -> ArrayFunction:
    def forced(*given: Any) -> Any:
        *args, side = given
        if isinstance(side, float | np.ndarray):
            return value(*args)  # Only a side that was left out is a constant, and it is zero.
        return jnp.where(side > 0, above(*args), jnp.where(side < 0, below(*args), value(*args)))

    return forced
