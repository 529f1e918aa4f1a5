"""The parts of a simulation that need no path: what comes before the paths, and what after.

They run as any other model does, so a simulation may stand between large tables.
"""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

import numpy as np

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.values import Floats
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.compile.phases.lowering import lower, size_of
from solvgraph.solver.compile.phases.outcomes import cycle_reports
from solvgraph.solver.compile.phases.pipeline import Pipeline
from solvgraph.solver.compile.phases.transformations import (
    cotangent,
    forward_mode,
    reverse_mode,
    tangent,
)
from solvgraph.solver.compile.phases.vector_function import VectorFunction
from solvgraph.solver.compile.program import WORK_AT_ONCE
from solvgraph.solver.compile.rewrites.draft import Draft
from solvgraph.solver.simulation.kernel import Cycles
from solvgraph.solver.simulation.stages import Simulation
from solvgraph.solver.ways import Size, Use, backend_for

Arrays = Mapping[str, Floats]


@lru_cache(maxsize=256)
def section_of(simulation: Simulation, outputs: tuple[str, ...], is_late: bool) -> "Section":
    """The fixed nodes from the inputs, or the late ones from those and the statistics."""
    graph = Draft.of(simulation.graph, outputs, simulation.fixed if is_late else ()).graph
    leaves = [name for name, node in graph.nodes.items() if node.formula is None]
    statistics = {each.name for each in simulation.statistics}
    return Section(
        simulation.graph,
        outputs,
        Packing.of(graph, (name for name in leaves if name not in statistics)),
        Packing.of(graph, (name for name in leaves if name in statistics)),
        size_of(graph, outputs),
        simulation.certain,
    )


@dataclass(frozen=True, eq=False)
class Section:
    """It works on several cases at once, as on a figure and its replicates.

    An array of `estimated` leaves, of cotangents or of results has a first axis of cases.
    """

    graph: Graph
    outputs: tuple[str, ...]
    fixed: Packing
    estimated: Packing
    size: Size
    certain: Collection[str]
    _functions: dict[object, VectorFunction] = field(default_factory=dict)

    @cached_property
    def results(self) -> Packing:
        return Packing.of(self.graph, self.outputs)

    def values(self, leaves: Arrays) -> tuple[dict[str, Floats], Cycles]:
        """The outputs, and the reports of the first case's cycles."""
        function = self._evaluator
        rows = self._run(function, *self._point(leaves))
        reports = rows[0, self.results.size :].tolist()
        cycles = cycle_reports(self.graph, function.pipeline, reports)
        return self.results.views(rows), {each.nodes: each for each in cycles}

    def along(self, leaves: Arrays, tangents: Arrays) -> dict[str, Floats]:
        """The outputs' derivatives in one direction. Leaves without a tangent do not move."""
        own = [_among(packing, tangents) for packing in (self.fixed, self.estimated)]
        moving = tuple(name for packing in own for name in packing.slices)
        if ("forward", moving) not in self._functions:
            arguments = (self.fixed, self.estimated, *(each.renamed(tangent) for each in own))
            pipeline = forward_mode(self._lowered("derivatives"), moving)
            function = VectorFunction(pipeline, arguments, self.results.renamed(tangent))
            self._functions["forward", moving] = function
        directions = _vector(own[0], tangents), _rows(own[1], tangents)
        function = self._functions["forward", moving]
        return self.results.views(self._run(function, *self._point(leaves), *directions))

    def pulled_back(
        self, leaves: Arrays, cotangents: Arrays, moving: Collection[str]
    ) -> dict[str, Floats]:
        """The slopes by the moving leaves, of the outputs weighted by their cotangents."""
        seeds, slopes = (
            _among(self.results, cotangents),
            _among(self.fixed + self.estimated, moving),
        )
        if (key := ("backward", tuple(seeds.slices), tuple(slopes.slices))) not in self._functions:
            pipeline = reverse_mode(self._lowered("derivatives"), slopes.slices, seeds.slices)
            arguments = (self.fixed, self.estimated, seeds.renamed(cotangent))
            self._functions[key] = VectorFunction(pipeline, arguments, slopes.renamed(cotangent))
        weights = _rows(seeds, cotangents)
        is_one_case = not self.estimated.size and weights.ndim > 1 and (weights == weights[0]).all()
        own = weights[0] if is_one_case else weights
        rows = self._run(self._functions[key], *self._point(leaves), own)
        return slopes.views(np.repeat(rows, len(weights), axis=0) if is_one_case else rows)

    @cached_property
    def _evaluator(self) -> VectorFunction:
        pipeline = self._lowered("values", record=False)
        results = self.results + pipeline.reports
        return VectorFunction(pipeline, (self.fixed, self.estimated), results)

    def _lowered(self, use: Use, record: bool | None = None) -> Pipeline:
        given, backend = (*self.fixed.slices, *self.estimated.slices), backend_for(self.size, use)
        return lower(self.graph, self.outputs, backend, given, record, self.certain)

    def _point(self, leaves: Arrays) -> tuple[Floats, Floats]:
        return _vector(self.fixed, leaves), _rows(self.estimated, leaves)

    def _run(self, function: VectorFunction, *vectors: Floats) -> Floats:
        if not (count := max((len(each) for each in vectors if each.ndim > 1), default=0)):
            return np.asarray(function.one(*vectors))[None]
        calls = -(-count * max(self.size.work, 1) // WORK_AT_ONCE)
        return function.many(*vectors, at_once=-(-count // calls))


def _among(packing: Packing, names: Iterable[str]) -> Packing:
    chosen = set(names)
    return packing.only(name for name in packing.slices if name in chosen)


def _vector(packing: Packing, values: Arrays) -> Floats:
    return np.concatenate([np.zeros(0), *(np.ravel(values[name]) for name in packing.slices)])


def _rows(packing: Packing, values: Arrays) -> Floats:
    """A row for each case, or an empty vector."""
    parts = [values[name].reshape(len(values[name]), -1) for name in packing.slices]
    return np.hstack(parts) if parts else np.zeros(0)
