"""What the package is busy with, for whoever wants to show it. Nothing here prints."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeVar

Item = TypeVar("Item")


@dataclass(eq=False)
class Activity:
    code: str
    """An entry of the language files' section `progress`."""
    share: float | None = None
    """How much of it is done, where its length is known."""


_running: list[Activity] = []


def running() -> list[Activity]:
    """What is under way in any thread, the outermost first."""
    return _running.copy()


@contextmanager
def activity(code: str) -> Iterator[Activity]:
    _running.append(own := Activity(code))
    try:
        yield own
    finally:
        _running.remove(own)


def tracked(code: str, items: Iterable[Item], count: int | None = None) -> Iterator[Item]:
    """The items, as an activity of known length. `count` is needed unless they have a length."""
    total = count or (len(items) if isinstance(items, Collection) else 0)
    with activity(code) as own:
        own.share = 0.0 if total else None
        for done, item in enumerate(items, 1):
            yield item
            own.share = done / total if total else None
