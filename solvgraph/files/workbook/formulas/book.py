"""The workbook while it is being built: cells, names, and room for helper cells."""

import re
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple, TypeVar

import numpy as np
from xlsxwriter.utility import xl_col_to_name, xl_range, xl_range_abs

from solvgraph.files.workbook.formulas.defined_names import DefinedNames
from solvgraph.files.workbook.formulas.terms import (
    ONE,
    Area,
    NoLiveForm,
    Term,
    function,
    number,
    quoted,
)
from solvgraph.files.workbook.formulas.workbook_words import Words
from solvgraph.files.write.basis_words import Caption

SHEETS = (
    "overview",
    "inputs",
    "input_tables",
    "nodes",
    "tables",
    "checks",
    "solver",
    "unchecked",
    "helpers",
)
FIRST_ROW = 4
"""Above it stand a sheet's title, a line about it, the workbook's state and the column titles."""
WIDEST = 16_000
"""Excel has 16,384 columns."""
PLAIN_TEXT = re.compile(r"[\w .,%+/-]{1,100}")
_ARGUMENTS = 25
"""So many names of the greatest length still fit into one formula."""
_SAMPLE = 4

T = TypeVar("T")
_column_name = cache(xl_col_to_name)


class Cell(NamedTuple):
    content: Term | str | float | bool
    """Only a term becomes a formula. A string is always text."""
    style: str = "plain"
    number_format: str = "General"
    spans: Area | None = None
    """For the first cell of an array formula, all of its cells."""
    link: Area | None = None
    limit: float | None = None


