"""From a raw table to checked records. Every wrong cell is named with its file, row and value."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from operator import itemgetter
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Place, Problem, Problems
from solvgraph.files.read.cells import MOST_YEARS
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.records.passed_over import warn_of_likely_columns
from solvgraph.files.read.records.raw_table import RawTable, column_titles, is_required
from solvgraph.files.read.records.stray_rows import without_stray_rows
from solvgraph.files.read.records.typed_columns import TypedColumn, typed_column
from solvgraph.files.read.records.unknown_texts import unknown_texts
from solvgraph.files.read.records.wide_table import as_long_table, wide_columns
from solvgraph.files.read.sheets import column_letters
from solvgraph.files.read.table.columns import cells_of_column, distinct
from solvgraph.files.read.table.proofs import Proofs
from solvgraph.files.read.table.total_rows import total_rows, warn_of_summary
from solvgraph.graph_spec.dates import has_short_year, read_date
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.row_labels import RowLabels, Texts, key_text
from solvgraph.graph_spec.tables.column_values import key_labels
from solvgraph.graph_spec.tables.records import MOST_ROWS_NAMED, Records, RowPlaces
from solvgraph.graph_spec.values import checked_number, within_range
from solvgraph.language.messages import Message, joined, listed
from solvgraph.warning import warn


def key_columns(graph: Graph, table: str) -> list[str]:
    return [key.removeprefix(f"{table}.") for key in graph.axes[table].keys]


def read_records(graph: Graph, table: str, raw: RawTable) -> Records:
    names, keys, nodes = column_titles(graph, table), key_columns(graph, table), graph.tables[table]
    wide = wide_columns(names, keys, raw.titles, raw.targets)
    raw = without_stray_rows(raw if wide else _by_position(names, raw))
    raw = as_long_table(names, raw, wide) if wide else raw
    found = _columns_found(names, raw)
    places = replace(raw.places, titles={name: raw.titles[at] for name, at in found.items()})
    targets = {at: raw.targets[at] for at in found.values()}
    proofs = Proofs(targets, lambda: [raw.columns], lambda _: Place(raw.places.file))
    read = {name: typed_column(proofs, at, raw.columns[at]) for name, at in found.items()}
    figures = [np.asarray(x.cells) for name, x in read.items() if not nodes[name].is_data]
    totals = dict.fromkeys(total_rows(raw.columns, figures), (Problem("total_row"),))
    whole = {**raw.faults, **totals}
    years = {n: np.asarray(x.cells) for n, x in read.items() if nodes[n].type == "date_or_years"}
    dated = {name: days for name, cells in years.items() if (days := cells >= MOST_YEARS).any()}
    faults = [(row, x.at(places.place(row), table)) for row, own in whole.items() for x in own]
    count, unknown = len(faults), {}
    for name, column in read.items():
        own = _faults(nodes[name], column, dated.get(name, False))
        rows = sorted(own.keys() - whole.keys())
        if texts := [row for row in rows if own[row].code == "not_a_choice"]:
            unknown[found[name]], rows = texts, sorted({*rows} - {*texts})
        count, first = count + len(rows), rows[:MOST_ROWS_NAMED]
        faults += [(row, own[row].at(places.place(row, name), nodes[name].name)) for row in first]
    read |= {key: _filled(nodes[key], read.get(key), raw.size) for key in keys}
    if keys and not (faults or unknown):
        faults = _repeated([key_labels(nodes[k], read[k].cells) for k in keys], places, table)
        count = len(faults)
    named = [each for _, each in sorted(faults, key=itemgetter(0))[:MOST_ROWS_NAMED]]
    if count > (most := len(named)):
        named.insert(0, Problem("many_wrong_cells", Place(raw.head.file), count=count, most=most))
    if named or unknown:
        raise InputError(*unknown_texts(raw, places, table, unknown), *named)
    default = graph.nodes[table].default
    if raw.has_lines and not raw.size and getattr(default, "size", True):
        warn(Message("warnings.table_without_rows", file=raw.places.file, table=table))
    _warn(raw, table, found)
    for at in (at for at, title in enumerate(raw.titles) if title and at not in targets):
        warn_of_likely_columns(raw, at, nodes, read)
    # A column without any cell is one that is left out.
    columns = {name: each.cells for name, each in read.items() if not each.empty.all()}
    return Records(raw.size, columns, places, dated, _money(raw, found))


def _by_position(names: InputTitles, raw: RawTable) -> RawTable:
    """Leading columns without a title stand for the missing ones, if they are as many."""
    titled = [at for at, title in enumerate(raw.titles) if title]
    spare = (at for at in titled if isinstance(raw.titles[at], Message) and at not in raw.targets)
    leading = [at for at, own in zip(titled, spare, strict=False) if at == own]
    given = {target.node.name for target in raw.targets.values()}
    nodes = [node for node in names.graph.nodes.values() if node.name not in given]
    nodes = nodes if len(nodes) == len(leading) else list(filter(is_required, nodes))
    if len(nodes) != len(leading) or not any(map(is_required, nodes)):
        return raw
    # Pandas writes the numbers of its rows without a title.
    first = list(map(key_text, cells_of_column(raw.columns[leading[0]], slice(2))))
    if given and first == ["0", "1"] and not raw.is_mapped:
        return raw
    taken = dict(zip(leading, map(Target, nodes), strict=True))
    pairs = joined(joined([raw.titles[at], t.node.name], ": ") for at, t in taken.items())
    warn(Message("warnings.columns_by_position", file=raw.places.file, columns=pairs))
    return replace(raw, targets={**raw.targets, **taken})


def _columns_found(names: InputTitles, raw: RawTable) -> dict[str, int]:
    """Where each column stands. Of several that fit, one with the column's own name wins."""
    problems, found = Problems(InputError), dict[str, int]()
    for name, node in names.graph.nodes.items():
        fitting = [at for at, target in raw.targets.items() if target.node.name == name]
        # A reader tells a repeated title apart by a number.
        twins = {f"{raw.titles[at]} (2)" for at in fitting}
        again = [at for at, title in enumerate(raw.titles) if title in twins]
        fitting = [*([at for at in fitting if raw.titles[at] == name] or fitting), *again]
        if len(fitting) > 1:
            titles = listed(f"'{raw.titles[at]}' ({column_letters(at)})" for at in fitting)
            problems.add("column_twice", raw.head, names.graph.name, name=name, titles=titles)
        elif fitting:
            found[name] = fitting[0]
        elif is_required(node):
            words = (name, *(node.label.forms if node.label else ()), *node.also[:-1])
            own = (title for title in raw.titles if title and not isinstance(title, Message))
            said = {"name": name, "accepted": _quoted(words), "found": _quoted(own) or "-"}
            problems.add("column_missing", raw.head, names.graph.name, **said)
    problems.raise_any()
    return found


