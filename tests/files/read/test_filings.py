"""Forms in every layout give the same cells, and what cannot be read names its cell."""

import io
import math

import pandas
import pytest
import xlsxwriter

import solvgraph
from solvgraph import InputError, ModelError, SolvgraphWarning

NON_LIFE = ("Non-life underwriting risk", "Nichtlebensversicherungstechnisches Risiko")
TAX = (
    "Loss-absorbing capacity of deferred taxes",
    "Verlustausgleichsfähigkeit der latenten Steuern",
)
AVAILABLE = (
    "Total available own funds to meet the SCR",
    "Gesamtbetrag der für die Erfüllung der SCR verfügbaren Eigenmittel",
)
CELLS = [
    ("S.25.01", "R0010", "C0110", "Market risk", "Marktrisiko", 3000),
    ("S.25.01", "R0050", "C0110", *NON_LIFE, 4000),
    ("S.25.01", "R0130", "C0100", "Operational risk", "Operationelles Risiko", 500),
    ("S.25.01", "R0150", "C0100", *TAX, -1200),
    ("S.23.01", "R0500", "C0020", *AVAILABLE, 8000),
    ("S.23.01", "R0500", "C0040", *AVAILABLE, 3000),
    ("S.28.01", "R0010", "C0010", "MCRNL Result", "MCRNL-Ergebnis", 1500),
    ("S.28.01", "R0350", "C0070", "AMCR", "Absolute Untergrenze der MCR", 1000),
]
SCR = math.sqrt(3000**2 + 4000**2 + 2 * 0.25 * 3000 * 4000) + 500 - 1200
RATIOS = {"solvency_ratio": (8000 + SCR / 2) / SCR, "mcr_ratio": (8000 + 0.2 * 1500) / 1500}
LONG = "template,row,column,value\n" + "".join(f"{t},{r},{c},{v}\n" for t, r, c, _, _, v in CELLS)

PASTED = """Company: Muster AG
S.25.01.21.01 Solvency Capital Requirement (in EUR thousand)
\t\tNet\tGross
\t\tC0030\tC0040
Market risk\tR0010\t2,900\t3,000
Life underwriting risk\tR0030\t–\t–
Non-life underwriting risk\tR0050\t4,000\t4,000
Calculation of Solvency Capital Requirement\t\tC0100
Operational risk\tR0130\t500
Loss-absorbing capacity of deferred taxes\tR0150\t(1,200)
Approach based on average tax rate\tR0590\tYes
S.23.01.01
C0010\tC0020\tC0030\tC0040\tC0050
Ordinary share capital\tR0010\t900\t900
Total available own funds to meet the SCR\tR0500\t11,000\t8,000\t\t3,000
S.28.01.01
MCRNL Result\tR0010\t1,500
Medical expense insurance\tR0020\t70\t80
Absolute floor of the MCR\tR0350\t1,000
"""
FROM_A_PAGE = """Bericht über Solvabilität und Finanzlage 2025
S.25.01.21
C0110 C0090 C0120
Marktrisiko R0010 3.000
Nichtlebensversicherungstechnisches Risiko R0050 4.000 - -
C0100
Operationelles Risiko R0130 500
Verlustausgleichsfähigkeit der latenten Steuern R0150 -1.200
S.23.01.01
Gesamt Tier 1 - nicht gebunden Tier 1 - gebunden Tier 2 Tier 3
C0010 C0020 C0030 C0040 C0050
Kreditbriefe und Garantien gemäß Artikel 96 Absatz 2 R0340 0 0
Gesamtbetrag der für die Erfüllung der SCR
verfügbaren Eigenmittel R0500 11.000 8.000 - 3.000 -
Verhältnis von anrechnungsfähigen Eigenmitteln zur SCR R0620 214,3 %
S.28.01.01
MCRNL-Ergebnis R0010 1.500
Absolute Untergrenze der MCR R0350 1.000
"""
BY_TITLES = """;Brutto-Solvenzkapitalanforderung;USP
Marktrisiko;3.000;
Nichtlebensversicherungstechnisches Risiko;4.000;keine
Operationelles Risiko;500;
Verlustausgleichsfähigkeit der latenten Steuern;-1.200
;Gesamt;Tier 1 – nicht gebunden;Tier 1 – gebunden;Tier 2;Tier 3
Ausgleichsrücklage;7.000;7.000
Gesamtbetrag der für die Erfüllung der SCR verfügbaren Eigenmittel;11.000;8.000;-;3.000;-
MCRNL-Ergebnis;1.500
SCR;4.868
Absolute Untergrenze der MCR;1.000
"""
LAYOUTS = {
    "long.csv": LONG,
    "bare.csv": LONG.partition("\n")[2],
    "titles.csv": "Meldebogen;Zeile;Spalte;Wert\n"
    + "".join(f"{t};{de};{c};{v},00\n" for t, _, c, _, de, v in CELLS),
    "names.csv": "name,value\n" + "".join(f"{t}.{r}.{c},{v}\n" for t, r, c, _, _, v in CELLS),
    "wide.csv": ",".join(" ".join(c[:3]) for c in CELLS)
    + "\n"
    + ",".join(str(c[5]) for c in CELLS),
    "flat.yaml": "".join(f"{t}.21 {r} {c}: {v}\n" for t, r, c, _, _, v in CELLS),
    "units.csv": LONG.replace("0\n", "0 TEUR\n"),
    "records.json": pandas.read_csv(io.StringIO(LONG)).to_json(orient="records"),
    "spaced_titles.txt": BY_TITLES.replace(";keine", "").replace(";", "  "),
    "pasted.txt": PASTED,
    "page.txt": FROM_A_PAGE,
    "titles_only.csv": BY_TITLES,
}


