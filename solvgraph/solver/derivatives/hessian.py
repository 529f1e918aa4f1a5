"""Exact second derivatives."""

from dataclasses import dataclass, field

import numpy as np

from solvgraph.errors import InputError, Problem
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.values import Floats
from solvgraph.solver.derivatives.exact import Column, Query, Table, make_query, tied_columns
from solvgraph.solver.derivatives.one_sided import SAME, Ties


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
        kinked = {index for index, line in lines.items() if np.isnan(line[index])}
        for each in tied:
            line = lines[each.index].copy()
            # Two inputs that both move a tie must agree on their mixed derivative, and have none
            # if they share a kink.
            for other in tied:
                line[other.index] = _agreed(line[other.index], lines[other.index][each.index])
                if {each.index, other.index} <= kinked and (each.touched & other.touched).any():
                    line[other.index] = np.nan
            square[each.index] = square[:, each.index] = line
            if np.isnan(line).any():
                kinks |= dict.fromkeys(probe.owners[i].node for i in np.flatnonzero(each.touched))
        square[:] = (square + square.T) / 2
    tables = {name: _table(query, cube, name) for name in of}
    return Hessians(tables, tuple(kinks), not np.isnan(cube).any())


def _line(query: Query, ties: Ties, column: Column, row: int) -> Floats:
    """The second derivatives by one tied element, where both of its sides agree on them."""
    (columns, leaves), sides = query.positions, (column.left, column.right)
    line = np.zeros(query.columns.size)
    exact = all(side.exact for side in sides)
    kinked = ties.differ(column.left.slopes, column.right.slopes, column.scale, exact)[row]
    left, right = (
        query.probe.curvature(ties.vector, column.direction, row, side.branches)[leaves]
        for side in sides
    )
    at_corner = (column.touched & ties.corners).any() and column.right.slopes[row] != 0
    line[columns] = np.nan if at_corner else _agreed(left, right)
    if kinked:
        line[column.index] = np.nan
    return line


def _agreed(a: Floats, b: Floats) -> Floats:
    return np.where(np.abs(a - b) <= SAME * (np.abs(a) + np.abs(b)), (a + b) / 2, np.nan)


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
