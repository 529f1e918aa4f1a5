"""The language's `gradient` at a switch, where differentiating the branch taken is not enough.

Compiled code cannot search for branches as `sens` does. So it looks a step of the size of rounding
to either side, with all elements moving at once. An element whose slope is not the mean of those
two is then moved alone, and gets the mean of its one-sided limits.
"""

from collections.abc import Callable
from typing import NamedTuple

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array, lax

from solvgraph.nodes.switch import STEEPEST, TIE
from solvgraph.solver.compile.slope_limit import (
    JUMP,
    NUDGE,
    NUDGES,
    SAME,
    extrapolated,
    slope_limit,
)

_OFF_THE_TIE = 2 * TIE
_STEPS = np.outer([-1, 1], [_OFF_THE_TIE, 2 * _OFF_THE_TIE, *NUDGES])
"""For an element that moves alone: by side, and as shares of its size."""


class _Progress(NamedTuple):
    looks: Array
    """How many points have been evaluated."""
    readings: Array
    """The value and the element's slope at each of `_STEPS`."""
    around: Array
    """The mean of the slopes at the first two points."""
    waiting: Array
    slopes: Array
    corrected: Array


def slopes_at_switches(
    function: Callable[[Array], Array],
    point: Array,
    value: Array,
    plain: Array,
    ends: tuple[float | None, float | None],
) -> tuple[Array, Array]:
    """`plain`, the gradient of the branch taken, corrected; and where it was.

    None of it can be differentiated.
    At one of the `ends` of the range only the inner side counts. NaN stands for a jump.
    """
    x, plain = point.ravel(), plain.ravel()
    scales, index = jnp.where(x == 0, 1.0, jnp.abs(x)), jnp.arange(x.size)
    mixed = _OFF_THE_TIE * scales * (1.5 + np.sin(np.arange(x.size)) / 2)
    at_lower, at_upper = (x == (np.nan if end is None else end) for end in ends)

    def differ(a: Array, b: Array, scale: Array, share: float | Array) -> Array:
        return ~(jnp.abs(a - b) <= share * (jnp.abs(a) + jnp.abs(b)) + SAME * abs(value) / scale)

    def both_limits(readings: Array, at: Array) -> tuple[Array, Array]:
        close, second, *further = (tuple(readings[:, k].T) for k in range(_STEPS.shape[1]))
        # So close to the point, a formula such as x / x is all rounding.
        noisy = differ(close[1], second[1], scales[at], JUMP)
        left, right = jnp.where(
            noisy,
            slope_limit(value, further, scales[at]),
            extrapolated(value, close, second, scales[at]),
        )
        mean = jnp.where(at_lower[at], right, jnp.where(at_upper[at], left, (left + right) / 2))
        # A limit that only confirms the exact slope must not blur it.
        share = jnp.where(noisy.any(), 10 * NUDGE, SAME)
        return mean, differ(mean, plain[at], scales[at], share)

    # One loop makes every evaluation, so that the function is compiled only once more.
    def look(state: _Progress) -> _Progress:
        together, at = state.looks < 2, jnp.argmax(state.waiting)
        step, own = (state.looks - 2) % _STEPS.size, index == at
        alone = jnp.where(own, jnp.asarray(_STEPS.ravel())[step] * scales, 0.0)
        move = jnp.where(together, (2 * state.looks - 1) * mixed, alone)
        there, slopes = jax.value_and_grad(function)((x + move).reshape(point.shape))
        slopes = jnp.where(jnp.abs(slopes) < STEEPEST, slopes, jnp.nan).ravel()

        around = state.around + jnp.where(together, slopes / 2, 0.0)
        room = JUMP * jnp.abs(value) + 10 * jnp.nansum(jnp.abs(slopes * mixed))
        doubtful = (jnp.abs(there - value) > room) | (
            (state.looks == 1) & differ(around, plain, scales, JUMP)
        )
        doubtful |= (at_lower | at_upper) & differ(slopes, plain, scales, JUMP)

        slot = (np.arange(_STEPS.size).reshape(*_STEPS.shape, 1) == step) & ~together
        readings = jnp.where(slot, jnp.stack([there, slopes[at]]), state.readings)
        done = own & ~together & (step == _STEPS.size - 1)
        waiting = (state.waiting | (together & doubtful & jnp.isfinite(value))) & ~done
        mean, differs = both_limits(readings, at)
        found = jnp.where(done & differs, mean, state.slopes), state.corrected | (done & differs)
        return _Progress(state.looks + 1, readings, around, waiting, *found)

    zeros, none = jnp.zeros(x.size), jnp.zeros(x.size, bool)
    start = _Progress(jnp.array(0), jnp.zeros((*_STEPS.shape, 2)), zeros, none, plain, none)
    end = lax.while_loop(lambda state: (state.looks < 2) | state.waiting.any(), look, start)
    return end.slopes.reshape(point.shape), end.corrected.reshape(point.shape)
