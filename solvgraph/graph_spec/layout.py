"""How a model wants its results shown, in the terminal and on the review page."""

from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass, field

from solvgraph.errors import ModelError
from solvgraph.graph_spec.notation import number_among_formulas
from solvgraph.graph_spec.syntax import fields
from solvgraph.graph_spec.syntax.yaml_tree import Item
from solvgraph.graph_spec.usual_questions import UsualQuestion
from solvgraph.language.wording import Wording

LIMIT_TOLERANCE = 1e-9


@dataclass(frozen=True)
class LayoutRow:
    node: str
    sign: int = 1


@dataclass(frozen=True)
class LayoutSide:
    title: Wording | None
    rows: tuple[LayoutRow, ...]
    total: str | None


@dataclass(frozen=True)
class LayoutTable:
    """A list of figures. With two sides it is a balance sheet; a bridge leads to its total."""

    title: Wording | None
    sides: tuple[LayoutSide, ...]
    bridge: bool = False

    @property
    def nodes(self) -> tuple[str, ...]:
        names = (n for side in self.sides for n in (*(row.node for row in side.rows), side.total))
        return tuple(name for name in names if name)


@dataclass(frozen=True)
class LayoutSweep:
    of: tuple[str, ...]
    vary: str
    lower: float
    upper: float
    by: str | None
    """A choice whose values stand side by side."""


@dataclass(frozen=True)
class Layout:
    headline: tuple[str, ...] = ()
    tables: tuple[LayoutTable, ...] = ()
    tornado: tuple[str, ...] = ()
    sweeps: tuple[LayoutSweep, ...] = ()
    compare: tuple[str, ...] = ()
    """Uses of one module, whose nodes are shown side by side."""
    limits: Mapping[str, float] = field(default_factory=dict)
    """A figure below its limit is marked wherever it is shown."""
    steps: Mapping[str, float] = field(default_factory=dict)
    """How far a tornado moves an input each way, in place of a share of its size."""
    notes: Mapping[str, Wording] = field(default_factory=dict)
    """What it means to move an input alone. It is said wherever that is done."""
    before_and_after: tuple[LayoutTable, ...] = ()
    """What a search shows at its start and at its optimum."""
    questions: tuple[UsualQuestion, ...] = ()

    def is_below_limit(self, name: str, value: float) -> bool:
        """`name` may be that of an element. A search that ends on the limit is not below it."""
        limit = self.limits.get(name.partition("[")[0])
        return limit is not None and value < limit - LIMIT_TOLERANCE * abs(limit)

    @property
    def nodes(self) -> tuple[str, ...]:
        """All that the tables and the headline show."""
        in_tables = (name for table in self.tables for name in table.nodes)
        return tuple(dict.fromkeys((*self.headline, *in_tables)))


def read_layout(
    item: Item | None,
    node: Callable[[Item], str],
    module: Callable[[Item], str],
    known: Container[str],
) -> Layout:
    """Read the `layout` section. `node` and `module` check a name and return it.

    A node's limit also holds for its like in each compared module, if that is a `known` node.
    """

    def names(listed: Item | None) -> tuple[str, ...]:
        return tuple(node(each) for each in fields.items(listed))

    def row(each: Item) -> LayoutRow:
        name = fields.text(each)
        return LayoutRow(
            node(Item(name.lstrip("- "), each.place)), -1 if name.startswith("-") else 1
        )

    def side(given: fields.Fields, title: Item | None) -> LayoutSide:
        rows = tuple(map(row, fields.items(given.get("rows"))))
        return LayoutSide(
            fields.wording(title), rows, node(given["total"]) if "total" in given else None
        )

    def table(given: fields.Fields) -> LayoutTable:
        sides = [side(each, each.get("title")) for each in _records(given.get("sides"))]
        title, bridge = fields.wording(given.get("title")), fields.flag(given.get("bridge"))
        return LayoutTable(title, tuple(sides or [side(given, None)]), bridge)

    def sweep(given: fields.Fields) -> LayoutSweep:
        by = node(given["by"]) if "by" in given else None
        ends = (read_number(given["from"]), read_number(given["to"]))
        return LayoutSweep(names(given["of"]), node(given["vary"]), *ends, by)

    def by_node(key: str) -> dict[str, Item]:
        entries = fields.entries(section.get(key)).items()
        return {node(Item(name, each.place)): each for name, each in entries}

    def worded(entries: fields.Fields) -> dict[str, Wording]:
        return {name: text for name, each in entries.items() if (text := fields.wording(each))}

    section = fields.entries(item)
    compare = tuple(map(module, fields.items(section.get("compare"))))
    limits = {name: read_number(each) for name, each in by_node("limits").items()}
    alike = {f"{each}.{name}": limit for each in compare for name, limit in limits.items()}
    return Layout(
        names(section.get("headline")),
        tuple(map(table, _records(section.get("tables")))),
        names(section.get("tornado")),
        tuple(map(sweep, _records(section.get("sweeps")))),
        compare,
        {name: limit for name, limit in alike.items() if name in known} | limits,
        {name: abs(read_number(each)) for name, each in by_node("steps").items()},
        worded(by_node("notes")),
        tuple(map(table, _records(section.get("before_and_after")))),
    )


def read_number(item: Item) -> float:
    if (number := number_among_formulas(fields.text(item))) is None:
        raise ModelError.of("model_number", item.place, text=item.value)
    return number


def _records(item: Item | None) -> list[fields.Fields]:
    return [fields.entries(each) for each in fields.items(item)]
