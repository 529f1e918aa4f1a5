"""Cutting a long function into segments that are compiled one by one.

XLA's time grows faster than the length of what it compiles, so segments of one length keep the
whole in proportion. Each hands on what later ones need, stacked by shape to save on arguments.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import jax
import jax.numpy as jnp
from jax.extend import core

from solvgraph.solver.ways import thresholds

Place = tuple[int, int | None]
"""Which array holds a value, and where in it if it is a stack."""


@dataclass(frozen=True)
class Segment:
    function: Callable[..., Any]
    example: tuple[Any, ...]
    reads: tuple[int, ...]
    """Positions among the arguments of the whole, followed by the stacks of earlier segments."""


def is_long(traced: Any) -> bool:
    """Whether a traced function is worth cutting. Loops are never cut."""
    return len(traced.jaxpr.jaxpr.eqns) > thresholds().segment_from


def cut(traced: Any) -> Iterator[Segment]:
    """The segments of a traced function. The last one gives the function's result."""
    jaxpr = traced.jaxpr.jaxpr
    constants = dict(zip(jaxpr.constvars, traced.jaxpr.consts, strict=True))
    places: dict[Any, Place] = {each: (at, None) for at, each in enumerate(jaxpr.invars)}
    arrays = [jax.ShapeDtypeStruct(each.aval.shape, each.aval.dtype) for each in jaxpr.invars]
    parts = _parts(jaxpr)
    for part in parts:
        inputs = [each for each in part.invars if each not in constants]
        reads = tuple(dict.fromkeys(places[each][0] for each in inputs))
        own = {each: (reads.index(places[each][0]), places[each][1]) for each in inputs}
        stacks = _by_shape(part.outvars)
        finish: Callable[[list[Any]], Any] = partial(_stacked, list(stacks.values()))
        if part is parts[-1]:
            finish = partial(jax.tree.unflatten, jax.tree.structure(traced.out_info))
        example = tuple(arrays[at] for at in reads)
        yield Segment(_function(part, constants, own, finish), example, reads)
        for (shape, dtype), members in stacks.items() if part is not parts[-1] else ():
            places |= {part.outvars[at]: (len(arrays), row) for row, at in enumerate(members)}
            arrays.append(jax.ShapeDtypeStruct((len(members), *shape), dtype))


def run_segments(
    kernels: Sequence[Callable[..., Any]], reads: Sequence[tuple[int, ...]], *args: Any
) -> Any:
    """Call the compiled segments in turn."""
    arrays = jax.tree.leaves(args)
    for kernel, own in zip(kernels[:-1], reads, strict=False):
        arrays += kernel(*(arrays[at] for at in own))
    return kernels[-1](*(arrays[at] for at in reads[-1]))


def _parts(jaxpr: Any) -> list[Any]:
    """Runs of the operations that the results need, each with its own inputs and outputs."""
    parts: list[Any] = []
    waiting, needed = list(jaxpr.eqns), set(_variables(jaxpr.outvars))
    while waiting or not parts:
        equations: list[Any] = []
        later = set(needed)
        while waiting and len(equations) < thresholds().segment_length:
            if not needed.isdisjoint((equation := waiting.pop()).outvars):
                needed.difference_update(equation.outvars)
                needed.update(_variables(equation.invars))
                equations.append(equation)
        equations.reverse()
        made = dict.fromkeys(each for equation in equations for each in equation.outvars)
        outputs = [each for each in made if each in later] if parts else jaxpr.outvars
        read = _variables([*(each for e in equations for each in e.invars), *outputs])
        parts.append(
            jaxpr.replace(
                constvars=[],
                invars=[each for each in dict.fromkeys(read) if each not in made],
                outvars=outputs,
                eqns=equations,
                debug_info=jaxpr.debug_info.with_unknown_names(),
            )
        )
    return parts[::-1]


def _variables(operands: Sequence[Any]) -> list[Any]:
    return [each for each in operands if not isinstance(each, core.Literal)]


def _by_shape(variables: Sequence[Any]) -> dict[tuple[Any, Any], list[int]]:
    positions = defaultdict(list)
    for at, each in enumerate(variables):
        positions[each.aval.shape, each.aval.dtype].append(at)
    return positions


def _stacked(stacks: list[list[int]], values: list[Any]) -> list[Any]:
    return [jnp.stack([values[at] for at in members]) for members in stacks]


def _function(
    part: Any,
    constants: dict[Any, Any],
    places: dict[Any, Place],
    finish: Callable[[list[Any]], Any],
) -> Callable[..., Any]:
    def segment(*arrays: Any) -> Any:
        def value(variable: Any) -> Any:
            if variable in constants:
                return constants[variable]
            at, row = places[variable]
            return arrays[at] if row is None else jax.lax.index_in_dim(arrays[at], row, 0, False)

        return finish(jax.core.eval_jaxpr(part, [], *map(value, part.invars)))

    return segment
