"""A large table's workbook leaves out the arrays of rows by payments, and is live after them."""

import numpy as np
import pytest
from scipy.optimize import brentq
from workbooks import Office, Sheets

from solvgraph import InputError, SolvgraphWarning
from solvgraph.files.workbook import export

LOANS = """
tables:
  loans:
    columns: {value: {unit: money}, nominal: {unit: money}, coupon: {}, term: {}, is_risky: {}}
axes: {year: {to: 20}}
inputs: {shock: 1%, floor: {default: 30, unit: money}}
outputs: [charge]
nodes:
  price: {formula: loans.value / loans.nominal, unit: number}
  payment: loans.coupon * (year <= loans.term) + (year == loans.term)
  rate:
    root: sum(payment * (1 + rate) ** -year, year) - price
    between: [-5%, 50%]
    axes: [loans]
  exposure: loans.value * (sum(year * payment * (1 + rate) ** -year, year) / price)
  loss: min(shock * exposure, floor) * (2 if loans.is_risky else 1)
  charge: sum(loss)
"""
COUNT = 90


def loans():
    rng = np.random.default_rng(3)
    nominal = rng.uniform(100, 900, COUNT)
    return {
        "value": nominal * rng.uniform(0.9, 1.1, COUNT),
        "nominal": nominal,
        "coupon": rng.uniform(0.01, 0.05, COUNT),
        "term": rng.integers(3, 21, COUNT).astype(float),
        "is_risky": rng.integers(0, 2, COUNT).astype(float),
    }


def charge(table, shock=0.01):
    total = 0.0
    for value, nominal, coupon, term, is_risky in zip(*table.values(), strict=True):
        years = np.arange(1, term + 1)
        flows = nominal * (coupon + (years == term))
        rate = brentq(lambda r, f=flows, t=years, v=value: f @ (1 + r) ** -t - v, -0.05, 0.5)
        total += min(shock * (years * flows) @ (1 + rate) ** -years, 30) * (1 + is_risky)
    return total


def edited(row, **factors):
    table = loans()
    for name, factor in factors.items():
        table[name][row] *= factor
    return table


def test_a_row_may_change_its_size_and_kind_but_not_its_price(build, libreoffice, tmp_path):
    with pytest.warns(SolvgraphWarning, match="exposure_part"):
        build(LOANS).export(path := tmp_path / "loans.xlsx", {"loans": loans()})
    assert "payment" not in Sheets(path).book.defined_names
    assert Sheets(path)["charge"] == pytest.approx(charge(loans()))
    risky = int(loans()["is_risky"].argmax())
    tables = {
        "smaller": edited(70, value=0.1, nominal=0.1),
        "safe": edited(risky, is_risky=0),
        "cheaper": edited(70, value=0.95),
    }
    changes = {key: {f"loans.{n}": x for n, x in table.items()} for key, table in tables.items()}
    after = Office(libreoffice, tmp_path).after(path, changes | {"shock": {"shock": 0.02}})
    assert after["smaller"]["charge"] == pytest.approx(charge(tables["smaller"]), rel=1e-9)
    assert after["safe"]["charge"] == pytest.approx(charge(tables["safe"]), rel=1e-9)
    assert after["shock"]["charge"] == pytest.approx(charge(loans(), 0.02), rel=1e-9)
    assert after["cheaper"].has_no_value("charge")
    stale = [cell.data_type == "e" for cell in after["cheaper"].cells("loss")]
    assert np.flatnonzero(stale).tolist() == [70]


def test_what_is_too_large_even_then_is_refused_with_its_size(build, tmp_path, monkeypatch):
    monkeypatch.setattr(export, "MOST_ELEMENTS", 500)
    with pytest.raises(InputError, match="500"):
        build(LOANS).export(tmp_path / "loans.xlsx", {"loans": loans()})
    assert not list(tmp_path.iterdir())
