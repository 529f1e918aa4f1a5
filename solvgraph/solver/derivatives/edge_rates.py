"""How fast a change flows along each edge towards a target, at points on a path of the inputs.

The rate of an edge is the parent's speed along the path, times the target's slope by the parent as
that one child reads it. By the chain rule the rates into a node add up to those out of it.
"""

from collections.abc import Collection, Sequence

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array

from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.tree import Ref, call
from solvgraph.graph_spec.values import Floats
from solvgraph.nodes.operators import MULTIPLY
from solvgraph.solver.compile.backend.interpreter import interpreted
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
    first, move = plain.pack(start), plain.pack(end) - plain.pack(start)
    others = shifted.leaves.split(jnp.asarray(shifted.pack(end.on(shifted.graph))))

    def rates(t: Array) -> Array:
        def values(t: Array) -> dict[str, Array]:
            return plain.trace(plain.leaves.split(t * move + first), "forward")[0].values

        def result(shifts: list[Array]) -> Array:
            named = dict(zip(map(edge_shift_name, edges), shifts, strict=True))
            return shifted.trace(leaves | named, "any")[0].values[target]

        speeds = jax.jvp(values, (t,), (jnp.ones_like(t),))[1]
        leaves = others | plain.leaves.split(t * move + first)
        # A node in a branch that is not taken may have no value, and passes nothing on.
        leaves |= {_speed(n): jnp.where(jnp.isfinite(x), x, 0.0) for n, x in speeds.items()}
        return jnp.stack(jax.grad(result)([jnp.zeros(())] * len(edges)))

    size = max(min(MOST_ELEMENTS // elements_upstream(graph, target), len(points)), 1)
    run, total = interpreted(jax.vmap(rates), points[:size]), np.zeros(len(edges))
    for at in range(0, len(points), size):
        share = weights[at : at + size]
        total += share @ run(np.resize(points[at : at + size], size))[: len(share)]
    return dict(zip(edges, total.tolist(), strict=True))


def _speed(name: str) -> str:
    return f"{name}{HIDDEN}speed"


def _with_speeds(graph: Graph, edges: Sequence[Edge], parents: Sequence[str]) -> Graph:
    """Each edge's shift moves the parent in the direction in which the path moves it."""
    shifted = with_edge_shifts(
        graph, edges, lambda ref, x: call(MULTIPLY, Ref(_speed(ref.name)), x)
    )
    nodes = map(graph.nodes.__getitem__, parents)
    return shifted.with_nodes(
        Node(_speed(n.name), n.place, axes=n.axes, default=0.0) for n in nodes
    )
