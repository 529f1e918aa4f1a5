"""How a model wants its results shown, in the terminal and on the review page."""

from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass, field

from solvgraph.errors import ModelError, Problem
from solvgraph.graph_spec import fields
from solvgraph.graph_spec.document import Item
from solvgraph.graph_spec.formula import parse_number
from solvgraph.graph_spec.wording import Wording

LIMIT_TOLERANCE = 1e-9


@dataclass(frozen=True)
class Row:
    node: str
    sign: int = 1


@dataclass(frozen=True)
class Side:
    title: Wording | None
    rows: tuple[Row, ...]
    total: str | None


@dataclass(frozen=True)
class Table:
    """A list of figures. With two sides it is a balance sheet; a bridge leads to its total."""

    title: Wording | None
    sides: tuple[Side, ...]
    bridge: bool = False

    @property
    def nodes(self) -> tuple[str, ...]:
        names = (n for side in self.sides for n in (*(row.node for row in side.rows), side.total))
        return tuple(name for name in names if name)


@dataclass(frozen=True)
class Sweep:
    of: tuple[str, ...]
    vary: str
    lower: float
    upper: float
    by: str | None
    """A choice whose values stand side by side."""


@dataclass(frozen=True)
class Layout:
    headline: tuple[str, ...] = ()
    tables: tuple[Table, ...] = ()
    tornado: tuple[str, ...] = ()
    sweeps: tuple[Sweep, ...] = ()
    compare: tuple[str, ...] = ()
    """Uses of one module, whose nodes are shown side by side."""
    limits: Mapping[str, float] = field(default_factory=dict)
    """A figure below its limit is marked wherever it is shown."""
    steps: Mapping[str, float] = field(default_factory=dict)
    """How far a tornado moves an input each way, in place of a share of its size."""
    notes: Mapping[str, Wording] = field(default_factory=dict)
    """What it means to move an input alone. It is said wherever that is done."""
    titles: Mapping[str, Wording] = field(default_factory=dict)
    """What a reader is shown for a label of an axis, or for a choice that is swept."""

    def title_of(self, label: str, lang: str) -> str:
        return self.titles[label].text(lang) if label in self.titles else label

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

    def row(each: Item) -> Row:
        name = fields.text(each)
        return Row(node(Item(name.lstrip("- "), each.place)), -1 if name.startswith("-") else 1)

    def side(given: fields.Fields, title: Item | None) -> Side:
        rows = tuple(map(row, fields.items(given.get("rows"))))
        return Side(fields.wording(title), rows, node(given["total"]) if "total" in given else None)

    def table(given: fields.Fields) -> Table:
        sides = [side(each, each.get("title")) for each in _records(given.get("sides"))]
        title, bridge = fields.wording(given.get("title")), fields.flag(given.get("bridge"))
        return Table(title, tuple(sides or [side(given, None)]), bridge)

    def sweep(given: fields.Fields) -> Sweep:
        by = node(given["by"]) if "by" in given else None
        ends = (read_number(given["from"]), read_number(given["to"]))
        return Sweep(names(given["of"]), node(given["vary"]), *ends, by)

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
        worded(fields.entries(section.get("titles"))),
    )


def read_number(item: Item) -> float:
    if (number := parse_number(fields.text(item))) is None:
        remedy = "Write it like 0.025, 2.5%, 250 bp or 1.5e6."
        raise ModelError(Problem(f"'{item.value}' is not a number", remedy, item.place))
    return number


def _records(item: Item | None) -> list[fields.Fields]:
    return [fields.entries(each) for each in fields.items(item)]
