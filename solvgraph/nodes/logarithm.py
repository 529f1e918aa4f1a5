"""The logarithm and the power in plain operations, which XLA vectorises as it does not its own."""

import math

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array, lax

from solvgraph.nodes.switch import VERTICAL

_FRACTION_BITS = 52
_LOWEST = np.array(math.sqrt(0.5)).view(np.int64)
_TERMS = 10
"""Of the series of artanh. The next one is below 1e-18 of the first."""


@jax.custom_jvp
def plain_log(x: Array) -> Array:
    """To a few units in the last place: x is m·2^k with m near 1, and ln m a short series."""
    x = jnp.asarray(x, float)
    bits = lax.bitcast_convert_type(x, jnp.int64)
    power = (bits - _LOWEST) >> _FRACTION_BITS
    near_one = lax.bitcast_convert_type(bits - (power << _FRACTION_BITS), jnp.float64)
    ratio = (near_one - 1) / (near_one + 1)
    series = jnp.asarray(2 / (2 * _TERMS + 1))
    for term in reversed(range(_TERMS)):
        series = series * (ratio * ratio) + 2 / (2 * term + 1)
    found = power.astype(float) * math.log(2) + ratio * series
    edge = jnp.where(x == 0, -np.inf, jnp.where(x > 0, np.inf, np.nan))
    return jnp.where((x > 0) & (x < np.inf), found, edge)


plain_log.defjvps(lambda change, _, x: change / x)


def plain_power(base: Array, exponent: Array) -> Array:
    """By way of the logarithm, which leaves a few more of the last bits open."""
    size = jnp.exp(exponent * plain_log(jnp.abs(jnp.where(base == 0, 1.0, base))))
    parity = exponent - 2 * jnp.floor(exponent / 2)
    sign = jnp.where(parity == 0, 1.0, jnp.where(parity == 1, -1.0, np.nan))
    slope = jnp.where(exponent == 1, 1.0, jnp.where((exponent > 0) & (exponent < 1), VERTICAL, 0.0))
    level = jnp.where(exponent > 0, 0.0, jnp.where(exponent < 0, np.inf, jnp.sign(exponent) + 1))
    at_zero = level + base * slope
    return jnp.where(base == 0, at_zero, size * jnp.where(base < 0, sign, 1.0))
