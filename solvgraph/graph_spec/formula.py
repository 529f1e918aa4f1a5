"""From the text of a formula to its tree. The text is parsed, never run."""

import ast
import math
import re
import warnings
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import cache, reduce

from solvgraph.errors import ModelError, Problem, suggest
from solvgraph.graph_spec import limits
from solvgraph.graph_spec.tree import Call, Expr, Number, Ref, Text, call, rewrite
from solvgraph.nodes import operators as op
from solvgraph.nodes.function import Function
from solvgraph.nodes.library import LIBRARY
from solvgraph.nodes.operators import AT, OTHER

_OPERATORS: dict[type[ast.AST], Function] = {
    ast.Add: op.ADD,
    ast.Sub: op.SUBTRACT,
    ast.Mult: op.MULTIPLY,
    ast.Div: op.DIVIDE,
    ast.Pow: op.POWER,
    ast.USub: op.NEGATE,
    ast.Not: op.NOT,
    ast.And: op.AND,
    ast.Or: op.OR,
    ast.Lt: op.LESS,
    ast.LtE: op.AT_MOST,
    ast.Gt: op.GREATER,
    ast.GtE: op.AT_LEAST,
    ast.Eq: op.EQUAL,
    ast.NotEq: op.UNEQUAL,
}
_NUMBER = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?)\s*(%|bp)?")
_ALLOWED = "A formula holds only numbers, names, arithmetic, comparisons, conditions and functions."
_TERMS_IN_A_RUN = 24


def parse_number(text: str) -> float | None:
    """A number as a model file writes it: 0.06, 6%, 600 bp or 6e-2. None if it is none."""
    if not (match := _NUMBER.fullmatch(text.strip())):
        return None
    value = float(Decimal(match[1]).scaleb({None: 0, "%": -2, "bp": -4}[match[2]]))
    return value if math.isfinite(value) else None


def parse_formula(text: str) -> Expr:
    if (number := parse_number(text)) is not None:
        return Number(number)
    if len(text) > limits.FORMULA_CHARACTERS:
        cause = f"the formula is longer than the limit of {limits.FORMULA_CHARACTERS:,} characters"
        raise _error(cause, "Split it into several nodes.")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(" ".join(text.split("\n")).strip(), mode="eval")
    except (RecursionError, MemoryError):
        raise _too_deep() from None
    except (SyntaxError, ValueError) as failure:
        reason = getattr(failure, "msg", str(failure))
        if "too many nested" in reason:
            raise _too_deep() from None
        remedy = "Check brackets and operators; inside a formula write 6% as 0.06."
        raise _error(f"cannot read the formula '{_short(text)}': {reason}", remedy) from None
    return _convert(tree.body, 0)


def instantiate(
    formula: str,
    function: Function,
    args: Sequence[Expr],
    change: Callable[[Expr], Expr] = lambda part: part,
) -> Expr:
    """A formula in a function's parameters, with the arguments put in and the rest changed."""
    given = dict(zip(function.parameters, args, strict=True))
    return rewrite(_template(formula), lambda e: given[e.name] if isinstance(e, Ref) else change(e))


_template = cache(parse_formula)


def _convert(node: ast.expr, depth: int) -> Expr:
    if depth > limits.FORMULA_DEPTH:
        raise _too_deep()

    def inner(child: ast.expr) -> Expr:
        return _convert(child, depth + 1)

    match node:
        case ast.Constant(value=str(text)):
            return Text(text)
        case ast.Constant(value=int() | float() as value) if abs(value) < 1.7e308:
            return Number(float(value))
        case ast.Name(id="true" | "false" as word):
            return Number(float(word == "true"))
        case ast.Name() | ast.Attribute():
            return Ref(_dotted(node))
        case ast.UnaryOp(op=ast.UAdd()):
            return inner(node.operand)
        case ast.UnaryOp(op=ast.USub() | ast.Not()):
            operand = inner(node.operand)
            if isinstance(operand, Number) and isinstance(node.op, ast.USub):
                return Number(-operand.value)
            return call(_operator(node.op, node), operand)
        case ast.BinOp(op=ast.Add() | ast.Sub()):
            return _sum([(sign, inner(term)) for sign, term in _terms(node)])
        case ast.BinOp():
            return call(_operator(node.op, node), inner(node.left), inner(node.right))
        case ast.BoolOp():
            return _pairwise(_operator(node.op, node), [inner(each) for each in node.values])
        case ast.Compare():
            sides = [inner(each) for each in (node.left, *node.comparators)]
            tests = [call(_operator(o, node), *sides[i : i + 2]) for i, o in enumerate(node.ops)]
            return _pairwise(op.AND, tests)
        case ast.IfExp():
            return call(op.IF, inner(node.test), inner(node.body), inner(node.orelse))
        case ast.Subscript():
            labels = node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]
            if 0 < len(labels) <= limits.FORMULA_DEPTH - depth:
                return reduce(lambda x, label: call(AT, x, inner(label)), labels, inner(node.value))
        case ast.Call(func=ast.Name(id=name), keywords=[]):
            return _call(_function(name), [inner(each) for each in node.args])
    raise _not_allowed(node)


