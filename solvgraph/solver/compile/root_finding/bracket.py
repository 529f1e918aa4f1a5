"""A root within bounds for each element, by Chandrupatla's method.

Each round tries a point inside the bracket: by inverse quadratic interpolation where the last three
points make that safe, and else in the middle. It needs no slopes, so the live workbook can take the
same steps, and finds the same of several roots.
"""

from collections.abc import Callable
from typing import NamedTuple

import jax.numpy as jnp
from jax import Array, lax

from solvgraph.solver.compile.root_finding.convergence import blank_history, recorded
from solvgraph.solver.compile.root_finding.newton import either
from solvgraph.solver.outcome import Failure

TOLERANCE = 1e-10
"""Relative size of the last step, which is still taken."""
NEAR = 1e-4
"""That step must rest on a second point within this share of the root."""
HAIR = 1e-13
"""The least relative move. Spreadsheets round a difference near 1e-15 to zero."""
WIDE = 1e-3
"""A bracket of this share of the root is wide. Around a root, the equation falls below the same
share of what it spans there. At a jump it stays, and at a pole it grows."""
SMALL = 1e-4
"""Steps are relative to at least this share of the bounds' distance, or of 1 if that is less."""
EVALUATIONS = 200
_SEARCHING, _FOUND, _AT_BOUND = -1.0, float(Failure.NONE), -2.0

Equation = Callable[[Array], Array]


class Roots(NamedTuple):
    x: Array
    """Where the search failed at a pole or a jump, that is here."""
    failure: Array
    at_bound: Array
    """Where the lower bound stands in for a root."""
    evaluations: Array
    history: Array


class _Sample(NamedTuple):
    x: Array
    value: Array


class _Bracket(NamedTuple):
    trial: Array
    newest: _Sample
    opposite: _Sample
    span: Array
    """Of the equation, across the last bracket that was wide."""
    status: Array
    rounds: Array
    history: Array


def bracketed(
    equation: Equation, lower: Array, upper: Array, or_lower_bound: bool, record: bool
) -> Roots:
    """The first two rounds of the loop look at the bounds, so that the equation is traced once."""
    distance = upper - lower
    floor = SMALL * jnp.minimum(distance, 1.0)

    def iterate(old: _Bracket) -> _Bracket:
        first, second = old.rounds == 0, old.rounds == 1
        a = _Sample(old.trial, equation(old.trial))
        same = jnp.sign(a.value) == jnp.sign(old.newest.value)
        b, c = either(same, (old.opposite, old.newest), (old.newest, old.opposite))
        width, size = jnp.abs(b.x - a.x), jnp.maximum(jnp.abs(a.x), floor)
        across = jnp.abs(a.value - b.value)
        wide = second | (width >= jnp.maximum(WIDE * size, TOLERANCE * distance))
        span = jnp.where(wide & (across < jnp.inf), across, old.span)
        share, safe = _interpolated(a, b, c)
        safe &= ~(first | second)
        near = jnp.minimum(width, jnp.abs(c.x - a.x)) <= NEAR * size
        converged = safe & near & (share * width <= TOLERANCE * size)
        closed = ~first & (width <= 4 * HAIR * size)
        least = jnp.minimum(jnp.abs(a.value), jnp.abs(b.value))
        cases = (
            (first & or_lower_bound & (a.value <= 0), _AT_BOUND),
            (a.value == 0, _FOUND),
            (jnp.isnan(a.value) | (second & same), Failure.UNSOLVED),
            (converged | (closed & (least <= WIDE * span)), _FOUND),
            (closed & (least > span), Failure.POLE),
            (closed, Failure.JUMP),
        )
        status = jnp.full_like(a.x, _SEARCHING)
        for holds, then in reversed(cases):
            status = jnp.where(holds, float(then), status)
        hair = HAIR * size / width
        onwards = jnp.where(safe, jnp.clip(share, hair, 1 - hair), 0.5)
        last = jnp.where(converged, a.x + share * (b.x - a.x), a.x)
        following = jnp.where(first, upper, a.x + onwards * (b.x - a.x))
        trial, status = either(
            old.status == _SEARCHING,
            (jnp.where(status == _SEARCHING, following, last), status),
            (old.trial, old.status),
        )
        history = recorded(old.history, old.rounds, *a) if record else old.history
        return _Bracket(trial, a, b, span, status, old.rounds + 1, history)

    def searching(state: _Bracket) -> Array:
        return jnp.any(state.status == _SEARCHING) & (state.rounds < EVALUATIONS)

    zero = jnp.zeros_like(lower)
    status = jnp.where(lower <= upper, zero + _SEARCHING, float(Failure.UNSOLVED))
    none = _Sample(lower, zero)
    start = _Bracket(lower, none, none, zero, status, jnp.zeros(()), blank_history(record))
    end = lax.while_loop(searching, iterate, start)
    failure = jnp.where(end.status == _SEARCHING, float(Failure.UNSOLVED), end.status)
    return Roots(
        end.trial, jnp.maximum(failure, 0), end.status == _AT_BOUND, end.rounds, end.history
    )


def differentiable(equation: Equation, solution: Array) -> Array:
    """The roots, with the derivatives that the implicit function theorem gives each of them."""
    result: Array = lax.custom_root(
        equation, solution, lambda _, x: x, lambda linear, y: y / linear(jnp.ones(y.shape))
    )
    return result


def _interpolated(a: _Sample, b: _Sample, c: _Sample) -> tuple[Array, Array]:
    """How far from the newest point towards the opposite one the root lies, and if that is safe."""
    xi, phi = (a.x - b.x) / (c.x - b.x), (a.value - b.value) / (c.value - b.value)
    towards_b = a.value / (b.value - a.value) * (c.value / (b.value - c.value))
    towards_c = a.value / (c.value - a.value) * (b.value / (c.value - b.value))
    share = towards_b + (c.x - a.x) / (b.x - a.x) * towards_c
    return share, (phi * phi < xi) & ((1 - phi) * (1 - phi) < 1 - xi)
