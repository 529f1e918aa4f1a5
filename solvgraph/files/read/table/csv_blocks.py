"""CSV and its relatives, read block by block in bounded memory.

A block of whole lines that is a plain rectangle stays in Arrow's arrays. Any other is split into
rows, which keeps the place and the order of a faulty one.
"""

import io
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Any

import numpy as np
import pyarrow as pa

from solvgraph.errors import InputError, Place, Problem
from solvgraph.files.read.cells import is_empty
from solvgraph.files.read.csv_rows import Record, parsed, records, separator_of
from solvgraph.files.read.input_titles import InputTitles
from solvgraph.files.read.sheets import Origin, filled_rows, holds_no_case
from solvgraph.files.read.table.columns import is_arrow
from solvgraph.files.read.table.header import HEAD_ROWS, CaseTable, Header, RowBlock, find_header
from solvgraph.files.read.user_file import UserFile
from solvgraph.graph_spec.encoding import as_text
from solvgraph.graph_spec.notation import is_number
from solvgraph.language.messages import Message
from solvgraph.warning import warn

_SAMPLE_CHARACTERS = 1 << 18
_BLOCK_CHARACTERS = 1 << 22
_CELL_LINES = 1000
"""A quoted cell may run over this many lines."""
_UNCLOSED = ""
"""As a row's fault, beside the text of a cell too many: a quotation mark is not closed."""
_GARBLED = re.compile("[ÂÃ][\xa0-¿]|[À-ÿ]{4}")
"""How UTF-8 and other alphabets look in a Western code page."""


def sample_of(source: UserFile) -> tuple[str, str]:
    """The first whole lines of a text file, and its encoding."""
    with source.opened() as raw, as_text(raw) as file:
        return _lines(file, _SAMPLE_CHARACTERS).lstrip("\ufeff"), file.encoding


def text_table(names: InputTitles, source: UserFile) -> CaseTable:
    path, (sample, encoding) = source.path, sample_of(source)
    if not encoding.startswith("utf") and (encoding != "cp1252" or _GARBLED.search(sample)):
        warn(Message("warnings.guessed_encoding", path=path, encoding=encoding))
    origin = Origin(str(path), separator=(separator := separator_of(sample, names.candidates)))
    is_short = len(sample) < _SAMPLE_CHARACTERS - 1
    lines = sample.rstrip("\x1a").split("\n")[: None if is_short else 5 * HEAD_ROWS]
    found = records("\n".join(lines), separator)
    head = [each for each in found if any(each.cells)][:HEAD_ROWS]
    if not (rows := filled_rows(origin, ((each.line, each.cells) for each in head))):
        raise InputError.of("no_value_rows", source.place)
    number = find_header(names, rows).number
    header = find_header(names, rows, next(len(r.cells) for r in head if r.line == number))
    first = next((each.line for each in head if each.line > header.last), header.last + 1)

    def blocks(size: int) -> Iterator[RowBlock]:
        if not is_short or len(found) > size:
            yield from _in_blocks(_parsed(source, header, first), size)
            return
        # A short file is read cell by cell sooner than Arrow's kernels are loaded.
        *columns, lines, causes = _ragged([each for each in found if each.line >= first], header)
        yield from [_block(columns, np.array(lines), enumerate(causes), 1)] if lines else ()

    def typed(columns: Sequence[Any]) -> list[Any]:
        return [each if is_arrow(each) else pa.array(each, pa.string()) for each in columns]

    return CaseTable(header, blocks, typed)


def _lines(file: io.TextIOBase, characters: int) -> str:
    """About this many characters, up to the end of a row."""
    parts = [file.read(characters) + file.readline()]
    quotes = parts[0].count('"') if '"' in parts[0] else 0
    while quotes % 2 and len(parts) < _CELL_LINES and (line := file.readline()):
        parts.append(line)
        quotes += line.count('"')
    return "".join(parts)


