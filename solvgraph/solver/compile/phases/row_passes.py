"""Finding the axes whose rows are independent up to a reduction, and the passes over them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from solvgraph.graph_spec.graph import HIDDEN
from solvgraph.graph_spec.order import components
from solvgraph.graph_spec.tree import Call, references, second_axis
from solvgraph.nodes.operators import GRADIENT, LAGS
from solvgraph.solver.compile.rewrites.draft import Draft
from solvgraph.solver.compile.rewrites.schedule import Group, Pass, Role, schedule, separate
from solvgraph.solver.ways import Backend, Size, backend_for, thresholds

KEPT_WIDTH = 16
"""A node with no more elements for each row is kept for later passes, not computed again."""
CHUNK_ELEMENTS = 2**18
"""Of the widest array in a chunk."""
FEWEST_CHUNKS, WORTH_A_CALL = 8, 1024
"""So many chunks keep the cores equally busy, unless that leaves each fewer rows than these."""


def row_axes(draft: Draft) -> dict[str, int]:
    """The axes to work through in chunks, each with the rows in a chunk. No array has two."""
    names, graph = draft.computed(), draft.graph
    arrays = Counter(draft.arrays(names))
    timed = {each.gives[0] for each in draft.calls(names) if each.is_a(*LAGS)}
    found: dict[str, int] = {}
    lengths = {name: len(axis.labels) for name, axis in graph.axes.items()}
    for axis in sorted(lengths, key=lambda a: (graph.axis(a).is_data, lengths[a]), reverse=True):
        along = {axes: draft.size(axes) for axes in arrays if axis in axes}
        work = sum(size * arrays[axes] for axes, size in along.items())
        is_free = axis not in timed and found.keys().isdisjoint(a for axes in along for a in axes)
        is_square = any(second_axis(axis) in axes for axes in arrays)
        if (
            along
            and is_free
            and not is_square
            and lengths[axis] >= thresholds().fewest_rows
            and backend_for(Size(len(names), work), "values") is Backend.FUSED
        ):
            found[axis] = _chunk_rows(lengths[axis], max(along.values()) // lengths[axis])
    return found


def parts_axis(axis: str) -> str:
    """The axis with one element for each chunk of rows."""
    return f"{axis}{HIDDEN}parts"


def row_passes(draft: Draft, axes: Sequence[str]) -> Iterator[Pass]:
    """Passes over the rows of one of these axes, and those on whole arrays between them."""
    for axis in axes:
        for members in draft.components():
            separate(draft, members, partial(_role, draft, axis))
        for name in draft.computed():
            _reduce_in_two_steps(draft, axis, name)
    groups = [_group(draft, members, axes) for members in _units(draft)]
    ways = {name: group.ways for group in groups for name in group.members}
    kept = {p for name in ways for p in draft.nodes[name].parents if ways.get(p) != ways[name]}
    for name, own in ways.items():
        if draft.size(draft.nodes[name].axes) <= KEPT_WIDTH * draft.size(tuple(own)):
            kept.add(name)
    return schedule(draft, groups, axes, kept)


def _chunk_rows(length: int, width: int) -> int:
    """A power of two, so that few lengths are ever compiled."""
    fewest, most = thresholds().chunk_rows
    shared_out = max(length // FEWEST_CHUNKS, min(length, WORTH_A_CALL))
    rows = max(min(CHUNK_ELEMENTS // width, shared_out, most), fewest)
    return 1 << (rows.bit_length() - 1)


def _role(draft: Draft, axis: str, each: Call) -> Role:
    if each.function.reduction and each.takes[0] == (axis,) and axis not in each.gives:
        return "closing"
    couples = each.is_a(GRADIENT) or any(axis in axes for axes in (*each.takes, each.gives))
    return "inside" if axis in draft.axes(each) and not couples else "outside"


def _reduce_in_two_steps(draft: Draft, axis: str, name: str) -> None:
    """The sums of the chunks are just added. Any other reduction is repeated on their results."""
    formula = draft.nodes[name].formula
    if not isinstance(formula, Call) or _role(draft, axis, formula) != "closing":
        return
    if formula.function.reduction and not formula.function.reduction.is_sum:
        parts = (parts_axis(axis),)
        of_chunks = draft.add(name, formula, (*parts, *draft.axes(formula)))
        draft.define(name, replace(formula, args=(of_chunks,), takes=(parts,)))


def _units(draft: Draft) -> list[tuple[str, ...]]:
    """The components, with each `gradient` joined to the nodes that it differentiates through."""
    parents = {name: [*draft.nodes[name].parents] for name in draft.computed()}
    for name in parents:
        for each in (each for each in draft.calls([name]) if each.is_a(GRADIENT)):
            (of,), (wrt,) = map(references, each.args)
            for between in draft.graph.upstream([of]) & parents.keys():
                if wrt in parents[between]:
                    parents[between].append(name)
    return components(parents)


def _group(draft: Draft, members: tuple[str, ...], axes: Sequence[str]) -> Group:
    formula = None if draft.is_block(members) else draft.nodes[members[0]].formula
    for axis in axes:
        if isinstance(formula, Call) and _role(draft, axis, formula) == "closing":
            return Group(members, (axis,), closes=True)
        if all(axis in draft.nodes[name].axes for name in members) and not any(
            each.is_a(GRADIENT) or any(axis in own for own in (*each.takes, each.gives))
            for each in draft.calls(members)
        ):
            return Group(members, (axis,))
    return Group(members)
