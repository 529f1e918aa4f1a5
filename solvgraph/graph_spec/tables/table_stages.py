"""What a model needs of its tables before it can be specialised, and in which order.

The labels of an axis of groups, the ends of a measured axis and the texts that `join` makes all
follow from values. Each is a stage, and may use the axes and texts of earlier stages.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter
from typing import Literal

from solvgraph.errors import Problems
from solvgraph.graph_spec.graph import Graph, Node, reachable
from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tree import Call, Expr, Labels, Ref, Text, calls, references, walk
from solvgraph.language.messages import listed
from solvgraph.nodes import keyed
from solvgraph.nodes.operators import AT


@dataclass(frozen=True)
class TableStage:
    kind: Literal["groups", "measured", "join"]
    name: str
    """Of the axis. Empty for a join."""
    formulas: tuple[Expr, ...]


@dataclass(frozen=True)
class Needs:
    model: Graph
    """The model with a node for each formula of a stage."""
    rounds: tuple[Mapping[TableStage, tuple[str, ...]], ...]
    """In order, the stages that can be evaluated together, each with the nodes of its formulas."""
    searched: frozenset[str]
    """The axes that need an index."""
    picked: frozenset[tuple[str, str]]
    """The labels of rows and groups that formulas name, each after its axis."""
    shaping: frozenset[str]
    """The nodes whose values can change an axis, an index or the list of texts."""
    read: frozenset[str]
    """The nodes that a formula, a stage or an index reads."""


@lru_cache(maxsize=64)
def needs_of(model: Graph) -> Needs | None:
    """None for a model that has nothing to do with tables or text."""
    plain = all(axis.kind == "plain" for axis in model.axes.values())
    if plain and all(n.type == "number" and "table" not in n.kinds for n in model.nodes.values()):
        in_checks = (each for check in model.checks.values() for each in calls(check.formula))
        if all(each.function.kind != "table" for each in in_checks):
            return None
    formulas = _formulas(model)
    every = [each for formula in formulas for each in calls(formula)]
    added: dict[str, Node] = {}

    def node_for(formula: Expr) -> str:
        if isinstance(formula, Ref):
            return formula.name
        name, place = f"#stage{len(added)}", next(iter(model.nodes.values())).place
        added[name] = Node(name, place, formula, axes_of(model, formula))
        return name

    rounds = [{s: tuple(map(node_for, s.formulas)) for s in each} for each in _in_order(model)]
    staged = model.with_nodes(added.values()) if added else model
    searched = {axis for each in every if (axis := _searched(model, each))}
    picked = {
        (each.takes[0][0].rstrip("'"), each.args[1].value)
        for each in every
        if each.is_a(AT) and isinstance(each.args[1], Text) and model.axis(each.takes[0][0]).is_data
    }
    shaping = staged.upstream(name for each in rounds for names in each.values() for name in names)
    shaping |= {
        name for name, node in model.nodes.items() if node.is_setting or node.type == "text"
    }
    read = {name for formula in formulas for name in references(formula)}
    read |= {
        key
        for name, a in model.axes.items()
        if name in searched or a.kind == "groups"
        for key in a.keys
    }
    return Needs(
        staged,
        tuple(rounds),
        frozenset(searched),
        frozenset(picked),
        frozenset(shaping),
        frozenset(read),
    )


@lru_cache(maxsize=64)
def whole_columns(graph: Graph) -> frozenset[str]:
    """The columns that reach the key of a lookup without a step between, such as an age at entry.

    A lookup has no value between two keys, so these cannot move by degrees.
    """

    def direct(expr: Expr) -> Iterator[str]:
        if isinstance(expr, Ref):
            yield expr.name
        elif isinstance(expr, Call) and not expr.function.jumps:
            yield from (name for arg in expr.args for name in direct(arg))

    def parents(name: str) -> Iterator[str]:
        return (parent for formula in graph.nodes[name].formulas for parent in direct(formula))

    every = (
        (each for formula in _formulas(graph) for each in calls(formula)) if graph.tables else ()
    )
    keys = (key for each in every if each.is_a(keyed.LOOKUP, AT) for key in each.args[1:])
    found = reachable(parents, (name for key in keys for name in direct(key)))
    return frozenset(name for name in found if graph.nodes[name].table)


def check_stages(model: Graph, problems: Problems) -> None:
    for name, axis in model.axes.items():
        along = {a for key in axis.keys for a in model.nodes[key].axes}
        if len(along) > 1 or not all(model.nodes[key].axes for key in axis.keys):
            problems.add("group_axes", axis.place, name, axis=name)
    try:
        _in_order(model)
    except CycleError as circle:
        names = list(dict.fromkeys(stage.name for stage in circle.args[1] if stage.name))
        place = (model.axes[names[0]] if names else next(iter(model.nodes.values()))).place
        problems.add("axis_needs_itself", place, names=listed(names or [keyed.JOIN.name]))


def _formulas(model: Graph) -> list[Expr]:
    return [
        *(formula for node in model.nodes.values() for formula in node.formulas),
        *(check.formula for check in model.checks.values()),
        *(end for axis in model.axes.values() for end in axis.span or ()),
    ]


def _searched(model: Graph, call: Call) -> str | None:
    if call.is_a(keyed.LOOKUP, keyed.HAS_KEY, keyed.SUM_BY, keyed.KEY_OF):
        axis = model.axis(
            (
                call.gives or axes_of(model, call.args[0])
                if call.is_a(keyed.SUM_BY, keyed.KEY_OF)
                else call.takes[0]
            )[0]
        )
        return None if axis.numeric else axis.name
    return None


def _in_order(model: Graph) -> list[tuple[TableStage, ...]]:
    of_axis = {
        name: TableStage(axis.kind, name, axis.span or tuple(map(Ref, axis.keys)))
        for name, axis in model.axes.items()
        if axis.kind in ("groups", "measured")
    }

    def within(formula: Expr) -> Iterator[TableStage]:
        for part in walk(formula):
            if isinstance(part, Call):
                axes = (*part.gives, *(axis for taken in part.takes for axis in taken))
                if part.is_a(keyed.JOIN):
                    yield TableStage("join", "", part.args)
            else:
                axes = axes_of(model, part) if isinstance(part, Ref | Labels) else ()
            yield from (of_axis[name] for a in axes if (name := a.rstrip("'")) in of_axis)

    def before(stage: TableStage) -> dict[TableStage, None]:
        behind = model.upstream(name for each in stage.formulas for name in references(each))
        formulas = (
            f for name, node in model.nodes.items() if name in behind for f in node.formulas
        )
        return {found: None for each in (*stage.formulas, *formulas) for found in within(each)}

    every = dict.fromkeys([*of_axis.values(), *(s for f in _formulas(model) for s in within(f))])
    sorter, rounds = TopologicalSorter({stage: before(stage) for stage in every}), []
    sorter.prepare()
    while sorter.is_active():
        rounds.append(sorter.get_ready())
        sorter.done(*rounds[-1])
    return rounds
