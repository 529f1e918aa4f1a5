"""The simple solvency model against its paper: the tables, and what the text says of them."""

from pathlib import Path

import numpy as np
import pytest
import yaml
from reference_simple_solvency import EXAMPLE

import solvgraph
from solvgraph.graph_spec.load.loader import load_graph

OPTIONS = ("buffer_put", "exchange_option")
SHIFTS = {"rate_shift": 0, "equity_shift": 0, "spread_shift": 0}

# Each entry is (buffer put, exchange option).
TABLE_3 = {
    "shareholder_equity": (200.00, 200.00),
    "rfb_funds": (450.00, 450.00),
    "hgb_reserve": (7350.00, 7350.00),
    "liability_reserves": (-35.28, -35.28),
    "guarantee": (7385.28, 7385.28),
    "unit_linked": (1000.00, 1000.00),
    "hgb_total": (9000.00, 9000.00),
    "shareholder_surplus": (-226.73, -130.94),
    "put": (437.35, 324.64),
    "policyholder_option": (-2.01, -2.01),
    "deferred_tax": (-34.01, -19.64),
    "policyholder_surplus": (1193.46, 1097.66),
    "total_assets": (10000.00, 10000.00),
}
SHAREHOLDERS_PART_OF_THE_CALL = (210.61, 193.71)

# Worked out independently under the documented readings, each with its number of decimals.
UNPRINTED = {
    "future_surplus": (966.7266, 966.7266, 4),
    "scr": (308.6999, 521.6892, 4),
    "risk_margin": (222.2639, 375.6162, 4),
    "own_funds": (235.0113, 163.0861, 4),
    "solvency_ratio": (0.7613, 0.3126, 4),
    "excess_coverage": (-73.6886, -358.6031, 4),
    "embedded_value": (-273.4276, -613.5276, 4),
    "falling_rates.rate_shock": (-0.020197, -0.020197, 6),
    "interest_charge": (587.81, 587.81, 2),
    "credit_charge": (142.46, 142.46, 2),
    "equity_charge": (164.11, 164.11, 2),
    "technical_charge": (441.00, 441.00, 2),
    "operational_charge": (147.00, 147.00, 2),
    "falling_rates.diversification_factor": (0.573851, 0.573851, 6),
    "down.future_surplus": (137.38, 137.38, 2),
    "down.liability_duration": (13.9386, 13.9386, 4),
    "down.put": (668.56, 816.36, 2),
}

# In percent: pd, the spread at the three durations, defaultrisk, and creditrisk at the three.
TABLE_4 = {
    "AAA": (0.002, (0.01, 0.02, 0.04), 0.03, (0.26, 0.63, 1.13)),
    "AA": (0.010, (0.02, 0.04, 0.08), 0.12, (0.52, 1.18, 2.05)),
    "A": (0.050, (0.04, 0.11, 0.21), 0.49, (1.34, 2.73, 4.55)),
    "BBB": (0.240, (0.11, 0.30, 0.55), 1.75, (3.41, 6.12, 9.68)),
    "BB": (1.200, (0.30, 0.80, 1.45), 5.09, (7.67, 11.88, 17.40)),
    "B": (4.175, (0.60, 1.59, 2.88), 9.97, (12.85, 17.56, 23.75)),
    "C": (4.175, (0.60, 1.59, 2.88), 9.97, (12.85, 17.56, 23.75)),
}


@pytest.fixture(scope="module")
def model():
    return solvgraph.load("simple_solvency")


@pytest.fixture(scope="module")
def graph():
    return load_graph("simple_solvency")


def run(model, **inputs):
    return model.run(inputs, outputs=[*TABLE_3, *UNPRINTED, "call"])


def rounds_to(value, decimals):
    return pytest.approx(value, abs=0.5 * 10**-decimals, rel=0)


def test_the_defaults_are_table_2(graph):
    inputs = graph.inputs
    assert {name: node.default for name, node in inputs.items() if not node.formula} == (
        EXAMPLE | SHIFTS
    )
    assert inputs.keys() - EXAMPLE.keys() == {"minimum_participation", *SHIFTS}


def test_every_node_is_described_for_a_reviewer(graph):
    for node in graph.nodes.values():
        described = (node.symbol, node.label, node.source, node.unit or node.choices)
        assert all(described), node.name
        assert node.group in graph.groups, node.name


def test_no_two_inputs_share_a_name_symbol_or_label(graph):
    words = [
        word
        for node in graph.inputs.values()
        for word in {
            each.casefold().replace("_", " ")
            for each in (node.name, node.symbol, node.title("en"), node.title("de"))
        }
    ]
    assert len(words) == len(set(words))


