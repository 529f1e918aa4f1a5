"""A change in the model's steps."""

import numpy as np
import pytest

from solvgraph import InputError, ModelError, SolvgraphWarning

PRODUCT = """
inputs:
  price: {default: 2, group: market}
  rate: {default: 1, group: market}
  count: 10
  fee: 0
nodes: {value: price * rate * count - fee}
checks: {is_sound: {formula: price < count, guards: [value]}}
layout:
  headline: [value]
  titles: {Market: {de: Markt}}
  order_of_change:
    Rate: [rate]
    Market: {groups: [market]}
    Count: [count]
"""
BONDS = """
tables:
  bonds:
    key: id
    columns:
      id: {type: text}
      nominal: {}
      value: {}
      grade: {choices: [good, poor], default: good}
inputs: {rate: 0}
nodes:
  quoted_rate: rate
  repriced: bonds.value * (1 + quoted_rate) / (1 + rate)
  total: sum(repriced * (1 if bonds.grade == "good" else 0.5))
layout:
  headline: [total]
  order_of_change:
    Curve: {inputs: [rate], hold: [quoted_rate], follow: {bonds.value: repriced}}
    Prices: {inputs: [bonds.value], per: {bonds.value: bonds.nominal}}
    Grades: [bonds.grade]
    Trades: [bonds]
"""


@pytest.fixture(scope="module")
def product(build):
    return build(PRODUCT)


def steps_of(found):
    return {step.title: step.change for step in found.steps}


def test_each_step_builds_on_those_before_it(product):
    found = product.diff({}, {"price": 3, "rate": 2, "count": 11}, in_order=True)
    assert steps_of(found) == {"Rate": 20, "Market": 20, "Count": 6}
    assert [step.value for step in found.steps] == [40, 60, 66]


def test_inputs_that_no_step_takes_make_a_last_one(product):
    found = product.diff({"fee": 1, "rate": 2}, {"fee": 4}, "value", in_order=True)
    assert steps_of(found) == {"Rate": -20, "Market": 0, "Count": 0, "Other inputs": -3}


def test_the_steps_always_add_up(product):
    random = np.random.default_rng(0)
    for _ in range(10):
        old, new = ({n: random.uniform(1, 5) for n in ("price", "rate", "fee")} for _ in "ab")
        found = product.diff(old, new, in_order=True)
        values = [each["price"] * each["rate"] * 10 - each["fee"] for each in (old, new)]
        assert sum(steps_of(found).values()) == pytest.approx(values[1] - values[0])


def test_a_step_without_a_result_joins_the_next(product):
    with pytest.warns(SolvgraphWarning, match="'Market' is shown together with the next"):
        found = product.diff({}, {"price": 15, "count": 20}, in_order=True)
    assert steps_of(found) == {"Rate": 0, "Market + Count": 280}


def test_the_curve_moves_old_prices_and_purchases_are_no_gain_in_price(build):
    old = {"id": ["a", "b", "sold"], "nominal": [100, 100, 50], "value": [100, 90, 50]}
    new = {"id": ["bought", "b", "a"], "nominal": [10, 300, 100], "value": [10, 240, 85]}
    new["grade"] = ["good", "good", "poor"]
    found = build(BONDS).diff({"bonds": old}, {"bonds": new, "rate": 0.25}, in_order=True)
    # On the new curve the old prices are 80, 72 and 40. The first two then go to 85 and 80.
    expected = {"Curve": -48, "Prices": 13, "Grades": -42.5, "Trades": 160 + 10 - 40}
    assert steps_of(found) == pytest.approx(expected)


def test_the_command_gives_json_a_table_and_a_waterfall(cli, tmp_path):
    files = {"model": PRODUCT, "old": "price: 2", "new": "price: 3"}
    for name, text in files.items():
        (tmp_path / f"{name}.yaml").write_text(text)
    call = ["diff", *(tmp_path / f"{name}.yaml" for name in files), "--in-order"]
    assert cli(*call, "--format", "json").json["steps"][1] == {
        "title": "Market",
        "value": 30,
        "change": 10,
    }
    assert "Markt +10 30 ███" in " ".join(cli(*call, "--lang", "de").out.split())
    for own in (call, call[:-1]):
        assert cli(*own, "--out", out := tmp_path / "waterfall.svg").status == 0
        assert "+10" in out.read_text(encoding="utf-8")


def test_a_model_without_steps_says_so(build):
    with pytest.raises(InputError, match="order_of_change"):
        build("inputs: {x: 1}\nnodes: {y: 2 * x}").diff({}, {"x": 2}, "y", in_order=True)


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [("[count]", "[count, rate]", "'Rate' takes it"), ("[market]", "[markt]", "'market'")],
)
def test_wrong_steps_are_refused_at_load(build, old, new, said):
    with pytest.raises(ModelError, match=said):
        build(PRODUCT.replace(old, new))
