"""Which solution a cycle or a root takes, whatever the order of lines and the unit of money."""

import random
import re

import jax
import numpy as np
import pytest
from scipy.special import lambertw

import solvgraph
from solvgraph.solver.compile.tearing import choose_tears, is_linear, separate_axes
from solvgraph.solver.ways import Thresholds
from solvgraph.warning import collected

UNITS = 10.0 ** np.arange(-6, 13, 3)

# A run on a fund: the more is lost, the more is withdrawn. Both a mild and a severe loss attract.
RUN = {
    "loss": "shock + 0.9 * withdrawn",
    "withdrawn": "fund * fear ** 4 / (0.4 ** 4 + fear ** 4)",
    "fear": "loss / fund",
}
CHARGE = {"free": "wealth - charge", "cover": "free / need", "charge": "fee / cover"}


def shuffled(inputs, nodes, seed, rename=False):
    """A model's text with its lines in another order, and what its nodes are then called."""
    draw, lines = random.Random(seed), list(nodes.items())
    draw.shuffle(lines)
    names = {name: f"{draw.choice('abcxyz')}_{name}" if rename else name for name in nodes}
    text = "".join(f"  {name}: {formula}\n" for name, formula in lines)
    for name, new in names.items():
        text = text.replace(f" {name}", f" {new}")
    return f"inputs: {inputs}\nnodes:\n{text}", names


def heard(model, inputs=None):
    with collected() as texts:
        result = model.run(inputs)
    return result, texts


@pytest.fixture(scope="module")
def charge(build):
    return build(shuffled("{wealth: 340, need: 150, fee: 12}", CHARGE, 0)[0])


def covers(wealth, need, fee):
    spread = np.sqrt(wealth**2 - 4 * need * fee)
    return (wealth + spread) / (2 * need), 2 * fee / (wealth + spread)


def test_the_attracting_solution_is_taken_in_any_unit_and_the_other_is_named(charge):
    rng = np.random.default_rng(1)
    for unit in np.repeat(UNITS, 4):
        amounts = rng.uniform([200, 50, 0.01], [900, 200, 40])
        result, (warning,) = heard(
            charge, dict(zip(("wealth", "need", "fee"), unit * amounts, strict=True))
        )
        high, low = covers(*amounts)
        assert result["cover"] == pytest.approx(high, rel=1e-12)
        assert f"cover = {low:.6g}" in warning.partition("Also found")[2]


@pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")
def test_batches_and_the_pure_function_take_the_same_solution(charge):
    rng = np.random.default_rng(2)
    amounts = rng.uniform([200, 50, 0.01], [900, 200, 40], (Thresholds.bulk_rows, 3)).T
    # With negative wealth it is the lower of the two that attracts.
    signs, units = (
        rng.choice([-1, 1], Thresholds.bulk_rows),
        rng.choice(UNITS, Thresholds.bulk_rows),
    )
    table = {"wealth": signs * amounts[0], "need": amounts[1], "fee": amounts[2]}
    table = {name: units * column for name, column in table.items()}
    expected, few = signs * covers(*amounts)[0], {name: x[:40] for name, x in table.items()}
    np.testing.assert_allclose(charge.batch(table, "cover")["cover"], expected, 1e-12)
    np.testing.assert_allclose(charge.batch(few, "cover")["cover"], expected[:40], 1e-12)
    np.testing.assert_allclose(
        jax.vmap(charge.function("cover"))(few)["cover"], expected[:40], 1e-12
    )


@pytest.mark.parametrize("nodes", [RUN, CHARGE])
def test_the_tears_depend_on_neither_the_order_of_lines_nor_the_names(build, nodes):
    inputs, torn = "{shock: 1, fund: 1, wealth: 1, need: 1, fee: 1}", set()
    for seed in range(8):
        text, names = shuffled(inputs, nodes, seed, rename=True)
        graph = build(text).run({"wealth": 9}, "fee").case.graph
        members = [name for name in graph.nodes if name in names.values()]
        torn.add(tuple(name[2:] for name in choose_tears(graph, members)))
    assert len(torn) == 1


@pytest.mark.parametrize("seed", range(2))
def test_of_two_that_attract_it_takes_the_one_that_iteration_from_zero_reaches(build, seed):
    model = build(shuffled("{shock: 1, fund: 1}", RUN, seed)[0])
    for shock, has_two in (0.05, True), (0.13, True), (0.3, False):
        loss = 0.0
        for _ in range(500):
            loss = shock + 0.9 * loss**4 / (0.4**4 + loss**4)
        for unit in UNITS:
            result, warnings = heard(model, {"shock": shock * unit, "fund": unit})
            assert result["fear"] == pytest.approx(loss, rel=1e-12)
            assert any(re.search(r"Also found.*fear = (0\.9|1\.0)", x) for x in warnings) == has_two


def test_a_cycle_that_fails_or_rests_at_zero_still_finds_what_attracts(build):
    model = build("""
        inputs: {a: 1, sign: 1}
        nodes: {divides: sign * a + a * a / divides, rests: sqrt(a * rests)}
    """)
    for unit in UNITS:
        for sign in 1, -1:
            result, _ = heard(model, {"a": unit, "sign": sign})
            assert result["divides"] == pytest.approx(sign * unit * (1 + 5**0.5) / 2, rel=1e-12)
            assert result["rests"] == pytest.approx(unit, rel=1e-12)


def test_a_single_solution_or_a_start_raises_no_alarm(build):
    model = build("""
        inputs: {wealth: 340, need: 150, fee: 12}
        nodes:
          w: 10 * exp(-w)
          free: wealth - fee / cover
          cover: {formula: free / need, start: 0.01}
    """)
    result, warnings = heard(model)
    assert warnings == []
    assert result["w"] == pytest.approx(lambertw(10).real)
    assert result["cover"] == pytest.approx(covers(340, 150, 12)[1])


