"""`explain`: a node's value traced back through its parents, with the local effect of each."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

import numpy as np

from solvgraph.errors import InputError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import element_name, element_names, whole_name
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.order import is_root
from solvgraph.graph_spec.tables.table_stages import whole_columns
from solvgraph.graph_spec.tree import (
    Call,
    Expr,
    Labels,
    Number,
    Ref,
    Text,
    calls,
    references,
    rewrite,
)
from solvgraph.nodes.keyed import CELL_OR, KEY_OF
from solvgraph.nodes.operators import AT, GRADIENT, LAGS, LIST
from solvgraph.solver.compile import plan
from solvgraph.solver.compile.program import is_text
from solvgraph.solver.derivatives.jacobian import jacobian
from solvgraph.solver.result import Result
from solvgraph.solver.run import run_all
from solvgraph.solver.steering.figures import find_elements
from solvgraph.warning import collected

MOST_SLOPES = 1_000_000
"""A formula that reads a node with more elements is shown without its slopes."""
MOST_DEPTH = 60

Index = tuple[tuple[str, int], ...]
"""A position along each of a node's axes. Empty for the whole node."""
Spot = tuple[str, Index]


@dataclass(frozen=True)
class Trail:
    """One node in the tree."""

    node: str
    name: str
    """With its labels, if only one element is meant."""
    value: Any
    """None if it has none, as in a branch that is not taken."""
    formula: Expr | None
    at_its_labels: Expr | None
    """The same with the element's own labels put in."""
    seen_by_formula: Mapping[str, Any]
    effect: Any
    """The slope of the formula above by this value, with all else held. None if there is none."""
    mark: str | None
    """Why its parents are not listed: `cycle`, or `above` where they already were."""
    parents: "tuple[Trail, ...]"


@dataclass(frozen=True)
class CycleTrail:
    """A cycle or root, and how it was solved."""

    nodes: tuple[str, ...]
    unknown: str
    iterations: int
    residual: float
    steps: tuple[tuple[float, float], ...]
    """The unknown and the largest residual before each step."""


def trace_back(case: Case, text: str, depth: int) -> tuple[Trail, tuple[CycleTrail, ...], Result]:
    """The tree, the cycles that it touches, and the run behind both."""
    if not (isinstance(depth, int) and 0 <= depth <= MOST_DEPTH):
        raise InputError.of("explain_depth", depth=depth, most=MOST_DEPTH)
    graph = case.graph
    element, *_ = find_elements(graph, text)
    node, index = graph.nodes[element.node], Index()
    if is_text(node):
        raise InputError.of("choice_has_no_formula", None, text)
    if node.axes and text.rstrip().endswith("]"):
        position = np.unravel_index(element.position, graph.shape(node.axes))
        index = tuple(zip(node.axes, map(int, position), strict=True))
    result = run_all(case, (node.name,))
    walker = _Walker(graph, result)
    walker.trail((node.name, index), depth, ())
    slopes = _local_slopes(graph, result, tuple(walker.opened))
    walker = _Walker(graph, result, slopes)
    tree = walker.trail((node.name, index), depth, ())
    return tree, tuple(_solved(graph, node.name, result, {n for n, _ in walker.met})), result


@dataclass
class _Walker:
    graph: Graph
    result: Result
    slopes: Mapping[tuple[Spot, str], Any] = field(default_factory=dict)
    opened: dict[Spot, int] = field(default_factory=dict)
    met: set[Spot] = field(default_factory=set)

    def trail(self, spot: Spot, depth: int, above: tuple[Spot, ...], effect: Any = None) -> Trail:
        self.met.add(spot)
        formula = _formula(self.graph, spot)
        parents = {name: (name, _index_of(self.graph, spot, name)) for name in _named(formula)}
        mark, below = None, []
        if spot in above:
            mark = "cycle"
        elif parents and self.opened.get(spot, 0) >= max(depth, 1):
            mark = "above"
        elif parents and (depth or (above and isinstance(formula, Ref))):
            self.opened[spot] = depth
            # A node that only passes a value on into a module is no step of the calculation.
            left = depth if isinstance(formula, Ref) and len(above) < 3 * MOST_DEPTH else depth - 1
            for name, parent in parents.items():
                slope = _at(self.slopes.get((spot, name)), parent[1])
                below.append(self.trail(parent, max(left, 0), (*above, spot), slope))
        by_path = self.result.outcome.by_path
        seen = {n: self._value(parent) for n, parent in parents.items() if n not in by_path}
        value, name = self._value(spot), _name(self.graph, spot)
        labelled = formula and _at_labels(self.graph, formula, dict(spot[1]))
        return Trail(spot[0], name, value, formula, labelled, seen, effect, mark, tuple(below))

    def _value(self, spot: Spot) -> Any:
        value, node = self.result.get(spot[0]), self.graph.nodes[spot[0]]
        if node.type in ("text", "date") and value is not None:
            return np.asarray(self.result.case.written(node.name, value), object)[
                tuple(i for _, i in spot[1])
            ]
        return _at(value, spot[1])


def _at(value: Any, index: Index) -> Any:
    return value if value is None or not index else float(value[tuple(i for _, i in index)])


def _name(graph: Graph, spot: Spot) -> str:
    name, index = spot
    if not index:
        return name
    return element_name(name, (graph.axis(axis).labels[at] for axis, at in index))


def _named(formula: Expr | None) -> tuple[str, ...]:
    return references(formula) if formula else ()


