"""Dimensions, and the rules by which functions combine them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from solvgraph.errors import ModelError
from solvgraph.language.messages import say


@dataclass(frozen=True)
class Dimension:
    """Base units with their powers. A literal is pure in a product and fits anything in a sum."""

    powers: tuple[tuple[str, Fraction], ...] = ()
    literal: bool = False
    constant: float | None = None

    @classmethod
    def of(cls, base: str) -> "Dimension":
        return cls(((base, Fraction(1)),))

    def times(self, other: "Dimension") -> "Dimension":
        powers = dict(self.powers)
        for base, power in other.powers:
            powers[base] = powers.get(base, Fraction(0)) + power
        kept = tuple(sorted((base, power) for base, power in powers.items() if power))
        return Dimension(kept, self.literal and other.literal)

    def to_the(self, exponent: float) -> "Dimension":
        factor = Fraction(exponent).limit_denominator(1000)
        return Dimension(tuple((b, p * factor) for b, p in self.powers if factor), self.literal)

    def text(self, lang: str = "en") -> str:
        parts = [base if power == 1 else f"{base}**{power}" for base, power in self.powers]
        return " * ".join(parts) or say(lang, "phrases.pure_number")


PURE = Dimension()
Known = Dimension | None
"""None where no unit was given, which fits anything."""
UnitRule = Callable[[Sequence[Known]], Known]


def same(arguments: Sequence[Known]) -> Known:
    """All arguments and the result share one dimension."""
    stated = [each for each in arguments if each is not None and not each.literal]
    for each in stated[1:]:
        if each.powers != stated[0].powers:
            raise ModelError.of("unit_clash", first=stated[0], second=each)
    if stated:
        return stated[0]
    return None if None in arguments else Dimension(literal=True)


def compared(arguments: Sequence[Known]) -> Known:
    same(arguments)
    return PURE


def pure(arguments: Sequence[Known]) -> Known:
    """Takes and gives pure numbers."""
    same([PURE, *arguments])
    return Dimension(literal=all(each is not None and each.literal for each in arguments))


def unitless(_: Sequence[Known]) -> Known:
    """Gives a pure number, whatever it takes."""
    return PURE


def unknown(_: Sequence[Known]) -> Known:
    return None


def like(*positions: int) -> UnitRule:
    """The result shares the dimension of the arguments at these positions."""
    return lambda arguments: same([arguments[position] for position in positions])


def product(*exponents: float) -> UnitRule:
    """The result is the product of the arguments, each raised to its exponent."""

    def rule(arguments: Sequence[Known]) -> Known:
        result = Dimension(literal=True)
        for argument, exponent in zip(arguments, exponents, strict=True):
            if argument is None:
                return None
            result = result.times(argument.to_the(exponent))
        return result

    return rule


def power(arguments: Sequence[Known]) -> Known:
    base, exponent = arguments
    pure([exponent])
    if base is None or not base.powers:
        return base and Dimension(literal=base.literal)
    return None if exponent is None or exponent.constant is None else base.to_the(exponent.constant)


def passes_on(rule: UnitRule, position: int, count: int) -> bool:
    """Whether the result has the unit of one of `count` arguments, whatever the others have."""
    marked = Dimension.of("marked")
    try:
        return rule([marked if at == position else None for at in range(count)]) == marked
    except ModelError:
        return False
