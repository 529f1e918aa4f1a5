"""Finding out whether the paths jump where a condition turns, or whether its branches meet.

A formula cannot tell: `a / b if b > 0 else 0` jumps, and yet nothing that follows from it may. So
two paths are taken on which the condition differs, and the way between their draws is halved,
always keeping the half in which it turns. If the results at both ends close up, nothing jumps.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial

import jax.numpy as jnp
import numpy as np
from jax import Array
from numpy.typing import NDArray

from solvgraph.graph_spec.graph import HIDDEN, Node
from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tree import Call, Labels, Number, call
from solvgraph.graph_spec.values import Floats
from solvgraph.nodes import units
from solvgraph.nodes.arrays import SUM
from solvgraph.nodes.function import Function
from solvgraph.progress import tracked
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.derivatives.simulated.pathwise import RandomCondition, Switches, switches_of
from solvgraph.solver.simulation.copula import draw_name
from solvgraph.solver.simulation.draws import Design
from solvgraph.solver.simulation.experiment import Experiment
from solvgraph.solver.simulation.kernel import Kernel, Shared
from solvgraph.solver.simulation.passes import SimulatedPoint
from solvgraph.solver.simulation.stages import Simulation, Stage
from solvgraph.solver.simulation.tiles import Task, joined, tasks, tile_width, tiles
from solvgraph.solver.workers import connected, map_ordered

FEWEST_PAIRS, MOST_PAIRS, PATHS_A_PAIR = 32, 512, 64
"""For each condition. Beyond the fewest, their halving costs a third of a run."""
SMALLEST_JUMP = 1e-5
"""As a share of what the results of a pair differ by."""
ROUNDING = 1e-12
FEWEST_HALVINGS, MOST_HALVINGS = 12, 48

Pair = tuple[float, Floats]
"""How unusual its first path is, and the numbers of both paths as columns."""


def jumping_statistics(
    experiment: Experiment, point: SimulatedPoint, asked: Collection[RandomCondition]
) -> dict[RandomCondition, set[str]]:
    """For each of these conditions, the statistics whose paths jump where it turns."""
    simulation, source = experiment.simulation, experiment.source
    switches, found = switches_of(simulation), {each: set[str]() for each in asked}
    for stage in simulation.stages:
        statistics = [each for each in stage.statistics if each.name in switches.averages]
        outputs = tuple(dict.fromkeys(each.of for each in statistics))
        behind = simulation.graph.upstream(outputs)
        watched = [each for each in switches.conditions if each.node in behind]
        if not (due := [each for each in watched if each in found]):
            continue
        # All are watched, so that one compilation serves whichever inputs move.
        sides = tuple(map(_sides_name, watched))
        kernel = Kernel.of(_with_sides(switches), (*outputs, *sides), point.known)
        width, shared = tile_width(kernel.numbers, source.design), kernel.shared(point.known)
        every, count = tasks(source, stage.supplied, width)
        affordable = max(source.design.paths // PATHS_A_PAIR, width) // len(due)
        pairs = np.clip(affordable, FEWEST_PAIRS, MOST_PAIRS)
        rows = _rows(simulation, stage)
        own = (stage, source.design, width, rows, outputs, tuple(map(_sides_name, due)))
        search = _PairSearch(kernel, shared, *own, -(-int(pairs) // (2 * count)))
        with connected(source.cluster) as cluster:
            by_task = list(tracked("simulating", map_ordered(search, every, cluster), count))
        by_condition = [[x for task in by_task for x in task[at]] for at in range(len(due))]
        free = [_moving_rows(simulation, rows, each) for each in due]
        for each, jumps in zip(due, search.jumps(by_condition, free), strict=True):
            reached = simulation.graph.downstream([each.node]) & jumps
            found[each].update(s.name for s in statistics if s.of in reached)
    return found


@dataclass(frozen=True)
class _PairSearch:
    """It travels to the workers, which call it for each task."""

    kernel: Kernel
    shared: Shared
    stage: Stage
    design: Design
    width: int
    rows: Packing
    """The numbers of a path, in one column."""
    outputs: tuple[str, ...]
    sides: tuple[str, ...]
    count: int
    """A task gives so many pairs from its first paths, and as many from its most unusual ones."""

    @np.errstate(all="ignore")
    def __call__(self, task: Task) -> list[list[Floats]]:
        """For each condition, pairs of paths on which it differs."""
        first, unusual = ([list[Pair]() for _ in self.sides] for _ in range(2))
        for tile in tiles(self.design, self.stage.drawn, self.width, task):
            values = self.kernel(self.shared, tile.paths, self.width)[0]
            results = self._results(values)[:, : tile.count]
            apart = np.abs(results - results.mean(axis=1, keepdims=True))
            oddity = np.nan_to_num(apart / apart.mean(axis=1, keepdims=True)).max(axis=0)
            oddest = np.argsort(-oddity)[: self.count]
            for name, plain, odd in zip(self.sides, first, unusual, strict=True):
                pairs = partial(self._pairs, tile.paths, values[name][0, : tile.count], oddity)
                plain += pairs(range(min(self.count - len(plain), tile.count)))
                least = odd[-1][0] if len(odd) == self.count else -1.0
                odd += pairs(oddest[oddity[oddest] > least].tolist())
                odd[:] = sorted(odd, key=lambda pair: -pair[0])[: self.count]
        return [[paths for _, paths in a + b] for a, b in zip(first, unusual, strict=True)]

    @np.errstate(all="ignore")
    def jumps(self, pairs: Sequence[list[Floats]], free: Sequence[Floats]) -> list[set[str]]:
        """For each condition the outputs that jump. Only its `free` rows move on the way."""
        owners = np.repeat(np.arange(len(pairs)), [len(each) for each in pairs])
        if not owners.size:
            return [set() for _ in pairs]
        start, end = np.stack([pair for each in pairs for pair in each]).transpose(2, 1, 0)
        ways = _Staircases.between(start, end, np.stack(free, axis=1)[:, owners])
        every = np.arange(owners.size)
        (side, low), (other, high) = (self._at(ways.at(every, t), owners) for t in (0.0, 1.0))
        turns, change = side != other, np.abs(high - low)
        turning = (turns & (owners == at) for at in range(len(pairs)))
        usual = [change[:, each].sum(axis=1) / each.sum() for each in turning]
        scale, open_ = np.fmax(np.stack(usual, axis=1)[:, owners], change), turns.copy()
        jumps, share = np.zeros(low.shape, bool), np.zeros(owners.size)
        for halvings in range(1, MOST_HALVINGS + 1):
            if not (at := np.flatnonzero(open_)).size:
                break
            middle = share[at] + 0.5**halvings
            there, value = self._at(ways.at(at, middle), owners[at])
            stays = there == side[at]
            share[at[stays]], low[:, at[stays]] = middle[stays], value[:, stays]
            high[:, at[~stays]] = value[:, ~stays]
            scale = np.fmax(scale, change := np.abs(high - low))
            jumps = ~(change <= SMALLEST_JUMP * scale + ROUNDING * np.abs(low)) & open_
            open_ &= jumps.any(axis=0) | (halvings < FEWEST_HALVINGS)
        names = np.array(self.outputs)[self._output_of_row]
        # Where only discrete draws make a condition turn, no way tells what happens there.
        return [
            set(names[jumps[:, own].any(axis=1) | (own.any() and not turns[own].any())].tolist())
            for own in (owners == at for at in range(len(pairs)))
        ]

    @cached_property
    def _output_of_row(self) -> NDArray[np.intp]:
        sizes = [self.kernel.sizes[name] for name in self.outputs]
        return np.repeat(np.arange(len(sizes)), sizes)

    def _pairs(
        self, paths: Mapping[str, Floats], sides: Floats, oddity: Floats, starts: Sequence[int]
    ) -> Iterator[Pair]:
        for at in starts:
            if (others := np.flatnonzero(sides != sides[at])).size:
                both = [at, others[np.searchsorted(others, at) % others.size]]
                columns = [paths[name][..., both].reshape(-1, 2) for name in self.rows.slices]
                yield oddity[at], np.vstack(columns)

    def _results(self, values: Mapping[str, Floats]) -> Floats:
        return np.vstack([values[name].reshape(-1, self.width) for name in self.outputs])

    def _at(self, columns: Floats, owners: NDArray[np.intp]) -> tuple[Floats, Floats]:
        """For each of these paths, the sides of its own condition and the results."""

        def evaluate(first: int) -> Floats:
            part, shapes = columns[:, first : first + self.width], self.rows.shapes
            own = {n: part[at].reshape(*shapes[n], -1) for n, at in self.rows.slices.items()}
            values = self.kernel(self.shared, joined([own], self.width), self.width)[0]
            return np.vstack([*(values[name] for name in self.sides), self._results(values)])

        found = np.hstack(list(map_ordered(evaluate, range(0, len(owners), self.width))))
        return found[owners, np.arange(len(owners))], found[len(self.sides) :, : len(owners)]


@dataclass(frozen=True)
class _Staircases:
    """Ways from one path to another, a column each, on which their numbers change one by one.

    On a straight line all would shrink towards the middle, where no path is unusual.
    """

    start: Floats
    change: Floats
    turns: Floats
    """When it is each number's turn, from 0 to the last of the `steps`."""
    steps: Floats

    @classmethod
    def between(cls, start: Floats, end: Floats, free: Floats) -> "_Staircases":
        lots = np.random.default_rng(0).random(start.shape) - free
        turns = lots.argsort(axis=0).argsort(axis=0).astype(float)
        return cls(start, free * (end - start), turns, free.sum(axis=0))

    def at(self, columns: NDArray[np.intp], share: Floats | float) -> Floats:
        done = np.clip(share * self.steps[columns] - self.turns[:, columns], 0, 1)
        found: Floats = self.start[:, columns] + done * self.change[:, columns]
        return found


