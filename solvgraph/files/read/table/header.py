"""A file with one case a row: finding its header, and reading its rows in blocks."""

import datetime
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa

from solvgraph import access
from solvgraph.errors import InputError, Place, Problem
from solvgraph.files.read.cells import is_empty, is_value
from solvgraph.files.read.column_titles import units_in
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.sheets import (
    Origin,
    Row,
    Workbook,
    column_letters,
    filled_rows,
    is_comment,
)
from solvgraph.files.read.table.columns import Indices
from solvgraph.graph_spec.graph import label_text
from solvgraph.language.messages import Message, joined

HEAD_ROWS = 100
"""The header is looked for among this many rows."""


@dataclass(frozen=True)
class RowBlock:
    columns: Sequence[Any]
    kept: Sequence[Any]
    """The same columns, each of one type throughout the file."""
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
        where = (
            Message("places.column_and_row", column=column_letters(column), row=row)
            if self.number
            else Message("places.row", row=row)
        )
        return joined([where, self.titles[column]])


@dataclass(frozen=True)
class CaseTable:
    header: Header
    blocks: Callable[[int], Iterator[RowBlock]]
    """Reads the file from its start, in blocks of this many rows."""


def find_header(names: InputTitles, rows: Sequence[Row], width: int = 0) -> Header:
    """The row that names the most inputs, or else the first with more than one cell."""
    rows = [_unmarked(row) for row in rows if not holds_no_case([*row.cells.values()])] or rows
    named = [{at: t for at, cell in row.cells.items() if (t := names.match(cell))} for row in rows]
    at = max(range(len(rows)), key=lambda at: (len(named[at]), _could_head(rows[at:])))
    row, targets = rows[at], named[at]
    for above, found in zip(rows[:at], named, strict=False):
        for column, target in found.items():
            if is_value(target.node, above.cells.get(column + 1)):
                raise InputError.of(
                    "value_above_table", above.place(column + 1), node=target.node.name
                )
    while at + 1 < len(rows) and (units := units_in(names, targets, rows[at + 1].cells)):
        targets, at = units, at + 1
    body = rows[at + 1 :]
    for column, target in targets.items():
        below = names.match(body[0].cells.get(column)) if body and len(targets) == 1 else None
        if below and below != target and not (target.node.choices or target.node.table):
            raise InputError.of("names_down_a_column", body[0].place(column))
    titles = []
    for column in range(max(width, max(row.cells) + 1)):
        title = _text(row.cells.get(column)) or ""
        # With commas, a value past the last title may be the second half of a number.
        torn = row.origin.separator == "," and column > max(row.cells)
        if not title and not torn and any(column in each.cells for each in body):
            title = Message("places.column", title=column_letters(column))
        if column in targets and targets[column] != names.match(title):
            title = f"{title} ({targets[column].measure.text.strip('()[]')})"
        titles.append(title)
    return Header(row.origin, row.number, rows[at].number, distinct_titles(titles), targets)


def _unmarked(row: Row) -> Row:
    """NumPy writes a header as '# a,b'."""
    first = row.cells[row.first]
    marked = isinstance(first, str) and first.startswith("# ")
    return replace(row, cells=row.cells | {row.first: first[2:]}) if marked else row


def distinct_titles(titles: Sequence[str]) -> list[str]:
    found: dict[str, None] = {}
    result = []
    for title in titles:
        unique, count = title, 1
        while title and unique in found:
            unique = f"{title} ({(count := count + 1)})"
        found[unique] = None
        result.append(unique)
    return result


def holds_no_case(cells: Sequence[Any]) -> bool:
    filled = [cell for cell in cells if not is_empty(cell)]
    return not filled or (len(filled) == 1 and is_comment(filled[0]))


def no_rows(file: str) -> InputError:
    return InputError.of("no_value_rows", Place(file))


