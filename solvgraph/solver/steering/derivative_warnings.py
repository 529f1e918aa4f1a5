"""Warnings about derivatives and optima that must not be taken at face value."""

from collections.abc import Mapping

import numpy as np

from solvgraph.graph_spec.elements import whole_name
from solvgraph.graph_spec.graph import Graph
from solvgraph.language.messages import Message, listed
from solvgraph.solver.derivatives.exact import Derivatives, Table
from solvgraph.solver.derivatives.hessian import Hessians
from solvgraph.warning import warn

MOST_NAMED = 6


def warn_of_negative(graph: Graph, objective: str) -> None:
    """The model's warning for a maximum below zero, be the objective named or spelled out."""
    formula = graph.nodes[objective].formula
    for node in graph.nodes.values():
        spelled_out = formula is not None and formula == node.formula
        if node.if_negative and (node.name == objective or spelled_out):
            warn(
                Message(
                    "warnings.negative_optimum",
                    node=node.name,
                    text=node.if_negative.as_clause(),
                )
            )


def warn_of_kinks(found: Derivatives) -> None:
    if not found.kinks:
        return
    nodes = dict.fromkeys(node for kink in found.kinks for node in kink.nodes)
    sides = [
        Message(
            "phrases.one_sided_slopes",
            of=k.of,
            wrt=k.wrt,
            left=_slope(k.left),
            right=_slope(k.right),
        )
        for k in found.kinks
    ]
    text = Message(
        "warnings.kinks",
        count=len(nodes),
        nodes=listed(nodes),
        sides=listed(sides, MOST_NAMED, "; "),
    )
    both = any(not np.isnan(kink.left + kink.right) for kink in found.kinks)
    warn(Message("warnings.mean_of_sides", text) if both else text)


def warn_of_missing(found: Derivatives) -> None:
    for node, row in found.slopes.items():
        causes: dict[str, list[str]] = {}
        for name, slope in row.items():
            if np.isnan(slope).any():
                cause = found.methods.get(node, {}).get(name, Message("reasons.jumps_or_vertical"))
                causes.setdefault(cause, []).append(name)
        for cause, names in causes.items():
            warn(
                Message(
                    "warnings.no_derivative",
                    node=node,
                    names=listed(names),
                    cause=cause,
                )
            )


def warn_of_estimates(found: Derivatives) -> None:
    for node, row in found.methods.items():
        used = {how: None for n, how in row.items() if not np.isnan(found.slopes[node][n]).all()}
        if used:
            warn(Message("warnings.simulated_derivatives", node=node, methods=listed(used)))


def _slope(slope: float) -> str:
    return Message("phrases.undefined") if np.isnan(slope) else Message("words.figure", slope)


def warn_of_curvature(hessians: Mapping[str, Table], found: Hessians) -> None:
    cause = (
        Message("reasons.at_a_switch", nodes=listed(found.kinks))
        if found.kinks
        else Message("reasons.infinite_slope")
    )
    for node, table in hessians.items():
        pairs = [(a, b) for a, row in table.items() for b, x in row.items() if np.isnan(x).any()]
        if pairs and found.methods:
            a, b = (whole_name(name) for name in pairs[0])
            cause = found.methods[node][a][b]
        if pairs:
            warn(
                Message(
                    "warnings.no_second_derivative",
                    node=node,
                    names=listed(dict(pairs)),
                    cause=cause,
                )
            )
