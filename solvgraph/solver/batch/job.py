"""Evaluating a block of cases, so that a bad row gets its cause and spoils no other."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solvgraph.errors import InputError, Problem, SolvgraphError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Choice, Graph
from solvgraph.graph_spec.values import Floats, checked_number
from solvgraph.language.messages import Message, joined
from solvgraph.nodes.switch import STEEPEST
from solvgraph.solver.batch.row_by_row import error_name, goes_row_by_row, no_derivative, single_row
from solvgraph.solver.batch.rows import OK, UNKNOWN, Columns, Manner, RowFunction, gradient_name
from solvgraph.solver.batch.ties import DOUBTFUL, correct_slopes
from solvgraph.solver.compile.program import Program, checks_for, make_program
from solvgraph.solver.derivatives.query import make_query
from solvgraph.solver.failures import faults
from solvgraph.solver.failures.diagnosis import broken_assumption
from solvgraph.solver.outcome import CycleReport, Failure
from solvgraph.warning import collected

DIAGNOSED_ROWS = 100
"""In a block, so many rows that fail alike are told the value at fault, and the rest the node."""

Positions = NDArray[np.intp]


@dataclass(frozen=True)
class CaseBlock:
    size: int
    numbers: Columns
    choices: Mapping[str, tuple[tuple[Choice, ...], Any]]
    """For each setting, its distinct values and each row's position among them."""
    errors: Mapping[int, tuple[Problem, ...]]
    """Rows that are already known to be bad."""
    bulk: bool


@dataclass
class Answers:
    values: dict[str, Floats]
    """NaN in the rows that have a cause."""
    causes: dict[int, str] = field(default_factory=dict)
    warnings: Counter[str] = field(default_factory=Counter)


@dataclass(frozen=True)
class Job:
    """What to do with every block. It travels to the workers of a cluster."""

    base: Case
    """With some valid value for each input that the table gives."""
    outputs: tuple[str, ...]
    of: tuple[str, ...] = ()
    wrt: tuple[str, ...] = ()

    def axes(self) -> dict[str, tuple[str, ...]]:
        """The axes of each column of the result."""
        nodes = self.base.graph.nodes
        found = {name: nodes[name].axes for name in self.outputs}
        for of in self.of:
            found |= {gradient_name(of, x): nodes[of].axes + nodes[x].axes for x in self.wrt}
        if self.is_random:
            found |= {error_name(name): axes for name, axes in found.items()}
        return found

    @property
    def is_random(self) -> bool:
        return make_program(self.base.graph, self.outputs).is_random

    @property
    def has_heavy_rows(self) -> bool:
        """Whether a single row is work enough for a core."""
        return self.is_random or make_program(self.base.graph, self.outputs).is_heavy

    def blank(self, size: int) -> dict[str, Floats]:
        shape = self.base.graph.shape
        return {name: np.empty((size, *shape(axes))) for name, axes in self.axes().items()}

    def __call__(self, block: CaseBlock, into: dict[str, Floats] | None = None) -> Answers:
        causes: dict[int, str] = {row: joined(own, " ") for row, own in block.errors.items()}
        answers = Answers(into or self.blank(block.size), causes)
        for settings, rows in _groups(block):
            try:
                self._group(self._changed(self.base, settings), block, rows, answers)
            except SolvgraphError as error:
                members = range(block.size) if rows is None else rows.tolist()
                answers.causes = dict.fromkeys(members, _cause(error)) | answers.causes
        if answers.causes:
            bad = np.fromiter(answers.causes, np.intp)
            for column in answers.values.values():
                column[bad] = np.nan
        return answers

    def _changed(self, case: Case, values: Mapping[str, Any]) -> Case:
        case = case.changed(values) if values else case
        for axis in {axis for axes in self.axes().values() for axis in axes} if values else ():
            if case.graph.axis(axis).labels != self.base.graph.axis(axis).labels:
                raise InputError.of("axis_differs_by_row", axis=axis)
        return case

    def _group(
        self, case: Case, block: CaseBlock, rows: Positions | None, answers: Answers
    ) -> None:
        """Rows that share their settings. None stands for all rows, which saves copying them."""
        every = np.arange(block.size) if rows is None else rows
        if goes_row_by_row(make_program(case.graph, self.outputs), block.bulk):
            for row in every.tolist():
                self._single_row(case, block, row, answers)
            return
        program = make_program(
            case.graph, self.outputs, _checks_by_priority(case.graph, self.outputs)
        )
        moved = tuple(name for name in self.wrt if name in program.leaves.slices)
        function = RowFunction(program, tuple(block.numbers), self.of if moved else (), moved)
        for name in (gradient_name(of, x) for of in self.of for x in self.wrt if x not in moved):
            answers.values[name][every] = 0.0
        work = _Work(
            function, case, program.pack(case), block.numbers, answers, np.zeros(block.size, bool)
        )
        hard = work.evaluate("bulk" if block.bulk else "careful", rows, block.size)
        hard = np.array([row for row in hard.tolist() if not work.is_refused(row)], np.intp)
        if block.bulk and len(hard):
            hard = work.evaluate("careful", hard, len(hard))
        if len(hard):
            work.inquire(hard)
        if function.of:
            work.take_both_sides()

    def _single_row(self, case: Case, block: CaseBlock, row: int, answers: Answers) -> None:
        if row in answers.causes:
            return
        try:
            with collected() as heard:
                case = self._changed(case, {n: column[row] for n, column in block.numbers.items()})
                found, errors = single_row(case, self.outputs, self.of, self.wrt)
        except SolvgraphError as error:
            answers.causes[row] = _cause(error)
            return
        answers.warnings.update(heard)
        for name, value in found.items():
            answers.values[name][row] = value
            if error_name(name) in answers.values:
                answers.values[error_name(name)][row] = errors.get(name, 0.0)
                if not faults.is_finite(value):
                    answers.causes[row] = Message("reasons.unsound_estimate", name=name)


