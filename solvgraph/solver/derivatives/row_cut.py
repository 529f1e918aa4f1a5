"""Cutting out what a model computes for each row of a table, up to where the rows meet.

A value leaves its row at an exit: an argument of a sum over the rows, or of a lookup. To first
order a result is then a weighted sum of the exits, with the weights of one pass back. So a kink
within a row can be examined on that row alone.
"""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import lru_cache, reduce

import jax.numpy as jnp
from jax import Array

from solvgraph.graph_spec.graph import HIDDEN, Axis, Graph, Node, reachable
from solvgraph.graph_spec.tree import Call, Expr, Labels, Ref, call, calls, second_axis, walk
from solvgraph.nodes import units
from solvgraph.nodes.function import Function
from solvgraph.nodes.operators import ADD, GRADIENT
from solvgraph.solver.compile.deciding import deciding_as_in
from solvgraph.solver.compile.gathers import with_gathers
from solvgraph.solver.compile.phases.outcomes import summed
from solvgraph.solver.compile.phases.padding import resized
from solvgraph.solver.compile.rewrites.draft import Draft, as_leaf
from solvgraph.solver.ways import thresholds

MOST_ELEMENTS = 20_000_000
"""Of all exits and held values together. Each is handed over as an array."""
RESULTS, TOTAL, WEIGHTED = (f"{HIDDEN}{word}" for word in ("results", "total", "weighted"))


def exit_shift_name(name: str, axis: str) -> str:
    """The leaf of zeros that is added to an exit, so that the slope by it is the exit's weight."""
    return f"{name}{HIDDEN}leaves{HIDDEN}{axis}"


def weight_name(name: str) -> str:
    return f"{name}{HIDDEN}weight"


def start_name(name: str) -> str:
    return f"{name}{HIDDEN}start"


@dataclass(frozen=True, eq=False)
class RowCut:
    axis: str
    moved: tuple[str, ...]
    """The inputs with one element for each row."""
    exits: tuple[str, ...]
    inside: frozenset[str]
    """The nodes that the exits need and that are computed row by row."""
    held: tuple[str, ...]
    """The other computed nodes that those read."""


@lru_cache(maxsize=32)
def cut_at_rows(
    graph: Graph, of: tuple[str, ...], moved: tuple[str, ...]
) -> tuple[Graph, tuple[RowCut, ...]]:
    """The graph with a shift at each exit, and a cut for each table of which columns are moved."""
    axes = dict.fromkeys(axis for name in moved for axis in graph.nodes[name].axes)
    lowered, exits = with_gathers(graph), {}
    for axis in axes:
        columns = tuple(name for name in moved if graph.nodes[name].axes == (axis,))
        if graph.axis(axis).is_data and graph.shape((axis,))[0] >= thresholds().separate_rows:
            draft = Draft.of(lowered, of)
            if found := _with_exits(draft, axis, columns):
                lowered, exits[axis] = lowered.with_nodes(draft.nodes.values()), (columns, found)
    cuts = tuple(_cut(lowered, axis, *found) for axis, found in exits.items())
    names = (name for cut in cuts for name in (*cut.exits, *cut.held))
    size = sum(math.prod(lowered.shape(lowered.nodes[name].axes)) for name in names)
    return (lowered, cuts) if cuts and size <= MOST_ELEMENTS else (graph, ())


@lru_cache(maxsize=32)
def row_graph(graph: Graph, cut: RowCut, results: int) -> Graph:
    """A graph of one row. Its node `WEIGHTED` is `TOTAL` plus the weighted moves of the exits."""
    read = {*cut.exits, *(parent for name in cut.inside for parent in graph.nodes[name].parents)}
    nodes = {n: x if n in cut.inside else as_leaf(x) for n, x in graph.nodes.items() if n in read}
    place, terms = graph.axis(cut.axis).place, list[Expr]([Ref(TOTAL)])
    for name in cut.exits:
        axes = nodes[name].axes
        nodes[weight_name(name)] = Node(weight_name(name), place, axes=(RESULTS, *axes))
        nodes[start_name(name)] = Node(start_name(name), place, axes=axes)
        parts = map(Ref, (weight_name(name), name, start_name(name)))
        terms.append(summed(call(_WEIGHTED_MOVE, *parts), axes))
    nodes[TOTAL] = Node(TOTAL, place, axes=(RESULTS,))
    nodes[WEIGHTED] = Node(WEIGHTED, place, reduce(lambda a, b: call(ADD, a, b), terms), (RESULTS,))
    lengths = {cut.axis: 1, RESULTS: results}
    own = {name: resized(Axis(name, place), length) for name, length in lengths.items()}
    return deciding_as_in(graph, Graph(graph.name, nodes, {**graph.axes, **own}))


