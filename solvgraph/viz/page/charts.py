"""The geometry of the page's charts, in percent of their area.

Their text is HTML, so that it wraps on a narrow screen instead of shrinking or overlapping.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby, pairwise

import numpy as np

from solvgraph.graph_spec.unit import Unit
from solvgraph.graph_spec.values import Floats
from solvgraph.viz import quantities
from solvgraph.viz.scale import AS_GIVEN, Scale

TICKS = 4


@dataclass(frozen=True)
class Span:
    start: float
    length: float


@dataclass(frozen=True)
class ChartAxis:
    low: float
    high: float

    @classmethod
    def around(cls, values: Iterable[float]) -> "ChartAxis":
        finite = [x for x in values if math.isfinite(x)] or [0.0]
        low, high = min(finite), max(finite)
        if high - low <= 1e-9 * max(abs(low), abs(high)):
            return cls(low - (abs(low) or 1) / 10, high + (abs(high) or 1) / 10)
        return cls(low, high)

    def at(self, x: float) -> float:
        return round(100 * (x - self.low) / (self.high - self.low), 2)

    def span(self, a: float, b: float) -> Span:
        return Span(self.at(min(a, b)), round(abs(self.at(a) - self.at(b)), 2))

    @property
    def step(self) -> float:
        """A round distance between ticks."""
        rough = (self.high - self.low) / (TICKS + 1)
        power = 10.0 ** math.floor(math.log10(rough))
        return next(power * each for each in (1, 2, 2.5, 5, 10) if power * each >= rough * 0.999)

    def ticks(self, step: float) -> list[float]:
        first, last = math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9)
        return [index * step for index in range(first, last + 1)]


@dataclass(frozen=True)
class Waterfall:
    spans: list[Span]
    """One for each step, and then one for their total."""
    zero: float


def waterfall(steps: Sequence[float]) -> Waterfall:
    levels = [0.0, *accumulate(steps)]
    scale = ChartAxis.around(levels)
    spans = [scale.span(a, b) for a, b in pairwise(levels)]
    return Waterfall([*spans, scale.span(0, levels[-1])], scale.at(0))


def stacks(columns: Sequence[Sequence[float]]) -> tuple[list[list[Span]], float]:
    """Columns on one scale, with the first item on top and negative ones below zero; and zero."""
    tops = [sum(x for x in column if x > 0) for column in columns]
    scale = ChartAxis.around([0, *tops, *(sum(x for x in column if x < 0) for column in columns)])
    stacked = []
    for column, top in zip(columns, tops, strict=True):
        levels, spans = {True: top, False: 0.0}, []
        for x in column:
            spans.append(scale.span(levels[x > 0], levels[x > 0] - abs(x)))
            levels[x > 0] -= abs(x)
        stacked.append(spans)
    return stacked, scale.at(0)


@dataclass(frozen=True)
class Lines:
    title: str
    x_title: str
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    series: list[tuple[str, str]]
    """The label and the SVG path of each."""
    marker: tuple[float, float] | None
    limit: tuple[float, str] | None
    """Its height and its value, where a line falls below it."""


def lines(
    titles: tuple[str, str],
    units: tuple[Unit | None, Unit | None],
    xs: Floats,
    series: Sequence[tuple[str, Floats]],
    lang: str,
    marker: tuple[float, float] | None = None,
    *,
    amounts: Scale = AS_GIVEN,
    limit: float | None = None,
) -> Lines:
    """Titles and units are those of y and then x. A line has a gap wherever a value is NaN."""
    across = ChartAxis.around(xs.tolist())
    if marker and not across.low <= marker[0] <= across.high:
        marker = None
    reach = ChartAxis.around([y for _, ys in series for y in ys.tolist()] + [*(marker or ())[1:]])
    if limit is not None and reach.low >= limit:
        limit = None
    if limit is not None:
        reach = ChartAxis(reach.low, max(reach.high, limit))
    step = reach.step
    up = ChartAxis(math.floor(reach.low / step) * step, math.ceil(reach.high / step) * step)

    def path(ys: Floats) -> str:
        points = zip(xs.tolist(), ys.tolist(), strict=True)
        runs = (run for known, run in groupby(points, lambda p: np.isfinite(p[1])) if known)
        # "h0" makes a point that stands alone visible.
        parts = (" ".join(f"{across.at(x)},{100 - up.at(y):.2f}" for x, y in run) for run in runs)
        return "".join(f"M{part}h0" for part in parts)

    def tick(value: float, unit: Unit | None) -> str:
        return _tick(amounts.of(value, unit), unit, lang)

    return Lines(
        *titles,
        [(across.at(x), tick(x, units[1])) for x in across.ticks(across.step)],
        [(up.at(y), tick(y, units[0])) for y in up.ticks(step)],
        [(label, path(ys)) for label, ys in series],
        marker and (across.at(marker[0]), up.at(marker[1])),
        None if limit is None else (up.at(limit), tick(limit, units[0])),
    )


def _tick(value: float, unit: Unit | None, lang: str) -> str:
    return quantities.to_digits(value, unit, lang, 8).replace("-", "−")
