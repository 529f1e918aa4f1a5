"""A formula as MathML, in a compact form from which the page's script builds the elements.

A piece is a kind and its content, which is text or more pieces. A piece that stands for a node
also has the node's name. Browsers do not break MathML into lines, so whatever need not be stacked
stays in one flat row, which the script breaks at the operators.
"""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tree import Call, Expr, Labels, Number, Ref, rewrite
from solvgraph.language import numbers
from solvgraph.nodes import operators as op
from solvgraph.nodes.operators import AT
from solvgraph.solver.compile.plan import HIDDEN
from solvgraph.viz.maths import Writer, WrittenFormula, needs_brackets, number_writer, symbol_writer

Piece = tuple[Any, ...]

_TOKEN = re.compile(r"\{(\d)\}| ?([^\W\d_]+(?: [^\W\d_]+)*) ?| (\S) |(\S)")
_SUBSCRIPTED = re.compile(r"([^\W_]+)_([^\W_]+)")
_LARGE_OPERATORS = str.maketrans("ΣΠ", "∑∏")


def in_symbols(graph: Graph, name: str, lang: str) -> list[Piece]:
    """A node's symbol, and its formula."""
    node = graph.nodes[name]
    own = _leaf(Ref(name), node.symbol or name)[:2]
    return [own, ("operator", "="), *_typeset(symbol_writer(graph, name, lang), node.formulas[0])]


def in_numbers(graph: Graph, name: str, values: Mapping[str, Any], lang: str) -> list[Piece]:
    """Its formula with the values of its parents. Of x[label] just that element is put in."""
    writer, elements = number_writer(graph, name, values, lang), dict[str, WrittenFormula]()
    # For each name, the node that it is a part of, with the axes and values that are left.
    parts = {
        n: (n, graph.nodes[n].axes, values[n]) for n in graph.nodes[name].parents if n in values
    }

    def picked(part: Expr) -> Expr:
        match part:
            case Call(args=(Ref(of), Number(label), Labels(axis))) if part.is_a(AT) and of in parts:
                (parent, axes, whole), known = parts[of], graph.axis(axis)
                if axis in axes:
                    index = known.labels.index(label) if known.numeric else int(label)
                    element = {parent: np.take(whole, index, axes.index(axis))}
                    key = f"{parent}{HIDDEN}{len(elements)}"
                    elements[key] = number_writer(graph, name, element, lang).reference(parent)
                    parts[key] = parent, tuple(a for a in axes if a != axis), element[parent]
                    return Ref(key)
        return part

    formula = rewrite(graph.nodes[name].formulas[0], picked)
    knowing = replace(writer, reference=lambda each: elements.get(each) or writer.reference(each))
    return _typeset(knowing, formula)


def _typeset(writer: Writer, expr: Expr, written: WrittenFormula | None = None) -> list[Piece]:
    if not isinstance(expr, Call):
        return [_leaf(expr, (written or writer.written(expr)).text)]
    texts = writer.arguments(expr)
    bare = [_typeset(writer, arg, text) for arg, text in zip(expr.args, texts, strict=True)]
    args = [
        _bracketed(pieces) if needs_brackets(expr, position, text) else pieces
        for position, (pieces, text) in enumerate(zip(bare, texts, strict=True))
    ]
    name, form = expr.function.name, writer.form(expr.function)
    match expr.function.typeset:
        case "fraction":
            return [("mfrac", [("mrow", each) for each in bare])]
        case "power":
            return [("msup", [("mrow", args[0]), ("mrow", bare[1])])]
        case "radical":
            return [("msqrt", bare[0])]
        case "derivative":
            return [("mfrac", [("mrow", [("sign", "∂"), *each]) for each in args])]
        case "big_operator" if expr.takes:
            large, axis = form[0].translate(_LARGE_OPERATORS), expr.takes[0][0].rstrip("'")
            return [("msub", [("sign", large), ("mi", axis)]), *_bracketed(bare[0])]
    if form.endswith("({0})"):
        return [*_filled(form.removesuffix("({0})"), args), *_bracketed(bare[0])]
    if form:
        return _filled(form, args)
    comma: Piece = ("comma", numbers.separator(writer.lang))
    listed = [piece for each in bare for piece in (comma, *each)][1:]
    return _bracketed(listed, "[]") if expr.is_a(op.LIST) else [("mi", name), *_bracketed(listed)]


def _leaf(expr: Expr, text: str) -> Piece:
    kind = "mn" if re.match(r"[−\[]*\d", text) else "mi"
    if not isinstance(expr, Ref):
        return kind, text
    name = expr.name.partition(HIDDEN)[0]
    module = name.rpartition(".")[0]
    if module and text.endswith(f"[{module}]"):
        return "msub", [("mi", text.removesuffix(f"[{module}]")), ("mi", module)], name
    if text != name and (parts := _SUBSCRIPTED.fullmatch(text)):
        return "msub", [("mi", parts[1]), ("mi", parts[2])], name
    return kind, text, name


def _filled(form: str, args: list[list[Piece]]) -> list[Piece]:
    pieces: list[Piece] = []
    for token in _TOKEN.finditer(form):
        slot, word, operator, sign = token.groups()
        if slot:
            pieces += args[int(slot)]
        elif word:
            pieces.append(("word" if " " in token[0] else "mi", word))
        else:
            pieces.append(("operator", operator) if operator else ("sign", sign))
    return pieces


def _bracketed(pieces: list[Piece], pair: str = "()") -> list[Piece]:
    """Brackets around a fraction grow with it, which keeps their content in one line."""
    if len(pieces) <= 7 and any(kind in ("mfrac", "mrow") for kind, *_ in pieces):
        return [("mrow", [("fence", pair[0]), *pieces, ("fence", pair[1])])]
    return [("sign", pair[0]), *pieces, ("sign", pair[1])]
