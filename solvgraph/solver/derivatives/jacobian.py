"""First derivatives: exact ones, or estimates where a result depends on random paths."""

from solvgraph.graph_spec.case import Case
from solvgraph.solver.derivatives.exact import Derivatives, exact_jacobian
from solvgraph.solver.derivatives.query import make_query

FEW_REPLICATES = 8
"""For a costly simulation. Standard errors that rest on so few are good to a quarter."""


def jacobian(
    case: Case, of: tuple[str, ...], wrt: tuple[str, ...], replicates: int | None = None
) -> Derivatives:
    """By a computed node, the derivative is what pinning it and moving the pin would give.

    Simulated derivatives by many inputs are quicker where their standard errors rest on fewer
    `replicates`. With none they take a fifth of the time, and have no errors.
    """
    if not make_query(case.graph, of, wrt).is_random:
        return exact_jacobian(case, of, wrt)
    from solvgraph.solver.derivatives.simulated.estimators import simulated_jacobian

    return simulated_jacobian(case, of, wrt, replicates)
