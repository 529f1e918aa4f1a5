"""From what a source says, still as raw cells, to values.

Every format is first read into entries. They are turned into values here, and together, because
one cell's decimal mark settles how another is read.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Place, Problems
from solvgraph.files.read.cells import cell_value, is_automatic, is_empty, refuse_error
from solvgraph.files.read.input_titles import Target, without_unit
from solvgraph.files.read.totals import check_total, is_total
from solvgraph.graph_spec.about import Amounts
from solvgraph.graph_spec.elements import read_label
from solvgraph.graph_spec.graph import Axis, Graph, Label, label_text
from solvgraph.graph_spec.notation import Marks, is_ambiguous, is_number, marks_in, take_apart
from solvgraph.graph_spec.tables.records import Records
from solvgraph.graph_spec.unit import Unit
from solvgraph.graph_spec.values import Given
from solvgraph.language.messages import Message
from solvgraph.warning import warn


@dataclass(frozen=True)
class Labelled:
    """Values along an axis, each with its label. Unlike a dict, it can show a repeated label."""

    pairs: list[tuple[Given, Given]]
    titles: tuple[Any, ...] = ()
    """What pandas calls the labels. With several titles, each label is a tuple."""


@dataclass(frozen=True)
class Entry:
    """What a source gives for one input: a cell, or a list or `Labelled` of further `Given`."""

    target: Target
    given: Given
    amounts: Amounts | None = None
    """The unit from which a table's amounts are still to be converted."""


def read_entries(graph: Graph, entries: list[Entry], problems: Problems) -> list[Entry]:
    """The entries with values for cells, each once. None is the value of 'auto'."""
    texts = [c.value for e in entries for c in cells_of(e.given) if isinstance(c.value, str)]
    marks = marks_in(texts)
    _refuse_mixed_money(entries, problems)
    found: dict[tuple[str, tuple[Label, ...]], Entry] = {}
    for entry in entries:
        target, place = entry.target, entry.given.place
        with problems.at(place, target.node.name):
            if is_automatic(target.node, entry.given.value) and not target.labels:
                given = Given(None, place)
            else:
                given = _read(graph, target, entry.given, target.axes, marks)
            labels = map(read_label, map(graph.axis, target.node.axes), target.labels)
            first = found.setdefault((target.node.name, tuple(labels)), Entry(target, given))
            if first.given is not given and bare(first.given) != bare(given):
                problems.add(
                    "given_twice",
                    place,
                    target.node.name,
                    here=_shown(given),
                    there=_shown(first.given),
                    place=first.given.place,
                )
    return list(found.values())


def cells_of(given: Given) -> Iterator[Given]:
    """The cells that hold values, without those that hold labels."""
    if isinstance(given.value, Labelled):
        for _, each in given.value.pairs:
            yield from cells_of(each)
    elif isinstance(given.value, list):
        for each in given.value:
            yield from cells_of(each)
    else:
        yield given


def with_cells(given: Given, change: Callable[[Given], Given]) -> Given:
    """The same table with each of its values changed."""
    if isinstance(given.value, Labelled):
        pairs = [(label, with_cells(each, change)) for label, each in given.value.pairs]
        return Given(Labelled(pairs), given.place)
    if isinstance(given.value, list):
        return Given([with_cells(each, change) for each in given.value], given.place)
    return change(given)


def nested(rows: Sequence[tuple[Sequence[Given], Given]], place: Place | None) -> Given:
    """A table from rows that each give a label for every axis, and a value."""
    if all(len(labels) == 1 for labels, _ in rows):
        return Given(Labelled([(labels[0], cell) for labels, cell in rows]), place)
    groups: dict[Any, tuple[Given, list[tuple[Sequence[Given], Given]]]] = {}
    totals = []
    for (first, *rest), cell in rows:
        words = [label for label in (first, *rest) if not is_empty(label.value)]
        if len(words) == 1 and is_total(words[0].value):
            totals.append((words[0], cell))
        else:
            groups.setdefault(first.value, (first, []))[1].append((rest, cell))
    pairs = [(label, nested(group, place)) for label, group in groups.values()]
    return Given(Labelled(pairs + totals), place)


def bare(value: Any) -> Any:
    """A value without its places."""
    if isinstance(value, Given):
        return bare(value.value)
    if isinstance(value, np.ndarray):
        return value.tolist()
    if isinstance(value, dict):
        return {label: bare(each) for label, each in value.items()}
    return [bare(each) for each in value] if isinstance(value, list) else value


def _read(graph: Graph, target: Target, given: Given, axes: tuple[str, ...], marks: Marks) -> Given:
    node, value = target.node, given.value
    problems = Problems(InputError)
    if node.type == "table" or isinstance(value, np.ndarray):
        if is_empty(value):
            raise InputError.of("empty_value", given.place)
        return given
    if not isinstance(value, list | Labelled):
        gives_words = node.is_setting and node.axes and not graph.axis(node.axes[0]).numeric
        if gives_words and not is_empty(value):
            refuse_error(value, given.place)
            if is_total(value) and value not in graph.axis(node.axes[0]).labels:
                warn(
                    Message(
                        "warnings.total_as_label", place=given.place, label=value, axis=node.axes[0]
                    )
                )
            return Given(label_text(value) if is_number(value) else str(value), given.place)
        with problems.at(given.place):
            value = cell_value(node, value, marks, target.measure)
            _warn_of_round_thousands(target, given, value)
    elif not axes:
        problems.add("several_values", given.place)
    else:
        axis = graph.axis(axes[0])

        def read(pairs: Iterable[tuple[Any, Given]]) -> list[Given]:
            parts = []
            for label, each in pairs:
                _, unit = without_unit([axis], label)
                own = replace(target, measure=unit) if unit.power else target
                with problems.at():
                    parts.append(_read(graph, own, each, axes[1:], marks))
            return parts

        if isinstance(value, list):
            value = read(
                (None, c) for c in value if not (node.is_setting and is_total(c.value, axis))
            )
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
                raise InputError.of(
                    "label_repeated_from", label=label_text(label), first=labels[label]
                )
            labels[label] = cell.place
    return list(labels)


def _refuse_mixed_money(entries: list[Entry], problems: Problems) -> None:
    by_unit: dict[Unit | None, dict[str, Place | None]] = {}
    for entry in entries:
        for cell in cells_of(entry.given):
            written = take_apart(cell.value) if isinstance(cell.value, str) else None
            titled = entry.target.measure.money
            own = written.measure.money if written else None
            # A cell under 'TEUR' may well be formatted with a plain euro sign.
            if money := titled if titled and titled.endswith(own or "") else own:
                by_unit.setdefault(entry.target.node.unit, {}).setdefault(money, cell.place)
    for seen in by_unit.values():
        if len(seen) > 1:
            (first, there), (second, here), *_ = seen.items()
            problems.add("mixed_money", here, second=second, there=there, first=first)


def _warn_of_round_thousands(target: Target, cell: Given, value: Any) -> None:
    """A German who types 10.000 into an English template does not mean ten."""
    unit, text = target.node.unit, cell.value
    if not (unit and unit.style == "amount" and isinstance(text, str)):
        return
    if re.search("[.,]000(?![0-9])", text) and is_ambiguous(text) and abs(value) < 1000:
        message = Message(
            "warnings.round_thousands",
            place=cell.place,
            text=text,
            value=value,
            thousands=1000 * value,
        )
        warn(message)


def _shown(given: Given) -> str:
    if isinstance(given.value, list | dict | Records):
        return Message("phrases.one_table")
    return "auto" if given.value is None else label_text(given.value)
