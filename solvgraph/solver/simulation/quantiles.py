"""Exact quantiles in bounded memory.

A pilot sample brackets the quantile. The full run then only counts the paths outside the bracket,
and keeps those within it.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.simulation.moments import Estimate, standard_error

_BRACKET_ERRORS = 7
"""How far the bracket reaches to each side, in standard errors of the pilot's rank."""
_DENSITY_ERRORS = 2
"""Likewise for the two ranks whose distance tells how densely the paths lie at the quantile."""
_STEP_ERRORS = np.arange(1.5, 4.1, 0.25)
"""At these distances, in the same unit, a step of the distribution counts towards the error."""


class BracketMissedError(Exception):
    """The pilot was not typical of the paths."""


@dataclass(frozen=True)
class Bracket:
    """For each element of a node, in flat order."""

    lower: Floats
    upper: Floats

    @classmethod
    def unbounded(cls, elements: int) -> "Bracket":
        return cls(np.full(elements, -np.inf), np.full(elements, np.inf))


class Ranks:
    """What one group of paths adds to a quantile. Derivatives are not followed."""

    def __init__(self, bracket: Bracket) -> None:
        self.bracket = bracket
        self.counts = np.zeros((3, len(bracket.lower)), dtype=np.int64)
        """Of paths below the lower end, up to the lower end, and up to the upper end."""
        self.finite = np.ones(len(bracket.lower), dtype=bool)
        self._kept: list[list[Floats]] = []

    def add(self, x: Floats) -> None:
        rows = x[0].reshape(-1, x.shape[-1])
        lower, upper = self.bracket.lower[:, None], self.bracket.upper[:, None]
        self.counts += [test.sum(axis=1) for test in (rows < lower, rows <= lower, rows <= upper)]
        # The ends are counted and not kept, because many paths may share one value.
        within = (lower < rows) & (rows < upper)
        self._kept.append(np.split(rows[within], np.cumsum(within.sum(axis=1))[:-1]))
        self.finite &= np.isfinite(rows).all(axis=1)

    def kept(self, element: int) -> Floats:
        return np.concatenate([part[element] for part in self._kept])


def bracket_from(pilot: Ranks, levels: Floats) -> Bracket:
    """`pilot` has kept all its paths."""
    ends = []
    for element, level in enumerate(levels.ravel()):
        ordered = np.concatenate([[-np.inf], np.sort(pilot.kept(element)), [np.inf]])
        paths = len(ordered) - 2
        reach = _BRACKET_ERRORS * (_rank_error(paths, level) + 2)
        ranks = np.clip([paths * level - reach, paths * level + reach + 1], 0, paths + 1)
        ends.append(ordered[ranks.astype(int)])
    return Bracket(*np.transpose(ends))


def quantile_of(
    groups: Sequence[Ranks], sizes: Sequence[int], levels: Floats, smoothed: bool = False
) -> Estimate:
    """The least value that this share of the paths does not exceed.

    `smoothed` gives the mean of the paths around it, whose changes do not hang on a single path.
    """
    columns = []
    for element, level in enumerate(levels.ravel()):
        if all(group.finite[element] for group in groups):
            sample = _OrderedPaths.of(groups, sizes, element)
            columns.append((_smoothed if smoothed else _exact)(sample, level))
        else:
            columns.append(np.full(1 + len(groups), np.nan))
    values = np.transpose(columns).reshape(-1, 1, *levels.shape)
    return Estimate(values[0], values[1:])


def quantile_of_paths(x: Floats, levels: Floats) -> Floats:
    positions = np.vectorize(_rank)(x.shape[-1], levels) - 1
    return np.take_along_axis(np.sort(x[:1]), positions[None, ..., None], axis=-1)[..., 0]


