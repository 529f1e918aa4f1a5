"""JAX's primitive operations in NumPy.

Each takes its operands, and then as keywords those of the primitive's parameters that it needs.
"""

import math
from collections.abc import Callable, Sequence
from functools import partial, reduce
from importlib import import_module
from itertools import count
from typing import Any

import numpy as np
from numpy.typing import NDArray

Value = NDArray[Any]
Axes = Sequence[int]

IN_ORDER = 2_000
"""Up to this many terms, a sum or product goes from the first to the last, on every back end."""


def _divide(a: Value, b: Value) -> Any:
    return a / b if a.dtype.kind == "f" else (a - np.fmod(a, b)) // b


def _iota(*, dtype: Any, shape: Axes, dimension: int) -> Any:
    return np.broadcast_to(_counted(shape[dimension], dimension, len(shape)).astype(dtype), shape)


def _counted(length: int, axis: int, rank: int) -> Value:
    return np.arange(length).reshape([-1 if at == axis else 1 for at in range(rank)])


def _slice(x: Value, *, start_indices: Axes, limit_indices: Axes, strides: Axes | None) -> Any:
    return x[tuple(map(slice, start_indices, limit_indices, strides or [1] * x.ndim))]


def _window(x: Value, starts: Sequence[Value], sizes: Axes) -> tuple[slice, ...]:
    """A window that would reach beyond the array is moved into it."""
    firsts = (max(min(int(at), n - k), 0) for at, n, k in zip(starts, x.shape, sizes, strict=True))
    return tuple(slice(first, first + size) for first, size in zip(firsts, sizes, strict=True))


def _update_slice(x: Value, update: Value, *starts: Value) -> Any:
    changed = np.array(x)
    changed[_window(x, starts, update.shape)] = update
    return changed


def _pad(x: Value, filling: Value, *, padding_config: Sequence[tuple[int, int, int]]) -> Any:
    """Negative padding cuts elements off."""
    shape, inside, kept = [], [], []
    for length, (before, after, between) in zip(x.shape, padding_config, strict=True):
        start, span = max(before, 0), length + between * max(length - 1, 0)
        shape.append(start + span + max(after, 0))
        inside.append(slice(start, start + span, between + 1))
        kept.append(slice(start - before, start + span + after))
    padded = np.full(shape, filling)
    padded[tuple(inside)] = x
    return padded[tuple(kept)]


def _dot(a: Value, b: Value, *, dimension_numbers: tuple[tuple[Axes, Axes], ...]) -> Any:
    summed, batched = dimension_numbers
    left, right = list(range(a.ndim)), list(range(a.ndim, a.ndim + b.ndim))
    for of_a, of_b in (*zip(*summed, strict=True), *zip(*batched, strict=True)):
        right[of_b] = of_a
    free = [axis for axis in (*left, *right) if (axis in left) != (axis in right)]
    return np.einsum(a, left, b, right, [*batched[0], *free])


@partial(np.vectorize, signature="(n,n),(n)->(n)", otypes=[float])
def _solve(matrix: Value, right: Value) -> Any:
    try:
        return np.linalg.solve(matrix, right)
    except np.linalg.LinAlgError:
        return np.full_like(right, np.nan)


def _places(
    starts: Value, *, shape: Axes, numbers: Any, moved: Axes, window: Axes | None, drops: bool
) -> Any:
    """Where in the flat array each element of a gather's result, or each scattered term, lies.

    `moved` is their shape. A window that does not fit is moved inside, or if it `drops`, to a
    spare place behind the array.
    """
    in_window, collapsed, started, batching, batching_starts = numbers
    outer, rank = starts.ndim - 1, len(moved)
    spanned = [axis for axis in range(len(shape)) if axis not in (*collapsed, *batching)]
    lengths = dict(zip(spanned, (moved[at] for at in in_window), strict=True))
    sizes = window or [lengths.get(axis, 1) for axis in range(len(shape))]
    strides = [math.prod(shape[axis + 1 :]) for axis in range(len(shape))]
    terms, fits = [], np.True_
    for column, axis in enumerate(started):
        wanted = starts[(..., column, *[None] * len(in_window))].astype(np.intp)
        inside = np.minimum(np.maximum(wanted, 0), shape[axis] - sizes[axis])
        fits = fits & (inside == wanted) if drops else fits
        terms.append(inside if strides[axis] == 1 else inside * strides[axis])
    for axis, at in (*zip(batching, batching_starts, strict=True), *zip(spanned, count(outer))):
        length = lengths[axis] if axis in lengths else shape[axis]
        terms.append(_counted(length, at, rank) * strides[axis])
    places = reduce(np.add, terms or [np.zeros([1] * rank, np.intp)])
    places = places if fits.all() else np.where(fits, places, math.prod(shape))
    return np.broadcast_to(np.moveaxis(places, range(outer, rank), in_window), moved)


def _take(x: Value, places: Value, *, filling: Any) -> Any:
    return (x if filling is None else np.append(x, np.asarray(filling, x.dtype))).take(places)


def _put(x: Value, places: Value, terms: Value) -> Any:
    changed = np.append(x, x.dtype.type(0))
    changed[places] = terms
    return changed[:-1].reshape(x.shape)


def _add_at(x: Value, places: Value, terms: Value) -> Any:
    sums = np.append(x, x.dtype.type(0))
    np.add.at(sums, places.ravel(), terms.ravel())
    return sums[:-1].reshape(x.shape)


def _shift_right(x: Value, places: Value) -> Any:
    """With zeros coming in, whatever the sign."""
    unsigned = f"u{x.itemsize}"
    return (x.astype(unsigned) >> places.astype(unsigned)).astype(x.dtype)


