"""What a search wants: a cost to lower and limits to keep, both scaled to about one."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.derivatives.probe import Flags
from solvgraph.solver.steering.search.response_surface import Point

Sense = Literal["<=", ">=", "=="]
Cost = Callable[[Floats, Floats], tuple[float, Floats, Floats]]
"""From the place and the values: the cost, and its partial slopes by each of the two."""

TOLERANCE = 1e-10
"""By how much of its scale, or of its level, a limit may be missed."""
PENALTY = 10.0
"""Above the usual price of a limit, both being scaled."""
NOISE = 0.1
"""In standard errors: how closely a simulated figure, which may move in steps, meets a level."""


@dataclass(frozen=True)
class Limit:
    """A bound on one row of a surface."""

    row: int
    sense: Sense
    level: float


@dataclass(frozen=True)
class Goal:
    cost: Cost
    limits: Sequence[Limit]
    scales: Floats
    """One for each limit."""

    @cached_property
    def rows(self) -> list[int]:
        return [each.row for each in self.limits]

    @cached_property
    def levels(self) -> Floats:
        return np.array([each.level for each in self.limits], float)

    @cached_property
    def equal(self) -> Flags:
        return np.array([each.sense == "==" for each in self.limits], bool)

    @cached_property
    def factors(self) -> Floats:
        """From a row's excess over its level to its slack."""
        return np.divide([-1.0 if each.sense == "<=" else 1.0 for each in self.limits], self.scales)

    def value(self, point: Point) -> float:
        return self.cost(point.u, point.values)[0]

    def gradient(self, point: Point) -> Floats:
        _, direct, weights = self.cost(point.u, point.values)
        used = weights != 0
        return np.asarray(direct + weights[used] @ point.slopes[used])

    def slack(self, values: Floats) -> Floats:
        """Positive where an inequality holds."""
        return np.asarray((values[self.rows] - self.levels) * self.factors)

    def slack_slopes(self, point: Point) -> Floats:
        return point.slopes[self.rows] * self.factors[:, None]

    def noise(self, point: Point) -> Floats:
        return np.asarray(NOISE * np.nan_to_num(point.errors[self.rows]) / self.scales)

    def allowance(self, point: Point) -> Floats:
        """An inequality gets none for noise: the search aims that much inside it instead."""
        rounding = TOLERANCE * (1 + np.abs(self.levels) / self.scales)
        return np.asarray(rounding + self.equal * self.noise(point))

    def shortfall(self, values: Floats) -> Floats:
        slack = self.slack(values)
        return np.where(self.equal, slack, np.minimum(slack, 0.0))

    def rank(self, point: Point) -> tuple[float, float]:
        """Lower is better: first by how far the limits are missed, and then by cost."""
        if not point.valid:
            return math.inf, math.inf
        if not self.limits:
            return 0.0, self.value(point)
        missed = np.abs(self.shortfall(point.values))
        feasible = (missed <= self.allowance(point)).all()
        return 0.0 if feasible else float(np.linalg.norm(missed)), self.value(point)

    def merit(self, point: Point) -> float:
        """Lower is better, among points that may still miss the limits by a little."""
        missed, cost = self.rank(point)
        return cost + PENALTY * missed

    def is_met(self, point: Point) -> bool:
        return self.rank(point)[0] == 0

    def nearness(self) -> "Goal":
        """The goal of missing these limits by as little as can be."""

        def cost(u: Floats, values: Floats) -> tuple[float, Floats, Floats]:
            missed, weights = self.shortfall(values), np.zeros_like(values)
            size = float(np.linalg.norm(missed))
            np.add.at(weights, self.rows, missed * self.factors / (size or 1.0))
            return math.asinh(size), np.zeros_like(u), weights / math.hypot(1.0, size)

        return Goal(cost, (), np.zeros(0))


def extreme(row: int, sign: float, sample: Sequence[Point]) -> Cost:
    """Lower `sign` times a row. The inverse sinh keeps a pole from throwing the search off."""
    seen = np.array([sign * each.values[row] for each in sample if each.valid])
    best = float(seen.min())
    scale = float(np.quantile(seen, 0.25)) - best
    scale = scale if scale > 1e-9 * abs(best) else spread(seen)

    def cost(u: Floats, values: Floats) -> tuple[float, Floats, Floats]:
        excess, weights = (sign * float(values[row]) - best) / scale, np.zeros_like(values)
        weights[row] = sign / scale / math.hypot(1.0, excess)
        return math.asinh(excess), np.zeros_like(u), weights

    return cost


def scales_of(limits: Sequence[Limit], sample: Sequence[Point]) -> Floats:
    """How far the values nearest to each level lie from it."""
    seen = np.array([each.values for each in sample if each.valid])
    found = []
    for each in limits:
        near = float(np.quantile(np.abs(seen[:, each.row] - each.level), 0.25))
        found.append(min(near, whole := spread(seen[:, each.row])) or whole)
    return np.maximum(found, [1e-6 * abs(each.level) for each in limits])


def spread(values: Floats) -> float:
    """A typical distance between values, which is never zero or mere rounding."""
    size = float(np.median(np.abs(values)))
    widths = (np.ptp(np.quantile(values, [0.25, 0.75])), np.ptp(values))
    return float(next((each for each in widths if each > 1e-9 * size), size or 1.0))
