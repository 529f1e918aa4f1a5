"""The smooth pieces that meet at a point.

Between k walls lie up to 2 ** k pieces. But kinks that merely add up, as those of a sum of absolute
values do, are separable: each bends the slopes by its own amount, whatever side the others are on.
One piece with these amounts then stands for all its neighbours across them.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import product
from typing import Any

import numpy as np

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.derivatives.probe import Flags
from solvgraph.solver.derivatives.screening import uneven
from solvgraph.solver.steering.search.redundancy import implied_rows
from solvgraph.solver.steering.search.response_surface import ON, Point, Surface, apart
from solvgraph.solver.steering.search.walls import Wall, walls_near, without_idle_jumps

ACROSS = 5e-8
"""The step into an adjoining piece."""
REACH = 0.3
MOST_FORCED = 60
"""Walls beyond the reach, or beyond so many and two for each variable, are left free."""
ALL_PATTERNS = 4
"""Where up to this many walls meet that are not separable, every adjoining piece is tried."""
FEW_WALLS = 2
"""With no more than these, it is not worth finding out which are separable."""
SAME_BEND = 1e-4


@dataclass(frozen=True)
class Bends:
    """The separable kinks at a point."""

    gaps: Any
    normals: Floats
    """A row for each, pointing into the piece."""
    changes: Floats
    """A column for each: what a step of one beyond it adds to the values, besides their slopes."""
    beyond: Callable[[Flags], "Piece | None"]
    """The piece that lies across some of them."""


@dataclass(frozen=True)
class Piece:
    inside: Floats
    sides: Floats
    """Not zero for the switches that are forced."""
    forced: Any
    """The gaps of its walls."""
    factors: Floats
    """From those gaps to distances that are positive inside."""
    bends: Bends | None = None
    held: Flags | bool = False
    """The variables that stay on their bounds."""

    @property
    def key(self) -> bytes:
        """The same for pieces on which a search takes the same course."""
        held = np.broadcast_to(self.held, self.inside.shape)
        return b"".join(each.tobytes() for each in (self.inside.round(6), self.sides, held))


def adjoining(surface: Surface, point: Point, across_jumps: bool = True) -> Iterator[Piece]:
    """The pieces that meet at a point: just one where the model is smooth."""
    if surface.is_random:
        yield Piece(point.u, point.gaps, np.zeros(0, int), point.gaps)
        return
    here = surface.linear(point.u)
    walls, held = (
        without_idle_jumps(surface, here, walls_near(surface, here, ON)),
        on_ledge(surface, here),
    )
    yield from _pieces(_Junction(surface, here, walls, held), across_jumps)
    if across_jumps and held.any():
        inside = surface.linear(np.clip(here.u, ACROSS, 1 - ACROSS))
        yield from [piece_at(surface, inside)] if inside.valid else ()


def on_ledge(surface: Surface, point: Point) -> Flags:
    """The variables at a bound from which the least step inward makes the values jump.

    A mean that is rounded up does that, where the one element that raised it has just run out.
    """
    inner = np.clip(point.u, ACROSS, 1 - ACROSS)
    at_bound = np.minimum(point.u, 1 - point.u) <= ON

    def jumps(moved: Flags) -> bool:
        there = surface.point(np.where(moved, inner, point.u))
        turned = (there.gaps * point.gaps <= 0) & (there.gaps != point.gaps)
        return (
            there.valid and bool((turned & surface.of_kind("jump")).any()) and apart(point, there)
        )

    if not (at_bound.any() and jumps(at_bound)):
        return np.zeros_like(at_bound)
    return np.array([each.any() and jumps(each) for each in np.diag(at_bound)])


def _pieces(junction: "_Junction", across_jumps: bool) -> Iterator[Piece]:
    surface, here, walls = junction.surface, junction.point, junction.walls
    if not walls:
        yield replace(piece_at(surface, here), held=junction.held)
        return
    separable, reached = junction.separable(), np.concatenate([each.gaps for each in walls])
    seen = set()
    for pattern in _patterns(int(np.sum(~separable))):
        signs = np.ones(len(walls))
        signs[~separable] = pattern
        there = junction.at(signs)
        if not there.valid or (not across_jumps and apart(here, there)):
            continue
        if (key := np.sign(there.gaps[reached]).tobytes()) not in seen:
            seen.add(key)
            bends = junction.bends(there, signs, separable)
            yield replace(piece_at(surface, there), bends=bends, held=junction.held)


def piece_at(surface: Surface, point: Point) -> Piece:
    """The point needs its slopes."""
    walls = without_idle_jumps(surface, point, walls_near(surface, point, REACH))
    return piece_within(point, walls[: MOST_FORCED + 2 * point.u.size])


def piece_within(point: Point, walls: Sequence[Wall]) -> Piece:
    sides = np.zeros_like(point.gaps)
    for each in walls:
        sides[each.gaps] = np.sign(point.gaps[each.gaps])
    forced = np.array([gap for each in walls for gap in each.gaps], int)
    return Piece(point.u, sides, forced, np.array([x for each in walls for x in each.factors]))


def _patterns(count: int) -> Floats:
    """On which side of each wall to step."""
    if count <= ALL_PATTERNS:
        return np.array(list(product((1.0, -1.0), repeat=count)))
    single = 1 - 2 * np.eye(count)
    return np.vstack([np.ones(count), -np.ones(count), single, -single])


@dataclass(frozen=True)
class _Junction:
    """The walls that meet at a point. A sign of one is the side on which the point lies."""

    surface: Surface
    point: Point
    walls: Sequence[Wall]
    held: Flags

    def at(self, signs: Floats, slopes: bool = True) -> Point:
        """Just beside the point, and off its bounds. Unequal steps keep ties from remaining."""
        wanted = np.append(signs, np.ones(len(self._normals) - len(signs)))
        step = self._inverse @ (wanted * uneven(len(wanted)))
        step *= min(ACROSS, 20 * ACROSS / (np.abs(step).max() or 1.0))
        back = self._inverse[:, : len(signs)] @ [each.distance for each in self.walls]
        u = np.clip(self.point.u + step - back, ON / 10, 1 - ON / 10)
        u = np.where(self.held, self.point.u, u)
        return self.surface.linear(u) if slopes else self.surface.point(u)

    def separable(self) -> Flags:
        count = len(self.walls)
        if count <= FEW_WALLS or not (base := self.at(np.ones(count))).valid:
            return np.zeros(count, bool)
        found, jumps = ~implied_rows(self._normals)[:count], self.surface.of_kind("jump")
        for index in np.flatnonzero(found & jumps[[each.gaps[0] for each in self.walls]]):
            other = self.at(1 - 2 * np.eye(count)[index], slopes=False)
            found[index] = other.valid and not apart(base, other)
        changes = self._changes(base, self.at(np.where(found, -1.0, 1.0)))
        room = SAME_BEND * (np.abs(changes) + np.linalg.norm(base.slopes, axis=1, keepdims=True))
        # Kinks that hide each other differ when crossed apart, as each pair is by some bit.
        bits = np.arange(count) >> np.arange((count - 1).bit_length())[:, None] & 1
        agree = found.copy()
        for crossed in (*(found & (bits == 1)), *(found & (bits == 0))):
            other = self.at(np.where(crossed, -1.0, 1.0))
            agree &= (np.abs(self._changes(base, other) - changes * crossed) <= room).all(axis=0)
            moved = np.linalg.norm(other.gap_slopes - base.gap_slopes, axis=1)
            agree &= [(moved[w.gaps] * np.abs(w.factors) <= SAME_BEND).all() for w in self.walls]
        return np.asarray(agree)

    def bends(self, there: Point, signs: Floats, separable: Flags) -> Bends | None:
        if not separable.any():
            return None
        own = np.flatnonzero(separable)
        changes = self._changes(there, self.at(np.where(separable, -1.0, signs)))[:, own]
        gaps = np.concatenate([self.walls[int(at)].gaps for at in own])
        return Bends(gaps, self._normals[own], changes, partial(self._beyond, signs, own))

    def _beyond(self, signs: Floats, own: Any, crossed: Flags) -> Piece | None:
        turned = signs.copy()
        turned[own[crossed]] = -1.0
        there = self.at(turned)
        return replace(piece_at(self.surface, there), held=self.held) if there.valid else None

    def _changes(self, base: Point, other: Point) -> Floats:
        """NaN if the other side has no result."""
        changes = (base.slopes - other.slopes) @ self._inverse[:, : len(self.walls)]
        return changes if other.valid else np.full_like(changes, np.nan)

    @cached_property
    def _normals(self) -> Floats:
        """Of the walls, and then of the bounds that are reached."""
        u = self.point.u
        inward = np.diag(np.sign(0.5 - u))[np.minimum(u, 1 - u) <= ON]
        return np.vstack([*(each.normal for each in self.walls), inward])

    @cached_property
    def _inverse(self) -> Floats:
        """Its columns cross one wall or bound each, and keep to the others."""
        return np.asarray(np.linalg.pinv(self._normals, 1e-9))