def _round(x: Value, *, rounding_method: Any) -> Any:
    away = np.trunc(x) + np.sign(x) * (np.abs(x - np.trunc(x)) >= 0.5)
    return np.rint(x) if rounding_method.name == "TO_NEAREST_EVEN" else away


def _horner(x: Value, coefficients: Sequence[Value]) -> Any:
    """The coefficients begin with the constant."""
    return reduce(lambda total, each: total * x + each, reversed(coefficients), np.zeros_like(x))


def _sorts_before(a: Value, b: Value) -> Any:
    return (a < b) | (np.isnan(b) & ~np.isnan(a))


def _reduction(function: np.ufunc) -> Callable[..., Any]:
    return lambda x, *, axes: function.reduce(x, tuple(axes), x.dtype)


def _sum(x: Value, *, axes: Axes) -> Any:
    """NumPy adds in pairs along the axis that lies last in memory, and else in order."""
    if len(axes) != 1 or not 2 < x.shape[axis := axes[0]] <= IN_ORDER:
        return np.add.reduce(x, tuple(axes), x.dtype)
    if x.flags.c_contiguous and math.prod(x.shape[axis + 1 :]) > 1:
        return np.add.reduce(x, axis, x.dtype)
    return np.add.accumulate(x, axis, x.dtype).take(-1, axis)


def _special(name: str) -> Callable[..., Any]:
    """SciPy takes long to import, and few models need it."""
    return lambda x: getattr(import_module("scipy.special"), name)(x)


def _running(function: np.ufunc) -> Callable[..., Any]:
    def accumulated(x: Value, *, axis: int, reverse: bool) -> Any:
        turned = axis if reverse else ()
        return np.flip(function.accumulate(np.flip(x, turned), axis, x.dtype), turned)

    return accumulated


ELEMENTWISE: dict[str, Callable[..., Any]] = {
    "abs": np.abs,
    "add": np.add,
    "add_any": np.add,
    "and": np.bitwise_and,
    "ceil": np.ceil,
    "clamp": lambda low, x, high: np.minimum(np.maximum(x, low), high),
    "convert_element_type": lambda x, *, new_dtype: x.astype(new_dtype),
    "cos": np.cos,
    "cosh": np.cosh,
    "div": _divide,
    "eq": np.equal,
    "erfc": _special("erfc"),
    "exp": np.exp,
    "expm1": np.expm1,
    "floor": np.floor,
    "ge": np.greater_equal,
    "gt": np.greater,
    "integer_pow": lambda x, *, y: np.power(x, y),
    "is_finite": np.isfinite,
    "le": np.less_equal,
    "le_to": lambda a, b: ~_sorts_before(b, a),
    "log": np.log,
    "log1p": np.log1p,
    "lt": np.less,
    "lt_to": _sorts_before,
    "max": np.maximum,
    "min": np.minimum,
    "mul": np.multiply,
    "ne": np.not_equal,
    "neg": np.negative,
    "not": np.invert,
    "one_minus_square": lambda x: (1 + x) * (1 - x),
    "or": np.bitwise_or,
    "polynomial": lambda x, *coefficients: _horner(x, coefficients),
    "pow": np.power,
    "rem": np.fmod,
    "round": _round,
    "select_n": lambda which, *cases: np.choose(which, cases),
    "shift_left": np.left_shift,
    "shift_right_arithmetic": np.right_shift,
    "shift_right_logical": _shift_right,
    "sign": np.sign,
    "sin": np.sin,
    "sinh": np.sinh,
    "sqrt": np.sqrt,
    "square": np.square,
    "sub": np.subtract,
    "tanh": np.tanh,
    "where": np.where,
    "xor": np.bitwise_xor,
}
"""These broadcast their operands against each other."""

OPERATIONS: dict[str, Callable[..., Any]] = {
    **ELEMENTWISE,
    "add_at": _add_at,
    "argmax": lambda x, *, axes, index_dtype: x.argmax(axes[0]).astype(index_dtype),
    "argmin": lambda x, *, axes, index_dtype: x.argmin(axes[0]).astype(index_dtype),
    "bitcast_convert_type": lambda x, *, new_dtype: np.array(x).view(new_dtype),
    "broadcast": lambda x, *, shape: np.broadcast_to(x, shape),
    "concatenate": lambda *parts, dimension: np.concatenate(parts, dimension),
    "cummax": _running(np.maximum),
    "cumprod": _running(np.multiply),
    "cumsum": _running(np.add),
    "dot_general": _dot,
    "dynamic_slice": lambda x, *starts, slice_sizes: x[_window(x, starts, slice_sizes)],
    "dynamic_update_slice": _update_slice,
    "eliminate": _solve,
    "iota": _iota,
    "pad": _pad,
    "places": _places,
    "put": _put,
    "reduce_and": _reduction(np.logical_and),
    "reduce_max": _reduction(np.maximum),
    "reduce_min": _reduction(np.minimum),
    "reduce_or": _reduction(np.logical_or),
    "reduce_prod": _reduction(np.multiply),
    "reduce_sum": _sum,
    "reshape": lambda x, *, new_sizes, dimensions: x.transpose(dimensions).reshape(new_sizes),
    "reshaped": lambda x, *, shape: x.reshape(shape),
    "rev": lambda x, *, dimensions: np.flip(x, dimensions),
    "slice": _slice,
    "split": lambda x, *, sizes, axis: np.split(x, np.cumsum(sizes)[:-1], axis),
    "stack": lambda *parts, axis: np.stack(parts, axis),
    "take": _take,
    "tile": lambda x, *, reps: np.tile(x, reps),
    "transpose": lambda x, *, permutation: x.transpose(permutation),
    "unstack": lambda x, *, axis: list(np.moveaxis(x, axis, 0)),
}
