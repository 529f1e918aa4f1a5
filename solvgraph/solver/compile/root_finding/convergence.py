"""What a traced cycle or root reports beside its solution."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import jax.numpy as jnp
import numpy as np
from jax import Array

from solvgraph.solver.outcome import MOST_NAMED, MOST_SOLUTIONS, CycleReport, Failure

RECORDED_STEPS = 24
_SOLUTIONS = MOST_SOLUTIONS * MOST_NAMED


class Convergence(NamedTuple):
    iterations: Array
    residual: Array
    """Relative to the solution, or to 1 if that is smaller. NaN: there is no solution."""
    failure: Any
    """A `Failure`, as a float."""
    element: Any
    """Where it failed, or else has several solutions: a flat position in the named nodes."""
    solutions: Any
    """After a survey: the named nodes' values in each solution, the chosen one first, then NaN."""
    history: Array
    """Where recorded: the first unknown and the largest residual before each step, then NaN."""

    def worst_period(self) -> "Convergence":
        """One report for those of all periods, which lie along a first axis."""
        solutions = self.solutions[jnp.argmax(jnp.sum(jnp.isfinite(self.solutions), axis=1))]
        # A period that fails leaves the later ones without a value, whatever their own cycle does.
        failure = self.failure[jnp.argmax(self.failure > 0)]
        history = self.history[jnp.argmax(self.iterations)]
        worst = self.iterations.max(), self.residual.max()
        return Convergence(*worst, failure, jnp.nan, solutions, history)

    def packed(self) -> Array:
        """A vector of `report_size`, for `read_report`."""
        head = jnp.stack([self.iterations, self.residual, self.failure, self.element])
        solutions = self.solutions if len(self.solutions) else np.full(_SOLUTIONS, np.nan)
        return jnp.concatenate([head, solutions, self.history.ravel()])


def report_size(record: bool) -> int:
    return 4 + _SOLUTIONS + 2 * RECORDED_STEPS * record


def read_report(nodes: tuple[str, ...], report: Sequence[float]) -> CycleReport:
    iterations, residual, failure, element, first = report[:5]
    steps: tuple[tuple[float, float], ...] = ()
    if history := report[4 + _SOLUTIONS :]:
        steps = tuple(
            p for p in zip(history[::2], history[1::2], strict=True) if not math.isnan(p[1])
        )
    if not failure and math.isnan(first):
        return CycleReport(nodes, int(iterations), residual, steps)
    rows = np.reshape(report[4 : 4 + _SOLUTIONS], (MOST_SOLUTIONS, MOST_NAMED)).tolist()
    solutions = tuple(tuple(row) for row in rows if not math.isnan(row[0]))
    place = None if math.isnan(element) else int(element)
    return CycleReport(
        nodes, int(iterations), residual, steps, Failure(int(failure)), place, solutions
    )


def blank_history(record: bool) -> Array:
    return jnp.full((RECORDED_STEPS if record else 0, 2), jnp.nan)


def recorded(history: Array, index: Array, x: Array, residual: Array) -> Array:
    row = jnp.stack([x.ravel()[0], jnp.max(jnp.abs(residual))])
    return jnp.where((np.arange(len(history)) == index)[:, None], row, history)
