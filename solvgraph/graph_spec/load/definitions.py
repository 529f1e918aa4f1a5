"""Reading one entry of a model file: an axis, an input, a node or a check."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, cast

from solvgraph.errors import ModelError
from solvgraph.graph_spec.about import Amounts, parse_amounts
from solvgraph.graph_spec.dates import day_number, read_date
from solvgraph.graph_spec.graph import Axis, Check, Choice, Node, Otherwise, ValueType, label_text
from solvgraph.graph_spec.layout import read_number
from solvgraph.graph_spec.load.scope import Scope
from solvgraph.graph_spec.notation import number_among_formulas, plain_number
from solvgraph.graph_spec.syntax import fields
from solvgraph.graph_spec.syntax.yaml_tree import Item
from solvgraph.graph_spec.tree import Call, Expr, Number, Ref, Text, call, calls
from solvgraph.graph_spec.unit import parse_unit
from solvgraph.graph_spec.values import Given, checked_choice, checked_labels
from solvgraph.nodes import operators as op

AxisLabels = Mapping[str, tuple[str, ...]]


def read_axis(name: str, item: Item, scope: Scope) -> Axis:
    given = fields.entries(item, "labels")
    axis = Axis(name, item.place, label=fields.wording(given.get("label")))
    if len(given.keys() & {"labels", "to", "distinct"}) != 1:
        raise ModelError.of("axis_keys")
    if "distinct" in given:
        if not (keys := tuple(map(scope.node, fields.items(given["distinct"])))):
            raise ModelError.of("axis_keys")
        return replace(axis, kind="groups", keys=keys, numeric=False)
    if "to" in given:
        first = scope.formula(given["from"]) if "from" in given else Number(1.0)
        return replace(axis, span=(first, scope.formula(given["to"])))
    if isinstance(given["labels"].value, str):
        return replace(axis, labels_from=scope.node(given["labels"]))
    listed = _literal(given["labels"])
    numeric = all(isinstance(each.value, float) for each in listed.value)
    labels = checked_labels(Node(name, item.place), listed, numeric)
    return replace(axis, labels=labels, numeric=numeric)


def read_input(name: str, item: Item, scope: Scope) -> Node:
    given = fields.entries(item, "default")
    node = replace(
        described(name, item, given, scope),
        is_input=True,
        published_as=fields.optional_text(given.get("published_as")),
        example=fields.flag(given.get("example")),
        minimum=read_number(given["min"]) if "min" in given else None,
        maximum=read_number(given["max"]) if "max" in given else None,
        choices=tuple(read_scalar(each) for each in fields.items(given.get("choices"))),
        type=cast(ValueType, fields.optional_text(given.get("type")) or "number"),
    )
    if node.choices:
        node = replace(node, type="number")
    if node.minimum is not None and node.maximum is not None and node.minimum > node.maximum:
        raise ModelError.of("min_above_max")
    if "default" not in given:
        if given.keys() & {"otherwise", "stated_in"}:
            raise ModelError.of("company_keys_without_default")
        return replace(node, is_setting=bool(node.choices))
    node = _with_default(node, given["default"], scope)
    if "stated_in" in given:
        node = replace(node, stated_in=_stated_in(node, given["stated_in"]))
    if "otherwise" in given:
        if not node.example:
            raise ModelError.of("otherwise_without_example")
        other = _with_default(replace(node, default=None, formula=None), given["otherwise"], scope)
        if other.choices != node.choices:
            raise ModelError.of("otherwise_is_choice")
        node = replace(node, otherwise=Otherwise(other.default, other.formula))
    return node


def _stated_in(node: Node, item: Item) -> Amounts:
    amounts = parse_amounts(fields.text(item))
    if amounts is None or amounts.currency is None:
        raise ModelError.of("stated_in_unknown", text=item.value)
    if node.choices or not node.is_amount:
        raise ModelError.of("stated_in_without_money")
    return amounts


def _with_default(node: Node, item: Item, scope: Scope) -> Node:
    if node.type != "number":
        return _with_worded_default(node, item, scope)
    default = _literal(item)
    if isinstance(default.value, bool) and not node.choices:
        node = replace(node, choices=(True, False))
    if node.choices:
        choice = checked_choice(node, default.value, default.place)
        return replace(node, default=choice, is_setting=True)
    if isinstance(default.value, str):
        if (number := number_among_formulas(default.value)) is None:
            return replace(node, formula=scope.formula(item))
        default = Given(number, default.place)
    if node.unit is None and str(item.value).endswith(("%", "bp")):
        node = replace(node, unit=parse_unit("share"))
    return replace(node, default=default.value)


def _with_worded_default(node: Node, item: Item, scope: Scope) -> Node:
    """A text or a date stands as it is, unless it holds quotes or is the name of a node."""
    if not isinstance(item.value, str):
        return replace(node, default=_literal(item, fields.text).value)
    if '"' in item.value or (scope.knows(item.value) and not item.quoted):
        return replace(node, formula=scope.formula(item))
    if node.type == "text":
        return replace(node, default=item.value)
    if item.value[:1].isalpha():
        return replace(node, formula=scope.formula(item))
    return replace(node, default=day_number(read_date(item.value)))


def bind_input(node: Node, item: Item, caller: Scope, labels: AxisLabels) -> Node:
    """A module's input becomes a node, whose formula the caller gives."""
    word = item.value
    formula: Expr
    if isinstance(word, str) and word in node.choices and not caller.knows(word):
        formula = Text(word)
    else:
        formula = caller.formulas(item, node.axes, labels)
    node = replace(node, default=None, example=False, otherwise=None, stated_in=None)
    return replace(node, formula=formula, place=item.place, is_input=False)


