"""Grouping nodes into passes along an axis, each of which sees only a part of it at a time.

A scan sees one period, and a chunk some rows. Either way a reduction along the axis is complete
only when its pass is over, so whatever needs it waits for a later pass.
"""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal

from solvgraph.graph_spec.graph import reachable
from solvgraph.graph_spec.tree import Call, Expr, references
from solvgraph.nodes.operators import GRADIENT
from solvgraph.solver.compile.rewrites.draft import Draft, is_certain

Role = Literal["inside", "closing", "outside", "apart"]
"""A call runs inside a pass, closes one by reducing, or runs outside on whole arrays. One that
stands apart runs inside, as a node of its own."""


@dataclass(frozen=True, eq=False)
class Group:
    """Nodes that are computed together."""

    members: tuple[str, ...]
    ways: Collection[str] = ()
    """The kinds of pass that it can run in. With none it runs on whole arrays."""
    closes: bool = False
    """Its value is known only when its pass is over."""


@dataclass(frozen=True)
class Pass:
    way: str | None
    """None for work on whole arrays."""
    members: tuple[str, ...]
    kept: tuple[str, ...]
    """The members whose values outlast the pass. A later pass computes the others again."""


def separate(draft: Draft, members: tuple[str, ...], role: Callable[[Call], Role]) -> None:
    """Split the formulas of a component until each node holds calls of one role only."""
    inside = frozenset(members)

    def split(owner: str, expr: Expr) -> Expr:
        if not isinstance(expr, Call) or expr.is_a(GRADIENT):
            return expr
        is_outside = role(expr) == "outside" and inside.isdisjoint(references(expr))
        fitting = "outside" if is_outside else "inside"
        args = []
        for arg in (split(owner, each) for each in expr.args):
            misplaced = isinstance(arg, Call) and role(arg) != fitting
            args.append(
                draft.named(owner, arg) if misplaced and inside.isdisjoint(references(arg)) else arg
            )
        return replace(expr, args=tuple(args))

    for node in map(draft.nodes.__getitem__, members):
        if is_certain(node):
            formula = split(node.name, node.formulas[0])
            # A reduction that is spread along more axes is that reduction and a step after it.
            is_spread = len(draft.axes(formula)) < len(node.axes) and not draft.is_block(members)
            if is_spread and isinstance(formula, Call) and role(formula) == "closing":
                formula = draft.named(node.name, formula)
            draft.define(node.name, formula)


def schedule(
    draft: Draft, groups: Sequence[Group], ways: Sequence[str], kept: Collection[str]
) -> Iterator[Pass]:
    """The fewest passes that give the outputs, for groups that are listed parents first.

    Besides the `kept` nodes, a pass keeps only what is needed whole.
    """
    needs = {
        group: {p for name in group.members for p in draft.nodes[name].parents} - {*group.members}
        for group in groups
    }
    group_of = {name: group for group in groups for name in group.members}
    whole = {*draft.outputs, *kept}
    whole.update(group.members[0] for group in groups if group.closes)
    whole.update(name for group in groups if not group.ways for name in needs[group])
    waiting = set(group_of)
    wanted = {name for name, group in group_of.items() if name in whole or not group.ways}

    def reads(among: set[str], name: str) -> list[str]:
        return [*group_of[name].members, *needs[group_of[name]] & among]

    while waiting & wanted:
        before = len(waiting)
        for way in (None, *ways):
            ready = _ready(groups, needs, waiting, way)
            if done := tuple(name for name in ready if name in wanted and name in waiting):
                fresh = waiting.intersection(ready)
                used = reachable(partial(reads, fresh), done)
                yield Pass(way, tuple(name for name in ready if name in used), done)
                waiting.difference_update(done)
        assert len(waiting) < before, "each group can run in some pass"


def _ready(
    groups: Sequence[Group], needs: Mapping[Group, set[str]], waiting: set[str], way: str | None
) -> dict[str, None]:
    """The nodes that a pass of this way could compute now."""
    ready: dict[str, None] = {}
    missing = set(waiting)
    for group in groups:
        fits = not group.ways if way is None else way in group.ways
        if fits and not waiting.isdisjoint(group.members) and missing.isdisjoint(needs[group]):
            ready |= dict.fromkeys(group.members)
            if not group.closes:
                missing.difference_update(group.members)
    return ready
