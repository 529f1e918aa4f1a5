"""Rows of a table of cases, as one array for each input."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Place, Problem, Problems
from solvgraph.files.read.about_statements import titled_amounts
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.table.columns import Indices, Numbers, distinct
from solvgraph.graph_spec.about import Amounts
from solvgraph.graph_spec.elements import element_names, index_of
from solvgraph.graph_spec.graph import Choice, Graph, Node, label_list
from solvgraph.graph_spec.specialise import specialise
from solvgraph.graph_spec.values import Floats
from solvgraph.language.messages import Message
from solvgraph.warning import warn


@dataclass(frozen=True)
class Chunk:
    """Consecutive cases. Their ranges are not checked yet."""

    size: int
    numbers: dict[str, Floats]
    """For each input, an array of shape (rows, *axes), with NaN where a cell is bad."""
    choices: dict[str, tuple[tuple[Choice, ...], Indices]]
    """For each setting, its distinct values and each row's position among them."""
    errors: dict[int, tuple[Problem, ...]]
    """The cause for each bad row. Such a row's other values mean nothing."""
    kept: dict[str, Any]
    """Every column as it came, by title."""
    progress: float = 1.0
    parsed: dict[str, Floats] = field(default_factory=dict)
    """The numbers behind those kept columns that are text, for outputs that have types."""
    amounts: Mapping[str, Amounts] = field(default_factory=dict)
    """The unit of money that an input's title gives."""


@dataclass(frozen=True)
class Plan:
    """Which column gives what."""

    graph: Graph
    targets: Mapping[int, Target]
    positions: Mapping[int, tuple[int, ...]]
    """For each of those columns, the element that it gives: () for a whole input."""


def plan_columns(
    names: InputTitles,
    titles: Sequence[str],
    targets: Mapping[int, Target],
    place: Callable[[int], Place],
) -> Plan:
    """Check a table's titles. Those that name nothing are identifiers, and get one warning."""
    problems = Problems(InputError)
    others = {at: title for at, title in enumerate(titles) if title and at not in targets}
    for column, title in others.items():
        if names.near_miss(title, targets.values()):
            problem = names.unknown(title)
            problem.remedy = Message("remedies.carry_column", problem.remedy)
            problems.append(problem.at(place(column)))
    graph = names.graph
    if any(0 in graph.shape(target.node.axes) for target in targets.values()):
        graph = specialise(graph, frozenset(), frozenset())
    positions = {}
    for column, target in targets.items():
        with problems.at(place(column), target.node.name):
            if target.node.table and target.node.is_data:
                raise InputError.of("table_by_case")
            if (target.node.is_setting or target.node.is_data) and target.node.axes:
                raise InputError.of("labels_differ_by_row")
            positions[column] = index_of(graph, target.node, target.labels)
    problems.raise_any()
    for name, columns in _by_input(targets).items():
        with problems.at(place(columns[0]), name):
            _refuse_gaps(graph, graph.nodes[name], {positions[column] for column in columns})
    kind = Message(f"kinds.{names.kind}")
    if not targets:
        problems.add("no_known_column", place(0), kind=kind, inputs=label_list(graph.inputs))
    problems.raise_any()
    if others:
        carried = label_list([f"'{title}'" for title in others.values()])
        warn(Message("warnings.identifier_columns", file=place(0).file, kind=kind, titles=carried))
    return Plan(graph, targets, positions)


def make_chunk(
    plan: Plan,
    size: int,
    read: Mapping[int, Numbers],
    cell: Callable[[int, int], str],
    kept: dict[str, Any],
) -> Chunk:
    """Join the columns that were read. One of length 1 stands for all rows."""
    numbers, choices = {}, {}
    errors: dict[int, tuple[Problem, ...]] = {}

    def blame(row: int, column: int, problem: Problem) -> None:
        located = problem.at(Place(cell(row, column)))
        located.node = None
        errors[row] = (*errors.get(row, ()), located)

    for name, columns in _by_input(plan.targets).items():
        node = plan.graph.nodes[name]
        parts: dict[tuple[int, ...], Floats] = {}
        for column in columns:
            for row, problem in read[column].faults.items():
                blame(row, column, problem)
            values = read[column].values
            first = parts.setdefault(plan.positions[column], values)
            for row in _differing(first, values):
                blame(row, column, Problem("two_columns"))
        if node.is_setting or node.is_data:
            # Text and dates are read anew for each value, as they may shape a table's groups.
            words = read[columns[0]].words
            settings, codes = _settings(replace(node, choices=words) if words else node, parts[()])
            choices[name] = settings, np.broadcast_to(codes, size)
        else:
            numbers[name] = _joined(parts, (size, *plan.graph.shape(node.axes)))
    units = {t.node.name: unit for t in plan.targets.values() if (unit := titled_amounts(t))}
    return Chunk(size, numbers, choices, errors, kept, amounts=units)


def _by_input(targets: Mapping[int, Target]) -> dict[str, list[int]]:
    columns: dict[str, list[int]] = {}
    for column, target in targets.items():
        columns.setdefault(target.node.name, []).append(column)
    return columns


def _refuse_gaps(graph: Graph, node: Node, positions: set[tuple[int, ...]]) -> None:
    shape = graph.shape(node.axes)
    if () in positions and len(positions) > 1:
        raise InputError.of("whole_and_elements")
    if () not in positions and len(positions) < math.prod(shape):
        every = zip(np.ndindex(shape), element_names(graph, node.name), strict=True)
        missing = [name for index, name in every if index not in positions]
        raise InputError.of("no_column_for_label", missing=label_list(missing))


def _differing(first: Floats, second: Floats) -> list[int]:
    return [] if first is second else np.unique(np.nonzero(abs(first - second) > 0)[0]).tolist()


def _settings(node: Node, values: Floats) -> tuple[tuple[Choice, ...], Indices]:
    good = ~np.isnan(values)
    if not good.any():
        # No row will be evaluated, but the codes must still point at something.
        return (node.choices[0] if node.choices else node.default,), np.zeros(len(values), np.intp)
    found, codes = distinct(values if good.all() else np.where(good, values, values[good.argmax()]))
    return tuple(node.choices[int(each)] if node.choices else each for each in found), codes


def _joined(parts: Mapping[tuple[int, ...], Floats], shape: tuple[int, ...]) -> Floats:
    if (whole := parts.get(())) is not None:
        if whole.shape == shape:
            return whole
        return np.broadcast_to(whole.reshape(whole.shape + (1,) * (len(shape) - whole.ndim)), shape)
    joined = np.empty(shape)
    for position, values in parts.items():
        np.moveaxis(joined, 0, -1)[position] = values
    return joined
