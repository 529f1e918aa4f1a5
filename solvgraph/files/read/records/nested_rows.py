"""Imported rows that are the parts of one row of a table, as a fund's holdings are of the fund."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from solvgraph.errors import InputError, Place
from solvgraph.files.read.entries import Entry
from solvgraph.files.read.records.record_reading import key_columns
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.row_labels import Texts
from solvgraph.graph_spec.tables.records import Records
from solvgraph.language.messages import Message, listed
from solvgraph.warning import warn


def with_parts(graph: Graph, sources: list[list[Entry]]) -> list[list[Entry]]:
    """Each imported table joins the rows whose parts it holds, or else stands for the table."""
    for table in graph.tables:
        own = [e for each in sources for e in each if e.target.node.name == table]
        own = [entry for entry in own if isinstance(entry.given.value, Records)]
        if graph.nodes[table].part_of and any(entry.given.value.is_imported for entry in own):
            records = _assembled(graph, table, tuple(dict.fromkeys(e.given.value for e in own)))
            base = [e for e in own if e.given.value.places.file == records.places.file][-1]
            joined = replace(base, given=replace(base.given, value=records))
            gone = {id(entry) for entry in own if entry is not base}
            kept = [[e for e in each if id(e) not in gone] for each in sources]
            sources = [[joined if e is base else e for e in each] for each in kept]
    return sources


def _assembled(graph: Graph, table: str, given: tuple[Records, ...]) -> Records:
    (key,), whole = key_columns(graph, table), graph.nodes[table].part_of or ""
    files = [each for each in given if each.is_imported]
    plain = [each for each in given if not each.is_imported]
    held = {name for each in files for name in _texts(each, key)}
    base = (plain or [e for e in files if held.isdisjoint(_texts(e, whole))] or files)[-1]
    if base.is_imported and len(wholes := dict.fromkeys(_texts(base, whole))) > 1:
        raise InputError.of("several_wholes", Place(base.places.file), table, names=listed(wholes))
    open_rows = set(_texts(base, key)) - set(() if base.is_imported else _texts(base, whole))
    parts = []
    for each in (each for each in files if each is not base):
        names = dict.fromkeys(_texts(each, whole))
        if not (wanted := frozenset(open_rows & names.keys())):
            place = Place(each.places.file)
            raise InputError.of("parts_of_no_row", place, table, names=listed(names), key=key)
        if others := [name for name in names if name not in wanted]:
            warn(Message("warnings.parts_passed_over", file=each.places.file, names=listed(others)))
        open_rows -= wanted
        parts.append((each, wanted))
    return _stacked(base, tuple(parts), key, whole)


@lru_cache(maxsize=8)
def _stacked(
    base: Records, parts: tuple[tuple[Records, frozenset[str | None]], ...], key: str, whole: str
) -> Records:
    if base.is_imported:
        base = replace(base, columns={n: c for n, c in base.columns.items() if n != whole})
    tables = [base, *(_rows_of(each, wanted, key, whole) for each, wanted in parts)]
    names = dict.fromkeys(name for each in tables for name in each.columns)
    dated = {
        name: np.concatenate([t.dated.get(name, np.zeros(t.size, bool)) for t in tables])
        for name in {name for each in tables for name in each.dated}
    }
    starts = np.cumsum([each.size for each in tables]).tolist()
    further = tuple(zip(starts, (each.places for each in tables[1:]), strict=False))
    columns = {name: _column(tables, name) for name in names}
    return Records(starts[-1], columns, replace(base.places, further=further), dated, base.money)


def _rows_of(records: Records, wanted: frozenset[str | None], key: str, whole: str) -> Records:
    """The parts of these wholes, with the whole's name before each key."""
    wholes = _texts(records, whole)
    rows = np.flatnonzero([name in wanted for name in wholes])
    keys = [f"{name}/{own}" for name, own in zip(wholes, _texts(records, key), strict=True)]
    columns = {
        name: replace(own, codes=own.codes[rows]) if isinstance(own, Texts) else own[rows]
        for name, own in {**records.columns, key: Texts.of(keys)}.items()
    }
    places = replace(records.places, rows=rows)
    return Records(len(rows), columns, places, {n: x[rows] for n, x in records.dated.items()})


def _column(tables: Sequence[Records], name: str) -> Texts | np.ndarray:
    if any(isinstance(each.columns.get(name), Texts) for each in tables):
        return Texts.of([cell for each in tables for cell in _texts(each, name)])
    parts = (each.columns.get(name, np.full(each.size, np.nan)) for each in tables)
    return np.concatenate(list(map(np.asarray, parts)))


def _texts(records: Records, column: str) -> list[str | None]:
    return records.columns[column].tolist() if column in records.columns else [None] * records.size
