"""A table as it stands in a file or in Python: titles and columns of cells, not yet read."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from solvgraph import access
from solvgraph.errors import InputError, Place, Problem
from solvgraph.files.read.encoding import decode, reading
from solvgraph.files.read.entries import Labelled
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.table.columns import is_arrow
from solvgraph.files.read.table.from_python import cells_in, columns_of
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.row_labels import key_text
from solvgraph.graph_spec.syntax.yaml_tree import Item
from solvgraph.graph_spec.tables.records import RowPlaces
from solvgraph.graph_spec.values import Given
from solvgraph.language.messages import Message

if TYPE_CHECKING:
    from solvgraph.files.read.table.header import CaseTable

_ALL_ROWS = 1 << 30


@dataclass(frozen=True)
class RawTable:
    titles: Sequence[str]
    columns: Sequence[Any]
    """Each a list, a NumPy array or an Arrow array."""
    targets: Mapping[int, Target]
    places: RowPlaces
    head: Place
    faults: Mapping[int, tuple[Problem, ...]] = field(default_factory=dict)
    """Of whole rows, such as a cell too many."""
    has_lines: bool = False
    """Its rows follow each other in a file, so that a gap in their numbers is a row passed over."""
    is_mapped: bool = False
    """It is given with `file` and a mapping."""

    @property
    def size(self) -> int:
        return len(self.columns[0]) if self.columns else 0


@lru_cache(maxsize=64)
def column_titles(graph: Graph, table: str) -> InputTitles:
    """The titles that a table's columns may have. To them each column is an input of one number."""
    nodes = {
        name: replace(node, name=name, axes=(), also=(*node.also, node.name))
        for name, node in graph.tables[table].items()
    }
    return InputTitles(Graph(table, nodes))


def is_json_table(path: Path) -> bool:
    """Whether it is a JSON file that holds a list, of one record a row."""
    if path.suffix.lower() != ".json":
        return False
    with reading(path), access.opened(path) as file:
        return file.read(200).lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"[")


def raw_from_source(names: InputTitles, path: Path, sheet: str | None) -> RawTable:
    if not is_json_table(path):
        return raw_from_file(_opened(names, path, sheet))
    try:
        with reading(path), access.opened(path) as file:
            records = json.loads(decode(file.read(), path))
    except (json.JSONDecodeError, RecursionError) as error:
        place = Place(str(path), getattr(error, "lineno", None))
        raise InputError.of("not_json", place, detail=getattr(error, "msg", "")) from None
    return raw_from_python(names, records, Place(str(path)))


def titles_in(names: InputTitles, path: Path, sheet: str | None) -> Sequence[str]:
    if is_json_table(path):
        return raw_from_source(names, path, sheet).titles
    return _opened(names, path, sheet).header.titles


def _opened(names: InputTitles, path: Path, sheet: str | None) -> "CaseTable":
    from solvgraph.files.read.table.from_file import open_table

    return open_table(names, f"{path}#{sheet}" if sheet else path)


def raw_from_file(table: "CaseTable") -> RawTable:
    header, origin = table.header, table.header.origin
    blocks = list(table.blocks(_ALL_ROWS))
    columns: list[Any] = [[] for _ in header.titles]
    numbers, faults = np.zeros(0, np.intp), dict[int, tuple[Problem, ...]]()
    if blocks:
        columns = [_joined(parts) for parts in zip(*(b.columns for b in blocks), strict=True)]
        numbers, faults = np.concatenate([b.numbers for b in blocks]), blocks[0].faults
    places = RowPlaces(origin.file, origin.sheet, numbers if header.number else None)
    head = Place(origin.file, header.number or None) if origin.sheet is None else header.place(0)
    return RawTable(
        header.titles, columns, header.targets, places, head, faults, bool(header.number)
    )


