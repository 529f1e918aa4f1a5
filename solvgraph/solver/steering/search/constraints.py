"""Constraints as users write them, such as `solvency_ratio >= 150%`."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from solvgraph.errors import InputError, Problems
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import element_names
from solvgraph.graph_spec.notation import number_among_formulas
from solvgraph.solver.steering.figures import with_figures
from solvgraph.solver.steering.search.objective import Limit, Sense
from solvgraph.solver.steering.search.response_surface import Surface

_SIGN = re.compile(r"(<=|>=|==|!=|[<>=≤≥])")
_SENSES: dict[str, Sense] = {
    **dict.fromkeys(("<=", "<", "≤"), "<="),
    **dict.fromkeys((">=", ">", "≥"), ">="),
    **dict.fromkeys(("==", "="), "=="),
}
_MIRRORED: dict[Sense, Sense] = {"<=": ">=", ">=": "<=", "==": "=="}


@dataclass(frozen=True)
class Condition:
    """A node against a number. Two formulas are compared by their difference against zero."""

    text: str
    node: str
    sense: Sense
    level: float


def with_conditions(
    case: Case, figures: Sequence[str], texts: Sequence[str]
) -> tuple[Case, tuple[str, ...], list[Condition]]:
    """The case with a node for each figure and each constraint; the former's names; the latter."""
    problems, parts = Problems(InputError), list[tuple[str, str, Sense, float]]()
    for text in texts:
        with problems.at():
            parts += _comparisons(text)
    with problems.at():
        case, names = with_figures(case, [*figures, *(part[1] for part in parts)])
    problems.raise_any()
    pairs = zip(parts, names[len(figures) :], strict=True)
    conditions = [Condition(text, name, sense, level) for (text, _, sense, level), name in pairs]
    return case, names[: len(figures)], conditions


def limits_of(
    surface: Surface, conditions: Sequence[Condition]
) -> list[tuple[Condition, str, Limit]]:
    """One for each element of each condition's node, with that element's name."""
    return [
        (each, name, Limit(surface.rows.slices[each.node].start + index, each.sense, each.level))
        for each in conditions
        for index, name in enumerate(element_names(surface.case.graph, each.node))
    ]


def _comparisons(whole: str) -> Iterator[tuple[str, str, Sense, float]]:
    for text in re.split(r"\band\b", str(whole)):
        parts = _split_outside_brackets(text)
        sides, signs = [side.strip() for side in parts[::2]], parts[1::2]
        if not signs or "!=" in signs or not all(sides) or re.search(r"\bor\b", text):
            raise InputError.of("not_a_constraint", text=whole)
        for (left, right), sign in zip(pairwise(sides), signs, strict=True):
            sense, written = _SENSES[sign], f"{left} {sign} {right}"
            low, high = number_among_formulas(left), number_among_formulas(right)
            if low is not None and high is not None:
                raise InputError.of("constraint_without_node", text=written)
            if high is not None:
                yield written, left, sense, high
            elif low is not None:
                yield written, right, _MIRRORED[sense], low
            else:
                plain = re.fullmatch(r"[\w.*/\s]+", right)
                yield written, f"{left} - {right if plain else f'({right})'}", sense, 0.0


def _split_outside_brackets(text: str) -> list[str]:
    """Sides and signs in turn."""
    parts = [""]
    for token in _SIGN.split(text):
        depth = sum(map(parts[-1].count, "([")) - sum(map(parts[-1].count, ")]"))
        if _SIGN.fullmatch(token) and depth <= 0:
            parts += [token, ""]
        else:
            parts[-1] += token
    return parts
