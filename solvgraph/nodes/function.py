"""The declaration of a function of the formula language: all that the engine knows of it."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, Literal

from solvgraph.nodes.assumption import Assumption
from solvgraph.nodes.excel import ExcelForm
from solvgraph.nodes.reduction import Reduction
from solvgraph.nodes.switch import Switch
from solvgraph.nodes.units import UnitRule


class Precedence(IntEnum):
    """How tightly a written form holds together, for setting brackets."""

    CONDITION = 0
    OR = 1
    AND = 2
    NOT = 3
    COMPARISON = 4
    SUM = 5
    PRODUCT = 6
    SIGN = 7
    POWER = 8
    ATOM = 9


@dataclass(frozen=True)
class Function:
    """A function or operator. Truth values are the numbers 1 and 0, and NaN where undefined."""

    name: str
    parameters: tuple[str, ...]
    value: Callable[..., Any]
    """The JAX implementation."""
    unit: UnitRule

    maths: str | None = None
    """The written form, with {0}, {1}, ... for the arguments, and a name in braces for a word of
    the language files' section `maths`. None is the name with the arguments in brackets."""
    excel: ExcelForm | None = None
    """None writes the result as a fixed value."""
    precedence: Precedence = Precedence.ATOM
    typeset: Literal["fraction", "power", "radical", "derivative", "big_operator"] | None = None
    """How the review page sets it, where that is not on one line."""

    signature: str | None = None
    """None works element by element. Else the axes taken and given, as in "ab,a->a": `a` is the
    axis that the function works along, and `b` the same axis again, as a matrix has it. `value`
    sees only these axes."""
    kind: Literal["plain", "statistic", "distribution", "registered", "table"] = "plain"
    takes_more: bool = False
    """Its last parameter may be given several times."""
    along_an_axis: str | None = None
    """For a function of two that may be given more: the function that does the same on a vector."""
    constant: Callable[..., Any] | None = None
    """The value in plain Python. With it, choices and the lengths of axes may use the function."""
    expansion: str | None = None
    """A formula in the parameters that means the same. Its kinks and jumps are the function's."""

    assumes: tuple[Assumption, ...] = ()
    """Where one of these is broken, `value` is not finite, and the error says which."""
    reduction: Reduction | None = None
    """How it reduces its first argument along the axis; if it keeps the axis, cumulatively."""
    ignores_repeats: bool = False
    """Its value stays the same if the last element along the axis is repeated."""

    switch: Switch | None = None
    """Where it has a kink or a jump, and its branches there."""
    selects: bool = False
    """It only adds or selects among its arguments, so its slopes are always finite."""
    optional: tuple[int, ...] = ()
    """The positions of the arguments, or of their elements, that the result may not depend on."""
    differentiable: Callable[..., Any] | None = None
    """`value` with VERTICAL for an infinite slope, where it can have one."""
    vectorised: Callable[..., Any] | None = None
    """A quicker `value` on wide arrays, for a solver's iterations. Its last bits may differ."""

    is_condition: bool = False
    """Its value is a truth value."""
    tests: tuple[int, ...] = ()
    """The positions of the arguments of which it only asks whether they are zero."""
    of_conditions: Callable[..., Any] | None = None
    """A shorter `value`, for arguments that are known to be truth values."""
    stands_for_jump: bool = False
    """The solver has put it in the place of a function that jumps."""
    fixes_diagonal: bool = False
    """As a check on a matrix it leaves the diagonal no freedom, so `sens` does not rank that."""

    requires: tuple[str, ...] = ()
    """For a distribution: conditions on the parameters, as formulas."""
    is_discrete: bool = False
    """For a distribution: its draws move in steps."""

    @property
    def is_logic(self) -> bool:
        """Whether it is a condition that is fixed before compiling, where its arguments are."""
        return self.is_condition and self.constant is not None

    @property
    def jumps(self) -> bool:
        """Whether a small change of an argument can change the value by a whole step."""
        return self.is_discrete or self.is_condition or bool(self.switch and self.switch.jumps)


def structural(*_: Any) -> Any:
    """Stands for the value of a function that the solver replaces before it evaluates."""
    raise AssertionError("the solver should have replaced this function")
