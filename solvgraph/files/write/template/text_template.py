"""An input file with every default of a model, for the user to fill in."""

import json
import re
import textwrap
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from solvgraph.errors import InputError, Place
from solvgraph.files.read.records.record_sources import table_named
from solvgraph.files.write.atomic import replacing
from solvgraph.files.write.csv import Dialect, csv_text
from solvgraph.files.write.template.content import Field, Template, TemplateTable
from solvgraph.files.write.template.record_rows import column_notes, record_tables
from solvgraph.graph_spec.about import NOBODY, About
from solvgraph.graph_spec.graph import Axis, Graph, label_text
from solvgraph.language.messages import say

_WIDTH = 100
_COMMENTS_AT = 38


def write_template(graph: Graph, path: str | Path, lang: str = "en", about: About = NOBODY) -> None:
    """Write the template in the format of the suffix: .yaml, .json, .csv, .tsv or .xlsx."""
    write_form(Template(graph, lang, about), path)


def write_form(form: Template, path: str | Path) -> None:
    suffix = Path(path).suffix.lower()
    if suffix not in (".yaml", ".yml", ".json", ".csv", ".tsv", ".xlsx"):
        raise InputError.of("template_format", Place(str(path)), suffix=suffix or path)
    form = replace(form, on_sheet=suffix in (".xlsx", ".csv", ".tsv"))
    with replacing(path) as temporary:
        if suffix == ".xlsx":
            from solvgraph.files.write.template.excel_template import write_workbook

            write_workbook(form, temporary)
        elif form.on_sheet:
            table = table_named(form.graph, Path(path).stem)
            own = [each for each in record_tables(form) if each.name == table]
            rows = _table_rows(form, own[0]) if own else _rows(form)
            write_csv(rows, temporary, suffix, form.lang)
        else:
            temporary.write_text((_json if suffix == ".json" else _yaml_text)(form), "utf-8")


def template_text(graph: Graph, lang: str = "en", about: About = NOBODY) -> str:
    """The template as YAML."""
    return _yaml_text(Template(graph, lang, about))


def _yaml_text(form: Template) -> str:
    lines = [f"# {form.title()}", f"# {form.advice()}"]
    lines += ["", "about:"] if form.stated() else []
    for key, (_, value, hint) in zip(form.stated(), form.stated_rows(), strict=True):
        line = f"  {key}: {_quoted(str(value)) if value else ''}"
        lines.append(f"{line:{_COMMENTS_AT}}  # {hint}")
    for heading, fields in form.sections().items():
        lines += ["", f"# {heading}"] if heading else [""]
        for field in fields:
            first, *rest = _yaml(form, field, field.node.name, field.value, field.axes)
            summary = _remark(form, field)
            lines += [f"{first:{_COMMENTS_AT}}  # {summary}" if summary else first, *rest]
    lines += [line for table in record_tables(form) for line in _yaml_table(form, table)]
    return "\n".join(lines) + "\n"


def _yaml_table(form: Template, table: TemplateTable) -> Iterator[str]:
    yield from ("", *(f"# {note}" for note in column_notes(form, table.name)))
    if not _is_written(form, table):
        key = f"{table.name}:" if form.named else f"# {table.name}:"
        yield f"{key:{_COMMENTS_AT}}  # {form.word('file_or_rows')}"
        return
    yield from (f"{table.name}:", f"  columns: [{', '.join(table.header)}]", "  rows:")
    for row in table.rows:
        cells = ("null" if cell is None else _quoted(form.text(node, cell)) for node, cell in row)
        yield f"    - [{', '.join(cells)}]"


def _is_written(form: Template, table: TemplateTable) -> bool:
    """A table that the user has yet to give is left blank, for one without rows is a value."""
    node = table.fields[0].node
    return node.default is not None and not (form.named and node.example)


def _remark(form: Template, field: Field) -> str:
    example = form.example(field.node, field.example) if field.axes else ""
    return ". ".join(filter(None, (form.summary(field), example)))


