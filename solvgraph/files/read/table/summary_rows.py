"""Rows such as 'Total' or 'Mean' in a table of cases, which would be valued like any other."""

import re
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from solvgraph.errors import Place
from solvgraph.files.read.table.columns import is_arrow_text
from solvgraph.language.language_files import vocabulary
from solvgraph.language.messages import Message
from solvgraph.warning import warn

_TOTAL = "|".join(vocabulary("reading.total"))
_AVERAGE = "|".join(vocabulary("reading.average"))
_SUMMARY = rf"(?i)^\s*(?:{_TOTAL}|{_AVERAGE})[\s:.]*$"
_LAST_SUMMARY = re.compile(rf"{_SUMMARY}|^\s*(?:{_TOTAL})\s|\s(?:{_TOTAL})[\s:.]*$")
"""In the last row 'Total Life' is a total too. Further up it is more likely a name."""


def warn_of_summary_rows(
    identifiers: Iterable[Any], place: Callable[[int], Place], ends_table: bool
) -> None:
    """Name the first such row. It is kept, since a case may really have that name."""
    for column in filter(len, identifiers):
        rows = [len(column) - 1] if ends_table else []
        if is_arrow_text(column):
            import pyarrow.compute as pc

            matches = pc.match_substring_regex(column, _SUMMARY).fill_null(False)
            rows[:0] = np.flatnonzero(matches.to_numpy(zero_copy_only=False))[:1].tolist()
        for row in rows:
            cell = column[row].as_py() if is_arrow_text(column) else column[row]
            if isinstance(cell, str) and _LAST_SUMMARY.search(cell):
                warn(Message("warnings.summary_row", place=place(row), name=cell.strip()))
                return
