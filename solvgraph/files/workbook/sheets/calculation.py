"""Writing the nodes' formulas, step by step, or their values where no formula will do."""

import math
from collections import ChainMap
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from solvgraph.files.workbook.formulas.along_axis import Position
from solvgraph.files.workbook.formulas.book import Book
from solvgraph.files.workbook.formulas.condensing import WideArrays
from solvgraph.files.workbook.formulas.fill_down import FilledDown
from solvgraph.files.workbook.formulas.render import Renderer, Scope
from solvgraph.files.workbook.formulas.terms import MISSING, NoLiveForm, Term, form
from solvgraph.files.workbook.formulas.work_steps import WorkbookStep
from solvgraph.files.workbook.sheets.fresh_rows import fresh_rows
from solvgraph.files.workbook.sheets.input_cells import Inputs
from solvgraph.files.workbook.sheets.listing import Slot
from solvgraph.files.workbook.solvers.bracket_rows import bracketed, still_a_root
from solvgraph.files.workbook.solvers.fixed_terms import fixed_terms
from solvgraph.files.workbook.solvers.newton_rows import Unknown, newton
from solvgraph.files.workbook.solvers.trials import SolutionCells, Trials
from solvgraph.graph_spec.elements import element_name
from solvgraph.graph_spec.graph import Graph, Node, label_text
from solvgraph.graph_spec.tables.table_data import leaf_name
from solvgraph.graph_spec.tree import Axes, Call, Expr, Number
from solvgraph.solver.compile.tearing import is_linear
from solvgraph.solver.result import Result

BLOCK_CELLS, BOOK_CELLS = 100_000, 400_000
"""The helper cells that one node, cycle or recursion may take, and the size that ends them."""
AGREEMENT = 1e-7

Index = tuple[int, ...]


class Frozen(NamedTuple):
    """A node that is written as a value."""

    reason: str
    fresh: Term


class SolvedStep(NamedTuple):
    step: WorkbookStep
    solution: SolutionCells
    image: Term | None
    """For a cycle with one unknown, its own formula at the solution."""


class _Sink(NamedTuple):
    """Where a trial's values go, and what is added to their titles."""

    trials: Trials
    mark: str


