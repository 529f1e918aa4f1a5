"""The searches that a model declares as its usual ones."""

import pytest

from solvgraph.errors import ModelError

MODEL = "inputs: {x: 1}\nnodes: {y: 2 * x}\nlayout:\n  questions:\n    "


def test_a_question_keeps_its_bounds_as_they_are_written(build):
    text = "optimize: {minimize: y, vary: {x: [0, 2 * x]}, subject_to: [y >= y / 2]}"
    (question,) = build(MODEL + text)._graph.layout.questions
    assert (question.sense, question.vary) == ("minimize", (("x", "0", "2 * x"),))
    assert [(each.node, each.sense) for each in question.constraints] == [("y", ">=")]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("seek: {target: {z: 1}, vary: {x: [0, 1]}}", "'z'"),
        ("seek: {target: {y: 1}, vary: {x: [0, z]}}", "'z'"),
        ("seek: {target: {y: 1}, vary: {x: [0]}}", "two ends"),
        ("optimize: {vary: {x: [0, 1]}}", "one objective"),
        ("optimize: {maximize: y, vary: {x: [0, 1]}, subject_to: [y >=]}", "no constraint"),
    ],
)
def test_a_wrong_question_is_refused_at_its_line(build, text, said):
    with pytest.raises(ModelError, match=f":5: .*{said}"):
        build(MODEL + text)
