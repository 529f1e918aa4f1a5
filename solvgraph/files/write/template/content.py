"""What a template shows, in any format: each input with its default and a description.

A company's template leaves the company's cells empty, and has the example's figures beside them.
"""

import datetime
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import Any

import numpy as np

from solvgraph.errors import InputError
from solvgraph.files.read.cells import AUTOMATIC
from solvgraph.files.read.input_titles import InputTitles
from solvgraph.files.write.basis_words import unit_text
from solvgraph.graph_spec.about import NOBODY, About
from solvgraph.graph_spec.case import default_value, make_case
from solvgraph.graph_spec.company import model_for
from solvgraph.graph_spec.dates import date_of
from solvgraph.graph_spec.elements import element_name
from solvgraph.graph_spec.graph import CASE_DATE, Axis, Graph, Node, label_text, label_title
from solvgraph.graph_spec.notation import is_ambiguous
from solvgraph.graph_spec.specialise import specialise
from solvgraph.graph_spec.tables.records import Records
from solvgraph.graph_spec.tree import references
from solvgraph.graph_spec.unit import parse_unit
from solvgraph.language import numbers
from solvgraph.language.language_files import ENGLISH
from solvgraph.language.messages import say

_SPELT_OUT = 50
"""One default for all elements is written for each of them, up to this many."""
_EXAMPLES_SHOWN = 8
_COLUMNS = ("name", "value", "unit", "label", "symbol", "range")
_COMPANY_COLUMNS = ("name", "value", "example", "need", *_COLUMNS[2:])


@dataclass(frozen=True)
class Field:
    """An input with its default: one cell, or nested lists along `axes`. None is left empty."""

    node: Node
    value: Any
    axes: tuple[Axis, ...] = ()
    example: Any = None
    """For a company's own figure: the example company's, in the same shape."""


@dataclass(frozen=True)
class TemplateTable:
    """Vectors along one axis side by side, or one matrix. Each cell has the input it belongs to."""

    name: str
    fields: list[Field]
    header: list[Any]
    rows: list[list[tuple[Node | None, Any]]]


