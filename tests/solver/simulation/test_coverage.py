"""Over many seeds, two standard errors reach the truth about nineteen times in twenty."""

import numpy as np
import pytest
from scipy.stats import norm, poisson

from solvgraph.solver.derivatives.jacobian import jacobian

PATHS = 4096


@pytest.fixture(scope="module")
def model(build):
    return build("""
        inputs: {centre: 0, spread: 1, rate: 0.000002}
        random:
          x: normal(centre, spread)
          deaths: poisson(2000000 * rate)
          default: bernoulli(0.1)
        nodes:
          square: quantile(max(x, spread) ** 2, 0.95)
          outside: mean(x if abs(x) > spread else 0)
          bad_year: probability(deaths > 6)
          count: quantile(deaths, 0.888)
          loss: quantile(50 * default + x, 0.902)
    """)


def assert_covered(values, errors, truth, widest):
    misses, errors = np.abs(np.array(values) - truth), np.array(errors)
    assert np.mean(misses <= 2 * errors) >= 0.8
    assert (misses <= 4.5 * errors).all()
    assert errors.max() < widest


@pytest.mark.parametrize(
    ("of", "wrt", "spread", "truth"),
    [
        ("square", "centre", 1e-6, 2e-6 * norm.ppf(0.95)),
        ("outside", "centre", 1e-6, 2 * (norm.sf(1) + norm.pdf(1))),
        ("outside", "centre", 1e9, 2 * (norm.sf(1) + norm.pdf(1))),
        ("bad_year", "rate", 1, 2e6 * poisson.pmf(6, 4)),
    ],
)
def test_a_derivative_is_covered_at_any_scale(model, of, wrt, spread, truth):
    cases = (model._case({"spread": spread}, {"paths": PATHS, "seed": seed}) for seed in range(10))
    runs = [jacobian(case, (of,), (wrt,)) for case in cases]
    values, errors = zip(
        *((r.slopes[of][wrt], r.standard_errors[of][wrt]) for r in runs), strict=True
    )
    assert_covered(values, errors, truth, truth / 3)


def test_a_quantile_at_a_step_or_a_gap_is_covered(model):
    truths = {"count": poisson.ppf(0.888, 4), "loss": 50 + norm.ppf(0.02)}
    runs = [model.run(outputs=list(truths), paths=PATHS, seed=seed) for seed in range(20)]
    for name, truth in truths.items():
        assert_covered(
            [r[name] for r in runs], [r.standard_errors[name] for r in runs], truth, truth
        )
