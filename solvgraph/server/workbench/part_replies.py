"""`POST /workbench/PART`. It serves the page's own script, and is no public interface."""

from collections.abc import Callable
from contextlib import nullcontext

from starlette.responses import Response

from solvgraph.errors import SolvgraphError
from solvgraph.server.replies import json_reply, problem_fields
from solvgraph.server.workbench import first_figures, page_parts, search_forms, search_menu
from solvgraph.server.workbench.bench import Bench
from solvgraph.server.workbench.downloads import download
from solvgraph.server.workbench.questions import Question

PARTS: dict[str, Callable[[Bench, Question], page_parts.PartFields | Response]] = {
    part.__name__: part
    for part in (
        *(page_parts.results, page_parts.graph, page_parts.changes, page_parts.sensitivities),
        *(page_parts.audit_trail, page_parts.scenarios, page_parts.dropped, page_parts.fields),
        *(search_menu.menu, search_forms.search, page_parts.stress, download),
        first_figures.headline,
    )
}
_ASKED_FOR = ("search", "download")
"""The user starts these. All others follow each edit."""


def part_reply(name: str, bench: Bench, question: Question) -> Response:
    """A user's mistake is an everyday answer here, which a browser should not log as an error."""
    # Work on other files, or with another number of paths, may take far longer, and is not awaited.
    kind = (bench, name, question.patient, question.scenario.origins.model_dump_json())
    try:
        with nullcontext() if name in _ASKED_FOR else bench.turn(kind):
            found = PARTS[name](bench, question)
    except SolvgraphError as error:
        problems = [problem_fields(each, question.lang) for each in error.problems]
        found = {"refused": True, "problems": problems}
    return found if isinstance(found, Response) else json_reply(found)
