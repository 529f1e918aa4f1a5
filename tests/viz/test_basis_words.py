"""Every result says whose figures it holds, on which scale, and which of them miss a limit."""

import csv
import random
import re
import shlex

import openpyxl
import pytest
from workbooks import Office, Sheets

from solvgraph.graph_spec.about import Amounts
from solvgraph.viz.scale import scale_for

VARIANT = """
inputs: {funds: {unit: money}, need: {unit: money}}
nodes: {cover: {formula: funds / need, unit: ratio, label: Cover}}
"""
MODEL = """
source: The defaults are those of Sample Life.
inputs:
  assets: {default: 7771, unit: money, example: true, source: Sample Life's sheet}
  debts: {default: 6661, unit: money, example: true}
  other_need: {default: 4441, unit: money, example: true, label: Need by the other method}
  charge: {default: 10%, unit: share}
  fall: {default: 0, unit: share}
use:
  base: {model: variant.yaml, with: {funds: funds, need: need}, expose: [cover]}
  same: {model: variant.yaml, label: Twice the need, with: {funds: funds, need: 2 * need}}
  other: {model: variant.yaml, label: Other method, with: {funds: funds, need: other_need}}
nodes:
  funds: {formula: assets * (1 - fall) - debts, unit: money}
  need: {formula: charge * assets, unit: money}
layout:
  headline: [cover, funds]
  limits: {cover: 100%}
  tornado: [cover]
  steps: {fall: 1%, assets: 0}
  notes: {assets: {en: The debts stay., de: Die Schulden bleiben.}}
  sweeps: [{of: [cover], vary: debts, from: 6000, to: 7000}]
  compare: [base, same, other]
"""
# Own funds of 2 billion against a need of 2.5 billion.
FIGURES = {"assets": 25_000_000, "debts": 23_000_000}
ABOUT = {"company": "Nord & Süd AG", "date": "2025-12-31", "amounts": "TEUR"}
FLAGS = [f"--{key}={value}" for key, value in ABOUT.items()]
FLAGS += [f"--set={name}={value}" for name, value in FIGURES.items()]
CALLS = [
    "run",
    "sens --of cover",
    "explain cover",
    "sweep --vary fall=0:1%:2",
    "optimize --maximize cover --vary fall=0:1%",
    "frontier --maximize cover --vary charge=5%:20% --constraint 'need >= 2500000:3000000:2'",
    "seek --target cover=50% --vary fall=0:10%",
    "reverse-stress --target cover=50% --scale fall=1%",
]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    folder = tmp_path_factory.mktemp("captions")
    (folder / "variant.yaml").write_text(VARIANT)
    (folder / "model.yaml").write_text(MODEL)
    return folder / "model.yaml"


@pytest.fixture(scope="module")
def model(build):
    return build(MODEL, variant=VARIANT)


