"""Translating JAX's trace of a function into a routine.

XLA takes a millisecond to compile each of the thousands of operations in a large graph, and NumPy
takes microseconds to carry one out. JAX still traces and differentiates; only the last step
differs.
"""

from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import Any

import jax
import numpy as np

from solvgraph.solver.compile.backend.interpreted.routine import KNOWN, Routine
from solvgraph.solver.compile.backend.interpreted.simplification import RoutineBuilder
from solvgraph.solver.ways import fall_back

_CALLS = ("jit", "closed_call", "eval_jaxpr", "custom_jvp_call", "custom_vjp_call", "remat2")
"""Operations that only call a function."""
_COPIES = ("copy", "stop_gradient", "optimization_barrier", "xla_metadata_value")
_INDEXING = {"gather": "take", "scatter": "put", "scatter-add": "add_at"}
"""Each is split, as its places in the flat array are often known long before its numbers."""


def routine_of(closed: Any) -> Routine:
    """The routine of a closed jaxpr."""
    builder = RoutineBuilder()
    arguments = [builder.argument(each.aval.shape) for each in closed.jaxpr.invars]
    with np.errstate(all="ignore"):
        return builder.routine(_inlined(builder, closed, arguments))


def _inlined(builder: RoutineBuilder, function: Any, arguments: Sequence[int]) -> list[int]:
    """Write out a jaxpr with those that it calls, and give the numbers of its results."""
    jaxpr, constants = getattr(function, "jaxpr", function), getattr(function, "consts", ())
    numbers = dict(zip(jaxpr.constvars, map(builder.constant, constants), strict=True))
    numbers.update(zip(jaxpr.invars, arguments, strict=True))

    def number(x: Any) -> int:
        is_literal = hasattr(x, "val")
        return builder.constant(np.asarray(x.val, x.aval.dtype)) if is_literal else numbers[x]

    for equation in jaxpr.eqns:
        results = _translated(builder, equation, list(map(number, equation.invars)))
        numbers.update(zip(equation.outvars, results, strict=True))
    return list(map(number, jaxpr.outvars))


def _translated(builder: RoutineBuilder, equation: Any, reads: list[int]) -> Sequence[int]:
    name, given = equation.primitive.name, equation.params
    if name in _CALLS:
        return _inlined(builder, given.get("jaxpr") or given["call_jaxpr"], reads)
    if name == "call_hi_primitive":  # How newer JAX keeps a root or a search whole until compiling.
        expand = jax.make_jaxpr(partial(equation.primitive.to_lojax, **given))
        kinds = (each.aval for each in equation.invars)
        example = (jax.ShapeDtypeStruct(x.shape, x.dtype, weak_type=x.weak_type) for x in kinds)
        return _inlined(builder, expand(*example), reads)
    if name == "custom_linear_solve":
        lengths = given["const_lengths"]
        own = reads[lengths.matvec + lengths.vecmat :][: lengths.solve]
        return _inlined(builder, given["jaxprs"].solve, [*own, *reads[sum(lengths) :]])
    results = [each.aval for each in equation.outvars]
    shapes = [each.shape for each in results]
    if name in _COPIES or (name == "convert_element_type" and _keeps_its_type(equation)):
        return reads
    if all(0 in shape for shape in shapes):
        return [builder.constant(np.zeros(each.shape, each.dtype)) for each in results]
    if name in _INDEXING and equation.invars[0].aval.size:
        return [_indexed(builder, equation, reads)]
    if name == "broadcast_in_dim":
        return [builder.spread(reads[0], given["broadcast_dimensions"], shapes[0])]
    if name == "squeeze" or (name == "reshape" and given["dimensions"] is None):
        return [builder.reshaped(reads[0], shapes[0])]
    operation, parameters = _operation(equation)
    if equation.primitive.multiple_results:
        return builder.several(operation, parameters, reads, shapes)
    return [builder.step(operation, parameters, reads, shapes[0])]


def _operation(equation: Any) -> tuple[Any, dict[str, Any]]:
    """Its name in NumPy with the parameters that this takes, or else JAX's own with all."""
    name, given = equation.primitive.name, equation.params
    if name == "scan" and "ft_in" in given:
        constants, carries, _ = given["ft_in"].update(equation.invars).unpack()
        given = {**given, "num_consts": len(list(constants)), "num_carry": len(list(carries))}
    if not _runs_over_nothing(equation):
        if name in KNOWN and given.keys() >= set(wanted := _keywords(KNOWN[name])):
            return name, {key: _parameter(key, given[key]) for key in wanted}
        fall_back(f"NumPy lacks the operation {name} with {sorted(given)}, so JAX compiles it")
    return equation.primitive, equation.params


def _indexed(builder: RoutineBuilder, equation: Any, reads: list[int]) -> int:
    array, starts, *terms = reads
    given, name = equation.params, equation.primitive.name
    shape, result = equation.invars[0].aval.shape, equation.outvars[0].aval
    moved = equation.invars[2].aval.shape if terms else result.shape
    drops = given["mode"].name == "FILL_OR_DROP" or bool(terms and given["mode"].name != "CLIP")
    layout = {
        "shape": shape,
        "numbers": tuple(given["dimension_numbers"]),
        "moved": moved,
        "window": None if terms else given["slice_sizes"],
        "drops": drops,
    }
    places = builder.step("places", layout, [starts], moved)
    spare = {} if terms else {"filling": given["fill_value"] if drops else None}
    return builder.step(_INDEXING[name], spare, [array, places, *terms], result.shape)


def _parameter(key: str, value: Any) -> Any:
    if key == "branches":
        return tuple(map(routine_of, value))
    return routine_of(value) if key.endswith("jaxpr") else value


def _keeps_its_type(equation: Any) -> bool:
    return bool(equation.invars[0].aval.dtype == equation.outvars[0].aval.dtype)


def _runs_over_nothing(equation: Any) -> bool:
    """Whether it searches or loops over an empty array, for which NumPy has no answer."""
    if equation.primitive.name == "scan":
        return not equation.params["length"]
    searches = equation.primitive.name in ("reduce_max", "reduce_min", *_INDEXING)
    return searches and not equation.invars[0].aval.size


@cache
def _keywords(function: Callable[..., Any]) -> tuple[str, ...]:
    code = getattr(function, "__code__", None)
    return code.co_varnames[code.co_argcount :][: code.co_kwonlyargcount] if code else ()
