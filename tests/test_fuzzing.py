"""Any input gives a value or a clear error, and never a traceback."""

from collections import Counter

import pytest
from fuzzing import outcomes

from solvgraph import ModelError

QUICK = {"formulas": 2000, "models": 150, "numbers": 1000, "tables": 200, "workbooks": 50}


@pytest.mark.parametrize(("kind", "count"), QUICK.items())
def test_random_input_gives_a_value_or_a_message(tmp_path, kind, count):
    tally = Counter(each for seed in range(count) for each in outcomes(kind, seed, tmp_path))
    assert min(tally["value"], tally["message"]) > count / 20


@pytest.mark.parametrize(
    ("axis", "default", "message"),
    [("{labels: n}", "[a, [b]]", "list of labels"), ("{from: 1, to: n}", "[2, 3]", "number")],
)
def test_a_list_where_an_axis_needs_one_value_is_refused(build, axis, default, message):
    with pytest.raises(ModelError, match=message):
        build(f"axes: {{t: {axis}}}\ninputs: {{n: {default}}}\nnodes: {{x: sum(t == t)}}")
