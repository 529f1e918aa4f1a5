import jax
import jax.numpy as jnp
import numpy as np
import pytest
from jax import lax
from scipy.special import lambertw

import solvgraph  # noqa: F401 (switches on float64)
from solvgraph.solver.compile.backend import executables
from solvgraph.solver.compile.backend.incremental import IncrementalRoutine
from solvgraph.solver.compile.backend.interpreter import interpreted, routine_of


def elementwise(x):
    kinked = jnp.where(x > 0, jnp.sqrt(jnp.abs(x)), jnp.maximum(x, -0.5) ** 3 - jnp.sign(x))
    return kinked * jnp.exp(-x) / jnp.cosh(x) + jnp.sinh(jnp.floor(x)) + jnp.log(1 + x**-2)


def reshaping(x):
    first, rest = lax.split(x, (2, 4))
    grid = (first[:, None] * rest[None, :]).T.reshape(2, 4)
    return jnp.concatenate([grid.sum(0), grid.max(1), grid[1:, 1:3].min(0), x[None, :1].squeeze(0)])


def left_to_jax(x):
    return jnp.linalg.solve(jnp.outer(x, x) + jnp.eye(6), jnp.cumsum(x[::-1]))[::2]


def indexing(x):
    grid, at = jnp.outer(x, x[:4] + 1), jnp.floor(4 * x).astype(int)
    parts = (
        grid[at % 6],
        grid.at[:, at].get(mode="clip"),
        grid.at[at, at[::-1]].get(mode="fill", fill_value=7),
        jax.vmap(lambda row, k: row[k % 4 * jnp.arange(2)])(grid, at),
        jax.vmap(lambda row, k: lax.dynamic_slice(row, (k,), (2,)))(grid, at),
        jax.vmap(lambda column: jax.ops.segment_sum(column, at, 3), 1)(grid),
        lax.dynamic_update_slice(x, x[:2] ** 2, (at[0],)),
        lax.pad(grid, 2.0, [(1, -1, 1), (-1, 2, 0)]),
        jnp.interp(x, jnp.linspace(-1, 1, 6), x),
        x * (at // 3 + lax.div(at, 2) + lax.shift_right_logical(at, 60) + jnp.argmax(x)),
    )
    return jnp.concatenate([part.ravel() for part in parts])


def looping(x):
    last, path = lax.scan(lambda c, e: (c * e + 1, c - e), x[:2], x.reshape(3, 2), reverse=True)
    cubes = jnp.einsum("ab,ac,b->ca", path, path + 1, last)
    rounded = jnp.round(4 * x) + lax.round(jnp.ceil(4 * x) / 2)
    return jnp.concatenate([last, cubes.ravel(), lax.cumsum(x, reverse=True) * rounded])


def adding(x):
    def step(sums, terms):
        return (following := (sums[0] + terms[0], terms[1] + sums[1], sums[2])), following[1:]

    there, back = (lax.scan(step, (x[0], x[1], x[2]), (x, x**2), reverse=r) for r in (False, True))
    lagging = lax.scan(lambda total, term: (total + term, total), x[0], x)
    crossed = lax.scan(lambda pair, term: ((pair[1] + term, pair[0]), None), (x[0], x[1]), x)
    return jnp.hstack(jax.tree.leaves((there, back, lagging, crossed))) ** 2


@pytest.mark.parametrize(
    "function", [elementwise, reshaping, left_to_jax, indexing, looping, adding]
)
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


def test_a_long_function_runs_in_numpy_until_compiling_pays(monkeypatch):
    compilations, x = [], np.linspace(-1, 1, 6)
    monkeypatch.setattr(executables, "LONG", 10)
    monkeypatch.setattr(executables, "CALLS_IN_NUMPY", 3)
    monkeypatch.setattr(executables, "compiled", lambda f, *_, key: compilations.append(key) or f)
    function = executables.compiled_when_it_pays(looping, x, key="looping")
    first = [function(x) for _ in range(10)]
    assert not compilations
    for shift in range(1, 6):
        function(x + shift)
    np.testing.assert_allclose(function(x), first[0], atol=1e-12)
    assert compilations == ["looping"]
    never_traced = executables.compiled_when_it_pays(None, x, key="looping")
    np.testing.assert_array_equal(never_traced(x), first[0])


@pytest.mark.parametrize("function", [elementwise, reshaping, indexing, looping])
def test_a_call_that_repeats_only_what_has_changed_gives_the_same_bits(function):
    random, x = np.random.default_rng(2), np.linspace(-1, 1, 6)
    whole = routine_of(jax.make_jaxpr(function)(x))
    incremental = IncrementalRoutine(whole)
    for _ in range(40):
        x[random.integers(6)] = random.choice([random.normal(), 0.0, -0.0, 1.0])
        assert incremental(x)[0].tobytes() == whole(x)[0].tobytes()


def test_an_unchanged_part_is_not_computed_again():
    def function(x):
        long = x[0]
        for _ in range(100):
            long = jnp.exp(-long)
        return long + x[1]

    incremental = IncrementalRoutine(routine_of(jax.make_jaxpr(function)(np.zeros(2))))
    found = [incremental(np.array([0.5, shift]))[0] for shift in range(10)]
    np.testing.assert_allclose(found, lambertw(1).real + np.arange(10))
    assert incremental.effort < 1.5
