"""Rewriting a graph so that every place where it is not smooth can be watched and forced.

Each such place gets three hidden nodes: its gap, which is zero at the switch; the size of the terms
in that gap, which tells rounding from distance; and its side, which a caller may set to force a
branch.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, Literal

import jax.numpy as jnp

from solvgraph.graph_spec.formula import instantiate
from solvgraph.graph_spec.graph import Graph, Node, reachable
from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tree import (
    Axes,
    Call,
    Expr,
    Number,
    Ref,
    call,
    is_condition,
    references,
    rewrite,
)
from solvgraph.language.messages import Message
from solvgraph.nodes import operators as op
from solvgraph.nodes import units
from solvgraph.nodes.assumption import enforced
from solvgraph.nodes.function import Function
from solvgraph.nodes.switch import ArrayFunction
from solvgraph.solver.compile.plan import HIDDEN
from solvgraph.solver.derivatives.tie_counts import counted, is_counted

Kind = Literal["kink", "jump", "corner", "pole"]
"""A corner is a square root or a norm, and a pole a denominator. Neither has a branch to force.

A switch with very many elements counts as one corner, whose size is the number of its ties.
"""

LOOK_THROUGH = 3
"""How many nodes deep to look for the terms of a gap and for the denominators of a result."""
MOST_TERMS = 8


@dataclass(frozen=True)
class WatchedSwitch:
    """One switch of a model, with the names of its three hidden nodes."""

    node: str
    """The node or check whose formula holds it. For a pole the denominator, or else "of NODE"."""
    kind: Kind
    gap: str
    size: str
    side: str


def with_switches(
    graph: Graph,
    outputs: tuple[str, ...],
    checks: tuple[str, ...] = (),
    moved: tuple[str, ...] | None = None,
) -> tuple[Graph, tuple[WatchedSwitch, ...]]:
    """The graph, with the same values, and the switches upstream of the outputs and in the checks.

    Only those count whose gap can move by degrees, with the `moved` leaves or else with any.
    """
    named = (name for check in checks for name in references(graph.checks[check].formula))
    deciding = reachable(lambda name: _deciding_parents(graph.nodes[name]), (*outputs, *named))
    names = [name for name in graph.nodes if name in deciding]
    leaves = (name for name in names if graph.nodes[name].formula is None)
    moving = _moving_by_degrees(graph, leaves if moved is None else moved)
    nodes, conditions = dict(graph.nodes), dict(graph.checks)
    finder = _Finder(replace(graph, nodes=nodes), nodes, moving)
    for node in map(graph.nodes.__getitem__, names):
        if node.formula and (formula := finder.forceable(node, node.formula)):
            nodes[node.name] = replace(node, formula=formula)
    for check in map(graph.checks.__getitem__, checks):
        if formula := finder.forceable(Node(check.name, check.place), check.formula, True):
            conditions[check.name] = replace(check, formula=formula)
    divisions = (each for name in outputs for each in _denominators(finder.graph, Ref(name), name))
    for denominator, owner in dict(divisions).items():
        if finder.moves(denominator) and not is_counted(graph, axes_of(finder.graph, denominator)):
            name = (
                denominator.name
                if isinstance(denominator, Ref)
                else Message("phrases.of_node", node=owner)
            )
            finder.watch(replace(nodes[owner], name=name), "pole", denominator, Number(0.0))
    return replace(graph, nodes=nodes, checks=conditions), tuple(finder.found)


def readout(name: str, like: Node, formula: Expr, axes: Axes) -> Node:
    """A hidden node that only looks on: what it reads may still lie in a branch not taken."""
    return Node(name, like.place, call(op.IF, Number(1.0), formula, Number(0.0)), axes)


def _deciding_parents(node: Node) -> Iterable[str]:
    """The bounds of a root only say where to search, unless the lower one may stand in for it."""
    formula = node.formula
    if isinstance(formula, Call) and formula.is_a(op.ROOT) and formula.args[3] != Number(1.0):
        return references(formula.args[0])
    return node.parents


def _moving_by_degrees(graph: Graph, leaves: Iterable[str]) -> set[str]:
    children = defaultdict(list)
    for name, node in graph.nodes.items():
        for parent in _sloped_references(node.formula) if node.formula else ():
            children[parent].append(name)
    return reachable(children.__getitem__, leaves)


def _sloped_references(expr: Expr) -> Iterator[str]:
    """The names by which a formula can have a slope. Through a step it changes only by jumps."""
    if isinstance(expr, Ref):
        yield expr.name
    elif isinstance(expr, Call) and not expr.function.is_condition:
        switch, flat = expr.function.switch, expr.function.tests
        if switch and switch.is_flat:
            flat = switch.deciding or tuple(range(len(expr.args)))
        for at, arg in enumerate(expr.args):
            yield from () if at in flat else _sloped_references(arg)


@dataclass
class _Finder:
    graph: Graph
    nodes: dict[str, Node]
    """The nodes of `graph`, which change and grow."""
    moving: set[str]
    found: list[WatchedSwitch] = field(default_factory=list)

    def moves(self, *parts: Expr) -> bool:
        return any(name in self.moving for part in parts for name in _sloped_references(part))

    def forceable(self, owner: Node, formula: Expr, in_check: bool = False) -> Expr | None:
        """None if the formula holds no switch."""
        before = len(self.found)
        rewritten = rewrite(formula, lambda part: self._forceable(owner, part, in_check))
        return rewritten if len(self.found) > before else None

    def watch(self, owner: Node, kind: Kind, gap: Expr, size: Expr, axes: Axes = ()) -> None:
        side = self._next("side")
        switch = WatchedSwitch(owner.name.partition(HIDDEN)[0], kind, *map(self._next, _ROLES))
        axes = axes or axes_of(self.graph, gap)
        self.nodes[switch.gap] = readout(switch.gap, owner, gap, axes)
        self.nodes[switch.size] = readout(switch.size, owner, size, axes)
        self.nodes[side] = Node(side, owner.place, Number(0.0), axes)
        self.found.append(switch)

    def _next(self, role: str) -> str:
        return f"{HIDDEN}{role}{len(self.found)}"

    def _forceable(self, owner: Node, part: Expr, in_check: bool) -> Expr:
        """A call with a switch is watched, and becomes the form whose branch can be forced."""
        if not isinstance(part, Call):
            return part
        if part.function.tests:
            part = self._with_comparisons(owner, part, in_check)
        function, switch, args = part.function, part.function.switch, part.args
        if function.expansion and function.kind == "plain":
            expanded = instantiate(
                function.expansion, function, args, lambda e: self._forceable(owner, e, in_check)
            )
            return call(_checking(function), expanded, *args) if function.assumes else expanded
        if switch is None or (in_check and not switch.bounds_domain):
            return part
        deciding = switch.deciding or range(len(args))
        written = [arg.value if isinstance(arg, Number) else None for arg in args]
        if not (switch.applies(written) and self.moves(*(args[at] for at in deciding))):
            return part
        along = part.takes[0] if switch.for_each_element else ()
        sided = (*args, Ref(self._next("side"))), part.takes and (*part.takes, along)
        gap = _variant(function, "gap", switch.gap)
        # An argument along the axis has more elements than a single gap.
        terms = (args[at] for at in deciding if along or not (part.takes and part.takes[at]))
        size = self._size(terms) if switch.rounds else Number(0.0)
        watched = Call(gap, *sided, along) if along else Call(gap, args, part.takes)
        axes = axes_of(self.graph, args[0] if along else watched)
        if is_counted(self.graph, axes):
            unforced = replace(watched, args=(*args, Number(0.0))) if along else watched
            self.watch(owner, "corner", *counted(unforced, size, axes))
            return part
        self.watch(owner, switch.kind, watched, size, axes)
        if switch.forced is None:
            return part
        return Call(_variant(function, "forced", switch.forced), *sided, part.gives)

    def _with_comparisons(self, owner: Node, part: Call, in_check: bool) -> Call:
        """A plain number that stands for a condition jumps where it is zero."""
        args = list(part.args)
        for at in part.function.tests:
            if not _is_truth(self.graph, args[at], LOOK_THROUGH):
                args[at] = self._forceable(owner, call(op.UNEQUAL, args[at], Number(0.0)), in_check)
        return replace(part, args=tuple(args))

    def _size(self, sides: Iterable[Expr]) -> Expr:
        terms = (term for side in sides for term in _terms(self.graph, side, LOOK_THROUGH))
        return call(_SIZE, *list(dict.fromkeys(terms))[:MOST_TERMS] or [Number(0.0)])


@lru_cache(maxsize=256)
def _variant(function: Function, role: str, value: ArrayFunction) -> Function:
    def on_all_axes(*args: Any) -> Any:
        """A gap need not depend on every argument, but it has the axes of all."""
        shape = jnp.broadcast_shapes(*map(jnp.shape, args))
        return jnp.broadcast_to(value(*args), shape)

    whole = value if function.signature else on_all_axes
    selects = value is jnp.subtract if role == "gap" else function.selects
    variant = Function(f"{role} {function.name}", (), whole, units.unknown, selects=selects)
    truth = function.is_condition and role == "forced"
    return replace(variant, stands_for_jump=function.jumps, is_condition=truth)


@lru_cache(maxsize=64)
def _checking(function: Function) -> Function:
    """Passes on its first argument where the others meet the function's assumptions."""

    def checked(result: Any, *args: Any) -> Any:
        return enforced(lambda *_: result, function.assumes)(*args)

    return _variant(function, "checked", checked)


