"""Constraints that follow from others change no optimum."""

import numpy as np
import pytest
from scipy.optimize import linprog

TRANSPORT = """
axes: {plant: [a, b, c], shop: [x, y, z]}
inputs:
  flow: {axes: [plant, shop], default: 5}
  price: {axes: [plant, shop]}
  supply: {axes: [plant]}
  demand: {axes: [shop]}
nodes:
  sent: sum(flow, shop)
  received: sum(flow, plant)
  cost: sum(sum(flow * price, shop))
"""


@pytest.fixture(scope="module")
def transport(build):
    return build(TRANSPORT)


@pytest.mark.parametrize(
    "constraints",
    [
        ["sent == supply", "received == demand"],
        ["sent <= supply", "received >= demand"],
        ["sent <= supply", "received == demand"],
        ["sent == supply", "received == demand", "2 * sent == 2 * supply", "sent <= supply"],
    ],
    ids=" & ".join,
)
def test_a_balanced_transport_meets_the_simplex_method(transport, constraints):
    for seed, unit in enumerate((1, 1e7, 1e-3)):
        rng = np.random.default_rng(seed)
        price, some = rng.uniform(1, 9, (3, 3)), rng.integers(1, 30, (3, 3)) * unit
        inputs = {"price": price, "supply": some.sum(1), "demand": some.sum(0), "flow": 5 * unit}
        sums = np.vstack([np.kron(np.eye(3), np.ones(3)), np.kron(np.ones(3), np.eye(3))])
        expected = linprog(price.ravel(), A_eq=sums, b_eq=sums @ some.ravel() / unit).fun * unit
        vary = {"flow": (0, 100 * unit)}
        found = transport.optimize(inputs, minimize="cost", vary=vary, subject_to=constraints)
        assert found.objective == pytest.approx(expected, rel=1e-7)


def test_an_implied_equality_has_no_price_and_the_others_keep_theirs(build):
    model = build("inputs: {x: 0, y: 0, z: 0}\nnodes: {cost: x * x + y * y + z * z}")
    limits = ["x + y == 2", "(x + y) ** 2 == 4", "z == 3"]
    found = model.optimize(minimize="cost", vary=dict.fromkeys("xyz", (0, 5)), subject_to=limits)
    assert found.optimum == pytest.approx({"x": 1, "y": 1, "z": 3}, rel=1e-5)
    prices = np.array([each.shadow_price for each in found.constraints], float)
    np.testing.assert_allclose(prices, [np.nan, np.nan, 6], rtol=1e-5)
