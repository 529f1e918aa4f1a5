"""Dates as people write them. In a formula a date is its number in Excel."""

import datetime
import re
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from solvgraph.errors import InputError
from solvgraph.language.language_files import LANGUAGES, entry

DAY_ZERO = datetime.date(1899, 12, 30)
_DATE_FORMATS = ("%Y-%m-%d", "%d.%m.%Y", "%d.%m.%y", "%Y/%m/%d", "%Y%m%d")
_SLASHED = re.compile(r"(\d{1,2})[/-](\d{1,2})[/-](\d{4})")
_MONTHS = tuple(
    "|".join(each)
    for each in zip(*(entry(lang, "reading.months") for lang in LANGUAGES), strict=True)
)
"""For each month, how its name may begin."""


def day_first(texts: Iterable[str]) -> bool | None:
    """Whether dates with slashes have the day first, if those that have one reading all agree."""
    pairs = [(int(p[1]), int(p[2])) for text in texts if (p := _SLASHED.fullmatch(_bare(text)))]
    proved = {first > 12 for first, second in pairs if max(first, second) > 12}
    return proved.pop() if len(proved) == 1 else None


def _bare(value: Any) -> str:
    return re.sub(r"[T ]0?0:00(:00(\.0+)?)?Z?$", "", str(value).strip())


def read_date(value: Any, day_is_first: bool | None = None) -> datetime.date:
    """`day_is_first` is what the other dates of its column prove."""
    if isinstance(value, datetime.date):
        return datetime.date(value.year, value.month, value.day)
    text = _bare(value)
    for pattern in _DATE_FORMATS:
        with suppress(ValueError):
            if (found := datetime.datetime.strptime(text, pattern).date()).year >= 1900:
                return found
    with suppress(ValueError, StopIteration):
        if parts := re.fullmatch(r"(\d{1,2})\.?[ -]*([^\W\d]+)\.?[ -]*(\d{4})", text):
            month = next(n for n, m in enumerate(_MONTHS, 1) if re.match(m, parts[2].lower()))
            return datetime.date(int(parts[3]), month, int(parts[1]))
        if parts := _SLASHED.fullmatch(text):
            month, day = sorted((int(parts[1]), int(parts[2])))
            # 03/04/2025 is one day in London and another in New York.
            if day > 12 or day == month:
                return datetime.date(int(parts[3]), month, day)
            first, second, year = map(int, parts.groups())
            both = datetime.date(year, first, second), datetime.date(year, second, first)
            if day_is_first is None:
                raise InputError.of(
                    "ambiguous_date", value=value, first=str(both[1]), second=str(both[0])
                )
            return both[day_is_first]
    raise InputError.of("not_a_date", value=value)


def day_number(date: datetime.date) -> float:
    return float((date - DAY_ZERO).days)


def date_of(number: float) -> datetime.date:
    return DAY_ZERO + datetime.timedelta(round(number))
