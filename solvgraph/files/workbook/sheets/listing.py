"""Where each input and node stands: a row for a number, a few rows for a vector or matrix."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from typing import Any

import numpy as np

from solvgraph.files.workbook.formulas.book import FIRST_ROW, WIDEST, Book, Cell
from solvgraph.files.workbook.formulas.fill_down import FEWEST_ROWS
from solvgraph.files.workbook.formulas.terms import Area, Term
from solvgraph.files.write.basis_words import shows_cents, source_of, unit_text
from solvgraph.files.write.xlsx import tab_title
from solvgraph.graph_spec.about import About
from solvgraph.graph_spec.graph import Axis, Graph, Node, label_title
from solvgraph.graph_spec.tree import Axes
from solvgraph.graph_spec.unit import in_percent
from solvgraph.language import numbers
from solvgraph.language.messages import say, translated

LIST_COLUMNS = ("label", "symbol", "name", "value", "unit", "state", "source", "note")
TABLE_COLUMNS = ("label", "symbol", "name", "unit", "state", "source", "value")
TABLES_OF = {"inputs": "input_tables", "nodes": "tables", "unchecked": "unchecked"}
FIRST_RECORD = FIRST_ROW + 4
"""On a sheet of rows, the label, group, name, unit and state of each column stand above it."""
_STYLES = {"source": "text", "note": "text"}
_TITLE_STYLES = {"value": "title_right"} | dict.fromkeys(LIST_COLUMNS[4:], "title_indented")


@dataclass(frozen=True)
class Slot:
    """The cells of one input or node."""

    area: Area
    state: Area
    shape: tuple[int, ...]
    number_format: str

    def cell(self, index: tuple[int, ...]) -> Area:
        return self.area.cell(*self._place(index))

    def by_name(self, book: Book, index: tuple[int, ...], value: Any) -> Term:
        """An element, as other formulas refer to it."""
        if self.area.rows >= FEWEST_ROWS:
            # By its name each row would depend on the whole column, and be recalculated with it.
            return book.reference(self.cell(index), value)
        whole = book.reference(self.area, None)
        if math.prod(self.shape) == 1:
            return whole._replace(value=value)
        down, across = self._place(index)
        both = self.area.rows > 1 and self.area.columns > 1
        place = f"{down + 1},{across + 1}" if both else down + across + 1
        return Term(f"INDEX({whole.text},{place})", value, depth=1, area=self.cell(index))

    def _place(self, index: tuple[int, ...]) -> tuple[int, int]:
        flat = 0
        for place, length in zip(index, self.shape, strict=True):
            flat = flat * length + place
        return divmod(flat, self.area.columns)


@dataclass(frozen=True)
class Listing:
    book: Book
    graph: Graph
    values: Mapping[str, Any]
    """Only their sizes matter here, for the number formats."""
    about: About
    _columns: dict[str, int] = field(default_factory=dict)
    """The last column taken on each sheet of rows."""

    @cached_property
    def _cents(self) -> bool:
        """One answer for all amounts, so that a column of them lines up."""
        shown = (self.graph.nodes[name] for name in self.graph.outputs)
        amounts = (
            self.values.get(n.name, 0.0) for n in shown if n.unit and n.unit.style == "amount"
        )
        largest = max((float(np.nanmax(np.abs(each), initial=0)) for each in amounts), default=0.0)
        return shows_cents(largest, self.about.amounts)

    def place(self, sheet: str, names: Iterable[str], suffix: str = "") -> dict[str, Slot]:
        """Describe these nodes under their headings, and leave room for their values."""
        nodes = [self.graph.nodes[name] for name in names]
        modules, groups = ["", *self.graph.modules], [None, *self.graph.groups]

        def rank(node: Node) -> tuple[bool, int, int]:
            module, group = _module(node), node.group
            pinned = node.formula is None and not node.is_input
            return pinned, _position(modules, module), _position(groups, group)

        slots: dict[str, Slot] = {}
        together = TABLES_OF[sheet] == sheet
        if not together:
            by_row = [n for n in nodes if len(n.axes) == 1 and self.graph.axis(n.axes[0]).is_data]
            by_row = [node for node in by_row if self.graph.shape(node.axes)[0]]
            slots = {node.name: self._column(node) for node in sorted(by_row, key=rank)}
            nodes = [node for node in nodes if node.name not in slots]
        for target in dict.fromkeys((sheet, TABLES_OF[sheet])):
            own = [n for n in nodes if together or bool(n.axes) == (target != sheet)]
            columns = TABLE_COLUMNS if target == TABLES_OF[sheet] else LIST_COLUMNS
            for heading, members in groupby(sorted(own, key=rank), self._heading):
                if heading:
                    self.book.cells[self.book.rows(target)] = Cell(heading, "heading")
                above: Axes = ()
                for node in members:
                    slots[node.name] = self._slot(node, target, columns, above, suffix)
                    above = node.axes
            for column, word in enumerate(columns if own else ()):
                style = _TITLE_STYLES.get(word, "title")
                self.book.cells[Area(target, FIRST_ROW - 1, column)] = Cell(
                    self.book.words[word], style
                )
        return slots

    def state_about(self) -> None:
        """Company, date and amounts head the inputs, so that the sheet keeps them as a file."""
        for key, value in vars(self.about).items():
            if value and key not in self.graph.nodes:
                row, title = self.book.rows("inputs"), say(self.book.words.lang, f"template.{key}")
                self.book.cells[row] = Cell(title, "label")
                self.book.cells[row.cell(0, LIST_COLUMNS.index("value"))] = Cell(
                    str(value), "stated"
                )

    def _heading(self, node: Node) -> str:
        lang, parts = self.book.words.lang, []
        if node.formula is None and not node.is_input:
            return self.book.words["pins"]
        if module := self.graph.modules.get(_module(node)):
            parts.append(
                f"{module.label.text(lang)} ({module.name})" if module.label else module.name
            )
        if node.group:
            wording = self.graph.groups.get(node.group)
            parts.append(wording.text(lang) if wording else node.group)
        return " · ".join(parts)

    def _slot(
        self, node: Node, sheet: str, columns: tuple[str, ...], above: Axes, suffix: str
    ) -> Slot:
        book, shape, first = self.book, self.graph.shape(node.axes), columns.index("value")
        across = node.axes[-1:] if shape and shape[-1] <= WIDEST else ()
        down = node.axes[: len(node.axes) - len(across)]
        if across and not down and above != node.axes:
            self._titles(book.rows(sheet).cell(0, first), across[0])
        row = book.rows(sheet)
        area = row.cell(0, first)
        if down:
            if across:
                self._titles(area, across[0])
            area = book.rows(sheet, max(math.prod(self.graph.shape(down)), 1)).cell(0, first)
            for offset, label in enumerate(element_labels(self.graph, down, self.book.words.lang)):
                book.cells[area.cell(offset, -first)] = Cell(label, "element")
        rows, width = (math.prod(self.graph.shape(axes)) for axes in (down, across))
        area = area._replace(rows=max(rows, 1), columns=max(width, 1))
        name = book.names.new(node.name + suffix) if suffix else book.names.of_node[node.name]
        book.defined[area] = name
        texts = {
            "label": node.title(book.words.lang),
            "symbol": node.symbol,
            "name": name,
            "unit": self._unit(node),
            "source": source_of(node, self.about, self.book.words.lang),
            "note": _note(node, self.book.words.lang),
        }
        for column, word in enumerate(columns):
            if text := texts.get(word):
                style = _STYLES.get(word, word)
                book.cells[row.cell(0, column)] = Cell(text, style)
        shown = number_format(node, self.values.get(node.name), book.words.lang, self._cents)
        return Slot(area, row.cell(0, columns.index("state")), shape, shown)

    def _column(self, node: Node) -> Slot:
        """A node along the rows of a table stands in a column of that table's own sheet."""
        book, lang, axis = self.book, self.book.words.lang, self.graph.axis(node.axes[0])
        sheet, count = self._row_sheet(axis), len(axis.labels)
        self._columns[sheet] = column = self._columns.get(sheet, 0) + 1
        top, area = Area(sheet, FIRST_ROW - 1, column), Area(sheet, FIRST_RECORD, column, count)
        book.defined[area] = name = book.names.of_node[node.name]
        head = (
            Cell(node.title(lang), "title_wrapped"),
            Cell(self._heading(node), "column_note"),
            Cell(name, "column_note"),
            Cell(self._unit(node) or "", "column_note"),
        )
        book.cells |= {top.cell(down, 0): cell for down, cell in enumerate(head)}
        below = (source_of(node, self.about, lang), _note(node, lang))
        book.cells[area.cell(count + 1, 0)] = Cell(" ".join(filter(None, below)), "text")
        shown = number_format(node, self.values.get(node.name), lang, self._cents)
        return Slot(area, top.cell(len(head), 0), (count,), shown)

    def _row_sheet(self, axis: Axis) -> str:
        book, lang, sheet = self.book, self.book.words.lang, f"rows of {axis.name}"
        if sheet not in book.row_sheets:
            book.row_sheets[sheet] = tab_title(axis.title(lang), map(book.title, book.sheets))
            top = Area(sheet, FIRST_ROW - 1, 0)
            book.cells[top] = Cell(axis.title(lang), "title")
            for down, word in enumerate(("name", "unit", "state"), 2):
                book.cells[top.cell(down, 0)] = Cell(book.words[word], "quiet")
            for row, label in enumerate(
                element_labels(self.graph, (axis.name,), lang), FIRST_RECORD
            ):
                book.cells[Area(sheet, row, 0)] = Cell(label, "step")
        return sheet

    def _unit(self, node: Node) -> str | None:
        amounts, words = self.about.amounts, self.book.words
        if node.unit and node.unit.text == "money" and amounts and amounts.currency:
            return unit_text(amounts, words.lang)
        return node.unit.title(words.lang) if node.unit else None

    def _titles(self, first: Area, name: str) -> None:
        axis = self.graph.axis(name)
        title = axis.title(self.book.words.lang)
        self.book.cells[first.cell(0, -1)] = Cell(f"{title} →", "axis_name")
        for offset, label in enumerate(axis.labels):
            self.book.cells[first.cell(0, offset)] = Cell(
                translated(axis.titles[label], self.book.words.lang)
                if type(label) is str and label in axis.titles
                else label,
                "axis",
            )


