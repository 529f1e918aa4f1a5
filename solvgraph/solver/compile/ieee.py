"""Arithmetic that XLA cannot rearrange, for the values that decide a jump.

XLA multiplies by a reciprocal where a formula divides, gathers constants, and fuses a product with
the sum that follows it. Each changes the last bit, and so the branch that 35 / 100 <= 0.35 takes.
Here a zero that is known only at run time is added to each constant, and to each result but a sum.
That changes no number, and leaves the compiler no constant and no pair of operations to work on.
"""

import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array, lax
from jax.extend import core
from jax.interpreters import ad, batching, mlir

from solvgraph.graph_spec.tree import Call
from solvgraph.nodes import operators as op
from solvgraph.solver.compile.backend.interpreted.numpy_operations import IN_ORDER

_UNROLLED = 8
_FOLDED = 10_000
"""Constants of up to this many elements are worked out before compiling."""

Operation = Callable[[Any, Any], Any]
_IN_LAX: dict[Operation, Operation] = {
    operator.add: lax.add,
    operator.sub: lax.sub,
    operator.mul: lax.mul,
    operator.truediv: lax.div,
}
"""Tracing the operator of an array takes several times as long."""
_OPERATIONS: dict[object, Operation] = {
    op.ADD.value: operator.add,
    op.SUBTRACT.value: operator.sub,
    op.MULTIPLY.value: operator.mul,
    op.DIVIDE.value: operator.truediv,
    lax.add_p: operator.add,
    lax.sub_p: operator.sub,
    lax.mul_p: operator.mul,
    lax.div_p: operator.truediv,
}


@jax.jit
def opaque_zero() -> Array:
    """-0.0, which leaves even a zero as it is, from a loop too long for a compiler to work out."""
    return lax.while_loop(lambda x: x < 0, lambda x: x / 128, jnp.full((), -1, float))


