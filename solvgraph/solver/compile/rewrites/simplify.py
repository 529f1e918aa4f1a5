"""The rewrites that come before any grouping into passes.

Each does the same operations on the same numbers, only elsewhere or less often. None may use a law
of algebra: multiplied out, a sum whose terms cancel loses its digits.
"""

from dataclasses import replace

from solvgraph.graph_spec.tree import Call, Expr, Number, call, rewrite
from solvgraph.nodes.arrays import SUM
from solvgraph.nodes.operators import DIVIDE
from solvgraph.solver.compile.rewrites.draft import Draft
from solvgraph.solver.compile.rewrites.table_first import look_up_last
from solvgraph.solver.ways import takes


def simplify(draft: Draft) -> None:
    for name in draft.computed():
        draft.define(name, rewrite(draft.nodes[name].formulas[0], _mean_as_sums))
    if takes("rewrites", draft.is_large()):
        _drop_idle_axes(draft)
        look_up_last(draft)


def _drop_idle_axes(draft: Draft) -> None:
    """A node that is the same all along an axis is computed once, as is what follows from it."""
    # The slope by a node has that node's axes, and a result has those that were asked for.
    free = draft.transparent().difference(draft.outputs)
    for name in (members[0] for members in draft.components() if members[0] in free):
        node = draft.nodes[name]
        used = draft.axes(node.formulas[0])
        if takes("idle axes", len(used) < len(node.axes)):
            draft.nodes[name] = replace(node, axes=tuple(a for a in node.axes if a in used))


def _mean_as_sums(part: Expr) -> Expr:
    if isinstance(part, Call) and part.function.reduction and part.function.reduction.averaged:
        total = replace(part, function=SUM)
        return call(DIVIDE, total, replace(total, args=(Number(1.0),)))
    return part
