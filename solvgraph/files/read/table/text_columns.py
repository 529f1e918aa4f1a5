"""Columns of text read with Arrow's kernels, by the rules of `notation`.

This is only a faster way to the same numbers. What it is not sure of stays NaN, and is then read
cell by cell, which also words the error.
"""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from solvgraph.errors import InputError
from solvgraph.files.read.input_titles import Target
from solvgraph.graph_spec import notation
from solvgraph.graph_spec.notation import DIGITS, GROUPING, PARTS, Marks, marks_in
from solvgraph.graph_spec.values import Floats

Mask = NDArray[np.bool_]
_THOUSANDS = r"^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}$"
"""The plain numbers that have two readings. None is longer than eight characters."""
_TRIAL_ROWS = 100


def read_text_column(column: Any, target: Target, marks: Callable[[], Marks]) -> Floats:
    column = column.fill_null("")
    values = None if target.measure.text else _plain(column, marks)
    if values is None:
        return _written(column, target, marks)
    if (rest := np.flatnonzero(np.isnan(values))).size:
        values[rest] = _written(column.take(rest), target, marks)
    return values


def proved_marks(column: Any, known: Marks) -> Marks:
    """`known`, with the decimal marks that the column proves."""
    column = column.drop_null()
    known |= marks_in(column[:_TRIAL_ROWS].to_pylist())
    for mark, other in (".,", ",."):
        if mark in known:
            continue
        telling = pc.or_(
            pc.match_substring(column, mark), pc.greater(pc.count_substring(column, other), 1)
        )
        cells = column.filter(telling)
        digits = pc.struct_field(pc.extract_regex(_spaced(cells), PARTS), "digits")
        proof = _matches(digits, DIGITS[mark]) & ~_matches(digits, DIGITS[other])
        known |= marks_in(cells.filter(proof)[:_TRIAL_ROWS].to_pylist())
    return known


def _plain(column: Any, marks: Callable[[], Marks]) -> Floats | None:
    """The values, if the column has only digits with at most one mark in each cell."""
    has_comma = _mask(pc.match_substring(column, ","))
    pointed = pc.replace_substring(column, ",", ".") if has_comma.any() else column
    try:
        # A cast that fails is slow, so it is first tried on a few rows.
        pointed[:_TRIAL_ROWS].cast(pa.float64())
        values: Floats = pointed.cast(pa.float64()).to_numpy(zero_copy_only=False, writable=True)
    except pa.ArrowInvalid:
        return None
    size = np.abs(values)
    short = np.flatnonzero((size >= 1) & (size < 1000) & (pc.binary_length(column).to_numpy() < 9))
    doubtful = short[_matches(column.take(short), _THOUSANDS)]
    if doubtful.size and len(proved := marks()) == 1:
        doubtful = doubtful[has_comma[doubtful] != ("," in proved)]
    values[doubtful] = np.nan
    return values


def _written(column: Any, target: Target, marks: Callable[[], Marks]) -> Floats:
    parts = pc.extract_regex(_spaced(column), PARTS)
    before, digits, after = (pc.struct_field(parts, [at]).fill_null("") for at in range(3))
    around = pc.binary_join_element_wise(before, after, pa.scalar("0", before.type))
    kinds = around.dictionary_encode()
    codes = kinds.indices.to_numpy()
    found = _mask(parts.is_valid())
    values = np.full(len(column), np.nan)
    # A column has few different signs and units, so each of them is read just once.
    for code in np.argsort(-np.bincount(codes))[:_TRIAL_ROWS].tolist():
        left, _, right = kinds.dictionary[code].as_py().partition("0")
        # A dash of any kind behind the digits may stand for no cents, as in '300,– €'.
        if "-" in notation.tidy(right) or not (signed := notation.affixes(left, right)):
            continue
        rows = np.flatnonzero(found & (codes == code))
        with suppress(InputError):
            power = notation.power_of(signed[1], target.measure, target.node)
            values[rows] = _digits(digits.take(rows), signed[0], power, target, marks)
    return values


def _digits(
    digits: Any, sign: int, power: int, target: Target, marks: Callable[[], Marks]
) -> Floats:
    point, comma = (sign * _reading(digits, mark, power) for mark in ".,")
    values: Floats = np.where(np.isnan(point), comma, point)
    if (both := ~np.isnan(point) & ~np.isnan(comma) & (point != comma)).any():
        values[both] = np.nan
        if len(proved := marks()) == 1:
            chosen, other = (point, comma) if "." in proved else (comma, point)
            sure = notation.plausible_thousands(target.node, power, chosen)
            values = np.where(both & (sure | (abs(chosen) < abs(other))), chosen, values)
    return values


def _reading(digits: Any, mark: str, power: int) -> Floats:
    """The value of each cell if this is the decimal mark, and NaN where it cannot be."""
    fits = _matches(digits, DIGITS[mark])
    if power:
        fits &= ~_matches(digits, "[eE]")
    cells = digits.filter(fits)
    for character in GROUPING[mark]:
        cells = pc.replace_substring(cells, character, "")
    cells = pc.replace_substring(cells, ",", ".")
    if power:
        # As an exponent, so that 5.1% is exactly 0.051 rather than 5.1 / 100.
        exponent, nothing = (pa.scalar(text, cells.type) for text in (f"e{power}", ""))
        cells = pc.binary_join_element_wise(cells, exponent, nothing)
    values = np.full(len(digits), np.nan)
    with suppress(pa.ArrowInvalid):
        values[fits] = cells.cast(pa.float64()).to_numpy()
    return values


def _spaced(column: Any) -> Any:
    """The column with plain spaces for the fixed ones that spreadsheets put into numbers."""
    for space in "\xa0\u202f":
        column = pc.replace_substring(column, space, " ")
    return column


def _matches(column: Any, pattern: str) -> Mask:
    return _mask(pc.match_substring_regex(column, pattern))


def _mask(flags: Any) -> Mask:
    mask: Mask = flags.fill_null(False).to_numpy(zero_copy_only=False)
    return mask
