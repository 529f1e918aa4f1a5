"""One company's cells: from what its files state to the numbers of a case."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from solvgraph.errors import InputError, Place, Problems
from solvgraph.files.read.about_statements import other_unit
from solvgraph.files.read.cells import cell_number, is_empty
from solvgraph.graph_spec.about import Amounts, parse_amounts
from solvgraph.graph_spec.forms import FormCell, Forms
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.notation import NO_MARKS, Marks, marks_in, money_in
from solvgraph.graph_spec.values import Given
from solvgraph.language.messages import Message, joined
from solvgraph.language.numbers import decimal_mark

UNLISTED = Place(Message("places.not_listed"))
_NOTHING = re.compile(r"(?i)[-—―./x]+|n[./]?\s?a\.?|k\.\s?a\.|none|nil|keine")
_SAME_BUT_FOR_THE_UNIT = 0.01
"""How close, in powers of a thousand, two statements of one amount are in different units."""


class Stated(NamedTuple):
    """A cell as a file has it, with the unit that the file gives for it."""

    cell: FormCell
    given: Given
    amounts: Amounts | None = None


@dataclass
class Filing:
    """What one source states for one company and date."""

    stated: list[Stated] = field(default_factory=list)
    about: dict[str, Given] = field(default_factory=dict)
    """Under the keys company, date and amounts."""
    identifiers: dict[str, Any] = field(default_factory=dict)
    """What tells it from the others in a table, by the title of the column."""
    languages: set[str | None] = field(default_factory=set)
    """Those of the titles of its rows."""
    problems: Problems = field(default_factory=lambda: Problems(InputError))

    def absorb(self, other: "Filing") -> None:
        """Add another part of the same filing."""
        self.stated += other.stated
        self.about |= other.about
        self.identifiers |= other.identifiers
        self.languages |= other.languages
        with self.problems.at():
            other.problems.raise_any()


def is_blank(cell: Any) -> bool:
    """Reports print a dash, or the like, in a cell that has no figure."""
    return is_empty(cell) or (isinstance(cell, str) and bool(_NOTHING.fullmatch(cell.strip())))


def decimal_marks(filings: Iterable[Filing]) -> Marks:
    """The decimal mark of a file: what its numbers prove, or else what its habits show.

    A report in thousands often has no number that settles whether 263.383 has decimals.
    """
    filings = list(filings)
    texts = [s.given.value for f in filings for s in f.stated if isinstance(s.given.value, str)]
    if proved := marks_in(texts):
        return proved
    separators = {mark for text in texts for mark in ".," if mark in text}
    whole = [len(text.lstrip("-0")) for text in texts if text.lstrip("-").isdigit()]
    if len(separators) != 1 or max(whole, default=0) > 3:
        return NO_MARKS
    languages = {lang for each in filings for lang in each.languages if lang}
    # With three decimals throughout, 588 would be printed as 588.000.
    if any(whole) or (languages and separators.isdisjoint(map(decimal_mark, languages))):
        return frozenset(".,") - separators
    return NO_MARKS


def numbers_of(graph: Graph, filing: Filing, marks: Marks) -> dict[FormCell, Given]:
    """The numbers in the cells that the model uses. A blank input is zero."""
    numbers: dict[FormCell, Given] = {}
    blanks: dict[FormCell, Given] = {}
    for cell, given, _ in filing.stated:
        if (node := node_of(graph, cell)) is None:
            continue
        if is_blank(given.value):
            if cell in graph.forms.given and not is_empty(given.value):
                blanks[cell] = Given(0.0, place_of(cell, given))
            continue
        with filing.problems.at(place := place_of(cell, given)):
            value = cell_number(node, given.value, marks, money_in(given.value))
            if (first := numbers.setdefault(cell, Given(value, place))).value != value:
                both = {"number": value, "first": first.value, "place": first.place}
                raise InputError.of("cell_given_twice", **both)
    filing.problems.raise_any()
    # Dashes alone do not make a form count as given.
    filled = {cell.form for cell in numbers if cell in graph.forms.given}
    return {cell: zero for cell, zero in blanks.items() if cell.form in filled} | numbers


def one_unit(graph: Graph, stated: Iterable[Stated], told: Amounts | None) -> Amounts | None:
    """The unit of the amounts, as far as it is stated. Nothing is converted, so it must be one."""
    unit, whence = told, Message("phrases.the_case")
    for cell, given, amounts in stated:
        if not ((node := node_of(graph, cell)) and node.is_amount) or is_blank(given.value):
            continue
        if own := parse_amounts(money_in(given.value).text):
            # A cell under 'TEUR' may well be formatted with a plain euro sign.
            plain = own.multiple == 1
            amounts = replace(own, multiple=amounts.multiple) if amounts and plain else own
        if amounts and unit:
            if (both := unit.joined(amounts)) is None:
                raise InputError(other_unit(amounts, unit, whence, place_of(cell, given)))
            unit = both
        elif amounts:
            unit, whence = amounts, joined([place_of(cell, given)])
    return unit


def refuse_unstated_units(graph: Graph, numbers: Mapping[FormCell, Given]) -> None:
    """Forms that print one amount a thousand or a million times apart are in different units."""
    first: dict[object, Given] = {}
    for cell, number in numbers.items():
        content = graph.forms.computed.get(cell)
        if content and graph.nodes[content.node].is_amount and number.value:
            other = first.setdefault(content, number)
            power = abs(math.log(abs(number.value / other.value), 1000))
            if round(power) and abs(power - round(power)) < _SAME_BUT_FOR_THE_UNIT:
                both = {"number": number.value, "other": other.value, "place": other.place}
                raise InputError.of("same_amount_other_unit", number.place, **both)


def inputs_of(forms: Forms, numbers: Mapping[FormCell, Given]) -> dict[str, Given]:
    """The inputs of each form that gives any. In such a form, a cell that is not listed is zero."""
    rows = {cell[:2] for cell in numbers if cell in forms.given}
    present = {form for form, _ in rows}
    inputs = {}
    for cell, name in forms.given.items():
        if cell.form in present:
            source = cell if cell[:2] in rows else forms.stand_ins.get(cell, cell)
            inputs[name] = numbers.get(source) or Given(0.0, UNLISTED)
    return inputs


def node_of(graph: Graph, cell: FormCell) -> Node | None:
    content = graph.forms.computed.get(cell)
    return graph.nodes.get(content.node if content else graph.forms.given.get(cell, ""))


def place_of(cell: FormCell, given: Given) -> Place:
    """Where a value stands in its file, and in the forms."""
    place = given.place or Place("inputs")
    return replace(place, cell=joined([place.cell, f"({cell})"], " ") if place.cell else str(cell))
