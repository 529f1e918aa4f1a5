"""The names of a node's single elements, such as `charges[life]` or `correlation[life, market]`."""

import re
from collections.abc import Iterable, Iterator
from itertools import product
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Place
from solvgraph.graph_spec.graph import Axis, Choice, Graph, Label, Node, label_list, label_text
from solvgraph.graph_spec.notation import is_number, read_number, tidy
from solvgraph.graph_spec.values import titled

_ELEMENT = re.compile(r"([^\[\]]+)((?:\[[^\[\]]+\]\s*)+)")


def element_name(name: str, labels: Iterable[Choice], between: str = ", ") -> str:
    """With "][" between the labels, each has brackets of its own and may hold a comma."""
    words = [label_text(label) for label in labels]
    return f"{name}[{between.join(words)}]" if words else name


def element_names(graph: Graph, name: str) -> list[str]:
    """A node's own name if it is a single number, else that of each element."""
    labels = [graph.axis(axis).labels for axis in graph.nodes[name].axes]
    return [element_name(name, each) for each in product(*labels)]


def elements(graph: Graph, name: str, value: Any) -> Iterator[tuple[str, float]]:
    """Each element of a node's value, with its name."""
    return zip(element_names(graph, name), np.ravel(value).tolist(), strict=True)


def whole_name(name: str) -> str:
    """The node that an element belongs to."""
    return name.partition("[")[0]


def split_element(text: str) -> tuple[str, str] | None:
    """The name and the brackets, if the text has the form of an element."""
    parts = _ELEMENT.fullmatch(text.strip())
    return (parts[1].strip(), parts[2]) if parts else None


def labels_in(node: Node, brackets: str) -> tuple[str, ...]:
    """The words in [a][b], [a, b] or [a; b], if there is one for each of the node's axes."""
    words = re.findall(r"\[([^\]]+)\]", brackets)
    if len(words) == 1 and len(node.axes) > 1:
        words = words[0].split(";" if ";" in words[0] else ",")
    labels = tuple(word.strip(" \"'") for word in words)
    return labels if len(labels) == len(node.axes) else ()


def read_label(axis: Axis, cell: Any) -> Label:
    """A label in the axis' own spelling. One that the axis lacks comes back as it was written."""
    if axis.numeric and is_number(cell):
        return read_number(cell, marks=frozenset(".")) if isinstance(cell, str) else float(cell)
    word = (
        tidy(cell) if isinstance(cell, str) else label_text(cell) if is_number(cell) else str(cell)
    )
    if word in axis.labels or axis.numeric:
        return word
    alike = titled(axis.titles, axis.labels, word)
    return alike[0] if len(alike) == 1 else word


def index_of(
    graph: Graph, node: Node, words: Iterable[str], place: Place | None = None
) -> tuple[int, ...]:
    """Where the element with these labels lies along a node's axes, in a specialised graph."""
    index = []
    for axis, word in zip(map(graph.axis, node.axes), words, strict=False):
        if (label := read_label(axis, word)) not in axis.labels:
            known = label_list(axis.labels)
            raise InputError.of(
                "unknown_element_label", place, node.name, word=word, axis=axis.name, labels=known
            )
        index.append(axis.labels.index(label))
    return tuple(index)
