"""A file that a user names: a workbook, a Parquet file or text, whatever its suffix says."""

import hashlib
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

from solvgraph import access
from solvgraph.errors import InputError, Place
from solvgraph.files.read.sheets import Workbook, open_workbook
from solvgraph.graph_spec import limits
from solvgraph.graph_spec.encoding import as_text
from solvgraph.language.messages import listed

DOCUMENT_SUFFIXES = (".yaml", ".yml", ".json")
TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".tab")
_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


class UserFile:
    """Its `selector` is what follows a '#', unless a file has that whole name."""

    def __init__(self, source: str | Path, may_be_pipe: bool = False) -> None:
        self.path, self.is_pipe, self.head = access.from_home(source), False, b""
        self.selector: str | None = None
        with self._reading():
            self.path, *others = found = access.matching(self.path)
            if others:
                raise InputError.of("several_files", Place(str(source)), files=listed(found))
            for mark in () if access.exists(self.path) else re.finditer("#", str(found[0])):
                if access.is_file(path := Path(mark.string[: mark.start()])):
                    self.path, self.selector = path, mark.string[mark.end() :]
                    break
            self.is_pipe = access.is_pipe(self.path)
        if self.is_pipe and not may_be_pipe:
            raise InputError.of("table_from_pipe", self.place)
        with self.opened() as file:
            self.head = file.read(limits.FILE_BYTES + 1 if self.is_pipe else 1 << 16) or b"\n"
        if self.is_pipe:
            self.require_small()
        self.is_workbook = self.head.startswith(_WORKBOOK_SIGNATURES)
        self.is_parquet = self.head.startswith(b"PAR1")
        start = self.head.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n")[:1]
        suffix = self.path.suffix.lower()
        is_json = start == b"{" and suffix not in TEXT_SUFFIXES
        self.is_document = is_json or suffix in DOCUMENT_SUFFIXES
        self.is_json_list = suffix == ".json" and start == b"["

    @property
    def place(self) -> Place:
        return Place(str(self.path))

    @contextmanager
    def opened(self) -> Iterator[Any]:
        """Its bytes from the start. A failure to read or decode them becomes a message."""
        # A pipe can be read only once, so its head is the whole of it.
        kept = io.BytesIO(self.head) if self.is_pipe and self.head else None
        with self._reading(), kept or access.opened(self.path) as file:
            yield file

    def require_small(self) -> None:
        """Hold it to the limit for a file with one case."""
        with self.opened() as file:
            if len(file.read(limits.FILE_BYTES + 1)) > limits.FILE_BYTES:
                raise InputError.of("input_too_large", self.place, most=limits.FILE_BYTES)

    def refuse_selector(self) -> None:
        if self.selector is not None:
            raise InputError.of("selector_without_workbook", self.place, selector=self.selector)

    @cached_property
    def book(self) -> Workbook | None:
        with self.opened() as file:
            return open_workbook(self.path, file.read()) if self.is_workbook else None

    @cached_property
    def text(self) -> str:
        with self.opened() as raw, as_text(raw) as file:
            return file.read().lstrip("\ufeff").rstrip("\x1a\0")

    @cached_property
    def digest(self) -> str:
        with self.opened() as file:
            return hashlib.file_digest(file, "sha256").hexdigest()

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except OSError as failure:
            reason = failure.strerror or failure
            raise InputError.of("unreadable_input", self.place, reason=reason) from None
        except UnicodeError:
            raise InputError.of("input_not_text", self.place) from None
