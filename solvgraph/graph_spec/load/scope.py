"""What the names in one use of a model mean in the flat graph."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from solvgraph.errors import ModelError, Problem, suggest
from solvgraph.graph_spec.formula import parse_formula
from solvgraph.graph_spec.graph import label_list
from solvgraph.graph_spec.load.model_files import is_bundled
from solvgraph.graph_spec.syntax import fields
from solvgraph.graph_spec.syntax.yaml_tree import Item
from solvgraph.graph_spec.tree import Axes, Call, Expr, Labels, Ref, rewrite, second_axis
from solvgraph.language.messages import Message
from solvgraph.nodes.function import Function
from solvgraph.nodes.keyed import FOR_ROWS, SUM_BY
from solvgraph.nodes.library import taken_over
from solvgraph.nodes.operators import LAGS, LIST


@dataclass
class Namespace:
    """All names of the flat graph. It is complete before the first formula is read."""

    nodes: set[str]
    aliases: dict[str, str]
    inherited: dict[str, str]
    axes: set[str]
    tables: set[str] = field(default_factory=set)


@dataclass(frozen=True)
class Scope:
    names: Namespace
    prefix: str = ""
    renamed_axes: Mapping[str, str] | None = None
    time: str | None = None

    def qualified(self, name: str) -> str:
        full = self.prefix + name
        found = self.names.inherited.get(full) or self.names.aliases.get(full, full)
        table, dot, column = name.partition(".")
        if found in self.names.nodes or self.axis_name(table) not in self.names.tables:
            return found
        # All modules share a table, but for the columns that a module above has bound.
        shared, modules = self.axis_name(table) + dot + column, self.prefix.split(".")[:-1]
        own = (".".join([*modules[:depth], shared]) for depth in range(len(modules), 0, -1))
        return next((each for each in own if each in self.names.nodes), shared)

    def knows(self, name: str) -> bool:
        return self.qualified(name) in self.names.nodes

    def node(self, item: Item) -> str:
        name = fields.text(item)
        if not self.knows(name):
            raise ModelError(self._unknown(name).at(item.place))
        return self.qualified(name)

    def axis_name(self, name: str) -> str:
        return (self.renamed_axes or {}).get(name, name)

    def axes(self, item: Item | None) -> Axes:
        """A list of axes. One that is named twice makes a square matrix."""
        found: list[str] = []
        for each in fields.items(item):
            name = self._axis(fields.text(each))
            if second_axis(name) in found:
                raise ModelError.of("axis_three_times", each.place, name=name)
            found.append(second_axis(name) if name in found else name)
        return tuple(found)

    def formula(self, item: Item) -> Expr:
        unknown: list[Problem] = []

        def resolve(part: Expr) -> Expr:
            if isinstance(part, Ref):
                if self.knows(part.name) and self.qualified(part.name) not in self.names.tables:
                    return Ref(self.qualified(part.name))
                if self.axis_name(part.name) in self.names.axes:
                    return Labels(self.axis_name(part.name))
                unknown.append(self._unknown(part.name))
            if isinstance(part, Call) and part.is_a(*LAGS) and len(part.args) == 2 and self.time:
                return replace(part, args=(*part.args, Labels(self._axis(self.time))))
            return part

        try:
            expr = rewrite(
                rewrite(parse_formula(fields.text(item), _own_functions(item)), self._named_axis),
                resolve,
            )
        except ModelError as error:
            unknown.extend(error.problems)
        if unknown:
            raise ModelError(*(each.at(item.place) for each in unknown))
        return expr

    def formulas(self, item: Item, axes: Axes, labels: Mapping[str, tuple[str, ...]]) -> Expr:
        """One formula, or one for each label of the first axis, as a list or a mapping."""
        if not isinstance(item.value, list | dict):
            return self.formula(item)
        if not axes or not labels.get(axes[0].rstrip("'")):
            raise ModelError.of("formula_list_without_axis", item.place)
        expected = labels[axes[0].rstrip("'")]
        parts = item.value
        if isinstance(parts, dict):
            if odd := sorted(parts.keys() ^ set(expected)):
                raise ModelError.of(
                    "formula_labels",
                    item.place,
                    labels=label_list(odd),
                    expected=label_list(expected),
                )
            parts = [parts[label] for label in expected]
        if len(parts) != len(expected):
            raise ModelError.of(
                "formula_count",
                item.place,
                count=len(expected),
                found=len(parts),
                expected=label_list(expected),
            )
        args = tuple(self.formulas(each, axes[1:], labels) for each in parts)
        return Call(LIST, args, ((),) * len(args), axes[:1])

    def _named_axis(self, part: Expr) -> Expr:
        """Where a function takes an axis, the axis goes before a node of the same name."""
        if isinstance(part, Call) and isinstance(last := part.args[-1], Ref):
            extra = len(part.args) > len(part.function.parameters) and part.function.signature
            if (extra or part.is_a(SUM_BY, FOR_ROWS)) and self.axis_name(
                last.name
            ) in self.names.axes:
                return replace(part, args=(*part.args[:-1], Labels(self.axis_name(last.name))))
        return part

    def _axis(self, name: str) -> str:
        if self.axis_name(name) not in self.names.axes:
            remedy = suggest(name, self.names.axes, Message("remedies.declare_axis"))
            raise ModelError.of("unknown_axis", name=name, remedy=remedy)
        return self.axis_name(name)

    def _unknown(self, name: str) -> Problem:
        every = (*self.names.nodes, *self.names.aliases, *self.names.inherited)
        near = sorted(n.removeprefix(self.prefix) for n in every if n.startswith(self.prefix))
        remedy = suggest(name, near, Message("remedies.define_name"))
        return Problem("unknown_name", name=name, remedy=remedy)


def _own_functions(item: Item) -> Mapping[str, Function]:
    """A bundled model keeps the built-in functions, whatever a program registers."""
    kept = taken_over()
    return kept if kept and is_bundled(item.place.file) else {}
