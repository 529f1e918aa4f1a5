"""The exact effect of every node and every edge on a target, from one reverse pass.

Each edge gets a shift: a hidden input, zero, that moves the parent where the child reads it. The
slope by that input gives the edge's effect, and the effects of a node's edges add up to its own.
"""

import math
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

import jax.numpy as jnp
import numpy as np
from jax import Array

from solvgraph.errors import CalculationError, InputError, Problem
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.order import cycle_members
from solvgraph.graph_spec.tables.table_stages import whole_columns
from solvgraph.graph_spec.tree import Call, Expr, Ref, call
from solvgraph.language.messages import Message
from solvgraph.nodes import units
from solvgraph.nodes.function import Function
from solvgraph.nodes.operators import ADD, GRADIENT
from solvgraph.nodes.switch import STEEPEST
from solvgraph.progress import activity
from solvgraph.solver.compile.phases.transformations import cotangent, reverse_mode
from solvgraph.solver.compile.phases.vector_function import VectorFunction
from solvgraph.solver.compile.plan import HIDDEN
from solvgraph.solver.compile.program import make_program
from solvgraph.solver.derivatives.by_node import (
    shift_name,
    shifts_per_move,
    with_shifts,
)
from solvgraph.solver.derivatives.jacobian import FEW_REPLICATES
from solvgraph.solver.result import Result
from solvgraph.solver.ways import takes

Edge = tuple[str, str]
"""A parent and its child."""
Slopes = dict[str, dict[str, Any]]
"""By target, and then by shift or node."""

RISE = 0.01
"""Effects are compared for a rise of each number by this share of its size."""
ROUNDING = 1e-14
MOST_LOOPED_ELEMENTS = 200
"""A node on a cycle costs one more row of the pass for each element. Larger ones get no effect."""
MOST_EDGES_BY_PATH = 100
"""More edges from nodes that vary by path take minutes to compile, so they then get no effect."""
THINNING, FEWEST_PATHS = 10, 1000
"""Unless told how many, simulated effects take one in this many of the model's paths."""


@dataclass(frozen=True)
class Effects:
    """How far one target moves, to first order, when something behind it rises by RISE.

    NaN: there is no derivative. Whatever is not listed does not lie behind the target.
    """

    target: str
    nodes: Mapping[str, float]
    """As if the node were pinned and the pin moved, which opens a cycle that it lies on."""
    edges: Mapping[Edge, float]
    """As if this child alone saw the parent move, with every cycle solved again."""
    slopes: Mapping[str, float]
    """The plain derivative by each node that is a single number, unless the target is simulated."""
    errors: Mapping[str | Edge, float] = field(default_factory=dict)
    """For a simulated target: the standard error for each edge, and a bound on it for each node."""

    def through(self, edges: Iterable[Edge]) -> float:
        """The effect of several edges together."""
        return _total([self.edges.get(edge, 0.0) for edge in edges])


@activity("effects")
def effects(values: Result, targets: tuple[str, ...]) -> dict[str, Effects]:
    """The effects on each target, in a result of `run_all`."""
    case, graph = values.case, values.case.graph
    if wrong := [n for n in targets if graph.nodes[n].axes or graph.nodes[n].is_setting]:
        raise InputError(*(Problem("not_a_target", None, n) for n in wrong))
    if missing := [name for name in targets if name not in values]:
        causes = {
            n: values.unavailable.get(n, Message("reasons.input_without_value")) for n in missing
        }
        raise CalculationError(
            *(Problem("target_without_value", None, n, reason=causes[n]) for n in missing)
        )
    simulated = tuple(name for name in targets if make_program(graph, (name,), ()).is_random)
    exact = tuple(name for name in targets if name not in simulated)
    found = _exact(case, exact, values) if exact else {}
    found |= _simulated(case, simulated, values.outcome.by_path) if simulated else {}
    return {name: found[name] for name in targets}


