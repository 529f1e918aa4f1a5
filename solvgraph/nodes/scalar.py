"""Functions that work element by element."""

import math
import sys
from collections.abc import Callable

import jax
import jax.numpy as jnp
from jax import Array, lax
from jax.scipy.special import ndtri

from solvgraph.nodes import units
from solvgraph.nodes.assumption import Assumption, enforced
from solvgraph.nodes.function import Function
from solvgraph.nodes.logarithm import plain_log
from solvgraph.nodes.normal import normal_cdf, normal_pdf
from solvgraph.nodes.operators import truth
from solvgraph.nodes.switch import corner, jump, kink, with_finite_slope

CLOSE = 1e-9
_LARGEST_EXPONENT = math.log(sys.float_info.max)
DIGITS = 15
"""So many significant decimal digits survive being held in binary."""


def _extreme(pick: Callable[..., Array], wins: Callable[..., Array]) -> Callable[..., Array]:
    """The maximum or minimum, with the mean of both slopes at a tie."""

    # Selecting keeps an infinite slope on the losing side out of the derivative, which the
    # multiplication by zero in JAX's own rule does not.
    def with_slope(point: tuple[Array, Array], slopes: tuple[Array, Array]) -> tuple[Array, Array]:
        (a, b), (of_a, of_b) = point, slopes
        tied = (of_a + of_b) / 2
        return extreme(a, b), jnp.where(wins(a, b), of_a, jnp.where(wins(b, a), of_b, tied))

    extreme = jax.custom_jvp(lambda a, b: pick(a, b))
    extreme.defjvp(with_slope)
    return extreme


larger = _extreme(jnp.maximum, jnp.greater)
smaller = _extreme(jnp.minimum, jnp.less)


def _magnitude(x: Array) -> Array:
    found: Array = larger(x, -x)
    return found


def _room(a: Array, b: Array, scale: Array) -> Array:
    """By how much more the two may differ and still be close."""
    return CLOSE * jnp.abs(scale) - jnp.abs(a - b)


def _close(a: Array, b: Array, scale: Array) -> Array:
    apart, allowed = jnp.abs(a - b), CLOSE * jnp.abs(scale)
    return truth(apart <= allowed, apart > allowed)


def round_half_away(x: Array) -> Array:
    """As in Excel: halves go away from zero, and what reads as a half in 15 digits is one."""
    size = jnp.abs(lax.stop_gradient(x))
    whole = jnp.floor(size)
    last_digit = 10.0 ** (jnp.floor(jnp.log10(size)) + 1 - DIGITS)
    half = 0.5 - jnp.where(last_digit < 0.5, last_digit / 2, 0.0)
    return jnp.sign(x) * (whole + (size - whole >= half))


_X = ("x",)
_AB = ("a", "b")
_BOUNDS_IN_ORDER = (Assumption("crossed_bounds", lambda x, lower, upper: lower > upper),)
_NO_OVERFLOW = (Assumption("overflow", lambda x: jnp.isfinite(x) & (x > _LARGEST_EXPONENT)),)
_NO_OVERFLOW_EITHER_WAY = (
    Assumption("overflow", lambda x: jnp.isfinite(x) & (jnp.abs(x) > _LARGEST_EXPONENT)),
)

ABS = Function(
    "abs",
    _X,
    _magnitude,
    units.same,
    "|{0}|",
    "ABS({0})",
    switch=kink(_magnitude, gap=lambda x: x, above=lambda x: x, below=lambda x: -x),
    selects=True,
)
ROUND = Function(
    "round",
    _X,
    round_half_away,
    units.same,
    excel="ROUND({0},0)",
    switch=jump(
        round_half_away,
        gap=lambda x: x - jnp.floor(x) - 0.5,
        above=lambda x: jnp.floor(x) + 1,
        below=jnp.floor,
        is_flat=True,
    ),
    selects=True,
)

FUNCTIONS = (
    Function(
        "max",
        _AB,
        larger,
        units.same,
        excel="MAX({0},{1})",
        along_an_axis="largest",
        constant=max,
        switch=kink(larger, gap=jnp.subtract, above=lambda a, b: a, below=lambda a, b: b),
        selects=True,
    ),
    Function(
        "min",
        _AB,
        smaller,
        units.same,
        excel="MIN({0},{1})",
        along_an_axis="smallest",
        constant=min,
        switch=kink(smaller, gap=jnp.subtract, above=lambda a, b: b, below=lambda a, b: a),
        selects=True,
    ),
    ABS,
    Function(
        "clip",
        ("x", "lower", "upper"),
        enforced(lambda x, lower, upper: smaller(larger(x, lower), upper), _BOUNDS_IN_ORDER),
        units.same,
        excel="MIN(MAX({0},{1}),{2})",
        expansion="min(max(x, lower), upper)",
        assumes=_BOUNDS_IN_ORDER,
        selects=True,
    ),
    Function("exp", _X, jnp.exp, units.pure, excel="EXP({0})", assumes=_NO_OVERFLOW),
    Function(
        "log",
        _X,
        jnp.log,
        units.pure,
        "ln({0})",
        "LN({0})",
        assumes=(Assumption("log_of_non_positive", lambda x: x <= 0),),
        vectorised=plain_log,
    ),
    Function(
        "sqrt",
        _X,
        jnp.sqrt,
        units.product(0.5),
        "√({0})",
        "SQRT({0})",
        typeset="radical",
        assumes=(Assumption("root_of_negative", lambda x: x < 0),),
        switch=corner(lambda x: x),
        differentiable=with_finite_slope(jnp.sqrt),
    ),
    Function("sinh", _X, jnp.sinh, units.pure, excel="SINH({0})", assumes=_NO_OVERFLOW_EITHER_WAY),
    Function("cosh", _X, jnp.cosh, units.pure, excel="COSH({0})", assumes=_NO_OVERFLOW_EITHER_WAY),
    Function("tanh", _X, jnp.tanh, units.pure, excel="TANH({0})"),
    Function("sin", _X, jnp.sin, units.pure, excel="SIN({0})"),
    Function("cos", _X, jnp.cos, units.pure, excel="COS({0})"),
    Function(
        "floor",
        _X,
        jnp.floor,
        units.same,
        "⌊{0}⌋",
        "INT({0})",
        constant=math.floor,
        switch=jump(
            jnp.floor,
            gap=lambda x: x - jnp.round(x),
            above=jnp.round,
            below=lambda x: jnp.round(x) - 1,
            is_flat=True,
        ),
        selects=True,
    ),
    ROUND,
    Function("normal_cdf", _X, normal_cdf, units.pure, "N({0})", "NORMSDIST({0})"),
    Function("normal_pdf", _X, normal_pdf, units.pure, "n({0})", "NORMDIST({0},0,1,FALSE)"),
    Function(
        "normal_quantile",
        ("p",),
        ndtri,
        units.pure,
        "N⁻¹({0})",
        "NORMSINV({0})",
        assumes=(Assumption("not_a_probability", lambda p: (p <= 0) | (p >= 1)),),
    ),
    Function(
        "close",
        ("a", "b", "scale"),
        _close,
        units.compared,
        excel=f"IF(ABS(({{0}})-({{1}}))<={CLOSE}*ABS({{2}}),1,0)",
        # As a check it states an identity, which is no edge of the domain.
        switch=jump(
            _close, _room, lambda *_: 1.0, lambda *_: 0.0, rounds=False, bounds_domain=False
        ),
        selects=True,
        is_condition=True,
    ),
)
