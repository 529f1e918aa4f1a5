"""One cell, of a file or from Python, as the number or choice that an input takes."""

import datetime
import math
import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Place
from solvgraph.graph_spec import notation
from solvgraph.graph_spec.dates import day_number, read_date
from solvgraph.graph_spec.graph import Choice, Node
from solvgraph.graph_spec.notation import NO_MARKS, PLAIN, Marks, Measure, is_number, tidy
from solvgraph.graph_spec.row_labels import key_text
from solvgraph.graph_spec.values import checked_choice, spelling
from solvgraph.language.language_files import vocabulary

TRUTH = {word: key == "true" for key in ("true", "false") for word in vocabulary(f"reading.{key}")}
AUTOMATIC = "auto"
"""In place of a value: the input follows its default formula."""
MOST_YEARS = 1000
"""Among dates or years, a larger number is a date as Excel counts it."""
_ERROR = re.compile(r"#(?:[A-ZÄÖÜ/0_]+[!?]|N/A(?: .*)?|NV|GETTING_DATA)|(?:Err|Fehler):[0-9]{3}")

_ROWS_OF_FIGURES = 10
_INVISIBLE = str.maketrans("", "", "\0\xad\u200b\u200e\u200f\u202a\u202c\ufeff")


class Percentage(float):
    """A number that a workbook shows in percent. It is a fraction, whatever its title says."""


class Unformatted(float):
    """A number from a workbook whose formats are not known."""


def is_empty(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not tidy(cell))


def is_missing(cell: Any) -> bool:
    """Whether a cell is empty, or holds what NumPy and pandas have in place of an empty one."""
    is_nan = isinstance(cell, float) and math.isnan(cell)
    return is_nan or is_empty(cell) or type(cell).__name__ in ("NAType", "NaTType")


def may_hold_names(rows: Iterable[Iterable[Any]]) -> Iterator[int]:
    """The positions of the rows that are worth searching for names: not all rows of figures."""
    figures = 0
    for at, cells in enumerate(rows):
        figures += (has_figures := any(map(is_number, cells)))
        if figures <= _ROWS_OF_FIGURES or not has_figures:
            yield at


def is_error(cell: Any) -> bool:
    """Whether a cell shows a spreadsheet's error, such as #N/A, #WERT! or Err:502."""
    return isinstance(cell, str) and bool(_ERROR.fullmatch(cell.strip()))


def refuse_error(cell: Any, place: Place | None = None) -> None:
    if is_error(cell):
        raise InputError.of("error_cell", place, cell=cell.strip())


def is_automatic(node: Node, cell: Any) -> bool:
    words = (AUTOMATIC, *vocabulary("reading.automatic"))
    formula = node.formula or (node.otherwise and node.otherwise.formula)
    follows = node.is_input and formula is not None and AUTOMATIC not in node.choices
    return follows and spelling(cell) in words


def is_value(node: Node, cell: Any) -> bool:
    """Whether the cell looks like a value for this input, rather than a title or a comment.

    An error stands where a value was meant, so it counts as one and is refused when it is read.
    """
    if not isinstance(cell, str):
        return cell is not None
    if (
        is_number(cell)
        or is_error(cell)
        or is_automatic(node, cell)
        or (node.type != "number" and not node.table)
    ):
        return True
    if node.axes:
        return cell.startswith(("[", "{"))
    try:
        cell_choice(node, cell)
    except InputError:
        return False
    return True


def cell_value(
    node: Node,
    cell: Any,
    marks: Marks = NO_MARKS,
    measure: Measure = PLAIN,
    day_is_first: bool | None = None,
) -> Choice:
    if node.choices:
        return cell_choice(node, cell, marks)
    if node.type in ("text", "table"):
        return cell_text(cell)
    if node.type == "date":
        return cell_date(cell, day_is_first)
    return cell_number(node, cell, marks, measure)


def cell_text(cell: Any) -> str:
    """Texts that look the same are the same: spaces are plain and single, and accents composed."""
    if is_empty(cell):
        raise InputError.of("empty_value")
    visible = unicodedata.normalize("NFC", key_text(cell)).translate(_INVISIBLE)
    refuse_error(text := " ".join(visible.split()))
    return text


def cell_date(cell: Any, day_is_first: bool | None = None) -> float:
    """A date as its number in Excel, which a cell without the format of a date also holds."""
    day = cell.astype("datetime64[D]") if isinstance(cell, np.datetime64) else cell
    if re.fullmatch("[0-9]{5}", text := tidy(cell_text(day))):
        return float(text)
    return day_number(read_date(cell if isinstance(cell, datetime.date) else text, day_is_first))


def cell_number(node: Node, cell: Any, marks: Marks = NO_MARKS, measure: Measure = PLAIN) -> float:
    """A finite number. Its range is not checked here."""
    if is_empty(cell):
        raise InputError.of("empty_value")
    if isinstance(cell, str):
        refuse_error(cell)
        return notation.read_number(cell, node, marks, measure)
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        raise InputError.of("date_for_number", cell=cell)
    if getattr(cell, "shape", None) == ():
        cell = np.asarray(cell).item()
    if not is_number(cell):
        raise InputError.of("cell_not_a_number", cell=cell)
    try:
        number = float(cell)
    except OverflowError:
        number = math.inf
    if not math.isfinite(number):
        raise InputError.of("value_not_finite", value=number)
    power = notation.power_of(PLAIN, measure, node)
    if power and number and isinstance(cell, Unformatted):
        raise InputError.of("unknown_cell_format", number=number, measure=measure.text)
    return number if isinstance(cell, Percentage) else notation.scaled(number, power)


def cell_choice(node: Node, cell: Any, marks: Marks = NO_MARKS) -> Choice:
    if is_empty(cell):
        raise InputError.of("empty_value")
    if isinstance(cell, np.generic):
        cell = cell.item()
    if isinstance(cell, str) and (cell := tidy(cell)) not in node.choices:
        refuse_error(cell)
        kinds = set(map(type, node.choices))
        if bool in kinds and cell.casefold() in TRUTH:
            cell = TRUTH[cell.casefold()]
        elif kinds != {str} and is_number(cell):
            cell = notation.read_number(cell, None, marks)
    return checked_choice(node, cell)
