"""The inputs of a case as fields, with the ranges of their sliders."""

import datetime
import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from solvgraph.errors import InputError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import element_name
from solvgraph.graph_spec.graph import Label, Node, label_title
from solvgraph.graph_spec.unit import in_percent
from solvgraph.graph_spec.values import spelling
from solvgraph.language import numbers
from solvgraph.language.messages import say
from solvgraph.server.workbench.questions import Unfolded
from solvgraph.viz.graph.facts import GraphFacts

ELEMENTS_SHOWN = 30
MOST_LISTED = 500
"""An input with more elements has no field for all of them together."""
NOTCHES = 100
_AROUND_ZERO = {"rate": 0.02, "share": 0.5, "years": 10.0}

InputField = dict[str, Any]


@dataclass(frozen=True)
class FieldMaker:
    case: Case
    base: Case
    """The same without edits."""
    facts: GraphFacts
    """They lack values if the case has no result."""
    unfolded: Mapping[str, Unfolded]

    def groups(self) -> list[dict[str, Any]]:
        model, found = self.case.model, dict[str, list[InputField]]()
        for node in (each for each in model.inputs.values() if not each.table):
            label = model.groups.get(node.group or "")
            title = label.text(self.facts.lang) if label else node.group or ""
            found.setdefault(title, []).append(self._field(node))
        ordered = sorted(found.items(), key=lambda pair: bool(pair[0]))
        return [{"title": title, "fields": fields} for title, fields in ordered]

    def reach(self, node: Node, value: Any) -> tuple[float, float]:
        """The range in which one would move a number that is loaded with this value."""
        layout, at = self.case.graph.layout, value if isinstance(value, float) else 0.0
        least = -math.inf if node.minimum is None else node.minimum
        most = math.inf if node.maximum is None else node.maximum
        swept = (sorted((s.lower, s.upper)) for s in layout.sweeps if s.vary == node.name)
        if declared := next((ends for ends in swept if ends[0] <= at <= ends[1]), None):
            return declared[0], declared[1]
        if math.isfinite(most - least) and (not at or most - least <= 5 * abs(at)):
            return least, most
        style = node.unit.style if node.unit else ""
        usual = self._usual_amount if style == "amount" else _AROUND_ZERO.get(style, 1.0)
        width = max(abs(at), _AROUND_ZERO["rate"] * (style == "rate")) or usual
        return max(at - width, least), min(at + width, most)

    @cached_property
    def _usual_amount(self) -> float:
        """For an amount at zero, such as a trade: a tenth of the largest amount in sight."""
        nodes = self.base.graph.nodes
        names = (*self.base.graph.layout.nodes, *self.base.graph.inputs)
        values = (self.value(self.case, name) for name in names if nodes[name].is_amount)
        largest = max((abs(x) for x in values if isinstance(x, float)), default=0.0)
        return float(10.0 ** math.floor(math.log10(largest / 10))) if largest else 1.0

    def _field(self, node: Node) -> InputField:
        name, lang = node.name, self.facts.lang
        value, loaded = self.value(self.case, name), self.value(self.base, name)
        follows = name not in self.case.given and node.formula is not None
        field = {
            "key": name,
            "title": self.facts.full_title(name),
            "hint": " · ".join(filter(None, (node.symbol, name))),
            "note": node.note and node.note.text(lang),
            "example": node.example and name not in self.case.given,
            "idle": name in self.facts.idle,
            "follows": follows,
            "compiles": node.is_setting,
        }
        if node.type == "table":
            return field | self._table(node)
        if node.axes:
            return field | self._along_axes(node, value, loaded)
        return field | self._single(node, value, loaded, follows)

    def value(self, case: Case, name: str) -> Any:
        """Of an input, in the edited or the loaded case. None where it is not known."""
        node = case.graph.nodes[name]
        if name in case.graph.absent or (node.is_setting and self._unmade(case, name)):
            return None
        if node.formula is not None and not node.is_setting:
            return self.facts.value(name) if self.facts.result and case is self.case else None
        with suppress(InputError):
            return case.written(name, case.value(name))
        return None

    def _unmade(self, case: Case, name: str) -> bool:
        declared = case.model.nodes[name]
        return name not in case.given and declared.default is None and declared.formula is None

    def _single(self, node: Node, value: Any, loaded: Any, follows: bool) -> InputField:
        lang, unit = self.facts.lang, unit_beside(node, self.facts.lang)
        if node.choices:
            choices = [[each, label_title(node.titles, each, lang)] for each in node.choices]
            was = next((title for each, title in choices if each == loaded), "")
            return {
                "choices": choices,
                "choice": next((x for x, _ in choices if x == value), None),
                "was": was,
            }
        field = {"text": as_field(node, value, lang, 6 if follows else 12), "unit": unit}
        was = say(lang, "workbench.follows") if loaded is None and node.formula else ""
        field["was"] = was or f"{as_field(node, loaded, lang)} {unit}".strip() * (
            loaded is not None
        )
        if not isinstance(value, float) or not math.isfinite(value):
            return field
        low, high = self.reach(node, value if loaded is None else loaded)
        return field | _slider(node, min(low, value), max(high, value), value)

    def _table(self, table: Node) -> InputField:
        """One column is in sight at a time. Keys name the rows, and so have no fields."""
        axis, lang = self.case.graph.axis(table.name), self.facts.lang
        nodes = self.case.model.tables[table.name].values()
        columns = {x.name: x for x in nodes if x.is_input and not x.is_key}
        field: InputField = {
            "size": say(lang, "words.rows_of_table", count=len(axis.labels)),
            "columns": [[name, node.title(lang)] for name, node in columns.items()],
        }
        if not columns or (unfolded := self.unfolded.get(table.name)) is None:
            return field
        amounts = (node for node in columns.values() if node.is_amount)
        node = columns.get(unfolded.column) or next(amounts, next(iter(columns.values())))
        values = self.value(self.case, node.name), self.value(self.base, node.name)
        return field | {"column": node.name} | self._elements(node, *values, unfolded)

    def _along_axes(self, node: Node, value: Any, loaded: Any) -> InputField:
        shape, lang = self.case.graph.shape(node.axes), self.facts.lang
        field: InputField = {"size": " × ".join(map(str, shape)), "unit": unit_beside(node, lang)}
        if (unfolded := self.unfolded.get(node.name)) is None:
            return field
        if math.prod(shape) <= MOST_LISTED:
            cells = [] if value is None else np.ravel(np.array(value, object)).tolist()
            field["list"] = "; ".join(as_field(node, each, lang) for each in cells)
        if not node.is_setting:
            field |= self._elements(node, value, loaded, unfolded)
        return field

    def _elements(self, node: Node, value: Any, loaded: Any, unfolded: Unfolded) -> InputField:
        graph, lang, wanted = self.case.graph, self.facts.lang, spelling(unfolded.search)
        axes, shape = list(map(graph.axis, node.axes)), graph.shape(node.axes)
        same = all(each.labels == self.base.graph.axis(each.name).labels for each in axes)
        follows = graph.nodes[node.name].formula is not None and not node.table

        def labels(at: int) -> list[Label]:
            return [
                axis.labels[int(i)]
                for axis, i in zip(axes, np.unravel_index(at, shape), strict=True)
            ]

        def title(at: int) -> str:
            pairs = zip(axes, labels(at), strict=True)
            return ", ".join(
                label_title({} if axis.is_data else axis.titles, label, lang)
                for axis, label in pairs
            )

        def fields(chosen: Sequence[int]) -> Iterator[InputField]:
            for at in chosen:
                now = None if value is None else np.ravel(value).item(at)
                was = np.ravel(loaded).item(at) if same and loaded is not None else None
                named = {"key": element_name(node.name, labels(at)), "title": title(at)}
                yield named | {"follows": follows} | self._single(node, now, was, follows)

        every = range(math.prod(shape))
        found = [at for at in every if wanted in spelling(title(at))] if wanted else every
        start = max(min(unfolded.start, len(found) - 1), 0) // ELEMENTS_SHOWN * ELEMENTS_SHOWN
        return {
            "elements": list(fields(found[start : start + ELEMENTS_SHOWN])),
            "paging": len(every) > ELEMENTS_SHOWN and [start, ELEMENTS_SHOWN, len(found)],
        }


