"""A probe: some nodes and all switches upstream of them, for derivatives on any branch."""

from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.order import cycle_members
from solvgraph.graph_spec.tree import Ref
from solvgraph.graph_spec.values import Floats
from solvgraph.nodes.switch import STEEPEST, TIE
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.compile.phases.pipeline import Pipeline
from solvgraph.solver.compile.phases.transformations import (
    cotangent,
    forward_mode,
    reverse_mode,
    tangent,
)
from solvgraph.solver.compile.phases.vector_function import VectorFunction
from solvgraph.solver.compile.plan import HIDDEN
from solvgraph.solver.compile.program import Program, binding_checks, checks_for, make_program
from solvgraph.solver.derivatives.by_node import shift_name, with_shifts
from solvgraph.solver.derivatives.kinks import Kind, WatchedSwitch, readout, with_switches
from solvgraph.solver.ways import Use, thresholds

Flags = NDArray[np.bool_]


def level_name(name: str) -> str:
    """The hidden node that reads out the value of a computed node."""
    return f"{name}{HIDDEN}level"


class Reading(NamedTuple):
    """What a probe gives at a point. For several points, each array has a row for each."""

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

    def shared(self, slopes: Floats, gap_slopes: Floats) -> "Reading":
        """The one point that all rows of this reading are of, with these slopes."""
        values, gaps, sizes, verdicts = (each[0] for each in self[:4])
        return Reading(values, gaps, sizes, verdicts, slopes, gap_slopes)


@lru_cache(maxsize=128)
def make_probe(
    graph: Graph,
    of: tuple[str, ...],
    moved: tuple[str, ...] | None = None,
    *,
    computed: tuple[str, ...] = (),
    varying: tuple[str, ...] = (),
    shown: tuple[str, ...] = (),
    edges: bool = False,
    use: Use = "derivatives",
) -> "Probe":
    """A probe of the nodes `of`, with the slopes and switches of the `moved` leaves, or of all.

    `computed` nodes move too. `varying` leaves may differ from point to point without having
    slopes, and `shown` nodes are only read out. With `edges` the conditions in the checks are
    switches too, which marks out the model's domain.
    """
    looped = cycle_members(graph).intersection(computed) if computed else frozenset()
    checks = binding_checks(graph, of) if edges else ()
    moved = None if moved is None else (*moved, *map(shift_name, computed))
    watched, switches = with_switches(with_shifts(graph, computed), of, checks, moved)
    read = map(graph.nodes.__getitem__, (*sorted(computed, key=lambda n: n not in looped), *shown))
    levels = [readout(level_name(node.name), node, Ref(node.name), node.axes) for node in read]
    watched = watched.with_nodes(levels)
    results = (*of, *(level.name for level in levels))
    outputs = (*results, *(s.gap for s in switches), *(s.size for s in switches))
    program = make_program(watched, outputs, checks_for(graph, of))
    leaves = program.leaves.slices
    moving = tuple(name for name in leaves if moved is None or name in moved)
    return Probe(
        program,
        Packing.of(watched, results),
        Packing.of(watched, of).size,
        Packing.of(watched, results[: len(of) + len(looped)]),
        switches,
        frozenset(computed),
        looped,
        moving,
        program.leaves.only(dict.fromkeys((*moving, *filter(leaves.__contains__, varying)))),
        use,
    )


