"""Integrating along a path of which only some dozen points can be afforded.

In a large table thousands of switches turn on the way, and nearly all of them weigh nothing. So the
path is cut where the weightiest ones turn, and then halved wherever the integral misses the
change of the value by most. What it still misses is the remainder, which is reported.
"""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.derivatives.probe import Flags, Probe, Reading

SAMPLED_SHARES = [0.0, 0.25, 0.5, 0.75, 1.0]
MOST_PIECES, MOST_CUTS, MOST_HALVINGS = 9, 4, 20
PRECISION = 1e-7
"""Of the distance that the value travels."""
BESIDE = 1e-9
"""How far before and after a turn its jump is measured."""

Read = Callable[..., Reading]
"""The values and gaps at a share of the way, and with these sides if any are given."""


class _Piece(NamedTuple):
    start: float
    end: float
    parts: Floats
    missed: float
    rule: Floats


class SampledIntegral(NamedTuple):
    parts: Floats
    jumps: dict[str, float]
    rule: Floats
    """The points and the weights, as two rows."""


def gauss_rule(start: float, end: float, count: int) -> Floats:
    """The points and the weights of Gauss's quadrature between two ends, as two rows."""
    points, weights = np.polynomial.legendre.leggauss(count)
    half = (end - start) / 2
    return np.array([start + half * (1 + points), half * weights])


def sampled_integral(probe: Probe, read: Read, rates: Callable[[float], Floats]) -> SampledIntegral:
    """The integral of the rates from 0 to 1."""

    def change(start: float, end: float) -> float:
        return float(read(end).values[0] - read(start).values[0])

    def piece(start: float, end: float) -> _Piece:
        """By Gauss's rule, with three points on a short piece and six on the whole path."""
        points, weights = rule = gauss_rule(start, end, 2 + math.ceil(3.5 * (end - start)))
        parts = weights @ np.array([*map(rates, points.tolist())])
        return _Piece(start, end, parts, change(start, end) - parts.sum(), rule)

    least = PRECISION * sum(abs(change(*pair)) for pair in pairwise(SAMPLED_SHARES))
    cuts, jumps = dict(sorted(_turns(probe, read, least))), dict[str, float]()
    ends = [0.0, *(t + side for t in cuts for side in (-BESIDE, BESIDE)), 1.0]
    pieces = [piece(*pair) for pair in zip(ends[::2], ends[1::2], strict=True)]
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
    rule = np.hstack([each.rule for each in pieces])
    return SampledIntegral(np.sum([each.parts for each in pieces], axis=0), jumps, rule)


def _turns(probe: Probe, read: Read, least: float) -> Iterator[tuple[float, int]]:
    """Where the weightiest switches turn, each with its gap."""
    from scipy.optimize import brentq

    found, candidates = list[float](), list[tuple[float, float, float, int]]()
    for start, end in pairwise(SAMPLED_SHARES):
        gaps = np.flatnonzero(probe.of_kind("jump", "kink") & _turned(read(start), read(end)))
        weighed = _weighed(read, start, end, gaps, least)
        candidates += [(weight, start, end, gap) for weight, gap in weighed]
    for _, start, end, gap in sorted(candidates, reverse=True)[: 2 * MOST_CUTS]:
        known = any(_turned(read(t - BESIDE), read(t + BESIDE))[gap] for t in found)
        if known or len(found) == MOST_CUTS:
            continue
        # The gap of a rounding also changes its sign between two steps, where it has no root.
        with suppress(RuntimeError):
            t = brentq(lambda t, at=gap: read(t).gaps[at], start, end, xtol=BESIDE / 4, maxiter=12)
            if all(abs(t - other) > 2 * BESIDE for other in (0.0, 1.0, *found)):
                found.append(t)
                yield t, gap


def _weighed(
    read: Read, start: float, end: float, gaps: NDArray[np.intp], least: float
) -> list[tuple[float, int]]:
    """The weightiest of these gaps, found by halving.

    A weight is what the value would lose at the end, had those switches not turned.
    """

    def group(own: NDArray[np.intp]) -> tuple[float, list[int]]:
        sides = np.zeros_like(read(end).gaps)
        sides[own] = np.sign(read(start).gaps[own])
        change = abs(read(end, sides).values[0] - read(end).values[0]) if own.size else 0.0
        return float(np.nan_to_num(change)), own.tolist()

    groups, found = [group(gaps)], list[tuple[float, int]]()
    for _ in range(MOST_HALVINGS):
        groups.sort()
        if not groups or groups[-1][0] <= least or len(found) == MOST_CUTS:
            break
        weight, own = groups.pop()
        if len(own) == 1:
            found.append((weight, own[0]))
        else:
            groups += map(group, np.array_split(own, 2))
    return found


def _turned(a: Reading, b: Reading) -> Flags:
    return (a.gaps * b.gaps < 0) & ~(a.tied & b.tied)
