"""Tracing a function once for all its calls of one shape.

A model of a thousand nodes calls the same few functions again and again, and tracing and
differentiating each call anew takes longer than NumPy needs to carry all of them out.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import jax
import numpy as np

from solvgraph.solver.compile import nan_guards

_Constant = str | bytes | None
"""A plain number in hex, so that the two zeros differ, or the labels of an axis. None: traced."""


def traced_once(value: Callable[..., Any], seals: bool, is_lookup: bool, *args: Any) -> Any:
    """Call an elementwise function, or a lookup, whose NumPy arguments are labels."""

    def constant(x: Any) -> _Constant:
        if isinstance(x, float):
            return x.hex()
        return x.astype(float).tobytes() if is_lookup and isinstance(x, np.ndarray) else None

    constants = tuple(map(constant, args))
    arrays = (x for x, known in zip(args, constants, strict=True) if known is None)
    return _jitted(value, seals, constants)(*arrays)


@lru_cache(maxsize=2048)
def _jitted(value: Callable[..., Any], seals: bool, constants: tuple[_Constant, ...]) -> Any:
    function = nan_guards.sealed(value, elementwise=True) if seals else value

    def with_constants(*arrays: Any) -> Any:
        rest = iter(arrays)
        return function(*(next(rest) if each is None else _value(each) for each in constants))

    return jax.jit(with_constants)


def _value(constant: str | bytes) -> Any:
    return float.fromhex(constant) if isinstance(constant, str) else np.frombuffer(constant)
