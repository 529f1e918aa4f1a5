"""The summary for a board."""

import re
import subprocess

import pytest

import solvgraph

pytestmark = pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")

MODEL = """
inputs:
  bonds: {default: 9000000, unit: money, label: Bonds}
  gold: {default: 0, unit: money, label: Gold}
  debt: {default: 6000000, unit: money, label: Debt}
  need: {default: 2000000, unit: money}
  shift: {default: 0, unit: share, label: Shift}
nodes:
  held: {formula: bonds * (1 + shift), unit: money, label: Held}
  total: {formula: held + gold, unit: money}
  funds: {formula: total - debt, unit: money, label: Funds}
  cover: {formula: funds / need, unit: share, label: <b>Cover</b>}
  aside: 1 / debt
checks:
  bears: {formula: gold > 0, warning: true, guards: [total], message: There is no gold. Buy some}
  idle: {formula: aside > 1, warning: true, guards: [aside], message: Nothing rests on this}
outputs: [cover, aside]
layout:
  headline: [cover, funds]
  tables:
    - title: Sheet
      sides: [{rows: [held, gold], total: total}, {rows: [funds, debt], total: total}]
  cases:
    Crash: {shift: shift - 10%}
    Ruin: {debt: debt * sqrt(-1)}
  order_of_change: {Assets: [bonds, gold, shift], Borrowing: [debt]}
"""


def text_of(path):
    body = path.read_text(encoding="utf-8").partition("<body")[2]
    return " ".join(re.sub(r"<[^>]*>", " ", body).split())


def sheets(chromium, page):
    pdf = page.with_suffix(".pdf")
    flags = ["--headless", "--no-sandbox", f"--user-data-dir={page.parent / 'profile'}"]
    call = [chromium, *flags, f"--print-to-pdf={pdf}", page.as_uri()]
    subprocess.run(call, check=True, capture_output=True, timeout=300)
    return len(re.findall(rb"/Type\s*/Page\b", pdf.read_bytes()))


def test_it_holds_the_figures_the_cases_the_steps_and_what_bears_on_them(build, tmp_path):
    now, page = {"debt": 5000000, "shift": "10%"}, tmp_path / "board.html"
    build(MODEL).report(page, now, against={}, summary=True, company="Muster AG", amounts="TEUR")
    text = text_of(page)
    for part in (
        "Muster AG Summary · Amounts in EUR million",
        "&lt;b&gt;Cover&lt;/b&gt; 245.00% was 150.00%",
        "Crash 4,000.0 200.00% −45.00 pp",
        "Ruin No result:",
        "Assets +900.0 +45.00 pp Borrowing +1,000.0 +50.00 pp Now 4,900.0 245.00%",
        "All figures assume: Shift of 10.00%. There is no gold.",
    ):
        assert part in text
    assert [part for part in ("Gold", "Buy some", "Nothing rests") if part in text] == []
    assert not re.search("<script|<a ", page.read_text(encoding="utf-8"))


def test_a_model_without_a_layout_has_a_summary_too(build, tmp_path):
    model = build("inputs: {x: 1}\nnodes: {y: 3 * x}")
    model.report(page := tmp_path / "board.html", {"x": 2}, against={}, summary=True)
    assert "y: 3 → 6" in text_of(page)


def test_two_sheets_hold_it_with_any_number_of_cases(chromium, tmp_path):
    cases = "".join(f"    Fall {n}: {{rate_shift: {n} bp}}\n" for n in range(40))
    (own := tmp_path / "own.yaml").write_text(
        f"extends: simple_solvency\nlayout:\n  cases:\n{cases}"
    )
    page, earlier = tmp_path / "board.html", {"asset_duration": 7, "assets": 9900}
    solvgraph.load(own).report(page, against=earlier, summary=True, lang="de")
    assert "16 von 40 Fällen" in text_of(page)
    assert sheets(chromium, page) == 2


def test_of_simulated_figures_only_the_headline_shows_its_error(build, tmp_path):
    own = "inputs: {m: 0}\nrandom:\n  x: normal(m, 1)\nnodes: {y: mean(x)}\n"
    model = build(own + "layout: {headline: [y], cases: {Up: {m: 1}}}")
    model.report(page := tmp_path / "board.html", summary=True, paths=400)
    headline, _, rest = text_of(page).partition("Stress tests")
    assert "± 0.0" in headline
    assert "± 0.0" not in rest
    assert "Simulated with 400 paths" in rest
