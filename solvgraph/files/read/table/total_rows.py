"""Rows that sum up the others, in a table whose rows may have any names."""

import re
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from solvgraph.errors import Place
from solvgraph.files.read.cells import is_missing
from solvgraph.files.read.table.columns import cells_of_column, is_arrow_text
from solvgraph.files.read.totals import SUMMARY, TOTAL
from solvgraph.graph_spec.values import Floats
from solvgraph.language.messages import Message
from solvgraph.warning import warn

_ROUNDING = 1e-4
_MOST_TRIED = 50


def total_rows(columns: Sequence[Any], numbers: Sequence[Floats]) -> list[int]:
    """A company may be called Total, so the word counts only where the row adds up others.

    Without the word, a last row counts if it adds up all others and leaves a cell empty.
    """
    last, found = len(columns[0]) - 1 if columns else 0, list[int]()
    worded = sorted({row for column in columns for row in _matching(column, TOTAL)})
    unworded = np.setdiff1d(np.arange(last + 1), worded) if worded else None
    for row in dict.fromkeys([*worded[:_MOST_TRIED], *worded[-1:]]):
        parts = (np.arange(found[-1] + 1 if found else 0, row), unworded)
        if any(_adds_up(each, row, part) for each in numbers for part in parts):
            found.append(row)
    if last > 2 and last not in found:
        ends = (cells_of_column(column, slice(-2, None)) for column in columns)
        has_gap = any(is_missing(own) and not is_missing(above) for above, own in ends)
        if has_gap and any(_adds_up(each, last, np.arange(last)) for each in numbers):
            found.append(last)
    return found


def warn_of_summary(names: Sequence[Any], ends: Sequence[Any], at: Callable[[int], Place]) -> None:
    """Name the first row that is called just 'Total' or 'Mean', or a last one like 'Total Life'.

    `names` are the columns that name the rows, and `ends` those that reach the table's end.
    """
    found = [(row, column) for column in names for row in _matching(column, SUMMARY)[:1]]
    found += [(len(column) - 1, column) for column in ends if _matching(column[-1:], TOTAL)]
    for row, column in found[:1]:
        name = cells_of_column(column, [row])[0].strip()
        warn(Message("warnings.summary_row", place=at(row), name=name))


def _matching(column: Any, pattern: str) -> list[int]:
    if is_arrow_text(column):
        import pyarrow.compute as pc

        return list(pc.indices_nonzero(pc.match_substring_regex(column, pattern)).to_pylist())
    fits, cells = re.compile(pattern).search, column if isinstance(column, list) else ()
    return [row for row, cell in enumerate(cells) if isinstance(cell, str) and fits(cell)]


def _adds_up(cells: Floats, row: int, others: Any) -> bool:
    if not cells[row] or np.count_nonzero(np.nan_to_num(parts := cells[others])) < 2:
        return False
    return bool(abs(np.nansum(parts) - cells[row]) <= _ROUNDING * abs(cells[row]))
