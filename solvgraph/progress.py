"""What the package is busy with, for whoever wants to show it or stop it. Nothing here prints."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import TypeVar

Item = TypeVar("Item")


@dataclass(eq=False)
class Activity:
    code: str
    """An entry of the language files' section `progress`."""
    share: float | None = None
    """How much of it is done, where its length is known."""


@dataclass(eq=False)
class Watch:
    """One piece of work among several, as another thread follows it."""

    running: list[Activity] = field(default_factory=list)
    cancelled: bool = False
    """Once this is set, the work ends at its next checkpoint."""


class Cancelled(BaseException):
    """Like KeyboardInterrupt it is no failure, and passes every handler of failures."""


_UNWATCHED = Watch()
_watch = ContextVar("watch", default=_UNWATCHED)


@contextmanager
def watched(watch: Watch) -> Iterator[None]:
    """The work inside reports to this watch alone."""
    token = _watch.set(watch)
    try:
        checkpoint()
        yield
    finally:
        _watch.reset(token)


def checkpoint() -> None:
    """Long work calls this between its steps. Activities and their items do so themselves."""
    if _watch.get().cancelled:
        raise Cancelled


def running() -> list[Activity]:
    """What is under way in any thread without a watch, the outermost first."""
    return _UNWATCHED.running.copy()


@contextmanager
def activity(code: str) -> Iterator[Activity]:
    checkpoint()
    activities = _watch.get().running
    activities.append(own := Activity(code))
    try:
        yield own
    finally:
        activities.remove(own)


def tracked(code: str, items: Iterable[Item], count: int | None = None) -> Iterator[Item]:
    """The items, as an activity of known length. `count` is needed unless they have a length."""
    total = count or (len(items) if isinstance(items, Collection) else 0)
    with activity(code) as own:
        own.share = 0.0 if total else None
        for done, item in enumerate(items, 1):
            checkpoint()
            yield item
            own.share = done / total if total else None
