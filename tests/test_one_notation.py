"""What one part of the program takes as a name or a number, every part takes."""

import pytest

MODEL = """
axes: {risk: [a, b]}
inputs:
  m: {axes: [risk, risk], default: [[1, 2], [3, 4]]}
  x: {default: 1, min: 0, max: 5}
nodes:
  doubled: 2 * m * x
  y: x * sum(matmul(m, 1 + 0 * first_row))
  first_row: {axes: [risk], formula: 1}
"""


@pytest.fixture(scope="module")
def model(build):
    return build(MODEL)


@pytest.mark.parametrize("name", ["m[a][b]", "m[a, b]", 'm["a", "b"]'])
def test_an_element_is_an_input_an_output_and_a_variable_under_each_of_its_names(model, name):
    assert model.run({name: 12}, ["y"])["y"] == 20
    assert list(model.gradient("y", wrt=[name]).values()) == [1]
    assert list(model.run(outputs=[name.replace("m", "doubled", 1)]).values()) == [4]


def test_bounds_and_constraints_both_take_a_decimal_comma(model):
    best = model.optimize(maximize="y", vary={"x": "0,5:2,5"}, subject_to="x <= 1,5")
    assert best.objective == pytest.approx(15)
