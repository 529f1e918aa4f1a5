"""Nothing that a user types is lost, or changes its owner, without a word."""

import pytest
from browsing import download, drop, enter, enter_option, keep, shows
from playwright.sync_api import expect
from serving import serving

MODEL = """
    tables:
      loans:
        key: [id]
        default:
          - {id: a1, issuer: Hafenbank, kind: covered, value: 10}
          - {id: b2, issuer: Stadtwerke, kind: plain, value: 20}
        columns:
          id: {type: text}
          issuer: {type: text}
          kind: {choices: [covered, plain]}
          value: {unit: money, label: Value}
    inputs:
      assets: {default: 1000, unit: money, example: true, label: Assets}
      debts: {default: 600, unit: money, example: true, label: Debts}
      extra: {default: 0, unit: money, label: {en: Extra, de: Zuschlag}}
      loose: {default: debts / 100, unit: money}
    nodes:
      funds: {formula: "assets - debts + extra + sum(loans.value, loans) + 0 * loose", unit: money}
    outputs: [funds]
    checks:
      solvent: {formula: assets > debts, bad_input: true, message: The debts exceed the assets.}
      sound: {formula: loans.value >= 0, bad_input: true, message: A loan is negative.}
      modest: {formula: loans.value < 500, warning: true, message: A loan is large.}
    layout:
      titles: {covered: {en: Covered bond, de: Pfandbrief}}
      cases: {Crash: {extra: -100}}
"""
NORD = b"about: {company: Nord Leben AG, date: 2025-12-31, amounts: TEUR}\nassets: 900\ndebts: 200"


@pytest.fixture(scope="module")
def model(build):
    return build(MODEL)


@pytest.fixture(scope="module")
def server(model):
    with serving(model) as running:
        yield running


def problem_at(page, key):
    return page.locator(f'[data-key="{key}"] > .problem')


def test_undo_and_redo_go_step_by_step_and_outlast_a_reload_and_the_language(visit, server):
    with visit(server) as page:
        page.type("[name=extra]", "9")
        page.press("[name=extra]", "Tab")
        shows(page, "520")
        page.fill("[name=extra]", "9x")
        page.click("#undo")
        shows(page, "520")
        page.select_option("#target", index=1)
        page.select_option("#language", "de")
        page.wait_for_url("**lang=de")
        page.reload()
        shows(page, "520,00")
        expect(page.locator("#target")).to_have_value("difference funds")
        page.click("#undo")
        shows(page, "430,00")
        page.click("#redo")
        page.keyboard.press("Control+y")
        expect(problem_at(page, "extra")).to_contain_text("9x")


def test_an_emptied_field_stays_while_it_is_typed_in_and_then_has_the_loaded_value(visit, server):
    with visit(server) as page:
        enter(page, "debts", "500")
        shows(page, "530")
        page.check("#only-edited")
        page.fill("[name=debts]", "")
        shows(page, "430")
        expect(page.locator("[name=debts]")).to_be_visible()
        page.press("[name=debts]", "Tab")
        expect(page.locator("[name=debts]")).to_have_value("600")


def test_a_few_rows_of_another_company_replace_the_case_and_lack_figures(visit, server):
    with visit(server) as page:
        drop(page, "nord.yaml", NORD)
        shows(page, "730")
        drop(page, "sued.csv", b"Company;Sued Leben\nassets;5000\n")
        expect(page.locator("#status")).to_contain_text("Sued Leben has replaced that of Nord")
        expect(problem_at(page, "debts")).to_contain_text("No value is given")
        expect(page.locator(".headline")).to_be_hidden()


def test_a_trial_figure_of_the_example_does_not_become_a_companys(visit, server):
    with visit(server) as page:
        enter(page, "assets", "7000")
        drop(page, "nord.yaml", NORD.replace(b"900", b""))
        expect(page.locator("#status")).to_contain_text("had typed: Assets.")
        expect(problem_at(page, "assets")).to_contain_text("No value is given")


