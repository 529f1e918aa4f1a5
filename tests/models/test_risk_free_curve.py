"""The curve against what EIOPA publishes. Each new list of maturities compiles anew."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import solvgraph
from solvgraph.errors import InputError, SolvgraphWarning

BP = 1e-4
ROUNDING = 0.05 * BP  # EIOPA prints five decimals.
DATES = ["2015-12-31", "2019-08-31", "2022-12-31", "2025-12-31"]
CURRENCIES = ["EUR", "DK", "NO", "PL", "SE", "CH", "UK", "JP", "US"]
SHOCKS = {
    "spot_up": "no_va_up",
    "spot_down": "no_va_down",
    "spot_up_with_va": "with_va_up",
    "spot_down_with_va": "with_va_down",
}
every_curve = pytest.mark.parametrize(
    ("date", "currency"), [(date, currency) for date in DATES for currency in CURRENCIES]
)


@pytest.fixture(scope="module")
def curve():
    return solvgraph.load("risk_free_curve")


@pytest.fixture(scope="module")
def published(shared):
    tables = [
        pd.read_csv(shared / "data" / "eiopa" / f"{name}.csv").groupby(["date", "curve"])
        for name in ("params", "curves", "qb")
    ]
    return lambda *key: Published(*(table.get_group(key) for table in tables))


class Published:
    def __init__(self, parameters, rates, calibration):
        self.parameters, self.rates = parameters.iloc[0], rates
        self.calibration = calibration[calibration.kind == "no_va"]
        self.liquid_years = np.arange(1.0, self.parameters.llp + 1)

    def inputs(self, rates):
        return {
            "maturities": self.liquid_years,
            "rates": rates,
            "ufr": self.parameters.ufr_pct / 100,
            "convergence_point": float(self.parameters.llp + self.parameters.convergence),
            "volatility_adjustment": self.parameters.va_bp * BP,
        }

    def discount(self, times):
        """Unrounded, from EIOPA's own calibration vector."""
        alpha, dates = self.parameters.alpha_no_va, self.calibration.u.to_numpy()
        plus, minus = (
            alpha * np.add.outer(times, dates),
            alpha * abs(np.subtract.outer(times, dates)),
        )
        wilson = (plus + np.exp(-plus) - minus - np.exp(-minus)) / 2
        ultimate = (1 + self.parameters.ufr_pct / 100) ** -times
        return ultimate * (1 + wilson @ self.calibration.qb.to_numpy())

    def assert_met(self, result, rates, alpha):
        assert_allclose(result["spot"], self.rates.no_va, rtol=0, atol=rates)
        assert_allclose(result["spot_with_va"], self.rates.with_va, rtol=0, atol=rates)
        assert result["alpha"] == pytest.approx(self.parameters.alpha_no_va, abs=alpha)
        assert result["alpha_with_va"] == pytest.approx(self.parameters.alpha_with_va, abs=alpha)


def tolerances(currency):
    """What the rounding of the liquid rates grows to, in the rates and in alpha."""
    return (0.6 * BP, 0.002) if currency == "EUR" else (1 * BP, 0.008)


@every_curve
def test_the_printed_liquid_rates_give_the_published_curves(curve, published, date, currency):
    month = published(date, currency)
    liquid = month.rates.no_va.to_numpy()[: len(month.liquid_years)]
    month.assert_met(curve.run(month.inputs(liquid)), *tolerances(currency))


@every_curve
def test_unrounded_liquid_rates_give_them_to_the_last_digit(curve, published, date, currency):
    month = published(date, currency)
    years = month.liquid_years
    result = curve.run(month.inputs(month.discount(years) ** (-1 / years) - 1))
    month.assert_met(result, 0.051 * BP, 1e-4)
    # EIOPA shocks its rounded rates and rounds again. Since 2023 it stores no shocked values.
    for node, column in SHOCKS.items() if date < "2023" else ():
        assert_allclose(result[node], month.rates[column], rtol=0, atol=3 * ROUNDING)


@pytest.mark.parametrize("date", ["2015-12-31", "2025-12-31"])
@pytest.mark.parametrize("currency", CURRENCIES)
def test_the_workbook_as_downloaded_gives_its_curves(curve, published, shared, date, currency):
    workbook = shared / "data" / "eiopa" / f"EIOPA_RFR_{date.replace('-', '')}_Term_Structures.xlsx"
    result = curve.run(workbook, country=currency)
    published(date, currency).assert_met(result, *tolerances(currency))


def test_half_yearly_par_swaps_give_the_published_curve(curve, published):
    yen = published("2015-12-31", "JP")
    discount = yen.discount(np.arange(1, 61) / 2)
    par_rates = (2 * (1 - discount) / discount.cumsum())[1::2]
    swaps = {"instrument": "par_swap", "coupons_per_year": 2, "credit_risk_adjustment": 10 * BP}
    result = curve.run([yen.inputs(par_rates + 10 * BP), swaps], outputs=["spot", "alpha"])
    assert_allclose(result["spot"], yen.rates.no_va, rtol=0, atol=0.051 * BP)
    assert result["alpha"] == pytest.approx(yen.parameters.alpha_no_va, abs=1e-5)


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
def example_2027(shared):
    table = pd.read_csv(shared / "data" / "regulation" / "example_2027_input.csv")
    return {
        "rules": 2027,
        "maturities": table.maturity.tolist(),
        "rates": table.input_rate.tolist(),
        "llfr_weights": table.llfr_weight.tolist(),
        "credit_risk_adjustment": 10 * BP,
        "ufr": 0.033,
        "volatility_adjustment": 34 * BP,
    }


def test_the_rules_of_2027_give_eiopas_shocked_curves(curve, example_2027, shared):
    expected = pd.read_csv(shared / "data" / "regulation" / "example_2027_shocked.csv")
    result = curve.run(example_2027)
    for column in ("up", "up_with_va", "down", "down_with_va"):
        found = result[f"spot_{column}"][expected.maturity - 1]
        assert_allclose(found, expected[column], rtol=0, atol=ROUNDING + 1e-12)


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
