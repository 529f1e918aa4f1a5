"""Walls: the switches near a point that a search can cross, those at one place taken as one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.derivatives.screening import uneven
from solvgraph.solver.steering.search.response_surface import ON, Point, Surface

ROUNDING = 1e-13
FEW_JUMPS = 4
"""Among more than these, it pays to leave out those that change nothing."""


@dataclass(frozen=True)
class Wall:
    gaps: Any
    """The positions of its switches. The first is a jump if any is."""
    normal: Floats
    """Of length one, towards the side on which the point lies."""
    distance: float
    factors: Floats
    """From each gap to the distance."""


def walls_near(surface: Surface, point: Point, reach: float) -> list[Wall]:
    """The nearest first. The point needs its slopes."""
    slopes, gaps, jumps = point.gap_slopes, point.gaps, surface.of_kind("jump")
    with np.errstate(all="ignore"):
        lengths = np.linalg.norm(slopes, axis=1)
        moves = np.stack([slopes * -point.u, slopes * (1 - point.u)])
        lowest, highest = gaps + moves.min(0).sum(1), gaps + moves.max(0).sum(1)
        crossed = (lowest < -ON * lengths) & (highest > ON * lengths)
        near = (np.abs(gaps) <= reach * lengths) & (lengths > ROUNDING * point.gap_sizes)
    usable = np.flatnonzero(surface.of_kind("kink", "jump") & near & crossed & np.isfinite(lengths))
    factors = np.where(gaps[usable] < 0, -1.0, 1.0) / lengths[usable]
    normals, distances = slopes[usable] * factors[:, None], gaps[usable] * factors
    # Normals that are alike along an arbitrary direction are the same.
    marks = normals @ uneven(point.u.size)
    places = np.where(distances <= ON, 0.0, distances * np.sign(marks))
    groups: dict[tuple[float, float], list[int]] = {}
    for at in np.lexsort((distances, ~jumps[usable])).tolist():
        groups.setdefault((round(abs(marks[at]), 7), round(places[at], 9)), []).append(at)
    found = (
        Wall(usable[own], normals[own[0]], float(distances[own[0]]), factors[own])
        for own in groups.values()
    )
    return sorted(found, key=lambda each: each.distance)


def without_idle_jumps(surface: Surface, point: Point, walls: Sequence[Wall]) -> list[Wall]:
    """A rounded figure that is multiplied by zero has steps, but they are no walls."""
    mere_jumps = surface.of_kind("jump") & ~surface.in_checks
    doubtful = [each for each in walls if mere_jumps[each.gaps].all()]
    if len(doubtful) <= FEW_JUMPS:
        return list(walls)
    beside = surface.point(np.clip(point.u + ON * uneven(point.u.size), ON, 1 - ON))
    idle = set(map(id, doubtful)) - set(map(id, _mattering(surface, beside, doubtful)))
    return [each for each in walls if id(each) not in idle]


def _mattering(surface: Surface, point: Point, walls: Sequence[Wall]) -> Iterator[Wall]:
    """Those whose other branch changes a value, found by halving."""
    sides, own = np.zeros_like(point.gaps), np.concatenate([each.gaps for each in walls])
    sides[own] = np.where(point.gaps[own] < 0, 1.0, -1.0)
    other = surface.point(point.u, sides)
    if other.valid and np.allclose(other.values, point.values, ROUNDING, 0.0):
        return
    if (half := len(walls) // 2) == 0:
        yield walls[0]
    else:
        yield from _mattering(surface, point, walls[:half])
        yield from _mattering(surface, point, walls[half:])
