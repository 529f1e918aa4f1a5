"""Tables as they are published: with totals, units, groups, and more than the model needs."""

import zipfile

import pandas as pd
import pytest
from input_files import as_file, graph_of, read_inputs, save, values, workbook

from solvgraph.errors import InputError, SolvgraphWarning
from solvgraph.files.read.table.from_file import read_cases
from solvgraph.files.read.table.from_python import cases_from_columns
from solvgraph.files.read.table.scenarios import read_scenarios
from solvgraph.graph_spec.case import make_case

pytestmark = pytest.mark.filterwarnings("error", "ignore:.*taken as identifier")
MODEL = """
axes:
  line: [fire, motor]
  side: [gross, ceded]
  age: {from: 40, to: 41}
  term: [5, 10]
  maturity: {labels: maturities}
  fund: {labels: funds}
inputs:
  claims: {axes: [line, side], default: 0, unit: money}
  quotas: {axes: [line, side], default: 0, unit: share}
  lapses: {axes: [line], default: 0, unit: share}
  qx_men: {axes: [age], default: 0}
  qx_women: {axes: [age], default: 0}
  tariff: {axes: [age, term], default: 0}
  maturities: [1]
  flows: {axes: [maturity], default: 0}
  funds: [a]
  units: {axes: [fund], default: 0}
  holder_age: 50
  holder_pay: 1
random: {shock: {distribution: "normal(0, 1)", axes: [age]}}
nodes: {x: holder_age}
"""
CLAIMS = [[700, 20], [300, 10]]


def read(source, name):
    graph = graph_of(MODEL)
    return make_case(graph, read_inputs(graph, [source])).value(name).tolist()


@pytest.fixture(params=[";", "xlsx"])
def sheet(request, tmp_path):
    return lambda text: as_file(tmp_path, [r.split(";") for r in text.split("/")], request.param)


@pytest.mark.parametrize(
    "text",
    [
        "gross;ceded;claims/700;20;fire/300;10;motor",
        "fire;motor;claims/700;300;gross/20;10;ceded",
        "claims;gross (TEUR);ceded (TEUR)/fire;700;20/motor;300;10",
        "claims/line;gross in EUR;ceded in EUR/fire;700;20/motor;300;10",
        "claims;gross;ceded/;TEUR;TEUR/fire;700;20/motor;300;10",
        "gross;ceded;claims/Mio. €;Mio. €;/700;20;fire/300;10;motor/1000;30;Summe",
        "claims;gross;ceded/Total;1000;30/fire;700;20/motor;300;10",
        "claims;gross;ceded/fire;700;20/motor;300;10/Gesamt;1001;",
        "claims;gross;ceded;Total/fire;700;20;720/motor;300;10;310/Total;1000;30;1030",
        "line;side;claims/fire;gross;700/;ceded;20/motor;gross;300/;ceded;10",
        "side;line;claims/gross;fire;700/;motor;300/;Summe;1000/ceded;fire;20/;motor;10/Total;;1030",
    ],
)
def test_a_matrix_is_the_same_in_any_dress(sheet, text):
    assert read(sheet(text), "claims") == CLAIMS


def test_a_unit_over_a_table_counts(sheet):
    quotas = sheet("quotas;gross;ceded/;%;%/fire;70;2/motor;30;1")
    assert read(quotas, "quotas") == [[0.7, 0.02], [0.3, 0.01]]
    assert read(sheet("lapses/Sparte;Wert in %/fire;4/motor;9"), "lapses") == [0.04, 0.09]
    assert read(sheet("line;lapses/fire (%);4/motor;0,09"), "lapses") == [0.04, 0.09]


