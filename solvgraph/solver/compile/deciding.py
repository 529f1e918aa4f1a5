"""Which values decide a jump or a lookup, so that their last bit can change a result."""

import re
from functools import lru_cache

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tree import Call, calls, references
from solvgraph.nodes.operators import AT, IF
from solvgraph.solver.compile.plan import HIDDEN

_PART = re.compile(rf"({HIDDEN}\d+)+$")


def decides(call: Call, position: int) -> bool:
    """Whether the argument at this position does."""
    if call.is_a(IF, AT):
        return position not in call.function.optional
    return call.function.jumps or call.function.stands_for_jump


def is_deciding(graph: Graph, name: str) -> bool:
    """For a node, or for a part of its formula that a plan has made a step of its own."""
    ahead, holding = _nodes(graph)
    owner = _PART.sub("", name)
    return owner in ahead or (owner != name and owner in holding)


@lru_cache(maxsize=256)
def _nodes(graph: Graph) -> tuple[set[str], set[str]]:
    """Those ahead of a deciding argument, and those whose formula holds one."""
    holding: set[str] = set()
    read: set[str] = set()
    for name, node in graph.nodes.items():
        for call in (each for formula in node.formulas for each in calls(formula)):
            for arg in (arg for at, arg in enumerate(call.args) if decides(call, at)):
                holding.add(name)
                read.update(references(arg))
    return graph.upstream(read), holding