def _exact(case: Case, targets: tuple[str, ...], values: Mapping[str, Any]) -> dict[str, Effects]:
    graph = case.graph
    looped = cycle_members(graph) & graph.upstream(targets)
    small = (n for n in values if n in looped and np.size(values[n]) <= MOST_LOOPED_ELEMENTS)
    shifted = _with_relative_shifts(graph, tuple(edges_towards(graph, targets)), False)
    slopes = _reverse_pass(case.on(shifted), targets, tuple(small))

    def of_rise(name: str, slope: Any) -> float:
        """A node in a branch that is not taken may have no value, and still has no effect."""
        proportional = graph.nodes[name].axes and not np.ndim(slope)
        size = 1.0 if proportional else np.abs(values.get(name, math.nan))
        return (
            RISE * float(np.sum(np.where(slope == 0, 0.0, slope * size))) if np.any(slope) else 0.0
        )

    def denoised(target: str, name: str, slope: Any) -> Any:
        """Terms that cancel within a formula leave a rounding error, which must not get a sign."""
        if _cannot_rise(graph, name):
            return np.zeros(np.shape(slope))[()]
        size = np.nanmax(np.abs(values.get(name, 1.0)), initial=1.0)
        return np.where(np.abs(slope) * size <= ROUNDING * abs(values[target]), 0.0, slope)[()]

    found = {}
    for target, own in slopes.items():
        # Nothing reads the shift of a start value, or of an argument of a gradient.
        edges = edges_towards(graph, (target,))
        shifts = {
            edge: denoised(target, edge[0], own.get(edge_shift_name(edge), 0.0)) for edge in edges
        }
        sums = _by_parent(graph, target, shifts)
        totals = {name: denoised(target, name, own.get(name, sums[name])) for name in sums}
        found[target] = Effects(
            target,
            {name: of_rise(name, slope) for name, slope in totals.items()},
            {edge: of_rise(edge[0], slope) for edge, slope in shifts.items()},
            {name: float(slope) for name, slope in totals.items() if not graph.nodes[name].axes},
        )
    return found


def _reverse_pass(case: Case, targets: tuple[str, ...], looped: tuple[str, ...]) -> Slopes:
    """The slopes by each shift, and by each of the nodes on cycles."""
    rows = tuple(dict.fromkeys((*targets, *looped)))
    program = make_program(with_shifts(case.graph, looped), rows, ())
    leaves, results = program.leaves, program.results
    shifts = leaves.only(n for n in leaves.slices if HIDDEN in n and n not in case.data.leaves)
    pipeline = reverse_mode(program.lowered("once"), shifts.slices, rows)
    back = VectorFunction(pipeline, (leaves, results.renamed(cotangent)), shifts.renamed(cotangent))
    at_once = program.cases_at_once(results.size)
    matrix = back.many(program.pack(case), np.eye(results.size), at_once=at_once)
    matrix = np.where(np.abs(matrix) < STEEPEST, matrix, np.nan)
    slopes: Slopes = {}
    for target in targets:
        row = matrix[results.slices[target].start]
        slopes[target] = shifts.read(row)
        for name in looped:
            # A shift comes back round the cycle, so the node moves by more or less than the shift.
            columns = shifts.slices[shift_name(name)]
            slope = row[columns] @ shifts_per_move(matrix[results.slices[name], columns])
            slopes[target][name] = slope.reshape(results.shapes[name])
    return slopes


def _simulated(
    case: Case, targets: tuple[str, ...], by_path: Collection[str]
) -> dict[str, Effects]:
    """One pass back serves all edges, but each edge ahead of a real jump takes runs of its own."""
    from solvgraph.solver.derivatives.simulated.estimators import simulated_jacobian

    graph, case = case.graph, thinned(case)
    shifted = tuple(
        edge for edge in edges_towards(graph, targets) if not _cannot_rise(graph, edge[0])
    )
    fixed = tuple(edge for edge in shifted if edge[0] not in by_path)
    shifted = fixed if len(shifted) - len(fixed) > MOST_EDGES_BY_PATH else shifted
    shifts = tuple(map(edge_shift_name, shifted))
    case = case.on(_with_relative_shifts(graph.unlabelled, shifted, True).labelled_as(graph))
    if takes("few replicates", make_program(graph, targets, ()).is_costly):
        both = simulated_jacobian(case, targets, shifts, FEW_REPLICATES, most_retried=0)
    else:
        both = simulated_jacobian(case, targets, shifts)
    found = {}
    for target in targets:
        edges, errors = (
            {
                edge: 0.0
                if _cannot_rise(graph, edge[0])
                else table[target].get(edge_shift_name(edge), math.nan) * RISE
                for edge in edges_towards(graph, (target,))
            }
            for table in (both.slopes, both.standard_errors)
        )
        bounds: dict[Any, float] = _by_parent(graph, target, errors)
        found[target] = Effects(
            target, _by_parent(graph, target, edges), edges, {}, bounds | errors
        )
    return found


