"""What a name or a column's title stands for: an input, one element of it, or an axis."""

import difflib
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from solvgraph.errors import InputError, Place, Problem, suggest
from solvgraph.files.read.cells import TRUTH, is_error
from solvgraph.graph_spec.about import SIGNS
from solvgraph.graph_spec.elements import labels_in, read_label, split_element
from solvgraph.graph_spec.graph import Axis, Graph, Label, Node, label_text
from solvgraph.graph_spec.notation import PLAIN, Measure, is_number, measure_of, tidy
from solvgraph.graph_spec.values import find_input, match_inputs, spelling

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
class InputTitles:
    """The names that a source may use: those of a graph's inputs, or for pins of any node."""

    graph: Graph
    kind: Literal["input", "random_node", "pin"] = "input"

    def match(self, text: Any) -> Target | None:
        """What the cell names, if it names exactly one thing."""
        found = self.candidates(text)
        return found[0] if len(found) == 1 else None

    def targets(self, titles: Iterable[Any]) -> dict[int, Target]:
        """What each title names, by its position."""
        return {at: target for at, title in enumerate(titles) if (target := self.match(title))}

    def find(self, text: Any, place: Place | None = None) -> Target:
        if target := self.match(text):
            return target
        raise InputError(self.unknown(text).at(place))

    def unknown(self, text: Any) -> Problem:
        """Why a text names nothing, or more than one thing."""
        word = tidy(str(text))
        if element := split_element(word):
            word = element[0]
        if self.kind == "random_node" and not self._nodes(word):
            return Problem("not_random_node", text=text, remedy=suggest(word, self.graph.nodes))
        try:
            node = self.graph.node(word) if self.kind == "pin" else find_input(self.graph, word)
        except InputError as error:
            return error.problems[0]
        axes = ", ".join(node.axes) or "none"
        return Problem("labels_do_not_fit", text=text, node=node.name, axes=axes)

    def candidates(self, text: Any) -> list[Target]:
        if not isinstance(text, str) or text.lstrip().startswith("#"):
            return []
        if is_number(text):
            # Y0 may mean no years, but an exact name or symbol wins.
            nodes = self._nodes(text) if text[0].isalpha() else ()
            return [Target(node) for node in nodes if text.strip() in (node.name, node.symbol)]
        return next(filter(None, self._readings(tidy(text).rstrip(":= "))), [])

    def _readings(self, text: str) -> Iterator[list[Target]]:
        # A loose match ignores punctuation, so labels and units have to be split off first.
        if text in self.graph.inputs:
            yield [Target(self.graph.nodes[text])]
        element = split_element(text)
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
            nodes = self._nodes(element[0])
            yield [Target(n, labels) for n in nodes if (labels := labels_in(n, element[1]))]
            if not nodes:
                yield [Target(node) for node in self._nodes(text)]
        if both := _WITH_SYMBOL.fullmatch(text):
            yield [Target(node) for node in self._nodes(both[1]) if node in self._nodes(both[2])]

    def _is_label(self, text: str) -> bool:
        """Whether what may be a unit in brackets is rather a label, such as a currency's code."""
        word = text[1:-1]
        is_code = len(word) == 3 and word.isupper() and word not in SIGNS
        if text.startswith("["):
            return is_code or word in self._text_labels
        return is_code and bool(self._nodes(word))

    def _nodes(self, text: str) -> list[Node]:
        if self.kind == "pin":
            node = self.graph.nodes.get(self.graph.aliases.get(text.strip(), text.strip()))
            return [node] if node else []
        return [self.graph.nodes[name] for name in match_inputs(self.graph, text)]

    def near_miss(self, text: Any, named: Iterable[Target] = ()) -> bool:
        """Whether a word that names no one input looks as if it was meant to.

        It is no misspelling of an input that is `named` beside it.
        """
        if not isinstance(text, str) or text.startswith("#") or text.strip() in self._computed:
            return False
        stem = re.split(r"[\[(]", text)[0]
        taken = {target.node.name for target in named}
        free = [word for word, name in self._spellings if name not in taken]
        fitting = self.candidates(text) or self.candidates(stem)
        return bool(fitting or difflib.get_close_matches(spelling(stem), free, 1, _NEAR))

    def is_the_models(self, word: str) -> bool:
        """Whether a word is an input, an axis or a label."""
        labels = {spelling(label_text(label)) for label in self._text_labels}
        return bool(self.candidates(word) or self.axes_titled(word)) or spelling(word) in labels

    def is_some_value(self, cell: Any) -> bool:
        """Whether the cell could be a value of any input."""
        if isinstance(cell, str) and spelling(cell) in self._choices:
            return True
        return is_number(cell) or is_error(cell) or isinstance(cell, bool)

    def axes_titled(self, text: Any) -> list[Axis]:
        """The axes whose labels may stand under this title."""
        word, target = spelling(text), self.match(text)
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
    def _spellings(self) -> set[tuple[str, str]]:
        """Each way to write an input, with its name."""
        return {
            (spelling(word), name)
            for name, node in self.graph.inputs.items()
            for word in (name, node.symbol, *(node.label.forms if node.label else ()))
            if word
        }

    @cached_property
    def _choices(self) -> set[str]:
        choices = [choice for node in self.graph.inputs.values() for choice in node.choices]
        titles = (self.graph.titles.get(label_text(choice)) for choice in choices)
        choices += [form for title in titles if title for form in title.forms]
        return {*map(spelling, map(label_text, choices)), *(w for w in TRUTH if len(w) > 1)}


def split_unit(title: Any) -> tuple[str, Measure] | None:
    """The words and the unit of a title such as 'gross (TEUR)' or 'net in %'."""
    for pattern in (_WITH_UNIT, _WITH_WORD) if isinstance(title, str) else ():
        if (parts := pattern.fullmatch(title)) and (unit := measure_of(parts[2].strip("()[]"))):
            return parts[1], unit
    return None


def without_unit(axes: Iterable[Axis], cell: Any) -> tuple[Any, Measure]:
    """The label and the unit in a title such as 'gross (TEUR)'. Any other cell stays whole."""
    for axis in axes:
        # Labels are matched without their punctuation, which would lose a '%'.
        parts = None if axis.numeric or cell in axis.labels else split_unit(cell)
        if parts and read_label(axis, parts[0]) in axis.labels:
            return parts
    return cell, PLAIN


def _axis_titles(axis: Axis) -> tuple[str, ...]:
    own = (axis.name, axis.name.rpartition(".")[2])
    return (*own, *axis.label.forms) if axis.label else own
