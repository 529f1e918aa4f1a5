"""Saying which of a company's figures are missing."""

from collections.abc import Iterator, Mapping, Sequence

from solvgraph.errors import InputError, Place, Problem
from solvgraph.graph_spec.graph import Node

NAMES_SHOWN = 6

Gaps = Sequence[tuple[Node, Place | None]]
"""Inputs without a value, each with the cell that was left empty for it."""


class MissingFigures(InputError):
    """A named company lacks inputs. Unlike other errors it lists them all, however many."""

    lists: Mapping[str, Gaps]
    """By whose they are."""
    lang = "en"
    """The language of the labels."""

    @classmethod
    def of(cls, lists: Mapping[str, Gaps]) -> "MissingFigures":
        error = cls(*(_problem(*gap) for gaps in lists.values() for gap in gaps))
        error.lists = lists
        return error

    def __str__(self) -> str:
        return "\n".join(line for each in self.lists.items() for line in _lines(*each, self.lang))


def missing_cause(names: tuple[str, ...]) -> str:
    """Why an optional result is left out."""
    more = f" and {len(names) - NAMES_SHOWN} more" if len(names) > NAMES_SHOWN else ""
    return f"no value is given for {', '.join(names[:NAMES_SHOWN])}{more}"


def _lines(whose: str, gaps: Gaps, lang: str) -> Iterator[str]:
    if not gaps:
        return
    count = "1 figure is" if len(gaps) == 1 else f"{len(gaps)} figures are"
    yield f"{count} missing for {whose}. The example company's are not used, so give each of these:"
    width = max(len(node.name) for node, _ in gaps)
    for node, place in gaps:
        label = node.label.text(lang) if node.label else ""
        hint = f"({_legal_hint(node)})" if node.stated_in else ""
        parts = (label, hint, f"[{place}]" if place else "")
        yield f"  {node.name:{width}}  {' '.join(filter(None, parts))}".rstrip()


def _problem(node: Node, place: Place | None) -> Problem:
    cause = f"no value is given for '{node.title()}'"
    remedy = f"Give it, {_legal_hint(node)}." if node.stated_in else "Give the company's figure."
    return Problem(cause, remedy, place, node.name)


def _legal_hint(node: Node) -> str:
    assert node.stated_in is not None
    return f'or, for amounts in {node.stated_in.currency}, their unit: --amounts "{node.stated_in}"'
