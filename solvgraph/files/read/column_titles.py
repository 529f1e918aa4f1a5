"""The words with which people title the columns of a sheet."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from solvgraph.files.read.cells import is_empty
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.graph_spec.notation import Measure, measure_of
from solvgraph.graph_spec.values import spelling
from solvgraph.language.language_files import vocabulary

_KINDS = {
    word: kind
    for kind in ("name", "value", "unit", "remark", "identifier")
    for word in vocabulary(f"reading.{kind}_title")
}
_EXAMPLE = tuple(f"{word}: " for word in vocabulary("template.example"))
_NO_UNIT = ("-", "–", "[-]", "(-)")


def title_kind(cell: Any) -> str | None:
    """Whether the cell is a title for each row's name, value, unit, remark or identifier."""
    return _KINDS.get(spelling(cell))


def is_example_title(cell: Any) -> bool:
    """As a company's template has over the example's figures: 'Example: cash_flows'."""
    return isinstance(cell, str) and cell.startswith(_EXAMPLE)


def is_remark(cell: Any) -> bool:
    """Whether what stands under or beside this title describes a case without being an input."""
    marked = isinstance(cell, str) and cell.startswith("#")
    return marked or is_example_title(cell) or title_kind(cell) not in (None, "value")


def value_title(cell: Any) -> Measure | None:
    """If the cell titles a column of values, the unit that it gives them: 'Wert in %'."""
    if not isinstance(cell, str):
        return None
    word, _, unit = cell.replace("(", " (").replace("[", " [").partition(" ")
    return measure_of(unit.strip(" ()[]")) if title_kind(word) == "value" else None


def units_in(
    names: InputTitles, targets: Mapping[int, Target], cells: Mapping[int, Any]
) -> dict[int, Target] | None:
    """If a row under a header only adds units or second names, the targets with those units."""
    found, adds = dict(targets), len(cells) > 1 and set(cells.values()) <= {*_NO_UNIT}
    for column, target in targets.items():
        if is_empty(cell := cells.get(column)):
            continue
        if not isinstance(cell, str) or cell in target.node.choices:
            return None
        again = names.match(cell)
        if again and (again.node, again.labels) == (target.node, target.labels):
            measure = again.measure
        elif target.node.type == "text" and cell not in _NO_UNIT:
            return None
        elif (named := measure_of(cell)) and not target.node.choices:
            measure = named
        elif cell in _NO_UNIT or (target.node.unit and cell == target.node.unit.text):
            adds |= cell not in _NO_UNIT
            continue
        else:
            return None
        adds = True
        if measure.text:
            found[column] = replace(target, measure=measure)
    return found if adds else None
