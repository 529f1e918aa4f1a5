"""Whether a value that is frozen in one row still holds, whatever is edited in the other rows."""

from collections.abc import Collection
from typing import NamedTuple

from solvgraph.files.workbook.formulas.calculator import is_error
from solvgraph.files.workbook.formulas.condensing import read_by_row
from solvgraph.files.workbook.formulas.render import Renderer
from solvgraph.files.workbook.formulas.terms import ONE, Term, form, number
from solvgraph.files.workbook.sheets.input_cells import Inputs
from solvgraph.graph_spec.tree import Axes, Ref

SAME = 1e-9
"""A spreadsheet's own recalculation may move a figure by this share."""


class FreshRows(NamedTuple):
    axis: str
    flags: list[Term]
    """For each row, 1 while all that it reads is as it was exported."""
    every: Term

    def of(self, axes: Axes, index: tuple[int, ...]) -> Term:
        return self.flags[index[axes.index(self.axis)]]


def fresh_rows(
    renderer: Renderer, inputs: Inputs, members: tuple[str, ...], left_out: Collection[str]
) -> FreshRows | None:
    """None unless these nodes lie along a table, and each row reads only its own cells."""
    graph, book, owner = renderer.graph, renderer.book, renderer.book.words["unchanged"]
    shared = set.intersection(*({*graph.nodes[name].axes} for name in members))
    axis = next((a for a in sorted(shared) if graph.axis(a).kind == "rows"), None)
    if not axis or not (read := read_by_row(graph, members, left_out, axis)):
        return None
    own = tuple(name for name in read if graph.nodes[name].axes == (axis,))
    others, rows = inputs.fresh(n for n in read if n not in own), range(graph.shape((axis,))[0])

    def unchanged(name: str, row: int) -> Term:
        cell = renderer.term(Ref(name), {axis: row})
        if is_error(cell.value):
            return form("ISERROR({0})", cell)
        if isinstance(cell.value, str):
            return form("EXACT({0},{1})", cell, book.literal(cell.value))
        return form("(ABS({0}-{1})<={2})", cell, number(cell.value), number(SAME * abs(cell.value)))

    def flag(row: int) -> Term:
        product = "*".join(f"{{{at}}}" for at in range(len(own) + 1))
        return form(f"IFERROR({product},0)", others, *(unchanged(name, row) for name in own))

    def column() -> FreshRows:
        cells = book.block(f"{members[0]}: {owner}", [[flag(row)] for row in rows])
        return FreshRows(axis, book.elements(cells), book.helper(owner, form("MIN({0})", cells)))

    return book.once(("fresh rows", own, others.text), column) if rows else FreshRows(axis, [], ONE)