def test_a_company_that_is_typed_has_nothing_to_compare_and_is_not_replaced_silently(visit, server):
    with visit(server) as page:
        enter_option(page, "company", "Nord Leben")
        enter_option(page, "date", "30.06.2025")
        enter(page, "assets", "80")
        enter(page, "debts", "50")
        shows(page, "60")
        expect(page.locator("#changes")).to_contain_text("Nothing to compare with yet")
        drop(page, "nord.yaml", NORD)
        expect(page.locator("#status")).to_contain_text("Date “30.06.2025”, Assets, Debts")
        page.click("#status >> text=Undo")
        shows(page, "60")
        expect(page.locator("#about")).to_contain_text("Nord Leben · ")


def test_after_a_restart_edits_and_scenarios_lie_on_the_file_that_is_dropped_again(visit, model):
    first = serving(model)
    with visit(server := first.__enter__()) as page:
        drop(page, "nord.yaml", NORD)
        enter(page, "assets", "1900")
        shows(page, "1,730")
        keep(page, "More")
        first.__exit__(None, None, None)
        for content, funds in ((NORD, "1,730"), (NORD.replace(b"200", b"300"), "1,630")):
            with serving(model, port=server.port) as again:
                page.reload()
                expect(page.locator("h1")).to_have_text("This address is no longer valid")
                page.goto(again.address)
                expect(page.locator("#problems")).to_contain_text("Drop it on the page again")
                drop(page, "nord.yaml", content)
                shows(page, funds)
                expect(page.locator("#kept")).to_contain_text(funds)
        expect(page.locator("#kept")).to_contain_text("now on the new version of nord.yaml")


def test_a_file_that_is_saved_again_ends_only_the_edits_of_what_has_changed_in_it(visit, server):
    with visit(server) as page:
        drop(page, "nord.yaml", NORD)
        enter(page, "assets", "1900")
        enter(page, "debts", "100")
        drop(page, "nord.yaml", NORD.replace(b"200", b"300"))
        shows(page, "1,630")
        expect(page.locator("#status")).to_contain_text("had typed: Debts. nord.yaml is read anew")


def test_scenarios_open_on_the_servers_own_file_when_that_is_saved_again(visit, model, tmp_path):
    (file := tmp_path / "nord.yaml").write_bytes(NORD)
    first = serving(model, file, port=None)
    with visit(server := first.__enter__()) as page:
        enter(page, "extra", "5")
        keep(page, "More")
        page.click("#reset")
        first.__exit__(None, None, None)
        file.write_bytes(NORD.replace(b"200", b"300"))
        with serving(model, file, port=None) as again:
            assert again.port == server.port
            page.goto(again.address)
            expect(page.locator("#status")).to_contain_text("nord.yaml has changed")
            page.click("#kept button >> text=Open")
            shows(page, "635")
            expect(page.locator("#kept")).to_contain_text("now on the new version of nord.yaml")


def test_each_amount_shows_its_unit_and_takes_no_other(visit, server):
    with visit(server, "de") as page:
        drop(page, "nord.yaml", NORD)
        expect(page.locator("[data-key=assets] .entry")).to_have_text("Tsd. EUR")
        expect(page.locator("[data-option=date]")).to_have_attribute("placeholder", "31.12.2025")
        enter(page, "extra", "80 €")
        expect(problem_at(page, "extra")).to_contain_text("'80 €' lautet nicht auf Tsd. EUR")
        enter(page, "extra", "1.000 TEUR")
        shows(page, "1.730,00")
        assert download(page, "inputs.xlsx").suggested_filename == "model-Eingaben.xlsx"