def page_of(model, tmp_path, inputs, **options):
    model.report(tmp_path / "page.html", inputs, **options)
    return (tmp_path / "page.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("call", CALLS)
def test_each_command_names_the_case_and_marks_the_missed_limit(cli, path, call):
    command, *rest = shlex.split(call)
    out = cli(command, path, *rest, *FLAGS).out
    assert out.startswith("Nord & Süd AG · as of 2025-12-31 · Amounts in EUR ")
    assert re.search(r"▼ [5-8]\d[.%]", out)
    assert "▼ Cover: below the limit of 100%" in out
    assert ",000.00" not in out


def test_large_amounts_are_shown_in_millions_and_data_is_not(cli, path):
    out = cli("run", path, *FLAGS, "--lang", "de").out
    assert "Stichtag 31.12.2025 · Beträge in Mio. EUR" in out
    assert re.search(r"funds +2\.000,0\n", out)
    assert "▼ 80,00 %" in out
    data = cli("run", path, *FLAGS, "--format", "csv")
    assert "funds,2000000.0\n" in data.out
    assert "Amounts in EUR thousand" in data.err


def test_a_shadow_price_is_between_the_units_shown(cli, path):
    task = ["--maximize", "cover", "--vary", "charge=5%:20%", "--subject-to", "need >= 2500000"]
    # 2,000 / need falls by 2,000 / 2,500² = 0.032 points for each million.
    assert "-0.032 pp per EUR million" in cli("optimize", path, *task, *FLAGS).out


def test_an_amount_that_may_be_typed_in_again_keeps_its_unit(cli, path):
    out = cli("seek", path, "--target", "cover=100%", "--vary", "assets=2e7:3e7", *FLAGS).out
    assert "Amounts in EUR thousand" in out
    assert "25,555,556" in out
    assert "assets: The debts stay." in out


def test_the_example_and_pins_are_named(cli, path):
    out = cli("run", path, "--pin", "need=500").out
    assert out.startswith("Figures of the model's example company\n")
    assert "Pinned at a given value, not computed: need" in out
    assert "1,110.00" in out
    assert "▼" not in out


def test_many_defaults_are_counted_by_group(cli, tmp_path):
    names = [f"x{i}" for i in range(12)]
    inputs = ", ".join(f"{name}: {{default: 1, group: law}}" for name in names)
    text = f"groups: {{law: The law}}\ninputs: {{{inputs}}}\nnodes: {{y: {'+'.join(names)}}}"
    (tmp_path / "many.yaml").write_text(text)
    assert (
        "defaults: 12 inputs in the groups The law (12)" in cli("run", tmp_path / "many.yaml").out
    )


@pytest.mark.parametrize("seed", range(20))
def test_a_shown_amount_times_its_scale_is_the_amount(model, seed):
    graph, draw = model._graph, random.Random(seed)
    amount, multiple = 10 ** draw.uniform(3, 13), draw.choice([1, 10**3, 10**6])
    scale = scale_for(graph, [("funds", amount)], Amounts("EUR", multiple))
    shown = float(scale.show(amount, graph.nodes["funds"].unit, "en").replace(",", ""))
    assert shown * scale.divisor == pytest.approx(amount, rel=1e-4)
    assert shown <= 1e6 or scale.divisor * multiple == 10**12


def test_a_model_with_a_node_of_unknown_unit_is_not_divided(build):
    graph = build("inputs: {a: {default: 1, unit: money}}\nnodes: {b: 2 * a}")._graph
    assert scale_for(graph, [("a", 5e9)], None).divisor == 1


def test_files_and_pictures_name_the_case(model, tmp_path):
    for name in ("sweep.csv", "sweep.svg"):
        model.sweep({"fall": "0:1%:2"}, None, FIGURES, out=tmp_path / name, **ABOUT)
    row = next(csv.DictReader((tmp_path / "sweep.csv").read_text("utf-8").splitlines()))
    assert (row["company"], row["amounts"], row["funds"]) == (
        "Nord & Süd AG",
        "EUR thousand",
        "2000000",
    )
    chart = (tmp_path / "sweep.svg").read_text("utf-8")
    picture = model.graph(None, FIGURES, focus="cover", **ABOUT).dot
    for text in (chart, picture):
        assert "Süd AG · as of 2025-12-31 · Amounts in EUR million" in text
    assert "Limit 100%" in chart
    assert "▼ 80.00%" in picture


def test_a_named_company_s_page_holds_nothing_of_the_example(model, tmp_path):
    page = page_of(model, tmp_path, FIGURES, **ABOUT)
    assert not re.search("Sample Life|7,771|6,661|4,441", page)
    assert re.search(r"Left out: Other method. Missing:\s+<a [^>]+>Need by the other", page)
    assert "▼ 40.00%" in page
    assert "−1.00% … 1.00%" in page
    assert "The debts stay." in page
    assert "This case</span>" in page


@pytest.mark.filterwarnings("ignore::solvgraph.errors.SolvgraphWarning")
def test_without_a_name_the_page_marks_what_is_the_example_s(model, tmp_path):
    page = page_of(model, tmp_path, FIGURES)
    assert "Other method (with the example&#39;s figures)" in page
    assert "Twice the need (with" not in page
    assert 'id="mixed"' not in page
    assert page_of(model, tmp_path, {"assets": 9000}).count('id="mixed"') == 1


def test_a_named_company_s_workbook_holds_nothing_of_the_example(model, tmp_path):
    model.export(tmp_path / "book.xlsx", FIGURES, **ABOUT)
    book = openpyxl.load_workbook(tmp_path / "book.xlsx")
    texts = " ".join(str(x) for sheet in book for row in sheet.values for x in row)
    assert not re.search("Sample Life|7771|6661|4441", texts)
    assert all("Nord & Süd AG · as of 2025-12-31" in sheet["A2"].value for sheet in book)
    (funds,) = Sheets(tmp_path / "book.xlsx").cells("funds")
    assert (funds.value, funds.number_format) == (2_000_000, "#,##0")
    rules = [rule for each in book["Overview"].conditional_formatting for rule in each.rules]
    assert any(r.dxf.numFmt and "▼" in r.dxf.numFmt.formatCode for r in rules)


def test_the_sheet_of_inputs_read_back_is_the_same_company_s(model, tmp_path):
    model.export(tmp_path / "book.xlsx", FIGURES | {"other_need": 1e6}, lang="de", **ABOUT)
    result = model.run(f"{tmp_path / 'book.xlsx'}#Eingaben")
    assert (result.company, str(result.date)) == ("Nord & Süd AG", "2025-12-31")
    assert (result.amounts, result["cover"]) == ("EUR thousand", pytest.approx(0.8))


def test_a_change_is_split_on_the_scale_of_its_table(cli, path, tmp_path):
    for name, assets in (("old", 25_000_000), ("new", 26_500_000)):
        (tmp_path / f"{name}.yaml").write_text(f"assets: {assets}\ndebts: 23000000")
    files = (tmp_path / "old.yaml", tmp_path / "new.yaml")
    out = cli("diff", path, *files, "--of", "funds", *FLAGS[:3]).out
    assert "Amounts in EUR million" in out
    assert re.search(r"assets +25,000 +26,500 +\+1,500\n", out)


def test_a_workbook_s_variant_is_the_example_s_until_its_input_is_changed(
    model, libreoffice, tmp_path
):
    office = Office(libreoffice, tmp_path)
    path = office.export(model, FIGURES)
    assert Sheets(path).row("other.cover")["State"] == "example's figures"
    after = office.after(path, {"own": {"other_need": 1e6}})["own"]
    assert not after.row("other.cover")["State"]
