"""A Jacobian as it is asked for: its rows and columns, and its values where no switch is tied."""

import math
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvgraph.errors import InputError, Problem
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import element_names
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.levers import idle_levers
from solvgraph.graph_spec.tables.table_stages import whole_columns
from solvgraph.graph_spec.values import Floats
from solvgraph.solver.compile.backend.memory_limit import require_memory
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.compile.program import make_program
from solvgraph.solver.derivatives.by_node import shifts_per_move
from solvgraph.solver.derivatives.one_sided import Moves, Ties, sizes_of, ways_from
from solvgraph.solver.derivatives.probe import Probe, level_name, make_probe
from solvgraph.solver.derivatives.row_cut import RowCut, cut_at_rows, exit_shift_name
from solvgraph.solver.run import run

FEW_ROWS = 8
"""Up to this many results, reverse mode is used whatever they are differentiated by."""

Columns = NDArray[np.intp]


@lru_cache(maxsize=64)
def movable_inputs(graph: Graph) -> tuple[str, ...]:
    numbers = (name for name, node in graph.inputs.items() if not (node.is_setting or node.is_data))
    filled = (name for name in numbers if 0 not in graph.shape(graph.nodes[name].axes))
    fixed = whole_columns(graph.unlabelled) | idle_levers(graph.unlabelled)
    return tuple(name for name in filled if name not in fixed)


@lru_cache(maxsize=256)
def make_query(
    graph: Graph,
    of: tuple[str, ...],
    wrt: tuple[str, ...],
    varying: tuple[str, ...] = (),
    by_rows: bool = False,
) -> "Query":
    """`varying` leaves may differ between points. `by_rows` prepares for kinks within rows."""
    if fixed := [name for name in wrt if graph.nodes[name].is_setting]:
        raise InputError(*(Problem("setting_has_no_derivative", None, n) for n in fixed))
    if worded := [name for name in (*of, *wrt) if graph.nodes[name].is_data]:
        raise InputError(*(Problem("not_by_degrees", None, name) for name in worded))
    is_random = make_program(graph, of).is_random
    return Query(graph, of, Packing.of(graph, wrt), is_random, varying, by_rows)


