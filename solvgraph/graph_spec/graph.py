"""A model as one flat graph, with every module expanded."""

import hashlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

import networkx as nx

from solvgraph.errors import InputError, Place, suggest
from solvgraph.graph_spec.about import Amounts
from solvgraph.graph_spec.forms import Forms
from solvgraph.graph_spec.layout import Layout
from solvgraph.graph_spec.row_labels import Verbatim
from solvgraph.graph_spec.tree import Axes, Call, Expr, Text, calls, references, walk
from solvgraph.graph_spec.unit import Unit
from solvgraph.language import numbers
from solvgraph.language.messages import Message, Translatable, say, translated
from solvgraph.language.wording import Wording
from solvgraph.nodes.key_index import IndexShape

Label = str | float
Choice = str | bool | float
ValueType = Literal["number", "text", "date", "date_or_years", "table"]

CASE_DATE = "date"
"""An input that is `published_as` this takes the date of the case."""
HIDDEN = "#"
"""Marks a name that the engine made. No name in a model can hold it."""


@dataclass(frozen=True)
class Axis:
    """A labelled axis. Number labels rise strictly."""

    name: str
    place: Place
    labels: Sequence[Label] = ()
    """Where inputs give the labels or the end, these are final only in a specialised graph."""
    labels_from: str | None = None
    span: tuple[Expr, Expr] | None = None
    """The first and the last of a run of whole numbers."""
    numeric: bool = True
    relabelled: bool = False
    """An input gave other labels than its default ones."""
    label: Wording | None = None
    titles: Mapping[str, Wording] = field(default_factory=dict, compare=False)
    """What a reader is shown for its labels, and may write for them."""
    kind: Literal["plain", "rows", "groups", "measured", "paths"] = "plain"
    """The rows of a table, the distinct values of its `keys`, a span that follows a table, or
    the paths of a simulation."""
    keys: tuple[str, ...] = ()
    """The nodes whose values tell its rows or groups apart."""
    is_time: bool = False
    """The model, or one of its modules, names it as its `time`."""

    @property
    def is_data(self) -> bool:
        """Whether its labels are data, of which compiled code knows only the number."""
        return self.kind in ("rows", "groups")

    @property
    def settings(self) -> tuple[str, ...]:
        """The nodes that give its labels or its ends."""
        if self.is_data:
            return (self.name,) if self.kind == "rows" else self.keys
        ends = (name for end in self.span or () for name in references(end))
        return (self.labels_from,) if self.labels_from else tuple(ends)

    def title(self, lang: str = "en") -> str:
        return self.label.text(lang) if self.label else self.name


@dataclass(frozen=True)
class Otherwise:
    """What a named company has in place of the example's figure: a value, or a formula."""

    value: Any = None
    formula: Expr | None = None


@dataclass(frozen=True)
class Node:
    """An input or a computed quantity."""

    name: str
    place: Place
    formula: Expr | None = None
    """An input has one only where its default is a formula, and loses it when given a value."""
    axes: Axes = ()
    is_input: bool = False
    default: Any = None
    """A number, a choice, or a list or label mapping of them. None: a value must be given."""
    example: bool = False
    """The default is a figure of the model's example company, which no other company may use."""
    otherwise: Otherwise | None = None
    stated_in: Amounts | None = None
    """The default is a legal amount in this unit, and is not yet in the unit of the case."""
    required: bool = False
    """The case names a company, which has to give this input wherever it reaches a result."""
    published_as: str | None = None
    """The figure of a published file that fills it, as that file's reader names it."""
    choices: tuple[Choice, ...] = ()
    titles: Mapping[str, Wording] = field(default_factory=dict, compare=False)
    """What a reader is shown for its choices, and may write for them."""
    is_setting: bool = False
    """Fixed before compiling: a choice, or an input that gives an axis its labels or length."""
    minimum: float | None = None
    maximum: float | None = None
    start: Expr | None = None
    correlations: tuple[tuple[str, Expr], ...] = ()
    """For a random node: its correlation with other random nodes, in the normal copula."""
    unit: Unit | None = None
    symbol: str | None = None
    label: Wording | None = None
    source: Wording | None = None
    note: Wording | None = None
    if_negative: Wording | None = None
    """A warning for a search that maximises it and ends below zero."""
    group: str | None = None
    module: str = ""
    """The dotted name of the module that it came from."""
    type: ValueType = "number"
    """A table is a setting. In a specialised graph its default is its number of rows."""
    table: str | None = None
    """For a column: the table that gives its values."""
    imports: str | None = None
    """For a table: the file of the model that converts another format to it."""
    part_of: str | None = None
    """For a table: the column in which a row names the row that it is a part of."""
    is_key: bool = False
    optional: bool = False
    """For a column: a cell may be empty, and then has no value."""
    also: tuple[str, ...] = ()
    """Other titles under which a file may hold it."""
    spellings: tuple[tuple[str, Choice], ...] = ()
    """Other words for its choices."""
    dates_of: str | None = None
    """For a column of dates: the column of dates or years whose dates fill its empty cells."""
    moved_by: str | None = None
    """For a computed node: the input that it equals, and that is moved in its place."""
    is_moving: bool = False
    """For an input with a formula: it counts as given, since it is differentiated by."""

    @property
    def is_data(self) -> bool:
        """Whether it is text, a date, a choice by row or a key, none of which moves by degrees."""
        return self.type in ("text", "date") or self.is_key or bool(self.table and self.choices)

    @property
    def is_verbatim(self) -> bool:
        """Whether it holds the user's own texts, rather than words of the model."""
        return self.table is not None and not self.choices

    @property
    def is_amount(self) -> bool:
        return self.unit is not None and self.unit.style == "amount"

    @property
    def is_random(self) -> bool:
        return isinstance(self.formula, Call) and self.formula.function.kind == "distribution"

    @property
    def formulas(self) -> tuple[Expr, ...]:
        """The formula, with the start value and correlations that belong to it."""
        parts = (self.formula, self.start, *(expr for _, expr in self.correlations))
        return tuple(part for part in parts if part is not None)

    @cached_property
    def parents(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for each in self.formulas for name in references(each)))

    @cached_property
    def kinds(self) -> frozenset[str]:
        """The kinds of function that it calls."""
        return frozenset(each.function.kind for part in self.formulas for each in calls(part))

    @cached_property
    def reads_data(self) -> bool:
        """Whether its formulas hold a text, or call a function of tables."""
        parts = (part for formula in self.formulas for part in walk(formula))
        return "table" in self.kinds or any(isinstance(part, Text) for part in parts)

    def title(self, lang: str = "en") -> str:
        return self.label.text(lang) if self.label else self.name


