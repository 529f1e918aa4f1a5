"""Arrays with named axes, and applying a function of the language to them."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax import lax

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.shapes import repeated_axes, result_axes
from solvgraph.graph_spec.tree import Axes, Call, Number
from solvgraph.nodes.operators import AT, LIST, OTHER

FEW_LABELS = 200
"""A lookup of so many labels on so short an axis compares them all. The derivative of an index is a
scatter, which is slow to compile."""
FEW_ROWS = 4
"""Among so few rows of paths it selects, for the same reason."""


@dataclass(frozen=True, slots=True)
class Tensor:
    data: Any
    """A JAX array, or for a constant a float or a NumPy array."""
    axes: Axes = ()

    @property
    def is_constant(self) -> bool:
        return isinstance(self.data, float | np.ndarray)

    def aligned(self, axes: Axes) -> Any:
        """The data in the order of `axes`, with length one along those that it lacks."""
        if self.axes == axes or not self.axes:
            return self.data
        order = [self.axes.index(axis) for axis in axes if axis in self.axes]
        shape = [self.data.shape[self.axes.index(a)] if a in self.axes else 1 for a in axes]
        return self.data.transpose(order).reshape(shape)

    def spread(self, graph: Graph, axes: Axes) -> "Tensor":
        """The same values along exactly these axes."""
        if self.axes == axes:
            return self
        broadcast: Callable[..., Any] = np.broadcast_to if self.is_constant else jnp.broadcast_to
        return Tensor(broadcast(self.aligned(axes), graph.shape(axes)), axes)


def labels(graph: Graph, axis: str) -> Tensor:
    known = graph.axis(axis)
    values = known.labels if known.numeric else np.arange(len(known.labels))
    return Tensor(np.array(values, dtype=np.float64), (axis,))


def ending_with(last: str | None, axes: Axes) -> Axes:
    """The same axes, with this one at the end if it is among them."""
    return (*(axis for axis in axes if axis != last), last) if last and last in axes else axes


def apply(
    graph: Graph,
    call: Call,
    args: Sequence[Tensor],
    value: Callable[..., Any],
    innermost: str | None = None,
    compiles: bool = True,
) -> Tensor:
    """Apply `value`, the function of `call`, repeating it over the axes that it does not take.

    If it is repeated over the axis `innermost`, that comes last in the result.
    """
    of_args = [arg.axes for arg in args]
    axes = result_axes(call, of_args)
    if call.is_a(OTHER):
        return Tensor(args[0].data, axes)
    if not call.takes:
        axes = ending_with(innermost, axes)
        return Tensor(value(*(arg.aligned(axes) for arg in args)), axes)
    if not all(graph.shape(call.gives)):
        return Tensor(jnp.zeros(graph.shape(axes)), axes)
    repeated = repeated_axes(call, of_args)
    if call.is_a(AT) and len(args) == 3 and isinstance(call.args[1], Number):
        (position,) = np.flatnonzero(args[2].data == args[1].data)
        return Tensor(args[0].spread(graph, (*call.takes[0], *axes)).data[int(position), ...], axes)
    if call.is_a(AT) and _takes_whole_paths(graph, args, innermost):
        return _rows_looked_up(graph, call, args, value, ending_with(innermost, axes))
    if call.is_a(AT) and not (compiles and _is_small(graph, args, axes)):
        return _looked_up(graph, call, args, value, ending_with(innermost, axes))
    if call.is_a(LIST):
        stack: Callable[..., Any] = np.stack if all(a.is_constant for a in args) else jnp.stack
        return Tensor(stack([arg.spread(graph, repeated).data for arg in args], axis=-1), axes)
    last = innermost if innermost in repeated else None
    outer = [
        tuple(axis for axis in repeated if axis in arg.axes and axis not in taken)
        for arg, taken in zip(args, call.takes, strict=True)
    ]
    for axis in reversed([axis for axis in repeated if axis != last]):
        value = jax.vmap(value, tuple(0 if axis in own else None for own in outer))
    if last:
        value = jax.vmap(value, tuple(-1 if last in own else None for own in outer), -1)
    arrays = (
        arg.spread(graph, ending_with(last if last in own else None, (*own, *taken))).data
        for arg, own, taken in zip(args, outer, call.takes, strict=True)
    )
    return Tensor(value(*map(jnp.asarray, arrays)), ending_with(last, axes))


def _looked_up(
    graph: Graph, call: Call, args: Sequence[Tensor], value: Callable[..., Any], axes: Axes
) -> Tensor:
    """One gather for all elements. Each further axis of the table is one more key."""
    table, taken = args[0], call.takes[0]
    further = tuple(axis for axis in table.axes if axis not in taken)
    keys = list(args[1:])
    for axis in further:
        positions = Tensor(np.arange(graph.shape((axis,))[0], dtype=float), (axis,))
        keys += [positions, positions]
    pairs = zip(keys[::2], keys[1::2], strict=True)
    given = (x for label, known in pairs for x in (jnp.asarray(label.aligned(axes)), known.data))
    found = value(jnp.asarray(table.spread(graph, (*taken, *further)).data), *given)
    return Tensor(jnp.broadcast_to(found, graph.shape(axes)), axes)


def _takes_whole_paths(graph: Graph, lookup: Sequence[Tensor], innermost: str | None) -> bool:
    """Whether a table differs from path to path, and its one label does not."""
    if len(lookup) != 3 or innermost is None or graph.axis(innermost).kind != "paths":
        return False
    table, label, _ = lookup
    return innermost in table.axes and set(table.axes).isdisjoint(label.axes)


def _rows_looked_up(
    graph: Graph, call: Call, args: Sequence[Tensor], value: Callable[..., Any], axes: Axes
) -> Tensor:
    """The position is found once, and then all paths are copied from there."""
    (table, label, known), (along,) = args, call.takes[0]
    further = ending_with(axes[-1], tuple(axis for axis in table.axes if axis != along))
    rows = jnp.asarray(table.spread(graph, (along, *further)).data)
    place = value(jnp.arange(len(rows), dtype=float), jnp.asarray(label.data), known.data)
    place = jnp.reshape(place, (*jnp.shape(place), *(1,) * len(further)))
    if len(rows) <= FEW_ROWS:
        found = jnp.zeros(())
        for at in range(len(rows)):
            found = jnp.where(place == at, rows[at], found)
    else:
        whole = jnp.nan_to_num(place).astype(jnp.int32).reshape(jnp.shape(label.data))
        found = rows.at[whole].get(mode="promise_in_bounds")
    # A label that is missing has no place, and one that moves a vertical slope.
    found = found + (place - lax.stop_gradient(place))
    return Tensor(found, (*label.axes, *further)).spread(graph, axes)


def _is_small(graph: Graph, lookup: Sequence[Tensor], axes: Axes) -> bool:
    return len(lookup) == 3 and max(len(lookup[2].data), math.prod(graph.shape(axes))) <= FEW_LABELS
