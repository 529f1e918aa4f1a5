"""Where the pathwise derivative of a figure may be biased, as far as the formulas tell.

The derivative along each path averages to the derivative of the mean as long as every path moves
continuously. Where an input moves a random quantity across a jump, the paths that cross it change
the mean as well, and no path's own derivative shows that. Whether a condition is such a jump is
for `continuity` to find out.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

import networkx as nx

from solvgraph.graph_spec.graph import reachable
from solvgraph.graph_spec.tree import Call, Expr, Ref, call, calls, is_condition, references
from solvgraph.nodes import operators as op
from solvgraph.solver.simulation.stages import Simulation


@dataclass(frozen=True, eq=False)
class RandomCondition:
    """A part of a formula that moves in steps, and may differ from path to path."""

    node: str
    number: int
    formula: Expr

    @cached_property
    def reads(self) -> frozenset[str]:
        return frozenset(references(self.formula))


@dataclass(frozen=True)
class Reach:
    """What one leaf of a simulation's graph acts on."""

    moved: set[str]
    switched: set[str]
    """The nodes and statistics for which pathwise derivatives by it are surely unsound."""
    conditions: list[RandomCondition]
    """Those that it may turn."""
    moves_copula: bool


@lru_cache(maxsize=16)
def switches_of(simulation: Simulation) -> "Switches":
    return Switches(simulation)


@dataclass(frozen=True, eq=False)
class Switches:
    """All that may jump on the paths of a simulation."""

    simulation: Simulation
    _reaches: dict[str, Reach] = field(default_factory=dict)

    @cached_property
    def conditions(self) -> list[RandomCondition]:
        found = []
        for name, formula in self._formulas.items():
            own = (x for x in dict.fromkeys(_steps(formula)) if self._varies(references(x)))
            found += [RandomCondition(name, number, x) for number, x in enumerate(own)]
        return found

    @cached_property
    def averages(self) -> set[str]:
        """The statistics that can be followed path by path past a condition.

        Not a quantile, whose derivative is that of one path. Nor one that only counts paths, as a
        probability does: if no path turns, that says nothing of how many would.
        """
        graph = self.simulation.graph
        edges: nx.DiGraph[str] = nx.DiGraph()
        edges.add_nodes_from(graph.nodes)
        edges.add_edges_from((p, n) for n, f in self._formulas.items() for p in _steady(f))
        sources = (name for name in self._formulas if graph.nodes[name].is_random)
        steady = reachable(edges.successors, (*sources, *self.simulation.supplied))
        return {s.name for s in self.simulation.statistics if s.of in steady and not s.level}

    def downstream(self, names: Iterable[str]) -> set[str]:
        return reachable(self._edges.successors, names)

    def reach(self, leaf: str) -> Reach:
        if leaf not in self._reaches:
            self._reaches[leaf] = self._reach(leaf)
        return self._reaches[leaf]

    def _reach(self, leaf: str) -> Reach:
        moved = self.downstream([leaf])
        # A correlation moves the draws of its whole copula, but the distribution only of figures
        # that depend on both of the nodes that it joins.
        stirred, moves_copula = set(moved), False
        for copula in self.simulation.copulas:
            for link in (each for each in copula.links if each.formula.name in moved):
                moved |= self.downstream([link.node]) & self.downstream([link.partner])
                stirred |= self.downstream(copula.members)
                moves_copula = True
        conditions = [each for each in self.conditions if each.reads & stirred]
        turned = self.simulation.graph.downstream(each.node for each in conditions)
        switches = [name for name, reads in self._always if reads & stirred]
        switches += [
            each.name
            for each in self.simulation.statistics
            if (each.name in stirred if each.level else each.of in turned)
            and each.name not in self.averages
        ]
        return Reach(moved, self.downstream(switches), conditions, moves_copula)

    @cached_property
    def _always(self) -> list[tuple[str, set[str]]]:
        """The nodes that count as jumps whatever the paths do, each with what turns them."""
        found = []
        for name, formula in self._formulas.items():
            for each in calls(formula):
                if each.function.is_discrete:
                    found.append((name, {name}))
                elif _is_opaque(each) and self._varies(references(each)):
                    found.append((name, set(references(each))))
        return found

    @cached_property
    def _formulas(self) -> dict[str, Expr]:
        simulation = self.simulation
        behind = simulation.graph.upstream(each.of for each in simulation.statistics)
        nodes = (node for name, node in simulation.graph.nodes.items() if name in behind)
        return {n.name: n.formula for n in nodes if n.formula and n.name in simulation.varying}

    @cached_property
    def _edges(self) -> "nx.DiGraph[str]":
        """The graph's edges, and those to each statistic from its arguments."""
        edges = self.simulation.graph.edges.copy()
        statistics = self.simulation.statistics
        edges.add_edges_from((arg, each.name) for each in statistics for arg in each.arguments)
        return edges

    def _varies(self, names: Iterable[str]) -> bool:
        return not self.simulation.varying.isdisjoint(names)


def _is_flat(each: Call) -> bool:
    switch = each.function.switch
    return each.function.is_condition or bool(switch and switch.is_flat and not each.takes)


def _is_opaque(each: Call) -> bool:
    """Nothing is known of a registered function, and the gradient of a kink is a jump."""
    function = each.function
    jumps = function.jumps and not _is_flat(each)
    return jumps or function.kind == "registered" or each.is_a(op.GRADIENT)


def _steps(expr: Expr, is_tested: bool = False) -> Iterator[Expr]:
    """The parts that move in steps. Conditions joined by `and` or `or` count as one."""
    if not isinstance(expr, Call):
        return
    if _is_flat(expr) and not (is_tested and is_condition(expr)):
        yield expr
    for at, arg in enumerate(expr.args):
        tests = at in expr.function.tests
        if tests and not is_condition(expr) and not is_condition(arg):
            yield call(op.NOT, arg)
        yield from _steps(arg, tests and is_condition(expr))


def _steady(expr: Expr) -> Iterator[str]:
    """The nodes with which a formula moves by degrees."""
    if isinstance(expr, Ref):
        yield expr.name
    elif isinstance(expr, Call) and not _is_flat(expr):
        for at, arg in enumerate(expr.args):
            yield from () if at in expr.function.tests else _steady(arg)
