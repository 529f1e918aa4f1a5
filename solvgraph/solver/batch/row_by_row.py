"""Rows that are evaluated one by one, each as `run` and `sens` would."""

from collections.abc import Mapping
from itertools import product
from typing import Any

from solvgraph.graph_spec.case import Case
from solvgraph.language.messages import Message
from solvgraph.solver.batch.rows import gradient_name
from solvgraph.solver.compile.program import Program
from solvgraph.solver.derivatives.jacobian import jacobian
from solvgraph.solver.failures import faults
from solvgraph.solver.run import run
from solvgraph.solver.ways import takes, thresholds
from solvgraph.warning import warn


def goes_row_by_row(program: Program, bulk: bool) -> bool:
    """Whether a batch takes its rows one by one, and not vectorised.

    One case may be work enough, and needs its paths or chunks to stay within memory. Nor is a
    long model of tables worth a compilation of its own for a few rows.
    """
    if program.is_random or program.is_heavy:
        return True
    is_long = program.size.has_tables and program.size.nodes > thresholds().row_by_row_nodes
    return takes("row by row", is_long and not bulk)


def error_name(name: str) -> str:
    return f"se({name})"


def single_row(
    case: Case, outputs: tuple[str, ...], of: tuple[str, ...], wrt: tuple[str, ...]
) -> tuple[Mapping[str, Any], Mapping[str, Any]]:
    """The cells by column, and the standard errors of those that are simulated."""
    result = run(case, outputs)
    found, errors = dict(result), result.standard_errors
    if of:
        derivatives = jacobian(case, of, wrt)
        for node, name in product(of, wrt):
            found[column := gradient_name(node, name)] = slope = derivatives.slopes[node][name]
            errors[column] = derivatives.standard_errors.get(node, {}).get(name, 0.0)
            if not (derivatives.methods or faults.is_finite(slope)):
                warn(no_derivative(node, name))
    return found, errors


def no_derivative(node: str, name: str) -> Message:
    cause = Message("reasons.jumps_or_vertical")
    return Message("warnings.no_derivative", node=node, names=name, cause=cause)
