"""JAX's primitive operations in NumPy.

Each takes its operands, and then as keywords those of the primitive's parameters that it needs.
"""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Value = NDArray[Any]
Axes = Sequence[int]


def _divide(a: Value, b: Value) -> Any:
    return a / b if a.dtype.kind == "f" else (a - np.fmod(a, b)) // b


def _select(which: Value, *cases: Value) -> Any:
    return np.where(which, cases[1], cases[0]) if len(cases) == 2 else np.choose(which, cases)


def _broadcast(x: Value, *, shape: Axes, broadcast_dimensions: Axes) -> Any:
    sizes = dict(zip(broadcast_dimensions, x.shape, strict=True))
    return np.broadcast_to(x.reshape([sizes.get(axis, 1) for axis in range(len(shape))]), shape)


def _iota(*, dtype: Any, shape: Axes, dimension: int) -> Any:
    counted = np.arange(shape[dimension], dtype=dtype)
    return _broadcast(counted, shape=shape, broadcast_dimensions=[dimension])


def _reshape(x: Value, *, new_sizes: Axes, dimensions: Axes | None) -> Any:
    return (x if dimensions is None else x.transpose(dimensions)).reshape(new_sizes)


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


def _addresses(
    shape: Axes, starts: Value, sizes: Axes, numbers: Sequence[Axes]
) -> tuple[tuple[Value, ...], Any]:
    """An index into each axis of a gather's or a scatter's operand, and where the window fits.

    They lie along the other axes of `starts`, and then along the window's.
    """
    in_window, collapsed, started, batching, batching_starts = numbers
    outer, inner = starts.ndim - 1, len(in_window)

    def counted(length: int, axis: int) -> Value:
        return np.arange(length).reshape([-1 if at == axis else 1 for at in range(outer + inner)])

    index: list[Any] = [np.zeros([1] * (outer + inner), np.intp)] * len(shape)
    fits: Any = True
    for column, axis in enumerate(started):
        wanted = starts[(..., column, *[None] * inner)].astype(np.intp)
        index[axis] = np.minimum(np.maximum(wanted, 0), shape[axis] - sizes[axis])
        fits = fits & (index[axis] == wanted)
    for axis, of_starts in zip(batching, batching_starts, strict=True):
        index[axis] = counted(shape[axis], of_starts)
    spanned = (axis for axis in range(len(shape)) if axis not in (*collapsed, *batching))
    for at, axis in enumerate(spanned, outer):
        index[axis] = index[axis] + counted(sizes[axis], at)
    return tuple(index), fits


def _gather(
    x: Value,
    starts: Value,
    *,
    dimension_numbers: Any,
    slice_sizes: Axes,
    mode: Any,
    fill_value: Any,
) -> Any:
    index, fits = _addresses(x.shape, starts, slice_sizes, dimension_numbers)
    found, outer = x[index], starts.shape[:-1]
    if mode.name == "FILL_OR_DROP":
        found = np.where(fits, found, fill_value).astype(x.dtype)
    found = np.broadcast_to(found, (*outer, *found.shape[len(outer) :]))
    return np.moveaxis(found, range(len(outer), found.ndim), dimension_numbers[0])


def _scatter_add(
    x: Value, starts: Value, updates: Value, *, dimension_numbers: Any, mode: Any
) -> Any:
    in_window, collapsed, _, batching, _ = dimension_numbers
    lengths = (updates.shape[axis] for axis in in_window)
    sizes = [1 if axis in (*collapsed, *batching) else next(lengths) for axis in range(x.ndim)]
    index, fits = _addresses(x.shape, starts, sizes, dimension_numbers)
    updates = np.moveaxis(updates, in_window, range(starts.ndim - 1, updates.ndim))
    strides = np.cumprod((1, *x.shape[:0:-1]))[::-1]
    places = sum(each * stride for each, stride in zip(index, strides, strict=True))
    # A term that is dropped goes to a spare place at the end.
    places = np.where(fits | (mode.name == "CLIP"), places, x.size)
    sums = np.append(x, x.dtype.type(0))
    np.add.at(sums, np.broadcast_to(places, updates.shape).ravel(), updates.ravel())
    return sums[:-1].reshape(x.shape)


