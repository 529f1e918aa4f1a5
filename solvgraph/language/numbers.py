"""Numbers as each language writes them."""

import math
from functools import cache

from solvgraph.language.language_files import ENGLISH, entry

SIGNIFICANT = 5


def decimal_mark(lang: str) -> str:
    return str(entry(lang, "conventions.decimal_mark"))


def separator(lang: str) -> str:
    """What stands between numbers in a list, and between the cells of a CSV file."""
    return str(entry(lang, "conventions.separator"))


def localised(number: str, lang: str) -> str:
    """A number as Python has formatted it, with the language's decimal and thousands marks."""
    return number.translate(_marks(lang))


def with_percent_sign(number: str, lang: str) -> str:
    return str(entry(lang, "conventions.percent")).format(number)


def fixed(value: float, decimals: int, lang: str = ENGLISH) -> str:
    """With thousands marks, and never a minus before a zero."""
    return localised(f"{value:z,.{decimals}f}", lang)


def significant(value: float, lang: str = ENGLISH, digits: int = SIGNIFICANT) -> str:
    """At least this many digits, without trailing zeros."""
    if value == 0 or not 1e-5 <= abs(value) < 1e15:
        return localised(f"{value:z.{digits - 2}g}", lang)
    text = f"{value:,.{max(digits - 1 - math.floor(math.log10(abs(value))), 0)}f}"
    return localised(text.rstrip("0").rstrip(".") if "." in text else text, lang)


def as_typed(value: float, lang: str, in_percent: bool = False) -> str:
    """Without thousands marks or the noise in the last digits, as one would type it."""
    text = localised(f"{100 * value if in_percent else value:.12g}", lang)
    return with_percent_sign(text, lang) if in_percent else text


@cache
def _marks(lang: str) -> dict[int, str]:
    return {ord("."): decimal_mark(lang), ord(","): entry(lang, "conventions.thousands_mark")}
