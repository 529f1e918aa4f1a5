"""Indexes find each row and no other, and the functions that move in steps are right."""

import datetime

import jax
import numpy as np
import pytest

import solvgraph
from solvgraph.graph_spec.dates import day_number
from solvgraph.nodes import calendar, key_index
from solvgraph.nodes.library import LIBRARY

KEYS = {
    "dense": lambda rng: rng.integers(-20, 40, (2, 900)),
    "sparse": lambda rng: rng.integers(0, 10**12, (1, 5000)),
    "fractions": lambda rng: rng.integers(-50, 50, (3, 400)) / 4,
}


@pytest.mark.parametrize("kind", KEYS)
def test_an_index_finds_its_rows_and_no_others(kind):
    rng = np.random.default_rng(3)
    keys = rng.permutation(np.unique(KEYS[kind](rng), axis=1), axis=1).astype(float)
    index = key_index.make_index(list(keys))
    asked = np.concatenate([keys, KEYS[kind](rng), keys + 0.1, keys * np.nan, -0.0 * keys], axis=1)
    if index.shape.hashed:
        parts = list(map(jax.numpy.asarray, index.parts))
        slots = jax.jit(jax.vmap(lambda key: key_index.HASHED.value(*parts, *key)))(asked.T)
    else:
        slots = key_index.DIRECT.value(*index.parts, *asked)
    found = np.where(np.asarray(slots) < 0, -1, index.rows[np.asarray(slots, int)])
    rows = {tuple(key): row for row, key in enumerate(keys.T.tolist())}
    assert index.shape.hashed == (kind != "dense")
    assert found.tolist() == [rows.get(tuple(key), -1) for key in asked.T.tolist()]


def test_years_between_dates_are_whole_on_each_anniversary():
    start = datetime.date(1996, 3, 17)
    ends = [start.replace(year=year) for year in range(1901, 2200)]
    years = LIBRARY["years_between"].value(day_number(start), np.array(list(map(day_number, ends))))
    assert np.array_equal(years, np.arange(1901, 2200) - 1996)


def test_a_leap_day_counts_as_the_first_of_march():
    days = np.array([day_number(datetime.date(2024, 2, 28)) + n for n in range(4)])
    assert np.diff(calendar.without_leap_days(days)).tolist() == [1, 0, 1]


def test_small_things(build):
    expected = {
        "round(x, 2)": 1234.57,
        "round(-2.675, 2)": -2.68,
        "round(x, -2)": 1200,
        "mod(-7, 3)": 2,
        "ceil(-1.5)": -1,
        "1000 * 90% + 50 bp - 1e1bp": 900.004,
        "one_of(3, 1, floor(x / 400))": 1,
        "band(5, bounds, k) + band(4.9, bounds, k) / 10": 3.2,
        "years_between(start, end)": 10 + 31 / 365,
    }
    model = build("""
        axes: {k: [1, 2, 3]}
        inputs:
          x: 1234.565
          bounds: {axes: [k], default: [9, 0, 5]}
          start: {type: date, default: 31.12.2015}
          end: {type: date, published_as: date}
        nodes: {y: x}
    """)
    found = model.run(outputs=list(expected), date="2026-01-31")
    assert dict(found) == pytest.approx(expected, abs=1e-12)


def test_a_program_may_still_register_a_name_that_the_language_has_gained(build, monkeypatch):
    monkeypatch.setitem(LIBRARY, "mod", LIBRARY["mod"])
    solvgraph.register("mod", lambda x: 2 * x)
    assert build("inputs: {x: 4}\nnodes: {y: mod(x)}").run()["y"] == 8


def test_months_are_added_by_the_calendar_and_keep_a_months_end():
    random = np.random.default_rng(0)
    days, months = random.integers(400, 110_000, 20_000), random.integers(-12, 1800, 20_000)
    dates = np.datetime64("1899-12-30") + days
    own = dates.astype("datetime64[M]")
    first, following = ((own + months + n).astype("datetime64[D]") for n in (0, 1))
    same_day = np.minimum(first + (dates - own), following - 1)
    expected = np.where(dates + 1 == own + 1, following - 1, same_day)
    found = LIBRARY["add_months"].value(days.astype(float), months.astype(float))
    assert np.array_equal(found, days + (expected - dates).astype(int))
