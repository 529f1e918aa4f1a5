import random

import pytest
from review_models import chain

import solvgraph
from solvgraph.graph_spec.case import make_case
from solvgraph.viz.graph.boxes import MOST_INSIDE, MOST_ON_TOP, Box, key_figures, nest
from solvgraph.viz.graph.cards import make_card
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


TREE = """
groups:
  book: {en: Book, figure: total}
  parts: {en: Parts, within: book}
  risk: {en: Risk, figure: [risk, charges], holds: [factor]}
  plain: Plain
axes: {kind: [rates, shares, gold]}
inputs:
  a: {default: 60, group: parts}
  b: {default: 40, group: parts}
  factor: {default: 0.5, group: plain}
  c: {default: 1, group: plain}
nodes:
  total: {formula: a + b, group: book, label: Total}
  charges: {axes: [kind], formula: [a * factor, b * factor, 0], group: risk}
  risk: {formula: sum(charges), group: risk, label: Risk}
  d: {formula: c * sub.b, group: plain}
  ratio: {formula: total / risk * d, group: plain, label: Ratio}
use: {sub: {model: part.yaml, figure: b}}
layout: {headline: [ratio]}
"""
PART = "inputs: {a: 1}\nnodes: {b: {formula: 2 * a, label: Double}}"


def cards_of(model):
    facts, _ = model._facts(None, {}, "en")
    return {
        box.title: [x for x, _ in make_card(facts, box).lines[1:-1]] for box in nest(facts).items
    }


def test_a_box_shows_its_declared_figures_and_the_headline_and_nothing_else(build):
    model = build(TREE, part=PART)
    assert cards_of(model) == {
        "Book": ["Total: 100"],
        "Risk": ["50", "rates: 30", "shares: 20"],
        "Plain": ["Ratio: 4"],
        "sub": ["Double: 2"],
    }
    boxes = {box.key: box.nodes for box in assert_well_nested(model).boxes()}
    assert boxes["/:book/:parts"] == ("a", "b")
    assert "factor" in boxes["/:risk"]


def test_an_extension_keeps_what_it_does_not_say_of_a_group(build):
    own = "extends: base.yaml\ngroups: {book: Ledger, risk: {figure: risk}}"
    cards = cards_of(build(own, base=TREE, part=PART))
    assert (cards["Ledger"], cards["Risk"]) == (["Total: 100"], ["50"])


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("figure: total", "figure: totl", "Did you mean 'total'"),
        ("figure: b}", "figure: zzz}", "zzz"),
        ("within: book", "within: bok", "Did you mean 'book'"),
        ("en: Book,", "en: Book, within: parts,", "within itself"),
        ("[factor]", "[factr]", "Did you mean 'factor'"),
    ],
)
def test_a_wrong_box_is_refused_at_load(build, old, new, said):
    with pytest.raises(solvgraph.ModelError, match=said):
        build(TREE.replace(old, new), part=PART)


def test_the_overview_of_the_standard_formula_is_its_tree():
    facts, _ = solvgraph.load("standard_formula")._facts(None, {}, "en")
    view = make_view(facts, opened(nest(facts), ())).thinned()
    main = {(a.tail.names[0], a.head.names[0]) for a in view.arrows if a.is_main}
    ways = [
        *((module, "bscr") for module in ("market", "default", "life", "other_underwriting")),
        *((part, "own_funds") for part in ("assets", "provisions", "risk_margin")),
        *(("bscr", "scr"), ("operational", "scr"), ("own_funds", "tiers"), ("scr", "mcr")),
        *((part, "ratios") for part in ("tiers", "scr", "mcr")),
    ]
    assert [way for way in ways if way not in main] == []
    assert view.has_trunk
    assert not any(arrow.backwards for arrow in view.arrows)
    shown = {name for item in view.items for name in key_figures(facts, item)}
    assert shown >= {*facts.graph.layout.headline, "bscr", "market_gross", "own_funds"}
