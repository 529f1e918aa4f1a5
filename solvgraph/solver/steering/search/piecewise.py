"""Local search on a function that is smooth only piece by piece.

On one piece every nearby switch is forced, and its gap becomes a constraint. SLSQP then sees a
smooth problem and lands exactly on a kink. The search goes on into each adjoining piece until none
is better.
"""

import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np
from scipy.optimize import Bounds, minimize

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.derivatives.probe import Flags
from solvgraph.solver.steering.search.goal import Goal
from solvgraph.solver.steering.search.redundancy import independent_rows, leaves_no_room
from solvgraph.solver.steering.search.response_surface import Point, Surface

ON = 1e-8
"""In the unit cube, a bound or switch this close counts as reached."""
ACROSS = 1e-7
"""The step into an adjoining piece."""
REACH = 0.3
MOST_FORCED = 60
"""Switches beyond these two are left free, until the search comes closer to them."""
ALL_PATTERNS = 4
"""Where up to this many switches meet, every adjoining piece is tried."""
MOST_PIECES = 40
MARGIN = 1e-11
"""Keeps a result on the proper side of a limit or a jump, whatever the rounding."""
HOPELESS = 1e-3
"""Limits that a first descent misses by more are left to the search for the nearest point."""
INVALID = 1e6
PROGRESS = 1e-12
STEEP = 1e3
"""A slope against a bound that is this many times the others hides them from SLSQP."""


@dataclass(frozen=True)
class Piece:
    inside: Floats
    sides: Floats
    """Not zero for the switches that are forced."""
    factors: Floats
    """From the gaps of those switches to distances that are positive inside."""

    @property
    def forced(self) -> Any:
        return np.flatnonzero(self.sides)


def descend(surface: Surface, goal: Goal, start: Point) -> Point:
    """The best point that local search finds from a start, judged on the exact model."""
    best = min(start, *_slsqp(surface, goal, start.u, None), key=goal.rank)
    if surface.is_random or goal.rank(best)[0] > HOPELESS:
        return best
    for _ in range(MOST_PIECES):
        before = goal.rank(best)
        for piece in adjoining(surface, best):
            best = min(best, *_on_piece(surface, goal, piece), key=goal.rank)
            if _gained(before, goal.rank(best)):
                break
        else:
            break
    on_bounds = np.where(np.minimum(best.u, 1 - best.u) < 10 * MARGIN, np.round(best.u), best.u)
    snapped = surface.point(on_bounds)
    return best if _gained(goal.rank(snapped), goal.rank(best), 1e-9) else snapped


def adjoining(surface: Surface, point: Point) -> Iterator[Piece]:
    """The pieces that meet at a point: just one where the model is smooth."""
    if surface.is_random:
        yield Piece(point.u, point.gaps, point.gaps)
        return
    here = surface.linear(point.u)
    lengths, distances = _distances(surface, here)
    reached = distances <= ON
    normals = _distinct(here.gap_slopes[reached] / lengths[reached, None])
    if not len(normals):
        yield _piece_at(surface, here)
        return
    at_bound = np.minimum(point.u, 1 - point.u) <= ON
    inward = np.diag(np.sign(0.5 - point.u))[at_bound]
    inverse, seen = np.linalg.pinv(np.vstack([normals, inward])), set()
    for pattern in _patterns(len(normals)):
        direction = inverse @ np.append(pattern, np.ones(len(inward)))
        step = ACROSS * direction / (np.abs(direction).max() or 1.0)
        there = surface.linear(np.clip(point.u + step, ON / 10, 1 - ON / 10))
        if there.valid and (key := np.sign(there.gaps[reached]).tobytes()) not in seen:
            seen.add(key)
            yield _piece_at(surface, there)


def _patterns(count: int) -> Floats:
    """On which side of each switch to step. Unequal weights keep opposed steps from cancelling."""
    if count <= ALL_PATTERNS:
        signs = np.array(list(product((1.0, -1.0), repeat=count)))
    else:
        # Each switch is crossed alone in both directions, which covers a sum of separate kinks.
        single = 1 - 2 * np.eye(count)
        signs = np.vstack([np.ones(count), -np.ones(count), single, -single])
    return np.asarray(signs * np.sqrt(np.arange(2, count + 2)))


def _distinct(normals: Floats) -> Floats:
    """Several nodes often switch at the same place."""
    kept: list[Floats] = []
    for normal in normals:
        if all(abs(normal @ other) < 1 - 1e-9 for other in kept):
            kept.append(normal)
    return np.array(kept)


def _distances(surface: Surface, point: Point) -> tuple[Floats, Floats]:
    """The length of each gap's gradient, and how far off its switch is. Infinite if it has none."""
    with np.errstate(all="ignore"):
        lengths = np.linalg.norm(point.gap_slopes, axis=1)
        distances = np.abs(point.gaps) / lengths
    usable = surface.of_kind("kink", "jump") & np.isfinite(distances) & np.isfinite(lengths)
    return lengths, np.where(usable, distances, np.inf)


def _piece_at(surface: Surface, point: Point) -> Piece:
    lengths, distances = _distances(surface, point)
    nearest = np.argsort(distances)[:MOST_FORCED]
    nearest = nearest[distances[nearest] < REACH]
    sides = np.zeros_like(point.gaps)
    sides[nearest] = np.sign(point.gaps[nearest])
    return Piece(point.u, sides, sides[sides != 0] / lengths[sides != 0])


def _gained(before: tuple[float, float], after: tuple[float, float], by: float = PROGRESS) -> bool:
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
    surface: Surface, goal: Goal, start: Floats, piece: Piece | None, held: Flags | bool = False
) -> list[Point]:
    """Where SLSQP ends, and the best place on its way there. Its own verdict is not asked."""
    problem = _Smooth(surface, goal, piece, start)
    constraints = [
        {"type": kind, "fun": problem.slack, "jac": problem.slack_slopes, "args": (kind == "eq",)}
        for kind in ("eq", "ineq")
        if len(problem.slack(start, kind == "eq"))
    ]
    # Across kinks it zigzags, so there it only has to get close.
    tolerance, rounds = (1e-15, 150) if piece else (1e-7, 25)
    tolerance, rounds = (1e-4, 15) if surface.is_random else (tolerance, rounds)
    with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
        found = minimize(
            problem.cost,
            start,
            jac=lambda u: np.where(held, 0.0, problem.gradient(u)),
            method="SLSQP",
            bounds=Bounds(np.where(held, start, 0.0), np.where(held, start, 1.0)),
            constraints=constraints,
            options={"ftol": tolerance, "maxiter": rounds},
        )
    ends = (np.clip(np.nan_to_num(found.x), 0.0, 1.0), problem.best or start)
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
