"""Searches over a whole vector: bounds for each element, many kinks, jumps, and what is shown."""

import clarabel
import numpy as np
import pandas
import pytest
from scipy import sparse

from solvgraph import InputError

LIMITS = ["net == 0", "risk <= allowed_risk", "turnover <= allowed_turnover"]
THREE = {"name": ["a", "b", "c"], "held": [10, 20, 30], "rate": [0.01, 0.02, 0.05]}


@pytest.fixture(scope="module")
def model(build):
    return build("""
        tables:
          assets:
            key: [name]
            columns:
              name: {type: text}
              held: {unit: money}
              rate: {unit: rate}
              shock: {default: 0.1}
              cost: {default: 0}
              grade: {default: 0}
        axes: {side: [left, right]}
        inputs:
          trades: {axes: [assets], default: 0, unit: money}
          allowed_risk: 1e12
          allowed_turnover: 1e12
          pair: {axes: [side], default: 1}
        nodes:
          values: {formula: assets.held + trades, unit: money}
          net: sum(trades)
          turnover: sum(abs(trades))
          gain: sum(assets.rate * values - assets.cost * abs(trades))
          risk: sqrt(sum((assets.shock * values) ** 2))
          grade: ceil(sum(assets.grade * values) / sum(values))
          surcharge: 1.3 if first(values) < 1.5 * first(assets.held) else 1
          stepped_risk: risk * surcharge * (1 + 0.2 * grade)
          peak: largest(values)
          graded_gain: gain - ceil(sum(assets.grade * values) / sum(values) - 1e-9)
          floored_gain: gain - 0.05 * max(last(values), 0)
        checks:
          nothing_is_short: {formula: values >= 0, guards: [gain]}
        layout:
          before_and_after:
            - {title: Allocation, rows: [values]}
            - {rows: [gain, risk]}
    """)


def portfolio(count, seed, unit=1.0):
    random = np.random.default_rng(seed)
    held, shock = unit * random.lognormal(3, 0.8, count), random.uniform(0.02, 0.4, count)
    assets = {
        "name": [f"n{each}" for each in range(count)],
        "held": held,
        "shock": shock,
        "rate": 0.02 + 0.1 * shock + random.normal(0, 0.005, count),
        "cost": random.uniform(0, 0.004, count),
        "grade": random.uniform(0, 4, count),
    }
    limits = {
        "allowed_risk": 0.9 * np.linalg.norm(shock * held),
        "allowed_turnover": 0.3 * held.sum(),
    }
    return {"assets": assets, **limits}


def cone_programme(assets, allowed_risk, allowed_turnover):
    """In purchases and sales as shares of the whole: the gain, and the prices of the two limits."""
    whole, one = assets["held"].sum(), np.eye(len(assets["held"]))
    held, trades, ones = assets["held"] / whole, np.hstack([one, -one]), np.ones(2 * len(one))
    rows = [
        trades.sum(0),
        ones,
        -np.diag(ones),
        -trades,
        0 * ones,
        -assets["shock"][:, None] * trades,
    ]
    levels = [
        0,
        allowed_turnover / whole,
        0 * ones,
        held,
        allowed_risk / whole,
        assets["shock"] * held,
    ]
    cones = [
        clarabel.ZeroConeT(1),
        clarabel.NonnegativeConeT(1 + 3 * len(one)),
        clarabel.SecondOrderConeT(1 + len(one)),
    ]
    settings = clarabel.DefaultSettings()
    settings.verbose, settings.tol_gap_abs, settings.tol_gap_rel = False, 1e-11, 1e-11
    cost = np.tile(assets["cost"], 2) - assets["rate"] @ trades
    matrices = sparse.csc_matrix(np.diag(0 * ones)), sparse.csc_matrix(np.vstack(rows))
    found = clarabel.DefaultSolver(
        matrices[0], cost, matrices[1], np.hstack(levels), cones, settings
    ).solve()
    return whole * (assets["rate"] @ held - found.obj_val), found.z[2 + 3 * len(one)], found.z[1]


@pytest.mark.parametrize(
    ("count", "unit", "bounds"),
    [
        (20, 1, "-values:allowed_turnover"),
        (20, 1e9, "-1e12:1e12"),
        (50, 1e-4, "-values:sum(values)"),
    ],
)
def test_trades_under_turnover_and_costs_meet_a_cone_programme(model, count, unit, bounds):
    inputs = portfolio(count, count + len(bounds), unit)
    found = model.optimize(inputs, maximize="gain", vary={"trades": bounds}, subject_to=LIMITS)
    gain, *prices = cone_programme(**inputs)
    assert found.objective == pytest.approx(gain, rel=1e-8)
    assert [each.shadow_price for each in found.constraints[1:]] == pytest.approx(prices, rel=1e-3)
    assert 0 in found.optimum.values()


@pytest.mark.parametrize("seed", range(2))
def test_jumps_leave_the_optimum_no_worse_than_a_random_search(model, seed):
    inputs = portfolio(6, seed)
    assets = inputs["assets"]
    held, start = assets["held"], assets["rate"] @ assets["held"]
    values = held.sum() * np.random.default_rng(0).dirichlet(np.full(6, 0.7), 300_000)
    risks = np.linalg.norm(assets["shock"] * values, axis=1)
    risks *= np.where(values[:, 0] < 1.5 * held[0], 1.3, 1)
    risks *= 1 + 0.2 * np.ceil(values @ assets["grade"] / held.sum())
    gains = values @ assets["rate"] - np.abs(values - held) @ assets["cost"]
    found = model.optimize(
        inputs,
        minimize="stepped_risk",
        vary={"trades": "-values:sum(values)"},
        subject_to=["net == 0", f"gain >= {0.9 * start}"],
    )
    assert found.objective <= risks[gains >= 0.9 * start].min()


