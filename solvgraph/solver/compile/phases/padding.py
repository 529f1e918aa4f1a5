"""Rewriting a graph for axes that are longer than their data, so that one compilation serves many.

Every value repeats its last real element in the padding. So the padding has a number wherever the
data has one, and only what works along the axis has to mind where the data ends.
"""

import operator
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import Any

import jax.numpy as jnp
import numpy as np
from jax import Array

from solvgraph.graph_spec.graph import HIDDEN, Axis, Graph, Node
from solvgraph.graph_spec.tree import Call, Expr, Labels, Number, Ref, call, rewrite, walk
from solvgraph.nodes import units
from solvgraph.nodes.function import Function
from solvgraph.nodes.operators import AT, GRADIENT
from solvgraph.solver.compile.rewrites.draft import Draft
from solvgraph.solver.compile.tensor import labels

SHORTEST = 44
"""Lengths are this times a power of two, which puts no step near a round number of rows."""
SHORTEST_BESIDE_CHUNKS = 11
"""There each element of a short axis, such as a currency, costs work in every row."""
COSTLY = 1_000
"""Beyond this length there are four steps to a doubling, as padding costs more than tracing."""


def padded_length(length: int, shortest: int = SHORTEST) -> int:
    whole = shortest << max((length - 1) // shortest, 0).bit_length()
    step = whole // 8 if whole > COSTLY else whole
    return max(-(-length // step), 1) * step


def count_name(axis: str) -> str:
    """The leaf that holds the number of real elements."""
    return f"{axis}{HIDDEN}count"


def axis_facts(graph: Graph, axis: str) -> dict[str, Any]:
    """The values of the leaves that padding makes of an axis."""
    values = labels(graph, axis).data
    first = float(values[0]) if len(values) else 0.0
    return {
        count_name(axis): float(len(values)),
        _labels_name(axis): values,
        _first_name(axis): first,
    }


def working_along(draft: Draft) -> defaultdict[str, list[str]]:
    """For each axis, the nodes that name it or work along it. Only they can notice padding."""
    found = defaultdict[str, list[str]](list)
    for name in draft.computed():
        axes = set[str]()
        for part in (part for formula in draft.nodes[name].formulas for part in walk(formula)):
            if isinstance(part, Labels):
                axes.add(part.axis)
            elif isinstance(part, Call):
                axes.update(draft.axes(part) if part.is_a(GRADIENT) else part.gives, *part.takes)
        for axis in axes:
            found[axis].append(name)
    return found


def can_pad(draft: Draft, axis: str, names: Iterable[str]) -> bool:
    """Whether these nodes, which work along the axis, have a way to pass over the padding."""
    if not len(values := labels(draft.graph, axis).data):
        return False
    calls = list(draft.calls(names))
    has_slopes = any(each.is_a(GRADIENT) and axis in draft.axes(each) for each in calls)

    def copes(each: Call) -> bool:
        function = each.function
        if each.is_a(AT):
            return bool((np.diff(values) == 1).all())
        if function.reduction and function.reduction.neutral is not None:
            return True
        # Repeated elements would take a share of the slope by the last one.
        return bool(function.reduction or function.ignores_repeats) and not has_slopes

    along = (c for c in calls if any(axis in a for a in (*c.takes, c.gives)))
    return all(map(copes, along))


def pad(draft: Draft, axis: str, names: Iterable[str]) -> None:
    """Make the formulas of these nodes independent of the axis' labels and of its length."""
    place = draft.graph.axis(axis).place
    for name, axes in (
        (count_name(axis), ()),
        (_first_name(axis), ()),
        (_labels_name(axis), (axis,)),
    ):
        draft.nodes[name] = Node(name, place, axes=axes)
    change = partial(_padded, draft, axis)
    for node in map(draft.nodes.__getitem__, names):
        draft.define(node.name, rewrite(node.formulas[0], change))
        if node.start:
            draft.nodes[node.name] = replace(
                draft.nodes[node.name], start=rewrite(node.start, change)
            )


def resized(axis: Axis, length: int) -> Axis:
    """The axis with its positions as labels."""
    return Axis(axis.name, axis.place, tuple(map(float, range(length))))


def _padded(draft: Draft, axis: str, part: Expr) -> Expr:
    count, positions, own_labels = Ref(count_name(axis)), Labels(axis), Ref(_labels_name(axis))
    if not isinstance(part, Call):
        return own_labels if part == positions else part
    if not (part.takes or part.gives or part.is_a(GRADIENT)):
        return part
    args, reduction = list(part.args), part.function.reduction
    for at, taken in enumerate(part.takes):
        if at and taken == (axis,) and args[at] == own_labels and (reduction or part.is_a(AT)):
            args[at] = positions
            if part.is_a(AT):
                args[at - 1] = call(_POSITION, args[at - 1], Ref(_first_name(axis)), count)
    if reduction and reduction.neutral is not None and part.takes[0] == (axis,):
        args[0] = call(_MASKED, args[0], Number(reduction.neutral), positions, count)
    if any(map(operator.is_not, args, part.args)):
        part = replace(part, args=tuple(args))
    if axis in part.gives or (part.is_a(GRADIENT) and axis in draft.axes(part)):
        return Call(_REFILLED, (part, count), ((axis,), ()), (axis,))
    return part


def _labels_name(axis: str) -> str:
    return f"{axis}{HIDDEN}labels"


def _first_name(axis: str) -> str:
    return f"{axis}{HIDDEN}first"


def _position(label: Array, first: Array, count: Array) -> Array:
    return label - first + jnp.where(label - first < count, 0.0, jnp.nan)


def _masked(x: Array, neutral: Array, position: Array, count: Array) -> Array:
    if isinstance(position, np.ndarray):
        # Each mask would otherwise put a copy of all positions into the compiled code.
        position = jnp.arange(position.size, dtype=float).reshape(position.shape)
    return jnp.where(position < count, x, neutral)


def _refilled(x: Array, count: Array) -> Array:
    return jnp.where(jnp.arange(len(x)) < count, x, x[count.astype(int) - 1])


def _selection(name: str, value: Callable[..., Array]) -> Function:
    return Function(f"padding {name}", (), value, units.unknown, selects=True)


_POSITION = _selection("position", _position)
_MASKED = _selection("masked", _masked)
_REFILLED = _selection("refilled", _refilled)
