"""How a model wants its results shown, in the terminal and on the review page."""

from collections.abc import Callable, Container, Iterator, Mapping
from dataclasses import dataclass, field

from solvgraph.errors import ModelError
from solvgraph.graph_spec.notation import number_among_formulas
from solvgraph.graph_spec.syntax import fields
from solvgraph.graph_spec.syntax.yaml_tree import Item
from solvgraph.graph_spec.usual_questions import UsualQuestion
from solvgraph.language.language_files import ENGLISH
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
class LayoutCase:
    """A row of the stress table."""

    title: Wording
    values: tuple[tuple[str, Item], ...]
    """What it sets, as written."""


@dataclass(frozen=True)
class LayoutStep:
    """One step on the way from an old case to a new one."""

    title: Wording
    inputs: tuple[str, ...]
    """They take their new values. A column does so in the rows that both tables have."""
    per: Mapping[str, str] = field(default_factory=dict)
    """For a column that takes its new value per unit: the node that counts a row's units."""
    hold: tuple[str, ...] = ()
    """Nodes that are held at their value from before the step, to see what follows."""
    follow: Mapping[str, str] = field(default_factory=dict)
    """For an input that follows: the node whose gain from that hold it keeps."""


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
    cases: tuple[LayoutCase, ...] = ()
    order_of_change: tuple[LayoutStep, ...] = ()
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
    group: Callable[[Item], tuple[str, ...]],
    titles: Mapping[str, Wording],
) -> Layout:
    """Read the `layout` section. `node` and `module` check a name, and `group` gives its inputs.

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
        tuple(_cases(section.get("cases"), node, titles)),
        tuple(_steps(section.get("order_of_change"), node, group, titles)),
    )


def _cases(
    item: Item | None, node: Callable[[Item], str], titles: Mapping[str, Wording]
) -> Iterator[LayoutCase]:
    for title, case in fields.entries(item).items():
        values = fields.entries(case).items()
        named = tuple((node(Item(name, each.place)), each) for name, each in values)
        yield LayoutCase(_translated(title, titles), named)


def _steps(
    item: Item | None,
    node: Callable[[Item], str],
    group: Callable[[Item], tuple[str, ...]],
    titles: Mapping[str, Wording],
) -> Iterator[LayoutStep]:
    """An input that a step names is not also taken with its group."""

    def pairs(listed: Item | None) -> dict[str, str]:
        return {node(Item(name, x.place)): node(x) for name, x in fields.entries(listed).items()}

    steps = {title: fields.entries(x, "inputs") for title, x in fields.entries(item).items()}
    taken: dict[str, str] = {}
    for title, given in steps.items():
        for each in fields.items(given.get("inputs")):
            if (first := taken.setdefault(node(each), title)) != title:
                raise ModelError.of("in_two_steps", each.place, node(each), first=first)
    for title, given in steps.items():
        for each in fields.items(given.get("groups")):
            taken = dict.fromkeys(group(each), title) | taken
    for title, given in steps.items():
        yield LayoutStep(
            _translated(title, titles),
            tuple(name for name, own in taken.items() if own == title),
            pairs(given.get("per")),
            tuple(map(node, fields.items(given.get("hold")))),
            pairs(given.get("follow")),
        )


def _translated(title: str, titles: Mapping[str, Wording]) -> Wording:
    """A title as it is written, with the languages that `titles` adds."""
    return Wording.of(**{ENGLISH: title, **dict(titles[title].texts if title in titles else ())})


def read_number(item: Item) -> float:
    if (number := number_among_formulas(fields.text(item))) is None:
        raise ModelError.of("model_number", item.place, text=item.value)
    return number


def _records(item: Item | None) -> list[fields.Fields]:
    return [fields.entries(each) for each in fields.items(item)]
