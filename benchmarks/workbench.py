"""The server in a process of its own: edits in Chromium, and calls over HTTP."""

import http.client
import json
import re
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from every_command import SHARED
from measure import START_JAX, best_times, python, report
from playwright.sync_api import Page, sync_playwright

import solvgraph

EDITS, POSITION_EDITS = 40, 3
FILES = (
    *(f"company/{name}" for name in ("company_2025.yaml", "positions_2025.csv")),
    *(f"company/{name}" for name in ("fund_2025.xlsx", "liabilities_2025.csv")),
    "tpt/20250829_TPTV6_SE0020552628_20250905.json",
    "eiopa/EIOPA_RFR_20251231_Term_Structures.xlsx",
)
EDIT = """async ([selector, value]) => {
  const control = document.querySelector(selector);
  const shown = new Promise((resolve) =>
    new MutationObserver(resolve).observe(document.getElementById("results"), { childList: true }));
  window.editedAt = performance.now();
  control.value = value;
  control.dispatchEvent(new Event("input"));
  await shown;
  document.querySelector(".headline").getBoundingClientRect();
  const ratio = document.querySelector(".headline [href$=solvency_ratio] strong");
  return [performance.now() - editedAt, ratio.textContent];
}"""
SPLIT = """() => document.querySelector("#changes[aria-busy=false] .bars")
  && performance.now() - editedAt"""
SETTLED = "() => !document.querySelector('[aria-busy=true]')"


@contextmanager
def server(model: str = "simple_solvency", *files: Path) -> Iterator[re.Match[str]]:
    """Its address, with the port and the token as groups."""
    call = [sys.executable, "-m", "solvgraph", "serve", model, *files, "--no-browser"]
    with subprocess.Popen(call, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield re.search(r"http://[\d.]+:(\d+)/\?token=(\S+)", process.stdout.readline())
        finally:
            process.terminate()


@contextmanager
def settled_page(model: str, *files: Path) -> Iterator[Page]:
    """The workbench, once each of its sections has come."""
    with server(model, *files) as address, sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=["--disable-background-networking"]
        )
        page = browser.new_page(viewport={"width": 1440, "height": 900})
        page.set_default_timeout(0)
        page.goto(address[0])
        page.wait_for_function(SETTLED, polling=100)
        yield page


def edits(_: Path) -> None:
    model, times = solvgraph.load("simple_solvency"), []
    with settled_page(model.name) as page:
        for duration in (round(5 + step / 10, 1) for step in range(EDITS)):
            slider = "[data-key=asset_duration] [type=range]"
            milliseconds, text = page.evaluate(EDIT, [slider, duration])
            ratio = model.run({"asset_duration": duration}, "solvency_ratio")["solvency_ratio"]
            assert f"{abs(ratio):.2%}" in text
            times.append(milliseconds)
            page.wait_for_timeout(100)
    behind = f"nine in ten under {statistics.quantiles(times, n=10)[-1]:.0f} ms"
    what = "Workbench: from an edit to new headline figures, median"
    report(what, statistics.median(times), "ms", of=behind)


def company_edits(folder: Path) -> None:
    """One position's value is edited. The peer is a warm `run` of the files with the same edit."""
    if not SHARED.is_dir():
        print("The company is left out, as ../shared is not there.")
        return
    model, files = solvgraph.load("standard_formula_holdings"), [SHARED / each for each in FILES]
    rows = []
    with settled_page(model.name, *files) as page:
        page.click("[data-key=positions] summary")
        page.select_option("[data-key=positions] > details > select", "positions.value")
        cell = page.locator("[name^='positions.value[']").first
        key, value = cell.get_attribute("name"), float(cell.input_value().replace(",", ""))
        for step in range(1, POSITION_EDITS + 2):
            edited = round(value * (1 + step / 500), 2)
            shown, text = page.evaluate(EDIT, [f'[name="{key}"]', str(edited)])
            split = page.wait_for_function(SPLIT, polling=20).json_value()
            page.wait_for_function(SETTLED, polling=100)
            start = time.perf_counter()
            ratio = model.run([*files, {key: edited}])["solvency_ratio"]
            rows.append((shown / 1000, split / 1000, time.perf_counter() - start))
            assert f"{ratio:.2%}" in text
    # The first round compiles.
    shown, split, warm = map(statistics.median, zip(*rows[1:], strict=True))
    jax = min(python("-c", START_JAX, cache=folder).seconds for _ in range(3))
    what = "Workbench, 1,500 positions: from an edit to"
    behind = f"{1000 * shown:.0f} ms and {1000 * warm:.0f} ms"
    report(f"{what} new headline figures, in warm runs", shown / warm, "×", of=behind)
    behind = f"{split:.2f} s and {jax:.2f} s"
    report(f"{what} the split of the change, over starting JAX", split / jax, "×", of=behind)


def requests(_: Path) -> None:
    model, keywords = (
        solvgraph.load("simple_solvency"),
        {"of": "scr", "inputs": {"market_rate": 0.025}},
    )
    with server() as address:
        connection = http.client.HTTPConnection("127.0.0.1", int(address[1]))

        def post(path: str, body: bytes) -> bytes:
            connection.request("POST", path, body, {"Authorization": f"Bearer {address[2]}"})
            return connection.getresponse().read()

        functions = {
            "http": partial(post, "/api/gradient", json.dumps(keywords).encode()),
            "empty": partial(post, "/workbench/progress", b""),
            "python": partial(model.gradient, **keywords),
        }
        assert json.loads(functions["http"]())["gradient"] == functions["python"]()
        times = {name: 1e6 * each for name, each in best_times(functions, calls=100).items()}
    behind = "{http:.0f} µs, {empty:.0f} µs and {python:.0f} µs".format(**times)
    ratio = times["http"] / (times["empty"] + times["python"])
    report("Gradient over HTTP, over an empty request plus the call", ratio, "×", of=behind)
