"""Printing from Python where standard output is not UTF-8."""

import io
from contextlib import redirect_stdout

import pytest

MODEL = "{inputs: {a: {default: 4, symbol: λ, label: Größe 長}}, nodes: {w: sqrt(a) - w / 2}}"


@pytest.mark.parametrize(
    ("encoding", "line"), [("cp1252", "-- lambda = 4"), ("ascii", "Gro"), ("utf-8", "── λ = 4")]
)
def test_an_explanation_prints_in_any_encoding(build, encoding, line):
    with redirect_stdout(io.TextIOWrapper(io.BytesIO(), encoding)) as pipe:
        print(build(MODEL).explain("w"), flush=True)
    assert line in pipe.buffer.getvalue().decode(encoding)
