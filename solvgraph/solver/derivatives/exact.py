"""Exact derivatives of any nodes by any inputs or computed nodes, with both sides of a kink."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Problem
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import element_names
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.tables.table_stages import whole_columns
from solvgraph.graph_spec.values import Floats
from solvgraph.language.messages import Message, listed
from solvgraph.solver.compile.backend.memory_limit import require_memory
from solvgraph.solver.compile.chunks.cluster_scope import chunks_on
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.compile.program import make_program
from solvgraph.solver.derivatives.by_node import shift_name, shifts_per_move
from solvgraph.solver.derivatives.one_sided import OneSidedSlopes, Ties, sizes_of
from solvgraph.solver.derivatives.probe import Flags, Probe, Reading, level_name, make_probe
from solvgraph.solver.run import run
from solvgraph.warning import warn

FEW_ROWS = 8
"""Up to this many results, reverse mode is used whatever they are differentiated by."""
PATIENCE = 2 * 10**9
"""Where work is heavy, single columns are looked into until they have cost about this much."""
FEWEST_EXAMINED = 3

Table = dict[str, dict[str, Any]]
"""By node and then by what it is differentiated by."""


@dataclass(frozen=True)
class Kink:
    """One element of a node has no single slope by one element of another."""

    of: str
    wrt: str
    left: float
    """The slope below the point. NaN where the node jumps or rises vertically."""
    right: float
    nodes: tuple[str, ...]
    """The nodes that sit at their switch."""


@dataclass(frozen=True)
class Derivatives:
    values: dict[str, Any]
    slopes: Table
    """Floats, or arrays with the axes of the node and then those of the input. NaN: there is none.

    At a kink it is the mean of both sides, and at the end of an input's range the inner side.
    """
    standard_errors: Table = field(default_factory=dict)
    """For simulated derivatives."""
    methods: Table = field(default_factory=dict)
    """For simulated derivatives: the estimator, or why there is none."""
    kinks: tuple[Kink, ...] = ()
    levels: dict[str, Any] = field(default_factory=dict)
    """The values of the computed nodes that were differentiated by."""
    complete: bool = False
    """Every slope is known to be a number."""


@lru_cache(maxsize=64)
def movable_inputs(graph: Graph) -> tuple[str, ...]:
    numbers = (name for name, node in graph.inputs.items() if not (node.is_setting or node.is_data))
    filled = (name for name in numbers if 0 not in graph.shape(graph.nodes[name].axes))
    return tuple(name for name in filled if name not in whole_columns(graph.unlabelled))


def exact_jacobian(case: Case, of: tuple[str, ...], wrt: tuple[str, ...]) -> Derivatives:
    """For results that owe nothing to chance."""
    if case.sampling.cluster is None:
        return _exact_jacobian(case, of, wrt)
    with chunks_on(case.sampling.cluster):
        return _exact_jacobian(case, of, wrt)


def _exact_jacobian(case: Case, of: tuple[str, ...], wrt: tuple[str, ...]) -> Derivatives:
    query = make_query(case.graph, of, wrt)
    probe = query.probe
    vector, reading, matrix = query.evaluate(case)
    moves = query.moves(matrix) if probe.looped else {}
    for name, block in moves.items():
        at = query.columns.slices[name]
        matrix[:, at] = matrix[:, at] @ block
    kinks: list[Kink] = []
    if reading.tied.any():
        ties = Ties(probe, vector, reading)
        for column in tied_columns(query, ties, moves):
            kinks += _corrected_column(query, ties, column, matrix)
    values = probe.results.read(reading.values)
    return Derivatives(
        {name: values[name] for name in of},
        {name: query.row(matrix, name) for name in of},
        kinks=tuple(kinks),
        levels={name: values[level_name(name)] for name in probe.computed},
        complete=math.isfinite(matrix.sum()),
    )


@lru_cache(maxsize=256)
def make_query(graph: Graph, of: tuple[str, ...], wrt: tuple[str, ...]) -> "Query":
    if fixed := [name for name in wrt if graph.nodes[name].is_setting]:
        raise InputError(*(Problem("setting_has_no_derivative", None, n) for n in fixed))
    if worded := [name for name in (*of, *wrt) if graph.nodes[name].is_data]:
        raise InputError(*(Problem("not_by_degrees", None, name) for name in worded))
    return Query(graph, of, Packing.of(graph, wrt), make_program(graph, of).is_random)


@dataclass(frozen=True, eq=False)
class Query:
    """A Jacobian's layout: a row for each element of `of`, and a column for each of the rest."""

    graph: Graph
    of: tuple[str, ...]
    columns: Packing
    is_random: bool

    @cached_property
    def behind(self) -> set[str]:
        return self.graph.upstream(self.of)

    @cached_property
    def probe(self) -> Probe:
        # All inputs move, so that one compilation serves any of them. But not where work is heavy.
        is_heavy, asked = make_program(self.graph, self.of).is_heavy, self.columns.slices
        nodes = [node for name, node in self.graph.nodes.items() if name in self.behind]
        moving = [n for n in nodes if n.name in asked or (n.is_input and not is_heavy)]
        computed = tuple(node.name for node in moving if node.formula)
        leaves = (shift_name(node.name) if node.formula else node.name for node in moving)
        return make_probe(self.graph, self.of, computed, moved=tuple(leaves) if is_heavy else ())

    @cached_property
    def most_examined(self) -> int:
        """How many columns may each take evaluations of their own."""
        program = make_program(self.graph, self.of)
        if not program.is_heavy:
            return self.columns.size
        return max(PATIENCE // program.work, FEWEST_EXAMINED)

    @cached_property
    def positions(self) -> tuple[Any, Any]:
        """The columns that matter, and the position in the probe's vector that moves each."""
        pairs = [
            np.arange(at.stop - at.start) + np.array([[at.start], [leaf.start]])
            for name, at in self.columns.slices.items()
            if name in self.behind and (leaf := self.probe.leaf(name))
        ]
        columns, leaves = np.hstack([np.zeros((2, 0), int), *pairs])
        return columns, leaves

    @cached_property
    def row_names(self) -> list[str]:
        return [each for name in self.of for each in element_names(self.graph, name)]

    @cached_property
    def column_names(self) -> list[tuple[str, Node, int]]:
        """For each column: its name, its node, and which of that node's elements it is."""
        return [
            (label, self.graph.nodes[name], offset)
            for name in self.columns.slices
            for offset, label in enumerate(element_names(self.graph, name))
        ]

    def evaluate(self, case: Case) -> tuple[Floats, Reading, Floats]:
        """The probe's vector and reading, and the Jacobian by the leaves, ignoring ties."""
        probe, (columns, leaves) = self.probe, self.positions
        vector = probe.program.pack(case)
        is_reverse = probe.rows <= max(FEW_ROWS, len(columns))
        require_memory(24.0 * probe.rows * (self.columns.size + is_reverse * vector.size))
        matrix = np.zeros((probe.rows, self.columns.size))
        if is_reverse:
            reading = probe.backward(vector)
            matrix[:, columns] = reading.slopes[:, leaves]
        else:
            reading = probe.along(vector, np.zeros_like(vector))
            matrix[:, columns] = np.nan
        if not (
            math.isfinite(reading.values[: probe.asked].sum()) and (reading.verdicts == 1).all()
        ):
            run(case, self.of)
        if math.isnan(matrix.sum()):
            # Forward mode also drops an infinite slope that `max` or `min` has cut off.
            lacking = np.flatnonzero(np.isnan(matrix[:, columns]).any(axis=0))
            for at in lacking[: self.most_examined if is_reverse else None]:
                direction = np.eye(1, vector.size, leaves[at])[0]
                matrix[:, columns[at]] = probe.along(vector, direction).slopes[: probe.rows]
        return vector, reading, matrix

    def moves(self, matrix: Floats) -> dict[str, Floats]:
        """For each looped node, the shifts that move one of its elements by one, as columns."""
        found = {}
        for name in self.probe.looped:
            own = matrix[self.probe.results.slices[level_name(name)], self.columns.slices[name]]
            found[name] = shifts_per_move(own)
        return found

    def row(self, matrix: Floats, node: str) -> dict[str, Any]:
        block, shape = matrix[self.probe.results.slices[node]], self.probe.results.shapes[node]
        if not shape:
            return self.columns.read(block[0])
        return {
            name: block[:, at].reshape(*shape, *self.columns.shapes[name])
            for name, at in self.columns.slices.items()
        }


@dataclass(frozen=True)
class Column:
    """An element whose move takes switches off their tie."""

    name: str
    index: int
    direction: Floats
    scale: float
    touched: Flags
    left: OneSidedSlopes
    right: OneSidedSlopes
    """Both with slopes by the element. At the end of its range both are the inner side."""
    signs: tuple[float, float]
    """Which way each of the two lies."""


def tied_columns(query: Query, ties: Ties, moves: dict[str, Floats]) -> Iterator[Column]:
    if not (ties.forceable.any() or ties.corners.any()):
        return
    probe, (columns, leaves) = query.probe, query.positions
    levels = np.zeros(query.columns.size)
    levels[columns] = ties.vector[leaves]
    for name in probe.computed.intersection(query.columns.slices):
        own = probe.results.slices[level_name(name)]
        levels[query.columns.slices[name]] = ties.reading.values[own]
    scales = sizes_of(levels)
    for count, found in enumerate(ties.touching(leaves, scales[columns])):
        index = int(columns[found])
        label, node, offset = query.column_names[index]
        if count == query.most_examined:
            rest = listed(name for name, at in query.columns.slices.items() if at.stop > index)
            warn(Message("warnings.ties_not_examined", inputs=rest, first=label))
            return
        direction, scale = ties.unit(leaves[found]), float(scales[index])
        if node.name in moves:
            direction[probe.leaf(node.name)] = moves[node.name][:, offset]
        touched, sides = ties.touched(direction, scale), []
        ends = ((-1.0, node.minimum), (1.0, node.maximum))
        signs = [sign for sign, end in ends if levels[index] != end or node.minimum == node.maximum]
        for sign in signs:
            side, pace = ties.side(sign * direction, scale, touched), sign
            if node.name in moves:
                pace = side.slopes[probe.results.slices[level_name(node.name)]][offset]
            sides.append(OneSidedSlopes(side.slopes / pace + 0.0, side.branches, side.exact))
        yield Column(
            label, index, direction, scale, touched, sides[0], sides[-1], (signs[0], signs[-1])
        )


def _corrected_column(query: Query, ties: Ties, column: Column, matrix: Floats) -> list[Kink]:
    """Correct one column of the Jacobian, and give its kinks."""
    left, right, rows = column.left, column.right, query.probe.rows
    exact, mean = left.exact & right.exact, (left.slopes + right.slopes) / 2
    before = np.append(matrix[:, column.index], mean[rows:])
    matrix[:, column.index] = ties.preferred(before, mean, column.scale, exact)[:rows]
    apart = ties.differ(left.slopes, right.slopes, column.scale, exact)[: query.probe.asked]
    if left is right or not apart.any():
        return []
    blamed = list(ties.culprits(column.direction, column.scale, right, left, column.touched))
    return [
        Kink(
            query.row_names[row],
            column.name,
            float(left.slopes[row]),
            float(right.slopes[row]),
            tuple(dict.fromkeys([n for n, rows in blamed if rows[row]] or [n for n, _ in blamed])),
        )
        for row in np.flatnonzero(apart)
    ]
