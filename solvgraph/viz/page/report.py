"""Putting the page together."""

import base64
import hashlib
from dataclasses import replace
from datetime import UTC, datetime
from functools import cache, partial
from importlib.resources import files
from pathlib import Path
from typing import Any
from urllib.parse import quote

import jinja2
from markupsafe import Markup

from solvgraph.errors import InputError, Place
from solvgraph.files.write import captions
from solvgraph.files.write.atomic import replacing
from solvgraph.graph_spec.case import Case
from solvgraph.language import messages, numbers
from solvgraph.language.language_files import COMMON, section
from solvgraph.language.messages import translated
from solvgraph.progress import activity
from solvgraph.solver.derivatives.edge_effects import effects
from solvgraph.solver.findings import comparisons_of
from solvgraph.solver.run import run_all
from solvgraph.viz.graph.facts import GraphFacts, headline_of
from solvgraph.viz.graph.picture import meaning
from solvgraph.viz.page import audit, summary
from solvgraph.viz.page.changes import changes, differences
from solvgraph.viz.page.details import details
from solvgraph.viz.page.layouts import layouts
from solvgraph.viz.page.studies import MOVE, studies
from solvgraph.viz.printed_figures import comparisons_table
from solvgraph.viz.scale import below_limits, legend, limit_text

STYLES = ("page.css", "charts.css", "explorer.css", "print.css")
SCRIPTS = ("elements.js", "canvas.js", "panel.js", "search.js", "main.js")

_HERE = files("solvgraph.viz.page")


def write_report(case: Case, earlier: Case | None, out: Path, lang: str) -> None:
    if out.suffix.lower() not in (".html", ".htm"):
        raise InputError.of("page_suffix", Place(str(out)))
    # The file is claimed first, so that a wrong path is reported before the work.
    with replacing(out) as temporary, activity("page"):
        page = _environment().get_template("page.html").render(_content(case, earlier, lang))
        temporary.write_text(page, encoding="utf-8", errors="replace")


def _content(case: Case, earlier: Case | None, lang: str) -> dict[str, Any]:
    words = section(lang, COMMON) | section(lang, "page")

    def say(key: str, *parts: object) -> str:
        return str(words[key].format(*(translated(part, lang) for part in parts)))

    graph, result = case.graph, run_all(case)
    facts, headline = GraphFacts(case.model, graph, lang, result), headline_of(graph)
    targets = tuple(
        name
        for name in headline
        if isinstance(result.get(name), float) and not graph.nodes[name].is_setting
    )
    found = effects(result, targets)
    facts = replace(facts, effects=found, earlier=earlier.about if earlier else None)
    before = None
    if earlier:
        values = run_all(earlier)
        before = GraphFacts(earlier.model, earlier.graph, lang, values, common_scale=facts.scale)
        facts = replace(facts, flows=differences(before, facts, (earlier, case)))
    amounts, divisor = case.about.amounts, facts.scale.divisor
    left_out = summary.left_out(facts)
    lacking = {name: unset for name in graph.optional if (unset := facts.lacks([name]))}
    limited = [(name, facts.value(name)) for name in graph.layout.limits]
    verdicts = audit.checks(facts, result.outcome)
    words["on_example"] = messages.say(lang, "caption.on_example")
    if divisor > 1:
        words["with_numbers"] += f" ({captions.amounts_text(amounts, lang)})"
    tornadoes, sweeps = studies(facts, case)
    script = "\n".join(map(_static, SCRIPTS))
    return {
        "lang": lang,
        "say": say,
        "count": partial(numbers.fixed, decimals=0, lang=lang),
        "facts": facts,
        "before": before,
        "model": case.model,
        "sampling": case.sampling,
        "headline": [summary.line(facts, name) for name in headline],
        "unavailable": {
            n: translated(c, lang) for n, c in result.unavailable.items() if n in graph.optional
        },
        "company": case.about.company,
        "source": captions.source_of(case.model, case.about, lang),
        "shown_in": captions.amounts_text(amounts, lang, divisor) * bool(amounts or divisor > 1),
        "given_in": captions.amounts_text(amounts, lang) * bool(amounts or divisor > 1),
        "limits": {
            n: limit_text(graph, n, facts.scale, lang) for n in below_limits(graph, limited)
        },
        "limit": partial(messages.say, lang, "caption.limit"),
        "legend": legend(graph, limited, facts.scale, lang),
        "lacking": lacking,
        "left_out": summary.by_inputs(
            [
                *((facts.module_title(module), names) for module, names in left_out.items()),
                *((facts.full_title(name), names) for name, names in lacking.items()),
            ]
        ),
        "warnings": audit.warnings_of(facts, verdicts),
        "changes": before and earlier and changes(before, facts, (earlier, case), say),
        "exhibits": list(summary.exhibits(facts, say("further"), say("rest"))),
        "comparison": summary.comparison(facts, left_out),
        "printed": comparisons_table(graph, comparisons_of(case), lang),
        "tornadoes": tornadoes,
        "move": round(100 * MOVE),
        "sweeps": sweeps,
        "cycles": list(audit.cycles(facts, result.outcome)),
        "checks": verdicts,
        "inputs": audit.input_groups(facts),
        "origin": partial(audit.origin, facts, case, say=say),
        "inputs_digest": audit.inputs_digest(facts, case),
        "earlier_digest": before and earlier and audit.inputs_digest(before, earlier),
        "versions": audit.versions(),
        "created": datetime.now(UTC).strftime(words["time_format"]),
        "data": {
            "words": words,
            "targets": [each.target for each in facts.overlays],
            "meanings": [meaning(facts, each) for each in facts.overlays],
            "differences": len(facts.effects),
            "aliases": dict(graph.aliases),
            "nodes": details(facts, before, case, say),
            **layouts(facts),
        },
        "style": Markup("\n".join((*map(_static, STYLES), _footer(facts)))),
        "script": Markup(script),
        "script_hash": base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    }


def _footer(facts: GraphFacts) -> str:
    """The rule that puts the company and the date on each printed sheet."""
    about = replace(facts.basis.about, amounts=None)
    heading = captions.caption(replace(facts.basis, about=about), facts.model, facts.lang).heading
    # With every letter escaped, no name can end the string or the style sheet.
    text = "".join(f"\\{ord(letter):06x}" for letter in heading)
    return f'@page {{ @bottom-left {{ content: "{text}"; font: 7.5pt sans-serif; }} }}'


def _static(name: str) -> str:
    return (_HERE / "static" / name).read_text(encoding="utf-8")


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("solvgraph.viz.page"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    compact = {"ensure_ascii": False, "separators": (",", ":"), "allow_nan": False}
    environment.policies["json.dumps_kwargs"] = compact
    environment.filters["link"] = lambda name: f"#node={quote(name)}"
    return environment
