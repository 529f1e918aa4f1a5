import jax
import jax.numpy as jnp
import numpy as np
import pytest
from jax import lax
from scipy.special import lambertw

import solvgraph  # noqa: F401 (switches on float64)
from solvgraph.nodes.function import structural
from solvgraph.nodes.library import LIBRARY
from solvgraph.solver.compile.backend.interpreted import incremental, routine
from solvgraph.solver.compile.backend.interpreted.translation import routine_of
from solvgraph.solver.compile.backend.runner import runner
from solvgraph.solver.ways import Backend, SlowerWay


def interpreted(function, *example, key=None):
    return runner(function, *example, backend=Backend.NUMPY, key=key)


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


@pytest.mark.parametrize("function", [elementwise, reshaping, indexing, looping, adding])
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


def test_an_operation_that_numpy_lacks_is_left_to_jax_and_says_so():
    x = np.random.default_rng(3).normal(size=6)
    with pytest.warns(SlowerWay, match="NumPy lacks the operation"):
        found = interpreted(left_to_jax, x)(x)
    np.testing.assert_allclose(found, left_to_jax(x), rtol=1e-12)


def test_a_routine_comes_from_the_cache_without_being_traced():
    x = np.linspace(-1, 1, 6)
    first = interpreted(looping, x, key="looping")(x)
    np.testing.assert_array_equal(interpreted(None, x, key="looping")(x), first)


@pytest.mark.parametrize("shape", [(9,), (300,), (40, 3), (3, 40), (40, 1)])
def test_a_sum_goes_from_its_first_term_to_its_last(shape):
    x = np.random.default_rng(4).normal(size=shape) * 10.0 ** np.arange(shape[-1]).clip(0, 9)
    for axis in range(x.ndim):
        found = interpreted(lambda x, axis=axis: jnp.sum(x, axis), x)(x)
        np.testing.assert_array_equal(found, sum(np.moveaxis(x, axis, 0)))


@pytest.mark.parametrize("kept", [0, 20, incremental.KEPT_ELEMENTS])
@pytest.mark.parametrize("function", [elementwise, reshaping, indexing, looping])
def test_a_call_that_repeats_only_what_has_changed_gives_the_same_bits(function, kept, monkeypatch):
    monkeypatch.setattr(incremental, "KEPT_ELEMENTS", kept)
    monkeypatch.setattr(routine, "FREED_FROM", 1)
    random, args = np.random.default_rng(2), np.linspace(-1, 1, 18).reshape(3, 6)
    traced = jax.make_jaxpr(lambda x, y, z: function(x) * function(y).sum() + z[0])(*args)
    whole = routine_of(traced)
    again = incremental.IncrementalRoutine(whole, 3)
    for _ in range(40):
        args[random.integers(3), random.integers(6)] = random.choice([random.normal(), 0, -0.0, 1])
        with np.errstate(all="ignore"):
            assert again(*args)[0].tobytes() == whole(*args)[0].tobytes()


def test_an_unchanged_part_is_not_computed_again(monkeypatch):
    def function(long, shift):
        for _ in range(100):
            long = jnp.exp(-long)
        return long + shift

    calls = []
    monkeypatch.setitem(routine.KNOWN, "exp", lambda x: calls.append(x) or np.exp(x))
    again = interpreted(function, 0.5, 0.0)
    found = [again(0.5, float(shift)) for shift in range(10)]
    np.testing.assert_allclose(found, lambertw(1).real + np.arange(10))
    assert len(calls) == 100


ELEMENTWISE = [
    name
    for name, each in LIBRARY.items()
    if each.kind == "plain"
    and each.parameters
    and not each.signature
    and each.value is not structural
]


@pytest.mark.parametrize("name", ELEMENTWISE)
def test_numpy_has_the_operations_of_every_elementwise_function_and_its_slope(name):
    function = LIBRARY[name]
    point = [np.array([0.02, 0.4, 0.97]) + k for k in range(len(function.parameters))]

    def with_slope(*args):
        return jax.jvp(function.differentiable or function.value, args, args)

    with np.errstate(all="ignore"):
        found = routine_of(jax.make_jaxpr(with_slope)(*point))(*point)
    np.testing.assert_allclose(found, jax.jit(with_slope)(*point), rtol=1e-12)
