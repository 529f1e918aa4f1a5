import csv
import math

import numpy as np
import pytest
from reference_with_profit import RULES, Fund, project, random_cohorts, random_draws, scenarios

import solvgraph
from solvgraph import CalculationError, InputError, SolvgraphWarning
from solvgraph.graph_spec.load.model_files import BUNDLED

VALUES = ["guaranteed_value", "bonus_value", "owners_value", "injections_value"]
FANS = ["income_fan", "interest_reserve_fan", "bonus_reserve_fan", "total_rate_fan"]
CALM = {"rate_volatility": 0, "equity_volatility": 0, "property_volatility": 0}
YEARS, PATHS = 24, 256
CURVES = {
    "low": np.linspace(-0.006, 0.002, 8),
    "high": np.linspace(0.05, 0.065, 8),
    "inverted": np.linspace(0.045, 0.02, 8),
}


@pytest.fixture(scope="module")
def model():
    return solvgraph.load("with_profit")


@pytest.fixture(scope="module")
def company(shared):
    folder = shared / "data/with_profit"
    return [folder / name for name in ("company.yaml", "cohorts.csv", "bonds.csv")]


def random_company(seed):
    """The model's inputs, and the same fund for the calculation by hand."""
    rng = np.random.default_rng(seed)
    cohorts = random_cohorts(rng, YEARS)
    size = cohorts["reserve"][cohorts["year"] == 0].sum()
    book = size * rng.uniform([1.25, 0.05, 0.03], [1.3, 0.15, 0.1])
    market = book * rng.uniform([0.8, 0.7, 0.8], [1.15, 1.5, 1.5])
    free, terminal, declared = size * rng.uniform(0, 0.03, 3)
    flows, quotas = rng.uniform(0, 1, 30) * size / 10, rng.uniform(0, 0.2, 2)
    rules = {name: x * rng.uniform(0.7, 1.1) for name, x in RULES.items() if np.isscalar(x)}
    inputs = {
        # The order of the rows has no say.
        "cohorts": {name: column[::-1] for name, column in cohorts.items()},
        "bond_cash_flows": flows,
        **dict(zip(["bonds", "equities", "real_estate"], market, strict=True)),
        **dict(zip(["book_bonds", "book_equities", "book_real_estate"], book, strict=True)),
        "book_free_bonus_reserve": free,
        "book_terminal_bonuses": terminal,
        "declared_bonuses": declared,
        "target_equity_quota": quotas[0],
        "target_property_quota": quotas[1],
    }
    fund = Fund(cohorts, flows, market, book, free + terminal, declared, quotas, rules=rules)
    return inputs | rules, fund, random_draws(rng, PATHS, YEARS)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, [5686.3694, 1732.3166, 341.3139, 0]),
        ({"bonds": 5400}, [5755.6435, 734.9584, 169.3981, 1.4266]),
        (
            {"reinvestment_term": 7.5, "lapse_threshold": -0.005},
            [5749.0582, 1679.3469, 331.5949, 0],
        ),
    ],
)
def test_values_without_volatility_are_those_of_a_separate_writing(
    model, company, changes, expected
):
    opening = ["interest_reserve", "book_equity", "book_yield", "leakage"]
    result = model.run([*company, CALM | changes], VALUES + opening, paths=4)
    assert [result[name] for name in VALUES] == pytest.approx(expected, abs=6e-5)
    assert result["leakage"] == pytest.approx(0, abs=1e-11 * 7760)
    assert result["interest_reserve"] == pytest.approx(697.9417, abs=5e-5)
    assert result["book_equity"] == pytest.approx(162.0583, abs=5e-5)
    if not changes:
        assert result["book_yield"] == pytest.approx(0.02093753, abs=5e-9)


