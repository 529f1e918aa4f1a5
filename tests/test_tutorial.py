"""The tutorial, followed word for word, and the notebook, cell by cell."""

import json
import re
import shlex
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
BLOCK = re.compile(r"(.*?)```(yaml|sh)\n(.*?)```", re.DOTALL)
SESSION = re.compile(r"```console\n(.*?)```", re.DOTALL)
TUTORIAL = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")


@pytest.mark.slow
def test_the_tutorials_company_prints_the_lines_that_it_quotes(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(ROOT / "examples" / "muster", tmp_path / "muster"))
    for line in "".join(SESSION.findall(TUTORIAL)).splitlines():
        if line.startswith("$ "):
            done = cli(*shlex.split(line)[2:])
            assert done.status == 0, (line, done.err)
        else:
            assert " ".join(line.split()) in " ".join(done.out.split())


def test_the_tutorials_company_is_complete(cli):
    for year in (2024, 2025):
        done = cli("check", "standard_formula_holdings", ROOT / f"examples/muster/{year}.yaml")
        assert (done.status, done.err) == (0, "")


def test_the_tutorials_commands_print_the_figures_that_its_text_gives(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text, printed = SESSION.sub("", TUTORIAL), ""
    for before, kind, block in BLOCK.findall(text):
        if kind == "yaml":
            Path(re.findall(r"as `(\w+\.yaml)`", before)[-1]).write_text(block, encoding="utf-8")
        for line in block.splitlines() if kind == "sh" else ():
            done = cli(*shlex.split(line)[1:])
            assert done.status == 0, (line, done.err)
            printed += done.out
    figures = re.findall(r"\d+\.\d+%", BLOCK.sub(r"\1", text))
    assert len(figures) > 3
    assert [figure for figure in figures if figure not in printed] == []
    assert "Kleine Leben AG" in Path("review.html").read_text(encoding="utf-8")


def test_the_notebook_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    notebook = json.loads((ROOT / "examples" / "steering.ipynb").read_text(encoding="utf-8"))
    names = {}
    for cell in notebook["cells"]:
        if cell["cell_type"] == "code":
            exec("".join(cell["source"]), names)
    assert names["planned"]["solvency_ratio"] > 2 - 1e-6
    assert names["planned"]["expected_return"] > names["today"]["expected_return"]
