"""Every template reads back to exactly the model's defaults."""

import numpy as np
import openpyxl
import pytest
from input_files import SHAPES, bundled, graph_of, read_inputs

from solvgraph.errors import InputError
from solvgraph.files.write.template.text_template import template_text, write_template
from solvgraph.graph_spec.case import make_case
from solvgraph.graph_spec.load.model_files import bundled_models
from solvgraph.solver.compile.program import raw_values

pytestmark = pytest.mark.filterwarnings("error")
FORMATS = [("yaml", "en"), ("json", "en"), ("csv", "en"), ("csv", "de"), ("xlsx", "de")]
AWKWARD = """
axes:
  risk: [value, "a, b", "=1+1", "null"]
  side: [up, down]
  term: {from: 1, to: 2}
  line: {labels: lines}
inputs:
  value: {default: 1.125, unit: money, symbol: Y, label: Term}
  name: {default: 2.125%, unit: bp, symbol: y, label: "=HYPERLINK(1)"}
  unit: {default: -1e-30, unit: EUR, label: "value: 3"}
  dollars: {default: 1e22, unit: USD, min: 0}
  third: {default: 0.30000000000000004, unit: rate}
  follows: {default: 2 * value, label: Value}
  mode: {choices: ["a, b", "no", 1.125], default: "no", symbol: N}
  flag: {default: false, symbol: T}
  lines: [motor, fire and theft]
  premiums: {axes: [line], default: [1000.125, 2]}
  charges: {axes: [risk], default: [1, 2, 3, 4]}
  flows: {axes: [term], default: 5}
  grid: {axes: [term, risk], default: [[1, 2, 3, 4], [5, 6, 7, 8]]}
  square: {axes: [term, term], default: [[1, 2], [3, 4]]}
  cube: {axes: [side, term, side], default: [[[1, 2], [3, 4]], [[5, 6], [7, 8]]]}
nodes:
  total: value + follows
"""


def assert_reads_back(graph, path, lang):
    write_template(graph, path, lang)
    given = read_inputs(graph, [path])
    # A CSV file holds no further tables, and the date of a case is no default to write down.
    apart = {
        name for name, node in graph.inputs.items() if node.table or node.published_as == "date"
    }
    apart |= graph.tables.keys() if path.suffix == ".csv" else set()
    assert given.keys() == {n for n, node in graph.inputs.items() if node.formula is None} - apart
    case, defaults = (make_case(graph, each, evaluator=raw_values) for each in (given, {}))
    for name in graph.tables:
        assert case.data.records[name].same_as(defaults.data.records[name]), name
    for name in given:
        np.testing.assert_array_equal(case.value(name), defaults.value(name), name)


@pytest.mark.parametrize(("suffix", "lang"), FORMATS)
@pytest.mark.parametrize("model", sorted(bundled_models()))
def test_the_template_of_a_bundled_model_gives_its_defaults(model, suffix, lang, tmp_path):
    assert_reads_back(bundled(model), tmp_path / f"inputs.{suffix}", lang)


@pytest.mark.parametrize(("suffix", "lang"), [*FORMATS, ("tsv", "de"), ("xlsx", "en")])
@pytest.mark.parametrize("text", [SHAPES, AWKWARD], ids=["shapes", "awkward"])
def test_awkward_names_labels_and_numbers_survive(text, suffix, lang, tmp_path):
    assert_reads_back(graph_of(text), tmp_path / f"inputs.{suffix}", lang)


@pytest.mark.parametrize(("suffix", "lang"), FORMATS)
def test_an_input_without_default_is_refused_until_it_is_filled_in(suffix, lang, tmp_path):
    graph = graph_of("inputs: {a: 1, b: {unit: money}}\nnodes: {c: a + b}")
    write_template(graph, path := tmp_path / f"inputs.{suffix}", lang)
    with pytest.raises(InputError, match="b: the value is empty"):
        read_inputs(graph, [path])


def test_yaml_describes_each_input_in_the_chosen_language():
    (line,) = (x for x in template_text(graph_of(SHAPES), "de").splitlines() if "market_rate" in x)
    assert line.split() == [
        "market_rate:",
        "2.66%",
        "#",
        "Marktzins,",
        "r,",
        "Satz,",
        "-5%",
        "bis",
        "20%",
    ]


def test_a_workbook_has_drop_downs_and_ranges_and_no_formula(tmp_path):
    write_template(graph_of(AWKWARD), path := tmp_path / "inputs.xlsx")
    book = openpyxl.load_workbook(path)
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {c.data_type for c in cells if str(c.value).startswith("=")} == {"s"}
    rules = book["Inputs"].data_validations.dataValidation
    assert [(rule.type, rule.formula1) for rule in rules] == [
        ("decimal", "0.0"),
        ("list", "'Choices'!$A$1:$A$3"),
        ("list", "'Choices'!$A$4:$A$5"),
    ]
    assert [row[0] for row in book["Choices"].values] == ["a, b", "no", 1.125, True, False]


def test_an_unknown_format_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"Use \.yaml, \.json, \.csv or \.xlsx"):
        write_template(graph_of(SHAPES), tmp_path / "inputs.docx")
    assert not list(tmp_path.iterdir())
