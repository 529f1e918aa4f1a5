"""The places on a straight path at which switches turn, found by bisection."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from solvgraph.graph_spec.values import Floats
from solvgraph.nodes.switch import TIE
from solvgraph.solver.derivatives.kinks import WatchedSwitch
from solvgraph.solver.derivatives.probe import Flags, Probe, Reading

NARROW, CLOSE = 2.0**-40, 2.0**-22
FEWEST_BISECTIONS, MOST_BISECTIONS = 20_000, 200_000
"""What may be spent on a large model, and on a small one. A turn takes about 35."""
_NUMBERS_AT_ONCE = 2**18


class Turn(NamedTuple):
    """A place on the path where switches turn, with the values just before and after it."""

    t: float
    before: float
    after: float
    switches: list[WatchedSwitch]


@dataclass
class Turns:
    found: list[Turn] = field(default_factory=list)
    countless: list[str] = field(default_factory=list)
    """The nodes that jump too often for each place to be found."""


class _Places(NamedTuple):
    """Points of the path, a row each."""

    t: Floats
    value: Floats
    gaps: Floats
    sizes: Floats
    gap_slopes: Floats

    def picked(self, rows: Flags | slice) -> "_Places":
        return _Places(*(each[rows] for each in self))

    def followed_by(self, other: "_Places") -> "_Places":
        return _Places(*map(np.concatenate, zip(self, other, strict=True)))


def find_turns(
    probe: Probe, read: Callable[[Floats], Reading], scan: Floats, refuse: Callable[[float], object]
) -> Turns:
    """`read` gives the readings at shares of the path. `refuse` hears of one without a value."""

    def places(t: Floats) -> _Places:
        reading = read(t)
        return _Places(t, reading.values[:, 0], reading.gaps, reading.sizes, reading.gap_slopes)

    at_once = max(_NUMBERS_AT_ONCE // (probe.variables.size + probe.gaps.size), 1)
    budget = min(max(20 * at_once, FEWEST_BISECTIONS), MOST_BISECTIONS)
    scanned, turns = places(scan), Turns()
    waiting = [(scanned.picked(slice(-1)), scanned.picked(slice(1, None)))]
    jumps, sharp = probe.of_kind("jump"), probe.of_kind("jump", "pole")
    while waiting:
        a, b = waiting.pop()
        if len(a.t) > at_once:
            halves = slice(len(a.t) // 2, None), slice(len(a.t) // 2)
            waiting += [(a.picked(half), b.picked(half)) for half in halves]
            continue
        turned, hidden = _turned(a, b, sharp), jumps & _may_return(a, b)
        if not (open_ := np.asarray((turned | hidden).any(axis=1))).any():
            continue
        if budget <= 0:
            left = np.flatnonzero(jumps & (turned | hidden).any(axis=0))
            turns.countless += [probe.owner(index).node for index in left]
            continue
        a, b, turned = a.picked(open_), b.picked(open_), turned[open_]
        middle, width, budget = places((a.t + b.t) / 2), b.t - a.t, budget - len(a.t)
        lacking = ~np.isfinite(middle.value)
        for t in middle.t[lacking & (width >= CLOSE)]:
            refuse(float(t))
        # Right on a switch there may be no value, as for x / x. That is close enough.
        ended = lacking | (width <= NARROW)
        for row in np.flatnonzero(ended & turned.any(axis=1)):
            switches = [probe.owner(index) for index in np.flatnonzero(turned[row])]
            turns.found.append(Turn(float(middle.t[row]), a.value[row], b.value[row], switches))
        a, middle, b = (each.picked(~ended) for each in (a, middle, b))
        waiting.append((a.followed_by(middle), middle.followed_by(b)))
    return Turns(sorted(turns.found, key=lambda turn: turn.t), list(dict.fromkeys(turns.countless)))


def _turned(a: _Places, b: _Places, sharp: Flags) -> Flags:
    # A kink that stays tied only flickers with rounding. Next to its turn it is tied too.
    tied = (np.abs(a.gaps) <= TIE * a.sizes) & (np.abs(b.gaps) <= TIE * b.sizes)
    flat = np.abs(a.gap_slopes) + np.abs(b.gap_slopes) <= TIE * (a.sizes + b.sizes)
    return np.asarray((sharp | ~(tied & flat)) & (np.abs(np.sign(a.gaps) - np.sign(b.gaps)) > 0))


def _may_return(a: _Places, b: _Places) -> Flags:
    """Whether a gap is steep enough to reach zero and come back, as that of `floor` does."""
    pace = np.fmax(np.abs(a.gap_slopes), np.abs(b.gap_slopes))
    way = np.abs(a.gaps) + np.abs(b.gaps)
    return np.asarray((1.5 * pace * (b.t - a.t)[:, None] > way) & (pace > TIE * a.sizes))
