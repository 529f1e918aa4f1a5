"""Section 4.1 of the DAV report on options and guarantees."""

import numpy as np
import pytest
import reference_guarantees as reference
from reference_guarantees import within_errors

import solvgraph
from solvgraph.graph_spec.case import make_case
from solvgraph.graph_spec.load.loader import load_graph
from solvgraph.graph_spec.values import Given
from solvgraph.solver.derivatives.jacobian import jacobian

VALUES = ("put_value", "difference_value")
STANDARD = {"term": 10, "volatility": 0.15, "rate": 0.01, "guarantee_level": 1, "margin": 0.001}


@pytest.fixture(scope="module")
def gmab():
    return solvgraph.load("gmab")


def values(result):
    return np.array([result[name] for name in VALUES])


def contracts(count):
    rng = np.random.default_rng(7)
    ranges = {
        "term": (1, 30),
        "volatility": (0.05, 0.3),
        "rate": (-0.01, 0.05),
        "guarantee_level": (0.7, 1.4),
        "margin": (0, 0.02),
        "fund": (0.7, 1.2),
    }
    return [{name: rng.uniform(*ends) for name, ends in ranges.items()} for _ in range(count)]


def reference_slopes(name, step=1e-5):
    up, down = (reference.gmab(**{name: STANDARD[name] + move}) for move in (step, -step))
    return (up - down) / (2 * step)


def test_the_default_is_the_papers_contract_in_closed_form(gmab):
    result = gmab.run()
    assert values(result) == pytest.approx(reference.gmab(**STANDARD), abs=1e-11)
    assert not result.standard_errors


def test_the_difference_peaks_at_the_printed_guarantee_level(gmab):
    assert round(gmab.run()["critical_guarantee_level"], 3) == 0.978
    levels = np.arange(970, 986) / 1000
    assert max(levels, key=lambda g: gmab.run({"guarantee_level": g})["difference_value"]) == 0.978


def test_the_difference_is_the_printed_minus_a_tenth_of_a_percent_at_low_levels(gmab):
    result = gmab.run({"guarantee_level": 0.2})
    assert round(result["difference_value"], 3) == -0.001
    assert round(result["difference_without_guarantee"], 3) == -0.001
    assert result["put_value"] > 0


def test_the_difference_peaks_at_the_printed_margin_for_a_level_of_80_percent(gmab):
    def run(margin):
        return gmab.run({"guarantee_level": 0.8, "margin": margin})

    assert round(run(0.001)["critical_margin"], 3) == 0.021
    assert max(np.arange(31) / 1000, key=lambda m: run(m)["difference_value"]) == 0.021


def test_both_approaches_agree_without_margin_while_the_median_path_pays_no_guarantee(gmab):
    put, difference = values(gmab.run({"guarantee_level": 0.8, "margin": 0}))
    assert difference == pytest.approx(put, abs=1e-14)


def test_the_forward_path_takes_the_full_value_of_the_margin(gmab):
    result = gmab.run({"certainty_equivalent": "forward"})
    assert result["critical_guarantee_level"] == pytest.approx(np.exp(0.09))
    assert result["difference_without_guarantee"] == pytest.approx(0, abs=1e-15)


@pytest.mark.parametrize("contract", contracts(8))
def test_the_closed_form_is_the_integral_of_the_payoff(gmab, contract):
    assert values(gmab.run(contract)) == pytest.approx(reference.gmab(**contract), abs=1e-10)


def test_without_volatility_only_the_intrinsic_value_is_left(gmab):
    result = gmab.run({"volatility": 0, "guarantee_level": 1.2})
    assert values(result) == pytest.approx([1.2 * np.exp(-0.1) - 1, 0], abs=1e-14)


def test_no_guarantee_has_a_put_of_zero_and_no_critical_margin(gmab):
    result = gmab.run({"guarantee_level": 0})
    assert result["put_value"] == 0
    assert result["difference_value"] == pytest.approx(result["difference_without_guarantee"])
    assert "critical_margin" in result.unavailable


@pytest.mark.parametrize("contract", [STANDARD, *contracts(4)])
def test_simulation_meets_the_closed_form(gmab, contract):
    result = gmab.run({**contract, "method": "simulation"}, VALUES, seed=1)
    for name, expected in zip(VALUES, reference.gmab(**contract), strict=True):
        assert within_errors(result, name, expected)
        assert 0 < result.standard_errors[name] < 0.002


def test_over_many_seeds_simulation_misses_the_closed_form_by_one_standard_error(gmab):
    runs = [gmab.run({"method": "simulation"}, VALUES, seed=seed) for seed in range(40)]
    scores = [(values(r) - reference.gmab()) / values(r.standard_errors) for r in runs]
    # The root mean square of 40 standard normal numbers has a standard deviation of 0.11.
    assert np.sqrt(np.mean(np.square(scores), axis=0)) == pytest.approx([1, 1], abs=0.33)


def test_the_sensitivities_of_the_closed_form_are_those_of_the_integral(gmab):
    for position, of in enumerate(VALUES):
        expected = {name: reference_slopes(name)[position] for name in STANDARD}
        assert gmab.gradient(of, list(STANDARD)) == pytest.approx(expected, abs=1e-6)


def test_simulated_sensitivities_meet_the_closed_form():
    case = make_case(load_graph("gmab"), {"method": Given("simulation")})
    found = jacobian(case, VALUES, tuple(STANDARD))
    for name in STANDARD:
        for of, expected in zip(VALUES, reference_slopes(name), strict=True):
            error = found.standard_errors[of][name]
            assert abs(found.slopes[of][name] - expected) <= 3 * error + 1e-7, (of, name)
            assert error <= 0.02 * abs(expected) + 1e-4
