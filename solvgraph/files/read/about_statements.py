"""What the sources of a case say of its company, date and unit of amounts, and which counts."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from solvgraph.errors import InputError, Place, Problem, Problems, suggest
from solvgraph.files.read.cells import is_empty
from solvgraph.files.read.column_titles import is_remark, value_title
from solvgraph.files.read.entries import Entry, Labelled, cells_of
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.sheets import Row
from solvgraph.graph_spec.about import About, Amounts, parse_amounts
from solvgraph.graph_spec.dates import read_date
from solvgraph.graph_spec.notation import money_in
from solvgraph.graph_spec.values import Given, spelling
from solvgraph.language.language_files import vocabulary
from solvgraph.language.messages import Message, joined
from solvgraph.warning import warn

KEYS = ("company", "date", "amounts")
_TITLES = {word: key for key in KEYS for word in vocabulary(f"reading.{key}")}
_IN_ONE_CELL = re.compile(r"([^:=]+?)\s*[:=]\s*(.+)|(.+? in|Stichtag) (.+)")
_ENDING = re.compile(r"(?:\bin |\()((?:(?!\bin )[^(),;]){2,20})\)?$")


@dataclass(frozen=True)
class Statement:
    key: str
    value: Any
    place: Place | None
    firm: bool = True
    """False for a row on a sheet of the user's own, which may be no more than a caption."""


def read_company(value: Any) -> str:
    if value is None or not str(value).strip():
        raise InputError.of("no_company_name")
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise InputError.of("not_a_company", value=value)
    return " ".join(str(value).split())


def read_amounts(value: Any) -> Amounts:
    if found := value if isinstance(value, Amounts) else parse_amounts(str(value)):
        return found
    raise InputError.of("not_amounts", value=value)


_READERS: dict[str, Any] = {"company": read_company, "date": read_date, "amounts": read_amounts}


def key_of(word: Any) -> str | None:
    """Which of company, date and amounts a title stands for."""
    return _TITLES.get(spelling(word))


def flag_statements(values: Mapping[str, Any], problems: Problems) -> list[Statement]:
    """From the flags or keywords among these."""
    found = []
    for key in (key for key in KEYS if values.get(key) is not None):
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
            problems.add("about_not_a_mapping", about.place)
        return []
    found = []
    for name, given in about.value.pairs:
        with problems.at(given.place):
            if (key := key_of(name.value)) is None:
                remedy = suggest(str(name.value), KEYS)
                raise InputError.of("unknown_about_key", name=name.value, remedy=remedy)
            if key == "company" or not is_empty(given.value):
                found.append(Statement(key, _READERS[key](given.value), given.place))
    return found


def sheet_statements(
    names: InputTitles, rows: Sequence[Row], problems: Problems
) -> list[Statement]:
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
                    cause = error.problems[0].cause
                    warn(Message("warnings.statement_not_read", place=given.place, cause=cause))
    return found


def stated_in_row(names: InputTitles, row: Row) -> list[tuple[str, Given, bool]]:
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
    # A company's template is known by the hints beside these rows.
    if {*vocabulary(f"template.{key}_hint")} & {*row.after(row.first + 1).values()}:
        return [(key, row.at(row.first + 1), True)]
    if any(map(names.match, row.cells.values())):
        return []
    columns = list(row.cells)
    return [
        (key, row.at(beside), False)
        for column, beside in zip(columns[::2], columns[1::2], strict=False)
        if (key := key_of(row.cells[column])) and not _is_title(row.cells[beside])
    ]


def _in_heading(names: InputTitles, row: Row) -> Iterator[Statement]:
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
    money = target.measure.money
    return read_amounts(money) if money and _is_money(target) else None


def agreed(
    statements: Sequence[Statement], entries: Iterable[Entry], problems: Problems
) -> tuple[About, Statement | None]:
    """What holds for the case, and what named its company. Later names and dates win."""
    last: dict[str, Statement] = {}
    for each in (each for each in statements if each.key != "amounts"):
        if (earlier := last.get(each.key)) and earlier.value != each.value:
            said = {"place": each.place, "value": each.value, "where": earlier.place}
            key = Message(f"phrases.{each.key}")
            warn(Message("warnings.statement_replaced", key=key, earlier=earlier.value, **said))
        last[each.key] = each
    naming = [each for each in statements if each.key == "company"]
    entries = [entry for entry in entries if _is_money(entry.target)]
    units = [each for each in statements if each.key == "amounts"]
    tables = [Statement("amounts", e.amounts, e.given.place) for e in entries if e.amounts]
    titled = ((titled_amounts(entry.target), entry.given.place) for entry in entries)
    titles = [Statement("amounts", unit, place) for unit, place in titled if unit]
    if not (amounts := _one_unit([*units, *titles], problems)):
        amounts = _one_unit(tables, problems)
        if tables and len(tables) < len(entries):
            warn(Message("warnings.unit_of_a_table", place=tables[0].place, amounts=amounts))
    if units and amounts:
        _refuse_other_currencies(entries, amounts, problems)
    about = About(**{key: each.value for key, each in last.items()}, amounts=amounts)
    return about, max(reversed(naming), key=lambda each: each.firm, default=None)


def other_unit(found: Amounts, expected: Amounts, whence: str, place: Place | None) -> Problem:
    return Problem("other_amounts", place, found=found, whence=whence, expected=expected)


def _one_unit(units: Sequence[Statement], problems: Problems) -> Amounts | None:
    if not units:
        return None
    amounts: Amounts = units[0].value
    for each in units[1:]:
        if (both := amounts.joined(each.value)) is None:
            problems.append(other_unit(each.value, amounts, joined([units[0].place]), each.place))
            break
        amounts = both
    return amounts


def _refuse_other_currencies(entries: list[Entry], amounts: Amounts, problems: Problems) -> None:
    """A sign in a cell tells the currency, but not the multiple."""
    for cell in (cell for entry in entries for cell in cells_of(entry.given)):
        own = read_amounts(money) if (money := money_in(cell.value).money) else None
        if own and amounts.currency not in (None, own.currency):
            problems.append(other_unit(own, amounts, Message("phrases.the_case"), cell.place))
            return


def _is_money(target: Target) -> bool:
    """A model may count in other units too, such as a second currency."""
    unit = target.node.unit
    return target.node.type == "table" or (unit is not None and unit.text == "money")
