"""Some nodes as functions of a few bounded inputs, each scaled to run from 0 to 1."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from solvgraph.errors import CalculationError, InputError, Problem, SolvgraphError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import element_names, elements
from solvgraph.graph_spec.values import Floats
from solvgraph.language.messages import Message, listed
from solvgraph.progress import checkpoint
from solvgraph.solver.basis.result_basis import Basis, basis_of
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.compile.program import make_program
from solvgraph.solver.derivatives.jacobian import jacobian
from solvgraph.solver.derivatives.kinks import Kind, WatchedSwitch
from solvgraph.solver.derivatives.probe import Flags
from solvgraph.solver.run import level_of, run
from solvgraph.solver.steering.figures import Element
from solvgraph.solver.steering.search.restriction import Restriction
from solvgraph.solver.steering.search.variables import Variables
from solvgraph.solver.ways import thresholds
from solvgraph.warning import collected, warn

ON = 1e-8
"""In the unit cube, a bound or switch this close counts as reached."""
INWARD, ROUNDING = 1e-12, 1e-15
SAME = 1e-6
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
    gap_sizes: Floats = field(default_factory=_NONE.copy)
    """Of the terms in each gap."""


def apart(a: Point, b: Point) -> bool:
    """Whether a jump lies between two points that are next to each other. `a` needs its slopes."""
    room = SAME * (np.abs(a.values) + np.abs(np.nan_to_num(a.slopes)).sum(axis=1))
    return not (np.abs(a.values - b.values) <= room).all()


@dataclass(frozen=True, eq=False)
class Surface:
    restriction: Restriction
    variables: Variables

    @classmethod
    def of(
        cls, case: Case, outputs: tuple[str, ...], variables: Variables, shown: tuple[str, ...] = ()
    ) -> "Surface":
        """The case is the start, with every varied node `freed`."""
        return cls(Restriction(case, outputs, tuple(variables), shown), variables)

    @property
    def case(self) -> Case:
        return self.restriction.case

    @property
    def outputs(self) -> tuple[str, ...]:
        return self.restriction.outputs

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
    def row_names(self) -> list[str]:
        return [name for node in self.outputs for name in element_names(self.case.graph, node)]

    @cached_property
    def start(self) -> Floats:
        """In the inputs' own units. It may lie outside the bounds."""
        return np.array([level_of(self.case, e.node)[e.position] for e in self.variables])

    @cached_property
    def start_values(self) -> Floats:
        return self._judged(self.start)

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
    def is_costly(self) -> bool:
        """Whether each point takes a simulation, or a pass over a large table."""
        return self.is_random or self.restriction.probe.program.size.work >= thresholds().heavy_work

    @cached_property
    def owners(self) -> Sequence[WatchedSwitch]:
        """The switch of each gap."""
        if self.is_random:
            return ()
        probe = self.restriction.probe
        return [probe.switches[at] for at in probe.owners]

    def of_kind(self, *kinds: Kind) -> Flags:
        return np.isin(self._kinds, kinds)

    @cached_property
    def _kinds(self) -> Any:
        return np.array([switch.kind for switch in self.owners], str)

    @cached_property
    def in_checks(self) -> Flags:
        """The gaps that mark the edge of the model's domain."""
        return np.array([switch.node in self.case.graph.checks for switch in self.owners], bool)

    def inputs(self, u: Floats) -> Floats:
        """In their own units, and without rounding at the bounds and the start."""
        u = np.where(np.abs(u - np.round(u)) < ROUNDING, np.round(u), u)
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
        return self.restriction.case_at(self.inputs(u))

    def as_run(self, point: Point) -> Point:
        """The point with the values of a plain run there, which raises and warns as any run does.

        An element keeps its value if that run has none of its name, as of a group without rows.
        """
        result = run(case := self.case_at(point.u), self.outputs)
        plain = dict(pair for n in self.outputs for pair in elements(case.graph, n, result[n]))
        values = [plain.get(*pair) for pair in zip(self.row_names, point.values, strict=True)]
        return replace(point, values=np.array(values, float))

    def point(self, u: Floats, sides: Floats | None = None) -> Point:
        """The values. `sides` forces branches."""
        checkpoint()
        if self.is_random:
            return self._simulated(u)
        return self._exact(u, sides, np.zeros((0, u.size)))

    def linear(self, u: Floats, sides: Floats | None = None) -> Point:
        """The values with their slopes."""
        checkpoint()
        if self.is_random:
            return self._simulated_slopes(u)
        inner = np.clip(u, INWARD, 1 - INWARD)
        found = self._exact(inner, sides, np.eye(u.size))
        if (inner != u).any():
            # A bound often lies on a kink or at the zero of a norm. Only the inner slope counts.
            edge = self.point(u, sides)
            if found.valid and edge.valid and not apart(found, edge):
                return replace(found, u=edge.u, values=edge.values, gaps=edge.gaps)
            found = self._exact(u, sides, np.eye(u.size))
        if found.valid and np.isnan(found.slopes).any():
            # A slope that is merely steep points the same way as the vertical one.
            beside = self._exact(u + INWARD * np.sign(0.5 - u), sides, np.eye(u.size))
            return replace(
                found, slopes=np.where(np.isnan(found.slopes), beside.slopes, found.slopes)
            )
        return found

    def _judged(self, x: Floats) -> Floats:
        """A run takes a compilation of its own, which is only needed to say what is wrong."""
        if not self.is_random:
            reading = self.restriction.read(x, None, np.zeros((0, x.size)))
            if np.isfinite(reading.values).all() and (reading.verdicts == 1).all():
                return reading.values
        case = self.case if x is self.start else self.restriction.case_at(x)
        return self.flat(run(case, self.outputs))

    def _exact(self, u: Floats, sides: Floats | None, directions: Floats) -> Point:
        reading = self.restriction.read(self.inputs(u), sides, directions * self.widths)
        values, gaps, sizes, verdicts, slopes, gap_slopes = reading
        binding = self.restriction.probe.binding
        valid = bool(np.isfinite(values).all() and (verdicts[binding] == 1).all())
        errors, slope_errors = np.zeros_like(values), np.zeros_like(slopes)
        return Point(u.copy(), values, gaps, valid, errors, slopes, gap_slopes, slope_errors, sizes)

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
        slopes, errors = self.simulated_slopes(u, self.outputs)
        no_gaps = np.zeros((0, u.size))
        point = replace(point, slopes=slopes, gap_slopes=no_gaps, slope_errors=errors)
        self._known[u.tobytes()] = point
        return point

    def simulated_slopes(
        self, u: Floats, outputs: tuple[str, ...], replicates: int | None = None
    ) -> tuple[Floats, Floats]:
        """With their standard errors. The rows of the other outputs are zero."""
        wrt = self.restriction.varied
        found = jacobian(self.case_at(u), outputs, wrt, replicates)
        for node, row in found.methods.items():
            if name := next((n for n in wrt if np.isnan(found.slopes[node][n]).all()), None):
                raise CalculationError.of(
                    "no_derivative_to_steer_by", None, name, node=node, reason=row[name]
                )

        def column(table: Mapping[str, Any], each: Element) -> Floats:
            parts = (
                (n, np.reshape(table[n][each.node], (*self.rows.shapes[n], -1))) for n in table
            )
            return self.flat({name: part[..., each.position] for name, part in parts})

        slopes, errors = (
            np.array([column(table, each) for each in self.variables]).T * self.widths
            for table in (found.slopes, found.standard_errors)
        )
        return slopes, errors