@dataclass(frozen=True)
class _OrderedPaths:
    """One element's paths, as far as they lie within its bracket."""

    sizes: Floats
    counts: NDArray[Any]
    """Those of `Ranks`, by group."""
    kept: Sequence[Floats]
    ordered: Floats
    """All that were kept, between the ends of the bracket."""

    @classmethod
    def of(cls, groups: Sequence[Ranks], sizes: Sequence[int], element: int) -> "_OrderedPaths":
        bracket, kept = groups[0].bracket, [group.kept(element) for group in groups]
        ordered = np.r_[
            bracket.lower[element], np.sort(np.concatenate(kept)), bracket.upper[element]
        ]
        counts = np.transpose([group.counts[:, element] for group in groups])
        return cls(np.array(sizes, float), counts, kept, ordered)

    @property
    def paths(self) -> int:
        return int(self.sizes.sum())

    def around(self, level: float, errors: float) -> Floats:
        """The values of the ranks within so many standard errors of the quantile's."""
        rank, reach = _rank(self.paths, level), math.ceil(errors * _rank_error(self.paths, level))
        return self.at(np.arange(max(rank - reach, 1), min(rank + reach, self.paths) + 1))

    def at(self, ranks: Any) -> Floats:
        ranks = np.clip(ranks, 1, self.paths).astype(int)
        below, to_lower, to_upper = self.counts.sum(axis=1)
        if not (below < ranks.min() and ranks.max() <= to_upper):
            raise BracketMissedError
        return np.asarray(self.ordered[np.clip(ranks - to_lower, 0, len(self.ordered) - 1)])

    def share_changes(self, value: Floats) -> Floats:
        """How the share of paths up to this value changes without each group."""
        if value == self.ordered[-1]:
            return self.mean_changes(self.counts[2])
        return self.mean_changes(self.counts[1] + [(each <= value).sum() for each in self.kept])

    def mean_changes(self, sums: Floats) -> Floats:
        """How a mean changes without each group, given the sums of the groups."""
        return np.asarray((sums.sum() - sums) / (self.paths - self.sizes) - sums.sum() / self.paths)

    def error(self, changes: Floats) -> float:
        return float(standard_error(Estimate(np.zeros(()), changes), [*map(int, self.sizes)]))


def _exact(sample: _OrderedPaths, level: float) -> Floats:
    """The quantile, then its replicates."""
    value, near = sample.at(_rank(sample.paths, level)), sample.around(level, _DENSITY_ERRORS)
    # The quantile without a group would move by a few ranks only, which is too coarse. Instead
    # the share of paths up to the quantile is jackknifed, and scaled by their sparsity.
    sparsity = np.ptp(near) * sample.paths / (len(near) - 1)
    changes = sparsity * sample.share_changes(value)
    wide = sample.around(level, _STEP_ERRORS[-1])
    if np.sum(wide == value) > 1 or np.diff(wide).max() > np.ptp(wide) / 2:
        changes = max(changes, _changes_at_a_step(sample, level, wide[0]), key=sample.error)
    return np.append(value, value - changes)


def _changes_at_a_step(sample: _OrderedPaths, level: float, below: Floats) -> Floats:
    """Where values repeat or leave a gap, the quantile is either right or off by a whole step.

    Its error is then such that k standard errors reach the value k standard errors of rank away.
    """
    changes, rank = sample.share_changes(below), _rank(sample.paths, level)
    if not (of_share := sample.error(changes)):
        # Stratified paths can give each group the same share. Any pattern then carries the error.
        changes = sample.mean_changes(np.resize(np.eye(2)[0], len(changes)))
    of_rank = min(max(of_share * sample.paths, 1), _rank_error(sample.paths, level))
    others = sample.at(rank + np.outer([-1, 1], np.ceil(_STEP_ERRORS * of_rank)))
    error = np.max(np.abs(others - sample.at(rank)) / _STEP_ERRORS)
    return np.asarray(changes * error / sample.error(changes))


def _smoothed(sample: _OrderedPaths, level: float) -> Floats:
    """The mean of the paths around the quantile, then its replicates."""
    near = sample.around(level, _DENSITY_ERRORS)
    lowest, width = near[0], np.ptp(near)
    # A path acts on that mean by its value, held within the range of those averaged.
    sums = np.array([np.clip(each - lowest, 0, width).sum() for each in sample.kept])
    sums += width * (sample.sizes - sample.counts[1] - [len(each) for each in sample.kept])
    value = lowest + np.mean(near - lowest)
    return np.append(value, value + sample.mean_changes(sums) * sample.paths / (len(near) - 1))


def _rank(paths: int, level: float) -> int:
    # 1000 * 0.995 must not round up past 995.
    return max(math.ceil(paths * level * (1 - 1e-14)), 1)


def _rank_error(paths: int, level: float) -> float:
    return math.sqrt(paths * level * (1 - level))
