"""What one case takes from its tables: columns, labels, indexes and texts.

All of it reaches compiled code as values of hidden leaves, so that one compilation serves all
tables of a size.
"""

import datetime
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Problems
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.row_labels import RowLabels, Texts
from solvgraph.graph_spec.specialise import Extent
from solvgraph.graph_spec.tables.column_values import key_labels, number_column
from solvgraph.graph_spec.tables.records import Records
from solvgraph.graph_spec.tables.table_stages import Needs, TableStage
from solvgraph.graph_spec.values import Floats, spelling
from solvgraph.language.messages import Message, joined, listed
from solvgraph.nodes.key_index import IndexShape, make_index

JOINED = "#joined"
"""The hidden axis of the pairs of texts that `join` meets."""
EXACT_BELOW = 2.0**53
"""From here on, some whole numbers share one floating-point number."""


def leaf_name(owner: str, part: str | int) -> str:
    """A hidden leaf of an axis or a column: its `slots`, `cells`, `key0`, or a part of an index."""
    return f"{owner}#{part}"


@dataclass(eq=False)
class TableData:
    """It grows stage by stage, and does not change once a case holds it."""

    texts: list[str] = field(default_factory=list)
    """The model's own texts and then the case's. A text's code is its position here."""
    codes: dict[str, int] = field(default_factory=dict)
    records: dict[str, Records] = field(default_factory=dict)
    columns: dict[str, Floats] = field(default_factory=dict)
    """The cells of each column, with NaN where there is none."""
    apart: dict[str, Texts] = field(default_factory=dict)
    """Text columns that no formula reads. They keep codes of their own, which costs nothing."""
    labels: dict[str, RowLabels] = field(default_factory=dict)
    spans: dict[str, tuple[float, float]] = field(default_factory=dict)
    indexes: dict[str, IndexShape] = field(default_factory=dict)
    leaves: dict[str, Any] = field(default_factory=dict)
    look_alikes: list[Message] = field(default_factory=list)
    """Warnings of groups whose labels differ only in case or punctuation."""
    graphs: dict[Graph, Graph] = field(default_factory=dict)
    """The specialised graphs that have been given these labels."""

    def code(self, text: str) -> int:
        if text not in self.codes:
            self.codes[text] = len(self.texts)
            self.texts.append(text)
        return self.codes[text]

    def extent(self, partly_filled: frozenset[str]) -> Extent:
        sizes = frozenset((name, len(labels)) for name, labels in self.labels.items())
        return Extent(
            sizes, frozenset(self.spans.items()), partly_filled, frozenset(self.indexes.items())
        )

    def labelled(self, graph: Graph) -> Graph:
        if graph not in self.graphs and self.labels:
            axes = {
                n: replace(a, labels=self.labels.get(n, a.labels)) for n, a in graph.axes.items()
            }
            self.graphs[graph] = replace(graph, axes=axes, template=graph)
        return self.graphs.get(graph, graph)

    def set_keys(self, axis: str, keys: Sequence[Floats]) -> None:
        index = make_index(keys)
        self.indexes[axis] = index.shape
        self.leaves[leaf_name(axis, "slots")] = index.rows
        self.leaves |= {leaf_name(axis, n): part for n, part in enumerate(index.parts)}
        self.leaves[leaf_name(axis, "key")] = keys[0]


Evaluate = Callable[[TableData, tuple[str, ...]], tuple[Graph, Mapping[str, Any]]]
"""The graph for the data so far, and the values of those of some nodes that lack no figure."""


def table_data(
    needs: Needs,
    records: Mapping[str, Records],
    texts: Sequence[str],
    changed: frozenset[str],
    date: datetime.date | None,
    evaluate: Evaluate,
) -> TableData:
    """`texts` are those outside tables, and `changed` the columns with cells given apart."""
    model, data, problems = needs.model, TableData(records=dict(records)), Problems(InputError)
    for text in texts:
        data.code(text)
    for table, columns in model.tables.items():
        for name, node in columns.items():
            with problems.at():
                shared = node.name in needs.read or node.name in changed or node.formula is not None
                data.columns[node.name] = (
                    _text_column(data, node, records[table], name, shared)
                    if node.type == "text"
                    else number_column(columns, name, records[table], date)
                )
    problems.raise_any()
    for table in model.tables:
        _label_rows(data, needs, table)
    for axis in (a for a in model.axes.values() if a.kind == "groups"):
        data.set_keys(axis.name, [np.zeros(0)] * len(axis.keys))
    _add_joins(data, {})
    _pick(data, needs)
    if plain := [name for name in sorted(needs.searched) if model.axes[name].kind == "plain"]:
        graph, _ = evaluate(data, ())
        for name in plain:
            data.set_keys(
                name, [np.array([data.code(str(x)) for x in graph.axes[name].labels], float)]
            )
    joins: dict[tuple[int, int], int] = {}
    for stages in needs.rounds:
        graph, found = evaluate(data, tuple(name for names in stages.values() for name in names))
        for stage, names in stages.items():
            values = [found[name] for name in names] if found.keys() >= set(names) else None
            if stage.kind == "measured":
                first, last = map(float, values or (1, 1))
                # The largest of no rows is minus infinity.
                data.spans[stage.name] = (first, max(last, first))
            elif values and stage.kind == "join":
                _add_joins(data, _joined(data, joins, [graph.nodes[n].axes for n in names], values))
            elif values:
                _label_groups(data, model, stage, values)
        _pick(data, needs)
    data.graphs.clear()
    return data


