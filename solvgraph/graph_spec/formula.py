"""From the text of a formula to its tree. The text is parsed, never run."""

import ast
import keyword
import re
import warnings
from collections.abc import Callable, Mapping, Sequence
from functools import cache, reduce

from solvgraph.errors import ModelError, suggest
from solvgraph.graph_spec import limits
from solvgraph.graph_spec.notation import plain_number
from solvgraph.graph_spec.tree import Call, Expr, Number, Ref, Text, call, rewrite
from solvgraph.language.messages import Message
from solvgraph.nodes import operators as op
from solvgraph.nodes.function import Function
from solvgraph.nodes.keyed import ONE_OF
from solvgraph.nodes.library import LIBRARY
from solvgraph.nodes.operators import AT, OTHER
from solvgraph.nodes.scalar import ROUND
from solvgraph.nodes.steps import ROUND_TO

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
_TERMS_IN_A_RUN = 24
_NOT_PYTHON = re.compile(
    r"""(?:"[^"]*"|'[^']*')"""
    r"|(?<![\w.])(?P<number>[\d.]+(?:[eE][-+]?\d+)?\s*(?:%(?!\s*[\d(])|bp\b))"
    rf"|(?<=[^\W\d])\.(?P<column>{'|'.join(keyword.kwlist)})\b"
)
"""Outside quotes: numbers such as 90% and 50 bp, and columns such as `positions.class`."""
_ESCAPE = "ǃ"
"""A letter that no one puts in a name. It hides a keyword from Python's parser."""


def parse_formula(text: str, functions: Mapping[str, Function] = LIBRARY) -> Expr:
    if (number := plain_number(text)) is not None:
        return Number(number)
    if len(text) > limits.FORMULA_CHARACTERS:
        raise ModelError.of("formula_too_long", most=limits.FORMULA_CHARACTERS)
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(
                _NOT_PYTHON.sub(_as_python, text.replace("\n", " ").strip()), mode="eval"
            )
    except (RecursionError, MemoryError):
        raise _too_deep() from None
    except (SyntaxError, ValueError) as failure:
        reason = getattr(failure, "msg", str(failure))
        if "too many nested" in reason:
            raise _too_deep() from None
        raise ModelError.of("unreadable_formula", text=_short(text), reason=reason) from None
    return _convert(tree.body, 0, functions)


def _as_python(found: re.Match[str]) -> str:
    if found["number"] and (number := plain_number(found["number"])) is not None:
        return f"{number!r} "
    return found[0] + _ESCAPE if found["column"] else found[0]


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


def _convert(node: ast.expr, depth: int, functions: Mapping[str, Function]) -> Expr:
    if depth > limits.FORMULA_DEPTH:
        raise _too_deep()

    def inner(child: ast.expr) -> Expr:
        return _convert(child, depth + 1, functions)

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
            return _call(
                functions.get(name) or _function(name), [inner(each) for each in node.args]
            )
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
    if name not in LIBRARY:
        remedy = suggest(name, LIBRARY, Message("remedies.library_only"))
        raise ModelError.of("unknown_function", name=name, remedy=remedy)
    return LIBRARY[name]


def _call(function: Function, args: Sequence[Expr]) -> Expr:
    if along := function.along_an_axis:
        if len(args) > 1:
            return _pairwise(function, args)
        raise ModelError.of("too_few_arguments", function=function.name, along=along)
    if function is ROUND and len(args) == 2:
        return Call(ROUND_TO, tuple(args))
    if function is ONE_OF and len(args) > 1:
        return _pairwise(op.OR, [call(op.EQUAL, args[0], each) for each in args[1:]])
    if function.takes_more and len(args) >= len(function.parameters):
        return Call(function, tuple(args))
    takes_axis = function.signature is not None or function is OTHER
    if not 0 <= len(args) - len(function.parameters) <= takes_axis:
        usage = f"{function.name}({', '.join(function.parameters)})"
        raise ModelError.of("argument_count", function=function.name, count=len(args), usage=usage)
    return Call(function, tuple(args))


def _dotted(node: ast.expr) -> str:
    parts, part = [], node
    while isinstance(part, ast.Attribute):
        parts.append(part.attr.removesuffix(_ESCAPE))
        part = part.value
    if not isinstance(part, ast.Name):
        raise _not_allowed(node)
    return ".".join([part.id, *reversed(parts)])


def _operator(operator: ast.AST, node: ast.expr) -> Function:
    if isinstance(operator, ast.BitXor):
        raise ModelError.of("caret")
    if type(operator) not in _OPERATORS:
        raise _not_allowed(node)
    return _OPERATORS[type(operator)]


def _not_allowed(node: ast.expr) -> ModelError:
    try:
        return ModelError.of("not_allowed_in_formula", text=_short(ast.unparse(node)))
    except RecursionError:
        return _too_deep()


def _too_deep() -> ModelError:
    return ModelError.of("formula_too_deep", most=limits.FORMULA_DEPTH)


def _short(text: str) -> str:
    return text if len(text) <= 80 else text[:77] + "..."
