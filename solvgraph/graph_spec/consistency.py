"""Checks that formulas make sense: units agree, and text meets only choices and labels."""

from collections.abc import Mapping

from solvgraph.errors import ModelError, Problems, suggest
from solvgraph.graph_spec.graph import Choice, Graph, label_text
from solvgraph.graph_spec.order import components
from solvgraph.graph_spec.tree import Call, Expr, Labels, Number, Ref, Text
from solvgraph.language.messages import Message
from solvgraph.nodes import operators as op
from solvgraph.nodes import units
from solvgraph.nodes.operators import AT, OTHER


def check_units(graph: Graph, problems: Problems) -> None:
    known = {name: n.unit.dimension if n.unit else None for name, n in graph.nodes.items()}
    for members in components({name: node.parents for name, node in graph.nodes.items()}):
        # In a cycle, the second pass sees the units that the first one inferred.
        for name in members * min(len(members), 2):
            node = graph.nodes[name]
            if node.formula is None:
                continue
            with problems.at(node.place, name):
                found = _dimension(node.formula, known)
                if found is None or found.literal:
                    continue
                if node.unit and found.powers != node.unit.dimension.powers:
                    raise ModelError.of("declared_unit", unit=node.unit.text, found=found)
                known[name] = found
    for check in graph.checks.values():
        with problems.at(check.place, check.name):
            _dimension(check.formula, known)


def _dimension(expr: Expr, known: Mapping[str, units.Known]) -> units.Known:
    if isinstance(expr, Number):
        return units.Dimension(literal=True, constant=expr.value)
    if isinstance(expr, Ref):
        return known[expr.name]
    if isinstance(expr, Call):
        return expr.function.unit([_dimension(arg, known) for arg in expr.args])
    return units.PURE


def check_text(graph: Graph, problems: Problems) -> None:
    for node in graph.nodes.values():
        for formula in node.formulas:
            with problems.at(node.place, node.name):
                _check(graph, formula, node.choices)
    for check in graph.checks.values():
        with problems.at(check.place, check.name):
            _check(graph, check.formula, ())


def _check(graph: Graph, expr: Expr, expected: tuple[Choice, ...]) -> None:
    """`expected` holds the choices that the formula may give; without any it must be a number."""
    if isinstance(expr, Text | Number) and expected and expr.value not in expected:
        word, known = label_text(expr.value), [label_text(each) for each in expected]
        remedy = Message("remedies.unquote") if word in known else suggest(word, known)
        raise ModelError.of("formula_choice", word=word, remedy=remedy)
    worded = isinstance(expr, Text) or any(isinstance(c, str) for c in _choices(graph, expr))
    if worded and not expected:
        raise ModelError.of("text_for_number")
    if not isinstance(expr, Call):
        return
    if expr.is_a(op.EQUAL, op.UNEQUAL):
        if any(text_axis(graph, arg) for arg in expr.args):
            return
        choices = tuple(choice for arg in expr.args for choice in _choices(graph, arg))
        for arg in expr.args:
            _check(graph, arg, choices)
    elif expr.is_a(op.IF):
        for arg, allowed in zip(expr.args, ((), expected, expected), strict=True):
            _check(graph, arg, allowed)
    elif expr.is_a(AT) and not graph.axis(expr.takes[0][0]).numeric:
        _check(graph, expr.args[0], ())
    else:
        for arg in expr.args:
            _check(graph, arg, ())


def text_axis(graph: Graph, expr: Expr) -> str | None:
    """The axis that a formula stands for, if it has text labels."""
    if isinstance(expr, Call) and expr.is_a(OTHER):
        return text_axis(graph, expr.args[0])
    return expr.axis if isinstance(expr, Labels) and not graph.axis(expr.axis).numeric else None


def _choices(graph: Graph, expr: Expr) -> tuple[Choice, ...]:
    return graph.nodes[expr.name].choices if isinstance(expr, Ref) else ()
