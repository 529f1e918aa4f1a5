"""Giving each warning once, however often a command evaluates."""

import os
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import wraps
from pathlib import Path
from typing import ParamSpec, TypeVar

from solvgraph.errors import SolvgraphWarning

_P = ParamSpec("_P")
_R = TypeVar("_R")
_PACKAGE = f"{Path(__file__).parent}{os.sep}"
_call: ContextVar[tuple[object, set[str]] | None] = ContextVar("call", default=None)


def warning_once(command: Callable[_P, _R]) -> Callable[_P, _R]:
    """Within one call of the function, `warn` repeats no text."""

    @wraps(command)
    def wrapper(*args: _P.args, **keywords: _P.kwargs) -> _R:
        token = _call.set((warnings.filters, set()))
        try:
            return command(*args, **keywords)
        finally:
            _call.reset(token)

    return wrapper


def warn(text: str, category: type[SolvgraphWarning] = SolvgraphWarning) -> None:
    """Warn at the line of the user's own code."""
    # Under `catch_warnings`, which swaps the filters, a warning may never reach the user.
    if (call := _call.get()) and call[0] is warnings.filters:
        if text in call[1]:
            return
        call[1].add(text)
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_code.co_filename.startswith(_PACKAGE):
        level, frame = level + 1, frame.f_back
    warnings.warn(text, category, stacklevel=level)


@contextmanager
def collected() -> Iterator[list[str]]:
    """Hold back the warnings given inside. The list has each one once when the block ends."""
    texts: list[str] = []
    with warnings.catch_warnings(record=True) as heard:
        warnings.simplefilter("always", SolvgraphWarning)
        yield texts
    ours = (each.message for each in heard if isinstance(each.message, SolvgraphWarning))
    texts += dict.fromkeys(each.args[0] for each in ours)
