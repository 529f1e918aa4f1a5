"""Text files as programs save them: finding the encoding and the separator, and splitting rows."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from solvgraph import access
from solvgraph.errors import InputError, Place
from solvgraph.graph_spec import limits
from solvgraph.graph_spec.notation import is_number

SAMPLE_CHARACTERS = 1 << 18
_SAMPLE_ROWS = 100
_SEPARATORS = ";\t,|"
_MARKED = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# What Excel calls CSV, CSV (Macintosh) and CSV (MS-DOS), and Latin-9 from Unix programs.
_CODE_PAGES = ("cp1252", "mac_roman", "cp850", "iso8859_15")
_LIKELY = re.compile("[äöüÄÖÜß€£§µ°²éèêàáçíóúñåøæš„“”’–\xa0]")
_ASSIGNED = re.compile(r"^([^:=\n]+)[:=]", re.MULTILINE)
_DECLARATION = re.compile(r'"?sep=(.)"?[;,\t]*(?:\r\n?|\n)', re.IGNORECASE)


@dataclass(frozen=True)
class Record:
    line: int
    cells: list[str]


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Turn a failure to read or decode the file into a message."""
    try:
        yield
    except OSError as failure:
        raise InputError.of(
            "unreadable_input", Place(str(path)), reason=failure.strerror or failure
        ) from None
    except UnicodeError:
        raise InputError.of("input_not_text", Place(str(path))) from None


def read_bytes(path: Path) -> bytes:
    """The content of a file that holds one case. It is read once, so it may be a pipe."""
    with reading(path), access.opened(path) as file:
        data = file.read(limits.FILE_BYTES + 1)
    if len(data) > limits.FILE_BYTES:
        raise InputError.of("input_too_large", Place(str(path)), most=limits.FILE_BYTES)
    return data


def decode(data: bytes, path: Path) -> str:
    with reading(path):
        text = data.decode(encoding_of(data)).lstrip("\ufeff").rstrip("\x1a\0")
        if "\0" in text:
            raise UnicodeError
    return text


def encoding_of(data: bytes) -> str:
    """The encoding of a file that begins with these bytes."""
    for mark, encoding in _MARKED:
        if data.startswith(mark):
            return encoding
    head = data[:1024]
    if 4 * head.count(0) > len(head):
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    with suppress(UnicodeDecodeError):
        # A long sample may end in the middle of a character.
        codecs.getincrementaldecoder("utf-8")().decode(data, final=len(data) < SAMPLE_CHARACTERS)
        return "utf-8"
    lenient = data.decode("utf-8", "replace")
    if len(re.findall("[^\0-\x7f\ufffd]", lenient)) > lenient.count("\ufffd"):
        return "utf-8"  # With a stray byte. Decoding then fails, rather than garbling the rest.

    def likelihood(code_page: str) -> int:
        text = data.decode(code_page, "replace")
        return -1 if "\ufffd" in text else len(_LIKELY.findall(text))

    return max(_CODE_PAGES, key=likelihood)


def looks_garbled(text: str, encoding: str) -> bool:
    """Whether a code page was guessed, and gives mostly signs that its languages do not use."""
    unusual = len(re.findall("[^\0-\x7f]", text))
    return encoding in _CODE_PAGES and 2 * len(_LIKELY.findall(text)) < unusual


def separator_of(text: str, is_name: Callable[[str], object] | None = None) -> str:
    """The separator under which most cells are known names, and then most text is numbers."""
    if declared := _DECLARATION.match(text):
        return declared[1]

    def score(separator: str) -> tuple[int, int]:
        rows = sample_rows(text, separator)
        numbers = [[cell for cell in row if is_number(cell)] for row in rows]
        if is_name:
            names = sum(bool(is_name(cell)) for row in rows for cell in row)
        else:
            titles = (row for row, found in zip(rows, numbers, strict=True) if not found)
            names = any(1 < len(row) == len(rows[-1]) for row in titles)
        return names, sum(len(cell.strip()) for row in numbers for cell in row)

    text = text[:SAMPLE_CHARACTERS]
    best = max(_SEPARATORS, key=score)
    # In lines of 'name = 1,5' the commas separate nothing.
    assigned = is_name and not score(best)[0] and any(map(is_name, _ASSIGNED.findall(text)))
    return _SEPARATORS[0] if assigned else best


def sample_rows(text: str, separator: str) -> list[list[str]]:
    rows: list[list[str]] = []
    with suppress(csv.Error):
        rows.extend(islice(filter(any, _reader(text, separator)), _SAMPLE_ROWS))
    return rows


def records(text: str, separator: str, file: str, first_line: int = 1) -> list[Record]:
    """The rows of a text, each with the line on which it begins."""
    found: list[Record] = []
    for strict in (True, False):
        reader = _reader(text, separator, strict)
        line, found = first_line, []
        with suppress(csv.Error):
            for cells in reader:
                # Leniency must not let a stray quote swallow the rows after it.
                if not strict and any("\n" in cell or "\r" in cell for cell in cells):
                    break
                found.append(Record(line, cells))
                line = first_line + reader.line_num
            else:
                return found[1:] if first_line == 1 and _DECLARATION.match(text) else found
    raise InputError.of("open_quote", Place(file, line))


def _reader(text: str, separator: str, strict: bool = False) -> Any:
    lines = io.StringIO(text, newline="")
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)
