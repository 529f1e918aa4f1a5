"""Derivatives by every cell of a table cost what its ties cost, and still find each kink."""

from contextlib import nullcontext

import numpy as np
import pytest

from solvgraph import SolvgraphWarning
from solvgraph.solver import ways
from solvgraph.solver.derivatives import exact
from solvgraph.solver.derivatives.jacobian import jacobian

TREATY = """
tables: {claims: {columns: {amount: {}, grade: {}}}}
inputs: {cap: 100, limit: 1e9, start: 0}
nodes:
  kept: min(claims.amount, cap) * (2 if claims.grade > 3.5 else 1)
  total: min(sum(kept), limit)
  paid: sum(kept) + (1000 if start > 1 else 0) + max(start, 0.5) * cap
"""


def claims(count=3000):
    rng = np.random.default_rng(8)
    return {"amount": rng.uniform(0, 200, count), "grade": rng.integers(1, 7, count).astype(float)}


def test_only_the_cells_at_a_tie_are_examined_and_each_on_its_own_row(build, monkeypatch):
    table, tied = claims(), [5, 1700, 2999]
    table["amount"][tied] = 100.0
    monkeypatch.setattr(exact._Examination, "_alone", None)
    case = build(TREATY)._case({"claims": table}, {})
    found = jacobian(case, ("total",), ("claims.amount", "claims.grade"))
    weights = np.where(table["grade"] > 3.5, 2.0, 1.0)
    expected = weights * ((table["amount"] < 100) + (table["amount"] == 100) / 2)
    np.testing.assert_allclose(found.slopes["total"]["claims.amount"], expected)
    assert [(each.wrt, each.left, each.right, each.nodes) for each in found.kinks] == [
        (f"claims.amount[{row + 1}]", weights[row], 0.0, ("kept",)) for row in tied
    ]


def test_a_tie_of_the_whole_is_a_kink_by_each_cell_that_reaches_it(build):
    table = {"amount": np.array([50.0, 150.0] * 10), "grade": np.ones(20)}
    case = build(TREATY)._case({"claims": table, "limit": 1500}, {})
    kinks = jacobian(case, ("total",), ("claims.amount",)).kinks
    assert [(each.wrt, each.left, each.right, each.nodes) for each in kinks] == [
        (f"claims.amount[{row}]", 1.0, 0.0, ("total",)) for row in range(1, 21, 2)
    ]


@pytest.mark.parametrize("way", [nullcontext, lambda: ways.forced("sampled path")])
def test_a_sampled_path_finds_the_jump_and_the_kink_that_weigh(build, way):
    table = {"amount": np.array([10.0, 20.0]), "grade": np.ones(2)}
    old, new = ({"claims": table, "cap": cap, "start": at} for cap, at in ((100, 0), (130, 3)))
    with way(), pytest.warns(SolvgraphWarning, match="paid"):
        found = build(TREATY).diff(old, new, "paid")
    # The cap is 100 + 30 t, and the start 3 t counts from t = 1/6.
    by_cap = 30 * (0.5 / 6 + 1.5 * (1 - 1 / 36))
    assert found.contributions == pytest.approx({"cap": by_cap, "start": 390 - 50 - by_cap})
    assert found.jumps == pytest.approx({"paid": 1000})


@pytest.mark.parametrize(
    ("formula", "slope"),
    [("max(total, 3 * total - 2 * level)", 2), ("5 * total + (level if total > level else 0)", 5)],
)
def test_a_switch_of_the_whole_does_not_make_gradient_move_each_row_alone(build, formula, slope):
    """That would take 240,000 passes."""
    model = build(f"""
        tables: {{claims: {{columns: {{amount: {{}}}}}}}}
        inputs: {{level: 0}}
        nodes: {{total: sum(claims.amount), y: '{formula}', slope: 'gradient(y, claims.amount)'}}
    """)
    amounts = np.random.default_rng(2).integers(1, 100, 20_000).astype(float)
    given = {"claims": {"amount": amounts}, "level": amounts.sum() * (1 + 1e-12)}
    np.testing.assert_allclose(model.run(given, "slope")["slope"], slope)
