"""First derivatives: exact ones, or estimates where a result depends on random paths."""

from solvgraph.graph_spec.case import Case
from solvgraph.solver.derivatives.exact import Derivatives, exact_jacobian
from solvgraph.solver.derivatives.query import make_query


def jacobian(case: Case, of: tuple[str, ...], wrt: tuple[str, ...]) -> Derivatives:
    """By a computed node, the derivative is what pinning it and moving the pin would give."""
    if not make_query(case.graph, of, wrt).is_random:
        return exact_jacobian(case, of, wrt)
    from solvgraph.solver.derivatives.simulated.estimators import simulated_jacobian

    return simulated_jacobian(case, of, wrt)
