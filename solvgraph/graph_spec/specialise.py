"""Specialising a graph for one case: choices are made, axes get labels, pins cut formulas."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from solvgraph.errors import InputError, ModelError, Problems, suggest
from solvgraph.graph_spec import limits
from solvgraph.graph_spec.graph import Axis, Graph, Label, Node, label_text
from solvgraph.graph_spec.row_labels import RowLabels
from solvgraph.graph_spec.text_codes import texts_in
from solvgraph.graph_spec.tree import Call, Expr, Labels, Number, Ref, Text, call, references, walk
from solvgraph.graph_spec.value_types import text_axis
from solvgraph.graph_spec.values import Given, checked_choice, checked_labels, checked_number
from solvgraph.nodes import operators as op
from solvgraph.nodes.key_index import IndexShape
from solvgraph.nodes.keyed import CELL_OR, GIVEN
from solvgraph.nodes.operators import AT

Settings = frozenset[tuple[str, Any]]


@dataclass(frozen=True)
class Extent:
    """All that the structure of a graph takes from the data in its tables."""

    sizes: frozenset[tuple[str, int]] = frozenset()
    """Of the axes of rows and groups."""
    spans: frozenset[tuple[str, tuple[float, float]]] = frozenset()
    """The ends of the measured axes. One that is not yet measured has no labels."""
    partly_filled: frozenset[str] = frozenset()
    """The columns whose formula stands for some of their cells."""
    indexes: frozenset[tuple[str, IndexShape]] = frozenset()


NO_DATA = Extent()


@lru_cache(maxsize=256)
def specialise(
    graph: Graph,
    settings: Settings = frozenset(),
    held: frozenset[str] = frozenset(),
    absent: frozenset[str] = frozenset(),
    extent: Extent = NO_DATA,
) -> Graph:
    """The graph for these values of its settings, with the nodes in `held` cut from their formulas.

    No formula refers to a setting any more, and a branch that a choice rules out is gone.
    So is a check that needs one of the `absent` inputs: no result that needs one is given.
    """
    specialiser, given = _Specialiser(graph, dict(settings), extent, held), dict(settings)
    problems = Problems(InputError)
    for name, axis in graph.axes.items():
        with problems.at(axis.place, name):
            labels = specialiser.labels(axis)
            moved = bool(axis.labels_from and axis.labels and axis.labels != labels)
            specialiser.axes[name] = replace(axis, labels=labels, relabelled=moved)
    problems.raise_any()
    nodes, checks = dict(graph.nodes), dict(graph.checks)
    settled_by, named_by_check, alike = {}, {}, _alike_in_every_case(graph)
    for name, node in graph.nodes.items():
        is_whole = name not in held and name not in extent.partly_filled
        if is_whole and name in alike:
            nodes[name], settled_by[name] = alike[name]
            continue
        with problems.at(node.place, name):
            cut = replace(node, formula=None, start=None, correlations=()) if name in held else node
            specialiser.consulted = dict.fromkeys(_shaping(graph, cut, name in given))
            specialiser.read_the_case = False
            nodes[name], settled_by[name] = specialiser.node(cut), tuple(specialiser.consulted)
            if is_whole and nodes[name].formula and not specialiser.read_the_case:
                alike[name] = nodes[name], settled_by[name]
    for name, check in graph.checks.items():
        with problems.at(check.place, name):
            specialiser.consulted = {}
            checks[name] = replace(check, formula=specialiser.folded(check.formula))
            named_by_check[name] = (*references(checks[name].formula), *specialiser.consulted)
    problems.raise_any()
    graph = replace(
        graph,
        nodes=nodes,
        axes=specialiser.axes,
        settled_by={name: settings for name, settings in settled_by.items() if settings},
        absent=absent,
        texts=own_texts(graph),
        indexes=dict(extent.indexes),
    )
    kept = {name: each for name, each in checks.items() if not graph.missing(named_by_check[name])}
    return replace(graph, checks=kept)


@lru_cache(maxsize=64)
def _alike_in_every_case(model: Graph) -> dict[str, tuple[Node, tuple[str, ...]]]:
    """The nodes that have come out of `specialise` without a look at the case, with their settings.

    Most do, and a large model is specialised several times for each case.
    """
    return {}


@lru_cache(maxsize=64)
def own_texts(model: Graph) -> tuple[str, ...]:
    """The texts that stand in a model's formulas, choices and defaults."""
    formulas = [f for node in model.nodes.values() for f in node.formulas]
    formulas += [check.formula for check in model.checks.values()]
    formulas += [end for axis in model.axes.values() for end in axis.span or ()]
    found = [part.value for each in formulas for part in walk(each) if isinstance(part, Text)]
    for node in model.nodes.values():
        found += [choice for choice in node.choices if isinstance(choice, str)]
        found += texts_in(node.default) if node.type == "text" else ()
    return tuple(sorted(set(found)))


def _shaping(graph: Graph, node: Node, given: bool) -> list[str]:
    """The settings behind a node's axes, and behind the value of a setting that is not given."""
    found = [name for axis in node.axes for name in graph.axis(axis).settings]
    return [*found, *node.parents] if node.is_setting and not given else found


