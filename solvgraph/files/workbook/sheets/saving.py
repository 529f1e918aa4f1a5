"""Giving the finished cells their looks, and saving them."""

import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from xlsxwriter.utility import xl_rowcol_to_cell
from xlsxwriter.worksheet import CellFormulaTuple, Worksheet

from solvgraph.files.workbook.formulas.book import FIRST_ROW, Book, Cell
from solvgraph.files.workbook.formulas.calculator import is_error
from solvgraph.files.workbook.formulas.terms import Area, Term
from solvgraph.files.workbook.sheets.listing import FIRST_RECORD
from solvgraph.files.workbook.sheets.looks import ALARM, FONT, NOTICE, STRUCK, STYLES, WIDTHS
from solvgraph.files.workbook.sheets.overview import STATUS
from solvgraph.files.write.xlsx import MOST_CHARACTERS, new_workbook, write_cell
from solvgraph.graph_spec.layout import LIMIT_TOLERANCE

_LONGEST_FOOTER = 110
_MOST_LINES = 12
_ALARMING = ("invalid", "stale", "failed", "unsolved", "missing")
_NOTABLE = ("default", "example", "on_example", "warns", "no_value")
_ONE_PAGE_WIDE = ("overview", "inputs", "nodes", "checks")


def save(book: Book, path: Path) -> None:
    by_sheet: dict[str, dict[Area, Cell]] = defaultdict(dict)
    for area, cell in book.cells.items():
        by_sheet[area.sheet][area] = cell
    with new_workbook(path, font=FONT) as file:
        writer = _SheetWriter(book, file)
        for key in book.sheets:
            if key in by_sheet:
                writer.sheet(key, writer.head(key) | by_sheet[key])
        for area, name in book.defined.items():
            file.define_name(name, f"={book.address(area, absolute=True)}")


class _Worksheet(Worksheet):  # type: ignore[misc]
    def write_as_it_is(self, row: int, column: int, formula: str, look: Any, value: Any) -> None:
        """`write_formula` would search it for newer functions, for a seventh of a large export."""
        if not self._check_dimensions(row, column):
            self.table[row][column] = CellFormulaTuple(formula, look, value)


