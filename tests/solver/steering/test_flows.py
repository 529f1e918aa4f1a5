"""The difference between two cases, followed along the edges of the graph."""

import math
import random
from collections import defaultdict

import pytest

import solvgraph
from solvgraph.solver.steering.flows import flows

pytestmark = pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")


def between(model, old, new, of):
    return flows(model.run(old, [of]).case, model.run(new, [of]).case, of)


def assert_conserved(found, split):
    """Against `diff` at the inputs, and node by node from there to the target."""
    balance = defaultdict(float, split.contributions)
    for name, part in (*split.jumps.items(), (found.target, -split.change)):
        balance[name] += part
    for (parent, child), part in found.edges.items():
        balance[parent] -= part
        balance[child] += part
    size = sum(map(abs, split.contributions.values()))
    assert balance == pytest.approx(dict.fromkeys(balance, 0), abs=1e-7 * size)


def test_two_ways_from_one_input_are_told_apart(build):
    model = build(
        "inputs: {a: 1, b: 2}\nnodes: {square: a * a, product: a * b, y: square - product}"
    )
    found = between(model, {}, {"a": 3, "b": 6}, "y")
    expected = {("a", "square"): 8, ("square", "y"): 8, ("product", "y"): -16}
    assert found.edges == pytest.approx(expected | {("a", "product"): -8, ("b", "product"): -8})
    assert found.nodes == pytest.approx(
        {"a": 0, "b": -8, "square": 8, "product": -16, "y": -8}, abs=1e-9
    )


def test_a_kink_hands_the_flow_from_one_branch_to_the_other(build):
    model = build("inputs: {x: 0}\nnodes: {flat: 1 + x / 2, steep: 3 * x, y: 'max(flat, steep)'}")
    found = between(model, {}, {"x": 1}, "y")
    assert (found.nodes["flat"], found.nodes["steep"]) == pytest.approx((0.2, 1.8))


def test_some_of_the_flow_goes_round_a_cycle(build):
    model = build("inputs: {risk: 3}\nnodes: {scr: risk + margin, margin: scr / 4, y: 10 - scr}")
    found = between(model, {}, {"risk": 6}, "y")
    around = {("scr", "margin"): -4 / 3, ("margin", "scr"): -4 / 3}
    assert found.edges == pytest.approx(around | {("risk", "scr"): -4, ("scr", "y"): -4})


def test_a_root_shows_what_it_passes_on(build):
    model = build("inputs: {p: 4}\nnodes: {r: {root: r * r - p, between: [0, 9]}, y: 2 * r}")
    assert between(model, {}, {"p": 25}, "y").nodes["r"] == pytest.approx(6)


def test_a_choice_flows_through_the_nodes_that_it_rewrites(build):
    model = build("""
        inputs: {x: 2, high: false}
        nodes: {rate: 5 if high else x, left: 3 * rate, right: rate * rate, y: left + right}
    """)
    found = between(model, {}, {"high": True}, "y")
    assert (
        found.edges["high", "rate"],
        found.nodes["left"],
        found.nodes["right"],
    ) == pytest.approx((30, 9, 21))


def test_a_jump_arises_at_its_node(build):
    model = build("inputs: {x: 0}\nnodes: {fee: x + (10 if x > 1 else 0), y: 2 * fee}")
    found = between(model, {}, {"x": 3}, "y")
    assert (found.jumps, found.edges) == (
        pytest.approx({"fee": 20}),
        pytest.approx({("x", "fee"): 6, ("fee", "y"): 26}),
    )


def test_other_labels_and_a_recursion_conserve_the_flow(build):
    model = build("""
        axes: {year: {from: 1, to: horizon}}
        time: year
        inputs: {horizon: 3, rate: 0.1, premium: 1}
        nodes:
          fund: previous(fund, 0) * (1 + rate) + premium
          total: sum(fund)
          y: total * rate
    """)
    new = {"horizon": 5, "rate": 0.2, "premium": 2}
    assert_conserved(between(model, {}, new, "y"), model.diff({}, new, "y"))


def test_a_simulated_part_is_known_only_where_it_has_one_way(build):
    model = build("""
        inputs: {m: 1, s: 1}
        random: {z: 'normal(0, 1)'}
        nodes: {a: m + s * z, b: s * s, y: mean(a + b)}
    """)
    found = between(model, {}, {"m": 3, "s": 2}, "y")
    assert found.edges["m", "a"] == pytest.approx(2)
    assert math.isnan(found.edges["s", "b"])


def test_the_flow_through_simple_solvency_is_conserved():
    model, draw = solvgraph.load("simple_solvency"), random.Random(1).uniform
    new = {
        "asset_duration": draw(5, 13),
        "equity_quota": draw(0, 0.2),
        "market_rate": draw(0.02, 0.04),
    }
    assert_conserved(
        between(model, {}, new, "solvency_ratio"), model.diff({}, new, "solvency_ratio")
    )


def test_a_table_may_gain_rows_while_a_later_check_reads_it(build):
    model = build("""
        tables: {rows: {columns: {value: {}}}}
        nodes: {total: sum(rows.value), y: total ** 2}
        checks: {is_small: {formula: sum(abs(rows.value)) < 100, guards: [y], message: Too large}}
    """)
    found = between(model, {"rows": {"value": [1, 2]}}, {"rows": {"value": [1, 2, 4]}}, "y")
    assert found.edges["total", "y"] == pytest.approx(49 - 9)