def _terms(node: ast.expr) -> list[tuple[Function, ast.expr]]:
    terms = []
    while isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
        terms.append((_OPERATORS[type(node.op)], node.right))
        node = node.left
    return [(op.ADD, node), *reversed(terms)]


def _sum(terms: Sequence[tuple[Function, Expr]]) -> Expr:
    """Left to right, but a long sum in halves, so that length does not count as nesting."""
    if len(terms) > _TERMS_IN_A_RUN:
        half = len(terms) // 2
        return call(op.ADD, _sum(terms[:half]), _sum(terms[half:]))
    sign, total = terms[0]
    if sign is op.SUBTRACT:
        total = call(op.NEGATE, total)
    for sign, term in terms[1:]:
        total = call(sign, total, term)
    return total


def _pairwise(function: Function, args: Sequence[Expr]) -> Expr:
    if len(args) == 1:
        return args[0]
    half = (len(args) + 1) // 2
    return call(function, _pairwise(function, args[:half]), _pairwise(function, args[half:]))


def _function(name: str) -> Function:
    if name == "next":
        raise _error("a look ahead in time is not allowed", "Refer back with previous(x, initial).")
    if name not in LIBRARY:
        remedy = suggest(name, LIBRARY, "A formula can call only the functions of the library.")
        raise _error(f"unknown function '{name}'", remedy)
    return LIBRARY[name]


def _call(function: Function, args: Sequence[Expr]) -> Expr:
    if along := function.along_an_axis:
        if len(args) > 1:
            return _pairwise(function, args)
        raise _error(
            f"{function.name} needs two or more arguments", f"Along an axis use {along}(x)."
        )
    takes_axis = function.signature is not None or function is OTHER
    if not 0 <= len(args) - len(function.parameters) <= takes_axis:
        usage = f"{function.name}({', '.join(function.parameters)})"
        raise _error(f"{function.name} got {len(args)} arguments", f"Write {usage}.")
    return Call(function, tuple(args))


def _dotted(node: ast.expr) -> str:
    parts, part = [], node
    while isinstance(part, ast.Attribute):
        parts.append(part.attr)
        part = part.value
    if not isinstance(part, ast.Name):
        raise _not_allowed(node)
    return ".".join([part.id, *reversed(parts)])


def _operator(operator: ast.AST, node: ast.expr) -> Function:
    if isinstance(operator, ast.BitXor):
        raise _error("'^' is not an operator here", "Write a power as a ** b.")
    if type(operator) not in _OPERATORS:
        raise _not_allowed(node)
    return _OPERATORS[type(operator)]


def _not_allowed(node: ast.expr) -> ModelError:
    try:
        return _error(f"'{_short(ast.unparse(node))}' is not allowed in a formula", _ALLOWED)
    except RecursionError:
        return _too_deep()


def _too_deep() -> ModelError:
    cause = f"the formula is nested deeper than the limit of {limits.FORMULA_DEPTH} levels"
    return _error(cause, "Split it into several nodes.")


def _short(text: str) -> str:
    return text if len(text) <= 80 else text[:77] + "..."


def _error(cause: str, remedy: str) -> ModelError:
    return ModelError(Problem(cause, remedy))
