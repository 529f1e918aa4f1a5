"""Text that a model gives in one or several languages."""

import re
from dataclasses import dataclass
from typing import Self

from solvgraph.language.language_files import ENGLISH, section


@dataclass(frozen=True)
class Wording:
    texts: tuple[tuple[str, str], ...]
    """Pairs of a language and the text in it. The first stands in for a missing language."""

    @classmethod
    def of(cls, **by_language: str) -> Self:
        return cls(tuple(sorted(by_language.items(), key=lambda pair: pair[0] != ENGLISH)))

    @property
    def forms(self) -> tuple[str, ...]:
        """The text in each language that has one."""
        return tuple(text for _, text in self.texts)

    def as_clause(self) -> "Wording":
        """Without the final full stop, to stand inside another sentence."""
        return Wording(tuple((lang, text.rstrip(".")) for lang, text in self.texts))

    def text(self, lang: str = ENGLISH) -> str:
        return dict(self.texts).get(lang, self.texts[0][1])


class Citation(Wording):
    """A source. Where a language is missing, words such as "Section" in "Section 2" follow it."""

    def text(self, lang: str = ENGLISH) -> str:
        text = super().text(lang)
        if lang in dict(self.texts):
            return text
        for english, own in section(lang, "citations").items():
            # Only beside a number, so that the title of a paper stays as it is.
            word = re.escape(english)
            before_one, after_one = r"(?= \(?[0-9IVX])", r"(?:(?<=[0-9)] )|(?<=[0-9)], ))"
            text = re.sub(rf"\b{word}{before_one}|{after_one}{word}\b", own, text)
        return text
