"""A model as it applies to one company: without the example's figures, and in its unit of money."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

from solvgraph.graph_spec.about import About, Amounts
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.implied_checks import range_check
from solvgraph.graph_spec.tree import Number, call
from solvgraph.graph_spec.values import Given
from solvgraph.nodes import operators as op


def model_for(model: Graph, about: About) -> Graph:
    """The model with the defaults that a case may use. Applying it again changes nothing."""
    if about.company is None and about.amounts is None:
        return model
    return _adapted(model, about.company is not None, about.amounts)


@lru_cache(maxsize=64)
def _adapted(model: Graph, named: bool, amounts: Amounts | None) -> Graph:
    inputs = (_adapted_input(node, named, amounts) for node in model.inputs.values())
    changed = [node for node in inputs if node is not model.nodes[node.name]]
    if not changed:
        return model
    ranges = {c.name: c for node in changed if node.formula is not None for c in range_check(node)}
    return replace(model.with_nodes(changed), checks={**model.checks, **ranges})


def _adapted_input(node: Node, named: bool, amounts: Amounts | None) -> Node:
    if node.table:
        return node
    if named and node.default is None and node.formula is None and not node.is_setting:
        return _required(node)
    if named and node.example:
        if node.otherwise is None:
            return _required(node)
        default, formula = node.otherwise.value, node.otherwise.formula
        node = replace(node, default=default, formula=formula, example=False, otherwise=None)
    if node.stated_in is None:
        return node
    if amounts is None or amounts.currency != node.stated_in.currency:
        return _required(node) if named else node
    stated, wanted = node.stated_in.multiple, amounts.multiple
    if node.formula is None or stated == wanted:
        return replace(node, default=_converted(node.default, stated, wanted), stated_in=None)
    formula = call(op.MULTIPLY, node.formula, Number(stated / wanted))
    return replace(node, formula=formula, stated_in=None)


def _required(node: Node) -> Node:
    if node.required:
        return node
    if node.is_setting:
        # Its default only lets the graph be specialised, to list all else that is missing.
        return replace(node, required=True, example=False)
    return replace(node, required=True, example=False, default=None, formula=None)


def _converted(value: Any, stated: int, wanted: int) -> Any:
    if isinstance(value, Given):
        return Given(_converted(value.value, stated, wanted), value.place)
    if isinstance(value, list):
        return [_converted(each, stated, wanted) for each in value]
    if isinstance(value, dict):
        return {label: _converted(each, stated, wanted) for label, each in value.items()}
    return None if value is None else value * stated / wanted