@dataclass
class Calculation:
    book: Book
    graph: Graph
    result: Result
    inputs: Inputs
    slots: Mapping[str, Slot]
    scope: Scope
    frozen: dict[str, Frozen]
    left_out: frozenset[str]
    """The nodes that have no cells."""
    gates: Mapping[str, Term] = field(default_factory=dict)
    """For each result, 1 while it may show a number."""
    solved: list[SolvedStep] = field(default_factory=list)

    def write(self, steps: Iterable[WorkbookStep]) -> None:
        for step in steps:
            count, members = len(self.solved), step.members
            if not self.left_out.isdisjoint(members):
                step = replace(step, members=tuple(n for n in members if n not in self.left_out))
            if not step.members:
                continue
            try:
                if known := self.frozen.get(step.members[0]):
                    raise NoLiveForm(known.reason)
                if step.members != members or self._reads_left_out(step):
                    raise NoLiveForm("too_large")
                with self._attempt(step):
                    self._step(step, self.scope, {}, None)
            except NoLiveForm as failure:
                del self.solved[count:]
                self._freeze(step, failure.reason)
            # Only now: inside a recursion, a name for all periods would be a circular reference.
            for name in step.members:
                for index in np.ndindex((slot := self.slots[name]).shape):
                    value = self.scope[name, index].value
                    self.scope[name, index] = slot.by_name(self.book, index, value)

    def _reads_left_out(self, step: WorkbookStep) -> bool:
        nodes = [self.graph.nodes[name] for name in step.members]
        if not self.left_out:
            return False
        reads = (name for node in nodes for name in node.parents)
        return not self.left_out.isdisjoint(reads) or any(
            map(WideArrays(self.graph).is_read_by, nodes)
        )

    def _attempt(self, step: WorkbookStep) -> AbstractContextManager[None]:
        own = sum(math.prod(self.slots[name].shape) for name in step.members)
        helpers = max(min(BLOCK_CELLS, self._most_cells - len(self.book.cells)), 0)
        return self.book.attempt(own + helpers)

    @cached_property
    def _most_cells(self) -> int:
        """The nodes along a table's rows come on top, or a large one would leave no helpers."""
        nodes = (
            n for n in self.graph.nodes.values() if any(self.graph.axis(a).is_data for a in n.axes)
        )
        return BOOK_CELLS + 2 * sum(math.prod(self.graph.shape(node.axes)) for node in nodes)

    def renderer(self, owner: str, scope: Scope) -> Renderer:
        return Renderer(self.book, self.graph, scope, self.result.outcome.by_path, owner)

    def positions(self, axes: Axes, fixed: Position) -> Iterator[Position]:
        free = tuple(axis for axis in axes if axis not in fixed)
        for index in np.ndindex(self.graph.shape(free)):
            yield {**fixed, **dict(zip(free, index, strict=True))}

    def _freeze(self, step: WorkbookStep, reason: str) -> None:
        for name in step.members:
            self.scope.pop((name, (0,) * len(self.slots[name].shape)), None)
        fresh, holds = self._freshness(step, reason)
        for name in step.members:
            by_path = name in self.result.outcome.by_path
            self.frozen[name] = Frozen("by_path" if by_path else reason, fresh)
            for index in np.ndindex(self.slots[name].shape):
                value = self._text(name, index) or self._expected(name, index)
                term = MISSING
                if value is not None:
                    term = form("IF({0},{1},NA())", holds(name, index), self.book.literal(value))
                self._place(name, index, term, self.scope, "frozen")

    def _freshness(
        self, step: WorkbookStep, reason: str
    ) -> tuple[Term, Callable[[str, Index], Term]]:
        """1 while all the frozen values of a step hold, and the same for each of them."""
        first = step.members[0]
        if reason == "too_large" and self._reads_left_out(step):
            renderer = self.renderer(first, self.scope)
            if rows := fresh_rows(renderer, self.inputs, step.members, self.left_out):
                return rows.every, lambda name, at: rows.of(self.graph.nodes[name].axes, at)
        elif reason == "too_large" and step.kind == "root" and not step.body:
            with suppress(NoLiveForm), self._attempt(step):
                tests = dict(self._root_tests(self.graph.nodes[first]))
                every = self.book.folded(first, "MIN", list(tests.values()))
                return self.book.helper(first, every), lambda _, at: tests[at]
        fresh = self.inputs.fresh(step.members)
        return fresh, lambda *_: fresh

    def _root_tests(self, node: Node) -> Iterator[tuple[Index, Term]]:
        """Roots that are too many to search stay valid as long as they solve their equations."""
        assert isinstance(node.formula, Call)
        equation, *bounds, _ = node.formula.args
        for at in self.book.in_turn(list(self.positions(node.axes, {}))):
            index = tuple(at[axis] for axis in node.axes)

            def value(x: Term, at: Position = at, index: Index = index) -> Term:
                scope = ChainMap({(node.name, index): x}, self.scope)
                return self.renderer(node.name, scope).term(equation, at)

            lower, upper = (self.renderer(node.name, self.scope).term(each, at) for each in bounds)
            root = self._expected(node.name, index)
            if root is None or (test := still_a_root(value, root, lower, upper)).value != 1:
                raise NoLiveForm("differs")
            yield index, self.book.helper(node.name, test)

    def _step(self, step: WorkbookStep, scope: Scope, fixed: Position, sink: _Sink | None) -> None:
        if step.kind == "formula":
            node = self.graph.nodes[step.members[0]]
            self._store(node, self._terms(node, node.formulas[0], scope, fixed), scope, sink)
            return
        places = list(self.positions(step.apart, fixed))
        for at in self.book.in_turn(places[::-1] if step.backward else places):
            if step.kind == "recursion":
                self._run(step.body, scope, at, sink)
            else:
                self._solve(step, scope, at, sink)

    def _run(
        self, steps: Iterable[WorkbookStep], scope: Scope, at: Position, sink: _Sink | None
    ) -> None:
        for step in steps:
            self._step(step, scope, at, sink)

    def _terms(self, node: Node, expr: Expr, scope: Scope, fixed: Position) -> dict[Index, Term]:
        if node.is_setting and node.axes:
            labels = self.graph.axis(node.axes[0]).labels
            return {(place,): self.book.literal(label) for place, label in enumerate(labels)}
        renderer = self.renderer(node.name, scope)
        own = (
            self.result.case.values.get(leaf_name(node.name, "cells"))
            if expr is node.formula
            else None
        )

        def term(index: Index, at: Position) -> Term:
            """A cell that its table gives goes before the column's formula."""
            if not isinstance(own, np.ndarray) or math.isnan(own[index]):
                return renderer.term(expr, at)
            return self.book.literal(self._text(node.name, index) or float(own[index]))

        places = {tuple(at[a] for a in node.axes): at for at in self.positions(node.axes, fixed)}
        is_whole = expr is node.formula and scope is self.scope and not fixed and own is None
        filled = FilledDown(renderer, self.result, node).terms(places) if is_whole else {}
        return {index: filled.get(index) or term(index, at) for index, at in places.items()}

    def _store(
        self, node: Node, terms: Mapping[Index, Term], scope: Scope, sink: _Sink | None
    ) -> None:
        if sink is None:
            style = self.inputs.style(node.name) if node.is_input else "plain"
            for index, term in terms.items():
                self._place(node.name, index, self._agreed(node, index, term), scope, style)
            return
        listed = list(terms.values())
        if len(listed) == 1:
            cells = [sink.trials.put(node.name + sink.mark, listed[0])]
        else:
            width = len({index[-1] for index in terms})
            rows = [listed[start : start + width] for start in range(0, len(listed), width)]
            cells = self.book.elements(self.book.block(node.name, rows))
        scope.update({(node.name, index): cell for index, cell in zip(terms, cells, strict=True)})

    def _place(self, name: str, index: Index, term: Term, scope: Scope, style: str) -> None:
        if gate := self.gates.get(name):
            term = form("IF({0},{1},NA())", gate, term)
        slot = self.slots[name]
        scope[name, index] = self.book.put(slot.cell(index), term, style, slot.number_format)

    def _expected(self, name: str, index: Index) -> float | None:
        value: Any = self.result.get(name)
        if value is None or self.graph.nodes[name].is_setting:
            return None
        return found if math.isfinite(found := float(value[index] if index else value)) else None

    def _text(self, name: str, index: Index) -> str | None:
        code = self._expected(name, index) if self.graph.nodes[name].type == "text" else None
        return None if code is None else self.result.case.data.texts[int(code)]

    def _agreed(self, node: Node, index: Index, term: Term) -> Term:
        """The term with the engine's value, which the formula must give."""
        expected = self._expected(node.name, index)
        if expected is None or expected == term.value:
            return term
        if node.type == "text":
            if term.value != self._text(node.name, index):
                raise NoLiveForm("differs")
            return term
        gap = abs(term.value - expected)
        if not gap <= AGREEMENT * abs(expected):
            # What cancels to nearly nothing is only as exact as its parts.
            parts = (self.result.get(name, 0.0) for name in (node.name, *node.parents))
            if not gap <= 1e-9 * max(np.nanmax(np.abs(part), initial=0) for part in parts) + 1e-14:
                raise NoLiveForm("differs")
        return term._replace(value=expected)

    def _solve(self, step: WorkbookStep, scope: Scope, at: Position, sink: _Sink | None) -> None:
        nodes = [self.graph.nodes[name] for name in step.unknowns]
        places = [
            (node, tuple(each[axis] for axis in node.axes))
            for node in nodes
            for each in self.positions(node.axes, at)
        ]
        if not places:
            self._run(step.body, scope, at, sink)
            return

        def solve() -> SolutionCells:
            labels = [label_text(self.graph.axis(axis).labels[i]) for axis, i in at.items()]
            title = ", ".join(step.unknowns) + (f" [{', '.join(labels)}]" if labels else "")
            search = _Search(self, step, scope, at, places, Trials(self.book, title))
            return search.cycle() if step.kind == "cycle" else search.root()

        # A solution that the checks needed serves the results too.
        solution = solve() if sink else self.book.once((step, *at.items()), solve)
        for node in nodes:
            pairs = zip(places, solution.values, strict=True)
            self._store(node, {i: x for (owner, i), x in pairs if owner is node}, scope, sink)
        self._run(step.body, scope, at, sink)
        if sink is None:
            image = None
            if step.kind == "cycle" and not nodes[1:] and not nodes[0].axes:
                image = self._terms(nodes[0], nodes[0].formulas[0], scope, at)[()]
            self.solved.append(SolvedStep(step, solution, image))


