"""The simple solvency model over random insurers, and at the edges of its inputs."""

import functools
import random

import pytest
import reference_simple_solvency as reference

import solvgraph
from solvgraph.errors import CalculationError, InputError

VARIANTS = {
    "buffer": {"option": "buffer_put"},
    "buffer-closed": {"option": "buffer_put", "new_business": False},
    "separate": {"option": "exchange_option"},
    "separate-closed": {"option": "exchange_option", "new_business": False},
    "joint": {"option": "exchange_option", "separate_sources": False},
    "joint-closed": {"option": "exchange_option", "separate_sources": False, "new_business": False},
}
CLOSED = [name for name in VARIANTS if name.endswith("closed")]

pytestmark = pytest.mark.filterwarnings("ignore:.*(calibration|example company)")

# Each compiles two functions. Together they have both options, with and without new business.
DIFFERENTIATED = ["buffer", "separate", pytest.param("buffer-closed", marks=pytest.mark.slow)]

EDGES = {
    "no equities": {"equity_quota": 0},
    "no bonds": {"equity_quota": 1},
    "rate of zero": {"market_rate": 0},
    "negative rate": {"market_rate": -0.007},
    "equal durations": {"asset_duration": 12},
    "steady rates": {"rate_volatility": 0},
    "steady equities": {"equity_volatility": 0},
    "steady technical result": {"technical_volatility": 0},
    "no technical risk": {"technical_risk_factor": 0},
    "no technical margin": {"technical_margin": 0},
    "sharp buffer": {"buffer_smoothing": 0},
    "sharp lapses": {"lapse_smoothing": 0},
    "no mean reversion": {"mean_reversion": 0},
    "no hidden reserves": {"asset_reserves": 0},
    "all losses may stay hidden": {"hidden_loss_factor": 1},
    "best rating": {"default_probability": 0.00002, "loss_given_default": 0},
    "injection": {"capital_injection": 150},
}
# Here the technical put has its strike, so the two sides have different slopes.
KINKS = {("no technical margin", "technical_margin")}

BRIDGE = (
    *("interest_charge", "credit_charge", "equity_charge", "technical_charge"),
    *("operational_charge", "policyholder_surplus_change", "risk_margin_change"),
    "deferred_tax_change",
)
SHEETS = ("", "down.", "up.")
OUTPUTS = [
    *reference.solvency(),
    *BRIDGE,
    *("diversification", "interest_gain", "leakage", "total_assets", "liabilities"),
    *(f"{sheet}{name}" for sheet in SHEETS[1:] for name in ("total_assets", "liabilities")),
    *("down.own_funds", "up.own_funds"),
]
# Always giving this input saves compiling each variant a second time, with its default formula.
STANDARD = {"minimum_participation": 0.8}
NUMERIC = list(reference.random_insurer(random.Random(0)))


@functools.cache
def model():
    return solvgraph.load("simple_solvency")


def run(inputs):
    return model().run(STANDARD | inputs, outputs=OUTPUTS)


@functools.cache
def cases(variant):
    rng = random.Random(2014)
    insurers = [reference.random_insurer(rng) | VARIANTS[variant] for _ in range(60)]
    return [(insurer, run(insurer)) for insurer in insurers]


def assert_agrees(inputs, result):
    size = inputs.get("assets", reference.EXAMPLE["assets"])
    for name, value in reference.solvency(inputs).items():
        pure = name in ("total_yield", "shareholder_cost_of_capital", "falling_rates_bind")
        assert result[name] == pytest.approx(value, abs=1e-8 if pure else 1e-10 * size), name


def assert_slopes_agree(inputs, wrt):
    """Against differences of the reference, taken upwards only so as to stay in range at zero."""
    inputs = reference.EXAMPLE | inputs
    slopes = model().gradient("scr", wrt=NUMERIC, inputs=inputs)
    for name in wrt:
        money = name in ("assets", *reference.SHARES_OF_ASSETS)
        size = inputs["assets"] if money else max(abs(inputs[name]), 0.001)
        step = 1e-5 * size * (-1 if inputs[name] == 1 else 1)
        here, near, far = (
            reference.solvency(inputs | {name: inputs[name] + count * step})["scr"]
            for count in range(3)
        )
        expected = (4 * near - 3 * here - far) / (2 * step)
        noise = 1e-9 * inputs["assets"] / size
        assert slopes[name] == pytest.approx(expected, rel=1e-5, abs=noise), name


@pytest.mark.parametrize("variant", VARIANTS)
def test_random_insurers_agree_with_plain_python_whichever_shock_binds(variant):
    for insurer, result in cases(variant):
        assert_agrees(insurer, result)
    assert {result["falling_rates_bind"] for _, result in cases(variant)} == {0, 1}


@pytest.mark.parametrize("variant", VARIANTS)
def test_every_sheet_balances(variant):
    for insurer, result in cases(variant):
        total = insurer["assets"] + insurer["capital_injection"]
        assert result["total_assets"] == pytest.approx(total, rel=1e-12)
        for sheet in SHEETS:
            claims = result[f"{sheet}own_funds"] + result[f"{sheet}liabilities"]
            assert claims == pytest.approx(result[f"{sheet}total_assets"], rel=1e-12)


