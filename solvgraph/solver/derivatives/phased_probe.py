"""The functions of a probe, for a program that runs as a pipeline."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.compile.chunks.differentiated import (
    cotangent,
    forward_mode,
    reverse_mode,
    tangent,
)
from solvgraph.solver.compile.chunks.phase import Values
from solvgraph.solver.compile.chunks.phased_program import PhasedProgram, pipeline_of
from solvgraph.solver.compile.chunks.pipeline import Pipeline
from solvgraph.solver.compile.packing import Packing


@dataclass(frozen=True, eq=False)
class PhasedProbe:
    """Each method takes and gives the same vectors as the compiled function of a plain probe."""

    program: PhasedProgram
    sides: Packing
    moving: tuple[str, ...]
    """The leaves to differentiate by. The slopes by all others are given as zero."""
    asked: int
    rows: int
    sloped: int
    """How many elements of the program's results `along` gives a slope for."""

    def along(self, vector: Floats, direction: Floats, sides: Floats) -> Floats:
        pipeline = _along(self, self.program.blank_columns(vector))
        found = pipeline.run(self._given(vector, direction) | self.sides.views(sides))
        slopes = _joined(self.leading(self.sloped), found, tangent)
        return np.concatenate([self._head(found), slopes])

    def backward(self, vector: Floats) -> Floats:
        there, back = _backward(self, self.program.blank_columns(vector))
        found, rows = there.run(self.program.leaves.views(vector)), []
        for row in range(self.rows):
            done = back.run(found | self._seeds(np.eye(1, self.rows, row)[0]))
            rows.append(_joined(self.program.leaves, done, cotangent, self.moving))
        return np.concatenate([self._head(done), *rows])

    def curvature(
        self, vector: Floats, direction: Floats, weights: Floats, sides: Floats
    ) -> Floats:
        given = self._given(vector, direction) | self.sides.views(sides) | self._seeds(weights)
        found = _curvature(self, self.program.blank_columns(vector)).run(given)
        return _joined(
            self.program.leaves, found, lambda name: tangent(cotangent(name)), self.moving
        )

    def _given(self, vector: Floats, direction: Floats) -> Values:
        leaves = self.program.leaves
        moves = leaves.views(direction)
        return leaves.views(vector) | {tangent(name): moves[name] for name in self.moving}

    def _seeds(self, weights: Floats) -> Values:
        return {cotangent(n): x for n, x in self.leading(len(weights)).views(weights).items()}

    def _head(self, found: Values) -> Floats:
        return np.append(_joined(self.program.results, found, str), self.program.verdicts(found))

    def leading(self, count: int) -> Packing:
        """The results that make up the first so many elements."""
        results = self.program.results
        names = (name for name, at in results.slices.items() if at.stop <= count)
        return Packing.of_shapes({name: results.shapes[name] for name in names})


@lru_cache(maxsize=64)
def _along(probe: PhasedProbe, blank: frozenset[str]) -> Pipeline:
    return forward_mode(pipeline_of(probe.program, blank, tuple(probe.sides.slices)), probe.moving)


@lru_cache(maxsize=64)
def _backward(probe: PhasedProbe, blank: frozenset[str]) -> tuple[Pipeline, Pipeline]:
    return reverse_mode(
        pipeline_of(probe.program, blank), probe.moving, probe.leading(probe.rows).slices
    )


@lru_cache(maxsize=64)
def _curvature(probe: PhasedProbe, blank: frozenset[str]) -> Pipeline:
    forceable = pipeline_of(probe.program, blank, tuple(probe.sides.slices))
    there, back = reverse_mode(forceable, probe.moving, probe.leading(probe.asked).slices)
    return forward_mode(replace(there, phases=there.phases + back.phases), probe.moving)


def _joined(
    packing: Packing, found: Values, key: Callable[[str], str], only: Iterable[str] | None = None
) -> Floats:
    """The packing's vector of the values under each name's key. One that is not there is zero."""
    vector = np.zeros(packing.size)
    for name in packing.slices if only is None else only:
        if key(name) in found:
            vector[packing.slices[name]] = np.ravel(found[key(name)])
    return vector
