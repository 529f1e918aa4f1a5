"""Damped Newton iteration for x = g(x) from one start, as a loop that also works under vmap.

No test in it has a unit: each compares a residual with the solution or with the terms of g.
"""

from typing import Any, NamedTuple, TypeVar

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array, lax

from solvgraph.nodes.switch import STEEPEST
from solvgraph.solver.compile.root_finding.convergence import blank_history, recorded
from solvgraph.solver.compile.root_finding.feedback import Feedback

TOLERANCE = 1e-8
"""Relative size of the last step. That step is still taken, which squares the error."""
RESIDUAL = 1e-7
"""What the last step may leave, relative to the solution. More means that it crossed a jump."""
ROUNDING = 2e-15
"""Where terms cancel, a residual of this share of them will do: it is their rounding error."""
NEGLIGIBLE = 1e-12
"""So will a residual of this share of the solution."""
SIZING_STEPS = 8
"""The terms are sized where a whole step fails, and after each so many steps."""
SHORTEST_STEP = 2.0**-24
STEPS = 100
HASTY_STEPS = 12
FAR = 1e100
"""Stands in for infinity, so that plain iteration goes on after a division by zero."""
_TRYING, _CONFIRMING, _SIZING, _SOLVED, _STUCK = range(5)

_T = TypeVar("_T")


class Iterate(NamedTuple):
    x: Array
    converged: Array
    slopes: Array
    """The Jacobian of g(x) - x, which may be singular."""
    iterations: Array
    history: Array


class _Bar(NamedTuple):
    """The size of the residual that the next point must beat."""

    norm: Array
    scales: Array | None
    """For several unknowns, which may differ in unit: what each residual is divided by."""


class _State(NamedTuple):
    x: Array
    slopes: Array
    bar: _Bar
    trial: Array
    length: Array
    """The share of Newton's step that leads to `trial`."""
    phase: Array
    iterations: Array


def newton(
    system: Feedback, start: Array, follows: Array | None, wanted: Array | bool, record: bool
) -> Iterate:
    """A solution for each system that is `wanted`.

    Where it `follows`, it takes steps of plain iteration wherever Newton's would go against them.
    """

    def iterate(carried: tuple[_State, Array]) -> tuple[_State, Array]:
        old, history = carried
        sizing, going = old.phase == _SIZING, old.phase < _SOLVED
        x = jnp.where(sizing, old.x, old.trial)
        image, slopes, terms = system.linearised_or_sized(x, sizing)
        value, trial, bar = _step(system, x, image, slopes, follows)
        gap, size = jnp.abs(value), jnp.abs(x)
        confirmed = (old.phase == _CONFIRMING) & system.all(gap <= RESIDUAL * size)
        taken = going & ~sizing & (confirmed | (_norm(value, old.bar.scales) < old.bar.norm))
        count = old.iterations + jnp.where(confirmed, 0.0, 1.0)
        phase = _first_of(
            (confirmed | _is_small(system, x, value, trial, ROUNDING / 4), _SOLVED),
            (_is_small(system, x, value, trial), _CONFIRMING),
            (count >= STEPS, _STUCK),
            (count % SIZING_STEPS == 0, _SIZING),
        )
        moved = _State(x, slopes, bar, trial, jnp.ones_like(count), phase, count)
        noise = (gap <= ROUNDING * terms + NEGLIGIBLE * size) & (terms < STEEPEST)
        phase = _first_of(
            (~going, old.phase),
            (sizing & system.all(noise), _SOLVED),
            (sizing, _TRYING),
            ((old.length <= SHORTEST_STEP) | (old.iterations % STEPS == 0), _STUCK),
            (old.length == 1, _SIZING),
        )
        held = old._replace(
            trial=jnp.where(sizing, old.trial, (old.x + old.trial) / 2),
            length=jnp.where(sizing, old.length, old.length / 2),
            phase=phase,
        )
        if record:
            # With separate systems, the steps are those of the first.
            index = jnp.where(taken & ~confirmed, old.iterations, -1).ravel()[0]
            history = recorded(history, index, x, jnp.where(going, value, 0.0))
        return either(taken, moved, held), history

    zero = jnp.zeros(system.shape(start))
    phase = jnp.where(wanted, zero + _TRYING, _STUCK)
    bar, slopes = _no_bar(system, start), system.blank_slopes(start)
    first = _State(start, slopes, bar, start, zero + 1, phase, zero)
    last, history = lax.while_loop(
        lambda carried: jnp.any(carried[0].phase < _SOLVED), iterate, (first, blank_history(record))
    )
    converged = (last.phase == _SOLVED) & system.all(jnp.abs(last.x) < FAR)
    return Iterate(last.x, converged, last.slopes, last.iterations, history)


