"""Derivatives at a point where switches are tied: one for each side."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.derivatives.probe import Flags, Probe, Reading

NUDGE = 1e-6
"""The relative step from which a slope is extrapolated where the point itself gives none."""
AGREEMENT = 1e-3
"""How well the slopes at one and at two nudges must agree for them to have a limit."""
SAME = 1e-8
ROUNDING = 1e-12
JUMP = 1e-7


@dataclass(frozen=True)
class OneSidedSlopes:
    slopes: Floats
    """Of each result, for a step of one in the direction. NaN where it jumps or is vertical."""
    branches: Floats
    exact: bool
    """False for a limit."""


@dataclass(frozen=True)
class Ties:
    """A point, and the switches that are tied there."""

    probe: Probe
    vector: Floats
    reading: Reading

    @cached_property
    def forceable(self) -> Flags:
        return self.reading.tied & self.probe.of_kind("kink", "jump")

    @cached_property
    def corners(self) -> Flags:
        return self.reading.tied & self.probe.of_kind("corner")

    def touched(self, direction: Floats, scale: float) -> Flags:
        """The tied switches that a move in this direction takes off their tie."""
        moved = self.forceable & (self.probe.along(self.vector, direction).gap_slopes != 0)
        if self.corners.any():
            for step in (NUDGE * scale, -NUDGE * scale):
                near = self.probe.along(self.vector + step * direction, direction)
                moved |= self.corners & (
                    (np.abs(near.gaps) > 0) | (near.sizes != self.reading.sizes)
                )
        return np.asarray(moved)

    def touching(self, positions: NDArray[Any], scales: Floats, first: int = 0) -> Iterator[int]:
        """Which of these numbers of the vector touch a tie. One mixed move rules out many."""
        mixed = np.zeros_like(self.vector)
        mixed[positions] = scales * (1.5 + np.sin(positions))
        if len(positions) and self.touched(mixed, 1.0).any():
            if (half := len(positions) // 2) == 0:
                yield first
            else:
                yield from self.touching(positions[:half], scales[:half], first)
                yield from self.touching(positions[half:], scales[half:], first + half)

    def side(self, direction: Floats, scale: float, touched: Flags) -> OneSidedSlopes:
        """`scale` is the size of what is moved."""
        branches = np.zeros(self.probe.sides.size)
        found = free = self.probe.along(self.vector, direction)
        # Each round decides at least the first of the switches that feed each other.
        for _ in range(int(self.forceable.sum()) + 2):
            wanted = np.where(self.forceable, np.sign(np.nan_to_num(found.gap_slopes)), 0.0)
            wanted = np.where(wanted == 0, branches, wanted)
            if (wanted == branches).all():
                break
            branches, found = wanted, self.probe.along(self.vector, direction, wanted)
        else:
            return OneSidedSlopes(self._limit(direction, scale), branches, False)
        if (touched & self.corners).any() or np.isnan(found.slopes[: self.probe.asked]).any():
            return OneSidedSlopes(self._limit(direction, scale), branches, False)
        here, steepest = self.reading.values, np.fmax(np.abs(free.slopes), np.abs(found.slopes))
        continuous = np.abs(found.values - here) <= JUMP * (np.abs(here) + steepest * scale)
        return OneSidedSlopes(np.where(continuous, found.slopes, np.nan), branches, True)

    def differ(self, a: Floats, b: Floats, scale: float, exact: bool = True) -> Flags:
        """For slopes of the results. NaN differs from everything."""
        relative, noise = (SAME, ROUNDING) if exact else (10 * NUDGE, SAME)
        size = np.abs(self.reading.values)
        room = relative * (np.abs(a) + np.abs(b)) + noise * size / scale
        return np.asarray(~(np.abs(a - b) <= room))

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

    def _limit(self, direction: Floats, scale: float) -> Floats:
        near, far = (
            self.probe.along(self.vector + steps * NUDGE * scale * direction, direction)
            for steps in (1, 2)
        )
        here, slopes = self.reading.values, 2 * near.slopes - far.slopes
        change = np.abs(near.slopes - far.slopes)
        agreeing = change <= AGREEMENT * np.abs(slopes) + SAME * np.abs(near.values) / scale
        # A slope that falls to zero like a power has a limit, however large its relative change.
        fading = ~agreeing & (np.abs(far.slopes) > 1.05 * np.abs(near.slopes))
        room = 10 * np.abs(far.values - near.values) + JUMP * np.abs(here)
        continuous = np.abs(near.values - here) <= room
        return np.where((agreeing | fading) & continuous, np.where(fading, 0.0, slopes), np.nan)