def _shift_right(x: Value, places: Value) -> Any:
    """With zeros coming in, whatever the sign."""
    unsigned = f"u{x.itemsize}"
    return (x.astype(unsigned) >> places.astype(unsigned)).astype(x.dtype)


def _round(x: Value, *, rounding_method: Any) -> Any:
    away = np.trunc(x) + np.sign(x) * (np.abs(x - np.trunc(x)) >= 0.5)
    return np.rint(x) if rounding_method.name == "TO_NEAREST_EVEN" else away


def _sorts_before(a: Value, b: Value) -> Any:
    return (a < b) | (np.isnan(b) & ~np.isnan(a))


def _reduction(function: np.ufunc) -> Callable[..., Any]:
    return lambda x, *, axes: function.reduce(x, tuple(axes), x.dtype)


def _running(function: np.ufunc) -> Callable[..., Any]:
    def accumulated(x: Value, *, axis: int, reverse: bool) -> Any:
        turned = axis if reverse else ()
        return np.flip(function.accumulate(np.flip(x, turned), axis, x.dtype), turned)

    return accumulated


OPERATIONS: dict[str, Callable[..., Any]] = {
    "abs": np.abs,
    "add": np.add,
    "add_any": np.add,
    "and": np.bitwise_and,
    "argmax": lambda x, *, axes, index_dtype: x.argmax(axes[0]).astype(index_dtype),
    "argmin": lambda x, *, axes, index_dtype: x.argmin(axes[0]).astype(index_dtype),
    "bitcast_convert_type": lambda x, *, new_dtype: np.array(x).view(new_dtype),
    "broadcast_in_dim": _broadcast,
    "ceil": np.ceil,
    "concatenate": lambda *parts, dimension: np.concatenate(parts, dimension),
    "convert_element_type": lambda x, *, new_dtype: x.astype(new_dtype),
    "cosh": np.cosh,
    "cumprod": _running(np.multiply),
    "cumsum": _running(np.add),
    "div": _divide,
    "divisor": lambda _, divisor: divisor,
    "dot_general": _dot,
    "dynamic_slice": lambda x, *starts, slice_sizes: x[_window(x, starts, slice_sizes)],
    "dynamic_update_slice": _update_slice,
    "eq": np.equal,
    "exp": np.exp,
    "expm1": np.expm1,
    "floor": np.floor,
    "gather": _gather,
    "ge": np.greater_equal,
    "gt": np.greater,
    "integer_pow": lambda x, *, y: np.power(x, y),
    "iota": _iota,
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
    "or": np.bitwise_or,
    "pad": _pad,
    "pow": np.power,
    "reduce_and": _reduction(np.logical_and),
    "reduce_max": _reduction(np.maximum),
    "reduce_min": _reduction(np.minimum),
    "reduce_or": _reduction(np.logical_or),
    "reduce_prod": _reduction(np.multiply),
    "reduce_sum": _reduction(np.add),
    "rem": np.fmod,
    "reshape": _reshape,
    "rev": lambda x, *, dimensions: np.flip(x, dimensions),
    "round": _round,
    "scatter-add": _scatter_add,
    "select_n": _select,
    "shift_right_arithmetic": np.right_shift,
    "shift_right_logical": _shift_right,
    "sign": np.sign,
    "sinh": np.sinh,
    "slice": _slice,
    "split": lambda x, *, sizes, axis: np.split(x, np.cumsum(sizes)[:-1], axis),
    "sqrt": np.sqrt,
    "square": np.square,
    "squeeze": lambda x, *, dimensions: x.squeeze(tuple(dimensions)),
    "stack": lambda *parts, axis: np.stack(parts, axis),
    "stop_gradient": lambda x: x,
    "sub": np.subtract,
    "transpose": lambda x, *, permutation: x.transpose(permutation),
    "unstack": lambda x, *, axis: list(np.moveaxis(x, axis, 0)),
    "xor": np.bitwise_xor,
}