def test_kinks_that_hide_each_other_are_not_taken_for_a_sum(model):
    inputs = portfolio(6, 0)
    task = {"minimize": "peak", "vary": {"trades": "-values:sum(values)"}, "subject_to": "net == 0"}
    assert model.optimize(inputs, **task).objective == pytest.approx(
        inputs["assets"]["held"].mean()
    )


@pytest.mark.parametrize(
    "vary",
    [
        {"trades": ([-4, -5, 0], [1, 1, 7])},
        {"trades": [(-4, 1), (-5, 1), (0, 7)]},
        {"trades": {"c": "0:7", "a": (-4, 1), "b": ("-values / 4", 1)}},
        {"trades": (pandas.Series({"c": 0, "a": -4, "b": -5}), 7)},
        {"trades[c]": "0:7", "trades": "-40% * values:1"},
    ],
)
def test_each_element_may_have_bounds_of_its_own(model, vary):
    found = model.optimize({"assets": THREE}, maximize="gain", vary=vary, subject_to="net == 0")
    assert found.optimum == pytest.approx({"trades[a]": -4, "trades[b]": -3, "trades[c]": 7})
    assert found.bounds["trades[c]"].shadow_price == pytest.approx(0.05 - 0.02)


def test_a_kink_on_a_bound_has_only_its_inner_slope(model):
    task = {"maximize": "floored_gain", "vary": {"trades": "-values:99"}, "subject_to": "net == 0"}
    found = model.optimize({"assets": THREE}, **task)
    assert found.optimum == pytest.approx({"trades[a]": -10, "trades[b]": 40, "trades[c]": -30})
    assert found.bounds["trades[c]"].shadow_price == pytest.approx(-0.02)


def test_selling_out_to_lower_a_rounded_mean_is_an_optimum(model):
    task = {"maximize": "graded_gain", "vary": {"trades": "-values:99"}, "subject_to": "net == 0"}
    assets = {**THREE, "rate": [0.02, 0.01, 0.025], "grade": [2, 2, 3], "cost": [0.02, 0, 0]}
    found = model.optimize({"assets": assets}, **task)
    assert found.optimum == pytest.approx(
        {"trades[a]": 0, "trades[b]": 30, "trades[c]": -30}, abs=1e-6
    )


def test_an_element_whose_bounds_meet_is_held(model):
    vary = {"trades": "-values:50", "trades[a]": "2:2"}
    found = model.optimize({"assets": THREE}, maximize="gain", vary=vary, subject_to="net == 0")
    assert found.optimum == pytest.approx({"trades[b]": -20, "trades[c]": 18})


def test_limits_on_each_element_have_prices_and_the_figures_come_before_and_after(model, tmp_path):
    task = {
        "maximize": "gain",
        "vary": {"trades": (-99, 99)},
        "subject_to": ["net == 0", "2 * values <= 90"],
    }
    found = model.optimize({"assets": THREE}, **task, out=tmp_path / "trades.csv")
    assert found.optimum == pytest.approx({"trades[a]": -10, "trades[b]": -5, "trades[c]": 15})
    assert [each.shadow_price for each in found.constraints] == pytest.approx([0.02, 0, 0, 0.015])
    assert [each.binding for each in found.constraints] == [True, False, False, True]
    assert found.checks == ("nothing_is_short",)
    assert not any(each.binding for each in found.bounds.values())
    assert (found.before["values[c]"], found.after["values[c]"]) == pytest.approx((30, 45))
    rows = pandas.read_csv(tmp_path / "trades.csv").query("kind == 'figure'").set_index("name")
    assert rows.loc["gain", ["start", "optimum"]].tolist() == pytest.approx([2, 2.55])


def test_an_optimum_and_a_frontier_are_drawn(model, tmp_path):
    inputs = portfolio(6, 1)
    task = {"maximize": "gain", "vary": {"trades": "-values:100"}, "subject_to": "net == 0"}
    model.optimize(inputs, **task, out=tmp_path / "best.svg")
    curve = model.frontier(
        inputs, **task, constraint="turnover <=", levels=[0, 5], out=tmp_path / "curve.svg"
    )
    assert curve.after["gain"] == pytest.approx(curve.objective)
    assert curve.objective[0] == pytest.approx(curve.before["gain"])
    assert "Allocation" in (tmp_path / "best.svg").read_text()
    assert "n5" in (tmp_path / "curve.svg").read_text()


@pytest.mark.parametrize(
    ("bounds", "message"),
    [
        (([0, 1], 5), "2 bounds are given for 3 elements"),
        ("values:25", r"trades\[c\].*30 and 25 leave it no room"),
        ("0:pair", "lies along the axis 'side'"),
        ("-value:5", "Did you mean 'values'"),
        (({"a": 0}, {"b": 1}), "only one of the two bounds"),
        ({"d": (0, 1)}, "'d'"),
    ],
)
def test_wrong_bounds_are_named(model, bounds, message):
    with pytest.raises(InputError, match=message):
        model.optimize({"assets": THREE}, maximize="gain", vary={"trades": bounds})
