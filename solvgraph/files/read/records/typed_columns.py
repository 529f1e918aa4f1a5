"""One column of records as the numbers or texts that a model takes."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from solvgraph.errors import Problem
from solvgraph.files.read.table.columns import is_arrow, is_arrow_text
from solvgraph.files.read.table.proofs import Proofs
from solvgraph.graph_spec.row_labels import EMPTY, Texts
from solvgraph.graph_spec.tables.records import Mask
from solvgraph.graph_spec.values import Floats

_NOT_PLAIN = r"^#|  |[^ -~À-ÿ]"
"""A text that `cell_text` may change or refuse."""


@dataclass(frozen=True)
class TypedColumn:
    cells: Floats | Texts
    faults: dict[int, Problem] = field(default_factory=dict)

    @property
    def empty(self) -> Mask:
        return self.cells.codes == EMPTY if isinstance(self.cells, Texts) else np.isnan(self.cells)


def typed_column(proofs: Proofs, at: int, column: Any) -> TypedColumn:
    """An empty cell is no fault here."""
    node = proofs.targets[at].node
    if node.type == "text" and not node.choices and (plain := _plain_texts(column)) is not None:
        return TypedColumn(plain)
    read = proofs.read(at, column, of_records=True)
    if node.type != "text" and not node.choices:
        return TypedColumn(read.values.copy(), read.faults)
    codes = np.nan_to_num(read.values, nan=EMPTY).astype(np.intp)
    if node.type != "text":
        return TypedColumn(np.array([*node.choices, np.nan], float)[codes], read.faults)
    texts = Texts.of([*map(str, node.choices or read.words), None])
    return TypedColumn(Texts(texts.codes[codes], texts.distinct), read.faults)


def _plain_texts(column: Any) -> Texts | None:
    """Whole numbers, or texts that need no tidying, without making a Python string of each."""
    if is_arrow(column) and str(column.type).startswith(("int", "uint")) and not column.null_count:
        column = column.to_numpy()
    if isinstance(column, np.ndarray) and column.dtype.kind in "iu":
        if (column[1:] > column[:-1]).all():
            return Texts(np.arange(len(column)), column.copy())
        return Texts(*np.unique(column, return_inverse=True)[::-1])
    if is_arrow_text(column):
        import pyarrow.compute as pc

        trimmed = pc.utf8_trim_whitespace(column)
        found = pc.if_else(pc.equal(trimmed, ""), None, trimmed).dictionary_encode()
        if not pc.any(pc.match_substring_regex(found.dictionary, _NOT_PLAIN)).as_py():
            codes = found.indices.fill_null(EMPTY).to_numpy().astype(np.intp)
            return Texts(codes, found.dictionary)
    return None
