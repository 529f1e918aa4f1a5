"""Bytes as text, for models and inputs alike."""

import io
from typing import BinaryIO

# Unicode, what Excel calls CSV, CSV (Macintosh) and CSV (MS-DOS), and Latin-9 from Unix programs.
_ENCODINGS = (
    *("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be"),
    *("cp1252", "mac-roman", "cp850", "iso8859-15"),
)
_BLOCK_BYTES = 1 << 18


def as_text(file: BinaryIO) -> io.TextIOWrapper:
    """The file from its start, with plain line ends. Raises UnicodeError if it is no text."""
    import chardet

    found = chardet.detect(_sample(file), include_encodings=_ENCODINGS, compat_names=False)
    if found["encoding"] is None:
        raise UnicodeError
    file.seek(0)
    return io.TextIOWrapper(file, found["encoding"])


def _sample(file: BinaryIO) -> bytes:
    """The first lines that are not plain ASCII. They may come late, and others drown them."""
    while block := file.read(_BLOCK_BYTES) + file.readline():
        if 0 in block:
            return block
        if not block.isascii():
            return b"".join(line for line in block.splitlines(True) if not line.isascii())
    return b""
