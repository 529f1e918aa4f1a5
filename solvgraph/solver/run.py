"""Evaluating a case and judging the outcome."""

from collections.abc import Container
from dataclasses import replace
from functools import lru_cache

import numpy as np

from solvgraph.errors import Problem
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.missing import missing_cause
from solvgraph.graph_spec.tree import references
from solvgraph.solver.compile.plan import HIDDEN
from solvgraph.solver.compile.program import (
    is_text,
    make_program,
)
from solvgraph.solver.failures import faults
from solvgraph.solver.failures.cycle_faults import several_solutions
from solvgraph.solver.failures.narrowing import too_large
from solvgraph.solver.inquiry import Inquiry, evaluate, refuse_bad_input
from solvgraph.solver.result import Result
from solvgraph.warning import warn

MOST_BY_PATH = 100_000
"""The elements of one path, in all nodes together."""


def run(
    case: Case,
    outputs: tuple[str, ...] | None = None,
    optional: tuple[str, ...] = (),
    record: bool = False,
) -> Result:
    """By default the model's outputs. An optional output may fail without stopping the others."""
    if outputs is None:
        outputs, optional = case.graph.outputs, case.graph.optional
    lacking = _lacking(case.graph, optional) if case.graph.absent else {}
    optional = tuple(name for name in optional if name not in lacking) if lacking else optional
    program = make_program(case.graph, outputs + optional, None, record)
    outcome = evaluate(program, case)
    for message in several_solutions(case.graph, outcome.cycles):
        warn(message)
    if {*outcome.checks.values()} <= {1} and all(map(faults.is_finite, outcome.values.values())):
        return Result(case, outcome, dict(lacking))
    inquiry = Inquiry(case, program, outcome)
    inquiry.raise_for(outputs)
    for text in inquiry.warnings():
        warn(text)
    unavailable = inquiry.causes(optional)
    values = {name: value for name, value in outcome.values.items() if name not in unavailable}
    return Result(case, replace(outcome, values=values), lacking | unavailable)


@lru_cache(maxsize=64)
def _lacking(graph: Graph, names: tuple[str, ...]) -> dict[str, str]:
    """Those of the nodes that need figures which the company has not given, each with the cause."""
    return {name: missing_cause(missing) for name in names if (missing := graph.missing((name,)))}


def run_all(
    case: Case,
    outputs: tuple[str, ...] | None = None,
    among: Container[str] | None = None,
    in_full: bool = False,
) -> Result:
    """Every input and node that has a number, with Newton's steps. Only the outputs must have one.

    With `outputs`, only those and the nodes upstream of them. Or else only the nodes `among` these.
    Unless `in_full`, those that are `too_wide_by_path` are left out.
    """
    graph = case.graph
    wanted = graph.upstream(outputs) if outputs is not None else among or graph.nodes
    required = graph.outputs if outputs is None else outputs
    # A node that lacks a company's figure stays, to say so.
    left_out = {*required, *(graph.absent or _without_value(case))}
    rest = tuple(
        name
        for name, node in graph.nodes.items()
        if name in wanted and name not in left_out and not is_text(node) and HIDDEN not in name
    )
    wide = {} if in_full else too_wide_by_path(graph, rest)
    large = too_large(graph, rest) | wide
    result = run(case, required, tuple(name for name in rest if name not in large), record=True)
    causes = {name: Problem("too_large_to_keep", size=n).reason for name, n in large.items()}
    result = replace(result, unavailable={**result.unavailable, **causes})
    in_order = {name: result[name] for name in graph.nodes if name in result}
    by_path = result.outcome.by_path.union(wide)
    return replace(result, outcome=replace(result.outcome, values=in_order, by_path=by_path))


def too_wide_by_path(graph: Graph, names: tuple[str, ...]) -> dict[str, int]:
    """The largest nodes that vary by path, whose means would take many times as long as a run."""
    if not make_program(graph, names, ()).is_random:
        return {}
    from solvgraph.solver.simulation.stages import varying_nodes

    return too_large(graph, varying_nodes(graph.unlabelled).intersection(names), MOST_BY_PATH)


def level_of(case: Case, name: str) -> np.ndarray:
    """The elements of an input's or a node's value."""
    computed = case.graph.nodes[name].formula is not None
    return np.ravel(run(case, (name,))[name] if computed else case.value(name))


def check_inputs(case: Case) -> None:
    """Run the checks on inputs, as far as the case has values for them."""
    graph, unset = case.graph, _without_value(case)
    case.require(graph.outputs)
    checks = graph.checks.items()
    refuse_bad_input(case, (n for n, each in checks if unset.isdisjoint(references(each.formula))))


def _without_value(case: Case) -> set[str]:
    """The nodes that need an input which has neither a default nor a given value."""
    unset = (
        n for n, node in case.graph.inputs.items() if node.default is None and not node.formula
    )
    found = case.graph.downstream(name for name in unset if name not in case.values)
    if any(case.graph.nodes[name].is_setting for name in case.graph.absent):
        found.update(_lacking(case.graph, tuple(case.graph.nodes)))
    return found
