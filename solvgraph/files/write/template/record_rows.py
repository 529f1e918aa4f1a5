"""What a template shows of a model's tables: their rows, and a note on each column."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from solvgraph.files.read.records.raw_table import is_required
from solvgraph.files.write.template.content import Field, Template, TemplateTable
from solvgraph.graph_spec.dates import date_of
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.row_labels import Texts
from solvgraph.graph_spec.tables.records import Records


def record_tables(form: Template) -> list[TemplateTable]:
    """The model's tables. A company's own have their titles alone."""
    found = []
    for name, columns in form.graph.tables.items():
        node = form.graph.nodes[name]
        rows = record_rows(form.graph, name, form.records_of(name))
        for at, column in enumerate(columns.values()):
            for row, cell in form.given_apart(column).items():
                rows[row][at] = cell
        cells: list[list[tuple[Node | None, Any]]] = [
            list(zip(columns.values(), row, strict=True)) for row in rows
        ]
        found.append(TemplateTable(name, [Field(node, None)], list(columns), cells))
    return found


def column_notes(form: Template, table: str) -> list[str]:
    """A line on the table, and one on each of its columns."""
    notes = [f"{table}: {form.summary(Field(form.graph.nodes[table], None))}".rstrip(": ")]
    for name, node in form.graph.tables[table].items():
        described = form.described(Field(replace(node, axes=()), None))
        kind = (
            form.word(f"column_{node.type}") if node.type != "number" and not node.choices else ""
        )
        spare = form.word("may_be_empty") if not is_required(node) else ""
        parts = (described["label"], described["unit"], kind, described["range"], spare)
        notes.append(f"{name}: {', '.join(filter(None, parts))}".rstrip(": "))
    return notes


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
    chosen = {float(choice): choice for choice in node.choices if not isinstance(choice, str)}
    return [
        None if math.isnan(cell) else date_of(cell) if is_date else chosen.get(cell, cell)
        for cell, is_date in zip(cells.tolist(), dated, strict=True)
    ]
