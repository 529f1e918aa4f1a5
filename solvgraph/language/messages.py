"""Messages: a code and its arguments, put into words once the reader's language is known."""

import datetime
import string
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real
from typing import Any, Protocol, Self

from solvgraph.language import numbers
from solvgraph.language.language_files import ENGLISH, entries, entry

MOST_LISTED = 8


class Translatable(Protocol):
    def text(self, lang: str = ENGLISH) -> str: ...


class Message(str):
    """As a string it is the English text, which is what programs see in results and errors.

    Joining it to another string loses the other languages. Pass it as an argument instead.
    """

    code: str
    parts: tuple[object, ...]
    arguments: Mapping[str, object]

    def __new__(cls, code: str, /, *parts: object, **arguments: object) -> Self:
        message = super().__new__(cls, say(ENGLISH, code, *parts, **arguments))
        message.code, message.parts, message.arguments = code, parts, arguments
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[object, ...], dict[str, object]]:
        return (self.code, *self.parts), dict(self.arguments)

    def text(self, lang: str = ENGLISH) -> str:
        return say(lang, self.code, *self.parts, **self.arguments)


def say(lang: str, code: str, /, *parts: object, **arguments: object) -> str:
    """A language file's entry, filled in. One that has forms `one` and `other` goes by `count`."""
    if f"{code}.other" in entries(ENGLISH):
        code += ".one" if arguments["count"] == 1 else ".other"
    template: str = entry(lang, code)
    return _Formatter(lang).vformat(template, parts, arguments) if "{" in template else template


def translated(text: object, lang: str) -> str:
    """A message or a model's wording in one language. Anything else is left as it is."""
    in_language = getattr(text, "text", None)
    found: str = in_language(lang) if callable(in_language) else str(text)
    return found


def joined(parts: Iterable[object], between: str = ", ") -> Message:
    """Several texts as one, each in the reader's language."""
    return Message("words.as_is", _Joined(tuple(parts), between))


def listed(names: Iterable[object], most: int = MOST_LISTED, between: str = ", ") -> Message:
    """Such as "a, b and 3 more"."""
    every = list(names)
    first = joined(every[:most], between)
    return first if len(every) <= most else Message("words.more", first, len(every) - most)


def reworded(text: object, change: Callable[[Message], object]) -> object:
    """The text with each message in it replaced by `change`, the innermost first."""
    if isinstance(text, _Joined):
        return _Joined(tuple(reworded(each, change) for each in text.parts), text.between)
    if not isinstance(text, Message):
        return text
    arguments = {key: reworded(each, change) for key, each in text.arguments.items()}
    return change(Message(text.code, *(reworded(x, change) for x in text.parts), **arguments))


@dataclass(frozen=True)
class _Joined:
    parts: tuple[object, ...]
    between: str

    def text(self, lang: str = ENGLISH) -> str:
        return translated(self.between, lang).join(translated(each, lang) for each in self.parts)


class _Formatter(string.Formatter):
    """Arguments are translated, and a number with a format gets the language's marks."""

    def __init__(self, lang: str) -> None:
        self._lang = lang

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, datetime.date):
            return value.strftime(entry(self._lang, "conventions.date"))
        if not (format_spec and isinstance(value, Real | Decimal)):
            return translated(value, self._lang)
        text = numbers.localised(format(value, format_spec).removesuffix("%"), self._lang)
        return numbers.with_percent_sign(text, self._lang) if format_spec[-1] == "%" else text
