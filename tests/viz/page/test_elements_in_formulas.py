import numpy as np

from solvgraph.graph_spec.specialise import specialise
from solvgraph.viz.page.mathml import in_numbers

MATRIX = """
axes: {risk: [market, life], basis: [gross, net]}
inputs: {charges: {axes: [risk, basis], default: 0}}
nodes: {life_gross: 'charges["life"]["gross"]'}
"""


def test_an_element_picked_along_two_axes_is_shown_as_its_number(build):
    graph = specialise(build(MATRIX)._graph, frozenset(), frozenset(), frozenset())
    values = {"charges": np.array([[11.0, 22], [33, 44]]), "life_gross": 33.0}
    shown = str(in_numbers(graph, "life_gross", values, "en"))
    assert "33" in shown
    assert "44" not in shown
