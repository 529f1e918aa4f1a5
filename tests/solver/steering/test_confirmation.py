"""A limit becomes a bound only where its formulas allow, and a plain run confirms each answer."""

from dataclasses import replace

import numpy as np
import pytest

from solvgraph import CalculationError
from solvgraph.solver import ways
from solvgraph.solver.steering import optimize
from solvgraph.solver.steering.search.presolve import ImpliedBound
from solvgraph.solver.steering.search.response_surface import Surface

TASK = {"maximize": "income", "vary": {"lent": (0, 1000)}}


@pytest.fixture(scope="module")
def model(build):
    return build("""
        axes: {region: [east, west]}
        inputs:
          lent: {axes: [region], default: 50}
          is_free: {axes: [region], default: [0, 1]}
        nodes:
          income: sum(lent)
          covered: income + 0
          flat: 2 * lent + 100
          steeper: lent + 3 * max(lent - 970, 0)
          flatter: lent - 0.5 * max(lent - 970, 0)
        checks:
          funded: {formula: 'is_free or lent <= 600 or close(lent, 600, 1)', guards: [covered]}
    """)


@pytest.mark.parametrize(
    ("limit", "best", "is_a_bound"),
    [("flat <= 900", 400, True), ("steeper <= 990", 975, False), ("flatter <= 980", 990, False)],
)
def test_only_a_limit_that_is_linear_everywhere_becomes_a_bound(model, limit, best, is_a_bound):
    before = ways.taken["presolve"]
    assert model.optimize(**TASK, subject_to=limit).objective == pytest.approx(2 * best)
    assert ways.taken["presolve"] - before == is_a_bound


def test_a_check_bounds_only_the_elements_that_have_no_other_way_to_pass(model):
    before = ways.taken["presolve"]
    found = model.optimize(**TASK | {"maximize": "covered"})
    assert found.optimum == {"lent[east]": 600, "lent[west]": 1000}
    assert (found.checks, ways.taken["presolve"]) == (("funded",), before + 1)


def test_an_optimum_that_breaks_a_limit_is_never_given_out(model, monkeypatch):
    def too_wide(surface, limits):
        return surface, [ImpliedBound(at, 1, 1000.0, 1.0, at) for at in range(len(limits))]

    monkeypatch.setattr(optimize, "presolved", too_wide)
    with pytest.raises(CalculationError, match=r"does not confirm.*flat\[east\] = 2,?100"):
        model.optimize(**TASK, subject_to="flat <= 900")


@pytest.mark.parametrize(
    "search",
    [
        lambda model: model.optimize(**TASK),
        lambda model: model.frontier(**TASK, constraint="income <=", levels=[500, 600]),
        lambda model: model.seek({"income": 300}, {"lent[east]": (0, 1000)}),
        lambda model: model.seek({"income": 300}, TASK["vary"]),
        lambda model: model.reverse_stress({"income": 300}, {"lent": 100}),
    ],
)
def test_no_search_gives_out_values_that_a_run_does_not(model, monkeypatch, search):
    def skewed(*arguments, exact=Surface._exact):
        point = exact(*arguments)
        return replace(point, values=np.add(point.values, 1))

    monkeypatch.setattr(Surface, "_exact", skewed)
    with pytest.raises(CalculationError, match="does not confirm"):
        search(model)
