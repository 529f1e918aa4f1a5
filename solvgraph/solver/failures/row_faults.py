"""Naming the rows of a table at which a formula or a check fails, with file, line and values."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, islice
from typing import Any

import numpy as np

from solvgraph.errors import Place, Problem
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.dates import date_of
from solvgraph.graph_spec.elements import element_name
from solvgraph.graph_spec.graph import Check, Graph, Node, label_list
from solvgraph.graph_spec.row_labels import key_text
from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tables.records import MOST_ROWS_NAMED
from solvgraph.graph_spec.tree import Call, Expr, Ref, Text, references
from solvgraph.graph_spec.value_types import type_of
from solvgraph.language.messages import Message, listed
from solvgraph.nodes import keyed
from solvgraph.nodes.operators import AT
from solvgraph.solver.compile.plan import HIDDEN
from solvgraph.solver.compile.program import check_node, with_check_nodes
from solvgraph.solver.compile.tensor import Tensor
from solvgraph.solver.failures.diagnosis import Index, assumption_at
from solvgraph.solver.failures.faults import check_message
from solvgraph.solver.failures.missing_values import Backtrack, Onset

BAD_INPUT = ("cell_needed", "key_not_found", "looked_up_in_nothing", "below_all_bands")
"""The problems that are the fault of a table rather than of the calculation."""


@dataclass(frozen=True)
class RowFaults:
    case: Case
    values: Mapping[str, Any]
    """Of all nodes that the failing ones rest on."""
    _first_rows: dict[str, list[int]] = field(default_factory=dict)

    def of_missing(self, target: str) -> tuple[list[Problem], set[str]]:
        """Why a node lacks values, as far as that is found, and the nodes on the way there."""
        onsets, followed = self._backtrack.onsets(target)
        return [each for onset in onsets for each in self._problems(onset)], followed

    def of_check(self, check: Check) -> list[Problem]:
        """One for each row or group that fails. None for a check that lies along no table."""
        node = self._graph.nodes[check_node(check.name)]
        if not any(self._graph.axis(axis).is_data for axis in node.axes):
            return []
        failing = Tensor(self._backtrack.value(node, Ref(node.name)) == 0, node.axes)
        found = [
            Problem(
                "check_fails_in_row",
                self._place(node, index) or check.place,
                self._element(index),
                check=check.name,
                said=check_message(check),
                figures=self._figures(node, check.formula, index),
            )
            for index in self._indexes(failing)
        ]
        return found + self._rest(failing, node)

    def _problems(self, onset: Onset) -> Iterator[Problem]:
        node, part, name = onset.node, onset.part, onset.node.name.partition(HIDDEN)[0]
        if not (isinstance(part, Call) or node.table):
            return
        for along in chain(*part.takes) if isinstance(part, Call) else ():
            if along in self._graph.tables and not self._graph.axes[along].labels:
                yield Problem("looked_up_in_nothing", None, name, table=along)
                return
        for index in self._indexes(onset.where):
            place, element = self._place(node, index), self._element(index)
            where = Message("phrases.at_element", element=element) if index else ""
            if isinstance(part, Ref):
                yield Problem("cell_needed", place, name, where=where)
            elif part.is_a(keyed.LOOKUP):
                yield self._not_found(node, part, index, where).at(place or node.place, name)
            elif part.is_a(AT) and isinstance(label := part.args[1], Text):
                axis = self._graph.axis(part.takes[0][0])
                known = {"axis": axis.name, "labels": label_list(axis.labels)}
                yield Problem("unknown_element_label", node.place, name, word=label.value, **known)
            elif place:
                values = self._backtrack.values
                found = assumption_at(self._graph, node, part, index, values, self._backtrack.known)
                figures = self._figures(node, part, index)
                found = found or Problem("no_finite_number", where=where, figures=figures)
                yield found.at(place, name)
        yield from self._rest(onset.where, node)

    def _not_found(self, node: Node, lookup: Call, index: Index, where: str) -> Problem:
        axis = self._graph.axis(lookup.takes[0][0])
        names = [key.removeprefix(f"{axis.name}.") for key in axis.keys] or [axis.name]
        pairs = zip(names, lookup.args[1:], strict=True)
        keys = listed(
            Message("words.equals_text", n, self._text(node, key, index)) for n, key in pairs
        )
        table = axis.name
        if records := self.case.data.records.get(axis.name):
            table = Message("phrases.table_from", table=axis.name, file=records.places.file)
        return Problem("key_not_found", table=table, keys=keys, where=where)

    def _indexes(self, where: Tensor) -> Iterator[Index]:
        """For each row that has a marked element, the first."""
        axes = sorted(where.axes, key=self._rank)
        marks = np.asarray(where.aligned(tuple(axes)))
        if not axes or not self._graph.axis(axes[0]).is_data:
            yield dict(zip(axes, np.argwhere(marks)[0].tolist(), strict=True))
            return
        for row in islice(
            np.flatnonzero(marks.reshape(len(marks), -1).any(axis=1)), MOST_ROWS_NAMED
        ):
            yield dict(zip(axes, [int(row), *np.argwhere(marks[row])[0].tolist()], strict=True))

    def _rest(self, where: Tensor, node: Node) -> list[Problem]:
        axes = sorted(where.axes, key=self._rank)
        if not axes or not self._graph.axis(axes[0]).is_data:
            return []
        marks = np.asarray(where.aligned(tuple(axes)))
        count = int(marks.any(axis=tuple(range(1, marks.ndim))).sum()) - MOST_ROWS_NAMED
        name = node.name.partition(HIDDEN)[0]
        return [Problem("further_rows", None, name, count=count)] if count > 0 else []

    def _rank(self, axis: str) -> tuple[bool, bool]:
        return self._graph.axis(axis).kind != "rows", self._graph.axis(axis).kind != "groups"

    def _place(self, node: Node, index: Index) -> Place | None:
        """Of the row. A group stands where its first row does."""
        if not index:
            return None
        name, at = next(iter(index.items()))
        axis = self._graph.axis(name)
        if axis.kind == "rows":
            column = node.name.removeprefix(f"{axis.name}.") if node.table else None
            return self.case.data.records[axis.name].places.place(at, column)
        if axis.kind != "groups":
            return None
        if name not in self._first_rows:
            # Groups stand in the order of their first rows, and a row that lacks a key has none.
            keys = np.column_stack([self._backtrack.value(node, Ref(key)) for key in axis.keys])
            rows = np.flatnonzero(np.isfinite(keys).all(axis=1))
            firsts = np.unique(keys[rows], axis=0, return_index=True)[1]
            self._first_rows[name] = np.sort(rows[firsts]).tolist()
        (along,) = self._graph.nodes[axis.keys[0]].axes
        first = self._first_rows[name][at : at + 1]
        return self._place(node, {along: first[0]}) if first else None

    def _element(self, index: Index) -> str:
        """Such as `positions[bund]`, with the labels of any further axes."""
        labels = (self._graph.axis(axis).labels[at] for axis, at in index.items())
        return element_name(next(iter(index), "").rstrip("'"), labels)

    def _figures(self, node: Node, formula: Expr, index: Index) -> str:
        named = (n for n in references(formula) if index.keys() >= set(self._graph.nodes[n].axes))
        known = [Message("words.equals_text", n, self._text(node, Ref(n), index)) for n in named]
        return Message("phrases.with_figures", figures=listed(known)) if known else ""

    def _text(self, node: Node, expr: Expr, index: Index) -> object:
        at = tuple(index[axis] for axis in axes_of(self._graph, expr))
        if math.isnan(value := float(self._backtrack.value(node, expr)[at])):
            return Message("phrases.empty_value")
        match type_of(self._graph, expr):
            case "text":
                return f"'{self.case.data.texts[int(value)]}'"
            case "date":
                return date_of(value)
        return key_text(value) if value.is_integer() else Message("words.number", value)

    @cached_property
    def _graph(self) -> Graph:
        return with_check_nodes(self.case.graph)

    @cached_property
    def _backtrack(self) -> Backtrack:
        return Backtrack(self._graph, {**self.case.values, **self.values})
