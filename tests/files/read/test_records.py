"""A table in every ordinary form, and what is wrong with one."""

import datetime
import json
import warnings

import openpyxl
import pandas as pd
import pytest
from table_models import ROWS, TITLES, records, risk_of

import solvgraph
from solvgraph.files.read.records import record_sources

pytestmark = pytest.mark.filterwarnings("error")
HEAD = "id,issuer,kind,currency,value,maturity,rating\n"
CSV = pd.DataFrame(ROWS, columns=TITLES).to_csv(index=False)
GERMAN = """Bestand zum Jahresende

ID;Emittent;Art;Währung;Marktwert;Fälligkeit;Rating
b1;Müller;Anleihe;;1.200,50;31.12.2033;aa+
b2; Total ;Anleihe;CHF;300,00;2,5;2
b3;Müller;Aktie;USD;80;;
b4;Ost;Aktie;EUR;45,25;;
"""


def written(tmp_path, text, name="file.csv", encoding="utf-8"):
    (tmp_path / name).write_text(text, encoding)
    return tmp_path / name


def forms(tmp_path):
    frame = pd.DataFrame(ROWS, columns=TITLES)
    frame.astype({"kind": "category"}).to_parquet(tmp_path / "p.parquet", row_group_size=1)
    dated = frame.assign(maturity=[datetime.date(2033, 12, 31), 2.5, None, None])
    with pd.ExcelWriter(tmp_path / "book.xlsx") as writer:
        pd.DataFrame([["home", "EUR"]]).to_excel(writer, sheet_name="x", header=False, index=False)
        dated.to_excel(writer, sheet_name="Bestand", index=False, startrow=2, startcol=1)
    yield from (frame, {"Anlagen": frame.set_index("id")}, {"assets": frame.convert_dtypes()})
    yield from ({"assets": frame.to_dict("list")}, {"assets": {"columns": TITLES, "rows": ROWS}})
    yield from ({"assets": dated}, {"assets": frame.astype({"kind": "category"})})
    yield from (tmp_path / "p.parquet", tmp_path / "book.xlsx", written(tmp_path, CSV))
    yield from ({"assets": tmp_path / "book.xlsx"}, {"assets": f"{tmp_path}/book.xlsx#Bestand"})
    yield written(tmp_path, GERMAN, "de.csv", "cp1252")
    yield written(tmp_path, "assets: de.csv", "case.yaml")
    yield written(tmp_path, "name,value\nassets,de.csv\n", "case.csv")
    yield written(tmp_path, json.dumps({"assets": records()}), "case.json")


def test_every_form_gives_the_same_result(book, tmp_path):
    for form in forms(tmp_path):
        assert book.run(form, date="31.12.2025")["risk"] == pytest.approx(risk_of(ROWS)), form


@pytest.mark.parametrize(
    ("row", "code", "quoted"),
    [
        ("b1,X,share,EUR,1,,", "key_repeated", "'b1' already stands in"),
        ("b5,X,fund,EUR,1,,", "not_a_choice", "'fund'"),
        ("b5,X,bond,EUR,1,3,AA-", "not_a_choice", "'AA-'"),
        ("b5,,share,EUR,1,,", "empty_value", "'issuer'"),
        ("b5,#N/A,share,EUR,1,,", "error_cell", "#N/A"),
        ("b5,X,bond,EUR,1,#DIV/0!,A", "error_cell", "#DIV/0!"),
        ("b5,X,share,EUR,-1,,", "out_of_range", "-1"),
        ("b5,X,share,EUR,1,5,,,x", "stray_cell", "x"),
        ("b5,X,bond,EUR,1,03/04/2030,A", "ambiguous_date", "2030-04-03 or 2030-03-04"),
        ("b5,X,bond,EUR,1,2030,A", "not_a_date", "2030"),
        ("b5,X,bond,EUR,1,30.06.2025,A", "date_out_of_range", "2025-06-30"),
        ("Summe,,,,1625.75,,", "total_row", "twice"),
        ("b5,All,share,,1625.75,,", "total_row", "twice"),
    ],
)
def test_a_wrong_row_is_named_with_file_line_and_value(book, tmp_path, row, code, quoted):
    with pytest.raises(solvgraph.InputError) as caught:
        book.run(written(tmp_path, CSV + row), date="2025-12-31")
    (problem,) = caught.value.problems
    assert (problem.code, problem.place.line) == (code, 6)
    assert problem.place.file.endswith("file.csv")
    assert quoted in str(problem)


def test_a_missing_column_is_named_with_the_titles_that_it_may_have(book, tmp_path):
    with pytest.raises(solvgraph.InputError, match=r"file.csv:1.*value is missing.*'Marktwert'"):
        book.run(written(tmp_path, CSV.replace("value", "worth")))


