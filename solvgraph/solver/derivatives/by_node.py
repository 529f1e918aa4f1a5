"""Making a computed node movable, by adding to it a hidden input that is zero."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.order import is_root
from solvgraph.graph_spec.tree import Call, Ref, call
from solvgraph.graph_spec.values import Floats
from solvgraph.nodes.operators import ADD
from solvgraph.solver.compile.plan import HIDDEN

SINGULAR = 1e-12
"""A node that moves by less for a shift of one is held in place by its cycle."""


def shift_name(name: str) -> str:
    return f"{name}{HIDDEN}shift"


@lru_cache(maxsize=64)
def with_shifts(graph: Graph, names: tuple[str, ...]) -> Graph:
    """A graph in which each of these computed nodes moves with the input `shift_name(node)`."""
    changed = []
    for node in map(graph.nodes.__getitem__, names):
        assert node.formula is not None
        shift = Node(shift_name(node.name), node.place, axes=node.axes, default=0.0)
        if isinstance(node.formula, Call) and is_root(node):
            equation, lower, *rest = node.formula.args
            moved = (call(ADD, part, Ref(shift.name)) for part in (equation, lower))
            changed.append(replace(node, formula=replace(node.formula, args=(*moved, *rest))))
        elif node.is_random:
            unshifted = replace(node, name=f"{node.name}{HIDDEN}unshifted")
            formula = call(ADD, Ref(unshifted.name), Ref(shift.name))
            changed += [unshifted, replace(node, formula=formula, correlations=())]
        else:
            changed.append(replace(node, formula=call(ADD, node.formula, Ref(shift.name))))
        changed.append(shift)
    return graph.with_nodes(changed) if changed else graph


def shifts_per_move(own: Floats) -> Floats:
    """For a node on a cycle: the shifts that move one of its elements by one, as columns.

    `own` is the node's derivative by its shift. Where the cycle does not let it move, all is NaN.
    """
    regular = np.isfinite(own).all() and all(np.linalg.svd(own, compute_uv=False) > SINGULAR)
    return np.linalg.inv(own).astype(float) if regular else np.full_like(own, np.nan)
