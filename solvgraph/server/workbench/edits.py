"""Laying what was typed into fields over a case."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Place, Problems
from solvgraph.files.read.about_statements import read_amounts
from solvgraph.files.read.cells import cell_value, is_automatic
from solvgraph.graph_spec.about import Amounts
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import element_names, whole_name
from solvgraph.graph_spec.graph import Node
from solvgraph.graph_spec.notation import PLAIN, measure_of, read_number, take_apart
from solvgraph.graph_spec.unit import in_percent
from solvgraph.graph_spec.values import Given, checked_number, find_input
from solvgraph.language import numbers
from solvgraph.language.messages import Message
from solvgraph.server.workbench.questions import Typed
from solvgraph.solver.run import level_of

EDITED = Place(Message("workbench.edited"))


def edited(base: Case, edits: Mapping[str, Any]) -> Case:
    """A value for a computed node pins it. The node of each problem is the key of its field."""
    problems, given = Problems(InputError), dict(base.given)
    by_input: dict[str, dict[str, Any]] = {}
    for key, edit in edits.items():
        with problems.at(None, key):
            node = base.model.nodes.get(whole_name(key)) or find_input(base.model, whole_name(key))
            if key != node.name:
                by_input.setdefault(node.name, {})[key] = _cell(base, node, key, edit)
            elif isinstance(edit, Typed) and is_automatic(node, edit.text):
                given.pop(key, None)
            else:
                given[key] = Given(_whole(base, node, edit), EDITED)
    problems.raise_any()
    case = base.remade(given)
    for name, changed in by_input.items():
        with problems.at(None, name):
            given[name] = Given(_with_elements(case, name, changed), EDITED)
    problems.raise_any()
    return replace(base.remade(given) if by_input else case, printed=base.printed)


def typed_number(node: Node | None, text: str, lang: str, amounts: Amounts | None) -> float:
    """As in a cell that is formatted in percent, a bare number for a rate or share is percent.

    A unit of money after the number must be the one beside the field.
    """
    measure = PLAIN
    if node and in_percent(node.unit):
        measure = measure_of("%") or PLAIN
    elif amounts and (written := take_apart(text)) and (money := written.measure.money):
        if amounts.joined(read_amounts(money)) is None:
            raise InputError.of("other_unit_typed", text=text.strip(), amounts=amounts)
        measure = written.measure
    return read_number(text, node, frozenset(numbers.decimal_mark(lang)), measure)


def _cell(base: Case, node: Node, key: str, edit: Any) -> Any:
    if node.choices or node.is_data:
        return cell_value(node, edit.text if isinstance(edit, Typed) else edit)
    if isinstance(edit, Typed):
        edit = typed_number(node, edit.text, edit.lang, base.about.amounts)
    return checked_number(replace(node, name=key), edit)


def _whole(base: Case, node: Node, edit: Any) -> Any:
    if not (node.axes and isinstance(edit, Typed)):
        return _cell(base, node, node.name, edit)
    # A row or a column that was copied from a spreadsheet comes with tabs or line breaks.
    cells = [each.strip() for each in re.split(r"[;\t\n]", edit.text.strip().strip("[]"))]
    if node.is_setting and not base.graph.axis(node.axes[0]).numeric:
        return cells
    values = [_cell(base, node, node.name, Typed(text=each, lang=edit.lang)) for each in cells]
    shape = base.graph.shape(node.axes)
    if len(shape) > 1 and len(values) == np.prod(shape):
        return np.reshape(values, shape).tolist()
    return values if node.is_setting or len(values) > 1 else values[0]


def _with_elements(case: Case, name: str, changed: Mapping[str, Any]) -> Any:
    if case.model.nodes[name].table:
        return _with_cells(case, name, changed)
    positions = {each: at for at, each in enumerate(element_names(case.graph, name))}
    if unknown := [key for key in changed if key not in positions]:
        raise InputError.of("element_gone", None, unknown[0])
    values = np.full(len(positions), np.nan)
    if len(changed) < len(positions):
        node = case.graph.nodes[name]
        if name not in case.values and node.default is None and node.formula is None:
            raise InputError.of("elements_to_fill", count=len(positions) - len(changed))
        values[:] = level_of(case, name)
    values[[positions[key] for key in changed]] = list(changed.values())
    return values.reshape(case.graph.shape(case.graph.nodes[name].axes))


def _with_cells(case: Case, name: str, changed: Mapping[str, Any]) -> Any:
    """Cells go by the labels of their rows, so that the table stays as it was read."""
    labels = case.graph.axis(case.graph.nodes[name].axes[0]).labels
    cells = {key[len(name) + 1 : -1]: value for key, value in changed.items()}
    if unknown := [label for label in cells if label not in labels]:
        raise InputError.of("element_gone", None, f"{name}[{unknown[0]}]")
    earlier = case.given[name].value if name in case.given else {}
    return (
        earlier if isinstance(earlier, dict) else dict(zip(labels, case.value(name), strict=True))
    ) | cells