@dataclass
class Book:
    words: Words
    names: DefinedNames
    caption: Caption
    cells: dict[Area, Cell] = field(default_factory=dict)
    defined: dict[Area, str] = field(default_factory=dict)
    validations: dict[Area, dict[str, Any]] = field(default_factory=dict)
    struck: dict[Area, Area] = field(default_factory=dict)
    """Values that are struck through when the state in the second area calls them invalid."""
    limits: dict[Area, float] = field(default_factory=dict)
    """Values that are marked while they are below this limit."""
    next_row: dict[str, int] = field(default_factory=lambda: dict.fromkeys(SHEETS, FIRST_ROW))
    row_sheets: dict[str, str] = field(default_factory=dict)
    """The title of the sheet for each axis of rows or groups, by the sheet's key."""
    _memory: dict[Hashable, Any] = field(default_factory=dict)
    _most_cells: float = np.inf

    def rows(self, sheet: str, count: int = 1) -> Area:
        """Take the next free rows of a sheet, and give their first cell."""
        self.next_row[sheet] += count
        return Area(sheet, self.next_row[sheet] - count, 0)

    def address(self, area: Area, absolute: bool = False) -> str:
        if area.rows == area.columns == 1 and not absolute:
            return f"{self.prefix(area.sheet)}{_column_name(area.column)}{area.row + 1}"
        corners = (area.row, area.column, area.row + area.rows - 1, area.column + area.columns - 1)
        return f"{self.prefix(area.sheet)}{(xl_range_abs if absolute else xl_range)(*corners)}"

    def prefix(self, sheet: str) -> str:
        return f"'{self.title(sheet)}'!"

    @property
    def sheets(self) -> tuple[str, ...]:
        """In their order. Those of rows and groups follow the inputs."""
        at = SHEETS.index("nodes")
        return (*SHEETS[:at], *self.row_sheets, *SHEETS[at:])

    def title(self, sheet: str) -> str:
        return self.row_sheets.get(sheet) or self.words[sheet]

    def about(self, sheet: str) -> str:
        return self.words["about_rows" if sheet in self.row_sheets else f"about_{sheet}"]

    def put(
        self, area: Area, term: Term, style: str = "plain", number_format: str = "General"
    ) -> Term:
        """Write a formula, and give the reference to it."""
        if len(self.cells) > self._most_cells or area.column > WIDEST + 100:
            raise NoLiveForm("too_large")
        self.cells[area] = Cell(term, style, number_format)
        return self.reference(area, term.value)

    def reference(self, area: Area, value: Any) -> Term:
        return Term(self.defined.get(area) or self.address(area), value, area=area)

    def named(self, wanted: str, cell: Term) -> Term:
        assert cell.area
        self.defined[cell.area] = self.names.new(wanted)
        return self.reference(cell.area, cell.value)

    def once(self, key: Hashable, make: Callable[[], T]) -> T:
        """Cells that are asked for again are shared."""
        if key not in self._memory:
            self._memory[key] = make()
        found: T = self._memory[key]
        return found

    @contextmanager
    def attempt(self, cells: int) -> Iterator[None]:
        """Allow so many more cells, and take everything back if it has no live form."""
        journals: tuple[dict[Any, Any], ...] = (self.cells, self._memory)
        lengths, rows, most = list(map(len, journals)), dict(self.next_row), self._most_cells
        self._most_cells = min(most, len(self.cells) + cells)
        try:
            yield
        except NoLiveForm:
            for journal, length in zip(journals, lengths, strict=True):
                while len(journal) > length:
                    journal.popitem()
            self.next_row = rows
            raise
        finally:
            self._most_cells = most

    def in_turn(self, parts: Sequence[T]) -> Iterator[T]:
        """Like parts of an attempt. It ends at once if they are far from fitting into it."""
        for done, part in enumerate(parts):
            # The first part also makes the cells that all share.
            if done == 1:
                start = len(self.cells)
            elif done == _SAMPLE + 1:
                to_come = (len(self.cells) - start) / _SAMPLE * (len(parts) - done)
                if to_come > 2 * (self._most_cells - len(self.cells)):
                    raise NoLiveForm("too_large")
            yield part

    def helper(self, owner: str, term: Term) -> Term:
        """A cell that holds the term, so that a formula can use it twice or stay short."""
        if term.area or (term.constant and not term.depth and len(term.text) < 30):
            return term
        area = self.block(owner, [[term]]).area
        assert area
        return self.reference(area, term.value)

    def line(self, owner: str, terms: Sequence[Term]) -> Term:
        """A range with these terms, across or down."""
        return self.range_of([[term] for term in terms]) or self.block(owner, [terms])

    def block(self, owner: str, rows: Sequence[Sequence[Term]]) -> Term:
        """A range with these terms, which are copied to helper cells unless they already lie so."""

        def copied() -> Term:
            area = self.room(owner, len(rows), len(rows[0]))
            for down, row in enumerate(rows):
                for across, term in enumerate(row):
                    self.put(area.cell(down, across), term)
            return self.reference(area, _values(rows))

        texts = tuple(tuple(term.text for term in row) for row in rows)
        return self.range_of(rows) or self.once(texts, copied)

    def range_of(self, rows: Sequence[Sequence[Term]]) -> Term | None:
        """The range that these references make up, if they do."""
        first = rows[0][0].area
        if first is None:
            return None
        sheet, top, left = first[:3]
        for down, row in enumerate(rows, top):
            if any(x.area != (sheet, down, at, 1, 1) for at, x in enumerate(row, left)):
                return None
        return self.reference(first._replace(rows=len(rows), columns=len(rows[0])), _values(rows))

    def elements(self, cells: Term) -> list[Term]:
        """The cells of a range, row by row."""
        area = cells.area
        assert area
        places = (area.cell(*place) for place in np.ndindex(area.rows, area.columns))
        values = np.broadcast_to(cells.value, (area.rows, area.columns)).ravel().tolist()
        return list(map(self.reference, places, values))

    def array(self, owner: str, term: Term, columns: int) -> list[Term]:
        """The cells of an array formula that fills one row."""

        def written() -> list[Term]:
            area = self.room(owner, 1, columns)
            cells = self.elements(self.reference(area, term.value))
            self.cells[area.cell(0, 0)] = Cell(term._replace(value=cells[0].value), spans=area)
            self.cells |= {area.cell(0, i): Cell(cells[i].value) for i in range(1, columns)}
            return cells

        return self.once(term.text, written)

    def constants(self, owner: str, rows: Sequence[Sequence[str | float | bool]]) -> Term:
        """A range of plain values."""
        area = self.room(owner, len(rows), len(rows[0]))
        for down, row in enumerate(rows):
            self.cells |= {area.cell(down, across): Cell(x) for across, x in enumerate(row)}
        worded = any(isinstance(x, str) for row in rows for x in row)
        return self.reference(area, np.array(rows, object if worded else float))

    def literal(self, value: str | float) -> Term:
        """A user's text enters a formula only if it is plain. Any other stays in a cell."""
        if not isinstance(value, str):
            return number(value)
        # A cell would not hold the empty text: it would be blank, and count as zero.
        if PLAIN_TEXT.fullmatch(value) or not value:
            return quoted(value)
        cell = self.once(("text", value), lambda: self.constants(self.words["text"], [[value]]))
        return cell._replace(value=value, constant=True)

    def folded(self, owner: str, name: str, terms: Sequence[Term], empty: Term = ONE) -> Term:
        """MIN, MAX or SUM of any number of terms."""
        if len(terms) < 2:
            return terms[0] if terms else empty
        few = len(terms) <= _ARGUMENTS and all(term.area for term in terms)
        if few and not self.range_of([[term] for term in terms]):
            return function(name, *terms)
        parts = (terms[start : start + WIDEST] for start in range(0, len(terms), WIDEST))
        return function(name, *(self.line(owner, part) for part in parts))

    def room(self, owner: str, rows: int, columns: int) -> Area:
        if columns > WIDEST:
            raise NoLiveForm("too_large")
        start = self.rows("helpers", rows)
        self.cells[start] = Cell(owner, "quiet")
        return Area("helpers", start.row, 1, rows, columns)


def _values(rows: Sequence[Sequence[Term]]) -> Any:
    values = [[term.value for term in row] for row in rows]
    worded = any(isinstance(value, str) for row in values for value in row)
    return np.array(values, object if worded else float)
