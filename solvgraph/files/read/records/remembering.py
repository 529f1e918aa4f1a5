"""Not reading a table again while its content is the same."""

import copy
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, TypeVar

import numpy as np

from solvgraph.files.read.table.columns import is_arrow
from solvgraph.warning import collected, warn

_T = TypeVar("_T")


def remembered(key: Hashable, work: Callable[[], _T], columns: Sequence[Any] = ()) -> _T:
    """The result of the work, and its warnings again, as long as key and columns are the same."""
    found: _T
    found, warnings = _done(_TableWork(key, work, columns))
    for text in warnings:
        warn(text)
    return found


@dataclass
class _TableWork:
    key: Hashable
    work: Callable[[], Any]
    columns: Sequence[Any]
    """Comparing them is several times as fast as hashing them."""

    def __hash__(self) -> int:
        return hash(self.key)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, _TableWork) or self.key != other.key:
            return False
        return all(map(_are_equal, self.columns, other.columns))


@lru_cache(maxsize=12)
def _done(each: _TableWork) -> tuple[Any, list[str]]:
    with collected() as warnings:
        found = each.work()
    # The cache keeps `each`, and the caller may go on to change its own arrays.
    each.columns = [own if is_arrow(own) else copy.copy(own) for own in each.columns]
    each.work = tuple
    return found, warnings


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
