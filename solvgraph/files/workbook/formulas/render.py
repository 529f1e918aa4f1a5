"""One element of a model's formula as an Excel formula."""

from collections.abc import Collection, MutableMapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from solvgraph.files.workbook.formulas.along_axis import Position, along_axis
from solvgraph.files.workbook.formulas.book import Book
from solvgraph.files.workbook.formulas.calculator import is_error
from solvgraph.files.workbook.formulas.keyed_formulas import keyed_term, searched
from solvgraph.files.workbook.formulas.relevance import follows_from_choices
from solvgraph.files.workbook.formulas.terms import MISSING, NoLiveForm, Term, applied, form, number
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tree import Axes, Call, Expr, Labels, Number, Ref, Text, second_axis
from solvgraph.graph_spec.value_types import text_axis
from solvgraph.nodes import operators as op
from solvgraph.nodes.keyed import GIVEN, LOOKUP
from solvgraph.nodes.operators import OTHER

LONGEST, DEEPEST = 2000, 24
"""A larger part moves to a helper cell. Excel allows 8,192 characters and 64 levels."""

Scope = MutableMapping[tuple[str, tuple[int, ...]], Term]
"""How to refer to each element of each node."""


@dataclass
class Renderer:
    """For the formulas of one node, while the cells that it refers to stay the same."""

    book: Book
    graph: Graph
    scope: Scope
    by_path: Collection[str]
    owner: str
    _lines: dict[Any, list[Term]] = field(default_factory=dict)
    _ranges: dict[int, tuple[Sequence[Term], Term]] = field(default_factory=dict)
    _blocks: dict[tuple[int, ...], Term] = field(default_factory=dict)
    _axes: dict[int, Axes] = field(default_factory=dict)

    def term(self, expr: Expr, at: Position) -> Term:
        match expr:
            case Number() | Text():
                return self.book.literal(expr.value)
            case Labels():
                axis = self.graph.axis(expr.axis)
                return number(float(axis.labels[at[expr.axis]] if axis.numeric else at[expr.axis]))
            case Ref():
                return self._reference(self.graph.nodes[expr.name], at)
        term = self._call(expr, at)
        too_large = len(term.text) > LONGEST or term.depth > DEEPEST
        return self.book.helper(self.owner, term) if too_large else term

    def condition(self, expr: Expr, at: Position) -> Term:
        """For the first place in IF, where a comparison need not be made a number."""
        if isinstance(expr, Ref) and _is_switch(self.graph.nodes[expr.name]):
            return self.scope[expr.name, ()]
        if isinstance(expr, Call) and expr.function.precedence is op.EQUAL.precedence:
            return self._comparison(expr, at)
        return self.term(expr, at)

    def line(self, expr: Expr, axis: str, at: Position) -> list[Term]:
        """The elements along one axis."""
        if id(expr) not in self._axes:
            self._axes[id(expr)] = axes_of(self.graph, expr)
        key = id(expr), axis, *(at[other] for other in self._axes[id(expr)] if other != axis)
        if key not in self._lines:
            places = range(len(self.graph.axis(axis).labels))
            self._lines[key] = [self.term(expr, {**at, axis: place}) for place in places]
        return self._lines[key]

    def range(self, line: Sequence[Term]) -> Term:
        """A range that holds these terms. The line is kept too, so that no other gets its id."""
        if id(line) not in self._ranges:
            self._ranges[id(line)] = line, self.book.line(self.owner, line)
        return self._ranges[id(line)][1]

    def _reference(self, node: Node, at: Position) -> Term:
        if node.name in self.by_path:
            raise NoLiveForm("simulated")
        if node.is_setting and node.axes:
            return self.term(Labels(node.axes[0]), at)
        if (cell := self.scope.get((node.name, tuple(at[axis] for axis in node.axes)))) is None:
            raise NoLiveForm("too_large")
        if node.optional and node.formula is None:
            # Excel would take an empty cell for zero.
            return form("IF(ISBLANK({0}),NA(),{0})", cell)
        # In Excel, TRUE is not equal to 1, and SUM and MAX pass over it.
        if _is_switch(node):
            return form("IF({0},1,0)", cell)
        if (
            node.is_input
            and not node.table
            and any(isinstance(choice, bool) for choice in node.choices)
        ):
            return form("IF(ISTEXT({0}),{0},{0}*1)", cell)
        return cell

    def _call(self, call: Call, at: Position) -> Term:
        function = call.function
        if function.kind in ("statistic", "distribution"):
            raise NoLiveForm("simulated")
        if call.is_a(OTHER):
            return self.term(call.args[0], _swapped(call, at))
        if call.is_a(op.LIST):
            return self.term(call.args[at[call.gives[0]]], at)
        if call.is_a(GIVEN) and isinstance(first := call.args[0], Ref):
            node = self.graph.nodes[first.name]
            if node.optional and node.formula is None:
                cell = self.scope[node.name, tuple(at[axis] for axis in node.axes)]
                return form("IF(ISBLANK({0}),0,1)", cell)._replace(
                    value=float(not is_error(cell.value))
                )
        if function.kind == "table":
            return keyed_term(self, call, at)
        if call.is_a(op.AT) and (found := self._in_row_and_column(call, at)):
            return found
        if call.takes:
            return along_axis(self, call, at)
        if not isinstance(function.excel, str):
            raise NoLiveForm("no_form")
        if call.is_a(op.IF):
            return self._choice(call, at)
        if call.is_a(op.AND, op.OR, op.NOT):
            return form(function.excel, *(self.condition(arg, at) for arg in call.args))
        if function.precedence is op.EQUAL.precedence:
            test = self._comparison(call, at)
            return _plain(form("IF({0},1,0)", test))
        args = [self.term(arg, at) for arg in call.args]
        if call.is_a(op.POWER) and _may_both_be_zero(*args):
            return form("IF(AND({0}=0,{1}=0),1,POWER({0},{1}))", *map(self._short, args))
        return applied(function, args)

    def _in_row_and_column(self, call: Call, at: Position) -> Term | None:
        """`lookup(x, key)[label]` reads x itself, which spares each row a copy of its line."""
        inner, (across,) = call.args[0], call.takes[0]
        if not (isinstance(inner, Call) and inner.is_a(LOOKUP) and self.graph.axis(across).numeric):
            return None
        (table, *keys), (down,) = inner.args, inner.takes[0]
        own, shape = axes_of(self.graph, table), self.graph.shape((down, across))
        by_key = {axis for key in keys for axis in axes_of(self.graph, key)}
        if across in by_key or across == down or min(shape) < 2 or not {down, across} <= set(own):
            return None
        place = (id(table), *(at[axis] for axis in own if axis not in (down, across)))
        if place not in self._blocks:
            rows = [self.line(table, across, {**at, down: row}) for row in range(shape[0])]
            self._blocks[place] = self.book.block(self.owner, rows)
        labels = self.graph.axis(across).labels
        listed = self.book.once(labels, lambda: self.book.constants(across, [labels]))
        row, label = searched(self, inner, at)[1], self.term(call.args[1], at)
        return form("INDEX({0},{1},MATCH({2},{3},0))", self._blocks[place], row, label, listed)

    def _choice(self, call: Call, at: Position) -> Term:
        test, branches = self.condition(call.args[0], at), call.args[1:]
        if test.constant and not is_error(test.value):
            return self.term(branches[0 if test.value else 1], at)
        terms = []
        for branch, taken in zip(branches, (test.value != 0, test.value == 0), strict=True):
            try:
                terms.append(self.term(branch, at))
            except NoLiveForm as failure:
                # The branch that a choice has taken stays live, even if the other cannot be.
                if taken or failure.reason == "too_large":
                    raise
                if not follows_from_choices(self.graph, call.args[0]):
                    raise
                terms.append(MISSING)
        return form("IF({0},{1},{2})", test, *terms)

    def _comparison(self, call: Call, at: Position) -> Term:
        assert isinstance(call.function.excel, str)
        sides = [self.term(arg, at) for arg in call.args]
        if any(isinstance(side.value, str) for side in sides):
            sides = [self._worded(*pair) for pair in zip(call.args, sides, strict=True)]
            if all(side.constant for side in sides) or self._differ_in_case_only(call):
                return form("EXACT({0},{1})" if call.is_a(op.EQUAL) else _INEXACT, *sides)
        return form(call.function.excel.removeprefix("IF(").removesuffix(",1,0)"), *sides)

    def _worded(self, expr: Expr, term: Term) -> Term:
        """An axis of text labels stands for a position, unless it is compared with text."""
        axis = text_axis(self.graph, expr)
        if isinstance(expr, Ref) and (node := self.graph.nodes[expr.name]).is_setting:
            axis = node.axes[0] if node.axes else None
        return self.book.literal(self.graph.axis(axis).labels[int(term.value)]) if axis else term

    def _differ_in_case_only(self, call: Call) -> bool:
        nodes = (self.graph.nodes[arg.name] for arg in call.args if isinstance(arg, Ref))
        choices = {choice for node in nodes for choice in node.choices if isinstance(choice, str)}
        return len({choice.lower() for choice in choices}) < len(choices)

    def _short(self, term: Term) -> Term:
        return term if len(term.text) < 100 else self.book.helper(self.owner, term)


_INEXACT = "IF(EXACT({0},{1}),0,1)"


def _is_switch(node: Node) -> bool:
    return node.is_input and not node.table and {type(choice) for choice in node.choices} == {bool}


def _swapped(call: Call, at: Position) -> Position:
    return {
        second_axis(axis) if axis in call.takes[0] else axis: place for axis, place in at.items()
    }


def _plain(term: Term) -> Term:
    return number(term.value) if term.constant and not is_error(term.value) else term


def _may_both_be_zero(base: Term, exponent: Term) -> bool:
    """Excel refuses 0 to the power of 0. Only powers that are near that case carry the guard."""
    sides = (base, exponent)
    return any(x.value == 0 for x in sides) and not any(x.constant and x.value for x in sides)
