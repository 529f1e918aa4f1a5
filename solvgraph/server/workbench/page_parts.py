"""The parts of the page, each the answer to one question, so that none waits for another."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from solvgraph.errors import InputError, Problem, SolvgraphError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import whole_name
from solvgraph.graph_spec.headline import headline_of
from solvgraph.language import numbers
from solvgraph.language.messages import say
from solvgraph.server.replies import problem_fields
from solvgraph.server.workbench.bench import Bench, comparison_key
from solvgraph.server.workbench.drops import dropped_on
from solvgraph.server.workbench.first_figures import ticker
from solvgraph.server.workbench.input_fields import FieldMaker
from solvgraph.server.workbench.placing import option_at_fault, placed
from solvgraph.server.workbench.questions import Question, Scenario
from solvgraph.solver.derivatives.edge_effects import effects
from solvgraph.solver.failures.faults import warning_texts
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.page.changes import changed_among, differences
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
        with suppress(InputError):
            maker = field_maker(bench, question, error.problems)
            problems = [placed(each, maker) for each in error.problems]
            return {"problems": problems, "groups": maker.groups(), **_about(maker.case, lang)}
        return {"problems": [problem_fields(each, lang) for each in error.problems]}
    facts, content, scenario = page.facts, page.results(), question.scenario
    base = bench.base(scenario.origins)
    maker = FieldMaker(page.case, base, facts, question.unfolded, scenario.edits)
    # The page has its own words for the warnings of checks, unless they name rows or figures.
    checks, verdicts = page.case.graph.checks, page.result.checks
    of_checks = warning_texts(checks[n] for n in verdicts if checks[n].warning and not verdicts[n])
    others = dict.fromkeys(maker.words.text(text) for text in heard if text not in of_checks)
    own = content["warnings"].items()
    content["warnings"] = {text: x for text, x in own if not any(text in each for each in others)}
    return {
        "sections": _sections(page, content, "results"),
        "heading": facts.caption.heading,
        "headline": ticker(content["headline"], page.before, facts),
        "scale": vars(facts.scale),
        "warnings": list(others),
        "compared": page.before is not None,
        "groups": maker.groups(),
        **_about(page.case, lang),
    }


def fields(bench: Bench, question: Question) -> PartFields:
    """Alone: before the first result, or, for a patient question, after the one in sight."""
    maker = field_maker(bench, question)
    if question.patient:
        maker = replace(maker, facts=bench.page(question).facts)
    return {"groups": maker.groups()}


def field_maker(bench: Bench, question: Question, problems: Sequence[Problem] = ()) -> FieldMaker:
    """For a case that may have no result: with all that was typed, or with what is sound of it."""
    origins, edits = question.scenario.origins, question.scenario.edits
    try:
        case = base = bench.base(origins)
    except InputError:
        wrong = set(map(option_at_fault, problems)) - {None} or origins.options
        options = {key: x for key, x in origins.options.items() if key not in wrong}
        case = base = bench.base(origins := origins.model_copy(update={"options": options}))
    faulty = {each.node for each in problems}
    sound = {key: x for key, x in edits.items() if faulty.isdisjoint((key, whole_name(key)))}
    for some in (sound, edits):
        with suppress(InputError):
            case = bench.case(Scenario(origins=origins, edits=some))
    facts = GraphFacts(case.model, case.graph, question.lang, about=case.about)
    return FieldMaker(case, base, facts, question.unfolded, edits)


def _about(case: Case, lang: str) -> PartFields:
    stated = {key: say(lang, "words.as_is", value or "") for key, value in vars(case.about).items()}
    paths = numbers.fixed(case.sampling.paths or case.model.paths, 0, lang)
    return {"options": stated | {"paths": paths, "seed": case.sampling.seed}}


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
    """Only a patient question waits for the split of the change."""
    page = bench.page(question)
    try:
        bench.earlier(question)
    except SolvgraphError:
        if question.against:
            raise
        # The figures that make up the case are all edits.
        return {"sections": {"changes": ""}, "instead": say(question.lang, "workbench.no_earlier")}
    return {"sections": _sections(page, page.changes(question.patient), "changes")}


def stress(bench: Bench, question: Question) -> PartFields:
    page = bench.page(question)
    return {"sections": _sections(page, page.stress(), "stress")}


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
    """`gone` are the files of the `kept` scenarios that the server no longer holds."""
    drop = dropped_on(bench, question)
    digests = {each.digest for scenario in question.kept for each in scenario.origins.files}
    gone = [each for each in digests if each not in bench.uploads]
    return vars(drop) | {"scenario": drop.scenario.model_dump(), "gone": gone}


def _sections(page: ReviewPage, content: Content, *keys: str) -> dict[str, str]:
    """The inside of each section, and nothing for one that the page would leave out."""
    content = page.shared() | content
    return {k: filled("section.html", content | {"key": k}) if content[k] else "" for k in keys}
