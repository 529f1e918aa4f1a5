"""A model as a pure JAX function, for callers who bring their own jit, vmap and grad."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array

from solvgraph.errors import InputError, Problem
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.values import find_input
from solvgraph.solver.examples import warn_if_mixed
from solvgraph.solver.program import Program, binding_checks, make_program
from solvgraph.solver.rows import in_range

Function = Callable[[Mapping[str, Any]], dict[str, Array]]


def pure_function(base: Case, outputs: tuple[str, ...]) -> Function:
    """Traced code cannot raise: where `run` would, the outputs and their derivatives are NaN."""
    if make_program(base.graph, outputs).is_random:
        remedy = "Use run and gradient, which simulate and give standard errors."
        raise InputError(Problem("these outputs depend on random paths", remedy))

    heard: set[frozenset[str]] = set()

    def function(inputs: Mapping[str, Any] | None = None) -> dict[str, Array]:
        named = {find_input(base.model, word).name: x for word, x in (inputs or {}).items()}
        nodes = base.model.nodes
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
        raise InputError(
            Problem(f"'{value}' is not a number", "Give one.", None, node.name)
        ) from None
    if array.dtype in (np.float32, np.float16) or jnp.result_type(float) != np.float64:
        remedy = "Import solvgraph before making arrays, and leave JAX's 64-bit mode on."
        raise InputError(
            Problem(f"the value is {array.dtype}, not float64", remedy, None, node.name)
        )
    return array.astype(float)


def _shaped(graph: Graph, numbers: Mapping[str, Array]) -> dict[str, Array]:
    shapes = {name: graph.shape(graph.nodes[name].axes) for name in numbers}
    for name, array in numbers.items():
        if array.shape not in ((), shapes[name]):
            cause = f"expected the shape {shapes[name]} but found {array.shape}"
            raise InputError(Problem(cause, "For many cases use jax.vmap, or batch.", None, name))
    return {name: jnp.broadcast_to(array, shapes[name]) for name, array in numbers.items()}


@lru_cache(maxsize=64)
def _jitted(program: Program) -> Callable[[Any, Mapping[str, Array]], dict[str, Array]]:
    def evaluate(vector: Array, numbers: Mapping[str, Array]) -> dict[str, Array]:
        traced, verdicts = program.trace({**program.leaves.split(vector), **numbers}, "any")
        valid = jnp.all(verdicts == 1)
        for name, value in numbers.items():
            valid &= jnp.all(in_range(program.graph.nodes[name], value))
        every_input = sum(jnp.sum(value) for value in numbers.values())
        return {
            name: value + jnp.where(valid & jnp.isfinite(value), 0.0, jnp.nan) * every_input
            for name, value in traced.values.items()
        }

    return jax.jit(evaluate)
