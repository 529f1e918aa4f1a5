"""Checks, and what a failed evaluation says."""

import math

import pytest

import solvgraph


@pytest.fixture(scope="module")
def model(build):
    return build("""
        inputs: {a: 4, b: 1, unused: 0}
        nodes:
          gap: a - b
          root: sqrt(gap)
          ratio: root / (a - 8)
          extra: log(b)
          side: 2 * a
        checks:
          ordered: {formula: b < 100, bad_input: true, message: b must stay below 100}
          modest: {formula: root < 3, message: The root is too large}
          tidy: {formula: gap != 1, warning: true, message: A gap of one is odd}
          extra_is_small: {formula: extra < 1, guards: [extra]}
        outputs: [ratio]
        optional_outputs: [extra]
    """)


def test_a_result_has_values_checks_and_the_defaults_behind_it(model):
    result = model.run({"a": 5})
    assert dict(result) == {"ratio": pytest.approx(-2 / 3), "extra": 0}
    assert result.checks == dict.fromkeys(["ordered", "modest", "tidy", "extra_is_small"], True)
    assert result.defaults == ("b",)
    assert result.to_frame().loc["extra", "value"] == 0


def test_a_nan_is_traced_to_the_first_node_at_fault(model):
    with pytest.raises(solvgraph.CalculationError) as caught:
        model.run({"a": 0})
    (problem,) = caught.value.problems
    assert (problem.node, problem.place.line) == ("root", 5)
    assert "gap = -1" in problem.cause


def test_a_division_by_zero_is_no_result(model):
    with pytest.raises(solvgraph.CalculationError, match="ratio: its formula gives no finite"):
        model.run({"a": 8})


def test_a_failed_check_gives_its_message_and_figures(model):
    with pytest.raises(
        solvgraph.CalculationError, match=r"\(with root = 4\): The root is too large"
    ) as caught:
        model.run({"a": 17})
    assert caught.value.checks["modest"] is False


def test_a_check_on_inputs_blames_the_inputs(model):
    with pytest.raises(solvgraph.InputError, match="b must stay below 100"):
        model.run({"b": 200})


def test_a_check_runs_only_with_the_nodes_that_it_guards(model):
    assert model.run({"a": 17}, "side").checks == {}


def test_a_warning_leaves_the_result_standing(model):
    with pytest.warns(solvgraph.SolvgraphWarning, match="A gap of one is odd"):
        assert model.run({"a": 2})["ratio"] == pytest.approx(-1 / 6)


@pytest.mark.parametrize(("b", "cause"), [(-1, "no finite number"), (3.5, "extra_is_small")])
def test_an_optional_output_drops_out_with_its_cause(model, b, cause):
    result = model.run({"b": b})
    assert list(result) == ["ratio"]
    assert cause in result.unavailable["extra"]
    with pytest.raises(KeyError, match=cause):
        result["extra"]


def test_all_shows_every_node_that_has_a_value(model):
    result = model.run({"b": -1}, all=True)
    assert list(result) == ["a", "b", "unused", "gap", "root", "ratio", "side"]


def test_a_nan_never_picks_a_branch(build):
    model = build(
        "{inputs: {x: -1}, nodes: {bad: log(x), y: 1 if bad > 0 else 2, z: 'max(bad, 0)'}}"
    )
    for name in "yz":
        with pytest.raises(solvgraph.CalculationError, match="bad: its formula"):
            model.run(outputs=name)


def test_in_a_recursion_the_node_and_the_period_are_named(build):
    model = build("""
        time: t
        axes: {t: {to: 5}}
        nodes:
          stock: previous(left, 9)
          use: sqrt(stock) + 3
          left: stock - use
    """)
    with pytest.raises(solvgraph.CalculationError, match=r"use: .* at use\[3\]"):
        model.run()


def test_an_index_by_an_input_has_no_derivative(build):
    model = build("{axes: {t: {to: 5}}, inputs: {n: 2, a: 1}, nodes: {v: a * t, y: 'v[n]'}}")
    assert model.gradient("y", wrt=["a"]) == {"a": 2}
    with pytest.warns(solvgraph.SolvgraphWarning, match="no derivative"):
        assert math.isnan(model.gradient("y", wrt=["n"])["n"])
    with pytest.raises(solvgraph.CalculationError, match=r"y: 2\.5 is no label"):
        model.run({"n": 2.5})


@pytest.mark.parametrize("value", [float("nan"), float("inf"), None, "many", [1, 2], True])
def test_what_is_no_number_is_refused(model, value):
    with pytest.raises(solvgraph.InputError, match="a: "):
        model.run({"a": value})


def test_unknown_outputs_are_listed_at_once(model):
    with pytest.raises(solvgraph.InputError) as caught:
        model.run(outputs=["ration", "gab"])
    assert [each.remedy for each in caught.value.problems] == [
        "Did you mean 'ratio'?",
        "Did you mean 'gap'?",
    ]


def test_bad_labels_do_not_also_blame_the_values_along_them():
    inputs = {"maturities": [1, 5, 3], "rates": [0.01, 0.02, 0.03]}
    with pytest.raises(solvgraph.InputError, match="3 comes after 5") as refusal:
        solvgraph.load("risk_free_curve").run(inputs)
    assert len(refusal.value.problems) == 1
