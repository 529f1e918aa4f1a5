"""Reading whose figures a case holds: the company, the date and the unit of amounts."""

import datetime
import re
from contextlib import suppress
from typing import Any

from solvgraph.errors import InputError, Problem
from solvgraph.graph_spec.about import Amounts, parse_amounts

_DATE_FORMATS = ("%Y-%m-%d", "%d.%m.%Y", "%d.%m.%y", "%Y/%m/%d", "%Y%m%d")
_MONTHS = (
    *("jan", "feb", "mar|mär|mae|mrz", "apr", "may|mai", "jun"),
    *("jul", "aug", "sep", "oct|okt", "nov", "dec|dez"),
)


def read_company(value: Any) -> str:
    if value is None or not str(value).strip():
        raise InputError(Problem("the company has no name", "Give its name."))
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise InputError(Problem(f"'{value}' is no company's name", "Give the name as text."))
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
    raise InputError(Problem(f"'{value}' is no date", "Write it as 2025-12-31 or 31.12.2025."))


def read_amounts(value: Any) -> Amounts:
    if found := value if isinstance(value, Amounts) else parse_amounts(str(value)):
        return found
    remedy = "Write one such as EUR, EUR thousand, TEUR, EUR million or Mio. €."
    raise InputError(Problem(f"'{value}' is no unit of money", remedy))
