"""A table that arrives in another's format. A model of its own turns those rows into ours.

That model's first table holds the format's numbered fields, and its outputs are our columns.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.records.raw_table import RawTable, column_titles, is_required
from solvgraph.files.read.records.record_reading import key_columns, read_records
from solvgraph.files.read.table.columns import cells_of_column
from solvgraph.files.read.table.header import numbered_apart
from solvgraph.graph_spec.case import Case, make_case
from solvgraph.graph_spec.dates import date_of
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.values import Given
from solvgraph.solver.compile.program import make_program, raw_values
from solvgraph.solver.inquiry import Inquiry
from solvgraph.solver.run import run
from solvgraph.warning import warn

_NUMBERED = re.compile(r"\s*0*(\d+[a-z]?)(?![^\W_])", re.IGNORECASE)
_FIELD = re.compile(r"(\w+)(?:\[(\d+):(\d+)\])?")


class FieldTitles(InputTitles):
    """A title counts by its leading number alone, since the rest of it varies."""

    def match(self, text: Any) -> Target | None:
        found = _NUMBERED.match(f"{text:g}" if isinstance(text, int | float) else str(text))
        field, nodes = found[1].lower() if found else "", self.graph.nodes.values()
        return next((Target(node) for node in nodes if node.published_as == field), None)


def field_titles(converter: Graph) -> FieldTitles:
    return FieldTitles(column_titles(converter, next(iter(converter.tables))).graph)


def is_in_format(names: FieldTitles, titles: Sequence[str]) -> bool:
    """By more than half of the required fields and some others. The rest then count as missing."""
    required = {name for name, node in names.graph.nodes.items() if is_required(node)}
    found = {target.node.name for title in titles if (target := names.match(title))}
    return 2 * len(required & found) > len(required) and len(found) > len(required)


def imported(graph: Graph, table: str, converter: Graph, raw: RawTable) -> RawTable:
    source = next(iter(converter.tables))
    records = read_records(converter, source, _fields(field_titles(converter), raw))
    case = make_case(converter, {source: Given(records)}, evaluator=raw_values)
    # What has no value is an empty cell here, which the model that takes the rows then judges.
    program = make_program(case.graph, converter.outputs, tuple(converter.checks))
    outcome = program.evaluate(case)
    failed = {name: verdict for name, verdict in outcome.checks.items() if verdict == 0}
    if errors := [check for name in failed if not (check := converter.checks[name]).warning]:
        run(case, tuple(dict.fromkeys(guard for check in errors for guard in check.guards)))
    for text in Inquiry(case, program, replace(outcome, checks=failed)).warnings():
        warn(text)
    columns = {name: _cells(case, name, outcome.values[name]) for name in converter.outputs}
    whole = graph.nodes[table].part_of
    # A format may repeat a key, as for two lots of one bond.
    for key in key_columns(graph, table):
        columns[key] = numbered_apart(columns[key], columns[whole] if whole else None)
    names, titles = column_titles(graph, table), list(columns)
    targets = {at: names.find(title) for at, title in enumerate(titles)}
    return RawTable(titles, list(columns.values()), targets, raw.places, raw.head)


def _fields(names: FieldTitles, raw: RawTable) -> RawTable:
    """Only the fields in use. One such as `12[3:4]` is those characters of field 12."""
    at = {target.node.published_as: column for column, target in raw.targets.items()}
    found = [(raw.titles[c], raw.columns[c], target) for c, target in raw.targets.items()]
    for node in names.graph.nodes.values():
        field = _FIELD.fullmatch(node.published_as or "")
        if field and field[2] and field[1] in at:
            part, column = slice(int(field[2]) - 1, int(field[3])), at[field[1]]
            whole = cells_of_column(raw.columns[column])
            cells = [str(cell or "").strip().upper()[part] for cell in whole]
            found.append((raw.titles[column], cells, Target(node)))
    titles, columns, targets = zip(*found, strict=True)
    return replace(raw, titles=titles, columns=columns, targets=dict(enumerate(targets)))


def _cells(case: Case, name: str, values: Any) -> list[Any]:
    read = {"text": lambda code: case.data.texts[int(code)], "date": date_of}
    cell = read.get(case.graph.nodes[name].type, float)
    return [cell(x) if np.isfinite(x) else None for x in values.tolist()]