def _text_column(data: TableData, node: Node, records: Records, name: str, shared: bool) -> Floats:
    empty = np.nan if node.default is None else data.code(node.default)
    if not isinstance(cells := records.columns.get(name), Texts):
        return np.full(records.size, empty, float)
    if shared or node.default is not None:
        return np.array([*map(data.code, cells.words), empty], float)[cells.codes]
    data.apart[node.name] = cells
    return np.where(cells.codes < 0, np.nan, cells.codes)


def _label_rows(data: TableData, needs: Needs, table: str) -> None:
    model, records = needs.model, data.records[table]
    keys = [model.nodes[key] for key in model.axes[table].keys]
    own = [records.columns.get(key.name.removeprefix(f"{table}."), np.zeros(0)) for key in keys]
    for key in keys:
        # A key that only formulas read is a quantity, such as the bound of a last, open band.
        if table in needs.searched or key.name not in needs.read:
            _require_exact(key, data.columns[key.name], records)
    numbers = [] if keys else [records.places.before + np.arange(1, records.size + 1, dtype=float)]
    labels = numbers or list(map(key_labels, keys, own))
    data.labels[table] = RowLabels(records.size, labels, any(key.choices for key in keys))
    if table in needs.searched:
        data.set_keys(
            table,
            numbers or [data.columns[key.name] for key in keys],
        )


def _require_exact(key: Node, cells: Floats, records: Records | None) -> None:
    """Refuse a key so large that it cannot be told from its neighbours."""
    if (rows := np.flatnonzero(np.isfinite(cells) & (np.abs(cells) >= EXACT_BELOW))).size:
        column = key.name.removeprefix(f"{key.table}.")
        place = records.places.place(int(rows[0]), column) if records else None
        raise InputError.of("key_too_long", place, key.name)


def _label_groups(
    data: TableData, model: Graph, stage: TableStage, values: Sequence[Floats]
) -> None:
    for name, cells in zip(model.axes[stage.name].keys, values, strict=True):
        _require_exact(model.nodes[name], cells, data.records.get(model.nodes[name].axes[0]))
    keys, labels = _distinct(values), []
    for name, key in zip(model.axes[stage.name].keys, keys, strict=True):
        node = model.nodes[name]
        words = Texts.of([data.texts[int(code)] for code in key]) if node.type == "text" else key
        labels.append(key_labels(node, words))
    for texts in (each for each in labels if isinstance(each, Texts)):
        data.look_alikes += _look_alikes(stage.name, texts.words)
    titled = not any(model.nodes[name].is_verbatim for name in model.axes[stage.name].keys)
    data.labels[stage.name] = RowLabels(len(keys[0]), labels, titled)
    data.set_keys(stage.name, keys)


def _look_alikes(axis: str, words: Sequence[str]) -> list[Message]:
    """A name that is spelt in two ways makes two groups, which is seldom meant."""
    alike: dict[str, list[str]] = {}
    for word in words:
        # A sign at the end tells ratings apart.
        alike.setdefault(spelling(word) + word[len(word.rstrip("+-")) :], []).append(f"'{word}'")
    pairs = [
        joined(each, " / ")
        for each in alike.values()
        if len(each) > 1 and any(map(str.isalpha, each[0]))
    ]
    return [Message("warnings.look_alike_groups", axis=axis, words=listed(pairs))] if pairs else []


def _distinct(columns: Sequence[Floats]) -> list[Floats]:
    """The different rows in order of first appearance, without those that lack a value."""
    complete = np.isfinite(columns).all(axis=0)
    columns = [each[complete] for each in columns]
    combined = columns[0]
    for each in columns[1:]:
        ranks = [np.unique(part, return_inverse=True)[1] for part in (combined, each)]
        combined = ranks[0] * float(len(each)) + ranks[1]
    first = np.sort(np.unique(combined, return_index=True)[1])
    return [each[first] for each in columns]


def _joined(
    data: TableData,
    joins: dict[tuple[int, int], int],
    axes: Sequence[tuple[str, ...]],
    values: Sequence[Any],
) -> dict[tuple[int, int], int]:
    """Add each pair that is met on the way from the left, with the code of both texts as one."""
    every = list(dict.fromkeys(axis for own in axes for axis in own))
    aligned = (
        np.einsum(value, list(map(every.index, own)), sorted(map(every.index, own)))[
            tuple(slice(None) if axis in own else None for axis in every)
        ]
        for value, own in zip(values, axes, strict=True)
    )
    rows = _distinct([each.ravel() for each in np.broadcast_arrays(*aligned)])
    for left, *rest in np.array(rows, int).T.tolist():
        for right in rest:
            left = joins.setdefault((left, right), data.code(data.texts[left] + data.texts[right]))
    return joins


def _add_joins(data: TableData, joins: Mapping[tuple[int, int], int]) -> None:
    data.set_keys(JOINED, list(np.array(list(joins), float).reshape(-1, 2).T.copy()))
    # The slots hold the joined texts themselves, in place of positions.
    slots = data.leaves[leaf_name(JOINED, "slots")].astype(int)
    data.leaves[leaf_name(JOINED, "slots")] = np.array([*joins.values(), np.nan])[slots]


def _pick(data: TableData, needs: Needs) -> None:
    for axis, label in needs.picked:
        labels = data.labels.get(axis, RowLabels(0))
        data.leaves[leaf_name(axis, f"at {label}")] = float(
            labels.index(label) if label in labels else -1
        )
