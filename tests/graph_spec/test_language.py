"""What a model file can say."""

import math
from pathlib import Path

import jax.numpy as jnp
import jsonschema
import pytest
import yaml

import solvgraph
from solvgraph.graph_spec.load.model_files import BUNDLED

SHEET = """
    inputs:
      assets: {unit: money}
      debt: {default: 600, unit: money, min: 0}
      basis: {choices: [gross, net], default: gross}
    nodes:
      own_funds: assets - debt if basis == "gross" else 0.7 * (assets - debt)
"""


def test_nodes_may_stand_in_any_order_and_numbers_in_any_usual_form(build):
    model = build("""
        nodes: {total: half + half, half: (a + b + c + d) / 2}
        inputs: {a: 6%, b: 250 bp, c: 1.5e2, d: 010}
    """)
    assert model.run()["total"] == pytest.approx(0.06 + 0.025 + 150 + 10)


def test_a_module_is_used_several_times_with_its_inputs_bound(build):
    model = build(
        """
        inputs: {assets: 1000}
        use:
          base: {model: sheet.yaml, with: {assets: assets}}
          stressed: {model: sheet.yaml, with: {assets: 0.8 * assets, basis: net}}
        nodes: {loss: base.own_funds - stressed.own_funds}
        """,
        sheet=SHEET,
    )
    assert model.run()["loss"] == pytest.approx(400 - 0.7 * 200)
    assert model.run({"stressed.debt": 700})["loss"] == pytest.approx(400 - 0.7 * 100)


def test_a_module_inherits_inputs_and_exposes_nodes(build):
    model = build(
        """
        inputs: {assets: 1000, debt: 100}
        use: {base: {model: sheet.yaml, inherit: true, expose: [own_funds]}}
        outputs: [own_funds]
        """,
        sheet=SHEET,
    )
    result = model.run({"debt": 300})
    assert result["own_funds"] == result["base.own_funds"] == 700
    assert model.inputs == ("assets", "debt", "base.basis")


def test_the_range_of_a_bound_input_still_holds(build):
    model = build("use: {s: {model: sheet.yaml, with: {assets: 1, debt: -1}}}", sheet=SHEET)
    with pytest.raises(solvgraph.CalculationError, match=r"s\.debt must be at least 0"):
        model.run()


def test_extends_adds_and_replaces(build):
    model = build(
        """
        extends: sheet.yaml
        inputs: {assets: 900, tax: 0.5}
        nodes: {debt: 0.5 * assets, after_tax: own_funds * (1 - tax)}
        """,
        sheet=SHEET,
    )
    assert model.run()["after_tax"] == 225
    assert "debt" in model.nodes


def test_a_default_may_follow_another_input_until_it_is_given(build):
    model = build("{inputs: {a: 2, b: {default: 3 * a}}, nodes: {y: a + b}}")
    assert [model.run(given)["y"] for given in ({}, {"a": 1}, {"a": 1, "b": 1})] == [8, 4, 2]


def test_a_pin_cuts_a_node_from_its_formula_and_opens_its_cycle(build):
    model = build("{inputs: {a: 10}, nodes: {x: a + y / 2, y: x / 2}}")
    assert dict(model.run(pins={"y": 4})) == {"x": 12, "y": 4}
    assert model.run(pins={"y": 4}).cycles == ()


def test_only_what_is_asked_for_is_evaluated(build):
    model = build("{inputs: {a: -1, unset: {}}, nodes: {fine: 2 * a, broken: sqrt(a) + unset}}")
    assert dict(model.run(outputs="fine")) == {"fine": -2}
    with pytest.raises(solvgraph.InputError, match="unset: no value is given"):
        model.run()


def test_a_choice_removes_the_other_branch_with_its_cycle(build):
    model = build("""
        inputs: {method: {choices: [plain, hopeless], default: plain}}
        nodes: {y: 1 if method == "plain" else z, z: z + 1}
        outputs: [y]
    """)
    assert model.run()["y"] == 1
    with pytest.raises(solvgraph.CalculationError, match="cycle through z"):
        model.run({"method": "hopeless"})


def test_a_registered_function_is_evaluated_and_differentiated(build):
    solvgraph.register("softplus", lambda x: jnp.log1p(jnp.exp(x)))
    model = build("{inputs: {a: 1}, nodes: {y: softplus(2 * a)}}")
    assert model.run()["y"] == pytest.approx(math.log(1 + math.e**2))
    assert model.gradient("y")["a"] == pytest.approx(2 / (1 + math.e**-2))


def test_a_built_in_function_cannot_be_replaced():
    with pytest.raises(solvgraph.InputError, match="built-in"):
        solvgraph.register("exp", jnp.sin)


def test_a_sum_of_many_terms_does_not_count_as_nesting(build):
    terms = " + ".join(f"a * {k}" for k in range(300))
    assert build(f"{{inputs: {{a: 1}}, nodes: {{y: {terms}}}}}").run()["y"] == 299 * 300 / 2


def test_a_long_chain_of_nodes_needs_no_deep_recursion(build):
    lines = "".join(f"  n{k}: n{k - 1} + 1\n" for k in range(1, 1501))
    model = build(f"inputs: {{n0: 0}}\noutputs: [n1500]\nnodes:\n{lines}")
    assert model.run()["n1500"] == 1500


@pytest.mark.parametrize("path", sorted(BUNDLED.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_bundled_model_loads_and_meets_the_schema(path):
    jsonschema.validate(yaml.safe_load(path.read_text(encoding="utf-8")), solvgraph.schema())
    assert solvgraph.load(path.stem).name == path.stem


def test_the_first_example_of_the_manual_runs(build):
    manual = (Path(__file__).parents[2] / "docs" / "language.md").read_text(encoding="utf-8")
    model = build(manual.split("```yaml\n")[1].split("```")[0])
    assert model.run()["scr"] == pytest.approx(200 / 0.94)


LEVERED = """
    use: {lever: {model: lever.yaml, inherit: true, expose: [shift]}}
    nodes: {price: 100 + lever.shift}
"""
LEVER = "{inputs: {shift: 0}, nodes: {twice: 2 * shift}}"


def test_an_extension_may_define_a_name_that_its_base_exposes(build):
    text = "{extends: base.yaml, inputs: {shift: 5}, nodes: {mine: price + shift}}"
    result = build(text, base=LEVERED, lever=LEVER).run({"lever.shift": 1})
    assert dict(result) == {"price": 101, "mine": 106}


def test_with_binds_an_input_that_the_module_exposes(build):
    text = """
        inputs: {size: 3}
        use: {up: {model: base.yaml, with: {shift: 2 * size}}}
        nodes: {result: up.price}
    """
    model = build(text, base=LEVERED, lever=LEVER)
    assert (model.inputs, model.run()["result"]) == (("size",), 106)
