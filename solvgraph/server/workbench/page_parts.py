"""The parts of the page, each the answer to one question, so that none waits for another."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from solvgraph.errors import InputError, SolvgraphError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import whole_name
from solvgraph.graph_spec.headline import headline_of
from solvgraph.language.messages import say, translated
from solvgraph.server.replies import problem_fields
from solvgraph.server.workbench.bench import Bench, comparison_key
from solvgraph.server.workbench.input_fields import FieldMaker
from solvgraph.server.workbench.questions import Question, Scenario
from solvgraph.solver.derivatives.edge_effects import effects
from solvgraph.solver.failures.faults import warning_texts
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.page.changes import changed_among, differences, moved
from solvgraph.viz.page.rendering import filled
from solvgraph.viz.page.review_page import Content, ReviewPage
from solvgraph.warning import collected

PartFields = dict[str, Any]


def results(bench: Bench, question: Question) -> PartFields:
    """With the fields. A case without a result is no failed request: it has problems to show."""
    lang = question.lang
    try:
        with collected() as heard:
            page = bench.page(question)
    except SolvgraphError as error:
        problems = [problem_fields(each, lang) for each in error.problems]
        with suppress(InputError):
            maker = field_maker(bench, question, {each.node or "" for each in error.problems})
            return {"problems": problems, "groups": maker.groups(), **_about(maker.case)}
        return {"problems": problems}
    facts, content = page.facts, page.results()
    # The page has its own words for the warnings of checks.
    checks, verdicts = page.case.graph.checks, page.result.checks
    of_checks = warning_texts(checks[n] for n in verdicts if checks[n].warning and not verdicts[n])
    others = [translated(text, lang) for text in heard if text not in of_checks]
    maker = FieldMaker(page.case, bench.base(question.scenario.origins), facts, question.unfolded)
    return {
        "sections": _sections(page, content, "results"),
        "heading": facts.caption.heading,
        "headline": [
            [each.title, each.text, moved(page.before, facts, each.node)]
            for each in content["headline"]
        ],
        "warnings": others,
        "compared": page.before is not None,
        "groups": maker.groups(),
        **_about(page.case),
    }


def fields(bench: Bench, question: Question) -> PartFields:
    """To begin with, while the first result may still be compiling."""
    return {"groups": field_maker(bench, question, set()).groups()}


def field_maker(bench: Bench, question: Question, faulty: set[str]) -> FieldMaker:
    """For a case that may have no result: that of all edits, of the sound ones, or of none."""
    scenario = question.scenario
    case = base = bench.base(scenario.origins)
    sound = {k: x for k, x in scenario.edits.items() if faulty.isdisjoint((k, whole_name(k)))}
    for edits in (sound, scenario.edits):
        with suppress(InputError):
            case = bench.case(Scenario(origins=scenario.origins, edits=edits))
    facts = GraphFacts(case.model, case.graph, question.lang, about=case.about)
    return FieldMaker(case, base, facts, question.unfolded)


def _about(case: Case) -> PartFields:
    stated = {key: str(value or "") for key, value in vars(case.about).items()}
    sampling = {"paths": case.sampling.paths or case.model.paths, "seed": case.sampling.seed}
    return {"options": stated | sampling}


def graph(bench: Bench, question: Question) -> PartFields:
    """Effects and differences are there once a patient question has waited for them."""
    page, overlay = bench.page(question), question.overlay
    facts, lacking, remark = page.facts, list[str](), ""

    def slow(key: str, make: Callable[[], Any]) -> Any:
        nonlocal remark
        if not (question.patient or key in bench.overlays):
            lacking.append(key)
            return {}
        try:
            return bench.overlays.get(key, make)
        except SolvgraphError as error:
            remark = error.problems[0].text(question.lang)
            return {}

    found, chosen = dict[str, Any](), -1
    if question.sight in facts.graph.nodes or (overlay and overlay.kind == "effect"):
        key = question.scenario.model_dump_json()
        found["effects"] = slow(key, partial(effects, page.result, page.targets))
    if overlay and overlay.kind == "difference":
        changed = page.before and changed_among(page.before, facts, page.targets)
        if page.earlier and overlay.target in (changed or ()):
            make = partial(differences, (page.earlier, page.case), [overlay.target])
            found["flows"] = slow(comparison_key(question) + overlay.target, make)
        if not (found.get("flows") or lacking or remark):
            remark = say(question.lang, "workbench.no_difference")
    if any(found.values()):
        page = replace(page, facts=(facts := replace(facts, **found)))
    if overlay:
        own = facts.effects if overlay.kind == "effect" else facts.flows
        chosen = next((i for i, x in enumerate(facts.overlays) if x is own.get(overlay.target)), -1)
    return {
        "data": page.graph_data(question.sight),
        "chosen": chosen,
        "complete": not lacking,
        "remark": remark,
        "unit": page.shared()["shown_in"],
    }


def changes(bench: Bench, question: Question) -> PartFields:
    bench.earlier(question)
    page = bench.page(question)
    return {"sections": _sections(page, page.changes(), "changes")}


def sensitivities(bench: Bench, question: Question) -> PartFields:
    page = bench.page(question)
    return {"sections": _sections(page, page.sensitivities(), "sensitivities")}


def audit_trail(bench: Bench, question: Question) -> PartFields:
    page, keys = bench.page(question), ("cycles", "checks", "inputs", "provenance")
    return {"sections": _sections(page, page.audit_trail(), *keys)}


def scenarios(bench: Bench, question: Question) -> PartFields:
    """The headline figures of each kept scenario, with their unit, or why it has none."""
    model, lang = bench.loaded.model._graph, question.lang
    headline, rows = headline_of(model), list[PartFields]()
    for scenario in question.kept:
        try:
            page = ReviewPage.of(bench.result(scenario), None, lang)
        except SolvgraphError as error:
            rows.append({"problem": error.problems[0].text(lang)})
        else:
            figures = list(map(page.facts.figure, headline))
            rows.append({"figures": figures, "heading": page.facts.caption.heading})
    return {"titles": list(map(GraphFacts(model, model, lang).full_title, headline)), "rows": rows}


def dropped(bench: Bench, question: Question) -> PartFields:
    return {"scenario": bench.with_files(question.scenario, question.dropped).model_dump()}


def _sections(page: ReviewPage, content: Content, *keys: str) -> dict[str, str]:
    """The inside of each section, and nothing for one that the page would leave out."""
    content = page.shared() | content
    return {k: filled("section.html", content | {"key": k}) if content[k] else "" for k in keys}
