"""The page's figures are those of `run`: after any steps, in Firefox, and in LibreOffice."""

import json
import random
import re
import subprocess
from itertools import count

import pytest
from browsing import download, drop, enter, headline, keep, shows
from playwright.sync_api import expect
from serving import eventually, serving
from websockets.sync.client import connect
from workbooks import Office

import solvgraph

pytestmark = pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")

STEPS = ("edit", "edit", "drop", "undo", "redo", "keep", "open", "reload", "search")
MOVES = {
    "simple_solvency": {"asset_duration": (6, 12), "equity_quota": (2, 9), "rate_shift": (0, 0.5)},
    "standard_formula_holdings": {"equity_shift": (-20, 5), "tax_rate": (25, 35)},
}
"""The range of each field, in its own unit."""
SLOW_PARTS = re.compile("/workbench/(changes|stress|sensitivities|graph|audit_trail)")
FIREFOX_OFFLINE = {
    "network.proxy.type": 0,
    "network.dns.disabled": True,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "app.update.enabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
}


@pytest.fixture(scope="module")
def simple():
    return solvgraph.load("simple_solvency")


def take(step, page, draw, moves):
    name = draw.choice(list(moves))
    number = round(draw.uniform(*moves[name]), 2)
    if step == "edit":
        enter(page, name, str(number))
    elif step == "drop":
        value = f"{number}{'' if name == 'asset_duration' else '%'}"
        drop(page, f"{draw.choice('ab')}.yaml", f"{name}: {value}".encode())
    elif step in ("undo", "redo") and page.is_enabled(f"#{step}"):
        page.click(f"#{step}")
    elif step == "keep":
        keep(page, str(draw.random()))
    elif step == "open" and (buttons := page.locator("#kept button >> text=Open").all()):
        draw.choice(buttons).click()
    elif step == "reload":
        page.reload()
    elif step == "search":
        page.check("[value=seek]")
        goal = page.locator("[data-task=goal] .entry input")
        ratio = page.locator("#results[aria-busy=false] .headline [href$=solvency_ratio] strong")
        now = float(re.sub(r"[^\d.]", "", ratio.inner_text()))
        goal.fill(str(wanted := round(now + (20 if "rate_shift" in moves else -5))))
        page.click("#start")
        page.click("#found [data-point]")
        expect(ratio).to_contain_text(f"{wanted}.00%")


@pytest.mark.parametrize(
    "name", ["simple_solvency", pytest.param("standard_formula_holdings", marks=pytest.mark.slow)]
)
def test_after_any_steps_the_headline_is_that_of_run_on_the_downloaded_inputs(
    visit, simple, tmp_path, name
):
    model = simple if name == simple.name else solvgraph.load(name)
    graph, draw, file = model._graph, random.Random(24), tmp_path / "inputs.yaml"
    with serving(model) as server, visit(server, unanswered=SLOW_PARTS) as page:
        for step in (*draw.sample(STEPS, len(STEPS)), *draw.choices(STEPS, k=7)):
            take(step, page, draw, MOVES[name])
            expect(headline(page)).to_have_count(len(graph.layout.headline))
            download(page, "inputs.yaml").save_as(file)
            found, divisor = model.run(file), 1000 if "million" in page.inner_text("#about") else 1
            for node, text in zip(
                graph.layout.headline, headline(page).all_inner_texts(), strict=True
            ):
                digits = re.sub(r"[^\d.-]", "", text.replace("−", "-"))
                value = found[node] * 100 if "%" in text else found[node] / divisor
                assert f"{value:z.{len(digits.partition('.')[2])}f}" == digits, (step, node)


def test_a_file_is_dropped_by_real_drag_events_and_its_workbook_recalculates(
    visit, simple, libreoffice, tmp_path
):
    (file := tmp_path / "mine.yaml").write_text("asset_duration: 9.5")
    ratio = simple.run(file)["solvency_ratio"]
    with serving(simple) as server, visit(server, unanswered=SLOW_PARTS) as page:
        browser = page.context.new_cdp_session(page)
        dragged = {"items": [], "files": [str(file)], "dragOperationsMask": 1}
        for kind in ("dragEnter", "dragOver", "drop"):
            event = {"type": kind, "x": 800, "y": 400, "data": dragged}
            browser.send("Input.dispatchDragEvent", event)
        shows(page, f"{ratio:.2%}")
        download(page, "live.xlsx").save_as(book := tmp_path / "live.xlsx")
    (sheets,) = Office(libreoffice, tmp_path).after(book, {"": {"equity_quota": 0.07}}).values()
    expected = simple.run([file, {"equity_quota": 0.07}])["solvency_ratio"]
    assert sheets["solvency_ratio"] == pytest.approx(expected, rel=1e-6)


@pytest.fixture
def in_firefox(firefox, tmp_path):
    """Sends one command of WebDriver BiDi to a stock Firefox, and gives its result."""
    settings = (f'user_pref("{key}", {json.dumps(x)});' for key, x in FIREFOX_OFFLINE.items())
    (tmp_path / "user.js").write_text("\n".join(settings))
    call = [firefox, "--headless", "--no-remote", "--profile", tmp_path]
    call += ["--remote-debugging-port", "0"]
    with (tmp_path / "log").open("w") as log, subprocess.Popen(call, stderr=log) as process:
        try:
            eventually((found := tmp_path / "WebDriverBiDiServer.json").exists)
            eventually(lambda: found.read_text().strip().endswith("}"))
            port, numbers = json.loads(found.read_text())["ws_port"], count(1)
            with connect(f"ws://127.0.0.1:{port}/session", proxy=None, max_size=None) as socket:

                def send(method, **params):
                    socket.send(
                        json.dumps({"id": next(numbers), "method": method, "params": params})
                    )
                    answer = json.loads(socket.recv(timeout=300))
                    assert answer["type"] == "success", answer
                    return answer["result"]

                send("session.new", capabilities={})
                yield send
        finally:
            process.terminate()


def test_firefox_follows_an_edit_and_lays_out_its_formula(in_firefox, build):
    model = build("{inputs: {x: 3, y: 4}, nodes: {share: x / (x + y)}}")
    context = in_firefox("browsingContext.getTree")["contexts"][0]["context"]

    def value_of(script):
        call = {"expression": script, "target": {"context": context}, "awaitPromise": False}
        return in_firefox("script.evaluate", **call).get("result", {}).get("value")

    def has(selector, text):
        eventually(
            lambda: text in (value_of(f"document.querySelector('{selector}').textContent") or "")
        )

    with serving(model) as server:
        in_firefox(
            "browsingContext.setViewport", context=context, viewport={"width": 1280, "height": 800}
        )
        in_firefox("browsingContext.navigate", context=context, url=f"{server.address}#node=share")
        has("#panel .value", "0.428")
        value_of("const y = document.querySelector('[name=y]'); y.focus(); y.select()")
        keys = [{"type": kind, "value": "9"} for kind in ("keyDown", "keyUp")]
        typing = [{"type": "key", "id": "keyboard", "actions": keys}]
        in_firefox("input.performActions", context=context, actions=typing)
        has("#results[aria-busy=false] .headline strong", "0.25")
        has("[data-part=with_numbers]", "0.25")
        assert value_of("""{
          const parts = document.querySelector("[data-part=formula] mfrac").children;
          const [above, below] = [...parts].map((each) => each.getBoundingClientRect());
          above.height > 0 && above.bottom <= below.top;
        }""")
