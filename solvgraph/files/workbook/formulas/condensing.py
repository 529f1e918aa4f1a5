"""Condensing a model of large tables to what a workbook has room for.

Choices are fixed, and what they rule out is left out. So are arrays of rows by payments or
periods, and all that only leads to them. What a row's formula takes from such an array, such as a
bond's value per unit of nominal, becomes a node of its own. It is written as a value, and the rest
of the formula stays live.
"""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property

from solvgraph.graph_spec.graph import Graph, Node, reachable
from solvgraph.graph_spec.order import components, is_root
from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tree import Axes, Call, Expr, Ref, calls, references
from solvgraph.language.language_files import LANGUAGES
from solvgraph.language.messages import say
from solvgraph.language.wording import Wording
from solvgraph.nodes.keyed import LOOKUP
from solvgraph.nodes.operators import AT
from solvgraph.solver.compile.program import checks_for

WIDE = 15
"""An array with more elements for each row is left out."""
MOST_SEARCHED_ROWS = 60
"""With more rows, the searches for a root in each would not fit, so its arrays cannot be live."""


@dataclass(frozen=True, eq=False)
class WideArrays:
    """Those of a graph whose axes have their labels."""

    graph: Graph

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(
            n for n, x in self.graph.nodes.items() if x.formula and self._is_wide(x.axes)
        )

    def are_searched(self) -> bool:
        """Whether a root for each of many rows reads them."""
        roots = (node for node in self.graph.nodes.values() if is_root(node))
        return any(
            self._rows(node.axes) > MOST_SEARCHED_ROWS and not self.names.isdisjoint(node.parents)
            for node in roots
        )

    def is_read_by(self, node: Node) -> bool:
        """Whether a node's formula takes a wide array."""
        return any(self._narrows(each) for formula in node.formulas for each in calls(formula))

    def split(self) -> list[Node]:
        """The nodes that read wide arrays, each with new nodes for the parts that do."""
        graph, found = self.graph, dict[str, Node]()
        single = (
            each[0]
            for each in components({n: x.parents for n, x in graph.nodes.items()})
            if not each[1:]
        )

        def parted(owner: Node, expr: Expr) -> Expr:
            if not isinstance(expr, Call):
                return expr
            if not self._narrows(expr):
                return replace(expr, args=tuple(parted(owner, arg) for arg in expr.args))
            name = f"{owner.name}_part"
            while name in graph.nodes or name in found:
                name += "_"
            label = Wording.of(**{x: say(x, "workbook.part_of", owner.title(x)) for x in LANGUAGES})
            axes = axes_of(graph, expr)
            found[name] = Node(name, owner.place, expr, axes, label=label, group=owner.group)
            return Ref(name)

        for node in map(graph.nodes.__getitem__, single):
            is_plain = node.name not in (*node.parents, *self.names) and not node.is_input
            if not is_plain or not isinstance(node.formula, Call) or self._narrows(node.formula):
                continue
            if (formula := parted(node, node.formula)) != node.formula:
                found[node.name] = replace(node, formula=formula)
        return list(found.values())

    def _narrows(self, call: Call) -> bool:
        """Whether a call takes a wide array. `lookup(x, key)[label]` reads one cell of x."""
        first = call.args[0] if call.args else None
        reads_a_cell = call.is_a(AT) and isinstance(first, Call) and first.is_a(LOOKUP)
        return any(self._is_wide(axes_of(self.graph, x)) for x in call.args[reads_a_cell:])

    def _is_wide(self, axes: Axes) -> bool:
        rows = self._rows(axes)
        return bool(rows) and math.prod(self.graph.shape(axes)) > WIDE * rows

    def _rows(self, axes: Axes) -> int:
        tables = (axis for axis in map(self.graph.axis, axes) if axis.kind == "rows")
        return max((len(axis.labels) for axis in tables), default=0)


def condensed(live: Graph, specialised: Graph) -> tuple[Graph, frozenset[str]]:
    """The live graph with the choices of the specialised one, and its nodes that get no cells."""
    computed = (x for n, x in specialised.nodes.items() if x.formula and not live.nodes[n].is_input)
    shown = (*live.outputs, *live.optional)
    checks = {name: specialised.checks[name] for name in checks_for(specialised, shown)}
    graph = replace(live.with_nodes(computed), checks=checks, settled_by=specialised.settled_by)
    read = (name for check in checks.values() for name in references(check.formula))
    keys = (key for axis in live.axes.values() for key in (*axis.settings, *axis.keys))
    wide, ends = WideArrays(graph), (*shown, *read, *keys)
    needed = [graph.nodes[name] for name in graph.needed_for(ends) - wide.names]
    # A ratio of amounts, such as a price, is what a frozen value rests on, and not the amounts.
    entered = (x for x in needed if x.is_input or any(graph.nodes[p].is_amount for p in x.parents))

    def parents(name: str) -> tuple[str, ...]:
        node = graph.nodes[name]
        return () if name in wide.names or wide.is_read_by(node) else node.parents

    written = reachable(parents, (*ends, *(node.name for node in entered)))
    return graph, wide.names.union(graph.nodes.keys() - written)


def read_by_row(
    graph: Graph, members: Collection[str], left_out: Collection[str], axis: str
) -> tuple[str, ...] | None:
    """The written nodes, and those of no row, that these rest on. None if rows are joined."""

    def is_unwritten(name: str) -> bool:
        return name in members or (name in left_out and axis in graph.nodes[name].axes)

    reached = reachable(lambda n: graph.nodes[n].parents if is_unwritten(n) else (), members)
    formulas = (
        each for name in filter(is_unwritten, reached) for each in graph.nodes[name].formulas
    )
    every = (each for formula in formulas for each in calls(formula))
    if any(axis in axes for each in every for axes in (*each.takes, each.gives)):
        return None
    return tuple(name for name in graph.nodes if name in reached and not is_unwritten(name))
