"""From a scenario to its case, its result and its page."""

from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, cast

from solvgraph import access
from solvgraph.api.evaluation import Options
from solvgraph.errors import InputError, Place, Problems, SolvgraphError
from solvgraph.files.read.user_file import DOCUMENT_SUFFIXES
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.notation import whole_number
from solvgraph.progress import checkpoint
from solvgraph.server.loaded_case import LoadedCase
from solvgraph.server.workbench.edits import edited
from solvgraph.server.workbench.memory import Recent, Uploads
from solvgraph.server.workbench.questions import DroppedFile, Origins, Question, Scenario
from solvgraph.solver.compile.backend.compile_locks import turn_at
from solvgraph.solver.result import Result
from solvgraph.solver.run import run_all
from solvgraph.solver.steering.comparable import require_comparable
from solvgraph.viz.page.review_page import ReviewPage
from solvgraph.warning import collected

_LOOK_UP = 0.02
"""Seconds after which waiting work looks whether it is still wanted."""
OF_THE_COMPANY = ("company", "date", "amounts", "pins", "country")
"""The flags that go when the case with which the server was started is taken away."""


class Bench:
    """It can be shared between threads, and between pages."""

    def __init__(self, loaded: LoadedCase) -> None:
        self.loaded, self.uploads = loaded, Uploads()
        self._bases, self._cases = Recent[Case](8), Recent[Case](32)
        self._results, self._pages = Recent(32, _bytes_in), Recent[ReviewPage](4)
        self.overlays = Recent[Any](8)
        """Effects and differences, by what they were asked for."""

    @contextmanager
    def turn(self, kind: Hashable) -> Iterator[None]:
        """Work of one kind runs in turn, and can be cancelled while it waits.

        A compilation cannot be stopped. Each edit made meanwhile would else start the same again.
        """
        lock = turn_at(kind)
        while not lock.acquire(timeout=_LOOK_UP):
            checkpoint()
        try:
            checkpoint()
            yield
        finally:
            lock.release()

    def base(self, origins: Origins) -> Case:
        """The files are read once for all edits."""
        return self._bases.get(origins.model_dump_json(), lambda: self._read(origins))

    def case(self, scenario: Scenario) -> Case:
        key = scenario.model_dump_json()
        return self._cases.get(key, lambda: edited(self.base(scenario.origins), scenario.edits))

    def result(self, scenario: Scenario) -> Result:
        return self._results.get(scenario.model_dump_json(), lambda: run_all(self.case(scenario)))

    def earlier(self, question: Question) -> Result | None:
        """That of the case to compare with. Raises if there is none, or it is not comparable."""
        other = question.against or question.scenario.unedited()
        if other == question.scenario:
            return None
        case = self.case(question.scenario)
        with collected():
            found = self.result(other)
        require_comparable(found.case, case, case.graph.outputs)
        return found

    def page(self, question: Question) -> ReviewPage:
        """It compares where it can."""

        def make() -> ReviewPage:
            result, earlier = self.result(question.scenario), None
            with suppress(SolvgraphError):
                earlier = self.earlier(question)
            return ReviewPage.of(result, earlier, question.lang)

        return self._pages.get(comparison_key(question), make)

    def _contents(self, files: Sequence[DroppedFile]) -> dict[Path, bytes]:
        """All files that are gone are asked for at once."""
        problems, found = Problems(InputError), {}
        for each in files:
            with problems.at():
                found[Path(each.name)] = self.uploads.content(each.digest, each.name)
        problems.raise_any()
        return found

    def named_by_others(self, files: Sequence[DroppedFile]) -> set[str]:
        """Those files that a YAML or JSON file among them reads, and that so are read already."""
        contents, named = self._contents(files), set[str]()
        for path in contents if len(contents) > 1 else ():
            if path.suffix.lower() in DOCUMENT_SUFFIXES and str(path) not in named:
                with access.copying() as opened, suppress(InputError), collected():
                    self.loaded.model._case(access.HeldFile(str(path), contents), {})
                named |= set(map(str, opened.keys() - {path}))
        # Files that name each other in a circle are refused when they are read.
        return named if len(named) < len(contents) else set()

    def _read(self, origins: Origins) -> Case:
        loaded = self.loaded
        contents = self._contents(origins.files)
        named = self.named_by_others(origins.files)
        own = (each for each in origins.files if each.name not in named)
        names = (f"{each.name}#{each.part}" if each.part else each.name for each in own)
        sources = [
            *loaded.sources * origins.started,
            *(access.HeldFile(n, contents) for n in names),
        ]
        flags = loaded.options.items()
        options = {key: x for key, x in flags if origins.started or key not in OF_THE_COMPANY}
        options |= {key: _option(key, text) for key, text in origins.options.items()}
        try:
            return loaded.model._case(sources, cast(Options, options))
        except InputError as error:
            if any(each.code != "no_choice_made" for each in error.problems):
                raise
        # Any choice serves to read the rest. It is taken out again, to be made in its field.
        inputs = loaded.model._graph.inputs.items()
        choices = ((n, x) for n, x in inputs if x.choices and x.is_setting and not x.formula)
        unmade = {name: node.choices[0] for name, node in choices if node.default is None}
        case = loaded.model._case([unmade, *sources], cast(Options, options))
        given = case.given.items()
        return replace(
            case, given={n: x for n, x in given if not (n in unmade and x.place == Place("inputs"))}
        )


def comparison_key(question: Question) -> str:
    return question.model_dump_json(include={"scenario", "against", "lang"})


def _bytes_in(result: Result) -> int:
    return sum(getattr(value, "nbytes", 0) for value in result.outcome.values.values())


def _option(key: str, text: str) -> Any:
    if key not in ("paths", "seed"):
        return text
    if (count := whole_number(text)) is None:
        raise InputError.of("not_whole", Place(key), text=text)
    return count
