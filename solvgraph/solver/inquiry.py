"""Looking into an outcome in which something failed."""

import math
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np

from solvgraph.errors import CalculationError, InputError, Problem, SolvgraphError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Check
from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tables.records import MOST_ROWS_NAMED
from solvgraph.graph_spec.tree import references
from solvgraph.language.messages import Message, listed
from solvgraph.solver.compile.program import (
    Program,
    binding_checks,
    check_node,
    diagnosable,
    make_program,
    with_check_nodes,
)
from solvgraph.solver.failures import faults
from solvgraph.solver.failures.diagnosis import broken_assumption
from solvgraph.solver.failures.narrowing import failing_part, too_large
from solvgraph.solver.failures.row_faults import BAD_INPUT, RowFaults
from solvgraph.solver.outcome import Outcome


def evaluate(program: Program, case: Case) -> Outcome:
    if not program.is_random:
        return program.evaluate(case)
    from solvgraph.solver.simulation.experiment import simulate

    try:
        return simulate(case, program.outputs, program.checks)
    except InputError as error:
        if all(each.code == "check_fails" for each in error.problems):
            refuse_bad_input(case, program.checks)
        raise


def refuse_bad_input(case: Case, checks: Iterable[str]) -> None:
    """Raise for those checks on inputs that fail and need no path, with their rows and figures."""
    graph = case.graph
    checks = tuple(
        name
        for name in checks
        if graph.checks[name].bad_input and not make_program(graph, (), (name,)).is_random
    )
    if not checks:
        return
    named = (node for name in checks for node in references(graph.checks[name].formula))
    program = make_program(graph, tuple(dict.fromkeys(named)), checks)
    inquiry = Inquiry(case, program, outcome := program.evaluate(case))
    if failed := [graph.checks[name] for name in checks if outcome.checks[name] == 0]:
        raise InputError(*(each for check in failed for each in inquiry.check_problems(check)))


