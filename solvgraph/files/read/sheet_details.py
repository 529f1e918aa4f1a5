"""What a workbook says about its cells beyond their values, which is all that Calamine gives.

Under the title '%', a cell that shows 2.66 holds 2.66, and one that shows 2.66% holds 0.0266. And
a cell with an error, or with a formula that was never calculated, would pass for empty or zero.
"""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any
from xml.etree import ElementTree

from solvgraph.files.read import error_cells
from solvgraph.files.read.cells import MOST_YEARS, Percentage, Unformatted, is_error
from solvgraph.files.read.error_cells import ErrorCell, mentions
from solvgraph.files.read.input_titles import Target

_BUILT_IN_PERCENT = ("9", "10")
"""The numbers of the formats 0% and 0.00%."""
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_DIMENSION = re.compile(rb'dimension ref="(?:\w+:)?([A-Z]+)([0-9]+)"')
_DAYS_TO_1904 = 1462
_MOST_CELLS = 100_000_000
_NOT_XLSX = (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, LookupError, ValueError)


@dataclass(frozen=True)
class SheetDetails:
    """One sheet. It is parsed only where it can matter."""

    data: bytes
    sheet: str

    def bear_on(self, target: Target) -> bool:
        """Whether the workbook's formats change what a number means for this input."""
        return bool(target.measure.power or ("date" in target.node.type and self._is_from_1904))

    def meant(self, target: Target, cell: Any, row: int, column: int) -> Any:
        """The cell, as a `Percentage` if it is shown as one, or as a day that counts from 1900."""
        if type(cell) not in (float, int):
            return cell
        if "date" in target.node.type:
            return cell + _DAYS_TO_1904 if cell >= MOST_YEARS and self._is_from_1904 else cell
        if (columns := self._percent_rows) is None:
            return Unformatted(cell)
        shown = columns.get(column, b"")
        return Percentage(cell) if row < len(shown) and shown[row] else cell

    @cached_property
    def _is_from_1904(self) -> bool:
        """Whether days count from 1904, as in workbooks that were begun on an old Mac."""
        if not self.data.startswith(b"PK"):
            with error_cells.xls_book(self.data) as book:
                return bool(book.datemode)
        if "content.xml" in (parts := self._archive.namelist()):
            return mentions(self._archive, "content.xml", b'null-date table:date-value="1904')
        if "xl/workbook.bin" in parts:
            return error_cells.xlsb_is_from_1904(self._archive)
        return mentions(self._archive, "xl/workbook.xml", b'date1904="1"', b'date1904="true"')

    def far_corner(self) -> tuple[int, int] | None:
        """The last row and column of an .xlsx sheet, if it spans more cells than fit in memory.

        Calamine would ask for the whole rectangle, and end the process when it is denied.
        """
        if not self.data.startswith(b"PK") or "xl/workbook.xml" not in self._archive.namelist():
            return None
        with self._archive.open(self._file) as file:
            stated = _DIMENSION.search(file.read(1 << 12))
        if stated and int(stated[2]) * _column_number(stated[1].decode()) <= _MOST_CELLS:
            return None
        # The stated size counts cells that only have a format.
        rows = columns = 0
        for row, column, cell in self._cells():
            if len(cell):
                rows, columns = max(rows, row), max(columns, column + 1)
        return (rows, columns - 1) if rows * columns > _MOST_CELLS else None

    @cached_property
    def without_value(self) -> dict[int, dict[int, str]]:
        """By row and column, the error or the formula of each cell that has no usable value."""
        found: dict[int, dict[int, str]] = {}
        for row, column, text in self._unusable():
            found.setdefault(row, {})[column] = text
        return found

    def _unusable(self) -> Iterator[ErrorCell]:
        if not self.data.startswith(b"PK"):
            return error_cells.xls_errors(self.data, self.sheet)
        if "content.xml" in (parts := self._archive.namelist()):
            return error_cells.ods_errors(self._archive, self.sheet)
        if "xl/workbook.bin" in parts:
            return error_cells.xlsb_errors(self._archive, self.sheet)
        return self._xlsx_unusable()

    def _xlsx_unusable(self) -> Iterator[ErrorCell]:
        # Programs that cannot calculate leave zeros, and ask Excel to do it on loading.
        settings = self._part("xl/workbook.xml").find("{*}calcPr")
        stale = settings is not None and settings.get("fullCalcOnLoad") in ("1", "true")
        formulas = (b"f>", b"<f ") if stale else (b"</f></c>", b"</f><v/>", b"</f><v />")
        if not mentions(self._archive, self._file, b't="e"', b"t='e'", *formulas):
            return
        for row, column, cell in self._cells():
            value, formula = cell.findtext("{*}v"), cell.findtext("{*}f")
            missing = not value and cell.get("t") not in ("str", "inlineStr")
            if cell.get("t") == "e":
                yield row, column, value if value and is_error(value) else "#N/A"
            elif formula is not None and (missing or (stale and value in (None, "", "0"))):
                yield row, column, f"={formula}"

    @cached_property
    def _percent_rows(self) -> dict[int, bytearray] | None:
        """For each column, a flag for each row. None if this is no readable .xlsx."""
        columns: dict[int, bytearray] = {}
        with suppress(*_NOT_XLSX):
            styles = self._percent_styles()
            for row, column, cell in self._cells() if any(styles) else ():
                if styles[int(cell.get("s", 0))]:
                    flags = columns.setdefault(column, bytearray())
                    flags.extend(bytes(max(0, row + 1 - len(flags))))
                    flags[row] = 1
            return columns
        return None

    def _percent_styles(self) -> list[bool]:
        styles = self._part("xl/styles.xml")
        shows = dict.fromkeys(_BUILT_IN_PERCENT, True) | {
            each.attrib["numFmtId"]: "%" in _LITERALS.sub("", each.attrib["formatCode"])
            for each in styles.iterfind("{*}numFmts/{*}numFmt")
        }
        formats = (each.get("numFmtId", "") for each in styles.iterfind("{*}cellXfs/{*}xf"))
        return [shows.get(number, False) for number in formats]

    def _cells(self) -> Iterator[tuple[int, int, ElementTree.Element]]:
        """Each cell with its row and column. One that gives no address follows the last."""
        row = 0
        with self._archive.open(self._file) as file:
            for _, element in ElementTree.iterparse(file):
                if not element.tag.endswith("}row"):
                    continue
                row, column = int(element.get("r", row + 1)), 0
                for cell in element.iterfind("{*}c"):
                    address = cell.get("r", "").upper()
                    letters = address.rstrip("0123456789")
                    given = _column_number(letters)
                    row, column = int(address.removeprefix(letters) or row), given or column + 1
                    yield row, column - 1, cell
                element.clear()

    @cached_property
    def _file(self) -> str:
        sheets = self._part("xl/workbook.xml").iterfind("{*}sheets/{*}sheet")
        entry = {each.get("name"): each for each in sheets}[self.sheet]
        (link,) = (value for key, value in entry.items() if key.endswith("}id"))
        return error_cells.linked_part(self._archive, "workbook.xml", link)

    @cached_property
    def _archive(self) -> zipfile.ZipFile:
        return zipfile.ZipFile(io.BytesIO(self.data))

    def _part(self, name: str) -> ElementTree.Element:
        return ElementTree.fromstring(self._archive.read(name))


def _column_number(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**at for at, letter in enumerate(reversed(letters)))