def thinned(case: Case) -> Case:
    """The case on fewer paths, unless it says how many. Differences need far fewer than levels."""
    graph, sampling = case.graph, case.sampling
    if sampling.paths is not None or sampling.scenarios is not None:
        return case
    paths = max(graph.paths // THINNING, min(graph.paths, FEWEST_PATHS))
    return replace(case, sampling=replace(sampling, paths=paths))


def _cannot_rise(graph: Graph, name: str) -> bool:
    return graph.nodes[name].is_data or name in whole_columns(graph)


def _by_parent(graph: Graph, target: str, of_edges: Mapping[Edge, float]) -> dict[str, float]:
    """The sum over each node's edges. That is not the effect of a node on a cycle."""
    terms: dict[str, list[float]] = {}
    for (parent, _), each in of_edges.items():
        terms.setdefault(parent, []).append(each)
    looped = cycle_members(graph)
    return {n: math.nan if n in looped else _total(own) for n, own in terms.items() if n != target}


def _total(terms: Sequence[float]) -> float:
    """Effects that cancel give zero, and not a rounding error with a sign."""
    total = sum(terms, 0.0)
    return 0.0 if abs(total) <= ROUNDING * sum(map(abs, terms)) else total


def edges_towards(graph: Graph, targets: tuple[str, ...]) -> list[Edge]:
    behind = graph.upstream(targets)
    return [(p, name) for name, node in graph.nodes.items() if name in behind for p in node.parents]


def edge_shift_name(edge: Edge) -> str:
    return f"{edge[0]}{HIDDEN}to{HIDDEN}{edge[1]}"


@lru_cache(maxsize=16)
def _with_relative_shifts(graph: Graph, edges: tuple[Edge, ...], by_path: bool) -> Graph:
    """A shift is one number. It moves a parent of many numbers in proportion to their sizes."""

    def move(parent: Ref, shift: Expr) -> Expr:
        many = by_path or graph.nodes[parent.name].axes
        return call(_GROWN if many else ADD, parent, shift)

    return with_edge_shifts(graph, edges, move)


def with_edge_shifts(
    graph: Graph, edges: Sequence[Edge], move: Callable[[Ref, Expr], Expr]
) -> Graph:
    """A graph with a shift on each of these edges. `move` gives the parent after its shift."""
    chosen = set(edges)

    def shifted(expr: Expr, child: str) -> Expr:
        if isinstance(expr, Ref) and (edge := (expr.name, child)) in chosen:
            return move(expr, Ref(edge_shift_name(edge)))
        # A gradient moves with the edges between its two arguments, which have their own shifts.
        if isinstance(expr, Call) and not expr.is_a(GRADIENT):
            return replace(expr, args=tuple(shifted(arg, child) for arg in expr.args))
        return expr

    changed = [
        Node(edge_shift_name(edge), graph.nodes[edge[1]].place, default=0.0) for edge in edges
    ]
    for node in map(graph.nodes.__getitem__, dict.fromkeys(child for _, child in edges)):
        correlations = tuple((other, shifted(e, node.name)) for other, e in node.correlations)
        formula = shifted(node.formulas[0], node.name)
        changed.append(replace(node, formula=formula, correlations=correlations))
    return graph.with_nodes(changed)


def _grown(x: Array, shift: Array) -> Array:
    """An element without a value passes nothing on to the shift."""
    return x + jnp.abs(jnp.where(jnp.isfinite(x), x, 0.0)) * shift


_GROWN = Function("grown", (), _grown, units.unknown, selects=True)
