"""A long table of scenarios: a column for the path, one for each axis, and one for each node."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Place, Problems
from solvgraph.files.read.cells import is_empty, is_error
from solvgraph.files.read.table.chunks import Chunk
from solvgraph.files.read.table.columns import Indices, distinct
from solvgraph.graph_spec.elements import read_label
from solvgraph.graph_spec.graph import Graph, Label, Node, label_list, label_text
from solvgraph.graph_spec.values import Floats, spare_labels, warn_of_spare_labels
from solvgraph.language.messages import Message, joined

_UNKNOWN, _SPARE = -1, -2
"""In place of a position: a cell that is no label, and one that the model has no use for."""


class LongTable:
    """Gathers the rows of a long table, in any order. Paths keep the order of first appearance."""

    def __init__(self, graph: Graph, keys: dict[str | None, int], place: Place) -> None:
        self.keys = keys
        self._graph, self._place = graph, place
        self._paths: dict[Any, int] = {}
        self._rows: list[Indices] = []
        self._positions: dict[str | None, list[Indices]] = {key: [] for key in keys}
        self._values: dict[str, list[Floats]] = {}
        self._spare: dict[str, list[Label]] = {}

    def add(self, chunk: Chunk, columns: Any, rows: Indices) -> None:
        found = {}
        for key, at in self.keys.items():
            cells, codes = distinct(columns[at])
            positions = np.array([self._position(key, cell) for cell in cells], np.intp)
            if (unknown := np.flatnonzero(positions[codes] == _UNKNOWN)).size:
                raise self._unknown(key, cells[codes[unknown[0]]], rows[unknown[0]])
            found[key] = positions[codes]
        used = np.logical_and.reduce([each != _SPARE for each in found.values()])
        self._rows.append(rows[used])
        for key, each in found.items():
            self._positions[key].append(each[used])
        for name, values in chunk.numbers.items():
            self._values.setdefault(name, []).append(values[used])

    def scenarios(self) -> dict[str, Floats]:
        positions = {key: np.concatenate(parts) for key, parts in self._positions.items()}
        problems, tables = Problems(InputError), {}
        for name, parts in self._values.items():
            with problems.at(self._place, name):
                node = self._graph.nodes[name]
                tables[name] = self._table(node, np.concatenate(parts), positions)
        problems.raise_any()
        for axis, labels in self._spare.items():
            warn_of_spare_labels(self._place, joined(tables), axis, dict.fromkeys(labels))
        return tables

    def _position(self, key: str | None, cell: Any) -> int:
        if is_empty(cell) or is_error(cell) or cell != cell:
            return _UNKNOWN
        if key is None:
            path = cell.strip() if isinstance(cell, str) else cell
            return self._paths.setdefault(path, len(self._paths))
        axis = self._graph.axis(key)
        label = read_label(axis, cell)
        if spare_labels(axis, [label]):
            self._spare.setdefault(key, []).append(label)
            return _SPARE
        return axis.labels.index(label) if label in axis.labels else _UNKNOWN

    def _unknown(self, key: str | None, cell: Any, row: int) -> InputError:
        if key is None:
            return InputError.of("row_without_path", self._place, row=row)
        labels = label_list(self._graph.axis(key).labels)
        return InputError.of("row_label", self._place, row=row, axis=key, cell=cell, labels=labels)

    def _table(self, node: Node, values: Floats, positions: Mapping[str | None, Indices]) -> Floats:
        shape = (len(self._paths), *self._graph.shape(node.axes))
        index = np.ravel_multi_index([positions[key] for key in (None, *node.axes)], shape)
        if math.prod(shape) > 2 * len(values):
            # The table is not built, as a few rows could name a huge one.
            filled = np.unique(index)
            gap = np.append(np.flatnonzero(filled != np.arange(len(filled))), len(filled))[0]
            raise InputError.of("path_lacks_value", element=self._at(node, gap, shape))
        table = np.full(math.prod(shape), np.nan)
        table[index[::-1]] = values[::-1]
        if (clashes := np.flatnonzero(table[index] != values)).size:
            row = np.concatenate(self._rows)[clashes[0]]
            element = self._at(node, index[clashes[0]], shape)
            raise InputError.of("second_value", row=row, element=element)
        if (gaps := np.flatnonzero(np.isnan(table))).size:
            raise InputError.of("path_lacks_value", element=self._at(node, gaps[0], shape))
        return table.reshape(shape)

    def _at(self, node: Node, flat: Any, shape: tuple[int, ...]) -> str:
        path, *index = np.unravel_index(flat, shape)
        axes = map(self._graph.axis, node.axes)
        labels = (f"{a.name} {label_text(a.labels[i])}" for a, i in zip(axes, index, strict=True))
        return joined([Message("places.path", path=label_text(list(self._paths)[path])), *labels])
