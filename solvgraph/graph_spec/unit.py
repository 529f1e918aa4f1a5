"""Units as a model states them: a dimension to check, and a way to show a value."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Literal

from solvgraph.errors import ModelError
from solvgraph.language.language_files import LANGUAGES, section
from solvgraph.language.wording import Wording
from solvgraph.nodes.units import PURE, Dimension

Style = Literal["amount", "rate", "share", "years", "number"]

# Years count as pure numbers, because actuarial formulas write 1 + r and 1 / D - r.
_PURE_WORDS: dict[str, Style] = {
    **dict.fromkeys(("rate", "bp"), "rate"),
    **dict.fromkeys(("share", "ratio", "fraction", "probability", "percent", "%"), "share"),
    **dict.fromkeys(("years", "year"), "years"),
    **dict.fromkeys(("number", "1", "count", "factor", "pure", "dimensionless"), "number"),
}
_STEPS = {"rate": (1e-4, "bp"), "share": (0.01, "pp"), "years": (1.0, "year")}
_FACTOR = re.compile(r"\s*([*/])\s*([^\s*/^()]+)\s*(?:(?:\*\*|\^)\s*(-?\d{1,2}(?:\.\d+)?))?")


@dataclass(frozen=True)
class Unit:
    text: str
    dimension: Dimension
    style: Style
    """A rate and a share both show in percent. A rate moves in basis points, a share in points."""

    @property
    def in_percent(self) -> bool:
        return self.style in ("rate", "share")

    def title(self, lang: str) -> str:
        """The unit's own text, with those of its words that the language knows."""
        known = section(lang, "units")
        return " ".join(known.get(word, word) for word in self.text.split())

    @property
    def wording(self) -> Wording:
        """Its title in every language, for a message."""
        return Wording.of(**{lang: self.title(lang) for lang in LANGUAGES})


def in_percent(unit: Unit | None) -> bool:
    return unit is not None and unit.in_percent


def step_of(unit: Unit | None) -> tuple[float, str]:
    """The usual step of a figure and its name: bp, pp, year or unit."""
    return _STEPS.get(unit.style if unit else "", (1.0, "unit"))


@cache
def parse_unit(text: str) -> Unit:
    """Read `money`, `rate` or `money / years`. A word that is not known is a base unit."""
    if text in _PURE_WORDS:
        return Unit(text, PURE, _PURE_WORDS[text])
    dimension, rest = PURE, "*" + text.strip()
    while rest:
        if not (factor := _FACTOR.match(rest)):
            raise ModelError.of("unreadable_unit", text=text)
        if factor[2] not in _PURE_WORDS:
            exponent = float(factor[3] or 1) * (1 if factor[1] == "*" else -1)
            dimension = dimension.times(Dimension.of(factor[2]).to_the(exponent))
        rest = rest[factor.end() :]
    return Unit(text, dimension, "amount" if dimension.powers else "number")
