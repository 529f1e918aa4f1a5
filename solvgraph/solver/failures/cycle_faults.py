"""Saying why a cycle or a root has no solution, or that it has several."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from solvgraph.errors import Problem
from solvgraph.graph_spec.elements import element_name
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.order import is_root
from solvgraph.language.messages import Message, joined, listed
from solvgraph.solver.compile.tearing import named_members
from solvgraph.solver.outcome import MOST_SOLUTIONS, CycleReport, Failure

_CODES = {
    Failure.SINGULAR: "singular_cycle",
    Failure.UNDETERMINED: "undetermined_cycle",
    Failure.JUMP: "jump_as_root",
    Failure.POLE: "pole_as_root",
}


def cycle_problem(graph: Graph, report: CycleReport) -> Problem:
    """For a cycle or a root that was not solved."""
    names = _named(graph, report)
    node, where = graph.nodes[named_members(graph, report.nodes)[0]], ""
    if names[0] != node.name:
        where = Message("phrases.at_element", element=names[0])
    if not is_root(node):
        node, code = graph.nodes[report.nodes[0]], _CODES.get(report.failure, "unsolved_cycle")
        return Problem(code, node.place, node.name, cycle=listed(report.nodes), where=where)
    if report.solutions:
        roots = _listed(names, sorted(report.solutions))
        return Problem("roots_not_bracketed", node.place, node.name, roots=roots)
    return Problem(_CODES.get(report.failure, "no_root"), node.place, node.name, where=where)


def several_solutions(graph: Graph, reports: Iterable[CycleReport]) -> Iterator[Message]:
    """A warning for each solved cycle or root of which other solutions were found."""
    for report in reports:
        if len(report.solutions) > 1 and not report.failure:
            names = _named(graph, report)
            taken = _listed(names, report.solutions[:1])
            others = _listed(names, sorted(report.solutions[1:]))
            if len(report.solutions) == MOST_SOLUTIONS:
                others = Message("phrases.and_perhaps_more", others)
            if any(is_root(graph.nodes[name]) for name in report.nodes):
                yield Message("warnings.several_roots", taken=taken, others=others)
            else:
                cycle = listed(report.nodes)
                yield Message("warnings.several_solutions", cycle=cycle, taken=taken, others=others)


def _named(graph: Graph, report: CycleReport) -> list[str]:
    """The elements to which the report's solutions belong."""
    names = named_members(graph, report.nodes)
    if report.element is None:
        return list(names)
    axes = graph.nodes[names[0]].axes
    places = np.unravel_index(report.element, graph.shape(axes)) if axes else ()
    labels = [graph.axis(axis).labels[int(at)] for axis, at in zip(axes, places, strict=True)]
    return [element_name(name, labels) for name in names]


def _listed(names: Sequence[str], solutions: Iterable[Sequence[float]]) -> Message:
    return joined(
        (
            # Adding zero takes the sign from -0.
            joined(Message("words.equals", n, x + 0.0) for n, x in zip(names, each, strict=False))
            for each in solutions
        ),
        "; ",
    )
