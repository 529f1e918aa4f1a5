"""Python's own floats with a slope, for evaluating generated models without the engine."""

import math
from dataclasses import dataclass, field


class Dual:
    """A value and its slope in one direction.

    `exact`: any order of the operations gives these bits. `size`: of the terms that were added up.
    """

    __slots__ = ("exact", "size", "slope", "value")

    def __init__(self, value, slope=0.0, exact=True, size=0.0):
        self.value, self.slope, self.exact, self.size = value, slope, exact, size or abs(value)

    def __add__(self, other):
        exact, size = self.exact and other.exact, self.size + other.size
        return Dual(self.value + other.value, self.slope + other.slope, exact, size)

    def __neg__(self):
        return Dual(-self.value, -self.slope, self.exact, self.size)

    def __sub__(self, other):
        return self + -other

    def __mul__(self, other):
        slope = self.slope * other.value + self.value * other.slope
        size = max(self.size * abs(other.value), abs(self.value) * other.size)
        return Dual(self.value * other.value, slope, self.exact and other.exact, size)

    def __truediv__(self, other):
        value = self.value / other.value
        slope = (self.slope - value * other.slope) / other.value
        return Dual(value, slope, self.exact and other.exact, self.size / abs(other.value))

    def through(self, value, slope):
        """A smooth function with this value and slope here."""
        return Dual(value, slope * self.slope, False, abs(value) + abs(slope) * self.size)

    def rounded(self):
        return Dual(self.value, self.slope, False, self.size)


ZERO, ONE = Dual(0.0), Dual(1.0)


def total(terms):
    """The order of a sum along an axis is free, so it is exact only if no order rounds."""
    terms = list(terms)
    step = math.ulp(2 * sum(abs(each.value) for each in terms))
    found = sum(terms, ZERO)
    return found if all(each.value % step == 0 for each in terms) else found.rounded()


def mean(terms):
    terms = list(terms)
    return (total(terms) / Dual(float(len(terms)))).rounded()


@dataclass
class Switches:
    """Takes the branches, and notes what about them leaves a comparison open.

    A `tie` is `near` if it may hang on rounding, and `blurred` if even the larger side's digits do
    not show whether it is one. A tie of a condition is a `jump`, or `undecided` if it is not exact.
    """

    seen: set = field(default_factory=set)

    def _is_tied(self, a, b, jumps):
        gap, exact = abs(a.value - b.value), a.exact and b.exact
        if gap > 1e-7 * max(a.size, b.size):
            return False
        self.seen.add("tie")
        if gap or not exact:
            self.seen.add("near")
            if gap >= 1e-14 * max(abs(a.value), abs(b.value)) and max(a.size, b.size):
                self.seen.add("blurred")
        if jumps:
            self.seen.add("jump" if exact else "undecided")
        return gap <= 1e-14 * max(abs(a.value), abs(b.value))

    def larger(self, a, b):
        """At a tie, the slope is that of the one that is larger a step further."""
        chosen = a if a.value >= b.value else b
        slope = max(a.slope, b.slope) if self._is_tied(a, b, False) else chosen.slope
        is_clear = abs(a.value - b.value) > 1e-7 * max(a.size, b.size)
        exact = chosen.exact if is_clear else a.exact and b.exact
        return Dual(chosen.value, slope, exact, chosen.size if is_clear else max(a.size, b.size))

    def smaller(self, a, b):
        return -self.larger(-a, -b)

    def compare(self, test, a, b):
        self._is_tied(a, b, True)
        return test(a.value, b.value)

    def floor(self, x):
        self._is_tied(x + ONE, Dual(round(x.value) + 1.0), True)
        return Dual(float(math.floor(x.value)))