def test_a_date_in_a_column_of_years_needs_the_date_of_the_case(book, tmp_path):
    with pytest.raises(solvgraph.InputError, match=r"file.csv:4.*--date"):
        book.run(written(tmp_path, GERMAN))


def test_one_date_of_a_column_settles_how_the_others_are_read(book, tmp_path):
    text = HEAD + "a,X,bond,EUR,1,02/01/2026,A\nb,X,bond,EUR,1,12/31/2026,A"
    found = book.run(written(tmp_path, text), "assets.maturity", date="2025-12-31")
    assert found["assets.maturity"] == pytest.approx([32 / 365, 1])


def test_other_columns_and_blank_rows_are_named_at_every_reading(book, tmp_path, monkeypatch):
    path = written(tmp_path, CSV.replace("\n", ",isin\n").replace("b3", "\nb3"))
    for _ in range(2):
        with pytest.warns(solvgraph.SolvgraphWarning) as heard:
            assert book.run(path)["risk"] == pytest.approx(risk_of(ROWS))
        assert ["row 4" in str(heard[0].message), "'isin'" in str(heard[1].message)] == [True, True]
        monkeypatch.setattr(record_sources, "read_records", None)


def test_texts_that_look_the_same_are_one_group_or_get_a_warning(book, tmp_path):
    text = CSV.replace("Müller", "Mu\u0308ller\xa0 AG", 1).replace("Müller", "Müller AG")
    assert book.run(written(tmp_path, text))["risk"] == pytest.approx(risk_of(ROWS))
    with pytest.warns(solvgraph.SolvgraphWarning, match="'Müller' / 'MUELLER'"):
        book.run(written(tmp_path, CSV.replace("Ost", "MUELLER")))


def test_a_changed_file_or_frame_is_read_again(book, tmp_path):
    frame = pd.DataFrame(ROWS, columns=TITLES)
    before = [book.run(each)["risk"] for each in (frame, written(tmp_path, CSV))]
    frame.loc[2, "value"] = 90
    after = [book.run(each)["risk"] for each in (frame, written(tmp_path, CSV.replace("80", "90")))]
    assert before[0] == before[1] < after[0] == after[1]


@pytest.mark.parametrize("name", ["t.yaml", "t.json", "t.xlsx", "t.csv", "assets.csv"])
@pytest.mark.parametrize("lang", ["en", "de"])
def test_a_template_reads_back(book, tmp_path, name, lang):
    book.init(tmp_path / name, lang=lang)
    result = book.run(tmp_path / name)
    assert result["risk"] == book.run()["risk"]
    assert result.example_figures == ("assets",)


def test_tables_whose_names_are_no_titles_for_a_sheet_read_back(build, tmp_path):
    names = ["history", *(f"claims_of_the_last_ten_years_in_{x}" for x in "ab")]
    tables = {
        name: {"columns": {f"c{at}": {}}, "default": {"columns": [f"c{at}"], "rows": [[2**at]]}}
        for at, name in enumerate(names)
    }
    total = " + ".join(f"scale * sum({name}.c{at})" for at, name in enumerate(names))
    model = build(json.dumps({"inputs": {"scale": 1}, "tables": tables, "nodes": {"total": total}}))
    model.init(tmp_path / "own.xlsx")
    book = openpyxl.load_workbook(tmp_path / "own.xlsx")
    for sheet in book.worksheets[1:]:
        sheet["A2"] = 10 * sheet["A2"].value
    book.save(tmp_path / "own.xlsx")
    assert model.run(tmp_path / "own.xlsx")["total"] == 70


@pytest.mark.parametrize("name", ["t.yaml", "t.json", "t.xlsx", "t.csv"])
def test_a_companys_template_leaves_its_table_to_be_given(book, tmp_path, name):
    book.init(tmp_path / name, company="Muster AG")
    warnings.filterwarnings("ignore", ".*has no rows")
    with pytest.raises(
        solvgraph.InputError, match=r"1 figure is missing for Muster AG(.|\n)*assets"
    ):
        book.run(tmp_path / name)
    assert book.run([tmp_path / name, {"assets": records()}]).example_figures == ()


def test_a_group_that_fails_a_check_is_named_by_its_first_line(build, tmp_path):
    model = build("""
        tables: {t: {default: [], columns: {a: {type: text}, b: {type: text}, x: {}}}}
        axes: {pair: {distinct: [t.a, t.b]}}
        nodes: {held: "sum_by(t.x, pair)", y: sum(held)}
        checks: {small: {formula: held < 5, warning: true, guards: [y], message: Too large}}
    """)
    path = written(tmp_path, "a,b,x\nq,r,1\nq,r,1\np,s,1\np,r,3\nq,r,1\np,r,3", "t.csv")
    with pytest.warns(solvgraph.SolvgraphWarning, match=r"pair\[p / r\] \(.*t.csv:5\)"):
        assert model.run(path, "y")["y"] == 10
