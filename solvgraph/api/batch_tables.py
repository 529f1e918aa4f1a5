"""A batch in which each row names the file of one of the model's tables."""

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from solvgraph.errors import InputError
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tables.records import Records

if TYPE_CHECKING:
    from solvgraph.files.read.table.chunks import Chunk


def with_tables(graph: Graph, read: Callable[[str, str], Records], chunk: "Chunk") -> "Chunk":
    """The chunk with the records in place of each file's name. A bad file fails only its rows."""
    choices, errors = dict[str, Any](chunk.choices), dict(chunk.errors)
    for table in graph.tables.keys() & choices.keys():
        files, codes = chunk.choices[table]
        found: dict[int, Records] = {}
        for code, file in enumerate(files):
            try:
                if isinstance(file, str):
                    found[code] = read(table, file)
            except InputError as error:
                for row in np.flatnonzero(codes == code).tolist():
                    errors.setdefault(row, error.problems)
        if found:
            # Rows that have failed are never evaluated, but must point at something.
            some = next(iter(found.values()))
            choices[table] = tuple(found.get(code, some) for code in range(len(files))), codes
        else:
            del choices[table]
    return replace(chunk, choices=choices, errors=errors)
