"""The difference between two cases, followed from the inputs along every edge to one result.

It takes the way of `diff`, so the parts at the inputs are those of `diff`. What flows into a node
flows out of it, and on a cycle some of it goes round.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise

import networkx as nx
import numpy as np

from solvgraph.errors import SolvgraphError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph, reachable
from solvgraph.graph_spec.order import is_root
from solvgraph.graph_spec.tree import fingerprint
from solvgraph.progress import activity
from solvgraph.solver.compile.program import make_program
from solvgraph.solver.derivatives.edge_effects import Edge, Effects
from solvgraph.solver.derivatives.edge_rates import MOST_ELEMENTS, elements_upstream, summed_rates
from solvgraph.solver.run import run
from solvgraph.solver.steering.comparable import on_one_model
from solvgraph.solver.steering.diff import Attribution, attribute_along_path, choice_steps
from solvgraph.solver.steering.path_integral import StraightPath
from solvgraph.warning import collected

NOISE = 1e-9
"""Parts below this share of the largest are errors of the quadrature, and are shown as zero."""


@dataclass(frozen=True)
class Flows(Effects):
    """`nodes` and `edges` hold parts in the target's change. NaN: the part is not known."""

    change: float = 0.0
    jumps: Mapping[str, float] = field(default_factory=dict)
    """The parts that arise where a condition turns, and not at an input."""
    sources: Mapping[str, float] = field(default_factory=dict)
    """Those, and the parts of the inputs and pins."""
    split: Attribution | None = None
    warnings: tuple[str, ...] = ()
    """Those of the split, where they were collected."""

    def of_nodes(self, names: Collection[str]) -> float:
        """What flows into these nodes from outside, or arises in them."""
        if self.target in names:
            return self.change
        if len(names) == 1:
            return self.nodes.get(next(iter(names)), 0.0)
        inside = set(names)
        entering = (edge for edge in self.edges if edge[1] in inside and edge[0] not in inside)
        return self.through(entering) + sum(self.sources.get(name, 0.0) for name in inside)


@activity("attribution")
def flows(old: Case, new: Case, of: str) -> Flows:
    split, path = attribute_along_path(old, new, of)
    old, new = on_one_model(old, new, of)
    ledger = _Ledger(of, nx.compose(links(old.model, old.graph), links(new.model, new.graph)))
    # `diff` has given the warnings that hold for the way between the two cases.
    with collected():
        for name, after, _ in choice_steps(old, new, of):
            ledger.step(old, after, name, split.contributions[name])
            old = after
        sources = dict(split.contributions)
        gradual = {name: part for name, part in sources.items() if name not in split.choices}
        ledger.glide(path, gradual)
    # Jumps of several nodes that were not told apart have no place on the graph.
    for name, part in (pair for pair in split.jumps.items() if pair[0] in new.graph.nodes):
        sources[name] = sources.get(name, 0.0) + part
        ledger.carry(name, of, part)
    edges = ledger.denoised()
    nodes = _through_nodes(new.graph, edges, sources) | {of: split.change}
    errors: dict[str | Edge, float] = dict((split.standard_errors or {}).items())
    return Flows(of, nodes, edges, {}, errors, split.change, split.jumps, sources, split)


def links(model: Graph, graph: Graph, given: Collection[str] = ()) -> "nx.DiGraph[str]":
    """The edges of a specialised graph, and those from the settings that have shaped it."""
    found = graph.edges.copy()
    found.add_edges_from((node.table, name) for name, node in model.inputs.items() if node.table)
    for name, node in model.nodes.items():
        if name not in given and (node.is_setting or graph.nodes[name].formula is not None):
            found.add_edges_from((p, name) for p in node.parents if model.nodes[p].is_setting)
    return found


