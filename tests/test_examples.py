"""The examples run as scripts, from a folder of their own."""

import runpy
from pathlib import Path

import pytest

SLOW = {"allocation", "bonuses", "flat_rate_from_curve", "rules_2027"}
SCRIPTS = [
    pytest.param(path, id=path.stem, marks=[pytest.mark.slow] if path.stem in SLOW else [])
    for path in sorted((Path(__file__).parent.parent / "examples").glob("*.py"))
]


@pytest.mark.parametrize("script", SCRIPTS)
def test_an_example_runs_and_prints_its_results(script, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    runpy.run_path(str(script), run_name="__main__")
    printed = capsys.readouterr().out
    assert printed.strip()
    assert "nan" not in printed.lower().split()