def read_node(name: str, item: Item, scope: Scope, labels: AxisLabels) -> Node:
    given = fields.entries(item, "formula")
    node = described(name, item, given, scope)
    if ("formula" in given) == ("root" in given):
        raise ModelError.of("node_keys")
    if "formula" in given:
        if given.keys() & {"between", "or_lower_bound"}:
            raise ModelError.of("bounds_without_root")
        formula = scope.formulas(given["formula"], node.axes, labels)
        node = replace(node, place=given["formula"].place)
    else:
        bounds = [scope.formula(each) for each in fields.items(given.get("between"))]
        if len(bounds) != 2 or "start" in given:
            raise ModelError.of("root_keys")
        at_bound = Number(float(fields.flag(given.get("or_lower_bound"))))
        formula = call(op.ROOT, scope.formula(given["root"]), *bounds, at_bound)
    start = scope.formula(given["start"]) if "start" in given else None
    moved_by = scope.node(given["moved_by"]) if "moved_by" in given else None
    return replace(node, formula=formula, start=start, moved_by=moved_by)


def read_random(name: str, item: Item, scope: Scope) -> Node:
    given = fields.entries(item, "distribution")
    correlations = tuple(
        (scope.node(Item(other, each.place)), scope.formula(each))
        for other, each in fields.entries(given.get("correlation")).items()
    )
    formula = scope.formula(given["distribution"])
    node = replace(described(name, item, given, scope), formula=formula, correlations=correlations)
    if not node.is_random:
        raise ModelError.of("not_a_distribution")
    return node


def refuse_stray_distributions(node: Node, declared_random: bool) -> None:
    found = [c for f in node.formulas for c in calls(f) if c.function.kind == "distribution"]
    if len(found) > declared_random:
        raise ModelError.of("stray_distribution", function=found[-1].function.name)


def read_check(name: str, item: Item, scope: Scope) -> Check:
    given = fields.entries(item, "formula")
    formula = scope.formula(given["formula"])
    if not isinstance(formula, Ref | Call) or any(
        each.function.kind == "distribution" for each in calls(formula)
    ):
        raise ModelError.of("check_not_a_condition")
    return Check(
        name,
        item.place,
        formula,
        fields.wording(given.get("message")),
        tuple(map(scope.node, fields.items(given.get("guards")))),
        always=not scope.prefix and "guards" not in given,
        bad_input=fields.flag(given.get("bad_input")),
        warning=fields.flag(given.get("warning")),
        shows=tuple(map(scope.node, fields.items(given.get("shows")))),
    )


def described(name: str, item: Item, given: fields.Fields, scope: Scope) -> Node:
    return Node(
        name,
        item.place,
        axes=scope.axes(given.get("axes")),
        unit=parse_unit(fields.text(given["unit"])) if "unit" in given else None,
        symbol=fields.optional_text(given.get("symbol")),
        label=fields.wording(given.get("label")),
        source=fields.citation(given.get("source")),
        note=fields.wording(given.get("note")),
        if_negative=fields.wording(given.get("if_negative")),
        group=fields.optional_text(given.get("group")),
        module=scope.prefix.rstrip("."),
    )


def _literal(item: Item, scalar: Callable[[Item], Choice] | None = None) -> Given:
    value: Any
    if isinstance(item.value, list):
        value = [_literal(each, scalar) for each in item.value]
    elif isinstance(item.value, dict):
        value = {
            label_text(read_scalar(Item(key, each.place))): _literal(each, scalar)
            for key, each in item.value.items()
        }
    else:
        value = (scalar or read_scalar)(item)
    return Given(value, item.place)


def read_scalar(item: Item) -> Choice:
    word = fields.text(item)
    if word.lower() in fields.TRUTH:
        return fields.TRUTH[word.lower()]
    number = plain_number(word)
    return word if number is None else number
