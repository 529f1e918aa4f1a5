"""Keeping threads from compiling the same function side by side."""

import threading
from collections.abc import Hashable
from weakref import WeakValueDictionary

_locks = WeakValueDictionary[Hashable, "threading.Lock"]()
_guard = threading.Lock()


def turn_at(function: Hashable) -> "threading.Lock":
    """A lock for one function alone, so that those which are compiled already never wait."""
    with _guard:
        return _locks.setdefault(function, threading.Lock())