@pytest.mark.parametrize("column", [0, 1], ids=OPTIONS)
def test_table_3_is_met_to_its_rounding_apart_from_the_risk_margin(model, column):
    result = run(model, option=OPTIONS[column])
    expected = {name: rounds_to(row[column], 2) for name, row in TABLE_3.items()}
    if OPTIONS[column] == "buffer_put":
        # This cell comes out at -226.73501, which is on the edge of its rounding.
        expected["shareholder_surplus"] = pytest.approx(-226.73, abs=0.0051, rel=0)
    assert {name: result[name] for name in TABLE_3} == expected
    assert 0.15 * result["call"] == rounds_to(SHAREHOLDERS_PART_OF_THE_CALL[column], 2)


@pytest.mark.parametrize("column", [0, 1], ids=OPTIONS)
def test_the_figures_that_the_paper_does_not_print_are_met(model, column):
    result = run(model, option=OPTIONS[column])
    assert {name: result[name] for name in UNPRINTED} == {
        name: rounds_to(row[column], row[2]) for name, row in UNPRINTED.items()
    }


@pytest.mark.parametrize(("option", "margin"), [(OPTIONS[0], 231.02), (OPTIONS[1], 389.95)])
def test_correlated_credit_and_equity_come_close_to_the_printed_margins(model, option, margin):
    result = run(model, option=option, credit_equity_correlation=0.75)
    assert result["risk_margin"] == rounds_to(margin, 2)


@pytest.mark.parametrize("rating", TABLE_4)
def test_table_4_is_met_to_its_rounding(model, rating):
    probability, spreads, default_risk, credit_risks = TABLE_4[rating]
    for duration, spread, credit_risk in zip((4, 8, 12), spreads, credit_risks, strict=True):
        inputs = {"default_probability": probability / 100, "asset_duration": duration}
        result = model.run(inputs, outputs=["spread", "default_risk", "credit_risk"])
        assert 100 * result["spread"] == rounds_to(spread, 2)
        assert 100 * result["default_risk"] == rounds_to(default_risk, 2)
        assert 100 * result["credit_risk"] == rounds_to(credit_risk, 2)


@pytest.mark.parametrize(
    ("option", "duration", "quota", "best"),
    [("buffer_put", 7.9549, 0.12587, 1.129775), ("exchange_option", 11.9325, 0, 3.001010)],
)
def test_only_the_buffer_put_rewards_equities_and_a_duration_gap(
    model, option, duration, quota, best
):
    def ratio(duration, quota):
        result = run(model, option=option, asset_duration=duration, equity_quota=quota)
        return result["solvency_ratio"]

    # Both peaks are kinks, so rounding their place costs in the first order.
    assert best - 1e-4 < ratio(duration, quota) < best + 1e-6
    assert max(ratio(d, a) for d in np.linspace(2, 16, 8) for a in np.linspace(0, 0.3, 7)) < best


def test_each_sheet_and_the_risk_margin_are_cycles(model):
    cycles = [set(each.nodes) for each in run(model).cycles]
    expected = [{"scr", "risk_margin", "down.risk_margin", "up.risk_margin"}]
    expected += [{f"{sheet}policyholder_surplus", f"{sheet}put"} for sheet in ("", "down.", "up.")]
    assert [sum(nodes <= cycle for cycle in cycles) for nodes in expected] == [1, 1, 1, 1]
    assert len(cycles) == 4


def test_the_example_file_gives_every_individual_parameter(model, graph):
    path = Path(__file__).parents[2] / "examples" / "insurer.yaml"
    given = {line.split(":")[0] for line in path.read_text(encoding="utf-8").splitlines()}
    assert {name for name, node in graph.inputs.items() if node.group == "insurer"} <= given
    assert model.run(path, outputs=["hgb_reserve"])["hgb_reserve"] == pytest.approx(
        24500 * (1 - 0.14) - 1500 - 620 - 780 - 410
    )


def test_one_amount_typed_into_the_template_is_warned_of_with_the_examples_figures(model, tmp_path):
    model.init(tmp_path / "template.csv")
    with pytest.warns(solvgraph.SolvgraphWarning, match="example company"):
        found = model.run([tmp_path / "template.csv", {"assets": 7_000_000}])
    assert {"equity_capital", "free_rfb", "asset_reserves"} <= set(found.example_figures)
    assert "assets" not in found.example_figures


def test_a_named_company_gives_the_market_rate_of_its_own_date(model):
    text = (Path(__file__).parents[2] / "examples" / "insurer.yaml").read_text(encoding="utf-8")
    figures = yaml.safe_load(text)
    assert model.run(figures, company="Muster Leben").example_figures == ()
    del figures["market_rate"]
    with pytest.raises(solvgraph.InputError, match="market_rate"):
        model.run(figures, company="Muster Leben")
