"""Warnings about derivatives and optima that must not be taken at face value."""

from collections.abc import Collection, Mapping

import numpy as np

from solvgraph.graph_spec.graph import Graph
from solvgraph.solver.curvature import Curvature
from solvgraph.solver.derivatives import Derivatives, Table
from solvgraph.solver.warning import warn

MOST_NAMED = 6


def caution(text: str) -> None:
    warn(text)


def listed(names: Collection[str], most: int = MOST_NAMED) -> str:
    shown = ", ".join(list(names)[:most])
    return shown if len(names) <= most else f"{shown} and {len(names) - most} more"


def caution_negative(graph: Graph, objective: str) -> None:
    """The model's warning for a maximum below zero, be the objective named or spelled out."""
    formula = graph.nodes[objective].formula
    for node in graph.nodes.values():
        spelled_out = formula is not None and formula == node.formula
        if node.if_negative and (node.name == objective or spelled_out):
            caution(f"The best {node.name} is negative. {node.if_negative.text('en').rstrip('.')}.")


def caution_kinks(found: Derivatives) -> None:
    if found.kinks:
        nodes = dict.fromkeys(node for kink in found.kinks for node in kink.nodes)
        sides = [
            f"{kink.of} by {kink.wrt} is {_slope(kink.left)} below and {_slope(kink.right)} above"
            for kink in found.kinks[:MOST_NAMED]
        ]
        more = "; and more" if len(found.kinks) > MOST_NAMED else ""
        both = any(not np.isnan(kink.left + kink.right) for kink in found.kinks)
        caution(
            f"{listed(nodes)} {'sits' if len(nodes) == 1 else 'sit'} at a switch, so the derivative"
            f" of {'; '.join(sides)}{more}.{' The mean of both sides is given.' * both}"
        )


def caution_missing(found: Derivatives) -> None:
    for node, row in found.slopes.items():
        causes: dict[str, list[str]] = {}
        for name, slope in row.items():
            if np.isnan(slope).any():
                cause = found.methods.get(node, {}).get(name, "it jumps or is vertical there")
                causes.setdefault(cause, []).append(name)
        for cause, names in causes.items():
            caution(f"{node} has no derivative by {listed(names)}: {cause.removeprefix('none: ')}.")


def caution_estimates(found: Derivatives) -> None:
    for node, row in found.methods.items():
        used = {how: None for n, how in row.items() if not np.isnan(found.slopes[node][n]).all()}
        if used:
            caution(
                f"The derivatives of {node} are estimated from random paths ({listed(used)})."
                " 'sens' gives their standard errors."
            )


def _slope(slope: float) -> str:
    return "undefined" if np.isnan(slope) else f"{slope:.6g}"


def caution_curvature(hessians: Mapping[str, Table], found: Curvature) -> None:
    cause = f"{listed(found.kinks)} at a switch" if found.kinks else "a slope is infinite"
    for node, table in hessians.items():
        pairs = [(a, b) for a, row in table.items() for b, x in row.items() if np.isnan(x).any()]
        if pairs and found.methods:
            a, b = (name.partition("[")[0] for name in pairs[0])
            cause = found.methods[node][a][b].removeprefix("none: ")
        if pairs:
            caution(f"{node} lacks second derivatives by {listed(dict(pairs))}: {cause}.")
