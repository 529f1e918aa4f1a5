"""A sheet of a workbook or a delimited text file, as rows of cells that know their place."""

import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any
from zipfile import BadZipFile

from solvgraph.errors import InputError, Place, suggest
from solvgraph.files.read.archives import unzipped
from solvgraph.files.read.cells import is_empty, is_error
from solvgraph.files.read.csv_rows import records, separator_of
from solvgraph.files.read.sheet_details import SheetDetails
from solvgraph.graph_spec.notation import is_number, tidy
from solvgraph.graph_spec.values import Given, spelling
from solvgraph.language.messages import Message

if TYPE_CHECKING:
    from python_calamine import CalamineWorkbook

_COMMENT = re.compile(r"#(?!$|#)|##+ |//")


@dataclass(frozen=True)
class Origin:
    """The file and sheet that cells come from."""

    file: str
    sheet: str | None = None
    separator: str = ""

    def place(self, row: int, column: int) -> Place:
        """The place of a cell. Rows count from one, columns from zero."""
        cell = f"{column_letters(column)}{row}"
        if self.sheet is None:
            return Place(self.file, row, Message("places.cell", cell=cell))
        return Place(self.file, cell=Message("places.sheet_cell", sheet=self.sheet, cell=cell))


@dataclass(frozen=True)
class Row:
    """The cells of a row that are not empty, by column."""

    origin: Origin
    number: int
    cells: dict[int, Any]

    def at(self, column: int) -> Given:
        return Given(self.cells.get(column), self.place(column))

    def place(self, column: int) -> Place:
        return self.origin.place(self.number, column)

    def after(self, column: int) -> dict[int, Any]:
        return {at: cell for at, cell in self.cells.items() if at > column}

    @property
    def first(self) -> int:
        return min(self.cells)

    @property
    def figures(self) -> list[int]:
        """The columns that hold a number, or an error in the place of one."""
        return [at for at, cell in self.cells.items() if is_number(cell) or is_error(cell)]


def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def is_comment(cell: Any) -> bool:
    return isinstance(cell, str) and bool(_COMMENT.match(cell)) and not is_error(cell)


def holds_no_case(cells: Sequence[Any]) -> bool:
    filled = [cell for cell in cells if not is_empty(cell)]
    return not filled or (len(filled) == 1 and is_comment(filled[0]))


def filled_rows(origin: Origin, numbered: Iterable[tuple[int, Sequence[Any]]]) -> list[Row]:
    """The rows that hold something."""
    rows = []
    for number, cells in numbered:
        filled = {
            column: tidy(cell) if isinstance(cell, str) else cell
            for column, cell in enumerate(cells)
            if not is_empty(cell)
        }
        if filled:
            rows.append(Row(origin, number, filled))
    return rows


def without_comments(rows: Iterable[Row]) -> list[Row]:
    return [row for row in rows if not is_comment(row.cells[row.first])]


def text_rows(text: str, file: str, is_name: Callable[[str], object]) -> list[Row]:
    found = records(text, separator := separator_of(text, is_name))
    for line in (each.line for each in found if each.is_open):
        raise InputError.of("open_quote", Place(file, line))
    numbered = ((each.line, each.cells) for each in found)
    return without_comments(filled_rows(Origin(file, separator=separator), numbered))


@dataclass(frozen=True)
class Workbook:
    path: Path
    data: bytes
    book: "CalamineWorkbook"
    _loaded: dict[str, Any] = field(default_factory=dict)
    _details: dict[str, SheetDetails] = field(default_factory=dict)

    def sheets(self, selector: str | None) -> list[str]:
        """The sheet that was asked for, or else all that are visible."""
        from python_calamine import SheetTypeEnum, SheetVisibleEnum

        every = [s for s in self.book.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]
        if selector is None:
            return [sheet.name for sheet in every if sheet.visible == SheetVisibleEnum.Visible]
        names = [sheet.name for sheet in every]
        alike = [name for name in names if spelling(name) == spelling(selector)]
        if selector not in names and len(alike) != 1:
            place, remedy = Place(str(self.path)), suggest(selector, names)
            raise InputError.of("no_such_sheet", place, selector=selector, remedy=remedy)
        return [selector] if selector in names else alike

    def origin(self, sheet: str) -> Origin:
        return Origin(str(self.path), sheet)

    def details(self, sheet: str) -> SheetDetails:
        return self._details.setdefault(sheet, SheetDetails(self.data, sheet))

    def cells(self, sheet: str) -> Iterator[list[Any]]:
        """Every row from the first, each from column A and as wide as the others."""
        with _unpacking(self.path):
            if sheet not in self._loaded:
                if corner := self.details(sheet).far_corner():
                    raise InputError.of("sheet_too_large", self.origin(sheet).place(*corner))
                self._loaded[sheet] = self.book.get_sheet_by_name(sheet, load_merged_cells=False)
            content, unusable = self._loaded[sheet], self.details(sheet).without_value
        rows = content.iter_rows() if content.start else iter(())
        left, right = (content.start[1], content.end[1]) if content.start else (0, 0)
        width = 1 + max([right, *map(max, unusable.values())])
        height = max([content.end[0] + 1 if content.start else 0, *unusable])
        for number in range(1, height + 1):
            row: list[Any] = next(rows, [])
            cells = [""] * left + row + [""] * (width - left - len(row))
            for column, text in unusable.get(number, {}).items():
                cells[column] = text
            yield cells

    def rows(self, sheet: str) -> list[Row]:
        return without_comments(filled_rows(self.origin(sheet), enumerate(self.cells(sheet), 1)))


def open_workbook(path: Path, data: bytes) -> Workbook:
    from python_calamine import CalamineWorkbook

    with _unpacking(path):
        data = unzipped(path, data)
        return Workbook(path, data, CalamineWorkbook.from_filelike(io.BytesIO(data)))


@contextmanager
def _unpacking(path: Path) -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    # A damaged file fails in the libraries in many ways, and Calamine's panics are no `Exception`.
    except BaseException as failure:
        why = Message("reasons.damaged") if isinstance(failure, BadZipFile) else str(failure)
        raise InputError.of("unreadable_workbook", Place(str(path)), failure=why) from None
