"""How to read 1.000 and 03/04/2030: as the other cells of their column or their file prove."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

from solvgraph.errors import Place
from solvgraph.files.read.input_titles import Target
from solvgraph.files.read.table.columns import Numbers, distinct, marks_of, read_column
from solvgraph.graph_spec.dates import day_first
from solvgraph.graph_spec.notation import NO_MARKS, Marks, is_ambiguous, read_number
from solvgraph.language.messages import Message
from solvgraph.warning import warn


@dataclass
class Proofs:
    """The whole source is searched, so that no reading depends on where a block of rows ends."""

    targets: Mapping[int, Target]
    blocks: Callable[[], Iterable[Any]]
    """Gives the source anew, as the columns of each block of rows."""
    place: Callable[[int], Place | None]
    _marks: dict[int, Marks] = field(default_factory=dict)
    _orders: dict[int, bool | None] = field(default_factory=dict)

    def read(self, at: int, column: Any, of_records: bool = False) -> Numbers:
        """The values of one column of a block."""
        if "date" in self.targets[at].node.type and at not in self._orders:
            self._orders[at] = day_first(self._texts(at))
        marks, order = partial(self.marks, at), self._orders.get(at)
        return read_column(column, self.targets[at], marks, order, of_records)

    def marks(self, at: int) -> Marks:
        """The decimal marks that a column proves, or else those that the others do."""
        if at not in self._marks:
            others = (x for n, x in self._own.items() if not self.targets[n].node.is_data)
            self._marks[at] = marks = self._own.get(at) or NO_MARKS.union(*others)
            if self.targets[at].node.is_amount and len(marks) == 1 and not self._own.get(at):
                self._warn_of_thousands(at, *marks)
        return self._marks[at]

    @cached_property
    def _own(self) -> dict[int, Marks]:
        found = {at: NO_MARKS for at, each in self.targets.items() if each.node.type != "text"}
        for columns in self.blocks():
            found = {at: marks_of(columns[at], known) for at, known in found.items()}
        return found

    def _texts(self, at: int) -> Iterator[str]:
        cells = (cell for columns in self.blocks() for cell in distinct(columns[at])[0])
        return (cell for cell in cells if isinstance(cell, str))

    def _warn_of_thousands(self, at: int, mark: str) -> None:
        """A German who types 10.000 or several like 45.491 beside 2.5% means no decimals."""
        doubtful = (text for text in self._texts(at) if mark in text and is_ambiguous(text))
        if not (text := next(doubtful, None)):
            return
        value = read_number(text, None, frozenset(mark))
        if round(1000 * value) % 10 == 0 or any(other != text for other in doubtful):
            said = {"text": text.strip(), "value": value, "thousands": 1000 * value}
            warn(Message("warnings.round_thousands", place=self.place(at), **said))
