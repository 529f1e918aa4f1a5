"""What a name or a column's title stands for: an input, one element of it, or an axis."""

import difflib
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Literal

from solvgraph.errors import InputError, Place, Problem, suggest
from solvgraph.files.cells import TRUTH, is_number
from solvgraph.files.notation import PLAIN, Measure, measure_of, read_number, tidy
from solvgraph.graph_spec.graph import Axis, Graph, Label, Node, label_text
from solvgraph.graph_spec.values import find_input, match_inputs, spelling

_ELEMENT = re.compile(r"([^\[\]]+)((?:\[[^\[\]]+\]\s*)+)")
_WITH_UNIT = re.compile(r"(.+?)[\s,_]*(\([^()]+\)|\[[^\[\]]+\]|(?<=[\s_])in[\s_].+|[%‰€$£])")
_WITH_WORD = re.compile(r"(.+)[\s_](\S+)")
_WITH_SYMBOL = re.compile(r"(.+?)\s*\((.+)\)")
_NEAR = 0.8
"""The likeness from which a word counts as a misspelt name."""


@dataclass(frozen=True)
class Target:
    """An input, or the element of it that `labels` pick, with the unit that its title gives."""

    node: Node
    labels: tuple[str, ...] = ()
    measure: Measure = PLAIN

    @property
    def axes(self) -> tuple[str, ...]:
        """The axes along which its value still runs."""
        return self.node.axes[len(self.labels) :]


@dataclass(frozen=True)
class Names:
    """The names that a source may use: those of a graph's inputs, or for pins of any node."""

    graph: Graph
    kind: Literal["input", "random node", "pin"] = "input"

    def match(self, text: Any) -> Target | None:
        """What the cell names, if it names exactly one thing."""
        found = self.candidates(text)
        return found[0] if len(found) == 1 else None

    def find(self, text: Any, place: Place | None = None) -> Target:
        if target := self.match(text):
            return target
        raise InputError(replace(self.unknown(text), place=place))

    def unknown(self, text: Any) -> Problem:
        """Why a text names nothing, or more than one thing."""
        word = tidy(str(text))
        if element := _ELEMENT.fullmatch(word):
            word = element[1].strip()
        if self.kind == "random node" and not self._nodes(word):
            return Problem(f"'{text}' is no random node", suggest(word, self.graph.nodes))
        try:
            node = self.graph.node(word) if self.kind == "pin" else find_input(self.graph, word)
        except InputError as error:
            return error.problems[0]
        cause = f"'{text}' does not fit the axes of {node.name} ({', '.join(node.axes) or 'none'})"
        return Problem(cause, "Give one label for each axis, or none.")

    def candidates(self, text: Any) -> list[Target]:
        if not isinstance(text, str) or is_number(text) or text.lstrip().startswith("#"):
            return []
        return next(filter(None, self._readings(tidy(text).rstrip(":= "))), [])

    def _readings(self, text: str) -> Iterator[list[Target]]:
        # A loose match ignores punctuation, so labels and units have to be split off first.
        if text in self.graph.inputs:
            yield [Target(self.graph.nodes[text])]
        element = _ELEMENT.fullmatch(text)
        for pattern in (_WITH_UNIT, _WITH_WORD):
            if pattern is _WITH_WORD and not element:
                yield [Target(node) for node in self._nodes(text)]
            if (parts := pattern.fullmatch(text)) and not self._is_label(parts[2]):
                measure = measure_of(parts[2].strip("()[]").replace("_", " "))
                if measure and (pattern is _WITH_UNIT or measure.power or measure.money):
                    # A label of the model's own that holds the unit is read in that unit too.
                    named = self.candidates(parts[1]) or map(Target, self._nodes(text))
                    yield [Target(each.node, each.labels, measure) for each in named]
        if element:
            nodes = self._nodes(element[1])
            yield [Target(n, labels) for n in nodes if (labels := _labels(n, element[2]))]
            if not nodes:
                yield [Target(node) for node in self._nodes(text)]
        if both := _WITH_SYMBOL.fullmatch(text):
            yield [Target(node) for node in self._nodes(both[1]) if node in self._nodes(both[2])]

    def _is_label(self, text: str) -> bool:
        return text.startswith("[") and text[1:-1] in self._text_labels

    def _nodes(self, text: str) -> list[Node]:
        if self.kind == "pin":
            node = self.graph.nodes.get(self.graph.aliases.get(text.strip(), text.strip()))
            return [node] if node else []
        return [self.graph.nodes[name] for name in match_inputs(self.graph, text)]

    def near_miss(self, text: Any) -> bool:
        """Whether a word that names no one input looks as if it was meant to."""
        if not isinstance(text, str) or text.startswith("#") or text.strip() in self._computed:
            return False
        stem = re.split(r"[\[(]", text)[0]
        return bool(
            self.candidates(text)
            or self.candidates(stem)
            or difflib.get_close_matches(spelling(stem), self._spellings, 1, _NEAR)
        )

    def is_the_models(self, word: str) -> bool:
        """Whether a word is an input, an axis or a label."""
        labels = {spelling(label_text(label)) for label in self._text_labels}
        return bool(self.candidates(word) or self.axes_titled(word)) or spelling(word) in labels

    def is_some_value(self, cell: Any) -> bool:
        """Whether the cell could be a value of any input."""
        if isinstance(cell, str) and spelling(cell) in self._choices:
            return True
        return is_number(cell) or isinstance(cell, bool)

    def axes_titled(self, text: Any) -> list[Axis]:
        """The axes whose labels may stand under this title."""
        word = spelling(text) if isinstance(text, str) else ""
        target = self.match(text)
        return [
            axis
            for axis in self.graph.axes.values()
            if word in map(spelling, _axis_titles(axis))
            or (target and target.node is self.label_input(axis))
        ]

    def label_input(self, axis: Axis) -> Node | None:
        """The input that gives an axis its labels, also through the bindings of modules."""
        node = self.graph.nodes.get(axis.labels_from or "")
        while node and not node.is_input:
            node = self.graph.nodes[node.parents[0]] if node.parents else None
        return node

    @cached_property
    def _computed(self) -> set[str]:
        return self.graph.nodes.keys() - self.graph.inputs.keys()

    @cached_property
    def _text_labels(self) -> set[Label]:
        return {label for axis in self.graph.axes.values() for label in axis.labels}

    @cached_property
    def _spellings(self) -> set[str]:
        nodes = self.graph.inputs.values()
        words = (w for n in nodes for w in (n.name, n.symbol, n.title("en"), n.title("de")))
        return {spelling(word) for word in words if word}

    @cached_property
    def _choices(self) -> set[str]:
        choices = (choice for node in self.graph.inputs.values() for choice in node.choices)
        return {spelling(label_text(choice)) for choice in choices} | {
            word for word in TRUTH if len(word) > 1
        }


