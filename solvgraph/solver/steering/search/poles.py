"""Denominators that come near zero, where a ratio says little."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from solvgraph.language.messages import Message
from solvgraph.solver.steering.search.response_surface import Point, Surface
from solvgraph.warning import warn

NEAR = 0.05
AT = 1e-6
"""Shares of the denominator's usual size."""


@dataclass(frozen=True)
class Denominator:
    node: str
    value: float
    usual: float
    changes_sign: bool

    @property
    def is_zero(self) -> bool:
        return abs(self.value) <= AT * self.usual


def small_denominators(
    surface: Surface, sample: Sequence[Point], point: Point
) -> Iterator[Denominator]:
    """Those that are near zero at the point, or pass zero somewhere within the bounds."""
    for gap in np.flatnonzero(surface.of_kind("pole")).tolist():
        seen = np.array([each.gaps[gap] for each in (*sample, point)])
        seen = seen[np.isfinite(seen)]
        if not (seen.size and np.isfinite(value := float(point.gaps[gap]))):
            continue
        usual, changes = float(np.median(np.abs(seen))), bool(seen.min() < 0 < seen.max())
        if changes or abs(value) < NEAR * usual:
            yield Denominator(surface.owners[gap].node, value, usual, changes)


def warn_of_denominators(found: Sequence[Denominator]) -> None:
    for each in {each.node: each for each in found}.values():
        if abs(each.value) < NEAR * each.usual:
            where = Message("phrases.nears_zero", value=each.value, usual=each.usual)
        else:
            where = Message("phrases.passes_zero")
        warn(Message("warnings.small_denominator", node=each.node, where=where))
