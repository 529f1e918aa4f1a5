"""Exact second derivatives."""

from dataclasses import dataclass, field

import numpy as np

from solvgraph.errors import InputError, Problem
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.values import Floats
from solvgraph.nodes.switch import TIE
from solvgraph.solver.compile.backend.memory_limit import require_memory
from solvgraph.solver.compile.slope_limit import AGREEMENT, NUDGE, SAME
from solvgraph.solver.derivatives.exact import Column, Query, Table, make_query, tied_columns
from solvgraph.solver.derivatives.one_sided import Ties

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
    free = np.zeros(probe.sides.size)
    vector, reading, _ = query.evaluate(case)
    ties = Ties(probe, vector, reading)
    tied = list(tied_columns(query, ties, {}))
    cube = np.zeros((probe.asked, query.columns.size, query.columns.size))
    kinks: dict[str, None] = {}
    for row, square in enumerate(cube):
        for column, leaf in zip(columns, leaves, strict=True):
            direction = np.eye(1, vector.size, leaf)[0]
            square[column, columns] = probe.curvature(vector, direction, row, free)[leaves]
        lines = {each.index: _line(query, ties, each, row) for each in tied}
        kinked = {index for index, line in lines.items() if np.isnan(line[0, index])}
        for each in tied:
            line = lines[each.index][0].copy()
            # Two inputs that both move a tie must agree on their mixed derivative, and have none
            # if they share a kink.
            for other in tied:
                mixed = lines[each.index][:, other.index], lines[other.index][:, each.index]
                line[other.index] = _agreed(*mixed)[0]
                if {each.index, other.index} <= kinked and (each.touched & other.touched).any():
                    line[other.index] = np.nan
            square[each.index] = square[:, each.index] = line
            if np.isnan(line).any():
                kinks |= dict.fromkeys(probe.owners[i].node for i in np.flatnonzero(each.touched))
        square[:] = (square + square.T) / 2
    tables = {name: _table(query, cube, name) for name in of}
    return Hessians(tables, tuple(kinks), not np.isnan(cube).any())


def _line(query: Query, ties: Ties, column: Column, row: int) -> Floats:
    """The second derivatives by one tied element, where both of its sides agree on them.

    Here and below, the first row of an array holds them, and the second their uncertainty.
    """
    (columns, leaves), sides = query.positions, (column.left, column.right)
    line = np.zeros((2, query.columns.size))
    exact = all(side.exact for side in sides)
    if exact:
        curvatures = (
            ties.probe.curvature(ties.vector, column.direction, row, side.branches)
            for side in sides
        )
        left, right = (np.stack([each, np.zeros_like(each)]) for each in curvatures)
    else:
        left, right = (_limit(ties, column, row, sign) for sign in column.signs)
    line[:, columns] = _agreed(left, right)[:, leaves]
    if ties.differ(column.left.slopes, column.right.slopes, column.scale, exact)[row]:
        line[0, column.index] = np.nan
    return line


def _limit(ties: Ties, column: Column, row: int, sign: float) -> Floats:
    """The curvature from one side, extrapolated from the least step that rounding allows."""
    free, at_zero = np.zeros(ties.probe.sides.size), not ties.vector @ column.direction
    steps = sign * column.scale * (_NUDGES if at_zero else _NUDGES[_NUDGES > 5 * TIE])
    points = ties.vector + np.multiply.outer(np.outer([1, 2, 3], steps), column.direction)
    near, middle, far = np.array(
        [[ties.probe.curvature(x, column.direction, row, free) for x in each] for each in points]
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