@dataclass(frozen=True)
class _Search:
    """Hands a cycle or a root to its solver, as a function that writes one trial."""

    calculation: Calculation
    step: WorkbookStep
    scope: Scope
    at: Position
    places: Sequence[tuple[Node, Index]]
    trials: Trials

    def cycle(self) -> SolutionCells:
        calculation = self.calculation
        nodes = [calculation.graph.nodes[name] for name in self.step.unknowns]
        starts = {n.name: self._terms(n, n.start, self.scope) for n in nodes if n.start}
        graph, members = calculation.graph, dict.fromkeys(self.step.members)
        sizes = {
            n.name: self._terms(n, fixed_terms(graph, n.name, members), self.scope) for n in nodes
        }
        unknowns = [
            Unknown(
                self._title(node, index),
                starts[node.name][index] if node.start else None,
                calculation._expected(node.name, index),
                calculation.book.helper(node.name, form("IFERROR({0},0)", sizes[node.name][index])),
            )
            for node, index in self.places
        ]

        def image(point: Sequence[Term], mark: str) -> list[Term]:
            scope = self._tried(point, mark)
            terms = (t for n in nodes for t in self._terms(n, n.formulas[0], scope).values())
            pairs = zip(unknowns, terms, strict=True)
            return [self.trials.work("image", "{0}", t, of=u.title + mark) for u, t in pairs]

        return newton(self.trials, unknowns, image, is_linear(graph, members))

    def root(self) -> SolutionCells:
        ((node, index),) = self.places
        assert isinstance(node.formula, Call)
        equation, lower, upper, or_lower = node.formula.args

        def value(x: Term) -> Term:
            term = self._terms(node, equation, self._tried([x], ""))[index]
            return self.trials.work("equation", "{0}", term)

        bounds = (self._terms(node, bound, self.scope)[index] for bound in (lower, upper))
        low, high = (self.calculation.book.helper(node.name, bound) for bound in bounds)
        return bracketed(self.trials, value, low, high, or_lower == Number(1.0))

    def _tried(self, point: Sequence[Term], mark: str) -> Scope:
        pairs = zip(self.places, point, strict=True)
        scope = ChainMap({(node.name, index): x for (node, index), x in pairs}, self.scope)
        self.calculation._run(self.step.body, scope, self.at, _Sink(self.trials, mark))
        return scope

    def _terms(self, node: Node, expr: Expr, scope: Scope) -> dict[Index, Term]:
        return self.calculation._terms(node, expr, scope, self.at)

    def _title(self, node: Node, index: Index) -> str:
        graph = self.calculation.graph
        pairs = zip(node.axes, index, strict=True)
        return element_name(node.name, (graph.axis(axis).labels[i] for axis, i in pairs))
