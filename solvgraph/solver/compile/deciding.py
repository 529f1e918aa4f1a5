"""Which values decide a jump or a lookup, so that their last bit can change a result."""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from solvgraph.graph_spec.graph import HIDDEN, Graph, Node
from solvgraph.graph_spec.tree import Call, Expr, calls, references
from solvgraph.nodes.operators import AT, IF

_PART = re.compile(rf"({HIDDEN}(part)?\d+)+$")


def decides(call: Call, position: int) -> bool:
    """Whether the argument at this position does."""
    if call.is_a(IF, AT):
        return position not in call.function.optional
    if (switch := call.function.switch) and not switch.bounds_domain:
        return False  # It states an identity, and allows for rounding.
    return call.function.jumps or call.function.stands_for_jump


def is_deciding(graph: Graph, name: str) -> bool:
    """For a node, or for a part of its formula that a plan has made a step of its own."""
    ahead, holding = graph.deciding or _nodes(graph)
    owner = _PART.sub("", name)
    return owner in ahead or (owner != name and owner in holding)


def holds_jump(graph: Graph, name: str) -> bool:
    """Whether a node's own formula has a deciding argument."""
    return _PART.sub("", name) in (graph.deciding or _nodes(graph))[1]


def deciding_among(graph: Graph, names: Iterable[str]) -> list[list[str]]:
    """Which of these nodes lie ahead of a jump, and which hold one. Other nodes can decide that."""
    owners = {_PART.sub("", name) for name in names}
    return [sorted(owners & each) for each in graph.deciding or _nodes(graph)]


def deciding_as_in(whole: Graph, part: Graph) -> Graph:
    """A graph that was cut from another, and in which the same nodes decide."""
    ahead, holding = map(frozenset, deciding_among(whole, part.nodes))
    return replace(part, deciding=(ahead, holding))


@lru_cache(maxsize=256)
def _nodes(graph: Graph) -> tuple[set[str], set[str]]:
    """Those ahead of a deciding argument, and those whose formula holds one."""
    read = {name: found for name, node in graph.nodes.items() if (found := _deciding_parts(node))}
    named = (name for parts in read.values() for part in parts for name in references(part))
    return graph.upstream(named), set(read)


def _deciding_parts(node: Node) -> list[Expr]:
    every = (each for formula in node.formulas for each in calls(formula))
    return [arg for call in every for at, arg in enumerate(call.args) if decides(call, at)]
