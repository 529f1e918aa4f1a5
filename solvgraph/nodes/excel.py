"""How a function says what it is in Excel, without knowing the workbook."""

from collections.abc import Callable, Sequence
from typing import Any, Protocol, TypeVar

Term = TypeVar("Term")
"""A piece of an Excel formula."""


class Arguments(Protocol[Term]):
    """The arguments of one call along an axis, by position, and room to work in."""

    @property
    def length(self) -> int:
        """Of the axis."""

    @property
    def place(self) -> int:
        """Where the result runs along the axis: which element is being written, from 0."""

    def single(self, position: int) -> Term:
        """An argument that does not run along the axis."""

    def element(self, position: int, place: int) -> Term: ...

    def element_at(self, position: int, label: int) -> Term:
        """The element whose label the argument at the position `label` gives."""

    def line(self, position: int) -> list[Term]:
        """All elements along the axis. Of a matrix, the row that is being written."""

    def range(self, position: int, count: int | None = None) -> Term:
        """A range of cells with the elements, or with the first `count` of them."""

    def factors(self, position: int) -> tuple[list[Term], list[Term]] | None:
        """The elements of both factors, if the argument is a product."""

    def matrix(self, position: int) -> Term: ...

    def rows(self, position: int) -> list[list[Term]]:
        """The cells of a matrix."""

    def is_row(self, cells: Term) -> bool:
        """Whether a range runs across rather than down."""

    def form(self, template: str, *terms: Term | float, **named: Term | float) -> Term:
        """A formula such as "IF({0}>{limit},1,0)", with the terms put in."""

    def cell(self, term: Term) -> Term:
        """A helper cell that holds the term, for a formula that uses it twice."""

    def square(self) -> Callable[[int, int, Term], Term]:
        """Room for a helper matrix, as a function that writes a term to a row and a column."""

    def dot(self, left: Sequence[Term], right: Sequence[Term]) -> Term: ...

    def largest(self, terms: Sequence[Term]) -> Term: ...

    def solved(self, matrix: Term, right: Sequence[Term]) -> list[Term]:
        """The cells of x in matrix · x = right."""


ExcelForm = str | Callable[[Arguments[Any]], Any]
"""A formula with {0}, {1}, ... for the arguments, of which one along an axis is a range. Or, where
that does not suffice along an axis, a function that builds the formula."""
