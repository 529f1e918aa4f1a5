"""EIOPA's workbook as downloaded, against the figures extracted from it."""

import csv

import pytest
from input_files import graph_of, read_inputs, save

import solvgraph
from solvgraph.errors import InputError, SolvgraphWarning
from solvgraph.files.read.entries import bare
from solvgraph.graph_spec.dates import day_number, read_date

CURVE = """
axes: {maturity: {labels: maturities}}
inputs:
  maturities: [1]
  rates: {axes: [maturity], default: 0}
  ufr: 0
  convergence_point: 0
  volatility_adjustment: 0
nodes: {total: sum(rates)}
"""


def workbook(shared, year=2025):
    return shared / "data" / "eiopa" / f"EIOPA_RFR_{year}1231_Term_Structures.xlsx"


def read(source, graph=None, **options):
    return bare(read_inputs(graph or graph_of(CURVE), [source], **options))


@pytest.mark.parametrize("year", [2015, 2025])
def test_each_curve_has_its_published_parameters(shared, year):
    with (shared / "data" / "eiopa" / "params.csv").open() as file:
        published = [row for row in csv.DictReader(file) if row["date"] == f"{year}-12-31"]
    assert len(published) > 5
    for row in published:
        given = read(workbook(shared, year), country=row["curve"])
        assert given["maturities"] == list(range(1, int(row["llp"]) + 1))
        assert given["convergence_point"] == int(row["llp"]) + int(row["convergence"])
        assert given["ufr"] == float(f"{row['ufr_pct']}e-2")
        assert given["volatility_adjustment"] == float(f"{row['va_bp'] or 0}e-4")


@pytest.mark.parametrize("country", ["Germany", "de", "EUR", "euro", "Deutschland"])
def test_a_country_a_code_or_a_currency_picks_the_rates_without_va(shared, country):
    assert read(f"{workbook(shared)}#{country}")["rates"][:2] == [0.02076, 0.02163]


def test_a_currency_without_a_va_gets_zero_and_a_warning(shared):
    with pytest.warns(SolvgraphWarning, match="no volatility adjustment"):
        assert read(workbook(shared), country="TWD")["volatility_adjustment"] == 0


def test_the_pound_is_found_under_both_of_its_codes(shared):
    for year in (2015, 2025):
        assert len(read(workbook(shared, year), country="GBP")["rates"]) == 50


def test_an_unknown_or_missing_country_lists_what_there_is(shared):
    with pytest.raises(InputError, match=r"Did you mean 'Germany'\?.*Sweden \(SE\)"):
        read(workbook(shared), country="Germny")
    with pytest.raises(InputError, match=r"--country.*Euro \(EUR\)"):
        read(workbook(shared))


def test_a_country_without_the_workbook_is_refused():
    with pytest.raises(InputError, match="applies to no file"):
        read({"ufr": 0.03}, country="DE")


def test_the_curve_of_a_module_is_filled_and_the_callers_own_ufr_is_not(shared, tmp_path):
    module = save(tmp_path / "curve.yaml", CURVE).as_posix()
    graph = graph_of(
        f"inputs: {{ufr: 1}}\nuse: {{c: {{model: '{module}'}}}}\nnodes: {{x: c.total}}"
    )
    given = read(workbook(shared), graph, country="EUR")
    assert (given["c.ufr"], "ufr" in given) == (0.033, False)


def test_a_model_without_a_curve_says_so(shared):
    with pytest.raises(InputError, match="published_as: rates"):
        read(workbook(shared), graph_of("inputs: {ufr: 1}\nnodes: {x: ufr}"), country="EUR")


def test_a_model_says_which_of_its_inputs_take_which_figure(shared):
    graph = graph_of(
        """
        axes: {term: {labels: terms}}
        inputs:
          terms: {default: [1], published_as: maturities}
          zero_rates: {axes: [term], default: 0, published_as: rates}
          ultimate: {default: 0, published_as: ufr}
          ufr: 7
        nodes: {x: sum(zero_rates) + ultimate + ufr}
        """.replace("        ", "")
    )
    given = read(workbook(shared), graph, country="EUR")
    assert (given["ultimate"], given["zero_rates"][0], "ufr" in given) == (0.033, 0.02076, False)


def test_a_model_with_tables_takes_a_currency_after_the_workbooks_name(shared):
    given = read(f"{workbook(shared)}#SEK", solvgraph.load("holdings")._graph)
    assert given["curve_currency"] == "SEK"


ALL_CURRENCIES = """
axes: {maturity: {labels: maturities}}
tables:
  basic:
    published_as: curves
    key: [currency, term]
    columns: {currency: {type: text}, term: {}, spot: {}}
inputs:
  own: {type: text, default: EUR, published_as: currency}
  maturities: {default: [1], published_as: maturities}
  rates: {axes: [maturity], default: 0, published_as: rates}
nodes:
  dollar: lookup(basic.spot, "USD", 2)
  has_kuna: has_key(basic, "HRK", 1)
  is_franc: own == "CHF"
  is_euro: own == "EUR"
"""


@pytest.mark.parametrize(
    ("country", "is_euro", "is_franc"), [("", 1, 0), ("#Croatia", 1, 0), ("#Liechtenstein", 0, 1)]
)
def test_a_model_may_take_every_currency_and_learns_its_own(
    shared, build, country, is_euro, is_franc
):
    found = build(ALL_CURRENCIES).run(f"{workbook(shared)}{country}")
    assert dict(found) == {
        "dollar": 0.0331,
        "has_kuna": 0,
        "is_euro": is_euro,
        "is_franc": is_franc,
    }


@pytest.mark.parametrize("day", ["2015-09-30", "2023-05-31", "2025-12-31"])
def test_a_model_that_asks_for_it_takes_the_date_of_the_curves(shared, day):
    file = shared / f"data/eiopa/EIOPA_RFR_{day.replace('-', '')}_Term_Structures.xlsx"
    given = read(file, solvgraph.load("holdings")._graph)
    assert given["curve_date"] == day_number(read_date(day))
