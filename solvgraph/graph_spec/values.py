"""Values for inputs: finding the input that a user means, and checking what is given for it."""

import math
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solvgraph.errors import InputError, Place, suggest
from solvgraph.graph_spec.graph import Axis, Choice, Graph, Label, Node, label_list, label_text
from solvgraph.graph_spec.unit import in_percent
from solvgraph.language.messages import Message, joined
from solvgraph.language.wording import Wording
from solvgraph.warning import warn

Floats = NDArray[np.float64]


@dataclass(frozen=True, slots=True)
class Given:
    """A value and where it came from.

    The value is a number, a choice or a label; or, along axes, a list or a mapping from labels.
    Their elements may again be `Given`, so that an error can name the cell.
    """

    value: Any
    place: Place | None = None


class Leftover(Given):
    """A figure of the example's that a named company's file has kept from a plain template."""


class Published(Given):
    """A figure that a published file has brought along with others, whether it is needed or not."""


def spelling(cell: object) -> str:
    """A name without its case, spacing and punctuation. Empty for a cell that is no text."""
    folded = unicodedata.normalize("NFKC", cell).casefold() if isinstance(cell, str) else ""
    for umlaut, spelt_out in (("ä", "ae"), ("ö", "oe"), ("ü", "ue")):
        folded = folded.replace(umlaut, spelt_out)
    return "".join(filter(str.isalnum, folded))


@lru_cache(maxsize=32)
def _spellings(graph: Graph) -> dict[str, dict[str, None]]:
    found: dict[str, dict[str, None]] = {}
    for name, node in graph.inputs.items():
        labels = node.label.forms if node.label else ()
        for word in filter(None, (name, node.symbol, *labels, *node.also)):
            for form in (word, f"~{spelling(word)}"):
                found.setdefault(form, {})[name] = None
    return found


def match_inputs(graph: Graph, text: str) -> list[str]:
    """The inputs that a name, symbol or label can mean. An exact match beats a loose one."""
    text = graph.aliases.get(text.strip(), text.strip())
    if text in graph.inputs:
        return [text]
    known = _spellings(graph)
    names = list(known.get(text) or (spelling(text) and known.get(f"~{spelling(text)}")) or ())
    # Two uses of one module share symbols and labels, which then mean the model's own input.
    return [name for name in names if "." not in name] or names


def find_input(graph: Graph, text: str, place: Place | None = None) -> Node:
    names = match_inputs(graph, text)
    if len(names) == 1:
        return graph.nodes[names[0]]
    if names:
        raise InputError.of(
            "ambiguous_input", place, text=text, names=joined(names, Message("words.or"))
        )
    if graph.aliases.get(text, text) in graph.nodes:
        raise InputError.of("computed_not_input", place, text=text)
    symbols = [node.symbol for node in graph.inputs.values() if node.symbol]
    remedy = suggest(
        text, [*graph.inputs, *symbols], Message("remedies.list_inputs", model=graph.name)
    )
    raise InputError.of("unknown_input", place, text=text, remedy=remedy)


def titled(titles: Mapping[str, Wording], among: Iterable[Choice], word: str) -> list[Choice]:
    """The labels or choices that a word can mean: by their own spelling, or else by a title."""
    wanted, known = spelling(word), list(among)
    return [each for each in known if spelling(label_text(each)) == wanted] or [
        each
        for each in known
        if isinstance(each, str) and each in titles and wanted in map(spelling, titles[each].forms)
    ]


def checked_number(node: Node, value: Any, place: Place | None = None) -> float:
    """A finite number within the node's range."""
    if type(value) is not float:
        single = getattr(value, "shape", None) == () and np.dtype(value.dtype).kind in "fiu"
        if isinstance(value, bool) or not (single or isinstance(value, Real)):
            raise _wrong(node, "not_a_number", place, value=_shown(value))
        value = float(value)
    if not math.isfinite(value):
        raise _wrong(node, "value_not_finite", place, value=value)
    if not within_range(node, value):
        remedy = Message("remedies.correct_value")
        if in_percent(node.unit) and within_range(node, value / 100):
            remedy = Message("remedies.percent_meant", value=value)
        raise _wrong(
            node, "out_of_range", place, value=value, range=range_text(node), remedy=remedy
        )
    return float(value)


