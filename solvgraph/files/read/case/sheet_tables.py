"""Which rows of a sheet belong to a table, and which cells are its labels."""

from collections.abc import Sequence
from typing import Any

from solvgraph.files.read.cells import is_value
from solvgraph.files.read.column_titles import is_remark
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.sheets import Row
from solvgraph.graph_spec.elements import read_label
from solvgraph.graph_spec.graph import Axis
from solvgraph.graph_spec.notation import is_number
from solvgraph.language.messages import Message
from solvgraph.warning import warn


def is_label(axis: Axis, cell: Any) -> bool:
    if axis.numeric:
        return is_number(cell)
    return cell is not None and read_label(axis, cell) in axis.labels


def body_of(names: InputTitles, rows: Sequence[Row], targets: Sequence[Target]) -> list[Row]:
    """The leading rows that belong to a table of these inputs: up to the next name or heading."""
    axes = [names.graph.axis(axis) for target in targets for axis in target.axes]
    body: list[Row] = []
    seen = set()
    for row in rows:
        first = row.cells[row.first]
        values = [c for c in row.cells.values() if any(is_value(t.node, c) for t in targets)]
        # A label may be spelt like an input. It is the input once the table has had that label.
        expected = first not in seen or (len(row.cells) > 2 and any(t.axes[1:] for t in targets))
        labelled = expected and any(is_label(axis, first) for axis in axes)
        if not (labelled and len(row.cells) > 1):
            named = [c for c in row.cells.values() if c not in values and names.candidates(c)]
            if not values or (axes and names.axes_titled(first)):
                break
            if any(not any(is_label(a, c) for a in axes) or c is first for c in named):
                break
        seen.add(first)
        body.append(row)
    if any(map(names.label_input, axes)) and 0 < len(body) < len(rows):
        _warn_of_lone_label(names, body[-1], rows[len(body)])
    return body


def _warn_of_lone_label(names: InputTitles, last: Row, row: Row) -> None:
    """Where the table gives its own labels, one that lacks its value looks like a heading."""
    cell, above = row.cells[row.first], last.cells[last.first]
    if row.number != last.number + 1 or row.first != last.first or row.figures or is_number(above):
        return
    if not (
        is_remark(cell) or names.axes_titled(cell) or any(map(names.candidates, row.cells.values()))
    ):
        warn(Message("warnings.label_or_heading", place=row.place(row.first), text=cell))
