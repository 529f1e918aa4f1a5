"""Means and standard deviations from running sums, with their jackknife replicates.

Arrays here are *dual*: along their first axis stands the value, then its derivative in each
direction that is being followed. The paths run along the last axis.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solvgraph.graph_spec.values import Floats

ROUNDING = 1e-14


@dataclass(frozen=True)
class Estimate:
    value: Floats
    replicates: Floats
    """Along a further first axis, the value without each group of paths in turn."""

    @classmethod
    def of_cases(cls, cases: Floats) -> "Estimate":
        return cls(cases[0], cases[1:])

    @property
    def cases(self) -> Floats:
        """The value, then its replicates."""
        return np.concatenate([self.value[None], self.replicates])

    def pooled(self, count: int) -> "Estimate":
        """With at most so many replicates, each of which leaves out several groups at once."""
        if count >= len(self.replicates):
            return self
        parts = np.array_split(self.replicates - self.value, count) if count else ()
        shifts = np.reshape([each.sum(axis=0) for each in parts], (count, *self.value.shape))
        return Estimate(self.value, self.value + shifts)

    def nudged(self, group: int, factor: float) -> Floats:
        """The value, moved so many times as far as leaving out this group moves it."""
        moved: Floats = self.value + factor * (self.replicates[group] - self.value)
        return moved


def standard_error(estimate: Estimate, group_sizes: Sequence[int]) -> Floats:
    """By the delete-a-group jackknife. For a mean it is the usual error of the group means.

    Without replicates it is NaN.
    """
    if not len(estimate.replicates):
        return np.full(estimate.value.shape, np.nan)
    with np.errstate(invalid="ignore", over="ignore"):
        error = np.sqrt((deviations(estimate, group_sizes) ** 2).sum(axis=0))
        return np.where(error <= ROUNDING * np.abs(estimate.value), 0.0, error)


def deviations(estimate: Estimate, group_sizes: Sequence[int]) -> Floats:
    """One for each replicate, whose squares add up to the variance. Those of a sum add up.

    A pooled estimate has the same variance, known less well.
    """
    count, sizes = len(estimate.replicates), _along_first(group_sizes, estimate.replicates)
    paths, groups = sizes.sum(), len(sizes)
    weights: Floats | float = (paths - sizes) ** 2 / (paths * sizes * (groups - 1))
    if count < groups:
        weights = (1 - 1 / groups) ** 2 * count / (count - 1)
    with np.errstate(invalid="ignore", over="ignore"):
        found: Floats = np.sqrt(weights) * (estimate.replicates - estimate.value)
    return found


class Sums:
    """What one group of paths adds to a mean."""

    def __init__(self) -> None:
        self.total: Floats = np.zeros(())

    def add(self, x: Floats) -> None:
        self.total = self.total + x.sum(axis=-1)


class Squares:
    """What one group of paths adds to a standard deviation.

    The sums are taken about the first path's value, so that a large mean cancels no digits.
    """

    def __init__(self) -> None:
        self.origin: Floats | None = None
        self.sums: Floats = np.zeros(())
        """Of each deviation, of its square, and of its product with the value's deviation."""

    def add(self, x: Floats) -> None:
        if self.origin is None:
            self.origin = x[..., 0].copy()
        apart = x - self.origin[..., None]
        squares = np.einsum("...p,...p->...", apart, apart)
        products = np.einsum("...p,...p->...", apart[:1], apart) if len(x) > 1 else squares
        self.sums = self.sums + np.stack([apart.sum(axis=-1), squares, products])

    def about(self, origin: Floats, paths: int) -> Floats:
        assert self.origin is not None
        (plain, squares, products), shift = self.sums, self.origin - origin
        moved = plain + paths * shift
        return np.stack(
            [
                moved,
                squares + shift * (plain + moved),
                products + shift[0] * moved + shift * plain[0],
            ]
        )


def mean_of(groups: Sequence[Sums], sizes: Sequence[int]) -> Estimate:
    return Estimate.of_cases(averages(np.stack([group.total for group in groups]), sizes))


def sd_of(groups: Sequence[Squares], sizes: Sequence[int]) -> Estimate:
    origin = groups[0].origin
    assert origin is not None
    sums = np.stack([group.about(origin, size) for group, size in zip(groups, sizes, strict=True)])
    sds = _sd(*averages(sums, sizes).swapaxes(0, 1))
    return Estimate(sds[0], sds[1:])


def sd_of_paths(x: Floats) -> Floats:
    squares = Squares()
    squares.add(x)
    sds: Floats = _sd(*(squares.sums[:, None] / x.shape[-1]))[0]
    return sds


def _sd(plain: Floats, squares: Floats, products: Floats) -> Floats:
    """From averages whose second axis is the dual one."""
    own = np.sqrt(np.maximum(squares - plain * plain, 0))
    sd = own[:, :1]
    # Where all paths agree, the spread grows as fast as their derivatives differ.
    result = np.where(sd == 0, own, (products - plain[:, :1] * plain) / sd)
    result[:, :1] = sd
    return result


def averages(sums: Floats, group_sizes: Sequence[int]) -> Floats:
    """The average over all paths, then that without each group."""
    sizes, total = _along_first(group_sizes, sums), sums.sum(axis=0, keepdims=True)
    return np.concatenate([total / sizes.sum(), (total - sums) / (sizes.sum() - sizes)])


def _along_first(sizes: Sequence[int], like: Floats) -> Floats:
    return np.array(sizes, dtype=float).reshape(-1, *[1] * (like.ndim - 1))
