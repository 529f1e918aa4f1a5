"""A pipeline's checks and cycles: what it computes for them, and reading that back."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

import jax.numpy as jnp
import numpy as np
from jax import Array

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tree import Axes, Call, Expr, call
from solvgraph.nodes import units
from solvgraph.nodes.arrays import SUM
from solvgraph.nodes.function import Function
from solvgraph.solver.compile.chunks.phase import Values
from solvgraph.solver.compile.chunks.pipeline import Pipeline, report_name
from solvgraph.solver.compile.root_finding.convergence import read_report
from solvgraph.solver.compile.tearing import named_members
from solvgraph.solver.outcome import CycleReport

_UNDEFINED = 1e-30
"""What an undefined element adds to the count of false ones. No number of them reaches one."""


def _breach(condition: Array) -> Array:
    return jnp.where(condition == 0, 1.0, jnp.where(jnp.isnan(condition), _UNDEFINED, 0.0))


_BREACH = Function("breach", (), _breach, units.unknown, selects=True)


def summed(expr: Expr, axes: Axes) -> Expr:
    """The sum of a formula along these axes."""
    for axis in reversed(axes):
        expr = Call(SUM, (expr,), ((axis,),))
    return expr


def with_breaches(graph: Graph, conditions: Iterable[str]) -> Graph:
    """Each of these nodes counts where its condition fails, which chunks and scans can add up."""
    nodes = map(graph.nodes.__getitem__, conditions)
    return graph.with_nodes(
        replace(n, formula=summed(call(_BREACH, n.formulas[0]), n.axes), axes=()) for n in nodes
    )


def verdict_of(breaches: float) -> float:
    return 0.0 if breaches >= 1 else math.nan if breaches else 1.0


def cycle_reports(graph: Graph, pipeline: Pipeline, values: Values) -> Iterator[CycleReport]:
    """For each cycle or root the report of the first chunk that has anything to tell."""
    for members, phase in pipeline.cycles.items():
        reports = [
            read_report(members, row)
            for row in np.atleast_2d(values[report_name(members)]).tolist()
        ]
        chunk, report = max(
            enumerate(reports),
            key=lambda pair: (bool(pair[1].failure), len(pair[1].solutions), -pair[0]),
        )
        if report.element is not None:
            axes = graph.nodes[named_members(graph, members)[0]].axes
            index = np.array(
                np.unravel_index(report.element, phase.shape(axes)) if axes else (), int
            )
            if phase.rows in axes:
                index[axes.index(phase.rows)] += chunk * phase.lengths[phase.rows]
            element = np.ravel_multi_index(tuple(index), graph.shape(axes), mode="clip")
            report = replace(report, element=int(element))
        iterations = max(each.iterations for each in reports)
        residual = float(np.max([each.residual for each in reports]))
        yield replace(report, iterations=iterations, residual=residual)
