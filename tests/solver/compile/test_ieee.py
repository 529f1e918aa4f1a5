"""Ahead of a jump, every way of asking gives what plain Python gives for the formula as written."""

import ast
import itertools
import math
import operator
from functools import reduce

import jax
import numpy as np
import pytest

from solvgraph.solver.ways import Thresholds

# Each is a pattern that XLA or LLVM would rearrange.
FORMULAS = (
    "a / 100",
    "a / shared",
    "a * b - c",
    "c - a * shared",
    "a + 0.1 + 0.2",
    "0.7 - a + 0.1",
    "a * 0.1 * 3",
    "a * 0.1 * (b * 0.3)",
    "a * shared * 0.7 * shared",
    "a / b / c",
    "a / (b / c)",
    "a * (1 / b)",
    "a / sqrt(b)",
    "a / 1.1 ** b",
    "a ** 3",
    "a ** -2",
    "a ** 2 + b",
    "(a ** 0.3) ** 2.5",
    "35 / 100 * a",
    "b / sqrt(a * a)",
    "sum(a * weights)",
    "average(a * weights)",
    "product(a + weights)",
    "last(cumulative_sum(weights / a))",
    "sum(step / shared)",
    "(a * weights / 7)[3]",
)
WEIGHTS = np.random.default_rng(5).uniform(0, 1, 40).round(2)
CASES = 12
PLAIN = {
    "shared": 4.9,
    "weights": WEIGHTS,
    "step": np.arange(40.0),
    "sqrt": math.sqrt,
    "sum": lambda x: reduce(operator.add, x),
    "average": lambda x: reduce(operator.add, x) / len(x),
    "product": math.prod,
    "cumulative_sum": lambda x: list(itertools.accumulate(x)),
    "last": lambda x: x[-1],
}
SAME = [f"same{k}" for k in range(len(FORMULAS))]


class _Powers(ast.NodeTransformer):
    """IEEE 754 does not fix a power's last bit, and XLA's may differ from Python's. Take XLA's."""

    def visit_BinOp(self, node):
        self.generic_visit(node)
        if not isinstance(node.op, ast.Pow) or ast.unparse(node.right) == "2":
            return node
        return ast.Call(ast.Name("power"), [node.left, node.right], [])


def plainly(formula, row):
    names = PLAIN | row | {"power": lambda a, b: float(jax.lax.pow(float(a), float(b)))}
    return float(eval(ast.unparse(_Powers().visit(ast.parse(formula))), names))


@pytest.fixture(scope="module")
def model(build):
    expected = ", ".join(f"expected{k}: 0" for k in range(len(FORMULAS)))
    nodes = ", ".join(
        f"value{k}: '{formula}', same{k}: 'lever if value{k} == expected{k} else 0'"
        for k, formula in enumerate(FORMULAS)
    )
    return build(f"""
        axes: {{step: {{from: 0, to: 39}}}}
        inputs: {{a: 1, b: 1, c: 1, shared: 4.9, lever: 1, {expected},
                 weights: {{axes: [step], default: {WEIGHTS.tolist()}}}}}
        nodes: {{{nodes}, count: {" + ".join(SAME)}}}
    """)


@pytest.fixture(scope="module")
def cases():
    drawn = np.random.default_rng(0).uniform(0.1, 9, (CASES, 3)).round(2).tolist()
    rows = [dict(zip("abc", each, strict=True)) for each in drawn]
    return [row | {f"expected{k}": plainly(f, row) for k, f in enumerate(FORMULAS)} for row in rows]


def columns(cases, size):
    return {name: np.resize([case[name] for case in cases], size) for name in cases[0]}


def differing(found):
    return [f for f, name in zip(FORMULAS, SAME, strict=True) if not np.all(found[name] == 1)]


def test_run(model, cases):
    assert [f for case in cases for f in differing(model.run(case, SAME))] == []


@pytest.mark.parametrize("size", [CASES, Thresholds.bulk_rows])
def test_a_batch_of_any_size(model, cases, size):
    assert differing(model.batch(columns(cases, size), SAME)) == []


def test_derivatives(model, cases):
    for case in cases:
        assert model.gradient("count", "lever", inputs=case)["lever"] == len(FORMULAS)


def test_function_under_the_callers_own_jit(model, cases):
    function = model.function(SAME)
    assert differing(jax.jit(jax.vmap(function))(columns(cases, CASES))) == []
    assert differing(jax.jit(lambda: function(cases[0]))()) == []


def test_an_input_that_is_one_constant_along_its_axis(build):
    function = build("""
        axes: {year: {from: 1, to: 50}}
        inputs: {points: {axes: [year], default: 1}}
        nodes: {years: sum(1 if points / 100 <= 0.35 else 0)}
    """).function(["years"])
    assert jax.jit(lambda: function({"points": 35.0}))()["years"] == 50


def test_recursions_cycles_lookups_and_paths(build):
    model = build("""
        axes: {year: {from: 0, to: 3}}
        inputs: {days: 49, quota: 0.3, prices: {axes: [year], default: [10, 20, 30, 40]}}
        time: year
        random: {noise: "normal(0, 1)"}
        nodes:
          room: (quota if noise < 99 else 0) * 1000 - 300
          breaches: mean(room < 0)
          price: prices[days / 49]
          stock: previous(stock, 0) + floor(days / 49)
          fee: floor(days / 49) + fee / 2
    """)
    found = model.run(outputs=["breaches", "price", "last(stock)", "fee"], paths=20_000)
    assert list(found.values()) == [0, 20, 4, 2]


@pytest.mark.parametrize("formula", ["x ** 0", "first(previous(v, 0)) + 1", "sum(v * (t > 5)) + 1"])
def test_a_result_that_is_constant_after_all(build, formula):
    model = build(f"""
        axes: {{t: {{from: 1, to: 3}}}}
        inputs: {{x: 2, v: {{axes: [t], default: [1, 2, 3]}}}}
        nodes: {{y: '{formula}'}}
    """)
    assert model.run()["y"] == 1
