"""What an .xlsx file says about its cells beyond their values, which is all that Calamine gives.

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

from solvgraph.files.read.cells import Percentage, Unformatted

_BUILT_IN_PERCENT = ("9", "10")
"""The numbers of the formats 0% and 0.00%."""
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_NOT_XLSX = (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, LookupError, ValueError)


@dataclass(frozen=True)
class SheetDetails:
    """The XML of one sheet. It is parsed only where it can matter."""

    data: bytes
    sheet: str

    def marked(self, cell: Any, row: int, column: int) -> Any:
        """The cell, as a `Percentage` if it is shown as one."""
        if type(cell) not in (float, int):
            return cell
        if (columns := self._percent_rows) is None:
            return Unformatted(cell)
        shown = columns.get(column, b"")
        return Percentage(cell) if row < len(shown) and shown[row] else cell

    @cached_property
    def without_value(self) -> dict[int, dict[int, str]]:
        """By row and column, the error or the formula of each cell that has no usable value."""
        found: dict[int, dict[int, str]] = {}
        with suppress(*_NOT_XLSX):
            # Programs that cannot calculate leave zeros, and ask Excel to do it on loading.
            settings = self._part("xl/workbook.xml").find("{*}calcPr")
            stale = settings is not None and settings.get("fullCalcOnLoad") in ("1", "true")
            if self._mentions(b't="e"', *([b"<f>", b"<f "] if stale else [])):
                for row, column, cell in self._cells():
                    value, formula = cell.findtext("{*}v"), cell.findtext("{*}f")
                    if cell.get("t") == "e":
                        found.setdefault(row, {})[column] = value or "#N/A"
                    elif stale and formula is not None and value in (None, "", "0"):
                        found.setdefault(row, {})[column] = f"={formula}"
        return found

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
        with self._archive.open(self._file) as file:
            for _, element in ElementTree.iterparse(file):
                if element.tag.endswith("}c"):
                    letters = element.attrib["r"].rstrip("0123456789")
                    column = sum((ord(c) - 64) * 26**at for at, c in enumerate(reversed(letters)))
                    yield int(element.attrib["r"].removeprefix(letters)), column - 1, element
                elif element.tag.endswith("}row"):
                    element.clear()

    def _mentions(self, *words: bytes) -> bool:
        tail = b""
        with self._archive.open(self._file) as file:
            while data := file.read(1 << 20):
                if any(word in tail + data for word in words):
                    return True
                tail = data[-8:]
        return False

    @cached_property
    def _file(self) -> str:
        sheets = self._part("xl/workbook.xml").iterfind("{*}sheets/{*}sheet")
        entry = {each.get("name"): each for each in sheets}[self.sheet]
        (link,) = (value for key, value in entry.items() if key.endswith("}id"))
        links = self._part("xl/_rels/workbook.xml.rels")
        target = {each.get("Id"): each.attrib["Target"] for each in links}[link]
        return target[1:] if target.startswith("/") else f"xl/{target}"

    @cached_property
    def _archive(self) -> zipfile.ZipFile:
        return zipfile.ZipFile(io.BytesIO(self.data))

    def _part(self, name: str) -> ElementTree.Element:
        return ElementTree.fromstring(self._archive.read(name))
