"""A program as a row of phases that hand arrays to each other. A small one has a single phase."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from solvgraph.graph_spec.graph import HIDDEN
from solvgraph.graph_spec.tree import Axes
from solvgraph.solver.compile.backend.memory_limit import require_memory
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.compile.phases.phase import COTANGENT, Lengths, Phase, Values
from solvgraph.solver.ways import Backend

REPORT = f"{HIDDEN}report"
"""The axis along which a cycle's report lies."""

Members = tuple[str, ...]


def report_name(members: Members) -> str:
    return f"{members[0]}{REPORT}{len(members)}"


@dataclass(frozen=True, eq=False)
class Pipeline:
    phases: tuple[Phase, ...]
    backend: Backend
    lengths: Lengths
    """The real length of each axis."""
    constants: Mapping[str, Any]
    """What padded phases must know of the real axes."""
    cycles: Mapping[Members, Phase]
    """The phase that reports on each cycle or root, under its `report_name`."""

    @cached_property
    def is_plain(self) -> bool:
        """Whether all of it can be one kernel, as nothing is padded or cut into chunks."""
        return self.backend is Backend.KERNEL and not self.constants

    @cached_property
    def memory(self) -> float:
        """The bytes that all outputs take: as chunks, joined, and as results."""
        outputs = (axes for phase in self.phases for axes in phase.outputs.values())
        return 24.0 * sum(math.prod(self.shape(axes)) for axes in outputs)

    @property
    def reports(self) -> Packing:
        """The reports on its cycles and roots, as they lie in a vector of results."""
        cycles = ((report_name(members), phase) for members, phase in self.cycles.items())
        return Packing.of_shapes({name: self.shape(phase.outputs[name]) for name, phase in cycles})

    def shape(self, axes: Axes) -> tuple[int, ...]:
        return tuple(self.lengths[axis] for axis in axes)

    def run(self, given: Mapping[str, Any]) -> Values:
        """The given values and all outputs, which must not be changed in place."""
        require_memory(self.memory)
        with np.errstate(all="ignore"):
            return self._through(given, lambda phase, values: phase.run(values, self.lengths))

    def trace(self, given: Mapping[str, Any]) -> Values:
        """The same in pure JAX, for a plain pipeline."""
        return self._through(
            given,
            lambda phase, values: phase.function({n: values[n] for n in phase.inputs}, "none"),
        )

    def _through(self, given: Mapping[str, Any], run: Callable[[Phase, Values], Values]) -> Values:
        """Cotangents of one value add up."""
        values = {**self.constants, **given}
        for phase in self.phases:
            for name, value in run(phase, values).items():
                adds_up = COTANGENT in name and name in values
                values[name] = values[name] + value if adds_up else value
        return values
