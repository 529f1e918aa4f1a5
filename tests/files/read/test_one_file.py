"""A company as one file: the files that it lists, and a table's own titles, texts and unit."""

from pathlib import Path

import numpy as np
import pytest
from input_files import save, workbook

from solvgraph import InputError, SolvgraphWarning, access
from solvgraph.server.loaded_case import load_case
from solvgraph.server.workbench.bench import Bench
from solvgraph.server.workbench.drops import dropped_on
from solvgraph.server.workbench.questions import DroppedFile, Question, Scenario

pytestmark = pytest.mark.filterwarnings("error")
MODEL = """
layout: {titles: {bond: {en: Bond, de: Anleihe}, share: {en: Share, de: Aktie}}}
axes: {year: [1, 2]}
tables:
  book:
    key: id
    default: [{id: a, kind: bond, value: 1}]
    columns:
      id: {type: text}
      kind: {choices: [bond, share]}
      value: {unit: money}
      coupon: {unit: rate, default: 0}
inputs:
  cash: {default: 0, unit: money}
  debt: {default: 0, unit: money}
  rates: {axes: [year], default: 0, unit: rate}
  currency: {type: text, default: EUR}
nodes:
  net: sum(book.value * (1 + book.coupon) * (1 if book.kind == "bond" else 0.5)) + cash - debt
"""
EXPORT = """Bestand

Nr;Gattung;Zeitwert;Zins in %;value
1;Pfandbrief;2.000.000,00;5;7
2;Stamm's;600.000,00;;7
3;pfandbrief ;1.000.000,00;-;7
"""
COMPANY = """
about: {company: Muster AG, amounts: TEUR}
files: [../more/*.csv, first.yaml]
debt: 30
book:
  file: export.csv
  amounts: EUR
  columns: {Nr: id, Gattung: kind, Zeitwert: value, Zins: coupon, value: null}
  values: {kind: {Pfandbrief: bond, Stamm's: Aktie}, Zins: {"-": ""}}
"""
NET = 2000 * 1.05 + 600 / 2 + 1000 + 200 - 30


@pytest.fixture(scope="module")
def model(build):
    return build(MODEL)


@pytest.fixture
def company(tmp_path):
    for folder in ("case", "more"):
        (tmp_path / folder).mkdir()
    save(tmp_path / "more" / "a.csv", "cash;100\ndebt;10")
    save(tmp_path / "more" / "b.csv", "cash;200")
    save(tmp_path / "case" / "first.yaml", "debt: 20")
    save(tmp_path / "case" / "export.csv", EXPORT)
    return save(tmp_path / "case" / "company.yaml", COMPANY)


def changed(company, old, new):
    assert old in COMPANY
    return save(company.with_name("other.yaml"), COMPANY.replace(old, new))


def test_listed_files_come_first_and_a_table_is_mapped_and_converted(model, company):
    result = model.run(company)
    assert (result["net"], str(result.amounts)) == (pytest.approx(NET), "EUR thousand")


def test_a_column_may_go_by_its_letter_and_a_mapping_come_from_python(model, company):
    book = {
        "file": company.with_name("export.csv"),
        "columns": {"A": "id", "B": "kind", "C": "value", "D": "coupon", "E": None},
        "values": {"kind": {"Pfandbrief": "bond", "Stamm's": "share"}, "coupon": {"-": 0}},
        "amounts": "EUR",
    }
    assert model.run({"book": book}, amounts="Mio. €")["net"] == pytest.approx(3.4)
    with pytest.warns(SolvgraphWarning, match="all its amounts count as EUR"):
        assert model.run({"book": book, "cash": 1})["net"] == pytest.approx(3_400_001)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("amounts: EUR", "amounts: USD", "in USD, but the case has them in EUR thousand"),
        ("amounts: EUR", "amount: EUR", "other.yaml:7.*Did you mean 'amounts'"),
        ("Zeitwert:", "Zeitwrt:", "other.yaml:8.*no column 'Zeitwrt'. Did you mean 'Zeitwert'"),
        ("Zeitwert: value", "Zeitwert: valu", "other.yaml:8.*Did you mean 'value'"),
        ("Zeitwert: value", "Zeitwert: value in TEUR", "in EUR thousand, but .* in EUR"),
        ("Pfandbrief: bond", "Pfandbrief: bnd", "other.yaml:9.*'bnd' is not a choice"),
        ("Pfandbrief: bond", "Pfandbrief: ", "'Pfandbrief' is mapped to no value"),
        ("  file: export.csv\n", "", "names no file"),
        ("first.yaml", "../case/other.yaml", "other.yaml:3.*leads back"),
        ("first.yaml", "{a: b}", "no file's name"),
        ("first.yaml", "none.csv", "none.csv: cannot read"),
    ],
)
def test_a_wrong_mapping_is_refused_with_its_line(model, company, old, new, message):
    with pytest.raises(InputError, match=message):
        model.check(changed(company, old, new))


def test_an_unknown_text_is_named_once_in_lines_that_can_be_filled_in(model, tmp_path):
    rows = [f"r{n},{'Pfandbrief' if n % 3 else 'It' + chr(39) + 's'},1" for n in range(300)]
    path = save(tmp_path / "book.csv", "\n".join(["id,kind,value", *rows]))
    with pytest.raises(InputError) as caught:
        model.check(path)
    first, *lines = caught.value.text("de").splitlines()
    assert "Anleihe, Aktie" in first
    assert "bond" not in first
    assert lines[-1] == "      'Pfandbrief':   # 200 Zeilen, die erste ist 3"
    filled = (
        "\n".join(["book:", *lines]).replace(":   # 1", ": Aktie #").replace(":   #", ": bond #")
    )
    assert model.run(save(tmp_path / "case.yaml", filled))["net"] == 250