@pytest.fixture(scope="module")
def model():
    return solvgraph.load("published_return")


@pytest.fixture
def file(tmp_path):
    def write(text, name="return.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def ratios(result):
    return pytest.approx({name: result[name] for name in RATIOS})


@pytest.mark.parametrize("name", LAYOUTS)
def test_every_layout_gives_the_same_ratios(model, file, name):
    result = model.run(file(LAYOUTS[name], name))
    assert ratios(result) == RATIOS
    assert (result.findings, result.example_figures) == ((), ())


def test_the_head_of_a_file_names_company_and_unit(model, file):
    result = model.run(file("Stichtag\t31.12.2025\n" + PASTED))
    assert (result.company, str(result.date), result.amounts) == (
        "Muster AG",
        "2025-12-31",
        "EUR thousand",
    )


def test_forms_on_sheets_are_known_by_the_sheets_names(model, tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "return.xlsx") as book:
        book.add_worksheet("S.02.01.02").write_row(0, 0, ["R0030", 77])
        for form in ("S.25.01", "S.23.01", "S.28.01"):
            sheet = book.add_worksheet(f"{form}.01")
            for at, (_, row, column, _, _, value) in enumerate(c for c in CELLS if c[0] == form):
                sheet.write_column(2 * at, 2, [column, value])
                sheet.write(2 * at + 1, 1, row)
    with pytest.warns(SolvgraphWarning, match="S.02.01 does not enter"):
        assert ratios(model.run(path)) == RATIOS


def test_mappings_nest_and_later_sources_win(model, file, cli):
    nested = {}
    for form, _, column, title, _, value in CELLS:
        nested.setdefault(form, {}).setdefault(title, {})[column] = value
    assert ratios(model.run(nested)) == RATIOS
    flags = ("--set", "S.25.01 R0130=600", "--set", "capital_add_on=50", "--format", "json")
    found = cli("run", "published_return", file(LONG), *flags).json
    assert found["values"]["scr"] == pytest.approx(SCR + 150)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (LONG + "S.25.01,R0999,C0100,5\n", "cell D10: S.25.01 has no row R0999"),
        (LONG + ",R0220,,5\n", "cell D10: R0220 is in S.25.01 and S.23.01 and S.28.01"),
        (LONG + "S.25.01,R0140,C0110,-5\n", "there is no cell S.25.01 R0140 C0110"),
        (LONG + "S.52.01,R0140,C0100,-5\n", "unknown form S.52.01"),
        (LONG + "S.25.01,R0010,C0040,5\n", r"\(S.25.01 R0010 C0110\): given twice"),
        (LONG + "S.25.01,R0140,C0100,-5,5\n", "more cells than the header"),
        (LONG + "S.25.01,R0140,C0100,-5 $\nS.25.01,R0210,C0100,5 €\n", r"R0210 C0100\): .* EUR"),
        (
            LONG + "S.25.01,R0220,C0100,4868\nS.28.01,R0310,C0070,4867764\n",
            r"R0310 C0070\): .* in another unit",
        ),
        (PASTED.replace("S.28.01.01", "S.28.01.01 in EUR"), r"S.28.01 R0010 C0010\): .* in EUR,"),
        (PASTED.replace("R0130\t500", "R0130\t5OO"), r"R0130 C0100\): '5OO' is not a number"),
        (BY_TITLES.replace("Marktrisiko", "Markrisiko"), "Did you mean 'Marktrisiko'"),
        (FROM_A_PAGE.replace(" - 3.000 -", " 3.000"), "not clear in which columns"),
        (LAYOUTS["spaced_titles.txt"].replace("Operationelles R", "Op-R"), "no row 'Op-Risiko'"),
        (LAYOUTS["spaced_titles.txt"].replace("  500", "  5OO"), "'5OO' is not a number"),
        (PASTED.replace("Operational risk\tR0130", "Op.\tRO130"), "no row 'Op'"),
        (PASTED.replace("\tC0040\nMarket", "\tC0045\nMarket"), "cell D4: .* no column C0045"),
        (LONG.replace("00\n", "00 TEUR\n").replace("8000 TEUR", "8 Mio. €"), "in EUR million"),
        ("Company;Muster AG\n", "missing"),
        (LONG.replace("C0110", "C0030"), "no gross charge"),
        (LONG.replace("R0500", "R0510"), "no own funds for the SCR"),
    ],
)
def test_bad_input_names_its_cell(model, file, text, message):
    with pytest.raises(InputError, match=message):
        model.run(file(text))


