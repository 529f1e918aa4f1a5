"""Replacing lookups, sums by group and text by plain gathers on hidden leaves.

A lookup becomes `x[slots][address(keys)]`. The first gather depends on the table alone, so it is
moved out of any recursion, and only the second is repeated.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from solvgraph.errors import Place
from solvgraph.graph_spec.graph import Axis, Graph, Node
from solvgraph.graph_spec.row_labels import RowLabels
from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tables.table_data import JOINED, leaf_name
from solvgraph.graph_spec.tree import Axes, Call, Expr, Labels, Number, Ref, Text, call, rewrite
from solvgraph.nodes import key_index, keyed
from solvgraph.nodes import operators as op

WIDE = 16
"""With more elements for each row, the row is found first: `x[slots[address(keys)]]`."""


def with_gathers(graph: Graph) -> Graph:
    """A specialised graph that the tracer can evaluate. Applying it again changes nothing."""
    if not graph.indexes:
        return graph
    nodes, axes = dict(graph.nodes), dict(graph.axes)
    leaves = _Leaves(replace(graph, nodes=nodes, axes=axes), nodes, axes)
    nodes |= {name: leaves.lowered(node) for name, node in graph.nodes.items() if node.reads_data}
    return replace(graph, nodes=nodes, axes=axes)


@dataclass
class _Leaves:
    """A graph that gains the hidden leaves and axes which its formulas need."""

    graph: Graph
    nodes: dict[str, Node]
    axes: dict[str, Axis]

    def lowered(self, node: Node) -> Node:
        def plain(formula: Expr) -> Expr:
            done = rewrite(formula, lambda e: self._call(node, e) if isinstance(e, Call) else e)
            return rewrite(done, self._literal)

        assert node.formula is not None
        return replace(
            node,
            formula=plain(node.formula),
            start=node.start and plain(node.start),
            correlations=tuple((other, plain(each)) for other, each in node.correlations),
        )

    def _literal(self, expr: Expr) -> Expr:
        return Number(float(self.graph.texts.index(expr.value))) if isinstance(expr, Text) else expr

    def _call(self, node: Node, expr: Call) -> Expr:
        first, *rest = expr.args
        if expr.is_a(op.AT) and isinstance(label := rest[0], Text):
            axis = expr.takes[0][0]
            return _at(first, self._leaf(axis, f"at {label.value}"), axis)
        if expr.is_a(keyed.LOOKUP):
            return self._lookup(first, expr.takes[0][0], rest)
        if expr.is_a(keyed.HAS_KEY):
            found = call(keyed.GIVEN, self._lookup(first, expr.takes[0][0], rest))
            # An empty key has no answer: it must not count as one that is not there.
            for key in rest:
                found = call(op.IF, call(op.EQUAL, key, key), found, Number(0.0))
            return found
        if expr.is_a(keyed.SUM_BY):
            (group,), rows = expr.gives, expr.takes[0]
            args = (first, self._lookup(Labels(group), group, rest), Labels(group))
            return Call(key_index.ADD_UP, args, (rows, rows, (group,)), (group,))
        if expr.is_a(keyed.JOIN):
            for right in rest:
                first = self._in_slot(self._slots(JOINED), JOINED, [first, right])
            return first
        if expr.is_a(keyed.KEY_OF) and isinstance(first, Labels):
            return self._leaf(first.axis, "key", (first.axis,))
        if expr.is_a(keyed.CELL_OR):
            column = node.name.partition("#")[0]
            cells = self._leaf(column, "cells", self.graph.nodes[column].axes)
            return call(op.IF, call(keyed.GIVEN, cells), cells, first)
        return expr

    def _lookup(self, x: Expr, axis: str, keys: Sequence[Expr]) -> Expr:
        if self.graph.axis(axis).numeric:
            return _at(x, keys[0], axis)
        name = self.graph.axis(axis).name
        further = tuple(each for each in axes_of(self.graph, x) if each != axis)
        if math.prod(self.graph.shape(further)) > WIDE:
            return _at(x, self._in_slot(self._slots(name), name, keys), axis)
        return self._in_slot(_at(x, self._slots(name), axis), name, keys)

    def _slots(self, axis: str) -> Ref:
        name, size = leaf_name(axis, "slot"), self.graph.indexes[axis].slots
        self.axes[name] = Axis(name, _NO_PLACE, RowLabels(size), numeric=False)
        return self._leaf(axis, "slots", (name,))

    def _in_slot(self, by_slot: Expr, axis: str, keys: Sequence[Expr]) -> Expr:
        slot = leaf_name(axis, "slot")
        if self.graph.indexes[axis].hashed:
            parts = [self._leaf(axis, n, (slot,)) for n in range(1 + len(keys))]
            takes = (*[(slot,)] * len(parts), *[()] * len(keys))
            return _at(by_slot, Call(key_index.HASHED, (*parts, *keys), takes), slot)
        parts = [self._leaf(axis, n) for n in range(2 * len(keys))]
        return _at(by_slot, call(key_index.DIRECT, *parts, *keys), slot)

    def _leaf(self, owner: str, part: str | int, axes: Axes = ()) -> Ref:
        name = leaf_name(owner.rstrip("'"), part)
        self.nodes[name] = Node(name, _NO_PLACE, axes=axes)
        return Ref(name)


_NO_PLACE = Place("")


def _at(x: Expr, position: Expr, axis: str) -> Call:
    return Call(op.AT, (x, position, Labels(axis)), ((axis,), (), (axis,)))
