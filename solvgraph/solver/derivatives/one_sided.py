"""Derivatives at points where switches are tied: one for each side, for many moves at once.

A move takes some switches off their tie. Each is forced onto the branch towards which its gap then
goes, until no gap contradicts its branch. Where no branch can be forced, the slope is a limit.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvgraph.graph_spec.graph import Node
from solvgraph.graph_spec.values import Floats
from solvgraph.nodes.switch import TIE
from solvgraph.solver.compile.slope_limit import JUMP, NUDGE, NUDGES, SAME, slope_limit
from solvgraph.solver.derivatives.probe import Flags, ProbedCase, Reading

ROUNDING = 1e-12

Scale = float | Floats
"""The size of what is moved."""


def sizes_of(levels: Floats) -> Floats:
    """What a nudge of each of these numbers is a share of."""
    return np.where(np.abs(levels) > 0, np.abs(levels), 1.0)


def ways_from(node: Node, levels: Floats) -> Floats:
    """For each level the signs of a move to the left and to the right, within the node's range."""
    lower, upper = (node.minimum, node.maximum) if node.minimum != node.maximum else (None, None)
    return np.stack(
        [np.where(levels == lower, 1.0, -1.0), np.where(levels == upper, -1.0, 1.0)], -1
    )


class Moves(NamedTuple):
    """Moves of single elements, a row each."""

    directions: Floats
    scales: Floats
    """One column, with the size of the element."""
    ways: Floats
    """As `ways_from` gives them. At the end of its range both sides are the inner one."""
    levels: NDArray[np.intp] | None = None
    """For an element on a cycle, the result that tells how far it really moves. Else -1."""


class OneSidedSlopes(NamedTuple):
    slopes: Floats
    """Of each result. NaN where it jumps or is vertical."""
    branches: Floats
    exact: Flags
    """One flag for each move, which is false for a limit."""


