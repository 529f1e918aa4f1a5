"""Columns that keep the dates behind a number of years, and warnings that quote figures."""

import datetime

import pytest

from solvgraph import ModelError, SolvgraphWarning
from solvgraph.language.messages import translated
from solvgraph.warning import collected

LOANS = """
tables:
  loans:
    columns:
      term: {type: date_or_years}
      end: {type: date, optional: true, dates_of: term}
      today: {type: date, optional: true, published_as: date}
nodes:
  days: loans.end - loans.today if given(loans.end) else -1
"""


def test_a_row_keeps_its_date_and_counts_from_its_own_day_or_the_cases(build):
    rows = [{"term": "2026-12-31"}, {"term": 2}, {"term": "2026-06-30", "today": "2024-06-30"}]
    found = build(LOANS).run({"loans": rows}, ["days", "loans.term"], date="2025-12-31")
    assert found["days"].tolist() == [365, -1, 730]
    assert found["loans.term"].tolist() == [1, 2, 2]


def test_dates_come_from_a_column_of_dates_or_years(build):
    with pytest.raises(ModelError, match="'today' has no dates to give"):
        build(LOANS.replace("dates_of: term", "dates_of: today"))


def test_a_warning_quotes_the_figures_that_it_shows_in_each_language(build):
    model = build("""
        inputs:
          fund: {default: 3000000, unit: money}
          rate: 2.5%
          day: {type: date, default: 2025-12-31}
        nodes: {y: fund * rate}
        checks:
          small: {formula: y < 1, warning: true, shows: [fund, rate, day], message: Too large}
    """)
    with pytest.warns(SolvgraphWarning, match="fund = 3,000,000, rate = 2.500%, day = 2025-12-31"):
        model.run()
    with collected() as heard:
        model.run({"day": datetime.date(2024, 6, 30)})
    assert all(each in translated(heard[0], "de") for each in ("3.000.000", "30.06.2024"))
