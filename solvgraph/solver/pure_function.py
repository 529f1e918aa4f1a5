"""A model as a pure JAX function, for callers who bring their own jit, vmap and grad."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array

from solvgraph.errors import InputError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.values import find_input
from solvgraph.solver.basis.example_figures import warn_if_mixed
from solvgraph.solver.batch.rows import in_range
from solvgraph.solver.compile.ieee import opaque_zero
from solvgraph.solver.compile.program import Program, binding_checks, make_program, require_numbers

Function = Callable[[Mapping[str, Any]], dict[str, Array]]


def pure_function(base: Case, outputs: tuple[str, ...]) -> Function:
    """Traced code cannot raise: where `run` would, the outputs and their derivatives are NaN."""
    if make_program(base.graph, outputs).is_random:
        raise InputError.of("function_of_paths")
    require_numbers(base.graph, outputs)

    heard: set[frozenset[str]] = set()

    def function(inputs: Mapping[str, Any] | None = None) -> dict[str, Array]:
        named = {find_input(base.model, word).name: x for word, x in (inputs or {}).items()}
        nodes = base.model.nodes
        if fixed := [name for name in named if nodes[name].is_data or name in base.model.tables]:
            raise InputError.of("cannot_vary_text", None, fixed[0])
        numbers = {
            name: _array(nodes[name], x) for name, x in named.items() if not nodes[name].is_setting
        }
        settings = {name: x for name, x in named.items() if name not in numbers}
        case = base.changed(settings).freed(numbers)
        program = make_program(case.graph, outputs, binding_checks(case.graph, outputs))
        vector = program.pack(case)
        if (supplied := frozenset(numbers)) not in heard:
            heard.add(supplied)
            warn_if_mixed(case, outputs, supplied)
        return _jitted(program)(vector, _shaped(case.graph, numbers))

    return function


def _array(node: Node, value: Any) -> Array:
    try:
        array = jnp.asarray(value)
    except (TypeError, ValueError):
        raise InputError.of("argument_not_a_number", None, node.name, value=value) from None
    if array.dtype in (np.float32, np.float16) or jnp.result_type(float) != np.float64:
        raise InputError.of("not_float64", None, node.name, dtype=array.dtype)
    return array.astype(float)


def _shaped(graph: Graph, numbers: Mapping[str, Array]) -> dict[str, Array]:
    shapes = {name: graph.shape(graph.nodes[name].axes) for name in numbers}
    for name, array in numbers.items():
        if array.shape not in ((), shapes[name]):
            raise InputError.of(
                "argument_shape", None, name, expected=shapes[name], found=array.shape
            )
    return {name: jnp.broadcast_to(array, shapes[name]) for name, array in numbers.items()}


@lru_cache(maxsize=64)
def _jitted(program: Program) -> Callable[[Any, Mapping[str, Array]], dict[str, Array]]:
    def evaluate(vector: Array, numbers: Mapping[str, Array]) -> dict[str, Array]:
        # Under the caller's jit an input may be a constant, which XLA would gather with others.
        zero, leaves = opaque_zero(), {**program.leaves.split(vector), **numbers}
        traced, verdicts = program.trace({name: x + zero for name, x in leaves.items()}, "any")
        valid = jnp.all(verdicts == 1)
        for name, value in numbers.items():
            valid &= jnp.all(in_range(program.graph.nodes[name], value))
        every_input = sum(jnp.sum(value) for value in numbers.values())
        return {
            name: value + jnp.where(valid & jnp.isfinite(value), 0.0, jnp.nan) * every_input
            for name, value in traced.values.items()
        }

    return jax.jit(evaluate)
