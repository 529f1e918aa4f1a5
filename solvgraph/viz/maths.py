"""A formula as text: in the paper's symbols, or with its numbers put in."""

import datetime
import re
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from solvgraph.graph_spec.graph import Graph, label_text
from solvgraph.graph_spec.tree import Call, Expr, Labels, Number, Ref, Text
from solvgraph.graph_spec.unit import Unit
from solvgraph.language import numbers
from solvgraph.language.messages import say
from solvgraph.nodes import operators as op
from solvgraph.nodes.function import Function, Precedence
from solvgraph.viz import quantities

ELEMENTS_SHOWN = 4
DIGITS = 6
"""Enough for a reader to retrace a formula with a calculator."""

_BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")


class WrittenFormula(NamedTuple):
    text: str
    precedence: Precedence = Precedence.ATOM


def formula_text(graph: Graph, name: str, lang: str = "en") -> str:
    """The right-hand side of a node's formula in symbols; empty for an input."""
    formula = graph.nodes[name].formula
    return symbol_writer(graph, name, lang).written(formula).text if formula else ""


def formula_with_numbers(
    graph: Graph, name: str, values: Mapping[str, Any], lang: str = "en"
) -> str:
    """The same with the value of each parent. One that has no value keeps its symbol."""
    formula = graph.nodes[name].formula
    return number_writer(graph, name, values, lang).written(formula).text if formula else ""


def symbol_writer(graph: Graph, name: str, lang: str) -> "Writer":
    symbols = symbols_in(graph, name)
    return Writer(graph, lambda parent: _symbol(symbols[parent]), lang)


def number_writer(graph: Graph, name: str, values: Mapping[str, Any], lang: str) -> "Writer":
    symbols = symbols_in(graph, name)

    def number(parent: str) -> WrittenFormula:
        if values.get(parent) is None:
            return _symbol(symbols[parent])
        if isinstance(values[parent], str) and graph.nodes[parent].type == "text":
            return WrittenFormula(f'"{values[parent]}"')
        return _signed(value_text(values[parent], graph.nodes[parent].unit, lang))

    return Writer(graph, number, lang)


def symbols_in(graph: Graph, name: str) -> dict[str, str]:
    """The symbol of a node and of each parent. Modules tell apart those that share one."""
    names = dict.fromkeys((name, *graph.nodes[name].parents))
    plain = {each: graph.nodes[each].symbol or each for each in names}
    uses = Counter(plain.values())

    def distinct(each: str) -> str:
        module = each.rpartition(".")[0]
        if uses[plain[each]] == 1 or not module:
            return plain[each]
        symbol = _symbol(plain[each])
        bare = symbol.precedence == Precedence.ATOM
        return f"{symbol.text if bare else f'({symbol.text})'}[{module}]"

    return {each: distinct(each) for each in names}


def value_text(value: Any, unit: Unit | None, lang: str = "en") -> str:
    """A number to six digits, or the first and last elements of an array."""
    if isinstance(value, str | bool):
        return label_text(value)
    if value is None or isinstance(value, datetime.date):
        return "–" if value is None else say(lang, "words.as_is", value)
    if np.ndim(value):
        rows = value
        long = len(rows) > ELEMENTS_SHOWN
        parts = [value_text(row, unit, lang) for row in ([*rows[:2], rows[-1]] if long else rows)]
        return f"[{_separator(lang).join([*parts[:2], '…', parts[2]] if long else parts)}]"
    if not np.isfinite(value):
        return "–"
    return quantities.to_digits(value, unit, lang, DIGITS)


@dataclass(frozen=True)
class Writer:
    graph: Graph
    reference: Callable[[str], WrittenFormula]
    lang: str

    def written(self, expr: Expr) -> WrittenFormula:
        match expr:
            case Ref():
                return self.reference(expr.name)
            case Number():
                return _signed(numbers.as_typed(expr.value, self.lang))
            case Text():
                return WrittenFormula(f'"{expr.value}"')
            case Labels():
                return WrittenFormula(expr.axis.rstrip("'"))
        return self._call(expr)

    def _call(self, expr: Call) -> WrittenFormula:
        function, args = expr.function, self.arguments(expr)
        if function.maths is None:
            inside = _separator(self.lang).join(arg.text for arg in args)
            return WrittenFormula(
                f"[{inside}]" if expr.is_a(op.LIST) else f"{function.name}({inside})"
            )
        texts = [
            f"({arg.text})" if needs_brackets(expr, position, arg) else arg.text
            for position, arg in enumerate(args)
        ]
        return WrittenFormula(self.form(function).format(*texts), function.precedence)

    def form(self, function: Function) -> str:
        """A function's written form in this language."""
        return re.sub(
            r"\{([a-z_]+)\}", lambda word: say(self.lang, f"maths.{word[1]}"), function.maths or ""
        )

    def arguments(self, expr: Call) -> list[WrittenFormula]:
        """Text labels are positions in a specialised graph, which would mislead a reader."""
        if expr.is_a(op.AT):
            axis: str | None = expr.takes[0][0] if expr.takes else None
        else:
            compared = expr.args if expr.is_a(op.EQUAL, op.UNEQUAL) else ()
            axis = next((arg.axis for arg in compared if isinstance(arg, Labels)), None)
        labels = (
            () if axis is None or self.graph.axis(axis).numeric else self.graph.axis(axis).labels
        )
        return [
            WrittenFormula(label_text(labels[int(arg.value)]))
            if isinstance(arg, Number) and arg.value in range(len(labels))
            else self.written(arg)
            for arg in expr.args
        ]


def needs_brackets(expr: Call, position: int, arg: WrittenFormula) -> bool:
    form, own = expr.function.maths or "", expr.function.precedence
    slot = f"{{{position}}}"
    if any(f"{left}{slot}{right}" in form for left, right in ("()", "[]", "||", "⌊⌋")):
        return False
    if own == Precedence.ATOM or expr.is_a(op.POWER):
        return arg.precedence < Precedence.ATOM
    if arg.text.startswith("−") and own >= Precedence.SUM and (position or expr.is_a(op.NEGATE)):
        return True
    if expr.is_a(op.IF):
        return arg.precedence == own and position < 2
    strict = own == Precedence.COMPARISON or (position and expr.is_a(op.SUBTRACT, op.DIVIDE))
    return arg.precedence <= own if strict or expr.is_a(op.ROOT) else arg.precedence < own


def _symbol(text: str) -> WrittenFormula:
    """A paper's symbol may be a small formula itself, such as EK+INJ, and then needs brackets."""
    outside = text
    while (shorter := _BRACKETED.sub("", outside)) != outside:
        outside = shorter
    compound = any(sign in outside for sign in "<>=≤≥≡+−- /·*^")
    return WrittenFormula(text, Precedence.NOT if compound else Precedence.ATOM)


def _signed(text: str) -> WrittenFormula:
    text = re.sub(r"(?<!e)-", "−", text)
    return WrittenFormula(text, Precedence.SIGN if text.startswith("−") else Precedence.ATOM)


def _separator(lang: str) -> str:
    return f"{numbers.separator(lang)} "
