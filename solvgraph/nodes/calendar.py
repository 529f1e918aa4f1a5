"""Functions of dates. A date is its number in Excel, and the calendar is the Gregorian one."""

from typing import Any

import jax.numpy as jnp

from solvgraph.nodes import units
from solvgraph.nodes.function import Function

_DAYS = 365
_MEAN_MONTH = 146_097 / 4800
_FROM_MARCH_OF_YEAR_0 = 693_899
"""With this added, a date counts the days from 1 March of the year 0.

In years that begin in March, the leap day comes last and a month has about 30.6 days.
"""


def without_leap_days(date: Any) -> Any:
    """A date's number, less all the 29ths of February before it. In NumPy and in JAX alike."""
    day = date.astype("int64") + _FROM_MARCH_OF_YEAR_0
    era, rest = day // 146_097, day % 146_097
    year = 400 * era + (rest - rest // 1460 + rest // 36_524 - rest // 146_096) // _DAYS
    return date - (year // 4 - year // 100 + year // 400)


def years_of(days: Any) -> Any:
    """Days as years. Whole ones come out exactly, even where the compiler multiplies by 1 / 365."""
    whole = (days / _DAYS).round()
    return whole + (days - _DAYS * whole) / _DAYS


def _years_between(start: Any, end: Any) -> Any:
    return years_of(without_leap_days(jnp.asarray(end)) - without_leap_days(jnp.asarray(start)))


def _first_day(month: Any) -> Any:
    """The first day of a month, both counted from March of the year 0."""
    year = jnp.floor((month + 0.5) / 12)
    centuries = jnp.floor((year + 0.5) / 100)
    leap_days = jnp.floor(year / 4) - centuries + jnp.floor(centuries / 4)
    return _DAYS * year + leap_days + jnp.floor(30.6 * (month - 12 * year) + 0.5)


def _add_months(date: Any, months: Any) -> Any:
    day = jnp.round(date) + _FROM_MARCH_OF_YEAR_0
    # No month begins more than a few days from where months of equal length would.
    nearest = jnp.round(day / _MEAN_MONTH)
    month = nearest - (day < _first_day(nearest))
    target = month + jnp.round(months)
    start, end, new_start, new_end = _first_day(
        jnp.stack(jnp.broadcast_arrays(month, month + 1, target, target + 1))
    )
    moved = jnp.where(
        day == end - 1, new_end - 1, jnp.minimum(new_start + day - start, new_end - 1)
    )
    return moved - _FROM_MARCH_OF_YEAR_0


FUNCTIONS = (
    Function(
        "years_between",
        ("start", "end"),
        _years_between,
        units.unitless,
        excel="(YEAR({1})-YEAR({0})"
        "+(DATE(2001,MONTH({1}),DAY({1}))-DATE(2001,MONTH({0}),DAY({0})))/365)",
    ),
    Function(
        "add_months",
        ("date", "months"),
        _add_months,
        units.unitless,
        excel="IF(DAY({0}+1)=1,EOMONTH({0},{1}),EDATE({0},{1}))",
        selects=True,
    ),
)
