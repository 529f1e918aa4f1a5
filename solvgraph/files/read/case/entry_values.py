"""From the entries of one source to values. One cell's decimal mark settles how another is read."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Place, Problems
from solvgraph.files.read.cells import cell_value, is_automatic, is_empty, refuse_error
from solvgraph.files.read.entries import Entry, Labelled, bare, cells_of
from solvgraph.files.read.input_titles import Target, without_unit
from solvgraph.files.read.table.proofs import Proofs
from solvgraph.files.read.totals import check_total, is_total
from solvgraph.graph_spec.about import parse_amounts
from solvgraph.graph_spec.elements import read_label
from solvgraph.graph_spec.graph import Axis, Graph, Label, label_text
from solvgraph.graph_spec.notation import NO_MARKS, Marks, is_ambiguous, is_number, money_in
from solvgraph.graph_spec.tables.records import Records
from solvgraph.graph_spec.unit import Unit
from solvgraph.graph_spec.values import Given
from solvgraph.language.messages import Message
from solvgraph.warning import warn


def read_entries(graph: Graph, entries: list[Entry], problems: Problems) -> list[Entry]:
    """The entries with values for cells, each once. None is the value of 'auto'."""
    columns = [[c.value for c in cells_of(e.given) if isinstance(c.value, str)] for e in entries]
    targets = {at: entry.target for at, entry in enumerate(entries)}
    proofs = Proofs(targets, lambda: [columns], lambda at: entries[at].given.place)
    _refuse_mixed_money(entries, problems)
    found: dict[tuple[str, tuple[Label, ...]], Entry] = {}
    for at, entry in enumerate(entries):
        target, place, marks = entry.target, entry.given.place, partial(proofs.marks, at)
        with problems.at(place, target.node.name):
            if is_automatic(target.node, entry.given.value) and not target.labels:
                given = Given(None, place)
            else:
                value = _read(graph, target, entry.given, target.axes, marks).value
                given = replace(entry.given, value=value)
            labels = map(read_label, map(graph.axis, target.node.axes), target.labels)
            first = found.setdefault((target.node.name, tuple(labels)), Entry(target, given))
            if first.given is not given and bare(first.given) != bare(given):
                both = {"here": _shown(given), "there": _shown(first.given)}
                raise InputError.of("given_twice", place=first.given.place, **both)
    return list(found.values())


def _read(
    graph: Graph, target: Target, given: Given, axes: tuple[str, ...], marks: Callable[[], Marks]
) -> Given:
    node, value = target.node, given.value
    problems = Problems(InputError)
    if node.type == "table" or isinstance(value, np.ndarray):
        if is_empty(value):
            raise InputError.of("empty_value", given.place)
        return given
    if not isinstance(value, list | Labelled):
        own = graph.axis(node.axes[0]) if node.is_setting and node.axes else None
        if own and not own.numeric and not is_empty(value):
            refuse_error(value, place := given.place)
            if is_total(value) and value not in own.labels:
                warn(Message("warnings.total_as_label", place=place, label=value, axis=own.name))
            return Given(label_text(value) if is_number(value) else str(value), place)
        with problems.at(given.place):
            known = marks() if isinstance(value, str) and is_ambiguous(value) else NO_MARKS
            value = cell_value(node, value, known, target.measure)
    elif not axes:
        problems.add("several_values", given.place)
    else:
        axis = graph.axis(axes[0])

        def read(pairs: Iterable[tuple[Any, Given]]) -> list[Given]:
            parts = []
            for label, each in pairs:
                _, unit = without_unit([axis], label)
                inner = replace(target, measure=unit) if unit.power else target
                with problems.at():
                    parts.append(_read(graph, inner, each, axes[1:], marks))
            return parts

        if isinstance(value, list):
            cells = (c for c in value if not (node.is_setting and is_total(c.value, axis)))
            value = read((None, cell) for cell in cells)
        else:
            pairs = [pair for pair in value.pairs if not is_total(pair[0].value, axis)]
            parts = read((label.value, each) for label, each in pairs)
            labels = _labels(graph, axes[0], (label for label, _ in pairs), problems)
            totals = read(_totals(value, axis))
            problems.raise_any()
            for total in totals:
                check_total(total, parts)
            value = dict(zip(labels, parts, strict=True))
    problems.raise_any()
    return Given(value, given.place)


def _totals(table: Labelled, axis: Axis) -> Iterator[tuple[Any, Given]]:
    """The totals without their empty cells, since not every column has a sum."""
    for word, total in table.pairs:
        if not is_total(word.value, axis):
            continue
        if isinstance(total.value, Labelled):
            pairs = [pair for pair in total.value.pairs if not is_empty(pair[1].value)]
            yield word.value, Given(Labelled(pairs), total.place)
        elif not is_empty(total.value):
            yield word.value, total


def _labels(graph: Graph, axis: str, cells: Iterable[Given], problems: Problems) -> list[Label]:
    labels: dict[Label, Place | None] = {}
    for cell in cells:
        with problems.at(cell.place):
            if is_empty(cell.value):
                raise InputError.of("empty_label", axis=axis)
            refuse_error(cell.value)
            if (label := read_label(graph.axis(axis), cell.value)) in labels:
                first = labels[label]
                raise InputError.of("label_repeated_from", label=label_text(label), first=first)
            labels[label] = cell.place
    return list(labels)


def _refuse_mixed_money(entries: list[Entry], problems: Problems) -> None:
    by_unit: dict[Unit | None, dict[str, Place | None]] = {}
    for entry in entries:
        for cell in cells_of(entry.given):
            titled, own = entry.target.measure.money, money_in(cell.value).money
            # A cell under 'TEUR' may well be formatted with a plain euro sign.
            if money := titled if titled and titled.endswith(own or "") else own:
                by_unit.setdefault(entry.target.node.unit, {}).setdefault(money, cell.place)
    for seen in by_unit.values():
        if len(seen) > 1:
            (first, there), (second, here), *_ = seen.items()
            units = {"first": parse_amounts(first), "second": parse_amounts(second)}
            problems.add("mixed_money", here, there=there, **units)


def _shown(given: Given) -> str:
    if isinstance(given.value, list | dict | Records):
        return Message("phrases.one_table")
    return "auto" if given.value is None else label_text(given.value)