def _yaml(
    form: Template, field: Field, key: str, value: Any, axes: tuple[Axis, ...]
) -> Iterator[str]:
    if not axes:
        yield f"{key}: {_scalar(form, field, value)}".rstrip()
        return
    yield f"{key}:"
    if len(axes) == 1 and _as_list(field, axes[0]):
        if field.example is not None:
            return
        cells = ", ".join(_scalar(form, field, cell) or "null" for cell in value)
        wrapper = textwrap.TextWrapper(_WIDTH, "  ", "   ", break_long_words=False)
        wrapper.break_on_hyphens = False
        yield from wrapper.wrap(f"[{cells}]")
        return
    for label, each in zip(axes[0].labels, value, strict=True):
        inner = _quoted(form.text(None, label))
        yield from (f"  {line}" for line in _yaml(form, field, inner, each, axes[1:]))


def _as_list(field: Field, axis: Axis) -> bool:
    """Values along an axis whose labels the user gives go by position, beside that list."""
    return field.node.is_setting or axis.labels_from is not None


def _scalar(form: Template, field: Field, cell: Any) -> str:
    return "" if cell is None else _quoted(form.text(field.node, cell))


def _quoted(text: str) -> str:
    plain = re.fullmatch(r"-?\w[\w.%+-]*", text) and text.lower() != "null"
    return text if plain else json.dumps(text, ensure_ascii=False)


def _json(form: Template) -> str:
    def nested(field: Field, value: Any, axes: tuple[Axis, ...]) -> Any:
        if not axes:
            whole = isinstance(value, float) and value.is_integer() and abs(value) < 1e15
            return int(value) if whole else value
        if field.example is not None and _as_list(field, axes[0]):
            return None
        parts = [nested(field, each, axes[1:]) for each in value]
        if _as_list(field, axes[0]):
            return parts
        return dict(zip(map(label_text, axes[0].labels), parts, strict=True))

    fields = (field for section in form.sections().values() for field in section)
    stated = {key: value and str(value) for key, value in form.stated().items()}
    values: dict[str, Any] = {"about": stated} if stated else {}
    for field in fields:
        values[field.node.name] = nested(field, field.value, field.axes)
        if form.named:
            values[f"# {field.node.name}"] = _remark(form, field)
    for table in record_tables(form):
        rows = [[nested(table.fields[0], cell, ()) for _, cell in row] for row in table.rows]
        values[f"# {table.name}"] = column_notes(form, table.name)
        if _is_written(form, table) or form.named:
            values[table.name] = (
                {"columns": table.header, "rows": rows} if _is_written(form, table) else None
            )
    return json.dumps(values, indent=2, ensure_ascii=False, default=str) + "\n"


def _rows(form: Template) -> list[list[str]]:
    rows = [[f"# {form.title()}"], [f"# {form.advice()}"]]
    rows += [[title, str(value or ""), hint] for title, value, hint in form.stated_rows()]
    rows.append([*map(form.word, form.columns)])
    for heading, fields in form.sections().items():
        lines = [
            [name, form.text(field.node, cell), *further.values()]
            for field in fields
            for name, cell, further in form.single_rows(field)
        ]
        rows += [[f"# {heading}"], *lines] if heading and lines else lines
    for table in form.tables():
        rows += [[], *([f"# {each.node.name}: {form.summary(each)}"] for each in table.fields)]
        rows.append([form.text(None, title) for title in table.header])
        rows += [[form.text(node, cell) for node, cell in row] for row in table.rows]
    for name in form.graph.tables:
        rows += [[], [f"# {say(form.lang, 'template.own_file', table=name)}"]]
    return rows


def _table_rows(form: Template, table: TemplateTable) -> list[list[str]]:
    return [table.header, *([form.text(node, cell) for node, cell in row] for row in table.rows)]


def write_csv(rows: list[list[str]], path: Path, suffix: str, lang: str) -> None:
    """A template is opened in Excel, so it has Windows' line ends and a byte-order mark."""
    dialect = replace(Dialect.of(lang), line_end="\r\n").for_suffix(suffix)
    path.write_text(csv_text(rows, dialect), "utf-8-sig", newline="")
