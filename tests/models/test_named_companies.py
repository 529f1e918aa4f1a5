"""In every bundled model, a named company's results are its own, in whatever unit it reports."""

import random
from dataclasses import replace

import numpy as np
import pytest

import solvgraph
from solvgraph.graph_spec.about import About
from solvgraph.graph_spec.case import make_case
from solvgraph.graph_spec.load.model_files import bundled_models
from solvgraph.graph_spec.tree import Number, call
from solvgraph.graph_spec.values import Given
from solvgraph.nodes import operators
from solvgraph.solver.compile.program import raw_values

pytestmark = pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")

GRAPHS = {name: solvgraph.load(name)._graph for name in bundled_models()}
# Choices that bring more of the example's figures into play.
SWITCHES = {
    "dfa": {"large_claims": True, "lose_premium": True, "switch_portfolio": True},
}
CASES = {name: (g, {}) for name, g in GRAPHS.items() if any(n.example for n in g.inputs.values())}
CASES |= {f"{name}, switched": (GRAPHS[name], choices) for name, choices in SWITCHES.items()}
# All its inputs and nodes are in standard_formula_holdings too.
NAMES = [pytest.param(n, marks=pytest.mark.slow) if n == "holdings" else n for n in CASES]
NAMED = {"company": "Muster AG", "amounts": "EUR thousand", "paths": 512}


def money_power(node):
    return float(dict(node.unit.dimension.powers).get("money", 0)) if node.unit else 0


def times(graph, name, value, factor):
    """With each amount multiplied, also those in a table."""
    if name not in graph.tables:
        power = money_power(graph.nodes[name])
        return value * factor**power if power else value
    columns = value.columns.items()
    return replace(value, columns={c: times(graph, f"{name}.{c}", x, factor) for c, x in columns})


def numbers(default):
    if isinstance(default, Given):
        return numbers(default.value)
    if isinstance(default, list | dict):
        parts = default.values() if isinstance(default, dict) else default
        return [number for part in parts for number in numbers(part)]
    return [default] if isinstance(default, float) else []


def changed(default, rng):
    if isinstance(default, Given):
        return replace(default, value=changed(default.value, rng))
    if isinstance(default, list):
        return [changed(each, rng) for each in default]
    if isinstance(default, dict):
        return {label: changed(each, rng) for label, each in default.items()}
    if isinstance(default, float):
        return default * rng.uniform(0.5, 0.9) + rng.uniform(0.001, 0.002)
    return default


def with_another_example(graph, rng):
    def other(node):
        if node.formula is not None:
            return replace(node, formula=call(operators.ADD, node.formula, Number(rng.random())))
        if node.choices:
            return replace(node, default=next(c for c in node.choices if c != node.default))
        if node.type == "table":
            return replace(node, default=node.default.part(0, node.default.size // 2))
        if node.is_setting:
            return node if node.axes else replace(node, default=node.default + 1)
        return replace(node, default=changed(node.default, rng))

    return graph.with_nodes(other(node) for node in graph.inputs.values() if node.example)


def company(graph, choices, rng):
    """Only its tables and the figures that it must give: near the example's, at another size."""
    given = {name: Given(value) for name, value in choices.items()}
    named = make_case(graph, given, about=About("Muster AG"), evaluator=raw_values)
    needed = [n for n in named.graph.missing(graph.outputs) if not graph.nodes[n].stated_in]
    needed += [name for name in graph.tables if graph.nodes[name].example and name not in needed]
    example, size = make_case(graph, given, evaluator=raw_values), rng.uniform(0.02, 0.2)
    figures = dict(choices)
    for node in map(graph.nodes.__getitem__, needed):
        if node.type == "table":
            figures[node.name] = times(graph, node.name, node.default, size)
            continue
        if node.is_setting:
            value = example.value(node.name)
            figures[node.name] = list(value) if node.axes else value
            continue
        if node.formula is None:
            value = example.value(node.name)
        else:
            value = solvgraph.Model(graph).run(choices, node.name)[node.name]
        scatter = 1 if node.axes or money_power(node) else rng.uniform(0.97, 1)
        figures[node.name] = value * scatter * size ** money_power(node)
    return figures


@pytest.mark.parametrize("name", GRAPHS)
def test_every_amount_among_the_defaults_is_the_examples_or_the_laws(name):
    unmarked = [
        node.name
        for node in GRAPHS[name].inputs.values()
        if money_power(node) and any(numbers(node.default)) and not (node.example or node.stated_in)
    ]
    for table, columns in GRAPHS[name].tables.items():
        node = GRAPHS[name].nodes[table]
        if not node.example and node.default and node.default.size:
            unmarked += [each.name for each in columns.values() if money_power(each)]
    assert unmarked == []


@pytest.mark.parametrize("name", NAMES)
def test_a_named_companys_results_do_not_move_with_the_example(name):
    (graph, choices), rng = CASES[name], random.Random(10)
    figures = company(graph, choices, rng)
    ours, theirs = (
        solvgraph.Model(each).run(figures, **NAMED)
        for each in (graph, with_another_example(graph, rng))
    )
    assert set(graph.outputs) <= ours.keys() == theirs.keys()
    for node in ours:
        np.testing.assert_array_equal(theirs[node], ours[node], err_msg=node)


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize(("unit", "factor"), [("EUR", 1e3), ("EUR million", 1e-3)])
def test_a_named_companys_ratios_do_not_depend_on_the_unit(name, unit, factor):
    graph, choices = CASES[name]
    model, figures = solvgraph.Model(graph), company(graph, choices, random.Random(11))
    powers = {name: money_power(node) for name, node in graph.nodes.items()}
    restated = {n: times(graph, n, x, factor) for n, x in figures.items()}
    thousands, other = model.run(figures, **NAMED), model.run(restated, **NAMED | {"amounts": unit})
    assert thousands.keys() == other.keys()
    for node, value in thousands.items():
        back = other[node] / factor ** powers[node]
        np.testing.assert_allclose(back, value, rtol=1e-7, atol=1e-8, err_msg=node)
