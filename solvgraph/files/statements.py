"""What the sources of a case say of its company, date and unit of amounts, and which counts."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from solvgraph.errors import InputError, Place, Problem, Problems, suggest
from solvgraph.files.about import read_amounts, read_company, read_date
from solvgraph.files.cells import is_empty
from solvgraph.files.entries import Entry, Labelled, cells_of
from solvgraph.files.headers import is_remark, value_title
from solvgraph.files.names import Names, Target
from solvgraph.files.notation import take_apart
from solvgraph.files.sheets import Row
from solvgraph.graph_spec.about import About, Amounts, parse_amounts
from solvgraph.graph_spec.values import Given, spelling
from solvgraph.graph_spec.wording import Wording
from solvgraph.solver.warning import warn

TITLES = {
    "company": Wording("Company", "Unternehmen"),
    "date": Wording("Date", "Stichtag"),
    "amounts": Wording("Amounts in", "Beträge in"),
}
HINTS = {
    "company": Wording(
        "With a name, no example figure is used", "Mit Namen wird kein Beispielwert verwendet"
    ),
    "date": Wording("Such as 2025-12-31", "Etwa 31.12.2025"),
    "amounts": Wording("Such as EUR thousand or EUR million", "Etwa TEUR oder Mio. €"),
}
"""What a company's template has beside these rows, and by which they are known as its own."""
_SYNONYMS = {
    "company": "company companyname undertaking insurer unternehmen versicherer gesellschaft",
    "date": "date reportingdate referencedate valuationdate stichtag bewertungsstichtag datum",
    "amounts": "amounts amountsin allamountsin betraege betraegein allebetraegein angabenin",
}
_KEYS = {word: key for key, words in _SYNONYMS.items() for word in words.split()}
_READERS: dict[str, Callable[[Any], Any]] = {
    "company": read_company,
    "date": read_date,
    "amounts": read_amounts,
}
_IN_ONE_CELL = re.compile(r"([^:=]+?)\s*[:=]\s*(.+)|(.+? in|Stichtag) (.+)")
_ENDING = re.compile(r"(?:\bin |\()((?:(?!\bin )[^(),;]){2,20})\)?$")


@dataclass(frozen=True)
class Statement:
    key: str
    value: Any
    place: Place | None
    firm: bool = True
    """False for a row on a sheet of the user's own, which may be no more than a caption."""


def key_of(word: Any) -> str | None:
    """Which of company, date and amounts a title stands for."""
    return _KEYS.get(spelling(word)) if isinstance(word, str) else None


def flag_statements(values: Mapping[str, Any], problems: Problems) -> list[Statement]:
    """From the flags or keywords among these."""
    found = []
    for key in (key for key in TITLES if values.get(key) is not None):
        with problems.at(place := Place(f"--{key}")):
            found.append(Statement(key, _READERS[key](values[key]), place))
    return found


def stated_about(values: Mapping[str, Any]) -> About:
    """What the flags or keywords say, where no file is read."""
    problems = Problems(InputError)
    said = {each.key: each.value for each in flag_statements(values, problems)}
    problems.raise_any()
    return About(**said)


def mapping_statements(about: Given, problems: Problems) -> list[Statement]:
    """From what stands under `about`."""
    if not isinstance(about.value, Labelled):
        if not is_empty(about.value):
            remedy = "Give company, date and amounts under it."
            problems.add("'about' holds no mapping", remedy, about.place)
        return []
    found = []
    for name, given in about.value.pairs:
        with problems.at(given.place):
            if (key := key_of(name.value)) is None:
                remedy = suggest(str(name.value), TITLES)
                raise InputError(Problem(f"unknown key '{name.value}' under 'about'", remedy))
            if key == "company" or not is_empty(given.value):
                found.append(Statement(key, _READERS[key](given.value), given.place))
    return found


def sheet_statements(names: Names, rows: Sequence[Row], problems: Problems) -> list[Statement]:
    """From rows of their own. Outside a template, one that cannot be read is only warned of."""
    found: list[Statement] = []
    for row in rows:
        found += _in_heading(names, row)
        for key, given, firm in stated_in_row(names, row):
            if is_empty(given.value) and not (firm and key == "company"):
                continue
            try:
                found.append(Statement(key, _READERS[key](given.value), given.place, firm))
            except InputError as error:
                if firm:
                    problems.extend(error, given.place)
                else:
                    warn(f"{given.place}: {error.problems[0].cause}, so it is not read")
    return found


