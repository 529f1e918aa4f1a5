import random

import pytest
from review_models import chain

import solvgraph
from solvgraph.graph_spec.case import make_case
from solvgraph.viz.graph.boxes import MOST_INSIDE, MOST_ON_TOP, Box, nest
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.graph.view import make_view, opened


def survey_of(model):
    return GraphFacts(model._graph, make_case(model._graph, {}).graph, "en")


def assert_well_nested(model):
    whole = nest(survey_of(model))
    boxes = list(whole.boxes())
    assert sorted(whole.nodes) == sorted((*model.inputs, *model.nodes))
    assert len({box.key for box in boxes}) == len(boxes)
    named = sum(isinstance(item, Box) for item in whole.items)
    assert len(whole.items) <= (MOST_INSIDE if named > MOST_ON_TOP else MOST_ON_TOP)
    assert all(1 < len(box.items) <= MOST_INSIDE for box in boxes[1:])
    return whole


@pytest.mark.parametrize("name", solvgraph.models())
def test_a_bundled_model_needs_no_automatic_bundles_on_top(name):
    whole = assert_well_nested(solvgraph.load(name))
    assert not [item.title for item in whole.items if isinstance(item, Box) and "…" in item.title]


def test_three_thousand_bare_nodes_are_bundled_in_order(build):
    whole = assert_well_nested(build(chain(3000)))
    assert whole.nodes == tuple(f"n{i}" for i in range(3000))


@pytest.mark.parametrize("seed", range(8))
def test_any_mix_of_groups_and_modules_is_well_nested(build, seed):
    rng = random.Random(seed)
    counts = [rng.choice([1, 2, 20, 45]) for _ in range(4)]

    def group():
        return rng.choice(["", f", group: g{rng.randrange(counts[3])}"])

    inputs = ", ".join(f"x{i}: {{default: 1{group()}}}" for i in range(counts[0]))
    nodes = ", ".join(f"y{i}: {{formula: x0{group()}}}" for i in range(counts[1]))
    uses = ", ".join(f"m{i}: {{model: part.yaml{group()}}}" for i in range(counts[2]))
    text = f"inputs: {{{inputs}}}\nnodes: {{{nodes}}}\nuse: {{{uses}}}"
    assert_well_nested(build(text, part="inputs: {a: 1}\nnodes: {b: a}"))


def test_a_module_of_one_group_lies_in_that_group(build):
    model = build(
        """
        inputs: {x: 1}
        nodes: {y: {formula: one.b + two.b, group: g}}
        use: {one: {model: part.yaml, group: g}, two: part.yaml}
        """,
        part="inputs: {a: 1}\nnodes: {b: a}",
    )
    assert {box.key for box in nest(survey_of(model)).boxes()} == {"", "/:g", "/:g/one", "/two"}


def test_leaving_arrows_out_keeps_every_box_within_reach():
    facts = survey_of(solvgraph.load("simple_solvency"))
    full = make_view(facts, opened(nest(facts), ()))
    thin = full.thinned()

    def reach(view):
        pairs = {(arrow.tail, arrow.head) for arrow in view.arrows}
        for middle in view.items:
            pairs |= {(a, d) for a, b in pairs if b is middle for c, d in pairs if c is middle}
        return pairs

    assert thin.omitted > 0
    assert reach(thin) == reach(full)
    assert {a for a in full.arrows if a.on_cycle} <= set(thin.arrows)