def raw_from_python(names: InputTitles, table: Any, place: Place) -> RawTable:
    """From a DataFrame, a mapping of columns, a list of records, or `columns` and `rows`."""
    table, lines = _without_places(table, place)
    if isinstance(table, Mapping) and table.keys() == {"columns", "rows"}:
        pairs = _from_rows(table["columns"] or [], table["rows"] or [], place, lines)
    elif isinstance(table, list | tuple):
        if not all(isinstance(record, Mapping) for record in table):
            raise InputError.of("not_records", place)
        every = {title: None for record in table for title in record} or names.graph.inputs
        pairs = [(title, [record.get(title) for record in table]) for title in every]
    else:
        pairs = _from_frame(names, table, place)
    titles, columns = [key_text(title) for title, _ in pairs], [_cells(each) for _, each in pairs]
    if len(set(map(len, columns))) > 1:
        lengths = ", ".join(f"{t} {len(c)}" for t, c in zip(titles, columns, strict=True))
        raise InputError.of(
            "ragged_columns", place, lengths=lengths, remedy=Message("remedies.same_length")
        )
    if any(getattr(column, "ndim", 1) != 1 for column in columns):
        raise InputError.of("not_records", place)
    targets = {at: target for at, title in enumerate(titles) if (target := names.match(title))}
    known = columns and len(lines) == len(columns[0]) and all(lines)
    places = RowPlaces(place.file, None, np.array(lines) if known else None)
    return RawTable(titles, columns, targets, places, place)


def cells_of_column(column: Any, rows: Any = slice(None)) -> list[Any]:
    """Some cells as Python's own values."""
    if isinstance(rows, slice):
        part = column[rows]
    elif isinstance(column, list):
        part = [column[row] for row in rows]
    else:
        part = column.take(np.asarray(rows, np.intp))
    return part if isinstance(part, list) else part.tolist()


def _from_rows(
    titles: Sequence[Any], rows: Sequence[Any], place: Place, lines: Sequence[int | None]
) -> list[tuple[Any, Any]]:
    for at, row in enumerate(rows):
        if not isinstance(row, list | tuple) or len(row) != len(titles):
            where = (
                Place(place.file, lines[at])
                if lines and lines[at]
                else RowPlaces(place.file).place(at)
            )
            raise InputError.of("row_length", where, count=len(titles))
    return [(title, [row[at] for row in rows]) for at, title in enumerate(titles)]


def _from_frame(names: InputTitles, table: Any, place: Place) -> list[tuple[Any, Any]]:
    if hasattr(table, "to_arrow"):
        table = table.to_arrow()
    if getattr(getattr(table, "dtype", None), "names", None):
        table = {title: table[title] for title in table.dtype.names}
    try:
        pairs = columns_of(table)
    except InputError:
        raise InputError.of("not_records", place) from None
    named = (
        each for each in getattr(getattr(table, "index", None), "names", ()) if each is not None
    )
    index = [n for n in named if names.match(n) and n not in table.columns]
    return [*((name, table.index.get_level_values(name).to_series()) for name in index), *pairs]


def _cells(column: Any) -> Any:
    return list(column) if isinstance(column, list | tuple | range) else cells_in(column)


def _without_places(table: Any, place: Place) -> tuple[Any, list[int | None]]:
    """What a YAML file holds as plain lists and mappings, and the line of each row."""

    def inner(value: Any) -> Any:
        if isinstance(value, Labelled):
            return {key.value: each for key, each in value.pairs}
        return inner(value.value) if isinstance(value, Given | Item) else value

    def plain(value: Any) -> Any:
        if isinstance(value := inner(value), dict):
            return {key: plain(each) for key, each in value.items()}
        return list(map(plain, value)) if isinstance(value, list) else value

    placed = isinstance(table, list) and table and isinstance(table[0], Given)
    if not (placed or isinstance(table, Item | Labelled)):
        return table, []
    rows = inner(top.get("rows")) if isinstance(top := inner(table), dict) else top
    return plain(table), [row.place and row.place.line for row in rows] if isinstance(
        rows, list
    ) else []


def _joined(parts: Sequence[Any]) -> Any:
    if len(parts) == 1 or not is_arrow(parts[0]):
        return parts[0] if len(parts) == 1 else [cell for part in parts for cell in part]
    import pyarrow as pa

    return pa.concat_arrays(parts)
