"""Under which choices a node is needed.

The engine runs a check only if it evaluates a node that the check guards. In the workbook choices
are live and every node is always calculated, so a check must know when it has no say.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.order import components
from solvgraph.graph_spec.tree import Call, Expr, Labels, Ref
from solvgraph.nodes import operators as op

Way = frozenset[tuple[Expr, bool]]
"""Conditions on choices, with the outcome that each must have."""
Ways = Mapping[str, list[Way]]
ALWAYS: Way = frozenset()
_MOST_WAYS = 16
"""A node that is reached in more ways counts as always needed, which errs towards checking."""


def follows_from_choices(graph: Graph, expr: Expr) -> bool:
    """Whether choices alone decide a condition."""
    if isinstance(expr, Call):
        return expr.function.is_logic and all(follows_from_choices(graph, arg) for arg in expr.args)
    if isinstance(expr, Ref):
        return graph.nodes[expr.name].is_setting and not graph.nodes[expr.name].axes
    return not isinstance(expr, Labels)


def ways_to(graph: Graph, results: Collection[str]) -> Ways:
    """For each node, the ways in which the results can come to need it. None without choices."""
    if not any(node.choices for node in graph.inputs.values()):
        return {}
    ways: dict[str, list[Way]] = defaultdict(list, {name: [ALWAYS] for name in results})
    behind = sorted(graph.upstream(results))
    for members in reversed(components({name: graph.nodes[name].parents for name in behind})):
        waiting = list(members)
        while waiting:
            name = waiting.pop()
            for formula in graph.nodes[name].formulas:
                for way in tuple(ways[name]):
                    for parent, further in _reached(graph, formula, way):
                        if _add(ways[parent], further) and parent in members:
                            waiting.append(parent)
    return ways


def _reached(graph: Graph, expr: Expr, way: Way) -> Iterator[tuple[str, Way]]:
    if isinstance(expr, Ref):
        yield expr.name, way
    elif isinstance(expr, Call):
        branching = expr.is_a(op.IF, op.AND, op.OR)
        for position, arg in enumerate(expr.args):
            outcome = position == 1 and not expr.is_a(op.OR)
            needs = _needs(graph, expr.args[0], outcome) if branching and position else ALWAYS
            if not any((test, not wanted) in way for test, wanted in needs):
                yield from _reached(graph, arg, way | needs)


def _needs(graph: Graph, test: Expr, outcome: bool) -> Way:
    """What the choices must be for a condition to be able to have this outcome."""
    if follows_from_choices(graph, test):
        return frozenset({(test, outcome)})
    if isinstance(test, Call) and test.is_a(op.AND if outcome else op.OR):
        return _needs(graph, test.args[0], outcome)
    return ALWAYS


def _add(ways: list[Way], new: Way) -> bool:
    """Whether the way adds anything. Two that differ in one outcome only become one."""
    if any(old <= new for old in ways):
        return False
    for old in ways:
        if len(old ^ new) == 2 and len({test for test, _ in old ^ new}) == 1:
            return _add(ways, old & new)
    ways[:] = [*(old for old in ways if not new <= old), new]
    if len(ways) > _MOST_WAYS:
        ways[:] = [ALWAYS]
    return True
