"""From a raw table to checked records. Every wrong cell is named with its file, row and value."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import islice

import numpy as np

from solvgraph.errors import InputError, Place, Problem, Problems
from solvgraph.files.read.input_titles import InputTitles
from solvgraph.files.read.records.raw_table import RawTable, column_titles
from solvgraph.files.read.records.stray_rows import total_rows, warn_of_gaps
from solvgraph.files.read.records.typed_columns import TypedColumn, typed_column
from solvgraph.files.read.records.unknown_texts import unknown_texts
from solvgraph.files.read.records.wide_table import as_long_table, wide_columns
from solvgraph.files.read.table.columns import marks_of
from solvgraph.graph_spec.dates import read_date
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.notation import NO_MARKS, Marks
from solvgraph.graph_spec.row_labels import RowLabels, Texts
from solvgraph.graph_spec.tables.column_values import key_labels
from solvgraph.graph_spec.tables.records import MOST_ROWS_NAMED, Records, RowPlaces
from solvgraph.graph_spec.values import checked_number, within_range
from solvgraph.language.messages import Message, listed
from solvgraph.warning import warn


def key_columns(graph: Graph, table: str) -> list[str]:
    return [key.removeprefix(f"{table}.") for key in graph.axes[table].keys]


def is_required(column: Node) -> bool:
    return not column.optional and column.default is None and column.formula is None


def read_records(graph: Graph, table: str, raw: RawTable) -> Records:
    names, keys, nodes = column_titles(graph, table), key_columns(graph, table), graph.tables[table]
    if wide := wide_columns(names, keys, raw.titles, raw.targets):
        raw = as_long_table(names, raw, wide)
    found = _columns_found(names, raw)
    places = replace(raw.places, titles={name: raw.titles[at] for name, at in found.items()})

    @cache
    def marks(column: int | None) -> Marks:
        if column is None:
            return NO_MARKS.union(
                *(marks_of(raw.columns[at]) for n, at in found.items() if not nodes[n].is_data)
            )
        return marks_of(raw.columns[column]) or marks(None)

    read = {
        n: typed_column(raw.columns[at], raw.targets[at], partial(marks, at))
        for n, at in found.items()
    }
    whole_rows = {
        **raw.faults,
        **total_rows(raw, {found[name]: each for name, each in read.items()}),
    }
    faults = [
        (row, each.at(places.place(row), table)) for row, own in whole_rows.items() for each in own
    ]
    count, unknown = len(faults), {}
    for name, column in read.items():
        own = {row: x for row, x in _faults(nodes[name], column).items() if row not in whole_rows}
        if rows := sorted(row for row, each in own.items() if each.code == "not_a_choice"):
            unknown[found[name]] = rows
            own = {row: each for row, each in own.items() if each.code != "not_a_choice"}
        count += len(own)
        first = islice(sorted(own), MOST_ROWS_NAMED)
        faults += [(row, own[row].at(places.place(row, name), nodes[name].name)) for row in first]
    read |= {key: _filled(nodes[key], read.get(key), raw.size) for key in keys}
    if keys and not (faults or unknown):
        faults = _repeated([key_labels(nodes[k], read[k].cells) for k in keys], places, table)
        count = len(faults)
    _raise_any(unknown_texts(raw, places, table, unknown), faults, count, raw.head)
    default = graph.nodes[table].default
    if raw.has_lines and not raw.size and getattr(default, "size", True):
        warn(Message("warnings.table_without_rows", file=raw.places.file, table=table))
    _warn(raw, table, read, found)
    dated = {name: each.dated for name, each in read.items() if each.dated is not None}
    # A column without any cell is one that is left out.
    columns = {
        name: x.cells for name, x in read.items() if not x.empty[:1].all() or not x.empty.all()
    }
    return Records(raw.size, columns, places, dated, _money(raw, found))


def _columns_found(names: InputTitles, raw: RawTable) -> dict[str, int]:
    """Where each column stands. Of several that fit, one with the column's own name wins."""
    problems, found = Problems(InputError), dict[str, int]()
    for name, node in names.graph.nodes.items():
        fitting = [at for at, target in raw.targets.items() if target.node.name == name]
        # A reader tells a repeated title apart by a number.
        again = [
            at
            for at, title in enumerate(raw.titles)
            if title in (f"{raw.titles[n]} (2)" for n in fitting)
        ]
        fitting = [*([at for at in fitting if raw.titles[at] == name] or fitting), *again]
        if len(fitting) > 1:
            titles = listed(f"'{raw.titles[at]}'" for at in fitting)
            problems.add("column_twice", raw.head, names.graph.name, name=name, titles=titles)
        elif fitting:
            found[name] = fitting[0]
        elif is_required(node):
            labels = node.label.forms if node.label else ()
            problems.add(
                "column_missing",
                raw.head,
                names.graph.name,
                name=name,
                accepted=listed(
                    f"'{each}'" for each in dict.fromkeys((name, *labels, *node.also[:-1]))
                ),
                found=listed((f"'{title}'" for title in raw.titles if title), 20),
            )
    problems.raise_any()
    return found