def test_a_missing_form_gives_no_result_and_no_example_figure(model, file):
    path = file("".join(line for line in LONG.splitlines(True) if "S.23" not in line))
    with pytest.raises(InputError, match=r"no figure of S\.23\.01"):
        model.run(path)
    assert model.run(path, "scr")["scr"] == pytest.approx(SCR)
    with pytest.raises(InputError, match=r"no figure of S\.28\.01"):
        model.run({"market_risk": 5})


def test_a_batch_takes_long_and_wide_tables_and_keeps_faults_in_their_rows(model):
    rows = [(name, 2025, *c[:3], c[5]) for name in "ABC" for c in CELLS]
    rows = [row for row in rows if row[0] != "B" or row[2] != "S.28.01"]
    titles = ["company", "year", "template", "row", "column", "value"]
    long = pandas.DataFrame([*rows, ("C", 2025, "S.25.01", "R0999", "C0100", 1)], columns=titles)
    found = model.batch(long)
    assert list(found["company"]) == ["A", "B", "C"]
    assert found["solvency_ratio"][:2] == pytest.approx([RATIOS["solvency_ratio"]] * 2)
    assert math.isnan(found["mcr"][1])
    assert "no figure of S.28.01" in found["status"][1]
    assert math.isnan(found["scr"][2])
    assert "no row R0999" in found["status"][2]
    wide = {" ".join(c[:3]): [c[5], 1000 * c[5]] for c in CELLS}
    assert model.batch(wide)["mcr_ratio"] == pytest.approx([RATIOS["mcr_ratio"]] * 2)


def test_one_filing_of_a_table_is_picked_by_company_or_by_words(model, file):
    lines = (
        f"{n},{t},{r},{c},{k * v}\n" for n, k in (("A", 1), ("B", 2)) for t, r, c, *_, v in CELLS
    )
    path = file("company,template,row,column,value\n" + "".join(lines))
    assert model.run(path, company="B")["scr"] == pytest.approx(2 * SCR)
    assert model.run(f"{path}#A")["scr"] == pytest.approx(SCR)
    with pytest.raises(InputError, match="holds 2 filings"):
        model.run(path)


@pytest.mark.parametrize("name", ["t.xlsx", "t.csv", "t.yaml", "t.json"])
def test_a_template_reads_back_and_a_companys_is_empty(model, tmp_path, name):
    model.init(tmp_path / name, lang="de")
    result = model.run(tmp_path / name)
    assert (dict(result), "market_risk" in result.example_figures) == (dict(model.run()), True)
    model.init(tmp_path / name, company="Muster AG")
    with pytest.raises(InputError, match=r"no figure|missing"):
        model.run(tmp_path / name)


FORMS = """
inputs: {gross: {unit: money}, costs: {unit: money}}
nodes: {net: {formula: gross - costs, unit: money}}
forms:
  P.1: {columns: {K1: {en: Amount}}, rows: {Z1: {en: Sales}, Z2: {en: Outlay}, Z3: {en: Profit}}}
cells: {P.1 Z1 K1: {input: gross}, P.1 Z2 K1: {input: costs}, P.1 Z3 K1: net}
"""


def test_any_model_may_declare_forms(build):
    (finding,) = build(FORMS).run({"Z1": 100, "Outlay": 30, "P.1 Z3": 75}).findings
    assert (finding.cell, finding.difference, finding.tolerance) == ("P.1 Z3 K1", -5, 1.5)
    with pytest.raises(ModelError, match="no cell of 'forms'"):
        build(FORMS.replace("Z3 K1", "Z4 K1"))
    with pytest.raises(ModelError, match="can give only an input"):
        build(FORMS.replace("input: costs", "input: net"))
