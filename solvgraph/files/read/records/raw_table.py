"""A table as it stands in a file or in Python: titles and columns of cells, not yet read."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Place, Problem
from solvgraph.files.read.entries import Labelled
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.table.from_file import open_table
from solvgraph.files.read.table.from_python import cells_in, columns_of
from solvgraph.files.read.table.header import RowBlock
from solvgraph.files.read.user_file import UserFile
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.row_labels import key_text
from solvgraph.graph_spec.syntax.yaml_tree import Item
from solvgraph.graph_spec.tables.records import RowPlaces
from solvgraph.graph_spec.values import Given
from solvgraph.language.messages import Message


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


def is_required(column: Node) -> bool:
    return not column.optional and column.default is None and column.formula is None


def titles_in(names: InputTitles, file: UserFile, sheet: str | None) -> Sequence[str]:
    """Those of the row that holds most of these names."""
    if file.is_json_list:
        return raw_from_file(names, file, sheet).titles
    return open_table(names, file, sheet).header.titles


def raw_from_file(names: InputTitles, file: UserFile, sheet: str | None) -> RawTable:
    try:
        if file.is_json_list:
            return raw_from_python(names, json.loads(file.text), file.place)
    except (json.JSONDecodeError, RecursionError) as error:
        place = Place(str(file.path), getattr(error, "lineno", None))
        raise InputError.of("not_json", place, detail=getattr(error, "msg", "")) from None
    table = open_table(names, file, sheet)
    header, origin = table.header, table.header.origin
    (block,) = [*table.blocks(1 << 30)] or [RowBlock([[]] * len(header.titles), np.arange(0), 1)]
    places = RowPlaces(origin.file, origin.sheet, block.numbers if header.number else None)
    head = Place(origin.file, header.number or None) if origin.sheet is None else header.place(0)
    columns, has_lines = block.columns, bool(header.number)
    return RawTable(header.titles, columns, header.targets, places, head, block.faults, has_lines)


def raw_from_python(names: InputTitles, table: Any, place: Place) -> RawTable:
    """From a DataFrame, a mapping of columns, a list of records, or `columns` and `rows`."""
    table, lines = _without_places(table)
    places = RowPlaces(place.file, None, np.array(lines) if lines and all(lines) else None)
    if isinstance(table, Mapping) and table.keys() == {"columns", "rows"}:
        pairs = _from_rows(table["columns"] or [], table["rows"] or [], places)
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
        remedy = Message("remedies.same_length")
        raise InputError.of("ragged_columns", place, lengths=lengths, remedy=remedy)
    if any(getattr(column, "ndim", 1) != 1 for column in columns):
        raise InputError.of("not_records", place)
    return RawTable(titles, columns, names.targets(titles), places, place)


def _from_rows(
    titles: Sequence[Any], rows: Sequence[Any], places: RowPlaces
) -> list[tuple[Any, Any]]:
    for at, row in enumerate(rows):
        if not isinstance(row, list | tuple) or len(row) != len(titles):
            raise InputError.of("row_length", places.place(at), count=len(titles))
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
    named = getattr(getattr(table, "index", None), "names", ())
    index = [n for n in named if n is not None and names.match(n) and n not in table.columns]
    return [*((name, table.index.get_level_values(name).to_series()) for name in index), *pairs]


def _cells(column: Any) -> Any:
    return list(column) if isinstance(column, list | tuple | range) else cells_in(column)


def _without_places(table: Any) -> tuple[Any, list[int | None]]:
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
    if isinstance(rows := inner(table), dict) and rows.keys() == {"columns", "rows"}:
        rows = inner(rows["rows"])
    return plain(table), [x.place and x.place.line for x in rows] if isinstance(rows, list) else []