def _faults(node: Node, column: TypedColumn) -> dict[int, Problem]:
    faults: dict[int, Problem] = {}
    if is_required(node):
        faults = dict.fromkeys(np.flatnonzero(column.empty).tolist(), Problem("empty_value"))
    if isinstance(cells := column.cells, np.ndarray) and (node.minimum, node.maximum) != (
        None,
        None,
    ):
        wrong = ~(within_range(node, cells) | np.isnan(cells))
        rows = np.flatnonzero(wrong if column.dated is None else wrong & ~column.dated).tolist()
        # Later rows are only counted, so their problem is never worded.
        faults |= dict.fromkeys(rows, Problem("empty_value"))
        for row in rows[:MOST_ROWS_NAMED]:
            try:
                checked_number(node, float(cells[row]))
            except InputError as error:
                faults[row] = error.problems[0]
    return faults | column.faults


def _filled(key: Node, column: TypedColumn | None, size: int) -> TypedColumn:
    """A key column with its default in the empty cells, since it labels the rows."""
    if column and key.default is None:
        return column
    if key.type == "text":
        words = column.cells.tolist() if column else [None] * size
        return TypedColumn(Texts.of([word or key.default for word in words]))
    cells = np.asarray(column.cells) if column else np.full(size, np.nan)
    return TypedColumn(np.where(np.isnan(cells), key.default, cells))


def _repeated(
    keys: Sequence[np.ndarray | Texts], places: RowPlaces, table: str
) -> list[tuple[int, Problem]]:
    numbers = [key.codes if isinstance(key, Texts) else key for key in keys]
    if (numbers[0][1:] > numbers[0][:-1]).all():
        return []
    order = np.lexsort(numbers)
    same = np.logical_and.reduce([key[order][1:] == key[order][:-1] for key in numbers])
    labels = RowLabels(len(order), keys)
    pairs = sorted(zip(order[1:][same].tolist(), order[:-1][same].tolist(), strict=True))
    return [
        (
            row,
            Problem(
                "key_repeated",
                places.place(row),
                table,
                key=labels[row],
                first=places.place(before),
            ),
        )
        for row, before in pairs[:MOST_ROWS_NAMED]
    ]


def _raise_any(
    first: list[Problem], faults: list[tuple[int, Problem]], count: int, head: Place
) -> None:
    problems = [each for _, each in sorted(faults, key=lambda pair: pair[0])[:MOST_ROWS_NAMED]]
    if count > len(problems):
        problems.insert(
            0, Problem("many_wrong_cells", Place(head.file), count=count, most=len(problems))
        )
    if first or problems:
        raise InputError(*first, *problems)


def _warn(
    raw: RawTable, table: str, read: Mapping[str, TypedColumn], found: Mapping[str, int]
) -> None:
    if others := [f"'{t}'" for at, t in enumerate(raw.titles) if t and at not in found.values()]:
        warn(
            Message(
                "warnings.columns_passed_over",
                file=raw.places.file,
                table=table,
                titles=listed(others, 20),
            )
        )
    for column in read.values():
        if text := column.short_year:
            warn(
                Message(
                    "warnings.short_year",
                    file=raw.places.file,
                    text=text,
                    year=read_date(text).year,
                )
            )
    warn_of_gaps(raw)


def _money(raw: RawTable, found: Mapping[str, int]) -> str | None:
    stated = {
        money: raw.titles[at] for at in found.values() if (money := raw.targets[at].measure.money)
    }
    if len(stated) > 1:
        (first, there), (second, _), *_ = stated.items()
        raise InputError.of("mixed_money", raw.head, second=second, there=f"'{there}'", first=first)
    return next(iter(stated), None)
