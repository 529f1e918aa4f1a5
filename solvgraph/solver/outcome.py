"""What an evaluation gives before it is judged."""

from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any

MOST_SOLUTIONS, MOST_NAMED = 5, 3
"""How many solutions of a cycle or a root are reported, and by how many of its nodes."""


class Failure(IntEnum):
    """Why a cycle or a root has no value."""

    NONE = 0
    UNSOLVED = 1
    SINGULAR = 2
    UNDETERMINED = 3
    """Singular, and seen to hold."""
    JUMP = 4
    POLE = 5


@dataclass(frozen=True, slots=True)
class CycleReport:
    """How a cycle or a root was solved."""

    nodes: tuple[str, ...]
    iterations: int
    residual: float
    """NaN if it has no solution."""
    steps: tuple[tuple[float, float], ...] = ()
    """Where recorded: the first unknown and the largest residual before each of Newton's steps."""
    failure: Failure = Failure.NONE
    element: int | None = None
    """Where it failed, or has several solutions: a flat position in the nodes that name them."""
    solutions: tuple[tuple[float, ...], ...] = ()
    """Where others were looked for: a few nodes' values in each solution, the chosen one first."""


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
