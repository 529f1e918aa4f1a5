"""The rows of a table's default as the cells of a template."""

import math
from typing import Any

import numpy as np

from solvgraph.graph_spec.dates import date_of
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.row_labels import Texts
from solvgraph.graph_spec.tables.records import Records


def record_rows(graph: Graph, table: str, records: Records | None) -> list[list[Any]]:
    """With a cell for every column of the model. None is an empty one."""
    if records is None:
        return []
    columns = (_cells(records, name, node) for name, node in graph.tables[table].items())
    return list(map(list, zip(*columns, strict=True)))


def _cells(records: Records, name: str, node: Node) -> list[Any]:
    cells = records.columns.get(name, np.full(records.size, np.nan))
    if isinstance(cells, Texts):
        return cells.tolist()
    dated = records.dated.get(name, np.full(records.size, node.type == "date"))
    chosen = {float(choice): choice for choice in node.choices}
    return [
        None if math.isnan(cell) else date_of(cell) if is_date else chosen.get(cell, cell)
        for cell, is_date in zip(cells.tolist(), dated, strict=True)
    ]
