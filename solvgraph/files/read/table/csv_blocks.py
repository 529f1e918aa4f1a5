"""CSV and its relatives, read block by block in bounded memory.

Arrow parses each block of whole lines. A block that is not a plain rectangle goes to Python's
reader instead, which keeps the place and the order of a faulty row.
"""

import io
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv

from solvgraph import access
from solvgraph.errors import InputError, Place, Problem
from solvgraph.files.read.cells import is_empty
from solvgraph.files.read.encoding import (
    SAMPLE_CHARACTERS,
    Record,
    encoding_of,
    looks_garbled,
    reading,
    records,
    separator_of,
)
from solvgraph.files.read.input_titles import InputTitles
from solvgraph.files.read.sheets import Origin, filled_rows
from solvgraph.files.read.table.header import (
    HEAD_ROWS,
    CaseTable,
    Header,
    RowBlock,
    find_header,
    holds_no_case,
    no_rows,
)
from solvgraph.graph_spec.notation import is_number
from solvgraph.language.messages import Message
from solvgraph.warning import warn

_BLOCK_CHARACTERS = 1 << 22
_CELL_LINES = 1000
"""A quoted cell may run over this many lines."""
_UNCLOSED = ""
"""As a row's fault, beside the text of a cell too many: a quotation mark is not closed."""


@dataclass(frozen=True)
class Sample:
    """The first whole lines of a text file."""

    text: str
    encoding: str


def sample_of(path: Path) -> Sample:
    with reading(path):
        encoding = _encoding(path)
        with io.TextIOWrapper(access.opened(path), encoding) as file:
            text = _lines(file, SAMPLE_CHARACTERS).lstrip("\ufeff")
        if "\0" in text:
            raise UnicodeError
    return Sample(text, encoding)


def text_table(names: InputTitles, path: Path) -> CaseTable:
    sample = sample_of(path)
    if looks_garbled(sample.text, sample.encoding):
        message = Message("warnings.guessed_encoding", path=path, encoding=sample.encoding)
        warn(message)
    separator = separator_of(sample.text, names.candidates)
    head = [each for each, _ in _records(sample.text, separator, 1) if any(each.cells)][:HEAD_ROWS]
    origin = Origin(str(path), separator=separator)
    if not (rows := filled_rows(origin, ((each.line, each.cells) for each in head))):
        raise no_rows(str(path))
    number = find_header(names, rows).number
    header = find_header(names, rows, next(len(r.cells) for r in head if r.line == number))
    first = next((each.line for each in head if each.line > header.last), header.last + 1)

    def blocks(size: int) -> Iterator[RowBlock]:
        return _in_blocks(_parsed(path, sample.encoding, header, first), size)

    return CaseTable(header, blocks)


def _encoding(path: Path) -> str:
    """The first bytes that are not ASCII decide, and they may come late."""
    with access.opened(path) as file:
        while (data := file.read(SAMPLE_CHARACTERS)).isascii() and data and 0 not in data:
            pass
        return encoding_of(data + file.read(SAMPLE_CHARACTERS))


def _lines(file: io.TextIOBase, characters: int) -> str:
    """About this many characters, up to the end of a row."""
    parts = [file.read(characters) + file.readline()]
    quotes = parts[0].count('"')
    while quotes % 2 and len(parts) < _CELL_LINES and (line := file.readline()):
        parts.append(line)
        quotes += line.count('"')
    return "".join(parts)


def _parsed(path: Path, encoding: str, header: Header, line: int) -> Iterator[tuple[Any, float]]:
    """Tables of the cells, then each row's line and fault, with the share of the file read."""
    with reading(path), access.opened(path) as raw, io.TextIOWrapper(raw, encoding) as file:
        size = raw.seek(0, io.SEEK_END)
        raw.seek(0)
        for _ in islice(iter(file.readline, ""), line - 1):
            pass
        while text := _lines(file, _BLOCK_CHARACTERS).rstrip("\x1a"):
            count = text.count("\n") + (not text.endswith("\n"))
            table = _rectangle(text, header, line, count) or _ragged(text, header, line)
            yield _without_blank_rows(table), raw.tell() / size
            line += count


