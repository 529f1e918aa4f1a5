"""However a function is compiled, it gives what JAX gives by default."""

import jax
import jax.numpy as jnp
import numpy as np
import pytest

import solvgraph
from solvgraph.solver.compile.backend import runner
from solvgraph.solver.compile.backend.xla import _fits_one_kernel, compile_function
from solvgraph.solver.compile.program import make_program
from solvgraph.solver.ways import Backend, forced

KERNELS = (Backend.KERNEL, Backend.TILED)

MOVES = (
    lambda x: x.transpose(2, 0, 1),
    lambda x: x.swapaxes(0, 1),
    lambda x: x.reshape(x.shape[::-1]),
    lambda x: x[::-1] * 2,
    lambda x: jnp.cumsum(x, 1),
    lambda x: x - x.max(0),
    lambda x: x + x.sum(1, keepdims=True),
    lambda x: jnp.einsum("abc,dbc,def->fea", x, x, x) / 50,
    lambda x: jnp.concatenate([x[:, 1:], jnp.exp(-(x[:, :1] ** 2))], 1),
    lambda x: jax.vmap(lambda m: jax.lax.scan(lambda c, r: (c + r, c * r), m[0], m)[1])(x),
    lambda x: jnp.where(x > x.mean(), x, x.T.reshape(x.shape)),
    lambda x: jax.grad(lambda y: jnp.sum(jnp.sin(y.T) * x.reshape(y.T.shape)))(x),
)


@pytest.mark.parametrize("seed", range(8))
def test_one_kernel_agrees_with_plain_jax_on_chains_of_array_operations(seed):
    rng = np.random.default_rng(seed)
    chain = [MOVES[index] for index in rng.integers(len(MOVES), size=5)]

    def function(vector):
        x = vector.reshape(2, 3, 4)
        for move in chain:
            x = move(x)
        return x.ravel(), x.T

    vector = rng.normal(size=24)
    executable = compile_function(function, (vector,), KERNELS[seed % 2])
    assert "xla_cpu_small_call" in executable.kernels[0].as_text()
    for found, expected in zip(executable(vector), jax.jit(function)(vector), strict=True):
        np.testing.assert_allclose(found, expected, rtol=1e-10, atol=1e-12)


def by_group(x, at):
    return jnp.zeros((5, 4)).at[at].add(x)


SCATTERS = {
    "some terms dropped": by_group,
    "single terms dropped": lambda x, at: jnp.ones(5).at[2 * at - 9].add(x[:, 0]),
    "clipped": lambda x, at: jnp.ones(5).at[at].add(x[:, 0], mode="clip"),
    "for each column": lambda x, at: jax.vmap(lambda c: by_group(c[:, None], at), 1)(x),
    "the slope of a lookup": lambda x, at: jax.grad(lambda t: jnp.sum(t[at % 3, at % 4] ** 2))(x),
    "in a loop": lambda x, at: jax.lax.scan(lambda s, k: (s + by_group(x, at + k), k), x[:5], at),
    "in a branch": lambda x, at: jax.lax.cond(at[0] >= 0, by_group, lambda x, _: x[:5], x, at),
    "of no terms": lambda x, at: by_group(x[:0], at[:0]) + x[:5],
}


@pytest.mark.parametrize("fused", [False, True])
@pytest.mark.parametrize("function", SCATTERS.values(), ids=SCATTERS)
def test_a_sum_by_group_stays_in_one_kernel(function, fused):
    random = np.random.default_rng(3)
    args = random.normal(size=(30, 4)), random.integers(0, 8, 30)
    args[0][args[1] == 7] = np.nan
    executable = compile_function(function, args, KERNELS[fused])
    assert "xla_cpu_small_call" in executable.kernels[0].as_text()
    jax.tree.map(np.testing.assert_allclose, executable(*args), jax.jit(function)(*args))


