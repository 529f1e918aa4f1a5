"""A probe: some nodes and all switches behind them, compiled for derivatives on any branch."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from typing import Any, NamedTuple

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array
from numpy.typing import NDArray

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.order import cycle_members
from solvgraph.graph_spec.tree import Ref
from solvgraph.graph_spec.values import Floats
from solvgraph.nodes.switch import STEEPEST, TIE
from solvgraph.solver.compile.backend import executables
from solvgraph.solver.compile.backend.interpreter import Routine, routine_of
from solvgraph.solver.compile.backend.partial_evaluation import partially_evaluated
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.compile.plan import HIDDEN
from solvgraph.solver.compile.program import Program, binding_checks, checks_for, make_program
from solvgraph.solver.compile.tracer import Modes
from solvgraph.solver.derivatives.by_node import shift_name, with_shifts
from solvgraph.solver.derivatives.kinks import Kind, WatchedSwitch, readout, with_switches
from solvgraph.solver.derivatives.phased_probe import PhasedProbe

Flags = NDArray[np.bool_]

ROWS_AT_ONCE = 128
"""From so many points on, `along` takes them in pieces of this length."""


def level_name(name: str) -> str:
    """The hidden node that reads out a computed node by which one differentiates."""
    return f"{name}{HIDDEN}level"


class Reading(NamedTuple):
    values: Floats
    """In the order of the probe's `results`."""
    gaps: Floats
    sizes: Floats
    verdicts: Floats
    slopes: Floats
    gap_slopes: Floats

    @property
    def tied(self) -> Flags:
        return np.abs(self.gaps) <= TIE * self.sizes


@lru_cache(maxsize=128)
def make_probe(
    graph: Graph,
    of: tuple[str, ...],
    computed: tuple[str, ...] = (),
    edges: bool = False,
    moved: tuple[str, ...] = (),
) -> "Probe":
    """`computed` are the nodes behind `of` that are to move, besides the inputs.

    With `edges` the conditions in the checks are switches too, which marks out the model's domain.
    With `moved`, slopes and switches are only those of these leaves.
    """
    looped = cycle_members(graph).intersection(computed) if computed else frozenset()
    checks = binding_checks(graph, of) if edges else ()
    watched, switches = with_switches(with_shifts(graph, computed), of, checks, moved)
    nodes = [graph.nodes[name] for name in sorted(computed, key=lambda name: name not in looped)]
    levels = [readout(level_name(node.name), node, Ref(node.name), node.axes) for node in nodes]
    watched = watched.with_nodes(levels)
    results = (*of, *(level.name for level in levels))
    outputs = (*results, *(s.gap for s in switches), *(s.size for s in switches))
    return Probe(
        make_program(watched, outputs, checks_for(graph, of)),
        Packing.of(watched, results),
        Packing.of(watched, of).size,
        Packing.of(watched, results[: len(of) + len(looped)]).size,
        Packing.of(watched, (switch.side for switch in switches)),
        switches,
        frozenset(computed),
        looped,
        moved or tuple(n for n, node in watched.nodes.items() if node.formula is None),
    )


