"""Saying which of a company's figures are missing."""

from collections.abc import Iterator, Mapping, Sequence

from solvgraph.errors import InputError, Place, Problem
from solvgraph.graph_spec.graph import Node
from solvgraph.language.language_files import ENGLISH
from solvgraph.language.messages import Message, listed, say

Gaps = Sequence[tuple[Node, Place | None]]
"""Inputs without a value, each with the cell that was left empty for it."""


class MissingFigures(InputError):
    """A named company lacks inputs. Unlike other errors it lists them all, however many."""

    lists: Mapping[str, Gaps]
    """By whose they are."""

    @classmethod
    def listing(cls, lists: Mapping[str, Gaps]) -> "MissingFigures":
        error = cls(*(_problem(*gap) for gaps in lists.values() for gap in gaps))
        error.lists = lists
        return error

    def text(self, lang: str = ENGLISH) -> str:
        return "\n".join(line for each in self.lists.items() for line in _lines(*each, lang))


def missing_cause(names: tuple[str, ...]) -> str:
    """Why an optional result is left out."""
    return Message("reasons.not_given", listed(names))


def _lines(whose: str, gaps: Gaps, lang: str) -> Iterator[str]:
    if not gaps:
        return
    yield say(lang, "phrases.figures_missing", count=len(gaps), whose=whose)
    width = max(len(node.name) for node, _ in gaps)
    for node, place in gaps:
        label = node.label.text(lang) if node.label else ""
        hint = f"({_legal_hint(node).text(lang)})" if node.stated_in else ""
        parts = (label, hint, f"[{place.text(lang)}]" if place else "")
        yield f"  {node.name:{width}}  {' '.join(filter(None, parts))}".rstrip()


def _problem(node: Node, place: Place | None) -> Problem:
    remedy = Message("remedies.give_it_or", _legal_hint(node)) if node.stated_in else None
    return Problem("figure_missing", place, node.name, label=node.label or node.name, remedy=remedy)


def _legal_hint(node: Node) -> Message:
    assert node.stated_in is not None
    return Message("phrases.or_amounts", currency=node.stated_in.currency, unit=node.stated_in)
