"""Strongly connected components, and what a cycle or a recursion may contain."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

import networkx as nx

from solvgraph.errors import Problems
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.tree import Call, Expr, Labels, Number, Ref, calls, references, rewrite
from solvgraph.language.messages import listed
from solvgraph.nodes.operators import AT, GRADIENT, LAGS, NEXT, ROOT, SUBTRACT


def components(parents: Mapping[str, Iterable[str]]) -> list[tuple[str, ...]]:
    """The keys in groups that depend on each other; parents first, else in the order given."""
    return list(_components(tuple((name, tuple(own)) for name, own in parents.items())))


@lru_cache(maxsize=64)
def _components(pairs: tuple[tuple[str, tuple[str, ...]], ...]) -> list[tuple[str, ...]]:
    """Rewriting and planning ask for the same ones several times over."""
    parents = dict(pairs)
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


def time_of(graph: Graph, members: Collection[str]) -> str | None:
    """The axis along which a component is a recursion. None if it is a cycle or a single node.

    A ladder moves along two axes. Any of them that can be worked through label by label gives the
    same values, so the model's time is only preferred.
    """
    inside = list(_calls_on(graph, members))
    axes = dict.fromkeys(each.gives[0] for _, each in inside if _is_lag(each, members))
    if len(axes) == 1:
        return next(iter(axes))

    def fits(time: str) -> bool:
        return not any(_crosses(graph, each, members, time) for _, each in inside)

    if axes:
        return max(axes, key=lambda axis: (fits(axis), graph.axis(axis).is_time))
    # Lookups alone make a recursion only if they are written as one. Else they are a cycle.
    earlier = (each.takes[0][0] for _, each in inside if _subtracts_from_axis(each))
    return next((axis for axis in earlier if graph.axis(axis).is_time and fits(axis)), None)


def runs_backward(graph: Graph, members: Collection[str]) -> bool:
    """Whether these nodes form a recursion that starts in the last period."""
    time = time_of(graph, members)
    found = (each for _, each in _calls_on(graph, members) if _is_lag(each, members))
    return next((each.is_a(NEXT) for each in found if each.gives == (time,)), False)


def outer_root(graph: Graph, members: Collection[str]) -> str | None:
    """A root to solve around the rest of a component, including any recursion in it."""
    if not (roots := [name for name in members if is_root(graph.nodes[name])]):
        return None
    times = {each.gives[0] for _, each in _calls_on(graph, members) if _is_lag(each, members)}
    times.update(filter(None, [time_of(graph, members)]))
    return next((name for name in roots if times.isdisjoint(graph.nodes[name].axes)), None)


def within_a_period(graph: Graph, members: Collection[str], time: str) -> Graph:
    """The graph without what the members of a recursion take from other periods."""

    def present(part: Expr) -> Expr:
        if isinstance(part, Call) and part.is_a(*LAGS) and part.gives == (time,):
            return Number(0.0)
        return Number(0.0) if _looks_back(graph, part, members, time) else part

    nodes = (graph.nodes[name] for name in members)
    return graph.with_nodes(replace(n, formula=rewrite(n.formulas[0], present)) for n in nodes)


def look_backs(graph: Graph) -> list[tuple[Node, Call]]:
    """The lookups by which a recursion reads its own earlier periods, as `x[year - 3]` does."""
    if not any(axis.numeric for axis in graph.axes.values()):
        return []
    found = {
        (node.name, each): (graph.nodes[node.name], each)
        for inner, members in _blocks(graph, graph.nodes)
        if not outer_root(inner, members) and (time := time_of(inner, members))
        for node, each in _calls_on(graph, members)
        if _looks_back(graph, each, members, time)
    }
    return list(found.values())


@lru_cache(maxsize=64)
def cycle_members(graph: Graph) -> frozenset[str]:
    """The nodes on a cycle or root, whose value comes back to them within the same period."""
    earlier = {each for _, each in look_backs(graph)}

    def present(expr: Expr) -> Iterator[str]:
        if isinstance(expr, Ref):
            yield expr.name
        elif isinstance(expr, Call):
            skips = expr.is_a(*LAGS) or (expr.is_a(AT) and expr in earlier)
            for arg in expr.args[skips:]:
                yield from present(arg)

    parents = {
        name: tuple(present(node.formula)) if node.formula else ()
        for name, node in graph.nodes.items()
    }
    return frozenset(
        name
        for members in components(parents)
        for name in members
        if len(members) > 1 or name in parents[name] or is_root(graph.nodes[name])
    )


def check_structure(graph: Graph, problems: Problems) -> None:
    """Refuse the cycles and recursions that have no order in which to work them out."""
    refused: set[str] = set()
    for inner, members in _blocks(graph, graph.nodes):
        if refused.isdisjoint(members) and (found := list(_faults(inner, members))):
            refused.update(members)
            for node, code, arguments in found:
                problems.add(code, node.place, node.name, **arguments)


def _blocks(graph: Graph, names: Iterable[str]) -> Iterator[tuple[Graph, Collection[str]]]:
    """Each cycle, root and recursion, followed by those within it, with the graph that it sees."""
    for members in components({name: graph.nodes[name].parents for name in names}):
        if len(members) > 1 or members[0] in graph.nodes[members[0]].parents:
            yield graph, (inside := dict.fromkeys(members))
            if root := outer_root(graph, inside):
                yield from _blocks(graph, (name for name in members if name != root))
            elif time := time_of(graph, inside):
                yield from _blocks(within_a_period(graph, inside, time), members)


def _faults(graph: Graph, members: Collection[str]) -> Iterator[tuple[Node, str, dict[str, str]]]:
    root = outer_root(graph, members)
    time = None if root else time_of(graph, members)
    backward = bool(time) and runs_backward(graph, members)
    for node in map(graph.nodes.__getitem__, members):
        bounds = node.formula.args[1:] if isinstance(node.formula, Call) and is_root(node) else ()
        if any(_depends(each, members) for each in (*bounds, *filter(None, [node.start]))):
            yield node, "start_on_cycle", {}
    for node, each in _calls_on(graph, members):
        facts = {"function": each.function.name, "axis": time or "", "root": root or ""}
        if each.function.kind == "statistic":
            yield node, "statistic_in_recursion" if time else "statistic_on_cycle", facts
        elif each.is_a(GRADIENT):
            yield node, "depends_on_itself", facts
        elif root and _couples(each, members, graph.nodes[root].axes):
            yield node, "couples_root", facts
        elif time and _is_lag(each, members, time) and each.is_a(NEXT) != backward:
            yield node, "both_directions", {**facts, "members": listed(members)}
        elif time and _crosses(graph, each, members, time, backward):
            yield node, "looks_back" if backward else "looks_ahead", facts


def _crosses(
    graph: Graph, each: Call, members: Collection[str], time: str, backward: bool = False
) -> bool:
    """Whether a call needs periods of a recursion that have not been worked out yet."""
    if each.is_a(*LAGS) and each.gives == (time,):
        return _depends(each.args[1], members)
    if not backward and _looks_back(graph, each, members, time):
        return False
    return _couples(each, members, (time,)) or time in each.gives


def _looks_back(graph: Graph, part: Expr, members: Collection[str], time: str) -> bool:
    """Whether it looks up the members at a label that moves with the period, and not with them."""
    if not (isinstance(part, Call) and part.is_a(AT) and part.takes[0] == (time,)):
        return False
    x, label = part.args[:2]
    if not (graph.axis(time).numeric and _depends(x, members)) or _depends(label, members):
        return False
    return _runs_along(graph, label, time)


def _runs_along(graph: Graph, expr: Expr, axis: str) -> bool:
    if isinstance(expr, Ref):
        return axis in graph.nodes[expr.name].axes
    if not isinstance(expr, Call):
        return expr == Labels(axis)
    args = zip(expr.args, expr.takes or [()] * len(expr.args), strict=True)
    return axis in expr.gives or any(axis not in t and _runs_along(graph, a, axis) for a, t in args)


def _subtracts_from_axis(each: Call) -> bool:
    label = each.args[1] if each.is_a(AT) else None
    while isinstance(label, Call) and label.is_a(SUBTRACT):
        if (label := label.args[0]) == Labels(each.takes[0][0]):
            return True
    return False


def _is_lag(each: Call, members: Collection[str], time: str | None = None) -> bool:
    along = each.is_a(*LAGS) and time in (None, each.gives[0])
    return along and _depends(each.args[0], members)


def _couples(each: Call, members: Collection[str], axes: Collection[str]) -> bool:
    taken = zip(each.args, each.takes, strict=False)
    return any(axis in axes for arg, along in taken if _depends(arg, members) for axis in along)


def _depends(expr: Expr, members: Collection[str]) -> bool:
    return any(name in members for name in references(expr))


def _calls_on(graph: Graph, members: Collection[str]) -> Iterator[tuple[Node, Call]]:
    """The calls, other than element-wise ones, whose arguments depend on these nodes."""
    for name in members:
        node = graph.nodes[name]
        for each in calls(node.formula) if node.formula else ():
            special = each.takes or each.function.kind == "statistic" or each.is_a(GRADIENT)
            if special and _depends(each, members):
                yield node, each
