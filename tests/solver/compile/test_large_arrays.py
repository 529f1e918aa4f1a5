"""Large models are rewritten, scanned and cut into chunks, and no answer may show it.

The same rows, repeated, must give the same rows again and a multiple of each sum. The few rows take
the plain way, which the other tests hold to closed forms.
"""

import numpy as np
import pytest

from solvgraph.solver import ways
from solvgraph.solver.compile.plan import Assign, Recursion, make_plan
from solvgraph.solver.compile.program import make_program

FEW, TIMES = 7, 431
MODEL = """
    time: t
    axes:
      row: {to: rows}
      t: {from: 0, to: 39}
      age: {from: 20, to: 79}
      select: {to: 3}
      side: [a, b]
    inputs:
      rows: 7
      entry: {axes: [row]}
      amount: {axes: [row]}
      rates: {axes: [age, select]}
      stress: {axes: [side], default: [1, 1.2]}
      interest: 3%
    nodes:
      q: 1 - (1 - at(at(rates, min(t + 1, 3), select), entry + t, age)) ** 0.5
      alive: previous(alive * (1 - q), 1) if entry + t < 60 else 0
      discount: (1 + interest) ** -t
      annuity: sum(alive * discount, t)
      premium: sum(amount * alive * q * discount, t) / annuity
      flow: alive * (amount * q - 1.1 * premium) + (premium if t < 2 else 0)
      value: sum(sum(flow * discount, t))
      reserve: flow + next(reserve, 0) / (1 + interest)
      reserves: sum(reserve, row)
      opening: first(reserve, t)
      peak: largest(reserve + previous(alive, 0), t)
      closing: last(cumulative_sum(flow, t), t) + average(alive, t)
      stressed: sum(sum(cumulative_product(1 - stress * q, t) * discount[39 - t], t), row)
      share: sum(alive / sum(alive + 1, row) * amount, t) * rows
      highest: largest(largest(alive * amount * t, row))
      ends: first(premium) - last(opening) + average(premium)
      rate: {root: 'sum(alive * (1 + rate) ** -t, t) - 3', between: [0, 5], axes: [row]}
      spread: sum((rate - average(rate)) ** 2)
      all: value + sum(reserves) + sum(share)
    checks:
      alive_enough: alive >= 0
"""
BY_ROW = ("premium", "opening", "peak", "closing", "share", "rate")
SUMS = ("value", "reserves", "stressed", "spread", "all")
SAME = ("highest", "ends")


def inputs(times):
    random = np.random.default_rng(3)
    return {
        "rows": FEW * times,
        "entry": np.tile(random.integers(20, 40, FEW), times),
        "amount": np.tile(random.uniform(10, 100, FEW), times),
        "rates": random.uniform(0.001, 0.1, (60, 3)),
    }


@pytest.fixture(scope="module")
def model(build):
    return build(MODEL)


def test_values_do_not_depend_on_the_number_of_rows(model):
    few, many = (model.run(inputs(times), BY_ROW + SUMS + SAME) for times in (1, TIMES))
    for name in BY_ROW:
        assert many[name] == pytest.approx(np.tile(few[name], TIMES), rel=1e-11), name
    for name in SUMS + SAME:
        assert many[name] == pytest.approx(few[name] * (TIMES if name in SUMS else 1), rel=1e-11)
    assert [each.nodes for each in many.cycles] == [("rate",)]


def test_gradients_do_not_depend_on_the_number_of_rows(model):
    wrt = ["rates", "interest", "amount"]
    few, many = (model.gradient("all", wrt, inputs(times)) for times in (1, TIMES))
    assert many["rates"] == pytest.approx(TIMES * few["rates"], rel=1e-9)
    assert many["interest"] == pytest.approx(TIMES * few["interest"], rel=1e-9)
    assert many["amount"] == pytest.approx(np.tile(few["amount"], TIMES), rel=1e-9)


def test_second_derivatives_do_not_depend_on_the_number_of_rows(model):
    few, many = (model.hessian("value", "interest", inputs(times)) for times in (1, TIMES))
    assert many["interest"]["interest"] == pytest.approx(TIMES * few["interest"]["interest"])


def test_scans_give_the_value_and_no_array_of_rows_by_periods_exists(model):
    graph = model._case(inputs(TIMES), {}).graph
    plan = make_plan(graph, ("value",))
    # The flows need the premium, which is known only after the first.
    assert [step.members for step in plan if isinstance(step, Recursion)] == [(), ()]
    assert not any({"row", "t"} <= set(step.axes) for step in plan if isinstance(step, Assign))
    phases = make_program(graph, ("value",), ()).lowered("values").phases
    assert [phase.rows for phase in phases] == [None, "row"]


def test_sums_over_time_that_cancel_keep_their_digits_in_a_large_table(build):
    model = build("""
        time: week
        tables: {loans: {columns: {debt: {}}}}
        axes: {week: {from: 1, to: 200}}
        nodes:
          owed: previous(owed, loans.debt)
          behind: sum(sum(largest(owed, week) - owed, week) > 0)
          swing: owed + 3 * mod(week, 2)
          deviation: swing - average(swing, week)
          variances: average(deviation * deviation, week)
    """)
    found = model.run({"loans": {"debt": 7e8 + 0.13 * np.arange(300)}}, ["behind", "variances"])
    assert found["behind"] == 0
    assert found["variances"] == pytest.approx(np.full(300, 1.5**2), rel=1e-6)


def test_a_sum_ahead_of_a_jump_is_added_in_order_also_over_a_backward_recursion(build):
    model = build("""
        time: week
        tables: {loans: {columns: {rent: {}}}}
        axes: {week: {from: 1, to: 200}}
        nodes:
          due: next(due, 0) / 1.001 + loans.rent
          apart: sum(sum(due, week) != last(cumulative_sum(due, week), week))
    """)
    assert model.run({"loans": {"rent": 11 + 0.13 * np.arange(300)}}, "apart")["apart"] == 0


@pytest.mark.parametrize(
    ("power", "expected", "is_moved"),
    [("x ** none", 4, False), ("1 ** x", 4, False), ("x ** (1 / 2) if later else 0", 9, True)],
)
def test_a_power_is_taken_on_the_table_only_if_a_missing_label_spoils_it(
    build, power, expected, is_moved
):
    before = ways.taken["table first"]
    with ways.forced("numpy", "rewrites"):
        model = build(f"""
            axes: {{term: {{from: 1, to: 3}}, year: {{from: 0, to: 3}}}}
            inputs: {{rate: {{axes: [term], default: [4, 9, 16]}}, none: 0}}
            nodes:
              x: rate[year]
              later: year > 0
              total: sum({power})
        """)
        assert model.run(None, "total")["total"] == expected
    assert (ways.taken["table first"] > before) == is_moved
