"""The logarithm in plain operations against NumPy's."""

import jax
import numpy as np

from solvgraph.nodes.logarithm import plain_log, plain_power


def test_it_is_right_to_a_few_units_in_the_last_place_at_any_size():
    random = np.random.default_rng(0)
    near_one = 1 + random.normal(size=20_000) * 10.0 ** random.uniform(-15, -1, 20_000)
    x = np.concatenate([10.0 ** random.uniform(-307, 308, 20_000), near_one, np.arange(1.0, 999)])
    np.testing.assert_allclose(jax.jit(plain_log)(x), np.log(x), rtol=1e-15, atol=0)
    np.testing.assert_allclose(jax.vmap(jax.grad(plain_log))(near_one), 1 / near_one, rtol=1e-15)


def test_its_ends_are_those_of_the_true_function():
    x = np.array([0.0, -0.0, -1, np.inf, -np.inf, np.nan])
    np.testing.assert_array_equal(plain_log(x), [-np.inf, -np.inf, np.nan, np.inf, np.nan, np.nan])


def test_the_plain_power_agrees_with_numpy_on_every_kind_of_base():
    bases = np.array([-2.5, -1.0, 0.0, 1e-3, 1.0, 1.03, 40.0, np.nan])[:, None]
    exponents = np.array([-30.0, -1.0, -0.1, 0.5, 1.0, 2.0, 3.0, 7.25])
    with np.errstate(all="ignore"):
        np.testing.assert_allclose(plain_power(bases, exponents), bases**exponents, rtol=1e-13)
    assert plain_power(0.0, 0.0) == 1
