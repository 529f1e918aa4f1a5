"""A user's own scenarios for the random nodes of a model."""

import os
import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from solvgraph.errors import MOST_PROBLEMS_SHOWN, InputError, Place, Problems
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.table.chunks import Chunk, plan_columns
from solvgraph.files.read.table.from_file import open_table, table_chunks
from solvgraph.files.read.table.from_python import cells_in, chunk_of
from solvgraph.files.read.table.long_scenarios import LongTable
from solvgraph.files.read.user_file import UserFile
from solvgraph.graph_spec import limits
from solvgraph.graph_spec.elements import read_label
from solvgraph.graph_spec.graph import Graph, Label
from solvgraph.graph_spec.values import Floats, spare_labels, spelling, warn_of_spare_labels
from solvgraph.language.language_files import vocabulary
from solvgraph.language.messages import Message, joined
from solvgraph.warning import warn

_PATH_TITLE = re.compile(f"({'|'.join(vocabulary('reading.path'))})(id|nr|no|number)?")
_ROWS = 1 << 17


def read_scenarios(graph: Graph, source: str | os.PathLike[str] | Any) -> dict[str, Floats]:
    """For each random node that the source names, its values in the shape (paths, *axes).

    A wide table has one row a path, and columns `name[label]`. A long one has a column for the
    path, one for each axis and one for each node. `graph` is specialised.
    """
    random = {n.name: replace(n, is_input=True) for n in graph.nodes.values() if n.is_random}
    if not random:
        raise InputError.of("no_random_nodes", model=graph.name)
    names = InputTitles(replace(graph, nodes=random), "random_node")
    if isinstance(source, str | os.PathLike):
        scenarios = _from_file(names, Path(source))
    else:
        scenarios = _from_python(names, source)
    if not 0 < (paths := len(next(iter(scenarios.values())))) <= limits.PATHS:
        raise InputError.of("scenario_count", paths=paths, most=limits.PATHS)
    return scenarios


def _from_python(names: InputTitles, source: Any) -> dict[str, Floats]:
    place = Place("scenarios")
    columns = dict(source.items()) if hasattr(source, "items") else {}
    titles = [str(title) for title in columns]
    targets = names.targets(titles)
    cells = [cells_in(column) for column in columns.values()]
    flat = {at: t for at, t in targets.items() if t.axes and getattr(cells[at], "ndim", 1) == 1}
    if not flat:
        if spare := _spare_columns(names.graph, targets, place):
            source = {title: columns[title] for at, title in enumerate(columns) if at not in spare}
        chunk = chunk_of(names, source, place, by_rows=True)
        _refuse_bad_rows(chunk, place, name_rows=True)
        return chunk.numbers
    keys = _key_columns(names, titles, targets, place)
    scalar = _without_axes(names)
    chunk = chunk_of(scalar, {titles[at]: cells[at] for at in targets}, place, by_rows=True)
    _refuse_bad_rows(chunk, place, name_rows=True)
    if any(len(cells[at]) != chunk.size for at in keys.values()):
        raise InputError.of("ragged_scenarios", place)
    long = LongTable(names.graph, keys, place)
    long.add(chunk, cells, np.arange(chunk.size))
    return long.scenarios()


def _from_file(names: InputTitles, path: Path) -> dict[str, Floats]:
    table, place = open_table(names, UserFile(path)), Place(str(path))
    header, long = table.header, None
    targets, titles = header.targets, list(header.titles)
    if any(target.axes for target in targets.values()):
        long = LongTable(names.graph, _key_columns(names, titles, targets, place), place)
        names = _without_axes(names)
        targets = {at: replace(t, node=names.graph.nodes[t.node.name]) for at, t in targets.items()}
    keys = set(long.keys.values()) if long else _spare_columns(names.graph, targets, place)
    targets = {at: target for at, target in targets.items() if at not in keys}
    titles = ["" if at in keys or _is_path(title) else title for at, title in enumerate(titles)]
    plan = plan_columns(names, titles, targets, header.place)
    parts = []
    for block, chunk in table_chunks(table, plan, _ROWS):
        _refuse_bad_rows(chunk, place)
        if long:
            long.add(chunk, block.columns, block.numbers)
        else:
            parts.append(chunk.numbers)
    if long:
        return long.scenarios()
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}


def _spare_columns(graph: Graph, targets: Mapping[int, Target], place: Place) -> set[int]:
    """The columns of a wide table that lie before or beyond the model's axes."""
    columns = set()
    spare: dict[tuple[str, str], dict[Label, None]] = {}
    for column, target in targets.items():
        for axis, word in zip(map(graph.axis, target.node.axes), target.labels, strict=False):
            for label in spare_labels(axis, [read_label(axis, word)]):
                columns.add(column)
                spare.setdefault((target.node.name, axis.name), {})[label] = None
    for (name, along), labels in spare.items():
        warn_of_spare_labels(place, name, along, labels)
    return columns


def _is_path(title: str) -> bool:
    return bool(_PATH_TITLE.fullmatch(spelling(title)))


def _without_axes(names: InputTitles) -> InputTitles:
    """In a long table each row holds one number of a node."""
    nodes = {name: replace(node, axes=()) for name, node in names.graph.nodes.items()}
    return replace(names, graph=replace(names.graph, nodes=nodes))


def _key_columns(
    names: InputTitles, titles: list[str], targets: Mapping[int, Target], place: Place
) -> dict[str | None, int]:
    """The column of each axis in a long table, and under None that of the path."""
    if any(target.labels for target in targets.values()):
        raise InputError.of("mixed_scenario_forms", place)
    free = {at: title for at, title in enumerate(titles) if at not in targets}
    axes = dict.fromkeys(axis for target in targets.values() for axis in target.axes)
    keys: dict[str | None, int] = {}
    for key in (*axes, None):
        for at, title in free.items():
            titled = names.graph.axis(key) in names.axes_titled(title) if key else _is_path(title)
            if titled and at not in keys.values():
                keys.setdefault(key, at)
    others = [at for at, title in free.items() if title and at not in keys.values()]
    if None not in keys and len(keys) == len(axes) and len(others) == 1:
        # A wrong guess cannot pass, since each path must have exactly one row for each label.
        keys[None] = others[0]
        warn(Message("warnings.path_column", place=place, title=titles[others[0]]))
    if missing := [f"'{key or 'path'}'" for key in (None, *axes) if key not in keys]:
        raise InputError.of("no_key_column", place, missing=joined(missing, Message("words.or")))
    return keys


def _refuse_bad_rows(chunk: Chunk, place: Place, name_rows: bool = False) -> None:
    """Unlike a case in a batch, a path cannot be left out without biasing the rest."""
    problems = Problems(InputError)
    for row in sorted(chunk.errors)[: MOST_PROBLEMS_SHOWN + 1]:
        for each in chunk.errors[row]:
            cell = joined([Message("places.row", row=row), each.place]) if name_rows else each.place
            problems.append(each.at(replace(place, cell=joined([cell]))))
    problems.raise_any()
