"""Finding the call in a formula whose assumption is broken, and the value that breaks it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from solvgraph.errors import Problem
from solvgraph.graph_spec.elements import element_name
from solvgraph.graph_spec.graph import Graph, Node, label_list, label_text
from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tree import Axes, Call, Expr, Ref, calls, references, second_axis
from solvgraph.graph_spec.values import Floats
from solvgraph.language.messages import Message
from solvgraph.nodes.assumption import Assumption
from solvgraph.nodes.function import structural
from solvgraph.nodes.operators import IF, OTHER
from solvgraph.solver.compile.plan import HIDDEN
from solvgraph.solver.compile.trace import trace
from solvgraph.solver.failures.faults import quoted_figures

Index = Mapping[str, int]
"""A position along each of some axes."""


def broken_assumption(
    graph: Graph, members: Iterable[str], values: Mapping[str, Any]
) -> Problem | None:
    """Why one of these nodes has no value. A node that `values` lacks is taken as unknown."""
    nodes = (graph.nodes[name] for name in members)
    return next((each for node in nodes for each in _Trail(graph, node, values).problems()), None)


def assumption_at(
    graph: Graph,
    node: Node,
    call: Call,
    index: Index,
    values: Mapping[str, Any],
    known: dict[Expr, Floats],
) -> Problem | None:
    """The same for one element of one call. `known` has the values of its arguments."""
    return next(_Trail(graph, node, values, known).within(call, index), None)


@dataclass(frozen=True)
class _Trail:
    """Follows a missing value from one element of a node down into its formula."""

    graph: Graph
    node: Node
    values: Mapping[str, Any]
    known: dict[Expr, Floats] = field(default_factory=dict)

    def problems(self) -> Iterator[Problem]:
        if formula := self.node.formula:
            own = Ref(self.node.name) if self.node.name in self.values else formula
            yield from self.within(formula, self._first_missing(own, {}) or {})

    def within(self, expr: Expr, index: Index) -> Iterator[Problem]:
        if not isinstance(expr, Call):
            return
        taken = expr.takes or ((),) * len(expr.args)
        parts = list(zip(expr.args, taken, strict=False))
        args = [self._at(arg, index, axes) for arg, axes in parts]
        for each in expr.function.assumes:
            if np.any(each.is_broken(*args)):
                yield self._problem(each, expr, args, index)
        if expr.is_a(IF):
            parts = [parts[0 if np.isnan(args[0]) else 1 if args[0] else 2]]
        elif expr.is_a(OTHER):
            index = {**index, **{second_axis(axis): at for axis, at in index.items()}}
        for arg, axes in parts:
            outer = {axis: at for axis, at in index.items() if axis not in axes}
            if (inner := self._first_missing(arg, outer)) is not None:
                yield from self.within(arg, inner)

    def _problem(
        self, assumption: Assumption, call: Call, args: list[Floats], index: Index
    ) -> Problem:
        named = zip(call.function.parameters, args, strict=False)
        facts: dict[str, object] = {name: float(x) for name, x in named if not x.ndim}
        words: list[str] = []
        if along := next((axes[0] for axes in call.takes if axes), None):
            axis = self.graph.axis(along)
            words = [label_text(label) for label in axis.labels]
            facts |= {"axis": axis.name, "labels": label_list(axis.labels)}
        if assumption.facts:
            facts |= assumption.facts(words, *args)
        name = self.node.name.partition(HIDDEN)[0]
        # Within a sum, the element at fault is one of the terms.
        axes = [axis for axis in axes_of(self.graph, call) if axis not in call.gives]
        element = element_name(name, (self.graph.axis(a).labels[index.get(a, 0)] for a in axes))
        if set(axes) != set(self.node.axes):
            element = element.removeprefix(name)
        where = Message("phrases.at_element", element=element) if axes else ""
        figures = quoted_figures(references(call), self.values)
        return Problem(
            assumption.code, self.node.place, name, **facts, where=where, figures=figures
        )

    def _first_missing(self, expr: Expr, index: Index) -> Index | None:
        """The index, completed to that of the first element which is not finite."""
        free = tuple(axis for axis in axes_of(self.graph, expr) if axis not in index)
        missing = np.argwhere(~np.isfinite(self._at(expr, index, free)))
        return {**index, **dict(zip(free, missing[0], strict=True))} if len(missing) else None

    def _at(self, expr: Expr, index: Index, whole: Axes) -> Floats:
        """The value along the axes `whole`, at the index on all others."""
        axes = axes_of(self.graph, expr)
        if expr not in self.known:
            self.known[expr] = self._evaluated(expr, axes)
        part = self.known[expr][tuple(slice(None) if a in whole else index.get(a, 0) for a in axes)]
        kept = [axis for axis in axes if axis in whole]
        part = np.transpose(part, [kept.index(axis) for axis in whole if axis in kept])
        lacking = tuple(at for at, axis in enumerate(whole) if axis not in kept)
        return np.broadcast_to(np.expand_dims(part, lacking), self.graph.shape(whole))

    def _evaluated(self, expr: Expr, axes: Axes) -> Floats:
        functions = [each.function for each in calls(expr)]
        if any(name not in self.values for name in references(expr)) or any(
            each.value is structural or each.kind == "distribution" for each in functions
        ):
            return np.full(self.graph.shape(axes), np.nan)
        if isinstance(expr, Ref):
            return np.asarray(self.values[expr.name], float)
        part = Node(f"{HIDDEN}part", self.node.place, expr, axes)
        leaves = {name: self.values[name] for name in references(expr)}
        nodes = {name: replace(self.graph.nodes[name], formula=None) for name in leaves}
        graph = replace(self.graph, nodes={**nodes, part.name: part})
        return np.asarray(trace(graph, leaves, (part.name,), derivatives="none").values[part.name])
