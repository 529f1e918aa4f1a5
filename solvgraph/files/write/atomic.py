"""Writing a file completely or not at all."""

import errno
import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from solvgraph import access
from solvgraph.errors import InputError, Place, Problem
from solvgraph.language.messages import Message

_REMEDIES = {
    errno.ENOSPC: Message("remedies.free_space"),
    errno.EACCES: Message("remedies.close_file"),
}


@contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """Yield a temporary file that takes the place of `path` once the block has succeeded."""
    place = Place(str(path))
    try:
        target = access.destination(path)
        _refuse_unwritable(target, place)
        temporary = target.with_name(f".{secrets.token_hex(8)}.part{Path(path).suffix}")
        try:
            temporary.touch(exist_ok=False)
            if target.exists():
                shutil.copymode(target, temporary)
            yield temporary
            with temporary.open("rb+") as file:
                os.fsync(file.fileno())
            temporary.replace(target)
        finally:
            with suppress(OSError):
                temporary.unlink(missing_ok=True)
    except OSError as failure:
        remedy = _REMEDIES.get(failure.errno or 0, Message("remedies.check_path"))
        raise InputError(
            Problem("unwritable", place, reason=failure.strerror or failure, remedy=remedy)
        ) from None


def _refuse_unwritable(target: Path, place: Place) -> None:
    if not target.parent.is_dir():
        raise InputError.of("no_folder", place, folder=target.parent)
    if target.exists() and not target.is_file():
        raise InputError.of("not_a_file", place)
    if target.exists() and not os.access(target, os.W_OK):
        raise InputError.of("read_only", place)
