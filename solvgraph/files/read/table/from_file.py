"""From a file with one case a row to chunks of numbers."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from solvgraph.errors import InputError, Place
from solvgraph.files.read.input_titles import InputTitles
from solvgraph.files.read.table.chunks import Chunk, Plan, make_chunk, plan_columns
from solvgraph.files.read.table.columns import is_arrow_text
from solvgraph.files.read.table.header import CaseTable, RowBlock, parquet_table, workbook_table
from solvgraph.files.read.table.proofs import Proofs
from solvgraph.files.read.table.total_rows import warn_of_summary
from solvgraph.files.read.user_file import UserFile
from solvgraph.graph_spec.graph import Graph
from solvgraph.language.messages import Message

_MOST_CELLS = 20_000_000
"""Cells in one chunk. A wide table comes in fewer rows at a time, so that memory stays bounded."""


def read_cases(graph: Graph, path: str | Path, rows: int = 1 << 17) -> Iterator[Chunk]:
    """The cases of a CSV, Excel or Parquet file, at most `rows` at a time.

    The header is checked at once. A specialised graph gives its labels to columns `name[label]`.
    """
    names = InputTitles(graph)
    table = open_table(names, UserFile(path))
    plan = plan_columns(names, table.header.titles, table.header.targets, table.header.place)
    return (chunk for _, chunk in table_chunks(table, plan, rows))


def open_table(names: InputTitles, file: UserFile, sheet: str | None = None) -> CaseTable:
    if file.book:
        return workbook_table(names, file.book, sheet or file.selector)
    from solvgraph.files.read.table.csv_blocks import text_table

    file.refuse_selector()
    return parquet_table(names, file) if file.is_parquet else text_table(names, file)


def table_chunks(table: CaseTable, plan: Plan, rows: int) -> Iterator[tuple[RowBlock, Chunk]]:
    rows = max(1, min(rows, _MOST_CELLS // len(table.header.titles)))
    header, block = table.header, None
    proofs = Proofs(plan.targets, lambda: (b.columns for b in table.blocks(rows)), header.place)
    for block in table.blocks(rows):
        yield block, _chunk(table, plan, block, proofs)
    if block is None:
        raise InputError.of("no_value_rows", Place(header.origin.file))


def _chunk(table: CaseTable, plan: Plan, block: RowBlock, proofs: Proofs) -> Chunk:
    header, typed = table.header, table.typed(block.columns)

    def place(row: int) -> Place:
        return Place(header.origin.file, cell=Message("places.row", row=block.numbers[row]))

    def cell(row: int, column: int) -> str:
        return header.cell(block.numbers[row], column)

    read = {at: proofs.read(at, block.columns[at]) for at in plan.targets}
    names = [each for at, each in enumerate(typed) if at not in plan.targets]
    warn_of_summary(names, names * (block.progress == 1), place)
    kept = {title: each for title, each in zip(header.titles, typed, strict=True) if title}
    chunk = make_chunk(plan, len(block.numbers), read, cell, kept)
    parsed = {
        header.titles[at]: read[at].values
        for at, target in plan.targets.items()
        if is_arrow_text(typed[at])
        and not (target.node.choices or target.node.is_data or target.measure.power)
    }
    errors = chunk.errors | block.faults
    return replace(chunk, errors=errors, progress=block.progress, parsed=parsed)