@dataclass(frozen=True)
class Arithmetic:
    """It belongs to the JAX trace in which it was made."""

    zero: Array = field(default_factory=opaque_zero)

    def as_written(self, call: Call, value: Callable[..., Any]) -> Callable[..., Any]:
        """`value`, the function of `call`, with each operation rounded once and in its turn."""
        if value in _OPERATIONS:
            return partial(self._operate, _OPERATIONS[value])
        if call.function.is_condition or call.function.kind == "distribution" or call.is_a(op.AT):
            return value
        if call.is_a(op.IF):
            return lambda condition, *branches: value(condition, *map(self._hidden, branches))

        def written(*args: Any) -> Any:
            (result,) = self._evaluate(jax.make_jaxpr(lambda: value(*args))(), ())
            return result + self.zero if all(map(_is_constant, args)) else result

        return written

    def stored(self, arrays: Any) -> Any:
        """The same arrays, from a branch that is always taken. XLA fuses nothing across it."""
        blank = partial(jax.tree.map, jnp.zeros_like)
        return lax.cond(self.zero == 0, lambda same: same, blank, arrays)

    def _hidden(self, x: Any) -> Any:
        return _traced(operator.add, self.zero, x) if _is_constant(x) else x

    def _operate(self, operation: Operation, a: Any, b: Any) -> Any:
        if _is_constant(a) and _is_constant(b) and np.broadcast(a, b).size <= _FOLDED:
            with np.errstate(all="ignore"):
                return operation(np.asarray(a), b)
        if operation is operator.truediv and isinstance(b, float) and math.frexp(b)[0] == 0.5:
            operation, b = operator.mul, 1 / b
        a, b = self._hidden(a), self._hidden(b)
        if operation in (operator.add, operator.sub):
            return _traced(operation, a, b)
        b = self._divisor(a, b) if operation is operator.truediv else b
        return _traced(operator.add, _traced(operation, a, b), self.zero)

    def _divisor(self, a: Array, b: Array) -> Any:
        """b, made to seem different in each element and row. Else XLA takes its reciprocal."""
        a, b = jnp.broadcast_arrays(a, b)
        if b.shape:
            places = lax.broadcasted_iota(float, b.shape, int(np.argmax(b.shape)))
            b = jnp.where(places < self.zero, np.nan, b)
        return _DIVISOR.bind(a, b)

    def _in_order(self, operation: Operation, x: Array, axis: int) -> tuple[Array, Array]:
        """The total along an axis, and the running totals."""

        def step(total: Array, term: Array) -> tuple[Array, Array]:
            following = self._operate(operation, total, term)
            return following, following

        x = jnp.moveaxis(x, axis, 0)
        total, rest = lax.scan(step, x[0] + self.zero, x[1:], unroll=len(x) <= _UNROLLED)
        return total, jnp.moveaxis(jnp.concatenate([x[:1], rest]), 0, axis)

    def _evaluate(self, closed: Any, args: Sequence[Any]) -> list[Any]:
        jaxpr = closed.jaxpr
        known = dict(zip((*jaxpr.constvars, *jaxpr.invars), (*closed.consts, *args), strict=True))

        def read(operands: Sequence[Any]) -> list[Any]:
            return [x.val if isinstance(x, core.Literal) else known[x] for x in operands]

        for equation in jaxpr.eqns:
            primitive, operands = equation.primitive, read(equation.invars)
            if primitive.name == "jit":
                results = self._evaluate(equation.params["jaxpr"], operands)
            elif (result := self._guarded(equation, operands)) is not None:
                results = [result]
            else:
                result = primitive.bind(*operands, **primitive.get_bind_params(equation.params))
                results = result if primitive.multiple_results else [result]
            known.update(zip(equation.outvars, results, strict=True))
        return read(jaxpr.outvars)

    def _guarded(self, equation: Any, args: list[Any]) -> Any:
        """The result of an operation that XLA might rearrange, and None for any other."""
        primitive, params = equation.primitive, equation.params
        if primitive.multiple_results or equation.outvars[0].aval.dtype != np.float64:
            return None
        if primitive in _OPERATIONS:
            return self._operate(_OPERATIONS[primitive], *args)
        match primitive.name:
            case "pow":
                return jnp.power(*map(self._hidden, args)) + self.zero
            case "integer_pow" if not -1 <= params["y"] <= 2:
                return jnp.power(args[0], self.zero + params["y"]) + self.zero
            case "log":
                return _logarithm(jnp.asarray(args[0]), self.zero)
            case "integer_pow" | "square" | "sqrt" | "exp":
                return primitive.bind(*args, **params) + self.zero
            case "reduce_sum" | "reduce_prod" if len(params["axes"]) == 1:
                axis, is_running = params["axes"][0], False
            case "cumsum" | "cumprod" if not params["reverse"]:
                axis, is_running = params["axis"], True
            case _:
                return None
        if not 1 < args[0].shape[axis] <= IN_ORDER:
            return None
        operation = operator.add if primitive.name.endswith("sum") else operator.mul
        return self._in_order(operation, args[0], axis)[is_running]


@jax.custom_jvp
def _logarithm(x: Array, zero: Array) -> Array:
    """In a branch of its own: XLA's logarithm is not vectorised, nor is much that it fuses with."""
    found: Array = lax.cond(zero == 0, jnp.log, jnp.negative, x)
    return found


_logarithm.defjvps(lambda change, _, x, zero: change / x, None)


def _divisor_by_row(
    _: object, args: Sequence[Array], axes: Sequence[int | None]
) -> tuple[Any, int | None]:
    """Under vmap, a divisor that all rows share is tied to the dividend of each."""
    if all(at is None for at in axes):
        return _DIVISOR.bind(*args), None
    size = next(x.shape[at] for x, at in zip(args, axes, strict=True) if at is not None)
    a, b = (batching.bdim_at_front(x, at, size) for x, at in zip(args, axes, strict=True))
    return jnp.where(a != a, np.nan, b) if axes[1] is None else _DIVISOR.bind(a, b), 0


_DIVISOR = core.Primitive("divisor")
"""The second of two arrays of one shape."""
_DIVISOR.def_impl(lambda a, b: b)
_DIVISOR.def_abstract_eval(lambda a, b: b)
ad.primitive_jvps[_DIVISOR] = lambda point, slopes: (_DIVISOR.bind(*point), slopes[1])
batching.fancy_primitive_batchers[_DIVISOR] = _divisor_by_row
mlir.register_lowering(_DIVISOR, lambda context, a, b: [b])


def _traced(operation: Operation, a: Any, b: Any) -> Any:
    floats = (x if jax.typeof(x).dtype == np.float64 else jnp.float64(x) for x in (a, b))
    return _IN_LAX[operation](*floats)


def _is_constant(x: Any) -> bool:
    return not isinstance(x, jax.Array)
