"""Projections on tiles of paths, against a plain loop on the same scenarios."""

import numpy as np
import pytest

from solvgraph import SolvgraphError
from solvgraph.solver import ways
from solvgraph.solver.simulation.experiment import Experiment
from solvgraph.solver.simulation.kernel import Kernel

FUND = """
    time: year
    axes: {year: {to: 6}, term: {to: 3}, lag: {to: 2}}
    inputs: {shock: {axes: [year], default: 0}, fall: 0}
    nodes:
      held: previous(bonds, term * (1 - fall))
      bonds: at(held, term + 1, term) if term < 3 else first(held, term) * (1 + earned)
      past: average(at(earned, year - lag, year) if year > lag else 0, lag)
      earned: 0.02 * exp(shock) + log(1 + past) / sum(held, term)
      value: mean(sum(sum(bonds, term) * 1.03 ** -year, year))
"""
HEAD = """
    time: year
    axes: {year: {to: 6}, stress: {to: 3}}
    random: {z: {distribution: "normal(0, 1)", axes: [year]}}
"""
Z = np.random.default_rng(0).standard_normal((70, 6))


def by_hand(fall):
    held, earned, value = [term * (1 - fall) for term in (1, 2, 3)], [0, 0], 0
    for year, shock in enumerate(Z.T, 1):
        earned.append(0.02 * np.exp(shock) + np.log1p(sum(earned[-2:]) / 2) / sum(held))
        held = [*held[1:], held[0] * (1 + earned[-1])]
        value = value + sum(held) * 1.03**-year
    return value.mean()


def test_stresses_along_an_axis_see_the_same_paths(build):
    model = build(
        HEAD + "    use: {fund: {model: fund.yaml, with: {shock: z, fall: stress / 10}}}", fund=FUND
    )
    found = model.run(outputs="fund.value", scenarios={"z": Z})["fund.value"]
    assert found == pytest.approx([by_hand(fall) for fall in (0.1, 0.2, 0.3)], rel=1e-12)


def test_uses_of_one_module_are_compiled_once(build):
    uses = ", ".join(
        f"{name}: {{model: fund.yaml, with: {{shock: z, fall: {fall}}}}}"
        for name, fall in (("base", 0), ("mild", 0.1), ("severe", 0.3))
    )
    nodes = "{loss: base.value - severe.value + 0.5 * mild.value}"
    model = build(f"{HEAD}    use: {{{uses}}}\n    nodes: {nodes}", fund=FUND)
    before = ways.taken["tiled"]
    found = model.run(outputs="loss", scenarios={"z": Z})["loss"]
    assert ways.taken["tiled"] == before + 1
    assert found == pytest.approx(by_hand(0) - by_hand(0.3) + 0.5 * by_hand(0.1), rel=1e-12)
    with ways.forced("paths backward"):
        slopes = model.sens("loss", ["severe.fall"], scenarios={"z": Z}).gradient
    expected = (by_hand(0.3 - 1e-6) - by_hand(0.3 + 1e-6)) / 2e-6
    assert slopes["severe.fall"] == pytest.approx(expected, rel=1e-7)


def test_simulated_means_stand_between_tables(build):
    model = build("""
        tables: {lots: {columns: {kind: {type: text}, amount: {}}}}
        axes: {kinds: {distinct: lots.kind}}
        random: {z: 'normal(0, 1)'}
        nodes:
          exposure: sum_by(lots.amount, kinds)
          option: mean(max(exposure * z, 0))
          charge: sum(lots.amount * for_rows(option, kinds), lots)
    """)
    z, lots = Z[:, 0], {"kind": ["a", "b", "a", "b", "a"], "amount": [1.0, 2.0, 3.0, 4.0, 5.0]}
    found = model.sens("charge", "lots.amount", {"lots": lots}, scenarios={"z": z})
    share, error = np.maximum(z, 0).mean(), found.standard_errors
    assert found.value == pytest.approx((9**2 + 6**2) * share)
    assert found.gradient["lots.amount"] == pytest.approx(2 * share * np.array([9, 6, 9, 6, 9]))
    assert error["gradient"]["lots.amount"][0] == pytest.approx(error["value"] * 18 / 117)


@pytest.mark.parametrize("length", [2, 6])
def test_a_table_that_differs_by_path_is_looked_up_by_row(build, length):
    model = build(f"""
        axes: {{year: {{to: 6}}, age: {{to: {length}}}, life: {{to: 3}}}}
        inputs: {{ages: {{axes: [life], default: [2, 1, 2]}}, scale: 2}}
        random: {{z: {{distribution: "normal(0, 1)", axes: [year]}}}}
        nodes: {{found: 'mean(sum(life * at((scale * at(z, age, year)) ** 2, ages, age), life))'}}
    """)
    with ways.forced("paths backward"):
        found = model.sens("found", "scale", scenarios={"z": Z})
    expected = (Z[:, [1, 0, 1]] ** 2 @ [1, 2, 3]).mean()
    assert (found.value, found.gradient["scale"]) == pytest.approx((4 * expected, 4 * expected))
    with pytest.raises(SolvgraphError):
        model.run({"ages": [2, 1, 9]}, scenarios={"z": Z})


def test_the_paths_code_serves_tables_of_every_size(build):
    model = build("""
        tables: {claims: {columns: {amount: {unit: money}}}}
        random: {z: 'normal(0, 1)'}
        nodes: {total: sum(claims.amount), worst: "mean(max(total * z, 0))"}
    """)

    def function(rows):
        case = model._case({"claims": {"amount": [1.0] * rows}}, {})
        experiment = Experiment.of(case, ("worst",), ())
        known, (stage,) = experiment.start(experiment.inputs()).known, experiment.simulation.stages
        return Kernel.of(experiment.simulation, stage.outputs, known).parts[0].function

    assert function(2) == function(3)
