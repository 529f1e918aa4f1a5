"""The tree of a formula, which evaluation, unit checking and all renderers walk."""

import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from solvgraph.nodes.function import Function

Axes = tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Number:
    value: float


@dataclass(frozen=True, slots=True)
class Text:
    """The value of a choice, or a label of an axis."""

    value: str


@dataclass(frozen=True, slots=True)
class Ref:
    """The value of an input or node."""

    name: str


@dataclass(frozen=True, slots=True)
class Labels:
    """An axis used as a value: its labels if they are numbers, else their positions from 0."""

    axis: str


@dataclass(frozen=True, slots=True)
class Call:
    """A function or operator applied to arguments.

    A function that works along axes takes the axes `takes[i]` of its i-th argument and gives the
    axes `gives`. It is repeated over all other axes, as an element-wise function is.
    """

    function: Function
    args: "tuple[Expr, ...]"
    takes: tuple[Axes, ...] = ()
    gives: Axes = ()

    def is_a(self, *functions: Function) -> bool:
        # By name, because a tree may have been copied to another process.
        return self.function.name in [function.name for function in functions]


Expr = Number | Text | Ref | Labels | Call


def is_condition(expr: Expr) -> bool:
    """Whether its value can only be 1, 0 or NaN."""
    return isinstance(expr, Call) and expr.function.is_condition


def call(function: Function, *args: Expr) -> Call:
    return Call(function, args)


def walk(expr: Expr) -> Iterator[Expr]:
    """Every part of a formula, from the outside in and from left to right."""
    waiting = [expr]
    while waiting:
        part = waiting.pop()
        yield part
        if isinstance(part, Call):
            waiting.extend(reversed(part.args))


def calls(expr: Expr) -> Iterator[Call]:
    return (part for part in walk(expr) if isinstance(part, Call))


def references(expr: Expr) -> tuple[str, ...]:
    """The inputs and nodes that a formula names, in order of appearance."""
    return tuple(dict.fromkeys(part.name for part in walk(expr) if isinstance(part, Ref)))


def rewrite(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """Apply `change` to every part, from the inside out. What it leaves is the same object."""
    if isinstance(expr, Call):
        args = tuple(rewrite(arg, change) for arg in expr.args)
        if any(map(operator.is_not, args, expr.args)):
            expr = Call(expr.function, args, expr.takes, expr.gives)
    return change(expr)


def fingerprint(expr: Expr) -> str:
    """A text that is equal for formulas that compute the same."""
    if isinstance(expr, Call):
        inner = ",".join(map(fingerprint, expr.args))
        return f"{expr.function.name}{expr.takes}{expr.gives}({inner})"
    return repr(expr)


def second_axis(axis: str) -> str:
    """The name of an axis where a square matrix has it a second time, and the other way round."""
    return axis[:-1] if axis.endswith("'") else axis + "'"


def joined(*groups: Axes) -> Axes:
    return tuple(dict.fromkeys(axis for group in groups for axis in group))
