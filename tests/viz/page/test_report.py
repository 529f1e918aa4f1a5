import html
import json
import re

import pytest
from review_models import INSURER, SHEET, chain

from solvgraph import CalculationError, InputError, SolvgraphWarning
from solvgraph.solver import ways
from solvgraph.solver.run import run_all


@pytest.fixture(scope="module")
def insurer(build):
    return build(INSURER, sheet=SHEET)


@pytest.fixture(scope="module")
def page_of(tmp_path_factory):
    def write(model, inputs=None, **options):
        out = tmp_path_factory.mktemp("page") / "page.html"
        model.report(out, inputs, **options)
        return out.read_text(encoding="utf-8")

    return write


@pytest.fixture(scope="module")
def page(page_of, insurer):
    return page_of(insurer)


def section(page, name):
    """Its text, with single spaces."""
    markup = re.search(rf'<section id="{name}">(.*?)</section>', page, re.DOTALL)[1]
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", markup)).split())


def data(page):
    return json.loads(re.search(r'id="data">(.*?)</script>', page, re.DOTALL)[1])


def test_the_top_shows_what_the_layout_declares(page):
    text = section(page, "results")
    assert "Ratio 494.00% scr 1,200.00" in text
    assert "B Own funds 5,928.00 C Margin 72.00 D reserve 14,000.00 assets 20,000.00" in text
    assert "gross_loss 4,000.00 relief −2,800.00 scr 1,200.00" in text
    assert "Base case Stress Own funds 5,928.00 4,728.00" in text


def test_a_costly_tornado_runs_only_the_inputs_with_the_largest_slopes(build, page_of):
    inputs = ", ".join(f"x{k}: {k}" for k in range(1, 31))
    terms = " + ".join(f"x{k} ** 2" for k in range(1, 31))
    text = f"inputs: {{{inputs}}}\nnodes: {{y: {terms}}}\nlayout: {{tornado: [y]}}"
    whole = section(page_of(build(text)), "sensitivities")
    with ways.forced("screened tornado"):
        screened = section(page_of(build(text)), "sensitivities")
    assert "x30" in whole
    assert screened.replace(" The inputs were picked by their slopes.", "") == whole != screened


def test_a_costly_simulated_tornado_compares_runs_on_the_same_fewer_paths(build, page_of):
    inputs = ", ".join(f"x{k}: {100 * k}" for k in range(1, 21))
    total = " + ".join(f"x{k}" for k in range(1, 21))
    with ways.forced("screened tornado"):
        model = build(f"""
            paths: 4000
            inputs: {{{inputs}}}
            random: {{z: 'normal(0, 1000)'}}
            nodes: {{y: mean(z + {total})}}
            layout: {{tornado: [y]}}
        """)
        text = section(page_of(model), "sensitivities")
    assert "two runs on the same 1,000 paths" in text
    assert re.search(r"x20 .*?−200(\.0+)? \+200(\.0+)? ", text)


def test_the_widest_nodes_by_path_get_no_mean_unless_all_are_asked_for(build):
    model = build("""
        paths: 8
        axes: {row: {to: 400}, column: {to: 300}}
        random: {z: 'normal(0, 1)'}
        nodes: {wide: row * column + 0 * z, narrow: "sum(wide, row)", y: mean(sum(narrow))}
        outputs: [y]
    """)
    shown = run_all(model._case(None, {}))
    assert "too many to keep" in shown.unavailable["wide"]
    assert "wide" in shown.outcome.by_path
    assert shown["narrow"][0] == 400 * 401 / 2
    assert model.run(all=True)["wide"][2, 3] == 12


def test_the_tornado_runs_the_model_again_within_each_range(page):
    # The shock may not pass 21%, and the rate has no effect on the requirement.
    text = section(page, "sensitivities")
    assert "assets 18,000.00 … 22,000.00 −120 +120" in text
    assert "shock 18.00% … 21.00% −120 +60" in text
    assert "Inputs with an effect: 2." in text
    assert "net gross This case" in text


@pytest.mark.filterwarnings("ignore:The cushion")
def test_a_bridge_that_does_not_add_up_says_so(page_of, insurer):
    text = section(page_of(insurer, {"basis": "gross"}), "results")
    assert "relief −2,800.00 Not explained 2,800.00 scr 4,000.00" in text


def test_defaults_pins_and_sources_of_inputs_are_marked(page, page_of, insurer, tmp_path):
    assert "All inputs are the model's default values" in section(page, "results")
    (tmp_path / "q4.yaml").write_text("\nrate: 5%\n")
    other = page_of(insurer, tmp_path / "q4.yaml", pins={"relief": 7})
    assert "3 of 4 inputs were not given" in section(other, "results")
    assert "instead of being computed: relief = 7" in section(other, "results")
    assert re.search(r"20,000 Default of the model rate 5% \S*q4.yaml:2", section(other, "inputs"))


