"""Writing a table chunk by chunk, as CSV, TSV, Excel or Parquet."""

import codecs
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa

from solvgraph.errors import InputError, Place
from solvgraph.files.read.csv_rows import sample_rows, separator_of
from solvgraph.files.read.table.columns import is_arrow
from solvgraph.files.read.table.csv_blocks import sample_of
from solvgraph.files.read.user_file import UserFile
from solvgraph.files.write.atomic import replacing
from solvgraph.files.write.csv import Dialect, csv_bytes
from solvgraph.graph_spec.notation import marks_in
from solvgraph.language.language_files import ENGLISH
from solvgraph.language.messages import say


@dataclass
class TableWriter:
    """Takes the chunks of one table. Each has the same titles, in the same order."""

    _take: Callable[[Any], None]
    has_types: bool
    """Whether the format tells a number from a text that looks like one."""

    def write(self, columns: Mapping[str, Any]) -> None:
        """Add rows. A column is an array, a list, a Series or an Arrow array; NaN is left empty."""
        self._take(pa.table({title: _arrow(column) for title, column in columns.items()}))


def writer_for(
    path: Path, like: str | Path | None, lang: str
) -> Callable[[Path], AbstractContextManager[TableWriter]]:
    """How to start the format that the suffix names, in a file of any name."""
    suffix = path.suffix.lower()
    if suffix == ".xlsx":
        return partial(_excel, place=Place(str(path)), lang=lang)
    if suffix in (".parquet", ".pq"):
        return _parquet
    if suffix not in (".csv", ".tsv", ".txt"):
        raise InputError.of("table_format", Place(str(path)), suffix=suffix or path.name)
    dialect = Dialect.of(lang) if like is None or lang != ENGLISH else dialect_of(like)
    return partial(_text, dialect=dialect.for_suffix(suffix))


def dialect_of(source: str | Path) -> Dialect:
    if (file := UserFile(source)).is_workbook or file.is_parquet:
        return Dialect()
    sample, encoding = sample_of(file)
    rows = sample_rows(sample, separator := separator_of(sample))
    marks = marks_in(cell for row in rows for cell in row)
    if "," not in marks and all(len(row) == 1 for row in rows):
        separator = ","
    german = "," in marks or (separator == ";" and not marks)
    return Dialect(
        separator,
        "," if german else ".",
        "\r\n" if b"\r" in file.head else "\n",
        for_excel=separator == ";" or encoding != "utf-8",
    )


def _arrow(column: Any) -> Any:
    if isinstance(column, np.ndarray) and column.dtype.kind == "U":
        column = column.tolist()
    array = column if is_arrow(column) else pa.array(column, from_pandas=True)
    if pa.types.is_dictionary(array.type):
        return array.cast(array.type.value_type)
    return array.cast(pa.string()) if pa.types.is_null(array.type) else array


@contextmanager
def _text(path: Path, dialect: Dialect) -> Iterator[TableWriter]:
    started = False

    def write_rows(columns: list[Any]) -> None:
        file.writelines(csv_bytes(columns, dialect))

    def take(table: Any) -> None:
        nonlocal started
        if not started:
            file.write(codecs.BOM_UTF8 if dialect.for_excel else b"")
            write_rows([pa.chunked_array([[title]]) for title in table.column_names])
            started = True
        for start in range(0, len(table), step := 1 + 2_000_000 // table.num_columns):
            write_rows(table[start : start + step].columns)

    with path.open("wb") as file:
        yield TableWriter(take, has_types=False)


@contextmanager
def _parquet(path: Path) -> Iterator[TableWriter]:
    import pyarrow.parquet as pq

    file: Any = None

    def take(table: Any) -> None:
        nonlocal file
        if file is None:
            # Dictionaries only slow down columns of floats, which rarely repeat.
            words = [each.name for each in table.schema if not pa.types.is_floating(each.type)]
            file = stack.enter_context(pq.ParquetWriter(path, table.schema, use_dictionary=words))
        file.write_table(table.cast(file.schema))

    with ExitStack() as stack:
        yield TableWriter(take, has_types=True)


@contextmanager
def _excel(path: Path, place: Place, lang: str) -> Iterator[TableWriter]:
    from solvgraph.files.write.xlsx import MOST_COLUMNS, MOST_ROWS, new_workbook, write_cell

    written = 0

    def take(table: Any) -> None:
        nonlocal written
        if max(written, 1) + len(table) > MOST_ROWS or table.num_columns > MOST_COLUMNS:
            raise InputError.of("sheet_too_small", place, rows=MOST_ROWS - 1, columns=MOST_COLUMNS)
        if not written:
            bold, written = book.add_format({"bold": True}), 1
            for column, title in enumerate(table.column_names):
                sheet.set_column(column, column, min(max(len(title) + 2, 12), 40))
                write_cell(sheet, 0, column, title, bold)
        for cells in zip(*(column.to_pylist() for column in table.columns), strict=True):
            for column, cell in enumerate(cells):
                write_cell(sheet, written, column, cell)
            written += 1

    with new_workbook(path, row_by_row=True) as book:
        sheet = book.add_worksheet(say(lang, "page.results"))
        sheet.freeze_panes(1, 0)
        yield TableWriter(take, has_types=True)


@contextmanager
def table_writer(
    path: str | Path, like: str | Path | None = None, lang: str = ENGLISH
) -> Iterator[TableWriter]:
    """Write a table in the format of its suffix.

    CSV follows the conventions of the language, or for English those of the file `like`.
    """
    start = writer_for(Path(path), like, lang)
    with replacing(path) as temporary, start(temporary) as writer:
        yield writer
