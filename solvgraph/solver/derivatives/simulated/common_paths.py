"""Derivatives by differences on common random numbers, where no pathwise one is sound.

A wide step lets many paths switch, which makes the error small, but it also sees the figure's
curvature. So the step is halved until halving it changes the result by no more than its standard
error allows, and the last two results are extrapolated to a step of zero.
"""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvgraph.graph_spec.values import Floats
from solvgraph.language.messages import Message
from solvgraph.solver.derivatives.simulated.first_step import Pilot
from solvgraph.solver.derivatives.simulated.perturbations import EXACT, Move, Slope, Study
from solvgraph.solver.simulation.moments import ROUNDING, Estimate
from solvgraph.solver.simulation.passes import SimulatedPoint

CENTRAL = Message("estimators.central")
ONE_SIDED = Message("estimators.one_sided")
NO_SWITCH = Message("reasons.no_path_switched")
UNSETTLED = Message("reasons.jumps_there")

_MOST_HALVINGS = 20
_AGREEMENT = 2.0
"""In standard errors of the result; the gap between two steps has about 0.6 of one."""
_RELATIVE_AGREEMENT = 1e-6
"""For figures without sampling error."""
_RULES = (
    {-1.0: -0.5, 1.0: 0.5},
    {0.0: -3.0, 0.5: 4.0, 1.0: -1.0},
    {0.0: 3.0, -0.5: -4.0, -1.0: 1.0},
)
"""Weights by multiple of the step: central, upwards and downwards, all of second order."""

Offset = tuple[float, ...]
"""From the base, in first steps of each move."""
Stencil = Mapping[Offset, float]


class _Reading(NamedTuple):
    value: Floats
    error: Floats
    steady: NDArray[np.bool_]
    unmoved: NDArray[np.bool_]


def differences(pilot: Pilot, outputs: Sequence[str], *moves: Move) -> dict[str, Slope]:
    """The derivative by one move, or the second derivative by two.

    Each element of each output takes the widest step that suits it, whatever the others do.
    """
    study = pilot.study
    shapes = {name: study.experiment.estimate(study.base, name).value.shape[1:] for name in outputs}
    if not outputs or _Grid(study, moves).is_flat():
        return {n: Slope(np.zeros(shape), np.zeros(shape), {EXACT}) for n, shape in shapes.items()}
    slopes = {
        n: Slope(np.full(shape, np.nan), np.full(shape, np.nan)) for n, shape in shapes.items()
    }
    waiting = {name: np.ones(shape, dtype=bool) for name, shape in shapes.items()}
    moves, first = _fitted(pilot, outputs, moves)
    grid = _Grid(study.smoothed, moves)
    for halvings in range(max(first.values()) + _MOST_HALVINGS):
        due = [n for n in outputs if waiting[n].any() and 0 <= halvings - first[n] < _MOST_HALVINGS]
        if not (due and (chosen := grid.stencils(0.5**halvings))):
            continue
        method, wide, narrow = chosen
        for name in due:
            slope, reading = slopes[name], grid.reading(name, wide, narrow)
            missing = waiting[name] & reading.unmoved
            found = waiting[name] & reading.steady & ~missing
            slope.value = np.where(found, reading.value, slope.value)
            slope.error = np.where(found, reading.error, slope.error)
            slope.methods |= {method} if found.any() else set()
            slope.reasons |= {NO_SWITCH} if missing.any() else set()
            waiting[name] = waiting[name] & ~(found | missing)
    for name, slope in slopes.items():
        slope.reasons |= {UNSETTLED} if waiting[name].any() else set()
    return slopes


def _fitted(
    pilot: Pilot, outputs: Sequence[str], moves: Sequence[Move]
) -> tuple[tuple[Move, ...], dict[str, int]]:
    """The moves with the widest step that any output can take, and each output's first halving."""
    fitted, first = {}, dict.fromkeys(outputs, 0)
    for key, move in {id(move): move for move in moves}.items():
        halvings = pilot.halvings(move, outputs)
        least = min(halvings.values(), default=0)
        fitted[key] = replace(move, step=move.step * 0.5**least)
        first |= {name: max(first[name], count - least) for name, count in halvings.items()}
    return tuple(fitted[id(move)] for move in moves), first


