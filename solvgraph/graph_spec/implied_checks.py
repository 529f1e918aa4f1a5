"""The checks that a model does not write itself: ranges, and what a distribution asks."""

from solvgraph.graph_spec.formula import instantiate, parse_formula
from solvgraph.graph_spec.graph import Axis, Check, Graph, Node
from solvgraph.graph_spec.shapes import shaped
from solvgraph.graph_spec.tree import Call, Labels, Number, Ref, call, calls, rewrite
from solvgraph.graph_spec.values import range_text
from solvgraph.language.messages import Message
from solvgraph.nodes import operators as op

_FITS = "close(start, first(axis), 1) and close(max(start, end), last(axis), 1)"


def range_check(node: Node) -> list[Check]:
    """The range of an input whose value comes from a formula, as a check."""
    ends = ((op.AT_LEAST, node.minimum), (op.AT_MOST, node.maximum))
    tests = [call(test, Ref(node.name), Number(end)) for test, end in ends if end is not None]
    if not tests:
        return []
    formula = tests[0] if len(tests) == 1 else call(op.AND, *tests)
    message = Message("phrases.must_be", node.name, range_text(node))
    return [Check(f"{node.name}.in_range", node.place, formula, message, (node.name,))]


def length_check(graph: Graph, axis: Axis) -> Check:
    """A measured axis still fits, where a batch or a search has moved what it was measured on."""
    assert axis.span is not None
    first, last = axis.span
    given = {"start": first, "end": last, "axis": Labels(axis.name)}
    formula = rewrite(parse_formula(_FITS), lambda e: given[e.name] if isinstance(e, Ref) else e)
    guards = tuple(
        name
        for name, node in graph.nodes.items()
        if axis.name in node.axes
        or any((axis.name,) in each.takes for f in node.formulas for each in calls(f))
    )
    message = Message("phrases.axis_moved", axis.name)
    return Check(f"{axis.name}.length", axis.place, shaped(graph, formula)[0], message, guards)


def parameter_checks(node: Node) -> list[Check]:
    """What a random node's distribution asks of its parameters."""
    assert isinstance(node.formula, Call)
    function, args = node.formula.function, node.formula.args
    return [
        Check(
            f"{node.name}.parameter_{number}",
            node.place,
            instantiate(condition, function, args),
            Message("phrases.needs", function.name, condition),
            (node.name,),
            bad_input=True,
        )
        for number, condition in enumerate(function.requires, 1)
    ]