@dataclass(frozen=True)
class Inquiry:
    case: Case
    program: Program
    outcome: Outcome

    def raise_for(self, outputs: tuple[str, ...]) -> None:
        graph, verdicts = self.case.graph, self.outcome.checks
        checks = binding_checks(graph, outputs)
        if (graph.tables or self.program.is_heavy) and self._fails(outputs, checks):
            self._raise_for_part(outputs, checks)
        failed = [graph.checks[name] for name in checks if verdicts[name] == 0]
        blamed = [check for check in failed if check.bad_input]
        problems = [each for check in blamed or failed for each in self.check_problems(check)]
        error: SolvgraphError = InputError(*problems)
        if not blamed:
            targets = [name for name in outputs if not self._has_value(name)]
            targets += [check_node(name) for name in checks if math.isnan(verdicts[name])]
            # A check that fails has the better explanation for what follows from it.
            explained = graph.downstream(guard for check in failed for guard in check.guards)
            faulty = [
                each for n in targets for each in self._faults(n) if each.node not in explained
            ]
            if any(each.code in BAD_INPUT for each in faulty) and graph.indexes:
                raise InputError(*faulty, *problems)
            error = CalculationError(*problems, *faulty)
            error.checks = {name: verdicts[name] == 1 for name in checks}
        if error.problems:
            raise error

    def check_problems(self, check: Check) -> list[Problem]:
        by_row = self._rows.of_check(check) if self._knows_rows_of(check) else []
        return by_row or [faults.check_problem(self.case, check, self._all.values)]

    def warnings(self) -> list[str]:
        """For the checks that have failed and leave the result standing."""
        graph, verdicts = self.case.graph, self.outcome.checks
        failed = [
            c
            for name, verdict in verdicts.items()
            if verdict != 1 and (c := graph.checks[name]).warning
        ]
        along_rows = [
            c for c in failed if any(graph.axis(a).is_data for a in axes_of(graph, c.formula))
        ]
        needs = {c.name: self._behind_rows(c) for c in along_rows}
        needs = {name: own for name, own in needs.items() if not too_large(graph, own)}
        shown = [n for check in failed for n in check.shows if not graph.missing((n,))]
        # One evaluation serves them all, and leaves out what no warning reads.
        names = tuple(dict.fromkeys((*chain(*needs.values()), *map(check_node, needs), *shown)))
        values = evaluate(make_program(graph, names, ()), self.case).values if names else {}
        by_row = RowFaults(self.case, values)
        rows = {name: found for name in needs if (found := by_row.of_check(graph.checks[name]))}
        plain = [check for check in failed if check.name not in rows and not check.shows]
        texts = faults.warning_texts(plain)
        alike: dict[tuple[object, str, tuple[Message, ...]], list[Check]] = {}
        for check in (each for each in failed if each not in plain):
            own = {name: values[name] for name in check.shows if name in shown}
            figures = faults.shown_figures(self.case, own) if own else ""
            places = (each for each in rows.get(check.name, ()) if each.place)
            named = tuple(Message("phrases.row_at", each.node, each.place) for each in places)
            alike.setdefault((faults.origin(check), figures, named), []).append(check)
        for (_, figures, named), checks in alike.items():
            text = faults.warning_text(*checks, figures=figures)
            if named:
                text = Message(
                    "warnings.in_table_rows", text=text, rows=listed(named, MOST_ROWS_NAMED)
                )
            texts.append(text)
        return texts

    def causes(self, names: Iterable[str]) -> dict[str, str]:
        """Why each of these has no value, for those that have none.

        Among all nodes, one along a table's rows stands with the values that it has.
        """
        graph, spoilt = self.case.graph, dict[str, str]()
        # A check that fails outright says more than one that is undefined.
        for name, verdict in sorted(self.outcome.checks.items(), key=lambda pair: pair[1] != 0):
            if verdict != 1 and not (check := graph.checks[name]).warning:
                cause = faults.check_cause(check) if verdict == 0 else self._cause(check_node(name))
                spoilt = dict.fromkeys(graph.downstream(check.guards), cause) | spoilt
        return {
            name: spoilt.get(name) or self._cause(name)
            for name in names
            if name in spoilt or not self._has_value(name, in_part=self.program.record)
        }

    def _knows_rows_of(self, check: Check) -> bool:
        graph = self.case.graph
        return bool(graph.tables) and not any(
            n in self._left_out for n in references(check.formula)
        )

    def _cause(self, target: str) -> str:
        return self._faults(target)[0].reason

    def _has_value(self, name: str, in_part: bool = False) -> bool:
        graph, value = self.case.graph, self.outcome.values[name]
        if graph.nodes[name].optional or faults.is_finite(value):
            return True
        by_row = in_part and any(graph.axis(axis).is_data for axis in graph.nodes[name].axes)
        return by_row and bool(np.isfinite(value).any())

    def _fails(self, outputs: tuple[str, ...], checks: tuple[str, ...]) -> bool:
        holds = all(self.outcome.checks.get(name, 1) == 1 for name in checks)
        return not (holds and all(map(self._has_value, outputs)))

    def _raise_for_part(self, outputs: tuple[str, ...], checks: tuple[str, ...]) -> None:
        # A part may fail for being a part, so only what has failed in the whole is asked of it.
        missing = tuple(name for name in outputs if not self._has_value(name))
        failed = tuple(name for name in checks if self.outcome.checks[name] != 1)

        def inquiry(case: Case) -> Inquiry:
            program = make_program(case.graph, outputs, checks)
            return Inquiry(case, program, evaluate(program, case))

        if part := failing_part(
            self.case, self._names, lambda c: inquiry(c)._fails(missing, failed)
        ):
            try:
                inquiry(part).raise_for(outputs)
            except SolvgraphError as error:
                raise type(error)(*error.problems, Problem("later_rows_unchecked")) from None

    def _behind_rows(self, check: Check) -> tuple[str, ...]:
        """The nodes that name the rows at which a check fails: its parents and its groups' keys."""
        graph = self.case.graph
        axes = map(graph.axis, axes_of(graph, check.formula))
        keys = (key for axis in axes if axis.kind == "groups" for key in axis.keys)
        return (*references(check.formula), *keys)

    def _faults(self, target: str) -> list[Problem]:
        if self._left_out or not self.case.graph.indexes:
            return [self._fault(target, self._broken)]
        found, followed = self._rows.of_missing(target)
        return found or [self._fault(target, followed)]

    def _fault(self, target: str, broken: set[str]) -> Problem:
        values = {**self.case.data.leaves, **self._all.values}
        graph = diagnosable(self.case.graph.unlabelled)
        members = faults.first_fault(graph, target, broken | {target})
        # The mean of a node that varies by path says nothing of the path that failed.
        fixed = {name: x for name, x in values.items() if name not in self._all.by_path}
        if problem := broken_assumption(graph, members, fixed):
            return problem
        unsolved = (each for each in self._all.cycles if not each.residual < math.inf)
        return faults.fault_problem(with_check_nodes(self.case.graph), members, unsolved, values)

    @cached_property
    def _rows(self) -> RowFaults:
        return RowFaults(self.case, self._all.values)

    @cached_property
    def _names(self) -> tuple[str, ...]:
        """All nodes behind the outcome, with the keys of the groups among them."""
        graph = self.case.graph
        names = [name for name in self.program.nodes if name in graph.nodes]
        axes = (graph.axis(axis) for name in names for axis in graph.nodes[name].axes)
        keys = (key for axis in axes if axis.kind == "groups" for key in axis.keys)
        return tuple(dict.fromkeys((*names, *keys)))

    @cached_property
    def _broken(self) -> set[str]:
        return {name for name, value in self._all.values.items() if not faults.is_finite(value)}

    @cached_property
    def _all(self) -> Outcome:
        """The same evaluation with every node as an output, unless it has all that faults need."""
        if self._behind_failures.issubset(self.outcome.values.keys() | self._left_out):
            return self.outcome
        names = tuple(name for name in self._names if name not in self._left_out)
        return evaluate(make_program(self.case.graph, names, ()), self.case)

    @cached_property
    def _behind_failures(self) -> set[str]:
        graph, outcome = self.program.graph, self.outcome
        failed = [check_node(name) for name, verdict in outcome.checks.items() if verdict != 1]
        failed += [name for name, value in outcome.values.items() if not faults.is_finite(value)]
        keys = (key for axis in graph.axes.values() if axis.kind == "groups" for key in axis.keys)
        return graph.upstream(failed).union(keys).intersection(self._names)

    @cached_property
    def _left_out(self) -> Collection[str]:
        return too_large(self.case.graph, self._names)
