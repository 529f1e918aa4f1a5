"""Choosing the few nodes at which a cycle is cut open."""

import math
from collections.abc import Collection

import networkx as nx

from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.tree import Call

CANDIDATES = 24
"""How many of the best-connected nodes are tried for each tear."""


def choose_tears(graph: Graph, members: Collection[str]) -> tuple[str, ...]:
    """Nodes without which the members hold no cycle. Greedy, as the fewest are NP-hard to find."""
    edges = nx.DiGraph()
    edges.add_edges_from((p, n) for n in members for p in graph.nodes[n].parents if p in members)
    position = {name: index for index, name in enumerate(members)}

    def promise(name: str) -> tuple[bool, bool, int, int]:
        node = graph.nodes[name]
        links = edges.in_degree(name) * edges.out_degree(name)
        return node.start is None, _is_switch(node), -links, position[name]

    def cost(name: str) -> tuple[bool, bool, int, int]:
        rest = edges.copy()
        rest.remove_node(name)
        size = math.prod(graph.shape(graph.nodes[name].axes))
        return *promise(name)[:2], len(_on_cycles(rest)), size

    tears = []
    while remaining := _on_cycles(edges):
        edges.remove_nodes_from([name for name in edges if name not in remaining])
        forced = [name for name, _ in nx.selfloop_edges(edges)]
        chosen = forced or [min(sorted(remaining, key=promise)[:CANDIDATES], key=cost)]
        edges.remove_nodes_from(chosen)
        tears += chosen
    return tuple(sorted(tears, key=position.__getitem__))


def _on_cycles(edges: "nx.DiGraph[str]") -> set[str]:
    groups = (group for group in nx.strongly_connected_components(edges) if len(group) > 1)
    return {name for group in groups for name in group} | set(nx.nodes_with_selfloops(edges))


def _is_switch(node: Node) -> bool:
    return isinstance(node.formula, Call) and node.formula.function.jumps
