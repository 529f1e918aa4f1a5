"""Derivatives at a point where switches are tied: one for each side."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solvgraph.graph_spec.values import Floats
from solvgraph.nodes.switch import TIE
from solvgraph.solver.compile.slope_limit import JUMP, NUDGE, NUDGES, SAME, slope_limit
from solvgraph.solver.derivatives.probe import Flags, Probe, Reading

ROUNDING = 1e-12

Scale = float | Floats
"""The size of what is moved."""


def sizes_of(levels: Floats) -> Floats:
    """What a nudge of each is a share of."""
    return np.where(np.abs(levels) > 0, np.abs(levels), 1.0)


@dataclass(frozen=True)
class OneSidedSlopes:
    slopes: Floats
    """Of each result, for a step of one in the direction. NaN where it jumps or is vertical."""
    branches: Floats
    exact: Flags
    """One flag, which is false for a limit."""


@dataclass(frozen=True)
class Ties:
    """A point, and the switches that are tied there.

    For many points at once, every array has a row for each, and so has a scale.
    """

    probe: Probe
    vector: Floats
    reading: Reading

    @cached_property
    def forceable(self) -> Flags:
        return self.reading.tied & self.probe.of_kind("kink", "jump")

    @cached_property
    def corners(self) -> Flags:
        return self.reading.tied & self.probe.of_kind("corner")

    def of_rows(self, rows: NDArray[Any]) -> "Ties":
        return Ties(self.probe, self.vector[rows], Reading(*(x[rows] for x in self.reading)))

    def unit(self, position: int) -> Floats:
        """The direction in which one number of the vector moves."""
        direction: Floats = np.eye(1, self.vector.shape[-1], position)[0]
        return direction

    def touched(self, direction: Floats, scale: Scale) -> Flags:
        """The tied switches that a move in this direction takes off their tie."""
        moved = self.forceable & (self.probe.along(self.vector, direction).gap_slopes != 0)
        if (self.corners | (self.forceable & ~moved)).any():
            for step in (NUDGE * scale, -NUDGE * scale):
                near = self._nudged(direction, step)
                moved |= self.corners & (np.abs(near.gaps) > 0)
                moved |= self.corners & (near.sizes != self.reading.sizes)
                moved |= self._departure(near, scale) != 0
        return np.asarray(moved)

    def touching(self, positions: NDArray[Any], scales: Floats, first: int = 0) -> Iterator[int]:
        """Which of these numbers of the vector touch a tie. One mixed move rules out many."""
        mixed = np.zeros_like(self.vector)
        mixed[..., positions] = scales * (1.5 + np.sin(positions))
        if len(positions) and self.touched(mixed, 1.0).any():
            if (half := len(positions) // 2) == 0:
                yield first
            else:
                yield from self.touching(positions[:half], scales[..., :half], first)
                yield from self.touching(positions[half:], scales[..., half:], first + half)

    def side(self, direction: Floats, scale: Scale, touched: Flags) -> OneSidedSlopes:
        branches = np.zeros_like(self.reading.gaps)
        found = free = self.probe.along(self.vector, direction)
        grazed = branches
        if (touched & self.forceable & (free.gap_slopes == 0)).any():
            grazed = self._departure(self._nudged(direction, NUDGE * scale), scale)
        # Each round decides at least the first of the switches that feed each other.
        for _ in range(int(self.forceable.sum(axis=-1).max()) + 2):
            wanted = np.where(self.forceable, np.sign(np.nan_to_num(found.gap_slopes)), 0.0)
            wanted = np.where(wanted == 0, np.where(branches == 0, grazed, branches), wanted)
            if not (unsettled := _any(wanted != branches)).any():
                break
            branches, found = wanted, self.probe.along(self.vector, direction, wanted)
        here, steepest = self.reading.values, np.fmax(np.abs(free.slopes), np.abs(found.slopes))
        continuous = np.abs(found.values - here) <= JUMP * (np.abs(here) + steepest * scale)
        slopes = np.where(continuous, found.slopes, np.nan)
        lacking = _any(np.isnan(found.slopes[..., : self.probe.asked]))
        if (by_limit := unsettled | _any(touched & self.corners) | lacking).any():
            slopes = np.where(by_limit, self._limit(direction, scale), slopes)
        return OneSidedSlopes(slopes, branches, ~by_limit)

    def differ(self, a: Floats, b: Floats, scale: Scale, exact: Flags | bool = True) -> Flags:
        """For slopes of the results. NaN differs from everything."""
        relative, noise = np.where(exact, SAME, 10 * NUDGE), np.where(exact, ROUNDING, SAME)
        size = np.abs(self.reading.values)
        room = relative * (np.abs(a) + np.abs(b)) + noise * size / scale
        return np.asarray(~(np.abs(a - b) <= room))

    def preferred(self, plain: Floats, mean: Floats, scale: Scale, exact: Flags) -> Floats:
        """The mean of both sides. But a limit that only confirms a slope must not blur it."""
        return np.where(self.differ(plain, mean, scale, exact) | exact, mean, plain)

    def culprits(
        self,
        direction: Floats,
        scale: float,
        up: OneSidedSlopes,
        down: OneSidedSlopes,
        touched: Flags,
    ) -> Iterator[tuple[str, Flags]]:
        """Each node at a switch, with the results whose slope it changes."""
        turned = touched | (up.branches != down.branches)
        for switch, at in zip(self.probe.switches, self.probe.sides.slices.values(), strict=True):
            if not turned[at].any():
                continue
            matters = np.full(self.probe.results.size, switch.kind == "corner")
            for own, other in ((up, down), (down, up)):
                swapped = own.branches.copy()
                swapped[at] = other.branches[at]
                a, b = (
                    self.probe.along(self.vector, direction, s) for s in (own.branches, swapped)
                )
                matters |= self.differ(a.slopes, b.slopes, scale)
                matters |= self.differ(a.values / scale, b.values / scale, scale)
            yield switch.node, matters

    def _nudged(self, direction: Floats, step: Scale) -> Reading:
        return self.probe.along(self.vector + step * direction, direction)

    def _departure(self, near: Reading, scale: Scale) -> Floats:
        """To which side each tied gap leaves zero, even if it starts flat as x² does."""
        leaves = self.forceable & (np.abs(near.gap_slopes) * scale > TIE * near.sizes)
        return np.where(leaves, np.sign(near.gap_slopes), 0.0)

    def _limit(self, direction: Floats, scale: Scale) -> Floats:
        near = (self._nudged(direction, step * scale) for step in NUDGES)
        readings = [(each.values, each.slopes) for each in near]
        return np.asarray(slope_limit(self.reading.values, readings, scale))


def _any(flags: Flags) -> Flags:
    return np.asarray(flags.any(axis=-1, keepdims=True))
