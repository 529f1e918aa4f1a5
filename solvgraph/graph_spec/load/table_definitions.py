"""Reading the entry of a table: the axis of its rows, the input that gives it, and its columns."""

from dataclasses import replace
from typing import Any

from solvgraph.errors import ModelError, suggest
from solvgraph.graph_spec.graph import Axis, Choice, Node, Otherwise, label_text
from solvgraph.graph_spec.load.definitions import AxisLabels, described, read_input, read_scalar
from solvgraph.graph_spec.load.scope import Scope
from solvgraph.graph_spec.syntax import fields
from solvgraph.graph_spec.syntax.yaml_tree import Item
from solvgraph.graph_spec.values import checked_choice


def columns_of(table: Item) -> fields.Fields:
    return fields.entries(fields.entries(table)["columns"])


def read_rows(name: str, item: Item) -> Axis:
    given, columns = fields.entries(item), columns_of(item)
    keys = list(map(fields.text, fields.items(given.get("key"))))
    for key in keys:
        if key not in columns:
            remedy = suggest(key, columns)
            raise ModelError.of("unknown_name", given["key"].place, name=key, remedy=remedy)
        own = fields.entries(columns[key])
        if fields.flag(own.get("optional")):
            raise ModelError.of("key_may_be_empty", columns[key].place, name=key)
    return Axis(
        name,
        item.place,
        numeric=False,
        label=fields.wording(given.get("label")),
        kind="rows",
        keys=tuple(f"{name}.{key}" for key in keys),
    )


def read_table(name: str, item: Item, scope: Scope) -> Node:
    """Its default stays as it is written, until the reader of users' files has read it."""
    given = fields.entries(item)
    example = fields.flag(given.get("example"))
    if "otherwise" in given and not example:
        raise ModelError.of("otherwise_without_example")
    return replace(
        described(name, item, given, scope),
        is_input=True,
        is_setting=True,
        type="table",
        default=given.get("default"),
        example=example and "default" in given,
        otherwise=Otherwise(given["otherwise"]) if "otherwise" in given else None,
        published_as=fields.optional_text(given.get("published_as")),
        imports=fields.optional_text(given.get("imports")),
        part_of=_part_of(item),
        also=_also(given),
    )


def _part_of(table: Item) -> str | None:
    given = fields.entries(table)
    name, keys = fields.optional_text(given.get("part_of")), fields.items(given.get("key"))
    if name and (name not in columns_of(table) or len(keys) != 1):
        raise ModelError.of("part_of", given["part_of"].place, name=name)
    return name


def read_table_column(
    table: Node, keys: tuple[str, ...], name: str, item: Item, scope: Scope, labels: AxisLabels
) -> Node:
    given: dict[str, Any] = dict(fields.entries(item))
    choices, spellings = _choices(given.pop("choices", None), scope, labels)
    kind = fields.optional_text(given.pop("type", None)) or "number"
    if any(isinstance(choice, str) for choice in choices):
        kind, choices = "text", tuple(map(label_text, choices))
        spellings = [(word, label_text(choice)) for word, choice in spellings]
    default, chosen = given.get("default"), None
    if choices and default and not _is_formula(fields.text(default), scope):
        plain = Node(name, item.place, choices=choices)
        chosen = checked_choice(plain, read_scalar(given.pop("default")), default.place)
    if kind in ("text", "date"):
        given["type"] = Item(kind, item.place)
    node = read_input(f"{table.name}.{name}", Item(given, item.place), scope)
    optional = fields.flag(given.get("optional"))
    if node.formula and node.name in keys:
        raise ModelError.of("key_may_be_empty", name=name)
    if optional and default:
        raise ModelError.of("optional_with_default")
    return replace(
        node,
        axes=(table.name,),
        table=table.name,
        type=kind if kind == "date_or_years" else node.type,  # type: ignore[arg-type]
        default=node.default if chosen is None else chosen,
        is_setting=False,
        choices=choices or node.choices,
        spellings=tuple(spellings),
        is_key=node.name in keys,
        optional=optional,
        also=_also(given),
        dates_of=fields.optional_text(given.get("dates_of")),
        group=node.group or table.group,
    )


def _is_formula(text: str, scope: Scope) -> bool:
    return any(mark in text for mark in '"(') or ("." in text and scope.knows(text))


def _choices(
    item: Item | None, scope: Scope, labels: AxisLabels
) -> tuple[tuple[Choice, ...], list[tuple[str, Choice]]]:
    """From a list, from the labels of an axis, or from a mapping to other spellings."""
    if item is None or isinstance(item.value, list):
        return tuple(map(read_scalar, fields.items(item))), []
    if isinstance(item.value, str):
        (axis,) = scope.axes(item)
        if not labels[axis]:
            raise ModelError.of("choices_of_open_axis", item.place, axis=axis)
        return tuple(read_scalar(Item(label, item.place)) for label in labels[axis]), []
    others = {read_scalar(Item(k, x.place)): x for k, x in fields.entries(item).items()}
    spellings = [(fields.text(w), choice) for choice, x in others.items() for w in fields.items(x)]
    return tuple(others), spellings


def _also(given: fields.Fields) -> tuple[str, ...]:
    return tuple(map(fields.text, fields.items(given.get("also"))))
