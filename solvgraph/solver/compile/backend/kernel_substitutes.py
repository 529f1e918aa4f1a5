"""Substitutes for operations that cannot stand inside one kernel, or are slow there."""

from functools import partial
from typing import Any

import jax
import jax.numpy as jnp
from jax import Array, lax
from jax.experimental.xla_metadata import set_xla_metadata

LANES = 32
"""XLA leaves a sum of so many terms as it is, and makes scalar code of a longer one."""


def stored(x: Any) -> Any:
    """The same array, computed once. XLA would repeat its formula in each loop that reads it."""
    return set_xla_metadata(jax.jit(lambda y: y)(x), inlineable="false")


def kernel_substitute(equation: Any, fused: bool) -> Any:
    """A function of the operands to take the place of this operation of a jaxpr, or None."""
    params = equation.params
    if equation.primitive is lax.scatter_add_p:
        return partial(_added_in_turn, params["dimension_numbers"], params["mode"])
    if fused and equation.primitive is lax.reduce_sum_p:
        shape = equation.invars[0].aval.shape
        if tuple(params["axes"]) == (len(shape) - 1,) and _fills_lanes(shape):
            return _summed_in_lanes
    return None


def _added_in_turn(numbers: Any, mode: Any, target: Array, indices: Array, terms: Array) -> Array:
    """A scatter-add as a loop. A sum by group is one, and so is the derivative of a lookup."""
    if not (target.size and terms.size):
        return target

    def add(sums: Array, pair: tuple[Array, Array]) -> tuple[Array, None]:
        place, term = pair
        so_far = lax.dynamic_slice(sums, [place], [1])
        return lax.dynamic_update_slice(sums, so_far + term, [place]), None

    places = _places(numbers, mode, target, indices, terms).astype(jnp.uint32)
    start = jnp.concatenate([jnp.zeros(1, target.dtype), target.ravel()])
    sums, _ = lax.scan(add, start, (places.ravel(), terms.ravel()))
    return sums[1:].reshape(target.shape)


def _places(numbers: Any, mode: Any, target: Array, indices: Array, terms: Array) -> Array:
    """Where in the flat target each term goes, counted from 1. One that is dropped goes to 0."""
    if target.ndim == 1 and indices.size == terms.size and not numbers.update_window_dims:
        inside = jnp.clip(indices, 0, target.size - 1)
        return jnp.where((inside == indices) | (mode.name == "CLIP"), inside + 1, 0)
    # The transposed scatter fetches for each term what stands in its place.
    scatter = partial(lax.scatter_add, jnp.zeros(target.shape), indices, mode=mode)
    numbered = 1 + jnp.arange(target.size, dtype=float).reshape(target.shape)
    found: Array = jax.linear_transpose(lambda x: scatter(x, numbers), jnp.zeros(terms.shape))(
        numbered
    )[0]
    return found


def _fills_lanes(shape: tuple[int, ...]) -> bool:
    return all(shape) and shape[-1] % LANES**2 == 0


def _summed_in_lanes(x: Array) -> Array:
    """Along the last axis, by adding whole runs of it, which is vectorised."""
    while _fills_lanes(x.shape):
        x = stored(stored(x).reshape(*x.shape[:-1], LANES, -1).sum(-2))
    return x.sum(-1)
