"""What becomes of a scenario when files are dropped on it, and what the user is told of that."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from solvgraph.errors import InputError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import whole_name
from solvgraph.language.messages import Message, listed, say
from solvgraph.server.workbench.bench import OF_THE_COMPANY, Bench
from solvgraph.server.workbench.form_words import FormWords
from solvgraph.server.workbench.questions import DroppedFile, Origins, Question, Scenario
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.warning import collected


@dataclass(frozen=True)
class Drop:
    scenario: Scenario
    company: str | None
    """Whose case it is now."""
    notice: str = ""


def dropped_on(bench: Bench, question: Question) -> Drop:
    """Files join the case. Another company's start anew, as does a company's one file."""
    scenario, dropped = question.scenario, question.dropped
    origins, before = scenario.origins, _readable(bench, scenario.origins)
    here = before.about.company if before else question.company
    joined = _joined(origins, dropped, question.asked_for)
    if joined == origins:
        return Drop(scenario, here)
    there = _company_of(bench, dropped)
    anew = bool(there and (here not in (None, there) or bench.named_by_others(dropped)))
    if not anew:
        if _waits_for_others(bench, joined, dropped):
            return Drop(Scenario(origins=joined, edits=scenario.edits), here)
        there = bench.base(joined).about.company
        anew = there is not None and here not in (None, there)
    new = _alone(bench, origins, dropped, there) if anew else joined
    base = bench.base(new)
    # A trial figure of the example, or of one company, must not become another company's.
    ended = _given_anew(before, base, origins, dropped) if here == there else base.model.nodes
    edits = {key: x for key, x in scenario.edits.items() if whole_name(key) not in ended}
    after = Scenario(origins=new, edits=edits)
    return Drop(after, there, _notice(question, after, base, here))


def _readable(bench: Bench, origins: Origins) -> Case | None:
    with suppress(InputError):
        return bench.base(origins)
    return None


def _joined(
    origins: Origins, dropped: Sequence[DroppedFile], asked_for: Collection[str]
) -> Origins:
    """A file replaces its earlier version and keeps that one's sheet. It comes last, and so wins.

    One that the page has asked for again goes back to its place, so that the case is as it was.
    """
    files = {each.name: each for each in origins.files}
    for each in dropped:
        earlier = files.get(each.name, each)
        if each.name not in asked_for:
            files.pop(each.name, None)
        files[each.name] = each.model_copy(update={"part": each.part or earlier.part})
    return origins.model_copy(update={"files": tuple(files.values())})


def _company_of(bench: Bench, dropped: Sequence[DroppedFile]) -> str | None:
    """The company that the files name, also where they give too few figures to count as its."""
    with collected() as heard:
        case = _readable(bench, Origins(started=False, files=tuple(dropped)))
    messages = (each for each in heard if isinstance(each, Message))
    captions = (x.arguments["company"] for x in messages if x.code == "warnings.company_is_caption")
    return (case and case.about.company) or next(map(str, captions), None)


def _waits_for_others(bench: Bench, joined: Origins, dropped: Sequence[DroppedFile]) -> bool:
    """After a restart the files may come back one by one, and are read once all are there."""
    gone = {each.name for each in joined.files if each.digest not in bench.uploads}
    return bool(gone) and gone.isdisjoint(each.name for each in dropped)


def _alone(
    bench: Bench, earlier: Origins, dropped: Sequence[DroppedFile], company: str | None
) -> Origins:
    options = {key: x for key, x in earlier.options.items() if key not in OF_THE_COMPANY}
    alone = Origins(started=False, files=tuple(dropped), options=options)
    if company is None or bench.base(alone).about.company:
        return alone
    # With the name stated firmly, what the files lack is missing and not the example's.
    return alone.model_copy(update={"options": options | {"company": company}})


def _given_anew(
    before: Case | None, base: Case, earlier: Origins, dropped: Sequence[DroppedFile]
) -> set[str]:
    """The inputs that the files give. Of a file saved again, only those known to have changed."""
    names, known = {each.name for each in dropped}, {each.name for each in earlier.files}
    fresh = {
        name
        for name, given in base.given.items()
        if given.place and given.place.file in names
        if given.place.file not in known or (before and not _alike(before, base, name))
    }
    return fresh | {name for name, node in base.model.inputs.items() if node.table in fresh}


def _alike(one: Case, other: Case, name: str) -> bool:
    if name not in one.given:
        return False
    if name in other.data.records:
        return one.data.records[name].same_as(other.data.records[name])
    return np.array_equal(*(case.written(name, case.value(name)) for case in (one, other)))


def _notice(question: Question, after: Scenario, base: Case, here: str | None) -> str:
    lang, before, there = question.lang, question.scenario, base.about.company
    words = FormWords(GraphFacts(base.model, base.graph, lang), None)
    options = before.origins.options.items() - after.origins.options.items()
    ended = [f"{say(lang, f'workbench.{key}')} “{text}”" for key, text in sorted(options)]
    ended += [words.title(key) for key in before.edits if key not in after.edits]
    known = {each.name for each in before.origins.files}
    renewed = [each.name for each in question.dropped if each.name in known]
    sentences = (
        there and here not in (None, there) and say(lang, "workbench.other_company", there, here),
        ended and say(lang, "workbench.set_aside", listed(ended)),
        renewed and after.edits and say(lang, "workbench.saved_again", listed(renewed)),
    )
    return " ".join(each for each in sentences if isinstance(each, str))