def _rows(simulation: Simulation, stage: Stage) -> Packing:
    drawn = Packing.of(simulation.graph, stage.drawn).renamed(draw_name)
    return drawn + Packing.of(simulation.graph, stage.supplied)


def _moving_rows(simulation: Simulation, rows: Packing, condition: RandomCondition) -> Floats:
    """1 for the numbers behind a condition. Others would only blur what it does, or jump too."""
    behind = simulation.graph.upstream(condition.reads)
    behind.update(
        n for each in simulation.copulas if behind & {*each.members} for n in each.members
    )
    formulas = {name: simulation.graph.nodes[name].formula for name in behind}
    steady = {
        n for n, f in formulas.items() if not (isinstance(f, Call) and f.function.is_discrete)
    }
    free = np.zeros(rows.size)
    free[rows.positions(rows.slices.keys() & {*steady, *map(draw_name, steady)})] = 1.0
    return free


def _sides_name(condition: RandomCondition) -> str:
    return f"{condition.node}{HIDDEN}sides{condition.number}"


@lru_cache(maxsize=16)
def _with_sides(switches: Switches) -> Simulation:
    """With a node for each condition, which tells paths apart on which any element differs."""
    simulation, added = switches.simulation, []
    for each in switches.conditions:
        formula = call(_KNOWN, each.formula)
        for at, axis in enumerate(axes_of(simulation.graph, each.formula)):
            weighted = call(_WEIGHTED, formula, Labels(axis), Number(1.0 + at))
            formula = Call(SUM, (weighted,), ((axis,),))
        added.append(Node(_sides_name(each), simulation.graph.nodes[each.node].place, formula))
    varying = simulation.varying.union(node.name for node in added)
    return replace(simulation, graph=simulation.graph.with_nodes(added), varying=varying)


def _known(x: Array) -> Array:
    return jnp.where(jnp.isfinite(x), x, 0.5)


def _weighted(x: Array, label: Array, salt: float) -> Array:
    """By weights of which no two sums are the same."""
    return x * (1 / (label + np.pi * salt))


_KNOWN = Function("known", (), _known, units.unknown)
_WEIGHTED = Function("weighted by label", (), _weighted, units.unknown)
