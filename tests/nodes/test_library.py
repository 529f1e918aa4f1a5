"""Each function against the standard library or NumPy."""

import itertools
import math
import pickle
from statistics import NormalDist

import numpy as np
import pytest

from solvgraph.graph_spec.formula import parse_formula
from solvgraph.nodes import linear

X, Y = 0.7, -2.5
SCALARS = {
    "-x ** 2": -(X**2),
    "2 ** -x": 2**-X,
    "y ** 3": Y**3,
    "x - y - 1": X - Y - 1,
    "x / y / 2": X / Y / 2,
    "max(x, y, 1)": 1,
    "min(x, y)": Y,
    "abs(y)": 2.5,
    "clip(y, -1, 1)": -1,
    "floor(y)": -3,
    "round(y)": -3,
    "y < 0 < x": 1,
    "not x > 1 and (y > 0 or x != y)": 1,
    "close(x, x + 1e-10, 1) + close(x, x + 1e-8, 1)": 1,
    **{f"{f}(x)": getattr(math, f)(X) for f in ("exp", "log", "sqrt", "sin", "cos")},
    **{f"{f}(x)": getattr(math, f)(X) for f in ("sinh", "cosh", "tanh")},
    "normal_cdf(y)": NormalDist().cdf(Y),
    "normal_pdf(y)": NormalDist().pdf(Y),
    "normal_quantile(x)": NormalDist().inv_cdf(X),
}
V = np.array([3.0, -1.0, 2.0])
M = np.array([[2.0, 0.5, 0.0], [0.1, 1.0, 0.3], [0.0, -0.2, 4.0]])
W = np.array([10.0, 20.0])
ARRAYS = {
    "sum(v)": 4,
    "product(v)": -6,
    "average(v)": 4 / 3,
    "largest(v) - smallest(v)": 4,
    "first(v) - last(v)": 1,
    "cumulative_sum(v)": [3, 2, 4],
    "cumulative_product(v)": [3, -3, -6],
    "previous(v, 9)": [9, 3, -1],
    "next(previous(v, 9), 7)": [3, -1, 7],
    "interpolate(3.5, t, v)": 0.5,
    "interpolate(2 * t, t, v)": [-1, 1, 2],
    "v[5] + w['b']": 22,
    "v[min(t, 2)]": [3, -1, -1],
    "m[1, 2]": 0.5,
    "matmul(m, v)": M @ V,
    "solve(m, v)": np.linalg.solve(M, V),
    "quadratic_norm(v, m)": math.sqrt(V @ M @ V),
    "other(m)": M.T,
    "w * v": np.outer(V, W),
    "sum(w * v, t)": 4 * W,
    "cumulative_sum(w * v, t)": np.outer(np.cumsum(V), W),
    "solve(m, w * v)": np.linalg.solve(M, np.outer(V, W)),
    "w * (k == 'a')": [10, 0],
    "is_correlation(m)": 0,
    "is_correlation(1 + 0 * m)": 1,
    "is_correlation(1 if t == other(t) else -0.6)": 0,
}


@pytest.fixture(scope="module")
def values(build):
    formulas = [*SCALARS, *ARRAYS]
    nodes = "".join(f'  n{k}: "{formula}"\n' for k, formula in enumerate(formulas))
    model = build(
        f"axes: {{t: [1, 2, 5], k: [a, b]}}\ninputs:\n  x: {X}\n  y: {Y}\n"
        f"  v: {{axes: [t], default: {V.tolist()}}}\n  w: {{axes: [k], default: {W.tolist()}}}\n"
        f"  m: {{axes: [t, t], default: {M.tolist()}}}\nnodes:\n{nodes}"
    )
    return dict(zip(formulas, model.run().values(), strict=True))


@pytest.mark.parametrize(("formula", "expected"), [*SCALARS.items(), *ARRAYS.items()], ids=str)
def test_a_formula_gives_what_it_means(values, formula, expected):
    np.testing.assert_allclose(values[formula], expected, rtol=1e-13)


def test_elimination_pivots():
    matrix = np.array([[0.0, 1.0, 2.0], [1e-20, 0.0, 1.0], [1.0, 1.0, 0.0]])
    np.testing.assert_allclose(linear.solve(matrix, V), np.linalg.solve(matrix, V), rtol=1e-14)


def test_a_formula_travels_to_another_process():
    tree = parse_formula("max(a, 0) if not b[1] < 2 else -exp(a)")
    assert pickle.loads(pickle.dumps(tree)) == tree


@pytest.mark.parametrize("operand", ["{}", "({} != 0)"], ids=["numbers", "conditions"])
def test_logic_passes_on_a_nan_unless_the_first_operand_decides(build, operand):
    a, b = operand.format("(a + 0 * log(p))"), operand.format("(b + 0 * log(q))")
    formulas = {"both": f"{a} and {b}", "either": f"{a} or {b}", "neither": f"not {a}"}
    nodes = "".join(f"  {name}: {formula}\n" for name, formula in formulas.items())
    model = build(f"inputs: {{a: 0, b: 0, p: 1, q: 1}}\nnodes:\n{nodes}")
    functions = {name: model.function(name) for name in formulas}
    states = {0: (0.0, 1.0), 1: (-2.5, 1.0), math.nan: (1.0, -1.0)}
    for (first, (x, p)), (second, (y, q)) in itertools.product(states.items(), repeat=2):
        found = [f({"a": x, "b": y, "p": p, "q": q})[name] for name, f in functions.items()]
        expected = [second if first == 1 else first, second if first == 0 else first, 1 - first]
        np.testing.assert_array_equal(found, expected)
