"""Section 4.2 of the DAV report. Its eight printed values are no target: see the docs."""

import numpy as np
import pytest
import reference_guarantees as reference
from published import published
from reference_guarantees import within_errors

import solvgraph

PRODUCTS = ("classic", "a", "b", "c")
VALUES = ("put_value", "difference_value")
MARTINGALES = ("cash_martingale", "bond_martingale", "equity_martingale")
OUTPUTS = (*VALUES, *MARTINGALES, "spot")
ROUGH = {
    "mean_reversion": 0.3,
    "rate_volatility": 0.02,
    "equity_volatility": 0.1,
    "correlation": -0.6,
}


@pytest.fixture(scope="module")
def model():
    return solvgraph.load("classic_products")


@pytest.fixture(scope="module")
def result(model):
    return model.run(outputs=OUTPUTS, paths=40_000, seed=1)


def test_the_default_curve_is_eiopas_euro_curve_at_the_end_of_2015(result):
    curves = published("eiopa_curves")
    printed = np.array(curves["curves"]["2015-12-31"]["EUR"]["spot"]) / 1e5
    # Thirteen rates rounded to a tenth of a basis point stand in for EIOPA's swap rates.
    assert result["spot"][np.array(curves["sample"]) - 1] == pytest.approx(printed, abs=0.5e-4)


@pytest.mark.parametrize("market", [{}, ROUGH, {"mean_reversion": 0.001, "rate_volatility": 0.003}])
def test_the_scenarios_pass_the_martingale_test_in_every_year(model, market):
    result = model.run(market, OUTPUTS, paths=40_000, seed=1)
    for name in MARTINGALES:
        # Ninety figures are held against their errors at once, hence four of them and not three.
        assert within_errors(result, name, np.ones(30), errors=4)
        assert result.standard_errors[name].max() < 0.01


@pytest.mark.parametrize("name", VALUES)
def test_the_products_show_the_printed_order(result, name):
    classic, a, b, c = result[name]
    assert a < c < b < classic


def test_the_two_approaches_differ_by_nearly_the_same_for_all_products(result):
    assert np.ptp(result["put_value"] - result["difference_value"]) < 0.001


@pytest.mark.parametrize(
    ("market", "contract"),
    [
        ({"mean_reversion": 0.1, "rate_volatility": 0.007, "equity_volatility": 0.2}, {}),
        (ROUGH, {"guaranteed_rate": 0.015, "equity_quota": 0.3, "spread": 0.002}),
    ],
)
def test_the_values_meet_an_independent_simulation_in_small_steps(model, market, contract):
    paths, market = 40_000, {"correlation": 0, **market}
    result = model.run({**market, **contract}, OUTPUTS, paths=paths, seed=1)
    years = reference.market(result["spot"], paths, seed=2, **market)
    certain = reference.certain_market(result["spot"], market["equity_volatility"])
    for position, product in enumerate(PRODUCTS):
        paid, earned = reference.classic_product(years, product, **contract)
        lost = reference.classic_product(certain, product, **contract)[1] - earned
        for name, sample in zip(VALUES, (paid, lost), strict=True):
            error = np.hypot(result.standard_errors[name][position], sample.std() / paths**0.5)
            assert result[name][position] == pytest.approx(sample.mean(), abs=3 * error)


def test_without_volatility_the_put_is_the_certain_shortfall_and_the_difference_is_zero(model):
    contract = {"guaranteed_rate": 0.025, "spread": 0.001}
    still = {"rate_volatility": 0, "equity_volatility": 0}
    result = model.run({**still, **contract}, OUTPUTS, paths=1000)
    years = reference.certain_market(result["spot"], 0)
    shortfalls = [reference.classic_product(years, each, **contract)[0] for each in PRODUCTS]
    assert result["put_value"] == pytest.approx(shortfalls, abs=1e-12)
    assert result["put_value"][0] > 0.1
    assert result["difference_value"] == pytest.approx(np.zeros(4), abs=1e-12)


def test_at_a_guaranteed_rate_of_zero_the_classic_product_is_variant_a_and_b(model):
    classic, a, b, c = model.run({"guaranteed_rate": 0}, OUTPUTS, paths=1000)["put_value"]
    assert classic == pytest.approx(a) == b
    assert c < a


def test_more_equity_costs_the_classic_product_more_than_the_variants(model, result):
    riskier = model.run({"equity_quota": 0.1}, OUTPUTS, paths=40_000, seed=1)
    rise = riskier["put_value"] - result["put_value"]
    assert rise[0] > rise[1:].max()
    assert rise.min() > 0


@pytest.mark.filterwarnings("ignore:The derivatives of")
@pytest.mark.slow
def test_the_gradient_by_all_inputs_meets_differences_on_the_same_paths(model):
    gradient = model.gradient("classic_put_value", paths=1000)
    point = {"rate_volatility": 0.007, "correlation": 0, "guaranteed_rate": 0.009, "ufr": 0.042}
    for name, value in point.items():
        up, down = (model.run({name: value + h}, OUTPUTS, paths=1000) for h in (1e-7, -1e-7))
        slope = (up["put_value"][0] - down["put_value"][0]) / 2e-7
        assert gradient[name] == pytest.approx(slope, rel=1e-3)
    assert gradient["spread"] == 0


def test_a_fraction_of_a_year_in_the_average_is_refused(model):
    with pytest.raises(solvgraph.InputError, match="averaging_years"):
        model.run({"averaging_years": 2.5}, OUTPUTS)
