"""Writing a workbook so that numbers keep all their digits and text stays text."""

import datetime
import itertools
import math
import re
import tempfile
import textwrap
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from decimal import Decimal
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from solvgraph.errors import InputError

MOST_ROWS, MOST_COLUMNS, MOST_CHARACTERS = 1_048_576, 16_384, 32_767
_LONGEST_TAB = 31
_UNFIT_FOR_A_TAB = re.compile(r"[^\w.,() -]")


class _Exact(float):
    """XlsxWriter prints 16 digits, and a double needs 17."""

    def __format__(self, _: str) -> str:
        return repr(float(self)).upper()


@contextmanager
def new_workbook(
    path: Path, row_by_row: bool = False, font: Mapping[str, Any] | None = None
) -> Iterator[Any]:
    """An XlsxWriter workbook that leaves no scratch file behind, whatever happens."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        options = {"constant_memory": row_by_row, "tmpdir": scratch, "use_zip64": row_by_row}
        looks = {"default_date_format": "yyyy-mm-dd", "default_format_properties": {**(font or {})}}
        book = xlsxwriter.Workbook(path, options | looks)
        try:
            yield book
            book.close()
        except FileCreateError as failure:
            raise failure.args[0] from None
        finally:
            for sheet in book.worksheets() if row_by_row else ():
                with suppress(OSError):
                    sheet.row_data_fh.close()


def tab_title(text: str, taken: Iterable[str]) -> str:
    """A title that Excel accepts for one more sheet. It keeps 'History' for itself."""
    fit = " ".join(_UNFIT_FOR_A_TAB.sub(" ", text).split())

    def cut(width: int) -> str:
        words = textwrap.shorten(fit, width, placeholder="…")
        return words if len(words) > width // 2 else fit[:width].strip()

    numbered = (f"{cut(_LONGEST_TAB - 4)} {number}".strip() for number in itertools.count(2))
    refused = {title.casefold() for title in (*taken, "History", "")}
    titles = itertools.chain([cut(_LONGEST_TAB)], numbered)
    return next(title for title in titles if title.casefold() not in refused)


def write_cell(sheet: Any, row: int, column: int, cell: Any, style: Any = None) -> None:
    if cell is None or cell == "":
        sheet.write_blank(row, column, None, style)
    elif isinstance(cell, bool):
        sheet.write_boolean(row, column, cell, style)
    elif _is_excel_number(cell):
        sheet.write_number(row, column, _Exact(cell), style)
    elif type(cell) is datetime.date:
        sheet.write_datetime(row, column, cell, style)
    elif len(text := str(cell)) <= MOST_CHARACTERS:
        sheet.write_string(row, column, _inert(text), style)
    else:
        raise InputError.of("text_too_long", most=MOST_CHARACTERS)


def _is_excel_number(cell: Any) -> bool:
    """Excel knows no infinity, and would round a long identifier to 15 digits."""
    if isinstance(cell, int):
        return abs(cell) < 10**15
    return isinstance(cell, float | Decimal) and math.isfinite(cell)


def _inert(text: str) -> str:
    """XlsxWriter takes a string between <r> and </r> for rich text and writes it unescaped."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text
