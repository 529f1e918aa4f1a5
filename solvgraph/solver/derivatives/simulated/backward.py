"""Reverse mode through a simulation: the slopes of one figure by any number of inputs.

The way back is itself a simulation. A cotangent is a mean over the paths, so it has a jackknife
replicate for each group as any statistic has, and these give the slopes' standard errors. Arrays of
*cases* hold the value and then its replicates.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvgraph.graph_spec.values import Floats
from solvgraph.progress import tracked
from solvgraph.solver.compile.backend.memory_limit import require_memory
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.simulation import moments
from solvgraph.solver.simulation.draws import Design
from solvgraph.solver.simulation.experiment import Experiment
from solvgraph.solver.simulation.kernel import Kernel, Shared
from solvgraph.solver.simulation.moments import ROUNDING, Estimate
from solvgraph.solver.simulation.passes import SimulatedPoint
from solvgraph.solver.simulation.sections import section_of
from solvgraph.solver.simulation.stages import Stage
from solvgraph.solver.simulation.tiles import Task, tasks, tiles, width_going_back
from solvgraph.solver.workers import connected, map_ordered

Cases = dict[str, Floats]
Weights = Mapping[str, list[Estimate]]
"""By the node of which statistics are taken, as `Kernel.pulled_back` describes them."""


@dataclass(frozen=True)
class WayBack:
    experiment: Experiment
    point: SimulatedPoint
    leaves: Collection[str]
    moved: Collection[str]
    """The leaves, and all nodes and statistics that they act on."""
    replicates: int
    """Each takes a pass back through the fixed nodes. With none the paths are passed once only."""

    def slopes(self, output: str, element: int) -> dict[str, Estimate]:
        """Of one element of an output, by each leaf that acts on it."""
        simulation, target = self.experiment.simulation, self.experiment.simulation.targets[output]
        cotangents = self._zeros([target])
        cotangents[target].reshape(self._cases, -1)[:, element] = 1.0
        if target in simulation.late:
            section = section_of(simulation, simulation.late, True)
            seeds = self._zeros(simulation.late) | cotangents
            known = {name: each.cases[:, 0] for name, each in self._estimates.items()}
            known |= {name: value[0] for name, value in self.point.fixed.items()}
            cotangents = section.pulled_back(known, seeds, self.moved)
        for stage in reversed(simulation.stages):
            for name, cases in self._through_paths(stage, cotangents).items():
                cotangents[name] = cotangents[name] + cases if name in cotangents else cases
        seeds = {
            name: Estimate.of_cases(cotangents.get(name, zeros)).pooled(self.replicates).cases
            for name, zeros in self._zeros(simulation.fixed).items()
        }
        inputs = {name: value[0] for name, value in self.experiment.inputs().items()}
        section = section_of(simulation, simulation.fixed, False)
        found = section.pulled_back(inputs, seeds, self.leaves)
        return {name: Estimate.of_cases(cases) for name, cases in found.items()}

    @cached_property
    def _cases(self) -> int:
        return 1 + len(self.experiment.source.design.group_sizes) * bool(self.replicates)

    @cached_property
    def _estimates(self) -> Mapping[str, Estimate]:
        found = self.point.estimates
        return found if self.replicates else {name: x.pooled(0) for name, x in found.items()}

    def _zeros(self, names: Collection[str]) -> Cases:
        """For those of the nodes that move."""
        own = Packing.of(self.experiment.simulation.graph, (n for n in names if n in self.moved))
        require_memory(32.0 * self._cases * own.size)
        return {name: np.zeros((self._cases, *shape)) for name, shape in own.shapes.items()}

    def _through_paths(self, stage: Stage, cotangents: Cases) -> Cases:
        """The cotangents of what a stage's paths share, from those of its statistics."""
        simulation, source = self.experiment.simulation, self.experiment.source
        if not any(cotangents[s.name].any() for s in stage.statistics if s.name in cotangents):
            return {}
        weights = self._weights(stage, cotangents)
        kernel = Kernel.of(simulation, tuple(weights), self.point.known)
        earlier = {n: x for n, x in self._estimates.items() if n in kernel.reads}
        width = width_going_back(kernel.numbers, source.design)
        known = {name: self.point.known[name] for name in kernel.needs}
        moving = frozenset(self.moved).intersection(kernel.reads)
        work = _BackwardPass(kernel, stage, source.design, width, known, earlier, weights, moving)
        every, count = tasks(source, stage.supplied, 1)
        with connected(source.cluster) as cluster:
            answers = tracked("simulating", map_ordered(work, every, cluster), count)
            groups = [group for task in answers for group in task]
        by_part = [np.stack(own) for own in zip(*groups, strict=True)]
        return kernel.slopes_in([work.cases(each)[: self._cases] for each in by_part], moving)

    @np.errstate(all="ignore")
    def _weights(self, stage: Stage, cotangents: Cases) -> Weights:
        """A quantile has none: no input that moves one is followed path by path."""
        found: dict[str, list[Floats]] = {}
        moving = [each for each in stage.statistics if each.name in self.moved and not each.level]
        given = self._zeros([each.name for each in moving]) | cotangents
        for each in moving:
            own, cotangent = found.setdefault(each.of, [0 * given[each.name]]), given[each.name]
            if each.mean:
                sd, mean = (self._estimates[n].cases[:, 0] for n in (each.name, each.mean))
                own += [np.where(cotangent == 0, 0.0, cotangent / sd), mean]
            else:
                own[0] = cotangent
        return {name: list(map(Estimate.of_cases, own)) for name, own in found.items()}


