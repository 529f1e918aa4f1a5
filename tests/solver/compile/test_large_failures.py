"""Kinks, failures and refusals where no array of rows by periods can be held."""

import numpy as np
import pytest

import solvgraph
from solvgraph.graph_spec import limits
from solvgraph.solver.compile.backend import runner
from solvgraph.solver.failures import narrowing

ROWS = 9_000


@pytest.fixture(scope="module")
def model(build):
    return build(f"""
        time: t
        axes: {{row: {{to: {ROWS}}}, t: {{to: 50}}}}
        inputs: {{start: {{axes: [row], default: 100}}, cap: 30}}
        nodes:
          left: previous(left, start) - 1
          paid: sum(sum(min(t, cap) * sqrt(left), t))
        checks:
          modest: {{formula: left < 500, guards: [left]}}
        outputs: [paid]
    """)


@pytest.fixture
def little_memory(monkeypatch):
    monkeypatch.setattr(narrowing, "MOST_ELEMENTS", 200_000)
    monkeypatch.setattr(limits, "NODE_ELEMENTS", 200_000)


def starting(row, value):
    return {"start": np.where(np.arange(1, ROWS + 1) == row, value, 100.0)}


def test_a_kink_in_every_row_has_both_its_sides(build):
    model = build(f"""
        axes: {{row: {{to: {ROWS}}}, t: {{to: 300}}}}
        inputs: {{cap: 30}}
        nodes: {{paid: 'sum(sum(min(t + 0 * row, cap), t))'}}
    """)
    with pytest.warns(solvgraph.SolvgraphWarning, match="paid"):
        (kink,) = model.sens("paid", "cap").sides
    assert (kink.left, kink.right) == pytest.approx((271 * ROWS, 270 * ROWS))


def test_a_failure_names_its_row_and_period(model, little_memory):
    with pytest.raises(solvgraph.CalculationError, match=r"\[8123, 41\]|\[41, 8123\]"):
        model.run(starting(8123, 40))


def test_a_check_holds_for_every_row_and_period(model, little_memory):
    with pytest.raises(solvgraph.CalculationError, match="modest"):
        model.run(starting(ROWS, 501))


def test_all_nodes_are_those_that_can_be_kept(model, little_memory):
    result = model.run(all=True)
    t = np.arange(1, 51)
    assert result["paid"] == pytest.approx(ROWS * np.sum(np.minimum(t, 30) * np.sqrt(100 - t)))
    assert "450,000 elements" in result.unavailable["left"]


@pytest.mark.parametrize("formula", ["a * b", "sum(sqrt(other(a) + a), a)"])
def test_what_no_memory_holds_is_refused_with_its_size(build, formula):
    model = build(f"{{axes: {{a: {{to: 900000}}, b: {{to: 800000}}}}, nodes: {{y: '{formula}'}}}}")
    with pytest.raises(solvgraph.InputError, match="GB of memory"):
        model.run()


def test_a_table_of_about_the_same_size_compiles_nothing_anew(build, monkeypatch):
    model = build("""
        tables:
          items: {key: [id], columns: {id: {type: text}, owner: {type: text}, value: {}}}
        axes: {owner: {distinct: [items.owner]}}
        nodes:
          held: sum_by(items.value, owner)
          total: sum(log(held)) + average(items.value / for_rows(held, owner)) + largest(held)
    """)

    def agrees(rows, owners):
        value, owner = np.random.default_rng(rows).uniform(1, 9, rows), np.arange(rows) % owners
        ids, names = [f"{rows}-{at}" for at in range(rows)], [f"{rows}:{at}" for at in owner]
        inputs = {"items": {"id": ids, "owner": names, "value": value}}
        held = np.bincount(owner, value)
        total = np.log(held).sum() + owners / rows + held.max()
        assert model.run(inputs, "total")["total"] == pytest.approx(total, rel=1e-13)
        slopes = model.gradient("sum(log(held))", "items.value", inputs)["items.value"]
        assert slopes == pytest.approx(1 / held[owner], rel=1e-13)

    agrees(100, 7)
    monkeypatch.setattr(runner, "compile_function", None)
    monkeypatch.setattr(runner, "routine_of", None)
    agrees(113, 11)
