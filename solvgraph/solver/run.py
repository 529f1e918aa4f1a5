"""Evaluating a case and judging the outcome."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from solvgraph.errors import CalculationError, InputError, Problem, SolvgraphError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.missing import missing_cause
from solvgraph.graph_spec.tree import references
from solvgraph.solver import faults
from solvgraph.solver.compile.plan import HIDDEN
from solvgraph.solver.compile.program import (
    Program,
    binding_checks,
    check_node,
    is_text,
    make_program,
)
from solvgraph.solver.cycle_faults import several_solutions
from solvgraph.solver.diagnosis import broken_assumption
from solvgraph.solver.outcome import Outcome
from solvgraph.solver.result import Result
from solvgraph.warning import warn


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
    outcome = _evaluate(program, case)
    for message in several_solutions(case.graph, outcome.cycles):
        warn(message)
    if all(x == 1 for x in outcome.checks.values()) and all(
        map(faults.is_finite, outcome.values.values())
    ):
        return Result(case, outcome, dict(lacking))
    inquiry = _Inquiry(case, program, outcome)
    inquiry.raise_for(outputs)
    failed = (case.graph.checks[name] for name, verdict in outcome.checks.items() if verdict != 1)
    for text in faults.warning_texts(check for check in failed if check.warning):
        warn(text)
    unavailable = inquiry.causes(optional)
    values = {name: value for name, value in outcome.values.items() if name not in unavailable}
    return Result(case, replace(outcome, values=values), lacking | unavailable)


@lru_cache(maxsize=64)
def _lacking(graph: Graph, names: tuple[str, ...]) -> dict[str, str]:
    """Those of the nodes that need figures which the company has not given, each with the cause."""
    return {name: missing_cause(missing) for name in names if (missing := graph.missing((name,)))}


def run_all(case: Case, outputs: tuple[str, ...] | None = None) -> Result:
    """Every input and node that has a number, with Newton's steps. Only the outputs must have one.

    With `outputs`, only those and the nodes behind them.
    """
    graph = case.graph
    wanted = graph.nodes.keys() if outputs is None else graph.upstream(outputs)
    required = graph.outputs if outputs is None else outputs
    # A node that lacks a company's figure stays, to say so.
    left_out = {*required, *(graph.absent or _without_value(case))}
    rest = tuple(
        name
        for name, node in graph.nodes.items()
        if name in wanted and name not in left_out and not is_text(node) and HIDDEN not in name
    )
    result = run(case, required, rest, record=True)
    in_order = {name: result[name] for name in graph.nodes if name in result}
    return replace(result, outcome=replace(result.outcome, values=in_order))


def level_of(case: Case, name: str) -> np.ndarray:
    """The elements of an input's or a node's value."""
    computed = case.graph.nodes[name].formula is not None
    return np.ravel(run(case, (name,))[name] if computed else case.value(name))


def check_inputs(case: Case) -> None:
    """Run the checks on inputs, as far as the case has values for them."""
    graph, unset = case.graph, _without_value(case)
    case.require(graph.outputs)
    checks = tuple(
        name
        for name, check in graph.checks.items()
        if check.bad_input
        and unset.isdisjoint(references(check.formula))
        and not make_program(case.graph, (), (name,)).is_random
    )
    named = (node for name in checks for node in references(graph.checks[name].formula))
    if checks:
        outcome = make_program(case.graph, tuple(dict.fromkeys(named)), checks).evaluate(case)
        failed = [graph.checks[name] for name in checks if outcome.checks[name] == 0]
        if failed:
            raise InputError(*(faults.check_problem(case, each, outcome.values) for each in failed))


def _without_value(case: Case) -> set[str]:
    """The nodes that need an input which has neither a default nor a given value."""
    unset = (
        n for n, node in case.graph.inputs.items() if node.default is None and not node.formula
    )
    found = case.graph.downstream(name for name in unset if name not in case.values)
    if any(case.graph.nodes[name].is_setting for name in case.graph.absent):
        found.update(_lacking(case.graph, tuple(case.graph.nodes)))
    return found


def _evaluate(program: Program, case: Case) -> Outcome:
    if not program.is_random:
        return program.evaluate(case)
    from solvgraph.solver.simulation.experiment import simulate

    return simulate(case, program.outputs, program.checks)


@dataclass(frozen=True)
class _Inquiry:
    """Looks into an outcome in which something failed."""

    case: Case
    program: Program
    outcome: Outcome

    def raise_for(self, outputs: tuple[str, ...]) -> None:
        graph, verdicts = self.case.graph, self.outcome.checks
        checks = binding_checks(graph, outputs)
        failed = [graph.checks[name] for name in checks if verdicts[name] == 0]
        blamed = [check for check in failed if check.bad_input]
        problems = [faults.check_problem(self.case, c, self._all.values) for c in blamed or failed]
        error: SolvgraphError = InputError(*problems)
        if not blamed:
            targets = [n for n in outputs if not faults.is_finite(self.outcome.values[n])]
            targets += [check_node(name) for name in checks if math.isnan(verdicts[name])]
            # A check that fails has the better explanation for what follows from it.
            explained = graph.downstream(guard for check in failed for guard in check.guards)
            faulty = (each for each in map(self._fault, targets) if each.node not in explained)
            error = CalculationError(*problems, *faulty)
            error.checks = {name: verdicts[name] == 1 for name in checks}
        if error.problems:
            raise error

    def causes(self, names: Iterable[str]) -> dict[str, str]:
        """Why each of these has no value, for those that have none."""
        graph, spoilt = self.case.graph, dict[str, str]()
        # A check that fails outright says more than one that is undefined.
        for name, verdict in sorted(self.outcome.checks.items(), key=lambda pair: pair[1] != 0):
            if verdict != 1 and not (check := graph.checks[name]).warning:
                cause = faults.check_cause(check) if verdict == 0 else self._cause(check_node(name))
                spoilt = dict.fromkeys(graph.downstream(check.guards), cause) | spoilt
        return {
            name: spoilt.get(name) or self._cause(name)
            for name in names
            if name in spoilt or not faults.is_finite(self.outcome.values[name])
        }

    def _cause(self, target: str) -> str:
        return self._fault(target).reason

    def _fault(self, target: str) -> Problem:
        values = self._all.values
        members = faults.first_fault(self.program.graph, target, self._broken | {target})
        # The mean of a node that varies by path says nothing of the path that failed.
        fixed = {name: x for name, x in values.items() if name not in self._all.by_path}
        if problem := broken_assumption(self.program.graph, members, fixed):
            return problem
        unsolved = (each for each in self._all.cycles if not each.residual < math.inf)
        return faults.fault_problem(self.program.graph, members, unsolved, values)

    @cached_property
    def _broken(self) -> set[str]:
        return {name for name, value in self._all.values.items() if not faults.is_finite(value)}

    @cached_property
    def _all(self) -> Outcome:
        """The same evaluation with every node as an output."""
        names = tuple(name for name in self.program.nodes if name in self.case.graph.nodes)
        if self.outcome.values.keys() >= set(names):
            return self.outcome
        return _evaluate(make_program(self.case.graph, names, ()), self.case)