@dataclass
class _Grid:
    """The experiment at inputs around the base, each point run at most once."""

    study: Study
    moves: Sequence[Move]
    points: dict[Offset, SimulatedPoint | None] = field(default_factory=dict)
    """None: the inputs are not allowed there, or give no result."""

    def is_flat(self) -> bool:
        """Whether the moves change nothing that the paths see, as a correlation between lines
        does where there is only one."""
        base = self.study.base.fixed
        for start in map(self._start, self._stencil([_RULES[0]] * len(self.moves), 1.0)):
            if not start or not all(np.array_equal(start.fixed.get(n, ()), base[n]) for n in base):
                return False
        return True

    def stencils(self, scale: float) -> tuple[str, Stencil, Stencil] | None:
        """By the first rules that have results at this step and at its half."""
        for rules in product(_RULES, repeat=len(self.moves)):
            wide, narrow = self._stencil(rules, scale), self._stencil(rules, scale / 2)
            if self._reaches([*wide, *narrow]):
                central = all(rule is _RULES[0] for rule in rules)
                return CENTRAL if central else ONE_SIDED, wide, narrow
        return None

    def reading(self, name: str, wide: Stencil, narrow: Stencil) -> _Reading:
        experiment = self.study.experiment
        changes = {offset: self._change(name, offset) for offset in (*wide, *narrow)}
        rough, fine = (
            np.sum([weight * changes[offset] for offset, weight in stencil.items()], axis=0)
            for stencil in (wide, narrow)
        )
        best = (4 * fine - rough) / 3
        value, error = best[0], experiment.error(Estimate(best[0], best[1:]))
        moved = np.abs([change[0] for change in changes.values()]).max(axis=0)
        size = np.abs(experiment.estimate(self.study.base, name).value[0]) + moved
        rounding = ROUNDING * size * sum(map(abs, narrow.values()))
        allowed = _AGREEMENT * error + _RELATIVE_AGREEMENT * np.abs(value) + rounding
        # A step that leaps over the whole effect finds the same figure on both sides.
        leapt = (value == 0) & (error == 0) & (len(self.moves) == 1)
        steady = (np.abs(fine[0] - rough[0]) <= allowed) & ~leapt
        if len(self.moves) == 1 and sum(wide.values()) == 0:
            # Nor may the figure bend much: that of a rare event grows many times over on one side.
            down, up = (changes[offset] for offset in wide)
            bend, level = up + down, size - moved
            noise = _AGREEMENT * experiment.error(Estimate(bend[0], bend[1:])) + ROUNDING * size
            straight = np.abs(bend[0]) <= np.maximum(np.abs(up - down)[0], level) / 2 + noise
            steady &= straight | (error == 0)
        return _Reading(value, np.maximum(error, rounding), steady, moved == 0)

    def _stencil(self, rules: Sequence[Mapping[float, float]], scale: float) -> Stencil:
        """The weight of the figure's change at each offset. At the base it has no change."""
        weights: dict[Offset, float] = defaultdict(float)
        volume = math.prod(scale * move.step for move in self.moves)
        for terms in product(*(rule.items() for rule in rules)):
            offset = tuple(scale * multiple for multiple, _ in terms)
            if all(move is self.moves[0] for move in self.moves):
                offset = (sum(offset),)
            weights[offset] += math.prod(weight for _, weight in terms) / volume
        return {offset: weight for offset, weight in weights.items() if any(offset)}

    def _change(self, name: str, offset: Offset) -> Floats:
        """For all paths, then for each replicate."""
        point = self.points[offset]
        assert point is not None
        there, here = (self.study.experiment.estimate(p, name) for p in (point, self.study.base))
        replicates = (there.replicates - here.replicates)[:, 0]
        return np.concatenate([there.value - here.value, replicates])

    def _reaches(self, offsets: Sequence[Offset]) -> bool:
        experiment = self.study.experiment
        fresh = {at: self._start(at) for at in offsets if at not in self.points}
        starts = {at: point for at, point in fresh.items() if point}
        self.points |= dict.fromkeys(fresh.keys() - starts.keys())
        if any(self.points[at] is None for at in offsets if at in self.points):
            return False
        for at, point in zip(starts, experiment.run(list(starts.values())), strict=True):
            self.points[at] = point if experiment.is_sound(point) else None
        return all(self.points[at] for at in offsets)

    def _start(self, offset: Offset) -> SimulatedPoint | None:
        return self.study.start(self.moves, offset)
