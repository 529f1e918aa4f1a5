"""What a page, a picture or a workbook rests on, which show more than the model's outputs."""

from dataclasses import replace

from solvgraph.graph_spec.case import Case
from solvgraph.solver.basis.example_figures import example_figures
from solvgraph.solver.basis.result_basis import Basis, basis_of
from solvgraph.solver.basis.unused_inputs import unused_inputs


def review_basis(case: Case) -> Basis:
    """That of the outputs, except that the inputs of the compared modules count as used."""
    graph = case.graph
    alike = (f"{module}.{name}" for module in graph.layout.compare for name in graph.outputs)
    compared = tuple(name for name in alike if name in graph.nodes)
    return replace(basis_of(case, graph.outputs), unused=unused_inputs(case, compared))


def on_further_examples(case: Case) -> dict[str, tuple[str, ...]]:
    """The nodes that rest on example figures which the model's outputs do not need, with those.

    Such is a variant with inputs of its own. If the whole case is the example's, there are none.
    """
    graph, main = case.graph, basis_of(case, case.graph.outputs)
    found: dict[str, tuple[str, ...]] = {}
    for figure in () if main.is_example else example_figures(case, tuple(graph.nodes)):
        for name in () if figure in main.example_figures else graph.downstream([figure]):
            found[name] = (*found.get(name, ()), figure)
    return found
