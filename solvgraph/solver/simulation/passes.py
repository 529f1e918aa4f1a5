"""One pass over all paths, which estimates the statistics of a stage at one or more points."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tree import calls
from solvgraph.graph_spec.values import Floats
from solvgraph.nodes.chance import MEAN, STANDARD_ERROR
from solvgraph.progress import tracked
from solvgraph.solver.compile.plan import draw_name, needed_nodes
from solvgraph.solver.simulation import moments, quantiles
from solvgraph.solver.simulation.copula import owner_of
from solvgraph.solver.simulation.draws import Design
from solvgraph.solver.simulation.kernel import Cycles, Kernel, worst
from solvgraph.solver.simulation.moments import Estimate
from solvgraph.solver.simulation.path_source import PathSource
from solvgraph.solver.simulation.quantiles import Bracket
from solvgraph.solver.simulation.stages import Simulation, Stage, Statistic
from solvgraph.solver.workers import map_ordered

_TILE_NUMBERS = 2**21
"""About how many numbers the nodes of one tile of paths may hold."""
_NARROWEST_TILE = 256
"""A small group is padded to this, so that few tile widths are ever compiled."""
_KEPT_WITHOUT_PILOT = 2**20
_PILOT_PATHS = 2**16


@dataclass(frozen=True)
class SimulatedPoint:
    """All that is known so far at one set of inputs."""

    fixed: Mapping[str, Floats]
    """The dual values of fixed nodes, and the factors of the copulas."""
    estimates: Mapping[str, Estimate] = field(default_factory=dict)
    cycles: Cycles = field(default_factory=dict)

    @property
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
    outputs = tuple(dict.fromkeys(each.of for each in stage.statistics))
    kernels = [Kernel.of(simulation.graph, outputs, p.known, stage.copulas) for p in points]
    depth = max((len(value) for point in points for value in point.known.values()), default=1)
    width = tile_width(simulation, outputs, source.design, depth)
    levels = [{s.name: p.fixed[s.level][0] for s in stage.statistics if s.level} for p in points]
    everything = [{n: Bracket.unbounded(x.size) for n, x in each.items()} for each in levels]
    work = _Pass(stage, source.design, width, points, kernels, everything)
    elements = sum(x.size for each in levels for x in each.values())
    if source.design.paths * elements > _KEPT_WITHOUT_PILOT:
        pilots = work.through(*next(source.groups(stage.supplied)), most=_PILOT_PATHS)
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


def tile_width(simulation: Simulation, outputs: tuple[str, ...], design: Design, depth: int) -> int:
    graph = simulation.graph
    nodes = [
        graph.nodes[name] for name in needed_nodes(graph, outputs) if name in simulation.varying
    ]
    parts = (each for node in nodes for formula in node.formulas for each in calls(formula))
    numbers = sum(math.prod(graph.shape(node.axes)) for node in nodes)
    numbers += max((math.prod(graph.shape(axes_of(graph, part))) for part in parts), default=1)
    fitting = max(_TILE_NUMBERS // (numbers * depth), 1)
    enough = max(1 << (max(design.group_sizes) - 1).bit_length(), _NARROWEST_TILE)
    return min(1 << (fitting.bit_length() - 1), enough, design.block_paths)


@dataclass(frozen=True)
class _Pass:
    """It travels to the workers, which call it for each group."""

    stage: Stage
    design: Design
    width: int
    points: Sequence[SimulatedPoint]
    kernels: Sequence[Kernel]
    brackets: Sequence[Mapping[str, Bracket]]

    def run(self, source: PathSource) -> list[SimulatedPoint]:
        work = map_ordered(self, source.groups(self.stage.supplied), source.cluster)
        groups = list(tracked("simulating", work, len(self.design.group_sizes)))
        points = []
        for point, found in zip(self.points, zip(*groups, strict=True), strict=True):
            estimates = {
                s.name: self._estimate(s, point, found, source.smoothed)
                for s in self.stage.statistics
            }
            cycles = worst(point.cycles, *(each.cycles for each in found))
            points.append(SimulatedPoint(point.fixed, {**point.estimates, **estimates}, cycles))
        return points

    def __call__(self, task: tuple[int, dict[str, Floats]]) -> list[_Findings]:
        return self.through(*task)

    @np.errstate(all="ignore")
    def through(
        self, group: int, scenarios: dict[str, Floats], most: float = math.inf
    ) -> list[_Findings]:
        findings = [self._blank(brackets) for brackets in self.brackets]
        pairs = list(zip(self.points, self.kernels, strict=True))
        shared = [kernel.shared(point.known) for point, kernel in pairs]
        nudged = [self._nudged(point, kernel, group) for point, kernel in pairs]
        for count, tile in tiles(self.design, self.stage.drawn, self.width, group, scenarios, most):
            weight = count / self.design.group_sizes[group] / self._magnifier
            for (point, kernel), found, own, moved in zip(
                pairs, findings, shared, nudged, strict=True
            ):
                values, cycles = kernel(own, tile, self.width)
                others = kernel(moved, tile, self.width)[0] if moved else None
                found.cycles = worst(found.cycles, cycles)
                for each in self.stage.statistics:
                    paths = values[each.of][..., :count]
                    found.tallies[each.name].add(paths)
                    if others:
                        after = _of_paths(each, point, others[each.of][..., :count])
                        found.shifts[each.name] += weight * (after - _of_paths(each, point, paths))
        return findings

    def _blank(self, brackets: Mapping[str, Bracket]) -> _Findings:
        tallies = {each.name: _tally(each, brackets) for each in self.stage.statistics}
        return _Findings(tallies, dict.fromkeys(tallies, 0.0))

    @property
    def _magnifier(self) -> float:
        """Leaving out one group moves a statistic by far less than its standard error, and too
        few paths would switch. So the move is magnified to that, and its effect scaled back."""
        return math.sqrt(len(self.design.group_sizes))

    def _nudged(self, point: SimulatedPoint, kernel: Kernel, group: int) -> tuple[Any, ...] | None:
        """The shared values with the earlier statistics moved, if the paths depend on any."""
        moved = {
            name: each.value + self._magnifier * (each.replicates[group] - each.value)
            for name, each in point.estimates.items()
        }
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
        elif statistic.kind == MEAN.name:
            estimate = moments.mean_of(tallies, sizes)
        else:
            estimate = moments.sd_of(tallies, sizes)
        if point.estimates:
            shifts = np.stack([each.shifts[statistic.name] for each in found])
            estimate = Estimate(estimate.value, estimate.replicates + shifts)
        if statistic.kind == STANDARD_ERROR.name:
            root = np.sqrt(sum(sizes))
            return Estimate(estimate.value / root, estimate.replicates / root)
        return estimate


def tiles(
    design: Design,
    drawn: Sequence[str],
    width: int,
    group: int,
    scenarios: dict[str, Floats],
    most: float,
) -> Iterator[tuple[int, dict[str, Floats]]]:
    """The paths of a group in tiles of one width, each with the number of real paths in it."""
    done = 0
    for size, draws in design.blocks(group, list(map(owner_of, drawn))):
        block = {draw_name(name): draws[owner_of(name)] for name in drawn}
        block |= {name: values[..., done : done + size] for name, values in scenarios.items()}
        for start in range(0, size, width):
            part = slice(start, start + width)
            tile = {name: _padded(x[None, ..., part], width) for name, x in block.items()}
            yield min(width, size - start), tile
        if (done := done + size) >= most:
            return


def _tally(statistic: Statistic, brackets: Mapping[str, Bracket]) -> object:
    if statistic.level:
        return quantiles.Ranks(brackets[statistic.name])
    return moments.Sums() if statistic.kind == MEAN.name else moments.Squares()


def _of_paths(statistic: Statistic, point: SimulatedPoint, paths: Floats) -> Floats:
    if statistic.level:
        return quantiles.quantile_of_paths(paths, point.fixed[statistic.level][0])
    result: Floats = (
        paths.mean(axis=-1) if statistic.kind == MEAN.name else moments.sd_of_paths(paths)
    )
    return result


def _padded(paths: Floats, width: int) -> Floats:
    """Filled up with copies of the last path, which cannot fail where no real path does."""
    if (count := paths.shape[-1]) == width:
        return paths
    padded = np.empty((*paths.shape[:-1], width))
    padded[..., :count], padded[..., count:] = paths, paths[..., -1:]
    return padded