@dataclass
class _SheetWriter:
    book: Book
    file: Any
    _formats: dict[tuple[str, str], Any] = field(default_factory=dict)

    def head(self, key: str) -> dict[Area, Cell]:
        """Every sheet repeats the workbook's state."""
        if key == STATUS.sheet:
            return {}
        book, state = self.book, self.book.cells[STATUS].content
        assert isinstance(state, Term)
        about = (book.caption.heading, book.about(key))
        return {
            Area(key, 0, 0): Cell(book.title(key), "sheet_title"),
            Area(key, 1, 0): Cell(" · ".join(filter(None, about)), "quiet"),
            STATUS._replace(sheet=key): Cell(book.reference(STATUS, state.value), "status"),
        }

    def sheet(self, key: str, cells: Mapping[Area, Cell]) -> None:
        sheet = self.file.add_worksheet(self.book.title(key), _Worksheet)
        widths = self._widths(key, cells)
        for column, width in enumerate(widths[:-1]):
            sheet.set_column(column, column, width)
        last = max(area.column for area in cells)
        sheet.set_column(len(widths) - 1, max(last, len(widths) - 1), widths[-1])
        heights: dict[int, int] = defaultdict(int)
        for area, cell in cells.items():
            room = widths[min(area.column, len(widths) - 1)]
            if cell.style in ("message", "about", "notice"):
                sheet.merge_range(area.row, 0, area.row, len(widths) - 1, "", self._format(cell))
                room = sum(widths)
            if STYLES[cell.style].get("text_wrap"):
                text = cell.content
                lines = math.ceil(len(text) / room) if isinstance(text, str) else 1
                lines = 2 if cell.style == "message" else min(lines, _MOST_LINES)
                heights[area.row] = max(heights[area.row], lines)
            self._cell(sheet, area, cell)
        sheet.set_row(0, 24)
        for row, lines in heights.items():
            if lines > 1:
                sheet.set_row(row, 13 * lines + 2)
        for area, rule in self.book.validations.items():
            if area.sheet == key:
                sheet.data_validation(*_corners(area), rule)
        self._highlight(sheet, key, cells)
        self._page(sheet, key)

    def _widths(self, key: str, cells: Mapping[Area, Cell]) -> list[float]:
        """The last stands for all further columns. A listing's are no wider than they need be."""
        widths = list(WIDTHS.get(key, WIDTHS["rows"]))
        if key in ("overview", "checks", "solver", "helpers", *self.book.row_sheets):
            return widths
        needed: dict[int, float] = defaultdict(float)
        frozen = any(cell.style == "frozen" for cell in cells.values())
        for area, cell in cells.items():
            if cell.style == "state":
                needed[area.column] = 25 if frozen else 18
            elif area.row >= FIRST_ROW - 1 and isinstance(cell.content, str):
                needed[area.column] = max(needed[area.column], len(cell.content) + 3)
        value = 3 if key in ("inputs", "nodes") else len(widths) - 1
        return [w if i == value else min(w, needed[i]) for i, w in enumerate(widths)]

    def _cell(self, sheet: Any, area: Area, cell: Cell) -> None:
        if cell.style == "state" and area.sheet in self.book.row_sheets:
            cell = cell._replace(style="column_note")
        content, place, look = cell.content, (area.row, area.column), self._format(cell)
        if isinstance(content, Term):
            formula = content.text.replace(self.book.prefix(area.sheet), "")
            value = "#N/A" if is_error(content.value) else content.value
            if cell.spans:
                sheet.write_array_formula(*_corners(cell.spans), f"={formula}", look, value)
            else:
                sheet.write_as_it_is(*place, formula, look, value)
        elif cell.link:
            target = f"internal:{self.book.address(cell.link.cell(0, 0))}"
            sheet.write_url(*place, target, look)
            write_cell(sheet, *place, str(content)[: MOST_CHARACTERS - 1], look)
        elif isinstance(content, str):
            write_cell(sheet, *place, content[: MOST_CHARACTERS - 1], look)
        elif math.isfinite(content):
            write_cell(sheet, *place, content, look)
        else:
            # Within an array formula, where xlsxwriter would store a zero.
            sheet.write_string(*place, "#N/A", look)

    def _format(self, cell: Cell) -> Any:
        key = cell.style, cell.number_format
        if key not in self._formats:
            looks = {"valign": "top", "num_format": cell.number_format, **STYLES[cell.style]}
            self._formats[key] = self.file.add_format(looks)
        return self._formats[key]

    def _highlight(self, sheet: Any, key: str, cells: Mapping[Area, Cell]) -> None:
        words = self.book.words

        def rule(area: Area, test: str, looks: Mapping[str, Any]) -> None:
            look = self.file.add_format(looks)
            options = {"type": "formula", "criteria": f"={test}", "format": look}
            sheet.conditional_format(*_corners(area), options)

        status = xl_rowcol_to_cell(STATUS.row, STATUS.column, True, True)
        rule(STATUS._replace(columns=7), f'{status}<>"{words["all_well"]}"', ALARM)
        if states := [area for area, cell in cells.items() if cell.style == "state"]:
            column = _hull(states)
            for marks, looks in ((_ALARMING, ALARM), (_NOTABLE, NOTICE)):
                tests = ",".join(f'{_cell_name(column)}="{words[mark]}"' for mark in marks)
                rule(column, f"OR({tests})", looks)
        for area, cell in cells.items():
            if cell.style == "count":
                rule(area, f"{_cell_name(area)}>0", ALARM)
        for area, limit in self.book.limits.items():
            if area.sheet == key:
                # The number format carries the sign, so that it shows in print and without colour.
                shown = cells[area.cell(0, 0)].number_format
                first, least = _cell_name(area), limit - LIMIT_TOLERANCE * abs(limit)
                looks = ALARM | {"num_format": f'"▼ "{shown};"▼ "-{shown}'}
                rule(area, f"AND(ISNUMBER({first}),{first}<{least!r})", looks)
        struck = {area: state for area, state in self.book.struck.items() if area.sheet == key}
        if struck and key == "nodes":
            struck = {_hull(list(struck)): _hull(list(struck.values()))}
        for area, state in struck.items():
            mark = xl_rowcol_to_cell(state.row, state.column, key != "nodes", True)
            rule(area, f'{mark}="{words["invalid"]}"', STRUCK)

    def _page(self, sheet: Any, key: str) -> None:
        sheet.set_paper(9)
        sheet.set_margins(0.5, 0.5, 0.6, 0.7)
        # An ampersand starts a code there, and Excel allows 255 characters.
        about = self.book.caption.heading[:_LONGEST_FOOTER].replace("&", "&&")
        sheet.set_footer(f"&L&A&C{about}&R&P / &N")
        if key in _ONE_PAGE_WIDE:
            sheet.fit_to_pages(1, 0)
        else:
            sheet.set_print_scale(60)
            sheet.repeat_columns(0)
        if key == "overview":
            sheet.hide_gridlines(2)
            sheet.freeze_panes(STATUS.row + 1, 0)
        else:
            sheet.set_landscape()
            head = FIRST_RECORD if key in self.book.row_sheets else FIRST_ROW
            sheet.freeze_panes(head, 0 if key in _ONE_PAGE_WIDE else 1)
            sheet.repeat_rows(STATUS.row, head - 1)


def _corners(area: Area) -> tuple[int, int, int, int]:
    return area.row, area.column, area.row + area.rows - 1, area.column + area.columns - 1


def _cell_name(area: Area) -> str:
    return str(xl_rowcol_to_cell(area.row, area.column))


def _hull(column: list[Area]) -> Area:
    """From the first to the last of some cells in one column or row."""
    first, last = min(column), max(column)
    return first._replace(rows=last.row - first.row + 1, columns=last.column - first.column + 1)
