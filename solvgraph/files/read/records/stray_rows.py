"""Rows that are no records: notes above and below a table, and blank rows within it."""

from dataclasses import replace

import numpy as np

from solvgraph.files.read.cells import is_error, is_missing
from solvgraph.files.read.records.raw_table import RawTable, is_required
from solvgraph.files.read.table.columns import cells_of_column
from solvgraph.graph_spec.notation import is_number
from solvgraph.language.messages import Message, listed
from solvgraph.warning import warn


def without_stray_rows(raw: RawTable) -> RawTable:
    """The table without the notes around it. All that is passed over is named in a warning."""
    if not raw.has_lines or (numbers := raw.places.numbers) is None:
        return raw
    rows = np.flatnonzero(np.diff(numbers) > 1)
    cells = zip(*(cells_of_column(column, rows) for column in raw.columns), strict=True)
    # In a text file, a cell that holds a line break takes up more lines.
    single = (raw.places.sheet or not any("\n" in str(cell) for cell in own) for own in cells)
    gaps = [int(numbers[row]) + 1 for row, counts in zip(rows, single, strict=True) if counts]
    start = next((row for row in range(raw.size) if not _is_note(raw, row)), 0)
    end = next((row for row in range(raw.size, 0, -1) if not _is_note(raw, row - 1)), raw.size)
    if gaps := sorted([*gaps, *numbers[:start].tolist(), *numbers[end:].tolist()]):
        warn(Message("warnings.rows_passed_over", file=raw.places.file, rows=listed(gaps)))
    faults = {row - start: each for row, each in raw.faults.items() if start <= row < end}
    places = replace(raw.places, numbers=numbers[start:end])
    return replace(raw, columns=[x[start:end] for x in raw.columns], places=places, faults=faults)


def _is_note(raw: RawTable, row: int) -> bool:
    """Words alone in a table of numbers, or a lone sentence where a record needs several cells."""
    cells = (cells_of_column(column, slice(row, row + 1))[0] for column in raw.columns)
    filled = [cell for cell in cells if not is_missing(cell)]
    if any(not isinstance(cell, str) or is_number(cell) or is_error(cell) for cell in filled):
        return False
    nodes = [target.node for target in raw.targets.values()]
    is_sentence = len(filled) == 1 and " " in filled[0].strip() and sum(map(is_required, nodes)) > 1
    return is_sentence or all(node.type == "number" and not node.choices for node in nodes)
