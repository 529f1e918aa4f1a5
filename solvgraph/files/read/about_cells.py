"""Reading whose figures a case holds: the company, the date and the unit of amounts."""

import datetime
import re
from contextlib import suppress
from typing import Any

from solvgraph.errors import InputError
from solvgraph.graph_spec.about import Amounts, parse_amounts
from solvgraph.language.language_files import LANGUAGES, entry

_DATE_FORMATS = ("%Y-%m-%d", "%d.%m.%Y", "%d.%m.%y", "%Y/%m/%d", "%Y%m%d")
_MONTHS = tuple(
    "|".join(each)
    for each in zip(*(entry(lang, "reading.months") for lang in LANGUAGES), strict=True)
)
"""For each month, how its name may begin."""


def read_company(value: Any) -> str:
    if value is None or not str(value).strip():
        raise InputError.of("no_company_name")
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise InputError.of("not_a_company", value=value)
    return " ".join(str(value).split())


def read_date(value: Any) -> datetime.date:
    if isinstance(value, datetime.date):
        return datetime.date(value.year, value.month, value.day)
    text = re.sub(r"[T ]00:00(:00)?$", "", str(value).strip())
    for pattern in _DATE_FORMATS:
        with suppress(ValueError):
            if (found := datetime.datetime.strptime(text, pattern).date()).year >= 1900:
                return found
    with suppress(ValueError, StopIteration):
        if parts := re.fullmatch(r"(\d{1,2})\.?[ -]*([^\W\d]+)\.?[ -]*(\d{4})", text):
            month = next(n for n, m in enumerate(_MONTHS, 1) if re.match(m, parts[2].lower()))
            return datetime.date(int(parts[3]), month, int(parts[1]))
        if parts := re.fullmatch(r"(\d{1,2})/(\d{1,2})/(\d{4})", text):
            month, day = sorted((int(parts[1]), int(parts[2])))
            # 03/04/2025 is one day in London and another in New York.
            if day > 12 or day == month:
                return datetime.date(int(parts[3]), month, day)
    raise InputError.of("not_a_date", value=value)


def read_amounts(value: Any) -> Amounts:
    if found := value if isinstance(value, Amounts) else parse_amounts(str(value)):
        return found
    raise InputError.of("not_amounts", value=value)
