"""Where the records of a table come from: a file, a sheet, Python, or the model's own default."""

import os
from collections import ChainMap
from collections.abc import Sequence
from contextlib import nullcontext, suppress
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from solvgraph import access
from solvgraph.errors import InputError, ModelError, Place, Problems
from solvgraph.files.read.about_statements import other_unit, read_amounts
from solvgraph.files.read.cells import is_empty
from solvgraph.files.read.entries import Entry
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.records import table_mapping
from solvgraph.files.read.records.imported_table import field_titles, imported, is_in_format
from solvgraph.files.read.records.raw_table import (
    column_titles,
    is_required,
    raw_from_file,
    raw_from_python,
    titles_in,
)
from solvgraph.files.read.records.record_reading import key_columns, read_records
from solvgraph.files.read.records.remembering import remembered
from solvgraph.files.read.records.table_mapping import TableMapping, mapped, mapped_titles
from solvgraph.files.read.records.wide_table import wide_columns
from solvgraph.files.read.user_file import UserFile
from solvgraph.graph_spec.graph import Graph, Otherwise
from solvgraph.graph_spec.load.loader import load_graph
from solvgraph.graph_spec.load.model_files import shown_name
from solvgraph.graph_spec.notation import PLAIN, measure_of
from solvgraph.graph_spec.syntax.yaml_tree import Item
from solvgraph.graph_spec.tables.records import Records
from solvgraph.graph_spec.values import Given
from solvgraph.language.messages import joined, listed
from solvgraph.warning import collected


def table_entry(graph: Graph, table: str, given: Given, folder: Path) -> Entry:
    """A table from a file's name as seen from `folder`, or from anything that holds its rows."""
    if is_empty(given.value):
        return Entry(Target(graph.nodes[table]), given)
    value, mapping, amounts = table_mapping.file_and_mapping(column_titles(graph, table), given)
    place = given.place or Place(table)
    if isinstance(value, str | os.PathLike):
        file = UserFile(folder / access.from_home(value))
        own = None if value is given.value else mapping
        records = _file_records(graph, table, file, file.selector, own)
        place = Place(records.places.file)
    elif isinstance(value, Records):
        records = value
    else:
        where = place if place.line or place.cell else Place(f"{place.file}['{table}']")
        raw = raw_from_python(column_titles(graph, table), value, where)
        key = (graph, table, where, tuple(raw.titles), raw.size)
        cells = (*raw.columns, raw.places.numbers)
        records = remembered(key, lambda: read_records(graph, table, raw), cells)
    if amounts and records.money and not amounts.joined(titled := read_amounts(records.money)):
        raise InputError(other_unit(titled, amounts, joined([given.place or place]), place))
    measure = PLAIN if amounts else measure_of(records.money or "") or PLAIN
    return Entry(Target(graph.nodes[table], measure=measure), Given(records, place), amounts)


def tables_in_file(graph: Graph, file: UserFile) -> dict[str | None, Entry]:
    """The tables that a file holds by its name or its titles, by their sheets if it has any."""
    if file.is_pipe or (file.is_document and not file.is_json_list):
        return {}
    found = remembered((graph, file.path, file.selector, file.digest), lambda: _sheets(graph, file))
    read = {s: Given(_file_records(graph, t, file, s), file.place) for s, t in found.items()}
    return {sheet: table_entry(graph, found[sheet], each, Path()) for sheet, each in read.items()}


def table_with_titles(graph: Graph, titles: Sequence[str], place: Place) -> str | None:
    """The table whose columns these are. If all lack some, the one that has most of its own."""
    shares = {}
    for table, columns in graph.tables.items():
        names = column_titles(graph, table)
        targets = names.targets(titles)
        named = {target.node.name for target in targets.values()}
        required = {name for name, node in columns.items() if is_required(node)} or set(columns)
        if wide_columns(names, key_columns(graph, table), titles, targets):
            named = set(columns)
        if len(named) >= min(2, len(columns)) and 2 * len(named & required) > len(required):
            shares[table] = (len(named & required) / len(required), len(named))
    best = [table for table, share in shares.items() if share == max(shares.values())]
    if len(best) > 1:
        raise InputError.of("which_input_table", place, tables=listed(best), first=best[0])
    return best[0] if best else None


