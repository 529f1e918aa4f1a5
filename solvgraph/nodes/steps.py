"""Functions that move in steps: rounding to digits, remainders and bands."""

import math
from typing import Any

import jax.numpy as jnp
from jax import Array

from solvgraph.nodes import units
from solvgraph.nodes.assumption import Assumption
from solvgraph.nodes.function import Function
from solvgraph.nodes.scalar import round_half_away
from solvgraph.nodes.switch import jump


def _shifted(x: Array, digits: Any) -> Array:
    """Times ten to a power. A negative one divides, since 0.1 is not exact and 10 is."""
    factor = jnp.round(10.0 ** jnp.abs(jnp.trunc(digits)))
    return jnp.where(digits >= 0, x * factor, x / factor)


def _round_to(x: Array, digits: Any) -> Array:
    return _shifted(round_half_away(_shifted(x, digits)), -digits)


def _band(x: Array, bounds: Array, values: Array) -> Array:
    if not len(bounds):
        return x * jnp.nan
    reached = bounds <= x
    best = jnp.argmax(jnp.where(reached, bounds, -jnp.inf))
    return jnp.where(reached.any() & ~jnp.isnan(bounds).any(), values[best], jnp.nan)


def _nearest(x: Array, bounds: Array) -> Array:
    return bounds[jnp.argmin(jnp.abs(x - bounds))] if len(bounds) else x * jnp.nan


def _band_below(x: Array, bounds: Array, values: Array) -> Array:
    """Below the first bound nothing has a value, so the first band stands for both sides."""
    lower = jnp.max(jnp.where(bounds < _nearest(x, bounds), bounds, -jnp.inf), initial=-jnp.inf)
    return _band(jnp.where(jnp.isfinite(lower), lower, x), bounds, values)


ROUND_TO = Function(
    "round_to",
    ("x", "digits"),
    _round_to,
    units.like(0),
    "round({0}, {1})",
    "ROUND({0},{1})",
    switch=jump(
        _round_to,
        gap=lambda x, digits: x - _shifted(jnp.floor(_shifted(x, digits)) + 0.5, -digits),
        above=lambda x, digits: _shifted(jnp.floor(_shifted(x, digits)) + 1, -digits),
        below=lambda x, digits: _shifted(jnp.floor(_shifted(x, digits)), -digits),
        deciding=(0,),
        is_flat=True,
    ),
    selects=True,
)
"""`round` with two arguments."""
BAND = Function(
    "band",
    ("x", "bounds", "values"),
    _band,
    lambda known: (units.same(known[:2]), known[2])[1],
    excel="INDEX({2},MATCH(SMALL({1},SUMPRODUCT(1*({1}<={0}))),{1},0))",
    signature=",a,a->",
    switch=jump(
        _band,
        gap=lambda x, bounds, _: x - _nearest(x, bounds),
        above=lambda x, bounds, values: _band(_nearest(x, bounds), bounds, values),
        below=_band_below,
        deciding=(0, 1),
        is_flat=True,
    ),
    selects=True,
    optional=(2,),
    assumes=(Assumption("below_all_bands", lambda x, bounds, _: (bounds > x).all()),),
)
FUNCTIONS = (
    Function(
        "ceil",
        ("x",),
        jnp.ceil,
        units.same,
        "⌈{0}⌉",
        "(-INT(-({0})))",
        constant=math.ceil,
        switch=jump(
            jnp.ceil,
            gap=lambda x: x - jnp.round(x),
            above=lambda x: jnp.round(x) + 1,
            below=jnp.round,
            is_flat=True,
        ),
        selects=True,
    ),
    Function(
        "mod",
        ("a", "b"),
        jnp.mod,
        units.same,
        excel="MOD({0},{1})",
        constant=lambda a, b: a % b if b else math.nan,
        assumes=(Assumption("division_by_zero", lambda a, b: b == 0),),
        switch=jump(
            jnp.mod,
            gap=lambda a, b: a / b - jnp.round(a / b),
            above=lambda a, b: a - b * jnp.round(a / b),
            below=lambda a, b: a - b * (jnp.round(a / b) - 1),
        ),
    ),
    BAND,
)