def test_a_cell_shown_in_percent_is_not_scaled_again_by_its_label(tmp_path):
    rows = [["line", "lapses"], ["fire (%)", (0.04, "0%")], ["motor (%)", 9]]
    assert read(workbook(tmp_path / "a.xlsx", rows), "lapses") == [0.04, 0.09]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("claims;gross;ceded/fire;700;20/motor;300;10/Total;1000;40", "is 40, but .* up to 30"),
        ("line;lapses/fire;0,01/motor;0,02/Total;0,06", "is 0.06, but .* up to 0.03"),
        ("claims;gross (TEUR);ceded (EUR)/fire;700;20/motor;300;10", "'EUR' differs"),
        ("quotas;gross (%);ceded/fire;70;2/motor;30;1", "'ceded' differs"),
        ("line;lapses/fire;0/motor;0/marine;0", "unknown label 'marine'"),
        ("maturity;flows/1;EUR/2;5", "'EUR' is not a number"),
        ("age;qx_men/40;1/40,5;1/41;1", "unknown label '40.5'"),
        ("age;qx_men;qx_womn/40;1;1/41;1;1", "Did you mean 'qx_women'"),
        ("age;term;tariff/;5;1/40;10;2/41;5;3/;10;4", "the label is empty"),
        ("age;term;tariff/40;5;1/40;;2/41;5;3/;10;4", "'5' is repeated"),
        ("age;term;tariff/40;5;n.a./41;5;1", "'n.a.' is not a number"),
    ],
)
def test_what_does_not_add_up_is_refused(sheet, text, message):
    with pytest.raises(InputError, match=message):
        read(sheet(text), "claims")


def test_a_total_is_no_maturity(sheet):
    assert read(sheet("maturity;flows/2;30/7;50/Total;80"), "flows") == [30, 50]


def test_a_total_among_the_users_own_labels_is_named(sheet):
    with pytest.warns(SolvgraphWarning, match="'Total' counts as one more label of fund"):
        assert read(sheet("fund;units/x;3/y;5/Total;8"), "units") == [3, 5, 8]


@pytest.mark.parametrize(
    "text",
    ["term;age;tariff/5;40;1/;41;3/10;40;2/;41;4", "tariff;term;age/1;5;40/2;10;/3;5;41/4;10;"],
)
def test_a_key_written_once_holds_for_its_group(sheet, text):
    assert read(sheet(text), "tariff") == [[1, 2], [3, 4]]


def test_ages_and_columns_that_the_model_does_not_need_are_named(sheet):
    rows = "/".join(f"{age};{age + 100};{age + 200};9" for age in range(39, 44))
    with pytest.warns(SolvgraphWarning) as heard:
        assert read(sheet(f"age;qx_men;qx_women;qx_mean/{rows}"), "qx_women") == [240, 241]
    said = " ".join(str(each.message) for each in heard)
    assert "no such age: 39, 42, 43" in said
    assert "'qx_mean' is no input" in said


@pytest.mark.parametrize("levels", [["age", "term"], ["term", "age"]])
def test_pandas_levels_go_by_their_names(levels):
    frame = pd.DataFrame({"age": [41, 40, 41, 40], "term": [5, 5, 10, 10], "tariff": [3, 1, 4, 2]})
    series = frame.set_index(levels)["tariff"]
    for source in ({"tariff": series}, series.to_frame(), {"tariff": series.unstack()}):
        assert read(source, "tariff") == [[1, 2], [3, 4]]
    with pytest.raises(InputError, match="repeated"):
        read({"tariff": pd.concat([series, series[:1]])}, "tariff")


@pytest.mark.parametrize("name", ["Total", " SUMME:", "Mittelwert", "Leben gesamt"])
def test_a_case_that_sums_up_the_others_is_named(sheet, name):
    with pytest.warns(SolvgraphWarning, match=f"row [45]: '{name.strip()}' seems to sum up"):
        list(read_cases(graph_of(MODEL), sheet(f"id;holder_pay/a;1/b;2/{name};3")))
    with pytest.warns(SolvgraphWarning, match="seems to sum up"):
        cases_from_columns(graph_of(MODEL), pd.DataFrame({"id": ["a", name], "holder_pay": 1}))


def test_a_name_that_only_resembles_a_total_is_not(sheet):
    (chunk,) = read_cases(graph_of(MODEL), sheet("id;holder_pay/Total return;1/Summerland;2"))
    assert chunk.size == 2


