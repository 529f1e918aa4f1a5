"""Files as other programs and people write them, by kind: text, dates, units, totals and marks."""

import csv
import datetime
import io
import json
import random
import warnings

import pytest
import xlsxwriter
from input_files import bundled, graph_of, read_inputs, save

from solvgraph import InputError, SolvgraphWarning
from solvgraph.files.read.case.countries import country_code, currency_of
from solvgraph.files.read.csv_rows import records
from solvgraph.files.read.entries import bare
from solvgraph.files.read.records.record_sources import with_default_tables
from solvgraph.files.read.table.from_file import read_cases
from solvgraph.graph_spec.about import parse_amounts
from solvgraph.graph_spec.dates import DAY_ZERO, read_date
from solvgraph.graph_spec.load.loader import load_graph
from solvgraph.graph_spec.notation import measure_of

pytestmark = pytest.mark.filterwarnings("error")
MODEL = """
axes: {m: [1, 2], line: [life, health]}
tables:
  book:
    default: []
    columns:
      name: {type: text}
      value: {unit: money}
      coupon: {unit: rate, optional: true}
      due: {type: date_or_years, optional: true}
inputs:
  Y0: {axes: [m], default: 0}
  x: {default: 0, unit: money, symbol: J1}
  charges: {axes: [line], default: 0, unit: money}
  day: {type: date, default: 2020-01-01}
nodes: {y: x}
"""
GRAPH = with_default_tables(graph_of(MODEL))


def column(source, name, graph=GRAPH, table="book"):
    return read_inputs(graph, [{table: source}])[table].value.columns[name].tolist()


def days(*date):
    return (datetime.date(*date) - DAY_ZERO).days


@pytest.mark.parametrize("encoding", ["cp1252", "mac_roman", "cp850", "iso8859_15", "utf-16-le"])
def test_names_come_through_each_encoding_among_many_figures(tmp_path, encoding):
    names = ["Münchener Rück", "Société Générale", "São Paulo", "Württembergische"]
    rows = [*(f"Bank {n};{37 * n},5" for n in range(300)), *(f"{name};1" for name in names)]
    path = save(tmp_path / "a.csv", "\r\n".join(["name;value", *rows]), encoding)
    warnings.filterwarnings("ignore", ".*If names look wrong")
    assert column(path, "name")[-4:] == names


def test_a_model_is_decoded_as_an_input_is(tmp_path):
    text = 'inputs: {x: {type: text, default: Conceição Irmãos}}\nnodes: {y: x == "a"}'

    for encoding in ("cp1252", "utf-16", "utf-32"):
        graph = load_graph(save(tmp_path / f"{encoding}.yaml", text, encoding))
        assert graph.nodes["x"].default == "Conceição Irmãos"
    assert column(save(tmp_path / "a.csv", "name;value\nJoão;1", "cp1252"), "name") == ["João"]


@pytest.mark.parametrize("seed", range(20))
def test_rows_of_any_widths_are_read_as_pythons_writer_wrote_them(seed):
    rng, text = random.Random(seed), io.StringIO()
    cells = ["a", "1,5", "x;y", 'say "no"', "two\nlines", "", "ü", "5'"]
    rows = [[*rng.choices(cells, k=rng.randint(0, 5)), "z"] for _ in range(30)]
    csv.writer(text, delimiter=(mark := rng.choice(",;\t")), lineterminator="\n").writerows(rows)
    found = [each for each in records(text.getvalue(), mark) if any(each.cells)]
    assert [each.cells for each in found] == rows
    assert found[-1].line == 30 + sum(row.count("two\nlines") for row in rows[:-1])


def test_a_stray_quote_spoils_its_own_line_and_a_space_may_stand_before_a_quote():
    found = records('a,"open\nb,"1,5"\nc, "2,5"\nd,"open', ",")[:4]
    assert [each.is_open for each in found] == [True, False, False, True]
    assert [each.cells[1] for each in found[1:3]] == ["1,5", "2,5"]


@pytest.mark.parametrize(
    "text",
    [
        *("2033-03-30", "2033/3/30", "20330330", "30.03.2033", "30.3.33", "30. 3. 2033"),
        *("3/30/2033", "30/03/33", "3/30/33", "30-03-2033", "2033.03.30", "2033-03-30T00:00:00"),
        *("Mar 30, 2033", "March 30th, 2033", "30-Mar-33", "30MAR2033", "30. März 2033"),
        *("30 Mrz 33", "Wednesday, 30 March 2033", "3/30/2033 12:00:00 AM", "2033-Mar-30"),
    ],
)
def test_a_date_in_any_usual_spelling(text):
    assert read_date(text) == datetime.date(2033, 3, 30)