@dataclass(frozen=True)
class _Work:
    function: RowFunction
    case: Case
    vector: Floats
    numbers: Columns
    answers: Answers
    doubtful: NDArray[np.bool_]
    """The rows whose derivatives need a closer look."""

    def evaluate(self, manner: Manner, rows: Positions | None, size: int) -> Positions:
        """Fill in values and failed checks. Gives the rows that failed for an unknown cause."""
        columns, size = (self.numbers, size) if rows is None else (self._picked(rows), len(rows))
        program, hard = self.function.program, [np.zeros(0, np.intp)]
        for at, (values, codes) in self.function.pieces(manner, self.vector, columns, size):
            for name, column in values.items():
                target = self.doubtful if name == DOUBTFUL else self.answers.values[name]
                target[at if rows is None else rows[at]] = column
            if not codes.any():
                continue
            positions = np.arange(at.start, at.stop) if rows is None else rows[at]
            hard.append(positions[codes == UNKNOWN])
            for code in np.unique(codes[codes > OK]).tolist():
                check, failed = (
                    program.graph.checks[program.checks[code - 1]],
                    positions[codes == code],
                )
                if check.warning:
                    self.answers.warnings[faults.warning_text(check)] += len(failed)
                else:
                    cause = faults.check_cause(check)
                    for row in failed.tolist():
                        self.answers.causes.setdefault(row, cause)
        return np.concatenate(hard)

    def take_both_sides(self) -> None:
        """Give the rows at a switch the derivatives of `sens`."""
        self.doubtful[list(self.answers.causes)] = False
        if not len(rows := np.flatnonzero(self.doubtful)):
            return
        of, wrt = self.function.of, self.function.wrt
        slopes = {pair: self.answers.values[gradient_name(*pair)] for pair in product(of, wrt)}

        def lacking(column: Floats) -> NDArray[np.bool_]:
            return np.asarray(~(np.abs(column[rows]) < STEEPEST).reshape(len(rows), -1).all(axis=1))

        infinite = {pair: lacking(column) for pair, column in slopes.items()}
        query = make_query(self.case.graph, of, wrt, tuple(self.numbers))
        correct_slopes(query, self.case, self.numbers, slopes, rows)
        for (node, name), column in slopes.items():
            missing = lacking(column)
            if jumps := int(np.sum(missing & ~infinite[node, name])):
                self.answers.warnings[no_derivative(node, name)] += jumps
            failed = rows[missing & infinite[node, name]].tolist()
            self.answers.causes |= dict.fromkeys(failed, Message("reasons.no_finite_derivative"))

    def is_refused(self, row: int) -> bool:
        """Whether the row's own cells are at fault. If so, it gets its cause."""
        if row not in self.answers.causes:
            try:
                for name, column in self.numbers.items():
                    for value in np.ravel(column[row]).tolist():
                        checked_number(self.function.program.graph.nodes[name], value)
            except InputError as error:
                self.answers.causes[row] = _cause(error)
        return row in self.answers.causes

    def inquire(self, rows: Positions) -> None:
        known: dict[bytes, tuple[tuple[str, ...], str]] = {}
        seen = Counter[bytes]()
        for at, flags in self.function.pieces(
            "inquiry", self.vector, self._picked(rows), len(rows)
        ):
            for row, codes in zip(rows[at].tolist(), flags, strict=True):
                if (key := codes.tobytes()) not in known:
                    known[key] = _first_fault(self.function.program, codes)
                members, cause = known[key]
                seen[key] += 1
                if members and seen[key] <= DIAGNOSED_ROWS:
                    cause = self._diagnosis(row, members) or cause
                self.answers.causes[row] = cause

    def _diagnosis(self, row: int, members: tuple[str, ...]) -> str | None:
        program, cells = self.function.program, {n: x[row] for n, x in self.numbers.items()}
        names = tuple(name for name in program.nodes if name in self.case.graph.nodes)
        case = replace(self.case, values={**self.case.values, **cells})
        values = make_program(case.graph, names, ()).evaluate(case).values
        problem = broken_assumption(program.graph, members, values)
        return problem.reason if problem else None

    def _picked(self, rows: Positions) -> Columns:
        return {name: column[rows] for name, column in self.numbers.items()}


