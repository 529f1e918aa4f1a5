"""Whose figures a case holds, as of which day, and in which unit of money."""

import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from solvgraph.language.language_files import ENGLISH, section, vocabulary
from solvgraph.language.messages import say

SIGNS = {"EUR": "€", "USD": "$", "GBP": "£", "CHF": "CHF"}
"""The currencies that are also known by a sign, and by their code in lower case."""
MULTIPLES = {1: "", 10**3: "thousand", 10**6: "million", 10**9: "billion"}

_CURRENCY_WORDS = {
    **{word.casefold(): code for code, sign in SIGNS.items() for word in (sign, code)},
    **dict.fromkeys(("euro", "euros"), "EUR"),
}
_MULTIPLE_WORDS = {
    word: multiple
    for multiple, name in MULTIPLES.items()
    for word in (vocabulary(f"reading.{name}") if name else [""])
}


@dataclass(frozen=True)
class Amounts:
    """The unit in which amounts are stated, such as thousands of euro."""

    currency: str | None = None
    """An ISO code. None where only the multiple is known."""
    multiple: int = 1

    def __str__(self) -> str:
        return f"{self.currency or ''} {MULTIPLES[self.multiple]}".strip()

    def text(self, lang: str = ENGLISH) -> str:
        """As a message in this language names it."""
        if self.multiple == 1:
            return str(self)
        multiple = section(lang, "multiples")[str(self.multiple)]
        return say(lang, "caption.currency_and_multiple", self.currency or "", multiple).strip()

    def joined(self, other: "Amounts") -> "Amounts | None":
        """The unit that both describe, or None if they disagree."""
        currencies = {self.currency, other.currency} - {None}
        agree = self.multiple == other.multiple and len(currencies) < 2
        return Amounts(self.currency or other.currency, self.multiple) if agree else None


@dataclass(frozen=True)
class About:
    company: str | None = None
    """With a name, no figure of the model's example company is used. It may be empty."""
    date: datetime.date | None = None
    amounts: Amounts | None = None


NOBODY = About()


def money_unit(text: str, is_certain: bool = False) -> Amounts | None:
    """The unit that a word without spaces stands for, such as 'TEUR', 'Mio.€' or 'MSEK'.

    Unless the word `is_certain` to be a unit, its code must be in use and no ordinary word.
    """
    word = text.casefold()
    for sign, currency in _CURRENCY_WORDS.items():
        multiple = word.replace(sign, "", 1).strip(".")
        if sign in word and multiple in _MULTIPLE_WORDS:
            return Amounts(currency, _MULTIPLE_WORDS[multiple])
    for code, rest in ((text[:3], word[3:].strip(".")), (text[-3:], word[:-3].strip("."))):
        if (
            rest in _MULTIPLE_WORDS
            and re.fullmatch("[A-Z]{3}", code)
            and code in _codes(is_certain)
        ):
            return Amounts(code, _MULTIPLE_WORDS[rest])
    return None


def parse_amounts(text: str, is_certain: bool = True) -> Amounts | None:
    """A unit of money in words. It may name only the multiple."""
    text = re.sub(r"(?i)\b(in|of)\b|[\s()\[\],]", "", text)
    if (word := text.casefold().strip(".")) and word in _MULTIPLE_WORDS:
        return Amounts(None, _MULTIPLE_WORDS[word])
    return money_unit(text, is_certain)


def iso_table(name: Any) -> Mapping[str, Any]:
    """One of Babel's tables of countries and currencies."""
    from babel.core import get_global

    return get_global(name)


@cache
def _codes(every: bool) -> frozenset[str]:
    """The codes of ISO 4217: all, or those in use today that are no ordinary words."""
    if every:
        return frozenset(iso_table("all_currencies"))
    periods = (each for own in iso_table("territory_currencies").values() for each in own)
    in_use = frozenset(code for code, _, end, is_tender in periods if is_tender and not end)
    return in_use - {word.upper() for word in vocabulary("reading.no_currency")}
