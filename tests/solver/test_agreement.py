"""A single case, a large batch and the pure function are compiled differently, and must agree."""

import jax
import numpy as np
import pytest

import solvgraph
from solvgraph.solver.ways import Thresholds


@pytest.mark.parametrize(
    ("name", "varied", "ends", "outputs"),
    [
        ("simple_solvency", "asset_duration", (2, 16), ["solvency_ratio", "embedded_value"]),
        pytest.param(
            "risk_free_curve",
            "ufr",
            (0.03, 0.045),
            ["spot_with_va", "alpha"],
            marks=pytest.mark.slow,
        ),
    ],
)
def test_three_ways_of_evaluating_agree(name, varied, ends, outputs):
    model = solvgraph.load(name)
    column = np.random.default_rng(0).uniform(*ends, Thresholds.bulk_rows)
    batch = model.batch({varied: column}, outputs)
    function = jax.jit(jax.vmap(model.function(outputs)))({varied: column[-5:]})
    assert batch.failed == 0
    for output in outputs:
        single = [model.run({varied: value}, outputs)[output] for value in column[-5:]]
        np.testing.assert_allclose(batch[output][-5:], single, rtol=1e-8)
        np.testing.assert_allclose(function[output], single, rtol=1e-8)
