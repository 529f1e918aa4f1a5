"""Errors that say where, why and what to do."""

import copy
import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Self

from solvgraph.language.language_files import ENGLISH
from solvgraph.language.messages import Message, joined, listed, say, translated

MOST_PROBLEMS_SHOWN = 50
MOST_CHOICES_SHOWN = 20


@dataclass(frozen=True)
class Place:
    """Where something was written: a file or flag, with a line or a cell."""

    file: str
    line: int | None = None
    cell: str | None = None

    def text(self, lang: str = ENGLISH) -> str:
        where = translated(self.file, lang) + ("" if self.line is None else f":{self.line}")
        return where if self.cell is None else f"{where}, {translated(self.cell, lang)}"

    def __str__(self) -> str:
        return self.text()


@dataclass(init=False, unsafe_hash=True)
class Problem:
    """One thing that is wrong."""

    code: str
    """Which kind of thing: an entry of the language files' section `problems`."""
    cause: Message
    remedy: str
    place: Place | None
    node: str | None

    def __init__(
        self, code: str, place: Place | None = None, node: str | None = None, /, **arguments: object
    ) -> None:
        """The arguments fill the entry's cause and remedy. One called `remedy` replaces that."""
        remedy = arguments.pop("remedy", None)
        self.code, self.place, self.node = code, place, node
        self.cause = Message(f"problems.{code}.cause", **arguments)
        self.remedy = (
            remedy if isinstance(remedy, str) else Message(f"problems.{code}.remedy", **arguments)
        )

    def at(self, place: Place | None, node: str | None = None) -> "Problem":
        """The same problem in another place, and about another node if one is given."""
        moved = copy.copy(self)
        moved.place, moved.node = place, node or self.node
        return moved

    @property
    def message(self) -> Message:
        said = Message("words.cause_and_remedy", self.cause, self.remedy)
        return joined([*filter(None, (self.place, self.node)), said], ": ")

    @property
    def reason(self) -> Message:
        """The node and the cause alone, as a result says why it lacks a value."""
        return joined(filter(None, (self.node, self.cause)), ": ")

    def text(self, lang: str = ENGLISH) -> str:
        return self.message.text(lang)

    def __str__(self) -> str:
        return self.text()


class SolvgraphError(Exception):
    """The root of all errors. `problems` lists everything that was found wrong."""

    exit_status = 2

    def __init__(self, *problems: Problem) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(*self.problems)

    @classmethod
    def of(
        cls, code: str, place: Place | None = None, node: str | None = None, /, **arguments: object
    ) -> Self:
        """The error of one problem."""
        return cls(Problem(code, place, node, **arguments))

    def text(self, lang: str = ENGLISH) -> str:
        """The problems in a language, one a line."""
        lines = [problem.text(lang) for problem in self.problems[:MOST_PROBLEMS_SHOWN]]
        if hidden := len(self.problems) - len(lines):
            lines.append(say(lang, "words.more_problems", hidden))
        return "\n".join(lines)

    def __str__(self) -> str:
        return self.text()


class ModelError(SolvgraphError):
    """The model is wrong."""


class InputError(SolvgraphError):
    """The inputs or the call are wrong."""


class CalculationError(SolvgraphError):
    """The calculation failed: no convergence, no number, a failed check or no feasible point."""

    exit_status = 1
    checks: dict[str, bool] | None = None
    """The outcome of every check that ran, where a check is the cause."""
    nearest: object = None
    """Where a search failed: the point that came closest, as a result with `converged` false."""


class SolvgraphWarning(UserWarning):
    """The result stands, but needs care in reading."""


class ExampleWarning(SolvgraphWarning):
    """The user's amounts are mixed with those of the model's example company."""


class Problems:
    """Gathers problems, so that a user hears of all of them at once."""

    def __init__(self, error: type[SolvgraphError]) -> None:
        self._error = error
        self._found: list[Problem] = []

    def add(
        self, code: str, place: Place | None = None, node: str | None = None, /, **arguments: object
    ) -> None:
        self._found.append(Problem(code, place, node, **arguments))

    def append(self, problem: Problem) -> None:
        self._found.append(problem)

    @contextmanager
    def at(self, place: Place | None = None, node: str | None = None) -> Iterator[None]:
        """Record an error raised inside, filling in the place and node it did not know."""
        try:
            yield
        except SolvgraphError as error:
            self.extend(error, place, node)

    def extend(
        self, error: SolvgraphError, place: Place | None = None, node: str | None = None
    ) -> None:
        for found in error.problems:
            self.append(found.at(found.place or place, found.node or node))

    def raise_any(self) -> None:
        if self._found:
            raise self._error(*self._found)


def suggest(word: str, known: Iterable[str], otherwise: str | None = None) -> str:
    """A remedy for an unknown word: the nearest known one, else `otherwise`, else the list."""
    by_spelling = {name.casefold(): name for name in known}
    if nearest := difflib.get_close_matches(word.casefold(), by_spelling, n=1):
        return Message("remedies.nearest", by_spelling[nearest[0]])
    if otherwise or not by_spelling:
        return otherwise or Message("remedies.remove")
    return one_of(by_spelling.values())


def one_of(known: Iterable[object]) -> Message:
    """The remedy that lists what is allowed."""
    return Message("remedies.one_of", listed(known, MOST_CHOICES_SHOWN))