@pytest.mark.parametrize("variant", VARIANTS)
def test_nothing_leaks_and_the_bridge_ends_at_the_scr(variant):
    for insurer, result in cases(variant):
        noise = 1e-10 * insurer["assets"]
        reliefs = result["diversification"] + result["interest_gain"]
        assert result["leakage"] == pytest.approx(0, abs=noise)
        assert sum(result[row] for row in BRIDGE) - reliefs == pytest.approx(
            result["scr"], abs=noise
        )


@pytest.mark.parametrize("variant", CLOSED)
def test_without_new_business_the_put_lies_between_zero_and_the_equity(variant):
    for insurer, result in cases(variant):
        equity = insurer["equity_capital"] + insurer["capital_injection"]
        for sheet in SHEETS:
            assert 0 <= result[f"{sheet}put"] <= equity * (1 + 1e-12)


@pytest.mark.parametrize("variant", CLOSED)
def test_without_new_business_shareholders_lose_their_equity_and_no_more(variant):
    result = run(VARIANTS[variant] | {"asset_reserves": -4000, "technical_margin": -0.01})
    assert result["future_surplus"] < -2000
    assert result["shareholder_surplus"] == pytest.approx(-200, rel=0.01)


@pytest.mark.parametrize("variant", DIFFERENTIATED)
def test_gradients_agree_with_finite_differences_whichever_shock_binds(variant):
    for falling in (0, 1):
        insurers = [each for each, r in cases(variant) if r["falling_rates_bind"] == falling]
        for insurer in insurers[:3]:
            assert_slopes_agree(insurer, NUMERIC)


@pytest.mark.filterwarnings("ignore:.*sits at a switch.*by technical_margin")
@pytest.mark.parametrize("edge", EDGES)
@pytest.mark.parametrize("variant", DIFFERENTIATED)
def test_values_and_slopes_hold_at_the_edges(variant, edge):
    inputs = STANDARD | VARIANTS[variant] | EDGES[edge]
    assert_agrees(inputs, run(inputs))
    wrt = ("market_rate", "asset_duration", "equity_quota", *EDGES[edge])
    assert_slopes_agree(inputs, [name for name in wrt if (edge, name) not in KINKS])


def test_an_injection_raises_own_funds_alike_and_leaves_the_scr():
    before, after = (run({"capital_injection": amount}) for amount in (0, 150))
    assert after["own_funds"] - before["own_funds"] == pytest.approx(150)
    assert after["scr"] == pytest.approx(before["scr"])


def test_the_value_of_new_business_agrees_with_plain_python():
    for insurer, result in cases("buffer")[:20]:
        found = model().run(insurer)
        value = reference.new_business_value(insurer)
        noise = 1e-9 * insurer["assets"]
        assert found["new_business_value"] == pytest.approx(value, abs=noise)
        assert found["appraisal_value"] == pytest.approx(
            result["embedded_value"] + value, abs=noise
        )


def test_closing_to_new_business_gives_up_its_value():
    result = model().run({"new_business": False}, outputs=["new_business_value"])
    assert result["new_business_value"] == 0


def test_a_sustainable_case_outside_its_domain_does_not_stop_the_solvency_run():
    inputs = {"guaranteed_rate": 0.002, "liability_duration": 22, "minimum_participation": 0.85}
    result = model().run(inputs)
    assert result["scr"] == pytest.approx(reference.solvency(inputs)["scr"])
    assert result.unavailable.keys() == {"new_business_value", "appraisal_value"}


@pytest.mark.parametrize(
    ("inputs", "error", "message"),
    [
        ({"market_rate": 2.66}, InputError, "market_rate"),
        ({"default_probability": 0}, InputError, "default_probability"),
        ({"liability_duration": 40}, InputError, "liability duration must lie"),
        ({"asset_duration": 0.9}, InputError, "asset duration must lie"),
        ({"assets": 10}, InputError, "all amounts in one unit"),
        ({"free_rfb": 300_000}, InputError, "No policy reserve is left"),
        ({"capital_injection": -201}, InputError, "cannot take out more"),
        ({"lapse_min": 0.3}, InputError, "lapse_min must not be above"),
        ({"minimum_participation": 0.9}, InputError, "at least minimum_participation"),
        ({"guaranteed_rate": -0.02, "technical_margin": 0.04}, InputError, "would be negative"),
        ({"equity_quota": 1, "equity_volatility": 0}, InputError, "need some volatility"),
        ({"rate_volatility": 0.04}, CalculationError, "run-off has no finite value"),
        ({"market_rate": 0, "base_discount": 0}, CalculationError, "Raise base_discount"),
        ({"liability_duration": 28}, CalculationError, "drive each other up"),
    ],
)
def test_inputs_outside_the_domain_are_refused_with_the_cause(inputs, error, message):
    with pytest.raises(error, match=message):
        run(inputs)


def test_a_requirement_below_zero_gives_no_ratio():
    rng = random.Random(1)
    insurers = (reference.random_insurer(rng) for _ in range(2000))
    insurer = next(each for each in insurers if reference.solvency(each)["scr"] < 0)
    assert run(insurer)["scr"] < 0
    with pytest.raises(CalculationError, match="ratio has no meaning"):
        model().run(insurer)