def _faults(node: Node, column: TypedColumn, dated: Any) -> dict[int, Problem]:
    faults: dict[int, Problem] = {}
    if is_required(node):
        faults = dict.fromkeys(np.flatnonzero(column.empty).tolist(), Problem("empty_value"))
    if isinstance(cells := column.cells, np.ndarray) and {node.minimum, node.maximum} != {None}:
        rows = np.flatnonzero(~(within_range(node, cells) | np.isnan(cells) | dated)).tolist()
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
    at, few = places.place, pairs[:MOST_ROWS_NAMED]
    return [(n, Problem("key_repeated", at(n), table, key=labels[n], first=at(m))) for n, m in few]


def _warn(raw: RawTable, table: str, found: Mapping[str, int]) -> None:
    file, nodes = raw.places.file, {at: raw.targets[at].node for at in found.values()}
    if others := [title for at, title in enumerate(raw.titles) if title and at not in nodes]:
        titles = _quoted(others)
        warn(Message("warnings.columns_passed_over", file=file, table=table, titles=titles))
    for at in (at for at, node in nodes.items() if "date" in node.type):
        texts = (cell for cell in distinct(raw.columns[at])[0] if isinstance(cell, str))
        if text := next(filter(has_short_year, texts), None):
            year = read_date(text, day_is_first=True).year
            warn(Message("warnings.short_year", file=file, text=text, year=year))
    names = [x for at, x in enumerate(raw.columns) if at not in nodes or nodes[at].is_key]
    ends = [x for at, x in enumerate(raw.columns) if at not in nodes or not nodes[at].choices]
    warn_of_summary(names, ends, raw.places.place)


def _quoted(titles: Iterable[str]) -> Message:
    return listed((joined(["'", title, "'"], "") for title in dict.fromkeys(titles)), 20)


def _money(raw: RawTable, found: Mapping[str, int]) -> str | None:
    stated = {m: raw.titles[at] for at in found.values() if (m := raw.targets[at].measure.money)}
    if len(stated) > 1:
        (first, there), (second, _), *_ = stated.items()
        raise InputError.of("mixed_money", raw.head, second=second, there=f"'{there}'", first=first)
    return next(iter(stated), None)
