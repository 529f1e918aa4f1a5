"""Errors that say where, why and what to do."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

MOST_PROBLEMS_SHOWN = 50


@dataclass(frozen=True)
class Place:
    """Where something was written: a file or flag, with a line or a cell."""

    file: str
    line: int | None = None
    cell: str | None = None

    def __str__(self) -> str:
        where = self.file if self.line is None else f"{self.file}:{self.line}"
        return where if self.cell is None else f"{where}, {self.cell}"


@dataclass(frozen=True)
class Problem:
    """One thing that is wrong."""

    cause: str
    remedy: str
    place: Place | None = None
    node: str | None = None

    def __str__(self) -> str:
        where = "".join(f"{part}: " for part in (self.place, self.node) if part)
        return f"{where}{self.cause}. {self.remedy}"


class SolvgraphError(Exception):
    """The root of all errors. `problems` lists everything that was found wrong."""

    exit_status = 2

    def __init__(self, *problems: Problem) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(*self.problems)

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems[:MOST_PROBLEMS_SHOWN]]
        if hidden := len(self.problems) - len(lines):
            lines.append(f"... and {hidden} more.")
        return "\n".join(lines)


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
        self, cause: str, remedy: str, place: Place | None = None, node: str | None = None
    ) -> None:
        self._found.append(Problem(cause, remedy, place, node))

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
            self.add(found.cause, found.remedy, found.place or place, found.node or node)

    def raise_any(self) -> None:
        if self._found:
            raise self._error(*self._found)


def suggest(word: str, known: Iterable[str], otherwise: str | None = None) -> str:
    """A remedy for an unknown word: the nearest known one, else `otherwise`, else the list."""
    by_spelling = {name.casefold(): name for name in known}
    if nearest := difflib.get_close_matches(word.casefold(), by_spelling, n=1):
        return f"Did you mean '{by_spelling[nearest[0]]}'?"
    names = list(by_spelling.values())
    if otherwise or not names:
        return otherwise or "Remove it."
    return f"Use one of: {', '.join(names[:20])}{', ...' if len(names) > 20 else '.'}"
