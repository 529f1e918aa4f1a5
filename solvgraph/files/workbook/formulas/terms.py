"""Pieces of Excel formulas, each with its text and the value that Excel will find for it."""

import ast
import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from solvgraph.files.workbook.formulas.calculator import FUNCTIONS, OPERATORS, strict
from solvgraph.nodes.function import Function

_COMPARISON, _JOIN, _SUM, _PRODUCT, _SIGN, _ATOM = range(6)
_BINDINGS: dict[type, int] = {
    ast.BitAnd: _JOIN,
    ast.Add: _SUM,
    ast.Sub: _SUM,
    ast.Mult: _PRODUCT,
    ast.Div: _PRODUCT,
}
_SLOT = re.compile(r"\{(\w+)\}")


class NoLiveForm(Exception):
    """Something cannot be a formula. `reason` is the key of the words that tell the reader why."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


class Area(NamedTuple):
    """A rectangle of cells, counted from zero."""

    sheet: str
    row: int
    column: int
    rows: int = 1
    columns: int = 1

    def cell(self, down: int, across: int) -> "Area":
        return Area(self.sheet, self.row + down, self.column + across)


class Term(NamedTuple):
    text: str
    value: Any
    binding: int = _ATOM
    depth: int = 0
    """How deeply its functions nest."""
    constant: bool = False
    """No cell can change it."""
    area: Area | None = None
    """Where it points, if it is a plain reference."""


def number(value: float) -> Term:
    text = repr(float(value)).removesuffix(".0").upper()
    return Term(text, float(value), _SIGN if text.startswith("-") else _ATOM, constant=True)


def quoted(text: str) -> Term:
    return Term('"' + text.replace('"', '""') + '"', text, constant=True)


MISSING = Term("NA()", math.nan, depth=1)
ZERO, ONE = number(0), number(1)


def form(template: str, *args: Term, **named: Term) -> Term:
    """Put terms into an Excel formula such as "IF({0}>{limit},1,0)", with brackets as needed."""
    given = {str(position): arg for position, arg in enumerate(args)} | named
    return _filled(_parse(template), given)


def applied(function: Function, args: Sequence[Term]) -> Term:
    """A function's Excel form. If that needs more than the calculator has, its value is JAX's."""
    assert isinstance(function.excel, str)
    parsed = _parse(function.excel)
    if not parsed.is_known:
        values = [np.squeeze(arg.value)[()] for arg in args]
        parsed = replace(parsed, calculate=lambda _: strict(function.value)(*values))
    return _filled(parsed, {str(position): arg for position, arg in enumerate(args)})


def _filled(parsed: "_Template", given: Mapping[str, Term]) -> Term:
    text, depth, constant = [parsed.opening], parsed.depth, True
    for slot in parsed.slots:
        term = given[slot.key]
        text += (f"({term.text})" if term.binding < slot.binding else term.text, slot.following)
        depth = max(depth, slot.depth + term.depth)
        constant = constant and term.constant
    return Term("".join(text), parsed.calculate(given), parsed.binding, depth, constant)


def function(name: str, *args: Term) -> Term:
    """A call with any number of arguments."""
    return form(f"{name}({','.join(f'{{{i}}}' for i in range(len(args)))})", *args)


Calculation = Callable[[Mapping[str, Term]], Any]


class _Slot(NamedTuple):
    key: str
    binding: int
    """What binds less tightly needs brackets here."""
    depth: int
    following: str


@dataclass(frozen=True)
class _Template:
    opening: str
    slots: tuple[_Slot, ...]
    binding: int
    depth: int
    calculate: Calculation
    is_known: bool
    """The calculator has all its functions."""


@cache
def _parse(template: str) -> _Template:
    # But for the spelling of two comparisons, and ^, Python's grammar reads an Excel formula.
    source = re.sub(r"(?<![<>!])=", "==", _SLOT.sub(r"_\1", template).replace("<>", "!="))
    tree = ast.parse(source, mode="eval").body
    reader = _FormulaReader([])
    calculate = reader.read(tree, _COMPARISON, 0)
    between = _SLOT.split(template)[::2]
    slots = tuple(
        _Slot(key, _COMPARISON if before[-1:] + after[:1] == "()" else binding, depth, after)
        for (key, binding, depth), before, after in zip(
            reader.slots, between, between[1:], strict=False
        )
    )
    return _Template(between[0], slots, _binding(tree), reader.depth, calculate, reader.is_known)


def _binding(node: ast.expr) -> int:
    if isinstance(node, ast.BinOp):
        return _BINDINGS[type(node.op)]
    return {ast.Compare: _COMPARISON, ast.UnaryOp: _SIGN}.get(type(node), _ATOM)


@dataclass
class _FormulaReader:
    slots: list[tuple[str, int, int]]
    depth: int = 0
    is_known: bool = True

    def read(self, node: ast.expr, binding: int, depth: int) -> Calculation:
        self.depth = max(self.depth, depth)
        match node:
            case ast.Constant(value=str() | int() | float() as written):
                value = written if isinstance(written, str) else float(written)
                return lambda _: value
            case ast.Name(id="TRUE" | "FALSE" as word):
                return lambda _: float(word == "TRUE")
            case ast.Name(id=name):
                key = name[1:]
                self.slots.append((key, binding, depth))
                return lambda given: given[key].value
            case ast.UnaryOp(op=ast.USub()):
                operation, parts = OPERATORS[ast.USub], [self.read(node.operand, _ATOM, depth)]
            case (
                ast.BinOp(left=left, op=sign, right=right)
                | ast.Compare(left=left, ops=[sign], comparators=[right])
            ) if type(sign) in OPERATORS:
                operation, own = OPERATORS[type(sign)], _binding(node)
                parts = [self.read(left, own, depth), self.read(right, own + 1, depth)]
            case ast.Call(func=ast.Name(id=name)):
                self.is_known &= name in FUNCTIONS
                operation = FUNCTIONS.get(name, FUNCTIONS["NA"])
                parts = [self.read(arg, _COMPARISON, depth + 1) for arg in node.args]
            case _:
                raise NoLiveForm("no_form")
        return lambda given: operation(*[part(given) for part in parts])
