"""Following the missing values of a result back to where they begin, element by element.

In a table many cells are empty by right, and many nodes have no value in rows that a branch
passes over. So it is not enough to know which nodes lack a value: the elements decide.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np

from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tables.records import Mask
from solvgraph.graph_spec.tree import Axes, Call, Expr, Number, Ref, joined
from solvgraph.graph_spec.values import Floats
from solvgraph.nodes import keyed
from solvgraph.nodes import operators as op
from solvgraph.solver.compile.gathers import with_gathers
from solvgraph.solver.compile.plan import HIDDEN
from solvgraph.solver.compile.tensor import Tensor
from solvgraph.solver.compile.trace import trace


@dataclass(frozen=True)
class Onset:
    """The elements of a column or of a call that have no value although their arguments have."""

    node: Node
    part: Ref | Call
    where: Tensor


@dataclass(frozen=True)
class Backtrack:
    graph: Graph
    values: Mapping[str, Any]
    """Of all nodes on the way, and of the hidden leaves."""
    known: dict[Expr, Floats] = field(default_factory=dict)

    def onsets(self, target: str) -> tuple[list[Onset], set[str]]:
        """Where the target's missing values begin, and the nodes through which they reach it."""
        found: list[Onset] = []
        followed: dict[str, Mask] = {}
        waiting = {target: np.ones(self.graph.shape(self.graph.nodes[target].axes), bool)}
        while waiting:
            node = self.graph.nodes[name := next(iter(waiting))]
            fresh = waiting.pop(name) & ~np.isfinite(self.value(node, Ref(name)))
            if not (fresh := fresh & ~followed.get(name, np.False_)).any():
                continue
            followed[name], where = fresh | followed.get(name, False), Tensor(fresh, node.axes)
            if node.formula is None:
                found.append(Onset(node, Ref(name), where))
            for each in self._within(node, node.formula, where) if node.formula else ():
                if isinstance(each.part, Call):
                    found.append(each)
                    continue
                parent = self.graph.nodes[each.part.name]
                waiting[parent.name] = waiting.get(parent.name, False) | each.where.data
        return found, set(followed)

    def value(self, node: Node, expr: Expr) -> Floats:
        """Of a part of a node's formula, along its own axes."""
        if isinstance(expr, Ref) and expr.name not in self.values:
            node = self.graph.nodes[expr.name]
            if node.formula is None or HIDDEN not in node.name:
                return np.full(self.graph.shape(node.axes), np.nan)
            return self._tensor(node, node.formula).spread(self.graph, node.axes).data  # type: ignore[no-any-return]
        if isinstance(expr, Ref | Number):
            return np.asarray(self.values[expr.name] if isinstance(expr, Ref) else expr.value)
        if expr not in self.known or (isinstance(expr, Call) and expr.is_a(keyed.CELL_OR)):
            self.known[expr] = np.asarray(self._applied(node, expr))
        return self.known[expr]

    def _within(self, node: Node, expr: Expr, where: Tensor) -> Iterator[Onset]:
        """The references and the calls in a formula at which these elements lose their value."""
        axes = axes_of(self.graph, expr)
        missing = self._onto(where, axes) & ~np.isfinite(self.value(node, expr))
        if not isinstance(expr, Ref | Call) or not missing.any():
            return
        inner: list[Onset] = []
        for at, arg in enumerate(expr.args) if isinstance(expr, Call) else ():
            if isinstance(expr, Call) and not np.isfinite(self.value(node, arg)).all():
                inner += self._within(node, arg, self._read(node, expr, at, Tensor(missing, axes)))
        if isinstance(expr, Call) and expr.is_a(keyed.LOOKUP):
            missing = missing & self._onto(self._unknown_keys(node, expr), axes)
        elif inner:
            missing = np.zeros_like(missing)
        yield from inner
        if missing.any():
            yield Onset(node, expr, Tensor(missing, axes))

    def _read(self, node: Node, call: Call, at: int, where: Tensor) -> Tensor:
        """The elements of an argument that these elements of the call's value read."""
        arg, own = call.args[at], axes_of(self.graph, call.args[at])
        if call.is_a(op.OTHER):
            return Tensor(where.data, own)
        if call.is_a(op.IF, op.AND, op.OR) and at:
            first = self._tensor(node, call.args[0]).aligned(where.axes)
            taken = np.isfinite(first) & ((first == 0) == (at == 2 or call.is_a(op.OR)))
            return Tensor(where.data & taken, where.axes)
        picks = (
            at in call.function.optional
            or call.is_a(op.LIST)
            or (call.is_a(keyed.SUM_BY) and not at)
        )
        if call.takes and picks:
            # A function that picks elements has a slope by just those that it picks.
            zero = jnp.zeros(np.shape(self.value(node, arg)))
            _, back = jax.vjp(lambda x: self._applied(node, call, {at: x}), zero)
            return Tensor(np.asarray(back(jnp.asarray(where.data, float))[0]) != 0, own)
        kept = tuple(axis for axis in where.axes if not call.takes or axis not in call.takes[at])
        return Tensor(self._onto(where, kept), kept)

    def _unknown_keys(self, node: Node, lookup: Call) -> Tensor:
        from_one = replace(lookup, args=(Number(1.0), *lookup.args[1:]))
        found = self._tensor(node, from_one)
        unknown = np.isnan(found.data)
        for key in lookup.args[1:]:
            unknown = unknown & np.isfinite(self._tensor(node, key).aligned(found.axes))
        return Tensor(unknown, found.axes)

    def _applied(self, node: Node, expr: Expr, instead: Mapping[int, Any] | None = None) -> Any:
        """One call on the values of its arguments."""
        axes, leaves = axes_of(self.graph, expr), {}
        nodes = {node.name: replace(node, formula=None, start=None, correlations=())}
        if isinstance(expr, Call):
            if expr.is_a(op.ROOT, op.GRADIENT) or expr.function.kind in (
                "statistic",
                "distribution",
            ):
                lacks = not np.isfinite(self.value(node, Ref(node.name))).all()
                return (
                    self.values[node.name]
                    if axes == node.axes
                    else np.full(self.graph.shape(axes), np.nan if lacks else 0.0)
                )
            args = list(expr.args)
            for at, arg in enumerate(args):
                if isinstance(arg, Ref | Call):
                    args[at] = Ref(name := f"{HIDDEN}argument{at}")
                    nodes[name] = Node(name, node.place, axes=axes_of(self.graph, arg))
                    leaves[name] = (
                        instead[at] if instead and at in instead else self.value(node, arg)
                    )
            expr = replace(expr, args=tuple(args))
        part = f"{node.name}{HIDDEN}part"
        nodes[part] = Node(part, node.place, expr, axes)
        graph = with_gathers(replace(self.graph, nodes=nodes))
        leaves |= {name: self.values[name] for name in graph.nodes.keys() - nodes.keys()}
        return trace(graph, leaves, (part,), derivatives="none").values[part]

    def _tensor(self, node: Node, expr: Expr) -> Tensor:
        return Tensor(self.value(node, expr), axes_of(self.graph, expr))

    def _onto(self, where: Tensor, axes: Axes) -> Mask:
        """Whether any element holds, over the axes that are not among these."""
        every = joined(axes, where.axes)
        data = np.asarray(Tensor(np.asarray(where.data), where.axes).aligned(every))
        kept = data.reshape(data.shape or (1,) * len(every)).any(
            axis=tuple(range(len(axes), len(every)))
        )
        return np.broadcast_to(kept, self.graph.shape(axes))
