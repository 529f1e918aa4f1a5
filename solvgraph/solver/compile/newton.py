"""Damped Newton iteration for x = g(x), as one loop that also works under vmap.

The unknown is a single number or a flat vector.
"""

from collections.abc import Callable
from typing import NamedTuple

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array, lax
from numpy.typing import NDArray

from solvgraph.nodes import linear

TOLERANCE = 1e-8
"""Relative size of the last step. That step is still taken, which squares the error."""
NOISE = 1e-10
"""Where rounding keeps a solution near zero from meeting the tolerance, this size will do."""
HIDDEN_RESIDUAL = 1e-17
SHORTEST_STEP = 2.0**-24
STEPS = 100
"""For each start."""
HASTY_STEPS = 12
STARTS = np.array([1.0, 1e3, 1e-3, -1.0, 1e6, 0.0, -1e3, 1e9, 1e12, 1e15])
"""Tried in turn for the tears that give no start of their own."""
RECORDED_STEPS = 24

Residual = Callable[[Array], Array]


class Iterate(NamedTuple):
    x: Array
    converged: Array
    iterations: Array
    history: Array
    """Where recorded: the first unknown and the largest residual before each step, then NaN."""


class _State(NamedTuple):
    x: Array
    step: Array
    length: Array
    """The share of `step` to try next: 0 once converged, and -1 once given up."""
    norm: Array
    iterations: Array
    attempt: Array
    history: Array


def newton(residual: Residual, start: Array, free: NDArray[np.bool_], record: bool) -> Iterate:
    """A zero of residual(x) = g(x) - x. Where `free`, the start is one of STARTS."""
    attempts = len(STARTS) if free.any() else 1
    zero, blank = jnp.zeros(()), jnp.full((RECORDED_STEPS if record else 0, 2), jnp.nan)

    def fresh(attempt: Array) -> _State:
        x = start
        if free.any():
            x = jnp.where(free, lax.dynamic_index_in_dim(STARTS, attempt, keepdims=False), start)
        length = jnp.where(attempt < attempts, zero + 1, -1)
        return _State(x, jnp.zeros_like(x), length, zero + jnp.inf, zero, attempt, blank)

    def iterate(old: _State) -> _State:
        x = old.x + old.length * old.step
        value, step, norm = _newton_step(residual, x)
        improved = norm < old.norm
        converged = _is_small(x, value, step, jnp.where(improved, 0.0, NOISE))
        # Where the Jacobian is singular, a step of plain iteration moves on.
        step = jnp.where(jnp.all(jnp.isfinite(step)), step, value)
        history = old.history
        if record:
            row = jnp.stack([x.ravel()[0], jnp.max(jnp.abs(value))])
            history = recorded(history, old.iterations, row)
        length = jnp.where(converged, zero, 1)
        taken = _State(x, step, length, norm, old.iterations + 1, old.attempt, history)
        new = _either(improved | converged, taken, old._replace(length=old.length / 2))
        stuck = (new.length < SHORTEST_STEP) | (new.norm == jnp.inf) | (new.iterations >= STEPS)
        return _either(stuck & ~converged, fresh(old.attempt + 1), new)

    last = lax.while_loop(lambda state: state.length > 0, iterate, fresh(jnp.zeros((), jnp.uint32)))
    return Iterate(last.x + last.step, last.length == 0, last.iterations, last.history)


def hasty_newton(residual: Residual, start: Array, free: NDArray[np.bool_]) -> Iterate:
    """The steps that `newton` takes, giving up where it would shorten one or start afresh.

    Far less state makes it quicker in a batch, whose few hard rows then go to `newton`.
    """

    def iterate(state: tuple[Array, Array, Array]) -> tuple[Array, Array, Array]:
        x, before, count = state
        value, step, norm = _newton_step(residual, x)
        going = jnp.where(norm < before, norm, jnp.nan)
        return x + step, jnp.where(_is_small(x, value, step, 0.0), -1.0, going), count + 1

    def searching(state: tuple[Array, Array, Array]) -> Array:
        return (state[1] >= 0) & (state[2] < HASTY_STEPS)

    first = (jnp.where(free, STARTS[0], start), jnp.full((), jnp.inf), jnp.zeros(()))
    x, norm, count = lax.while_loop(searching, iterate, first)
    return Iterate(x, norm == -1, count, jnp.zeros((0, 2)))


def recorded(history: Array, index: Array, row: Array) -> Array:
    return jnp.where((np.arange(len(history)) == index)[:, None], row, history)


def differentiable(residual: Residual, solution: Array) -> Array:
    """The solution, with the derivatives that the implicit function theorem gives, to any order."""

    def tangent_solve(tangent: Residual, right: Array) -> Array:
        return _solve(_with_jacobian(tangent, jnp.zeros(right.shape))[1], right)

    result: Array = lax.custom_root(residual, solution, lambda _, x: x, tangent_solve)
    return result


def _newton_step(residual: Residual, x: Array) -> tuple[Array, Array, Array]:
    value, slopes = _with_jacobian(residual, x)
    # Rounding can swallow a residual, as in x + 1 / x. The step then shows what it may have hidden.
    suspected = jnp.where(value == 0, HIDDEN_RESIDUAL * x, value)
    return value, -_solve(slopes, suspected), jnp.sum(value * value) if x.ndim else jnp.abs(value)


def _is_small(x: Array, value: Array, step: Array, floor: Array | float) -> Array:
    allowed = floor + TOLERANCE * jnp.abs(x)
    return jnp.all((jnp.abs(step) <= allowed) & (jnp.abs(value) <= allowed) & (allowed < jnp.inf))


def _solve(matrix: Array, right: Array) -> Array:
    if right.ndim == 0:
        return right / matrix
    if right.size == 2:
        a, b, c, d, u, v = *matrix.ravel(), *right
        return jnp.divide(jnp.stack([d * u - b * v, a * v - c * u]), a * d - b * c)
    return linear.solve(matrix, right)


def _with_jacobian(function: Residual, x: Array) -> tuple[Array, Array]:
    def along(direction: Array) -> tuple[Array, Array]:
        value, slope = jax.jvp(function, (x,), (direction,))
        return value, slope

    return jax.vmap(along, out_axes=(None, 1))(jnp.eye(x.size)) if x.ndim else along(jnp.ones(()))


def _either(condition: Array, then: _State, otherwise: _State) -> _State:
    return _State(*(jnp.where(condition, a, b) for a, b in zip(then, otherwise, strict=True)))