def for_workers(job: Job) -> Job:
    """Rows are spread over the cluster, so the paths of one row stay where it runs."""
    return replace(job, base=replace(job.base, sampling=replace(job.base.sampling, cluster=None)))


def _groups(block: CaseBlock) -> Iterator[tuple[dict[str, Choice], Positions | None]]:
    same = {name: values[0] for name, (values, _) in block.choices.items() if len(values) == 1}
    mixed = {name: pair for name, pair in block.choices.items() if name not in same}
    if not mixed:
        yield same, None
        return
    shape = [len(values) for values, _ in mixed.values()]
    keys = np.ravel_multi_index([codes for _, codes in mixed.values()], shape)
    for key in np.unique(keys):
        chosen = zip(mixed.items(), np.unravel_index(key, shape), strict=True)
        yield (
            same | {name: values[i] for (name, (values, _)), i in chosen},
            np.flatnonzero(keys == key),
        )


def _checks_by_priority(graph: Graph, outputs: tuple[str, ...]) -> tuple[str, ...]:
    def rank(name: str) -> tuple[bool, bool]:
        return graph.checks[name].warning, not graph.checks[name].bad_input

    return tuple(sorted(checks_for(graph, outputs), key=rank))


def _first_fault(program: Program, codes: NDArray[np.int8]) -> tuple[tuple[str, ...], str]:
    """The nodes at which the missing value begins, and the cause as far as these codes tell."""
    broken = {name for name, code in zip(program.nodes, codes, strict=False) if code}
    target = next((name for name in program.targets if name in broken), None)
    if target is None:
        return (), Message("reasons.no_finite_derivative")
    cycles = zip(program.cycles, codes[len(program.nodes) :].tolist(), strict=True)
    unsolved = [CycleReport(c, 0, np.nan, failure=Failure(code)) for c, code in cycles if code]
    members = faults.first_fault(program.graph, target, broken)
    problem = faults.fault_problem(program.graph, members, unsolved, {})
    return members, problem.reason


def _cause(error: SolvgraphError) -> str:
    return joined((problem.at(None) for problem in error.problems), " ")