@dataclass(frozen=True)
class Ties:
    """A point or a row for each of many, and the switches that are tied there."""

    case: ProbedCase
    point: Floats
    reading: Reading

    @classmethod
    def at(cls, case: ProbedCase, points: Floats) -> "Ties":
        return cls(case, points, case.along(points, np.zeros_like(points)))

    @cached_property
    def forceable(self) -> Flags:
        return self.reading.tied & self.case.probe.of_kind("kink", "jump")

    @cached_property
    def corners(self) -> Flags:
        return self.reading.tied & self.case.probe.of_kind("corner")

    def of_rows(self, rows: Any) -> "Ties":
        return Ties(self.case, self.point[rows], Reading(*(x[rows] for x in self.reading)))

    def units(self, positions: Any) -> Floats:
        """The direction in which one number of the point moves, or a row for each of several."""
        return np.asarray(np.equal.outer(positions, np.arange(self.point.shape[-1])), float)

    def touched(self, direction: Floats, scale: Scale) -> Flags:
        """The tied switches that a move in this direction takes off their tie."""
        moved = self.forceable & (self.case.along(self.point, direction).gap_slopes != 0)
        if (self.corners | (self.forceable & ~moved)).any():
            for step in (NUDGE * scale, -NUDGE * scale):
                near = self._nudged(direction, step)
                moved |= self.corners & (np.abs(near.gaps) > 0)
                moved |= self.corners & (near.sizes != self.reading.sizes)
                moved |= self._departure(near, scale) != 0
        return np.asarray(moved)

    def touching(self, positions: NDArray[Any], scales: Floats, first: int = 0) -> Iterator[int]:
        """Which of these numbers of the point touch a tie. One mixed move rules out many."""
        mixed = np.zeros_like(self.point)
        mixed[..., positions] = scales * (1.5 + np.sin(positions))
        if len(positions) and self.touched(mixed, 1.0).any():
            if (half := len(positions) // 2) == 0:
                yield first
            else:
                yield from self.touching(positions[:half], scales[..., :half], first)
                yield from self.touching(positions[half:], scales[..., half:], first + half)

    def side(self, direction: Floats, scale: Scale, touched: Flags) -> OneSidedSlopes:
        """The slopes of the results for a step of one in this direction."""
        branches, decided = np.zeros_like(self.reading.gaps), np.zeros_like(touched)
        found = free = self.case.along(self.point, direction)
        grazed, rounds = branches, 0
        if (touched & self.forceable & (free.gap_slopes == 0)).any():
            grazed = self._departure(self._nudged(direction, NUDGE * scale), scale)
        # Each round decides at least the first of the switches that feed each other.
        while rounds < decided.sum(axis=-1).max() + 2:
            wanted = np.where(self.forceable, np.sign(np.nan_to_num(found.gap_slopes)), 0.0)
            wanted = np.where(wanted == 0, np.where(branches == 0, grazed, branches), wanted)
            if not (contradicted := _any(wanted != branches)).any():
                break
            branches, found = wanted, self.case.along(self.point, direction, wanted)
            decided, rounds = decided | (wanted != 0), rounds + 1
        here, steepest = self.reading.values, np.fmax(np.abs(free.slopes), np.abs(found.slopes))
        continuous = np.abs(found.values - here) <= JUMP * (np.abs(here) + steepest * scale)
        slopes = np.where(continuous, found.slopes, np.nan)
        lacking = _any(np.isnan(found.slopes[..., : self.case.probe.asked])) & _any(touched)
        if (by_limit := contradicted | _any(touched & self.corners) | lacking).any():
            slopes = np.where(by_limit, self._limit(direction, scale), slopes)
        return OneSidedSlopes(slopes, branches, ~by_limit)

    def differ(self, a: Floats, b: Floats, scale: Scale, exact: Flags | bool = True) -> Flags:
        """Whether two sets of slopes of the results differ. NaN differs from everything."""
        relative, noise = np.where(exact, SAME, 10 * NUDGE), np.where(exact, ROUNDING, SAME)
        size = np.abs(self.reading.values)
        room = relative * (np.abs(a) + np.abs(b)) + noise * size / scale
        return np.asarray(~(np.abs(a - b) <= room))

    def _nudged(self, direction: Floats, step: Scale) -> Reading:
        return self.case.along(self.point + step * direction, direction)

    def _departure(self, near: Reading, scale: Scale) -> Floats:
        """To which side each tied gap leaves zero, even if it starts flat as x² does."""
        leaves = self.forceable & (np.abs(near.gap_slopes) * scale > TIE * near.sizes)
        return np.where(leaves, np.sign(near.gap_slopes), 0.0)

    def _limit(self, direction: Floats, scale: Scale) -> Floats:
        near = (self._nudged(direction, step * scale) for step in NUDGES)
        readings = [(each.values, each.slopes) for each in near]
        return np.asarray(slope_limit(self.reading.values, readings, scale))


@dataclass(frozen=True)
class BothSides:
    """The slopes of the results to the left and to the right, with a row for each move."""

    ties: Ties
    moves: Moves
    touched: Flags
    left: OneSidedSlopes
    right: OneSidedSlopes

    @cached_property
    def exact(self) -> Flags:
        return self.left.exact & self.right.exact

    def slopes(self, plain: Floats) -> Floats:
        """The mean of both sides. But a limit that only confirms a `plain` slope must not blur it.

        The plain slopes are those of the results asked for, and ignore the ties.
        """
        mean, asked = (self.left.slopes + self.right.slopes) / 2, plain.shape[-1]
        before = np.hstack([plain, mean[:, asked:]])
        differs = self.ties.differ(before, mean, self.moves.scales, self.exact)
        is_sure = (self.exact | self._apart) & _any(self.touched)
        return np.where(differs | is_sure, mean, before)[:, :asked]

    @cached_property
    def _apart(self) -> Flags:
        return self.ties.differ(self.left.slopes, self.right.slopes, self.moves.scales, self.exact)

    @cached_property
    def kinked(self) -> Flags:
        """For each move and each result asked for, whether the two sides differ."""
        two_sided = self.moves.ways[:, :1] != self.moves.ways[:, 1:]
        kinked = self._apart & two_sided & _any(self.touched)
        return np.asarray(kinked)[:, : self.ties.case.probe.asked]

    def culprits(self, kinked: Flags) -> Iterator[tuple[int, int, tuple[str, ...]]]:
        """Each of these moves and results, with the nodes whose switch changes that slope."""
        probe, moves = self.ties.case.probe, np.flatnonzero(kinked.any(axis=1))
        turned = self.touched | (self.left.branches != self.right.branches)
        suspects = {move: np.unique(probe.owners[turned[move]]).tolist() for move in moves}
        names = {move: [probe.switches[at].node for at in own] for move, own in suspects.items()}
        pairs = [(move, at) for move in moves if len({*names[move]}) > 1 for at in suspects[move]]
        matters = dict(zip(pairs, self._matter(*np.transpose(pairs)) if pairs else (), strict=True))
        for move, row in zip(*np.nonzero(kinked), strict=True):
            own = zip(suspects[move], names[move], strict=True)
            blamed = [n for at, n in own if (move, at) in matters and matters[move, at][row]]
            yield int(move), int(row), tuple(dict.fromkeys(blamed or names[move]))

    def _matter(self, moves: NDArray[np.intp], switches: NDArray[np.intp]) -> Flags:
        """For pairs of a move and a switch: the results that change if that alone is swapped."""
        ties, scale = self.ties.of_rows(moves), self.moves.scales[moves]
        probe, direction = ties.case.probe, self.moves.directions[moves]
        swapped = probe.owners == switches[:, None]
        found = _any(swapped & probe.of_kind("corner"))
        for own, other in ((self.right, self.left), (self.left, self.right)):
            sides = (
                own.branches[moves],
                np.where(swapped, other.branches[moves], own.branches[moves]),
            )
            a, b = (ties.case.along(ties.point, direction, each) for each in sides)
            found = found | ties.differ(a.slopes, b.slopes, scale)
            found |= ties.differ(a.values / scale, b.values / scale, scale)
        return found


def both_sides(ties: Ties, moves: Moves) -> BothSides:
    """The one-sided slopes for each move. The ties have a row for each."""
    touched, sides = ties.touched(moves.directions, moves.scales), []
    for sign in moves.ways.T[:, :, None]:
        side, pace = ties.side(sign * moves.directions, moves.scales, touched), sign
        if moves.levels is not None:
            own = np.take_along_axis(side.slopes, moves.levels[:, None], axis=1)
            pace = np.where(moves.levels[:, None] < 0, sign, own)
        with np.errstate(all="ignore"):
            sides.append(side._replace(slopes=side.slopes / pace + 0.0))
    return BothSides(ties, moves, touched, *sides)


def _any(flags: Flags) -> Flags:
    return np.asarray(flags.any(axis=-1, keepdims=True))
