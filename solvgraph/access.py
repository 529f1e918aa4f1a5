"""The one way to users' files, which a server shuts while it works on a request.

Whatever names a file, an argument or a line in another file, ends in `opened` or `destination`.
Inside `confined` they never ask the file system about that name.
"""

import glob
import io
import os
from collections.abc import Iterable, Iterator, Mapping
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

    def held(self, path: Path) -> Path | None:
        """The name under which a file is held. One that was uploaded has lost its folder."""
        return next((each for each in (path, Path(path.name)) if each in self.contents), None)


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


def beside(source: object, path: Path) -> os.PathLike[str]:
    """A file that a source names, as a source that reaches what the first one does."""
    return HeldFile(str(path), source.contents) if isinstance(source, Held) else path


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
    copies = _copies.get()
    if confinement := _confinement.get():
        if (held := confinement.held(path)) is None:
            raise InputError.of("file_out_of_reach", Place(str(path)))
        if copies is not None:
            copies[held] = confinement.contents[held]
        return io.BytesIO(confinement.contents[held])
    if copies is None:
        return path.open("rb")
    if path not in copies:
        copies[path] = path.read_bytes()
    return io.BytesIO(copies[path])


def exists(path: Path) -> bool:
    confinement = _confinement.get()
    return bool(confinement.held(path)) if confinement else path.exists()


def is_file(path: Path) -> bool:
    confinement = _confinement.get()
    return bool(confinement.held(path)) if confinement else path.is_file()


def matching(source: str | os.PathLike[str]) -> list[Path]:
    """The files that a name with `*` or `?` stands for, in order, each with any `#part`.

    Windows' shells leave wildcards to the program. A name that matches nothing stands for itself.
    """
    pattern, mark, part = os.fspath(source).partition("#")
    if not {"*", "?"} & {*pattern} or exists(Path(source)):
        return [Path(source)]
    # Brackets are ordinary characters in a file's name.
    own = Path(str(from_home(pattern)).replace("[", "[[]"))
    if confinement := _confinement.get():
        found = _alike(confinement.contents, own) or _alike(confinement.contents, Path(own.name))
    else:
        found = list(filter(Path.is_file, map(Path, glob.glob(str(own)))))  # noqa: PTH207
    # Beside a workbook that is open, Excel keeps a file of this kind.
    found = [path for path in found if not path.name.startswith("~$")]
    return [Path(f"{path}{mark}{part}") for path in sorted(found)] or [Path(source)]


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


def _alike(paths: Iterable[Path], pattern: Path) -> list[Path]:
    return [p for p in paths if len(p.parts) == len(pattern.parts) and p.match(str(pattern))]


@contextmanager
def _under(confinement: _Confinement | None) -> Iterator[None]:
    token = _confinement.set(confinement)
    try:
        yield
    finally:
        _confinement.reset(token)