@dataclass(frozen=True)
class Template:
    graph: Graph
    lang: str
    about: About = NOBODY
    on_sheet: bool = False
    """For a spreadsheet, where numbers, labels and choices follow the language too."""

    @property
    def named(self) -> bool:
        return self.about.company is not None

    @property
    def columns(self) -> tuple[str, ...]:
        return _COMPANY_COLUMNS if self.named else _COLUMNS

    def advice(self) -> str:
        return self.word("company_advice" if self.named else "advice")

    def stated(self) -> dict[str, Any]:
        """Company, date and amounts. A company's template also has those that are not known."""
        about = self.about
        known = vars(about) | {"amounts": about.amounts and unit_text(about.amounts, self.lang)}
        return {key: value for key, value in known.items() if value or self.named}

    def stated_rows(self) -> list[tuple[str, Any, str]]:
        """The same as rows of title, value and hint."""
        rows = self.stated().items()
        return [(self.word(key), x, self.word(f"{key}_hint")) for key, x in rows]

    def is_required(self, node: Node) -> bool:
        return node.name in self._required

    def need(self, node: Node) -> str:
        """Whether a company has to give an input, and what applies if it does not."""
        if node.stated_in and (self.about.amounts is None or not self.is_required(node)):
            return f"{self.word('legal')} {node.stated_in.currency}"
        if self.is_required(node):
            return self.word("required")
        if node.example and (other := node.otherwise):
            if other.formula is not None or isinstance(other.value, list | dict | Records):
                return self.word("optional" if other.formula is None else "derived")
            return f"{self.word('empty')} {self.text(node, other.value)}"
        if node.example or (node.default is None and node.formula is None):
            return self.word("further")
        return self.word("preset" if node.formula is None else "derived")

    @cached_property
    def _required(self) -> set[str]:
        """With the default choices."""
        if not self.named:
            return set()
        with suppress(InputError):
            return {*make_case(self.graph, {}, about=self.about).graph.missing(self.graph.outputs)}
        nodes = model_for(self.graph, self.about).inputs.values()
        return {n.name for n in nodes if n.required or (n.default is None and n.formula is None)}

    def word(self, key: str) -> str:
        return say(self.lang, f"template.{key}")

    def title(self) -> str:
        title = self.graph.title
        return one_line(f"{self.graph.name}: {title.text(self.lang)}" if title else self.graph.name)

    def sections(self) -> dict[str, list[Field]]:
        """The fields under the label of their group, in the model's order."""
        sections: dict[str, list[Field]] = {"": []}
        for field in self.fields():
            label = self.graph.groups.get(field.node.group or "")
            heading = label.text(self.lang) if label else field.node.group or ""
            sections.setdefault(one_line(heading), []).append(field)
        return {heading: fields for heading, fields in sections.items() if fields}

    def fields(self) -> list[Field]:
        specialised = model = model_for(self.graph, About(amounts=self.about.amounts))
        with suppress(InputError):
            specialised = specialise(model, frozenset(), frozenset())
        fields = []
        for node in self.graph.inputs.values():
            is_case_date = node.type == "date" and node.published_as == CASE_DATE
            if (
                node.type == "table"
                or node.table
                or is_case_date
                or _needs_open_labels(self.graph, node)
            ):
                continue
            field = replace(_field(specialised, model.nodes[node.name]), node=node)
            if self.named and (node.example or node.stated_in):
                field = _emptied(field)
            fields.append(field)
        return fields

    def tables(self) -> list[TemplateTable]:
        fields = [each for section in self.sections().values() for each in section]
        by_axis: dict[str, list[Field]] = {}
        for each in fields:
            if len(each.axes) == 1:
                by_axis.setdefault(each.axes[0].name, []).append(each)
        vectors = [_vectors(self, group) for group in by_axis.values()]
        return vectors + [_matrix(self, each) for each in fields if _is_matrix(each)]

    def records_of(self, table: str) -> Records | None:
        """The rows that it shows of a table. A company's own table has none."""
        node = self.graph.nodes[table]
        return None if self.named and node.example else node.default

    def given_apart(self, column: Node) -> dict[int, Any]:
        """By row, the cells that stand in place of the table's."""
        return {}

    def text(self, node: Node | None, cell: Any) -> str:
        """A cell as people write it, with all its digits and only one reading."""
        if isinstance(cell, datetime.date):
            return say(self.lang, "words.as_is", cell) if self.on_sheet else cell.isoformat()
        if not isinstance(cell, float):
            return "" if cell is None else label_text(self.shown(node, cell))
        percent = bool(node and in_percent(node))
        number = Decimal(repr(cell)).scaleb(2 if percent else 0).normalize()
        digits = f"{number:f}" if -10 < number.adjusted() < 16 else f"{number:e}"
        digits += "0" if is_ambiguous(digits) and not percent else ""
        return numbers.localised(digits, self.lang if self.on_sheet else ENGLISH) + "%" * percent

    def shown(self, node: Node | None, cell: Any) -> Any:
        """A cell's value, with a choice in the language."""
        return self.label(cell) if node and isinstance(cell, str) and cell in node.choices else cell

    def label(self, label: Any) -> Any:
        """A label or a choice in the language. English keeps the model's own names."""
        translate = isinstance(label, str) and self.on_sheet and self.lang != ENGLISH
        return label_title(self.graph.titles, label, self.lang) if translate else label

    def described(self, field: Field) -> dict[str, str]:
        """The unit, label, symbol and range of an input, as far as it has them."""
        node = field.node
        unit = node.unit and (node.unit.text if node.unit.style == "amount" else node.unit.style)
        hints = [self.range(node)]
        if field.value == AUTOMATIC and node.formula is not None:
            hints.append(self.word("auto"))
        elif node.axes and not field.axes:
            hints.append(self.word("all"))
        return {
            "unit": parse_unit(unit).title(self.lang) if unit else "",
            "label": one_line(node.label.text(self.lang)) if node.label else "",
            "symbol": one_line(node.symbol or ""),
            "range": one_line("; ".join(filter(None, hints))),
        }

    def summary(self, field: Field) -> str:
        parts = self.described(field)
        text = ", ".join(filter(None, (parts[key] for key in ("label", "symbol", "unit", "range"))))
        if not self.named:
            return text
        example = self.example(field.node, field.example) if not field.axes else ""
        return ". ".join(
            filter(None, (f"[{self.need(field.node)}] {text}".removeprefix("[]").strip(), example))
        )

    def example(self, node: Node, value: Any) -> str:
        """The example's figure as a remark, which no reader takes for a value."""
        if value is None or (value == AUTOMATIC and node.formula is not None):
            return ""
        cells = [self.text(node, cell) for cell in np.ravel(np.array(value, dtype=object))]
        shown = cells if len(cells) <= _EXAMPLES_SHOWN else [*cells[:_EXAMPLES_SHOWN], "..."]
        return f"{self.word('for_example')} {'; '.join(shown)}"

    def single_rows(self, field: Field) -> list[tuple[str, Any, dict[str, str]]]:
        """For a field that is not laid out as a table: name, value and the further columns."""
        cells, described = _single_cells(field), self.described(field)
        if not self.named:
            return [(name, cell, described) for name, cell in cells]
        examples = (
            {}
            if field.example is None
            else dict(_single_cells(replace(field, value=field.example)))
        )
        need = {"need": self.need(field.node)}
        return [
            (
                name,
                cell,
                {"example": self.example(field.node, examples.get(name))} | need | described,
            )
            for name, cell in cells
        ]

    def range(self, node: Node) -> str:
        if node.choices:
            return " | ".join(self.text(node, choice) for choice in node.choices)
        low, high = (self.text(node, end) for end in (node.minimum, node.maximum))
        if low and high:
            return f"{low} {self.word('to')} {high}"
        return f"{self.word('at_least' if low else 'at_most')} {low or high}" if low or high else ""


