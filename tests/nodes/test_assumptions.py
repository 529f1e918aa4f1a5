"""A function refuses what it cannot work on, and the error names the value."""

import numpy as np
import pytest
from scipy.linalg import hilbert

from solvgraph import CalculationError
from solvgraph.language.language_files import ENGLISH, entries
from solvgraph.nodes import operators
from solvgraph.nodes.function import Function
from solvgraph.nodes.library import LIBRARY

MODEL = """
axes: {k: [a, b, c], age: {from: 60, to: 62}}
time: age
inputs:
  x: -2
  v: {axes: [k], default: [4, 0, -1]}
  twice: {axes: [k], default: [1, 3, 3]}
  q: {axes: [age], default: [1, 2, 3]}
  flat: {axes: [k, k], default: [[0.1, 0.7, 0.3], [1, 0, 5], [0.3, 2.1, 0.9]]}
  saddle: {axes: [k, k], default: [[1, 0, 3], [0, 1, 0], [3, 0, 1]]}
nodes:
"""
BROKEN = {
    "3 / v": ("division_by_zero", "[b], as it divides 3 by zero"),
    "sum(log(v))": ("log_of_non_positive", "at [b], as it takes the logarithm of 0"),
    "1 / v if v > 0 else sqrt(v)": ("root_of_negative", "[c], as it takes the square root of -1"),
    "x ** 0.5": ("power_of_negative", "-2 to the fractional power 0.5"),
    "v ** x": ("power_of_zero", "negative power -2"),
    "exp(-400 * x)": ("overflow", "800"),
    "normal_quantile(-x)": ("not_a_probability", "not 2"),
    "q[61 - x]": ("no_such_label", "63 is no label of the axis 'age' (with x = -2)"),
    "q[age - 0.5]": ("no_such_label", "59.5 is no label"),
    "clip(1, 0, x)": ("crossed_bounds", "0, lies above the upper bound, -2"),
    "interpolate(x, v, twice)": ("points_out_of_order", "0 at b follows 4"),
    "interpolate(x, twice, v)": ("points_out_of_order", "3 at c follows 3"),
    "solve(flat, v)": ("singular_matrix", "each other: a, c."),
    "quadratic_norm(v, saddle)": ("negative_square", "is -7"),
    "minimum_variance(flat, v, 0)": ("asymmetric_covariance", "5 for b with c, but 2.1"),
    "minimum_variance(saddle, v, 0)": ("indefinite_covariance", "eigenvalue -2"),
    "minimum_variance(0 * saddle, v, 5)": ("mean_out_of_reach", "mean 5, as the highest is 4"),
    "sqrt(previous(SELF, 6) - 2 * q)": ("root_of_negative", "[61], as it takes the square root"),
    "interpolate(SELF, v, twice)": ("points_out_of_order", "0 at b follows 4"),
}


@pytest.fixture(scope="module")
def model(build):
    lines = (f"  n{i}: {text.replace('SELF', f'n{i}')}\n" for i, text in enumerate(BROKEN))
    return build(MODEL + "".join(lines))


@pytest.fixture(scope="module")
def problems(model):
    with pytest.raises(CalculationError) as caught:
        model.run(outputs=[f"n{i}" for i in range(len(BROKEN))])
    return dict(zip(BROKEN, caught.value.problems, strict=True))


@pytest.mark.parametrize("formula", BROKEN)
def test_the_error_names_the_value(problems, formula):
    code, words = BROKEN[formula]
    assert problems[formula].code == code
    assert words in problems[formula].text()
    assert problems[formula].text("de") != problems[formula].text()


def test_every_assumption_has_its_words():
    written = [each for each in vars(operators).values() if isinstance(each, Function)]
    codes = {each.code for f in (*LIBRARY.values(), *written) for each in f.assumes}
    assert [code for code in codes if f"problems.{code}.cause" not in entries(ENGLISH)] == []


def test_a_row_of_a_batch_is_told_its_own_value(model):
    status = model.batch({"x": [0, 7, -5]}, outputs=["n7"])["status"]
    assert [each.split(" is ")[0] for each in status] == ["ok", "n7: 54", "n7: 66"]


@pytest.mark.parametrize("node", ["n9", "n10"])
def test_what_has_no_value_has_no_derivative(model, node):
    with pytest.raises(CalculationError):
        model.gradient(node, ["x"])


def test_a_broken_assumption_in_a_branch_not_taken_does_no_harm(build):
    other = "clip(1, 0, x) + interpolate(x, v, twice) + sum(solve(0 * x * flat, v))"
    model = build(f"{MODEL}  y: 3 * x if x < 0 else {other}")
    assert model.gradient("y", ["x"])["x"] == 3


@pytest.mark.parametrize("size", [3, 14, 70])
def test_solve_tells_singular_from_regular_in_any_units(build, size):
    model = build(
        f"axes: {{k: {{from: 1, to: {size}}}}}\n"
        "inputs: {m: {axes: [k, k]}, b: {axes: [k]}}\nnodes: {x: 'solve(m, b)'}"
    )
    rng = np.random.default_rng(size)
    for _ in range(10):
        rows, columns = 10.0 ** rng.uniform(-9, 12, (2, size))
        dense, x = rng.normal(size=(size, size)), rng.uniform(1, 2, size)
        for regular in (dense, np.eye(size) + np.eye(size, k=1)):
            given = {"m": rows[:, None] * regular * columns, "b": rows * (regular @ x)}
            np.testing.assert_allclose(model.run(given)["x"] * columns, x, rtol=1e-6)
        singular = dense[:, 1:] @ rng.normal(size=(size - 1, size))
        for matrix in (singular, hilbert(size)) if size > 3 else (singular,):
            with pytest.raises(CalculationError, match="singular"):
                model.run({"m": rows[:, None] * matrix * columns, "b": rows})
