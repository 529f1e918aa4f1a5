"""Names, numbers and messages as the page's forms have them: by label, and in the fields' units."""

import datetime
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from solvgraph.graph_spec.about import Amounts
from solvgraph.graph_spec.elements import labels_in, whole_name
from solvgraph.graph_spec.graph import Axis, Label, Node
from solvgraph.graph_spec.unit import in_percent
from solvgraph.language import numbers
from solvgraph.language.language_files import section
from solvgraph.language.messages import Message, reworded, say, translated
from solvgraph.viz.element_words import label_words
from solvgraph.viz.graph.facts import GraphFacts

_NAMES = ("name", "node", "of")
_VALUES = ("value", "objective", "lower", "upper", "minimum", "maximum", "first", "last")
"""The arguments of a message that hold a node's name, and those that hold a value of that node."""
_EQUATIONS = ("words.equals", "words.equals_text", "phrases.equals_percent", "phrases.equals_whole")


@dataclass(frozen=True)
class FormWords:
    facts: GraphFacts
    amounts: Amounts | None
    """The unit in which amounts are typed. Results may be shown in a larger one."""
    typed: Mapping[str, str] = field(default_factory=dict)
    """For each text that was made for the engine, what the form says in its place."""

    def node(self, name: str) -> Node | None:
        """Of a node's name or that of an element. A formula has none."""
        nodes = self.facts.graph.nodes
        is_name = re.fullmatch(r"[\w.]+(\[.*\])?", name)
        return nodes.get(name) or (nodes.get(whole_name(name)) if is_name else None)

    def title(self, name: str) -> str:
        if name in self.facts.model.nodes:
            return self.facts.full_title(name)
        if (node := self.node(name)) is None:
            return name
        lang, brackets = self.facts.lang, name.removeprefix(node.name)
        axes, words = list(map(self.facts.graph.axis, node.axes)), labels_in(node, brackets)
        if not words:
            return f"{node.title(lang)} {brackets}".strip()
        labels = ((axis, _own_label(axis, word)) for axis, word in zip(axes, words, strict=True))
        return f"{node.title(lang)} [{', '.join(label_words(*each, lang) for each in labels)}]"

    def unit(self, node: Node) -> str:
        """What stands beside a field. A case that states no unit of money has none to show."""
        unit, lang = node.unit, self.facts.lang
        if unit is None or unit.style == "number":
            return ""
        if unit.in_percent:
            return "%"
        if "money" not in unit.text:
            return unit.title(lang)
        money = self.amounts or node.stated_in
        word = section(lang, "units")["money"]
        return unit.title(lang).replace(word, money.text(lang)) if money else ""

    def quantity(self, node: Node, value: Any, digits: int = 12) -> str:
        """A value with its unit. Empty if there is none."""
        text, lang = as_field(node, value, self.facts.lang, digits), self.facts.lang
        if text and in_percent(node.unit):
            return numbers.with_percent_sign(text, lang)
        return text and f"{text} {self.unit(node)}".strip()

    def text(self, message: object, about: str | None = None) -> str:
        """A message of the engine's. Its bare numbers are values of the node that it is `about`."""
        arguments = message.arguments if isinstance(message, Message) else {}
        subject = self.node(about or str(arguments.get("name", "")))
        return translated(reworded(message, lambda m: self._worded(m, subject)), self.facts.lang)

    def _worded(self, message: Message, subject: Node | None) -> object:
        code, parts, arguments = message.code, message.parts, dict(message.arguments)
        if code in _EQUATIONS and (node := self.node(str(parts[0]))):
            value = self.quantity(node, parts[1], 6) if isinstance(parts[1], float) else parts[1]
            return Message("words.equals_text", self.title(str(parts[0])), value)
        if code == "words.figure" and subject:
            return self.quantity(subject, parts[0], 6)
        if code == "remedies.percent_meant":
            # A field in percent has read its bare number so already.
            return Message("remedies.correct_value")
        if code == "problems.ambiguous_number.remedy":
            arguments["padded"] = numbers.localised(f"{arguments['low']:f}", self.facts.lang)
        for key, each in arguments.items():
            if key in _NAMES and isinstance(each, str):
                arguments[key] = self.title(each)
            elif key in _VALUES and subject and isinstance(each, float) and math.isfinite(each):
                arguments[key] = self.quantity(subject, each, 6)
        text = Message(code, *parts, **arguments).text(self.facts.lang)
        for made in sorted(self.typed, key=len, reverse=True):
            text = text.replace(made, self.typed[made])
        return text


def as_field(node: Node, value: Any, lang: str, digits: int = 12) -> str:
    """A number as it stands in a field, where a rate or a share is in percent without the sign."""
    if isinstance(value, datetime.date):
        return say(lang, "words.as_is", value)
    if not isinstance(value, float) or math.isnan(value):
        return value if isinstance(value, str) else ""
    shown = float(f"{100 * value if in_percent(node.unit) else value:.{digits}g}")
    grouped = node.is_amount and 1000 <= abs(shown) < 1e15
    return numbers.significant(shown, lang, digits) if grouped else numbers.as_typed(shown, lang)


def _own_label(axis: Axis, word: str) -> Label:
    """As the axis holds it, which tells a user's own text from a word of the model."""
    return axis.labels[axis.labels.index(word)] if word in axis.labels else word
