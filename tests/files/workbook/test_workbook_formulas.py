"""Every part of the language means in a spreadsheet what it means in the engine."""

import math
import re

import pytest
from workbooks import Office, Sheets, disagreements

from solvgraph.files.workbook.formulas.terms import Term, form, number

LONG_SUM = " + ".join(f"{n}.123456789 * sin(a_rather_long_name)" for n in range(400))
DEEP = "sin(" * 90 + "a" + ")" * 90

LANGUAGE = f"""
time: year
axes:
  risk: [market, life, health]
  year: {{from: 1, to: horizon}}
  knot: {{labels: knots}}
  side: [long, short]
  single: [only]
inputs:
  a: 1.5
  b: -2.5
  zero: 0
  p: {{default: 0.3, min: 0, max: 1}}
  a_rather_long_name: 0.7
  derived: {{default: 2 * a}}
  horizon: 5
  knots: [1, 2.5, 4]
  method: {{choices: [plain, Plain, "with, comma", "other"], default: plain}}
  picked: {{choices: [market, life], default: life}}
  rules: {{choices: [2016, 2027], default: 2016}}
  switch: true
  which_year: 2
  heights: {{axes: [knot], default: [10, 30, 20]}}
  charges: {{axes: [risk], default: [80, 30, 10]}}
  one: {{axes: [single], default: [4]}}
  exposure: {{axes: [risk, side], default: [[1, 2], [3, 4], [5, 7]]}}
  lopsided: {{axes: [risk, risk], default: [[4, 1, 0], [2, 5, 1], [0.5, 3, 6]]}}
  correlation: {{axes: [risk, risk], default: [[1, 1, 0.25], [1, 1, 0.25], [0.25, 0.25, 1]]}}
nodes:
  signs: -a ** 2 + (-a) ** 2 * 3 + 2 ** -a - -b - (a - b) - -(a * b) + a * -2
  powers: 2 ** 3 ** a + (2 ** 3) ** a + b ** 3 + zero ** zero
  quotients: a / (b / p) + a / (b * p) + a / b * p + 1e-20 * 1e21
  logic: (a > b) + 2 * (a <= b) + 4 * (a != 1.5) + 8 * (0 < p < 0.5) + 16 * (a >= 1.5 or b == 1)
  negation: (not a < 0) + 2 * (zero and 1 / zero) + 4 * (a or 1 / zero) + 8 * (a and b)
  guarded: log(b) if b > 0 else sqrt(-b)
  extremes: max(a, b, p) + 10 * min(a, b) + 100 * abs(b) + 1000 * clip(a, 0, p)
  curves: exp(a) + log(p) + sinh(a) + cosh(b) + tanh(b) + sin(a) + cos(b)
  rounded: floor(b) + 10 * round(b) + 100 * round(a) + 1000 * floor(a)
  normal: normal_cdf(b) + normal_pdf(a) + normal_quantile(p)
  near: close(a, a + 1e-12, a) + 2 * close(a - b, b - a, 1)
  long_sum: {LONG_SUM}
  deep: {DEEP}
  by_method: >-
    1 if method == "plain" else 2 if method == "with, comma" else 3 if method != "other" else 4
  by_rules: derived if rules == 2027 else -derived
  by_switch: (a if switch else b) + 10 * (switch == true) + max(switch, 0) + 100 * (not switch)
  settled: switch and rules > 2020
  reductions: sum(charges) + product(charges) + average(charges)
  width: largest(charges) - smallest(charges)
  ends: first(charges) - last(charges * 2) + sum(one) + first(one * a) + horizon + last(knots)
  running: cumulative_sum(charges * a) + cumulative_product(charges)
  running_down: cumulative_sum(exposure, risk)
  by_risk: sum(exposure, side)
  by_side: sum(exposure * charges, risk)
  cube: exposure * year
  through_cube: sum(cube, risk)
  shifted: previous(year * a, b)
  between: interpolate(year * a / 2, knots, heights)
  indexed: charges["life"] + charges[picked] + exposure["health", "short"] + shifted[which_year]
  looked_up: shifted[max(year - 2, 1)]
  masked: charges * (risk == picked) + (risk != "health") + (risk == other(risk))["life"]
  listed: {{axes: [risk], formula: {{market: a, life: 'charges["market"]', health: 0}}}}
  transposed: other(lopsided) - lopsided
  times: matmul(lopsided, charges)
  times_each: matmul(lopsided, exposure)
  solved: solve(lopsided, charges * a)
  solved_each: solve(lopsided, exposure)
  norm: quadratic_norm(charges, correlation)
  norm_each: quadratic_norm(exposure, correlation)
  proper: is_correlation(correlation) + 2 * is_correlation(lopsided)
  balance: previous(balance, 100) * (1 + p) + interest - year
  interest: 0.01 * previous(balance, a) + previous(previous(interest, 1), 2)
  owed: balance - year + next(owed, b) * p + next(previous(balance, a), 1)
  reserves: previous(reserves, charges) * p + sum(previous(reserves, 0), risk) / 10
"""
CHANGES = {
    "none": {},
    "numbers": {
        "a": 3.5,
        "b": 0.5,
        "p": 0.9,
        "a_rather_long_name": -2,
        "which_year": 5,
        "heights": [1, -4, 9],
        "charges": [5, -6, 7],
        "exposure": [[2, 0], [1, 8], [-3, 1]],
        "correlation": [[1, 0.9, 0.9], [0.9, 1, -0.9], [0.9, -0.9, 1]],
        "method": "Plain",
    },
    "choices": {"method": "with, comma", "picked": "market", "rules": 2027, "switch": False},
    "others": {"method": "other", "derived": 7, "charges": [0, 0, 0], "a": -1.5, "b": -0.5},
}


