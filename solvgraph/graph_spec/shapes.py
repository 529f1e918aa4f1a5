"""Inferring the axes of every node, and the axis that each function works along."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from solvgraph.errors import ModelError, Problems
from solvgraph.graph_spec import keyed_calls
from solvgraph.graph_spec.graph import Graph, Node, Otherwise, label_text
from solvgraph.graph_spec.order import components, is_root
from solvgraph.graph_spec.tree import (
    Axes,
    Call,
    Expr,
    Labels,
    Number,
    Ref,
    Text,
    joined,
    second_axis,
    walk,
)
from solvgraph.graph_spec.value_types import is_free_text, text_axis, with_types
from solvgraph.language.messages import Message
from solvgraph.nodes import keyed
from solvgraph.nodes import operators as op
from solvgraph.nodes.operators import AT, OTHER


def with_axes(graph: Graph, problems: Problems) -> Graph:
    """The graph with the axes of every node and call filled in."""
    graph = with_types(keyed_calls.with_group_keys(graph, problems))
    problems.raise_any()
    axes = {name: node.axes for name, node in graph.nodes.items()}
    shaper = _Shaper(graph, axes)
    nodes = dict(graph.nodes)
    for members in components({name: node.parents for name, node in nodes.items()}):
        cyclic = len(members) > 1 or members[0] in nodes[members[0]].parents
        while cyclic:
            # Axes spread around a cycle; a function may miss its axis until they have.
            before = [axes[name] for name in members]
            stuck = []
            for name in members:
                try:
                    axes[name] = shaper.ordered(joined(axes[name], shaper.node(nodes[name]).axes))
                except ModelError:
                    stuck.append(name)
            # In `x: x[year - 1]` nothing but the index says that x runs along time.
            for name in stuck if before == [axes[name] for name in members] else ():
                axes[name] = axes[name] or _times_in(graph, nodes[name])
            cyclic = before != [axes[name] for name in members]
        for name in members:
            with problems.at(nodes[name].place, name):
                nodes[name] = shaper.node(nodes[name])
                axes[name] = nodes[name].axes
    for name, node in nodes.items():
        if node.otherwise and node.otherwise.formula is not None:
            with problems.at(node.place, name):
                other = shaper.node(replace(node, formula=node.otherwise.formula))
                if other.axes != node.axes:
                    raise ModelError.of("otherwise_axes")
                nodes[name] = replace(node, otherwise=Otherwise(formula=other.formula))
    checks = dict(graph.checks)
    for name, check in checks.items():
        with problems.at(check.place, name):
            checks[name] = replace(check, formula=shaper.shaped(check.formula)[0])
    return replace(graph, nodes=nodes, checks=checks)


def _times_in(graph: Graph, node: Node) -> Axes:
    named = (part.axis for each in node.formulas for part in walk(each) if isinstance(part, Labels))
    return tuple(dict.fromkeys(axis for axis in named if graph.axis(axis).is_time))[:1]


def shaped(graph: Graph, expr: Expr) -> tuple[Expr, Axes]:
    """One more formula for a graph that has been through `with_axes`, and its axes."""
    return _Shaper(graph, {name: node.axes for name, node in graph.nodes.items()}).shaped(expr)


def axes_of(graph: Graph, expr: Expr) -> Axes:
    """The axes of a formula in a graph that has been through `with_axes`."""
    if isinstance(expr, Ref):
        return graph.nodes[expr.name].axes
    if isinstance(expr, Call):
        return result_axes(expr, [axes_of(graph, arg) for arg in expr.args])
    return (expr.axis,) if isinstance(expr, Labels) else ()


def result_axes(call: Call, of_args: list[Axes]) -> Axes:
    if call.is_a(OTHER):
        swapped = call.takes[0]
        return tuple(second_axis(axis) if axis in swapped else axis for axis in of_args[0])
    return joined(repeated_axes(call, of_args), call.gives)


def repeated_axes(call: Call, of_args: list[Axes]) -> Axes:
    """The axes over which a call is repeated."""
    if not call.takes:
        return joined(*of_args)
    pairs = zip(of_args, call.takes, strict=True)
    return joined(*(tuple(axis for axis in own if axis not in taken) for own, taken in pairs))


@dataclass(frozen=True)
class _Shaper:
    graph: Graph
    axes: Mapping[str, Axes]

    def ordered(self, axes: Axes) -> Axes:
        declared = list(self.graph.axes)
        return tuple(sorted(axes, key=lambda axis: (declared.index(axis.rstrip("'")), axis)))

    def node(self, node: Node) -> Node:
        if node.formula is None:
            return node
        formula, found = self.shaped(
            keyed_calls.as_value(self.graph, node.formula, node.type == "text")
        )
        closed = node.axes or node.is_random or is_root(node)
        if closed and (extra := [axis for axis in found if axis not in node.axes]):
            raise ModelError.of("extra_axes", axes=", ".join(extra))
        axes = node.axes or self.ordered(found)
        start, of_start = self.shaped(node.start) if node.start else (None, ())
        if not set(of_start) <= set(axes):
            raise ModelError.of("start_axes")
        correlations = tuple((o, self._correlation(node, o, e)) for o, e in node.correlations)
        return replace(node, formula=formula, axes=axes, start=start, correlations=correlations)

    def shaped(self, expr: Expr) -> tuple[Expr, Axes]:
        if isinstance(expr, Ref):
            return expr, self.axes[expr.name]
        if not isinstance(expr, Call):
            return expr, axes_of(self.graph, expr)
        pairs = [self.shaped(arg) for arg in expr.args]
        args, found = [arg for arg, _ in pairs], [axes for _, axes in pairs]
        args = keyed_calls.with_axes_as_values(self.graph, expr, args)
        if expr.is_a(keyed.LOOKUP, keyed.HAS_KEY):
            call = keyed_calls.searching(self.graph, expr, args, found)
            found = found[: len(call.args)]
        elif expr.is_a(keyed.SUM_BY):
            call = keyed_calls.summing(expr, args, found)
        elif expr.function.signature is None and expr.function is not OTHER:
            call = replace(expr, args=tuple(args))
        else:
            call = self._along(expr, args, found)
            count = len(expr.function.parameters)
            count = len(call.args) if call.is_a(keyed.LOOKUP) else count
            found = [*found[:count], *call.takes[count:]]
        if call.is_a(op.GRADIENT):
            if not all(isinstance(arg, Ref) for arg in args) or found[0]:
                raise ModelError.of("gradient_arguments")
        elif clash := set(call.gives) & set(repeated_axes(call, found)):
            raise ModelError.of("argument_along_axis", function=call.function.name, axis=min(clash))
        return call, result_axes(call, found)

    def _along(self, call: Call, args: list[Expr], found: list[Axes]) -> Call:
        """Resolve the axis of a function that works along one."""
        function, count = call.function, len(call.function.parameters)
        if len(args) > count:
            named = args.pop()
            if not isinstance(named, Labels):
                raise ModelError.of("last_argument_not_axis", function=function.name)
            axis = named.axis
        elif function is AT:
            axis = self._indexed_axis(found[0], args[1], found[1])
        else:
            axis = self._only_axis(call, found)
        if function is OTHER:
            return Call(function, tuple(args), ((axis, second_axis(axis)),))
        if function is AT and self._goes_by_key(axis, args[1]):
            lookup = Call(keyed.LOOKUP, (), ((axis,), ()))
            return keyed_calls.searching(self.graph, lookup, args, found)
        if function is AT:
            if self.graph.axis(axis).is_time:
                _refuse_look_ahead(axis, args[1])
            args.append(Labels(axis))
        taken, given = (function.signature or "").split("->")
        names = {"a": axis, "b": second_axis(axis)}
        takes = tuple(tuple(names[letter] for letter in part) for part in taken.split(","))
        for own, wanted in zip(found, takes, strict=False):
            if len(wanted) == 2 and not set(wanted) <= set(own):
                raise ModelError.of("needs_matrix", function=function.name, axis=axis)
        return Call(function, tuple(args), takes, tuple(names[letter] for letter in given))

    def _only_axis(self, call: Call, found: list[Axes]) -> str:
        taken = (call.function.signature or "a->").split("->")[0].split(",")
        along = [
            {a.rstrip("'") for a in own} for own, part in zip(found, taken, strict=True) if part
        ]
        shared = set.intersection(*along)
        if len(shared) == 1:
            return shared.pop()
        name = call.function.name
        remedy = Message("remedies.name_axis", name=name, axis=min(shared, default="year"))
        if call.is_a(*op.LAGS):
            remedy = Message("remedies.name_time")
        raise ModelError.of("which_axis", name=name, remedy=remedy)

    def _goes_by_key(self, axis: str, label: Expr) -> bool:
        if self.graph.axis(axis).is_data:
            return not isinstance(label, Text)
        is_foreign = keyed_calls.differ_in_labels(self.graph, Labels(axis), label)
        return is_foreign or is_free_text(self.graph, label)

    def _indexed_axis(self, axes: Axes, label: Expr, of_label: Axes) -> str:
        words: set[str] = set()
        if isinstance(label, Text):
            words = {label.value}
        elif isinstance(label, Ref):
            words = {c for c in self.graph.nodes[label.name].choices if isinstance(c, str)}
        worded = bool(words or text_axis(self.graph, label)) or is_free_text(self.graph, label)
        fitting = [axis for axis in axes if self.graph.axis(axis).numeric != worded]
        if len(axes) == 1 and self.graph.axis(axes[0]).is_data:
            return axes[0]
        if worded:
            fitting = [axis for axis in fitting if axis not in of_label] or fitting
        if words and len(fitting) > 1:
            labelled = [
                a for a in fitting if words <= {*map(label_text, self.graph.axis(a).labels)}
            ]
            fitting = labelled or fitting
        if len({axis.rstrip("'") for axis in fitting}) != 1:
            raise ModelError.of("ambiguous_index" if fitting else "no_axis_for_index")
        return min(fitting)

    def _correlation(self, node: Node, other: str, expr: Expr) -> Expr:
        partner = self.graph.nodes[other]
        if not partner.is_random:
            raise ModelError.of("partner_not_random", other=other)
        if other != node.name and node.name in dict(partner.correlations):
            raise ModelError.of("correlation_twice", other=other)
        formula, found = self.shaped(expr)
        if not set(found) <= set(block_axes(node, partner)):
            raise ModelError.of("correlation_axes", other=other)
        return formula


def block_axes(node: Node, partner: Node) -> Axes:
    """The axes of the correlations between the elements of two random nodes."""
    return (
        *node.axes,
        *(second_axis(axis) if axis in node.axes else axis for axis in partner.axes),
    )


def _refuse_look_ahead(axis: str, label: Expr) -> None:
    terms = label.args if isinstance(label, Call) and label.is_a(op.ADD) else ()
    if Labels(axis) in terms and any(isinstance(t, Number) and t.value > 0 for t in terms):
        raise ModelError.of("index_looks_ahead", axis=axis)
