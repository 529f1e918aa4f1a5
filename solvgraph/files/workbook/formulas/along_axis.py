"""The arguments of a function that works along an axis, as its Excel form asks for them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from solvgraph.files.workbook.formulas.book import PLAIN_TEXT, Book
from solvgraph.files.workbook.formulas.terms import (
    MISSING,
    ZERO,
    NoLiveForm,
    Term,
    applied,
    form,
    number,
)
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tree import Call, Expr, second_axis
from solvgraph.nodes.operators import MULTIPLY

Position = Mapping[str, int]
"""A place on each of some axes."""


class TermSource(Protocol):
    """Writes the parts of one node's formula."""

    book: Book
    graph: Graph
    owner: str

    def term(self, expr: Expr, at: Position) -> Term: ...

    def line(self, expr: Expr, axis: str, at: Position) -> list[Term]: ...

    def range(self, line: Sequence[Term]) -> Term: ...


def along_axis(source: TermSource, call: Call, at: Position) -> Term:
    """One element of a call that works along an axis."""
    given = _Arguments(source, call, next(taken[0] for taken in call.takes if taken), at)
    if not given.length:
        if (reduction := call.function.reduction) and reduction.is_sum:
            return ZERO
        raise NoLiveForm("no_form")
    if callable(call.function.excel):
        term: Term = call.function.excel(given)
        return term
    if call.function.excel is None or call.gives:
        raise NoLiveForm("no_form")
    by_rank: tuple[Callable[[int], Term], ...] = (given.single, given.range, given.matrix)
    return applied(call.function, [by_rank[len(t)](i) for i, t in enumerate(call.takes)])


@dataclass(frozen=True)
class _Arguments:
    """See `nodes.excel.Arguments`."""

    source: TermSource
    call: Call
    axis: str
    at: Position

    @property
    def length(self) -> int:
        return len(self.source.graph.axis(self.axis).labels)

    @property
    def place(self) -> int:
        return self.at[self.axis]

    def single(self, position: int) -> Term:
        return self.source.term(self.call.args[position], self.at)

    def element(self, position: int, place: int) -> Term:
        return self.source.term(self.call.args[position], {**self.at, self.axis: place})

    def element_at(self, position: int, label: int) -> Term:
        book, key, axis = self.source.book, self.single(label), self.source.graph.axis(self.axis)
        worded = isinstance(key.value, str)
        labels = axis.labels if axis.numeric or worded else tuple(map(float, range(self.length)))
        if key.constant:
            known = key.value in labels
            return self.element(position, labels.index(key.value)) if known else MISSING
        words = [str(each).lower() for each in labels]
        # MATCH ignores case, and reads * and ? as wildcards.
        if worded and (len(set(words)) < len(words) or not all(map(PLAIN_TEXT.fullmatch, words))):
            raise NoLiveForm("no_form")
        listed = book.once(labels, lambda: book.constants(axis.name, [labels]))
        return form("INDEX({0},MATCH({1},{2},0))", self.range(position), key, listed)

    def line(self, position: int) -> list[Term]:
        return self.source.line(self.call.args[position], self.call.takes[position][-1], self.at)

    def range(self, position: int, count: int | None = None) -> Term:
        cells = self.source.range(self.line(position))
        if count is None:
            return cells
        area = cells.area
        assert area
        part = area._replace(rows=min(area.rows, count), columns=min(area.columns, count))
        return self.source.book.reference(part, cells.value.ravel()[:count])

    def factors(self, position: int) -> tuple[list[Term], list[Term]] | None:
        product = self.call.args[position]
        if not (isinstance(product, Call) and product.is_a(MULTIPLY)):
            return None
        left, right = (self.source.line(factor, self.axis, self.at) for factor in product.args)
        return left, right

    def matrix(self, position: int) -> Term:
        places = ({**self.at, self.axis: place} for place in range(self.length))
        rows = [
            self.source.line(self.call.args[position], second_axis(self.axis), at) for at in places
        ]
        return self.source.book.block(self.source.owner, rows)

    def rows(self, position: int) -> list[list[Term]]:
        cells = self.source.book.elements(self.matrix(position))
        return [cells[start : start + self.length] for start in range(0, len(cells), self.length)]

    def is_row(self, cells: Term) -> bool:
        return len(cells.value) == 1

    def form(self, template: str, *terms: Term | float, **named: Term | float) -> Term:
        return form(template, *map(_as_term, terms), **{k: _as_term(v) for k, v in named.items()})

    def cell(self, term: Term) -> Term:
        return self.source.book.helper(self.source.owner, term)

    def square(self) -> Callable[[int, int, Term], Term]:
        area = self.source.book.room(self.source.owner, self.length, self.length)
        return lambda row, column, term: self.source.book.put(area.cell(row, column), term)

    def dot(self, left: Sequence[Term], right: Sequence[Term]) -> Term:
        book, owner = self.source.book, self.source.owner
        ranges = [self.source.range(terms) for terms in (left, right)]
        if ranges[0].value.shape != ranges[1].value.shape:
            ranges = [book.block(owner, [terms]) for terms in (left, right)]
        return form("SUMPRODUCT({0},{1})", *ranges)

    def largest(self, terms: Sequence[Term]) -> Term:
        return self.source.book.folded(self.source.owner, "MAX", terms)

    def solved(self, matrix: Term, right: Sequence[Term]) -> list[Term]:
        book, owner = self.source.book, self.source.owner
        return solved(book, owner, matrix, book.block(owner, [right]))


def _as_term(given: Term | float) -> Term:
    return given if isinstance(given, Term) else number(given)


def solved(book: Book, owner: str, matrix: Term, right: Term) -> list[Term]:
    """The cells of x in matrix · x = right, where `right` is a row."""
    solution = form("MMULT({0},TRANSPOSE(MINVERSE({1})))", right, matrix)
    return book.array(owner, solution, right.value.size)
