"""What an evaluation gives before it is judged."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    pass


@dataclass(frozen=True, slots=True)
class CycleReport:
    """How a cycle or a root was solved."""

    nodes: tuple[str, ...]
    iterations: int
    residual: float
    """NaN if it has no solution."""
    steps: tuple[tuple[float, float], ...] = ()
    """Where recorded: the first unknown and the largest residual before each of Newton's steps."""

    @classmethod
    def from_report(cls, nodes: tuple[str, ...], report: Sequence[float]) -> "CycleReport":
        pairs = zip(report[2::2], report[3::2], strict=True)
        steps = tuple(pair for pair in pairs if not math.isnan(pair[1])) if report[2:] else ()
        return cls(nodes, int(report[0]), report[1], steps)


@dataclass(frozen=True, slots=True)
class Outcome:
    """An evaluation before it is judged: values may be NaN, and checks may have failed."""

    values: dict[str, Any]
    checks: dict[str, float]
    """1 holds, 0 fails, and NaN is undefined."""
    cycles: tuple[CycleReport, ...] = ()
    standard_errors: dict[str, Any] = field(default_factory=dict)
    by_path: frozenset[str] = frozenset()
    """The nodes that vary by path. Their values are means."""
    paths: int | None = None