def with_default_tables(graph: Graph) -> Graph:
    """The graph with the tables read that its model gives, and with the hash of each file."""
    problems, files, nodes = Problems(ModelError), list(graph.files), []

    def read(table: str, item: Item | None) -> Records | None:
        if item is None:
            return None
        if not isinstance(item.value, str):
            raw = raw_from_python(column_titles(graph, table), item, item.place)
            return read_records(graph, table, raw)
        records = _file_records(graph, table, file := UserFile(item.value), file.selector)
        files.append((name := shown_name(file.path), file.digest))
        return replace(records, places=replace(records.places, file=name))

    for node in map(graph.nodes.__getitem__, graph.tables):
        with problems.at(node.place, node.name), access.unconfined(), collected():
            otherwise = node.otherwise and Otherwise(read(node.name, node.otherwise.value))
            nodes.append(replace(node, default=read(node.name, node.default), otherwise=otherwise))
        if node.imports:
            with problems.at(node.place, node.name):
                files += _converter(node.imports).files
    problems.raise_any()
    return replace(graph.with_nodes(nodes), files=tuple(dict.fromkeys(files)))


def _file_records(
    graph: Graph, table: str, file: UserFile, sheet: str | None, mapping: TableMapping | None = None
) -> Records:
    def read() -> Records:
        names, own = column_titles(graph, table), sheet
        if own is None and file.book:
            named = [name for name in file.book.sheets(None) if table_named(graph, name) == table]
            named = named or [s for s, t in _sheets(graph, file).items() if s and t == table]
            own = next(iter(named), None)
        is_imported = not (mapping and mapping.columns) and _has_format(graph, table, file, own)
        if is_imported:
            fields = field_titles(converter := _converter(graph.nodes[table].imports))
            raw = imported(graph, table, converter, raw_from_file(fields, file, own))
        else:
            raw = raw_from_file(mapped_titles(names, mapping) if mapping else names, file, own)
        records = read_records(graph, table, mapped(names, mapping, raw) if mapping else raw)
        return replace(records, is_imported=is_imported)

    return remembered((graph, table, file.path, sheet, mapping, file.digest), read)


@lru_cache(maxsize=8)
def _converter(file: str) -> Graph:
    with access.unconfined():
        return with_default_tables(load_graph(Path(file)))


def _has_format(graph: Graph, table: str, file: UserFile, sheet: str | None) -> bool:
    if model := graph.nodes[table].imports:
        names = field_titles(_converter(model))
        with suppress(InputError), collected():
            return is_in_format(names, titles_in(names, file, sheet))
    return False


def _sheets(graph: Graph, file: UserFile) -> dict[str | None, str]:
    """The table on each sheet that holds one. A file of another kind has the one sheet None."""
    sheets: Sequence[str | None] = file.book.sheets(file.selector) if file.book else [None]
    found, inputs = {}, InputTitles(graph)
    every = (column_titles(graph, table).graph.nodes for table in graph.tables)
    any_column = InputTitles(Graph(graph.name, dict(ChainMap(*map(dict, every)))))
    for sheet in sheets:
        words = (sheet, file.path.stem if len(sheets) == 1 else None)
        table = next(filter(None, (table_named(graph, word) for word in words)), None)
        table = table or next((t for t in graph.tables if _has_format(graph, t, file, sheet)), None)
        if table is None and (file.is_json_list or not any(map(inputs.match, words))):
            titles: Sequence[str] = []
            with nullcontext() if file.is_json_list else suppress(InputError), collected():
                titles = titles_in(any_column, file, sheet)
            table = table_with_titles(graph, titles, file.place)
        if table:
            found[sheet] = table
    return found


def table_named(graph: Graph, word: str | None) -> str | None:
    target = InputTitles(graph).match(word)
    return target.node.name if target and target.node.name in graph.tables else None
