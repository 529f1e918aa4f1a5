"""The one way to users' files, which a server shuts while it works on a request.

Whatever names a file, an argument or a line in another file, ends in `opened` or `destination`.
Inside `confined` they never ask the file system about that name.
"""

import io
import os
from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO

from solvgraph.errors import InputError, Place


@dataclass(frozen=True)
class _Confinement:
    contents: Mapping[Path, bytes]
    outbox: Path | None


class Held:
    """A source of inputs that carries all the files which it may refer to."""

    contents: Mapping[Path, bytes]


@dataclass(frozen=True, eq=False)
class HeldFile(Held, os.PathLike[str]):
    """A file that is read from memory."""

    name: str
    contents: Mapping[Path, bytes] = field(repr=False)

    def __fspath__(self) -> str:
        return self.name

    def __str__(self) -> str:
        return self.name


_confinement: ContextVar[_Confinement | None] = ContextVar("confinement", default=None)
_copies: ContextVar[dict[Path, bytes] | None] = ContextVar("copies", default=None)


def confined(
    contents: Mapping[Path, bytes] | None = None, outbox: Path | None = None
) -> AbstractContextManager[None]:
    """Inside, there are no files but these, and what is written goes to the folder `outbox`."""
    return _under(_Confinement(contents or {}, outbox))


def unconfined() -> AbstractContextManager[None]:
    """For the files that a model names itself. No request has a say in those."""
    return _under(None)


def reaching(source: object) -> AbstractContextManager[None]:
    """To be entered while a source is read. One that is held in memory reaches only its own."""
    return confined(source.contents) if isinstance(source, Held) else nullcontext()


@contextmanager
def copying() -> Iterator[dict[Path, bytes]]:
    """Keep the content of each file that is opened inside."""
    token = _copies.set(copies := dict[Path, bytes]())
    try:
        yield copies
    finally:
        _copies.reset(token)


def opened(path: Path) -> BinaryIO:
    """A user's file, for reading."""
    if confinement := _confinement.get():
        if path not in confinement.contents:
            raise InputError.of("file_out_of_reach", Place(str(path)))
        return io.BytesIO(confinement.contents[path])
    if (copies := _copies.get()) is None:
        return path.open("rb")
    if path not in copies:
        copies[path] = path.read_bytes()
    return io.BytesIO(copies[path])


def exists(path: Path) -> bool:
    confinement = _confinement.get()
    return path in confinement.contents if confinement else path.exists()


def is_file(path: Path) -> bool:
    confinement = _confinement.get()
    return path in confinement.contents if confinement else path.is_file()


def is_pipe(path: Path) -> bool:
    """Whether it is a pipe or a device, which can be read only once."""
    return exists(path) and not (is_file(path) or path.is_dir())


def from_home(path: str | os.PathLike[str]) -> Path:
    """With the home folder in place of a leading `~`, if there is such a folder."""
    # Unlike the method of Path, this one does not raise for an unknown user.
    expanded = Path(os.path.expanduser(path))  # noqa: PTH111
    confinement = _confinement.get()
    return Path(path) if confinement and expanded not in confinement.contents else expanded


def destination(path: str | os.PathLike[str]) -> Path:
    """Where a file of this name is to be written. A link is followed, and so stays one."""
    if not (confinement := _confinement.get()):
        return Path(os.path.realpath(from_home(path)))
    if confinement.outbox is None:
        raise InputError.of("file_out_of_reach", Place(str(path)))
    return confinement.outbox / f"out{Path(path).suffix}"


@contextmanager
def _under(confinement: _Confinement | None) -> Iterator[None]:
    token = _confinement.set(confinement)
    try:
        yield
    finally:
        _confinement.reset(token)