@pytest.fixture(scope="module")
def office(libreoffice, tmp_path_factory):
    return Office(libreoffice, tmp_path_factory.mktemp("office"))


@pytest.fixture(scope="module")
def model(build):
    return build(LANGUAGE)


@pytest.fixture(scope="module")
def exported(model, tmp_path_factory):
    path = tmp_path_factory.mktemp("export") / "language.xlsx"
    model.export(path)
    return path


@pytest.fixture(scope="module")
def recalculated(office, exported):
    return office.after(exported, CHANGES)


def test_stored_values_are_the_engines(model, exported):
    assert disagreements(Sheets(exported), model, tolerance=1e-15) == {}


@pytest.mark.parametrize("case", CHANGES)
def test_every_node_follows_changed_inputs(model, recalculated, case):
    assert disagreements(recalculated[case], model, CHANGES[case]) == {}


def test_helper_cells_store_what_a_recalculation_gives(exported, recalculated):
    """LibreOffice recalculates only what an edit touches, and trusts the rest."""

    def values(sheets, kind):
        cells = ((sheet.title, cell) for sheet in sheets.book for row in sheet for cell in row)
        return {(at, c.coordinate): c.value for at, c in cells if c.value and c.data_type == kind}

    stored, again = Sheets(exported), recalculated["none"]
    assert values(stored, "n") == pytest.approx(values(again, "n"), rel=1e-6)
    assert values(stored, "s") == values(again, "s")


def test_formulas_refer_to_nodes_by_name(exported):
    sheets = Sheets(exported, formulas=True)
    assert sheets["derived"] == "=2*a"
    assert sheets["by_rules"] == "=IF(valid.by_rules,IF(rules=2027,derived,-derived),NA())"
    assert "SQRT(SUMPRODUCT(MMULT(charges,correlation),charges))" in sheets["norm"]
    assert "INDEX(exposure,3,2)" in sheets["indexed"]


def test_formulas_keep_within_excels_limits_and_old_functions(exported):
    cells = (c for sheet in Sheets(exported, formulas=True).book for row in sheet for c in row)
    formulas = [getattr(cell.value, "text", cell.value) for cell in cells if cell.data_type == "f"]
    assert len(formulas) > 500
    for formula in formulas:
        depth = deepest = 0
        for bracket in re.findall(r"[()]", formula):
            depth += 1 if bracket == "(" else -1
            deepest = max(deepest, depth)
        assert len(formula) <= 8192
        assert deepest <= 64
        assert "_xlfn" not in formula
        assert "^" not in formula


def test_brackets_are_set_only_where_excel_needs_them():
    a, b = Term("a", 6.0), Term("b", 2.0)
    difference, product = form("{0}-{1}", a, b), form("{0}*{1}", a, b)
    assert form("{0}-{1}", difference, difference)[:2] == ("a-b-(a-b)", 0)
    assert form("{0}/{1}", product, product)[:2] == ("a*b/(a*b)", 1)
    assert form("-{0}", difference)[:2] == ("-(a-b)", -4)
    assert form("POWER({0},{1})", number(-2), difference)[:2] == ("POWER(-2,a-b)", 16)


def test_an_error_spreads_except_from_a_branch_not_taken():
    error = form("1/{0}", number(0))
    assert math.isnan(form("MAX({0},1)", error).value)
    assert math.isnan(form("IF({0}>1,1,0)", error).value)
    assert form("IF(1>0,2,{0})", error).value == 2
