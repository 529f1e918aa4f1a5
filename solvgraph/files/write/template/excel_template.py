"""The template as a workbook: one sheet of single values, and one for each table."""

import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

from solvgraph.files.write.template.content import Template, TemplateTable, in_percent
from solvgraph.files.write.template.record_rows import column_notes, record_tables
from solvgraph.files.write.xlsx import new_workbook, tab_title, write_cell
from solvgraph.graph_spec.graph import Node
from solvgraph.language.messages import say

_WIDTHS = {"name": 32, "value": 17, "unit": 12, "label": 56, "symbol": 11, "range": 34}
_WIDTHS |= {"example": 17, "need": 31}
_LAST_ROW = 1_048_575
_TITLE = {"bold": True, "font_size": 13}
_NOTE = {"font_color": "#595959"}
_HEADING = {"bold": True, "font_color": "#1F3864"}
_HEADER = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3864"}
_ENTRY = {"bg_color": "#FFF9E5", "border": 1, "border_color": "#D9D9D9", "align": "right"}
_REQUIRED = {"bg_color": "#FFE08A"}


def write_workbook(form: Template, path: Path) -> None:
    with new_workbook(path) as book:
        writer = _TemplateWriter(form, book)
        writer.single_values()
        for number, table in enumerate(form.tables(), 1):
            writer.table(number, table)
        for table in record_tables(form):
            writer.records(table)


