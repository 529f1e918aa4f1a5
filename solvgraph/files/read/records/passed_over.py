"""Warning of a column that is passed over, where it seems to hold what a table largely lacks."""

from collections.abc import Mapping

import numpy as np

from solvgraph.files.read.records.raw_table import RawTable
from solvgraph.files.read.records.typed_columns import TypedColumn
from solvgraph.files.read.table.columns import distinct
from solvgraph.graph_spec.graph import Node
from solvgraph.graph_spec.values import spelling
from solvgraph.language.messages import Message
from solvgraph.warning import warn


def warn_of_likely_columns(
    raw: RawTable, at: int, columns: Mapping[str, Node], read: Mapping[str, TypedColumn]
) -> None:
    """Warn if the file's column `at` fits a column of choices that takes its default instead.

    It fits by its title, or by cells that begin with a spelling of the choices, as "AA (stable)"
    does. Columns with the same spellings, such as further ratings, stand in for each other.
    """
    worded = {name: node for name, node in columns.items() if node.spellings and node.default}
    if not worded:
        return
    cells, codes = distinct(raw.columns[at])
    words = ["".join(str(x).split()[:1]) if x is not None and x == x else "" for x in cells]
    filled = np.array(list(map(bool, words)), bool)[codes]
    for name, node in worded.items():
        known = {word for word, _ in node.spellings}
        fitting = np.array([word in known for word in words], bool)[codes]
        if 2 * fitting.sum() <= filled.sum() and spelling(name) not in spelling(raw.titles[at]):
            continue
        alike = [read[n].empty for n in read if columns[n].spellings == node.spellings]
        lacking = int(np.logical_and.reduce([filled, *alike]).sum())
        if 2 * lacking > filled.sum():
            said = {"title": raw.titles[at], "name": name, "count": lacking, "size": raw.size}
            warn(Message("warnings.likely_column", file=raw.places.file, **said))
            return
