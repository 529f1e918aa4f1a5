"""Bounds, grids and levels as callers give them: numbers, or text such as `0:30%`."""

import math
from collections.abc import Callable, Mapping, Sequence
from numbers import Real
from typing import Any, TypeVar

import numpy as np

from solvgraph.errors import InputError, Problems
from solvgraph.graph_spec.elements import whole_name
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.notation import read_number
from solvgraph.graph_spec.values import Floats
from solvgraph.solver.steering.figures import node_name
from solvgraph.solver.steering.sweep import MOST_POINTS

Number = float | str
Range = tuple[Number, Number] | str
"""`(lower, upper)` or "lower:upper"."""
Grid = tuple[Number, Number, int] | str | Sequence[Number] | Floats
"""`(first, last, count)` or "first:last:count"; or the values themselves, as a list or an array."""

_Read = TypeVar("_Read")


def each_of(
    graph: Graph, given: Mapping[str, Any], read: Callable[[Any, Node | None], _Read]
) -> dict[str, _Read]:
    """Read every entry in the unit of the node that its key names."""
    if not isinstance(given, Mapping):
        raise InputError.of("not_a_mapping", given=repr(given))
    problems, found = Problems(InputError), {}
    for text, value in given.items():
        with problems.at(None, text):
            found[text] = read(value, node_behind(graph, text))
    problems.raise_any()
    return found


def node_behind(graph: Graph, text: str) -> Node | None:
    return graph.nodes.get(node_name(graph, whole_name(str(text))) or "")


def number(value: Any, node: Node | None) -> float:
    if isinstance(value, str):
        return read_number(value, node)
    if isinstance(value, bool) or not isinstance(value, Real) or not math.isfinite(value):
        raise InputError.of("not_finite", value=repr(value))
    return float(value)


def bounds(value: Any, node: Node | None) -> tuple[float, float]:
    parts = _parts(value)
    if len(parts) != 2:
        raise InputError.of("not_a_range", value=repr(value))
    return number(parts[0], node), number(parts[1], node)


def grid(value: Any, node: Node | None) -> Floats:
    parts = _parts(value)
    if parts and not isinstance(value, str | tuple):
        return np.array([number(each, node) for each in parts])
    if len(parts) != 3:
        raise InputError.of("not_a_grid", value=repr(value))
    first, last, count = number(parts[0], node), number(parts[1], node), number(parts[2], None)
    if not first < last:
        raise InputError.of("grid_order", first=first, last=last)
    if not (count.is_integer() and 2 <= count <= MOST_POINTS):
        raise InputError.of("grid_size", count=count, most=MOST_POINTS)
    # As a user would have typed them: 0.3, and not 0.30000000000000004.
    digits = 13 - math.floor(math.log10(last - first))
    inner = [round(x, digits) + 0.0 for x in np.linspace(first, last, int(count)).tolist()[1:-1]]
    return np.array([first, *inner, last])


def _parts(value: Any) -> list[Any]:
    if isinstance(value, str):
        return value.split(":")
    return list(value) if np.iterable(value) else []