@dataclass(frozen=True, eq=False)
class Probe:
    """What is probed, for any case. A vector of `sides` forces branches, with a number a gap."""

    program: Program
    results: Packing
    """The nodes asked for, the levels of the computed nodes that move, and the nodes shown."""
    asked: int
    """How many elements the nodes asked for have."""
    rows: Packing
    """The rows of the Jacobian: those nodes, and the levels of the looped ones."""
    switches: tuple[WatchedSwitch, ...]
    computed: frozenset[str]
    looped: frozenset[str]
    """Those of `computed` that do not move one for one with their shift."""
    moved: tuple[str, ...]
    variables: Packing
    """The leaves that make up a point."""
    use: Use
    _functions: dict[frozenset[str], "_Functions"] = field(default_factory=dict)

    def at(self, leaves: Floats) -> "ProbedCase":
        """The probe for a vector of all its program's leaves."""
        if (blank := self.program.blank_columns(leaves)) not in self._functions:
            self._functions[blank] = _Functions(self, blank)
        fixed, point = (leaves[each] for each in self._places)
        return ProbedCase(self, self._functions[blank], fixed, point)

    def leaf(self, name: str) -> slice | None:
        """Where in a point an input or node is moved. None if nothing reads it."""
        return self.variables.slices.get(shift_name(name) if name in self.computed else name)

    @cached_property
    def fixed(self) -> Packing:
        leaves = self.program.leaves
        return leaves.only(name for name in leaves.slices if name not in self.variables.slices)

    @cached_property
    def gaps(self) -> Packing:
        return self.program.results.only(switch.gap for switch in self.switches)

    @cached_property
    def owners(self) -> NDArray[np.intp]:
        """For each gap, the position of its switch."""
        counts = [at.stop - at.start for at in self.gaps.slices.values()]
        return np.repeat(np.arange(len(counts)), np.array(counts, np.intp))

    def owner(self, gap: int | np.intp) -> WatchedSwitch:
        return self.switches[int(self.owners[gap])]

    def of_kind(self, *kinds: Kind) -> Flags:
        """For each gap, whether its switch is of one of these kinds."""
        return np.array([switch.kind in kinds for switch in self.switches], bool)[self.owners]

    @cached_property
    def binding(self) -> Flags:
        """Which verdicts leave no result when they fail."""
        checks = self.program.graph.checks
        return np.array([not checks[name].warning for name in self.program.checks], bool)

    @cached_property
    def _places(self) -> list[NDArray[np.intp]]:
        return [self.program.leaves.positions(each.slices) for each in (self.fixed, self.variables)]


