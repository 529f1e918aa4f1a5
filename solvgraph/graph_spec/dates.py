"""Dates as people write them. In a formula a date is its number in Excel."""

import datetime
import re
from collections.abc import Iterable
from contextlib import suppress
from functools import cache, lru_cache
from typing import Any

from solvgraph.errors import InputError
from solvgraph.language.language_files import LANGUAGES, entry

DAY_ZERO = datetime.date(1899, 12, 30)
_MIDNIGHT = re.compile(r"[T ](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? ?AM)$")
_OTHER_DAYS = (datetime.datetime(1904, 1, 1), datetime.datetime(1908, 3, 2))


def day_first(texts: Iterable[str]) -> bool | None:
    """Whether dates with slashes have the day first, if those that have one reading all agree."""
    found = (_readings(text) for text in texts if "/" in text or "-" in text)
    proved = {order for each in found if len(each) == 1 for order in each} - {None}
    return proved.pop() if len(proved) == 1 else None


def read_date(value: Any, day_is_first: bool | None = None) -> datetime.date:
    """The day that a cell names. `day_is_first` is what the other dates of its column prove."""
    if isinstance(value, datetime.date):
        return datetime.date(value.year, value.month, value.day)
    readings = _readings(str(value))
    if not (days := list(dict.fromkeys(readings.values()))):
        raise InputError.of("not_a_date", value=value)
    if len(days) > 1 and (day_is_first is None or None in readings):
        raise InputError.of("ambiguous_date", value=value, first=str(days[0]), second=str(days[1]))
    return readings.get(day_is_first, days[0])


def has_short_year(text: str) -> bool:
    """Whether a text is a date whose century must be assumed."""
    return not re.search(r"\d{4}", text) and bool(_readings(text))


@lru_cache(maxsize=4096)
def _readings(text: str) -> dict[bool | None, datetime.date]:
    """The days that a text can mean, by whether the day comes first. None if that is clear."""
    text = _MIDNIGHT.sub("", text.strip())
    numbers, has_words = [int(n) for n in re.findall(r"\d{1,8}", text)], re.search(r"[^\W\d]", text)
    found: dict[bool | None, datetime.date | None] = {}
    if re.fullmatch(r"\d{4}-\d\d-\d\d|\d{8}", text):
        with suppress(ValueError):
            found = {None: datetime.date.fromisoformat(text)}
    elif len(numbers) == 2 and has_words:
        # What the parser misses it takes from a default, and two defaults show that.
        first, second = (_parsed(text, numbers[0] < 32, default=day) for day in _OTHER_DAYS)
        found = {None: first if first == second else None}
    elif len(numbers) == 3 and not has_words and ":" not in text:
        # Points put the day first. But 03/04/2025 is one day in London and another in New York.
        orders: list[tuple[bool | None, int, bool]]
        orders = [(None, 2, False)] if numbers[0] > 99 else [(None, 0, True)]
        if numbers[0] < 100 and "." not in text:
            orders = [(True, 0, True), (False, 1, False)]
            orders += [(None, 2, False)] * ("-" in text and numbers[2] < 32)
        for order, at, is_first in orders:
            day = _parsed(re.sub(r"\W+", "/", text), is_first, year_is_first=at == 2)
            # The parser swaps the parts of a date that it cannot read in the order asked for.
            year = numbers[0 if at == 2 else 2] % 100
            found[order] = day if day and (day.day, day.year % 100) == (numbers[at], year) else None
    return {order: day for order, day in found.items() if day and day.year >= 1900}


def _parsed(
    text: str, day_is_first: bool, year_is_first: bool = False, default: Any = _OTHER_DAYS[0]
) -> datetime.date | None:
    with suppress(ValueError, OverflowError):
        found = _parser().parse(text, default, dayfirst=day_is_first, yearfirst=year_is_first)
        return datetime.date(found.year, found.month, found.day)
    return None


@cache
def _parser() -> Any:
    """Dateutil's parser, with the months of every language and a century that stays the same."""
    from dateutil.parser import parser, parserinfo

    starts = zip(*(entry(lang, "reading.months") for lang in LANGUAGES), strict=True)
    months = [re.compile("|".join(each), re.IGNORECASE) for each in starts]

    class Spellings(parserinfo):
        def month(self, name: str) -> int | None:
            return next((n for n, month in enumerate(months, 1) if month.match(name)), None)

        def convertyear(self, year: int, century_specified: bool = False) -> int:
            return year if year > 99 or century_specified else 1969 + (year - 69) % 100

    return parser(Spellings())


def day_number(date: datetime.date) -> float:
    return float((date - DAY_ZERO).days)


def date_of(number: float) -> datetime.date:
    return DAY_ZERO + datetime.timedelta(round(number))
