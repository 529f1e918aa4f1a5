"""Constant folding: what does not depend on the varied inputs is worked out once."""

import math
from collections.abc import Collection
from dataclasses import replace
from functools import lru_cache

from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tree import Number, calls, references
from solvgraph.nodes.operators import GRADIENT
from solvgraph.solver.compile.program import Program, checks_for, make_program
from solvgraph.solver.ways import takes, thresholds


def folded(case: Case, outputs: tuple[str, ...], varied: Collection[str]) -> Case | None:
    """The case with the constant nodes that the others read held at their values.

    It gives the same outputs and verdicts for any values of the varied inputs. None if there is too
    little to gain.
    """
    graph = case.graph.unlabelled
    if (constants := _constants(graph, outputs, frozenset(varied))) is None:
        return None
    found = constants.evaluate(case)
    failed = frozenset(name for name, verdict in found.checks.items() if verdict != 1)
    rest = _rest(graph, outputs, constants, failed)
    return replace(case, graph=rest, values={**case.values, **found.values})


@lru_cache(maxsize=32)
def _constants(graph: Graph, outputs: tuple[str, ...], varied: frozenset[str]) -> Program | None:
    """The program of the nodes to hold, and of the checks that no varied input reaches."""
    checks = {
        name: set(references(graph.checks[name].formula)) for name in checks_for(graph, outputs)
    }
    needed = graph.upstream(set(outputs).union(*checks.values()))
    moving = _moving(graph, varied, needed)
    unmoved = tuple(name for name, read in checks.items() if moving.isdisjoint(read))
    read = set(outputs).union(
        *(graph.nodes[name].parents for name in moving),
        *(each for name, each in checks.items() if name not in unmoved),
    )
    constant = [n for n, x in graph.nodes.items() if x.formula and n in needed and n not in moving]
    elements = sum(math.prod(graph.shape(graph.nodes[name].axes)) for name in constant)
    is_worth_it = constant and elements >= thresholds().folded_elements
    if not takes("folding", is_worth_it and not make_program(graph, outputs).is_random):
        return None
    return make_program(graph, tuple(name for name in constant if name in read), unmoved)


def _moving(graph: Graph, varied: frozenset[str], needed: set[str]) -> set[str]:
    """A gradient in a formula needs the whole way from the node that it is taken by."""
    moving = graph.downstream(varied) & needed
    formulas = (each for name in moving for each in graph.nodes[name].formulas)
    gradients = (call for each in formulas for call in calls(each) if call.is_a(GRADIENT))
    more = varied.union(*(references(call.args[1]) for call in gradients))
    return moving if more == varied else _moving(graph, more, needed)


@lru_cache(maxsize=32)
def _rest(
    graph: Graph, outputs: tuple[str, ...], constants: Program, failed: frozenset[str]
) -> Graph:
    """The checks now guard the outputs themselves, since what they guarded may be cut off."""
    checks = {}
    for name in checks_for(graph, outputs):
        if name in failed or name not in constants.checks:
            check = graph.checks[name]
            guards = tuple(each for each in outputs if name in checks_for(graph, (each,)))
            formula = Number(0.0) if name in failed else check.formula
            checks[name] = replace(check, formula=formula, guards=guards or outputs)
    held = (replace(graph.nodes[name], formula=None, start=None) for name in constants.outputs)
    return replace(graph.with_nodes(held), checks=checks)
