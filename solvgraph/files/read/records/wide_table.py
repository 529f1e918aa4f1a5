"""A table with one key down, another across and its values between them, such as a select table."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from solvgraph.errors import InputError
from solvgraph.files.read.cells import cell_value, is_missing
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.records.raw_table import RawTable
from solvgraph.files.read.table.columns import cells_of_column


def wide_columns(
    names: InputTitles, keys: Sequence[str], titles: Sequence[str], targets: Mapping[int, Target]
) -> tuple[str, str, str] | None:
    """The column down, the one across and that of the values, if the titles fit that form."""
    nodes, filled = names.graph.nodes, [title for title in titles if title]
    values = [name for name in nodes if name not in keys]
    if len(keys) != 2 or len(values) != 1 or len(filled) < 2 or len(targets) > 1:
        return None
    corner = targets.get(titles.index(filled[0])) or names.match(re.split(r"[\\/]", filled[0])[0])
    if not corner or corner.node.name not in keys:
        return None
    (across,) = set(keys) - {corner.node.name}
    try:
        for title in filled[1:]:
            cell_value(nodes[across], title)
    except InputError:
        return None
    return corner.node.name, across, values[0]


def as_long_table(names: InputTitles, raw: RawTable, columns: tuple[str, str, str]) -> RawTable:
    """One row for each cell that is not empty."""
    corner, *others = (at for at, title in enumerate(raw.titles) if title)
    body = {at: cells_of_column(raw.columns[at]) for at in (corner, *others)}
    cells = [(row, at) for row in range(raw.size) for at in others if not is_missing(body[at][row])]
    rows = np.array([row for row, _ in cells], np.intp)
    down, across = [body[corner][row] for row in rows], [raw.titles[at] for _, at in cells]
    long = [down, across, [body[at][row] for row, at in cells]]
    numbers = rows + 1 if raw.places.numbers is None else raw.places.numbers[rows]
    faults = {int(np.searchsorted(rows, row)): each for row, each in raw.faults.items()}
    places, titles = replace(raw.places, numbers=numbers), [raw.titles[corner], *columns[1:]]
    return RawTable(titles, long, names.targets(columns), places, raw.head, faults)
