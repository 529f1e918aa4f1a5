"""Finding a part of a large table that fails by itself, where the whole is too large to search."""

import math
from collections.abc import Callable
from contextlib import suppress

from solvgraph.errors import InputError
from solvgraph.graph_spec.case import Case

MOST_ELEMENTS = 30_000_000
"""In all nodes together, for an evaluation that keeps each of them."""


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
    sizes = {
        table: sum(
            math.prod(graph.shape(node.axes))
            for node in map(graph.nodes.__getitem__, names)
            if table in node.axes
        )
        for table in graph.tables.keys() - grouped - graph.indexes.keys()
    }
    if not sizes or sizes[table := max(sizes, key=sizes.__getitem__)] <= MOST_ELEMENTS:
        return None
    records = case.data.records[table]
    size = max(1, records.size * MOST_ELEMENTS // sizes[table] // 2)
    # All parts have one size, so that they share their compiled code.
    for start in (*range(0, records.size - size, size), records.size - size):
        with suppress(InputError):
            if fails(part := case.changed({table: records.part(start, size)})):
                return part
    return None
