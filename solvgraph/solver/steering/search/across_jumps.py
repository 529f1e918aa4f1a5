"""Starts on the far side of jumps, of which no slope tells a descent."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.steering.search.pieces import Piece, on_ledge, piece_within
from solvgraph.solver.steering.search.response_surface import Point, Surface, apart
from solvgraph.solver.steering.search.walls import walls_near, without_idle_jumps

MOST_JUMPS = 12
"""Jumps to try from one point, the nearest first."""
NEXT_TO = 1e-7
STEPS = (1e-6, 0.02, 0.1, 0.2, 0.35, 0.5, 0.75, 1.0)


def starts_beyond_jumps(surface: Surface, point: Point) -> Iterator[Piece]:
    """For each jump that matters: the region beyond it, and that within the jumps now reached."""
    here, jumps = surface.linear(point.u), surface.of_kind("jump") & ~surface.in_checks
    walls = [each for each in walls_near(surface, here, math.inf) if jumps[each.gaps[0]]]
    walls = without_idle_jumps(surface, here, walls)[:MOST_JUMPS]
    held = on_ledge(surface, here)
    for wall in walls:
        gap = int(wall.gaps[0])
        kept = piece_within(here, [w for w in walls if w.distance <= NEXT_TO and w is not wall])
        # A rounded figure has its next step on the other side too.
        for sign in (-1, 1):
            if beyond := _beyond(surface, point, gap, sign * wall.normal):
                own = [each for each in walls_near(surface, beyond, math.inf) if gap in each.gaps]
                yield (piece := replace(piece_within(beyond, own), held=on_ledge(surface, beyond)))
                if kept.forced.size or held.any():
                    start = np.where(piece.held | (sign > 0), beyond.u, point.u)
                    yield Piece(
                        np.where(held, point.u, start),
                        np.where(piece.sides != 0, piece.sides, kept.sides),
                        np.append(piece.forced, kept.forced),
                        np.append(piece.factors, kept.factors),
                        held=held | piece.held,
                    )


def _beyond(surface: Surface, point: Point, gap: int, direction: Floats) -> Point | None:
    """Where the gap first passes zero in this direction, if the values jump there."""
    moving = np.abs(direction) > 1e-3 * np.abs(direction).max()
    corner, near = np.where(moving, direction > 0, point.u), point
    for share in STEPS:
        far = surface.point(point.u + share * (corner - point.u))
        if near.gaps[gap] * far.gaps[gap] < 0:
            before, after = _bisected(surface, gap, near, far)
            # The gap to the nearest step also changes its sign halfway between two steps.
            passes = abs(after.gaps[gap]) < 0.1 * abs(far.gaps[gap] - near.gaps[gap])
            if (passes or share == STEPS[0]) and before.valid and after.valid:
                beyond = surface.linear(after.u)
                return beyond if apart(beyond, before) else None
        near = far
    return None


def _bisected(surface: Surface, gap: int, near: Point, far: Point) -> tuple[Point, Point]:
    while np.abs(near.u - far.u).max() > NEXT_TO:
        middle = surface.point((near.u + far.u) / 2)
        near, far = (middle, far) if middle.gaps[gap] * far.gaps[gap] <= 0 else (near, middle)
    return near, far
