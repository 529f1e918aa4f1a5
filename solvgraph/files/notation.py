"""Numbers as people write them: decimal commas, thousands marks, %, bp and currency signs."""

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Any

from solvgraph.errors import InputError, Problem
from solvgraph.graph_spec.about import MULTIPLES, SIGNS, money_unit
from solvgraph.graph_spec.graph import Node

Marks = frozenset[str]
"""The decimal marks that a file's numbers prove: a point, a comma, both or none."""
NO_MARKS: Marks = frozenset()

# Python and Arrow both read these patterns, so that a cell and a column cannot disagree.
PARTS = (
    r"^(?P<before>[^0-9.,]*)"
    r"(?P<digits>[.,]?[0-9](?:[0-9.,' _]*[0-9])?[.,]?(?:[eE][+-]?[0-9]{1,4})?)"
    r"(?P<after>[^0-9]*)$"
)
DIGITS = {
    mark: (
        rf"^(?:[0-9]*(?:[{mark}][0-9]*)?(?:[eE][+-]?[0-9]+)?"
        rf"|[1-9][0-9]{{0,2}}(?:[{other}' _][0-9]{{3}})+(?:[{mark}][0-9]*)?)$"
    )
    for mark, other in (".,", ",.")
}
"""For each decimal mark, the digits of a number that is written with it."""
GROUPING = {".": ",' _", ",": ".' _"}

_POWERS = {
    **dict.fromkeys(("%", "percent", "prozent", "pct", "v.h."), -2),
    **dict.fromkeys(("‰", "promille"), -3),
    **dict.fromkeys(("bp", "bps", "basispoint", "basispoints", "basispunkt", "basispunkte"), -4),
}
_YEARS = ("y", "yr", "yrs", "year", "years", "j", "jahr", "jahre", "jahren")
_LOOK_ALIKES = str.maketrans("−–‐‑’‘", "----''", "\u200b\u200e\u200f\u202a\u202c\ufeff")
_PARTS = re.compile(PARTS)
_DIGITS = {mark: re.compile(pattern) for mark, pattern in DIGITS.items()}


@dataclass(frozen=True)
class Measure:
    """A unit that stands beside a number, or in the title above it."""

    text: str = ""
    power: int = 0
    """The number is to be multiplied by ten to this power."""
    money: str | None = None
    """The currency, with its multiple if it has one."""


PLAIN = Measure()


@dataclass(frozen=True)
class Written:
    """A number as text, taken apart."""

    sign: int
    measure: Measure
    readings: dict[str, str]
    """For each decimal mark that fits, the digits as Python writes them."""


@lru_cache(maxsize=1024)
def measure_of(text: str) -> Measure | None:
    """The unit that a word such as %, bp, TEUR or years stands for."""
    word = "".join(tidy(text).casefold().strip("()[]").removeprefix("in ").split())
    word = word.removesuffix("p.a.")
    if word in _POWERS:
        return Measure(text, power=_POWERS[word])
    if not word or word in _YEARS:
        return Measure(text)
    if (unit := money_unit(word)) and unit.currency:
        return Measure(text, money=f"{MULTIPLES[unit.multiple]} {SIGNS[unit.currency]}".strip())
    return None


def tidy(text: str) -> str:
    """Text without outer spaces and quotes, and with plain forms of its signs and spaces."""
    if not text.isascii():
        # Superscripts stay as they are, or a footnote's mark would become a digit.
        text = "".join(
            char if unicodedata.category(char) == "No" else unicodedata.normalize("NFKC", char)
            for char in text.translate(_LOOK_ALIKES)
        )
    text = text.strip()
    if text.endswith('"') and text.startswith(('"', '="')):
        return text.removeprefix("=")[1:-1].strip()
    return text.removeprefix("'")


def affixes(before: str, after: str) -> tuple[int, Measure] | None:
    """The sign and unit that stand around the digits. Accounts write -5 also as (5) or 5-."""
    before, after = tidy(before), tidy(after)
    if after.startswith("-") and before.count("-") == 0 and after.strip("- "):
        return None  # '5,- €' is five euros, and '5- €' may be the same or minus five.
    around = f"{before} {after}"
    brackets = before.count("(") == after.count(")") == 1
    minuses = around.count("-") + brackets
    if minuses + before.count("+") > 1:
        return None
    signs = "()-" if brackets else "-"
    measure = measure_of(around.replace("+", "", "+" in before).translate(_without(signs)).strip())
    if measure is None or (not brackets and re.search(r"[()\[\]]", around)):
        return None
    return (-1 if minuses else 1), measure


