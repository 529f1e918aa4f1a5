"""Writing each scatter-add of a function as a loop, which can stand inside one kernel.

A sum by group is such a scatter, and so is the derivative of a lookup.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

import jax
import jax.numpy as jnp
from jax import Array, lax
from jax.extend import core
from jax.interpreters import mlir


def without_scatters(jitted: Any, example: tuple[Any, ...]) -> Callable[..., Any]:
    """A jitted function that gives the same, for arguments shaped like the example."""
    traced = jitted.trace(*example)
    closed, structure = _rewritten(traced.jaxpr, {}), jax.tree.structure(traced.out_info)

    def function(*args: Any) -> Any:
        return jax.tree.unflatten(structure, core.jaxpr_as_fun(closed)(*jax.tree.leaves(args)))

    found: Callable[..., Any] = jitted if closed is traced.jaxpr else jax.jit(function)
    return found


def _rewritten(part: Any, done: dict[int, Any]) -> Any:
    """For a jaxpr or any parameter of an operation. Without a scatter it is the same object."""
    if isinstance(part, core.ClosedJaxpr | core.Jaxpr):
        if id(part) not in done:
            equations = [_equation(each, done) for each in part.eqns]
            done[id(part)] = _with_equations(part, equations)
        return done[id(part)]
    if type(part) is tuple and part and isinstance(part[0], core.ClosedJaxpr):
        branches = tuple(_rewritten(each, done) for each in part)
        return part if _are_same(branches, part) else branches
    return part


def _with_equations(jaxpr: Any, equations: list[Any]) -> Any:
    if _are_same(equations, jaxpr.eqns):
        return jaxpr
    if isinstance(jaxpr, core.Jaxpr):
        return jaxpr.replace(eqns=equations)
    return core.ClosedJaxpr(jaxpr.jaxpr.replace(eqns=equations), jaxpr.consts)


def _equation(equation: Any, done: dict[int, Any]) -> Any:
    if equation.primitive is lax.scatter_add_p:
        kept = {key: equation.params[key] for key in ("dimension_numbers", "mode")}
        return equation.replace(primitive=_LOOP, params=kept)
    params = {key: _rewritten(each, done) for key, each in equation.params.items()}
    same = _are_same(params.values(), equation.params.values())
    return equation if same else equation.replace(params=params)


def _are_same(new: Any, old: Any) -> bool:
    return all(a is b for a, b in zip(new, old, strict=True))


def _added_in_turn(target: Array, indices: Array, terms: Array, **params: Any) -> Array:
    """The transposed scatter, applied to the places of the target, tells where each term goes.

    Places count from 1, so that a term which is dropped goes to a spare place 0.
    """
    if not (target.size and terms.size):
        return target
    scatter = partial(lax.scatter_add, jnp.zeros(target.shape), indices, **params)
    places = 1 + jnp.arange(target.size, dtype=float).reshape(target.shape)
    (goes_to,) = jax.linear_transpose(scatter, jnp.zeros(terms.shape))(places)

    def add(sums: Array, pair: tuple[Array, Array]) -> tuple[Array, None]:
        place, term = pair
        so_far = lax.dynamic_slice(sums, [place], [1])
        return lax.dynamic_update_slice(sums, so_far + term, [place]), None

    start = jnp.concatenate([jnp.zeros(1, target.dtype), target.ravel()])
    sums, _ = lax.scan(add, start, (goes_to.ravel().astype(jnp.uint32), terms.ravel()))
    return sums[1:].reshape(target.shape)


_LOOP = core.Primitive("scatter_loop")
_LOOP.def_abstract_eval(lambda target, *_, **__: target)
mlir.register_lowering(_LOOP, mlir.lower_fun(_added_in_turn, multiple_results=False))
