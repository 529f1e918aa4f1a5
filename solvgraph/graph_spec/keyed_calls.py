"""Resolving lookups and sums by group: which axis each one searches, and by which keys."""

from dataclasses import replace

from solvgraph.errors import ModelError, Problems, suggest
from solvgraph.graph_spec.graph import Graph, Otherwise
from solvgraph.graph_spec.tree import Axes, Call, Expr, Labels, Ref, call, rewrite
from solvgraph.graph_spec.value_types import carried, is_free_text, key_types, text_axis, type_of
from solvgraph.nodes import keyed
from solvgraph.nodes import operators as op


def with_group_keys(graph: Graph, problems: Problems) -> Graph:
    """The graph in which `sum_by` and `for_rows` name the keys of their groups, as parents."""

    def named(part: Expr) -> Expr:
        if not (isinstance(part, Call) and part.is_a(keyed.SUM_BY, keyed.FOR_ROWS)) or part.gives:
            return part
        x, group = part.args
        if not isinstance(group, Labels) or graph.axis(group.axis).kind != "groups":
            raise ModelError.of("not_a_group", function=part.function.name)
        keys = tuple(map(Ref, graph.axis(group.axis).keys))
        if part.is_a(keyed.SUM_BY):
            return Call(keyed.SUM_BY, (x, *keys), gives=(group.axis,))
        return Call(keyed.LOOKUP, (x, *keys), ((group.axis,), *[()] * len(keys)))

    nodes, checks = dict(graph.nodes), dict(graph.checks)
    for name, node in graph.nodes.items():
        with problems.at(node.place, name):
            if node.formula and "table" in node.kinds:
                nodes[name] = replace(node, formula=rewrite(node.formula, named))
            if node.otherwise and node.otherwise.formula:
                other = Otherwise(formula=rewrite(node.otherwise.formula, named))
                nodes[name] = replace(nodes[name], otherwise=other)
    for name, check in graph.checks.items():
        with problems.at(check.place, name):
            checks[name] = replace(check, formula=rewrite(check.formula, named))
    return replace(graph, nodes=nodes, checks=checks)


def as_value(graph: Graph, expr: Expr, among_text: bool = False) -> Expr:
    """An axis of rows or groups stands for its keys, and so does any axis that meets free text."""
    if isinstance(expr, Call) and expr.is_a(op.OTHER) and among_text:
        return replace(expr, args=(as_value(graph, expr.args[0], True), *expr.args[1:]))
    if not isinstance(expr, Labels):
        return expr
    axis = graph.axis(expr.axis)
    if len(axis.keys) > 1:
        raise ModelError.of("several_keys_as_value", axis=axis.name)
    return call(keyed.KEY_OF, expr) if axis.is_data or (among_text and not axis.numeric) else expr


def with_axes_as_values(graph: Graph, expr: Call, args: list[Expr]) -> list[Expr]:
    """The arguments of a call, with `as_value` applied to all but those that name an axis."""
    if expr.is_a(keyed.KEY_OF, keyed.LOOKUP, keyed.HAS_KEY) or not any(map(_is_axis, args)):
        return args
    meeting = range(len(args)) if expr.is_a(op.EQUAL, op.UNEQUAL, keyed.JOIN) else carried(expr)
    text = expr.is_a(keyed.JOIN) or any(is_free_text(graph, args[at]) for at in meeting)
    text = text or (expr.is_a(op.EQUAL, op.UNEQUAL) and differ_in_labels(graph, *args))
    takes_axis = expr.function.signature or expr.is_a(op.OTHER)
    count = len(expr.function.parameters) if takes_axis else len(args)
    return [
        as_value(graph, arg, text and at in meeting) if at < count else arg
        for at, arg in enumerate(args)
    ]


def differ_in_labels(graph: Graph, first: Expr, second: Expr) -> bool:
    """Whether both are axes of text on which one position may hold different labels."""
    axes = [graph.axis(name) for each in (first, second) if (name := text_axis(graph, each))]
    if len(axes) < 2 or axes[0].name == axes[1].name:
        return False
    if any(axis.labels_from or axis.is_data for axis in axes):
        return True
    own, other = ([*map(str, axis.labels)] for axis in axes)
    if {*own}.isdisjoint(other):
        remedy = suggest(other[0], own)
        raise ModelError.of("axis_lacks_label", axis=axes[0].name, word=other[0], remedy=remedy)
    return own != other


def searching(graph: Graph, expr: Call, args: list[Expr], found: list[Axes]) -> Call:
    """A call of `lookup` or `has_key` with its axis. `found` are the axes of the arguments."""
    first, *keys = args
    if expr.takes:
        axis = expr.takes[0][0]
    elif expr.is_a(keyed.HAS_KEY):
        if not isinstance(first, Labels):
            raise ModelError.of("not_a_table_name")
        axis = first.axis
    else:
        axis = _searched_axis(graph, found[0], keys)
    if expr.is_a(keyed.LOOKUP):
        first = as_value(graph, first)
    wanted = key_types(graph, axis)
    if keys[len(wanted) :] == [Labels(axis)]:
        keys.pop()
    if len(keys) != len(wanted):
        names = ", ".join(graph.axis(axis).keys) or axis
        raise ModelError.of("key_count", axis=axis, keys=names, found=len(keys))
    keys = [as_value(graph, key, among_text=True) for key in keys]
    return Call(expr.function, (first, *keys), ((axis,), *[()] * len(keys)))


def summing(expr: Call, args: list[Expr], found: list[Axes]) -> Call:
    """A call of `sum_by` with the axis of its rows, which is that of its keys."""
    rows = {axis for axes in found[1:] for axis in axes}
    if len(rows) != 1:
        raise ModelError.of("group_axes", axis=expr.gives[0])
    return replace(expr, args=tuple(args), takes=(tuple(rows),) * len(args))


def _searched_axis(graph: Graph, axes: Axes, keys: list[Expr]) -> str:
    """The one that is named last, or else the only one whose keys are of these types."""
    last = keys[-1]
    if (
        isinstance(last, Labels)
        and last.axis in axes
        and len(key_types(graph, last.axis)) < len(keys)
    ):
        return last.axis
    keyed_axes = [a for a in axes if graph.axis(a).keys] or list(axes)
    given = [type_of(graph, as_value(graph, key, among_text=True)) for key in keys]
    fitting = keyed_axes if len(keyed_axes) == 1 else []
    fitting = fitting or [a for a in keyed_axes if key_types(graph, a) == given]
    if len(fitting) != 1:
        raise ModelError.of("which_table")
    return fitting[0]


def _is_axis(expr: Expr) -> bool:
    return isinstance(expr, Labels) or (isinstance(expr, Call) and expr.is_a(op.OTHER))
