"""Which solution of a cycle is taken: the starts that are tried, and the choice among their ends.

The first start is zero, where a spreadsheet begins, and the one number that no unit changes. If it
leads to a solution that attracts plain iteration, that is taken. Else every start is tried, and the
solution with the least gain is taken. A model's own `start` takes the first solution that is found.
"""

from typing import NamedTuple

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array, lax
from numpy.typing import NDArray

from solvgraph.solver.compile.root_finding.convergence import blank_history
from solvgraph.solver.compile.root_finding.feedback import SINGULAR, Feedback
from solvgraph.solver.compile.root_finding.newton import SIZING_STEPS, either, hasty_newton, newton
from solvgraph.solver.outcome import Failure

_SIZES = (1.0, 1e3, 1e-3, 1e6, 1e-6, 1e9, 1e-9, 1e12, 1e15)
STARTS = np.array([0.0, 0.0, *(sign * size for size in _SIZES for sign in (1, -1))])
"""For the tears that give no start. From the first, the search follows plain iteration."""
MODEST_STARTS = 3
"""From the later ones, rounding may swallow a residual, as in x = x + 1 / x."""
ATTRACTS = 1 - SINGULAR
SAME_GAIN = 1e-6
NEIGHBOURS = 2
"""The last starts lie above and below the best solution so far: see `_neighbour`."""
NEAREST, FARTHEST, BISECTIONS = 1e-3, 1e24, 32


class Solved(NamedTuple):
    x: Array
    converged: Array
    failure: Array
    """The `Failure`, where it has not converged."""
    iterations: Array
    history: Array
    ends: Array
    """In a survey: the solution that each start led to, or NaN."""


def solve_hastily(system: Feedback, start: Array, chooses: bool) -> Solved:
    """What `solve` gives where the first start solves it without damping."""
    found = hasty_newton(system, start, chooses)
    if chooses:
        is_solved = found.converged & (system.gain(found.slopes) < ATTRACTS)
    else:
        is_solved = found.converged & ~system.is_singular(found.slopes)
    failure = jnp.asarray(float(Failure.UNSOLVED))
    return Solved(found.x, is_solved, failure, found.iterations, found.history, jnp.zeros(0))


def solve(
    system: Feedback,
    start: Array,
    free: NDArray[np.bool_],
    chooses: bool,
    survey: bool,
    record: bool,
) -> Solved:
    """Where `free`, the start is one of STARTS. Unless it `chooses`, the first solution will do.

    A `survey` goes on to try every start, which does not change the choice.
    """

    attempts = len(STARTS) + NEIGHBOURS * chooses

    def attempt(x: Array, number: Array | int, wanted: Array | bool) -> tuple[Solved, Array]:
        found = newton(system, x, jnp.equal(number, 0) if chooses else None, wanted, record)
        singular = system.is_singular(found.slopes)
        early = (found.iterations <= SIZING_STEPS) & (number < MODEST_STARTS)
        failure = jnp.where(singular, float(Failure.SINGULAR), float(Failure.UNSOLVED))
        failure = jnp.where(
            found.converged & singular & early, float(Failure.UNDETERMINED), failure
        )
        converged = found.converged & ~singular
        end = Solved(found.x, converged, failure, found.iterations, found.history, jnp.zeros(0))
        return end, found.slopes

    if not free.any():
        return attempt(start, 0, True)[0]

    def improve(state: tuple[Solved, Array, Array]) -> tuple[Solved, Array, Array]:
        best, least, number = state
        x = jnp.where(free, lax.dynamic_index_in_dim(STARTS, number, keepdims=False), start)
        if chooses:
            late = number >= len(STARTS)
            side = jnp.where(number == len(STARTS), 1.0, -1.0)
            x = jnp.where(late, _neighbour(system, best.x, side, late), x)
        new, slopes = attempt(x, number, survey or least >= 0)
        better, gain = new.converged & ~best.converged, -jnp.ones_like(least)
        if chooses:
            gain = system.gain(slopes)
            larger = (new.x > best.x)[0] if system.unknowns > 1 else new.x > best.x
            margin = jnp.where(larger, SAME_GAIN, -SAME_GAIN)
            better |= new.converged & (least >= 0) & (gain < least + margin)
            gain = jnp.where((number == 0) & (gain < ATTRACTS), -1.0, gain)
        x, iterations, least = either(
            better, (new.x, new.iterations, gain), (best.x, best.iterations, least)
        )
        ends = best.ends
        if survey:
            end = jnp.where(new.converged | (new.failure == Failure.UNDETERMINED), new.x, jnp.nan)
            ends = lax.dynamic_update_index_in_dim(ends, end, number, 0)
        history = jnp.where(better.ravel()[0], new.history, best.history)
        converged, failure = best.converged | better, jnp.maximum(best.failure, new.failure)
        return Solved(x, converged, failure, iterations, history, ends), least, number + 1

    def open_(state: tuple[Solved, Array, Array]) -> Array:
        """The least gain is -1 once the choice is made."""
        return (state[2] < attempts) & (survey or jnp.any(state[1] >= 0))

    zero, ends = jnp.zeros(system.shape(start)), jnp.zeros((attempts * survey, *start.shape))
    none = Solved(start, zero != 0, zero, zero, blank_history(record), ends)
    first = jnp.asarray(0 if chooses else 1, jnp.uint32)
    best, least, _ = lax.while_loop(open_, improve, (none, zero + jnp.inf, first))
    # Where a whole range solves the cycle, its edge may look like a single solution.
    edge = (best.failure == Failure.UNDETERMINED) & (least >= ATTRACTS)
    return best._replace(converged=best.converged & ~edge)


def _neighbour(system: Feedback, solution: Array, side: Array, wanted: Array) -> Array:
    """A start to one side of a solution, as far out as g behaves as it does close by.

    It ends where the residual, the slope or the move of g changes its sign. That finds a solution
    which hides close to a pole, as one does wherever a cycle divides by a ratio.
    """
    direction = side * jnp.where(solution == 0, 1e-12, solution)

    def bisect(state: tuple[Array, Array, Array, Array]) -> tuple[Array, Array, Array, Array]:
        alike, unlike, close_by, rounds = state
        distance = jnp.where(rounds == 0, alike, jnp.sqrt(alike * unlike))
        x = solution + distance * direction
        image, slope = jax.jvp(lambda x: system.image(x, None), (x,), (direction,))
        signs = jnp.sign(jnp.stack([image - x, image - solution, slope]))
        close_by = jnp.where(rounds == 0, signs, close_by)
        same = system.all(jnp.all(signs * close_by >= 0, axis=0))
        return *either(same, (distance, unlike), (alike, distance)), close_by, rounds + 1

    one = jnp.ones(system.shape(solution))
    first = (NEAREST * one, FARTHEST * one, jnp.zeros((3, *solution.shape)), jnp.zeros(()))
    distance = lax.while_loop(lambda state: wanted & (state[3] < BISECTIONS), bisect, first)[0]
    return solution + distance * direction
