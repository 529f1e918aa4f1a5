"""`init --company` writes a template that holds nothing of the example's, and reads back."""

import csv
import datetime
import json
import re

import openpyxl
import pytest

import solvgraph
from solvgraph import InputError

MODEL = """
axes:
  year: {labels: years}
  line: {labels: [motor, fire]}
inputs:
  assets: {default: 900, unit: money, example: true, label: {en: Assets, de: Aktiva}}
  loan: {default: 0.1 * assets, unit: money, example: true, otherwise: 0}
  kind: {default: life, choices: [life, health], example: true}
  rate: 2%
  floor: {default: 4000, unit: money, stated_in: EUR thousand}
  spare: {default: 5, unit: money, example: true}
  years: {default: [1, 2, 3], example: true}
  flows: {default: [10, 20, 30], axes: [year], unit: money, example: true}
  premiums: {default: [7, 8], axes: [line], unit: money, example: true}
  links: {default: [[1, 0], [0, 1]], axes: [line, line], example: true, otherwise: 0}
nodes:
  margin: (100 if kind == "life" else 200) * rate * floor
  total: assets + loan + floor + sum(flows) + sum(premiums) + margin
  more: total + spare + links["motor"]
outputs: [total]
"""
REQUIRED = ["assets", "kind", "years", "flows", "premiums"]
TOTAL = 50 + 4 + (1 + 2) + (3 + 4) + 200 * 0.02 * 4


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    (path := tmp_path_factory.mktemp("model") / "model.yaml").write_text(MODEL)
    return solvgraph.load(path)


def written(model, path, lang):
    model.init(path, lang=lang, company="Müller & Co: AG", date="31.12.2025", amounts="Mio. €")
    return path


def fill_rows(rows):
    """The first two of the example's three years are the company's."""
    beside = {"assets": 50, "kind": "health", "motor": 3, "fire": 4}
    for at, row in enumerate(rows):
        if row and row[0] in beside:
            row[1] = beside[row[0]]
        if row and row[0] == "years":
            rows[at + 1][:2], rows[at + 2][:2] = (5, 1), (10, 2)
    return rows


def fill(path):
    if path.suffix == ".xlsx":
        book = openpyxl.load_workbook(path)
        for sheet in book:
            for at, row in enumerate(fill_rows([list(each) for each in sheet.values]), 1):
                for column, value in enumerate(row, 1):
                    sheet.cell(at, column, value)
        book.save(path)
        return
    text = path.read_text("utf-8-sig")
    values = {"assets": 50, "kind": "health", "years": [5, 10], "flows": [1, 2]}
    if path.suffix == ".json":
        text = json.dumps(json.loads(text) | values | {"premiums": {"motor": 3, "fire": 4}})
    elif path.suffix == ".yaml":
        for name, value in values.items():
            text = re.sub(f"(?m)^{name}:", f"{name}: {value}", text)
        text = re.sub(r"(?m)^(premiums:.*\n  motor:)\n(  fire:)", r"\1 3\n\2 4", text)
    else:
        separator = ";" if "Wert;" in text else ","
        rows = fill_rows(list(csv.reader(text.splitlines(), delimiter=separator)))
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, delimiter=separator).writerows(rows)
        return
    path.write_text(text, "utf-8")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("lang", ["en", "de"])
@pytest.mark.parametrize("suffix", ["yaml", "json", "csv", "xlsx"])
def test_an_empty_template_lists_its_cells_and_a_filled_one_reads_back(
    model, tmp_path, suffix, lang
):
    path = written(model, tmp_path / f"company.{suffix}", lang)
    with pytest.raises(InputError) as raised:
        model.run(path)
    assert [each.node for each in raised.value.problems] == REQUIRED
    assert all(each.place.file == str(path) for each in raised.value.problems)

    fill(path)
    result = model.run(path)
    assert result["total"] == pytest.approx(TOTAL)
    assert (result.company, result.amounts) == ("Müller & Co: AG", "EUR million")
    assert (result.date, result.example_figures) == (datetime.date(2025, 12, 31), ())


def test_the_template_says_what_is_required_and_shows_the_example(model, tmp_path):
    lines = written(model, tmp_path / "company.csv", "de").read_text("utf-8-sig").splitlines()
    rows = {row[0]: row[1:4] for row in csv.reader(lines, delimiter=";") if row}
    assert rows["assets"] == ["", "z. B. 900", "Pflicht"]
    assert rows["loan"] == ["", "", "optional; leer heißt 0"]
    assert rows["spare"] == ["", "z. B. 5", "optional; für weitere Ergebnisse"]
    assert rows["floor"] == ["", "z. B. 4", "optional bei Beträgen in EUR"]
    assert rows["rate"] == ["2%", "", "vorbelegt; bitte prüfen"]


@pytest.mark.parametrize("suffix", ["yaml", "json", "csv", "xlsx"])
@pytest.mark.parametrize("name", ["simple_solvency", "standard_formula_cash_flows"])
def test_a_bundled_models_empty_template_lacks_what_a_bare_name_lacks(tmp_path, name, suffix):
    model, lists = solvgraph.load(name), []
    path = written(model, tmp_path / f"company.{suffix}", "de")
    for call in ({"inputs": path}, {"company": "Any", "amounts": "EUR million"}):
        with pytest.raises(InputError) as raised:
            model.check(**call)
        lists.append([each.node for each in raised.value.problems])
    assert lists[0] == lists[1]
