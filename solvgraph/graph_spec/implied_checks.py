"""The checks that a model does not write itself: ranges, and what a distribution asks."""

from solvgraph.graph_spec.formula import instantiate
from solvgraph.graph_spec.graph import Check, Node
from solvgraph.graph_spec.tree import Call, Number, Ref, call
from solvgraph.graph_spec.values import range_text
from solvgraph.language.messages import Message
from solvgraph.nodes import operators as op


def range_check(node: Node) -> list[Check]:
    """The range of an input whose value comes from a formula, as a check."""
    ends = ((op.AT_LEAST, node.minimum), (op.AT_MOST, node.maximum))
    tests = [call(test, Ref(node.name), Number(end)) for test, end in ends if end is not None]
    if not tests:
        return []
    formula = tests[0] if len(tests) == 1 else call(op.AND, *tests)
    message = Message("phrases.must_be", node.name, range_text(node))
    return [Check(f"{node.name}.in_range", node.place, formula, message, (node.name,))]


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
