"""From what a user gave to a specialised graph, and checked values for its nodes."""

import datetime
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Problems
from solvgraph.graph_spec.dates import date_of, day_number
from solvgraph.graph_spec.graph import CASE_DATE, Graph, Node
from solvgraph.graph_spec.row_labels import key_text
from solvgraph.graph_spec.specialise import NO_DATA, own_texts, specialise
from solvgraph.graph_spec.tables.column_values import with_cells
from solvgraph.graph_spec.tables.records import NO_RECORDS, Records
from solvgraph.graph_spec.tables.table_data import TableData, leaf_name
from solvgraph.graph_spec.text_codes import coded, texts_in
from solvgraph.graph_spec.values import (
    Floats,
    Given,
    checked_array,
    checked_choice,
    checked_labels,
    checked_number,
)


@dataclass(frozen=True, eq=False)
class Shaping:
    """All that the data of a case's tables depend on. Cases that agree in it share them."""

    model: Graph
    given: Mapping[str, Given]
    absent: frozenset[str]
    date: datetime.date | None

    def records(self) -> dict[str, Records]:
        found = {}
        for name in self.model.tables:
            each = self.given.get(name) or Given(self.model.nodes[name].default)
            if name not in self.absent and not isinstance(each.value, Records):
                raise InputError.of("not_records", each.place, name)
            found[name] = NO_RECORDS if name in self.absent else each.value
        return found

    def texts(self) -> list[str]:
        """The model's own, and then those that are given outside its tables."""
        worded = (x for name, x in self.given.items() if self.model.nodes[name].type == "text")
        return [*own_texts(self.model), *(text for each in worded for text in texts_in(each))]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Shaping) and self._key == other._key

    def __hash__(self) -> int:
        return hash(self._key)

    @cached_property
    def _key(self) -> Hashable:
        return self.model, _frozen(self.given), self.absent, self.date


def with_case_date(
    model: Graph, given: Mapping[str, Given], date: datetime.date | None
) -> Mapping[str, Given]:
    if date is None:
        return given
    return {**dict.fromkeys(_dated_inputs(model), Given(day_number(date))), **given}


def date_for_years(
    model: Graph, given: Mapping[str, Given], date: datetime.date | None
) -> datetime.date | None:
    """The day from which a date in a column of years counts."""
    for name in _dated_inputs(model):
        if isinstance(
            day := given[name].value if name in given else model.nodes[name].default, float
        ):
            return date_of(day)
    return date


def settled(
    model: Graph, given: Mapping[str, Given], absent: frozenset[str], data: TableData | None = None
) -> tuple[Graph, dict[str, float | Floats]]:
    problems = Problems(InputError)
    settings, held, along_axes = [], set[str](), {}
    values: dict[str, float | Floats] = {}
    axes_known = True
    for name, each in given.items():
        node = model.nodes[name]
        if node.table or node.type == "table":
            continue
        try:
            if node.is_setting:
                settings.append((name, _setting(model, node, each)))
                continue
            if node.formula is not None:
                held.add(name)
            if node.type == "text" and data:
                each = _coded_texts(node, each, data)
            if node.axes:
                along_axes[name] = each
            else:
                values[name] = checked_number(node, each.value, each.place)
        except InputError as error:
            problems.extend(error)
            axes_known &= not (node.is_setting and not node.choices)
    extent = (
        data.extent(_add_columns(model, given, data, values, held, problems)) if data else NO_DATA
    )
    try:
        graph = specialise(model, frozenset(settings), frozenset(held), absent, extent)
    except InputError as error:
        problems.extend(error)
    else:
        graph = data.labelled(graph) if data else graph
        for name, each in along_axes.items() if axes_known else ():
            if absent and graph.missing((name,)):
                continue  # Its labels are missing, which is said where it is needed.
            if data and not all(_is_settled(graph, axis, data) for axis in graph.nodes[name].axes):
                continue
            with problems.at():
                values[name] = checked_array(graph, graph.nodes[name], each, longer=True)
    problems.raise_any()
    return graph, values


def _add_columns(
    model: Graph,
    given: Mapping[str, Given],
    data: TableData,
    values: dict[str, float | Floats],
    held: set[str],
    problems: Problems,
) -> frozenset[str]:
    """Enter the columns and hidden leaves, and say which columns need their formula in part."""
    values |= data.leaves
    partly_filled = set()
    for name, cells in data.columns.items():
        node = model.nodes[name]
        if name in given and node.table:
            with problems.at(given[name].place, name):
                if node.is_key:
                    raise InputError.of("key_given_apart", table=node.table)
                cells = with_cells(node, cells, given[name], data.labels[node.table], data.code)
        if node.formula is None or not (empty := np.isnan(cells)).any():
            values[name] = cells
            held.update([name] if node.formula else [])
        elif not empty.all():
            values[leaf_name(name, "cells")] = cells
            partly_filled.add(name)
    return frozenset(partly_filled)


def _is_settled(graph: Graph, name: str, data: TableData) -> bool:
    axis = graph.axis(name)
    return axis.kind == "plain" or axis.name in data.labels or axis.name in data.spans


def _coded_texts(node: Node, given: Given, data: TableData) -> Given:
    if not texts_in(given):
        raise InputError.of("not_text_value", given.place, node.name, value=key_text(given.value))
    return Given(coded(given.value, data.code), given.place)


def _setting(model: Graph, node: Node, given: Given) -> Any:
    if not node.is_input:
        raise InputError.of("pinned_setting", given.place, node.name)
    if node.choices:
        return checked_choice(node, given.value, given.place)
    if node.axes:
        return checked_labels(node, given, model.axis(node.axes[0]).numeric)
    return checked_number(node, given.value, given.place)


def _dated_inputs(model: Graph) -> list[str]:
    dates = (node for node in model.inputs.values() if node.type == "date" and not node.table)
    return [node.name for node in dates if node.published_as == CASE_DATE]


def _frozen(value: Any) -> Hashable:
    if isinstance(value, Given):
        return _frozen(value.value)
    if isinstance(value, Mapping):
        return frozenset((key, _frozen(each)) for key, each in value.items())
    if isinstance(value, np.ndarray) and value.dtype != object:
        return value.shape, value.dtype, value.tobytes()
    if isinstance(value, list | tuple | np.ndarray):
        return tuple(map(_frozen, value))
    return value if isinstance(value, Hashable) else object()