@pytest.mark.parametrize(
    "text",
    [
        *("2033", "March 2033", "30 March", "3.30.2033", "31.02.2033", "Q1 2033", "2033-13-01"),
        *("1 2033 h", "30.03.", "2033-03-30 14:00", "12:30:33", "2033/30/03", "9" * 30, ""),
    ],
)
def test_no_part_of_a_date_is_made_up(text):
    with pytest.raises(InputError, match="is no date"):
        read_date(text)


@pytest.mark.parametrize(
    ("text", "both"),
    [("3/4/33", "2033-04-03 or 2033-03-04"), ("25-12-31", "2031-12-25 or 2025-12-31")],
)
def test_a_date_with_two_readings_is_refused_with_both(text, both):
    with pytest.raises(InputError, match=both):
        read_date(text)


def test_a_column_proves_the_order_of_its_dates_in_records_and_in_cases(tmp_path):
    with pytest.warns(SolvgraphWarning, match="lies in 2033"):
        found = column(save(tmp_path / "a.csv", "name,value,due\na,1,3/4/33\nb,1,3/14/33"), "due")
    assert found == [days(2033, 3, 4), days(2033, 3, 14)]
    first, _ = read_cases(GRAPH, save(tmp_path / "b.csv", "day\n3/4/2033\n14/4/2033"), 1)
    assert first.choices["day"][0] == (days(2033, 4, 3),)


def test_the_days_of_a_workbook_may_count_from_1904(tmp_path):
    number = (datetime.date(2040, 6, 30) - datetime.date(1904, 1, 1)).days
    with xlsxwriter.Workbook(path := tmp_path / "a.xlsx", {"date_1904": True}) as book:
        table, shown = book.add_worksheet("book"), book.add_format({"num_format": "dd.mm.yyyy"})
        for row, cells in enumerate([["name", "value", "due"], ["a", number, number], ["b", 1, 7]]):
            table.write_row(row, 0, cells)
        table.write_row(3, 0, ["c", 1])
        table.write(3, 2, number, shown)
        book.add_worksheet().write_row(0, 0, ["day", number])
    given, day = read_inputs(GRAPH, [path]), days(2040, 6, 30)
    assert (given["book"].value.columns["due"].tolist(), given["day"].value) == ([day, 7, day], day)
    assert given["book"].value.columns["value"][0] == number


@pytest.mark.parametrize(
    ("name", "text"),
    [("a.json", '{"Y0": [1, 2], "J1": 3}'), ("a.csv", "J1;3\nY0;1;2"), ("a.csv", "x;3\nY0\n1\n2")],
)
def test_an_exact_name_wins_over_a_number(tmp_path, name, text):
    assert bare(read_inputs(GRAPH, [save(tmp_path / name, text)])) == {"Y0": [1, 2], "x": 3}


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        *[("MSEK", "SEK million"), ("KSEK", "SEK thousand"), ("TDKK", "DKK thousand")],
        *[("Mio. NOK", "NOK million"), ("PLN '000", "PLN thousand"), ("MKD", "MKD")],
        *[("BGN thousand", "BGN thousand"), ("TDEM", "DEM thousand"), ("XYZ", "None")],
    ],
)
def test_currencies_are_those_of_iso_4217(text, unit):
    assert str(parse_amounts(text)) == unit


def test_a_title_may_name_any_currency_that_is_no_ordinary_word():
    found = [measure_of(text) for text in ("in TSEK", "(CZK)", "SCR", "BEL", "sek")]
    assert [each and each.money for each in found] == ["thousand SEK", "CZK", None, None, None]


@pytest.mark.parametrize("word", ["Total.", "Summe: Leben", "Leben gesamt", "** TOTAL **"])
def test_one_word_marks_a_total_in_every_kind_of_table(tmp_path, word):
    vector = save(tmp_path / "a.csv", f"line;charges\nlife;2\nhealth;3\n{word};5")
    assert bare(read_inputs(GRAPH, [vector])) == {"charges": {"life": 2, "health": 3}}
    with pytest.raises(InputError, match="adds up other rows"):
        column(save(tmp_path / "b.csv", f"name;value\na;2\nb;3\n{word};5"), "value")
    with pytest.warns(SolvgraphWarning, match="seems to sum up"):
        column(save(tmp_path / "c.csv", f"name;value\na;2\nb;3\n{word};9"), "value")
    warnings.filterwarnings("ignore", ".*identifier")
    with pytest.warns(SolvgraphWarning, match="seems to sum up"):
        list(read_cases(GRAPH, save(tmp_path / "d.csv", f"id;x\na;2\nb;3\n{word};5")))


