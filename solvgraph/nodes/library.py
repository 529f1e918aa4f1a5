"""The functions that formulas can call by name."""

import copyreg
import inspect
import keyword
from collections.abc import Callable
from contextlib import suppress
from dataclasses import fields
from typing import Any

import jax.numpy as jnp

from solvgraph.errors import InputError
from solvgraph.nodes import (
    arrays,
    calendar,
    chance,
    key_index,
    keyed,
    matrices,
    operators,
    portfolio,
    scalar,
    steps,
    units,
)
from solvgraph.nodes.function import Function

LIBRARY: dict[str, Function] = {
    function.name: function
    for function in (
        *scalar.FUNCTIONS,
        *steps.FUNCTIONS,
        *calendar.FUNCTIONS,
        *arrays.FUNCTIONS,
        *keyed.FUNCTIONS,
        *matrices.FUNCTIONS,
        *chance.FUNCTIONS,
        *portfolio.FUNCTIONS,
        operators.AT,
        operators.OTHER,
        *operators.LAGS,
        operators.GRADIENT,
    )
}


_YIELDING = {
    each.name: each
    for each in (
        *steps.FUNCTIONS,
        *calendar.FUNCTIONS,
        *keyed.FUNCTIONS,
        operators.NEXT,
        chance.STANDARD_ERROR,
    )
}
"""Programs may have registered these names before the language had them, and still may."""


def built_in(name: str) -> Function:
    """A function of the library, or an operator."""
    homes = (operators, keyed, key_index, steps)
    written = (each for home in homes for each in vars(home).values() if isinstance(each, Function))
    found = next((each for each in written if each.name == name), None)
    return found or _YIELDING.get(name) or LIBRARY[name]


def taken_over() -> dict[str, Function]:
    """The built-in functions whose names a program has registered."""
    return {name: each for name, each in _YIELDING.items() if LIBRARY[name] is not each}


def _pickled(function: Function) -> tuple[Any, ...]:
    """Built-in functions travel by name. Those of a user or of a rewrite travel whole."""
    if function.kind != "registered":
        with suppress(KeyError):
            return built_in, (built_in(function.name).name,)
    return Function, tuple(getattr(function, each.name) for each in fields(function))


copyreg.pickle(Function, _pickled)


def register(name: str, function: Callable[..., Any]) -> None:
    """Let models loaded from now on call a JAX function.

    Args:
        name: What formulas call it.
        function: Takes and returns single numbers. On vectors it is applied element by element. Its
            kinks and jumps are not reported.

    Example:
        >>> solvgraph.register("annuity_due", lambda i, n: (1 - (1 + i) ** -n) * (1 + i) / i)
    """
    if not name.isidentifier() or keyword.iskeyword(name):
        raise InputError.of("function_name", name=name)
    if name in LIBRARY and LIBRARY[name].kind != "registered" and name not in _YIELDING:
        raise InputError.of("built_in_function", name=name)
    parameters = tuple(
        each.name
        for each in inspect.signature(function).parameters.values()
        if each.default is each.empty and each.kind <= each.POSITIONAL_OR_KEYWORD
    )
    if not parameters:
        raise InputError.of("no_parameters", name=name)
    LIBRARY[name] = Function(
        name, parameters, jnp.vectorize(function), units.unknown, kind="registered"
    )