@lru_cache(maxsize=4096)
def take_apart(text: str) -> Written | None:
    """The parts of a number, or None if the text is no number."""
    text = re.sub(r"(?<=[0-9])([.,])-+(?=[^0-9]*$)", r"\g<1>00", tidy(text))
    if not (parts := _PARTS.match(text)) or not (around := affixes(parts[1], parts[3])):
        return None
    readings = {
        mark: parts[2].translate(_without(GROUPING[mark])).replace(",", ".")
        for mark, pattern in _DIGITS.items()
        if pattern.match(parts[2])
    }
    return Written(*around, readings) if readings else None


def marks_in(texts: Iterable[str]) -> Marks:
    """The decimal marks proved by those numbers that can be read in only one way."""
    numbers = filter(None, map(take_apart, texts))
    return frozenset(mark for n in numbers if len(n.readings) == 1 for mark in n.readings)


def read_number(
    text: str, node: Node | None = None, marks: Marks = NO_MARKS, measure: Measure = PLAIN
) -> float:
    """The number in a text. `marks` and `measure` are what the rest of its file says of it."""
    if (written := take_apart(text)) is None:
        if not tidy(text):
            raise _wrong("the value is empty", "Give a number.")
        if tidy(text).startswith("="):
            cause = f"the formula '{text.strip()}' has no value"
            raise _wrong(cause, "Open the file in Excel and save it, or type the number.")
        raise _wrong(f"'{text.strip()}' is not a number", "Write one such as 1250, 0.5 or 2.5%.")
    power = power_of(written.measure, measure, node)
    values = {
        mark: written.sign * float(Decimal(digits).scaleb(power))
        for mark, digits in written.readings.items()
    }
    if not all(map(math.isfinite, values.values())):
        raise _wrong(f"'{text.strip()}' is too large", "Correct the value.")
    if len(set(values.values())) == 1:
        return values.popitem()[1]
    mark = "." if "." in text else ","
    small, large = sorted(values.values(), key=abs)
    if not plausible_thousands(node, power, large):
        if len(marks) != 1 or mark in marks:
            return small
    elif len(marks) == 1:
        return small if mark in marks else large
    low, high = sorted((Decimal(d) * written.sign for d in written.readings.values()), key=abs)
    unit = written.measure.text
    raise _wrong(
        f"'{text.strip()}' can mean {low.normalize():f}{unit} or {high}{unit}",
        f"Write {f'{low:.4f}'.replace('.', mark)}{unit} or {high}{unit}.",
    )


def is_ambiguous(text: str) -> bool:
    """Whether the reading depends on the decimal mark."""
    written = take_apart(text)
    return written is not None and len(set(written.readings.values())) > 1


def plausible_thousands(node: Node | None, power: int, value: Any) -> Any:
    """Whether a lone mark may separate thousands, for a number or for each of an array.

    Nobody writes 2.125% for two thousand percent, or means a value that is out of range.
    """
    style = node.unit.style if node and node.unit else None
    usual = power != -2 and (power != 0 or style not in ("rate", "share", "years"))
    low = -math.inf if node is None or node.minimum is None else node.minimum
    high = math.inf if node is None or node.maximum is None else node.maximum
    return usual & (low <= value) & (value <= high)


def power_of(own: Measure, title: Measure, node: Node | None) -> int:
    """The power of ten for a number with its own unit, under a title that may give one too."""
    if own.money and " " in own.money and own.money != title.money:
        cause = f"'{own.text}' can mean the figure as it stands, or that many {own.money}"
        raise _wrong(cause, "Write the bare figure, in the same unit as all other amounts.")
    measure = own if own.text else title
    style = node.unit.style if node and node.unit else None
    if (
        node
        and node.unit
        and (
            (measure.power and style in ("amount", "years"))
            or (measure.money and style != "amount")
            or (measure.text.casefold() in _YEARS and style in ("rate", "share"))
        )
    ):
        cause = f"'{measure.text}' does not fit the unit {node.unit.text}"
        raise _wrong(cause, "Check that the value is in the right place, or remove the sign.")
    return measure.power


def scaled(number: float, power: int) -> float:
    """The number times ten to the power, as if it had been typed: 5.1% is exactly 0.051."""
    return float(Decimal(repr(float(number))).scaleb(power)) if power else float(number)


@lru_cache
def _without(characters: str) -> dict[int, int | None]:
    return str.maketrans("", "", characters)


def _wrong(cause: str, remedy: str) -> InputError:
    return InputError(Problem(cause, remedy))
