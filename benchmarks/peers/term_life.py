"""The net value of new term-life business, by hand in NumPy and in JAX.

The rules are those of lifelib's BasicTerm_M. `mortality` has a row for each age from 18 and a
column for each policy year up to 5, and `spot` a rate for each year from 0.
"""

import os
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np

Columns = Mapping[str, np.ndarray]

MONTHS = np.arange(241)
YEARS = MONTHS // 12
YOUNGEST = 18
LOADING = 1.5
PERSISTENCE = (1 - np.maximum(0.1 - 0.02 * YEARS, 0.02)) ** (1 / 12)
EXPENSES = 300 * (MONTHS == 0) + 5 * 1.01 ** (MONTHS / 12)


def monthly(rate: Any) -> Any:
    return 1 - (1 - rate) ** (1 / 12)


def numpy_peer(
    policies: Columns, mortality: np.ndarray, spot: np.ndarray, on_table: bool = True
) -> float:
    """A loop over the months. The power is taken on the table, or else on each rate looked up."""
    table = monthly(mortality) if on_table else mortality
    discount = (1 + spot[YEARS]) ** (-MONTHS / 12)
    row, months = policies["entry_age"].astype(int) - YOUNGEST, 12 * policies["term"]
    alive = np.ones(len(row))
    deaths, annuity, first_year = np.zeros((3, len(row)))
    expenses = 0.0
    for month, year in zip(MONTHS, YEARS, strict=True):
        rate = table[year:, min(year, 5)][row]
        alive = np.where(month < months, alive, 0.0)
        dying = alive * (rate if on_table else monthly(rate))
        weighted = alive * discount[month]
        deaths += dying * discount[month]
        annuity += weighted
        if year == 0:
            first_year += weighted
        expenses += EXPENSES[month] * weighted.sum()
        alive = (alive - dying) * PERSISTENCE[month]
    claims = policies["sum_assured"] * deaths
    premium = np.floor(100 * LOADING * claims / annuity + 0.5) / 100
    return float(np.sum(premium * (annuity - first_year) - claims) - expenses)


def _chunk_value(mortality: Any, spot: Any, row: Any, months: Any, assured: Any) -> Any:
    table = monthly(mortality).T
    discount = (1 + spot[YEARS]) ** (-MONTHS / 12)

    def advance(state: Any, now: Any) -> tuple[Any, None]:
        alive, deaths, annuity, first_year, expenses = state
        month, year, factor, persistence, expense = now
        alive = jnp.where(month < months, alive, 0.0)
        dying = alive * table[jnp.minimum(year, 5)][row + year]
        weighted = alive * factor
        sums = (
            deaths + dying * factor,
            annuity + weighted,
            first_year + (year == 0) * weighted,
            expenses + expense * weighted,
        )
        return ((alive - dying) * persistence, *sums), None

    zero, series = jnp.zeros(len(row)), (MONTHS, YEARS, discount, PERSISTENCE, EXPENSES)
    (_, deaths, annuity, first_year, expenses), _ = jax.lax.scan(
        jax.checkpoint(advance, prevent_cse=False), (zero + 1, zero, zero, zero, zero), series
    )
    claims = assured * deaths
    premium = jnp.floor(100 * LOADING * claims / annuity + 0.5) / 100
    return jnp.sum(premium * (annuity - first_year) - claims - expenses)


def jax_peer(gradient: bool = False) -> Callable[[Columns, np.ndarray, np.ndarray], Any]:
    """One scan that carries the sums, on chunks of policies with a thread for each core.

    It gives the value, or its gradient by the table and the curve.
    """
    chunk = 1_000 if gradient else 5_000
    function = jax.jit(jax.grad(_chunk_value, (0, 1)) if gradient else _chunk_value)
    threads = ThreadPoolExecutor(os.cpu_count())

    def evaluate(policies: Columns, mortality: np.ndarray, spot: np.ndarray) -> Any:
        row = policies["entry_age"].astype(np.int32) - YOUNGEST
        columns = (row, 12 * policies["term"], policies["sum_assured"])

        def part(start: int) -> Any:
            own = (column[start : start + chunk] for column in columns)
            return jax.tree.map(np.asarray, function(mortality, spot, *own))

        parts = threads.map(part, range(0, len(row), chunk))
        return jax.tree.map(lambda *each: sum(each), *parts)

    return evaluate
