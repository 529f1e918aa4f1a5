"""The model against made-up returns worked by hand, and against those of Dutch insurers."""

import random
from pathlib import Path

import pandas
import pytest
from published import published

import solvgraph
from solvgraph import SolvgraphWarning

EXAMPLE = Path(__file__).parents[2] / "examples" / "published_return.csv"
# Life and non-life risk are uncorrelated, so 300 and 400 come to 500.
RETURN = {
    "S.25.01": {"R0030": 300, "R0050": 400, "R0070": 20, "R0130": 80, "R0150": -210, "R0210": 10},
    "S.23.01": {"R0500": {"C0020": 400, "C0030": 150, "C0040": 110, "C0050": 90}},
    "S.28.01": {"R0010": 40, "R0210": 3000, "R0220": 500, "R0250": 10000, "R0350": 37},
}
FIGURES = {
    "bscr": ("S.25.01", "R0100", "C0040"),
    "scr": ("S.25.01", "R0220", "C0100"),
    "mcr": ("S.28.01", "R0400", "C0070"),
    "eligible_own_funds": ("S.23.01", "R0540", "C0010"),
    "eligible_own_funds_mcr": ("S.23.01", "R0550", "C0010"),
}


@pytest.fixture(scope="module")
def model():
    return solvgraph.load("published_return")


def test_a_return_worked_by_hand(model):
    # Restricted tier 1 counts with 100, so tier 2 is 160, and 40 of tier 3 fill half the SCR.
    mcr = 40 + 111 - 26 + 7
    expected = {
        "bscr": 520,
        "scr": 400,
        "mcr": mcr,
        "eligible_own_funds": 700,
        "eligible_own_funds_mcr": 500 + 0.2 * mcr,
        "solvency_ratio": 1.75,
        "mcr_ratio": 500 / mcr + 0.2,
    }
    result = model.run(RETURN)
    assert {name: result[name] for name in expected} == pytest.approx(expected)


def test_a_difference_beyond_rounding_is_a_finding_and_no_failure(model):
    printed = {"S.25.01 R0100": 521, "S.25.01 R0220": 410, "S.23.01 R0620": "175%"}
    result = model.run([RETURN, printed])
    assert len(result.printed) == 3
    assert [(f.cell, f.printed, f.computed) for f in result.findings] == [
        ("S.25.01 R0220 C0100", 410, pytest.approx(400))
    ]


def test_rounding_a_consistent_return_never_makes_a_finding(model):
    chance, forms = random.Random(7), model._graph.forms
    totals = {cell: each.node for cell, each in forms.computed.items() if not each.label}
    for _ in range(10):
        exact = {name: chance.uniform(20, 400) for name in forms.given.values()}
        exact |= {name: -exact[name] / 10 for name in exact if name.endswith("absorption")}
        values = model.run(exact, set(totals.values()))
        cells = {str(c): round(values[n], 2 * n.endswith("ratio")) for c, n in totals.items()}
        result = model.run({name: round(x) for name, x in exact.items()} | cells)
        assert (len(result.printed), result.findings) == (len(totals), ())


def test_sens_ranks_the_cells_that_hold_a_figure(cli):
    out = cli("sens", "published_return", EXAMPLE, "--of", "solvency_ratio").out
    assert "Non-life underwriting risk" in out
    assert "Capital add-on" not in out
    assert "module_correlation[" not in out


def test_diff_splits_a_change_by_cell(cli, tmp_path):
    later = tmp_path / "later.csv"
    text = EXAMPLE.read_text(encoding="utf-8")
    later.write_text(text.replace("14.220", "15.220").replace("57.880", "59.000"), encoding="utf-8")
    out = cli("diff", "published_return", EXAMPLE, later, "--of", "scr").out
    (line,) = (line for line in out.splitlines() if "operational_risk" in line)
    assert line.endswith("+1,000")
    assert "linear_mcr_non_life" not in out


def test_findings_reach_the_terminal_the_json_and_the_page(cli, tmp_path):
    wrong = ("published_return", EXAMPLE, "--set", "S.28.01 R0400=60000")
    assert "No finding" in cli("run", "published_return", EXAMPLE).out
    finding = "S.28.01 R0400 C0070 (Minimum Capital Requirement) is printed as 60,000"
    assert finding in cli("run", *wrong).out
    (found,) = cli("run", *wrong, "--format", "json").json["findings"]
    assert (found["node"], found["difference"]) == ("mcr", pytest.approx(-1700))
    assert cli("report", *wrong, "--out", tmp_path / "page.html").status == 0
    assert finding in (tmp_path / "page.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("name", "file", "lang"),
    [
        ("standard_formula", "r.xlsx", "en"),
        ("standard_formula", "r.csv", "de"),
        pytest.param("standard_formula_cash_flows", "r.csv", "en", marks=pytest.mark.slow),
    ],
)
def test_the_standard_formula_writes_a_return_without_findings(model, tmp_path, name, file, lang):
    source, inputs = solvgraph.load(name), {"subordinated_tier_2": 30000, "capital_add_on": 700}
    with pytest.warns(SolvgraphWarning):
        source.export(tmp_path / file, inputs, forms=True, lang=lang, amounts="TEUR")
    with pytest.warns(SolvgraphWarning):
        expected = source.run(inputs, FIGURES)
    result = model.run(tmp_path / file)
    assert {name: result[name] for name in FIGURES} == pytest.approx(dict(expected), rel=1e-12)
    assert (len(result.printed) > 20, result.findings, result.amounts) == (True, (), "EUR thousand")


@pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")
@pytest.mark.parametrize("name", published("dutch_returns"))
def test_a_dutch_return_meets_its_printed_figures_or_has_findings(model, name):
    forms = published("dutch_returns")[name]
    result = model.run({f"{form} {cell}": v for form in forms for cell, v in forms[form].items()})
    printed = {
        node: forms[form][f"{row} {column}"] for node, (form, row, column) in FIGURES.items()
    }
    met = {node: result[node] for node in FIGURES} == pytest.approx(printed, rel=1e-4)
    assert (met, bool(result.findings)) == (
        (False, True) if "Hooghenraed" in name else (True, False)
    )


def test_the_dutch_returns_meet_their_printed_figures(cli, shared, tmp_path):
    table, out = shared / "data" / "returns" / "dnb.csv", tmp_path / "out.csv"
    assert cli("batch", "published_return", table, "--out", out).status == 0
    found = pandas.read_csv(out, index_col=["company", "date"])
    cells = pandas.read_csv(table).pivot(
        index=["company", "date"], columns=["template", "row", "column"], values="value"
    )
    printed = pandas.DataFrame({name: cells[cell] for name, cell in FIGURES.items()})
    missed = ((found[list(FIGURES)] / printed - 1).abs() > 1e-4).any(axis=1)
    assert (len(found), set(found["status"])) == (267, {"ok"})
    assert sorted((name[:9], date[:4]) for name, date in missed[missed].index) == [
        ("AEGON Sch", "2017"),
        ("Dutch Shi", "2016"),
        ("Hooghenra", "2016"),
        ("Nederland", "2016"),
        ("Samenwerk", "2017"),
    ]
    assert found["findings"][missed].notna().all()