@dataclass(frozen=True, eq=False)
class Query:
    """A Jacobian's layout: a row for each element of `of`, and a column for each of the rest."""

    graph: Graph
    of: tuple[str, ...]
    columns: Packing
    is_random: bool
    varying: tuple[str, ...]
    by_rows: bool
    _element_names: dict[str, list[str]] = field(default_factory=dict)

    @cached_property
    def upstream(self) -> set[str]:
        return self.graph.upstream(self.of)

    @cached_property
    def probe(self) -> Probe:
        nodes = [node for name, node in self.graph.nodes.items() if name in self.upstream]
        if self._is_plain:
            # All inputs move, so that one compilation serves any of them.
            moving = (n for n in nodes if n.name in self.columns.slices or n.is_input)
            return make_probe(
                self.graph, self.of, computed=tuple(n.name for n in moving if n.formula)
            )
        computed = tuple(n.name for n in nodes if n.name in self.columns.slices and n.formula)
        graph, cuts = self.cuts
        shifts = tuple(exit_shift_name(name, cut.axis) for cut in cuts for name in cut.exits)
        read = dict.fromkeys(name for cut in cuts for name in (*cut.exits, *cut.held))
        return make_probe(
            graph,
            self.of,
            (*self._asked_leaves, *shifts),
            computed=computed,
            varying=self.varying,
            shown=tuple(name for name in read if name not in computed),
        )

    @cached_property
    def cuts(self) -> tuple[Graph, tuple[RowCut, ...]]:
        """The graph that is probed, and the tables in it whose rows can be examined alone."""
        graph = self.graph.unlabelled
        if self._is_plain or not self.by_rows or len(self.row_names) > FEW_ROWS:
            return graph, ()
        return cut_at_rows(graph, self.of, self._asked_leaves)

    @cached_property
    def is_reverse(self) -> bool:
        return self.probe.rows.size <= max(FEW_ROWS, len(self.positions[0]))

    @cached_property
    def positions(self) -> tuple[Columns, Columns]:
        """The columns that matter, and the position in the probe's point that moves each."""
        pairs = [
            np.arange(at.stop - at.start) + np.array([[at.start], [leaf.start]])
            for name, at in self.columns.slices.items()
            if name in self.upstream and (leaf := self.probe.leaf(name))
        ]
        columns, places = np.hstack([np.zeros((2, 0), np.intp), *pairs])
        return columns, places

    @cached_property
    def row_names(self) -> list[str]:
        return [each for name in self.of for each in element_names(self.graph, name)]

    def elements(self, columns: Columns) -> tuple[list[str], Columns]:
        """For each of these columns its node, and which of that node's elements it is."""
        names, spans = list(self.columns.slices), self.columns.slices.values()
        at = np.searchsorted([each.stop for each in spans], columns, side="right")
        return [names[n] for n in at], columns - np.array([s.start for s in spans], np.intp)[at]

    def column_name(self, column: int) -> str:
        (name,), (offset,) = self.elements(np.array([column]))
        if name not in self._element_names:
            self._element_names[name] = element_names(self.graph, name)
        return self._element_names[name][int(offset)]

    def ways(self, levels: Floats) -> Floats:
        """For each column, the signs of the moves from its level that stay within its range."""
        spans = self.columns.slices.items()
        return np.vstack([ways_from(self.graph.nodes[name], levels[at]) for name, at in spans])

    def linearised(self, case: Case) -> "Linearised":
        """The Jacobian as if no switch were tied. A case without a result raises its error."""
        probe, (columns, places) = self.probe, self.positions
        probed = probe.at(probe.program.pack(case))
        width = probe.program.results.size + probed.point.size
        held = probe.rows.size * width if self.is_reverse else len(columns) * 2 * width
        require_memory(24.0 * (probe.rows.size * self.columns.size + held))
        matrix = np.zeros((probe.rows.size, self.columns.size))
        if self.is_reverse:
            ties = Ties(probed, probed.point, probed.backward(probed.point))
            matrix[:, columns] = ties.reading.slopes[:, places]
        else:
            ties = Ties(probed, probed.point, probed.values(probed.point))
            if columns.size:
                slopes = probed.along(probed.point, ties.units(places)).slopes
                matrix[:, columns] = slopes[:, : probe.rows.size].T
        values, verdicts = ties.reading.values, ties.reading.verdicts
        if not (math.isfinite(values[: probe.asked].sum()) and (verdicts == 1).all()):
            run(case, self.of)
        shifts = {}
        for name in probe.looped:
            at = self.columns.slices[name]
            shifts[name] = shifts_per_move(matrix[probe.results.slices[level_name(name)], at])
            matrix[:, at] = matrix[:, at] @ shifts[name]
        return Linearised(self, ties, matrix, shifts)

    def row(self, matrix: Floats, node: str) -> dict[str, Any]:
        block, shape = matrix[self.probe.results.slices[node]], self.probe.results.shapes[node]
        if not shape:
            return self.columns.read(block[0])
        return {
            name: block[:, at].reshape(*shape, *self.columns.shapes[name])
            for name, at in self.columns.slices.items()
        }

    @cached_property
    def _is_plain(self) -> bool:
        return make_program(self.graph, self.of).is_plain

    @cached_property
    def _asked_leaves(self) -> tuple[str, ...]:
        asked = (name for name in self.columns.slices if name in self.upstream)
        return tuple(name for name in asked if not self.graph.nodes[name].formula)


class Linearised(NamedTuple):
    query: Query
    ties: Ties
    matrix: Floats
    shifts: dict[str, Floats]
    """For each node on a cycle, the shifts that move one of its elements by one, as columns."""

    @property
    def levels(self) -> Floats:
        """The value of what each column stands for. Zero if it does not matter."""
        query, probe = self.query, self.query.probe
        (columns, places), levels = query.positions, np.zeros(query.columns.size)
        levels[columns] = self.ties.point[places]
        for name in probe.computed.intersection(query.columns.slices):
            own = probe.results.slices[level_name(name)]
            levels[query.columns.slices[name]] = self.ties.reading.values[own]
        return levels

    def moves(self, columns: Columns, probe: Probe) -> Moves:
        """The moves of these columns, in the point of any probe that has their nodes."""
        directions, results = np.zeros((len(columns), probe.variables.size)), -np.ones_like(columns)
        for move, (name, offset) in enumerate(zip(*self.query.elements(columns), strict=True)):
            own = directions[move, probe.leaf(name)]
            if name in self.shifts:
                own[:] = self.shifts[name][:, offset]
                results[move] = probe.results.slices[level_name(name)].start + offset
            else:
                own[offset] = 1.0
        levels = self.levels
        scales, ways = sizes_of(levels[columns])[:, None], self.query.ways(levels)[columns]
        return Moves(directions, scales, ways, results)
