"""The curve against what EIOPA publishes. Each new list of maturities compiles anew."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from published import published

import solvgraph
from solvgraph.errors import InputError, SolvgraphWarning

BP = 1e-4
ROUNDING = 0.05 * BP  # EIOPA prints five decimals.
CURVES = published("eiopa_curves")["curves"]
SAMPLE = np.array(published("eiopa_curves")["sample"])
EVERY_CURVE = [(date, currency) for date in CURVES for currency in CURVES[date]]
SHOCKS = ("spot_up", "spot_down", "spot_up_with_va", "spot_down_with_va")


@pytest.fixture(scope="module")
def curve():
    return solvgraph.load("risk_free_curve")


class Published:
    """One currency's curves in one month."""

    def __init__(self, date, currency):
        self.figures = CURVES[date][currency]
        self.parameters = self.figures["parameters"]
        self.ufr = self.parameters["ufr_percent"] / 100
        self.liquid_years = np.arange(1.0, len(self.figures["liquid"]) + 1)

    def rates(self, name):
        return np.array(self.figures[name]) / 1e5

    def inputs(self, rates):
        return {
            "maturities": self.liquid_years,
            "rates": rates,
            "ufr": self.ufr,
            "convergence_point": self.liquid_years[-1] + self.parameters["convergence_years"],
            "volatility_adjustment": self.parameters["va_bp"] * BP,
        }

    def discount(self, times):
        """Unrounded, from EIOPA's own calibration vector."""
        alpha, dates = self.parameters["alpha"], self.figures["qb_dates"]
        plus, minus = (
            alpha * np.add.outer(times, dates),
            alpha * abs(np.subtract.outer(times, dates)),
        )
        wilson = (plus + np.exp(-plus) - minus - np.exp(-minus)) / 2
        return (1 + self.ufr) ** -times * (1 + wilson @ self.figures["qb"])

    def assert_rates(self, result, name, tolerance):
        assert_allclose(result[name][SAMPLE - 1], self.rates(name), rtol=0, atol=tolerance)

    def assert_met(self, result, rates, alpha):
        for name in ("spot", "spot_with_va"):
            self.assert_rates(result, name, rates)
        for name in ("alpha", "alpha_with_va"):
            assert result[name] == pytest.approx(self.parameters[name], abs=alpha)


def tolerances(currency):
    """What the rounding of the liquid rates grows to, in the rates and in alpha."""
    return (0.6 * BP, 0.002) if currency == "EUR" else (1 * BP, 0.008)


@pytest.mark.parametrize(("date", "currency"), EVERY_CURVE)
def test_the_printed_liquid_rates_give_the_published_curves(curve, date, currency):
    month = Published(date, currency)
    month.assert_met(curve.run(month.inputs(month.rates("liquid"))), *tolerances(currency))


@pytest.mark.parametrize(
    ("date", "currency"), [(d, c) for d, c in EVERY_CURVE if "qb" in CURVES[d][c]]
)
def test_unrounded_liquid_rates_give_them_to_the_last_digit(curve, date, currency):
    month = Published(date, currency)
    years = month.liquid_years
    result = curve.run(month.inputs(month.discount(years) ** (-1 / years) - 1))
    month.assert_met(result, 0.051 * BP, 1e-4)
    # EIOPA shocks its rounded rates and rounds again.
    for name in SHOCKS if date < "2023" else ():
        month.assert_rates(result, name, 3 * ROUNDING)


@pytest.mark.parametrize("date", ["2015-12-31", "2025-12-31"])
@pytest.mark.parametrize("currency", CURVES["2025-12-31"])
def test_the_workbook_as_downloaded_gives_its_curves_at_every_maturity(
    curve, shared, date, currency
):
    folder = shared / "data" / "eiopa"
    workbook = folder / f"EIOPA_RFR_{date.replace('-', '')}_Term_Structures.xlsx"
    result = curve.run(workbook, country=currency)
    printed = (
        pd.read_csv(folder / "curves.csv").groupby(["date", "curve"]).get_group((date, currency))
    )
    rates, alpha = tolerances(currency)
    assert_allclose(result["spot"], printed.no_va, rtol=0, atol=rates)
    assert_allclose(result["spot_with_va"], printed.with_va, rtol=0, atol=rates)
    Published(date, currency).assert_met(result, rates, alpha)


def test_half_yearly_par_swaps_give_the_published_curve(curve):
    yen = Published("2015-12-31", "JP")
    discount = yen.discount(np.arange(1, 61) / 2)
    par_rates = (2 * (1 - discount) / discount.cumsum())[1::2]
    swaps = {"instrument": "par_swap", "coupons_per_year": 2, "credit_risk_adjustment": 10 * BP}
    result = curve.run([yen.inputs(par_rates + 10 * BP), swaps], outputs=["spot", "alpha"])
    yen.assert_rates(result, "spot", 0.051 * BP)
    assert result["alpha"] == pytest.approx(yen.parameters["alpha"], abs=1e-5)