def test_the_simulated_values_lie_within_three_errors_of_a_separate_writing(model, company):
    result = model.run(company, [*VALUES, "owners_values"], paths=2048)
    expected = [(5763.0, 1.5), (1685.8, 0.7), (309.9, 0.4), (37.2, 0.4)]
    for name, (value, error) in zip(VALUES, expected, strict=True):
        assert abs(result[name] - value) < 3 * math.hypot(error, result.standard_errors[name])
    assert result["owners_values"][1] == pytest.approx(341.3139, abs=5e-5)
    assert {"books_close", "leakage_is_noise", "assets_keep_their_value"} <= result.checks.keys()
    assert all(result.checks.values())


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ("equities", (5774.7, 1444.9, 266.2, 42.3)),
        ("quota", (5771.6, 1735.3, 250.9, 115.4)),
    ],
)
def test_so_do_those_after_a_fall_in_equities_and_at_a_higher_quota(
    model, company, change, expected
):
    held = model.run(company, ["equities", "target_equity_quota", "target_property_quota"])
    changes = {
        "equities": {**held, "equities": 0.61 * held["equities"]},
        "quota": {"target_equity_quota": 0.15},
    }
    result = model.run([*company, changes[change]], VALUES, paths=20_000)
    for name, value in zip(VALUES, expected, strict=True):
        # The separate writing took twice as many paths.
        assert abs(result[name] - value) < 3 * math.sqrt(1.5) * result.standard_errors[name]


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("curve", CURVES)
def test_random_companies_agree_with_the_calculation_by_hand(model, curve, seed):
    inputs, fund, draws = random_company([seed, len(curve)])
    result = model.run(inputs | {"rates": CURVES[curve]}, [*VALUES, *FANS, "spot"], scenarios=draws)
    values, fans = project(fund, result["spot"], draws)
    assert {name: result[name] for name in VALUES} == pytest.approx(values, rel=1e-9, abs=1e-8)
    for name, paths in zip(FANS, fans, strict=True):
        expected = np.quantile(paths, [0.05, 0.25, 0.5, 0.75, 0.95], axis=0, method="inverted_cdf")
        np.testing.assert_allclose(result[name], expected.T, rtol=1e-8, atol=1e-8, err_msg=name)


def own_scenarios(spot, draws, rules, terms):
    deflators, zeros, returns = (
        np.stack(x, 1) for x in zip(*scenarios(spot, draws, rules), strict=True)
    )
    return {
        "scenario_deflator": deflators,
        "scenario_spot": zeros[..., terms - 1] ** (-1 / terms) - 1,
        "scenario_equity_return": returns[..., 0] - 1,
        "scenario_property_return": returns[..., 1] - 1,
    }


def test_a_companys_own_scenarios_take_the_place_of_the_models(model):
    (inputs, fund, draws), terms = random_company(7), np.arange(1, 31)
    spot = model.run(outputs="spot")["spot"]
    own = own_scenarios(spot, draws, RULES | fund.rules, terms)
    inputs |= {"scenario_source": "own", "scenario_terms": terms.tolist()}
    result = model.run(inputs, VALUES, scenarios=own)
    assert dict(result) == pytest.approx(project(fund, spot, draws)[0], rel=1e-9)

    own["scenario_equity_return"] += 0.2
    with pytest.warns(SolvgraphWarning, match="risk-neutral"):
        result = model.run(inputs, VALUES, scenarios=own)
    assert not result.checks["assets_keep_their_value"]
    assert not result.checks["leakage_is_noise"]

    with pytest.raises(solvgraph.SolvgraphError, match="Give all four with --scenarios"):
        model.run(inputs, VALUES, paths=PATHS)


def test_the_corridor_gives_the_published_reference_rates(build, shared):
    rule = build(f"""
        extends: {BUNDLED / "with_profit/reference_rate.yaml"}
        time: year
        axes: {{year: [1]}}
        groups: {{interest_reserve: Interest reserve}}
        inputs: {{swap_rate: {{axes: [year], default: 0}}}}
    """)
    with (shared / "data/with_profit/zzr_reference_rate.csv").open() as file:
        rows = list(csv.DictReader(file))
    means, found = [float(row["annual_mean"]) / 100 for row in rows], [221]
    for index, row in enumerate(rows[9:]):
        inputs = {
            "reference_rate": found[-1] / 1e4,
            "swap_history": means[index : index + 9],
            "swap_rate": float(row["nine_month_mean"]) / 100,
        }
        points = round(rule.run(inputs, "reference_move")["reference_move"][0] * 1e4, 9)
        found.append(found[-1] + math.copysign(math.ceil(abs(points)), points))
    assert len(found[1:]) == 18
    assert found[1:] == [round(100 * float(row["reference_rate"])) for row in rows[9:]]


