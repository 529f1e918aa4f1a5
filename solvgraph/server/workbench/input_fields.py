"""The inputs of a case as fields, with the ranges of their sliders."""

import math
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from solvgraph.errors import InputError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import whole_name
from solvgraph.graph_spec.graph import Node, label_title
from solvgraph.graph_spec.unit import in_percent
from solvgraph.language.messages import say
from solvgraph.server.workbench.form_words import FormWords, as_field
from solvgraph.server.workbench.questions import Unfolded
from solvgraph.viz.element_words import ElementWords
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
    edited: Collection[str]
    """The keys of the edits."""

    @cached_property
    def words(self) -> FormWords:
        return FormWords(self.facts, self.case.about.amounts)

    def groups(self) -> list[dict[str, Any]]:
        """Computed nodes that are pinned come first, so that no pin is overlooked."""
        model, lang, found = self.case.model, self.facts.lang, dict[str, list[InputField]]()
        for node in (each for each in model.inputs.values() if not each.table):
            label = model.groups.get(node.group or "")
            title = label.text(lang) if label else node.group or ""
            found.setdefault(title, []).append(self._field(node))
        ordered = sorted(found.items(), key=lambda pair: bool(pair[0]))
        names = dict.fromkeys((*self.case.given, *map(whole_name, self.edited)))
        if pins := [model.nodes[n] for n in names if n in model.nodes and n not in model.inputs]:
            ordered.insert(0, (say(lang, "workbench.pinned"), list(map(self._field, pins))))
        return [{"title": title, "fields": fields} for title, fields in ordered]

    def way_to(self, key: str) -> dict[str, Any]:
        """How the page finds a field: the input that it lies `within`, unfolded to this `sight`."""
        way = {"key": key, "title": self.title_with_row(key), "within": whole_name(key)}
        if (node := self.words.node(key)) is None:
            return way
        sight = {"search": key[len(node.name) + 1 : -1], "column": node.name * bool(node.table)}
        return way | {"within": node.table or node.name, "sight": sight}

    def title_with_row(self, key: str) -> str:
        """Of a row or a cell, with the row's first texts."""
        node, title = self.words.node(key), self.words.title(key)
        if node is None or key == node.name or not (node.table or node.type == "table"):
            return title
        rows = self._element_words(node)
        at = rows.position(key)
        return title if at is None else " · ".join(filter(None, (title, rows.about(at))))

    def other_words(self, node: Node) -> str:
        """By which a search finds an input too: its other labels and those of what it governs."""
        model = self.case.model
        nodes = (node, *model.tables.get(node.name, {}).values(), *self._moved.get(node.name, ()))
        labels = (form for each in nodes if each.label for form in each.label.forms)
        return " ".join((*labels, *node.also))

    @cached_property
    def _moved(self) -> dict[str, list[Node]]:
        """The computed node behind each lever."""
        return {x.moved_by: [x] for x in self.case.model.nodes.values() if x.moved_by}

    def _element_words(self, node: Node) -> ElementWords:
        if node.name not in self._known_elements:
            self._known_elements[node.name] = ElementWords(self.case, node, self.facts.lang)
        return self._known_elements[node.name]

    @cached_property
    def _known_elements(self) -> dict[str, ElementWords]:
        return {}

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
        value = self.value(self.case, name)
        follows = name not in self.case.given and node.formula is not None
        field = {
            "key": name,
            "title": self.facts.full_title(name),
            "hint": " · ".join(filter(None, (node.symbol, name))),
            "words": self.other_words(node),
            "note": node.note and node.note.text(lang),
            "example": node.example and name not in self.case.given,
            "idle": name in self.facts.idle,
            "follows": follows,
            "pinned": not node.is_input,
            "compiles": node.is_setting,
        }
        if node.type == "table":
            return field | self._table(node) | self._changes(node)
        if node.axes:
            return field | self._along_axes(node, value) | self._changes(node)
        return field | self._single(node, value, self.value(self.base, name), follows)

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
        lang, unit = self.facts.lang, self.words.unit(node)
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
        field["was"] = was or self.words.quantity(node, loaded)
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
        return field | {"column": node.name} | self._elements(node, unfolded)

    def _along_axes(self, node: Node, value: Any) -> InputField:
        shape, lang = self.case.graph.shape(node.axes), self.facts.lang
        field: InputField = {"size": " × ".join(map(str, shape)), "unit": self.words.unit(node)}
        if (unfolded := self.unfolded.get(node.name)) is None:
            return field
        if math.prod(shape) <= MOST_LISTED:
            cells = [] if value is None else np.ravel(np.array(value, object)).tolist()
            field["list"] = "; ".join(as_field(node, each, lang) for each in cells)
        return field if node.is_setting else field | self._elements(node, unfolded)

    def _elements(self, node: Node, unfolded: Unfolded) -> InputField:
        named, graph = self._element_words(node), self.case.graph
        follows = graph.nodes[node.name].formula is not None and not node.table
        found = named.matching(unfolded.search)
        start = max(min(unfolded.start, len(found) - 1), 0) // ELEMENTS_SHOWN * ELEMENTS_SHOWN
        chosen = found[start : start + ELEMENTS_SHOWN]
        fields = [
            {"key": named.key(at), "title": named.title(at), "about": named.about(at)}
            | {"follows": follows}
            | self._single(node, now, was, follows)
            for at, (now, was) in zip(chosen, self._now_and_before(node, chosen), strict=True)
        ]
        is_long = named.count > ELEMENTS_SHOWN or node.table or unfolded.search
        return {"elements": fields, "paging": bool(is_long) and [start, ELEMENTS_SHOWN, len(found)]}

    def _changes(self, whole: Node) -> InputField:
        """The edited elements or cells, which would else be hidden among all the others."""
        nodes = ((key, self.words.node(key)) for key in self.edited if key != whole_name(key))
        own = [(key, x) for key, x in nodes if x and whole.name in (x.name, x.table)]
        changes = []
        for key, node in own[:ELEMENTS_SHOWN]:
            at = self._element_words(node).position(key)
            ((now, was),) = [(None, None)] if at is None else self._now_and_before(node, [at])
            texts = (self._shown(node, each) or "–" for each in (was, now))
            changes.append(self.way_to(key) | {"move": " → ".join(texts)})
        return {"changes": changes, "edits": [key for key, _ in own]}

    def _shown(self, node: Node, value: Any) -> str:
        if value in node.choices:
            return label_title(node.titles, value, self.facts.lang)
        return self.words.quantity(node, value, 6)

    def _now_and_before(self, node: Node, chosen: Collection[int]) -> Iterator[tuple[Any, Any]]:
        """Of some elements. Where an edit has changed their labels, none has an earlier value."""
        now, was = self.value(self.case, node.name), self.value(self.base, node.name)
        same = all(
            self.case.graph.axis(x).labels == self.base.graph.axis(x).labels for x in node.axes
        )
        for at in chosen:
            yield (
                None if now is None else np.ravel(now).item(at),
                np.ravel(was).item(at) if same and was is not None else None,
            )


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
