"""Strongly connected components, and what a cycle or a recursion may contain."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping

import networkx as nx

from solvgraph.errors import Problems
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.tree import Call, Expr, Ref, calls, references
from solvgraph.language.messages import listed
from solvgraph.nodes.operators import GRADIENT, LAGS, NEXT, ROOT


def components(parents: Mapping[str, Iterable[str]]) -> list[tuple[str, ...]]:
    """The keys in groups that depend on each other; parents first, else in the order given."""
    position = {name: index for index, name in enumerate(parents)}
    edges = nx.DiGraph()
    edges.add_nodes_from(parents)
    edges.add_edges_from((p, name) for name in parents for p in parents[name] if p in position)
    condensed = nx.condensation(edges)
    members = {
        index: tuple(sorted(group, key=position.__getitem__))
        for index, group in condensed.nodes(data="members")
    }
    order = nx.lexicographical_topological_sort(condensed, key=lambda i: position[members[i][0]])
    return [members[index] for index in order]


def is_root(node: Node) -> bool:
    return isinstance(node.formula, Call) and node.formula.is_a(ROOT)


def lags(graph: Graph, members: Collection[str]) -> list[Call]:
    """The calls of `previous` or `next` by which these nodes refer to each other."""
    return [each for _, each in _calls_on(graph, members) if each.is_a(*LAGS)]


def runs_backward(graph: Graph, members: Collection[str]) -> bool:
    """Whether these nodes form a recursion that starts in the last period."""
    return any(lag.is_a(NEXT) for lag in lags(graph, members))


def outer_root(graph: Graph, members: Collection[str]) -> str | None:
    """A root to solve around the rest of a component, including any recursion in it."""
    time = {lag.gives[0] for lag in lags(graph, members)}
    roots = (n for n in members if is_root(graph.nodes[n]) and not time & {*graph.nodes[n].axes})
    return next(roots, None)


def present_references(expr: Expr) -> Iterator[str]:
    """What a formula needs of the same period."""
    if isinstance(expr, Ref):
        yield expr.name
    elif isinstance(expr, Call) and not expr.is_a(*LAGS):
        for arg in expr.args:
            yield from present_references(arg)


def cycle_members(graph: Graph) -> frozenset[str]:
    """The nodes on a cycle or root, whose value comes back to them within the same period."""
    parents = {
        name: tuple(present_references(node.formula)) if node.formula else ()
        for name, node in graph.nodes.items()
    }
    return frozenset(
        name
        for members in components(parents)
        for name in members
        if len(members) > 1 or name in parents[name] or is_root(graph.nodes[name])
    )


def check_structure(graph: Graph, names: Iterable[str], problems: Problems) -> None:
    for members in components({name: graph.nodes[name].parents for name in names}):
        if len(members) > 1 or members[0] in graph.nodes[members[0]].parents:
            _check_component(graph, dict.fromkeys(members), problems)


def _check_component(graph: Graph, members: Collection[str], problems: Problems) -> None:
    def refuse(wrong: Callable[[Call], bool], code: str, **arguments: object) -> None:
        for node, each in _calls_on(graph, members):
            if wrong(each):
                problems.add(code, node.place, node.name, function=each.function.name, **arguments)

    def depends(expr: Expr) -> bool:
        return any(name in members for name in references(expr))

    def couples(each: Call, axes: Collection[str]) -> bool:
        taken = zip(each.args, each.takes, strict=False)
        return any(axis in axes for arg, along in taken if depends(arg) for axis in along)

    refuse(
        lambda each: each.function.kind == "statistic" or each.is_a(GRADIENT), "depends_on_itself"
    )
    for name in members:
        node = graph.nodes[name]
        bounds = node.formula.args[1:] if isinstance(node.formula, Call) and is_root(node) else ()
        if any(map(depends, (*bounds, *filter(None, [node.start])))):
            problems.add("start_on_cycle", node.place, name)
    if root := outer_root(graph, members):
        refuse(lambda each: couples(each, graph.nodes[root].axes), "couples_root", root=root)
        check_structure(graph, (name for name in members if name != root), problems)
    elif found := lags(graph, members):
        time = found[0].gives
        refuse(
            lambda each: each.is_a(*LAGS) and not each.is_a(found[0].function),
            "both_directions",
            members=listed(members),
        )
        refuse(
            lambda each: (
                each.gives != time or depends(each.args[1])
                if each.is_a(*LAGS)
                else couples(each, time) or time[0] in each.gives
            ),
            "looks_back" if found[0].is_a(NEXT) else "looks_ahead",
        )


def _calls_on(graph: Graph, members: Collection[str]) -> Iterator[tuple[Node, Call]]:
    """The calls, other than element-wise ones, whose arguments depend on these nodes."""
    for name in members:
        node = graph.nodes[name]
        for each in calls(node.formula) if node.formula else ():
            special = each.takes or each.function.kind == "statistic" or each.is_a(GRADIENT)
            if special and any(ref in members for ref in references(each)):
                yield node, each