def _with_exits(draft: Draft, axis: str, columns: tuple[str, ...]) -> tuple[str, ...]:
    """Give each call along the axis a node of its own, and shift what reaches it from a row.

    There are no exits where the rows cannot be told apart, or hold no switch.
    """
    moving = draft.graph.downstream(columns).intersection(draft.computed())
    if not _is_separable(draft, axis, moving):
        return ()
    for name in (name for name in draft.computed() if name in moving):
        draft.define(name, _split(draft, axis, name, draft.nodes[name].formulas[0]))
    graph = Draft.of(draft.graph, draft.outputs).graph
    rowwise = {name for name, node in graph.nodes.items() if _is_rowwise(node, axis)}
    local = reachable(lambda name: rowwise.intersection(graph.edges.successors(name)), columns)
    functions = (each.function for each in draft.calls(local))
    if not any(each.switch or each.expansion or each.tests for each in functions):
        return ()
    exits: dict[str, None] = {}

    def shifted(arg: Expr) -> Expr:
        if not (isinstance(arg, Ref) and arg.name in local):
            return arg
        node, shift = draft.nodes[arg.name], exit_shift_name(arg.name, axis)
        draft.nodes[shift], exits[arg.name] = (
            Node(shift, node.place, axes=node.axes, default=0.0),
            None,
        )
        return call(ADD, arg, Ref(shift))

    for name, node in graph.nodes.items():
        if isinstance(node.formula, Call) and _joins_rows(node.formula, axis):
            draft.define(name, replace(node.formula, args=tuple(map(shifted, node.formula.args))))
    return tuple(exits)


def _is_separable(draft: Draft, axis: str, moving: Collection[str]) -> bool:
    looped = (n for each in draft.components() if draft.is_block(each) for n in each if n in moving)
    return not (
        any(axis in draft.nodes[name].axes for name in draft.outputs)
        or any(second_axis(axis) in axes for axes in draft.arrays(moving))
        or any(each.is_a(GRADIENT) for each in draft.calls(moving))
        or any(_joins_rows(each, axis) for each in draft.calls(looped))
    )


def _split(draft: Draft, axis: str, owner: str, expr: Expr) -> Expr:
    """The formula, with a hidden node wherever it passes between one row and all rows."""
    if not isinstance(expr, Call):
        return expr
    joins, args = _joins_rows(expr, axis), []
    for arg in (_split(draft, axis, owner, each) for each in expr.args):
        if arg == Labels(axis) and not joins:
            arg = draft.add(owner, arg, (axis,))
        elif isinstance(arg, Call) and (
            _joins_rows(arg, axis) or (joins and axis in draft.axes(arg))
        ):
            arg = draft.named(owner, arg)
        args.append(arg)
    return replace(expr, args=tuple(args))


def _cut(graph: Graph, axis: str, columns: tuple[str, ...], exits: tuple[str, ...]) -> RowCut:
    def parents(name: str) -> tuple[str, ...]:
        return graph.nodes[name].parents if _is_rowwise(graph.nodes[name], axis) else ()

    read = reachable(parents, exits)
    computed = [node for name, node in graph.nodes.items() if name in read and node.formula]
    inside = frozenset(node.name for node in computed if _is_rowwise(node, axis))
    held = tuple(node.name for node in computed if node.name not in inside)
    return RowCut(axis, tuple(name for name in columns if name in read), exits, inside, held)


def _joins_rows(each: Call, axis: str) -> bool:
    return any(axis in axes for axes in (*each.takes, each.gives))


def _is_rowwise(node: Node, axis: str) -> bool:
    """Whether each row of a computed node needs no other row, nor its own place among them."""
    if node.formula is None or axis not in node.axes or Labels(axis) in walk(node.formula):
        return False
    return not any(_joins_rows(c, axis) or c.is_a(GRADIENT) for c in calls(node.formula))


def _weighted_move(weight: Array, value: Array, start: Array) -> Array:
    """An exit without weight may have no value either."""
    return jnp.where(weight == 0, 0.0, weight * (value - start))


_WEIGHTED_MOVE = Function("weighted move", (), _weighted_move, units.unknown)