@pytest.mark.parametrize("model", ["simple_solvency", "risk_free_curve", "standard_formula"])
def test_a_bundled_model_has_no_operation_that_keeps_it_out_of_one_kernel(model):
    loaded = solvgraph.load(model)
    program = make_program(loaded._case(None, {}).graph, loaded._graph.outputs)
    function = jax.jit(lambda x: program.trace(program.leaves.split(x), "none")[0].values)
    example = (np.zeros(program.leaves.size),)
    assert _fits_one_kernel(function.lower(*example).as_text())


@pytest.mark.parametrize("shape", [(1024,), (3, 2048), (2, 32_768), (1000,)])
def test_a_long_sum_in_one_kernel_has_all_its_terms(shape):
    x = np.random.default_rng(4).integers(-99, 99, shape).astype(float)
    executable = compile_function(lambda x: (2 * x).sum(-1), (x,), Backend.TILED)
    np.testing.assert_array_equal(executable(x), 2 * x.sum(-1))


def test_an_operation_that_needs_the_runtime_is_compiled_the_usual_way():
    vector = np.array([3.0, 1.0, 2.0])
    assert compile_function(jnp.sort, (vector,), Backend.KERNEL)(vector).tolist() == [1, 2, 3]


@pytest.mark.parametrize("fused", [False, True])
def test_a_large_array_stays_in_one_kernel_without_a_word_from_xla(fused, capfd):
    vector = np.linspace(0, 1, 1_000_000)
    executable = compile_function(lambda x: jnp.exp(2 * x), (vector,), KERNELS[fused])
    np.testing.assert_allclose(executable(vector), np.exp(2 * vector))
    assert "xla_cpu_small_call" in executable.kernels[0].as_text()
    assert not capfd.readouterr().err


UNREAD = {
    "a constant": lambda x, y, empty: jnp.ones(2),
    "a power of zero": lambda x, y, empty: 2 * x + y**0,
    "a branch never taken": lambda x, y, empty: x + jnp.where(np.arange(3) > 5, y, 0),
    "a loop never entered": lambda x, y, empty: jax.lax.while_loop(lambda _: False, y.__add__, x),
    "an empty argument": lambda x, y, empty: x * y + empty.sum(),
}


@pytest.mark.parametrize("fused", [False, True])
@pytest.mark.parametrize("function", UNREAD.values(), ids=UNREAD)
def test_an_argument_that_simplifying_leaves_unread_does_not_abort_the_process(function, fused):
    args = (np.array([1.0, 2, 3]), np.array([4.0, 5, 6]), np.zeros(0))
    executable = compile_function(function, args, KERNELS[fused])
    assert "xla_cpu_small_call" in executable.kernels[0].as_text()
    np.testing.assert_array_equal(executable(*args), jax.jit(function)(*args))


@forced("segments")
def test_a_long_function_gives_the_same_in_segments_and_from_the_cache():
    weights = np.array([0.5, 0.25, 2.0])

    def chain(vector, rate):
        x = vector
        for link in range(4):
            x = jnp.where(x > link, x * weights, jnp.sin(x) + rate)
        return jax.lax.scan(lambda total, each: (total * rate + each, None), 0.0, x)[0]

    def function(vector, named):
        value, slopes = jax.value_and_grad(chain, (0, 1))(vector, named["rate"])
        return {"value": value, "slopes": slopes, "given": vector, "fixed": 3.0}

    args = (np.array([0.3, 1.7, 4.0]), {"rate": np.array(0.9), "unused": np.zeros(2)})
    assert len(compile_function(function, args, Backend.KERNEL).kernels) > 3
    fresh = runner.runner(function, *args, backend=Backend.KERNEL, key="a chain in segments")
    stored = runner.runner(None, *args, backend=Backend.KERNEL, key="a chain in segments")
    for each in (fresh, stored):
        jax.tree.map(np.testing.assert_allclose, each(*args), function(*args))