def parquet_table(names: InputTitles, path: Path) -> CaseTable:
    import pyarrow.parquet as pq

    def failure(error: Exception) -> InputError:
        return InputError.of("unreadable_parquet", Place(str(path)), error=error)

    def blocks(rows: int) -> Iterator[RowBlock]:
        done = 0
        try:
            with (
                access.opened(path) as raw,
                pq.ParquetFile(raw, pre_buffer=False, buffer_size=1 << 20) as file,
            ):
                for batch in file.iter_batches(rows):
                    numbers = np.arange(done + 1, (done := done + len(batch)) + 1)
                    yield RowBlock(
                        batch.columns, batch.columns, numbers, done / file.metadata.num_rows
                    )
        except (pa.ArrowException, OSError) as error:
            raise failure(error) from None

    try:
        with access.opened(path) as raw:
            titles = pq.read_schema(raw).names
    except (pa.ArrowException, OSError) as error:
        raise failure(error) from None
    targets = {at: target for at, title in enumerate(titles) if (target := names.match(title))}
    return CaseTable(Header(Origin(str(path)), 0, 0, distinct_titles(titles), targets), blocks)


def workbook_table(names: InputTitles, workbook: Workbook, selector: str | None) -> CaseTable:
    sheet, header, types, count = _sheet_of_cases(names, workbook, selector)
    details = workbook.details(sheet)

    def column(at: int, cells: list[Any], numbers: Sequence[int]) -> list[Any]:
        if at in header.targets and header.targets[at].measure.power:
            return [details.marked(c, row, at) for c, row in zip(cells, numbers, strict=True)]
        return cells

    def blocks(rows: int) -> Iterator[RowBlock]:
        numbered = islice(enumerate(workbook.cells(sheet), 1), header.last, None)
        cases = (each for each in numbered if not holds_no_case(each[1]))
        while part := list(islice(cases, rows)):
            numbers = [number for number, _ in part]
            columns = [list(each) for each in zip(*(cells for _, cells in part), strict=True)]
            yield RowBlock(
                [column(at, cells, numbers) for at, cells in enumerate(columns)],
                [_typed(cells, kind) for cells, kind in zip(columns, types, strict=True)],
                np.array(numbers),
                numbers[-1] / count,
            )

    return CaseTable(header, blocks)


def _sheet_of_cases(
    names: InputTitles, workbook: Workbook, selector: str | None
) -> tuple[str, Header, list[Any], int]:
    """The sheet, its header, the type of each column, and the number of its last row."""
    headers = {}
    for sheet in workbook.sheets(selector):
        head = list(islice(enumerate(workbook.cells(sheet), 1), HEAD_ROWS))
        if rows := filled_rows(workbook.origin(sheet), head):
            headers[sheet] = find_header(names, rows, len(head[0][1]))
    found = [sheet for sheet, header in headers.items() if header.targets] or list(headers)[:1]
    if not found:
        raise no_rows(str(workbook.path))
    if len(found) > 1:
        raise InputError.of(
            "several_case_sheets",
            Place(str(workbook.path)),
            sheets=", ".join(found),
            path=workbook.path.name,
            first=found[0],
        )
    header, last = headers[found[0]], 0
    kinds: list[set[type]] = [set() for _ in header.titles]
    for number, cells in islice(enumerate(workbook.cells(found[0]), 1), header.last, None):
        if not holds_no_case(cells):
            last = number
            for seen, cell in zip(kinds, cells, strict=True):
                if cell != "":
                    whole = type(cell) is float and cell.is_integer() and abs(cell) < 2**53
                    seen.add(int if whole else type(cell))
    for at, title in enumerate(header.titles):
        if kinds[at] and not title:
            header.titles[at] = Message("places.column", title=column_letters(at))
    return found[0], header, [_arrow_type(seen) for seen in kinds], last


def _arrow_type(kinds: set[type]) -> Any:
    for allowed, kind in (
        ({int}, pa.int64()),
        ({int, float}, pa.float64()),
        ({bool}, pa.bool_()),
        ({datetime.date}, pa.date32()),
        ({datetime.datetime}, pa.timestamp("us")),
    ):
        if kinds and kinds <= allowed:
            return kind
    return pa.string()


def _typed(cells: list[Any], kind: Any) -> Any:
    if kind == pa.string():
        return pa.array(map(_text, cells), kind)
    convert = int if kind == pa.int64() else lambda cell: cell
    return pa.array([None if cell == "" else convert(cell) for cell in cells], kind)


def _text(cell: Any) -> str | None:
    if isinstance(cell, float):
        return str(int(cell)) if cell.is_integer() else repr(cell)
    return None if cell is None else label_text(cell) if isinstance(cell, bool) else str(cell)


def _could_head(rows: Sequence[Row]) -> bool:
    """Whether the first row is as wide as the next, which a title is not."""
    return len(rows) > 1 and len(rows[0].cells) >= len(rows[1].cells)
