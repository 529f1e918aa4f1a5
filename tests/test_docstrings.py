"""Each public function documents its arguments, and its example runs."""

import doctest
import inspect

import pytest

import solvgraph
from solvgraph.nodes.library import LIBRARY

PUBLIC = {name: getattr(solvgraph, name) for name in solvgraph.__all__} | {
    f"Model.{name}": each for name, each in inspect.getmembers(solvgraph.Model) if name[0] != "_"
}
FUNCTIONS = {name: each for name, each in PUBLIC.items() if inspect.isfunction(each)}


@pytest.mark.parametrize("name", FUNCTIONS)
def test_each_argument_is_documented(name):
    arguments = inspect.signature(FUNCTIONS[name]).parameters.keys() - {"self"}
    text = inspect.getdoc(FUNCTIONS[name])
    assert [each for each in arguments if f"\n    {each}: " not in text] == []


@pytest.mark.parametrize("name", FUNCTIONS)
def test_the_example_gives_what_it_shows(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    example = doctest.DocTestParser().get_doctest(
        inspect.getdoc(FUNCTIONS[name]), {"solvgraph": solvgraph}, name, None, None
    )
    failed, attempted = doctest.DocTestRunner().run(example)
    LIBRARY.pop("annuity_due", None)
    assert (failed, attempted > 0) == (0, True)