def test_a_title_is_no_misspelling_of_an_input_that_has_its_column(sheet):
    (chunk,) = read_cases(graph_of(MODEL), sheet("holder_age;holder_pay;holder_page/30;2;7"))
    assert chunk.numbers["holder_age"].tolist() == [30]
    with pytest.raises(InputError, match="Did you mean 'holder_age'"):
        read_cases(graph_of(MODEL), sheet("holder_pay;holder_agee/2;7"))


def scenarios(source):
    return read_scenarios(make_case(graph_of(MODEL), {}).graph, source)["shock"].tolist()


def test_the_paths_may_have_any_title(sheet):
    rows = "/7;40;1/7;41;2/9;40;3/9;41;4"
    assert scenarios(sheet(f"SCEN_NO;age;shock{rows}")) == [[1, 2], [3, 4]]
    with pytest.warns(SolvgraphWarning, match="'Ziehung' is taken to name the paths"):
        assert scenarios(sheet(f"Ziehung;age;shock{rows}")) == [[1, 2], [3, 4]]


@pytest.mark.parametrize(
    "text", ["path;age;shock/1;39;0/1;40;1/1;41;2", "shock[39];shock[40];shock[41]/0;1;2"]
)
def test_scenarios_may_be_longer_than_the_model(sheet, text):
    with pytest.warns(SolvgraphWarning, match="no such age: 39"):
        assert scenarios(sheet(text)) == [[1, 2]]


def curves(path, missing="N/c"):
    """A workbook laid out like EIOPA's, with each column's number as its rate in percent."""
    rows = [
        ["Main menu", "Euro", "Korea, South", "United States of America", "Austria"],
        ["", "EU_SWP", "KRW_1", "USD_1", "AT_1"],
        *(
            [title, *[number] * 4]
            for title, number in [("LLP", 1), ("Convergence", 40), ("UFR", 3)]
        ),
        ["VA", 10, missing, 10, 10],
        [1, 0.01, 0.02, 0.03, 0.04],
    ]
    return workbook(path, {"RFR_spot_no_VA": rows, "RFR_spot_with_VA": rows})


@pytest.mark.parametrize(("word", "rate"), [("EUR", 0.01), ("USA", 0.03), ("US", 0.03)])
def test_a_curve_is_found_by_any_usual_name_in_the_archive_as_downloaded(tmp_path, word, rate):
    with zipfile.ZipFile(path := tmp_path / "month.zip", "w") as archive:
        archive.write(workbook(tmp_path / "a.xlsx", [["x"]]), "EIOPA_RFR_20300131_PD_Cod.xlsx")
        archive.write(curves(tmp_path / "b.xlsx"), "EIOPA_RFR_20300131_Term_Structures.xlsx")
    assert values(f"{path}#{word}")["rates"] == [rate]


def test_a_va_that_is_not_calculated_is_none_but_an_error_is_refused(tmp_path):
    with pytest.warns(SolvgraphWarning, match="no volatility adjustment"):
        assert values(curves(tmp_path / "a.xlsx"), country="Südkorea")["rates"] == [0.02]
    with pytest.raises(InputError, match="expected a number for VA"):
        values(curves(tmp_path / "a.xlsx", "#N/A"), country="KR")


def test_a_single_case_still_refuses_a_column_that_is_no_input(tmp_path):
    with pytest.raises(InputError, match="unknown input 'bonus'"):
        read(save(tmp_path / "a.csv", "holder_age;holder_pay;bonus\n1;2;3"), "claims")


def test_a_last_label_without_its_value_is_not_dropped_without_a_word(sheet):
    with pytest.warns(SolvgraphWarning, match="'gold' has no value"):
        assert read(sheet("fund;units/bonds;3/shares;4/gold"), "units") == [3, 4]
    assert read(sheet("fund;units/bonds;3/shares;4//Holder/holder_age;40"), "units") == [3, 4]
