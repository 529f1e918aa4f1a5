"""The steering form, and that applying a result gives the figures which it promised."""

import re

import pytest
from browsing import download, enter, fill_line, headline, pick, shows
from playwright.sync_api import expect
from serving import serving

import solvgraph

MODEL = """
    axes: {kind: [bonds, shares, homes]}
    inputs:
      held: {axes: [kind], default: [60, 30, 10], unit: money}
      trades: {axes: [kind], default: 0, unit: money, label: {en: Trades, de: Umschichtungen}}
      funds: {default: 24, unit: money, label: {en: Own funds, de: Eigenmittel}}
      returns: {axes: [kind], default: [2%, 6%, 4%], unit: rate}
      charges: {axes: [kind], default: [0, 30%, 10%], unit: rate}
      costs: {axes: [kind], default: funds / 24, unit: money}
    nodes:
      income: {formula: "sum(returns * (held + trades), kind)", unit: money, label: Income}
      scr: {formula: "sum(charges * (held + trades), kind)", unit: money, label: Capital}
      margin: {formula: scr * 40%, unit: money, label: {en: Risk margin, de: Risikomarge}}
      net: {formula: "sum(trades, kind)", unit: money}
      spare: {formula: "funds - sum(costs, kind)", unit: money}
      ratio: {formula: (funds - margin) / scr, unit: share, label: {en: Ratio, de: Quote}}
    layout:
      headline: [income, ratio, spare]
      tornado: [ratio]
      limits: {ratio: 100%, spare: 0}
      before_and_after: [{title: Risk, rows: [scr, margin, net, ratio, income]}]
      titles: {bonds: Bonds, shares: Shares, homes: Homes}
      questions:
        optimize:
          maximize: income
          vary: {trades: [-held / 2, held / 2]}
          subject_to: [net == 0, ratio >= ratio]
        frontier:
          maximize: income
          vary: {trades: [-held / 2, held]}
          subject_to: [net == 0]
          constraint: ratio >=
          levels: [100%, ratio]
"""


@pytest.fixture(scope="module")
def server(build):
    with serving(build(MODEL)) as running:
        yield running


def numbers(page, part):
    return page.locator(f"[data-task={part}] .entry input")


def test_the_usual_question_runs_and_a_held_element_is_shown_and_applied(visit, server):
    with visit(server) as page:
        expect(numbers(page, "vary").first).to_have_value("-held / 2")
        expect(numbers(page, "subject_to").last).to_have_value("200")
        page.click("[data-task=vary] >> text=Another input")
        pick(page, "vary", "trades homes")
        fill_line(page, "vary", "6", "6")
        page.click("#start")
        expect(page.locator("#found")).to_contain_text("Trades [Homes] = 6")
        assert "trades[" not in page.inner_text("#found")
        page.click("#found [data-point]")
        # A ratio of 200% allows a capital of 10, which leaves 28 in shares and 56 in bonds.
        expect(headline(page)).to_have_text(["3.44", "200.00%", "21.00"])
        expect(page.locator(".told")).to_be_in_viewport()


def test_a_result_and_its_form_outlast_a_reload_in_the_other_language(visit, server):
    with visit(server) as page:
        fill_line(page, "subject_to", "187.5")
        page.click("#start")
        expect(page.locator("#found")).to_contain_text("187.5")
        page.select_option("#language", "de")
        expect(page.locator("#found")).to_contain_text("Umschichtungen")
        expect(numbers(page, "subject_to").last).to_have_value("187,5")
        page.click("#found [data-point]")
        expect(headline(page).nth(1)).to_contain_text("187,50")


def test_a_frontier_is_applied_by_its_levels_and_one_on_the_limit_is_not_below_it(visit, server):
    with visit(server) as page:
        page.check("[value=frontier]")
        fill_line(page, "levels", "100", "200", "3")
        page.click("#start")
        expect(page.locator("#found [data-point]")).to_have_count(3)
        assert "▼" not in page.inner_text("#found")
        page.locator("#found [data-point]").first.click()
        expect(headline(page).nth(1)).to_have_text("100.00%")
        expect(page.locator(".headline .below")).to_have_count(0)


def test_a_figure_with_a_limit_is_kept_above_and_levels_that_do_not_bind_are_noted(visit, server):
    with visit(server) as page:
        page.check("[value=frontier]")
        sign = page.locator("[data-task=levels] select")
        for text, expected in (("capital", "<="), ("ratio", ">=")):
            pick(page, "levels", text)
            expect(sign).to_have_value(expected)
        sign.select_option("<=")
        fill_line(page, "levels", "150", "250", "2")
        page.click("#start")
        expect(page.locator("#found")).to_contain_text("None of these levels binds")
        expect(page.locator("#found .plot")).to_have_count(0)