def _parsed(source: UserFile, header: Header, line: int) -> Iterator[tuple[Any, float]]:
    """Tables of the cells, then each row's line and fault, with the share of the file read."""
    types = [*[pa.string()] * len(header.titles), pa.int64(), pa.string()]
    schema = pa.schema(zip(map(str, range(len(types))), types, strict=True))
    with source.opened() as raw, as_text(raw) as file:
        size, _ = raw.seek(0, io.SEEK_END), raw.seek(0)
        for _ in range(line - 1):
            file.readline()
        while text := _lines(file, _BLOCK_CHARACTERS).rstrip("\x1a"):
            count = text.count("\n") + (not text.endswith("\n"))
            columns = _rectangle(text, header, line, count)
            columns = columns or _ragged(records(text, header.origin.separator, line), header)
            yield _without_blank_rows(pa.table(columns, schema=schema)), raw.tell() / size
            line += count


def _rectangle(text: str, header: Header, line: int, count: int) -> list[Any] | None:
    import pyarrow.compute as pc

    with suppress(pa.ArrowInvalid):
        table = parsed(text, header.origin.separator, len(header.titles), None)
        untitled = (table[at] for at, title in enumerate(header.titles) if not title)
        if len(table) == count and not any(pc.max(pc.binary_length(c)).as_py() for c in untitled):
            return [*table.columns, np.arange(line, line + count), pa.nulls(count, pa.string())]
    return None


def _ragged(found: list[Record], header: Header) -> list[Any]:
    """The columns of rows that may differ in width, and then each row's line and fault."""
    found, width = [each for each in found if not holds_no_case(each.cells)], len(header.titles)
    rows = [each.cells + [""] * (width - len(each.cells)) for each in found]
    faults = [_UNCLOSED if each.is_open else _surplus(each.cells, header) for each in found]
    return [*([row[at] for row in rows] for at in range(width)), [x.line for x in found], faults]


def _surplus(cells: list[str], header: Header) -> str | None:
    """A row with too many cells has probably shifted, so none of its values can be trusted."""
    titles, last = header.titles, len(header.titles) - 1
    stray = [c for at, c in enumerate(cells) if (at > last or not titles[at]) and not is_empty(c)]
    if len(cells) > len(titles) and header.origin.separator == "," and last not in header.targets:
        stray += filter(is_number, cells[last : last + 1])
    return next(iter(stray), None)


def _without_blank_rows(table: Any) -> Any:
    """Drop empty rows and comments. Each column leaves fewer rows that could be one."""
    import pyarrow.compute as pc

    suspects = np.arange(len(table))
    for column in table.columns[:-2]:
        cells = pc.utf8_trim_whitespace(column.take(suspects))
        starts = pc.or_(pc.starts_with(cells, "#"), pc.starts_with(cells, "//"))
        blank = pc.or_(pc.equal(pc.binary_length(cells), 0), starts)
        if not (suspects := suspects[blank.to_numpy()]).size:
            return table
    keep = np.ones(len(table), bool)
    for row, cells in zip(suspects, table.take(suspects).to_pylist(), strict=True):
        *own, _, fault = cells.values()
        keep[row] = fault is not None or not holds_no_case(own)
    return table.filter(keep)


def _in_blocks(tables: Iterator[tuple[Any, float]], size: int) -> Iterator[RowBlock]:
    def block(table: Any, progress: float) -> RowBlock:
        *columns, lines, causes = (column.combine_chunks() for column in table.columns)
        rows = np.flatnonzero(causes.is_valid().to_numpy(zero_copy_only=False)).tolist()
        return _block(columns, lines.to_numpy(), ((r, causes[r].as_py()) for r in rows), progress)

    waiting, reported = None, 0.0
    for table, read in tables:
        waiting = table if waiting is None else pa.concat_tables([waiting, table])
        # The last block is held back until it is known to be the last.
        while len(waiting) > size:
            reported += (read - reported) * size / len(waiting)
            yield block(waiting[:size], reported)
            waiting = waiting[size:]
    if waiting:
        yield block(waiting, 1.0)


def _block(
    columns: list[Any], lines: Any, causes: Iterable[tuple[int, str | None]], progress: float
) -> RowBlock:
    faults: dict[int, tuple[Problem, ...]] = {}
    for row, cell in (each for each in causes if each[1] is not None):
        code = "unclosed_quote" if cell == _UNCLOSED else "stray_cell"
        faults[row] = (Problem(code, Place(Message("places.line", int(lines[row]))), cell=cell),)
    return RowBlock(columns, lines, progress, faults)