@dataclass(frozen=True, eq=False)
class Probe:
    """Each function is compiled on first use. `sides` has one number for each gap."""

    program: Program
    results: Packing
    """The nodes asked for, then the levels of the computed nodes that move, looped ones first."""
    asked: int
    """How many elements the nodes asked for have."""
    rows: int
    """The same, with the looped levels."""
    sides: Packing
    switches: tuple[WatchedSwitch, ...]
    computed: frozenset[str]
    looped: frozenset[str]
    """Those of `computed` that do not move one for one with their shift."""
    moved: tuple[str, ...]

    def leaf(self, name: str) -> slice | None:
        """Where in the vector an input or node is moved. None if nothing reads it."""
        return self.program.leaves.slices.get(shift_name(name) if name in self.computed else name)

    @cached_property
    def owners(self) -> list[WatchedSwitch]:
        """The switch of each gap."""
        spans = zip(self.switches, self.sides.slices.values(), strict=True)
        return [switch for switch, at in spans for _ in range(at.start, at.stop)]

    def of_kind(self, *kinds: Kind) -> Flags:
        return np.array([switch.kind in kinds for switch in self.owners], bool)

    @cached_property
    def binding(self) -> Flags:
        """Which verdicts leave no result when they fail."""
        checks = self.program.graph.checks
        return np.array([not checks[name].warning for name in self.program.checks], bool)

    def along(self, vector: Floats, direction: Floats, sides: Floats | None = None) -> Reading:
        """The values, and their slopes in one direction. `vector` may have a row for each point."""
        sides = np.zeros(self.sides.size) if sides is None else sides
        evaluate = self._along if vector.ndim == 1 else self._along_rows
        reading, rest = self._read(np.asarray(evaluate(vector, direction, sides)))
        size = self.results.size
        return reading._replace(slopes=rest[..., :size], gap_slopes=rest[..., size:])

    def restricted(self, vector: Floats, places: Any) -> tuple[Callable[..., Reading], ...]:
        """Two functions of the numbers at these places in the vector, and of the sides.

        The first gives values, gaps and verdicts, and the second all, with slopes by each place.
        """
        routine, size = _linearised(self, tuple(places)), self.results.size
        start = vector, vector[places], np.zeros(self.sides.size)
        free, forced = (partially_evaluated(routine, start, moving) for moving in ([1], [1, 2]))

        def read(which: int, x: Floats, sides: Floats | None) -> Reading:
            packed = free[which](x) if sides is None else forced[which](x, sides)
            reading, rest = self._read(packed)
            columns = rest.reshape(-1, self._ends[1]).T
            return reading._replace(slopes=columns[:size], gap_slopes=columns[size:])

        return partial(read, 0), partial(read, 1)

    def backward(self, vector: Floats) -> Reading:
        """The values, with the Jacobian of `rows` by all leaves as `slopes`."""
        reading, rest = self._read(np.asarray(self._backward(vector)))
        return reading._replace(slopes=rest.reshape(self.rows, -1))

    def curvature(self, vector: Floats, direction: Floats, row: int, sides: Floats) -> Floats:
        """How one result's gradient by all leaves changes in one direction."""
        weights = np.zeros(self.asked)
        weights[row] = 1.0
        return _bounded(np.asarray(self._curvature(vector, direction, weights, sides)))

    def _read(self, packed: Floats) -> tuple[Reading, Floats]:
        a, b, c, d = self._ends
        parts = packed[..., :a], packed[..., a:b], packed[..., b:c], packed[..., c:d]
        return Reading(*parts, packed[..., :0], packed[..., :0]), _bounded(packed[..., d:])

    @cached_property
    def _ends(self) -> list[int]:
        sizes = [self.results.size, self.sides.size, self.sides.size, len(self.program.checks)]
        return [int(end) for end in np.cumsum(sizes)]

    def _traced(
        self, vector: Array, sides: Array | None, mode: Modes, count: int
    ) -> tuple[Array, Array]:
        """The first `count` elements, which are differentiated; and all, with the verdicts."""
        forced = {} if sides is None else self.sides.split(sides)
        traced, verdicts = self.program.trace(self.program.leaves.split(vector) | forced, mode)
        everything = self.program.results
        leading = [name for name, at in everything.slices.items() if at.stop <= count]
        first = Packing.of(self.program.graph, leading).join(traced.values)
        return first, jnp.concatenate([everything.join(traced.values), verdicts])

    def _compile(self, function: Callable[..., Array], *shapes: Any) -> Callable[..., Any]:
        key = self.program.key("probe", function.__name__, self.asked, self.rows)
        return executables.compiled(function, *map(np.zeros, shapes), key=key)

    def _forward(self, vector: Array, direction: Array, sides: Array) -> Array:
        def results(x: Array) -> tuple[Array, Array]:
            return self._traced(x, sides, "forward", self._ends[1])

        _, slopes, head = jax.jvp(results, (vector,), (direction,), has_aux=True)
        return jnp.concatenate([head, slopes])

    @cached_property
    def _phased(self) -> PhasedProbe | None:
        if not (program := self.program.phased):
            return None
        moving = tuple(name for name in self.moved if name in self.program.leaves.slices)
        return PhasedProbe(program, self.sides, moving, self.asked, self.rows, self._ends[1])

    @cached_property
    def _along(self) -> Callable[..., Any]:
        if self._phased:
            return self._phased.along
        size = self.program.leaves.size
        return self._compile(self._forward, size, size, self.sides.size)

    def _along_rows(self, vectors: Floats, *rest: Floats) -> Floats:
        count = len(vectors)
        given = [np.broadcast_to(each, (count, each.shape[-1])) for each in (vectors, *rest)]
        if count < ROWS_AT_ONCE or self.program.phased:
            return np.stack([self._along(*row) for row in zip(*given, strict=True)])
        found = np.empty((count, self._ends[3] + self._ends[1]))
        for start in range(0, count, ROWS_AT_ONCE):
            # The last piece overlaps the one before it.
            at = slice(first := min(start, count - ROWS_AT_ONCE), first + ROWS_AT_ONCE)
            found[at] = self._along_piece(*(each[at] for each in given))
        return found

    @cached_property
    def _along_piece(self) -> Callable[..., Any]:
        def piece(*given: Array) -> Array:
            found: Array = jax.lax.map(lambda row: self._forward(*row), given)
            return found

        sizes = (self.program.leaves.size, self.program.leaves.size, self.sides.size)
        return self._compile(piece, *((ROWS_AT_ONCE, size) for size in sizes))

    @cached_property
    def _backward(self) -> Callable[..., Any]:
        if self._phased:
            return self._phased.backward

        def backward(vector: Array) -> Array:
            def results(x: Array) -> tuple[Array, Array]:
                return self._traced(x, None, "any", self.rows)

            _, pull, head = jax.vjp(results, vector, has_aux=True)
            (matrix,) = pull(jnp.ones(1)) if self.rows == 1 else jax.vmap(pull)(jnp.eye(self.rows))
            return jnp.concatenate([head, matrix.ravel()])

        return self._compile(backward, self.program.leaves.size)

    @cached_property
    def _curvature(self) -> Callable[..., Any]:
        if self._phased:
            return self._phased.curvature

        def curvature(vector: Array, direction: Array, weights: Array, sides: Array) -> Array:
            gradient = jax.grad(lambda x: weights @ self._traced(x, sides, "any", self.asked)[0])
            change: Array = jax.jvp(gradient, (vector,), (direction,))[1]
            return change

        size = self.program.leaves.size
        return self._compile(curvature, size, size, self.asked, self.sides.size)


