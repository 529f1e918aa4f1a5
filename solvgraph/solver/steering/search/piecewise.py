"""Local search on a function that is smooth only piece by piece.

On one piece every nearby switch is forced, and its gap becomes a constraint. SLSQP then sees a
smooth problem and lands exactly on a kink. The search goes on into each adjoining piece until none
is better.
"""

import warnings
from contextlib import suppress

import numpy as np
from scipy.optimize import Bounds, minimize

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.derivatives.probe import Flags
from solvgraph.solver.steering.search.balance import balances
from solvgraph.solver.steering.search.objective import Goal
from solvgraph.solver.steering.search.pieces import REACH, Piece, adjoining
from solvgraph.solver.steering.search.redundancy import independent_rows, leaves_no_room
from solvgraph.solver.steering.search.response_surface import ON, Point, Surface, apart

MOST_PIECES = 40
MARGIN = 1e-11
"""Keeps a result on the proper side of a limit or a jump, whatever the rounding."""
HOPELESS = 1e-3
"""Limits that a first descent misses by more are left to the search for the nearest point."""
SLOW = 0.9
"""So are those of whose miss a further piece leaves more than this share."""
INVALID = 1e6
PROGRESS = 1e-12
FLAT = 1e-7
"""A descent that is no steeper is not worth a search."""
STEEP = 1e3
"""A slope against a bound that is this many times the others hides them from SLSQP."""
IDLE, IDLE_STEPS = 1e-13, 3


class _Standstill(Exception):
    """SLSQP moves only by rounding, and would go on for dozens of steps."""


def descend(surface: Surface, goal: Goal, start: Point) -> Point:
    """The best point that local search finds from a start, judged on the exact model."""
    near = min(start, *approach(surface, goal, start.u), key=goal.rank)
    return (
        near if surface.is_random or goal.rank(near)[0] > HOPELESS else refine(surface, goal, near)
    )


def approach(
    surface: Surface, goal: Goal, start: Floats, within: Piece | None = None
) -> list[Point]:
    """Points near a local optimum, found without regard to kinks. They may miss the limits."""
    return _slsqp(surface, goal, start, within, roughly=True)


def refine(surface: Surface, goal: Goal, best: Point, across_jumps: bool = True) -> Point:
    """From near a local optimum to the optimum itself, piece by piece."""
    for _ in range(MOST_PIECES):
        before = goal.rank(best)
        for piece in filter(
            None,
            (_downhill(surface, goal, best, p) for p in adjoining(surface, best, across_jumps)),
        ):
            best = min(best, *_on_piece(surface, goal, piece), key=goal.rank)
            if gained(before, goal.rank(best)):
                break
        else:
            break
        if goal.rank(best)[0] > max(HOPELESS, SLOW * before[0]):
            return best
    on_bounds = np.where(np.minimum(best.u, 1 - best.u) < 10 * MARGIN, np.round(best.u), best.u)
    unmoved = np.where(np.abs(on_bounds - surface.home) < MARGIN, surface.home, on_bounds)
    for snapped in map(surface.point, (unmoved, on_bounds)):
        if not gained(goal.rank(snapped), goal.rank(best), 1e-9):
            return snapped
    return best


def _downhill(surface: Surface, goal: Goal, point: Point, piece: Piece) -> Piece | None:
    """Of the pieces that this one stands for, that of the steepest descent, if there is any."""
    here = surface.linear(point.u, piece.sides) if piece.bends else None
    if not (piece.bends and here and here.valid):
        return piece
    aim = goal if goal.rank(point)[0] <= ON else goal.nearness()
    active = aim.equal | (aim.slack(here.values) <= ON)
    for each in balances(aim, here, piece, active, FLAT):
        if each.left > FLAT:
            return piece.bends.beyond(each.crossed)
    return piece if apart(here, point) or not goal.is_met(point) else None


def gained(before: tuple[float, float], after: tuple[float, float], by: float = PROGRESS) -> bool:
    if before[0] == after[0] == 0:
        return after[1] < before[1] - by
    return after[0] < before[0] * (1 - 1e-6)


def pressed(u: Floats, gradient: Floats) -> Flags:
    """The variables that lie at a bound and would lower the cost beyond it."""
    return np.asarray((np.minimum(u, 1 - u) <= ON) & (gradient * (0.5 - u) > 0))


def _on_piece(surface: Surface, goal: Goal, piece: Piece) -> list[Point]:
    ends = _slsqp(surface, goal, piece.inside, piece)
    here = surface.linear(min(ends, key=goal.rank).u, piece.sides)
    if here.valid:
        gradient = goal.gradient(here)
        stuck = pressed(here.u, gradient)
        held = stuck & (np.abs(gradient) > STEEP * np.linalg.norm(gradient[~stuck]))
        if held.any() and not stuck.all():
            ends += _slsqp(surface, goal, np.where(held, np.round(here.u), here.u), piece, held)
    return ends


