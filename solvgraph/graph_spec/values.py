"""Values for inputs: finding the input that a user means, and checking what is given for it."""

import math
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solvgraph.errors import InputError, Place, Problem, suggest
from solvgraph.graph_spec.graph import Axis, Choice, Graph, Label, Node, label_text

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


def spelling(text: str) -> str:
    """A name without its case, spacing and punctuation."""
    folded = unicodedata.normalize("NFKC", text).casefold()
    for umlaut, spelt_out in (("ä", "ae"), ("ö", "oe"), ("ü", "ue")):
        folded = folded.replace(umlaut, spelt_out)
    return "".join(filter(str.isalnum, folded))


@lru_cache(maxsize=32)
def _spellings(graph: Graph) -> dict[str, dict[str, None]]:
    found: dict[str, dict[str, None]] = {}
    for name, node in graph.inputs.items():
        labels = (node.label.en, node.label.de) if node.label else ()
        for word in filter(None, (name, node.symbol, *labels)):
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
        cause, remedy = f"'{text}' can mean {' or '.join(names)}", "Give the input's full name."
    elif graph.aliases.get(text, text) in graph.nodes:
        cause, remedy = f"'{text}' is computed, not an input", "To hold it at a value, pin it."
    else:
        symbols = [node.symbol for node in graph.inputs.values() if node.symbol]
        cause = f"unknown input '{text}'"
        remedy = suggest(text, [*graph.inputs, *symbols], f"'init {graph.name}' lists the inputs.")
    raise InputError(Problem(cause, remedy, place))


def checked_number(node: Node, value: Any, place: Place | None = None) -> float:
    """A finite number within the node's range."""
    if type(value) is not float:
        single = getattr(value, "shape", None) == () and np.dtype(value.dtype).kind in "fiu"
        if isinstance(value, bool) or not (single or isinstance(value, Real)):
            raise _wrong(node, f"{_shown(value)} is not a number", "Give one number.", place)
        value = float(value)
    if not math.isfinite(value):
        raise _wrong(node, f"{value} is not a finite number", "Give a number.", place)
    if not within_range(node, value):
        remedy = "Correct the value."
        if node.unit and node.unit.style in ("rate", "share") and within_range(node, value / 100):
            remedy = f"Was {value:g}% meant? Write it with the percent sign."
        raise _wrong(node, f"{value:g} is out of range ({range_text(node)})", remedy, place)
    return float(value)


def within_range(node: Node, value: float) -> bool:
    above = node.minimum is None or value >= node.minimum
    return above and (node.maximum is None or value <= node.maximum)


def range_text(node: Node) -> str:
    if node.minimum is not None and node.maximum is not None:
        return f"{node.minimum:g} to {node.maximum:g}"
    if node.minimum is not None:
        return f"at least {node.minimum:g}"
    return "" if node.maximum is None else f"at most {node.maximum:g}"


def checked_choice(node: Node, value: Any, place: Place | None = None) -> Choice:
    for choice in node.choices:
        if np.ndim(value) == 0 and value == choice:
            return choice
    known = {label_text(choice): choice for choice in node.choices}
    if isinstance(value, str | int | float):
        alike = [c for text, c in known.items() if spelling(text) == spelling(label_text(value))]
        if len(alike) == 1 and (isinstance(value, str) or isinstance(alike[0], str)):
            return alike[0]
    raise _wrong(
        node, f"{_shown(value)} is not a choice", f"Use one of: {', '.join(known)}.", place
    )


def checked_labels(node: Node, given: Given, numeric: bool) -> tuple[Label, ...]:
    """The labels that an input gives to an axis: no repeats, and numbers in rising order."""
    if not _is_list(given.value) or not len(given.value):
        raise _wrong(node, "expected a list of labels", "Give at least one.", given.place)
    cells = [_located(each, given.place) for each in given.value]
    labels = [
        checked_number(node, cell.value, cell.place) if numeric else label_text(cell.value)
        for cell in cells
    ]
    seen: set[Label] = set()
    for position, (label, cell) in enumerate(zip(labels, cells, strict=True), 1):
        if label in seen:
            cause = f"{label_text(label)} is repeated at position {position}"
            raise _wrong(node, cause, "Give each once.", cell.place)
        seen.add(label)
    for (before, label), cell in zip(pairwise(labels), cells[1:], strict=True):
        if numeric and float(label) < float(before):
            cause = f"{label_text(label)} comes after {label_text(before)}"
            raise _wrong(node, cause, "Sort them in rising order.", cell.place)
    return tuple(labels)


def checked_array(graph: Graph, node: Node, given: Given) -> Floats:
    """The value in the shape of the node's axes. One number stands for all elements."""

    def shaped(part: Given, axes: Sequence[str]) -> Any:
        if not axes or not (_is_list(part.value) or hasattr(part.value, "items")):
            number = checked_number(node, part.value, part.place)
            return np.full(graph.shape(tuple(axes)), number)
        cells = _in_order(node, graph.axis(axes[0]), part)
        return [shaped(_located(cell, part.place), axes[1:]) for cell in cells]

    return np.asarray(shaped(given, node.axes), dtype=np.float64)


def _in_order(node: Node, axis: Axis, given: Given) -> Sequence[Any]:
    names = [label_text(label) for label in axis.labels]
    listed = ", ".join(names if len(names) <= 12 else [*names[:3], "...", names[-1]])
    remedy = f"Give one for each {axis.name}: {listed}."
    if not hasattr(given.value, "items"):
        if len(given.value) != len(names):
            cause = f"expected {len(names)} values but found {len(given.value)}"
            raise _wrong(node, cause, remedy, given.place)
        return list(given.value)
    cells: dict[int, Any] = {}
    exact = {name: position for position, name in enumerate(names)}
    loose = {} if axis.numeric else {spelling(name): at for name, at in exact.items()}
    for key, cell in given.value.items():
        word, place = label_text(key), _located(cell, given.place).place
        position = exact.get(word, loose.get(spelling(word)))
        if position is None:
            raise _wrong(node, f"unknown label '{word}'", remedy, place)
        if position in cells:
            raise _wrong(node, f"the label '{word}' is repeated", remedy, place)
        cells[position] = cell
    if missing := [name for position, name in enumerate(names) if position not in cells]:
        raise _wrong(node, f"no value for {', '.join(missing[:12])}", remedy, given.place)
    return [cells[position] for position in range(len(names))]


def _is_list(value: Any) -> bool:
    if isinstance(value, str | Mapping):
        return False
    return isinstance(value, Sequence) or getattr(value, "ndim", 0) > 0


def _located(value: Any, place: Place | None) -> Given:
    return value if isinstance(value, Given) else Given(value, place)


def _shown(value: Any) -> str:
    if value is None:
        return "an empty value"
    return "a table" if _is_list(value) or hasattr(value, "items") else f"'{value}'"


def _wrong(node: Node, cause: str, remedy: str, place: Place | None) -> InputError:
    return InputError(Problem(cause, remedy, place, node.name))
