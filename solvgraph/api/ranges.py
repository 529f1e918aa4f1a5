"""Bounds, grids and levels as callers give them: numbers, or text such as `0:30%`."""

import math
from collections.abc import Callable, Mapping, Sequence
from numbers import Real
from typing import Any, TypeVar

import numpy as np

from solvgraph.errors import InputError, Problems
from solvgraph.graph_spec.elements import element_name, whole_name
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.notation import is_formula, read_number
from solvgraph.graph_spec.values import Floats
from solvgraph.language.messages import listed
from solvgraph.solver.steering.figures import node_name
from solvgraph.solver.steering.search.variables import End
from solvgraph.solver.steering.sweep import MOST_POINTS

Number = float | str
Range = tuple[Any, Any] | str | Sequence[Any] | Mapping[Any, Any]
"""`(lower, upper)` or "lower:upper". A bound is a number or a formula. For an input with axes it
may be a list or a mapping by label, and so may the whole, with a range for each element."""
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


def all_bounds(graph: Graph, vary: Mapping[str, Range]) -> dict[str, tuple[End, End]]:
    """The bounds by input or element, with an entry for each label of a mapping."""
    found: dict[str, tuple[End, End]] = {}
    for text, by_label in each_of(graph, vary, _bounds_by_label).items():
        for label, ends in by_label.items():
            labels = label if isinstance(label, tuple) else (label,)
            if (name := element_name(text, labels, "][")) in found:
                raise InputError.of("varied_twice", None, name)
            found[name] = ends
    return found


def _bounds_by_label(value: Any, node: Node | None) -> dict[Any, tuple[End, End]]:
    """The label () stands for the whole input."""
    if hasattr(value, "keys"):
        return {label: _bounds(each, node) for label, each in dict(value).items()}
    parts = _parts(value)
    if not (keyed := [dict(each) for each in parts if hasattr(each, "keys")]):
        return {(): _bounds(value, node)}
    if odd := keyed[0].keys() ^ keyed[-1].keys():
        raise InputError.of("one_bound_only", labels=listed(sorted(map(str, odd))))
    return {
        label: _bounds([each[label] if hasattr(each, "keys") else each for each in parts], node)
        for label in keyed[0]
    }


def _bounds(value: Any, node: Node | None) -> tuple[End, End]:
    parts = _parts(value)
    rows = [_parts(each) for each in parts]
    # Two lists of two are a lower and an upper bound, and no range for each of two elements.
    by_element = len(parts) != 2 or all(isinstance(each, tuple | str) for each in parts)
    if by_element and not isinstance(value, tuple) and {len(row) for row in rows} == {2}:
        parts = [list(each) for each in zip(*rows, strict=True)]
    if len(parts) != 2:
        raise InputError.of("not_a_range", value=repr(value))
    return _end(parts[0], node), _end(parts[1], node)


def _end(value: Any, node: Node | None) -> End:
    if not isinstance(value, str) and np.iterable(value):
        return [number(each, node) for each in np.ravel(np.array(value, object))]
    return value.strip() if isinstance(value, str) and is_formula(value) else number(value, node)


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
