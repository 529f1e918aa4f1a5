"""One pass over all paths, which estimates the statistics of a stage at one or more points."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from solvgraph.graph_spec.values import Floats
from solvgraph.progress import tracked
from solvgraph.solver.simulation import moments, quantiles
from solvgraph.solver.simulation.draws import Design
from solvgraph.solver.simulation.kernel import Cycles, Kernel, Shared, worst
from solvgraph.solver.simulation.moments import Estimate
from solvgraph.solver.simulation.path_source import PathSource
from solvgraph.solver.simulation.quantiles import Bracket
from solvgraph.solver.simulation.stages import Simulation, Stage, Statistic
from solvgraph.solver.simulation.tiles import Task, Tile, tasks, tile_width, tiles, width_for_groups
from solvgraph.solver.workers import map_ordered

_KEPT_WITHOUT_PILOT = 2**20
_PILOT_PATHS = 2**16


@dataclass(frozen=True)
class SimulatedPoint:
    """All that is known so far at one set of inputs."""

    fixed: Mapping[str, Floats]
    """The dual values of fixed nodes, and the factors of the copulas."""
    estimates: Mapping[str, Estimate] = field(default_factory=dict)
    cycles: Cycles = field(default_factory=dict)

    @cached_property
    def known(self) -> dict[str, Floats]:
        return {**self.fixed, **{name: each.value for name, each in self.estimates.items()}}


@dataclass
class _Findings:
    """What one group of paths gives at one point, by statistic."""

    tallies: dict[str, Any]
    """Sums, Squares or Ranks."""
    shifts: dict[str, Any]
    """How far each moves with the earlier statistics, as they would be without this group."""
    cycles: Cycles = field(default_factory=dict)


def run_stage(
    simulation: Simulation, stage: Stage, source: PathSource, points: Sequence[SimulatedPoint]
) -> list[SimulatedPoint]:
    """The points with the stage's estimates added. All of them see the same draws."""
    _keep_freed_memory()
    kernels = [Kernel.of(simulation, stage.outputs, point.known) for point in points]
    depth = max((len(value) for point in points for value in point.known.values()), default=1)
    width = tile_width(kernels[0].numbers * depth, source.design)
    if points[0].estimates:
        width = width_for_groups(width, source.design)
    levels = [{s.name: p.fixed[s.level][0] for s in stage.statistics if s.level} for p in points]
    everything = [{n: Bracket.unbounded(x.size) for n, x in each.items()} for each in levels]
    shared = [kernel.shared(point.known) for kernel, point in zip(kernels, points, strict=True)]
    work = _Pass(stage, source.design, width, points, kernels, shared, everything)
    elements = sum(x.size for each in levels for x in each.values())
    if source.design.paths * elements > _KEPT_WITHOUT_PILOT:
        (pilots,) = work([next(source.groups(stage.supplied))], most=_PILOT_PATHS)
        brackets = [
            {name: quantiles.bracket_from(pilot.tallies[name], x) for name, x in each.items()}
            for pilot, each in zip(pilots, levels, strict=True)
        ]
        with suppress(quantiles.BracketMissedError):
            return replace(work, brackets=brackets).run(source)
    return work.run(source)


def _keep_freed_memory() -> None:
    """Once glibc has seen one large block freed, it keeps smaller ones for reuse. Until then it
    hands each tile's arrays back to the system, and mapping them again takes a third of a run."""
    np.empty(30_000_000, dtype=np.uint8)