def test_the_hash_of_the_inputs_follows_their_values(page, page_of, insurer):
    def digest(text):
        return re.search(r'"inputs-digest">([0-9a-f]{64})<', text)[1]

    assert digest(page_of(insurer, {"rate": "600 bp"})) == digest(page)
    assert digest(page_of(insurer, {"rate": 0.0600001})) != digest(page)
    assert insurer._graph.digest in section(page, "provenance")
    assert re.search(r"solvgraph \d.*jax \d.*Python 3", section(page, "provenance"))


def test_each_cycle_and_check_is_listed_with_its_outcome(page):
    assert re.search(
        r"Cycle 1: scr.*Own funds.* Converged.* 1 0 1.2e\+03 2 1,200 ", section(page, "cycles")
    )
    assert "2 of 2 checks hold" in section(page, "checks")
    assert "holds solvent funds > 0 5,928 > 0" in section(page, "checks")


def test_a_warning_stands_at_the_top(page_of, insurer):
    with pytest.warns(SolvgraphWarning, match="thin"):
        page = page_of(insurer, {"rate": 1.5})
    assert "Warning: The cushion is thin" in section(page, "results")
    assert "1 of 2 checks hold" in section(page, "checks")


def test_a_node_has_its_source_counterparts_and_effects(page):
    nodes = data(page)["nodes"]
    assert nodes["scr"]["source"] == "Section 7"
    assert set(nodes["scr"]["parents"]) == {"funds", "down.funds", "basis"}
    assert nodes["margin"]["compared"] == [["Base case", "margin"], ["Stress", "down.margin"]]
    # The ratio is 1 / shock - rate, and scr does not depend on the rate.
    assert nodes["rate"]["effects"] == [["scr", "0", "0"], ["ratio", "−0.06 pp", "−0.01 pp"]]


def test_a_second_set_of_inputs_shows_what_changed_and_why(page_of, insurer):
    page = page_of(insurer, {"assets": 30_000, "shock": 0.1}, against={}, lang="de")
    text = section(page, "changes")
    assert "assets 20.000 30.000 +10.000,00 shock 20 % 10 % −10,00 %-Pkt." in text
    # Along a straight line each factor of 0.3 * assets * shock counts at the mean of the other.
    assert "scr : 1.200,00 → 900,00 shock −750,00 assets +450,00 Veränderung −300,00" in text
    assert "vorher 1.200,00" in section(page, "results")


def test_a_failure_leaves_the_old_page_as_it_was(insurer, tmp_path):
    out = tmp_path / "page.html"
    out.write_text("old")
    with pytest.raises(CalculationError, match="solvent"):
        insurer.report(out, {"assets": -1})
    assert [each.read_text() for each in tmp_path.iterdir()] == ["old"]
    with pytest.raises(InputError, match=r"\.html"):
        insurer.report(tmp_path / "page.pdf")


def test_a_bare_model_gets_a_headline_and_every_node_a_place(page_of, build):
    page = page_of(build(chain(120)))
    assert "n119" in re.search(r'class="headline">(.*?)</div>', page, re.DOTALL)[1]
    views = data(page)["views"].values()
    assert {item for view in views for item in view["items"]} >= {f"n{i}" for i in range(120)}


def test_vectors_matrices_and_missing_values_are_shown(page_of, build):
    model = build("""
        axes: {year: {from: 1, to: 300}, line: [fire, motor]}
        time: year
        inputs: {x: -1, share: {axes: [line], default: [1, 3]}}
        nodes:
          total: previous(total, 0) + 2
          split: total * share
          broken: log(x)
        outputs: [total, split]
        optional_outputs: [broken]
    """)
    page = page_of(model)
    table = data(page)["nodes"]["split"]["table"]
    assert (table["head"], table["rows"][1]) == (["year × line", "fire", "motor"], ["2", "4", "12"])
    assert table["cut"]
    assert "299 598 300 600" in section(page, "results")
    assert re.search(r"No value: broken: its formula gives no finite", section(page, "results"))


def test_simulated_values_have_errors_and_no_mean_is_put_into_a_formula(page_of, build):
    model = build("""
        inputs: {spread: 3}
        random: {x: 'normal(0, spread)'}
        nodes: {square: x * x, variance: mean(square)}
        layout: {headline: [variance], tornado: [variance]}
    """)
    page = page_of(model, paths=4000, seed=5)
    nodes = data(page)["nodes"]
    value, error = map(float, nodes["variance"]["value"].split(" ± "))
    assert abs(value - 9) < 4 * error
    assert nodes["square"]["value"].startswith("Ø ")
    assert len(nodes["square"]["formulas"]) == 1
    # On the same random numbers the variance moves with the square of the spread.
    swings = re.search(r"3.3 −(\S+) \+(\S+)", section(page, "sensitivities")).groups()
    assert list(map(float, swings)) == pytest.approx([0.19 * value, 0.21 * value], abs=0.006)
    assert "4,000 paths, seed 5" in section(page, "provenance")


def test_a_matrix_among_the_outputs_is_a_table(build, page_of):
    model = build("""
        axes: {risk: [market, life], basis: [gross, net]}
        inputs: {charges: {axes: [risk, basis], default: [[10, 4], [6, 1]]}}
        nodes: {doubled: 2 * charges}
    """)
    assert "doubled risk gross net market 20 8 life 12 2" in section(page_of(model), "results")
