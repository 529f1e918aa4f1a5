"""A formula for the size of the terms in a cycle, which bounds its rounding error."""

from collections.abc import Collection
from functools import reduce

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tree import Call, Expr, Number, Ref, call, references
from solvgraph.nodes.operators import ADD, DIVIDE, MULTIPLY
from solvgraph.nodes.scalar import ABS


def fixed_terms(graph: Graph, tear: str, members: Collection[str]) -> Expr:
    """What is added or subtracted on the way to a tear and does not move with the cycle.

    Each term is taken with the factors that lie between it and the tear, so that the sum has the
    tear's unit. Only the first way to each member is followed.
    """
    seen = {tear}

    def moves(expr: Expr) -> bool:
        return any(name in members for name in references(expr))

    def size(expr: Expr) -> Expr | None:
        if not moves(expr):
            return call(ABS, expr)
        if isinstance(expr, Ref) and expr.name not in seen:
            seen.add(expr.name)
            return size(graph.nodes[expr.name].formulas[0])
        if not isinstance(expr, Call) or expr.takes or expr.function.is_condition:
            return None
        if expr.is_a(MULTIPLY, DIVIDE):
            swapped = expr.is_a(MULTIPLY) and moves(expr.args[1])
            moving, factor = reversed(expr.args) if swapped else expr.args
            found = None if moves(factor) else size(moving)
            return found and call(expr.function, found, call(ABS, factor))
        if not expr.function.selects or expr.function.optional:
            return None
        # A bound, as of `min`, may be of any size without adding to the rounding.
        terms = filter(moves, expr.args) if expr.function.switch else expr.args
        sizes = [each for each in map(size, terms) if each]
        return reduce(lambda a, b: call(ADD, a, b), sizes) if sizes else None

    return size(graph.nodes[tear].formulas[0]) or Number(0.0)
