"""The functions that formulas can call by name."""

import copyreg
import inspect
import keyword
from collections.abc import Callable
from dataclasses import fields
from typing import Any

import jax.numpy as jnp

from solvgraph.errors import InputError, Problem
from solvgraph.nodes import arrays, chance, matrices, operators, portfolio, scalar, units
from solvgraph.nodes.function import Function

LIBRARY: dict[str, Function] = {
    function.name: function
    for function in (
        *scalar.FUNCTIONS,
        *arrays.FUNCTIONS,
        *matrices.FUNCTIONS,
        *chance.FUNCTIONS,
        *portfolio.FUNCTIONS,
        operators.AT,
        operators.OTHER,
        operators.PREVIOUS,
        operators.GRADIENT,
    )
}


def built_in(name: str) -> Function:
    """A function of the library, or an operator."""
    written = (each for each in vars(operators).values() if isinstance(each, Function))
    return next((each for each in written if each.name == name), None) or LIBRARY[name]


def _pickled(function: Function) -> tuple[Any, ...]:
    """Built-in functions travel to another process by name."""
    if function.kind == "registered":
        return Function, tuple(getattr(function, each.name) for each in fields(function))
    return built_in, (function.name,)


copyreg.pickle(Function, _pickled)


def register(name: str, function: Callable[..., Any]) -> None:
    """Let models loaded from now on call a JAX function of numbers under `name`.

    The function takes and returns single numbers. On vectors it is applied element by element.
    """
    if not name.isidentifier() or keyword.iskeyword(name):
        raise InputError(Problem(f"'{name}' is no name", "Use letters, digits and underscores."))
    if name in LIBRARY and LIBRARY[name].kind != "registered":
        raise InputError(Problem(f"'{name}' is a built-in function", "Choose another name."))
    parameters = tuple(
        each.name
        for each in inspect.signature(function).parameters.values()
        if each.default is each.empty and each.kind <= each.POSITIONAL_OR_KEYWORD
    )
    if not parameters:
        cause = f"'{name}' has no positional parameters"
        raise InputError(Problem(cause, "Wrap it, as in lambda x, y: f(x, y)."))
    LIBRARY[name] = Function(
        name, parameters, jnp.vectorize(function), units.unknown, kind="registered"
    )
