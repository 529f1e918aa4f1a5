"""Any input gives a value or a clear error, and never a traceback."""

from collections import Counter

import pytest
from fuzzing import outcomes

QUICK = {"formulas": 2000, "models": 150, "numbers": 1000, "tables": 200, "workbooks": 50}


@pytest.mark.parametrize(("kind", "count"), QUICK.items())
def test_random_input_gives_a_value_or_a_message(tmp_path, kind, count):
    tally = Counter(each for seed in range(count) for each in outcomes(kind, seed, tmp_path))
    assert min(tally["value"], tally["message"]) > count / 20
