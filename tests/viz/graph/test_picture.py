import json
import re
import subprocess
import sys
from xml.etree import ElementTree

import numpy as np
import pygraphviz
import pytest
from review_models import HOSTILE, INSURER, MARKUP, SHEET, chain

import solvgraph
from solvgraph import InputError, SolvgraphWarning
from solvgraph.viz.graph.dot import LOWERS, RAISES
from solvgraph.viz.graph.engine import render

SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture(scope="module")
def insurer(build):
    return build(INSURER, sheet=SHEET)


def texts(picture):
    return [
        "".join(each.itertext()) for each in ElementTree.fromstring(picture.svg).iter(f"{SVG}text")
    ]


def drawn(picture):
    return pygraphviz.AGraph().from_string(picture.dot)


def nodes(picture):
    graph = drawn(picture)
    return {str(name) for name in graph.nodes() if not name.startswith("box ")}


def test_the_overview_shows_closed_groups_and_modules_with_their_results(insurer):
    picture = insurer.graph()
    assert nodes(picture) == set()
    shown = {"Toy insurer", "Parameters", "↻ Base case", "↻ Stress", "↻ Capital", "Ratio: 494.00%"}
    assert shown <= set(texts(picture))
    assert "Inputs left at the model's default values: 4." in texts(picture)


def test_german_has_german_labels_and_numbers(insurer):
    assert {"↻ Kapital", "Quote: 494,00 %", "scr: 1.200,00"} <= set(texts(insurer.graph(lang="de")))


def test_expanding_opens_a_box_and_those_around_it(insurer):
    assert nodes(insurer.graph(expand="capital")) == {"gross_loss", "relief", "scr", "ratio"}
    assert nodes(insurer.graph(expand="down.debts")) >= {"down.reserve", "down.margin"}
    assert nodes(insurer.graph(expand="Base case")) == {"funds"}


@pytest.mark.parametrize(
    ("asked", "expected"),
    [
        ({"focus": "ratio", "depth": 1}, {"ratio", "funds", "scr"}),
        ({"focus": "gross_loss"}, {"gross_loss", "shock", "assets"}),
        ({"focus": "rate", "depth": 1}, {"rate", "margin", "down.margin"}),
        (
            {"focus": "reserve", "direction": "both", "depth": 1},
            {"reserve", "assets", "funds", "relief"},
        ),
        ({"between": ("relief", "shock")}, {"shock", "down.assets", "down.reserve", "relief"}),
    ],
)
def test_a_selection_shows_just_what_was_asked(insurer, asked, expected):
    assert nodes(insurer.graph(**asked)) == expected


def test_a_node_shows_symbol_label_and_value_and_its_cycle_is_marked(insurer):
    picture = insurer.graph(focus="margin", depth=3)
    assert {"↻ Margin", "RM = 72.00", "A = 20,000.00"} <= set(texts(picture))
    graph = drawn(picture)
    dashed = {frozenset(e) for e in graph.edges() if e.attr["style"] == "dashed"}
    assert frozenset(("scr", "margin")) in dashed
    assert frozenset(("rate", "margin")) not in dashed


def test_arrows_carry_the_sign_and_size_of_their_effect(insurer):
    graph = drawn(insurer.graph(focus="ratio", depth=1, target="ratio"))
    up, down = (graph.get_edge(name, "ratio").attr for name in ("funds", "scr"))
    assert (up["color"], down["color"]) == ("#0072b2", "#d55e00")
    assert "+4.94 pp" in up["label"]
    assert "−4.94 pp" in down["label"]


@pytest.mark.filterwarnings("ignore:The cushion")
def test_what_a_choice_or_a_pin_cuts_off_is_marked(insurer):
    assert "not in use" in texts(insurer.graph(None, {"basis": "gross"}, focus="down.funds"))
    assert "pinned" in texts(insurer.graph(focus="ratio", pins={"scr": 1000}))


@pytest.mark.parametrize(
    ("suffix", "start"),
    [("svg", b"<?xml"), ("png", b"\x89PNG"), ("PDF", b"%PDF"), ("dot", b"digraph")],
)
def test_each_format_is_written(insurer, tmp_path, suffix, start):
    insurer.graph(tmp_path / f"picture.{suffix}")
    assert (tmp_path / f"picture.{suffix}").read_bytes().startswith(start)


def test_a_picture_displays_in_a_notebook(insurer):
    assert "<svg" in insurer.graph()._repr_svg_()


def test_the_engine_prints_nothing_and_needs_no_system_graphviz():
    script = (
        "from solvgraph.viz.graph.engine import render\n"
        "for each in ('svg', 'png', 'pdf'): assert render('digraph { \"σ ü\" -> b }', each)"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, env={"PATH": ""})
    assert (done.returncode, done.stdout, done.stderr) == (0, b"", b"")


@pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")
def test_users_text_stays_text(build, capfd):
    picture = build(HOSTILE).graph(expand="g", target="__proto__")
    tags = {each.tag.removeprefix(SVG) for each in ElementTree.fromstring(picture.svg).iter()}
    assert tags <= {"svg", "g", "title", "polygon", "path", "text"}
    assert MARKUP in texts(picture)
    assert capfd.readouterr().err == ""


@pytest.mark.parametrize(
    "text",
    [
        "inputs: {x: -1}\nnodes: {y: log(x)}",
        "inputs: {x: {unit: money}}\nnodes: {y: 2 * x}",
        "inputs: {x: {choices: [a, b]}}\nnodes: {y: '1 if x == \"a\" else 2'}",
    ],
)
def test_a_model_without_values_is_still_drawn_and_says_so(build, text):
    with pytest.warns(SolvgraphWarning, match="without values"):
        picture = build(text).graph(target="y")
    assert "x -> y" in picture.dot
    assert any(each.startswith("Drawn without values") for each in texts(picture))


@pytest.mark.parametrize(
    ("asked", "message"),
    [
        ({"out": "picture.jpg"}, "End its name in .svg"),
        ({"focus": "ration"}, "Did you mean 'ratio'"),
        ({"expand": "capitol"}, "Did you mean 'capital'"),
        ({"focus": "scr", "direction": "up"}, "no direction 'up'"),
        ({"focus": "scr", "depth": 0}, "at least 1"),
        ({"depth": 2}, "Add 'focus'"),
        ({"focus": "scr", "between": ("rate", "scr")}, "exclude each other"),
        ({"between": ("rate", "rate")}, "two different nodes"),
        ({"between": ("rate", "shock")}, "no path joins"),
        ({"target": "basis"}, "cannot be a target"),
        ({"inputs": {"shock": 0.5}}, "shock"),
    ],
)
def test_a_wrong_call_is_refused_with_a_remedy(insurer, asked, message):
    with pytest.raises(InputError, match=re.escape(message)):
        insurer.graph(**asked)


def test_a_long_path_is_shown_in_boxes(build):
    model = build(chain(200).replace("{n0: 1}", "{n0: {unit: number}}"))
    with pytest.warns(SolvgraphWarning):
        picture = model.graph(between=("n0", "n199"))
    assert nodes(picture) == {"n0", "n199"}
    assert 2 < len(drawn(picture)) <= 24


def test_the_overview_of_simple_solvency_fits_one_page():
    size = re.search(
        r'width="(\d+)pt" height="(\d+)pt"', solvgraph.load("simple_solvency").graph().svg
    )
    short, long = sorted(map(int, size.groups()))
    # On A4 less margins, its titles of 11 points keep at least 8.
    assert min(523 / short, 770 / long) * 11 >= 8


def test_against_another_case_nodes_and_arrows_carry_their_parts(build, cli, tmp_path):
    model = build("""
        inputs: {a: 1, b: 2}
        nodes: {square: a * a, product: a * b, y: square - product, idle: 2 * y}
    """)
    picture = model.graph(inputs={"a": 3, "b": 6}, against={}, target="y")
    graph = drawn(picture)
    assert {"Δ +8", "Δ −16", "Δ −8"} <= set(texts(picture))
    for ends, part, colour in ((("square", "y"), "+8", RAISES), (("product", "y"), "−16", LOWERS)):
        pen = graph.get_edge(*ends).attr
        assert (part in pen["label"], pen["color"]) == (True, colour)
    assert graph.get_node("idle").attr["fillcolor"] == "#ffffff"


def points_on(spline):
    """Along a curve as Graphviz writes it, without its tip."""
    points = np.array([p.split(",") for p in spline.split() if p[0] not in "se"], float)
    t = np.linspace(0, 1, 25)[:, None]
    weights = ((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3)
    pieces = (points[at : at + 4] for at in range(0, len(points) - 1, 3))
    return np.vstack([sum(w * p for w, p in zip(weights, each, strict=True)) for each in pieces])


@pytest.mark.parametrize("asked", [{}, {"expand": "capital"}, {"focus": "scr", "depth": 3}])
def test_no_label_lies_on_an_arrow(asked):
    picture = solvgraph.load("simple_solvency").graph(target="solvency_ratio", **asked)
    laid_out = json.loads(render(picture._spaced, "json0"))
    arrows = (each["pos"] for each in laid_out["edges"] if each.get("style") != "invis")
    points = np.vstack([points_on(each) for each in arrows])
    labels = [each for each in laid_out["objects"] if each.get("shape") == "plaintext"]

    def crossed(label):
        half = 36 * np.array([label["width"], label["height"]], float) - 2
        return (abs(points - np.array(label["pos"].split(","), float)) < half).all(axis=1).any()

    assert len(labels) > 10
    assert [each["name"] for each in labels if crossed(each)] == []