def _slsqp(
    surface: Surface,
    goal: Goal,
    start: Floats,
    piece: Piece | None,
    held: Flags | bool = False,
    roughly: bool = False,
) -> list[Point]:
    """Where SLSQP ends, and the best place on its way there. Its own verdict is not asked."""
    problem, held = _Smooth(surface, goal, piece, start), held | (piece.held if piece else False)
    constraints = [
        {"type": kind, "fun": problem.slack, "jac": problem.slack_slopes, "args": (kind == "eq",)}
        for kind in ("eq", "ineq")
        if len(problem.slack(start, kind == "eq"))
    ]
    path = [start]

    def watch(u: Floats) -> None:
        path.append(u.copy())
        if len(path) > IDLE_STEPS and np.ptp(path[-IDLE_STEPS - 1 :], axis=0).max() < IDLE:
            raise _Standstill

    # Across kinks it zigzags, so there it only has to get close.
    tolerance, rounds = (1e-7, 25) if roughly else (1e-15, 150)
    tolerance, rounds = (1e-4, 15) if surface.is_random else (tolerance, rounds)
    with warnings.catch_warnings(action="ignore", category=RuntimeWarning), suppress(_Standstill):
        path.append(
            minimize(
                problem.cost,
                start,
                jac=lambda u: np.where(held, 0.0, problem.gradient(u)),
                method="SLSQP",
                bounds=Bounds(np.where(held, start, 0.0), np.where(held, start, 1.0)),
                constraints=constraints,
                options={"ftol": tolerance, "maxiter": rounds},
                callback=watch,
            ).x
        )
    ends = (np.clip(np.nan_to_num(path[-1]), 0.0, 1.0), problem.best or start)
    return [surface.point(each.u if isinstance(each, Point) else each) for each in ends]


class _Smooth:
    """A goal on one piece in SciPy's terms. Where the model has no value, all is very bad."""

    def __init__(self, surface: Surface, goal: Goal, piece: Piece | None, start: Floats) -> None:
        self._surface, self._goal = surface, goal
        self._sides = piece.sides if piece else None
        self._forced = piece.forced if piece else np.zeros(0, int)
        self._factors = piece.factors if piece else np.zeros(0)
        jumps = surface.of_kind("jump")[self._forced]
        self._equal = np.append(goal.equal, np.zeros(len(jumps), bool))
        self._margins = MARGIN * np.append(~goal.equal, jumps)
        self._last: dict[bool, Point] = {}
        self.best: Point | None = None
        self._used = np.ones(len(self._equal), bool)
        if goal.equal.any():
            self._used[np.flatnonzero(goal.equal)] = self._independent(start)
        if len(goal.limits) > 1 and not goal.equal.all():
            at = self._at(start, linear=True)
            if at.valid and leaves_no_room(
                goal.slack(at.values), goal.slack_slopes(at), goal.equal
            ):
                self._margins[: len(goal.limits)] *= -1

    def _independent(self, start: Floats) -> Flags:
        """SLSQP fails on equalities that follow from others. The result is still judged by all."""
        first = independent_rows(self.slack_slopes(start, True))
        if first.all():
            return first
        # An equality may be flat at the start alone, as x * y is at zero.
        beside = start + REACH * (0.5 - start + np.sin(np.arange(1, start.size + 1)) / 4)
        return max(first, independent_rows(self.slack_slopes(beside, True)), key=np.count_nonzero)

    def cost(self, u: Floats) -> float:
        point = self._at(u)
        if not point.valid:
            return INVALID
        inside = (point.gaps[self._forced] * self._factors >= 0).all()
        if inside and (not self.best or self._goal.rank(point) < self._goal.rank(self.best)):
            self.best = point
        return self._goal.value(point)

    def gradient(self, u: Floats) -> Floats:
        point = self._at(u, linear=True)
        return np.nan_to_num(self._goal.gradient(point)) if point.valid else np.zeros_like(u)

    def slack(self, u: Floats, equal: bool) -> Floats:
        point = self._at(u)
        slack = self._goal.slack(point.values) - ~self._goal.equal * self._goal.noise(point)
        both = np.append(slack, point.gaps[self._forced] * self._factors)
        known = np.nan_to_num(both - self._margins, nan=-1.0, posinf=INVALID, neginf=-INVALID)
        return np.compress(self._used & (self._equal == equal), known)

    def slack_slopes(self, u: Floats, equal: bool) -> Floats:
        point = self._at(u, linear=True)
        if not point.valid:
            return np.zeros((int(np.sum(self._used & (self._equal == equal))), len(u)))
        of_gaps = point.gap_slopes[self._forced] * self._factors[:, None]
        both = np.vstack([self._goal.slack_slopes(point), of_gaps])
        return np.compress(self._used & (self._equal == equal), np.nan_to_num(both), axis=0)

    def _at(self, u: Floats, linear: bool = False) -> Point:
        u, last = np.clip(np.nan_to_num(u), 0.0, 1.0), self._last.get(linear)
        if last is None or (last.u != u).any():
            evaluate = self._surface.linear if linear else self._surface.point
            last = self._last[linear] = evaluate(u, self._sides)
        return last
