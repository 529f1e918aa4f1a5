"""The searches that a model's users usually make, with which the workbench's form opens."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from solvgraph.errors import ModelError
from solvgraph.graph_spec.syntax import fields
from solvgraph.graph_spec.syntax.yaml_tree import Item
from solvgraph.graph_spec.tree import Expr

_COMPARISON = re.compile(r"\s*([\w.]+)\s*(<=|>=|==)(.*)", re.DOTALL)


@dataclass(frozen=True)
class UsualLimit:
    node: str
    sense: str
    levels: tuple[Expr, ...]
    """One, or the first and the last of a frontier. They are worked out for the case in hand."""


@dataclass(frozen=True)
class UsualQuestion:
    kind: str
    """`optimize`, `frontier` or `seek`."""
    vary: tuple[tuple[str, str, str], ...]
    """Each input with its bounds as they are written: numbers or formulas."""
    sense: str = "maximize"
    objective: str = ""
    constraints: tuple[UsualLimit, ...] = ()
    targets: tuple[UsualLimit, ...] = ()
    """The goals to seek, or the one constraint that a frontier moves."""


def read_questions(
    item: Item | None, node: Callable[[Item], str], formula: Callable[[Item], Expr]
) -> tuple[UsualQuestion, ...]:
    """Read `layout.questions`. `node` and `formula` check a name or a formula and return it."""

    def ends(each: Item) -> list[Item]:
        if len(both := fields.items(each)) != 2:
            raise ModelError.of("question_ends", each.place)
        return both

    def interval(name: str, each: Item) -> tuple[str, str, str]:
        lower, upper = ends(each)
        for end in (lower, upper):
            formula(end)
        return node(Item(name, each.place)), fields.text(lower), fields.text(upper)

    def limit(each: Item, levels: Item | None = None) -> UsualLimit:
        parts = _COMPARISON.fullmatch(fields.text(each))
        if not parts or bool(parts[3].strip()) == bool(levels):
            raise ModelError.of("question_limit", each.place, text=each.value)
        written = ends(levels) if levels else [Item(parts[3].strip(), each.place)]
        return UsualLimit(node(Item(parts[1], each.place)), parts[2], tuple(map(formula, written)))

    def question(kind: str, whole: Item) -> UsualQuestion:
        given = fields.entries(whole)
        vary = tuple(interval(*pair) for pair in fields.entries(given["vary"]).items())
        if kind == "seek":
            goals = fields.entries(given["target"]).items()
            met = (UsualLimit(node(Item(n, x.place)), "==", (formula(x),)) for n, x in goals)
            return UsualQuestion(kind, vary, targets=tuple(met))
        senses = [key for key in ("maximize", "minimize") if key in given]
        if len(senses) != 1:
            raise ModelError.of("question_objective", whole.place)
        fixed = tuple(map(limit, fields.items(given.get("subject_to"))))
        moving = (limit(given["constraint"], given["levels"]),) if kind == "frontier" else ()
        return UsualQuestion(kind, vary, senses[0], node(given[senses[0]]), fixed, moving)

    return tuple(question(*pair) for pair in fields.entries(item).items())
