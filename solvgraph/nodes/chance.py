"""Distributions of random inputs, and statistics over paths.

A distribution's value turns a standard normal draw, its first argument, into a draw of its own.
That is what lets one normal copula join any distributions, and derivatives follow a path.
"""

from collections.abc import Callable

import jax.numpy as jnp
from jax import Array, lax
from jax.scipy.special import gammaln, xlogy

from solvgraph.nodes import units
from solvgraph.nodes.function import Function, structural
from solvgraph.nodes.normal import normal_cdf
from solvgraph.nodes.operators import truth

_POISSON_REACH = 9.0
"""Standard deviations from the mean beyond which less than 1e-18 of the probability lies."""


def _lognormal(z: Array, mean: Array, sd: Array) -> Array:
    variance = jnp.log1p((sd / mean) ** 2)
    spread = jnp.where(sd == 0, sd / mean, jnp.sqrt(jnp.where(sd == 0, 1.0, variance)))
    return mean * jnp.exp(spread * z - variance / 2)


def _poisson(z: Array, mean: Array) -> Array:
    """Count upwards until the distribution function reaches the draw."""
    level, mean = lax.stop_gradient((normal_cdf(z), jnp.asarray(mean, float)))
    reach = _POISSON_REACH * jnp.sqrt(mean)
    lowest, highest = jnp.maximum(jnp.floor(mean - reach), 0), mean + 2 * reach + _POISSON_REACH

    def unfinished(state: tuple[Array, ...]) -> Array:
        k, _, cumulated, _ = state
        return jnp.any((cumulated < level) & (k < highest))

    def step(state: tuple[Array, ...]) -> tuple[Array, ...]:
        k, mass, cumulated, count = state
        mass = mass * mean / (k + 1)
        return k + 1, mass, cumulated + mass, count + ((cumulated < level) & (k < highest))

    mass = jnp.exp(xlogy(lowest, mean) - mean - gammaln(lowest + 1))
    start: tuple[Array, ...] = (lowest, mass, mass, lowest + jnp.zeros_like(level))
    return lax.while_loop(unfinished, step, start)[-1]


def _distribution(
    name: str,
    parameters: tuple[str, ...],
    transform: Callable[..., Array],
    unit: units.UnitRule,
    *requires: str,
    is_discrete: bool = False,
) -> Function:
    def value(z: Array, *given: Array) -> Array:
        # vmap keeps the paths on the last axis, where they vectorise, only next to true scalars.
        return transform(z, *(jnp.reshape(x, ()) if jnp.size(x) == 1 else x for x in given))

    return Function(
        name,
        parameters,
        value,
        unit,
        kind="distribution",
        requires=requires,
        is_discrete=is_discrete,
    )


def _normal(z: Array, mean: Array, sd: Array) -> Array:
    return mean + sd * z


def _uniform(z: Array, lower: Array, upper: Array) -> Array:
    level: Array = normal_cdf(z)
    return lower + (upper - lower) * level


def _exponential(z: Array, mean: Array) -> Array:
    return -mean * jnp.log(normal_cdf(-z))


def _pareto(z: Array, minimum: Array, shape: Array) -> Array:
    return minimum * jnp.exp(_exponential(z, 1 / shape))


def _bernoulli(z: Array, probability: Array) -> Array:
    level = normal_cdf(-z)
    return truth(level < probability, level >= probability)


MEAN = Function("mean", ("x",), structural, units.same, "E[{0}]", kind="statistic")
SD = Function("sd", ("x",), structural, units.same, "σ[{0}]", kind="statistic")
STANDARD_ERROR = Function("standard_error", ("x",), structural, units.same, kind="statistic")
QUANTILE = Function("quantile", ("x", "level"), structural, units.like(0), kind="statistic")

FUNCTIONS = (
    _distribution("normal", ("mean", "sd"), _normal, units.same, "sd >= 0"),
    _distribution("lognormal", ("mean", "sd"), _lognormal, units.same, "mean > 0", "sd >= 0"),
    _distribution("uniform", ("lower", "upper"), _uniform, units.same, "lower <= upper"),
    _distribution("exponential", ("mean",), _exponential, units.same, "mean > 0"),
    _distribution(
        "pareto", ("minimum", "shape"), _pareto, units.like(0), "minimum > 0", "shape > 0"
    ),
    _distribution(
        "bernoulli",
        ("probability",),
        _bernoulli,
        units.pure,
        "0 <= probability <= 1",
        is_discrete=True,
    ),
    _distribution(
        "poisson", ("mean",), _poisson, units.pure, "0 <= mean <= 1000000", is_discrete=True
    ),
    MEAN,
    SD,
    STANDARD_ERROR,
    QUANTILE,
    Function(
        "probability",
        ("condition",),
        structural,
        units.unitless,
        "P[{0}]",
        kind="statistic",
        expansion="mean(not not condition)",
    ),
    Function(
        "tail_mean",
        ("x", "level"),
        structural,
        units.like(0),
        kind="statistic",
        expansion="quantile(x, level) + mean(max(x - quantile(x, level), 0)) / (1 - level)",
    ),
)
