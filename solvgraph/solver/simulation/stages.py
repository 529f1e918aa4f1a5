"""Taking the statistics out of a graph's formulas, and ordering them into stages.

What is left falls into three kinds of node: *fixed* ones, which owe nothing to chance; those that
*vary* by path; and figures computed from statistics. A path may depend on a statistic, which is
then estimated in an earlier stage, on the same paths.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

from solvgraph.errors import ModelError, Problems
from solvgraph.graph_spec.formula import instantiate
from solvgraph.graph_spec.graph import Graph, Node, reachable
from solvgraph.graph_spec.order import components
from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tree import (
    Axes,
    Call,
    Expr,
    Ref,
    call,
    calls,
    fingerprint,
    references,
    rewrite,
)
from solvgraph.nodes.chance import MEAN, SD, STANDARD_ERROR
from solvgraph.nodes.operators import DIVIDE, GRADIENT, NOT
from solvgraph.solver.compile.nan_guards import certain_nodes
from solvgraph.solver.compile.plan import HIDDEN, needed_nodes
from solvgraph.solver.compile.program import check_node, traceable
from solvgraph.solver.compile.rewrites.slices import with_slices
from solvgraph.solver.simulation.copula import Copula, Link, copulas, links_of, owner_of

ROOT_OF_PATHS = f"{HIDDEN}root of paths"
"""The leaf that holds the square root of the number of paths."""


@dataclass(frozen=True)
class Statistic:
    """A mean, a standard deviation or a quantile."""

    name: str
    of: str
    level: str | None = None
    """For a quantile."""
    mean: str | None = None
    """For a standard deviation: the statistic that is the mean of the same paths."""

    @property
    def arguments(self) -> tuple[str, ...]:
        return (self.of, self.level) if self.level else (self.of,)


@dataclass(frozen=True)
class Stage:
    """Statistics that one pass over the paths gives."""

    statistics: tuple[Statistic, ...]
    drawn: tuple[str, ...]
    supplied: tuple[str, ...]

    @property
    def outputs(self) -> tuple[str, ...]:
        """The nodes of which they are taken."""
        return tuple(dict.fromkeys(each.of for each in self.statistics))


@dataclass(frozen=True, eq=False)
class Simulation:
    """The work behind some targets, each of which is a node of `graph` that does not vary."""

    graph: Graph
    """Statistics and supplied nodes are leaves in it."""
    targets: Mapping[str, str]
    """For each node that was asked for, its target. That of a varying node is its mean, and that
    of a varying check the share of paths on which it fails."""
    stages: tuple[Stage, ...]
    fixed: tuple[str, ...]
    """The fixed nodes that are computed once, before any path."""
    simulated: tuple[str, ...]
    """The targets that depend on statistics."""
    varying: frozenset[str]
    copulas: tuple[Copula, ...]
    severed: tuple[Link, ...]
    """Correlations between a drawn node and one that scenarios supply."""
    supplied: frozenset[str]

    @cached_property
    def certain(self) -> set[str]:
        """The nodes that are needed whichever branches are taken."""
        needed = (*self.targets.values(), *(each.of for each in self.statistics))
        return certain_nodes(self.graph, needed)

    @cached_property
    def late(self) -> tuple[str, ...]:
        """The targets that are computed from statistics."""
        own = {each.name for each in self.statistics}
        return tuple(name for name in self.simulated if name not in own)

    @property
    def statistics(self) -> list[Statistic]:
        return [each for stage in self.stages for each in stage.statistics]


@lru_cache(maxsize=256)
def make_simulation(
    specialised: Graph, wanted: tuple[str, ...], supplied: frozenset[str] = frozenset()
) -> Simulation:
    """`wanted` may hold check nodes. `supplied` nodes take their paths from scenarios."""
    whole = traceable(specialised)
    cut = whole.with_nodes(
        replace(whole.nodes[name], formula=None, start=None, correlations=()) for name in supplied
    )
    extractor = _Extractor(cut)
    for name in needed_nodes(cut, wanted):
        extractor.extract(cut.nodes[name])
    sources = {name for name, node in cut.nodes.items() if node.is_random} | supplied
    varying = extractor.graph().downstream(sources)
    checks = set(map(check_node, specialised.checks))
    targets = {
        name: extractor.mean(name, name in checks) if name in varying else name for name in wanted
    }
    drawn = cut.upstream(wanted) & sources - supplied
    joined = tuple(each for each in copulas(cut) if drawn.intersection(each.members))
    severed = tuple(
        link
        for link in links_of(whole)
        if {link.node, link.partner} & supplied and {link.node, link.partner} & drawn
    )
    links = [link.formula for link in (*severed, *(k for each in joined for k in each.links))]
    graph = extractor.graph().with_nodes(links)
    statistics = extractor.statistics.values()
    chance = graph.downstream([*sources, *(each.name for each in statistics)])
    parameters = [*(link.name for link in links), *(s.level for s in statistics if s.level)]
    _refuse_unsupported(cut, graph, wanted, [name for name in parameters if name in chance])
    late = [name for name in dict.fromkeys(targets.values()) if name in chance]
    graph, frontier = _with_frontier(graph, [*late, *(each.of for each in statistics)], chance)
    early = [name for name in targets.values() if name not in chance]
    return Simulation(
        graph,
        targets,
        tuple(_stages(graph, statistics, supplied, joined)),
        tuple(dict.fromkeys([*early, *frontier, *parameters])),
        tuple(late),
        frozenset(graph.downstream(sources)),
        joined,
        severed,
        supplied,
    )


@lru_cache(maxsize=16)
def varying_nodes(graph: Graph) -> set[str]:
    """Those that a random node reaches other than through a statistic."""

    def read(expr: Expr) -> Iterator[str]:
        if isinstance(expr, Ref):
            yield expr.name
        elif isinstance(expr, Call) and expr.function.kind != "statistic":
            yield from (name for arg in expr.args for name in read(arg))

    def readers(name: str) -> Iterator[str]:
        children = map(graph.nodes.__getitem__, graph.edges.succ[name])
        return (x.name for x in children if any(name in read(each) for each in x.formulas))

    return reachable(readers, (name for name, node in graph.nodes.items() if node.is_random))


@dataclass
class _Extractor:
    source: Graph
    nodes: dict[str, Node] = field(default_factory=dict)
    statistics: dict[str, Statistic] = field(default_factory=dict)
    """By the fingerprint of their call, so that one written twice is estimated once."""

    def __post_init__(self) -> None:
        self.nodes = {name: replace(n, correlations=()) for name, n in self.source.nodes.items()}

    def graph(self) -> Graph:
        return replace(self.source, nodes=self.nodes, checks={})

    def extract(self, node: Node) -> None:
        if node.formula is not None:
            formula, start = (f and self._extracted(node, f) for f in (node.formula, node.start))
            self.nodes[node.name] = replace(node, formula=formula, start=start, correlations=())

    def mean(self, name: str, negated: bool) -> str:
        of = call(NOT, Ref(name)) if negated else Ref(name)
        return self._statistic(self.nodes[name], call(MEAN, of))

    def _extracted(self, owner: Node, expr: Expr) -> Expr:
        def change(part: Expr) -> Expr:
            if not (isinstance(part, Call) and part.function.kind == "statistic"):
                return part
            if expansion := part.function.expansion:
                return self._extracted(owner, instantiate(expansion, part.function, part.args))
            if part.is_a(STANDARD_ERROR):
                self.nodes[ROOT_OF_PATHS] = Node(ROOT_OF_PATHS, owner.place, default=0.0)
                spread = self._statistic(owner, replace(part, function=SD))
                return call(DIVIDE, Ref(spread), Ref(ROOT_OF_PATHS))
            return Ref(self._statistic(owner, part))

        return rewrite(expr, change)

    def _statistic(self, owner: Node, part: Call) -> str:
        if (key := fingerprint(part)) not in self.statistics:
            axes = axes_of(self.graph(), part)
            name = f"{owner.name}{HIDDEN}{part.function.name}{len(self.nodes)}"
            self.nodes[name] = Node(name, owner.place, axes=axes)
            arguments = zip(part.function.parameters, part.args, strict=True)
            names = (self._named(f"{name}{HIDDEN}{p}", owner, arg, axes) for p, arg in arguments)
            self.statistics[key] = found = Statistic(name, *names)
            if part.is_a(SD):
                mean = self._statistic(owner, call(MEAN, Ref(found.of)))
                self.statistics[key] = replace(found, mean=mean)
        return self.statistics[key].name

    def _named(self, name: str, owner: Node, expr: Expr, axes: Axes) -> str:
        if isinstance(expr, Ref) and self.nodes[expr.name].axes == axes:
            return expr.name
        self.nodes[name] = Node(name, owner.place, expr, axes)
        return name


def _with_frontier(graph: Graph, names: list[str], chance: set[str]) -> tuple[Graph, list[str]]:
    """The graph with a node for each part of a formula that owes nothing to chance, so that it is
    computed once; and the fixed nodes on which the others then rest directly."""
    # `gradient` evaluates the nodes behind its input once more, so they cannot be handed in.
    inputs = {wrt for name in chance for _, wrt in _gradients(graph.nodes[name])}
    later = chance | graph.downstream(child for wrt in inputs for child in graph.edges.succ[wrt])
    nodes, moving = dict(graph.nodes), later | inputs

    def split(owner: Node, expr: Expr) -> Expr:
        if not isinstance(expr, Call) or expr.is_a(GRADIENT):
            return expr
        if not moving.isdisjoint(references(expr)) or expr.function.kind == "distribution":
            return replace(expr, args=tuple(split(owner, arg) for arg in expr.args))
        name = f"{owner.name}{HIDDEN}fixed{len(nodes)}"
        nodes[name] = Node(name, owner.place, expr, axes_of(graph, expr))
        return Ref(name)

    for name in needed_nodes(graph, names, graph.nodes.keys() - later):
        if name in later and (node := nodes[name]).formula:
            nodes[name] = replace(node, formula=split(node, with_slices(graph, node.formula)))
    graph, fixed = replace(graph, nodes=nodes), nodes.keys() - later
    return graph, [name for name in needed_nodes(graph, names, fixed) if name in fixed]


def _stages(
    graph: Graph,
    statistics: Collection[Statistic],
    supplied: Collection[str],
    joined: Collection[Copula],
) -> Iterable[Stage]:
    by_name = {each.name: each for each in statistics}
    earlier = {name: graph.upstream([each.of]) & by_name.keys() for name, each in by_name.items()}
    depth: dict[str, int] = {}
    for (name,) in components(earlier):
        depth[name] = 1 + max((depth[each] for each in earlier[name]), default=0)
    for level in sorted(set(depth.values())):
        own = tuple(each for each in statistics if depth[each.name] == level)
        needed = needed_nodes(graph, (each.of for each in own))
        used = tuple(each for each in joined if set(needed).intersection(each.members))
        drawn = [name for name in needed if graph.nodes[name].is_random]
        drawn += [name for each in used for name in each.members if name not in drawn]
        yield Stage(own, tuple(drawn), tuple(name for name in needed if name in supplied))


def _gradients(node: Node) -> list[tuple[str, str]]:
    found = (
        each.args for formula in node.formulas for each in calls(formula) if each.is_a(GRADIENT)
    )
    return [(a.name, b.name) for a, b in found if isinstance(a, Ref) and isinstance(b, Ref)]


def _refuse_unsupported(
    before: Graph, extracted: Graph, wanted: Iterable[str], random_parameters: Iterable[str]
) -> None:
    problems = Problems(ModelError)
    for name in random_parameters:
        problems.add("random_parameter", extracted.nodes[name].place, owner_of(name))
    for node in map(before.nodes.__getitem__, needed_nodes(before, wanted)):
        for of, wrt in _gradients(node):
            formulas = (f for name in before.upstream([of]) for f in before.nodes[name].formulas)
            moved = before.downstream([wrt])
            if any(
                each.function.kind == "statistic" and moved.intersection(references(each))
                for formula in formulas
                for each in calls(formula)
            ):
                problems.add(
                    "gradient_through_statistic", node.place, owner_of(node.name), of=of, wrt=wrt
                )
    problems.raise_any()
