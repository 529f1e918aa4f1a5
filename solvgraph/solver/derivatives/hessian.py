"""Exact second derivatives."""

from dataclasses import dataclass, field

import numpy as np

from solvgraph.errors import InputError, Problem
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.values import Floats
from solvgraph.nodes.switch import TIE
from solvgraph.progress import checkpoint
from solvgraph.solver.compile.backend.memory_limit import require_memory
from solvgraph.solver.compile.slope_limit import AGREEMENT, NUDGE, SAME
from solvgraph.solver.derivatives.exact import Table
from solvgraph.solver.derivatives.one_sided import BothSides, Ties, both_sides, sizes_of
from solvgraph.solver.derivatives.query import Linearised, Query, make_query

_NUDGES = 10.0 ** np.arange(-12, -1)
"""The relative steps from which a limit is tried, where no branch can be forced."""


@dataclass(frozen=True)
class Hessians:
    hessians: dict[str, Table]
    """By node and two inputs: floats, or arrays with the axes of all three. NaN: there is none."""
    kinks: tuple[str, ...]
    """The nodes at a switch that leave a second derivative without a single value."""
    complete: bool
    """Every entry is known to be a number."""
    standard_errors: dict[str, Table] = field(default_factory=dict)
    methods: dict[str, Table] = field(default_factory=dict)
    """Both for simulated figures, as in `Derivatives`."""


def hessian(case: Case, of: tuple[str, ...], wrt: tuple[str, ...]) -> Hessians:
    query = make_query(case.graph, of, wrt)
    if query.is_random:
        from solvgraph.solver.derivatives.simulated.estimators import simulated_hessian

        hessians, errors, methods = simulated_hessian(case, of, wrt)
        return Hessians(hessians, (), False, errors, methods)
    probe, (columns, leaves) = query.probe, query.positions
    if probe.looped:
        raise InputError(
            *(Problem("hessian_on_cycle", None, name) for name in sorted(probe.looped))
        )
    require_memory(24.0 * probe.asked * query.columns.size**2)
    found, free = query.linearised(case), np.zeros(probe.gaps.size)
    ties, tied = found.ties, _tied_columns(found)
    cube = np.zeros((probe.asked, query.columns.size, query.columns.size))
    kinks: dict[str, None] = {}
    for row, square in enumerate(cube):
        for column, leaf in zip(columns, leaves, strict=True):
            checkpoint()
            line = ties.case.curvature(ties.point, ties.units(leaf), row, free)
            square[column, columns] = line[leaves]
        lines = {index: _line(query, ties, sides, index, row) for index, sides in tied.items()}
        kinked = {index for index, line in lines.items() if np.isnan(line[0, index])}
        for index, each in tied.items():
            line = lines[index][0].copy()
            # Two inputs that both move a tie must agree on their mixed derivative, and have none
            # if they share a kink.
            for at, other in tied.items():
                line[at] = _agreed(lines[index][:, at], lines[at][:, index])[0]
                if {index, at} <= kinked and (each.touched & other.touched).any():
                    line[at] = np.nan
            square[index] = square[:, index] = line
            if np.isnan(line).any():
                kinks |= dict.fromkeys(probe.owner(i).node for i in np.flatnonzero(each.touched))
        square[:] = (square + square.T) / 2
    tables = {name: _table(query, cube, name) for name in of}
    return Hessians(tables, tuple(kinks), not np.isnan(cube).any())


def _tied_columns(found: Linearised) -> dict[int, BothSides]:
    """Both sides of each column that touches a tie, as a single move."""
    ties, (columns, places) = found.ties, found.query.positions
    if not (ties.forceable | ties.corners).any():
        return {}
    touching = columns[list(ties.touching(places, sizes_of(found.levels[columns])))]
    single = Ties.at(ties.case, ties.point[None])
    moves = (found.moves(each, ties.case.probe) for each in touching[:, None])
    return {int(at): both_sides(single, each) for at, each in zip(touching, moves, strict=True)}


def _line(query: Query, ties: Ties, sides: BothSides, index: int, row: int) -> Floats:
    """The second derivatives by one tied element, where both of its sides agree on them.

    Here and below, the first row of an array holds them, and the second their uncertainty.
    """
    (columns, leaves), line = query.positions, np.zeros((2, query.columns.size))
    (direction,), ((scale,),), (signs,) = sides.moves[:3]
    if sides.exact.all():
        branches = (side.branches[0] for side in (sides.left, sides.right))
        curvatures = (ties.case.curvature(ties.point, direction, row, each) for each in branches)
        left, right = (np.stack([each, np.zeros_like(each)]) for each in curvatures)
    else:
        left, right = (_limit(ties, direction, sign * scale, row) for sign in signs)
    line[:, columns] = _agreed(left, right)[:, leaves]
    if ties.differ(sides.left.slopes, sides.right.slopes, scale, sides.exact)[0, row]:
        line[0, index] = np.nan
    return line


def _limit(ties: Ties, direction: Floats, scale: float, row: int) -> Floats:
    """The curvature from one side, extrapolated from the least step that rounding allows."""
    free, at_zero = np.zeros(ties.case.probe.gaps.size), not ties.point[direction != 0].any()
    steps = scale * (_NUDGES if at_zero else _NUDGES[_NUDGES > 5 * TIE])
    points = ties.point + np.multiply.outer(np.outer([1, 2, 3], steps), direction)
    near, middle, far = np.array(
        [[ties.case.curvature(x, direction, row, free) for x in each] for each in points]
    )
    limits, errors = 3 * (near - middle) + far, np.abs(near - 2 * middle + far)
    # Rounding can look like a straight line, but not the same one at two steps.
    errors = np.maximum(errors, np.abs(np.diff(limits, axis=0, append=np.nan)))
    sizes = np.abs(near) + np.abs(far)
    shares = np.where(errors == 0, 0.0, errors / np.where(sizes > 0, sizes, 1.0))
    best = np.argmin(np.nan_to_num(np.maximum(shares, NUDGE), nan=np.inf), axis=0)
    limit, error, size, share = (
        x[best, np.arange(len(best))] for x in (limits, errors, sizes, shares)
    )
    # A curvature that falls to zero like a power has a limit, however large its relative change.
    fading = (np.abs(near[1:6]) > 1.5 * np.abs(near[:5])).all(axis=0)
    limit = np.where(fading, 0.0, np.where(share <= AGREEMENT, limit, np.nan))
    return np.stack([limit, np.where(fading, 0.0, 10 * error + SAME * size)])


def _agreed(a: Floats, b: Floats) -> Floats:
    room = SAME * (np.abs(a[0]) + np.abs(b[0])) + a[1] + b[1]
    return np.where(np.abs(a[0] - b[0]) <= room, (a + b) / 2, np.nan)


def _table(query: Query, cube: Floats, node: str) -> Table:
    results, columns = query.probe.results, query.columns
    block, shape = cube[results.slices[node]], results.shapes[node]
    if not shape and not any(columns.shapes.values()):
        return {
            name: columns.read(line) for name, line in zip(columns.slices, block[0], strict=True)
        }

    def entry(a: str, b: str) -> float | Floats:
        whole = (*shape, *columns.shapes[a], *columns.shapes[b])
        part = block[:, columns.slices[a], columns.slices[b]].reshape(whole)
        return part if whole else float(part)

    return {a: {b: entry(a, b) for b in columns.slices} for a in columns.slices}
