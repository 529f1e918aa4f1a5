"""The user's cache folder. Whatever goes wrong with it or with an entry only costs time.

Every key also covers the engine's own source, so that no entry outlives a change to it.
"""

import hashlib
import os
import pickle
import sys
import tempfile
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import platformdirs

MOST_BYTES = 1_000_000_000
"""Beyond this the entries that were used longest ago are removed."""
_PRUNED_EVERY = 10_000_000
"""Bytes written, on average."""
_DIGEST_BYTES = 32


def fetch(key: object) -> Any:
    """What was kept under a key with this `repr`, or None."""
    with suppress(Exception):
        path = _path(key)
        content = path.read_bytes()
        payload = content[_DIGEST_BYTES:]
        if _digest(path.name.encode() + payload) == content[:_DIGEST_BYTES]:
            with suppress(OSError):
                os.utime(path)
            return pickle.loads(payload)
    return None


def keep(key: object, value: object) -> None:
    with suppress(Exception):
        path, payload = _path(key), pickle.dumps(value)
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=path.parent, delete=False) as file:
            file.write(_digest(path.name.encode() + payload) + payload)
        Path(file.name).replace(path)
        # Listing the folder takes longer than a small entry is worth, so the chance goes by size.
        if int(path.name[:8], 16) % _PRUNED_EVERY < len(payload):
            _prune(path.parent)


def _path(key: object) -> Path:
    chosen = os.environ.get("SOLVGRAPH_CACHE_DIR")
    folder = Path(chosen) if chosen else platformdirs.user_cache_path("solvgraph")
    # A folder of our own, since pruning removes whatever it finds there.
    return (
        folder
        / "solvgraph-entries"
        / _digest(repr((key, engine_digest(), sys.version)).encode()).hex()
    )


@cache
def engine_digest() -> str:
    """A fingerprint of the code that decides results. It is the same on every platform."""
    package = Path(__file__).parent
    parts = (package / part for part in ("graph_spec", "nodes", "solver"))
    files = sorted(
        [
            package / "errors.py",
            *(package / "language").glob("*.py"),
            *(package / "language").glob("*/*.yaml"),
            *(path for part in parts for path in part.rglob("*.py")),
        ],
        key=Path.as_posix,
    )
    source = b"".join(path.read_bytes() for path in files)
    return _digest(source.replace(b"\r\n", b"\n")).hex()


def _digest(content: bytes) -> bytes:
    return hashlib.sha256(content).digest()


def _prune(folder: Path) -> None:
    entries = [(each.stat(), each) for each in folder.iterdir()]
    total = 0
    for status, entry in sorted(entries, key=lambda pair: -pair[0].st_mtime):
        total += status.st_size
        if total > MOST_BYTES:
            entry.unlink()
