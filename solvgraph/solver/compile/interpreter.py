"""Running a JAX function that is needed only once or twice, without compiling it.

XLA takes milliseconds to compile each of the thousands of scalar operations in a large graph, and
NumPy takes microseconds to carry one out. JAX still traces and differentiates; only the last step
differs. An operation that is not listed here is left to JAX.
"""

from collections.abc import Callable, Sequence
from typing import Any

import jax
import numpy as np

_ELEMENTWISE: dict[str, Callable[..., Any]] = {
    "abs": np.abs,
    "add": np.add,
    "add_any": np.add,
    "and": np.bitwise_and,
    "cosh": np.cosh,
    "eq": np.equal,
    "exp": np.exp,
    "floor": np.floor,
    "ge": np.greater_equal,
    "gt": np.greater,
    "is_finite": np.isfinite,
    "le": np.less_equal,
    "log": np.log,
    "lt": np.less,
    "max": np.maximum,
    "min": np.minimum,
    "mul": np.multiply,
    "ne": np.not_equal,
    "neg": np.negative,
    "not": np.invert,
    "or": np.bitwise_or,
    "sign": np.sign,
    "sinh": np.sinh,
    "sqrt": np.sqrt,
    "square": np.square,
    "stop_gradient": np.asarray,
    "sub": np.subtract,
}
_REDUCTIONS: dict[str, Callable[..., Any]] = {
    "reduce_and": np.all,
    "reduce_max": np.max,
    "reduce_min": np.min,
    "reduce_or": np.any,
    "reduce_sum": np.sum,
}


def interpreted(function: Callable[..., Any], *example: Any) -> Callable[..., Any]:
    """The function, for arguments shaped like the example. It returns NumPy arrays."""
    traced, shapes = jax.make_jaxpr(function, return_shape=True)(*example)

    def run(*args: Any) -> Any:
        with np.errstate(all="ignore"):
            results = _evaluate(traced, jax.tree.leaves(args))
        return jax.tree.unflatten(jax.tree.structure(shapes), map(np.asarray, results))

    return run


def _evaluate(closed: Any, args: Sequence[Any]) -> list[Any]:
    jaxpr = closed.jaxpr
    known = dict(zip(jaxpr.constvars, map(np.asarray, closed.consts), strict=True))
    known.update(zip(jaxpr.invars, args, strict=True))

    def read(variables: Sequence[Any]) -> list[Any]:
        return [
            np.asarray(each.val, each.aval.dtype) if hasattr(each, "val") else known[each]
            for each in variables
        ]

    for equation in jaxpr.eqns:
        known.update(zip(equation.outvars, _apply(equation, read(equation.invars)), strict=True))
    return read(jaxpr.outvars)


def _apply(equation: Any, args: list[Any]) -> Sequence[Any]:
    name, params = equation.primitive.name, equation.params
    match name:
        case _ if name in _ELEMENTWISE:
            return [_ELEMENTWISE[name](*args)]
        case _ if name in _REDUCTIONS:
            return [_REDUCTIONS[name](args[0], axis=tuple(params["axes"]))]
        case "div" if args[0].dtype.kind == "f":
            return [np.divide(*args)]
        case "integer_pow":
            return [np.power(args[0], params["y"])]
        case "select_n" if len(args) == 3:
            return [np.where(args[0], args[2], args[1])]
        case "convert_element_type":
            return [np.asarray(args[0]).astype(params["new_dtype"])]
        case "reshape" | "squeeze" if name == "squeeze" or params["dimensions"] is None:
            return [np.reshape(args[0], equation.outvars[0].aval.shape)]
        case "broadcast_in_dim":
            sizes = dict(zip(params["broadcast_dimensions"], np.shape(args[0]), strict=True))
            aligned = [sizes.get(axis, 1) for axis in range(len(params["shape"]))]
            return [np.broadcast_to(np.reshape(args[0], aligned), params["shape"])]
        case "slice" if params["strides"] is None:
            return [args[0][tuple(map(slice, params["start_indices"], params["limit_indices"]))]]
        case "transpose":
            return [np.transpose(args[0], params["permutation"])]
        case "concatenate":
            return [np.concatenate(args, params["dimension"])]
        case "split":
            return np.split(args[0], np.cumsum(params["sizes"])[:-1], params["axis"])
        case "jit":
            return _evaluate(params["jaxpr"], args)
        case "custom_jvp_call":
            return _evaluate(params["call_jaxpr"], args)
        case "cond":
            return _evaluate(params["branches"][int(args[0])], args[1:])
        case "while":
            return _loop(params, args)
    results = equation.primitive.bind(*args, **params)
    return list(map(np.asarray, results if equation.primitive.multiple_results else [results]))


def _loop(params: Any, args: list[Any]) -> list[Any]:
    first, second = params["cond_nconsts"], params["cond_nconsts"] + params["body_nconsts"]
    state = args[second:]
    while np.any(running := _evaluate(params["cond_jaxpr"], args[:first] + state)[0]):
        following = _evaluate(params["body_jaxpr"], args[first:second] + state)
        # Under vmap each case stops by itself, and keeps its state from then on.
        state = [
            np.where(np.expand_dims(running, tuple(range(running.ndim, old.ndim))), new, old)
            for new, old in zip(following, state, strict=True)
        ]
    return state
