"""Calling a routine again with most of its numbers as they were, as a tornado or an edit does."""

from typing import Any

import numpy as np

from solvgraph.solver.compile.backend.interpreter import Routine

COMPARED = 8192
"""A larger array counts as changed whenever it is computed again."""


class IncrementalRoutine:
    """It repeats only the steps whose operands have changed since the last call.

    Threads may share it: each starts from the values of some finished call.
    """

    def __init__(self, routine: Routine) -> None:
        self._routine, self._last = routine, dict[int, Any]()
        self.effort = 0.0
        """All steps so far, counted in whole calls."""

    def __call__(self, *args: Any) -> list[Any]:
        """The results must not be changed in place."""
        routine, last = self._routine, self._last
        values = {**(last or routine.constants), **dict(enumerate(map(np.array, args)))}
        changed = {at for at in range(len(args)) if last and _differ(values[at], last[at])}
        taken = 0
        with np.errstate(all="ignore"):
            for step in routine.steps:
                if last and changed.isdisjoint(step.reads):
                    continue
                step.take(values)
                taken += 1
                if last:
                    changed.update(at for at in step.writes if _differ(values[at], last[at]))
        self._last = values
        self.effort += taken / len(routine.steps)
        return [values[at] for at in routine.results]


def _differ(new: Any, old: Any) -> bool:
    """Bit for bit, so that an empty cell equals itself and the two zeros do not."""
    return bool(new.size > COMPARED or new.tobytes() != old.tobytes())
