"""Not reading a table again while its content is the same."""

import copy
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, TypeVar, cast

import numpy as np

from solvgraph.files.read.table.columns import is_arrow
from solvgraph.warning import collected, warn

_T = TypeVar("_T")


@dataclass(frozen=True)
class _Done:
    columns: Sequence[Any]
    result: Any
    warnings: Sequence[str]


def remembered(key: Hashable, work: Callable[[], _T], columns: Sequence[Any] = ()) -> _T:
    """The result of the work, and its warnings again, as long as key and columns are the same."""
    latest = _latest(key)
    # Comparing the columns is several times as fast as hashing them.
    if not (latest and all(map(_are_equal, (done := latest[0]).columns, columns))):
        with collected() as warnings:
            found = work()
        # The caller may go on to change its own arrays.
        done = _Done([own if is_arrow(own) else copy.copy(own) for own in columns], found, warnings)
        latest[:] = [done]
    for text in done.warnings:
        warn(text)
    return cast(_T, done.result)


@lru_cache(maxsize=12)
def _latest(key: Hashable) -> list[_Done]:
    """Room for the last work that was done under a key."""
    return []


def _are_equal(first: Any, second: Any) -> bool:
    if type(first) is not type(second):
        return False
    if isinstance(first, np.ndarray):
        # As bits, so that an empty cell equals itself.
        bits = np.int64 if first.dtype.kind in "fM" and first.itemsize == 8 else first.dtype
        return first.dtype == second.dtype and np.array_equal(first.view(bits), second.view(bits))
    if isinstance(first, list):
        # Python takes True for 1, and what pandas has for an empty cell cannot be compared.
        plain = (str, float, int, type(None))
        return all(
            a is b or (type(a) is type(b) and type(a) in plain and a == b)
            for a, b in zip(first, second, strict=True)
        )
    return first is None or bool(first.equals(second))