def _rectangle(text: str, header: Header, line: int, count: int) -> Any:
    columns = [str(at) for at in range(len(header.titles))]
    data = text.encode()
    with suppress(pa.ArrowInvalid):
        table = csv.read_csv(
            pa.BufferReader(data),
            csv.ReadOptions(column_names=columns, block_size=len(data) + 1, use_threads=False),
            csv.ParseOptions(delimiter=header.origin.separator, ignore_empty_lines=False),
            csv.ConvertOptions(column_types=dict.fromkeys(columns, pa.string())),
        )
        untitled = (table[at] for at, title in enumerate(header.titles) if not title)
        if len(table) == count and not any(pc.max(pc.binary_length(c)).as_py() for c in untitled):
            table = table.append_column("line", pa.array(np.arange(line, line + count)))
            return table.append_column("fault", pa.nulls(count, pa.string()))
    return None


def _ragged(text: str, header: Header, line: int) -> Any:
    width = len(header.titles)
    found = list(_records(text, header.origin.separator or ",", line))
    rows = [each.cells[:width] + [""] * (width - len(each.cells)) for each, _ in found]
    columns = {str(at): pa.array([row[at] for row in rows], pa.string()) for at in range(width)}
    faults = [_surplus(each.cells, header) if fault is None else fault for each, fault in found]
    lines = pa.array([each.line for each, _ in found], pa.int64())
    return pa.table(columns | {"line": lines, "fault": pa.array(faults, pa.string())})


def _records(text: str, separator: str, line: int) -> Iterator[tuple[Record, str | None]]:
    """The rows with their faults. A stray quote spoils only its own line."""
    try:
        found = records(text, separator, "", line)
    except InputError:
        for number, each in enumerate(text.split("\n"), line):
            try:
                yield from ((one, None) for one in records(each + "\n", separator, "", number))
            except InputError:
                yield Record(number, each.split(separator)), _UNCLOSED
    else:
        yield from ((each, None) for each in found)


def _surplus(cells: list[str], header: Header) -> str | None:
    """A row with too many cells has probably shifted, so none of its values can be trusted."""
    titles, last = header.titles, len(header.titles) - 1
    stray = [c for at, c in enumerate(cells) if (at > last or not titles[at]) and not is_empty(c)]
    if len(cells) > len(titles) and header.origin.separator == "," and last not in header.targets:
        stray += filter(is_number, cells[last : last + 1])
    if not stray or holds_no_case(cells):
        return None
    return stray[0]


def _without_blank_rows(table: Any) -> Any:
    """Drop empty rows and comments. Each column leaves fewer rows that could be one."""
    suspects = np.arange(len(table))
    for column in table.columns[:-2]:
        cells = pc.utf8_trim_whitespace(column.take(suspects))
        starts = pc.or_(pc.starts_with(cells, "#"), pc.starts_with(cells, "//"))
        blank = pc.or_(pc.equal(pc.binary_length(cells), 0), starts)
        if not (suspects := suspects[blank.to_numpy()]).size:
            return table
    keep = np.ones(len(table), bool)
    for row, cells in zip(suspects, table.take(suspects).to_pylist(), strict=True):
        keep[row] = cells["fault"] is not None or not holds_no_case([*cells.values()][:-2])
    return table.filter(keep)


def _in_blocks(tables: Iterator[tuple[Any, float]], size: int) -> Iterator[RowBlock]:
    waiting, reported, read = None, 0.0, 0.0
    for table, read in tables:
        waiting = table if waiting is None else pa.concat_tables([waiting, table])
        # The last block is held back until it is known to be the last.
        while len(waiting) > size:
            reported += (read - reported) * size / len(waiting)
            yield _block(waiting[:size], reported)
            waiting = waiting[size:]
    if waiting:
        yield _block(waiting, 1.0)


def _block(table: Any, progress: float) -> RowBlock:
    *columns, lines, causes = (column.combine_chunks() for column in table.columns)
    numbers = lines.to_numpy()
    faulty = np.flatnonzero(causes.is_valid().to_numpy(zero_copy_only=False)).tolist()
    faults: dict[int, tuple[Problem, ...]] = {
        row: (_fault(causes[row].as_py(), int(numbers[row])),) for row in faulty
    }
    return RowBlock(columns, columns, numbers, progress, faults)


def _fault(stray: str, line: int) -> Problem:
    place = Place(Message("places.line", line))
    return (
        Problem("unclosed_quote", place)
        if stray == _UNCLOSED
        else Problem("stray_cell", place, cell=stray)
    )
