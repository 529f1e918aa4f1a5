"""The nodes that vary by path, as a function on a tile of paths.

The paths are one more axis of the graph, and the last of each array. So the rewrites of tables
apply to them: time becomes one scan that carries its sums, and every loop runs along the paths.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import jax
import jax.numpy as jnp
from jax import Array

from solvgraph.errors import Place
from solvgraph.graph_spec.graph import HIDDEN, Axis, Graph, Node
from solvgraph.graph_spec.row_labels import RowLabels
from solvgraph.graph_spec.tree import (
    Call,
    Expr,
    Labels,
    Number,
    Ref,
    calls,
    rewrite,
    second_axis,
    walk,
)
from solvgraph.nodes.logarithm import plain_power
from solvgraph.nodes.operators import GRADIENT, POWER
from solvgraph.solver.compile.backend.cache_key import bare, cache_key
from solvgraph.solver.compile.deciding import holds_jump, is_deciding
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.compile.rewrites.draft import Draft
from solvgraph.solver.compile.trace import trace
from solvgraph.solver.compile.tracer import Modes
from solvgraph.solver.simulation.copula import draw_name

PATHS = f"{HIDDEN}paths"

Members = tuple[str, ...]


@dataclass(frozen=True, eq=False)
class TileFunction:
    """Its nodes are numbered, so that two uses of one module are one function."""

    graph: Graph
    """Draws are leaves in it. It does not have the axis of paths yet."""
    outputs: tuple[str, ...]
    shared: tuple[str, ...]
    """The leaves that all paths have in common."""
    by_path: tuple[str, ...]
    copulas: tuple[tuple[str, ...], ...]
    """For each copula, the draws that its factor joins."""

    @cached_property
    def key(self) -> str | None:
        return cache_key(self)

    @cached_property
    def packing(self) -> Packing:
        return Packing.of(self.graph, self.shared)

    def __eq__(self, other: object) -> bool:
        same_key = isinstance(other, TileFunction) and self.key and self.key == other.key
        return self is other or bool(same_key)

    def __hash__(self) -> int:
        return hash(self.key)

    def __call__(
        self,
        shared: Mapping[str, Array],
        factors: Sequence[Array],
        paths: Sequence[Array],
        width: int,
        derivatives: Modes,
    ) -> tuple[list[Array], dict[Members, Array]]:
        """The outputs, and for each cycle its most iterations, largest residual and failure."""
        own = dict(zip(self.by_path, paths, strict=True))
        for draws, factor in zip(self.copulas, factors, strict=True):
            rows = Packing.of(self.graph, draws).slices
            joined = factor @ jnp.vstack([own[name].reshape(-1, width) for name in draws])
            own |= {name: joined[at].reshape(own[name].shape) for name, at in rows.items()}

        def evaluate(
            graph: Graph, own: Mapping[str, Array]
        ) -> tuple[list[Array], dict[Members, Array]]:
            innermost = PATHS if PATHS in graph.axes else None
            leaves = {**shared, **own}
            found = trace(graph, leaves, self.outputs, derivatives=derivatives, innermost=innermost)
            return [found.values[name] for name in self.outputs], {
                members: jnp.array([each.iterations, each.residual, each.failure])
                for members, each in found.cycles.items()
            }

        if not _takes_gradient(self.graph):
            return evaluate(self._along_paths(width), own)
        # `gradient` is that of one number, which a whole tile is not.
        values, cycles = jax.vmap(lambda x: evaluate(self.graph, x), -1, -1, axis_size=width)(own)
        return values, {members: report.max(axis=-1) for members, report in cycles.items()}

    def _along_paths(self, width: int) -> Graph:
        varying = self.graph.downstream(self.by_path).union(self.outputs)
        nodes = (node for node in self.graph.nodes.values() if node.name in varying)
        graph = self.graph.with_nodes(replace(node, axes=(*node.axes, PATHS)) for node in nodes)
        paths = Axis(PATHS, Place(""), RowLabels(width), numeric=False, kind="paths")
        return replace(graph, axes={**graph.axes, PATHS: paths})


def tile_function(
    graph: Graph,
    outputs: Sequence[str],
    known: Collection[str],
    supplied: Collection[str],
    copulas: Sequence[Sequence[str]],
) -> tuple[TileFunction, dict[str, str]]:
    """The function from the `known` nodes to these outputs, and the real name of each number.

    `copulas` lists the random nodes that each one joins.
    """
    nodes = Draft.of(graph, (*outputs, *(n for each in copulas for n in each)), known).nodes
    by_chance = _projected_by_chance(graph, nodes)
    exact = {
        n for n in nodes.keys() - by_chance if is_deciding(graph, n) and not nodes[n].is_random
    }
    drawn = [node for node in nodes.values() if node.is_random]
    for node in drawn:
        nodes[draw_name(node.name)] = Node(draw_name(node.name), node.place, axes=node.axes)
        nodes[node.name] = _from_its_draw(node)
    results = [
        Node(f"{name}{HIDDEN}result", nodes[name].place, Ref(name), nodes[name].axes)
        for name in outputs
    ]
    nodes |= {each.name: each for each in results}
    joined = [[draw_name(name) for name in each] for each in copulas]
    number = _numbers(nodes, [*(each.name for each in results), *(n for c in joined for n in c)])

    def renamed(part: Expr) -> Expr:
        return Ref(number[part.name]) if isinstance(part, Ref) else part

    def numbered(node: Node) -> Node:
        formula, start = (each and rewrite(each, renamed) for each in (node.formula, node.start))
        if formula and node.name in by_chance and not holds_jump(graph, node.name):
            formula = rewrite(formula, _vectorised)
        return Node(number[node.name], node.place, formula, node.axes, start=start)

    own = {number[name]: numbered(nodes[name]) for name in number}
    if _takes_gradient(Graph("", own)):
        # A slope at the end of a range is taken from within.
        ends = ((own[number[name]], nodes[name]) for name in number)
        own = {a.name: replace(a, minimum=b.minimum, maximum=b.maximum) for a, b in ends}
    holding = frozenset(number[name] for name in number if holds_jump(graph, name))
    deciding = frozenset(number[name] for name in number if name in exact), holding
    by_path = {*supplied, *(draw_name(node.name) for node in drawn)}
    leaves = [name for name in number if nodes[name].formula is None]
    function = TileFunction(
        bare(Graph("", own, _axes_in(graph, own.values()), deciding=deciding), own),
        tuple(number[each.name] for each in results),
        tuple(number[name] for name in leaves if name not in by_path),
        tuple(number[name] for name in leaves if name in by_path),
        tuple(tuple(map(number.__getitem__, each)) for each in joined),
    )
    return function, {short: name for name, short in number.items()}


def _axes_in(graph: Graph, nodes: Collection[Node]) -> dict[str, Axis]:
    """Without the others, such as a table's rows, the same code serves tables of every size."""
    parts = [part for node in nodes for formula in node.formulas for part in walk(formula)]
    named = {axis for node in nodes for axis in node.axes}
    named.update(part.axis for part in parts if isinstance(part, Labels))
    for each in (part for part in parts if isinstance(part, Call)):
        named.update(each.gives, *each.takes)
    return {n: axis for n, axis in graph.axes.items() if {n, second_axis(n)} & named}


