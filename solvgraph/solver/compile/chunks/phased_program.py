"""A program that runs as a pipeline, because it has tables to pad or heavy work to cut."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tree import Number
from solvgraph.graph_spec.values import Floats
from solvgraph.solver.compile.chunks import outcomes
from solvgraph.solver.compile.chunks.pipeline import Pipeline, make_pipeline
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.compile.rewrites.draft import Draft
from solvgraph.solver.compile.rewrites.streaming import time_axis
from solvgraph.solver.outcome import Outcome


@dataclass(frozen=True, eq=False)
class PhasedProgram:
    graph: Graph
    leaves: Packing
    results: Packing
    checks: Mapping[str, str]
    """The node of each check."""
    is_heavy: bool

    def evaluate(self, vector: Floats, record: bool) -> Outcome:
        pipeline = pipeline_of(self, self.blank_columns(vector), (), record)
        found = pipeline.run(self.leaves.views(vector))
        shapes = self.results.shapes.items()
        values = {
            name: np.ascontiguousarray(found[name]) if s else float(found[name])
            for name, s in shapes
        }
        cycles = tuple(outcomes.cycle_reports(self.graph, pipeline, found))
        return Outcome(values, dict(zip(self.checks, self.verdicts(found), strict=True)), cycles)

    def verdicts(self, found: Mapping[str, Any]) -> list[float]:
        return [outcomes.verdict_of(found[name]) for name in self.checks.values()]

    def blank_columns(self, vector: Floats) -> frozenset[str]:
        """The columns without any value, where a scan gains enough to be compiled without them."""
        cells = ((name, vector[self.leaves.slices[name]]) for name in self._optional_columns)
        return frozenset(name for name, x in cells if np.isnan(x[:1]).all() and np.isnan(x).all())

    @property
    def targets(self) -> tuple[str, ...]:
        return (*self.results.slices, *self.checks.values())

    @cached_property
    def _optional_columns(self) -> tuple[str, ...]:
        if not (self.is_heavy and time_axis(Draft.of(self.graph, self.targets))):
            return ()
        return tuple(name for name in self.leaves.slices if self.graph.nodes[name].optional)


@lru_cache(maxsize=128)
def pipeline_of(
    program: PhasedProgram,
    blank: frozenset[str],
    given: tuple[str, ...] = (),
    record: bool | None = None,
) -> Pipeline:
    """It takes the leaves and the `given` nodes, and knows the `blank` columns to be empty."""
    graph = outcomes.with_breaches(program.graph, program.checks.values())
    graph = graph.with_nodes(replace(graph.nodes[n], formula=Number(math.nan)) for n in blank)
    return make_pipeline(graph, program.targets, given, record)
