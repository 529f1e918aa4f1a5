"""What the workbench remembers between requests. All of it is bounded."""

import hashlib
import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

from solvgraph.errors import InputError, Place
from solvgraph.warning import collected, warn

MOST_UPLOAD_BYTES = 50_000_000
"""Of one file."""
MOST_HELD_BYTES = 200_000_000
MOST_UPLOADS = 200

_Value = TypeVar("_Value")


class Recent(Generic[_Value]):
    """The last few results of some work, each with the warnings that it gave."""

    def __init__(self, most: int, size: Callable[[_Value], int] = lambda _: 0) -> None:
        """Of values whose `size` in bytes is large, it keeps fewer."""
        self._most, self._size, self._lock = most, size, threading.Lock()
        self._known: OrderedDict[Hashable, tuple[_Value, list[str], int]] = OrderedDict()

    def __contains__(self, key: Hashable) -> bool:
        return key in self._known

    def get(self, key: Hashable, make: Callable[[], _Value]) -> _Value:
        """Two threads may both make a value. Neither waits, for the other may be cancelled."""
        if (entry := self._known.get(key)) is None:
            with collected() as heard:
                entry = (value := make()), heard, self._size(value)
        with self._lock:
            self._known[key] = entry
            self._known.move_to_end(key)
            while self._is_overfull():
                self._known.popitem(last=False)
        for text in entry[1]:
            warn(text)
        return entry[0]

    def _is_overfull(self) -> bool:
        """Two always stay, for a case and the one that it is compared with."""
        count, size = len(self._known), sum(each[2] for each in self._known.values())
        return count > self._most or (count > 2 and size > MOST_HELD_BYTES)


class Uploads:
    """Dropped files, in memory only. Those that were used longest ago make room."""

    def __init__(self) -> None:
        self._lock, self._contents = threading.Lock(), OrderedDict[str, bytes]()

    def __contains__(self, digest: str) -> bool:
        return digest in self._contents

    def add(self, content: bytes) -> str:
        digest = hashlib.sha256(content).hexdigest()
        with self._lock:
            held = self._contents
            held[digest] = content
            held.move_to_end(digest)
            while len(held) > MOST_UPLOADS or sum(map(len, held.values())) > MOST_HELD_BYTES:
                held.popitem(last=False)
        return digest

    def content(self, digest: str, name: str) -> bytes:
        with self._lock:
            if digest not in self._contents:
                raise InputError.of("upload_gone", Place(name))
            self._contents.move_to_end(digest)
            return self._contents[digest]
