import jax
import jax.numpy as jnp
import numpy as np
import pytest
from jax import lax

import solvgraph  # noqa: F401 (switches on float64)
from solvgraph.solver.compile.interpreter import interpreted


def elementwise(x):
    kinked = jnp.where(x > 0, jnp.sqrt(jnp.abs(x)), jnp.maximum(x, -0.5) ** 3 - jnp.sign(x))
    return kinked * jnp.exp(-x) / jnp.cosh(x) + jnp.sinh(jnp.floor(x)) + jnp.log(1 + x**-2)


def reshaping(x):
    first, rest = lax.split(x, (2, 4))
    grid = (first[:, None] * rest[None, :]).T.reshape(2, 4)
    return jnp.concatenate([grid.sum(0), grid.max(1), grid[1:, 1:3].min(0), x[None, :1].squeeze(0)])


def left_to_jax(x):
    return jnp.linalg.solve(jnp.outer(x, x) + jnp.eye(6), jnp.cumsum(x[::-1]))[::2]


@pytest.mark.parametrize("function", [elementwise, reshaping, left_to_jax])
def test_values_and_derivatives_equal_the_compiled_ones(function):
    def both(x):
        return function(x), jax.jacrev(function)(x)

    points = np.random.default_rng(1).normal(size=(20, 6))
    ours, compiled = interpreted(both, points[0]), jax.jit(both)
    for x in points:
        for found, expected in zip(ours(x), compiled(x), strict=True):
            np.testing.assert_allclose(found, expected, rtol=1e-10, atol=1e-13)


def test_each_case_of_a_loop_stops_by_itself():
    def doubled(x):
        return lax.while_loop(lambda y: y[0] < 100, lambda y: 2 * y, jnp.stack([x, -x]))

    starts = np.array([1.0, 30.0, 200.0])
    found = interpreted(jax.vmap(doubled), starts)(starts)
    assert found.tolist() == [[128, -128], [120, -120], [200, -200]]


@pytest.mark.filterwarnings("error")
def test_what_is_no_number_stays_so_without_a_warning():
    x = np.array([-1.0, 0.0])
    found = interpreted(lambda x: jnp.maximum(jnp.sqrt(x) / x, 0), x)(x)
    assert np.isnan(found).all()