_SIZE = Function(
    "size",
    (),
    lambda *terms: jnp.abs(jnp.stack(jnp.broadcast_arrays(*terms))).sum(0),
    units.unknown,
    selects=True,
)
_ROLES = ("gap", "size", "side")


def _is_truth(graph: Graph, expr: Expr, depth: int) -> bool:
    """Whether it is known to be a condition or a constant, which has no jump of its own."""
    if isinstance(expr, Ref) and depth and (formula := graph.nodes[expr.name].formula):
        return _is_truth(graph, formula, depth - 1)
    return is_condition(expr) or not references(expr)


def _terms(graph: Graph, expr: Expr, depth: int) -> Iterator[Expr]:
    """What is added up in a formula, and in the nodes that it names if they are sums too."""
    inner = graph.nodes[expr.name].formula if isinstance(expr, Ref) and depth else expr
    if isinstance(inner, Call) and inner.is_a(op.ADD, op.SUBTRACT, op.NEGATE):
        for arg in inner.args:
            yield from _terms(graph, arg, depth - (inner is not expr))
    elif isinstance(inner, Ref) and inner is not expr:
        yield from _terms(graph, inner, depth - 1)
    elif expr != Number(0.0):
        yield expr


def _denominators(
    graph: Graph, expr: Expr, owner: str, depth: int = LOOK_THROUGH
) -> Iterator[tuple[Expr, str]]:
    """The denominators that can send a result to infinity, each with the node that divides."""
    if isinstance(expr, Ref) and depth and (formula := graph.nodes[expr.name].formula):
        yield from _denominators(graph, formula, expr.name, depth - 1)
    elif isinstance(expr, Call) and expr.is_a(op.DIVIDE):
        yield expr.args[1], owner
    elif isinstance(expr, Call) and expr.is_a(op.ADD, op.SUBTRACT, op.NEGATE, op.MULTIPLY, op.IF):
        for arg in expr.args:
            yield from _denominators(graph, arg, owner, depth)