def within_range(node: Node, value: Any) -> Any:
    """For a number, or for each of an array."""
    above = node.minimum is None or value >= node.minimum
    return above & (node.maximum is None or value <= node.maximum)


def range_text(node: Node) -> str:
    if node.minimum is not None and node.maximum is not None:
        return Message("phrases.between", minimum=node.minimum, maximum=node.maximum)
    if node.minimum is not None:
        return Message("phrases.at_least", minimum=node.minimum)
    return "" if node.maximum is None else Message("phrases.at_most", maximum=node.maximum)


def checked_choice(node: Node, value: Any, place: Place | None = None) -> Choice:
    for choice in node.choices:
        if np.ndim(value) == 0 and value == choice:
            return choice
    known = {label_text(choice): choice for choice in node.choices}
    if isinstance(value, str | int | float):
        if node.table and (word := label_text(value)):
            # A sign tells ratings apart, so here only case and spaces are passed over.
            words = (*known.items(), *node.spellings)
            for fold in (str, lambda text: "".join(text.casefold().split())):
                if len(exact := {choice for own, choice in words if fold(own) == fold(word)}) == 1:
                    return exact.pop()
        alike = titled(node.titles, node.choices, label_text(value))
        if node.table and not label_text(value)[-1:].isalnum():
            alike = []
        if len(alike) == 1 and (isinstance(value, str) or isinstance(alike[0], str)):
            return alike[0]
    raise _wrong(node, "not_a_choice", place, value=_shown(value), known=", ".join(known))


def checked_labels(node: Node, given: Given, numeric: bool) -> tuple[Label, ...]:
    """The labels that an input gives to an axis: no repeats, and numbers in rising order."""
    if not is_list(given.value) or not len(given.value):
        raise _wrong(node, "no_labels", given.place)
    cells = [_located(each, given.place) for each in given.value]
    if not numeric and not all(isinstance(cell.value, str | Real) for cell in cells):
        raise _wrong(node, "no_labels", given.place)
    labels = [
        checked_number(node, cell.value, cell.place) if numeric else label_text(cell.value)
        for cell in cells
    ]
    seen: set[Label] = set()
    for position, (label, cell) in enumerate(zip(labels, cells, strict=True), 1):
        if label in seen:
            raise _wrong(
                node, "label_repeated_at", cell.place, label=label_text(label), position=position
            )
        seen.add(label)
    for (before, label), cell in zip(pairwise(labels), cells[1:], strict=True):
        if numeric and float(label) < float(before):
            raise _wrong(
                node,
                "labels_unsorted",
                cell.place,
                label=label_text(label),
                before=label_text(before),
            )
    return tuple(labels)


def checked_array(graph: Graph, node: Node, given: Given, longer: bool = False) -> Floats:
    """The value in the shape of the node's axes. One number stands for all elements.

    A table that may be `longer` than the axes has its spare labels passed over, with a warning.
    """
    spare: dict[str, dict[Label, None]] = {}

    def shaped(part: Given, axes: Sequence[str]) -> Any:
        if axes and (sound := _sound_array(node, part.value, graph.shape(tuple(axes)))) is not None:
            return sound
        if not axes or not (is_list(part.value) or hasattr(part.value, "items")):
            number = checked_number(node, part.value, part.place)
            return np.full(graph.shape(tuple(axes)), number)
        axis = graph.axis(axes[0])
        labels = part.value if longer and isinstance(part.value, dict) else ()
        unused = dict.fromkeys(spare_labels(axis, labels))
        # A table that also lacks a label is shifted rather than longer, and is refused as such.
        if unused and len(labels) - len(unused) >= len(axis.labels):
            spare.setdefault(axis.name, {}).update(unused)
            part = Given({k: v for k, v in part.value.items() if k not in unused}, part.place)
        cells = _in_order(node, axis, part)
        return [shaped(_located(cell, part.place), axes[1:]) for cell in cells]

    array = np.asarray(shaped(given, node.axes), dtype=np.float64).reshape(graph.shape(node.axes))
    for name, labels in spare.items():
        warn_of_spare_labels(given.place or node.place, node.name, name, labels)
    return array


