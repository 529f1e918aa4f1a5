"""Numbers as people read them."""

import math

import pytest

from solvgraph.graph_spec.unit import parse_unit
from solvgraph.viz import quantities


@pytest.mark.parametrize(
    ("value", "unit", "english", "german"),
    [
        (7385.284, "money", "7,385.28", "7.385,28"),
        (-1e-12, "money", "0.00", "0,00"),
        (0.004567, "money", "0.00457", "0,00457"),
        (0.76129, "share", "76.13%", "76,13 %"),
        (0.0002, "rate", "0.02%", "0,02 %"),
        (12, "years", "12.00", "12,00"),
        (1234567.8, "number", "1,234,568", "1.234.568"),
        (2.5e-9, "number", "2.5e-09", "2,5e-09"),
        (math.nan, "money", "–", "–"),
    ],
)
def test_a_value_shows_as_its_unit_asks(value, unit, english, german):
    assert quantities.show(value, parse_unit(unit)) == english
    assert quantities.show(value, parse_unit(unit), "de") == german


@pytest.mark.parametrize(
    ("value", "error", "unit", "text"),
    [
        (23.58123, 0.00475, "money", "23.5812 ± 0.0047"),
        (334.05, 13.2, "money", "334 ± 13"),
        (0.007123, 0.000117, "share", "0.712% ± 0.012%"),
        (5, 0, "money", "5.00"),
    ],
)
def test_an_estimate_shows_the_digits_that_its_error_allows(value, error, unit, text):
    assert quantities.estimate(value, error, parse_unit(unit)) == text
