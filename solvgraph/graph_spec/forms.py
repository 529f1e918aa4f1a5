"""Forms: tables with coded rows and columns, whose cells stand for inputs and nodes."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from solvgraph.errors import ModelError, Problems, suggest
from solvgraph.graph_spec.syntax import fields
from solvgraph.graph_spec.syntax.yaml_tree import Item
from solvgraph.language.language_files import LANGUAGES
from solvgraph.language.wording import Wording

_CODE = re.compile("[A-Z]+[0-9]+")
_CONTENT = re.compile(r"(-?)\s*([^\[\]]*?)(?:\[([^\[\]]+)\])?")


class FormCell(NamedTuple):
    """The address of a cell, in codes."""

    form: str
    row: str
    column: str

    def __str__(self) -> str:
        return " ".join(self)


@dataclass(frozen=True)
class Heading:
    """The code and title of a form, a row or a column."""

    code: str
    label: Wording
    also: tuple[str, ...] = ()
    """Other codes and titles under which it is printed."""
    columns: tuple[str, ...] = ()
    """For a row: the columns in which it has a cell."""


@dataclass(frozen=True)
class Form:
    heading: Heading
    rows: Mapping[str, Heading]
    columns: Mapping[str, Heading]


@dataclass(frozen=True)
class Content:
    """The node whose value a cell holds, or the element of it that `label` picks."""

    node: str
    label: str | None = None
    sign: int = 1


@dataclass(frozen=True)
class Forms:
    """A model's forms. A cell that is neither given nor computed is known, and passed over."""

    forms: Mapping[str, Form] = field(default_factory=dict)
    given: Mapping[FormCell, str] = field(default_factory=dict)
    """The input that each of these cells gives."""
    computed: Mapping[FormCell, Content] = field(default_factory=dict)
    stand_ins: Mapping[FormCell, FormCell] = field(default_factory=dict)
    """The given cell that takes the place of another, where that one's whole row is left out."""

    def row(self, cell: FormCell) -> Heading:
        return self.forms[cell.form].rows[cell.row]

    def title(self, cell: FormCell, lang: str = "en") -> str:
        """The row's title, and the column's where the model uses several cells of the row."""
        title = self.row(cell).label.text(lang)
        if sum(each[:2] == cell[:2] for each in (*self.given, *self.computed)) == 1:
            return title
        return f"{title}: {self.forms[cell.form].columns[cell.column].label.text(lang)}"


def read_forms(
    section: fields.Fields, cells: fields.Fields, node: Callable[[Item], str], problems: Problems
) -> Forms:
    """Read the sections `forms` and `cells`. `node` checks a name and returns it."""
    forms = {code: _form(code, item, problems) for code, item in section.items()}
    given, computed, stand_ins = {}, {}, {}
    for address, item in cells.items():
        with problems.at(item.place):
            cell, entry = _cell(forms, address), fields.entries(item)
            if not entry:
                computed[cell] = _content(item, node)
                continue
            given[cell] = node(entry["input"])
            if "otherwise" in entry:
                stand_ins[cell] = _cell(forms, fields.text(entry["otherwise"]))
                if stand_ins[cell] not in given:
                    raise ModelError.of("otherwise_not_a_cell")
    # In the order of the forms, whichever files the cells came from.
    rows = [(code, row) for code, form in forms.items() for row in form.rows]
    computed = dict(sorted(computed.items(), key=lambda pair: rows.index(pair[0][:2])))
    return Forms(forms, given, computed, stand_ins)


def _content(item: Item, node: Callable[[Item], str]) -> Content:
    if not (parts := _CONTENT.fullmatch(fields.text(item))):
        raise ModelError.of("cell_not_a_node")
    return Content(node(Item(parts[2], item.place)), parts[3], -1 if parts[1] else 1)


def _form(code: str, item: Item, problems: Problems) -> Form:
    def headings(key: str, columns: tuple[str, ...] = ()) -> dict[str, Heading]:
        listed = fields.entries(fields.entries(item).get(key))
        return {name: _heading(name, each, columns) for name, each in listed.items()}

    columns = headings("columns")
    rows = headings("rows", tuple(columns))
    for name in (name for name in (*rows, *columns) if not _CODE.fullmatch(name)):
        problems.add("not_a_code", item.place, code, name=name)
    for row in rows.values():
        for column in set(row.columns) - columns.keys():
            problems.add(
                "row_names_unknown_column",
                item.place,
                code,
                code=row.code,
                column=column,
                remedy=suggest(column, columns),
            )
    return Form(_heading(code, item, ()), rows, columns)


def _heading(code: str, item: Item, columns: tuple[str, ...]) -> Heading:
    given = fields.entries(item)
    titles = Item({lang: given[lang] for lang in LANGUAGES if lang in given}, item.place)
    also, own = (tuple(map(fields.text, fields.items(given.get(k)))) for k in ("also", "in"))
    return Heading(code, fields.wording(titles) or Wording.of(en=code), also, own or columns)


def _cell(forms: Mapping[str, Form], address: str) -> FormCell:
    cell = FormCell(*codes) if len(codes := address.split()) == 3 else None
    form = forms.get(cell.form) if cell else None
    if not (cell and form and cell.row in form.rows and cell.column in form.rows[cell.row].columns):
        raise ModelError.of("not_a_cell_of_forms", address=address)
    return cell