def spare_labels(axis: Axis, labels: Iterable[Any]) -> list[Label]:
    """The numbers before or beyond an axis, such as the ages of a life table that no one has.

    One between its labels is not spare, since a monthly table is no yearly one. Nor is any where
    an input gives the labels, since that input should then have it too.
    """
    if not (axis.numeric and axis.labels) or axis.labels_from:
        return []
    first, last = float(axis.labels[0]), float(axis.labels[-1])
    return [each for each in labels if isinstance(each, float) and (each < first or each > last)]


def warn_of_spare_labels(place: Place, name: str, axis: str, labels: Iterable[Label]) -> None:
    listed = label_list(list(labels))
    warn(Message("warnings.labels_passed_over", place=place, name=name, axis=axis, labels=listed))


def _sound_array(node: Node, value: Any, shape: tuple[int, ...]) -> Floats | None:
    """A copy of plain numbers in which nothing is wrong. Anything else is checked cell by cell."""
    if isinstance(value, list | tuple) and {*map(type, value)} <= {float, int}:
        value = np.array(value)
    if type(value) is not np.ndarray or value.dtype.kind not in "fiu" or value.shape != shape:
        return None
    ends = (float(value.min()), float(value.max())) if value.size else ()
    is_sound = all(math.isfinite(end) and within_range(node, end) for end in ends)
    return value.astype(np.float64) if is_sound else None


def _in_order(node: Node, axis: Axis, given: Given) -> Sequence[Any]:
    names = [label_text(label) for label in axis.labels]
    listed = label_list(axis.labels)
    if not hasattr(given.value, "items"):
        if len(given.value) != len(names):
            raise _wrong(
                node,
                "value_count",
                given.place,
                count=len(names),
                found=len(given.value),
                axis=axis.name,
                labels=listed,
            )
        return list(given.value)
    cells: dict[int, Any] = {}
    exact = {name: position for position, name in enumerate(names)}
    loose = {} if axis.numeric else {spelling(name): at for name, at in exact.items()}
    for key, cell in given.value.items():
        word, place = label_text(key), _located(cell, given.place).place
        position = exact.get(word, loose.get(spelling(word)))
        if position is None:
            raise _wrong(node, "unknown_label", place, word=word, axis=axis.name, labels=listed)
        if position in cells:
            raise _wrong(node, "label_repeated", place, word=word, axis=axis.name, labels=listed)
        cells[position] = cell
    if axis.is_data and isinstance(node.default, float):
        return [cells.get(position, node.default) for position in range(len(names))]
    if missing := [name for position, name in enumerate(names) if position not in cells]:
        raise _wrong(
            node,
            "labels_without_value",
            given.place,
            missing=label_list(missing),
            axis=axis.name,
            labels=listed,
        )
    return [cells[position] for position in range(len(names))]


def is_list(value: Any) -> bool:
    if isinstance(value, str | Mapping):
        return False
    return isinstance(value, Sequence) or getattr(value, "ndim", 0) > 0


def _located(value: Any, place: Place | None) -> Given:
    return value if isinstance(value, Given) else Given(value, place)


def _shown(value: Any) -> str:
    if value is None:
        return Message("phrases.empty_value")
    return Message("kinds.table") if is_list(value) or hasattr(value, "items") else f"'{value}'"


def _wrong(node: Node, code: str, place: Place | None, /, **arguments: object) -> InputError:
    return InputError.of(code, place, node.name, **arguments)