def in_percent(node: Node) -> bool:
    return bool(node.unit and node.unit.in_percent and not node.choices)


def one_line(text: str) -> str:
    return " ".join(text.split())


def _needs_open_labels(graph: Graph, node: Node) -> bool:
    """Whether its values would go by labels that only a case's tables give."""
    is_open = any(graph.axis(axis).kind != "plain" for axis in node.axes)
    return is_open and node.formula is None and not isinstance(node.default, float)


def _emptied(field: Field) -> Field:
    shape = np.shape(field.value) if field.axes else ()
    return replace(field, value=np.full(shape, None).tolist(), example=field.value)


def _is_matrix(field: Field) -> bool:
    """One that has an example beside each cell takes a row for each."""
    return len(field.axes) == 2 and field.example is None


def _single_cells(field: Field) -> list[tuple[str, Any]]:
    """The rows of name and value for a field that is not laid out as a table."""
    if not field.axes:
        return [(field.node.name, field.value)]
    if len(field.axes) == 1 or _is_matrix(field):
        return []
    rows = []
    for index, cell in np.ndenumerate(np.array(field.value, dtype=object)):
        labels = (axis.labels[at] for axis, at in zip(field.axes, index, strict=True))
        rows.append((element_name(field.node.name, labels, "]["), cell))
    return rows


def _field(specialised: Graph, node: Node) -> Field:
    if node.formula is not None:
        return Field(node, AUTOMATIC)
    axes, shape = tuple(map(specialised.axis, node.axes)), specialised.shape(node.axes)
    if not axes:
        is_date = node.type == "date" and node.default is not None
        return Field(node, date_of(node.default) if is_date else node.default)
    if node.is_setting:
        return Field(node, list(axes[0].labels), axes)
    # One number for all elements stays right when the user changes the length of the axis.
    varies = any(
        axis.labels_from or axis.is_data or any(map(references, axis.span or ())) for axis in axes
    )
    if isinstance(node.default, float) and (varies or np.prod(shape) > _SPELT_OUT):
        return Field(node, node.default)
    if 0 in shape:
        return Field(node, None)
    values = np.full(shape, None) if node.default is None else default_value(specialised, node.name)
    if node.default is not None and node.type != "number":
        read = date_of if node.type == "date" else lambda code: specialised.texts[int(code)]
        values = np.vectorize(read, [object])(values)
    return Field(node, values.tolist(), axes)


def _vectors(form: Template, fields: list[Field]) -> TemplateTable:
    axis = fields[0].axes[0]
    giver = InputTitles(form.graph).label_input(axis)
    columns = [each for each in fields if not each.node.is_setting]
    header = [giver.name if giver else axis.name, *(each.node.name for each in columns)]
    rows = [
        [
            (giver, label if giver or axis.is_data else form.label(label)),
            *((each.node, each.value[at]) for each in columns),
        ]
        for at, label in enumerate(axis.labels)
    ]
    examples = [each for each in fields if each.example is not None]
    own_labels = any(each.node.is_setting for each in examples)
    # Words alone in a column are told from headings by having nothing beside them.
    examples = examples if columns or axis.numeric else []
    for at, row in enumerate(rows):
        if own_labels:
            row[0] = (giver, None)
        row += [(None, form.text(each.node, each.example[at])) for each in examples]
    header += [f"{form.word('example')}: {each.node.name}" for each in examples]
    return TemplateTable(
        axis.name if form.lang == ENGLISH else axis.title(form.lang), fields, header, rows
    )


def _matrix(form: Template, field: Field) -> TemplateTable:
    down, across = (
        [x if a.labels_from or a.is_data else form.label(x) for x in a.labels] for a in field.axes
    )
    rows: list[list[tuple[Node | None, Any]]] = [
        [(None, label), *((field.node, cell) for cell in line)]
        for label, line in zip(down, field.value, strict=True)
    ]
    name = field.node.name if form.lang == ENGLISH else field.node.title(form.lang)
    return TemplateTable(name, [field], [field.node.name, *across], rows)
