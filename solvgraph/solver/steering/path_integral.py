"""The gradient integrated along the straight path between two cases.

The path is cut wherever a switch turns, so that each part is smooth and Gauss quadrature is exact
to rounding.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import Any

import numpy as np

from solvgraph.errors import CalculationError, Problem
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.values import Floats
from solvgraph.language.messages import Message
from solvgraph.solver.compile.folding import folded
from solvgraph.solver.compile.program import make_program
from solvgraph.solver.derivatives.jacobian import FEW_REPLICATES, jacobian
from solvgraph.solver.derivatives.probe import ProbedCase, Reading
from solvgraph.solver.derivatives.query import Query, make_query
from solvgraph.solver.run import level_of
from solvgraph.solver.steering.sampled_path import SAMPLED_SHARES, gauss_rule, sampled_integral
from solvgraph.solver.steering.turns import Turns, find_turns
from solvgraph.solver.ways import takes
from solvgraph.warning import warn

SCAN = 64
"""The path is searched for switches in this many parts. Quadrature adapts to a missed kink."""
PRECISION = 1e-10
GAUSS_POINTS, SIMULATED_POINTS = 10, 6
SPLIT_IN_TWO = Message("remedies.split_the_change")


@dataclass(frozen=True)
class _Split:
    parts: Floats
    jumps: dict[str, float]
    errors: dict[str, float] | None = None
    rule: Floats = field(default_factory=lambda: gauss_rule(0.0, 1.0, GAUSS_POINTS))
    """Points on the path and their weights, to integrate any other rate along it."""


@dataclass(frozen=True)
class StraightPath:
    start: Case
    end: Case
    query: Query

    @classmethod
    def between(cls, start: Case, end: Case, of: str) -> "StraightPath":
        behind = start.graph.upstream([of]) | end.graph.upstream([of])
        # An input that follows a formula in only one of the cases is held in both.
        for name in (start.values.keys() ^ end.values.keys()) & behind:
            if start.model.nodes[name].formula and not start.model.nodes[name].is_data:
                start, end = (
                    case.changed({name: _shaped_level(case, name)}) for case in (start, end)
                )
        moved = tuple(
            name
            for name in end.graph.nodes
            if (name in start.values or name in end.values)
            and not any(name not in c.values and _lacks_a_number(c, name) for c in (start, end))
            and not end.graph.nodes[name].is_data
            and not np.array_equal(start.value(name), end.value(name), equal_nan=True)
        )
        # Over tables, most of the work is the same all along the path.
        is_plain = make_program(end.graph, (of,)).is_plain
        if moved and not is_plain and (rest := folded(end, (of,), moved)):
            start = replace(rest, values={**rest.values, **{n: start.value(n) for n in moved}})
            end = rest
        return cls(start.on(end.graph), end, make_query(end.graph, (of,), moved))

    @cached_property
    def move(self) -> Floats:
        moves = (self.end.value(n) - self.start.value(n) for n in self.query.columns.slices)
        # A cell that is empty in both cases does not move.
        move = np.concatenate([np.zeros(0), *map(np.ravel, moves)])
        return np.where(np.isnan(move), 0.0, move)

    def simulated(self) -> _Split:
        (of,), names = self.query.of, tuple(self.query.columns.slices)
        parts, errors = np.zeros(self.move.size), dict.fromkeys(names, 0.0)
        is_costly = takes("few replicates", make_program(self.end.graph, (of,), ()).is_costly)
        for t, weight in gauss_rule(0.0, 1.0, SIMULATED_POINTS).T if names else ():
            values = {n: (1 - t) * self.start.value(n) + t * self.end.value(n) for n in names}
            case = replace(self.end, values={**self.end.values, **values})
            found = jacobian(case, (of,), names, FEW_REPLICATES if is_costly else None)
            if lacking := [n for n in names if np.isnan(found.slopes[of][n]).any()]:
                raise CalculationError(
                    Problem(
                        "no_simulated_derivative",
                        None,
                        lacking[0],
                        of=of,
                        reason=found.methods[of][lacking[0]],
                    )
                )
            for name, at in self.query.columns.slices.items():
                parts[at] += weight * np.ravel(found.slopes[of][name]) * self.move[at]
                errors[name] += weight * found.error_along(of, name, self.move[at])
        return _Split(parts, {}, errors)

    @cached_property
    def integrated(self) -> _Split:
        if not len(self.query.positions[0]):
            return _Split(np.zeros(self.move.size), {})
        if takes("sampled path", self.query.probe.program.is_costly):
            return self._sampled()
        from scipy.integrate import quad_vec

        shares = np.linspace(0, 1, SCAN + 1)
        scan = [(t, self._reading(t)) for t in shares.tolist()]
        self._warn_of_checks(scan)
        size = max(abs(each.values[0]) for _, each in scan)
        cuts, jumps = [], dict[str, float]()
        turns = (
            find_turns(self.query.probe, self._readings, shares, self._reading)
            if self.query.probe.switches
            else Turns()
        )
        for t, before, after, switches in turns.found:
            if any(each.node not in turns.countless for each in switches):
                cuts.append(t)
            if max(abs(before), abs(after)) > 1e4 * size:
                raise self._no_value(t, Message("phrases.runs_to_infinity", node=switches[0].node))
            owner = next((each.node for each in switches if each.kind == "jump"), None)
            if (
                owner
                and owner not in turns.countless
                and abs(after - before) > 10 * PRECISION * size
            ):
                jumps[owner] = jumps.get(owner, 0.0) + float(after - before)
        tolerances, most = (1e-14 * size or 1e-300, PRECISION), len(cuts) + 400
        parts, _, info = quad_vec(
            self._rates, 0, 1, *tolerances, points=cuts, limit=most, full_output=True
        )
        if turns.countless:
            change = scan[-1][1].values[0] - scan[0][1].values[0]
            jumps[", ".join(turns.countless)] = float(change - parts.sum() - sum(jumps.values()))
        rule = np.hstack([gauss_rule(start, end, GAUSS_POINTS) for start, end in info.intervals])
        return _Split(parts, jumps, rule=rule)

    def _sampled(self) -> _Split:
        @cache
        def free(t: float) -> Reading:
            return self._with_a_value(t, self._probed.values(self._vector(t)))

        def read(t: float, sides: Floats | None = None) -> Reading:
            return free(t) if sides is None else self._probed.values(self._vector(t), sides)

        found = sampled_integral(self.query.probe, read, self._rates)
        self._warn_of_checks((t, read(t)) for t in SAMPLED_SHARES)
        return _Split(found.parts, found.jumps, rule=found.rule)

    def _warn_of_checks(self, scan: Iterable[tuple[float, Reading]]) -> None:
        binding = self.query.probe.binding
        if outside := [t for t, each in scan if (each.verdicts != 1)[binding].any()]:
            warn(Message("warnings.checks_fail_on_the_way", share=outside[0]))

    @cached_property
    def _ends(self) -> tuple[Floats, Floats]:
        probe = self.query.probe
        return probe.at(probe.program.pack(self.start)).point, self._probed.point

    @cached_property
    def _probed(self) -> ProbedCase:
        return self.query.probe.at(self.query.probe.program.pack(self.end))

    def _vector(self, t: float) -> Floats:
        start, end = self._ends
        return end if t == 1 else start + t * (end - start)

    def _reading(self, t: float) -> Reading:
        return self._with_a_value(t, self._probed.backward(self._vector(t)))

    def _with_a_value(self, t: float, reading: Reading) -> Reading:
        if not np.isfinite(reading.values[0]):
            raise self._no_value(t, Message("phrases.has_no_value"))
        return reading

    def _rates(self, t: float) -> Floats:
        """How fast each element contributes."""
        (columns, leaves), vector = self.query.positions, self._vector(t)
        slopes = np.zeros(self.move.size)
        slopes[columns] = self._reading(t).slopes[0, leaves]
        slopes[self.move == 0] = 0.0
        for column, leaf in zip(columns, leaves, strict=True) if np.isnan(slopes).any() else ():
            if np.isnan(slopes[column]):
                direction = np.eye(1, vector.size, leaf)[0]
                slopes[column] = self._probed.along(vector, direction).slopes[0]
        if np.isnan(slopes).any():
            raise self._no_value(t, Message("phrases.has_no_derivative"))
        return slopes * self.move

    def _readings(self, shares: Floats) -> Reading:
        """With the slopes along the path."""
        start, end = self._ends
        return self._probed.along(np.array([*map(self._vector, shares)]), end - start)

    def _no_value(self, t: float, what: str) -> CalculationError:
        return CalculationError(
            Problem(
                "fails_on_the_way", None, self.query.of[0], what=what, share=t, remedy=SPLIT_IN_TWO
            )
        )


def _shaped_level(case: Case, name: str) -> Any:
    level = level_of(case, name).reshape(case.graph.shape(case.graph.nodes[name].axes))
    return level if level.ndim else float(level)


def _lacks_a_number(case: Case, name: str) -> bool:
    """For what a case does not give. Only an input that has no effect can be in this state."""
    return case.graph.nodes[name].default is None or case.graph.nodes[name].formula is not None
