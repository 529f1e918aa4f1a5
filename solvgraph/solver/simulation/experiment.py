"""Simulating a case: the fixed nodes, a pass over the paths for each stage, then the figures."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count, takewhile
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Problems
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.values import Floats
from solvgraph.language.messages import Message
from solvgraph.solver.compile.program import check_node, make_program
from solvgraph.solver.failures import faults
from solvgraph.solver.outcome import Outcome
from solvgraph.solver.simulation import copula
from solvgraph.solver.simulation.copula import owner_of
from solvgraph.solver.simulation.kernel import Cycles, Duals, worst
from solvgraph.solver.simulation.moments import Estimate, standard_error
from solvgraph.solver.simulation.passes import SimulatedPoint, run_stage
from solvgraph.solver.simulation.path_source import PathSource, source_of
from solvgraph.solver.simulation.sections import Section, section_of
from solvgraph.solver.simulation.stages import ROOT_OF_PATHS, Simulation, make_simulation
from solvgraph.solver.workers import connected
from solvgraph.warning import warn

FEWEST_IN_A_TAIL = 10


def simulate(case: Case, outputs: tuple[str, ...], checks: tuple[str, ...]) -> Outcome:
    """The raw outcome. A value that is NaN on any path makes its statistics NaN."""
    experiment = Experiment.of(case, outputs, checks)
    (point,) = experiment.run([experiment.start(experiment.inputs())])
    return experiment.outcome(point)


@dataclass(frozen=True)
class Experiment:
    """Some outputs of a case on its paths, which can be run at other inputs too."""

    case: Case
    outputs: tuple[str, ...]
    checks: tuple[str, ...]
    simulation: Simulation
    source: PathSource

    @classmethod
    def of(cls, case: Case, outputs: tuple[str, ...], checks: tuple[str, ...]) -> "Experiment":
        source, wanted = source_of(case), (*outputs, *map(check_node, checks))
        simulation = make_simulation(case.graph.unlabelled, wanted, frozenset(source.scenarios))
        return cls(case, outputs, checks, simulation, source)

    def inputs(self) -> dict[str, Floats]:
        """The case's inputs and pins, as duals that do not move."""
        program = make_program(self.simulation.graph, self.simulation.fixed, ())
        values = program.leaves.read(program.pack(self.case))
        values[ROOT_OF_PATHS] = math.sqrt(self.source.design.paths)
        return {name: np.array([value]) for name, value in values.items()}

    def start(self, inputs: Mapping[str, Floats]) -> SimulatedPoint:
        """All that needs no path. Bad input is refused here, before the work."""
        graph = self.simulation.graph.labelled_as(self.case.graph)
        cases, cycles = self._through(
            section_of(self.simulation, self.simulation.fixed, False), inputs, {}
        )
        fixed = {name: x[0] for name, x in cases.items()}
        problems = Problems(InputError)
        with problems.at():
            self._refuse_bad_input({**inputs, **fixed})
        with problems.at():
            self._refuse_bad_levels(fixed)
        for link in self.simulation.severed:
            if fixed[link.formula.name][0].any():
                problems.add(
                    "severed_correlation", link.formula.place, link.node, partner=link.partner
                )
        for each in self.simulation.copulas:
            with problems.at():
                factor = copula.factor_of(graph, each, copula.matrix_of(graph, each, fixed))
                fixed |= {} if factor is None else {each.name: factor}
        problems.raise_any()
        return SimulatedPoint(fixed, cycles=cycles)

    def run(self, points: Sequence[SimulatedPoint]) -> list[SimulatedPoint]:
        """The points with an estimate for every target, all on the same random numbers."""
        if not points:
            return []
        with connected(self.source.cluster) as cluster:
            source = replace(self.source, cluster=cluster)
            for stage in self.simulation.stages:
                points = run_stage(self.simulation, stage, source, points)
        return [self._finished(point) for point in points]

    def estimate(self, point: SimulatedPoint, name: str) -> Estimate:
        target = self.simulation.targets[name]
        if target in point.estimates:
            return point.estimates[target]
        value, groups = point.fixed[target], len(self.source.design.group_sizes)
        return Estimate(value, np.broadcast_to(value, (groups, *value.shape)))

    def error(self, estimate: Estimate) -> Floats:
        return standard_error(estimate, self.source.design.group_sizes)

    def verdicts(self, point: SimulatedPoint) -> dict[str, float]:
        return {name: self._verdict(point, check_node(name)) for name in self.checks}

    def is_sound(self, point: SimulatedPoint) -> bool:
        values = (self.estimate(point, name).value for name in self.outputs)
        return all(map(faults.is_finite, values)) and set(self.verdicts(point).values()) <= {1.0}

    def outcome(self, point: SimulatedPoint) -> Outcome:
        self._warn_of_thin_tails(point)
        estimates = {name: self.estimate(point, name) for name in self.outputs}
        simulated = (n for n in self.outputs if self.simulation.targets[n] in point.estimates)
        return Outcome(
            {name: plain(each.value[0]) for name, each in estimates.items()},
            self.verdicts(point),
            tuple(point.cycles.values()),
            {name: plain(self.error(estimates[name])[0]) for name in simulated},
            self.simulation.varying.intersection(self.outputs),
            self.source.design.paths,
        )

    def _finished(self, point: SimulatedPoint) -> SimulatedPoint:
        """The figures that are computed from statistics, for all paths and each replicate."""
        if not (names := self.simulation.late):
            return point
        estimates = {name: each.cases for name, each in point.estimates.items()}
        section = section_of(self.simulation, names, True)
        cases, cycles = self._through(section, point.fixed, estimates)
        length = 1 + len(self.source.design.group_sizes)
        found = {
            name: Estimate.of_cases(np.broadcast_to(x, (length, *x.shape[1:])))
            for name, x in cases.items()
        }
        return SimulatedPoint(
            point.fixed, {**point.estimates, **found}, worst(point.cycles, cycles)
        )

    def _through(
        self, section: Section, fixed: Duals, estimates: Mapping[str, Floats]
    ) -> tuple[dict[str, Floats], Cycles]:
        """The dual outputs. Like the estimates they have a first axis of cases."""

        def row(at: int) -> dict[str, Floats]:
            own = {name: x[at] for name, x in fixed.items() if len(x) > at}
            return own | {name: x[:, at] for name, x in estimates.items() if x.shape[1] > at}

        values, cycles = section.values(point := row(0))
        duals = {name: x[:, None] for name, x in values.items()}
        moving = [name for name in row(1) if name in self.simulation.graph.nodes]
        if moved := self.simulation.graph.downstream(moving).intersection(duals):
            directions = takewhile(bool, map(row, count(1)))
            rows = [values, *(section.along(point, each) for each in directions)]
            duals |= {name: np.stack([each[name] for each in rows], axis=1) for name in moved}
        return duals, cycles

    def _verdict(self, point: SimulatedPoint, node: str) -> float:
        value = self.estimate(point, node).value[0]
        fails = value > 0 if node in self.simulation.varying else value == 0
        return 0.0 if fails.any() else math.nan if np.isnan(value).any() else 1.0

    def _refuse_bad_input(self, known: Mapping[str, Floats]) -> None:
        """A check that guards no path may be an optional output's, and is left to the caller."""
        graph = self.simulation.graph
        on_paths = graph.upstream(each.of for each in self.simulation.statistics)
        failed = [
            check
            for check in map(self.case.graph.checks.__getitem__, self.checks)
            if check.bad_input
            and on_paths.intersection(check.guards)
            and (known.get(check_node(check.name), np.ones(1))[0] == 0).any()
        ]
        if failed:
            figures = {name: plain(value[0]) for name, value in known.items()}
            raise InputError(*(faults.check_problem(self.case, each, figures) for each in failed))

    def _levels(self, fixed: Mapping[str, Floats]) -> list[tuple[str, float]]:
        statistics = self.simulation.statistics
        return [(s.name, x) for s in statistics if s.level for x in np.unique(fixed[s.level][0])]

    def _refuse_bad_levels(self, fixed: Mapping[str, Floats]) -> None:
        for name, level in self._levels(fixed):
            if not 0 < level < 1:
                place = self.simulation.graph.nodes[name].place
                raise InputError.of("quantile_level", place, owner_of(name), level=level)

    def _warn_of_thin_tails(self, point: SimulatedPoint) -> None:
        paths = self.source.design.paths
        for name, level in self._levels(point.fixed):
            if (needed := round(FEWEST_IN_A_TAIL / min(level, 1 - level))) > paths:
                message = Message(
                    "warnings.thin_tail",
                    name=owner_of(name),
                    fewest=FEWEST_IN_A_TAIL,
                    paths=paths,
                    level=level,
                    needed=needed,
                )
                warn(message)


def plain(value: Floats) -> Any:
    """A float, or for a node with axes an array of its own."""
    return np.array(value) if np.ndim(value) else float(value)