@dataclass(frozen=True)
class Check:
    """A condition that must hold everywhere: for each label, and on each path."""

    name: str
    place: Place
    formula: Expr
    message: Translatable | None = None
    guards: tuple[str, ...] = ()
    """The check runs whenever one of these is evaluated."""
    always: bool = False
    """It also runs with the model's default outputs."""
    bad_input: bool = False
    """A failure is the fault of the inputs rather than of the calculation."""
    warning: bool = False
    """A failure leaves the result standing."""
    shows: tuple[str, ...] = ()
    """The nodes whose values its warning quotes."""


@dataclass(frozen=True)
class Module:
    """One use of another model."""

    name: str
    model: str
    label: Wording | None = None
    figures: tuple[str, ...] = ()
    """The nodes that its box shows."""


@dataclass(frozen=True)
class GroupBox:
    """How a picture shows a group, in the model or module that declares it."""

    figures: tuple[str, ...] = ()
    """The nodes that its box shows."""
    within: str | None = None
    """The group in whose box it lies."""
    holds: tuple[str, ...] = ()
    """The nodes and modules that lie in its box, whatever their own group."""


@dataclass(frozen=True, eq=False)
class Graph:
    """Graphs compare by identity, so that whatever is derived from one can be cached on it."""

    name: str
    nodes: Mapping[str, Node]
    axes: Mapping[str, Axis] = field(default_factory=dict)
    checks: Mapping[str, Check] = field(default_factory=dict)
    outputs: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()
    """Default outputs that may fail without stopping the others."""
    aliases: Mapping[str, str] = field(default_factory=dict)
    """The module's name of each exposed node, to its name in the graph."""
    modules: Mapping[str, Module] = field(default_factory=dict)
    groups: Mapping[str, Wording] = field(default_factory=dict)
    boxes: Mapping[tuple[str, str], GroupBox] = field(default_factory=dict)
    """By module and group."""
    titles: Mapping[str, Wording] = field(default_factory=dict)
    """What a reader is shown for the labels of axes and for choices."""
    title: Wording | None = None
    source: Wording | None = None
    layout: Layout = field(default_factory=Layout)
    forms: Forms = field(default_factory=Forms)
    paths: int = 100_000
    """How many paths a simulation takes unless told otherwise."""
    files: tuple[tuple[str, str], ...] = ()
    """The name and SHA-256 of each file that was read."""
    settled_by: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """In a specialised graph: the settings that shaped a node's formula or its axes."""
    absent: frozenset[str] = frozenset()
    """In a specialised graph: the required inputs that the case does not give."""
    texts: tuple[str, ...] = ()
    """In a specialised graph: the model's own texts. Compiled code has the position for each."""
    indexes: Mapping[str, IndexShape] = field(default_factory=dict)
    """In a specialised graph: the index of each axis that is searched by key."""
    deciding: tuple[frozenset[str], frozenset[str]] | None = None
    """In a graph cut from another: the nodes ahead of a jump there, and those that hold one."""
    template: "Graph | None" = None
    """The graph that this one was made from by labelling its rows."""

    @property
    def unlabelled(self) -> "Graph":
        """The same graph for all tables of one size. Cache on it whatever needs no labels."""
        found = self.template
        return (
            found if found and found.nodes is self.nodes and found.checks is self.checks else self
        )

    def labelled_as(self, other: "Graph") -> "Graph":
        """For a graph that was made from the other's `unlabelled` one: with its labels again."""
        if other.unlabelled is other:
            return self
        return replace(self, axes={**self.axes, **other.axes}, template=self)

    @cached_property
    def tables(self) -> dict[str, dict[str, Node]]:
        """The columns of each table, by their names within it."""
        found: dict[str, dict[str, Node]] = {
            n: {} for n, x in self.axes.items() if x.kind == "rows"
        }
        for name, node in self.nodes.items() if found else ():
            if node.table:
                found[node.table][name.removeprefix(f"{node.table}.")] = node
        return found

    @cached_property
    def inputs(self) -> dict[str, Node]:
        return {name: node for name, node in self.nodes.items() if node.is_input}

    @cached_property
    def edges(self) -> "nx.DiGraph[str]":
        """An edge from each parent to its child."""
        edges = nx.DiGraph()
        edges.add_nodes_from(self.nodes)
        edges.add_edges_from((p, name) for name, node in self.nodes.items() for p in node.parents)
        return edges

    @cached_property
    def digest(self) -> str:
        """A hash of all the files of the model."""
        return hashlib.sha256("".join(digest for _, digest in self.files).encode()).hexdigest()

    def node(self, name: str) -> Node:
        """The input or node that a user asks for by name."""
        if found := self.nodes.get(self.aliases.get(name, name)):
            return found
        remedy = suggest(name, self.nodes, Message("remedies.list_nodes"))
        raise InputError.of("unknown_node", model=self.name, name=name, remedy=remedy)

    def axis(self, name: str) -> Axis:
        return self.axes[name.rstrip("'")]

    def shape(self, axes: Axes) -> tuple[int, ...]:
        return tuple(len(self.axis(name).labels) for name in axes)

    def upstream(self, names: Iterable[str]) -> set[str]:
        """These nodes and all that they depend on."""
        return reachable(lambda name: self.nodes[name].parents, names)

    def downstream(self, names: Iterable[str]) -> set[str]:
        """These nodes and all that depend on them."""
        return reachable(self.edges.successors, names)

    def needed_for(self, names: Iterable[str]) -> set[str]:
        """These nodes and all that they depend on, with the settings that have shaped them."""
        return reachable(lambda n: (*self.nodes[n].parents, *self.settled_by.get(n, ())), names)

    def missing(self, names: Iterable[str]) -> tuple[str, ...]:
        """The absent inputs that these nodes need, in the model's order."""
        needed = self.absent and self.absent & self.needed_for(names)
        return tuple(name for name in self.inputs if name in needed) if needed else ()

    def with_nodes(self, nodes: Iterable[Node]) -> "Graph":
        """A graph with these nodes added or replaced."""
        return replace(self, nodes={**self.nodes, **{node.name: node for node in nodes}})