class _TemplateWriter:
    def __init__(self, form: Template, book: Any) -> None:
        self._form, self._book = form, book
        self._choices: Any = None
        self._lists = 0

    def single_values(self) -> None:
        form, sheet = self._form, self._sheet(self._form.word("inputs"))
        self._write(sheet, 0, 0, f"# {form.title()}", _TITLE)
        self._write(sheet, 1, 0, f"# {form.advice()}", _NOTE)
        top = self._stated(sheet, 3)
        every = (field for section in form.sections().values() for field in section)
        longest = {
            "name": max((len(row[0]) for f in every for row in form.single_rows(f)), default=0),
            "value": min(len(form.about.company or ""), _WIDTHS["name"]),
        }
        for column, key in enumerate(form.columns):
            sheet.set_column(column, column, max(_WIDTHS[key], longest.get(key, 0) * form.named))
            style = _alignment(key)
            self._write(sheet, top, column, form.word(key), _HEADER | style)
        sheet.freeze_panes(top + 1, 0)
        row = top + 1
        for heading, fields in form.sections().items():
            lines = [(field, *cells) for field in fields for cells in form.single_rows(field)]
            if heading and lines:
                self._write(sheet, row, 0, f"# {heading}", _HEADING)
                row += 1
            for field, name, cell, further in lines:
                self._write(sheet, row, 0, name, {})
                self._entry(sheet, row, 1, field.node, cell)
                for column, (key, text) in enumerate(further.items(), 2):
                    stressed = key == "need" and form.is_required(field.node)
                    style = (_HEADING if stressed else _NOTE) | _alignment(key)
                    self._write(sheet, row, column, text, style)
                row += 1

    def _stated(self, sheet: Any, top: int) -> int:
        """Write company, date and amounts, and give the next free row."""
        rows, day = (
            self._form.stated_rows(),
            say(self._form.lang, "conventions.excel_date"),
        )
        for row, (key, (title, value, hint)) in enumerate(
            zip(self._form.stated(), rows, strict=True), top
        ):
            self._write(sheet, row, 0, title, _HEADING)
            style = {"num_format": day} if key == "date" else {"text_wrap": True}
            self._write(sheet, row, 1, value, _ENTRY | style)
            self._write(sheet, row, 2, hint, _NOTE | {"indent": 1})
        return top + len(rows) + bool(rows)

    def table(self, number: int, table: TemplateTable) -> None:
        # The number keeps shortened names apart.
        sheet = self._sheet(f"{number} {table.name}")
        for row, field in enumerate(table.fields):
            self._write(sheet, row, 0, f"# {field.node.name}: {self._form.summary(field)}", _NOTE)
        top = len(table.fields) + 1
        for column, title in enumerate(table.header):
            texts = [title, *(line[column][1] for line in table.rows)]
            words = (len(text) for text in texts if isinstance(text, str))
            sheet.set_column(column, column, max(10, *words, 0) + 3)
            self._write(sheet, top, column, title, _HEADER | {"align": "right"})
        for row, line in enumerate(table.rows, top + 1):
            for column, (node, cell) in enumerate(line):
                if node:
                    self._entry(sheet, row, column, node, cell)
                else:
                    self._write(sheet, row, column, cell, {"align": "right"})

    def records(self, table: TemplateTable) -> None:
        """The notes on the columns stand in their titles' comments, and leave the sheet a table."""
        sheet, nodes = self._sheet(table.name), self._form.graph.tables[table.name].values()
        notes = column_notes(self._form, table.name)[1:]
        for column, (title, node) in enumerate(zip(table.header, nodes, strict=True)):
            cells = [row[column][1] for row in table.rows]
            shown = [self._form.shown(node, cell) for cell in cells]
            width = max(10, len(title), *(len(x) for x in shown if isinstance(x, str)), 0) + 3
            finest = max(cells, key=lambda cell: len(repr(cell)), default=None)
            style = {
                "num_format": self._format(node, finest),
                "align": "left" if node.type == "text" else "right",
            }
            sheet.set_column(column, column, width, self._book.add_format(style))
            self._write(sheet, 0, column, title, _HEADER | {"align": style["align"]})
            sheet.write_comment(0, column, notes[column])
            for row, cell in enumerate(shown, 1):
                own = (
                    {"num_format": self._format(node, cell)} if node.type == "date_or_years" else {}
                )
                self._write(sheet, row, column, cell, _ENTRY | style | own)
            # A list would refuse the other spellings of a choice, and a range would refuse dates.
            if node.type != "date_or_years" and not node.spellings and (rule := self._rule(node)):
                sheet.data_validation(1, column, _LAST_ROW, column, rule)
        sheet.freeze_panes(1, 0)

    def _format(self, node: Node, cell: Any) -> str:
        if node.type == "date" or isinstance(cell, datetime.date):
            return say(self._form.lang, "conventions.excel_date")
        return "@" if node.type == "text" else _number_format(node, cell)

    def _sheet(self, name: str) -> Any:
        sheet = self._book.add_worksheet(tab_title(name, self._book.sheetnames))
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        return sheet

    def _entry(self, sheet: Any, row: int, column: int, node: Node, cell: Any) -> None:
        style = _ENTRY | _REQUIRED if self._form.is_required(node) else _ENTRY
        style = style | {"num_format": self._format(node, cell)}
        self._write(sheet, row, column, self._form.shown(node, cell), style)
        if rule := self._rule(node):
            sheet.data_validation(row, column, row, column, rule)

    def _rule(self, node: Node) -> dict[str, Any] | None:
        rule: dict[str, Any]
        if node.choices:
            # Choices stand on a hidden sheet, where they keep their type and may hold commas.
            if self._choices is None:
                self._choices = self._sheet(self._form.word("choices"))
                self._choices.hide()
            first = self._lists + 1
            for choice in node.choices:
                write_cell(self._choices, self._lists, 0, self._form.shown(node, choice))
                self._lists += 1
            rule = {
                "validate": "list",
                "source": f"='{self._choices.name}'!$A${first}:$A${self._lists}",
            }
        elif node.minimum is not None and node.maximum is not None:
            rule = {"criteria": "between", "minimum": node.minimum, "maximum": node.maximum}
        elif node.minimum is not None:
            rule = {"criteria": ">=", "value": node.minimum}
        elif node.maximum is not None:
            rule = {"criteria": "<=", "value": node.maximum}
        else:
            return None
        # An input that follows a formula also takes the word 'auto'.
        severity = "stop" if node.formula is None else "information"
        message = self._form.range(node)[:255]
        return {"validate": "decimal", "error_type": severity, "error_message": message} | rule

    def _write(self, sheet: Any, row: int, column: int, cell: Any, style: dict[str, Any]) -> None:
        write_cell(sheet, row, column, cell, self._book.add_format(style))


def _alignment(key: str) -> dict[str, Any]:
    right = key in ("value", "example")
    return {"align": "right"} if right else {"indent": int(key in ("need", "unit"))}


def _number_format(node: Node, cell: Any) -> str:
    """A format that shows the digits of the default, up to six."""
    percent, amount = in_percent(node), node.unit and node.unit.style == "amount"
    if node.choices or not (percent or amount):
        return "General"
    shown = Decimal(repr(cell if isinstance(cell, float) else 0.0)).scaleb(2 if percent else 0)
    decimals = "0" * min(max(2, -int(shown.normalize().as_tuple().exponent)), 6)
    return f"0.{decimals}%" if percent else f"#,##0.{decimals}"
