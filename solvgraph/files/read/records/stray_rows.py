"""Rows that are no records: totals, which would count everything twice, and blank rows."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from solvgraph.errors import Problem
from solvgraph.files.read.records.raw_table import RawTable, cells_of_column
from solvgraph.files.read.records.typed_columns import TypedColumn, is_missing
from solvgraph.files.read.table.columns import is_arrow_text
from solvgraph.graph_spec.values import Floats
from solvgraph.language.language_files import vocabulary
from solvgraph.language.messages import Message, listed
from solvgraph.warning import warn

_WORDS = "|".join(vocabulary("reading.total"))
_TOTAL = rf"(?i)^\s*(?:(?:{_WORDS})(?:[\s:].*)?|.*\s(?:{_WORDS}):?\s*)$"
_ROUNDING = 1e-4
_MOST_TRIED = 50


def total_rows(raw: RawTable, read: Mapping[int, TypedColumn]) -> dict[int, tuple[Problem, ...]]:
    """A company may be called Total, so the word counts only where the row adds up others.

    Without the word, a last row counts if it adds up all others and leaves a cell empty.
    """
    plain = (at for at in read if not raw.targets[at].node.is_data)
    numbers = [cells for at in plain if isinstance(cells := read[at].cells, np.ndarray)]
    worded = sorted({row for column in raw.columns for row in _rows_with_word(column)})
    found: list[int] = []
    unworded = np.setdiff1d(np.arange(raw.size), worded) if worded else None
    for row in dict.fromkeys([*worded[:_MOST_TRIED], *worded[-1:]]):
        since = found[-1] + 1 if found else 0
        parts = (np.arange(since, row), unworded)
        if any(_adds_up(each, row, part) for each in numbers for part in parts):
            found.append(row)
    if (last := raw.size - 1) > 2 and last not in found:
        ends = (cells_of_column(column, slice(-2, None)) for column in raw.columns)
        has_gap = any(is_missing(own) and not is_missing(above) for above, own in ends)
        if has_gap and any(_adds_up(each, last, np.arange(last)) for each in numbers):
            found.append(last)
    return dict.fromkeys(found, (Problem("total_row"),))


def warn_of_gaps(raw: RawTable) -> None:
    if not raw.has_lines or (numbers := raw.places.numbers) is None:
        return
    rows = np.flatnonzero(np.diff(numbers) > 1)
    cells = zip(*(cells_of_column(column, rows) for column in raw.columns), strict=True)
    # In a text file, a cell that holds a line break takes up more lines.
    single = (raw.places.sheet or not any("\n" in str(cell) for cell in own) for own in cells)
    if gaps := [int(numbers[row]) + 1 for row, counts in zip(rows, single, strict=True) if counts]:
        warn(Message("warnings.rows_passed_over", file=raw.places.file, rows=listed(gaps)))


def _rows_with_word(column: Any) -> list[int]:
    if is_arrow_text(column):
        import pyarrow.compute as pc

        found: list[int] = pc.indices_nonzero(pc.match_substring_regex(column, _TOTAL)).to_pylist()
        return found
    pattern, cells = re.compile(_TOTAL), column if isinstance(column, list) else ()
    return [row for row, cell in enumerate(cells) if isinstance(cell, str) and pattern.match(cell)]


def _adds_up(cells: Floats, row: int, others: Any) -> bool:
    if not cells[row] or np.count_nonzero(np.nan_to_num(parts := cells[others])) < 2:
        return False
    return bool(abs(np.nansum(parts) - cells[row]) <= _ROUNDING * abs(cells[row]))