@dataclass(frozen=True)
class _Pass:
    """It travels to the workers, which call it for each task."""

    stage: Stage
    design: Design
    width: int
    points: Sequence[SimulatedPoint]
    kernels: Sequence[Kernel]
    shared: Sequence[Shared]
    brackets: Sequence[Mapping[str, Bracket]]

    def run(self, source: PathSource) -> list[SimulatedPoint]:
        every, count = tasks(source, self.stage.supplied, self.width)
        work = tracked("simulating", map_ordered(self, every, source.cluster), count)
        groups = [group for task in work for group in task]
        points = []
        for point, found in zip(self.points, zip(*groups, strict=True), strict=True):
            estimates = {
                s.name: self._estimate(s, point, found, source.smoothed)
                for s in self.stage.statistics
            }
            cycles = worst(point.cycles, *(each.cycles for each in found))
            points.append(SimulatedPoint(point.fixed, {**point.estimates, **estimates}, cycles))
        return points

    @np.errstate(all="ignore")
    def __call__(self, task: Task, most: float = math.inf) -> list[list[_Findings]]:
        """For each group, what it gives at each point."""
        findings = {group: list(map(self._blank, self.brackets)) for group, _ in task}
        pairs = list(zip(self.points, self.kernels, strict=True))
        # Earlier statistics are moved for each group on its own, so each needs its own tiles.
        for part in [[each] for each in task] if self.points[0].estimates else [task]:
            nudged = [self._nudged(point, kernel, part[0][0]) for point, kernel in pairs]
            for tile in tiles(self.design, self.stage.drawn, self.width, part):
                for at, own in enumerate(zip(self.shared, nudged, strict=True)):
                    self._tally(at, tile, *own, {g: findings[g][at] for g, _ in tile.groups})
                if (most := most - tile.count) <= 0:
                    break
        return list(findings.values())

    def _tally(
        self,
        at: int,
        tile: Tile,
        shared: Shared,
        nudged: Shared | None,
        findings: Mapping[int, _Findings],
    ) -> None:
        point, kernel = self.points[at], self.kernels[at]
        values, cycles = kernel(shared, tile.paths, self.width)
        others = kernel(nudged, tile.paths, self.width)[0] if nudged else None
        for group, part in tile.groups:
            found = findings[group]
            found.cycles = worst(found.cycles, cycles)
            share = (part.stop - part.start) / self.design.group_sizes[group]
            for each in self.stage.statistics:
                paths = values[each.of][..., part]
                found.tallies[each.name].add(paths)
                if others:
                    shift = _of_paths(each, point, others[each.of][..., part])
                    shift -= _of_paths(each, point, paths)
                    found.shifts[each.name] += share / self.design.magnifier * shift

    def _blank(self, brackets: Mapping[str, Bracket]) -> _Findings:
        tallies = {each.name: _tally(each, brackets) for each in self.stage.statistics}
        return _Findings(tallies, dict.fromkeys(tallies, 0.0))

    def _nudged(self, point: SimulatedPoint, kernel: Kernel, group: int) -> Shared | None:
        """The shared values with the earlier statistics moved, if the paths depend on any."""
        moved = {n: x.nudged(group, self.design.magnifier) for n, x in point.estimates.items()}
        return kernel.shared({**point.fixed, **moved}) if moved else None

    @np.errstate(all="ignore")
    def _estimate(
        self,
        statistic: Statistic,
        point: SimulatedPoint,
        found: Sequence[_Findings],
        smoothed: bool,
    ) -> Estimate:
        tallies = [each.tallies[statistic.name] for each in found]
        sizes = self.design.group_sizes
        if statistic.level:
            estimate = quantiles.quantile_of(
                tallies, sizes, point.fixed[statistic.level][0], smoothed
            )
        else:
            estimate = (moments.sd_of if statistic.mean else moments.mean_of)(tallies, sizes)
        if not point.estimates:
            return estimate
        shifts = np.stack([each.shifts[statistic.name] for each in found])
        return Estimate(estimate.value, estimate.replicates + shifts)


def _tally(statistic: Statistic, brackets: Mapping[str, Bracket]) -> object:
    if statistic.level:
        return quantiles.Ranks(brackets[statistic.name])
    return moments.Squares() if statistic.mean else moments.Sums()


def _of_paths(statistic: Statistic, point: SimulatedPoint, paths: Floats) -> Floats:
    if statistic.level:
        return quantiles.quantile_of_paths(paths, point.fixed[statistic.level][0])
    result: Floats = moments.sd_of_paths(paths) if statistic.mean else paths.mean(axis=-1)
    return result
