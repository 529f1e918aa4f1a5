"""Sentences beside a result, folded for the terminal."""

import textwrap
from collections.abc import Callable, Iterable, Iterator

from solvgraph.files.write.basis_words import notes_on
from solvgraph.graph_spec.graph import Graph

TEXT_WIDTH = 100


def folded(text: str) -> str:
    return textwrap.fill(text, TEXT_WIDTH, subsequent_indent="  ", break_on_hyphens=False)


def paragraph(*lines: str) -> Iterator[str]:
    """These lines as one part to show, or none if they are all empty."""
    if any(lines):
        yield "\n".join(map(folded, filter(None, lines)))


def notes(
    names: Iterable[str], graph: Graph, lang: str, named: Callable[[str], str] = str
) -> Iterator[str]:
    """What the model says of moving these inputs, each note once after all that it is about."""
    about: dict[str, list[str]] = {}
    for name, note in notes_on(names, graph, lang).items():
        about.setdefault(note, []).append(named(name))
    return (folded(f"{', '.join(own)}: {note}") for note, own in about.items())
