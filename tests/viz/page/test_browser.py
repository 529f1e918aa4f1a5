"""The page in headless Chromium."""

from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright
from review_models import HOSTILE, MARKUP

import solvgraph

STRAYS = """() => [...document.querySelectorAll("main *")]
    .filter((e) => !e.closest("svg, .scrolls, .formula, .elements") && e.checkVisibility())
    .filter((e) => {
      const own = e.getBoundingClientRect();
      const frame = (e.parentElement.closest("article, .explorer") ?? document.body);
      const outer = frame.getBoundingClientRect();
      return own.width > 0 && (own.right > outer.right + 1 || own.left < outer.left - 1);
    })
    .map((e) => e.outerHTML.slice(0, 80))"""
CRAMPED = """() => {
  const cards = [...document.querySelectorAll("#canvas .card")];
  const boxes = cards.map((card) => card.firstChild.getBBox());
  const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width
    && a.y < b.y + b.height && b.y < a.y + a.height;
  return cards
    .filter((card, i) => card.getBBox().width > boxes[i].width + 1
      || card.getBBox().height > boxes[i].height + 1
      || boxes.some((other, j) => j !== i && meet(boxes[i], other)))
    .map((card) => card.textContent);
}"""


@pytest.fixture(scope="module")
def visit(chromium):
    """Open a file. Anything on the console, and any request for more, fails the test."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)

        @contextmanager
        def opened(file, address="", width=1400):
            page, heard = browser.new_page(viewport={"width": width, "height": 900}), []
            page.on("console", lambda message: heard.append(message.text))
            page.on("pageerror", lambda error: heard.append(str(error)))
            page.on("request", lambda request: heard.append(request.url.partition("#")[0]))
            page.goto(file.as_uri() + address)
            yield page
            page.close()
            assert heard == [file.as_uri()]

        yield opened
        browser.close()


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    out = tmp_path_factory.mktemp("page") / "review.html"
    solvgraph.load("simple_solvency").report(out)
    return out


def test_the_page_for_simple_solvency_is_under_three_megabytes(file):
    assert file.stat().st_size < 3_000_000


def test_a_reviewer_finds_the_risk_margin_follows_its_cycle_and_reaches_an_input(visit, file):
    with visit(file) as page:
        page.fill("#search", "risk margin")
        page.locator("#matches a").first.click()
        expect(page.locator("#panel h3")).to_have_text("Risk margin")
        expect(page.locator("#canvas .chosen.looped")).to_contain_text("Risk margin")
        expect(page.locator("[data-part=formula] [data-node=scr]")).to_have_text("SCR")
        expect(page.locator("[data-part=with_numbers]")).to_contain_text("6%")
        expect(page.locator("[data-part=compared] tr")).to_have_count(3)
        expect(page.locator("[data-part=effects]")).to_contain_text("Solvency ratio")

        for name in ("scr", "scr_down", "own_funds", "risk_margin"):
            parent = page.locator(
                "[data-part=parents] tr", has=page.locator(f"[href='#node={name}']")
            )
            expect(parent).to_contain_text("↻")
            parent.locator("a").click()
            expect(page.locator("#panel dd").last).to_have_text(name)

        page.locator("[data-part=cycle] p a").click()
        expect(page.locator("article:target")).to_contain_text("Converged")
        page.go_back()
        page.locator("[data-part=formula] [data-node=cost_of_capital]").click()
        expect(page.locator("#panel .origin")).to_have_text("Default of the model")
        expect(page.locator("#canvas .chosen.input")).to_be_in_viewport()


def test_a_node_has_a_link_of_its_own(visit, file):
    with visit(file, "#node=down.own_funds") as page:
        expect(page.locator("#panel h3")).to_be_in_viewport()
        expect(page.locator("#trail")).to_contain_text("After falling rates")


def test_a_link_may_use_a_node_s_name_within_its_module(visit, file):
    with visit(file, "#node=base.risk_margin") as page:
        expect(page.locator("#panel h3")).to_have_text("Risk margin")


def test_boxes_open_and_the_graph_pans_zooms_and_shows_effects(visit, file):
    with visit(file, "#box=") as page:
        card = page.locator("#canvas .card", has_text="Base case")
        start = card.bounding_box()
        page.mouse.move(start["x"] + 20, start["y"] + 20)
        page.mouse.down()
        page.mouse.move(start["x"] - 30, start["y"] + 20, steps=3)
        page.mouse.up()
        assert card.bounding_box()["x"] == pytest.approx(start["x"] - 50, abs=1)
        page.click("#zoom-in")
        assert card.bounding_box()["width"] > 1.3 * start["width"]
        page.click("#fit")
        card.click()
        expect(page.locator("#trail b")).to_have_text("Base case")
        expect(page.locator("#canvas .raises")).to_have_count(0)
        page.select_option("#target", label="Solvency ratio")
        assert page.locator("#canvas .raises").count() * page.locator("#canvas .lowers").count()


def test_no_card_overlaps_another_or_is_too_small_for_its_text(visit, file):
    with visit(file) as page:
        keys = page.evaluate("Object.keys(JSON.parse(data.textContent).views)")
        for key in (key for key in keys if not key.startswith(("/sustainable/", "/up/", "/down/"))):
            page.evaluate(
                """(key) => new Promise((done) => {
                  addEventListener("hashchange", () => done(), { once: true });
                  location.hash = `box=${encodeURIComponent(key)}`;
                })""",
                key,
            )
            assert page.evaluate(CRAMPED) == []


@pytest.mark.parametrize(("width", "media"), [(1400, "screen"), (360, "screen"), (680, "print")])
def test_nothing_sticks_out(visit, file, width, media):
    with visit(file, "#node=own_funds", width) as page:
        page.emulate_media(media=media)
        page.evaluate("document.querySelectorAll('details').forEach((each) => each.open = true)")
        assert page.evaluate(STRAYS) == []


@pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")
def test_users_text_stays_text(visit, build, tmp_path):
    build(HOSTILE).report(tmp_path / "page.html", against={"x": 1}, lang="de")
    with visit(tmp_path / "page.html", "#node=__proto__") as page:
        assert page.title() == page.inner_text("h1") == page.inner_text("#panel h3") == MARKUP
        assert MARKUP in page.text_content("[data-part=formula]")
        page.fill("#search", "<img")
        expect(page.locator("#matches a").first).to_contain_text(MARKUP)
        assert page.locator("img").count() == 0
        assert page.locator("script").count() == 2


@pytest.mark.parametrize("width", [400, 1366])
def test_a_difference_opens_in_its_colours_and_readable(visit, build, tmp_path, width):
    wide = "".join(f"  part_{k}: {k - 5} * x\n" for k in range(12))
    total = " + ".join(f"part_{k}" for k in range(12))
    model = build(f"inputs: {{x: 1}}\noutputs: [y]\nnodes:\n{wide}  y: {total}")
    model.report(tmp_path / "page.html", {"x": 2}, against={})
    with visit(tmp_path / "page.html", width=width) as page:
        expect(page.locator("#canvas .card.raises")).to_have_count(8)
        expect(page.locator("#canvas .card.lowers")).to_have_count(5)
        pixels = page.locator("#canvas text").evaluate_all(
            "all => all.map(e => parseFloat(getComputedStyle(e).fontSize) * e.getScreenCTM().a)"
        )
        assert min(pixels) > 9.99
        assert page.evaluate(CRAMPED) == []
