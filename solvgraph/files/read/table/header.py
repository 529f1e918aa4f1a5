"""A file with one case a row: finding its header, and reading its rows in blocks."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from functools import cache
from itertools import islice, repeat
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Place, Problem
from solvgraph.files.read.cells import is_value, may_hold_names
from solvgraph.files.read.column_titles import units_in
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.sheets import (
    Origin,
    Row,
    Workbook,
    column_letters,
    filled_rows,
    holds_no_case,
)
from solvgraph.files.read.table.columns import Indices
from solvgraph.files.read.table.from_python import cells_in
from solvgraph.files.read.user_file import UserFile
from solvgraph.graph_spec.graph import label_text
from solvgraph.graph_spec.row_labels import key_text
from solvgraph.language.messages import Message, joined

HEAD_ROWS = 100
"""The header is looked for among this many rows."""
_TYPES = {int: "int64", float: "float64", bool: "bool", date: "date32", datetime: "timestamp[us]"}


@dataclass(frozen=True)
class RowBlock:
    columns: Sequence[Any]
    numbers: Indices
    """Each row's number in the file."""
    progress: float
    faults: dict[int, tuple[Problem, ...]] = field(default_factory=dict)


@dataclass(frozen=True)
class Header:
    origin: Origin
    number: int
    last: int
    """The number of the last row before the cases, which may be a row of units."""
    titles: list[str]
    """For each column a title of its own, or '' if the column is empty."""
    targets: dict[int, Target]

    def place(self, column: int) -> Place:
        return self.origin.place(self.number, column) if self.number else Place(self.origin.file)

    def cell(self, row: int, column: int) -> str:
        code = "places.column_and_row" if self.number else "places.row"
        return joined([Message(code, column=column_letters(column), row=row), self.titles[column]])


@dataclass(frozen=True)
class CaseTable:
    header: Header
    blocks: Callable[[int], Iterator[RowBlock]]
    """Reads the file from its start, in blocks of this many rows."""
    typed: Callable[[Sequence[Any]], Sequence[Any]] = list
    """Makes Arrow arrays of a block's columns, each of one type throughout the file."""


def find_header(names: InputTitles, rows: Sequence[Row], width: int = 0) -> Header:
    """The row that names the most inputs, or else the one that looks most like titles."""
    rows = [_unmarked(row) for row in rows if not holds_no_case([*row.cells.values()])] or rows
    named = {
        at: {column: t for column, cell in rows[at].cells.items() if (t := names.match(cell))}
        for at in may_hold_names(row.cells.values() for row in rows)
    }
    at = max(named, key=lambda at: (len(named[at]), _likeness_to_titles(rows[at:], named[at])))
    row, targets = rows[at], named[at]
    columns, is_first = range(max(width, max(row.cells) + 1)), not any(r.figures for r in rows[:at])
    if not targets and is_first and all(each.figures == [*each.cells] for each in rows[at:]):
        letters = [untitled(column) if column in row.cells else "" for column in columns]
        return Header(row.origin, row.number, row.number - 1, letters, {})
    for number, above in enumerate(rows[:at]):
        for column, target in named.get(number, {}).items():
            if is_value(target.node, above.cells.get(column + 1)):
                place = above.place(column + 1)
                raise InputError.of("value_above_table", place, node=target.node.name)
    while at + 1 < len(rows) and (units := units_in(names, targets, rows[at + 1].cells)):
        targets, at = units, at + 1
    body = rows[at + 1 :]
    for column, target in targets.items():
        below = names.match(body[0].cells.get(column)) if body and len(targets) == 1 else None
        if below and below != target and not (target.node.choices or target.node.table):
            raise InputError.of("names_down_a_column", body[0].place(column))
    titles = []
    for column in columns:
        title = _text(row.cells.get(column)) or ""
        # With commas, a value past the last title may be the second half of a number.
        torn = row.origin.separator == "," and column > max(row.cells)
        if not title and not torn and any(column in each.cells for each in body):
            title = untitled(column)
        if column in targets and targets[column] != names.match(title):
            title = f"{title} ({targets[column].measure.text.strip('()[]')})"
        titles.append(title)
    return Header(row.origin, row.number, rows[at].number, numbered_apart(titles), targets)


def untitled(column: int) -> Message:
    """What stands in for the title of a column that has none."""
    return Message("places.column", title=column_letters(column))


def _unmarked(row: Row) -> Row:
    """NumPy writes a header as '# a,b'."""
    first = row.cells[row.first]
    marked = isinstance(first, str) and first.startswith("# ")
    return replace(row, cells=row.cells | {row.first: first[2:]}) if marked else row


def numbered_apart(names: Sequence[Any], scopes: Sequence[Any] | None = None) -> list[Any]:
    """The names, with a number behind each that has come before within its scope."""
    found, seen = [], Counter[tuple[Any, Any]]()
    for name, scope in zip(names, scopes or repeat(None), strict=False):
        unique = name
        while name and seen[unique, scope]:
            seen[name, scope] += 1
            unique = f"{name} ({seen[name, scope]})"
        seen[unique, scope] = 1
        found.append(unique)
    return found


