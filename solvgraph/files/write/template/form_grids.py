"""Writing forms as grids, which the reader takes back: filled with results, or to be filled in."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import Any

from solvgraph.errors import InputError, Place
from solvgraph.files.read.filings.filing import node_of
from solvgraph.files.write.atomic import replacing
from solvgraph.files.write.template.content import Template
from solvgraph.files.write.template.text_template import write_csv, write_template
from solvgraph.graph_spec.about import About
from solvgraph.graph_spec.forms import FormCell
from solvgraph.graph_spec.graph import Graph
from solvgraph.language.messages import Message, say

GRID_SUFFIXES = (".xlsx", ".csv", ".tsv")
ADVICE = Message("template.forms_advice")
EXAMPLE = Message("template.forms_example")


@dataclass(frozen=True)
class Grids:
    """The cells that a model uses, with values for some of them."""

    graph: Graph
    values: Mapping[FormCell, float]
    about: About
    notes: tuple[Message, ...] = ()
    lang: str = "en"

    def head(self) -> dict[str, Any]:
        amounts = self.about.amounts and str(self.about.amounts)
        return {"company": self.about.company, "date": self.about.date, "amounts": amounts}

    def rows(self, form: str) -> Iterator[list[FormCell]]:
        for row in self.graph.forms.forms[form].rows.values():
            cells = (FormCell(form, row.code, column) for column in row.columns)
            if used := [cell for cell in cells if node_of(self.graph, cell)]:
                yield used

    def codes(self) -> list[str]:
        return [code for code in self.graph.forms.forms if any(self.rows(code))]

    def lines(self, code: str) -> Iterator[tuple[bool, list[Any]]]:
        """Each line of a form's grid, and whether it is a heading. A figure stands as its cell."""
        form = self.graph.forms.forms[code]
        yield True, [f"{code} {form.heading.label.text(self.lang)}"]
        for _, block in groupby(self.rows(code), lambda cells: cells[0].column):
            rows = list(block)
            columns = list(dict.fromkeys(cell.column for cells in rows for cell in cells))
            yield False, []
            yield True, [None, None, *(form.columns[c].label.text(self.lang) for c in columns)]
            yield True, [None, None, *columns]
            for cells in rows:
                row, own = form.rows[cells[0].row], {cell.column: cell for cell in cells}
                yield False, [row.label.text(self.lang), row.code, *map(own.get, columns)]

    def head_lines(self) -> list[tuple[bool, list[Any]]]:
        notes = [[f"# {note.text(self.lang)}"] for note in self.notes]
        about = [[say(self.lang, f"template.{key}"), value] for key, value in self.head().items()]
        return [(False, line) for line in (*about, *notes)]


def write_grids(grids: Grids, path: Path) -> None:
    """As a workbook with a sheet for each form, or as one delimited text."""
    if (suffix := path.suffix.lower()) not in GRID_SUFFIXES:
        raise InputError.of("forms_format", Place(str(path)), suffix=suffix or path.name)
    with replacing(path) as temporary:
        if suffix == ".xlsx":
            _write_workbook(grids, temporary)
            return
        write_csv(_rows(grids), temporary, suffix, grids.lang)


def write_forms_template(graph: Graph, path: Path, lang: str, about: About) -> None:
    """The forms to fill in. JSON has no comments for their titles, so it lists inputs by name."""
    if path.suffix.lower() in GRID_SUFFIXES:
        write_grids(_template(graph, about, lang), path)
    elif path.suffix.lower() in (".yaml", ".yml"):
        with replacing(path) as temporary:
            temporary.write_text(forms_template_text(graph, lang, about), "utf-8")
    else:
        write_template(graph, path, lang, about)


def _template(graph: Graph, about: About, lang: str) -> Grids:
    """Empty for a named company, and else with the model's defaults."""
    if about.company:
        return Grids(graph, {}, about, (ADVICE,), lang)
    defaults = {cell: graph.nodes[name].default for cell, name in graph.forms.given.items()}
    values = {cell: value for cell, value in defaults.items() if value is not None}
    return Grids(graph, values, about, (EXAMPLE, ADVICE), lang)


def forms_template_text(graph: Graph, lang: str, about: About) -> str:
    """The forms to fill in, as YAML."""
    grids = _template(graph, about, lang)
    lines = [f"# {note.text(grids.lang)}" for note in grids.notes] + ["about:"]
    for key, value in grids.head().items():
        text = json.dumps(str(value), ensure_ascii=False)
        lines.append(f"  {key}: {text}" if value else f"  # {key}:")
    form = Template(grids.graph, grids.lang)
    for code in grids.codes():
        lines += ["", f"{code}:"]
        for cell in (cell for cells in grids.rows(code) for cell in cells):
            entry = f"  {cell.row} {cell.column}: {_text(grids, form, cell)}"
            lines.append(f"{entry:28}  # {grids.graph.forms.title(cell, grids.lang)}")
    return "".join(f"{line.rstrip()}\n" for line in lines)


def _rows(grids: Grids) -> list[list[str]]:
    form = Template(grids.graph, grids.lang, on_sheet=True)
    lines = grids.head_lines()
    for code in grids.codes():
        lines += [(False, []), *grids.lines(code)]
    return [[_text(grids, form, c) for c in line] for _, line in lines]


def _text(grids: Grids, form: Template, item: Any) -> str:
    if not isinstance(item, FormCell):
        return "" if item is None else str(item)
    return form.text(node_of(grids.graph, item), grids.values[item]) if item in grids.values else ""


def _write_workbook(grids: Grids, path: Path) -> None:
    from solvgraph.files.write.xlsx import new_workbook, write_cell

    with new_workbook(path) as book:
        title = book.add_format({"bold": True})
        column_title = book.add_format({"bold": True, "align": "right", "text_wrap": True})
        box = {"border": 1, "border_color": "#BFBFBF"}
        amount = book.add_format({**box, "num_format": "#,##0.00"})
        share = book.add_format({**box, "num_format": "0.00%"})
        for number, code in enumerate(grids.codes()):
            sheet = book.add_worksheet(code)
            sheet.set_column(0, 0, 82)
            sheet.set_column(1, 1, 12)
            sheet.set_column(2, 9, 22)
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)
            head = [] if number else [*grids.head_lines(), (False, [])]
            for row, (is_heading, line) in enumerate([*head, *grids.lines(code)]):
                for column, item in enumerate(line):
                    if isinstance(item, FormCell):
                        node = node_of(grids.graph, item)
                        style = amount if node and node.is_amount else share
                        write_cell(sheet, row, column, grids.values.get(item), style)
                    else:
                        style = (column_title if column else title) if is_heading else None
                        write_cell(sheet, row, column, item, style)
