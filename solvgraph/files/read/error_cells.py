"""The cells of an .xls, .xlsb or .ods sheet that hold an error. Calamine gives them as empty."""

import io
import struct
import zipfile
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree

from solvgraph.files.read.cells import is_error

ErrorCell = tuple[int, int, str]
"""The row from one, the column from zero, and the error as Excel shows it."""

_UNKNOWN = "#N/A"
_BY_CODE = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
# Record types of [MS-XLSB], section 2.3.2.
_ROW_HEADER, _CELL_ERROR, _FORMULA_ERROR, _PROPERTIES, _SHEET = 0, 3, 11, 153, 156
_XLS_ERROR = 5
"""The type that xlrd gives a cell with an error."""
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"


def xls_book(data: bytes) -> Any:
    import xlrd

    return xlrd.open_workbook(
        None, io.StringIO(), file_contents=data, on_demand=True, ragged_rows=True
    )


def xlsb_is_from_1904(archive: zipfile.ZipFile) -> bool:
    records = _records(archive.read("xl/workbook.bin"))
    return any(kind == _PROPERTIES and record[0] & 1 for kind, record in records)


def xls_errors(data: bytes, sheet: str) -> Iterator[ErrorCell]:
    with xls_book(data) as book:
        cells = book.sheet_by_name(sheet)
        for row in range(cells.nrows):
            for column, kind in enumerate(cells.row_types(row)):
                if kind == _XLS_ERROR:
                    yield row + 1, column, _BY_CODE.get(cells.cell_value(row, column), _UNKNOWN)


def xlsb_errors(archive: zipfile.ZipFile, sheet: str) -> Iterator[ErrorCell]:
    links = {}
    for kind, record in _records(archive.read("xl/workbook.bin")):
        if kind == _SHEET:
            link, rest = _wide_text(record[8:])
            links[_wide_text(rest)[0]] = link
    row = 0
    for kind, record in _records(archive.read(linked_part(archive, "workbook.bin", links[sheet]))):
        if kind == _ROW_HEADER:
            (row,) = struct.unpack_from("<I", record)
        elif kind in (_CELL_ERROR, _FORMULA_ERROR):
            column, _style, code = struct.unpack_from("<IIB", record)
            yield row + 1, column, _BY_CODE.get(code, _UNKNOWN)


def ods_errors(archive: zipfile.ZipFile, sheet: str) -> Iterator[ErrorCell]:
    if not mentions(archive, "content.xml", b'"error"', b">#", b">Err:"):
        return
    row, wanted = 1, False
    with archive.open("content.xml") as file:
        for event, element in ElementTree.iterparse(file, ("start", "end")):
            if event == "start" and element.tag == f"{_TABLE}table":
                row, wanted = 1, element.get(f"{_TABLE}name") == sheet
            elif event == "end" and element.tag == f"{_TABLE}table-row":
                rows = range(row, row := row + int(element.get(f"{_TABLE}number-rows-repeated", 1)))
                for column, text in _ods_row_errors(element) if wanted else ():
                    yield from ((number, column, text) for number in rows)
                element.clear()


def linked_part(archive: zipfile.ZipFile, workbook: str, link: str) -> str:
    """The file in Excel's archive that a link of the workbook's leads to."""
    links = ElementTree.fromstring(archive.read(f"xl/_rels/{workbook}.rels"))
    target = {each.get("Id"): each.attrib["Target"] for each in links}[link]
    path = target[1:] if target.startswith("/") else f"xl/{target}"
    return {name.casefold(): name for name in archive.namelist()}[path.casefold()]


def mentions(archive: zipfile.ZipFile, part: str, *words: bytes) -> bool:
    """Whether a file holds one of the words. That is far quicker to learn than to parse it."""
    tail = b""
    with archive.open(part) as file:
        while data := file.read(1 << 20):
            if any(word in tail + data for word in words):
                return True
            tail = data[-max(map(len, words)) :]
    return False


def _ods_row_errors(row: ElementTree.Element) -> Iterator[tuple[int, str]]:
    column = 0
    for cell in row:
        first, column = column, column + int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        shown = cell.findtext("{*}p") or ""
        # OpenOffice marks no error: it saves a zero, and the error as the text that is shown.
        marked = any(key.endswith("}value-type") and kind == "error" for key, kind in cell.items())
        if marked or is_error(shown):
            yield from ((at, shown if is_error(shown) else _UNKNOWN) for at in range(first, column))


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    """The type and the content of each record of an .xlsb part."""
    at = 0
    while at < len(data):
        kind, at = _varint(data, at)
        size, at = _varint(data, at)
        yield kind, data[at : (at := at + size)]


def _varint(data: bytes, at: int) -> tuple[int, int]:
    """A number in seven bits a byte, and the position after it."""
    number = shift = 0
    while data[at] & 0x80:
        number, shift, at = number | (data[at] & 0x7F) << shift, shift + 7, at + 1
    return number | data[at] << shift, at + 1


def _wide_text(data: bytes) -> tuple[str, bytes]:
    """A text in UTF-16 behind its length, and what follows it."""
    end = 4 + 2 * max(0, int.from_bytes(data[:4], "little", signed=True))
    return data[4:end].decode("utf-16-le"), data[end:]
