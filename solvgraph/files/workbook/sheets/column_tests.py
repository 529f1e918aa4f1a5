"""Whether the cells of a table's column, or of a text, are allowed and as they were exported."""

import math

import numpy as np

from solvgraph.files.workbook.formulas.book import Book
from solvgraph.files.workbook.formulas.calculator import is_error
from solvgraph.files.workbook.formulas.terms import Term, form, number
from solvgraph.graph_spec.graph import Node


def column_allowed(book: Book, node: Node, cells: Term, may_be_missing: bool) -> Term:
    """1 or 0. A cell may be empty in an optional column, and an error if it may be missing."""
    if node.choices:
        listed = book.constants(
            f"{node.name}: {book.words['choices']}", [[_plain(x) for x in node.choices]]
        )
        good = form("SUMPRODUCT(1*ISNUMBER(MATCH({0},{1},0)))", cells, listed)
    else:
        good = form("SUMPRODUCT(1*ISTEXT({0}))" if node.type == "text" else "COUNT({0})", cells)
    if may_be_missing:
        good = form("{0}+SUMPRODUCT(1*ISERROR({1}))", good, cells)
    wanted = form("COUNTA({0})", cells) if node.optional else number(cells.value.size)
    test = form("{0}={1}", good, wanted)
    for sign, end in (("<", node.minimum), (">", node.maximum)):
        if end is not None and math.isfinite(end) and node.formula is None:
            test = form(f'AND({{0}},COUNTIF({{1}},"{sign}"&{{2}})=0)', test, cells, number(end))
    # The engine has checked the exported cells.
    return form("IF({0},1,0)", test)._replace(value=1.0)


def column_unchanged(book: Book, node: Node, cells: Term) -> Term:
    """For cells of which some are empty or have no value."""
    if node.formula is None:
        exported = [["" if is_error(x) else x for x in row] for row in cells.value.tolist()]
        copy = book.constants(f"{node.name}: {book.words['exported']}", exported)
        # EXACT would compare numbers as they are shown, and an empty cell equals zero.
        numbers = "({0}<>{1})+(ISBLANK({0})<>ISBLANK({1}))"
        moved = "1-EXACT({0},{1})" if node.type == "text" else numbers
        test = form(f"IFERROR(IF(SUMPRODUCT({moved})=0,1,0),0)", cells, copy)
    else:
        # An error cannot be compared, so the count and the sum of the numbers stand for the cells.
        values = np.array(
            [x for x in cells.value.ravel() if not (is_error(x) or isinstance(x, str))]
        )
        figures = (values.size, values.sum(), 1e-12 * np.abs(values).sum())
        same = 'IF(AND(COUNT({0})={1},ABS(SUMIF({0},">-1E+300")-{2})<={3}),1,0)'
        test = form(same, cells, *map(number, figures))
    return test._replace(value=1.0)


def _plain(choice: str | bool | float) -> str | float:
    """In a column, true and false are 1 and 0."""
    return choice if isinstance(choice, str) else float(choice)
