"""Building a routine step by step, without the steps that change no bit of its results.

Constants are folded, common subexpressions are computed once, and broadcasts are left to NumPy.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from solvgraph.solver.compile.backend.interpreted.numpy_operations import ELEMENTWISE
from solvgraph.solver.compile.backend.interpreted.routine import Routine, Step, function_of

Shape = tuple[int, ...]

_SMALL = 64
"""Constants of up to so many elements are told apart by their values."""
_FOLDED = 2**16
"""A larger constant is computed in the call, since it would swell the cache."""


@dataclass
class RoutineBuilder:
    """Each method gives the number of a value, which may be one that exists already."""

    shapes: list[Shape] = field(default_factory=list)
    steps: dict[int, Step] = field(default_factory=dict)
    constants: dict[int, Any] = field(default_factory=dict)
    _known: dict[Any, int] = field(default_factory=dict)
    _narrow: dict[int, int] = field(default_factory=dict)
    """For a broadcast value: the smaller one that it repeats."""
    _list_sizes: dict[int, int] = field(default_factory=dict)

    def argument(self, shape: Shape) -> int:
        self.shapes.append(shape)
        return len(self.shapes) - 1

    def constant(self, value: Any) -> int:
        value = np.asarray(value)
        key = (value.dtype, value.shape, value.tobytes()) if value.size <= _SMALL else id(value)
        if key not in self._known:
            self._known[key] = at = self.argument(value.shape)
            self.constants[at] = value
        return self._known[key]

    def step(self, operation: Any, given: Mapping[str, Any], reads: list[int], shape: Shape) -> int:
        if operation == "select_n" and len(reads) == 3:
            operation, reads = "where", [reads[0], reads[2], reads[1]]
        if operation in ELEMENTWISE:
            return self._elementwise(operation, given, reads, shape)
        return self._made(operation, given, reads, shape)

    def spread(self, value: int, axes: Sequence[int], shape: Shape) -> int:
        """A value whose axes become these of a larger array, repeated along the others."""
        lengths = dict(zip(axes, self.shapes[value], strict=True))
        aligned = tuple(lengths.get(axis, 1) for axis in range(len(shape)))
        return self._broadcast(self.reshaped(value, aligned), shape)

    def reshaped(self, value: int, shape: Shape) -> int:
        if not self.shapes[narrow := self._narrow.get(value, value)]:
            return self._broadcast(narrow, shape)
        if (step := self.steps.get(value)) and step.operation == "reshaped":
            (value,) = step.reads
        if self.shapes[value] == shape:
            return value
        return self._made("reshaped", {"shape": shape}, [value], shape)

    def several(
        self, operation: Any, given: Mapping[str, Any], reads: list[int], shapes: Sequence[Shape]
    ) -> list[int]:
        """A step with several results."""
        whole = self.argument(())
        self._list_sizes[whole] = sum(map(math.prod, shapes))
        self.steps[whole] = Step(operation, given, tuple(reads), whole)
        return [self._made("item", {"index": at}, [whole], each) for at, each in enumerate(shapes)]

    def routine(self, results: Sequence[int]) -> Routine:
        """Only the steps that these results need."""
        steps, needed = [], set(results)
        for at, step in reversed(self.steps.items()):
            if at in needed:
                steps.append(step)
                needed.update(step.reads)
        sizes = [math.prod(self.shapes[self._narrow.get(at, at)]) for at in range(len(self.shapes))]
        for at, size in self._list_sizes.items():
            sizes[at] = size
        constants = {at: x[()] for at, x in self.constants.items() if at in needed}
        return Routine(steps[::-1], constants, tuple(results), sizes)

    def _elementwise(
        self, operation: str, given: Mapping[str, Any], reads: list[int], shape: Shape
    ) -> int:
        reads = [self._narrow.get(at, at) for at in reads]
        if operation == "where":
            which = self.constants.get(reads[0])
            if reads[1] == reads[2] or (which is not None and which.all()):
                return self._broadcast(reads[1], shape)
            if which is not None and not which.any():
                return self._broadcast(reads[2], shape)
        shapes = {self.shapes[at] for at in reads}
        own = shape if shape in shapes else np.broadcast_shapes(*shapes)
        return self._broadcast(self._made(operation, given, reads, own), shape)

    def _broadcast(self, value: int, shape: Shape) -> int:
        if self.shapes[value] == shape:
            return value
        narrow = self._narrow.get(value, value)
        found = self._made("broadcast", {"shape": shape}, [narrow], shape, folds=False)
        self._narrow[found] = narrow
        return found

    def _made(
        self,
        operation: Any,
        given: Mapping[str, Any],
        reads: list[int],
        shape: Shape,
        folds: bool = True,
    ) -> int:
        key = (operation, *reads, *given.values()) if isinstance(operation, str) else object()
        if (found := self._known.get(key)) is None:
            step = Step(operation, given, tuple(reads), len(self.shapes))
            if folds and all(map(self._is_constant, reads)) and math.prod(shape) <= _FOLDED:
                found = self.constant(function_of(step)(*map(self._value, reads)))
            else:
                self.steps[found := self.argument(shape)] = step
            self._known[key] = found
        return found

    def _is_constant(self, value: int) -> bool:
        return self._narrow.get(value, value) in self.constants

    def _value(self, constant: int) -> Any:
        if (narrow := self._narrow.get(constant)) is None:
            return self.constants[constant]
        return np.broadcast_to(self.constants[narrow], self.shapes[constant])