def label_text(label: Choice) -> str:
    """A label or choice as people write it: 10 rather than 10.0, and true rather than True."""
    if isinstance(label, bool):
        return str(label).lower()
    return label if isinstance(label, str) else f"{label:.12g}"


def label_title(titles: Mapping[str, Wording], label: Choice, lang: str) -> str:
    """A label or a choice as a reader of this language is shown it."""
    if isinstance(label, bool):
        return say(lang, "words.true" if label else "words.false")
    if isinstance(label, Verbatim):
        return str(label)
    if isinstance(label, str):
        return translated(titles.get(label, label), lang)
    return numbers.as_typed(label, lang)


def label_list(labels: Iterable[Choice]) -> str:
    """For a message: all of a few labels, or the first and the last of many."""
    every = labels if isinstance(labels, Sequence) else list(labels)
    shown = every if len(every) <= 12 else [*every[:3], "...", every[-1]]
    return ", ".join(map(label_text, shown))


def reachable(neighbours: Callable[[str], Iterable[str]], names: Iterable[str]) -> set[str]:
    """These names, and all that can be reached from them."""
    # One search from all names together; networkx offers ancestors of one node at a time.
    found = set(names)
    waiting = list(found)
    while waiting:
        for name in neighbours(waiting.pop()):
            if name not in found:
                found.add(name)
                waiting.append(name)
    return found
