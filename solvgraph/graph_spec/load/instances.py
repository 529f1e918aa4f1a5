"""One use of a model within another, and the tables that it declares or binds."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from solvgraph.errors import Problems
from solvgraph.graph_spec.graph import Axis, Check, Node
from solvgraph.graph_spec.implied_checks import range_check
from solvgraph.graph_spec.load import definitions
from solvgraph.graph_spec.load.model_files import ModelFile
from solvgraph.graph_spec.load.scope import Scope
from solvgraph.graph_spec.load.table_definitions import (
    columns_of,
    read_table,
    read_table_column,
)
from solvgraph.graph_spec.syntax import fields
from solvgraph.graph_spec.syntax.yaml_tree import Item


@dataclass(frozen=True)
class Instance:
    """One use of a model: the root, or a module with what its caller says of it."""

    source: ModelFile
    scope: Scope
    caller: Scope
    use: fields.Fields = field(default_factory=dict)
    group: str | None = None
    """For those of its nodes that name none."""
    bound: Mapping[str, tuple[Item, Scope]] = field(default_factory=dict)
    """The formula for each bound input, with the scope of the model that wrote it."""


def define_tables(
    instance: Instance,
    axes: Mapping[str, Axis],
    labels: definitions.AxisLabels,
    nodes: dict[str, Node],
    checks: list[Check],
    problems: Problems,
) -> None:
    """Tables are shared by name, like axes. Of each table and column the first definition holds."""
    scope = instance.scope
    for local, item in instance.source.section("tables").items():
        with problems.at(item.place, local):
            own = read_table(scope.axis_name(local), item, scope)
            table = nodes.setdefault(own.name, replace(own, group=own.group or instance.group))
            for name, column in columns_of(item).items():
                with problems.at(column.place, f"{local}.{name}"):
                    node = read_table_column(
                        table, axes[table.name].keys, name, column, scope, labels
                    )
                    if nodes.setdefault(node.name, node) is node and node.formula is not None:
                        checks += range_check(node)


def bound_columns(instance: Instance) -> dict[str, Item]:
    bound, tables = fields.entries(instance.use.get("with")), instance.source.tables()
    parts = ((name.partition("."), item) for name, item in bound.items() if name in tables)
    return {f"{instance.scope.axis_name(t)}.{column}": x for (t, _, column), x in parts if column}


def bind_columns(
    instance: Instance, labels: definitions.AxisLabels, nodes: dict[str, Node], problems: Problems
) -> None:
    """Within the module such a column is a node of its own, whose formula the caller gives."""
    prefix = instance.scope.prefix
    for name, item in bound_columns(instance).items():
        if name not in nodes:
            continue  # What is wrong with its definition has been said.
        with problems.at(item.place, name):
            node = definitions.bind_input(nodes[name], item, instance.caller, labels)
            nodes[prefix + name] = replace(
                node,
                name=prefix + name,
                table=None,
                is_key=False,
                choices=(),
                module=prefix.rstrip("."),
            )
