"""The bundled models, exported, edited and recalculated."""

import pytest
from workbooks import Office, Sheets, disagreements

import solvgraph
from solvgraph.graph_spec.tree import calls
from solvgraph.nodes.operators import GRADIENT

ANOTHER_INSURER = {
    "assets": 250_000,
    "asset_reserves": 15_000,
    "equity_capital": 6000,
    "free_rfb": 5000,
    "asset_duration": 10.5,
    "equity_quota": 0.12,
    "market_rate": 0.015,
    "guaranteed_rate": 0.025,
    "participation": 0.9,
}
SIMPLE = {
    "buffer_put": ANOTHER_INSURER,
    "exchange_option": ANOTHER_INSURER | {"option": "exchange_option"},
}
STANDARD = {
    "rules": 2027,
    "bonds": 340_000,
    "tax_rate": 0.25,
    "option_term": 11,
    "default_stresses": [[900, 300], [1500, 700]],
    "health_stresses": 250,
}


@pytest.fixture(scope="module")
def simple():
    return solvgraph.load("simple_solvency")


@pytest.fixture(scope="module")
def standard():
    return solvgraph.load("standard_formula")


@pytest.fixture(scope="module")
def office(libreoffice, tmp_path_factory):
    return Office(libreoffice, tmp_path_factory.mktemp("office"))


@pytest.fixture(scope="module")
def exported(office, simple, standard):
    return {simple: office.export(simple), standard: office.export(standard, lang="de")}


@pytest.fixture(scope="module")
def recalculated(office, exported, simple, standard):
    paths = {option: office.edited(exported[simple], inputs) for option, inputs in SIMPLE.items()}
    paths["standard"] = office.edited(exported[standard], STANDARD)
    return dict(zip(paths, office.recalculated(list(paths.values())), strict=True))


def test_simple_solvency_reads_right_before_any_recalculation(exported, simple):
    sheets = Sheets(exported[simple])
    assert disagreements(sheets, simple, tolerance=1e-15) == {}
    assert "checks hold" in sheets.state


@pytest.mark.parametrize("option", SIMPLE)
def test_every_node_of_simple_solvency_follows_changed_inputs(recalculated, simple, option):
    assert recalculated[option]["option"] == option
    assert disagreements(recalculated[option], simple, SIMPLE[option]) == {}


def test_the_standard_formula_is_live_but_for_eulers_rule(recalculated, standard):
    graph, sheets = standard._graph, recalculated["standard"]
    by_gradient = graph.downstream(
        name
        for name, node in graph.nodes.items()
        if any(call.is_a(GRADIENT) for formula in node.formulas for call in calls(formula))
    )
    differing = disagreements(sheets, standard, STANDARD)
    assert set(differing) <= by_gradient
    assert by_gradient.isdisjoint(graph.outputs)
    assert all(map(sheets.has_no_value, differing))
    assert "veraltet" in sheets.state
