"""The server in a process of its own: edits in Chromium, and calls over HTTP."""

import http.client
import json
import re
import shutil
import statistics
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from measure import best_times, report
from playwright.sync_api import sync_playwright

import solvgraph

EDITS = 40
EDIT = """async (value) => {
  const slider = document.querySelector("[data-key=asset_duration] [type=range]");
  const shown = new Promise((resolve) =>
    new MutationObserver(resolve).observe(document.getElementById("results"), { childList: true }));
  const start = performance.now();
  slider.value = value;
  slider.dispatchEvent(new Event("input"));
  await shown;
  document.querySelector(".headline").getBoundingClientRect();
  return [performance.now() - start, document.querySelector(".headline strong").textContent];
}"""


@contextmanager
def server() -> Iterator[re.Match[str]]:
    """Its address, with the port and the token as groups."""
    call = [sys.executable, "-m", "solvgraph", "serve", "simple_solvency", "--no-browser"]
    with subprocess.Popen(call, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield re.search(r"http://[\d.]+:(\d+)/\?token=(\S+)", process.stdout.readline())
        finally:
            process.terminate()


def edits(_: Path) -> None:
    model, times = solvgraph.load("simple_solvency"), []
    with server() as address, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1440, "height": 900})
        page.goto(address[0])
        page.wait_for_selector("#sensitivities[aria-busy=false]", timeout=0)
        for duration in (round(5 + step / 10, 1) for step in range(EDITS)):
            milliseconds, text = page.evaluate(EDIT, duration)
            ratio = model.run({"asset_duration": duration}, "solvency_ratio")["solvency_ratio"]
            assert f"{abs(ratio):.2%}" in text
            times.append(milliseconds)
            page.wait_for_timeout(100)
    behind = f"nine in ten under {statistics.quantiles(times, n=10)[-1]:.0f} ms"
    what = "Workbench: from an edit to new headline figures, median"
    report(what, statistics.median(times), "ms", of=behind)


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
