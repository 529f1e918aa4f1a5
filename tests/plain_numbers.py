"""Python's own floats with a slope, for evaluating generated models without the engine."""

import math
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Dual:
    """A value and its slope in one direction. `exact`: only + - * / have touched it."""

    value: float
    slope: float = 0.0
    exact: bool = True

    def __add__(self, other):
        """Where rounded terms cancel, the rest is zero, so that a tie at zero is seen."""
        value, exact = self.value + other.value, self.exact and other.exact
        cancelled = not exact and abs(value) <= 1e-14 * abs(self.value)
        return Dual(0.0 if cancelled else value, self.slope + other.slope, exact)

    def __sub__(self, other):
        return self + Dual(-other.value, -other.slope, other.exact)

    def __mul__(self, other):
        slope = self.slope * other.value + self.value * other.slope
        return Dual(self.value * other.value, slope, self.exact and other.exact)

    def __truediv__(self, other):
        value = self.value / other.value
        slope = (self.slope - value * other.slope) / other.value
        return Dual(value, slope, self.exact and other.exact)

    def through(self, value, slope):
        """A smooth function with this value and slope here."""
        return Dual(value, slope * self.slope, False)

    def rounded(self):
        return Dual(self.value, self.slope, False)


ZERO, ONE = Dual(0.0), Dual(1.0)


def total(terms):
    """The order of a sum along an axis is free, so it is not exact."""
    return sum(terms, ZERO).rounded()


@dataclass
class Switches:
    """Takes the branches, and notes what about them leaves a comparison open."""

    seen: set = field(default_factory=set)

    def _note(self, a, b, jumps):
        if abs(a.value - b.value) > 1e-7 * max(abs(a.value), abs(b.value)):
            return
        self.seen.add("tie")
        if a.value != b.value or not (a.exact and b.exact):
            self.seen.add("near")
        if jumps:
            self.seen.add("jump" if a.exact and b.exact else "undecided")

    def larger(self, a, b):
        """At a tie, the one that is larger a step further."""
        self._note(a, b, False)
        chosen = a if (a.value, a.slope) >= (b.value, b.slope) else b
        return chosen if a.exact and b.exact else chosen.rounded()

    def smaller(self, a, b):
        return ZERO - self.larger(ZERO - a, ZERO - b)

    def compare(self, test, a, b):
        self._note(a, b, True)
        return test(a.value, b.value)

    def floor(self, x):
        self._note(x + ONE, Dual(round(x.value) + 1.0), True)
        return Dual(float(math.floor(x.value)))
