"""What a source says of the inputs, still as raw cells. Every format is first read into this."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from solvgraph.errors import Place
from solvgraph.files.read.cells import is_empty
from solvgraph.files.read.input_titles import Target
from solvgraph.files.read.totals import is_total
from solvgraph.graph_spec.about import Amounts
from solvgraph.graph_spec.values import Given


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
