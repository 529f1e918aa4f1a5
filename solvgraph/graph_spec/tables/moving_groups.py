"""Keeping results right where a batch or a search moves rows from one group to another.

An axis of groups is settled once for a case. A group that then loses all its rows stays on the
axis, though a run with those inputs would not have it. So reductions pass over it, and whatever
else works along the axis gets a check that the groups are still the same.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

from solvgraph.graph_spec.graph import HIDDEN, Axis, Check, Graph, Node
from solvgraph.graph_spec.tree import Call, Expr, Labels, Number, Ref, call, calls, rewrite
from solvgraph.language.messages import Message
from solvgraph.nodes import keyed, reduction
from solvgraph.nodes import operators as op
from solvgraph.nodes.arrays import SUM
from solvgraph.nodes.key_index import IN_ORDER
from solvgraph.nodes.library import built_in

_ZERO, _ONE = Number(0.0), Number(1.0)
_PICKING = (reduction.LARGEST, reduction.SMALLEST, reduction.FIRST)
"""These give the same if the first row's group stands in for each empty one."""


def with_moving_groups(graph: Graph, moved: frozenset[str]) -> Graph:
    """A specialised graph that gives a run's results, or none, for any values of these inputs."""
    if (found := _rewritten(graph.unlabelled, moved)) is graph.unlabelled:
        return graph
    return replace(graph, nodes=found.nodes, checks=found.checks, template=found)


def group_checks(graph: Graph) -> dict[str, Check]:
    """That all groups stay as they are, for a workbook, whose formulas pass over no group."""
    axes = (_Groups(graph, axis) for axis in graph.axes.values() if axis.kind == "groups")
    return {name: check for each in axes for name, check in each.checks(each.spans_groups).items()}


@lru_cache(maxsize=64)
def _rewritten(graph: Graph, moved: frozenset[str]) -> Graph:
    if not (axes := [axis for axis in graph.axes.values() if axis.kind == "groups"]):
        return graph
    moving = graph.downstream(moved & graph.nodes.keys())
    for axis in axes:
        if not moving.isdisjoint(axis.keys) and _filled_name(axis) not in graph.nodes:
            graph = _Groups(graph, axis).rewritten()
    return graph


def _heeds_order(each: Call) -> bool:
    rule = each.function.reduction
    return each.is_a(*op.LAGS) or bool(rule and (each.gives or rule.neutral is None))


def _filled_name(axis: Axis) -> str:
    return f"{axis.name}{HIDDEN}filled"


@dataclass(frozen=True)
class _Groups:
    graph: Graph
    axis: Axis

    def rewritten(self) -> Graph:
        graph, axis = self.graph, self.axis
        filled = Node(self._filled.name, axis.place, self._has_rows, (axis.name,))
        nodes = {
            n: replace(node, formula=rewrite(node.formula, self._reduced)) if node.formula else node
            for n, node in graph.nodes.items()
        }
        checks = {
            n: replace(check, formula=rewrite(check.formula, self._reduced))
            for n, check in graph.checks.items()
        }
        checks = self.checks(lambda c: self.spans_groups(c) and not self._can_pass_over(c)) | checks
        return replace(graph, nodes={**nodes, filled.name: filled}, checks=checks)

    def spans_groups(self, each: Call) -> bool:
        """Whether a call may read a group that is no row's own."""
        is_along = any(axis.rstrip("'") == self.axis.name for axes in each.takes for axis in axes)
        return is_along and not (each.is_a(keyed.LOOKUP) and each.args[1:] == self._keys)

    def checks(self, is_at_risk: Callable[[Call], bool]) -> dict[str, Check]:
        """For such calls: no group is empty and, where it matters, they appear in their order."""
        graph, name, checks = self.graph, self.axis.name, {}
        owners = [(check.guards, check.formula) for check in graph.checks.values()]
        owners += [((n,), formula) for n, node in graph.nodes.items() for formula in node.formulas]
        found = [(own, c) for own, f in owners for c in calls(f) if is_at_risk(c)]
        ordered = [(own, c) for own, c in found if _heeds_order(c)]
        in_order = Call(IN_ORDER, (self._lookup(Labels(name), self._keys),), (self._rows,))
        for word, test, pairs in (("kept", self._has_rows, found), ("order", in_order, ordered)):
            if guards := tuple(dict.fromkeys(node for own, _ in pairs for node in own)):
                title, message = f"{name}.{word}", Message("phrases.groups_moved", name)
                checks[title] = Check(title, self.axis.place, test, message, guards)
        return checks

    @property
    def _keys(self) -> tuple[Expr, ...]:
        return tuple(map(Ref, self.axis.keys))

    @property
    def _rows(self) -> tuple[str, ...]:
        return self.graph.nodes[self.axis.keys[0]].axes

    @property
    def _has_rows(self) -> Expr:
        takes = (self._rows,) * (1 + len(self._keys))
        counts = Call(keyed.SUM_BY, (_ONE, *self._keys), takes, (self.axis.name,))
        return call(op.GREATER, counts, _ZERO)

    @property
    def _filled(self) -> Ref:
        return Ref(_filled_name(self.axis))

    def _lookup(self, x: Expr, keys: tuple[Expr, ...]) -> Call:
        return Call(keyed.LOOKUP, (x, *keys), ((self.axis.name,), *[()] * len(keys)))

    def _can_pass_over(self, each: Call) -> bool:
        rule = each.function.reduction
        is_along = each.takes[:1] == ((self.axis.name,),) and not each.gives
        return is_along and rule is not None and (rule.neutral is not None or rule in _PICKING)

    def _reduced(self, part: Expr) -> Expr:
        """A reduction over the groups that have rows."""
        if not (isinstance(part, Call) and self._can_pass_over(part)):
            return part
        rule, (x,) = part.function.reduction, part.args
        assert rule is not None
        if rule in _PICKING:
            first = (Call(built_in("first"), (key,), (self._rows,)) for key in self._keys)
            stand_in: Expr = self._lookup(x, tuple(first))
        else:
            stand_in = Number(rule.neutral or 0.0)
        passing = replace(part, args=(call(op.IF, self._filled, x, stand_in),))
        if not rule.averaged:
            return passing
        total = replace(passing, function=SUM)
        return call(op.DIVIDE, total, replace(total, args=(self._filled,)))
