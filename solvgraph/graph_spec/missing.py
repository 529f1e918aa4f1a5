"""Saying which of a company's figures are missing."""

from collections.abc import Iterable, Mapping

from solvgraph.errors import InputError, Place, Problem
from solvgraph.graph_spec.graph import Node

NAMES_SHOWN = 6


class MissingFigures(InputError):
    """A named company lacks inputs. Unlike other errors it lists them all, however many."""

    company = ""
    nodes: tuple[Node, ...] = ()
    lang = "en"
    """The language of the labels."""

    def __str__(self) -> str:
        count = len(self.nodes)
        lines = [
            f"{count} figure{'s' * (count > 1)} of {self.company} {'are' if count > 1 else 'is'} "
            "missing, and the example company's are not used. Give each, as 0 where there is none:"
        ]
        width = max((len(node.name) for node in self.nodes), default=0)
        for node, problem in zip(self.nodes, self.problems, strict=False):
            label = node.label.text(self.lang) if node.label else ""
            hint = f" ({_legal_hint(node)})" if node.stated_in else ""
            cell = f" [{problem.place}]" if problem.place else ""
            lines.append(f"  {node.name:{width}}  {label}{hint}{cell}".rstrip())
        return "\n".join([*lines, *map(str, self.problems[count:])])


def missing_figures(
    company: str, nodes: Iterable[Node], blanks: Mapping[str, Place], *others: Problem
) -> MissingFigures:
    """`blanks` are the cells that were left empty, and `others` what else is wrong."""
    nodes = tuple(nodes)
    error = MissingFigures(*(_problem(node, blanks.get(node.name)) for node in nodes), *others)
    error.company, error.nodes = company, nodes
    return error


def missing_cause(names: tuple[str, ...]) -> str:
    """Why an optional result is left out."""
    more = f" and {len(names) - NAMES_SHOWN} more" if len(names) > NAMES_SHOWN else ""
    return f"no value is given for {', '.join(names[:NAMES_SHOWN])}{more}"


def _problem(node: Node, place: Place | None) -> Problem:
    cause = f"no value is given for '{node.title()}'"
    remedy = f"Give it, {_legal_hint(node)}." if node.stated_in else "Give the company's figure."
    return Problem(cause, remedy, place, node.name)


def _legal_hint(node: Node) -> str:
    assert node.stated_in is not None
    return f'or, for amounts in {node.stated_in.currency}, their unit: --amounts "{node.stated_in}"'