class ProbedCase(NamedTuple):
    """A probe with the values of its fixed leaves."""

    probe: Probe
    functions: "_Functions"
    fixed: Floats
    point: Floats
    """The case's own values of the variables."""

    def values(self, point: Floats, sides: Floats | None = None) -> Reading:
        """A reading without slopes."""
        if self.probe.program.is_plain:  # One more compilation would cost more than the slopes.
            return self.along(point, np.zeros_like(point), sides)
        sides = np.zeros(self.probe.gaps.size) if sides is None else sides
        return self.functions.read(self.functions.values.one(self.fixed, point, sides))[0]

    def along(self, point: Floats, direction: Floats, sides: Floats | None = None) -> Reading:
        """The values, and their slopes in a direction. Each argument may have several rows."""
        sides = np.zeros(self.probe.gaps.size) if sides is None else sides
        function, given = self.functions.forward, (point, direction, sides)
        if not (count := max(len(each) * (each.ndim > 1) for each in given)):
            packed = function.one(self.fixed, *given)
        elif point.ndim == sides.ndim == 1 and not self.probe.program.is_plain:
            packed = function.many(
                self.fixed, *given, at_once=self.probe.program.cases_at_once(count)
            )
        else:
            rows = (np.broadcast_to(each, (count, each.shape[-1])) for each in given)
            packed = function.many(self.fixed, *rows, at_once=self._at_once(count))
        reading, rest = self.functions.read(packed)
        size = self.probe.results.size
        return reading._replace(slopes=rest[..., :size], gap_slopes=rest[..., size:])

    def backward(self, point: Floats) -> Reading:
        """The values, with the Jacobian of the probe's `rows` by the variables as `slopes`."""
        function, seeds = self.functions.reverse, self.functions.seeds
        if len(seeds) == 1:
            packed = np.asarray(function.one(self.fixed, point, seeds[0]))[None]
        else:
            at_once = self.probe.program.cases_at_once(len(seeds))
            packed = function.many(self.fixed, point, seeds, at_once=at_once)
        reading, slopes = self.functions.read(packed)
        return reading.shared(slopes, slopes[:, :0])

    def gradient_of_gaps(self, point: Floats, weights: Floats) -> Floats:
        """The slopes of a weighted sum of the gaps. A plain program does not offer them."""
        seeds = np.append(np.zeros(self.probe.rows.size), weights)
        return self.functions.read(self.functions.reverse.one(self.fixed, point, seeds))[1]

    def curvature(self, point: Floats, direction: Floats, row: int, sides: Floats) -> Floats:
        """How one result's gradient by the variables changes in a direction."""
        seeds = np.eye(1, self.probe.rows.size, row)[0]
        found = self.functions.second_order.one(self.fixed, point, direction, sides, seeds)
        return _bounded(np.asarray(found))

    def _at_once(self, count: int) -> int:
        """One of few lengths, since each is traced anew."""
        usual = thresholds().points_at_once
        if self.probe.program.is_plain:
            return usual if count >= usual else 1
        lengths = (2 * usual, usual // 4)
        return next(
            (n for n in lengths if n <= 8 * count and self.probe.program.cases_at_once(n) == n), 1
        )


@dataclass(frozen=True)
class _Functions:
    """A probe's program and its derivatives. Each is traced on first use."""

    probe: Probe
    blank: frozenset[str]

    @cached_property
    def values(self) -> VectorFunction:
        return VectorFunction(self._forceable, (*self._leaves, self._sides), self._head)

    @cached_property
    def forward(self) -> VectorFunction:
        pipeline = forward_mode(self._forceable, self.probe.moved)
        slopes = (self.probe.results + self.probe.gaps).renamed(tangent)
        return VectorFunction(pipeline, self._along, self._head + slopes)

    @cached_property
    def reverse(self) -> VectorFunction:
        probe = self.probe
        free = probe.program.lowered(probe.use, self.blank)
        pipeline = reverse_mode(free, probe.moved, self._seeded.slices)
        arguments = (*self._leaves, self._seeded.renamed(cotangent))
        return VectorFunction(pipeline, arguments, self._head + probe.variables.renamed(cotangent))

    @cached_property
    def second_order(self) -> VectorFunction:
        probe = self.probe
        gradient = reverse_mode(self._forceable, probe.moved, probe.rows.slices)
        arguments = (*self._along, probe.rows.renamed(cotangent))
        changes = probe.variables.renamed(lambda name: tangent(cotangent(name)))
        return VectorFunction(forward_mode(gradient, probe.moved), arguments, changes)

    @cached_property
    def seeds(self) -> Floats:
        return np.eye(self.probe.rows.size, self._seeded.size)

    def read(self, packed: Floats) -> tuple[Reading, Floats]:
        """The reading without slopes, and the slopes that follow it."""
        (a, b, c, d), packed = self._ends, np.asarray(packed)
        parts = packed[..., :a], packed[..., a:b], packed[..., b:c], packed[..., c:d]
        return Reading(*parts, none := packed[..., :0], none), _bounded(packed[..., d:])

    @cached_property
    def _ends(self) -> list[int]:
        results, gaps = self.probe.results.size, self.probe.gaps.size
        return [results, results + gaps, results + 2 * gaps, self._head.size]

    @cached_property
    def _forceable(self) -> Pipeline:
        return self.probe.program.lowered(self.probe.use, self.blank, self._sides.slices)

    @cached_property
    def _sides(self) -> Packing:
        return Packing.of(self.probe.program.graph, (each.side for each in self.probe.switches))

    @cached_property
    def _head(self) -> Packing:
        return self.probe.program.results + self.probe.program.verdicts

    @property
    def _leaves(self) -> tuple[Packing, Packing]:
        return self.probe.fixed, self.probe.variables

    @property
    def _along(self) -> tuple[Packing, ...]:
        return *self._leaves, self.probe.variables.renamed(tangent), self._sides

    @property
    def _seeded(self) -> Packing:
        """In a plain program the way back from the gaps would slow down every gradient."""
        probe = self.probe
        return probe.rows if probe.program.is_plain else probe.rows + probe.gaps


def _bounded(slopes: Floats) -> Floats:
    return np.where(np.abs(slopes) < STEEPEST, slopes, np.nan)