def test_a_failed_check_and_a_wrong_option_stand_at_their_fields(visit, server):
    with visit(server) as page:
        enter(page, "assets", "500")
        expect(problem_at(page, "assets")).to_contain_text("The debts exceed the assets")
        expect(problem_at(page, "assets")).to_contain_text("Assets = 500, Debts = 600")
        assert ".yaml" not in page.inner_text("#problems")
        page.click("#downloads summary")
        page.click('[data-download="live.xlsx"]')
        expect(page.locator(".told.alarm")).to_be_visible()
        page.click("#undo")
        expect(page.locator(".told")).to_have_count(0)
        enter_option(page, "date", "31.02.2025")
        enter_option(page, "amounts", "Taler")
        page.reload()
        for key, text in (("date", "31.02.2025"), ("amounts", "Taler")):
            expect(page.locator(f"[data-option={key}] + .problem")).to_contain_text(text)
        expect(page.locator("[name=assets]")).to_be_visible()
        assert "--" not in page.inner_text("#problems")


def test_a_row_is_found_by_its_texts_and_named_where_it_is_changed_or_wrong(visit, server):
    with visit(server, "de") as page:
        page.click("[data-key=loans] summary")
        cells, search = page.locator("[data-key=loans] .field"), "[data-key=loans] [type=search]"
        for text, row in (("stadtw", "b2"), ("pfandbrief hafen", "a1")):
            page.fill(search, text)
            expect(cells.locator("label")).to_have_text([row])
        enter(page, "loans.value[a1]", "600")
        expect(page.locator("#changes tr", has_text="a1 · Hafenbank")).to_contain_text("+590")
        expect(page.locator("[data-key=loans] .changes")).to_contain_text("10 → 600")
        assert page.inner_text("#results").count("A loan is large") == 1
        enter(page, "loans.value[a1]", "-1")
        expect(problem_at(page, "loans.value[a1]")).to_contain_text("A loan is negative")
        page.fill(search, "nirgends")
        expect(page.locator("[data-key=loans] .pages")).to_contain_text("Keine Zeile")
        page.click("#problems >> text=Hafenbank >> nth=0")
        expect(page.locator('[name="loans.value[a1]"]')).to_be_focused()


def test_an_input_is_found_by_its_label_in_either_language_or_the_page_says_so(visit, server):
    with visit(server) as page:
        page.fill("#filter", "zuschlag")
        expect(page.locator("#fields .field:visible")).to_have_count(1)
        page.fill("#filter", "nowhere")
        expect(page.locator("#no-fields")).to_have_text("No input has these words.")


def test_a_sliders_range_stays_while_it_is_dragged(visit, server):
    with visit(server) as page:
        enter(page, "loose", "50")
        slider = page.locator("[data-key=loose] [type=range]")
        expect(slider).to_have_attribute("max", "100")
        slider.fill("90")
        expect(page.locator("#changes[aria-busy=false]")).to_contain_text("90")
        expect(slider).to_have_attribute("max", "100")


def test_the_stress_table_and_the_summary_follow_the_edits(visit, server):
    with visit(server) as page:
        enter(page, "assets", "2000")
        expect(page.locator("#stress[aria-busy=false] tr", has_text="Crash")).to_contain_text(
            "1,330"
        )
        assert "1,430" in download(page, "summary.html").path().read_text("utf-8")


def test_no_slow_section_waits_for_another(visit, server):
    with visit(server, unanswered="**/workbench/changes*") as page:
        enter(page, "assets", "2000")
        expect(page.locator("#stress[aria-busy=false]")).to_contain_text("1,330")
        expect(page.locator("#sensitivities")).to_have_attribute("aria-busy", "false")
        expect(page.locator("#changes")).to_have_attribute("aria-busy", "true")


@pytest.mark.parametrize("width", [390, 800, 1150])
def test_buttons_menus_and_figures_are_within_the_screen(visit, server, width):
    with visit(server, "de", width) as page:
        keep(page, "Ein Szenario mit einem recht langen Namen")
        expect(page.locator("#kept button")).to_have_count(3)
        page.click("#downloads summary")
        ends = page.locator("#kept button, #downloads button, .headline strong").evaluate_all(
            "(all) => all.map((each) => each.getBoundingClientRect().right)"
        )
        assert max(ends) <= width == page.evaluate("() => document.documentElement.scrollWidth")
