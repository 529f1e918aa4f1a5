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
import yaml
from markupsafe import Markup

from solvgraph.errors import InputError, Place, Problem
from solvgraph.files import captions
from solvgraph.files.atomic import replacing
from solvgraph.graph_spec.case import Case
from solvgraph.solver.effects import effects
from solvgraph.solver.findings import comparisons_of
from solvgraph.solver.run import run_all
from solvgraph.viz import numbers
from solvgraph.viz.findings import comparisons_table
from solvgraph.viz.graph.survey import Survey
from solvgraph.viz.page import audit, summary
from solvgraph.viz.page.changes import changes
from solvgraph.viz.page.details import details
from solvgraph.viz.page.layouts import layouts
from solvgraph.viz.page.studies import MOVE, studies
from solvgraph.viz.scale import below_limits, legend, limit_text

STYLES = ("page.css", "charts.css", "explorer.css", "print.css")
SCRIPTS = ("elements.js", "canvas.js", "panel.js", "search.js", "main.js")

_HERE = files("solvgraph.viz.page")


def write_report(case: Case, earlier: Case | None, out: Path, lang: str) -> None:
    if out.suffix.lower() not in (".html", ".htm"):
        raise InputError(Problem("the page is HTML", "End its name in .html.", Place(str(out))))
    # The file is claimed first, so that a wrong path is reported before the work.
    with replacing(out) as temporary:
        page = _environment().get_template("page.html").render(_content(case, earlier, lang))
        temporary.write_text(page, encoding="utf-8", errors="replace")


def _content(case: Case, earlier: Case | None, lang: str) -> dict[str, Any]:
    words = {key: pair[lang == "de"] for key, pair in _words().items()}

    def say(key: str, *parts: object) -> str:
        return words[key].format(*parts)

    graph, result = case.graph, run_all(case)
    survey, headline = Survey(case.model, graph, lang, result), summary.headline_of(graph)
    targets = tuple(
        name
        for name in headline
        if isinstance(result.get(name), float) and not graph.nodes[name].is_setting
    )
    found = effects(result, targets)
    survey = replace(survey, effects=found, earlier=earlier.about if earlier else None)
    before = None
    if earlier:
        values = run_all(earlier)
        before = Survey(earlier.model, earlier.graph, lang, values, common_scale=survey.scale)
    amounts, divisor = case.about.amounts, survey.scale.divisor
    left_out = summary.left_out(survey)
    lacking = {name: unset for name in graph.optional if (unset := survey.lacks([name]))}
    limited = [(name, survey.value(name)) for name in graph.layout.limits]
    verdicts = audit.checks(survey, result._outcome)
    words["on_example"] = captions.say("on_example", lang)
    if divisor > 1:
        words["with_numbers"] += f" ({captions.amounts_text(amounts, lang)})"
    tornadoes, sweeps = studies(survey, case)
    script = "\n".join(map(_static, SCRIPTS))
    return {
        "lang": lang,
        "say": say,
        "count": partial(numbers.fixed, decimals=0, lang=lang),
        "survey": survey,
        "before": before,
        "model": case.model,
        "sampling": case.sampling,
        "headline": [summary.line(survey, name) for name in headline],
        "unavailable": {n: c for n, c in result.unavailable.items() if n in graph.optional},
        "company": case.about.company,
        "source": captions.source_of(case.model, case.about),
        "shown_in": captions.amounts_text(amounts, lang, divisor) * bool(amounts or divisor > 1),
        "given_in": captions.amounts_text(amounts, lang) * bool(amounts or divisor > 1),
        "limits": {
            n: limit_text(graph, n, survey.scale, lang) for n in below_limits(graph, limited)
        },
        "limit": partial(captions.say, "limit", lang),
        "legend": legend(graph, limited, survey.scale, lang),
        "lacking": lacking,
        "left_out": summary.by_inputs(
            [
                *((survey.module_title(module), names) for module, names in left_out.items()),
                *((survey.full_title(name), names) for name, names in lacking.items()),
            ]
        ),
        "warnings": audit.warnings_of(survey, verdicts),
        "changes": before and earlier and changes(before, survey, (earlier, case), say),
        "exhibits": list(summary.exhibits(survey, say("further"), say("rest"))),
        "comparison": summary.comparison(survey, left_out),
        "printed": comparisons_table(graph, comparisons_of(case), lang),
        "tornadoes": tornadoes,
        "move": round(100 * MOVE),
        "sweeps": sweeps,
        "cycles": list(audit.cycles(survey, result._outcome)),
        "checks": verdicts,
        "inputs": audit.input_groups(survey),
        "origin": partial(audit.origin, survey, case, say=say),
        "inputs_digest": audit.inputs_digest(survey, case),
        "earlier_digest": before and earlier and audit.inputs_digest(before, earlier),
        "versions": audit.versions(),
        "created": datetime.now(UTC).strftime(words["time_format"]),
        "data": {
            "words": words,
            "targets": targets,
            "aliases": dict(graph.aliases),
            "nodes": details(survey, before, case, say),
            **layouts(survey),
        },
        "style": Markup("\n".join((*map(_static, STYLES), _footer(survey)))),
        "script": Markup(script),
        "script_hash": base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    }


def _footer(survey: Survey) -> str:
    """The rule that puts the company and the date on each printed sheet."""
    about = replace(survey.basis.about, amounts=None)
    heading = captions.caption(
        replace(survey.basis, about=about), survey.model, survey.lang
    ).heading
    # With every letter escaped, no name can end the string or the style sheet.
    text = "".join(f"\\{ord(letter):06x}" for letter in heading)
    return f'@page {{ @bottom-left {{ content: "{text}"; font: 7.5pt sans-serif; }} }}'


def _static(name: str) -> str:
    return (_HERE / "static" / name).read_text(encoding="utf-8")


@cache
def _words() -> dict[str, list[str]]:
    words: dict[str, list[str]] = yaml.safe_load((_HERE / "words.yaml").read_text(encoding="utf-8"))
    return words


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
