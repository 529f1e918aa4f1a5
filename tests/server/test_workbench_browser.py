"""The workbench in headless Chromium."""

import re

import openpyxl
import pytest
from browsing import drop, enter, pick, shows
from playwright.sync_api import expect
from serving import eventually, serving

import solvgraph

MARKUP = "<img src=x onerror=alert(1)>"
MODEL = f"""
    axes: {{year: [1, 2]}}
    inputs:
      x: {{default: 2, min: 0, max: 10, label: "{MARKUP}"}}
      margin: {{default: 10%, unit: share}}
      flows: {{axes: [year], default: 0}}
    random:
      noise: normal(0, 1)
    nodes:
      total: 100 * x * (1 + margin) + sum(flows, year)
      hill: 4 * x - x ** 2
    outputs: [total, hill]
"""
# The answer about x = 3 arrives only when the test lets it, and cannot be called off.
HOLD_BACK = """() => {
  const plain = fetch;
  window.fetch = async (address, request) => {
    const isHeld = address.includes("results") && request.body.includes('"text":"3"');
    if (!isHeld) return plain(address, request);
    const answer = await plain(address, { ...request, signal: null });
    await new Promise((resolve) => (window.release = resolve));
    setTimeout(() => (window.delivered = true), 300);
    return answer;
  };
}"""


@pytest.fixture(scope="module")
def small(build):
    with serving(build(MODEL)) as server:
        yield server


def test_a_review_from_a_german_workbook_to_the_page_of_its_optimum(visit, tmp_path):
    model, file = solvgraph.load("simple_solvency"), tmp_path / "Bestände.xlsx"
    model.init(file, lang="de")
    book = openpyxl.load_workbook(file)
    next(row for row in book.active.rows if row[0].value == "equity_quota")[1].value = "7,5 %"
    book.save(file)

    def ratio(**changes):
        percent = 100 * model.run([file, changes], "solvency_ratio")["solvency_ratio"]
        return f"{percent:.2f}".replace(".", ",")

    best = model.optimize(file, maximize="solvency_ratio", vary={"asset_duration": (2, 16)})
    with serving(model) as server, visit(server, "de") as page:
        drop(page, file.name, file.read_bytes())
        shows(page, ratio())
        page.fill("[data-key=asset_duration] [type=range]", "9.5")
        shows(page, ratio(asset_duration=9.5))
        expect(page.locator("[name=asset_duration]")).to_have_value("9,5")
        expect(page.locator(".headline a").first).to_contain_text(ratio())
        expect(page.locator("[data-task=vary] .pick")).to_have_count(2)
        page.locator("[data-task=vary] .line > button").last.click()
        page.click("#start")
        page.click("#found [data-point]")
        shows(page, ratio(**best.optimum))
        page.click("#downloads summary")
        with page.expect_download() as download:
            page.click('[data-download="review.html"]')
        written = download.value.path().read_text("utf-8")
    assert ratio(**best.optimum) in re.search("<strong>(.*?)</strong>", written)[1]
    assert file.name in written
    assert server.token not in written


def test_a_late_answer_never_overwrites_a_newer_one(visit, small):
    with visit(small) as page:
        page.evaluate(HOLD_BACK)
        enter(page, "x", "3")
        page.wait_for_function("() => window.release")
        expect(page.locator("#results")).to_have_attribute("aria-busy", "true")
        enter(page, "x", "4")
        shows(page, "440")
        page.evaluate("() => window.release()")
        page.wait_for_function("() => window.delivered")
        assert page.locator(".headline strong").first.inner_text() == "440"
        assert page.input_value("[name=x]") == "4"
        expect(page.locator("#canvas")).to_contain_text("440")


def test_a_problem_stands_at_its_field_or_cell_and_no_figure_beside_it(visit, small):
    with visit(small, width=420) as page:
        page.click("#drawer")
        enter(page, "x", "11")
        expect(page.locator("[data-key=x] .problem")).to_contain_text("0 to 10")
        expect(page.locator(".headline")).to_be_hidden()
        page.click("#undo")
        shows(page, "220")
        drop(page, f"{MARKUP}.csv", b"name;value\nmargin;5%\nx;many\n")
        expect(page.locator("#refused")).to_contain_text(f"{MARKUP}.csv:3, cell B3")
        shows(page, "220")
        assert page.locator("img").count() == 0
        assert page.evaluate("() => document.documentElement.scrollWidth") == 420


def test_edits_and_scenarios_outlast_a_reload_and_two_can_be_compared(visit, small):
    with visit(small) as page:
        drop(page, "mine.yaml", b"x: 5")
        shows(page, "550")
        enter(page, "margin", "20")
        page.fill("#scenario-name", MARKUP)
        page.click("#keep button")
        page.click("[data-key=flows] summary")
        enter(page, "flows[2]", "7")
        page.reload()
        shows(page, "607")
        page.click("#kept >> text=Compare")
        expect(page.locator(".headline a").first).to_contain_text("+7 was 600")
        page.click("#changes >> text=Follow the difference")
        expect(page.locator("#canvas.compares")).to_contain_text("Δ +7")
        page.click("#kept button >> text=Open")
        shows(page, "600")
        assert page.locator("img").count() == 0


def test_a_search_shows_its_progress_and_cancelling_stops_it(visit, small):
    with visit(small) as page:
        page.click("#options summary")
        page.fill("[data-option=paths]", "50,000,000")
        pick(page, "objective", "mean(abs(x * noise))")
        page.click("#start")
        expect(page.locator("#search-progress")).to_contain_text("Simulating")
        page.click("#cancel")
        expect(page.locator("#found")).to_contain_text("Cancelled")
        eventually(lambda: not small.workers.under_way)


def test_a_goal_is_reached_and_its_result_is_outdated_by_the_next_edit(visit, small):
    with visit(small) as page:
        expect(page.locator("[data-task=vary]")).to_be_visible()
        page.check("[value=seek]")
        page.fill("[data-task=goal] .entry input", "330")
        page.click("#start")
        page.click("#found [data-point]")
        shows(page, "330")
        expect(page.locator("[name=x]")).to_have_value("3")
        enter(page, "margin", "0")
        expect(page.locator("#found.outdated")).to_be_attached()
