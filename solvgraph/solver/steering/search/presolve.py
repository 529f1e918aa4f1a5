"""Limits and checks that only bound one element of a table of inputs, turned into bounds.

With `holdings + trades >= 0` for twenty classes, nearly all of a generous box has no result, and
the optimum lies on the edge of the rest. Within the narrower box the search has neither trouble.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.steering.search.objective import Limit
from solvgraph.solver.steering.search.response_surface import Point, Surface

TRIALS = 6
"""The random places at which a limit must be linear, and a check must fail beyond its edge."""
ALIKE = 1e-12


@dataclass(frozen=True)
class ImpliedBound:
    variable: int
    end: int
    """0 for a lower bound and 1 for an upper one."""
    value: float
    slope: float
    """Of the limited figure by the variable."""
    source: int | str
    """The position of the limit, or the name of the check."""


def presolved(surface: Surface, limits: Sequence[Limit]) -> tuple[Surface, list[ImpliedBound]]:
    """The surface on the narrower box, and the bounds that stand for limits and checks."""
    in_tables = np.array([each.name != each.node for each in surface.variables])
    if surface.is_random or not in_tables.any():
        return surface, []
    places = np.random.default_rng(0).random((TRIALS, in_tables.size))
    home, trials = surface.linear(surface.home), [surface.point(u) for u in places]
    found = [
        each for each in _candidates(surface, limits, home, trials) if in_tables[each.variable]
    ]
    while True:
        ends = _narrowed(surface, found)
        kept = [each for each in found if ends[0, each.variable] < ends[1, each.variable]]
        if len(kept) == len(found):
            inner = (ends[0] - surface.bounds[0] + places * (ends[1] - ends[0])) / surface.widths
            kept = [each for each in found if _is_an_edge(surface, each, inner)]
        if len(kept) == len(found):
            variables = dict(zip(surface.variables, map(tuple, ends.T.tolist()), strict=True))
            return replace(surface, variables=variables), found
        found = kept


def _candidates(
    surface: Surface, limits: Sequence[Limit], home: Point, trials: Sequence[Point]
) -> Iterator[ImpliedBound]:
    """What must not be negative: the slack of a limit, or a check's gap on the start's side."""
    slopes = np.vstack([home.slopes, home.gap_slopes])
    values = np.array([np.append(each.values, each.gaps) for each in (home, *trials)])
    moves = np.array([each.u for each in (home, *trials)]) - home.u
    rows: list[tuple[int, float, float, int | str]] = [
        (each.row, each.level, 1.0 if each.sense == ">=" else -1.0, index)
        for index, each in enumerate(limits)
        if each.sense != "=="
    ]
    for gap in np.flatnonzero(surface.in_checks & (home.gaps != 0) & home.valid).tolist():
        rows.append(
            (len(home.values) + gap, 0.0, np.sign(home.gaps[gap]), surface.owners[gap].node)
        )
    for row, level, sign, source in rows:
        if len(used := np.flatnonzero(slopes[row])) != 1:
            continue
        at, line = int(used[0]), values[0, row] + moves @ slopes[row]
        if np.abs(values[:, row] - line).max() <= ALIKE * np.abs(line).max():
            # Scaling has rounded a slope such as 1, and the bound should come out as typed.
            slope = float(f"{slopes[row, at] / surface.widths[at]:.15g}")
            value = surface.inputs(home.u)[at] + (level - values[0, row]) / slope
            yield ImpliedBound(at, int(sign * slope < 0), float(value), slope, source)


def _narrowed(surface: Surface, found: Sequence[ImpliedBound]) -> Floats:
    ends = surface.bounds.copy()
    for each in found:
        at = each.end, each.variable
        ends[at] = (min if each.end else max)(ends[at], each.value)
    return ends


def _is_an_edge(surface: Surface, bound: ImpliedBound, places: Floats) -> bool:
    """Whether a check holds on this bound and fails beyond it, wherever the others are."""
    at = bound.variable
    edge = (bound.value - surface.bounds[0, at]) / surface.widths[at]
    if not isinstance(bound.source, str) or (edge >= 1 if bound.end else edge <= 0):
        return True
    trials = np.vstack([surface.home, places[at % len(places)], places[(at + 1) % len(places)]])
    trials[:, at] = edge + np.array([0.01, 0.5, 1.0]) * (bound.end - edge)
    return not any(surface.point(u).valid for u in trials)
