"""`moved_by`, and branches that wait until an input is given."""

import pytest

from solvgraph import CalculationError, ModelError

MIX = """
inputs:
  shares: 20
  bonds: 80
  target: {default: shares / (shares + bonds), unit: share, min: 0, max: 1}
nodes:
  bought: target * (shares + bonds) - shares if given(target) else 0
  quota: {formula: (shares + bought) / (shares + bonds), unit: share, moved_by: target}
  risk: (shares + bought) ** 2 / 100
  profit: 100 * quota - 2 * risk
  wanted_shares: target * (shares + bonds)
"""


@pytest.fixture(scope="module")
def model(build):
    return build(MIX)


def test_a_sweep_of_the_node_moves_its_lever(model):
    found = model.sweep({"quota": [0.1, 0.5]}, ["risk", "target"])
    assert found.values["risk"] == pytest.approx([1, 25])
    assert found.values["target"] == pytest.approx([0.1, 0.5])
    assert (list(found.vary), found.pins) == (["quota"], ())


@pytest.mark.parametrize("name", ["quota", "target"])
@pytest.mark.parametrize(("inputs", "quota"), [({}, 0.2), ({"target": 0.4}, 0.4)])
def test_a_derivative_goes_through_the_lever_whether_it_is_given_or_not(model, name, inputs, quota):
    assert model.gradient("risk", name, inputs) == pytest.approx({name: 200 * quota})


def test_the_other_derivatives_stay_as_they_are_beside_the_lever(model):
    slopes = model.gradient("risk", ["shares", "bonds", "quota"])
    assert slopes == pytest.approx({"shares": 0.4, "bonds": 0, "quota": 40})


def test_all_inputs_include_a_lever_once_it_is_given(model):
    assert list(model.gradient("risk")) == ["shares", "bonds"]
    assert model.gradient("risk", inputs={"target": 0.2})["target"] == pytest.approx(40)


def test_searches_speak_of_the_node(model):
    best = model.optimize(maximize="profit", vary={"quota": "0:100%"})
    assert best.optimum == pytest.approx({"quota": 0.25})
    assert best.start == pytest.approx({"quota": 0.2})
    assert model.seek({"risk": 9}, {"quota": (0, 1)}).optimum == pytest.approx({"quota": 0.3})


def test_a_pin_stays_a_pin(model):
    assert model.run(outputs="risk", pins={"quota": 0.5})["risk"] == 4
    assert model.gradient("profit", "quota", pins={"quota": 0.5}) == {"quota": 100}


def test_a_change_to_a_given_lever_is_explained(model):
    split = model.diff({}, {"target": 0.5}, "risk")
    assert split.contributions == pytest.approx({"target": 21})


def test_a_node_that_does_not_equal_its_lever_is_refused(build):
    model = build("inputs: {x: 3}\nnodes: {y: {formula: 2 * x, moved_by: x}, z: y + x}")
    with pytest.raises(CalculationError, match="y must equal x"):
        model.gradient("z", "y")


@pytest.mark.parametrize("lever", ["z", "other", "way"])
def test_a_lever_is_a_number_input_that_the_node_rests_on(build, lever):
    with pytest.raises(ModelError, match=f"'{lever}' cannot move this node"):
        build(f"""
            inputs: {{x: 3, other: 1, way: true}}
            nodes: {{z: x, y: {{formula: z * way, moved_by: {lever}}}}}
        """)