def _formula(graph: Graph, spot: Spot) -> Expr | None:
    """Where each label has a formula of its own, that of the element."""
    formula, index = graph.nodes[spot[0]].formula, dict(spot[1])
    while isinstance(formula, Call) and formula.is_a(LIST) and formula.gives[0] in index:
        formula = formula.args[index[formula.gives[0]]]
    return formula


def _at_labels(graph: Graph, expr: Expr, index: Mapping[str, int]) -> Expr:
    if isinstance(expr, Labels) and expr.axis in index and graph.axis(expr.axis).numeric:
        return Number(float(graph.axis(expr.axis).labels[index[expr.axis]]))
    if not isinstance(expr, Call):
        return expr
    if expr.is_a(KEY_OF) and isinstance(own := expr.args[0], Labels) and own.axis in index:
        return Text(str(graph.axis(own.axis).labels[index[own.axis]]))
    pairs = zip(expr.args, expr.takes or [()] * len(expr.args), strict=True)
    args = (arg if along else _at_labels(graph, arg, index) for arg, along in pairs)
    return replace(expr, args=tuple(args))


def _index_of(graph: Graph, spot: Spot, parent: str) -> Index:
    """The one element of a parent that an element reads, if it reads no other."""
    index, axes, formula = dict(spot[1]), graph.nodes[parent].axes, _formula(graph, spot)
    assert formula is not None
    crosswise = any(
        (each.is_a(*LAGS) or along) and parent in references(arg)
        for each in calls(formula)
        for arg, along in zip(each.args, each.takes, strict=False)
    )
    return () if crosswise or not index.keys() >= set(axes) else tuple((a, index[a]) for a in axes)


def _local_slopes(
    graph: Graph, result: Result, spots: tuple[Spot, ...]
) -> dict[tuple[Spot, str], Any]:
    def is_local(spot: Spot) -> bool:
        node, formula = graph.nodes[spot[0]], _formula(graph, spot)
        assert formula is not None
        plain = all(
            each.function.kind in ("plain", "registered", "table")
            and not each.is_a(GRADIENT, CELL_OR)
            for each in calls(formula)
        )
        single = len(spot[1]) == len(node.axes) and node.name in result
        fixed = result.outcome.by_path.isdisjoint((node.name, *node.parents))
        held = all(math.prod(graph.shape(graph.nodes[n].axes)) <= MOST_SLOPES for n in node.parents)
        return plain and single and fixed and held and not (is_root(node) or node.is_data)

    local = tuple(filter(is_local, spots))
    if not local:
        return {}
    apart, edges = _taken_apart(graph, local)
    values = {
        leaf: result.get(parent, np.full(graph.shape(graph.nodes[parent].axes), math.nan))
        for leaf, (_, parent) in edges.items()
    }
    values |= result.case.data.leaves
    # Text and keys have no slope.
    edges = {
        leaf: e
        for leaf, e in edges.items()
        if not (graph.nodes[e[1]].is_data or e[1] in whole_columns(graph))
    }
    names = {spot: _copy_name(number) for number, spot in enumerate(local)}
    with collected():
        found = jacobian(Case(apart, apart, {}, values), tuple(names.values()), tuple(edges))
    kinked = {whole_name(kink.wrt) for kink in found.kinks}
    return {
        edge: found.slopes[names[edge[0]]][leaf] * (math.nan if leaf in kinked else 1.0) + 0.0
        for leaf, edge in edges.items()
    }


def _copy_name(number: int) -> str:
    return f"copy{plan.HIDDEN}{number}"


@lru_cache(maxsize=32)
def _taken_apart(
    graph: Graph, spots: tuple[Spot, ...]
) -> tuple[Graph, dict[str, tuple[Spot, str]]]:
    """A graph in which each of these formulas stands alone, on inputs of its own."""
    nodes, edges = {}, {}
    for number, spot in enumerate(spots):
        owner, name, formula = graph.nodes[spot[0]], _copy_name(number), _formula(graph, spot)
        assert formula is not None
        for parent in references(formula):
            leaf = f"{name}{plan.HIDDEN}{parent}"
            nodes[leaf] = Node(leaf, owner.place, axes=graph.nodes[parent].axes)
            edges[leaf] = (spot, parent)
        formula = _renamed(formula, f"{name}{plan.HIDDEN}")
        for axis, position in spot[1]:
            known = graph.axis(axis)
            label = Number(float(known.labels[position] if known.numeric else position))
            formula = Call(AT, (formula, label, Labels(axis)), ((axis,), (), (axis,)))
        nodes[name] = Node(name, owner.place, formula)
    return Graph(graph.name, nodes, graph.axes, texts=graph.texts, indexes=graph.indexes), edges


def _renamed(formula: Expr, prefix: str) -> Expr:
    return rewrite(formula, lambda e: replace(e, name=prefix + e.name) if isinstance(e, Ref) else e)


def _solved(graph: Graph, name: str, result: Result, shown: set[str]) -> Iterator[CycleTrail]:
    blocks = {each.members: each for each in plan.solved_blocks(plan.make_plan(graph, (name,)))}
    for cycle in result.cycles:
        if (block := blocks.get(cycle.nodes)) and shown.intersection(cycle.nodes):
            unknown = block.unknown if isinstance(block, plan.Root) else block.tears[0]
            for first in element_names(graph, unknown.name)[:1]:
                yield CycleTrail(cycle.nodes, first, cycle.iterations, cycle.residual, cycle.steps)