@dataclass
class _Ledger:
    target: str
    links: "nx.DiGraph[str]"
    edges: dict[Edge, float] = field(default_factory=lambda: defaultdict(float))

    def glide(self, path: StraightPath, sources: Mapping[str, float]) -> None:
        """Book a gradual change, which starts at these nodes with these parts."""
        graph = path.end.graph
        if path.query.is_random or elements_upstream(graph, self.target) > MOST_ELEMENTS:
            found = _where_the_way_is_single(graph, self.target, sources)
        else:
            points, weights = path.integrated.rule
            found = summed_rates(path.start, path.end, self.target, sources, points, weights)
        for edge, part in found.items():
            self.edges[edge] += part

    def step(self, before: Case, after: Case, setting: str, part: float) -> None:
        """Book a change of a setting. The nodes that it rewrites glide from value to value."""
        first = _rewritten(before, after, self.target)
        if self.target not in first:
            try:
                # Both ends share one setting, which checks may still read.
                names = tuple(sorted(first))
                old, new = (after.changed(dict(run(case, names))) for case in (before, after))
                path = StraightPath.between(old, new, self.target)
                own = path.query.columns.read(path.integrated.parts)
            except SolvgraphError:
                own = {}
            shares = {name: float(np.sum(each)) for name, each in own.items()}
            if shares:
                self.glide(path, shares)
            for name, share in shares.items():
                self.carry(setting, name, share)
                part -= share
        self.carry(setting, self.target, part)

    def carry(self, source: str, sink: str, part: float) -> None:
        """What has no gradient goes by the shortest way."""
        if not nx.has_path(self.links, source, sink):
            self.links.add_edge(source, sink)  # A setting that gives an axis its labels.
        for edge in pairwise(nx.shortest_path(self.links, source, sink)):
            self.edges[edge] += part

    def denoised(self) -> dict[Edge, float]:
        least = NOISE * max((abs(x) for x in self.edges.values() if math.isfinite(x)), default=0)
        return {edge: 0.0 if abs(part) <= least else part for edge, part in self.edges.items()}


def _rewritten(before: Case, after: Case, target: str) -> set[str]:
    """The nodes nearest to the target behind which the two graphs are no longer the same."""
    old, new = before.graph, after.graph

    def comparable(name: str) -> bool:
        """Whether it has the same elements in both, each with one value."""
        if new.nodes[name].is_setting:
            return bool(old.nodes[name].default == new.nodes[name].default)
        same = all(old.axis(a).labels == new.axis(a).labels for a in new.nodes[name].axes)
        return same and not any(make_program(graph, (name,), ()).is_random for graph in (old, new))

    @cache
    def differs(name: str) -> bool:
        formulas = [list(map(fingerprint, graph.nodes[name].formulas)) for graph in (old, new)]
        return formulas[0] != formulas[1] or not all(map(comparable, new.nodes[name].parents))

    seen = reachable(lambda name: () if differs(name) else new.nodes[name].parents, [target])
    return set(filter(differs, seen))


def _where_the_way_is_single(
    graph: Graph, target: str, sources: Mapping[str, float]
) -> dict[Edge, float]:
    """Without rates, a part is known only as far as it has one way to go."""
    moving = graph.edges.subgraph(graph.upstream([target]) & graph.downstream(sources))
    found = dict.fromkeys(moving.edges, math.nan)
    groups = nx.condensation(moving)
    for group in nx.topological_sort(groups):
        name, *others = groups.nodes[group]["members"]
        if not others and moving.out_degree(name) == 1:
            (edge,) = moving.out_edges(name)
            found[edge] = sources.get(name, 0.0) + sum(found[e] for e in moving.in_edges(name))
    return found


def _through_nodes(
    graph: Graph, edges: Mapping[Edge, float], sources: Mapping[str, float]
) -> dict[str, float]:
    entering, leaving = defaultdict[str, float](float, sources), defaultdict[str, float](float)
    for (parent, child), part in edges.items():
        entering[child] += part if parent != child else 0.0
        # A root cancels what reaches its equation, so only what leaves its loop tells its part.
        if is_root(graph.nodes[parent]) and parent not in graph.downstream([child]):
            leaving[parent] += part
    return entering | leaving