def stated_in_row(names: Names, row: Row) -> list[tuple[str, Given, bool]]:
    """Each key of a row with its cell, and whether the row is a template's."""
    first, *others = row.cells.values()
    if len(others) == 1 and key_of(others[0]) and not (_is_title(first) or names.match(first)):
        # The values stand to the left of their names.
        return stated_in_row(names, Row(row.origin, row.number, dict(reversed(row.cells.items()))))
    one_cell = isinstance(first, str) and len(row.cells) == 1 and _IN_ONE_CELL.fullmatch(first)
    word, value = filter(None, one_cell.groups()) if one_cell else (first, None)
    if (key := key_of(word)) is None or names.is_the_models(word):
        return []
    if one_cell:
        return [(key, Given(value, row.place(row.first)), False)]
    if {HINTS[key].en, HINTS[key].de} & {*row.after(row.first + 1).values()}:
        return [(key, row.at(row.first + 1), True)]
    if any(map(names.match, row.cells.values())):
        return []
    columns = list(row.cells)
    return [
        (key, row.at(beside), False)
        for column, beside in zip(columns[::2], columns[1::2], strict=False)
        if (key := key_of(row.cells[column])) and not _is_title(row.cells[beside])
    ]


def _in_heading(names: Names, row: Row) -> Iterator[Statement]:
    """A unit that ends a heading. A bare currency may be that of the assets below it instead."""
    text = row.cells[row.first]
    if len(row.cells) == 1 and isinstance(text, str) and not names.candidates(text):
        ending = _ENDING.search(text)
        if (unit := ending and parse_amounts(ending[1])) and unit.currency and unit.multiple > 1:
            yield Statement("amounts", unit, row.place(row.first), firm=False)


def _is_title(cell: Any) -> bool:
    return bool(key_of(cell) or is_remark(cell) or value_title(cell))


def titled_amounts(target: Target) -> Amounts | None:
    """The unit of money that an input's title gives."""
    return (
        read_amounts(target.measure.money) if target.measure.money and _is_money(target) else None
    )


def agreed(
    statements: Sequence[Statement], entries: Iterable[Entry], problems: Problems
) -> tuple[About, Statement | None]:
    """What holds for the case, and what named its company. Later names and dates win."""
    last: dict[str, Statement] = {}
    for each in (each for each in statements if each.key != "amounts"):
        if (earlier := last.get(each.key)) and earlier.value != each.value:
            warn(
                f"{each.place}: the {each.key} {each.value} replaces {earlier.value},"
                f" which {earlier.place} gives"
            )
        last[each.key] = each
    naming = [each for each in statements if each.key == "company"]
    entries = [entry for entry in entries if _is_money(entry.target)]
    units = [each for each in statements if each.key == "amounts"]
    amounts = _one_unit([*units, *_titles(entries)], problems)
    if units and amounts:
        _refuse_other_currencies(entries, amounts, problems)
    about = About(**{key: each.value for key, each in last.items()}, amounts=amounts)
    return about, max(reversed(naming), key=lambda each: each.firm, default=None)


def other_unit(found: Amounts, expected: Amounts, whence: str, place: Place | None) -> Problem:
    cause = f"the amounts here are in {found}, but {whence} has them in {expected}"
    return Problem(cause, "Give all amounts in one unit; nothing is converted.", place)


def _titles(entries: Iterable[Entry]) -> Iterator[Statement]:
    for entry in entries:
        if amounts := titled_amounts(entry.target):
            yield Statement("amounts", amounts, entry.given.place)


def _one_unit(units: Sequence[Statement], problems: Problems) -> Amounts | None:
    if not units:
        return None
    amounts: Amounts = units[0].value
    for each in units[1:]:
        if (both := amounts.joined(each.value)) is None:
            whence = str(units[0].place)
            problems.extend(InputError(other_unit(each.value, amounts, whence, each.place)))
            break
        amounts = both
    return amounts


def _refuse_other_currencies(entries: list[Entry], amounts: Amounts, problems: Problems) -> None:
    """A sign in a cell tells the currency, but not the multiple."""
    for cell in (cell for entry in entries for cell in cells_of(entry.given)):
        written = take_apart(cell.value) if isinstance(cell.value, str) else None
        own = read_amounts(written.measure.money) if written and written.measure.money else None
        if own and amounts.currency not in (None, own.currency):
            problems.extend(InputError(other_unit(own, amounts, "the case", cell.place)))
            return


def _is_money(target: Target) -> bool:
    """A model may count in other units too, such as a second currency."""
    return target.node.unit is not None and target.node.unit.text == "money"
