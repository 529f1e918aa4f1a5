"""Which figures have an unbiased pathwise derivative.

The derivative along each path averages to the derivative of the mean as long as every path moves
continuously. Where an input moves a random quantity across a jump, the paths that cross it change
the mean as well, and no path's own derivative shows that.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import networkx as nx

from solvgraph.graph_spec.graph import Node, reachable
from solvgraph.graph_spec.tree import Call, Expr, calls, references
from solvgraph.nodes import operators as op
from solvgraph.solver.simulation.stages import Simulation


@dataclass(frozen=True)
class Reach:
    """What one leaf of a simulation's graph acts on."""

    moved: set[str]
    switched: set[str]
    """Those of `moved` that lie downstream of a random switch or a quantile."""


def reach_of(simulation: Simulation, leaf: str) -> Reach:
    edges = _edges(simulation)
    moved = reachable(edges.successors, [leaf])
    # A correlation moves the draws of its whole copula, but the distribution only of figures that
    # depend on both of the nodes that it joins.
    stirred = set(moved)
    for copula in simulation.copulas:
        for link in copula.links:
            if link.formula.name in moved:
                moved |= reachable(edges.successors, [link.node]) & reachable(
                    edges.successors, [link.partner]
                )
                stirred |= reachable(edges.successors, copula.members)
    nodes = simulation.graph.nodes
    switches = [name for name in stirred if _switches(simulation, nodes[name], stirred)]
    # A sample quantile follows one path, whose derivative is one draw and not an average.
    switches += [each.name for each in simulation.statistics if each.level and each.name in stirred]
    return Reach(moved, moved & reachable(edges.successors, switches))


@lru_cache(maxsize=16)
def _edges(simulation: Simulation) -> "nx.DiGraph[str]":
    """The graph's edges, and those to each statistic from its arguments."""
    edges = simulation.graph.edges.copy()
    edges.add_edges_from((arg, s.name) for s in simulation.statistics for arg in s.arguments)
    return edges


def _switches(simulation: Simulation, node: Node, moved: set[str]) -> bool:
    if node.formula is None:
        return False
    for each in calls(node.formula):
        if each.function.is_discrete:
            return True
        named = {name for arg in _deciding(each) for name in references(arg)}
        if named & moved and named & simulation.varying:
            return True
    return False


def _deciding(call: Call) -> Iterator[Expr]:
    """The arguments in which a call may jump."""
    if call.function.tests:
        yield from (call.args[at] for at in call.function.tests)
    # Nothing is known of a registered function, and the gradient of a kink is a jump.
    elif call.function.jumps or call.function.kind == "registered" or call.is_a(op.GRADIENT):
        yield from call.args