@pytest.mark.parametrize("cells", [("72.000", "5"), ("12.345", "67.891")])
def test_thousands_that_only_a_rate_makes_decimals_get_a_warning_everywhere(tmp_path, cells):
    first, second = cells
    reads = [
        lambda: column(save(path, f"name;value;coupon\na;{first};2.5%\nb;{second};"), "value"),
        lambda: read_inputs(GRAPH, [save(path, f"charges;{first};{second}\nY0;0.5")]),
        lambda: list(read_cases(GRAPH, save(path, f"x;Y0\n{first};0.5\n{second};1"))),
    ]
    for number, read in enumerate(reads):
        path = tmp_path / f"{number}.csv"
        with pytest.warns(SolvgraphWarning, match=f"'{first}' is read as"):
            read()
    assert column(save(path, f"name;value\na;{first}\nb;1234.567"), "value")[0] == float(first)


def test_a_life_table_without_titles_holds_for_all_policy_years(tmp_path):
    path, graph = save(tmp_path / "a.csv", "50;0,002\n51;0,003"), bundled("term_life")
    with pytest.warns(SolvgraphWarning, match="column A: age, column B: rate"):
        found = [column(path, n, graph, "mortality") for n in ("age", "policy_year", "rate")]
    assert found == [[50, 51], [0, 0], [0.002, 0.003]]


def test_the_life_table_of_destatis_is_read_once_its_column_is_named(shared):
    warnings.simplefilter("ignore", SolvgraphWarning)
    path, graph = shared / "data/term_life/destatis_life_table_2022_2024.csv", bundled("term_life")

    def read(title, name="rate"):
        return column({"file": path, "columns": {title: "rate"}}, name, graph, "mortality")

    title = "Sterbewahrscheinlichkeit [q(x)]"
    assert read("B", "age") == list(range(101))
    assert [read(each)[100] for each in ("B", "männlich")] == [0.42042179] * 2
    assert [read(each)[0] for each in ("P", "weiblich", f"{title} (2)")] == [0.00299336] * 3
    with pytest.raises(InputError, match=r"\(B\), .*\(P\) all give rate"):
        read(title)
    with pytest.raises(InputError, match="the titles are 'Sterbewahrscheinlichkeit"):
        column(path, "rate", graph, "mortality")


def test_a_first_row_of_figures_that_is_not_full_is_no_heading(tmp_path):
    path = save(tmp_path / "a.csv", ";0;1\n50;0,002;0,003\n51;0,003;0,004")
    warnings.simplefilter("ignore", SolvgraphWarning)
    with pytest.raises(InputError, match="the column rate is missing"):
        column(path, "rate", bundled("term_life"), "mortality")


@pytest.mark.parametrize(
    ("words", "currency"),
    [
        (("ZA", "ZAF", "zar", "South Africa", "Südafrika"), "ZAR"),
        (("GB", "UK", "GBP", "Großbritannien", "United Kingdom"), "GBP"),
        (("KR", "Korea, South", "South Korea", "KRW"), "KRW"),
        (("LI", "LIE", "Liechtenstein"), None),
    ],
)
def test_a_country_goes_by_its_codes_its_currency_and_its_names(words, currency):
    assert {(country_code(word), currency_of(word)) for word in words} == {(words[0], currency)}


def test_texts_as_macs_mainframes_and_json_write_them(tmp_path):
    path = save(tmp_path / "a.csv", "name;value\nLa\u0308nder;1\nBund\0\0;2\n" + "x;1\n" * 99)
    mapping = {"file": path, "values": {"name": {"Länder": "States"}}}
    assert column(mapping, "name")[:2] == ["States", "Bund"]
    path = save(tmp_path / "a.json", json.dumps({"book": [{"name": "𠮷野家", "value": 1}]}))
    assert read_inputs(GRAPH, [path])["book"].value.columns["name"].tolist() == ["𠮷野家"]


def test_a_date_may_stand_to_the_left_of_its_name(tmp_path):
    path = save(tmp_path / "a.csv", "Wert,Parameter\n2033-03-30,day\n5,x")
    assert bare(read_inputs(GRAPH, [path])) == {"day": days(2033, 3, 30), "x": 5}


def test_notes_under_a_table_are_passed_over_but_no_record_is(tmp_path):
    text = "name;value\na;1\nb;2\n"
    with pytest.warns(SolvgraphWarning, match="notes are passed over, at row 4, 5"):
        assert column(save(tmp_path / "a.csv", text + "\nQuelle: Depotbank"), "value") == [1, 2]
    with pytest.raises(InputError, match="value is empty"):
        column(save(tmp_path / "b.csv", text + "c"), "value")