def as_field(node: Node, value: Any, lang: str, digits: int = 12) -> str:
    """A number as it stands in a field, where a rate or a share is in percent without the sign."""
    if isinstance(value, datetime.date):
        return value.isoformat()
    if not isinstance(value, float) or math.isnan(value):
        return value if isinstance(value, str) else ""
    shown = float(f"{100 * value if in_percent(node.unit) else value:.{digits}g}")
    grouped = node.is_amount and 1000 <= abs(shown) < 1e15
    return numbers.significant(shown, lang, digits) if grouped else numbers.as_typed(shown, lang)


def unit_beside(node: Node, lang: str) -> str:
    if in_percent(node.unit):
        return "%"
    return node.unit.title(lang) if node.unit and node.unit.style == "years" else ""


def _slider(node: Node, low: float, high: float, value: float) -> InputField:
    """In the unit of the field, on round notches."""
    factor = 100 if in_percent(node.unit) else 1
    low, high = round(factor * low, 10), round(factor * high, 10)
    if not 0 < high - low < math.inf:
        return {}
    step = 10.0 ** math.floor(math.log10((high - low) / NOTCHES) + 1e-9)
    step = max(step, 1.0) if node.is_setting else step
    ends = math.ceil(low / step - 1e-9) * step, math.floor(high / step + 1e-9) * step
    return {"slider": [float(f"{x:.12g}") for x in (*ends, step, factor * value)]}
