"""The content of a table, read and checked, and where each of its rows came from."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from solvgraph.errors import Place
from solvgraph.graph_spec.row_labels import Texts
from solvgraph.graph_spec.values import Floats
from solvgraph.language.messages import Message, joined

Mask = NDArray[np.bool_]
MOST_ROWS_NAMED = 200
"""So many wrong rows get a problem each. The rest are counted."""


@dataclass(frozen=True, eq=False)
class RowPlaces:
    file: str
    sheet: str | None = None
    numbers: NDArray[np.intp] | None = None
    """Of each row, its line in the file or its row on the sheet. None counts the rows from 1."""
    titles: Mapping[str, str] = field(default_factory=dict)
    """The title under which each column stands."""
    before: int = 0
    """How many rows of the table lie before these, where they are only a part."""
    further: "tuple[tuple[int, RowPlaces], ...]" = ()
    """Where rows of other files follow: the first row of each, and its places."""
    rows: NDArray[np.intp] | None = None
    """Where only some rows are kept: the position that each had."""

    def place(self, row: int, column: str | None = None) -> Place:
        title = self.titles.get(column or "")
        parts = [Message("places.column", title=f"'{title}'")] if title else []
        row += self.before
        for start, places in reversed(self.further):
            if row >= start:
                return places.place(row - start)
        row = row if self.rows is None else int(self.rows[row])
        number = row + 1 if self.numbers is None else int(self.numbers[row])
        if self.sheet is not None:
            parts.insert(0, Message("places.sheet_row", sheet=self.sheet, row=number))
        elif self.numbers is None:
            parts.insert(0, Message("places.row", row=number))
        else:
            return Place(self.file, number, joined(parts) if parts else None)
        return Place(self.file, cell=joined(parts))


@dataclass(frozen=True, eq=False)
class Records:
    """Records compare by identity, so that what is derived from them can be cached."""

    size: int
    columns: Mapping[str, Floats | Texts]
    """By their names within the table, as far as they are given. An empty number is NaN."""
    places: RowPlaces
    dated: Mapping[str, Mask] = field(default_factory=dict)
    """In a column of dates or years, the rows that hold a date."""
    money: str | None = None
    """The unit of amounts that its titles state."""
    is_imported: bool = False
    """It came in another format, and may hold the parts of another table's row."""

    def part(self, start: int, size: int) -> "Records":
        rows = slice(start, start + size)
        columns = {
            name: replace(own, codes=own.codes[rows]) if isinstance(own, Texts) else own[rows]
            for name, own in self.columns.items()
        }
        dated = {name: own[rows] for name, own in self.dated.items() if own[rows].any()}
        return Records(size, columns, replace(self.places, before=start), dated, self.money)

    def same_as(self, other: "Records") -> bool:
        """Whether both hold the same cells, wherever they came from."""
        if self is other or self.size != other.size or self.columns.keys() != other.columns.keys():
            return self is other
        return all(_same(own, other.columns[name]) for name, own in self.columns.items())

    def __repr__(self) -> str:
        return f"<{self.size} rows from {self.places.file}>"


NO_RECORDS = Records(0, {}, RowPlaces(""))


def _same(first: Floats | Texts, second: Floats | Texts) -> bool:
    if isinstance(first, Texts) or isinstance(second, Texts):
        return bool(first.tolist() == second.tolist())
    return np.array_equal(first, second, equal_nan=True)
