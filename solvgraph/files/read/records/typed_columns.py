"""One column of a table as numbers, dates, choices or text. Each different cell is read once."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Problem
from solvgraph.files.read.cells import cell_choice, cell_date, cell_number, cell_text, is_empty
from solvgraph.files.read.input_titles import Target
from solvgraph.files.read.table.columns import distinct, is_arrow, is_arrow_text, read_column
from solvgraph.graph_spec.dates import day_first
from solvgraph.graph_spec.notation import NO_MARKS, Marks, is_ambiguous, is_number
from solvgraph.graph_spec.row_labels import EMPTY, Texts
from solvgraph.graph_spec.tables.records import Mask
from solvgraph.graph_spec.values import Floats

_MOST_YEARS = 1000
"""In a column of dates or years, a larger number is a date that Excel has stored as its number."""
_NOT_PLAIN = r"^#|  |[^ -~À-ÿ]"
"""A text that `cell_text` may change or refuse."""
_SHORT_YEAR = re.compile(r"\s*\d\d?\.\d\d?\.\d\d\s*")


@dataclass(frozen=True)
class TypedColumn:
    cells: Floats | Texts
    faults: dict[int, Problem] = field(default_factory=dict)
    dated: Mask | None = None
    short_year: str | None = None
    """A date whose century had to be assumed."""

    @property
    def empty(self) -> Mask:
        return self.cells.codes == EMPTY if isinstance(self.cells, Texts) else np.isnan(self.cells)


def typed_column(column: Any, target: Target, marks: Callable[[], Marks]) -> TypedColumn:
    """An empty cell is no fault here."""
    node = target.node
    if isinstance(column, np.ndarray) and column.dtype.kind == "M":
        column = column.astype("datetime64[D]")
    if node.choices:
        values, codes, faults = _each_once(column, lambda cell: cell_choice(node, cell))
        if node.type == "text":
            return TypedColumn(_texts(values, codes), faults)
        return TypedColumn(np.array(values, float)[codes], faults)
    if node.type == "text":
        return _text_column(column)
    return (
        _numbers(column, target, marks) if node.type == "number" else _dates(column, target, marks)
    )


def is_missing(cell: Any) -> bool:
    """Also for what pandas has in place of an empty cell."""
    is_nan = isinstance(cell, float) and math.isnan(cell)
    return is_nan or is_empty(cell) or type(cell).__name__ in ("NAType", "NaTType")


def _each_once(
    column: Any, read: Callable[[Any], Any]
) -> tuple[list[Any], Any, dict[int, Problem]]:
    """The value of each different cell or None, which of them each row holds, and the faults."""
    cells, codes = _different(column)
    values, causes = [], {}
    for code, cell in enumerate(cells):
        try:
            values.append(None if is_missing(cell) else read(cell))
        except InputError as error:
            values.append(None)
            causes[code] = error.problems[0]
    bad = np.flatnonzero(np.isin(codes, list(causes))).tolist() if causes else []
    return values, codes, {row: causes[codes[row]] for row in bad}


def _different(column: Any) -> tuple[list[Any], Any]:
    if isinstance(column, np.ndarray) and column.dtype.kind in "fM":
        cells, codes = np.unique(column, return_inverse=True)  # Unlike `distinct`, it takes NaN.
        return cells.tolist(), codes
    return distinct(column)


def _texts(words: list[str | None], codes: Any) -> Texts:
    merged = Texts.of(words)
    return Texts(merged.codes[codes], merged.distinct)


def _text_column(column: Any) -> TypedColumn:
    if is_arrow(column) and str(column.type).startswith(("int", "uint")) and not column.null_count:
        column = column.to_numpy()
    if isinstance(column, np.ndarray) and column.dtype.kind in "iu":
        if (column[1:] > column[:-1]).all():
            return TypedColumn(Texts(np.arange(len(column)), column.copy()))
        numbers, codes = np.unique(column, return_inverse=True)
        return TypedColumn(Texts(codes, numbers))
    if is_arrow_text(column):
        import pyarrow.compute as pc

        trimmed = pc.utf8_trim_whitespace(column)
        encoded = pc.if_else(
            pc.equal(pc.binary_length(trimmed), 0), None, trimmed
        ).dictionary_encode()
        if not pc.any(pc.match_substring_regex(encoded.dictionary, _NOT_PLAIN)).as_py():
            codes = encoded.indices.fill_null(EMPTY).to_numpy().astype(np.intp)
            return TypedColumn(Texts(codes, encoded.dictionary))
    words, codes, faults = _each_once(column, cell_text)
    return TypedColumn(_texts(words, codes), faults)


def _numbers(column: Any, target: Target, marks: Callable[[], Marks]) -> TypedColumn:
    read = read_column(column, target, marks)
    values = read.values.copy() if read.values is column else read.values
    if not read.faults:
        return TypedColumn(values)
    rows = list(read.faults)
    cells = column.take(rows).to_pylist() if is_arrow(column) else [column[row] for row in rows]
    bad = (row for row, cell in zip(rows, cells, strict=True) if not is_missing(cell))
    return TypedColumn(values, {row: read.faults[row] for row in bad})


def _dates(column: Any, target: Target, marks: Callable[[], Marks]) -> TypedColumn:
    texts = [cell for cell in _different(column)[0] if isinstance(cell, str)]
    order, node = day_first(texts), replace(target.node, minimum=None, maximum=None)

    def read(cell: Any) -> tuple[float, bool]:
        if node.type == "date_or_years" and is_number(cell):
            known = marks() if isinstance(cell, str) and is_ambiguous(cell) else NO_MARKS
            if abs(years := cell_number(node, cell, known, target.measure)) < _MOST_YEARS:
                return years, False
        return cell_date(cell, order), True

    values, codes, faults = _each_once(column, read)
    numbers, dated = np.array([each or (np.nan, False) for each in values], float).reshape(-1, 2).T
    has_dates = node.type == "date_or_years" and dated.any()
    short = next(filter(_SHORT_YEAR.fullmatch, texts), None)
    return TypedColumn(
        numbers[codes], faults, dated.astype(bool)[codes] if has_dates else None, short
    )
