"""The grammar of formulas: operators, and the forms around which the engine arranges its work.

Other files may ask whether a call is one of these. They never ask that of a library function.
"""

import math
import operator
from collections.abc import Callable
from typing import Any

import jax.numpy as jnp
from jax import Array

from solvgraph.nodes import units
from solvgraph.nodes.assumption import Assumption, in_full
from solvgraph.nodes.excel import Arguments, Term
from solvgraph.nodes.function import Function, Precedence, structural
from solvgraph.nodes.indexing import element_at, steep_element_at
from solvgraph.nodes.switch import corner, jump, with_finite_slope


def truth(holds: Array, fails: Array) -> Array:
    """1 or 0. A NaN makes neither test true and gives NaN, so that it never picks a branch."""
    return jnp.where(holds, 1.0, jnp.where(fails, 0.0, jnp.nan))


def _differ(a: Any, b: Any) -> Any:
    """Unlike `!=`, false for NaN."""
    return (a < b) | (a > b)


def _nonzero(x: Array) -> Array:
    return truth(_differ(x, 0.0), x == 0)


def _choose(condition: Array, then: Array, otherwise: Array) -> Array:
    return jnp.where(condition == 0, otherwise, jnp.where(jnp.isnan(condition), jnp.nan, then))


def _power(base: Array, exponent: Any) -> Array:
    whole = isinstance(exponent, float) and exponent.is_integer() and abs(exponent) < 1e9
    return jnp.power(base, int(exponent) if whole else exponent)


def _previous_in_excel(given: Arguments[Term]) -> Term:
    return given.element(0, given.place - 1) if given.place else given.single(1)


def _next_in_excel(given: Arguments[Term]) -> Term:
    later = given.place + 1
    return given.element(0, later) if later < given.length else given.single(1)


_AB = ("a", "b")


def _comparison(
    name: str, test: Callable[..., Any], opposite: Callable[..., Any], maths: str, excel: str
) -> Function:
    def value(a: Array, b: Array) -> Array:
        return truth(test(jnp.asarray(a), b), opposite(jnp.asarray(a), b))

    above, below = float(test(1, 0)), float(test(0, 1))
    return Function(
        name,
        _AB,
        value,
        units.compared,
        f"{{0}} {maths} {{1}}",
        f"IF({{0}}{excel}{{1}},1,0)",
        Precedence.COMPARISON,
        # Choices may be text, which has no order.
        constant=operator.ne if test is _differ else test,
        switch=jump(value, jnp.subtract, lambda a, b: above, lambda a, b: below),
        selects=True,
        is_condition=True,
    )


ADD = Function(
    "+",
    _AB,
    jnp.add,
    units.same,
    "{0} + {1}",
    "{0}+{1}",
    Precedence.SUM,
    constant=operator.add,
    selects=True,
)
SUBTRACT = Function(
    "-",
    _AB,
    jnp.subtract,
    units.same,
    "{0} − {1}",
    "{0}-{1}",
    Precedence.SUM,
    constant=operator.sub,
    selects=True,
)
MULTIPLY = Function(
    "*",
    _AB,
    jnp.multiply,
    units.product(1, 1),
    "{0} · {1}",
    "{0}*{1}",
    Precedence.PRODUCT,
    constant=operator.mul,
)
DIVIDE = Function(
    "/",
    _AB,
    jnp.divide,
    units.product(1, -1),
    "{0} / {1}",
    "{0}/{1}",
    Precedence.PRODUCT,
    typeset="fraction",
    constant=lambda a, b: a / b if b else math.nan,
    assumes=(Assumption("division_by_zero", lambda a, b: b == 0),),
)
POWER = Function(
    "**",
    _AB,
    _power,
    units.power,
    "{0}^{1}",
    "POWER({0},{1})",
    Precedence.POWER,
    typeset="power",
    assumes=(
        Assumption("power_of_negative", lambda a, b: (a < 0) & (b > jnp.floor(b))),
        Assumption("power_of_zero", lambda a, b: (a == 0) & (b < 0)),
    ),
    switch=corner(lambda base, exponent: base, applies=lambda given: 0 < (given[1] or 0) < 1),
    differentiable=with_finite_slope(_power),
)
NEGATE = Function(
    "negate",
    ("x",),
    jnp.negative,
    units.same,
    "−{0}",
    "-{0}",
    Precedence.SIGN,
    constant=operator.neg,
    selects=True,
)

