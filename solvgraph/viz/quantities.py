"""A node's value, or a change of it, as a reader is shown it in its unit."""

import math

from solvgraph.graph_spec.unit import Unit, in_percent, step_of
from solvgraph.language.language_files import ENGLISH
from solvgraph.language.messages import say
from solvgraph.language.numbers import SIGNIFICANT, fixed, significant, with_percent_sign

NO_VALUE = "–"


def show(value: float, unit: Unit | None, lang: str = ENGLISH, decimals: int = 2) -> str:
    """Amounts to the cent, rates and shares in percent, and the rest to five digits."""
    style = unit.style if unit else "number"
    if not math.isfinite(value):
        return NO_VALUE
    if in_percent(unit):
        if 1e-10 < abs(value) < 1e-3:
            return to_digits(value, unit, lang, 3)
        return with_percent_sign(fixed(100 * value, decimals, lang), lang)
    if style == "years" or (style == "amount" and not 1e-6 < abs(value) < 1):
        return fixed(value, decimals, lang)
    return significant(value, lang, 3 if style == "amount" else SIGNIFICANT)


def to_digits(value: float, unit: Unit | None, lang: str, digits: int) -> str:
    """To so many significant digits, with rates and shares in percent."""
    if in_percent(unit):
        return with_percent_sign(significant(100 * value, lang, digits), lang)
    return significant(value, lang, digits)


def estimate(value: float, error: float, unit: Unit | None, lang: str = ENGLISH) -> str:
    """A simulated value with its standard error, both to the error's second digit."""
    if not (math.isfinite(value) and error > 1e-9 * abs(value)):
        return show(value, unit, lang)
    scale = 100 if in_percent(unit) else 1
    decimals = max(1 - math.floor(math.log10(scale * error)), 0)
    if decimals > 8:
        return f"{show(value, unit, lang)} ± {show(error, unit, lang)}"
    both = (fixed(scale * each, decimals, lang) for each in (value, error))
    return " ± ".join(with_percent_sign(x, lang) if in_percent(unit) else x for x in both)


def change_size(change: float, unit: Unit | None, lang: str, digits: int | None) -> str:
    """A rate changes by basis points and a share by percentage points. No digits: two decimals."""
    step, per = step_of(unit)
    steps = change / step
    plain = digits is None and not 0 < abs(steps) < 0.1
    text = fixed(steps, 2, lang) if plain else significant(steps, lang, digits or 3)
    return f"{text} {say(lang, f'steering.{per}')}" if step != 1 else text
