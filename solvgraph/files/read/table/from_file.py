"""From a file with one case a row to chunks of numbers."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from solvgraph import access
from solvgraph.errors import InputError, Place
from solvgraph.files.read.encoding import reading
from solvgraph.files.read.input_titles import InputTitles
from solvgraph.files.read.sheets import is_workbook, open_workbook, refuse_selector, split_selector
from solvgraph.files.read.table.chunks import Chunk, Plan, make_chunk
from solvgraph.files.read.table.columns import Numbers, is_arrow_text, marks_of, read_column
from solvgraph.files.read.table.csv_blocks import text_table
from solvgraph.files.read.table.header import (
    CaseTable,
    Header,
    RowBlock,
    no_rows,
    parquet_table,
    workbook_table,
)
from solvgraph.files.read.table.summary_rows import warn_of_summary_rows
from solvgraph.graph_spec.notation import NO_MARKS, Marks
from solvgraph.language.messages import Message

_MOST_CELLS = 20_000_000
"""Cells in one chunk. A wide table comes in fewer rows at a time, so that memory stays bounded."""


def open_table(names: InputTitles, source: str | Path) -> CaseTable:
    path, selector = split_selector(source)
    with reading(path):
        if access.is_pipe(path):
            raise InputError.of("table_from_pipe", Place(str(path)))
        with access.opened(path) as file:
            head = file.read(8)
            if is_workbook(head):
                return workbook_table(names, open_workbook(path, head + file.read()), selector)
    refuse_selector(path, selector)
    return parquet_table(names, path) if head.startswith(b"PAR1") else text_table(names, path)


def table_chunks(table: CaseTable, plan: Plan, rows: int) -> Iterator[tuple[RowBlock, Chunk]]:
    rows = max(1, min(rows, _MOST_CELLS // len(table.header.titles)))

    @cache
    def proved() -> dict[int, Marks]:
        # The whole file is searched, so that no reading depends on where a chunk ends.
        found = dict.fromkeys(plan.targets, NO_MARKS)
        for block in table.blocks(rows):
            found = {at: marks_of(block.columns[at], known) for at, known in found.items()}
        return found

    def marks(column: int) -> Marks:
        return proved()[column] or NO_MARKS.union(*proved().values())

    block = None
    for block in table.blocks(rows):
        read = {
            at: read_column(block.columns[at], target, partial(marks, at))
            for at, target in plan.targets.items()
        }
        identifiers = [each for at, each in enumerate(block.kept) if at not in plan.targets]
        warn_of_summary_rows(identifiers, partial(_row, table.header, block), block.progress == 1)
        yield block, _chunk(table.header, plan, block, read)
    if block is None:
        raise no_rows(table.header.origin.file)


def _row(header: Header, block: RowBlock, row: int) -> Place:
    return Place(header.origin.file, cell=Message("places.row", row=block.numbers[row]))


def _chunk(header: Header, plan: Plan, block: RowBlock, read: dict[int, Numbers]) -> Chunk:
    def cell(row: int, column: int) -> str:
        return header.cell(block.numbers[row], column)

    kept = {title: each for title, each in zip(header.titles, block.kept, strict=True) if title}
    chunk = make_chunk(plan, len(block.numbers), read, cell, kept)
    parsed = {
        header.titles[at]: read[at].values
        for at, target in plan.targets.items()
        if is_arrow_text(block.kept[at])
        and not (target.node.choices or target.node.is_data or target.measure.power)
    }
    return replace(
        chunk, errors=chunk.errors | block.faults, progress=block.progress, parsed=parsed
    )