@pytest.mark.parametrize("seed", range(10))
def test_any_curve_meets_its_liquid_rates_and_reaches_the_ufr(curve, seed):
    random, years = np.random.default_rng(seed), np.arange(1.0, 21)
    rates = random.uniform(0, 0.05) + random.uniform(-0.02, 0.02) * np.exp(-years / 5)
    ufr, adjustment = random.uniform(0.025, 0.045), random.uniform(-0.001, 0.008)
    inputs = {"maturities": years, "rates": rates, "ufr": ufr, "convergence_point": 60}
    result = curve.run({**inputs, "volatility_adjustment": adjustment})
    assert_allclose(result["spot"][:20], rates, atol=1e-11)
    assert_allclose(result["spot_with_va"][:20], rates + adjustment, atol=1e-11)
    for name in ("spot", "spot_with_va"):
        spot = result[name]
        assert abs((1 + spot[60]) ** 61 / (1 + spot[59]) ** 60 / (1 + ufr) - 1) < BP


@pytest.fixture(scope="module")
def example_2027():
    return {
        **published("eiopa_example_2027")["inputs"],
        "rules": 2027,
        "credit_risk_adjustment": 10 * BP,
        "ufr": 0.033,
        "volatility_adjustment": 34 * BP,
    }


def test_the_rules_of_2027_give_eiopas_shocked_curves(curve, example_2027):
    example = published("eiopa_example_2027")
    result = curve.run(example_2027)
    for name, rates in example["shocked"].items():
        found = result[name][np.array(example["shocked_maturities"]) - 1]
        assert_allclose(found, rates, rtol=0, atol=ROUNDING + 1e-12)


def test_from_2027_a_flat_curve_at_the_ufr_stays_flat(curve, example_2027):
    result = curve.run([example_2027, {"rates": 0.034}])
    assert_allclose(result["spot"], 0.033, atol=1e-12)
    assert_allclose(result["spot_with_va"][:20], 1.033 * 1.0034 - 1, atol=1e-12)


def test_from_2027_fallen_rates_stop_at_the_floor(curve, example_2027):
    result = curve.run([example_2027, {"rates": -0.03}])
    floor = np.interp(np.arange(1, 21), [7, 20], [-0.0125, -0.00893])
    assert_allclose(result["spot_down"][:20], floor)
    assert_allclose(result["spot_down_with_va"][:20], floor)


def test_from_2027_par_swaps_give_eiopas_last_liquid_forward_rate(curve, example_2027):
    result = curve.run([example_2027, {"instrument": "par_swap"}], outputs="smoothed.llfr")
    assert result["smoothed.llfr"] == pytest.approx(0.0322488713, abs=5e-11)


def test_from_2027_long_rates_without_a_smoothing_point_are_refused(curve):
    long = {"rules": 2027, "maturities": [1, 10, 20, 30], "rates": [0.02, 0.025, 0.03, 0.02]}
    with pytest.raises(InputError, match="first smoothing point is unknown"):
        curve.run(long, outputs="spot")
    with pytest.warns(SolvgraphWarning, match="No rate beyond the first smoothing point"):
        spot = curve.run(long | {"smoothing_point": 20}, outputs="spot")["spot"]
    assert spot[19] == pytest.approx(0.03)
    assert spot[29] > 0.03


@pytest.mark.parametrize(("currency", "point"), [("EUR", 20), ("USD", 30)])
def test_from_2027_the_monthly_workbook_is_warned_of(curve, shared, currency, point):
    workbook = shared / "data" / "eiopa" / "EIOPA_RFR_20251231_Term_Structures.xlsx"
    with pytest.warns(SolvgraphWarning, match="monthly workbook lacks"):
        result = curve.run([workbook, {"rules": 2027}], "first_smoothing_point", country=currency)
    assert result["first_smoothing_point"] == point


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"maturities": [1, 5, 2], "rates": [0.01] * 3}, "2 comes after 5"),
        ({"maturities": [1, 2, 2], "rates": [0.01] * 3}, "2 is repeated"),
        ({"maturities": [1, 2, 5], "rates": [0.01] * 2}, "expected 3 values but found 2"),
        ({"maturities": [1, 2, 5]}, "Give a value for each maturity"),
        ({"ufr": 3.3}, "Was 3.3% meant"),
        ({"convergence_point": 15}, "beyond the last maturity"),
        ({"rules": 2027, "llfr_weights": 0.5}, "add up to 100%"),
    ],
)
def test_bad_input_is_refused_with_its_cause(curve, inputs, message):
    with pytest.raises(InputError, match=message):
        curve.run(inputs, outputs="spot")
