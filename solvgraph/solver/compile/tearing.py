"""The structure of a cycle: where it is cut open, and along which axes it falls apart."""

import math
from collections.abc import Collection, Iterator

import networkx as nx

from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.order import is_root
from solvgraph.graph_spec.tree import Axes, Call, Expr, calls, references, second_axis
from solvgraph.nodes.operators import DIVIDE, MULTIPLY, OTHER, POWER, SUBTRACT
from solvgraph.solver.outcome import MOST_NAMED

CANDIDATES = 24
"""How many of the best-connected nodes are tried for each tear."""

_Use = tuple[str, int]
"""A function, and the position of its argument."""


def choose_tears(graph: Graph, members: Collection[str]) -> tuple[str, ...]:
    """Nodes without which the members hold no cycle. Greedy, as the fewest are NP-hard to find.

    The tears decide where the search begins, so the order of the members has no say. Among equals
    a node is preferred that is only added or subtracted: zero is a natural first guess for it.
    Names decide only between nodes that play the same part.
    """
    edges = nx.DiGraph()
    edges.add_edges_from((p, n) for n in members for p in graph.nodes[n].parents if p in members)
    used: dict[str, set[_Use]] = {name: set() for name in members}
    uses: dict[str, set[_Use]] = {name: set() for name in members}
    for name in members:
        for parent, use in _uses(graph.nodes[name].formulas[0], members):
            used[parent].add(use)
            uses[name].add(use)

    def part(name: str) -> tuple[int, list[_Use], list[_Use], str]:
        bent = sum(function != SUBTRACT.name for function, _ in used[name])
        return bent, sorted(used[name]), sorted(uses[name]), name

    rank = {name: index for index, name in enumerate(sorted(members, key=part))}

    def promise(name: str) -> tuple[bool, bool, int, int]:
        node = graph.nodes[name]
        links = edges.in_degree(name) * edges.out_degree(name)
        return node.start is None, _is_switch(node), -links, rank[name]

    def cost(name: str) -> tuple[bool, bool, int, int]:
        rest = edges.copy()
        rest.remove_node(name)
        size = math.prod(graph.shape(graph.nodes[name].axes))
        return *promise(name)[:2], len(_on_cycles(rest)), size

    tears = []
    while remaining := _on_cycles(edges):
        edges.remove_nodes_from([name for name in edges if name not in remaining])
        started = [name for name in remaining if graph.nodes[name].start is not None]
        forced = [] if started else [name for name, _ in nx.selfloop_edges(edges)]
        chosen = forced or [min(sorted(remaining, key=promise)[:CANDIDATES], key=cost)]
        edges.remove_nodes_from(chosen)
        tears += chosen
    return tuple(sorted(tears, key=rank.__getitem__))


def separate_axes(graph: Graph, members: Collection[str]) -> Axes:
    """Along these, each element has a cycle of its own: many small systems and not a large one."""
    nodes = [graph.nodes[name] for name in sorted(members)]
    coupled: set[str] = set()
    for node in nodes:
        for call in calls(node.formulas[0]):
            for arg, taken in zip(call.args, call.takes, strict=False):
                if _depends(arg, members):
                    coupled.update(taken, call.gives)
            if call.is_a(OTHER) and _depends(call, members):
                coupled.update(node.axes, map(second_axis, node.axes))
    return tuple(a for a in nodes[0].axes if a not in coupled and all(a in n.axes for n in nodes))


def is_linear(graph: Graph, members: Collection[str]) -> bool:
    """Whether the formulas show that the cycle has at most one solution, unless it is singular."""

    def keeps_linear(call: Call) -> bool:
        moving = [_depends(arg, members) for arg in call.args]
        if call.is_a(MULTIPLY, DIVIDE):
            return not (moving[1] and (moving[0] or call.is_a(DIVIDE)))
        function = call.function
        adds = function.selects and not (function.switch or function.is_condition)
        # A condition, as of `if`, is the argument that is always needed beside optional ones.
        decides = function.optional and any(
            m for i, m in enumerate(moving) if i not in function.optional
        )
        return not any(moving) or (adds and not decides)

    return all(keeps_linear(each) for n in members for each in calls(graph.nodes[n].formulas[0]))


def named_members(graph: Graph, members: Collection[str]) -> tuple[str, ...]:
    """The few nodes of a cycle or a root that name its solutions. They share their axes."""
    nodes = [graph.nodes[name] for name in members]
    if root := next(filter(is_root, nodes), None):
        return (root.name,)
    axes = min((node.axes for node in nodes), key=len, default=())
    return tuple(node.name for node in nodes if node.axes == axes)[:MOST_NAMED]


def _uses(expr: Expr, members: Collection[str]) -> Iterator[tuple[str, _Use]]:
    """The functions through which each member enters a formula.

    Derivatives add shifts to formulas and rewrite their kinks, and must get the same tears. So
    sums, constant factors and functions with a switch do not count, nor do the solver's own
    functions, which name no parameters.
    """
    for call in calls(expr):
        function = call.function
        if call.is_a(MULTIPLY):
            counts = all(_depends(arg, members) for arg in call.args)
        else:
            smooth = not (function.switch or function.expansion or function.selects)
            counts = call.is_a(SUBTRACT, POWER) or (smooth and bool(function.parameters))
        for position, arg in enumerate(call.args if counts else ()):
            use = (function.name, 0 if call.is_a(MULTIPLY) else position)
            yield from ((name, use) for name in references(arg) if name in members)


def _depends(expr: Expr, members: Collection[str]) -> bool:
    return any(name in members for name in references(expr))


def _on_cycles(edges: "nx.DiGraph[str]") -> set[str]:
    groups = (group for group in nx.strongly_connected_components(edges) if len(group) > 1)
    return {name for group in groups for name in group} | set(nx.nodes_with_selfloops(edges))


def _is_switch(node: Node) -> bool:
    return isinstance(node.formula, Call) and node.formula.function.jumps