LESS = _comparison("<", operator.lt, operator.ge, "<", "<")
AT_MOST = _comparison("<=", operator.le, operator.gt, "≤", "<=")
GREATER = _comparison(">", operator.gt, operator.le, ">", ">")
AT_LEAST = _comparison(">=", operator.ge, operator.lt, "≥", ">=")
EQUAL = _comparison("==", operator.eq, _differ, "=", "=")
UNEQUAL = _comparison("!=", _differ, operator.eq, "≠", "<>")

IF = Function(
    "if",
    ("condition", "then", "otherwise"),
    _choose,
    units.like(1, 2),
    "{1} {if} {0} {else} {2}",
    "IF({0},{1},{2})",
    Precedence.CONDITION,
    selects=True,
    optional=(1, 2),
    tests=(0,),
)
AND = Function(
    "and",
    _AB,
    lambda a, b: _choose(a, _nonzero(b), jnp.zeros(())),
    units.unitless,
    "{0} {and} {1}",
    "IF({0},IF({1},1,0),0)",
    Precedence.AND,
    constant=lambda a, b: bool(a and b),
    selects=True,
    optional=(1,),
    is_condition=True,
    tests=(0, 1),
    of_conditions=lambda a, b: jnp.where(a == 1, b, a),
)
OR = Function(
    "or",
    _AB,
    lambda a, b: _choose(a, jnp.ones(()), _nonzero(b)),
    units.unitless,
    "{0} {or} {1}",
    "IF({0},1,IF({1},1,0))",
    Precedence.OR,
    constant=lambda a, b: bool(a or b),
    selects=True,
    optional=(1,),
    is_condition=True,
    tests=(0, 1),
    of_conditions=lambda a, b: jnp.where(a == 0, b, a),
)
NOT = Function(
    "not",
    ("x",),
    lambda x: truth(x == 0, _differ(x, 0.0)),
    units.unitless,
    "{not} {0}",
    "IF({0},0,1)",
    Precedence.NOT,
    constant=operator.not_,
    selects=True,
    is_condition=True,
    tests=(0,),
    of_conditions=lambda x: 1 - x,
)

AT = Function(
    "at",
    ("x", "label"),
    element_at,
    units.like(0),
    "{0}[{1}]",
    lambda given: given.element_at(0, label=1),
    signature="a,,a->",
    optional=(0,),
    assumes=(
        Assumption(
            "no_such_label",
            lambda x, label, labels: _differ(labels, label).all(),
            lambda _, x, label, labels: {"label": in_full(label)},
        ),
    ),
    differentiable=steep_element_at,
)
"""`x[label]`. The loader adds the axis' labels as a third argument.

The solver joins nested lookups into one call, with a label and the labels for each further axis.
"""
OTHER = Function("other", ("x",), lambda x: x, units.same, "{0}′", selects=True)
"""The same values along the second axis of a square matrix; for a matrix, its transpose."""
LIST = Function("list", (), lambda *items: jnp.stack(items), units.same, selects=True)
"""One formula for each label of an axis."""
ROOT = Function(
    "root",
    ("equation", "lower", "upper", "or_lower_bound"),
    structural,
    units.like(1, 2),
    "{root_of} {0} {between} {1} {and} {2}",
    precedence=Precedence.CONDITION,
)
PREVIOUS = Function(
    "previous",
    ("x", "initial"),
    lambda x, initial: jnp.concatenate([initial[None], x[:-1]]),
    units.same,
    excel=_previous_in_excel,
    signature="a,->a",
    selects=True,
    optional=(0,),
)
NEXT = Function(
    "next",
    ("x", "terminal"),
    lambda x, terminal: jnp.concatenate([x[1:], terminal[None]]),
    units.same,
    excel=_next_in_excel,
    signature="a,->a",
    selects=True,
    optional=(0,),
)
LAGS = (PREVIOUS, NEXT)
"""The functions that reach one period away, and so can form a recursion."""
GRADIENT = Function(
    "gradient", ("of", "wrt"), structural, units.product(1, -1), "∂{0}/∂{1}", typeset="derivative"
)