def test_a_computed_node_is_pinned_in_sight_and_can_be_released(visit, server):
    with visit(server) as page:
        page.check("[value=seek]")
        pick(page, "goal", "ratio")
        fill_line(page, "goal", "150")
        pick(page, "vary", "risk margin")
        fill_line(page, "vary", "0", "20")
        page.click("#start")
        expect(page.locator("#found")).to_contain_text("Applying pins")
        page.click("#found [data-point]")
        expect(headline(page).nth(1)).to_have_text("150.00%")
        expect(page.locator(".group", has_text="Pinned").locator("[name=margin]")).to_have_value(
            "9"
        )
        download(page, "inputs.yaml")
        expect(page.locator("#status")).to_contain_text("add --pin for: margin")
        page.click("[data-key=margin] > button")
        expect(headline(page).nth(1)).to_have_text("200.00%")


def test_the_other_elements_of_a_formula_stay_where_the_search_had_them(server):
    vary = [{"name": name, "lower": "1", "upper": "48"} for name in ("Eigenmittel", "costs[homes]")]
    search = {"kind": "optimize", "objective": "spare", "vary": vary}
    client = server.client()
    (point,) = client.send("POST", "/workbench/search", {"search": search}).json["points"]
    found = client.send("POST", "/workbench/results", {"scenario": {"edits": point}}).json
    assert found["headline"][2][1] == "45.00"


@pytest.mark.parametrize(("funds", "is_marked"), [(-1e-7, False), (-0.01, True)])
def test_an_amount_that_is_shown_as_its_limit_is_not_marked(server, funds, is_marked):
    question = {"scenario": {"edits": {"funds": funds}}}
    found = server.client().send("POST", "/workbench/results", question).json
    assert ("▼" in found["headline"][2][1]) == is_marked


def test_a_problem_speaks_in_the_forms_labels_units_and_decimal_mark(visit, server):
    with visit(server, "de") as page:
        fill_line(page, "subject_to", "950,5")
        page.click("#start")
        expect(page.locator("#found")).to_contain_text(re.compile(r"Quote ≥ 950,5\s%"))
        assert not re.search(r"\d\.\d|ratio|trades", page.inner_text("#found"))
        fill_line(page, "vary", "2,5", "1")
        page.click("#start")
        expect(page.locator("[data-task=vary] .problem")).to_contain_text("2,5 und 1")


def test_a_list_is_searched_and_walked_by_keyboard_and_has_a_way_back(visit, server):
    with visit(server) as page:
        field = page.locator("[data-task=objective] .pick")
        for key in ("ArrowDown", "ArrowDown", "Enter"):
            field.press(key)
        expect(field).to_have_value("Ratio")
        expect(field).to_be_focused()
        pick(page, "objective", "income - margin / 10")
        expect(field).to_have_value("income - margin / 10")
        pick(page, "objective", "risikomarge")
        expect(field).to_have_value("Risk margin")
        page.click("#usual")
        expect(field).to_have_value("Income")


def test_the_graph_follows_the_models_chief_figure_and_back_leaves_a_node(visit, server):
    with visit(server) as page:
        enter(page, "funds", "34")
        shows(page, "3.40")
        page.click("#changes[aria-busy=false] >> text=Follow the difference")
        expect(page.locator("#target")).to_have_value("difference ratio")
        page.locator("#canvas .card", has_text="Capital").click()
        expect(page.locator("[data-part=effects] tbody tr").first).to_contain_text("Ratio")
        page.go_back()
        expect(page.locator("#panel h3")).to_have_text("Overview")


@pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")
@pytest.mark.parametrize(
    "name",
    [
        pytest.param(name, marks=() if name == "interest_deduction" else pytest.mark.slow)
        for name in solvgraph.models()
    ],
)
def test_the_usual_questions_of_a_bundled_model_run(name):
    model = solvgraph.load(name)
    with serving(model) as server:
        client = server.client()
        forms = client.send("POST", "/workbench/menu").json["forms"]
        count = len(model._graph.layout.questions)
        assert count > 0
        for form in forms[:count]:
            assert any(client.send("POST", "/workbench/search", {"search": form}).json["points"])


def test_a_wide_graph_opens_whole_on_a_laptop(visit, build):
    parts = {f"part_number_{k}": f"part_number_{max(k - 3, 0)} + x" for k in range(3, 15)}
    nodes = "".join(f"  {name}: {formula}\n" for name, formula in parts.items())
    first = "".join(f"  part_number_{k}: {k} * x\n" for k in range(3))
    model = build(f"inputs: {{x: 1}}\noutputs: [part_number_14]\nnodes:\n{first}{nodes}")
    with serving(model) as wide, visit(wide, width=1280) as page:
        expect(page.locator("#canvas .card")).to_have_count(16)
        frame = page.locator("#canvas").bounding_box()
        for card in (each.bounding_box() for each in page.locator("#canvas .card").all()):
            assert 0 <= card["x"] - frame["x"] <= frame["width"] - card["width"]
