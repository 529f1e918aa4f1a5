"""The order of work, as in the engine's plan but with every formula left as it was written."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.order import (
    components,
    is_root,
    outer_root,
    runs_backward,
    time_of,
    within_a_period,
)
from solvgraph.graph_spec.tree import Axes
from solvgraph.solver.compile.tearing import choose_tears, separate_axes


@dataclass(frozen=True)
class WorkbookStep:
    kind: Literal["formula", "cycle", "root", "recursion"]
    members: tuple[str, ...]
    unknowns: tuple[str, ...] = ()
    body: "tuple[WorkbookStep, ...]" = ()
    apart: Axes = ()
    """The axes that are worked through one label at a time."""
    backward: bool = False
    """From the last label to the first."""


def steps(graph: Graph, names: Iterable[str]) -> Iterator[WorkbookStep]:
    for members in components({name: graph.nodes[name].parents for name in names}):
        node, inside = graph.nodes[members[0]], dict.fromkeys(members)
        if len(members) == 1 and node.name not in node.parents and not is_root(node):
            yield WorkbookStep("formula", members)
        elif root := outer_root(graph, inside):
            body = tuple(steps(graph, (name for name in members if name != root)))
            yield WorkbookStep("root", members, (root,), body, graph.nodes[root].axes)
        elif time := time_of(graph, inside):
            body = tuple(steps(within_a_period(graph, inside, time), members))
            backward = runs_backward(graph, inside)
            yield WorkbookStep("recursion", members, (), body, (time,), backward)
        else:
            tears = choose_tears(graph, inside)
            body = tuple(steps(graph, (name for name in members if name not in tears)))
            yield WorkbookStep("cycle", members, tears, body, separate_axes(graph, inside))
