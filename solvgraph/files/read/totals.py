"""The rows and columns of totals that people add to their tables."""

import math
import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from solvgraph.errors import InputError
from solvgraph.graph_spec.graph import Axis, Label
from solvgraph.graph_spec.values import Given, titled
from solvgraph.language.language_files import vocabulary

_WORDS = "|".join(vocabulary("reading.total"))
# Python and Arrow both read these patterns.
TOTAL = rf"(?i)^\W*(?:{_WORDS})(?:\W*$|[\s:])|\s(?:{_WORDS})\W*$"
"""A text that begins or ends with a word for a total, such as 'Total.' or 'Summe: Leben'."""
SUMMARY = rf"(?i)^\W*(?:{_WORDS}|{'|'.join(vocabulary('reading.average'))})\W*$"
"""A text that is no more than a word for a total or a mean."""


def is_total(cell: Any, axis: Axis | None = None) -> bool:
    """Whether a cell is a word such as 'Total', and not one of the axis' own labels."""
    if not isinstance(cell, str) or not re.search(TOTAL, cell):
        return False
    if axis is None or axis.numeric:
        return True
    # Where the user gives the labels, any word may be one.
    return not (axis.labels_from or titled(axis.titles, axis.labels, cell))


def check_total(total: Given, parts: Sequence[Given], path: tuple[Label, ...] = ()) -> None:
    """Refuse a total that differs from the sum of its parts by more than their rounding."""
    if isinstance(total.value, dict | list):
        for label, each in _by_label(total).items():
            check_total(each, parts, (*path, label))
        return
    numbers = [number for part in parts for number in _numbers(part, path)]
    found = math.fsum(numbers)
    decimals = max(map(_decimals, [total.value, *numbers]))
    rounding = (len(numbers) + 1) / 2 * 10.0**-decimals + 1e-12 * sum(map(abs, numbers))
    if abs(found - total.value) > rounding:
        raise InputError.of("wrong_total", total.place, total=total.value, found=found)


def _numbers(given: Given, path: tuple[Label, ...]) -> Iterator[float]:
    """The numbers under these labels."""
    if not isinstance(given.value, dict | list):
        yield given.value
        return
    for label, each in _by_label(given).items():
        if not path or label == path[0]:
            yield from _numbers(each, path[1:])


def _by_label(given: Given) -> dict[Any, Given]:
    return given.value if isinstance(given.value, dict) else dict(enumerate(given.value))


def _decimals(number: float) -> int:
    return max(0, -int(Decimal(repr(number)).normalize().as_tuple().exponent))
