"""Rounding against decimal arithmetic."""

from decimal import ROUND_HALF_UP, Decimal

import numpy as np
import pytest


@pytest.fixture(scope="module")
def rounded(build):
    model = build("inputs: {x: 0, factor: 1}\nnodes:\n  y: round(x * factor)")
    return lambda x, factor: model.batch({"x": x}, inputs={"factor": factor})["y"].tolist()


@pytest.mark.parametrize("digits", [1, 2, 4])
def test_a_decimal_half_goes_away_from_zero(rounded, digits):
    rng = np.random.default_rng(digits)
    wholes = rng.integers(-(10 ** rng.integers(1, 13, 400)), 10 ** rng.integers(1, 13, 400))
    halves = [int(each) + Decimal("0.5") for each in wholes]
    found = rounded([float(each / 10**digits) for each in halves], 10**digits)
    assert found == [int(each.quantize(1, ROUND_HALF_UP)) for each in halves]


def test_what_is_no_half_in_fifteen_digits_is_left_as_it_is(rounded):
    given = [0.499999999999999, 99.4999999999999, -9.49999999999999, 0, 1e14 + 0.25, 2**52 + 1]
    assert rounded(given, 1) == [0, 99, -9, 0, 1e14, 2**52 + 1]
