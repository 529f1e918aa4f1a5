"""Finding a row by its keys in constant time, however long the table is.

An index has slots, each empty or holding the position of a row. Whole-number keys that lie close
together address their slot directly. Any others go through a perfect hash, by the method of
Belazzougui, Botelho and Dietzfelbinger, "Hash, displace, and compress", section 2.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array, lax
from numpy.typing import NDArray

from solvgraph.nodes import reduction, units
from solvgraph.nodes.function import Function

NOWHERE = -1.0
"""The position in an empty slot, and the address of keys that are in no row."""
_FEWEST_SLOTS = 64
_DIRECT_SLOTS = 4096
_SLOTS_A_ROW = 16
"""A direct index may have this many slots for each row, and always `_DIRECT_SLOTS`."""
_MIXERS = tuple(map(np.uint64, (0x9E3779B97F4A7C15, 0xBF58476D1CE4E5B9, 0x94D049BB133111EB)))
"""The odd constants of SplitMix64."""

Column = NDArray[np.float64]


@dataclass(frozen=True)
class IndexShape:
    """All that compiled code must know of an index."""

    hashed: bool
    slots: int


@dataclass(frozen=True, eq=False)
class Index:
    shape: IndexShape
    rows: Column
    """The position of the row in each slot."""
    parts: tuple[Any, ...]
    """What `DIRECT` or `HASHED` takes before the keys."""


def make_index(keys: Sequence[Column]) -> Index:
    """The index of rows whose keys are finite, and unique together."""
    size = len(keys[0])
    lows = [float(key.min()) if size else 0.0 for key in keys]
    spans = [
        float(key.max()) - low + 1 if size else 0.0 for key, low in zip(keys, lows, strict=True)
    ]
    whole = all(np.array_equal(key, np.floor(key)) for key in keys)
    if not whole or math.prod(spans) > max(_DIRECT_SLOTS, _SLOTS_A_ROW * size):
        return _hashed_index(keys)
    address = np.zeros(size)
    for key, low, span in zip(keys, lows, spans, strict=True):
        address = address * span + (key - low)
    rows = np.full(_slots_for(math.prod(spans)), NOWHERE)
    rows[address.astype(np.intp)] = np.arange(size)
    return Index(IndexShape(False, len(rows)), rows, (*lows, *spans))


def _slots_for(least: float) -> int:
    """A power of two, so that tables of about the same size share their compiled code."""
    return max(_FEWEST_SLOTS, 1 << int(least).bit_length())


def _hashed_index(keys: Sequence[Column]) -> Index:
    """Keys fall into buckets, and each bucket tries seeds until all its keys find free slots."""
    slots = _slots_for(1.5 * len(keys[0]))
    bits = [np.where(key == 0, 0.0, key).view(np.uint64) for key in keys]
    buckets = _slot(bits, np.zeros(1, np.uint64), slots).astype(np.intp)
    rows, seeds, waiting = np.full(slots, NOWHERE), np.zeros(slots), np.arange(len(buckets))
    for seed in count(1):
        if not waiting.size:
            break
        wanted = _slot([each[waiting] for each in bits], np.full(1, seed, np.uint64), slots)
        wanted = wanted.astype(np.intp)
        free = rows[wanted] == NOWHERE
        rows[wanted[free]] = waiting[free]
        won = rows[wanted] == waiting
        again = np.isin(buckets[waiting], buckets[waiting[~won]])
        rows[wanted[won & again]] = NOWHERE
        seeds[buckets[waiting]] = seed
        waiting = waiting[again]
    stored = (np.where(rows == NOWHERE, np.nan, key[rows.astype(np.intp)]) for key in keys)
    return Index(IndexShape(True, slots), rows, (seeds, *stored))


def _slot(bits: Sequence[Any], seed: Any, slots: int) -> Any:
    """In NumPy and in JAX alike."""
    state = seed * _MIXERS[0]
    for each in bits:
        state = state + each + _MIXERS[0]
        state = (state ^ (state >> np.uint64(30))) * _MIXERS[1]
        state = (state ^ (state >> np.uint64(27))) * _MIXERS[2]
        state = state ^ (state >> np.uint64(31))
    return state & np.uint64(slots - 1)


def _direct(*given: Array) -> Array:
    width = len(given) // 3
    address, found = jnp.zeros(()), jnp.ones((), bool)
    for low, span, key in zip(*(given[n * width :][:width] for n in range(3)), strict=True):
        offset = key - low
        found &= (offset >= 0) & (offset < span) & (key == jnp.floor(key))
        address = address * span + offset
    return jnp.where(found, address, NOWHERE)


def _hashed(seeds: Array, *given: Array) -> Array:
    stored, keys = given[: len(given) // 2], given[len(given) // 2 :]
    plain = (lax.stop_gradient(jnp.where(key == 0, 0.0, key)) for key in keys)
    bits = [lax.bitcast_convert_type(key, jnp.uint64) for key in plain]
    seed = seeds[_slot(bits, jnp.zeros((), jnp.uint64), len(seeds))].astype(jnp.uint64)
    slot = _slot(bits, seed, len(seeds))
    found = jnp.stack([own[slot] == key for own, key in zip(stored, keys, strict=True)]).all()
    moving = sum(key - lax.stop_gradient(key) for key in keys)
    return jnp.where(found, slot.astype(float) + moving, NOWHERE)


def _add_up(x: Array, position: Array, groups: Array) -> Array:
    sums = jax.ops.segment_sum(x, position.astype(jnp.int32), len(groups))
    # A row that is in no group would be left out, so then no group has a sum.
    return jnp.where(jnp.all(position >= 0), sums, jnp.nan)


def _in_order(position: Array) -> Array:
    reached = lax.cummax(jnp.concatenate([-jnp.ones(1), lax.stop_gradient(position)]))
    return jnp.where(jnp.all(position <= reached[:-1] + 1), 1.0, 0.0)


DIRECT = Function("direct", (), _direct, units.unitless, selects=True)
"""Element by element, from the lowest keys, their spans and the keys to a slot."""
HASHED = Function("hashed", (), _hashed, units.unitless, selects=True)
"""From the seeds and keys of the slots, which it takes whole, and the keys to a slot."""
ADD_UP = Function(
    "add_up",
    ("x", "position", "groups"),
    _add_up,
    units.like(0),
    selects=True,
    reduction=reduction.SUM,
)
"""The sum of the rows of each group. It takes the rows' axis, and gives the groups'."""
IN_ORDER = Function(
    "in_order", (), _in_order, units.unitless, ignores_repeats=True, selects=True, is_condition=True
)
"""From the position of each row's group: whether the groups first appear in their order."""
