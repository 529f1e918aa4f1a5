"""First derivatives: exact ones, or estimates where a result depends on random paths."""

from solvgraph.graph_spec.case import Case
from solvgraph.solver.derivatives.exact import Derivatives, exact_jacobian
from solvgraph.solver.derivatives.query import make_query


def jacobian(
    case: Case, of: tuple[str, ...], wrt: tuple[str, ...], errors: bool = True
) -> Derivatives:
    """By a computed node, the derivative is what pinning it and moving the pin would give.

    Without their standard `errors`, simulated derivatives by many inputs take a fifth of the time.
    """
    if not make_query(case.graph, of, wrt).is_random:
        return exact_jacobian(case, of, wrt)
    from solvgraph.solver.derivatives.simulated.estimators import simulated_jacobian

    return simulated_jacobian(case, of, wrt) if errors else simulated_jacobian(case, of, wrt, 0)
