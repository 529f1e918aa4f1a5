"""A graph that is being rewritten, and the sizes of the arrays in it."""

import math
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field, replace

from solvgraph.graph_spec.graph import HIDDEN, Graph, Node, reachable
from solvgraph.graph_spec.order import components, is_root
from solvgraph.graph_spec.shapes import axes_of, result_axes
from solvgraph.graph_spec.tree import Axes, Call, Expr, Ref, calls, references
from solvgraph.nodes.operators import GRADIENT
from solvgraph.solver.ways import thresholds

MANY_PATHS = 2**15


@dataclass
class Draft:
    graph: Graph
    nodes: dict[str, Node]
    """The nodes of `graph`, which change and grow. Those whose value is given have no formula."""
    outputs: tuple[str, ...]
    _taken: Collection[str]
    _parts: dict[tuple[str, Expr], str] = field(default_factory=dict)

    @classmethod
    def of(cls, graph: Graph, outputs: tuple[str, ...], given: Collection[str] = ()) -> "Draft":
        needed = reachable(lambda name: () if name in given else graph.nodes[name].parents, outputs)
        nodes = {
            name: as_leaf(node) if name in given else node
            for name, node in graph.nodes.items()
            if name in needed
        }
        return cls(replace(graph, nodes=nodes), nodes, outputs, graph.nodes)

    def computed(self) -> list[str]:
        """The nodes with a formula that the outputs still need."""
        needed = self.graph.upstream(self.outputs)
        return [name for name, node in self.nodes.items() if name in needed and node.formula]

    def components(self) -> list[tuple[str, ...]]:
        return components({name: self.nodes[name].parents for name in self.computed()})

    def is_block(self, members: tuple[str, ...]) -> bool:
        """Whether a component is a cycle, a root or a recursion."""
        node = self.nodes[members[0]]
        return len(members) > 1 or node.name in node.parents or is_root(node)

    def transparent(self) -> set[str]:
        """The nodes whose formula may stand in for them.

        Not those in a block, nor those by which `gradient` differentiates.
        """
        single = {members[0] for members in self.components() if not self.is_block(members)}
        slopes = (each for each in self.calls(self.nodes) if each.is_a(GRADIENT))
        watched = {name for each in slopes for name in references(each.args[1])}
        return {name for name in single - watched if is_certain(self.nodes[name])}

    def calls(self, names: Iterable[str]) -> Iterator[Call]:
        return (each for name in names for f in self.nodes[name].formulas for each in calls(f))

    def axes(self, expr: Expr) -> Axes:
        return axes_of(self.graph, expr)

    def size(self, axes: Axes) -> int:
        """Paths count as many, so that a simulation is rewritten alike for a tile of any width."""
        known = map(self.graph.axis, axes)
        return math.prod(MANY_PATHS if a.kind == "paths" else len(a.labels) for a in known)

    def arrays(self, names: Iterable[str]) -> list[Axes]:
        """The axes of each of these nodes, and of each call within their formulas."""
        found = []

        def visit(expr: Expr) -> Axes:
            if not isinstance(expr, Call):
                return self.axes(expr)
            found.append(result_axes(expr, [visit(arg) for arg in expr.args]))
            return found[-1]

        for node in map(self.nodes.__getitem__, names):
            if node.formula:
                visit(node.formula)
            found.append(node.axes)
        return found

    def is_large(self) -> bool:
        arrays = self.arrays(self.nodes) if self.graph.axes else ()
        return any(self.size(axes) >= thresholds().large_array for axes in set(arrays))

    def define(self, name: str, formula: Expr) -> None:
        if formula is not self.nodes[name].formula:
            self.nodes[name] = replace(self.nodes[name], formula=formula)

    def add(self, owner: str, formula: Expr | None, axes: Axes) -> Ref:
        """A new hidden node, which computes a part of the owner's formula."""
        number, like, stem = len(self.nodes), self.nodes[owner], f"{owner}{HIDDEN}part"
        while (name := f"{stem}{number}") in self.nodes or name in self._taken:
            number += 1
        self.nodes[name] = Node(name, like.place, formula, axes)
        return Ref(name)

    def named(self, owner: str, expr: Expr) -> Expr:
        """A call as a hidden node, which equal calls of one owner share."""
        if not isinstance(expr, Call):
            return expr
        if (owner, expr) not in self._parts:
            self._parts[owner, expr] = self.add(owner, expr, self.axes(expr)).name
        return Ref(self._parts[owner, expr])


def as_leaf(node: Node) -> Node:
    return replace(node, formula=None, start=None, correlations=())


def is_certain(node: Node) -> bool:
    """Whether its formula neither draws nor summarises random paths."""
    return node.kinds.isdisjoint({"distribution", "statistic"})
