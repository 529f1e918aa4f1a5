"""Finding the element at a computed label, at a cost that does not grow with the axis."""

from functools import reduce
from typing import Any

import jax.numpy as jnp
import numpy as np
from jax import Array

from solvgraph.nodes.switch import vertical_in

SPARSEST = 1_000_000
"""Whole-number labels that span no more than this get a table of their positions."""


def element_at(x: Array, *keys: Any) -> Array:
    """`keys` holds a label and the rising labels of each axis of x. NaN if a label is not there.

    Labels that are known as a NumPy array give a position directly, and then the labels to find
    may be arrays. Others are each compared.
    """
    if not isinstance(keys[1], np.ndarray):
        label, labels = keys[:2]
        hit = labels == label
        return jnp.where(jnp.any(hit), jnp.sum(jnp.where(hit, x, 0.0)), jnp.nan)
    if not x.size:
        return sum(keys[::2]) * jnp.full((), jnp.nan)
    positions, found = zip(*map(_position, keys[::2], keys[1::2]), strict=True)
    # One position in the flat array: XLA would build an array of pairs for two.
    flat = positions[0]
    for position, length in zip(positions[1:], x.shape[1:], strict=True):
        flat = flat * length + position
    # A missing label finds a NaN behind the table. XLA would repeat a selection for each reader.
    flat = jnp.where(reduce(jnp.logical_and, found), flat, x.size)
    table = jnp.append(x, jnp.nan)
    return table.at[flat].get(mode="promise_in_bounds", wrap_negative_indices=False)


def steep_element_at(x: Array, *keys: Any) -> Array:
    """The same with a vertical slope by each label, as there is no value between two labels."""
    return reduce(jnp.add, map(vertical_in, keys[::2]), element_at(x, *keys))


def _position(label: Array, labels: Any) -> tuple[Array, Array]:
    """A position on the axis, and whether the label stands there."""
    first, span = labels[0], labels[-1] - labels[0] + 1
    if (labels != np.floor(labels)).any() or span > max(SPARSEST, len(labels)):
        position = jnp.searchsorted(labels[:-1], label, method="scan_unrolled")
        return position, jnp.asarray(labels)[position] == label
    offset = label - first
    inside = jnp.where((offset >= 0) & (offset < span), offset, 0.0).astype(jnp.int32)
    found = inside + first == label
    if span == len(labels):
        return inside, found
    positions = np.full(int(span), -1, np.int32)
    positions[(labels - first).astype(int)] = np.arange(len(labels))
    position = jnp.asarray(positions)[inside]
    return jnp.maximum(position, 0), found & (position >= 0)
