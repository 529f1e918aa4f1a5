"""Integrating along a path of which only some dozen points can be afforded.

In a large table thousands of switches turn on the way, and nearly all of them weigh nothing. So the
path is cut where a switch of the whole turns, and then halved wherever the integral misses the
change of the value by most. What it still misses is the remainder, which is reported.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.derivatives.probe import Flags, Probe, Reading

SAMPLED_SHARES = [at / 8 for at in range(9)]
GAUSS_POINTS, MOST_PIECES = 5, 6
MOST_CUTS, FEW_GAPS = 4, 64
"""So many turns are looked for, among the switches with at most so many elements."""
PRECISION = 1e-7
"""Of all parts together."""
BESIDE = 1e-9
"""How far before and after a turn its jump is measured."""


class _Piece(NamedTuple):
    start: float
    end: float
    parts: Floats
    missed: float


class SampledIntegral(NamedTuple):
    parts: Floats
    jumps: dict[str, float]
    intervals: Floats


def sampled_integral(
    probe: Probe, read: Callable[[float], Reading], rates: Callable[[float], Floats]
) -> SampledIntegral:
    """`read` gives the values and gaps at a share of the way, and `rates` what is integrated."""
    points, weights = np.polynomial.legendre.leggauss(GAUSS_POINTS)

    def change(start: float, end: float) -> float:
        return float(read(end).values[0] - read(start).values[0])

    def piece(start: float, end: float) -> _Piece:
        half = (end - start) / 2
        parts = half * weights @ np.array([rates(start + half * (1 + x)) for x in points])
        return _Piece(start, end, parts, change(start, end) - parts.sum())

    cuts, jumps = dict(sorted(_turns(probe, read))), dict[str, float]()
    ends = [0.0, *(t + side for t in cuts for side in (-BESIDE, BESIDE)), 1.0]
    pieces = [piece(*pair) for pair in zip(ends[::2], ends[1::2], strict=True)]
    least = PRECISION * (sum(np.abs(each.parts).sum() for each in pieces) + abs(change(0.0, 1.0)))
    for t, gap in cuts.items():
        if abs(step := change(t - BESIDE, t + BESIDE)) > least:
            jumps[probe.owner(gap).node] = jumps.get(probe.owner(gap).node, 0.0) + step
    while len(pieces) < MOST_PIECES:
        pieces.sort(key=lambda each: abs(each.missed))
        if abs(pieces[-1].missed) <= least:
            break
        start, end, *_ = pieces.pop()
        pieces += [piece(start, middle := (start + end) / 2), piece(middle, end)]
    rough = [each for each in pieces if abs(each.missed) > least]
    turned = [_turned(read(each.start), read(each.end)) for each in rough]
    gaps = np.flatnonzero(probe.of_kind("jump") & np.any(turned, axis=0))
    if nodes := dict.fromkeys(probe.switches[at].node for at in np.unique(probe.owners[gaps])):
        jumps[", ".join(nodes)] = sum(each.missed for each in rough)
    intervals = np.array(sorted((each.start, each.end) for each in pieces))
    return SampledIntegral(np.sum([each.parts for each in pieces], axis=0), jumps, intervals)


def _turns(probe: Probe, read: Callable[[float], Reading]) -> Iterator[tuple[float, int]]:
    """Where small switches turn, each with its gap. Jumps come first."""
    from scipy.optimize import brentq

    counts = np.bincount(probe.owners)[probe.owners]
    small, is_kink = (counts <= FEW_GAPS) & probe.of_kind("jump", "kink"), probe.of_kind("kink")
    candidates = sorted(
        (is_kink[gap], counts[gap], start, end, gap)
        for start, end in pairwise(SAMPLED_SHARES)
        for gap in np.flatnonzero(small & _turned(read(start), read(end))).tolist()
    )
    found = list[float]()
    for *_, start, end, gap in candidates[: 4 * MOST_CUTS]:
        known = any(_turned(read(t - BESIDE), read(t + BESIDE))[gap] for t in found)
        if known or len(found) == MOST_CUTS:
            continue
        # The gap of a rounding also changes its sign between two steps, where it has no root.
        with suppress(RuntimeError):
            t = brentq(
                lambda t, gap=gap: read(t).gaps[gap], start, end, xtol=BESIDE / 4, maxiter=12
            )
            if all(abs(t - other) > 2 * BESIDE for other in (0.0, 1.0, *found)):
                found.append(t)
                yield t, gap


def _turned(a: Reading, b: Reading) -> Flags:
    return (a.gaps * b.gaps < 0) & ~(a.tied & b.tied)