@dataclass(frozen=True)
class _BackwardPass:
    """It travels to the workers, which call it for each task."""

    kernel: Kernel
    stage: Stage
    design: Design
    width: int
    known: Mapping[str, Floats]
    earlier: Mapping[str, Estimate]
    """The statistics that the paths read."""
    weights: Weights
    moving: frozenset[str]

    def __call__(self, task: Task) -> list[list[Floats]]:
        """For each group and each part of the kernel, the sums at each of its `_points`."""
        found = []
        for group in task:
            points = self._points(group[0])
            sums = None
            for tile in tiles(self.design, self.stage.drawn, self.width, [group]):
                slopes = (
                    self.kernel.pulled_back(*point, tile.paths, tile.count, self.width, self.moving)
                    for point in points
                )
                parts = [np.stack(each) for each in zip(*slopes, strict=True)]
                sums = parts if sums is None else list(map(np.add, sums, parts))
            found.append(sums or [])
        return found

    @np.errstate(all="ignore")
    def cases(self, sums: Floats) -> Floats:
        """From the sums by group and point."""
        sizes = self.design.group_sizes
        cases = moments.averages(sums[:, 0], sizes)
        if sums.shape[1] > 1:
            scale = self.design.magnifier * np.array(sizes)[:, None]
            cases[1:] += (sums[:, 1] - sums[:, 0]) / scale
        return cases

    def _points(self, group: int) -> list[tuple[Shared, dict[str, list[Floats]]]]:
        """The shared values and weights; then, if they are estimates, as this group moves them."""
        weights, factor = self.weights.items(), self.design.magnifier
        points = [(self._shared, {name: [x.value for x in own] for name, own in weights})]
        if self._are_estimates:
            moved = {name: each.nudged(group, factor) for name, each in self.earlier.items()}
            shared = self.kernel.shared({**self.known, **moved}) if moved else self._shared
            points.append(
                (shared, {n: [x.nudged(group, factor) for x in own] for n, own in weights})
            )
        return points

    @cached_property
    def _shared(self) -> Shared:
        return self.kernel.shared(self.known)

    @cached_property
    def _are_estimates(self) -> bool:
        every = (each for own in self.weights.values() for each in own)
        same = (np.allclose(each.replicates, each.value, ROUNDING, 0) for each in every)
        return any(each.replicates.size for each in self.earlier.values()) or not all(same)