def read_label(axis: Axis, cell: Any) -> Label:
    """A label in the axis' own spelling. One that the axis lacks comes back as it was written."""
    if axis.numeric and is_number(cell):
        return read_number(cell, marks=frozenset(".")) if isinstance(cell, str) else float(cell)
    word = (
        tidy(cell) if isinstance(cell, str) else label_text(cell) if is_number(cell) else str(cell)
    )
    if word in axis.labels or axis.numeric:
        return word
    alike = [label for label in axis.labels if spelling(label_text(label)) == spelling(word)]
    return alike[0] if len(alike) == 1 else word


def position_of(graph: Graph, target: Target, place: Place | None = None) -> tuple[int, ...]:
    """The index of the element that a target picks, in a settled graph."""
    index = []
    for name, word in zip(target.node.axes, target.labels, strict=False):
        axis = graph.axis(name)
        if (label := read_label(axis, word)) not in axis.labels:
            remedy = f"Use a label of {axis.name}: {listed(axis.labels)}."
            raise InputError(Problem(f"unknown label '{word}'", remedy, place, target.node.name))
        index.append(axis.labels.index(label))
    return tuple(index)


def listed(labels: Any) -> str:
    words = [label_text(label) for label in labels]
    return ", ".join(words if len(words) <= 12 else [*words[:3], "...", words[-1]])


def _labels(node: Node, brackets: str) -> tuple[str, ...]:
    """The labels in [a][b] or [a, b], if there is one for each axis."""
    words = re.findall(r"\[([^\]]+)\]", brackets)
    if len(words) == 1 and len(node.axes) > 1:
        words = words[0].split(";" if ";" in words[0] else ",")
    labels = tuple(word.strip(" \"'") for word in words)
    return labels if len(labels) == len(node.axes) else ()


def _axis_titles(axis: Axis) -> tuple[str, ...]:
    own = (axis.name, axis.name.rpartition(".")[2])
    return (*own, axis.label.en, axis.label.de) if axis.label else own
