"""A template that is filled in with one case, and so gives that case again."""

from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from solvgraph.errors import InputError
from solvgraph.files.read.cells import AUTOMATIC
from solvgraph.files.write.template.content import Field, Template
from solvgraph.files.write.template.text_template import write_form
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Node
from solvgraph.graph_spec.tables.records import Records
from solvgraph.graph_spec.tables.table_data import leaf_name


def write_inputs(case: Case, path: Path, lang: str) -> None:
    """Pins are no inputs, and are left out."""
    write_form(_Filled(case.model, lang, case.about, case=case), path)


@dataclass(frozen=True)
class _Filled(Template):
    case: Case = field(kw_only=True)

    def advice(self) -> str:
        return self.word("filled_advice")

    def need(self, node: Node) -> str:
        return super().need(node) if node.name in self.case.graph.absent else ""

    def is_required(self, node: Node) -> bool:
        return node.name in self.case.graph.absent and super().is_required(node)

    def fields(self) -> list[Field]:
        """An input without a value is left out, but for an empty cell in a company's file."""
        found = []
        for node in self.graph.inputs.values():
            if node.type == "table" or node.table:
                continue
            if self.named and node.name in self.case.graph.absent and not node.axes:
                found.append(Field(node, None))
            with suppress(InputError):
                found += filter(None, [self._field(node)])
        return found

    def _field(self, node: Node) -> Field | None:
        case, name = self.case, node.name
        if name not in case.given and node.formula is not None:
            return Field(node, AUTOMATIC)
        if name not in case.given and node.axes and isinstance(node.default, float):
            return Field(node, node.default)
        value = np.array(case.written(name, case.value(name)), object)
        axes = tuple(map(case.graph.axis, node.axes))
        return Field(node, value.tolist(), axes) if value.size else None

    def records_of(self, table: str) -> Records | None:
        return None if table in self.case.graph.absent else self.case.data.records[table]

    def given_apart(self, column: Node) -> dict[int, Any]:
        case, name = self.case, column.name
        if name not in case.given:
            return {}
        cells = case.values[name if name in case.values else leaf_name(name, "cells")]
        values, given = case.written(name, cells).tolist(), case.given[name].value
        labels = case.graph.axis(column.axes[0]).labels
        rows = map(labels.index, given) if isinstance(given, dict) else range(len(values))
        return {row: values[row] for row in rows}
