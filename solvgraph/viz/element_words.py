"""The elements of an input as a reader tells them apart: by label, and a row by its texts too."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import element_name, element_names
from solvgraph.graph_spec.graph import Axis, Label, Node, label_title
from solvgraph.graph_spec.values import Floats, spelling
from solvgraph.language.language_files import LANGUAGES
from solvgraph.viz.node_words import data_cell

MOST_TEXTS = 3
"""So many of a row's texts stand beside its key."""


@dataclass(frozen=True)
class ElementWords:
    """Elements go by their position among all of them."""

    case: Case
    node: Node
    lang: str

    @property
    def count(self) -> int:
        return math.prod(self.case.graph.shape(self.node.axes))

    @property
    def _table(self) -> str | None:
        return self.node.name if self.node.type == "table" else self.node.table

    def key(self, at: int) -> str:
        return element_name(self.node.name, (label for _, label in self._labels(at)))

    def position(self, key: str) -> int | None:
        """None for an element that the case does not have."""
        graph, name = self.case.graph, self.node.name
        known: Sequence[Label] = (
            graph.axis(self._table).labels if self._table else element_names(graph, name)
        )
        wanted = key[len(name) + 1 : -1] if self._table else key
        return known.index(wanted) if wanted in known else None

    def title(self, at: int) -> str:
        return ", ".join(label_words(axis, label, self.lang) for axis, label in self._labels(at))

    def about(self, at: int) -> str:
        """The first texts of a row, such as its kind and issuer."""
        cells = (self._cell(node, x[at]) for node, x in self._texts if node.type == "text")
        return " · ".join([each for each in cells if each][:MOST_TEXTS])

    def matching(self, search: str) -> Sequence[int]:
        """Those that hold each word of the search in their title or in any text of their row."""
        found = np.ones(self.count, bool)
        for word in filter(None, map(spelling, search.split())):
            own = (
                np.array([word in x for x in texts], bool)[rows] for texts, rows in self._searched
            )
            found &= np.any(list(own), axis=0)
        return np.flatnonzero(found).tolist()

    def _labels(self, at: int) -> list[tuple[Axis, Label]]:
        graph, axes = self.case.graph, self.node.axes
        pairs = zip(map(graph.axis, axes), np.unravel_index(at, graph.shape(axes)), strict=True)
        return [(axis, axis.labels[int(index)]) for axis, index in pairs]

    def _cell(self, node: Node, code: float) -> str:
        (written,) = self.case.written(node.name, np.array([code]))
        return data_cell(self.case.graph, node, written, self.lang)

    def _in_every_language(self, node: Node, cell: object) -> str:
        """With a choice as a file writes it. Empty for an empty cell."""
        titles = [data_cell(self.case.graph, node, cell, lang) for lang in LANGUAGES]
        return titles[0] and " ".join((*titles, str(cell)))

    @cached_property
    def _texts(self) -> list[tuple[Node, Floats]]:
        """The columns of the table that hold texts, choices or dates, with their cells' codes."""
        case = self.case
        columns = case.graph.tables[self._table].values() if self._table else ()
        own = (node for node in columns if node.is_data and not node.is_key)
        return [(x, np.ravel(case.values.get(x.name, case.data.columns[x.name]))) for x in own]

    @cached_property
    def _searched(self) -> list[tuple[list[str], NDArray[np.intp]]]:
        """For the keys and for each column: its different texts, and which of them each row has."""
        every, skip = np.arange(self.count), len(self.node.name)
        found = [([spelling(self.title(at) + self.key(at)[skip:]) for at in every.tolist()], every)]
        for node, cells in self._texts:
            codes, rows = np.unique(cells, return_inverse=True)
            written = np.ravel(self.case.written(node.name, codes)).tolist()
            titles = (self._in_every_language(node, each) for each in written)
            found.append((list(map(spelling, titles)), rows))
        return found


def label_words(axis: Axis, label: Label, lang: str) -> str:
    """A label's title. A group that the model has joined from words has that of the first word."""
    if axis.kind == "groups" and type(label) is str and label not in axis.titles:
        first, space, rest = label.partition(" ")
        return label_title(axis.titles, first, lang) + space + rest
    return label_title({} if axis.kind == "rows" else axis.titles, label, lang)
