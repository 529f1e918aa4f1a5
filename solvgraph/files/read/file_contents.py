"""A user's file as bytes or text, with a message where it cannot be read."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from solvgraph import access
from solvgraph.errors import InputError, Place
from solvgraph.graph_spec import limits
from solvgraph.graph_spec.encoding import as_text


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Turn a failure to read or decode the file into a message."""
    try:
        yield
    except OSError as failure:
        reason = failure.strerror or failure
        raise InputError.of("unreadable_input", Place(str(path)), reason=reason) from None
    except UnicodeError:
        raise InputError.of("input_not_text", Place(str(path))) from None


@contextmanager
def opened_table(path: Path) -> Iterator[BinaryIO]:
    """A file that is open for reading, and that can be read again."""
    with reading(path):
        if access.is_pipe(path):
            raise InputError.of("table_from_pipe", Place(str(path)))
        with access.opened(path) as file:
            yield file


def read_bytes(path: Path) -> bytes:
    """The content of a file that holds one case. It is read once, so it may be a pipe."""
    with reading(path), access.opened(path) as file:
        data = file.read(limits.FILE_BYTES + 1)
    if len(data) > limits.FILE_BYTES:
        raise InputError.of("input_too_large", Place(str(path)), most=limits.FILE_BYTES)
    return data


def decode(data: bytes, path: Path) -> str:
    with reading(path):
        return as_text(io.BytesIO(data)).read().lstrip("\ufeff").rstrip("\x1a\0")