def _projected_by_chance(graph: Graph, nodes: Mapping[str, Node]) -> set[str]:
    """The nodes along time whose last bit a continuous draw decides.

    Ahead of a jump, arithmetic is otherwise kept as written, which would cost them two thirds more.
    """
    formulas = ((name, node.formula) for name, node in nodes.items() if node.is_random)
    drawn = (name for name, f in formulas if isinstance(f, Call) and not f.function.is_discrete)
    found = graph.downstream(drawn).intersection(nodes)
    return {name for name in found if any(graph.axis(axis).is_time for axis in nodes[name].axes)}


def _from_its_draw(node: Node) -> Node:
    assert isinstance(node.formula, Call)
    function = node.formula.function
    function = replace(function, name=f"drawn {function.name}", kind="plain", is_discrete=False)
    return replace(node, formula=Call(function, (Ref(draw_name(node.name)), *node.formula.args)))


def _vectorised(part: Expr) -> Expr:
    """A call in the form that is quickest on many paths. Its last bits may differ."""
    if not isinstance(part, Call):
        return part
    function, last = part.function, part.args[-1]
    is_product = isinstance(last, Number) and last.value.is_integer()
    quick = plain_power if part.is_a(POWER) and not is_product else function.vectorised
    if not quick:
        return part
    name = f"vectorised {function.name}"
    return replace(part, function=replace(function, name=name, value=quick, differentiable=None))


def _numbers(nodes: Mapping[str, Node], outputs: Sequence[str]) -> dict[str, str]:
    """A name for each node that the outputs need, by its place in their formulas alone."""
    order, waiting = dict[str, str](), list(reversed(outputs))
    while waiting:
        if (name := waiting.pop()) not in order:
            order[name] = f"n{len(order)}" + f"{HIDDEN}hidden" * (HIDDEN in name)
            waiting += reversed(nodes[name].parents)
    return order


def _takes_gradient(graph: Graph) -> bool:
    formulas = (formula for node in graph.nodes.values() for formula in node.formulas)
    return any(each.is_a(GRADIENT) for formula in formulas for each in calls(formula))
