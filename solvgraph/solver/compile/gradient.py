"""The language's `gradient` at a switch, where differentiating the branch taken is not enough.

Compiled code cannot search for branches as `sens` does. So it looks a step of the size of rounding
to either side, with all elements moving at once. An element whose slope is not the mean of those
two is then moved alone, and gets the mean of its one-sided limits.

A kink of the whole, on which an optimum often lies, does that to every row of a table. Too many to
move alone keep the mean of the first two points, which is theirs too unless kinks feed each other.
Beside a jump they keep the slopes of the branch taken.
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
from solvgraph.solver.ways import thresholds

FEWEST_ALONE = 16
_OFF_THE_TIE = 2 * TIE
_STEPS = np.outer([-1, 1], [_OFF_THE_TIE, 2 * _OFF_THE_TIE, *NUDGES])
"""For an element that moves alone: by side, and as shares of its size."""


class _Progress(NamedTuple):
    looks: Array
    """How many points have been evaluated."""
    readings: Array
    """The value and the element's slope at each of `_STEPS`."""
    around: Array
    """The mean of the slopes at the first two points, or the inner one. None from beyond a jump."""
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

    most_alone = max(thresholds().moved_alone // x.size, FEWEST_ALONE)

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

        room = JUMP * jnp.abs(value) + 10 * jnp.nansum(jnp.abs(slopes * mixed))
        is_outside = jnp.where(state.looks == 0, at_lower, at_upper)
        counted = jnp.where(jumps := jnp.abs(there - value) > room, plain, slopes)
        counted = jnp.where(at_lower | at_upper, counted, counted / 2)
        around = state.around + jnp.where(together & ~is_outside, counted, 0.0)
        doubtful = jumps | ((state.looks == 1) & differ(around, plain, scales, JUMP))
        doubtful |= (at_lower | at_upper) & differ(slopes, plain, scales, JUMP)

        slot = (np.arange(_STEPS.size).reshape(*_STEPS.shape, 1) == step) & ~together
        readings = jnp.where(slot, jnp.stack([there, slopes[at]]), state.readings)
        done = own & ~together & (step == _STEPS.size - 1)
        waiting = (state.waiting | (together & doubtful & jnp.isfinite(value))) & ~done
        mean, differs = both_limits(readings, at)
        spared = waiting & (state.looks == 1) & (waiting.sum() > most_alone)
        changed = (done & differs) | (spared & differ(around, plain, scales, JUMP))
        found = jnp.where(changed, jnp.where(spared, around, mean), state.slopes)
        return _Progress(
            state.looks + 1, readings, around, waiting & ~spared, found, state.corrected | changed
        )

    zeros, none = jnp.zeros(x.size), jnp.zeros(x.size, bool)
    start = _Progress(jnp.array(0), jnp.zeros((*_STEPS.shape, 2)), zeros, none, plain, none)
    end = lax.while_loop(lambda state: (state.looks < 2) | state.waiting.any(), look, start)
    return end.slopes.reshape(point.shape), end.corrected.reshape(point.shape)