@lru_cache(maxsize=8)
def _linearised(probe: Probe, places: tuple[int, ...]) -> Routine:
    """It gives all values, and those followed by the slopes by each place in the vector."""
    leaves, positions = probe.program.leaves, np.array(places)
    graph, switches = probe.program.graph, probe.switches
    parts = (*probe.results.slices, *(s.gap for s in switches)), [s.size for s in switches]

    def both(vector: Array, x: Array, sides: Array) -> tuple[Array, Array]:
        def results(x: Array) -> tuple[Array, tuple[Array, ...]]:
            # Each leaf is set on its own, so that the others are seen not to depend on x.
            given = leaves.split(vector) | probe.sides.split(sides)
            for name, at in leaves.slices.items():
                if (own := np.flatnonzero((at.start <= positions) & (positions < at.stop))).size:
                    order = np.arange(at.stop - at.start) + len(places)
                    order[positions[own] - at.start] = own
                    given[name] = jnp.append(x, given[name])[order].reshape(leaves.shapes[name])
            traced, verdicts = probe.program.trace(given, "forward")
            values, sizes = (Packing.of(graph, names).join(traced.values) for names in parts)
            return values, (values, sizes, verdicts)

        slopes, (values, sizes, verdicts) = jax.jacfwd(results, has_aux=True)(x)
        short = jnp.concatenate([values, np.zeros(sizes.size), verdicts])
        return short, jnp.concatenate([values, sizes, verdicts, slopes.T.ravel()])

    sizes = leaves.size, len(places), probe.sides.size
    return routine_of(jax.make_jaxpr(both)(*map(np.zeros, sizes)))


def _bounded(slopes: Floats) -> Floats:
    return np.where(np.abs(slopes) < STEEPEST, slopes, np.nan)
