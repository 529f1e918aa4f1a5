"""Searching among many variables where some figures are simulated, and the others are exact.

A limit such as `sum(abs(trades))` has a kink for each variable, which the exact search crosses in
thousands of cheap steps. So each simulated figure is replaced by a parabola that errs on the bad
side, the exact search solves that, and one simulation judges its answer. These are Svanberg's
conservative convex approximations, with a curvature from the slopes seen so far, as in BFGS.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from solvgraph.graph_spec.values import Floats
from solvgraph.progress import tracked
from solvgraph.solver.compile.program import make_program
from solvgraph.solver.derivatives.probe import Flags
from solvgraph.solver.steering.search.objective import Goal
from solvgraph.solver.steering.search.response_surface import ON, Point, Surface

MOST_STEPS = 60
SMALL_GAIN = 2e-3
"""As a share of all that has been gained. Two steps in a row that promise less end the search."""


@dataclass(frozen=True, eq=False)
class _Parabolas(Surface):
    """Its restriction holds the exact figures alone. Its points have the rows of all."""

    centre: Point
    """With slopes in the rows of the simulated figures."""
    is_simulated: Flags
    curvatures: Floats
    """A matrix for each simulated row."""

    def _exact(self, u: Floats, sides: Floats | None, directions: Floats) -> Point:
        own, step = super()._exact(u, sides, directions), u - self.centre.u
        bends, rows = self.curvatures @ step, self.is_simulated
        values, slopes = self.centre.values.copy(), np.zeros((rows.size, len(directions)))
        values[rows] += (self.centre.slopes[rows] + bends / 2) @ step
        slopes[rows] = (self.centre.slopes[rows] + bends) @ directions.T
        values[~rows], slopes[~rows] = own.values, own.slopes
        return replace(
            own, values=values, slopes=slopes, errors=self.centre.errors, slope_errors=0 * slopes
        )


def suits_local_models(surface: Surface, goal: Goal) -> bool:
    """Whether there are figures of both kinds, and each simulated one has a bad side."""
    rows = _simulated_rows(surface)
    sides = _bad_sides(goal, surface.home, np.zeros(rows.size))
    return bool(rows.any() and not rows.all() and sides[rows].all())


def by_local_models(
    surface: Surface, goal: Goal, start: Point, solve: Callable[[Surface, Point], Point]
) -> tuple[Point, bool]:
    """The best point that is found, and whether nothing more is to be gained near it."""
    rows = _simulated_rows(surface)
    names = [name for name, at in surface.rows.slices.items() if rows[at].any()]
    exact = tuple(name for name in surface.outputs if name not in names)
    restriction = replace(surface.restriction, outputs=exact, shown=())
    sides = _bad_sides(goal, start.u, start.values)[rows, None, None]

    def with_slopes(point: Point) -> Point:
        return replace(point, slopes=surface.simulated_slopes(point.u, tuple(names), 0)[0])

    best, idle = with_slopes(start), 0
    sizes = np.linalg.norm(best.slopes[rows], axis=1) + np.abs(best.values[rows]) * ON + ON**2
    bends = sizes[:, None, None] * np.eye(start.u.size)
    for _ in tracked("searching", range(MOST_STEPS)):
        model = _Parabolas(restriction, surface.variables, best, rows, sides * bends)
        hoped = solve(model, model.point(best.u))
        gain, gained = (goal.value(a) - goal.value(b) for a, b in ((best, hoped), (start, best)))
        is_small = gain <= SMALL_GAIN * abs(gained) and goal.is_met(best)
        idle = idle + 1 if is_small or not goal.rank(hoped) < goal.rank(best) else 0
        if idle > 1:
            return best, True
        trial, step = surface.point(hoped.u), hoped.u - best.u
        worse = sides[:, 0, 0] * (trial.values - hoped.values)[rows]
        if goal.rank(trial) < goal.rank(best):
            trial = with_slopes(trial)
            turns = sides[:, 0] * (trial.slopes - best.slopes)[rows]
            bends = np.array([_updated(*each, step) for each in zip(bends, turns, strict=True)])
            best, bends = trial, bends * np.where(worse > 0, 1.0, 0.5)[:, None, None]
        else:
            with np.errstate(all="ignore"):
                lacking = np.nan_to_num(worse / (bends @ step @ step / 2), nan=np.inf)
            bends = bends * np.clip(1.2 * (1 + lacking), 1.5, 10.0)[:, None, None]
    return best, False


def _updated(bend: Floats, turn: Floats, step: Floats) -> Floats:
    """By BFGS with Powell's damping, which keeps the matrix positive."""
    expected = bend @ step
    had, seen = step @ expected, step @ turn
    share = 1.0 if seen >= 0.2 * had else 0.8 * had / (had - seen)
    turn = share * turn + (1 - share) * expected
    found: Floats = bend - np.outer(expected, expected) / had + np.outer(turn, turn) / (step @ turn)
    return found


def _simulated_rows(surface: Surface) -> Flags:
    graph, shapes = surface.case.graph, surface.rows.shapes
    marks = {n: np.full(shape, make_program(graph, (n,)).is_random) for n, shape in shapes.items()}
    return surface.flat(marks).astype(bool)


def _bad_sides(goal: Goal, u: Floats, values: Floats) -> Floats:
    """For each row, 1 if more is worse and -1 if less is. 0: both are, as for an equality."""
    weights = goal.cost(u, values)[2]
    high, low = weights > 0, weights < 0
    for limit in goal.limits:
        high[limit.row] |= limit.sense != ">="
        low[limit.row] |= limit.sense != "<="
    sides: Floats = 1.0 * high - low
    return sides
