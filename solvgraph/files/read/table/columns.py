"""A whole column of cells as numbers: an array, a list, a pandas Series or an Arrow array."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solvgraph.errors import InputError, Problem
from solvgraph.files.read.cells import MOST_YEARS, cell_date, cell_number, cell_value, is_missing
from solvgraph.files.read.input_titles import Target
from solvgraph.graph_spec.notation import NO_MARKS, Marks, is_ambiguous, is_number, marks_in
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


def read_column(
    column: Any,
    target: Target,
    marks: Callable[[], Marks],
    day_is_first: bool | None = None,
    of_records: bool = False,
) -> Numbers:
    """The numbers in a column. A choice or a text comes as its position among all there are.

    `marks` is called only for a cell such as 1.000, since it may have to search a whole file.
    In a column `of_records` a cell may be empty, and a date may stand in the place of years.
    """
    node = target.node
    takes_dates = of_records and node.type == "date_or_years"

    def read(cell: Any) -> Any:
        known = marks() if isinstance(cell, str) and is_ambiguous(cell) else NO_MARKS
        years = cell_number(node, cell, known) if takes_dates and is_number(cell) else np.inf
        if takes_dates and abs(years) >= MOST_YEARS:
            # So early a day is a placeholder, and its number would pass for years.
            if (day := cell_date(cell, day_is_first)) < MOST_YEARS:
                raise InputError.of("not_a_date", value=cell)
            return day
        value = cell_value(node, cell, known, target.measure, day_is_first)
        if node.choices:
            return node.choices.index(value)
        return checked_number(node, value) if node.is_setting and node.type == "number" else value

    if takes_dates or node.type in ("text", "date", "table") or node.is_setting or node.choices:
        return _each_once(column, read, of_records)
    if not target.measure.text and (plain := _floats(column)) is not None:
        bad = np.isinf(plain) if of_records else ~np.isfinite(plain)
        rows = np.unique(np.nonzero(bad)[0]).tolist() if bad.any() else []
        faults = dict.fromkeys(rows, Problem("empty_or_not_finite"))
        return Numbers(np.where(bad, np.nan, plain) if rows else plain, faults)
    if not is_arrow_text(column):
        return _each_once(column, read, of_records)
    from solvgraph.files.read.table.text_columns import read_text_column

    values = read_text_column(column, target, marks)
    if not (rest := np.flatnonzero(~np.isfinite(values))).size:
        return Numbers(values, {})
    slow, values = _each_once(column.take(rest), read, of_records), values.copy()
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


def cells_of_column(column: Any, rows: Any = slice(None)) -> list[Any]:
    """Some cells as Python's own values."""
    if isinstance(rows, slice):
        part = column[rows]
    elif isinstance(column, list):
        part = [column[row] for row in rows]
    else:
        part = column.take(np.asarray(rows, np.intp))
    return part if isinstance(part, list) else part.tolist()


def is_arrow(column: Any) -> bool:
    return type(column).__module__.startswith("pyarrow")


def is_arrow_text(column: Any) -> bool:
    return is_arrow(column) and str(column.type) in ("string", "large_string")


def _distinct_in_array(column: NDArray[Any]) -> tuple[list[Any], Indices]:
    codes, waiting = np.zeros(len(column), np.uint8), np.ones(len(column), bool)
    cells: list[Any] = []
    if column.dtype.kind == "M":
        column = column.astype("datetime64[D]")
    # A cell that is not a number equals none, so it ends in the sorting below.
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


def _each_once(column: Any, read: Callable[[Any], Any], may_be_empty: bool) -> Numbers:
    """Read each different cell once."""
    cells, codes = distinct(column)
    values, words, causes = np.full(len(cells), np.nan), dict[str, int](), {}
    for code, cell in enumerate(cells):
        try:
            value = np.nan if may_be_empty and is_missing(cell) else read(cell)
            values[code] = words.setdefault(value, len(words)) if isinstance(value, str) else value
        except InputError as error:
            causes[code] = error.problems[0]
    bad = np.flatnonzero(np.isin(codes, list(causes))).tolist() if causes else []
    return Numbers(values[codes], {row: causes[codes[row]] for row in bad}, tuple(words))
