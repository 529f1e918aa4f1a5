"""Functions that work along one axis."""

from collections.abc import Sequence
from functools import partial

import jax.numpy as jnp
from jax import Array

from solvgraph.nodes import reduction, units
from solvgraph.nodes.assumption import Assumption, enforced
from solvgraph.nodes.excel import Arguments, Term
from solvgraph.nodes.function import Function
from solvgraph.nodes.switch import Switch

_X = ("x",)


def _sum_in_excel(given: Arguments[Term]) -> Term:
    factors = given.factors(0)
    return given.dot(*factors) if factors else given.form("SUM({0})", given.range(0))


def _extreme(name: str, sign: float, excel: str) -> Function:
    """The largest element, or for a negative sign the smallest."""
    pick = partial(jnp.max if sign > 0 else jnp.min, initial=-sign * jnp.inf)

    def lead(values: Array, side: Array) -> Array:
        """How far each element leads the best of the others, or the others that are forced."""
        if not values.size:
            return values
        x = values if sign > 0 else -values
        first = jnp.arange(x.size) == jnp.argmax(x)
        rival = jnp.where(first, jnp.max(jnp.where(first, -jnp.inf, x)), jnp.max(x))
        own = jnp.where(side > 0, x, 0.0)
        others = jnp.sum(side > 0) - (side > 0)
        return x - jnp.where(others > 0, (jnp.sum(own) - own) / jnp.maximum(others, 1), rival)

    def forced(x: Array, side: Array) -> Array:
        chosen = side > 0
        mean = jnp.sum(jnp.where(chosen, x, 0.0)) / jnp.maximum(jnp.sum(chosen), 1)
        return jnp.where(jnp.any(chosen), mean, pick(x))

    switch = Switch("kink", lead, forced, for_each_element=True)
    return Function(
        name,
        _X,
        pick,
        units.same,
        excel=excel,
        signature="a->",
        reduction=reduction.LARGEST if sign > 0 else reduction.SMALLEST,
        switch=switch,
        selects=True,
    )


def _end(name: str, place: int) -> Function:
    return Function(
        name,
        _X,
        lambda x: x[place] if len(x) else jnp.full((), jnp.nan),
        units.same,
        excel=lambda given: given.element(0, place % given.length),
        signature="a->",
        constant=lambda labels: labels[place],
        reduction=reduction.LAST if place else reduction.FIRST,
        selects=True,
        optional=(0,),
    )


def _out_of_order(xs: Array, ys: Array) -> Array:
    """For each point but the first. A point may be repeated, but not with another value."""
    return (xs[1:] < xs[:-1]) | ((xs[1:] == xs[:-1]) & (abs(ys[1:] - ys[:-1]) > 0))


def _first_out_of_order(labels: Sequence[str], x: Array, xs: Array, ys: Array) -> dict[str, object]:
    at = int(_out_of_order(xs, ys).argmax()) + 1
    return {"label": labels[at], "point": float(xs[at]), "before": float(xs[at - 1])}


_POINTS_RISE = (
    Assumption(
        "points_out_of_order", lambda x, xs, ys: _out_of_order(xs, ys).any(), _first_out_of_order
    ),
)


def _between_points(x: Array, xs: Array, ys: Array) -> Array:
    return jnp.interp(x, xs, ys) if xs.size else x * jnp.nan


_interpolate = enforced(_between_points, _POINTS_RISE)


def _nearest_knot(x: Array, xs: Array) -> Array:
    return jnp.argmin(jnp.abs(x - xs))


def _interpolate_forced(x: Array, xs: Array, ys: Array, side: Array) -> Array:
    if not xs.size:
        return x * jnp.nan
    knot = _nearest_knot(x, xs)
    other = jnp.clip(knot + jnp.where(side > 0, 1, -1), 0, xs.size - 1)
    slope = (ys[other] - ys[knot]) / jnp.where(other == knot, 1.0, xs[other] - xs[knot])
    return jnp.where(side == 0, _interpolate(x, xs, ys), ys[knot] + slope * (x - xs[knot]))


def _interpolate_in_excel(given: Arguments[Term]) -> Term:
    if given.length == 1:
        return given.element(2, 0)
    x, xs, ys = given.cell(given.single(0)), given.range(1), given.range(2)
    left = given.form("MIN(MATCH(MAX({0},INDEX({1},1)),{1},1),{2}-1)", x, xs, given.length)
    return given.form(
        "IF({x}<INDEX({xs},1),INDEX({ys},1),IF({x}>=INDEX({xs},{n}),INDEX({ys},{n}),"
        "INDEX({ys},{i})+({x}-INDEX({xs},{i}))/(INDEX({xs},{i}+1)-INDEX({xs},{i}))"
        "*(INDEX({ys},{i}+1)-INDEX({ys},{i}))))",
        x=x,
        xs=xs,
        ys=ys,
        n=given.length,
        i=given.cell(left),
    )


SUM = Function(
    "sum",
    _X,
    jnp.sum,
    units.same,
    "Σ({0})",
    _sum_in_excel,
    typeset="big_operator",
    signature="a->",
    reduction=reduction.SUM,
    selects=True,
)

FUNCTIONS = (
    SUM,
    Function(
        "product",
        _X,
        jnp.prod,
        units.pure,
        "Π({0})",
        "PRODUCT({0})",
        typeset="big_operator",
        signature="a->",
        reduction=reduction.PRODUCT,
    ),
    Function(
        "average",
        _X,
        jnp.mean,
        units.same,
        excel="AVERAGE({0})",
        signature="a->",
        reduction=reduction.MEAN,
    ),
    _extreme("largest", 1, "MAX({0})"),
    _extreme("smallest", -1, "MIN({0})"),
    _end("first", 0),
    _end("last", -1),
    Function(
        "cumulative_sum",
        _X,
        jnp.cumsum,
        units.same,
        excel=lambda given: given.form("SUM({0})", given.range(0, given.place + 1)),
        signature="a->a",
        reduction=reduction.SUM,
        selects=True,
    ),
    Function(
        "cumulative_product",
        _X,
        jnp.cumprod,
        units.pure,
        excel=lambda given: given.form("PRODUCT({0})", given.range(0, given.place + 1)),
        signature="a->a",
        reduction=reduction.PRODUCT,
    ),
    Function(
        "interpolate",
        ("x", "xs", "ys"),
        _interpolate,
        units.like(2),
        excel=_interpolate_in_excel,
        signature=",a,a->",
        assumes=_POINTS_RISE,
        switch=Switch(
            "kink",
            lambda x, xs, ys: x - xs[_nearest_knot(x, xs)] if xs.size else x * jnp.nan,
            _interpolate_forced,
            deciding=(0, 1),
        ),
    ),
)
