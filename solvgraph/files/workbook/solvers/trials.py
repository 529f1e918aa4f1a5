"""The table in which a solver tries one point a row."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from solvgraph.files.workbook.formulas.book import Book, Cell
from solvgraph.files.workbook.formulas.terms import Area, Term, form

MOST_STEPS, USUAL_STEPS, SPARE_STEPS = 60, 30, 8
SMALL, LARGE = 2_500, 20_000
"""A table that has grown to so many cells ends at the usual steps, or as soon as it safely can."""
_ROWS = MOST_STEPS + 8
"""With the outcome, the titles, the bounds of a root and a blank row."""


class SolutionCells(NamedTuple):
    values: list[Term]
    """Errors, unless it was found."""
    found: Term
    residual: Term
    table: Area


@dataclass
class Trials:
    """Its first two rows hold the outcome, and the third the column titles."""

    book: Book
    title: str
    top: Area = field(init=False)
    _row: int = 2
    _column: int = 1
    _steps: int = 0
    _past: int = 0
    _cells_before: int = 0

    def __post_init__(self) -> None:
        # Rows are taken beforehand, because a solver inside this one adds tables of its own.
        self.top = self.book.rows("solver", _ROWS)
        self.book.cells[self.top] = Cell(self.title, "heading")
        self._cells_before = len(self.book.cells)

    def goes_on(self, found: bool) -> bool:
        """Begin another step: up to the last if they are cheap, else some way past the solution."""
        self._past += found
        most = SMALL if self._steps >= USUAL_STEPS else LARGE
        costly = len(self.book.cells) - self._cells_before > most
        if self._steps == MOST_STEPS or (costly and self._past > SPARE_STEPS):
            return False
        self._steps += 1
        self.begin(self._steps)
        return True

    def begin(self, label: str | float) -> None:
        self._row, self._column = self._row + 1, 1
        self.book.cells[self.top.cell(self._row, 0)] = Cell(label, "step")

    def put(self, title: str, term: Term) -> Term:
        """Write the next cell of the row."""
        self.book.cells.setdefault(self.top.cell(2, self._column), Cell(title, "column"))
        self._column += 1
        return self.book.put(self.top.cell(self._row, self._column - 1), term)

    def work(self, word: str, template: str, *args: Term, of: str = "", **named: Term) -> Term:
        """The same for a formula of the solver's own, titled by one of the workbook's words."""
        return self.put(f"{self.book.words[word]} {of}".strip(), form(template, *args, **named))

    def outcome(self, found: Term, residual: Term, values: Sequence[Term]) -> SolutionCells:
        """Sum the table up in its first rows."""
        book, words = self.book, self.book.words

        def shown(place: int, word: str, term: Term, number_format: str = "General") -> Term:
            book.cells[self.top.cell(0, place)] = Cell(words[word], "heading_right")
            return book.put(self.top.cell(1, place), term, "total", number_format)

        found, residual = shown(1, "found", found), shown(2, "residual", residual, "0.0E+00")
        solution = [
            shown(3 + place, "solution", form("IF({0},{1},NA())", found, value))
            for place, value in enumerate(values)
        ]
        if book.next_row["solver"] == self.top.row + _ROWS:
            book.next_row["solver"] = self.top.row + self._row + 2
        return SolutionCells(solution, found, residual, self.top)