def parquet_table(names: InputTitles, source: UserFile) -> CaseTable:
    import pyarrow as pa
    import pyarrow.parquet as pq

    @contextmanager
    def opened() -> Iterator[Any]:
        try:
            with source.opened() as raw:
                yield pq.ParquetFile(raw, pre_buffer=False, buffer_size=1 << 20)
        except pa.ArrowException as error:
            raise InputError.of("unreadable_parquet", source.place, error=error) from None

    def blocks(rows: int) -> Iterator[RowBlock]:
        with opened() as file:
            done, size = 0, file.metadata.num_rows
            # Arrow may end a batch early, at the end of a group of rows.
            for part in [file.read()] if 0 < size <= rows else file.iter_batches(rows):
                numbers = np.arange(done + 1, (done := done + len(part)) + 1)
                yield RowBlock(list(map(cells_in, part.columns)), numbers, done / size)

    with opened() as file:
        titles = file.schema_arrow.names
    header = Header(Origin(str(source.path)), 0, 0, numbered_apart(titles), names.targets(titles))
    return CaseTable(header, blocks)


def workbook_table(names: InputTitles, workbook: Workbook, selector: str | None) -> CaseTable:
    sheet, header = _sheet_of_cases(names, workbook, selector)
    details = workbook.details(sheet)

    def cases() -> Iterator[tuple[int, list[Any]]]:
        numbered = islice(enumerate(workbook.cells(sheet), 1), header.last, None)
        return (each for each in numbered if not holds_no_case(each[1]))

    @cache
    def survey() -> tuple[list[set[type]], int]:
        """The types in each column, and the number of the last row."""
        kinds, last = [set[type]() for _ in header.titles], 0
        for last, cells in cases():  # noqa: B007
            for seen, cell in zip(kinds, cells, strict=True):
                if cell != "":
                    whole = type(cell) is float and cell.is_integer() and abs(cell) < 2**53
                    seen.add(int if whole else type(cell))
        return kinds, last

    def column(at: int, cells: Sequence[Any], numbers: Sequence[int]) -> list[Any]:
        if not (target := header.targets.get(at)) or not details.bear_on(target):
            return list(cells)
        return [details.meant(target, x, row, at) for x, row in zip(cells, numbers, strict=True)]

    def blocks(rows: int) -> Iterator[RowBlock]:
        waiting = cases()
        while part := list(islice(waiting, rows)):
            numbers, lines = zip(*part, strict=True)
            columns = [column(at, x, numbers) for at, x in enumerate(zip(*lines, strict=True))]
            progress = 1 if len(part) < rows else numbers[-1] / survey()[1]
            yield RowBlock(columns, np.array(numbers), progress)

    def typed(columns: Sequence[Any]) -> list[Any]:
        return list(map(_typed, columns, survey()[0]))

    for at, title in enumerate(header.titles):
        header.titles[at] = title or (untitled(at) if survey()[0][at] else "")
    return CaseTable(header, blocks, typed)


def _sheet_of_cases(names: InputTitles, book: Workbook, selector: str | None) -> tuple[str, Header]:
    headers, place = {}, Place(str(book.path))
    for sheet in book.sheets(selector):
        head = list(islice(enumerate(book.cells(sheet), 1), HEAD_ROWS))
        if rows := filled_rows(book.origin(sheet), head):
            headers[sheet] = find_header(names, rows, len(head[0][1]))
    found = [sheet for sheet, header in headers.items() if header.targets] or list(headers)[:1]
    if not found:
        raise InputError.of("no_value_rows", place)
    if len(found) > 1:
        sheets, path = ", ".join(found), book.path.name
        raise InputError.of("several_case_sheets", place, sheets=sheets, path=path, first=found[0])
    return found[0], headers[found[0]]


def _typed(cells: list[Any], kinds: set[type]) -> Any:
    """An Arrow array of the one type that holds all these kinds of cell."""
    import pyarrow as pa

    (kind, *others) = {float} if kinds == {int, float} else kinds or {str}
    if others or kind not in _TYPES:
        return pa.array(map(_text, cells), pa.string())
    cells = [None if cell == "" else int(cell) if kind is int else cell for cell in cells]
    return pa.array(cells, pa.type_for_alias(_TYPES[kind]))


def _text(cell: Any) -> str | None:
    return None if cell is None else label_text(cell) if isinstance(cell, bool) else key_text(cell)


def _likeness_to_titles(rows: Sequence[Row], named: Mapping[int, Target]) -> int:
    """Titles are as wide as the next row, unlike a heading. Unknown ones are many words."""
    if named or rows[0].figures:
        return len(rows) > 1 and len(rows[0].cells) >= len(rows[1].cells)
    return len({*rows[0].cells.values()}) - 1
