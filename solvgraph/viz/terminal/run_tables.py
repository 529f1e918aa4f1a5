"""A result laid out for the terminal, as its model declares."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, zip_longest

import numpy as np
from rich.console import RenderableType
from rich.table import Table

from solvgraph.files.write.basis_words import caption
from solvgraph.graph_spec import layout
from solvgraph.graph_spec.elements import element_names
from solvgraph.graph_spec.graph import Graph, label_title
from solvgraph.language.messages import say
from solvgraph.solver.basis.example_figures import at_default
from solvgraph.solver.result import Result
from solvgraph.viz.long_tables import Excerpt, first_rows, telling_rows
from solvgraph.viz.node_words import data_cell
from solvgraph.viz.printed_figures import comparisons_table
from solvgraph.viz.scale import Scale, legend, marked, scale_for
from solvgraph.viz.terminal.console import table
from solvgraph.viz.terminal.paragraphs import notes, paragraph

COLUMNS_BESIDE_AN_AXIS = 6


def result_tables(
    result: Result, lang: str = "en", laid_out: bool = True
) -> Iterator[RenderableType]:
    """The model's own tables if `laid_out`, and then every value that they do not show.

    Laid out, a long table is cut to its most telling rows.
    """
    graph, basis, values = result.case.graph, result._basis, list(result.items())
    scale = scale_for(graph, values, basis.about.amounts)
    writer, said = (
        _ResultTables(result, graph, lang, scale, laid_out),
        caption(basis, graph, lang, scale.divisor),
    )
    plan = graph.layout if laid_out else layout.Layout()
    yield from paragraph(said.heading, *said.notices)
    for each in plan.tables:
        yield from writer.declared(each)
    yield from writer.listed(None, [name for name in result if name not in plan.nodes])
    printed = comparisons_table(graph, result.printed, lang)
    if printed.rows:
        yield table(printed.title, printed.head, printed.rows, align="ll")
    title = say(lang, "words.headline")
    if plan.tables and plan.headline:
        # The first line has left the screen by now.
        yield from paragraph(said.heading)
    yield from writer.listed(title, plan.headline)
    yield from paragraph(*legend(graph, values, scale, lang))
    if basis.example_figures:
        # An input that is changed beside the example's figures has been moved alone.
        changed = (name for name in result.case.given if name in graph.layout.notes)
        yield from notes((n for n in changed if not at_default(result.case, n)), graph, lang)
    yield from paragraph(*printed.findings, printed.agreement)


@dataclass(frozen=True)
class _ResultTables:
    result: Result
    graph: Graph
    lang: str
    scale: Scale
    is_brief: bool

    def declared(self, declared: layout.LayoutTable) -> Iterator[RenderableType]:
        title = declared.title.text(self.lang) if declared.title else None
        if any(self.graph.nodes[name].axes for name in declared.nodes):
            yield from self.listed(title, declared.nodes)
            return
        sides = declared.sides
        blank = ("", "", "")
        columns = [[self._line(row.node, row.sign) for row in side.rows] for side in sides]
        rows = [sum(parts, ()) for parts in zip_longest(*columns, fillvalue=blank)]
        totals = sum((self._line(side.total) if side.total else blank for side in sides), ())
        titles = [side.title.text(self.lang) if side.title else "" for side in sides]
        header = [cell for each in titles for cell in (each, "", "")] if len(sides) > 1 else None
        total = totals if any(totals) else None
        yield table(title, header, rows, total=total, align="llr" * len(sides))

    def listed(self, title: str | None, names: Iterable[str]) -> Iterator[RenderableType]:
        """Single numbers as a list, and nodes along the same axes side by side."""
        order = {self.graph.nodes[name].axes: None for name in names}
        ranked = sorted(names, key=lambda name: list(order).index(self.graph.nodes[name].axes))
        for axes, group in groupby(ranked, key=lambda name: self.graph.nodes[name].axes):
            members = [name for name in group if name in self.result or not axes]
            if not axes:
                rows = [(self._title(name), name, self._line(name)[2]) for name in members]
                named = any(label != name for label, name, _ in rows)
                yield table(
                    title, None, (row[1 - named :] for row in rows), align="l" * (1 + named)
                )
                continue
            width = COLUMNS_BESIDE_AN_AXIS if len(axes) == 1 else 1
            for own in (members[at : at + width] for at in range(0, len(members), width)):
                excerpt = self._excerpt(own)
                if len(axes) == 1:
                    yield self._along(title, own, excerpt.rows)
                else:
                    yield self._grid(own[0], excerpt.rows)
                yield from paragraph(excerpt.note)

    def _excerpt(self, names: Sequence[str]) -> Excerpt:
        if self.is_brief:
            return telling_rows(self.graph, {name: self.result[name] for name in names}, self.lang)
        return first_rows(self.graph, self.graph.nodes[names[0]].axes[0], self.lang)

    def _title(self, name: str) -> str:
        """With its module's, where another value has the same."""
        node = self.graph.nodes[name]
        title, module = node.title(self.lang), self.graph.modules.get(node.module)
        if "." in name and module and module.label and self._uses_of_title[title] > 1:
            return f"{title} ({module.label.text(self.lang)})"
        return title

    @cached_property
    def _uses_of_title(self) -> Counter[str]:
        return Counter(self.graph.nodes[name].title(self.lang) for name in self.result)

    def _line(self, name: str, sign: int = 1) -> tuple[str, str, str]:
        value = self._cells(name, sign)[0] if name in self.result else "–"
        return self._title(name), self.graph.nodes[name].symbol or "", value

    def _cells(self, name: str, sign: int = 1, rows: Sequence[int] = ()) -> list[str]:
        """Of a node with axes, those in these rows of its first."""
        node = self.graph.nodes[name]
        if node.choices and node.is_setting:
            return [label_title(node.titles, node.default, self.lang)]
        if node.type == "table":
            return [say(self.lang, "words.rows_of_table", count=int(node.default))]
        picked = list(rows) if node.axes else ()
        shown = np.asarray(self.result[name])[picked]
        if node.is_data:
            return [data_cell(self.graph, node, x, self.lang) for x in np.ravel(shown).tolist()]
        # A curve is read to a tenth of a basis point.
        decimals = 3 if node.axes and node.unit and node.unit.style == "rate" else 2
        values = np.ravel(shown)
        known = self.result.standard_errors.get(name)
        errors = np.zeros(values.shape) if known is None else np.ravel(np.asarray(known)[picked])
        cells = []
        for value, error in zip(values.tolist(), errors.tolist(), strict=True):
            text = self.scale.show(sign * value, node.unit, self.lang, error, decimals)
            cells.append("" if math.isnan(value) else marked(text, self.graph, name, value))
        return [f"Ø {cell}" for cell in cells] if name in self.result.outcome.by_path else cells

    def _labels(self, axis: str, rows: Iterable[int]) -> list[str]:
        labels = self.graph.axis(axis).labels
        return [label_title(self.graph.titles, labels[row], self.lang) for row in rows]

    def _along(self, title: str | None, names: list[str], rows: Sequence[int]) -> Table:
        (axis,) = self.graph.nodes[names[0]].axes
        label = self.graph.axis(axis).label
        titles = [f"{self._title(n)}\n{n}" if self.graph.nodes[n].label else n for n in names]
        columns = (self._cells(name, 1, rows) for name in names)
        lines = zip(self._labels(axis, rows), *columns, strict=True)
        return table(title, [label.text(self.lang) if label else axis, *titles], lines)

    def _grid(self, name: str, rows: Sequence[int]) -> Table:
        axes, cells = self.graph.nodes[name].axes, self._cells(name, 1, rows)
        title, width = f"{self._title(name)} ({name})", math.prod(self.graph.shape(axes[1:]))
        if len(axes) > 2:
            every = list(element_names(self.graph, name))
            names = (each for row in rows for each in every[row * width : (row + 1) * width])
            return table(title, None, zip(names, cells, strict=True))
        labelled = enumerate(self._labels(axes[0], rows))
        lines = ([label, *cells[i * width : (i + 1) * width]] for i, label in labelled)
        head = [self.graph.axis(axes[0]).title(self.lang), *self._labels(axes[1], range(width))]
        return table(title, head, lines)
