"""Aumann-Shapley values with closed forms."""

import math

import numpy as np
import pytest

from solvgraph import CalculationError, InputError, SolvgraphWarning


@pytest.fixture(scope="module")
def model(build):
    return build("""
        axes: {kind: [a, b], term: {labels: terms}}
        inputs:
          x: 1
          y: 1
          follower: {default: 2 * x}
          v: {axes: [kind], default: [1, 2]}
          terms: [1, 2]
          flows: {axes: [term], default: [10, 10]}
          method: {choices: [plus, times], default: plus}
        nodes:
          area: x * y
          larger: max(x, y)
          step: x + (10 if x > 2 else 0)
          chosen: x + y if method == "plus" else x * y
          followed: x + follower
          squares: sum(v ** 2) + x
          flow: x * sum(flows)
          root: sqrt(x)
          inverse: 1 / x
          holed: sqrt(x ** 2 - 0.25)
    """)


def test_a_product_splits_by_the_mean_of_the_other_factor(model):
    found = model.diff({"x": 2, "y": 10}, {"x": 5, "y": 4}, "area")
    assert found.contributions == pytest.approx({"x": 3 * 7, "y": -6 * 3.5})
    assert (found.old, found.new, found.change) == (20, 20, 0)


def test_each_input_counts_only_on_its_side_of_a_kink(model):
    # They cross at 1 / π of the way.
    found = model.diff({"x": 0, "y": 1}, {"x": math.pi + 1, "y": 2}, "larger")
    expected = {"x": (math.pi + 1) * (1 - 1 / math.pi), "y": 1 / math.pi}
    assert found.contributions == pytest.approx(expected, abs=1e-11)


def test_a_kink_is_found_where_quadrature_alone_would_step_over_it(model):
    found = model.diff({"x": 0, "y": 0.500001}, {"x": 1, "y": 0.500001}, "larger")
    assert found.contributions == pytest.approx({"x": 0.499999}, abs=1e-11)


def test_inputs_that_stay_tied_share_alike(model):
    assert model.diff({}, {"x": 3, "y": 3}, "larger").contributions == pytest.approx(
        {"x": 1, "y": 1}
    )


@pytest.mark.parametrize("start", [1, 2])
def test_a_jump_is_a_remainder_and_is_not_spread(model, start):
    with pytest.warns(SolvgraphWarning, match="10 of the change in step .* jumps at step"):
        found = model.diff({"x": start}, {"x": 4}, "step")
    assert found.contributions == pytest.approx({"x": 4 - start})
    assert (found.remainder, found.jumps) == (pytest.approx(10), pytest.approx({"step": 10}))


def test_a_choice_is_a_step_of_its_own_at_the_old_numbers(model):
    found = model.diff({"x": 3}, {"x": 5, "method": "times"}, "chosen")
    assert found.contributions == pytest.approx({"method": 3 - 4, "x": 2})
    assert (found.choices, found.defaulted, found.defaults[0]) == (
        ("method",),
        {"method": "old"},
        "y",
    )


def test_a_table_changes_with_the_labels_that_it_runs_along(model):
    found = model.diff({}, {"x": 2, "terms": [1, 2, 3], "flows": [5, 5, 5]}, "flow")
    assert found.contributions == pytest.approx({"terms": -5, "x": 15})


def test_an_input_that_follows_a_formula_is_held_once_a_case_gives_it(model):
    assert model.diff({}, {"x": 2}, "followed").contributions == pytest.approx({"x": 3})
    for old, new, sign in (({}, {"x": 2, "follower": 7}, 1), ({"x": 2, "follower": 7}, {}, -1)):
        found = model.diff(old, new, "followed")
        assert found.contributions == pytest.approx({"follower": 5 * sign, "x": sign})


def test_a_table_contributes_element_by_element(model):
    found = model.diff({}, {"v": [3, 1]}, "squares")
    assert found.contributions == pytest.approx({"v": 5})
    assert found.elements == pytest.approx({"v[a]": 8, "v[b]": -3})


def test_a_vertical_start_is_integrated(model):
    assert model.diff({"x": 0}, {"x": 4}, "root").contributions == pytest.approx({"x": 2}, rel=1e-8)


def test_equal_cases_have_nothing_to_split(model):
    found = model.diff({"x": 1}, {}, "area")
    assert (found.contributions, found.remainder) == ({}, 0)


@pytest.mark.parametrize(("node", "cause"), [("inverse", "infinity"), ("holed", "no value")])
def test_a_path_through_a_pole_or_a_hole_is_refused(model, node, cause):
    with pytest.raises(CalculationError, match=cause):
        model.diff({"x": -1}, {"x": 2.3}, node)


def test_mistakes_in_both_cases_are_reported_together(model):
    with pytest.raises(InputError) as failure:
        model.diff({"xx": 1}, {"yy": 1}, "area")
    assert len(failure.value.problems) == 2


@pytest.mark.parametrize(
    ("end", "expected"),
    [(3.2, {"stairs": 64, "steps": 6}), (20.01, {"stairs": 400, "steps": 40}), (1e7, 2.201e8)],
)
def test_every_step_of_a_staircase_is_a_jump(build, end, expected):
    model = build(
        "inputs: {x: 0}\n"
        "nodes: {stairs: floor(20 * x), steps: round(2.01 * x), y: stairs + steps + x}"
    )
    with pytest.warns(SolvgraphWarning, match="stairs"):
        found = model.diff({"x": 0}, {"x": end}, of="y")
    assert found.contributions == pytest.approx({"x": end})
    jumps = found.jumps if isinstance(expected, dict) else sum(found.jumps.values())
    assert jumps == pytest.approx(expected)


def test_a_kink_in_each_of_thousands_of_rows_leaves_no_remainder(build):
    model = build("""
        tables: {losses: {columns: {amount: {}}}}
        inputs: {cap: 0}
        nodes: {kept: 'sum(min(losses.amount, cap))'}
    """)
    amounts = np.random.default_rng(5).uniform(0, 400, 9000)
    old, new = ({"losses": {"amount": amounts}, "cap": cap} for cap in (200, 201))
    expected = np.minimum(amounts, 201).sum() - np.minimum(amounts, 200).sum()
    assert model.diff(old, new, "kept").contributions["cap"] == pytest.approx(expected, rel=1e-10)
