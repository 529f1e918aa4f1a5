"""Steering a simulated model, against the normal distribution."""

from statistics import NormalDist

import pytest

from solvgraph import CalculationError, SolvgraphWarning

NORMAL = NormalDist()
PATHS = {"paths": 20_000, "seed": 1}


@pytest.fixture(scope="module")
def model(build):
    return build("""
        inputs: {capital: 2, share: 0.5}
        random: {shock: 'normal(0, 1)'}
        nodes:
          equity: capital + share * (0.5 + shock)
          utility: mean(equity) - sd(equity) ** 2
          ruin: probability(equity < 0)
    """)


def test_a_gradient_says_that_it_is_an_estimate_and_sens_gives_its_error(model):
    with pytest.warns(SolvgraphWarning, match=r"estimated from random paths \(pathwise"):
        slope = model.gradient("utility", "share", **PATHS)["share"]
    found = model.sens("utility", "share", order=2, **PATHS)
    errors = found.standard_errors
    assert (found.gradient["share"], found.methods["share"]) == (slope, "pathwise")
    assert abs(slope + 0.5) < 4 * errors["gradient"]["share"] < 0.1
    assert abs(found.hessian["share"]["share"] + 2) < 4 * errors["hessian"]["share"]["share"] < 0.2


def test_the_best_share_is_that_of_mean_and_variance(model):
    found = model.optimize(maximize="utility", vary={"share": (0, 1)}, **PATHS)
    assert found.optimum["share"] == pytest.approx(0.25, abs=0.02)
    assert found.standard_error > 0


def test_a_simulated_constraint_holds_at_the_optimum(model):
    found = model.optimize(
        maximize="share", vary={"share": (0.1, 3)}, subject_to="ruin <= 5%", **PATHS
    )
    assert found.objective == pytest.approx(2 / (NORMAL.inv_cdf(0.95) - 0.5), rel=0.05)
    assert found.constraints[0].binding
    assert found.constraints[0].value <= 0.05


def test_capital_is_sought_for_a_probability_of_ruin(model):
    found = model.seek({"ruin": "5%"}, {"capital": (0, 3)}, **PATHS)
    assert found.optimum["capital"] == pytest.approx(0.5 * (NORMAL.inv_cdf(0.95) - 0.5), abs=0.03)


def test_a_change_is_split_on_common_random_numbers(model):
    found = model.diff({}, {"capital": 3, "share": 1}, "utility", **PATHS)
    assert found.contributions["capital"] == pytest.approx(1)
    assert abs(found.contributions["share"] + 0.5) < 4 * found.standard_errors["share"]
    assert found.remainder == pytest.approx(0, abs=1e-9)


def test_a_sweep_carries_standard_errors(model):
    found = model.sweep({"capital": [0, 0.5]}, "ruin", **PATHS)
    for value, error, z in zip(
        found.values["ruin"], found.standard_errors["ruin"], (0.5, 1.5), strict=True
    ):
        assert abs(value - NORMAL.cdf(-z)) < 4 * error < 0.02


def test_an_explanation_puts_no_mean_in_the_place_of_a_path(model):
    tree = model.explain("ruin", **PATHS).tree
    assert tree.numbers == "P[equity < 0]"
    assert (tree.parents[0].by_path, tree.parents[0].effect) == (True, None)


def test_an_optimum_is_run_again_on_fresh_paths(model):
    found = model.optimize(maximize="utility", vary={"share": (0, 1)}, **PATHS)
    fresh, again = found.fresh_paths, model.run(found.optimum, "utility", paths=20_000, seed=2)
    assert (fresh.seed, fresh.values) == (2, {"utility": again["utility"]})
    assert abs(fresh.values["utility"] - 2.0625) < 4 * fresh.standard_errors["utility"]


def test_an_optimum_that_only_fits_its_own_paths_brings_a_warning(build):
    model = build("""
        axes: {bet: {to: 60}}
        inputs: {stake: {axes: [bet], default: 0}}
        random: {coin: {distribution: 'normal(0, 1)', axes: [bet]}}
        nodes: {gain: mean(sum(stake * coin))}
    """)
    with pytest.warns(SolvgraphWarning, match="On fresh paths"):
        model.optimize(maximize="gain", vary={"stake": (-1, 1)}, paths=256)


def test_a_simulated_optimum_is_found_at_a_kink(build):
    model = build("""
        paths: 1024
        inputs: {x: 0.1, y: 0.5}
        random: {z: "normal(1, 0.1)"}
        nodes:
          level: mean(z)
          gain: level * min(x, 1.8 - 2 * x) - y
    """)
    with pytest.warns(SolvgraphWarning, match="no formula announces"):
        best = model.optimize(maximize="gain", vary={"x": (0, 1), "y": (0, 1)})
    assert best.optimum == pytest.approx({"x": 0.6, "y": 0}, abs=0.003)


def test_the_error_of_a_vectors_contribution_is_that_of_its_whole_move(build):
    """Each element's slope is very noisy, and the two noises all but cancel."""
    model = build("""
        axes: {leg: [1, 2]}
        inputs: {stake: {axes: [leg], default: 0}}
        random: {common: 'normal(0, 100)', own: 'normal(1, 1)'}
        nodes: {gain: "mean(stake[1] * (own + common) - stake[2] * common)"}
    """)
    found = model.diff({}, {"stake": [1, 1]}, "gain", paths=10_000)
    assert found.standard_errors["stake"] == pytest.approx(0.01, rel=0.3)


def test_an_optimum_at_a_jump_between_two_means_brings_a_warning(build):
    model = build("""
        inputs: {share: 0}
        random: {shock: 'normal(0, 1)'}
        nodes: {level: mean(share + shock), prize: level + (10 if level < 0.5 else 0)}
    """)
    with pytest.warns(SolvgraphWarning) as heard:
        model.optimize(maximize="prize", vary={"share": (0, 1)}, paths=1024)
    assert any("lies at a jump of prize" in str(each.message) for each in heard)


PORTFOLIO = """
    axes: {kind: {to: 14}}
    inputs: {trades: {axes: [kind], default: 0}}
    random: {shock: {distribution: 'normal(0, 1)', axes: [kind]}}
    nodes:
      exposure: (10 + trades) * kind / 100
      gain: sum(trades * sqrt(kind)) / 100
      net: sum(trades)
      turnover: sum(abs(trades))
      simulated_risk: sd(sum(exposure * shock))
      risk: sqrt(sum(exposure ** 2))
"""


@pytest.mark.parametrize(("most", "turnover"), [(3.2, 30), (3.0, 60), (9, 30)])
def test_trades_under_a_simulated_risk_gain_what_they_do_under_its_closed_form(
    build, most, turnover
):
    def best(risk, **options):
        limits = ["net == 0", f"turnover <= {turnover}", f"{risk} <= {most}"]
        return model.optimize(
            maximize="gain", vary={"trades": (-10, 10)}, subject_to=limits, **options
        )

    model = build(PORTFOLIO)
    exact, found = best("risk"), best("simulated_risk", paths=400_000)
    assert found.objective == pytest.approx(exact.objective, abs=0.01)
    assert [each.binding for each in found.constraints] == [x.binding for x in exact.constraints]


def test_trades_that_cannot_meet_a_simulated_limit_are_refused(build):
    limits = ["net == 0", "turnover <= 5", "simulated_risk <= 1"]
    with pytest.raises(CalculationError, match="no point within the bounds meets"):
        build(PORTFOLIO).optimize(
            maximize="gain", vary={"trades": (-10, 10)}, subject_to=limits, **PATHS
        )
