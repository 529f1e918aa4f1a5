"""A root within bounds for each element: Newton's method, kept inside a shrinking bracket."""

from typing import NamedTuple

import jax
import jax.numpy as jnp
from jax import Array, lax

from solvgraph.solver.compile.newton import RECORDED_STEPS, Iterate, Residual, recorded

TOLERANCE = 1e-10
"""Relative size of the last step, which is still taken."""
RESIDUAL = 1e-6
"""Against the equation's size at the bounds. It tells a root from a pole or a jump."""
EVALUATIONS = 200
_SEARCHING, _FOUND, _AT_BOUND, _FAILED = range(4)


class _Bracket(NamedTuple):
    x: Array
    lower: Array
    upper: Array
    at_lower: Array
    size: Array
    last_step: Array
    status: Array
    rounds: Array
    history: Array


def bracketed(
    equation: Residual, lower: Array, upper: Array, or_lower_bound: bool, record: bool
) -> tuple[Iterate, Array]:
    """The roots, and where the lower bound stands in for one.

    The first two rounds of the loop look at the bounds, so that the equation is traced once.
    """
    floor = 1e-4 * (upper - lower)

    def iterate(old: _Bracket) -> _Bracket:
        x, first, second = old.x, old.rounds == 0, old.rounds == 1
        value, slope = jax.jvp(equation, (x,), (jnp.ones_like(x),))
        at_lower = jnp.where(first, value, old.at_lower)
        measured = (first | second) & jnp.isfinite(value)
        size = jnp.where(measured, jnp.maximum(old.size, jnp.abs(value)), old.size)
        below = jnp.sign(value) == jnp.sign(at_lower)
        low, high = jnp.where(below, x, old.lower), jnp.where(below, old.upper, x)
        step = jnp.where(value == 0, 0.0, -value / slope)
        small = jnp.abs(step) <= TOLERANCE * jnp.maximum(jnp.abs(x), jnp.minimum(floor, 1e-4))
        found = (value == 0) | (small & (jnp.abs(value) <= RESIDUAL * size))
        useful = (low < x + step) & (x + step < high) & (2 * jnp.abs(step) <= old.last_step)
        following = jnp.where(first, upper, jnp.where(useful, x + step, (low + high) / 2))
        status = jnp.select(
            [
                old.status != _SEARCHING,
                ~(lower <= upper),
                first & or_lower_bound & (value <= 0),
                found,
                jnp.isnan(value) | (second & below),
            ],
            [old.status, _FAILED, _AT_BOUND, _FOUND, _FAILED],
            _SEARCHING,
        ).astype(jnp.int32)
        final = jnp.where((old.status == _SEARCHING) & (status == _FOUND), x + step, x)
        row = jnp.stack([x.ravel()[0], jnp.max(jnp.abs(value))])
        return _Bracket(
            jnp.where(status == _SEARCHING, following, final),
            low,
            high,
            at_lower,
            size,
            jnp.abs(following - x),
            status,
            old.rounds + 1,
            recorded(old.history, old.rounds, row) if record else old.history,
        )

    def searching(state: _Bracket) -> Array:
        return jnp.any(state.status == _SEARCHING) & (state.rounds < EVALUATIONS)

    zero, status = jnp.zeros_like(lower), jnp.full(lower.shape, _SEARCHING, jnp.int32)
    history = jnp.full((RECORDED_STEPS if record else 0, 2), jnp.nan)
    start = _Bracket(lower, lower, upper, zero, zero, zero, status, jnp.zeros((), int), history)
    last = lax.while_loop(searching, iterate, start)
    at_bound = last.status == _AT_BOUND
    converged = at_bound | (last.status == _FOUND)
    return Iterate(last.x, converged, last.rounds.astype(float), last.history), at_bound


def differentiable(equation: Residual, solution: Array) -> Array:
    """The roots, with the derivatives that the implicit function theorem gives each of them."""
    result: Array = lax.custom_root(
        equation, solution, lambda _, x: x, lambda linear, y: y / linear(jnp.ones(y.shape))
    )
    return result
