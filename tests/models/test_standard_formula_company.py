"""A company's own figures in the standard-formula models, with none of the example's among them."""

import numpy as np
import pytest

import solvgraph
from solvgraph.errors import InputError, SolvgraphWarning
from solvgraph.files.write.template.text_template import write_template
from solvgraph.graph_spec.load.loader import load_graph

# In thousands of euro. The company is so small that the absolute floor sets its MCR.
AMOUNTS = {
    "book_real_estate": 3_000,
    "book_equities": 5_000,
    "book_bonds": 62_000,
    "book_other_assets": 2_000,
    "book_terminal_bonuses": 1_000,
    "book_free_bonus_reserve": 2_500,
    "book_accumulated_bonuses": 500,
    "book_provisions": 58_000,
    "book_other_liabilities": 3_000,
    "real_estate": 4_500,
    "equities": 6_500,
    "bonds": 66_000,
    "other_assets": 2_000,
    "unit_linked": 900,
    "other_liabilities": 3_100,
    "benefits_value": 70_000,
    "premiums_value": 14_000,
    "guarantee_value": 600,
    "surplus_fund": 2_000,
    "surplus_values": np.array([[20, 900, 100], [10, 500, 500], [300, 3_000, 900], [0, 0, 0]]),
    "market_gross": 9_000,
    "market_net": 5_000,
    "default_gross": 700,
    "default_net": 400,
    "life_gross": 3_000,
    "life_net": 1_500,
    "earned_premiums": np.array([4_000, 0]),
    "capital_at_risk": 120_000,
}
OTHERS = {
    "tax_rate": 0.32,
    "net_duration": 14,
    "option_term": 15,
    "risk_margin_discount": 0.98,
    "volatilities": [0.05, 0.18, 0.1, 0.04],
    "position_correlation": np.eye(4),
}
NAMED = {"company": "Kleine Leben AG", "amounts": "TEUR"}


@pytest.fixture(scope="module")
def model():
    return solvgraph.load("standard_formula")


def test_thousands_and_millions_give_one_ratio_and_todays_floor(model):
    thousands = model.run(AMOUNTS | OTHERS, **NAMED)
    in_millions = {name: amount / 1_000 for name, amount in AMOUNTS.items()}
    millions = model.run(in_millions | OTHERS, **NAMED | {"amounts": "Mio. €"})
    assert (thousands["mcr"], millions["mcr"]) == (4_000, 4)
    for ratio in ("solvency_ratio", "mcr_ratio"):
        assert millions[ratio] == pytest.approx(thousands[ratio])


def test_the_example_keeps_the_papers_floor(model):
    assert model.run(outputs="mcr", pins={"scr": 100})["mcr"] == 3_700


def test_a_named_company_has_no_transitional_or_reinsurance_that_it_did_not_give(model):
    outputs = ["transitional", "reinsurance_recoverables"]
    with pytest.warns(SolvgraphWarning, match="example"):
        unnamed = model.run(AMOUNTS | OTHERS | {"benefits_value": 170_000}, outputs)
    named = model.run(AMOUNTS | OTHERS | {"benefits_value": 170_000}, outputs, **NAMED)
    assert min(unnamed.values()) > 0
    assert list(named.values()) == [0, 0]


def test_all_missing_figures_are_listed(model):
    left_out = ["surplus_values", "tax_rate", "capital_at_risk"]
    given = {name: value for name, value in (AMOUNTS | OTHERS).items() if name not in left_out}
    with pytest.raises(InputError) as refusal:
        model.run(given, company="Kleine Leben AG")
    assert all(name in str(refusal.value) for name in [*left_out, "absolute_mcr_floor"])


@pytest.mark.parametrize("variant", ["without_va", "without_measures", "partial_model"])
def test_a_variant_never_rests_on_the_examples_results(model, variant):
    with pytest.raises(InputError, match="missing"):
        model.run(AMOUNTS | OTHERS, f"{variant}.solvency_ratio", **NAMED)


def test_a_named_companys_projection_has_no_reinsurance_or_va_that_it_did_not_give():
    projection = {"years": [1, 2, 3], "benefits": [500, 400, 300], "premiums": [90, 60, 30]}
    outputs = ["ceded_value", "unit_linked_result_value", "volatility_adjustment"]
    result = solvgraph.load("standard_formula_cash_flows").run(projection, outputs, **NAMED)
    assert list(result.values()) == [0, 0, 0]


@pytest.mark.parametrize("lang", ["en", "de"])
@pytest.mark.parametrize("name", ["standard_formula", "standard_formula_cash_flows"])
def test_no_two_results_share_a_label(name, lang):
    graph = load_graph(name)
    shown = {*graph.outputs, *graph.optional}
    assert len({graph.nodes[node].title(lang) for node in shown}) == len(shown)


@pytest.mark.parametrize("suffix", ["xlsx", "csv", "yaml", "json"])
def test_the_plain_template_gives_the_papers_ratio(model, tmp_path, suffix):
    template = tmp_path / f"company.{suffix}"
    write_template(load_graph("standard_formula"), template)
    assert model.run(template, "solvency_ratio")["solvency_ratio"] == pytest.approx(1.593, abs=1e-3)