def _note(node: Node, lang: str) -> str:
    """The model's note, and what the choices mean. Formulas compare them by their own spelling."""
    titled = (each for each in node.choices if isinstance(each, str) and each in node.titles)
    choices = "; ".join(f"{each}: {node.titles[each].text(lang)}" for each in titled)
    return " ".join(filter(None, (translated(node.note or "", lang), choices)))


def element_labels(graph: Graph, axes: Axes, lang: str) -> list[str]:
    labels = [[label_title(graph.titles, x, lang) for x in graph.axis(a).labels] for a in axes]
    return [
        ", ".join(own[place] for own, place in zip(labels, index, strict=True))
        for index in np.ndindex(graph.shape(axes))
    ]


def number_format(node: Node, value: Any, lang: str, cents: bool = True) -> str:
    """By the unit, with more places for small values. Excel supplies the reader's separators."""
    if node.type == "date":
        return say(lang, "conventions.excel_date")
    if node.type == "text":
        return "@" if node.formula is None else "General"
    if node.choices or node.is_setting:
        return "@" if node.formula is None and isinstance(value, str) else "General"
    sizes = np.abs(np.nan_to_num(np.ravel(0.0 if value is None else value), posinf=0, neginf=0))
    size, style = float(sizes.max(initial=0)), node.unit.style if node.unit else "number"
    if in_percent(node.unit):
        places = "0000" if 1e-10 < size < 1e-3 else "000" if style == "rate" else "00"
        return numbers.with_percent_sign(f"0.{places}", lang)
    if style == "years" or (style == "amount" and not 1e-6 < size < 1):
        return "#,##0.00" if cents or style == "years" else "#,##0"
    if 1e-12 < size < 1e-3 or size >= 1e13:
        return "0.000E+00"
    whole = value is not None and bool(np.all(sizes % 1 == 0))
    return "General" if whole else "#,##0.00" if size >= 1000 else "0.00000"


def _module(node: Node) -> str:
    """An exposed node is listed with its caller's."""
    return "" if node.table else node.name.rpartition(".")[0]


def _position(known: list[Any], item: str | None) -> int:
    if item not in known:
        known.append(item)
    return known.index(item)
