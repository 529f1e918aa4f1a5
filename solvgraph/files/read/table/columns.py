"""A whole column of cells as numbers: an array, a list, a pandas Series or an Arrow array."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solvgraph.errors import InputError, Problem
from solvgraph.files.read.cells import cell_choice, cell_number, cell_value
from solvgraph.files.read.input_titles import Target
from solvgraph.graph_spec.notation import NO_MARKS, Marks, is_ambiguous, marks_in
from solvgraph.graph_spec.values import Floats, checked_number

Indices = NDArray[np.intp]
_FEW = 16
"""Up to this many distinct values, comparing with each in turn beats sorting."""


@dataclass(frozen=True)
class Numbers:
    """A column's values, NaN where a cell is bad, and the cause for each such row."""

    values: Floats
    faults: dict[int, Problem]
    words: tuple[str, ...] = ()
    """For a column of text, whose values are positions among these."""


def read_column(column: Any, target: Target, marks: Callable[[], Marks]) -> Numbers:
    """The numbers in a column. A choice comes as its position among the input's choices.

    `marks` is called only for a cell such as 1.000, since it may have to search a whole file.
    """
    node = target.node
    if node.type in ("text", "date", "table"):
        return _worded(column, target)
    if not (node.is_setting or target.measure.text) and (plain := _floats(column)) is not None:
        return _finite(plain)
    if node.is_setting or not is_arrow_text(column):
        return _cell_by_cell(column, target, marks)
    from solvgraph.files.read.table.text_columns import read_text_column

    values = read_text_column(column, target, marks)
    if not (rest := np.flatnonzero(~np.isfinite(values))).size:
        return Numbers(values, {})
    slow = _cell_by_cell(column.take(rest), target, marks)
    values = values.copy()
    values[rest] = slow.values
    return Numbers(values, {int(rest[row]): cause for row, cause in slow.faults.items()})


def marks_of(column: Any, known: Marks = NO_MARKS) -> Marks:
    """`known`, with the decimal marks that this column proves."""
    if is_arrow_text(column):
        from solvgraph.files.read.table.text_columns import proved_marks

        return proved_marks(column, known)
    if _floats(column) is not None:
        return known
    return known | marks_in(cell for cell in distinct(column)[0] if isinstance(cell, str))


def distinct(column: Any) -> tuple[list[Any], Indices]:
    """The different cells of a column, and which of them each row holds. None is an empty one."""
    if is_arrow(column):
        import pyarrow as pa

        if pa.types.is_dictionary(column.type):
            column = column.dictionary_decode()
        if not pa.types.is_nested(column.type):
            encoded = column.dictionary_encode(null_encoding="encode")
            return encoded.dictionary.to_pylist(), encoded.indices.to_numpy().astype(np.intp)
        column = column.to_pylist()
    if isinstance(column, np.ndarray) and column.dtype.kind != "O":
        return _distinct_in_array(column)
    # Python takes True for 1, and cannot hash a list.
    keys = column
    if set(map(type, column)) != {str}:
        keys = [(type(cell), cell if cell.__hash__ else id(cell)) for cell in column]
    cells = dict(zip(keys, column, strict=True))
    codes = {key: code for code, key in enumerate(cells)}
    return list(cells.values()), np.fromiter(map(codes.get, keys), np.intp, len(keys))


def is_arrow(column: Any) -> bool:
    return type(column).__module__.startswith("pyarrow")


def is_arrow_text(column: Any) -> bool:
    return is_arrow(column) and str(column.type) in ("string", "large_string")


def _distinct_in_array(column: NDArray[Any]) -> tuple[list[Any], Indices]:
    codes, waiting = np.zeros(len(column), np.uint8), np.ones(len(column), bool)
    cells: list[Any] = []
    while len(cells) < _FEW:
        if not waiting.any():
            return cells, codes.astype(np.intp)
        waiting &= column != (cell := column[waiting.argmax()])
        codes += waiting
        cells.append(cell.item())
    values, inverse = np.unique(column, return_inverse=True)
    return values.tolist(), inverse


def _floats(column: Any) -> Floats | None:
    """The column as float64, without a copy where it is that already. None if it holds text."""
    if is_arrow(column) and str(column.type).startswith(("int", "uint", "float", "double")):
        column = column.to_numpy(zero_copy_only=False)
    if isinstance(column, np.ndarray) and column.dtype.kind in "fiu":
        return column.astype(np.float64, copy=False)
    if isinstance(column, list) and set(map(type, column)) <= {float, int}:
        with suppress(OverflowError):
            return np.array(column, np.float64)
    return None


def _finite(values: Floats) -> Numbers:
    if (finite := np.isfinite(values)).all():
        return Numbers(values, {})
    rows = np.unique(np.nonzero(~finite)[0]).tolist()
    return Numbers(
        np.where(finite, values, np.nan), dict.fromkeys(rows, Problem("empty_or_not_finite"))
    )


def _worded(column: Any, target: Target) -> Numbers:
    if isinstance(column, np.ndarray) and column.dtype.kind == "M":
        column = column.astype("datetime64[D]").tolist()
    cells, codes = distinct(column)
    values, words, causes = np.full(len(cells), np.nan), [], {}
    for code, cell in enumerate(cells):
        try:
            if isinstance(value := cell_value(target.node, cell), str):
                words.append(value)
            values[code] = len(words) - 1 if isinstance(value, str) else value
        except InputError as error:
            causes[code] = error.problems[0]
    bad = np.flatnonzero(np.isnan(values[codes])).tolist()
    return Numbers(values[codes], {row: causes[codes[row]] for row in bad}, tuple(words))


def _cell_by_cell(column: Any, target: Target, marks: Callable[[], Marks]) -> Numbers:
    node = target.node
    cells, codes = distinct(column)
    values, causes = np.full(len(cells), np.nan), {}
    for code, cell in enumerate(cells):
        known = marks() if isinstance(cell, str) and is_ambiguous(cell) else NO_MARKS
        try:
            if node.choices:
                values[code] = node.choices.index(cell_choice(node, cell, known))
            else:
                number = cell_number(node, cell, known, target.measure)
                values[code] = checked_number(node, number) if node.is_setting else number
        except InputError as error:
            causes[code] = error.problems[0]
    read = values[codes]
    bad = np.flatnonzero(np.isnan(read)).tolist() if causes else []
    return Numbers(read, {row: causes[codes[row]] for row in bad})