def test_a_cohort_in_one_row_runs_off_as_its_closed_form_says(model):
    row = {
        "rate": 0.02,
        "reserve": 1000,
        "premiums": 60,
        "expenses": 6,
        "risk_result": 4,
        "run_off": 0.1,
    }
    inputs = {"cohorts": [row], "run_off_years": 20}
    result = model.run(inputs, ["reserves", "planned_other_result", "planned_risk_result"])
    t = np.arange(1, 21)
    expected = 0.9**t * (1000 * 1.02**t + 50 * (1.02**t - 1) / 0.02) * (t < 20)
    np.testing.assert_allclose(result["reserves"].ravel(), expected)
    np.testing.assert_allclose(result["planned_risk_result"].ravel(), 4 * 0.9 ** (t - 1))
    np.testing.assert_allclose(result["planned_other_result"], 0, atol=1e-10)


def without_rows(cohorts, dropped):
    return {name: column[~dropped] for name, column in cohorts.items()}


def spoilt(kind):
    inputs, fund, _ = random_company(1)
    cohorts = fund.cohorts
    row = (cohorts["rate"] == cohorts["rate"][0]) & (cohorts["year"] == 5)
    return (
        inputs
        | {
            "reserve": {"cohorts": cohorts | {"reserve": cohorts["reserve"] * (1 + 0.1 * row)}},
            "gap": {"cohorts": without_rows(cohorts, row)},
            "end": {"cohorts": without_rows(cohorts, cohorts["year"] > 9)},
            "equity": {"book_bonds": inputs["book_bonds"] / 2},
            "curve": {"bond_years": [1, 140], "bond_cash_flows": [1, 1]},
        }[kind]
    )


@pytest.mark.parametrize(
    ("kind", "message"),
    [
        ("reserve", r"(?s)(?=.* / 5\b).*does not follow from that of the year before"),
        ("gap", r"(?s)(?=.* / 6\b).*The year before this one is missing"),
        ("end", r"(?s)(?=.* / 9\b).*The last reserve of a rate must be zero"),
        ("equity", r"(?s)(?=.*opening_book_assets).*Book equity is negative"),
        ("curve", r"(?s)(?=.*140).*too short"),
    ],
)
def test_bad_input_is_named(model, kind, message):
    with pytest.raises(InputError, match=message):
        model.run(spoilt(kind), VALUES, paths=PATHS)


def test_a_replaced_rule_takes_effect(build):
    inputs, fund, draws = random_company(3)
    frugal = build("{extends: with_profit, nodes: {allocation: legal_minimum}}")
    result = frugal.run(inputs, [*VALUES, "spot"], scenarios=draws)
    fund.rules["target_share"] = 0
    expected = project(fund, result["spot"], draws)[0]
    assert {name: result[name] for name in VALUES} == pytest.approx(expected, rel=1e-9)


@pytest.mark.slow
def test_a_rule_that_makes_money_fails_the_books(build):
    inputs, _, draws = random_company(3)
    leaky = build("{extends: with_profit, nodes: {owners_result: gross_surplus}}")
    with pytest.raises(CalculationError, match="does not close"):
        leaky.run(inputs, VALUES, scenarios=draws)


def normal_volatility(spot, a, sigma, expiry, tenor):
    """Of a swaption at the money, from its payoff integrated over the short rate at expiry."""
    discount = (1 + spot) ** -np.arange(1.0, len(spot) + 1)
    forward = discount[expiry : expiry + tenor] / discount[expiry - 1]
    spread = -np.expm1(-a * np.arange(1, tenor + 1)) / a
    spread *= sigma * math.sqrt(-math.expm1(-2 * a * expiry) / (2 * a))
    z = np.linspace(-9, 9, 36_001)
    zeros = forward * np.exp(-np.outer(z, spread) - spread**2 / 2)
    swap = (1 - forward[-1]) / forward.sum() * zeros.sum(1) + zeros[:, -1] - 1
    price = np.maximum(swap, 0) @ np.exp(-(z**2) / 2) * (z[1] - z[0])
    return price / forward.sum() / math.sqrt(expiry)


def test_a_search_finds_the_rate_model_behind_some_swaption_quotes(model):
    spot = model.run(outputs="spot")["spot"]
    quotes = [
        {"expiry": e, "tenor": t, "volatility": normal_volatility(spot, 0.03, 0.009, e, t)}
        for e, t in [(1, 10), (5, 5), (10, 10), (20, 20)]
    ]
    fit = model.optimize(
        {"swaptions": quotes},
        minimize="swaption_misfit",
        vary={"rate_volatility": (0.001, 0.02), "mean_reversion": (0.001, 0.3)},
    )
    assert dict(fit.optimum) == pytest.approx(
        {"rate_volatility": 0.009, "mean_reversion": 0.03}, rel=1e-3
    )
