"""Sentences beside a result, folded for the terminal."""

import textwrap
from collections.abc import Iterator

TEXT_WIDTH = 100


def folded(text: str) -> str:
    return textwrap.fill(text, TEXT_WIDTH, subsequent_indent="  ", break_on_hyphens=False)


def paragraph(*lines: str) -> Iterator[str]:
    """These lines as one part to show, or none if they are all empty."""
    if any(lines):
        yield "\n".join(map(folded, filter(None, lines)))