@dataclass
class _Specialiser:
    graph: Graph
    values: dict[str, Any]
    extent: Extent
    held: frozenset[str]
    axes: dict[str, Axis] = field(default_factory=dict)
    consulted: dict[str, None] = field(default_factory=dict)
    """The settings that have been folded into the node at hand."""
    read_the_case: bool = False
    """Whether that node could come out differently in another case."""

    def value(self, name: str) -> Any:
        """A setting's value: given, or by default, or worked out from other settings."""
        if name in self.graph.tables:
            return float(len(self.axes[name].labels))
        if name not in self.values:
            node = self.graph.nodes[name]
            if node.formula is None and node.default is None:
                raise InputError.of("no_choice_made", node.place, name)
            if isinstance(node.formula, Ref) and self.graph.nodes[node.formula.name].is_setting:
                value = self.value(node.formula.name)
            else:
                value = node.default if node.formula is None else self._constant(node.formula)
            if isinstance(value, list | dict) and not (node.axes or node.choices):
                checked_number(node, value, node.place)
            self.values[name] = checked_choice(node, value, node.place) if node.choices else value
        return self.values[name]

    def labels(self, axis: Axis) -> Sequence[Label]:
        if axis.is_data:
            return RowLabels(dict(self.extent.sizes).get(axis.name, 0))
        if axis.labels_from:
            node = self.graph.nodes[axis.labels_from]
            return checked_labels(node, Given(self.value(node.name), node.place), axis.numeric)
        measured = dict(self.extent.spans).get(axis.name)
        if axis.span is None or (axis.kind == "measured" and not measured):
            return axis.labels
        first, last = measured or (float(self._constant(end)) for end in axis.span)
        if not (
            first.is_integer() and last.is_integer() and 0 <= last - first < limits.AXIS_LENGTH
        ):
            raise InputError.of("axis_span", first=first, last=last, most=limits.AXIS_LENGTH)
        return tuple(map(float, range(int(first), int(last) + 1)))

    def node(self, node: Node) -> Node:
        size = math.prod(len(self.axes[axis.rstrip("'")].labels) for axis in node.axes)
        if size > limits.NODE_ELEMENTS and node.formula is None:
            raise InputError.of("too_many_elements", size=size, most=limits.NODE_ELEMENTS)
        if node.is_setting:
            value = self.axes[node.axes[0]].labels if node.axes else self.value(node.name)
            return replace(node, formula=None, default=value)
        if node.formula is None:
            return node
        formula = self.folded(node.formula)
        return replace(
            node,
            formula=call(CELL_OR, formula) if node.name in self.extent.partly_filled else formula,
            start=node.start and self.folded(node.start),
            correlations=tuple((other, self.folded(expr)) for other, expr in node.correlations),
        )

    def folded(self, expr: Expr, arithmetic: bool = False) -> Expr:
        """With the settings put in. Conditions on them are worked out, and if asked all else."""
        if isinstance(expr, Labels):
            self.consulted |= dict.fromkeys(self.graph.axis(expr.axis).settings)
        if isinstance(expr, Ref) and (node := self.graph.nodes[expr.name]).is_setting:
            self.consulted[expr.name], self.read_the_case = None, True
            return Labels(node.axes[0]) if node.axes else _literal(self.value(expr.name))
        if not isinstance(expr, Call):
            return expr
        if expr.is_a(GIVEN) and isinstance(asked := expr.args[0], Ref):
            node = self.graph.nodes[asked.name]
            if node.is_input and node.formula and not (node.table or node.is_setting):
                self.read_the_case = True
                return Number(float(node.name in self.held or node.is_moving))
        for axis in (self.graph.axis(name) for taken in expr.takes for name in taken):
            self.consulted |= dict.fromkeys(axis.settings if axis.is_data else ())
        first = self.folded(expr.args[0], arithmetic)
        constant = expr.function.constant if arithmetic or expr.function.is_condition else None
        if constant and expr.function.signature and isinstance(first, Labels):
            self.read_the_case = True
            return _literal(constant(self.labels(self.graph.axis(first.axis))))
        if isinstance(first, Number):
            if expr.is_a(op.IF):
                return self.folded(expr.args[1 if first.value else 2], arithmetic)
            if expr.is_a(op.OR if first.value else op.AND):
                return Number(float(bool(first.value)))
        args = (first, *(self.folded(arg, arithmetic) for arg in expr.args[1:]))
        constants = [arg.value for arg in args if isinstance(arg, Number | Text)]
        if constant and not expr.function.signature and len(constants) == len(args):
            return Number(float(constant(*constants)))
        if expr.function.kind == "table":
            return replace(expr, args=args)
        if expr.is_a(AT):
            args = (args[0], self._label(expr.takes[0][0], args[1]), args[2])
        elif along := next(filter(None, (text_axis(self.graph, arg) for arg in args)), None):
            args = tuple(self._label(along, a) if isinstance(a, Text) else a for a in args)
        return replace(expr, args=args)

    def _label(self, axis: str, label: Expr) -> Expr:
        """A constant label, checked, and as the number that stands for it."""
        known = self.axes[axis.rstrip("'")]
        self.read_the_case |= bool(isinstance(label, Number | Text) and known.settings)
        if known.is_data or not (labels := known.labels):
            return label
        if isinstance(label, Number | Text) and label.value not in labels:
            word = label_text(label.value)
            remedy = suggest(word, map(label_text, labels))
            raise ModelError.of("axis_lacks_label", axis=axis, word=word, remedy=remedy)
        return Number(float(labels.index(label.value))) if isinstance(label, Text) else label

    def _constant(self, expr: Expr) -> Any:
        folded = self.folded(expr, arithmetic=True)
        if not isinstance(folded, Number | Text):
            raise ModelError.of("setting_not_constant")
        return folded.value


def _literal(value: Any) -> Expr:
    return Text(value) if isinstance(value, str) else Number(float(value))