def hasty_newton(system: Feedback, start: Array, follows: bool) -> Iterate:
    """The steps that `newton` takes, giving up where it would shorten one.

    Far less state makes it quicker in a batch, whose few hard rows then go to `newton`. The last
    step is not confirmed: see `is_confirmed`.
    """

    def iterate(state: tuple[Array, Array, _Bar, Array]) -> tuple[Array, Array, _Bar, Array]:
        x, _, old, count = state
        image, slopes = system.linearised(x)
        if follows:
            value, trial, bar = _step(system, x, image, slopes, jnp.ones((), bool))
        else:
            value = image - x
            trial = x - system.solve(slopes, value)
            bar = _bar(system, x, value, trial)
        norm = jnp.where(_norm(value, old.scales) < old.norm, bar.norm, jnp.nan)
        bar = bar._replace(norm=jnp.where(_is_small(system, x, value, trial), -1.0, norm))
        new = (trial, slopes, bar)
        return *(either(old.norm >= 0, new, state[:3]) if old.norm.ndim else new), count + 1

    def searching(state: tuple[Array, Array, _Bar, Array]) -> Array:
        return jnp.any(state[2].norm >= 0) & (state[3] < HASTY_STEPS)

    first = (start, system.blank_slopes(start), _no_bar(system, start), jnp.zeros(()))
    x, slopes, bar, count = lax.while_loop(searching, iterate, first)
    converged = (bar.norm == -1) & system.all(jnp.abs(x) < FAR) if follows else bar.norm == -1
    return Iterate(x, converged, slopes, count, blank_history(False))


def is_confirmed(system: Feedback, x: Array, image: Array) -> Array:
    return system.all(jnp.abs(image - x) <= RESIDUAL * jnp.abs(x))


def either(condition: Array, then: _T, otherwise: _T) -> _T:
    """For each system, all the arrays of the one or of the other."""
    chosen: _T = jax.tree.map(lambda a, b: jnp.where(condition, a, b), then, otherwise)
    return chosen


def _step(
    system: Feedback, x: Array, image: Array, slopes: Array, follows: Array | None
) -> tuple[Array, Array, _Bar]:
    """The residual, the next point, and what that must beat."""
    if follows is not None:
        image = jnp.clip(image, -FAR, FAR)
    value = image - x
    trial = x - system.solve(slopes, value)
    # Where there is no slope to go by, a step of plain iteration moves on.
    steepest = jnp.max(jnp.abs(slopes), axis=(0, 1)) if system.unknowns > 1 else jnp.abs(slopes)
    plain = ~(system.all(jnp.abs(trial) < FAR) & (steepest < STEEPEST))
    if system.unknowns <= 2:
        plain |= system.is_singular(slopes)
    if follows is not None:
        plain |= follows & (system.runs_away(slopes) | ~system.all(jnp.abs(x) < FAR))
    trial = jnp.where(plain, image, trial)
    bar = _bar(system, x, value, trial)
    if follows is not None:
        bar = bar._replace(norm=jnp.where(plain & follows, jnp.inf, bar.norm))
    return value, trial, bar


def _bar(system: Feedback, x: Array, value: Array, trial: Array) -> _Bar:
    scales = None
    if system.unknowns > 1:
        scales = jnp.abs(x) + jnp.abs(trial) + jnp.abs(value)
        scales = jnp.where(scales == 0, jnp.inf, scales)
    return _Bar(_norm(value, scales), scales)


def _no_bar(system: Feedback, x: Array) -> _Bar:
    scales = jnp.ones(x.shape) if system.unknowns > 1 else None
    return _Bar(jnp.full(system.shape(x), jnp.inf), scales)


def _norm(value: Array, scales: Array | None) -> Array:
    return jnp.abs(value) if scales is None else jnp.sum(jnp.square(value / scales), axis=0)


def _is_small(
    system: Feedback, x: Array, value: Array, trial: Array, share: float = TOLERANCE
) -> Array:
    return system.all(jnp.maximum(jnp.abs(trial - x), jnp.abs(value)) <= share * jnp.abs(x))


def _first_of(*cases: tuple[Array, Any]) -> Array:
    """The phase of the first case that holds. If none does, the search goes on."""
    phase: Any = np.float64(_TRYING)
    for holds, then in reversed(cases):
        phase = jnp.where(holds, then, phase)
    return jnp.asarray(phase)
