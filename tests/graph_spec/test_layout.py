"""What a layout says of single nodes: limits, steps and notes."""

import pytest

import solvgraph
from solvgraph.graph_spec.load.loader import load_graph

BASE = """
inputs: {funds: 90, need: 100, shift: 0}
nodes: {cover: funds / need + shift, floor_cover: 4 * cover}
layout:
  headline: [cover]
  limits: {cover: 100%, floor_cover: 100%}
  titles: {gross: {en: Gross, de: Brutto}}
  steps: {shift: 50 bp}
  notes: {funds: {en: Paid in., de: Eingezahlt.}}
"""


def layout_of(tmp_path, text):
    (tmp_path / "base.yaml").write_text(BASE)
    (tmp_path / "own.yaml").write_text(text)
    return load_graph(tmp_path / "own.yaml").layout


def test_an_extension_changes_one_limit_and_keeps_the_rest(tmp_path):
    layout = layout_of(tmp_path, "extends: base.yaml\nlayout: {limits: {cover: 150%}}")
    assert layout.limits == {"cover": 1.5, "floor_cover": 1.0}
    assert layout.steps == {"shift": 0.005}
    assert layout.notes["funds"].text("de") == "Eingezahlt."
    assert load_graph(tmp_path / "own.yaml").titles["gross"].text("de") == "Brutto"


def test_limits_outlast_other_outputs(tmp_path):
    layout = layout_of(tmp_path, "extends: base.yaml\noutputs: [floor_cover]")
    assert layout.headline == ()
    assert layout.is_below_limit("floor_cover", 0.99)
    assert not layout.is_below_limit("floor_cover", 1 - 1e-12)


def test_a_limit_holds_in_each_compared_module(tmp_path):
    text = "extends: base.yaml\nuse: {other: base.yaml}\nlayout: {compare: [other]}"
    assert layout_of(tmp_path, text).limits["other.cover"] == 1


def test_a_limit_for_an_unknown_node_is_refused(tmp_path):
    with pytest.raises(solvgraph.ModelError, match="covr"):
        layout_of(tmp_path, "extends: base.yaml\nlayout: {limits: {covr: 1}}")
