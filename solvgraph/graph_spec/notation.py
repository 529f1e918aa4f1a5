"""Numbers as people write them: decimal commas, thousands marks, %, bp and currency signs."""

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from numbers import Real
from typing import Any, Protocol

from solvgraph.errors import InputError
from solvgraph.graph_spec.about import MULTIPLES, SIGNS, money_unit, parse_amounts
from solvgraph.graph_spec.unit import Unit
from solvgraph.language.language_files import vocabulary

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
    **dict.fromkeys(("%", *vocabulary("reading.percent")), -2),
    **dict.fromkeys(("‰", *vocabulary("reading.per_mille")), -3),
    **dict.fromkeys(("bp", *vocabulary("reading.basis_points")), -4),
}
_YEARS = vocabulary("reading.years")
_LOOK_ALIKES = str.maketrans("−–‐‑’‘", "----''", "\u200b\u200e\u200f\u202a\u202c\ufeff")
_PLAIN_NUMBER = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?)\s*(%|bp)?")
_PARTS = re.compile(PARTS)
_DIGITS = {mark: re.compile(pattern) for mark, pattern in DIGITS.items()}


class Quantity(Protocol):
    """What a number is read for, such as an input. Its unit and range can rule out a reading."""

    @property
    def unit(self) -> Unit | None: ...

    @property
    def minimum(self) -> float | None: ...

    @property
    def maximum(self) -> float | None: ...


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
class WrittenNumber:
    """A number as text, taken apart."""

    sign: int
    measure: Measure
    readings: dict[str, str]
    """For each decimal mark that fits, the digits as Python writes them."""


@lru_cache(maxsize=1024)
def measure_of(text: str) -> Measure | None:
    """The unit that a word such as %, bp, TEUR or years stands for."""
    cased = re.sub(r"(?i)^in |\s|p\.\s*a\.$", "", tidy(text).strip("()[]"))
    if (word := cased.casefold()) in _POWERS:
        return Measure(text, power=_POWERS[word])
    if not word or word in _YEARS:
        return Measure(text)
    if (unit := money_unit(cased)) and unit.currency:
        sign = SIGNS.get(unit.currency, unit.currency)
        return Measure(text, money=f"{MULTIPLES[unit.multiple]} {sign}".strip())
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
    signs = "[()-]" if brackets else "-"
    measure = measure_of(re.sub(signs, "", around.replace("+", "", "+" in before)).strip())
    if measure is None or (not brackets and re.search(r"[()\[\]]", around)):
        return None
    return (-1 if minuses else 1), measure


@lru_cache(maxsize=4096)
def take_apart(text: str) -> WrittenNumber | None:
    """The parts of a number, or None if the text is no number."""
    text = re.sub(r"(?<=[0-9])([.,])-+(?=[^0-9]*$)", r"\g<1>00", tidy(text))
    if not (parts := _PARTS.match(text)) or not (around := affixes(parts[1], parts[3])):
        return None
    readings = {
        mark: parts[2].translate(str.maketrans(",", ".", GROUPING[mark]))
        for mark, pattern in _DIGITS.items()
        if pattern.match(parts[2])
    }
    return WrittenNumber(*around, readings) if readings else None


def money_in(cell: Any) -> Measure:
    """The unit of money that stands in the cell itself."""
    written = take_apart(cell) if isinstance(cell, str) else None
    return written.measure if written and written.measure.money else PLAIN


def marks_in(texts: Iterable[str]) -> Marks:
    """The decimal marks proved by those numbers that can be read in only one way."""
    numbers = filter(None, map(take_apart, texts))
    return frozenset(mark for n in numbers if len(n.readings) == 1 for mark in n.readings)


def read_number(
    text: str, node: Quantity | None = None, marks: Marks = NO_MARKS, measure: Measure = PLAIN
) -> float:
    """The number in a text. `marks` and `measure` are what the rest of its file says of it."""
    if (written := take_apart(text)) is None:
        if not tidy(text):
            raise InputError.of("empty_number")
        if tidy(text).startswith("="):
            raise InputError.of("uncalculated_formula", text=text.strip())
        raise InputError.of("text_not_a_number", text=text.strip())
    power = power_of(written.measure, measure, node)
    values = {
        mark: written.sign * float(Decimal(digits).scaleb(power))
        for mark, digits in written.readings.items()
    }
    if not all(map(math.isfinite, values.values())):
        raise InputError.of("too_large", text=text.strip())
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
    raise InputError.of(
        "ambiguous_number",
        text=text.strip(),
        low=low.normalize(),
        unit=unit,
        high=high,
        padded=f"{low:.4f}".replace(".", mark),
    )


def is_ambiguous(text: str) -> bool:
    """Whether the reading depends on the decimal mark."""
    written = take_apart(text)
    return written is not None and len(set(written.readings.values())) > 1


def plausible_thousands(node: Quantity | None, power: int, value: Any) -> Any:
    """Whether a lone mark may separate thousands, for a number or for each of an array.

    Nobody writes 2.125% for two thousand percent, or means a value that is out of range.
    """
    style = node.unit.style if node and node.unit else None
    usual = power != -2 and (power != 0 or style not in ("rate", "share", "years"))
    low = -math.inf if node is None or node.minimum is None else node.minimum
    high = math.inf if node is None or node.maximum is None else node.maximum
    return usual & (low <= value) & (value <= high)


def power_of(own: Measure, title: Measure, node: Quantity | None) -> int:
    """The power of ten for a number with its own unit, under a title that may give one too."""
    if own.money and " " in own.money and own.money != title.money:
        raise InputError.of("multiple_in_cell", own=own.text, money=parse_amounts(own.money))
    measure = own if own.text else title
    style = node.unit.style if node and node.unit else None
    if (
        node
        and node.unit
        and (
            (measure.power and style in ("amount", "years"))
            or (measure.money and style != "amount")
            or (measure.text.casefold() in _YEARS and node.unit.in_percent)
        )
    ):
        raise InputError.of("wrong_unit", measure=measure.text, unit=node.unit.wording)
    return measure.power


def scaled(number: float, power: int) -> float:
    """The number times ten to the power, as if it had been typed: 5.1% is exactly 0.051."""
    return float(Decimal(repr(float(number))).scaleb(power)) if power else float(number)


def is_number(cell: Any) -> bool:
    """Whether a cell is a number, or a text that reads as one."""
    if isinstance(cell, str):
        return take_apart(cell) is not None
    return isinstance(cell, Real | Decimal) and not isinstance(cell, bool)


def is_formula(text: str) -> bool:
    """Whether a text in the place of a number holds a word that is no part of a number."""
    return not take_apart(text) and bool(re.search(r"[^\W\d]", text))


def plain_number(text: str) -> float | None:
    """A number as a formula holds it: 0.06, 6%, 600 bp or 6e-2. None if the text is none."""
    if not (match := _PLAIN_NUMBER.fullmatch(text.strip())):
        return None
    value = float(Decimal(match[1]).scaleb(_POWERS.get(match[2], 0)))
    return value if math.isfinite(value) else None


def number_among_formulas(text: str) -> float | None:
    """A number in any notation, in a place where a formula may stand too. None if it is none.

    There a lone point is the decimal mark, and brackets are no minus.
    """
    if (number := plain_number(text)) is not None or "(" in text or not take_apart(text):
        return number
    return read_number(text)


def whole_number(text: str) -> int | None:
    """A count has no decimals, so 20.000 is twenty thousand in any language."""
    written = take_apart(text)
    if written is None or written.measure.text:
        return None
    value = max(map(float, written.readings.values()))
    return written.sign * int(value) if value.is_integer() else None
