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
_said: ContextVar[set[str] | None] = ContextVar("said", default=None)
_heard: ContextVar[list[str] | None] = ContextVar("heard", default=None)


def warning_once(command: Callable[_P, _R]) -> Callable[_P, _R]:
    """Within one call of the function, `warn` repeats no text."""

    @wraps(command)
    def wrapper(*args: _P.args, **keywords: _P.kwargs) -> _R:
        token = _said.set(set())
        try:
            return command(*args, **keywords)
        finally:
            _said.reset(token)

    return wrapper


def warn(text: str, category: type[SolvgraphWarning] = SolvgraphWarning) -> None:
    """Warn at the line of the user's own code, unless the warning is being collected."""
    if (heard := _heard.get()) is not None:
        if text not in heard:
            heard.append(text)
        return
    if (said := _said.get()) is not None:
        if text in said:
            return
        said.add(text)
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_code.co_filename.startswith(_PACKAGE):
        level, frame = level + 1, frame.f_back
    warnings.warn(text, category, stacklevel=level)


@contextmanager
def collected() -> Iterator[list[str]]:
    """Hold back the warnings given inside, each once. Those of other threads are not touched."""
    token = _heard.set(texts := list[str]())
    try:
        yield texts
    finally:
        _heard.reset(token)


@contextmanager
def overheard() -> Iterator[list[str]]:
    """Note the warnings given inside, and give them afterwards, also before an error."""
    texts = list[str]()
    try:
        with collected() as texts:
            yield texts
    finally:
        for text in texts:
            warn(text)
