"""Ladders and moving averages inside a recursion, against plain loops."""

import numpy as np
import openpyxl
import pytest

import solvgraph
from solvgraph.solver.ways import forced

HEAD = """
time: year
axes: {year: {to: 8}, term: {to: 4}, lag: {to: 3}, since: {from: 0, to: 2}}
inputs: {rate: 3%, delay: 2}
nodes:
"""


def model_of(build, *nodes):
    return build(HEAD + "".join(f"  {line}\n" for line in nodes))


def ladder(rate):
    held = [10.0, 20.0, 30.0, 40.0]
    for year in range(1, 9):
        held = [*held[1:], held[0] * (1 + rate * year) + 0.01 * sum(held)]
    return float(np.dot(held, [1, 2, 3, 4]))


def smoothed(rate):
    earned = []
    for year in range(1, 9):
        past = [earned[-lag] if year > lag else 0.02 for lag in (1, 2, 3)]
        earned.append(rate * year + np.mean(past) ** 2)
    return sum(earned)


def slope(function, x):
    return (function(x + 1e-6) - function(x - 1e-6)) / 2e-6


@pytest.mark.parametrize("ways", [(), ("rewrites",)])
@pytest.mark.parametrize(
    "moved",
    [
        "next(old, bought, term)",
        "at(old, term + 1, term) if term < 4 else bought",
        "next(previous(bonds, 10 * term), 0, term) + bought * (term == 4)",
    ],
)
def test_a_ladder_moves_along_its_terms(build, moved, ways):
    with forced(*ways):
        model = model_of(
            build,
            f"bonds: {moved}",
            "old: previous(bonds, 10 * term)",
            "bought: at(old, 1, term) * (1 + rate * year) + 0.01 * sum(old, term)",
            "out: sum(last(bonds, year) * term)",
        )
        assert model.run(outputs=["out"])["out"] == pytest.approx(ladder(0.03), rel=1e-13)
        assert model.gradient("out")["rate"] == pytest.approx(slope(ladder, 0.03), rel=1e-7)


@pytest.mark.parametrize("ways", [(), ("rewrites",)])
@pytest.mark.parametrize("label", ["year - lag", "then", "year - lag + delay - 2"])
def test_a_moving_average_reads_earlier_periods(build, label, ways):
    with forced(*ways):
        model = model_of(
            build,
            "then: year - lag",
            f"past: average(at(earned, {label}, year) if year > lag else 0.02, lag)",
            "earned: rate * year + past ** 2 + 0 * previous(earned, 0)",
            "out: sum(earned)",
        )
        assert model.run(outputs=["out"])["out"] == pytest.approx(smoothed(0.03), rel=1e-13)
        found = model.gradient("out", wrt=["rate"])["rate"]
        assert found == pytest.approx(slope(smoothed, 0.03), rel=1e-7)


def test_lookups_alone_make_a_recursion_and_no_cycle(build):
    result = model_of(build, "x: x[year - 1] + x[year - 2] if year > 2 else 1").run()
    assert list(result["x"]) == [1, 1, 2, 3, 5, 8, 13, 21]
    assert not result.cycles


def test_an_earlier_period_is_found_by_its_label(build):
    model = build("""
        time: year
        axes: {year: [1, 2, 3, 5, 7]}
        nodes: {x: 'previous(x, 0) + (x[year - 2] if year > 2 else 1)'}
    """)
    assert list(model.run()["x"]) == [1, 2, 3, 6, 12]


def test_a_waterfall_is_a_recursion_within_each_period(build):
    model = model_of(
        build,
        "left: previous(left - paid, 7 + previous(last(left - paid, term), 0), term)",
        "paid: min(left, term * year / 4)",
    )
    cash, expected = 0.0, np.zeros((8, 4))
    for year in range(8):
        cash += 7
        for term in range(4):
            expected[year, term] = min(cash, (term + 1) * (year + 1) / 4)
            cash -= expected[year, term]
    assert model.run()["paid"] == pytest.approx(expected)


def test_a_distance_from_an_input_is_checked_in_each_case(build):
    model = model_of(build, "x: previous(x, 0) + (x[year - delay] if year > delay else 1)")
    assert list(model.run({"delay": 3})["x"]) == [1, 2, 3, 4, 6, 9, 13, 19]
    with pytest.raises(solvgraph.InputError, match="only earlier periods along year"):
        model.run({"delay": 0})


def test_a_period_before_the_first_is_no_number(build):
    with pytest.raises(solvgraph.SolvgraphError, match="no label"):
        model_of(build, "x: previous(x, 0) + x[year - 2]").run()


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("sum(at(x, year - since, year) if year > since else 0, since)", "k of at least 1"),
        ("sum(at(x, year + lag, year) if year < 5 else 0, lag)", "k of at least 1"),
        ("x[max(year - 1, 1)]", "k of at least 1"),
        ("x[year - round(previous(x, 1))]", "looks ahead"),
        ("x[3]", "looks ahead"),
        ("cumulative_sum(x)", r"total = previous\(total, 0\)"),
        ("mean(previous(x, 0))", "first projection"),
        ("previous(x, 0, term) + next(x, 0, term)", "both earlier and later"),
    ],
)
def test_what_a_period_cannot_know_is_refused(build, formula, words):
    with pytest.raises(solvgraph.ModelError, match=words):
        model_of(build, f"x: previous(x, 0) + {formula}")


def test_a_root_around_a_mean_is_found_as_its_refusal_advises(build):
    head = "paths: 64\nrandom: {z: 'normal(2, 1)'}\n"
    with pytest.raises(solvgraph.ModelError, match="solvgraph seek"):
        build(head + "nodes: {g: {root: mean(z - g), between: [0, 5]}}")
    model = build(head + "inputs: {g: 1}\nnodes: {gap: mean(z - g), level: mean(z)}")
    found = model.seek({"gap": 0}, {"g": (0, 5)})
    assert found.optimum["g"] == pytest.approx(model.run()["level"])


@pytest.mark.filterwarnings("error")
def test_the_workbook_has_live_formulas_for_both(build, tmp_path):
    model = model_of(
        build,
        "bonds: next(previous(bonds, term), past, term)",
        "past: average(at(sum(bonds, term), year - lag, year) if year > lag else rate, lag)",
    )
    model.export(tmp_path / "book.xlsx")
    book = openpyxl.load_workbook(tmp_path / "book.xlsx")
    cells = [str(cell.value) for sheet in book for row in sheet.rows for cell in row]
    assert sum(each.startswith("=") for each in cells) >= 8 * 5
