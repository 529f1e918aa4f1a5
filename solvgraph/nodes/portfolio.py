"""The mix of least variance, without short positions, that reaches a given mean."""

from collections.abc import Sequence
from typing import NamedTuple

import jax.numpy as jnp
from jax import Array, lax

from solvgraph.nodes import linear, units
from solvgraph.nodes.assumption import Assumption, enforced
from solvgraph.nodes.function import Function
from solvgraph.nodes.matrices import ROUNDING
from solvgraph.nodes.switch import corner

_ROUNDING = 1e-11
_RIDGE = 1e-13
"""Added to the variances, so that two identical or riskless members share their weight."""
_STEPS_A_CONSTRAINT = 20


class _ActiveSet(NamedTuple):
    weights: Array
    binding: Array
    """Which constraints are held as equalities: each weight's bound of zero, then the mean."""
    steps: Array
    done: Array


def _minimum_variance(covariance: Array, means: Array, target: Array) -> Array:
    covariance, constraints = _scaled(covariance, means, target)
    # The search only finds out which constraints bind. Derivatives come from the last solve.
    found = _search(*lax.stop_gradient((covariance, constraints)))
    weights, _ = _held(covariance, constraints, found.binding)
    weights = jnp.where(found.binding[:-1], 0.0, weights)
    return jnp.where(found.done & jnp.isfinite(constraints).all(), weights, jnp.nan)


def _least_margin(covariance: Array, means: Array, target: Array) -> Array:
    """Zero where a constraint is about to bind or to come loose, which bends the weights' path."""
    if not means.size:
        return jnp.ones(())
    covariance, constraints = lax.stop_gradient(_scaled(covariance, means, target))
    found = _search(covariance, constraints)
    weights, multipliers = _held(covariance, constraints, found.binding)
    least = jnp.min(jnp.where(found.binding, multipliers, constraints @ weights))
    return jnp.where(least < _ROUNDING, 0.0, least)


def _scaled(covariance: Array, means: Array, target: Array) -> tuple[Array, Array]:
    """The covariance and the constraints at about one, so that one tolerance fits any units."""
    unit, surplus = jnp.eye(len(means)), means - target
    constraints = jnp.vstack([unit, surplus / _size_of(surplus)])
    return covariance / _size_of(covariance) + _RIDGE * unit, constraints


def _size_of(values: Array) -> Array:
    largest = lax.stop_gradient(jnp.max(jnp.abs(values)))
    return jnp.where(largest > 0, largest, 1.0)


def _held(covariance: Array, constraints: Array, binding: Array) -> tuple[Array, Array]:
    """The best weights with the binding constraints as equalities, and their multipliers."""
    size = len(covariance)
    rows = jnp.vstack([jnp.where(binding[:, None], constraints, 0.0), jnp.ones(size)])
    idle = jnp.diag(jnp.append(jnp.where(binding, 0.0, 1.0), 0.0))
    system = jnp.block([[covariance, -rows.T], [rows, idle]])
    solution = linear.solve(system, jnp.eye(len(system))[-1])
    return solution[:size], solution[size:-1]


def _search(covariance: Array, constraints: Array) -> _ActiveSet:
    """The primal active-set method, from the mix that holds only the highest mean."""

    def step(state: _ActiveSet) -> _ActiveSet:
        best, multipliers = _held(covariance, constraints, state.binding)
        move = best - state.weights
        approach = -constraints @ move
        in_the_way = ~state.binding & (approach > _ROUNDING)
        room = jnp.where(in_the_way, constraints @ state.weights / approach, jnp.inf)
        blocked = jnp.min(room) < 1
        optimal = ~blocked & (jnp.min(multipliers) >= -_RIDGE / 10)
        turned = jnp.where(blocked, jnp.argmin(room), jnp.argmin(multipliers))
        binding = jnp.where(~optimal & (jnp.arange(len(room)) == turned), blocked, state.binding)
        weights = state.weights + jnp.clip(jnp.min(room), 0, 1) * move
        return _ActiveSet(weights, binding, state.steps + 1, optimal)

    size = len(covariance)
    weights = jnp.where(jnp.arange(size) == jnp.argmax(constraints[-1]), 1.0, 0.0)
    start = _ActiveSet(weights, jnp.append(weights == 0, False), jnp.array(0), jnp.array(False))
    most = _STEPS_A_CONSTRAINT * (size + 1)
    return lax.while_loop(lambda state: ~state.done & (state.steps < most), step, start)


def _asymmetry(covariance: Array) -> Array:
    return jnp.abs(covariance - covariance.T) / _size_of(covariance)


def _most_asymmetric(labels: Sequence[str], covariance: Array, *_: Array) -> dict[str, object]:
    i, j = divmod(int(_asymmetry(covariance).argmax()), len(labels))
    above, below = float(covariance[i, j]), float(covariance[j, i])
    return {"row": labels[i], "column": labels[j], "above": above, "below": below}


def _is_indefinite(covariance: Array, *_: Array) -> Array:
    raised = covariance / _size_of(covariance) + ROUNDING * jnp.eye(len(covariance))
    return jnp.isfinite(covariance).all() & ~linear.is_positive_definite(raised)


_ASSUMED = (
    Assumption(
        "asymmetric_covariance",
        lambda covariance, *_: _asymmetry(covariance).max() > ROUNDING,
        _most_asymmetric,
    ),
    Assumption(
        "indefinite_covariance",
        _is_indefinite,
        lambda _, covariance, *__: {"least": float(jnp.linalg.eigvalsh(covariance)[0])},
    ),
    Assumption(
        "mean_out_of_reach",
        lambda covariance, means, target: means.max() < target,
        lambda _, covariance, means, target: {"highest": float(means.max())},
    ),
)

FUNCTIONS = (
    Function(
        "minimum_variance",
        ("covariance", "means", "target"),
        enforced(_minimum_variance, _ASSUMED),
        units.unitless,
        signature="ab,a,->a",
        assumes=_ASSUMED,
        switch=corner(_least_margin),
    ),
)
