"""How fast a change flows along each edge towards a target, at points on a path of the inputs.

The rate of an edge is the parent's speed along the path, times the target's slope by the parent as
that one child reads it. By the chain rule the rates into a node add up to those out of it.
"""

from collections.abc import Collection, Sequence

import numpy as np

from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.tree import Ref, call
from solvgraph.graph_spec.values import Floats
from solvgraph.nodes.operators import ADD, MULTIPLY
from solvgraph.progress import checkpoint
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.compile.phases.transformations import (
    cotangent,
    forward_mode,
    reverse_mode,
    tangent,
)
from solvgraph.solver.compile.phases.vector_function import VectorFunction
from solvgraph.solver.compile.plan import HIDDEN
from solvgraph.solver.compile.program import make_program
from solvgraph.solver.derivatives.edge_effects import (
    Edge,
    edge_shift_name,
    edges_towards,
    with_edge_shifts,
)

MOST_ELEMENTS = 10_000_000
"""So many numbers of all nodes are held at once. A model with more at one point gets no rates."""


def elements_upstream(graph: Graph, target: str) -> int:
    return sum(int(np.prod(graph.shape(graph.nodes[n].axes))) for n in graph.upstream([target]))


def summed_rates(
    start: Case, end: Case, target: str, moved: Collection[str], points: Floats, weights: Floats
) -> dict[Edge, float]:
    """The weighted sum of each edge's rates, at these shares of the way between two cases."""
    graph = end.graph
    moving = graph.downstream(moved)
    edges = [edge for edge in edges_towards(graph, (target,)) if edge[0] in moving]
    if not edges:
        return {}
    parents = tuple(dict.fromkeys(parent for parent, _ in edges))
    plain = make_program(graph, parents, ())
    shifted = make_program(_with_speeds(graph, edges, parents), (target,), ())
    first, last = plain.pack(start), plain.pack(end)
    move = np.where(np.isnan(last - first), 0.0, last - first)
    speeds_at = VectorFunction(
        forward_mode(plain.lowered("once"), moved),
        (plain.leaves, plain.leaves.renamed(tangent)),
        plain.results.renamed(tangent),
    )
    speeds, shifts = plain.results.renamed(_speed), list(map(edge_shift_name, edges))
    names = {*plain.leaves.slices, *speeds.slices}
    others = shifted.leaves.only(name for name in shifted.leaves.slices if name not in names)
    rates_at = VectorFunction(
        reverse_mode(shifted.lowered("once"), shifts, (target,)),
        (others, plain.leaves, speeds, shifted.results.renamed(cotangent)),
        Packing.of_shapes(dict.fromkeys(map(cotangent, shifts), ())),
    )
    fixed = shifted.pack(end.on(shifted.graph))[shifted.leaves.positions(others.slices)]
    size = min(MOST_ELEMENTS // elements_upstream(graph, target), len(points))
    size, total = shifted.cases_at_once(max(size, 1)), np.zeros(len(edges))
    for at in range(0, len(points), size):
        checkpoint()
        leaves = first + points[at : at + size, None] * move
        found = speeds_at.many(leaves, move, at_once=size)
        # A node in a branch that is not taken may have no value, and passes nothing on.
        found = np.where(np.isfinite(found), found, 0.0)
        rates = rates_at.many(fixed, leaves, found, np.ones(1), at_once=size)
        total += weights[at : at + size] @ rates
    return dict(zip(edges, total.tolist(), strict=True))


def _speed(name: str) -> str:
    return f"{name}{HIDDEN}speed"


def _with_speeds(graph: Graph, edges: Sequence[Edge], parents: Sequence[str]) -> Graph:
    """Each edge's shift moves the parent in the direction in which the path moves it."""
    shifted = with_edge_shifts(
        graph, edges, lambda ref, x: call(ADD, ref, call(MULTIPLY, Ref(_speed(ref.name)), x))
    )
    nodes = map(graph.nodes.__getitem__, parents)
    return shifted.with_nodes(
        Node(_speed(n.name), n.place, axes=n.axes, default=0.0) for n in nodes
    )
