"""Programs, models and input files that were written for a release keep working.

Each folder here was recorded from one release by `interface.py`, and is never edited.
"""

from pathlib import Path

import pytest
from released import interface

import solvgraph

HERE = Path(__file__).parent
FORMAT_1 = HERE / "format_1"
WITH_TABLES = HERE / "format_1_215ddcb"
RELEASES = sorted(HERE.glob("format_*"))
TEMPLATES = sorted(FORMAT_1.glob("templates/*"))
LATER_TEMPLATES = sorted(HERE.glob("format_*_*/templates/*"))


def recorded(release, part):
    return (release / f"{part.__name__}.txt").read_text(encoding="utf-8").splitlines()


@pytest.mark.parametrize("part", interface.PARTS, ids=lambda part: part.__name__)
def test_nothing_that_was_released_is_gone(part):
    today = set(part())
    for release in RELEASES:
        assert [line for line in recorded(release, part) if line not in today] == []


@pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")
@pytest.mark.parametrize("template", TEMPLATES, ids=lambda path: path.name)
def test_a_released_template_is_read_whole(template):
    name = template.name.partition(".")[0]
    model, prefix = solvgraph.load(name), f"{name} inputs "
    lines = recorded(template.parent.parent, interface.names_of_models)
    released = {line.removeprefix(prefix) for line in lines if line.startswith(prefix)}
    unread = released - interface.read_from(template)
    assert {each for each in unread if model._graph.nodes[each].formula is None} == set()


@pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")
@pytest.mark.parametrize("template", LATER_TEMPLATES, ids=lambda p: f"{p.parts[-3]}-{p.name}")
def test_a_template_gives_all_that_its_release_read_from_it(template):
    lines = map(str.split, recorded(template.parent.parent, interface.read_from))
    (released,) = (names for file, *names in lines if file == template.name)
    assert set(released) - interface.read_from(template) == set()


@pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")
@pytest.mark.parametrize(
    "template", sorted(FORMAT_1.glob("templates/simple_solvency.*")), ids=lambda path: path.name
)
def test_the_released_template_of_the_papers_insurer_gives_its_ratio(template):
    result = solvgraph.load("simple_solvency").run(template, ["own_funds", "scr"])
    assert dict(result) == pytest.approx({"own_funds": 235.01, "scr": 308.70}, abs=0.005)


def test_a_model_with_every_key_keeps_its_names_and_values():
    model = solvgraph.load(FORMAT_1 / "models" / "every_key.yaml")
    result = model.run({"company": 5, "date": "10%", "amounts": [6, 8], "about": "example"})
    expected = {"lookup": 10, "bp": 2, "years_between": 3, "mod": 0.5}
    assert {name: result[name] for name in expected} == pytest.approx(expected)
    assert result["next"] == pytest.approx([110, 121, 133.1])
    assert result["labels"].tolist() == [3, 0]
    assert result["sum_by"] == pytest.approx(0.5, abs=0.05)


@pytest.mark.parametrize(
    ("file", "node", "expected"),
    [
        ("revalued.yaml", "revalued.scr", 308.70),
        ("risk_appetite.yaml", "capital_gap", 1.3 * 308.70 - 235.01),
    ],
)
def test_a_model_that_extends_a_bundled_one_keeps_its_values(file, node, expected):
    result = solvgraph.load(FORMAT_1 / "models" / file).run(outputs=node)
    assert result[node] == pytest.approx(expected, abs=0.02)


def test_a_model_that_uses_a_bundled_one_still_loads():
    assert "curve.spot" in solvgraph.load(FORMAT_1 / "models" / "flat_rate.yaml").nodes


def test_a_released_model_with_tables_keeps_its_values():
    result = solvgraph.load(WITH_TABLES / "models" / "book.yaml").run(outputs=["exposure", "risk"])
    assert sorted(result["exposure"]) == [20, 50, 130]
    spread, shares, foreign = 100 * 2.7 * 0.01 + 50 * 10.8 * 0.02, 50 * 0.4, 70 * 0.25
    concentration = (130**2 + 50**2 + 20**2) ** 0.5 / 10
    assert result["risk"] == pytest.approx(spread + shares + foreign + concentration)


@pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")
def test_a_released_table_of_positions_is_read_whole():
    positions = WITH_TABLES / "inputs" / "holdings.csv"
    case = solvgraph.load("holdings")._case({"positions": positions}, {})
    assert len(case.values["positions.value"]) == 210


@pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")
def test_a_released_return_is_read():
    solvgraph.load("published_return").check(WITH_TABLES / "inputs" / "published_return.csv")
