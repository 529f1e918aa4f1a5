"""A pipeline's checks and cycles: what it computes for them, and reading that back."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import jax.numpy as jnp
import numpy as np
from jax import Array

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tree import Axes, Call, Expr, call, is_condition
from solvgraph.nodes import units
from solvgraph.nodes.arrays import SUM
from solvgraph.nodes.function import Function
from solvgraph.solver.compile.phases.pipeline import REPORT, Pipeline
from solvgraph.solver.compile.phases.row_passes import parts_axis
from solvgraph.solver.compile.root_finding.convergence import read_report
from solvgraph.solver.compile.tearing import named_members
from solvgraph.solver.outcome import CycleReport

_UNDEFINED = 1e-30
"""What an undefined element adds to the count of false ones. No number of them reaches one."""


def _breach(condition: Array) -> Array:
    return jnp.where(condition == 0, 1.0, jnp.where(jnp.isnan(condition), _UNDEFINED, 0.0))


def _verdict(breaches: Array) -> Array:
    return jnp.where(breaches >= 1, 0.0, jnp.where(breaches > 0, jnp.nan, 1.0))


_BREACH = Function("breach", (), _breach, units.unknown, selects=True)
_VERDICT = Function("verdict", (), _verdict, units.unknown, selects=True)


def summed(expr: Expr, axes: Axes) -> Expr:
    """The sum of a formula along these axes."""
    for axis in reversed(axes):
        expr = Call(SUM, (expr,), ((axis,),))
    return expr


def with_verdicts(graph: Graph, conditions: Iterable[str]) -> Graph:
    """Each of these nodes becomes 0 if it is false anywhere, else NaN if undefined, else 1.

    The verdict comes from a count of the breaches, which chunks and scans can add up.
    """
    nodes = (graph.nodes[name] for name in conditions)
    return graph.with_nodes(
        replace(n, formula=call(_VERDICT, summed(call(_BREACH, *n.formulas), n.axes)), axes=())
        for n in nodes
        if n.axes or not is_condition(n.formulas[0])
    )


def cycle_reports(
    graph: Graph, pipeline: Pipeline, packed: Sequence[float]
) -> Iterator[CycleReport]:
    """For each cycle or root the report of the first chunk that has anything to tell.

    `packed` holds the reports of all chunks, cycle after cycle.
    """
    end, width = 0, pipeline.lengths[REPORT]
    for members, phase in pipeline.cycles.items():
        count = pipeline.lengths[parts_axis(phase.rows)] if phase.rows else 1
        starts = range(end, end := end + count * width, width)
        reports = [read_report(members, packed[at : at + width]) for at in starts]
        if count == 1 and reports[0].element is None:
            yield reports[0]
            continue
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