def test_a_small_remainder_of_large_terms_is_found(build):
    model = build("""
        inputs: {income: 1, outgo: 1}
        nodes: {gain: income - levy - share - outgo, levy: 0.27 * gain, share: 0.15 * (gain - levy)}
    """)
    rng = np.random.default_rng(3)
    outgo = 10 ** rng.uniform(-6, 13, Thresholds.bulk_rows)
    income = outgo * (
        1
        + rng.choice([-1, 0, 1], Thresholds.bulk_rows)
        * 10 ** rng.uniform(-15, -3, Thresholds.bulk_rows)
    )
    gain = model.batch({"income": income, "outgo": outgo}, "gain")["gain"]
    assert np.all(np.abs(gain - (income - outgo) / (1.27 + 0.15 * 0.73)) <= 2e-14 * outgo)


@pytest.mark.parametrize(
    ("nodes", "codes"),
    [
        ("{total: part + rest, part: total - rest}", "undetermined_cycle"),
        ("{total: part * rest, part: exp(log(total / rest))}", "undetermined_cycle"),
        ("{x: 0.3 * x + 0.7 * y + rest, y: 0.6 * y + 0.4 * x}", "singular_cycle"),
        (
            "{x: (x + y + z) / 3, y: (x + y + 2 * z) / 4, z: (3 * x + y + z) / 5 + rest}",
            "singular_cycle undetermined_cycle",
        ),
    ],
)
def test_a_singular_cycle_is_refused_as_such(build, nodes, codes):
    model = build(f"{{inputs: {{rest: 1}}, nodes: {nodes}}}")
    for unit in UNITS:
        with pytest.raises(solvgraph.CalculationError) as raised:
            model.run({"rest": 0.7345 * unit})
        assert raised.value.problems[0].code in codes.split()


def test_separate_elements_are_solved_and_differentiated_one_by_one(build):
    model = build("""
        axes: {policy: {to: 50000}}
        inputs: {cost: 0.001}
        nodes: {premium: cost * policy + 0.3 * sqrt(premium), total: sum(premium)}
        outputs: [total]
    """)
    policy = np.arange(1, 50001)
    half = np.sqrt(0.15**2 + 0.001 * policy)
    assert model.run()["total"] == pytest.approx(np.sum((0.15 + half) ** 2), rel=1e-12)
    assert model.gradient("total")["cost"] == pytest.approx(np.sum(policy * (1 + 0.15 / half)))


def test_each_element_may_have_a_system_of_its_own_and_is_named_where_that_fails(build):
    model = build("""
        axes: {line: [a, b, c], fund: [p, q]}
        inputs: {link: {axes: [fund], default: [0.1, 0.2]}, own: {axes: [line], default: [1, 2, 4]}}
        nodes: {held: 'own + link * sum(held, line) + held / 10'}
    """)
    own, link = np.array([[1], [2], [4]]), np.array([0.1, 0.2])
    result = model.run()
    assert result["held"] == pytest.approx((own + link * 7 / (0.9 - 3 * link)) / 0.9)
    assert separate_axes(result.case.graph, ["held"]) == ("fund",)
    assert is_linear(result.case.graph, ["held"])
    with pytest.raises(solvgraph.CalculationError, match=r"at held\[a, q\]"):
        model.run({"link": [0.1, 0.3]})


@pytest.fixture(scope="module")
def project(build):
    """Its present value is zero at the three given rates."""
    return build("""
        inputs: {a: 0.05, b: 0.12, c: 0.4, size: 1, top: 1}
        nodes: {rate: {root: size * (rate - a) * (rate - b) * (rate - c), between: [0, top]}}
    """)


def test_several_roots_are_named_in_any_unit(project):
    taken = set()
    for unit in UNITS:
        result, (warning,) = heard(project, {"size": unit})
        taken.add(round(result["rate"], 12))
        assert all(f"rate = {rate}" in warning for rate in (0.05, 0.12, 0.4))
    assert len(taken) == 1
    assert heard(project, {"top": 0.1})[1] == []


def test_two_roots_without_a_change_of_sign_are_named_in_the_error(project):
    with pytest.raises(solvgraph.CalculationError, match=r"zero at rate = 0.05; rate = 0.12\."):
        project.run({"top": 0.3})


def test_a_pole_and_a_jump_are_refused_however_large_the_equation_is_at_a_bound(build):
    model = build("""
        inputs: {pole: 1, size: 1}
        nodes:
          x: {root: size * (steep + broken), between: [-0.9, 1]}
          steep: max(-x, 0) * 1e30
          broken: 1 / (0.07 - x) if pole else 0.1 - x - (x > 0.07) / 10
    """)
    for unit in UNITS:
        for pole, code in enumerate(("jump_as_root", "pole_as_root")):
            with pytest.raises(solvgraph.CalculationError) as raised:
                model.run({"pole": pole, "size": unit})
            assert raised.value.problems[0].code == code
    jump, pole = model.batch({"pole": [0, 1]})["status"]
    assert "at a jump" in jump
    assert "at a pole" in pole


def test_the_yields_of_many_bonds_take_few_evaluations(build):
    model = build("""
        axes: {bond: {to: 3000}, year: {to: 40}}
        inputs: {face: 100}
        nodes:
          coupon: (bond - 1) / 20000
          rate:
            axes: [bond]
            root: sum(face * (coupon + (year == 40)) / (1 + rate) ** year, year) - face
            between: [-0.5, 1]
    """)
    for face in 1e-6, 1e12:
        result = model.run({"face": face})
        np.testing.assert_allclose(result["rate"], np.arange(3000) / 20000, atol=1e-14)
        assert result.cycles[0].iterations <= 18
