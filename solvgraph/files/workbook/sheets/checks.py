"""The sheet of checks and cycles, and which values they leave standing."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from solvgraph.files.workbook.formulas.book import FIRST_ROW, Book, Cell
from solvgraph.files.workbook.formulas.relevance import ALWAYS, Ways, ways_to
from solvgraph.files.workbook.formulas.terms import (
    MISSING,
    ONE,
    ZERO,
    Area,
    NoLiveForm,
    Term,
    form,
    number,
    quoted,
)
from solvgraph.files.workbook.formulas.work_steps import WorkbookStep
from solvgraph.files.workbook.sheets.calculation import BLOCK_CELLS, Calculation, SolvedStep
from solvgraph.graph_spec.graph import Check, Graph
from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tree import references
from solvgraph.solver.compile.program import binding_checks

_CHECK_COLUMNS = ("check", "state", "condition", "needed", "passes", "fails", "message")
_CYCLE_COLUMNS = ("cycles", "state", "residual", "needed", "found", "image", "members")


class CheckCells(NamedTuple):
    check: Check
    passes: Term
    fails: Term
    """Neither is 1 if the condition has no value."""
    title: Term


class CycleState(NamedTuple):
    title: str
    state: Term
    residual: Term
    fails: Term


@dataclass
class Checks:
    book: Book
    graph: Graph
    calculation: Calculation
    """Its values are those before any check has struck one out."""
    allowed: Sequence[Term]
    """For each input, whether its value is."""
    verdicts: list[CheckCells] = field(default_factory=list)
    stale: list[Term] = field(default_factory=list)
    """For the checks that are written as values, 1 while they are still fresh."""

    def write(self) -> None:
        if self.graph.checks:
            self._titles(Area("checks", FIRST_ROW - 1, 0), _CHECK_COLUMNS)
        self.verdicts = [self._check(check) for check in self.graph.checks.values()]

    def validity(self, name: str) -> Term:
        """1 while the inputs are allowed, no check on the outputs fails, and the node's pass."""
        passes = (self.verdicts[position].passes for position in self._guarding[name])
        return self._all([self._sound, *passes])

    def gates(self, names: Iterable[str]) -> dict[str, Term]:
        """The same for results, which heed only the checks that the choices lead them to."""
        book, gates = self.book, {}
        for name in names:
            own = [self.verdicts[position] for position in self._guarding[name]]
            ways = ways_to(self.graph, [name]) if own else {}
            passes = [self._where_needed(each, each.passes, ONE, ways) for each in own]
            cell = book.room(f"{name}: {book.words['valid']}", 1, 1)
            gates[name] = book.named(
                f"valid.{name}", book.put(cell, self._all([self._sound, *passes]))
            )
        return gates

    def write_cycles(self, solved: Iterable[SolvedStep]) -> list[CycleState]:
        by_step: dict[WorkbookStep, dict[Area, SolvedStep]] = defaultdict(dict)
        for each in solved:
            by_step[each.step][each.solution.table] = each
        if by_step:
            titles = self.book.rows("checks", 2).cell(1, 0) if self.graph.checks else None
            self._titles(titles or Area("checks", FIRST_ROW - 1, 0), _CYCLE_COLUMNS)
        return [self._cycle(step, list(tables.values())) for step, tables in by_step.items()]

    def _all(self, flags: Sequence[Term]) -> Term:
        book, owner = self.book, self.book.words["valid"]
        return book.helper(owner, book.folded(owner, "MIN", flags))

    def _where_needed(self, verdict: CheckCells, flag: Term, otherwise: Term, ways: Ways) -> Term:
        needed = self._needed(verdict.check.name, verdict.check.guards, ways)
        return flag if needed is ONE else form("IF({0},{1},{2})", needed, flag, otherwise)

    @cached_property
    def _sound(self) -> Term:
        binding = set(binding_checks(self.graph, self.graph.outputs))
        ways = ways_to(self.graph, self.graph.outputs)
        failures = [
            each.fails if each.check.always else self._where_needed(each, each.fails, ZERO, ways)
            for each in self.verdicts
            if each.check.name in binding
        ]
        failure = self.book.folded(self.book.words["valid"], "MAX", failures, ZERO)
        return self._all([form("{0}*(1-{1})", self._all(self.allowed), failure)])

    @cached_property
    def _guarding(self) -> Mapping[str, list[int]]:
        found: dict[str, list[int]] = defaultdict(list)
        for position, check in enumerate(self.graph.checks.values()):
            for name in () if check.warning else self.graph.downstream(check.guards):
                found[name].append(position)
        return found

    @cached_property
    def _ways(self) -> Ways:
        return ways_to(self.graph, (*self.graph.outputs, *self.graph.optional))

    def _needed(self, owner: str, names: Iterable[str], known: Ways) -> Term:
        """0 while the choices keep the results from needing these nodes."""
        ways = dict.fromkeys(way for name in names for way in known.get(name, ()))
        if not ways or ALWAYS in ways:
            return ONE
        renderer, options = self.calculation.renderer(owner, self.calculation.scope), []
        for way in ways:
            tests = [
                form("IF({0},{1},{2})", renderer.condition(test, {}), number(to), number(not to))
                for test, to in way
            ]
            options.append(self.book.folded(owner, "MIN", sorted(tests, key=lambda t: t.text)))
        return self.book.folded(owner, "MAX", options)

    def _check(self, check: Check) -> CheckCells:
        book, words = self.book, self.book.words
        condition, style = self._condition(check)
        row = book.rows("checks")
        book.cells[row] = Cell(check.name, "label")
        if check.message:
            book.cells[row.cell(0, 6)] = Cell(check.message.text(words.lang), "text")
        holds = book.named(f"check.{check.name}", book.put(row.cell(0, 2), condition, style))
        needed = ONE if check.always else self._needed(check.name, check.guards, self._ways)
        needed = book.put(row.cell(0, 3), needed)
        passes = book.put(row.cell(0, 4), form("IF({0},IFERROR({1},0),1)", needed, holds))
        fails = book.put(row.cell(0, 5), form("IF({0},IFERROR(1-{1},0),0)", needed, holds))
        state = form(
            "IF({0}=0,{unneeded},IF({1},{holds},IF({2},{fails},{undefined})))",
            *(needed, passes, fails),
            unneeded=quoted(words["not_needed"]),
            holds=quoted(words["holds"]),
            fails=quoted(words["warns" if check.warning else "failed"]),
            undefined=quoted(words["no_value"]),
        )
        book.put(row.cell(0, 1), state, "state")
        title = row.cell(0, 6) if check.message else row
        return CheckCells(check, passes, fails, book.reference(title, book.cells[title].content))

    def _condition(self, check: Check) -> tuple[Term, str]:
        calculation, book = self.calculation, self.book
        renderer = calculation.renderer(check.name, calculation.scope)
        verdict = calculation.result.outcome.checks.get(check.name)
        try:
            with book.attempt(BLOCK_CELLS):
                positions = calculation.positions(axes_of(self.graph, check.formula), {})
                tests = [renderer.condition(check.formula, at) for at in positions]
                term = book.folded(check.name, "MIN", [form("IF({0},1,0)", t) for t in tests])
                if verdict in (0, 1) and term.value != verdict:
                    raise NoLiveForm("differs")
                return term, "plain"
        except NoLiveForm:
            if verdict not in (0, 1):
                return MISSING, "frozen"
        self.stale.append(calculation.inputs.fresh(references(check.formula)))
        return form("IF({0},{1},NA())", self.stale[-1], number(verdict == 1)), "frozen"

    def _cycle(self, step: WorkbookStep, solved: Sequence[SolvedStep]) -> CycleState:
        book, words, title = self.book, self.book.words, ", ".join(step.unknowns)
        found = book.folded(title, "MIN", [each.solution.found for each in solved])
        residual = book.folded(title, "MAX", [each.solution.residual for each in solved])
        needed = self._unless_empty(step, self._needed(title, step.unknowns, self._ways))
        row = book.rows("checks")
        book.cells[row] = Cell(title, "link", link=solved[0].solution.table)
        book.cells[row.cell(0, 6)] = Cell(", ".join(step.members), "text")
        residual = book.put(row.cell(0, 2), residual, "plain", "0.0E+00")
        needed, found = book.put(row.cell(0, 3), needed), book.put(row.cell(0, 4), found)
        if image := solved[0].image:
            book.put(row.cell(0, 5), image)
        state = form(
            "IF({0}=0,{unneeded},IF({1},{solved},{unsolved}))",
            *(needed, found),
            unneeded=quoted(words["not_needed"]),
            solved=quoted(words["solved"]),
            unsolved=quoted(words["unsolved"]),
        )
        state = book.put(row.cell(0, 1), state, "state")
        return CycleState(title, state, residual, form("{0}*(1-{1})", needed, found))

    def _unless_empty(self, step: WorkbookStep, needed: Term) -> Term:
        """A cycle behind an optional result is not needed while a figure for it is not given."""
        inputs = self.calculation.inputs
        for name in inputs.case.graph.missing(step.members):
            first = (0,) * len(self.graph.nodes[name].axes)
            if cell := inputs.scope.get((name, first)):
                needed = form("IF(ISERROR({0}),0,{1})", cell, needed)
        return needed

    def _titles(self, first: Area, columns: Sequence[str]) -> None:
        for column, word in enumerate(columns):
            style = "title_right" if 2 <= column < 6 else "title_indented" if column else "title"
            self.book.cells[first.cell(0, column)] = Cell(self.book.words[word], style)