def test_a_models_own_files_and_file_keep_their_names(build):
    model = build("""
        tables: {t: {columns: {file: {type: text}, amounts: {}}}}
        inputs: {files: 1}
        nodes: {y: files * sum(t.amounts)}
    """)
    case = model._case({"files": "3", "t": {"file": "a.csv", "amounts": 2}}, {})
    assert (case.value("files"), case.data.records["t"].size) == (3, 1)


@pytest.mark.parametrize("key", ["files", "book"])
def test_a_request_can_name_no_file(model, company, key):
    for name in (str(company), str(company.with_name("*.yaml"))):
        with access.confined(), pytest.raises(InputError) as caught:
            model.check({key: [name] if key == "files" else {"file": name}})
        assert [(each.code, each.place.file) for each in caught.value.problems] == [
            ("file_out_of_reach", name)
        ]


def test_each_side_of_a_diff_is_one_file(model, company):
    found = model.diff(company, changed(company, "debt: 30", "debt: 45"), "net")
    assert (found.old, found.new) == pytest.approx((NET, NET - 15))


def test_the_workbench_takes_a_company_with_its_files_in_any_order(model, company):
    bench = Bench(load_case(model, [str(changed(company, "debt: 30", "debt: 45"))]))
    paths = [company, company.with_name("first.yaml"), *company.parents[1].glob("more/*")]
    paths.append(company.with_name("export.csv"))
    save(company, COMPANY.replace("*.csv", "?.csv"))
    dropped = [DroppedFile(name=p.name, digest=bench.uploads.add(p.read_bytes())) for p in paths]
    with access.confined():
        scenario = dropped_on(bench, Question(lang="en", dropped=dropped)).scenario
        found = [bench.result(each)["net"] for each in (Scenario(), scenario)]
    assert (found, scenario.origins.started) == (pytest.approx([NET - 15, NET]), False)


def test_wildcards_are_expanded_where_no_shell_has_done_it(tmp_path):
    for name in ("b[1].xlsx", "a.xlsx", "~$a.xlsx"):
        save(tmp_path / name, "")
    assert [p.name for p in access.matching(tmp_path / "*.xlsx#S")] == ["a.xlsx#S", "b[1].xlsx#S"]
    assert access.matching(tmp_path / "b[1]*") == [tmp_path / "b[1].xlsx"]
    assert access.matching("no*such") == [Path("no*such")]
    with access.confined(dict.fromkeys(map(Path, ["a.csv", "x/b.csv", "y/x/c.csv"]), b"")):
        found = [access.matching(each) for each in ("*.csv", "x/*.csv")]
    assert found == [[Path("a.csv")], [Path("x/b.csv")]]


def test_the_command_line_expands_wildcards_and_one_file_must_be_one(cli, company, tmp_path):
    model, pattern = save(tmp_path / "model.yml", MODEL), tmp_path / "more" / "*.csv"
    assert cli("run", model, pattern, "--format", "json").json["values"] == {"net": 1 + 200 - 10}
    assert "stands for several files" in cli("check", model, "--set", f"book={pattern}").err


def test_a_sheet_of_notes_beside_a_table_is_not_read_as_inputs(model, tmp_path):
    notes = [
        ["Item", "Treatment"],
        ["Source", "Bank"],
        ["Rates", "Published"],
        ["Currency", "Euro"],
    ]
    sheets = {"book": [["id", "kind", "value"], ["a", "bond", 4]], "Notes": notes}
    with pytest.warns(SolvgraphWarning, match="no input was found on the sheet 'Notes'"):
        case = model._case(workbook(tmp_path / "a.xlsx", sheets | {"S": [["cash", 1]]}), {})
    assert set(case.given) == {"book", "cash"}


def test_figures_on_the_cover_of_another_partys_table_are_no_inputs(build, tmp_path):
    other = """
        tables:
          rows: {default: [], columns: {a: {published_as: 1}, b: {published_as: 2, default: 0}}}
        nodes: {value: rows.a + rows.b}
        outputs: [value]
    """
    model = build(
        """
        tables: {book: {imports: other.yaml, columns: {value: {}}}}
        inputs: {currency: {type: text, default: EUR, label: Currency}, duration: 1}
        nodes: {y: duration * sum(book.value)}
        """,
        other=other,
    )
    cover = [["Currency", "USD"], ["Net assets", 5], ["Duration", 4.2], ["Company", "Manager AG"]]
    path = workbook(tmp_path / "a.xlsx", {"Cover": cover, "Rows": [["1_a", "2_b"], [2, 3]]})
    with pytest.warns(SolvgraphWarning, match="the sheet 'Cover'"):
        case = model._case(path, {})
    assert (set(case.given), case.about.company) == ({"book"}, None)


def test_an_array_beside_a_table_is_passed_on_whole(model):
    rates = np.array([0.01, 0.02])
    case = model._case({"rates": rates, "book": [{"id": "a", "kind": "bond", "value": 1}]}, {})
    assert case.given["rates"].value is rates
