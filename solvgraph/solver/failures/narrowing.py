"""Finding a part of a large table that fails by itself, where the whole is too large to search."""

import math
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace

from solvgraph.errors import InputError
from solvgraph.graph_spec import limits
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph
from solvgraph.solver.compile.phases.row_passes import row_axes
from solvgraph.solver.compile.program import traceable
from solvgraph.solver.compile.rewrites.draft import Draft

MOST_ELEMENTS = 30_000_000
"""In all nodes together, for an evaluation that keeps each of them."""


def too_large(graph: Graph, names: Iterable[str], most: int | None = None) -> dict[str, int]:
    """The largest computed nodes, without which the rest can be kept, with their sizes."""
    nodes = (graph.nodes[name] for name in names)
    sizes = {n.name: math.prod(graph.shape(n.axes)) for n in nodes if n.formula and n.axes}
    total, found = sum(sizes.values()), dict[str, int]()
    for name in sorted(sizes, key=sizes.__getitem__, reverse=True):
        # Nodes of one size go together, so that no projection is shown in part.
        if total <= (most or limits.NODE_ELEMENTS) and sizes[name] not in found.values():
            break
        found[name] = sizes[name]
        total -= sizes[name]
    return found


def failing_part(case: Case, names: tuple[str, ...], fails: Callable[[Case], bool]) -> Case | None:
    """None if these nodes fit in memory as they are, or if the rows are not independent."""
    graph = case.graph
    grouped = {
        a
        for axis in graph.axes.values()
        if axis.kind == "groups"
        for key in axis.keys
        for a in graph.nodes[key].axes
    }
    heavy = row_axes(Draft.of(traceable(graph.unlabelled), names))
    plain = {name for name in heavy if name in graph.axes and graph.axes[name].kind == "plain"}
    sizes = {
        table: sum(
            math.prod(graph.shape(node.axes))
            for node in map(graph.nodes.__getitem__, names)
            if table in node.axes
        )
        for table in (graph.tables.keys() | plain) - grouped - graph.indexes.keys()
    }
    if not sizes or sizes[table := max(sizes, key=sizes.__getitem__)] <= MOST_ELEMENTS:
        return None
    (length,) = graph.shape((table,))
    size = max(1, length * MOST_ELEMENTS // sizes[table] // 2)
    # All parts have one size, so that they share their compiled code.
    for start in (*range(0, length - size, size), length - size):
        with suppress(InputError):
            if fails(part := _part(case, names, table, start, size)):
                return part
    return None


def _part(case: Case, names: tuple[str, ...], axis: str, start: int, size: int) -> Case:
    """The case with only these rows of a table, or these labels of a plain axis."""
    graph, rows = case.graph, range(start, start + size)
    if axis in graph.tables:
        return case.changed({axis: case.data.records[axis].part(start, size)})
    nodes = (graph.nodes[name] for name in names)
    along = [node for node in nodes if axis in node.axes and node.formula is None]
    values = {n.name: case.value(n.name).take(rows, n.axes.index(axis)) for n in along}
    cut = replace(graph.axes[axis], labels=graph.axes[axis].labels[start : start + size])
    graph = replace(graph, axes={**graph.axes, axis: cut}, template=None)
    return replace(case, graph=graph, values={**case.values, **values})
