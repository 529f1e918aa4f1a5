"""Whose figures a case holds, as of which day, and in which unit of money."""

import datetime
import re
from dataclasses import dataclass

from solvgraph.language.language_files import vocabulary

SIGNS = {"EUR": "€", "USD": "$", "GBP": "£", "CHF": "CHF"}
"""The currencies that are recognised beside a number or in a title, with their signs."""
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


def money_unit(word: str) -> Amounts | None:
    """The unit that a word such as 'teur' or 'mio.€' stands for, in lower case without spaces."""
    for sign, currency in _CURRENCY_WORDS.items():
        multiple = word.replace(sign, "", 1).strip(".")
        if sign in word and multiple in _MULTIPLE_WORDS:
            return Amounts(currency, _MULTIPLE_WORDS[multiple])
    return None


def parse_amounts(text: str) -> Amounts | None:
    """A text that is known to be a unit of money, which may then be in any currency or in none."""
    text = re.sub(r"(?i)\b(in|of)\b|[\s()\[\],]", "", text)
    if found := money_unit(word := text.casefold()):
        return found
    if word and word.strip(".") in _MULTIPLE_WORDS:
        return Amounts(None, _MULTIPLE_WORDS[word.strip(".")]) if word.strip(".") else None
    for code, rest in ((text[:3], word[3:]), (text[-3:], word[:-3])):
        is_code = re.fullmatch("[A-Z]{3}", code) and code.lower() not in _MULTIPLE_WORDS
        if is_code and rest.strip(".") in _MULTIPLE_WORDS:
            return Amounts(code, _MULTIPLE_WORDS[rest.strip(".")])
    return None
