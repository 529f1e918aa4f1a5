"""Checks that formulas make sense: units agree, and text is never calculated with."""

from collections.abc import Mapping

from solvgraph.errors import ModelError, Problems, suggest
from solvgraph.graph_spec.graph import Choice, Graph, label_text
from solvgraph.graph_spec.order import components
from solvgraph.graph_spec.tree import Call, Expr, Number, Ref, Text
from solvgraph.graph_spec.value_types import carried, is_free_text, key_types, text_axis, type_of
from solvgraph.language.messages import Message
from solvgraph.nodes import keyed, units
from solvgraph.nodes import operators as op
from solvgraph.nodes.operators import AT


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
                _check(graph, formula, node.choices, node.type == "text")
    for check in graph.checks.values():
        with problems.at(check.place, check.name):
            _check(graph, check.formula, ())


def _check(graph: Graph, expr: Expr, expected: tuple[Choice, ...], text: bool = False) -> None:
    """The formula must give one of the `expected` choices, or any `text`, or else a number."""
    if isinstance(expr, Text | Number) and expected and expr.value not in expected:
        word, known = label_text(expr.value), [label_text(each) for each in expected]
        remedy = Message("remedies.unquote") if word in known else suggest(word, known)
        raise ModelError.of("formula_choice", word=word, remedy=remedy)
    worded = isinstance(expr, Text) or any(isinstance(c, str) for c in _choices(graph, expr))
    picks = isinstance(expr, Call) and bool(carried(expr))
    worded = worded or (not picks and type_of(graph, expr) == "text")
    if worded and not (expected or text):
        raise ModelError.of("text_for_number")
    if text and not (worded or picks):
        raise ModelError.of("number_for_text")
    if not isinstance(expr, Call):
        return
    if expr.is_a(op.EQUAL, op.UNEQUAL):
        if any(text_axis(graph, arg) for arg in expr.args):
            return
        choices = tuple(choice for arg in expr.args for choice in _choices(graph, arg))
        free = any(is_free_text(graph, arg) for arg in expr.args)
        for arg in expr.args:
            _check(graph, arg, choices, free)
        return
    if expr.is_a(keyed.GIVEN) and not isinstance(expr.args[0], Ref):
        raise ModelError.of("given_of_formula")
    searches = expr.is_a(keyed.LOOKUP, keyed.HAS_KEY)
    keys = key_types(graph, expr.takes[0][0]) if searches else []
    for at, arg in enumerate(expr.args):
        if at in carried(expr):
            _check(graph, arg, expected if expr.is_a(op.IF) else (), text)
        elif searches and at:
            _check(graph, arg, (), keys[at - 1] == "text")
        elif not _takes_anything(graph, expr, at):
            _check(graph, arg, (), expr.is_a(keyed.JOIN))


def _takes_anything(graph: Graph, call: Call, at: int) -> bool:
    """Whether an argument is an axis, a label or a key of a group."""
    if call.is_a(AT):
        return not graph.axis(call.takes[0][0]).numeric
    return call.is_a(keyed.GIVEN, keyed.KEY_OF, keyed.HAS_KEY) or (
        call.is_a(keyed.SUM_BY) and at > 0
    )


def _choices(graph: Graph, expr: Expr) -> tuple[Choice, ...]:
    return graph.nodes[expr.name].choices if isinstance(expr, Ref) else ()
