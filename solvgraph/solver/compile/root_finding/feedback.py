"""The Jacobian of a cycle x = g(x): Newton's step, whether it is singular, and its gain.

Many separate systems are handled at once, one for each element of the trailing axes. Where a system
has several unknowns, they lie along a first axis, and its Jacobian along two.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array, lax

from solvgraph.nodes import linear

SINGULAR = 1e-9
"""A Jacobian of g(x) - x is singular with an eigenvalue below this. Eigenvalues have no unit."""
POWER_STEPS = 64


@dataclass(frozen=True)
class Feedback:
    image: Callable[[Array, Array | None], Array]
    """g. Given a zero as well, its derivative by that zero is the size of the terms in g."""
    unknowns: int

    def all(self, holds: Array) -> Array:
        """For each system, whether something holds of all its unknowns."""
        return jnp.all(holds, axis=0) if self.unknowns > 1 else holds

    def shape(self, x: Array) -> tuple[int, ...]:
        """The shape of what each system has once."""
        return x.shape[self.unknowns > 1 :]

    def blank_slopes(self, x: Array) -> Array:
        return jnp.zeros((self.unknowns, *x.shape) if self.unknowns > 1 else x.shape)

    def linearised(self, x: Array) -> tuple[Array, Array]:
        """g(x), and the Jacobian of g(x) - x."""
        return self._along_each(lambda dx: self._slope(x, dx, None), x)

    def linearised_or_sized(self, x: Array, sizing: Array) -> tuple[Array, Array, Array]:
        """g(x), the Jacobian and the size of the terms, of which `sizing` chooses the valid one.

        They share one derivative, which keeps g from being compiled a second time.
        """
        share = sizing.astype(float)
        image, slopes = self._along_each(lambda dx: self._slope(x, dx * (1 - share), share), x)
        return image, slopes, jnp.abs(slopes[:, 0] if self.unknowns > 1 else slopes)

    def solve_tangent(self, tangent: Callable[[Array], Array], right: Array) -> Array:
        """The x with tangent(x) = right, for a linear function."""
        return self.solve(self._along_each(lambda dx: ((), tangent(dx)), right)[1], right)

    def solve(self, slopes: Array, right: Array) -> Array:
        if self.unknowns == 1:
            return right / slopes
        if self.unknowns == 2:
            (a, b), (c, d), (u, v) = *slopes, right
            return jnp.divide(jnp.stack([d * u - b * v, a * v - c * u]), a * d - b * c)
        solve: Callable[[Array, Array], Array] = linear.solve
        for _ in right.shape[1:]:
            solve = jax.vmap(solve, -1, -1)
        return solve(slopes, right)

    def is_singular(self, slopes: Array) -> Array:
        if self.unknowns == 1:
            return jnp.abs(slopes) <= SINGULAR
        if self.unknowns == 2:
            (a, b), (c, d) = slopes
            size = jnp.abs(a * d) + jnp.abs(a) + jnp.abs(d)
            return jnp.logical_and(jnp.abs(a * d - b * c) <= SINGULAR * size, size < jnp.inf)
        growth = _growth(lambda v: self.solve(slopes, v), slopes[0], 3, 1)
        return ~(growth < -math.log(SINGULAR)) & jnp.all(jnp.isfinite(slopes), axis=(0, 1))

    def runs_away(self, slopes: Array) -> Array:
        """Whether plain iteration leads away from where Newton's step points.

        That is so where g has an eigenvalue above 1. It is only looked for with few unknowns.
        """
        if self.unknowns == 1:
            return slopes > 0
        if self.unknowns == 2:
            (a, b), (c, d) = slopes
            return jnp.less(a * d, b * c)
        return jnp.zeros(slopes.shape[2:], bool)

    def gain(self, slopes: Array) -> Array:
        """The spectral radius of g: what a round of plain iteration multiplies an error by."""
        if self.unknowns == 1:
            radius = jnp.abs(slopes + 1)
        elif self.unknowns == 2:
            (a, b), (c, d) = slopes
            mean, product = (a + d) / 2 + 1, (a + 1) * (d + 1) - b * c
            spread = mean * mean - product
            radius = jnp.where(spread < 0, jnp.sqrt(product), jnp.abs(mean) + jnp.sqrt(spread))
        else:
            rounds = (2 * POWER_STEPS, POWER_STEPS)
            radius = jnp.exp(_growth(lambda v: jnp.sum(slopes * v, axis=1) + v, slopes[0], *rounds))
        return jnp.where(jnp.isnan(radius), jnp.inf, radius)

    def _slope(self, x: Array, dx: Array, sizing: Array | None) -> tuple[Array, Array]:
        zero = None if sizing is None else jnp.zeros_like(sizing)
        image, slope = jax.jvp(self.image, (x, zero), (dx, sizing))
        return image, slope - dx

    def _along_each(
        self, along: Callable[[Array], tuple[Any, Array]], like: Array
    ) -> tuple[Any, Array]:
        if self.unknowns == 1:
            return along(jnp.ones(like.shape))
        units = jnp.eye(self.unknowns).reshape(self.unknowns, -1, *(1,) * (like.ndim - 1))
        directions = jnp.broadcast_to(units, (self.unknowns, *like.shape))
        return jax.vmap(along, out_axes=(None, 1))(directions)


def _growth(product: Callable[[Array], Array], like: Array, rounds: int, counted: int) -> Array:
    """The logarithm of a matrix' spectral radius, from the last rounds of power iteration."""

    def multiply(v: Array, _: None) -> tuple[Array, Array]:
        v = product(v)
        size = jnp.maximum(jnp.max(jnp.abs(v), axis=0), 1e-300)
        return v / size, jnp.log(size)

    irregular = np.cos(np.arange(1.0, len(like) + 1) ** 2).reshape(-1, *(1,) * (like.ndim - 1))
    _, logs = lax.scan(multiply, jnp.broadcast_to(irregular, like.shape), length=rounds)
    return jnp.mean(logs[-counted:], axis=0)
