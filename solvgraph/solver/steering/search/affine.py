"""Telling from the formulas which nodes are affine: a constant plus multiples of some inputs."""

from functools import lru_cache

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tree import Call, Expr, Ref, references
from solvgraph.nodes import keyed, reduction
from solvgraph.nodes import operators as op
from solvgraph.solver.compile.rewrites.draft import Draft

_LINEAR = (reduction.SUM, reduction.MEAN, reduction.FIRST, reduction.LAST)


@lru_cache(maxsize=64)
def affine_nodes(graph: Graph, names: tuple[str, ...], varied: tuple[str, ...]) -> tuple[str, ...]:
    """Those of the nodes that move with the varied inputs, and are sure to be affine in them."""
    draft, moving, affine = Draft.of(graph, names), graph.downstream(varied), set(varied)

    def is_affine(expr: Expr) -> bool:
        if not isinstance(expr, Call):
            return not isinstance(expr, Ref) or expr.name in affine or expr.name not in moving
        moved = {at for at, arg in enumerate(expr.args) if not moving.isdisjoint(references(arg))}
        is_linear = not moved or _is_linear(expr, moved)
        return is_linear and all(is_affine(expr.args[at]) for at in moved)

    for members in draft.components():
        node = draft.nodes[members[0]]
        if node.name in moving and not draft.is_block(members) and is_affine(node.formulas[0]):
            affine.add(node.name)
    return tuple(name for name in names if name in affine)


def _is_linear(each: Call, moved: set[int]) -> bool:
    """Whether a call is affine in the arguments at these positions, while the others stay."""
    if each.is_a(op.ADD, op.SUBTRACT, op.NEGATE, op.LIST, op.OTHER, *op.LAGS):
        return True
    if each.is_a(op.MULTIPLY):
        return len(moved) == 1
    if each.is_a(op.IF):
        return 0 not in moved
    picks = each.is_a(op.DIVIDE, op.AT, keyed.LOOKUP, keyed.SUM_BY)
    return moved == {0} and (picks or each.function.reduction in _LINEAR)
