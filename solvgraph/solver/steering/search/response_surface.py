"""Some nodes as functions of a few bounded inputs, each scaled to run from 0 to 1."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from solvgraph.errors import (
    CalculationError,
    InputError,
    Problem,
    Problems,
    SolvgraphError,
)
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.values import Floats, checked_number
from solvgraph.language.messages import Message, listed
from solvgraph.progress import checkpoint
from solvgraph.solver.basis.result_basis import Basis, basis_of
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.compile.program import make_program
from solvgraph.solver.derivatives.jacobian import jacobian
from solvgraph.solver.derivatives.kinks import Kind, WatchedSwitch
from solvgraph.solver.derivatives.probe import Flags, Probe, make_probe
from solvgraph.solver.run import level_of, run
from solvgraph.solver.steering.figures import Element, find_elements
from solvgraph.warning import collected, warn

Ranges = Mapping[str, tuple[float, float]]
"""The lower and upper bound by input or element. An input with axes varies in every element."""

MOST_VARIABLES = 500
_NONE = np.zeros(0)


@dataclass(frozen=True)
class Point:
    """The nodes at one place in the unit cube. Slopes have a column for each variable."""

    u: Floats
    values: Floats
    gaps: Floats
    valid: bool
    """All values are numbers, and all checks hold."""
    errors: Floats
    """Standard errors; zero without simulation."""
    slopes: Floats = field(default_factory=_NONE.copy)
    gap_slopes: Floats = field(default_factory=_NONE.copy)
    slope_errors: Floats = field(default_factory=_NONE.copy)


def variables_of(case: Case, ranges: Ranges) -> dict[Element, tuple[float, float]]:
    """Each element that varies, with its bounds checked."""
    problems, found = Problems(InputError), dict[Element, tuple[float, float]]()
    if not ranges:
        problems.add("nothing_varied")
    for text, (lower, upper) in ranges.items():
        with problems.at():
            elements = find_elements(case.graph, text)
            node = case.graph.nodes[elements[0].node]
            if node.is_setting:
                raise InputError.of("setting_cannot_move", None, node.name)
            if node.is_data:
                raise InputError.of("not_by_degrees", None, node.name)
            if not lower < upper:
                remedy = (
                    Message("remedies.lower_bound_first")
                    if lower > upper
                    else Message("remedies.set_instead")
                )
                problems.add("no_room", None, text, lower=lower, upper=upper, remedy=remedy)
            if found.keys() & set(elements):
                problems.add("varied_twice", None, text)
            found |= dict.fromkeys(
                elements, (checked_number(node, lower), checked_number(node, upper))
            )
    if len(found) > MOST_VARIABLES:
        problems.add("too_many_variables", count=len(found), most=MOST_VARIABLES)
    problems.raise_any()
    return found


def freed(case: Case, variables: Mapping[Element, tuple[float, float]]) -> Case:
    """The case with a value for each varied node, which pins those that are computed.

    An input that has none starts in the middle of its bounds.
    """
    values: dict[str, Any] = {}
    for element, (lower, upper) in variables.items():
        node = case.graph.nodes[element.node]
        if node.default is None and node.formula is None and node.name not in case.values:
            values[node.name] = (lower + upper) / 2
    case = case.changed(values) if values else case
    computed = (case.graph.nodes[name] for name in dict.fromkeys(e.node for e in variables))
    pins = {
        node.name: level_of(case, node.name).reshape(case.graph.shape(node.axes))
        for node in computed
        if node.formula
    }
    return case.changed(pins) if pins else case


@dataclass(frozen=True, eq=False)
class Surface:
    case: Case
    """The start, with every varied node `freed`."""
    outputs: tuple[str, ...]
    variables: Mapping[Element, tuple[float, float]]

    @cached_property
    def names(self) -> list[str]:
        return [each.name for each in self.variables]

    @cached_property
    def bounds(self) -> Floats:
        """A row of lower bounds and a row of upper ones."""
        return np.array(list(self.variables.values())).T

    @cached_property
    def widths(self) -> Floats:
        return np.asarray(self.bounds[1] - self.bounds[0])

    @cached_property
    def rows(self) -> Packing:
        return Packing.of(self.case.graph, self.outputs)

    @cached_property
    def start(self) -> Floats:
        """In the inputs' own units. It may lie outside the bounds."""
        return np.array([level_of(self.case, e.node)[e.position] for e in self.variables])

    @cached_property
    def start_values(self) -> Floats:
        return self._judged(self.case)

    def require_a_start(self) -> None:
        """Refuse a start without a result, and say which inputs can have no effect."""
        try:
            self.start_values  # noqa: B018
        except CalculationError as error:
            lead = Problem("start_outside_domain")
            raise InputError(lead, *error.problems) from None
        behind = self.case.graph.upstream(self.outputs)
        if idle := {each.node: None for each in self.variables if each.node not in behind}:
            if idle.keys() >= {each.node for each in self.variables}:
                raise InputError.of(
                    "no_effect_at_all", outputs=listed(self.outputs), inputs=listed(idle)
                )
            warn(Message("warnings.no_effect", inputs=listed(idle), outputs=listed(self.outputs)))

    @cached_property
    def basis(self) -> Basis:
        varied = {each.node for each in self.variables if each.name == each.node}
        return basis_of(self.case, self.outputs, varied)

    @cached_property
    def is_random(self) -> bool:
        return make_program(self.case.graph, self.outputs).is_random

    @cached_property
    def owners(self) -> Sequence[WatchedSwitch]:
        """The switch of each gap."""
        return () if self.is_random else self._probe.owners

    def of_kind(self, *kinds: Kind) -> Flags:
        return np.array([switch.kind in kinds for switch in self.owners], bool)

    def inputs(self, u: Floats) -> Floats:
        """In their own units, and without rounding at the bounds and the start."""
        scaled = (1 - u) * self.bounds[0] + u * self.bounds[1]
        return np.asarray(np.clip(np.where(u == self.home, self.start, scaled), *self.bounds))

    @cached_property
    def home(self) -> Floats:
        """The place in the cube that is nearest to the start."""
        return np.asarray(np.clip((self.start - self.bounds[0]) / self.widths, 0.0, 1.0))

    def named(self, numbers: Floats) -> dict[str, float]:
        return dict(zip(self.names, (numbers + 0.0).tolist(), strict=True))

    def flat(self, values: Mapping[str, Any]) -> Floats:
        """One number a row. A node that is left out counts as zero."""
        shapes = self.rows.shapes.items()
        return np.concatenate([np.ravel(values.get(n, np.zeros(shape))) for n, shape in shapes])

    def case_at(self, u: Floats) -> Case:
        values = {each.node: np.array(self.case.value(each.node), float) for each in self.variables}
        for each, x in zip(self.variables, self.inputs(u), strict=True):
            values[each.node].flat[each.position] = x
        return self.case.changed(values)

    def confirm(self, u: Floats) -> None:
        """Raise or warn as a run at this place would."""
        self._judged(self.case_at(u))

    def point(self, u: Floats, sides: Floats | None = None) -> Point:
        """The values. `sides` forces branches."""
        checkpoint()
        if self.is_random:
            return self._simulated(u)
        return self._exact(u, sides, np.zeros((1, self._vector.size)))

    def linear(self, u: Floats, sides: Floats | None = None) -> Point:
        """The values with their slopes."""
        checkpoint()
        if self.is_random:
            return self._simulated_slopes(u)
        found = self._exact(u, sides, self._directions)
        if found.valid and np.isnan(found.slopes).any():
            # A vertical slope at a bound: one that is merely steep points the same way.
            inside = self._exact(u + 1e-12 * np.sign(0.5 - u), sides, self._directions)
            return replace(
                found, slopes=np.where(np.isnan(found.slopes), inside.slopes, found.slopes)
            )
        return found

    def _judged(self, case: Case) -> Floats:
        """A run takes a compilation of its own, which is only needed to say what is wrong."""
        if not self.is_random:
            reading = self._probe.along(self._probe.program.pack(case), np.zeros_like(self._vector))
            if np.isfinite(reading.values).all() and (reading.verdicts == 1).all():
                return reading.values
        return self.flat(run(case, self.outputs))

    @cached_property
    def _probe(self) -> Probe:
        graph, varied = self.case.graph, tuple(dict.fromkeys(each.node for each in self.variables))
        moved = varied if make_program(graph, self.outputs).is_heavy else ()
        return make_probe(graph, self.outputs, (), edges=True, moved=moved)

    @cached_property
    def _vector(self) -> Floats:
        return self._probe.program.pack(self.case)

    @cached_property
    def _directions(self) -> Floats:
        directions = np.zeros((len(self.variables), self._vector.size))
        for row, each in enumerate(self.variables):
            if leaf := self._probe.leaf(each.node):
                directions[row, leaf.start + each.position] = self.widths[row]
        return directions

    @cached_property
    def _positions(self) -> tuple[Any, ...]:
        return np.nonzero(self._directions)

    def _exact(self, u: Floats, sides: Floats | None, directions: Floats) -> Point:
        vector, (variables, leaves) = self._vector.copy(), self._positions
        vector[leaves] = self.inputs(u)[variables]
        readings = [self._probe.along(vector, each, sides) for each in directions]
        values, gaps, _, verdicts, *_ = readings[0]
        valid = bool(np.isfinite(values).all() and (verdicts[self._probe.binding] == 1).all())
        slopes = np.array([each.slopes for each in readings]).T
        gap_slopes = np.array([each.gap_slopes for each in readings]).T
        errors = np.zeros_like(values)
        return Point(
            u.copy(), values, gaps, valid, errors, slopes, gap_slopes, np.zeros_like(slopes)
        )

    @cached_property
    def _known(self) -> dict[bytes, Point]:
        """Simulating is slow, and searches come back to the same places."""
        return {}

    def _simulated(self, u: Floats) -> Point:
        if (key := u.tobytes()) not in self._known:
            nothing = np.full(self.rows.size, np.nan)
            try:
                with collected():
                    result = run(self.case_at(u), self.outputs)
                errors = self.flat(result.standard_errors)
                self._known[key] = Point(u.copy(), self.flat(result), _NONE, True, errors)
            except SolvgraphError:
                self._known[key] = Point(u.copy(), nothing, _NONE, False, nothing)
        return self._known[key]

    def _simulated_slopes(self, u: Floats) -> Point:
        point = self._simulated(u)
        if point.slopes.size or not point.valid:
            return point
        wrt = tuple(dict.fromkeys(each.node for each in self.variables))
        found = jacobian(self.case_at(u), self.outputs, wrt)
        for node, row in found.methods.items():
            if name := next((n for n in wrt if np.isnan(found.slopes[node][n]).all()), None):
                raise CalculationError.of(
                    "no_derivative_to_steer_by", None, name, node=node, reason=row[name]
                )

        def column(table: Mapping[str, Any], each: Element) -> Floats:
            shapes = self.rows.shapes.items()
            parts = (np.reshape(table[n][each.node], (*shape, -1)) for n, shape in shapes)
            return np.concatenate([np.ravel(part[..., each.position]) for part in parts])

        slopes, errors = (
            np.array([column(table, each) for each in self.variables]).T * self.widths
            for table in (found.slopes, found.standard_errors)
        )
        no_gaps = np.zeros((0, u.size))
        point = replace(point, slopes=slopes, gap_slopes=no_gaps, slope_errors=errors)
        self._known[u.tobytes()] = point
        return point
