"""Calling a routine again with most arguments as they were, as a search or an edit does."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from solvgraph.solver.compile.backend.interpreted.routine import Instruction, Routine, carry_out

KEPT_ELEMENTS = 8_000_000
"""So many numbers are kept between calls. The largest arrays are computed again instead."""


class IncrementalRoutine:
    """A routine that repeats only the steps which its changed arguments reach.

    Threads may share it: each starts from the values of some finished call.
    """

    def __init__(self, routine: Routine, arguments: int) -> None:
        self._routine, self._last = routine, list[Any]()
        self._reached_by = _arguments_behind(routine, arguments)
        self._kept = {
            *range(arguments),
            *routine.constants,
            *_worth_keeping(routine, self._reached_by),
        }
        self._instructions = lru_cache(maxsize=16)(self._instructions_for)

    def __call__(self, *args: Any) -> list[Any]:
        """The results must not be changed in place."""
        values, changed = (self._last or self._routine.blank).copy(), 0
        for at, new in enumerate(map(np.asarray, args)):
            # Bit for bit, so that an empty cell equals itself and the two zeros do not.
            if values[at] is None or new.tobytes() != values[at].tobytes():
                values[at] = new.copy()
                changed |= 1 << at
        with np.errstate(all="ignore"):
            carry_out(self._instructions(changed if self._last else None), values)
        self._last = values
        return [values[at] for at in self._routine.results]

    def _instructions_for(self, changed: int | None) -> list[Instruction]:
        """`changed` has a bit for each argument. None: there has been no call."""
        steps, lacking = [], set[int]()
        for step in reversed(self._routine.steps):
            if changed is None or changed & self._reached_by[step.writes] or step.writes in lacking:
                steps.append(step)
                lacking.update(at for at in step.reads if at not in self._kept)
        return self._routine.instructions(steps[::-1], self._kept)


def _arguments_behind(routine: Routine, arguments: int) -> list[int]:
    """For each value, a bit for each argument that it depends on."""
    masks = [1 << at if at < arguments else 0 for at in range(len(routine.sizes))]
    for step in routine.steps:
        for at in step.reads:
            masks[step.writes] |= masks[at]
    return masks


def _worth_keeping(routine: Routine, masks: Sequence[int]) -> set[int]:
    """The smallest of the values that can stay as they are while a step that reads them changes."""
    read = {at for s in routine.steps for at in s.reads if masks[at] != masks[s.writes]}
    kept, room = set(routine.results), KEPT_ELEMENTS
    for at in sorted(read, key=routine.sizes.__getitem__):
        if (room := room - routine.sizes[at]) < 0:
            break
        kept.add(at)
    return kept
