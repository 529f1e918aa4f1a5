"""Nesting the nodes in boxes, so that no level holds more than one can take in.

A module whose nodes all have one group lies in that group's box. A module that spans several
groups is a box of its own, with the groups inside. A group may lie `within` another, and its box
`holds` any further nodes and modules that it names. Where a model leaves too much side by side, it
is bundled in the order of calculation.
"""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from solvgraph.graph_spec.graph import GroupBox, Node, reachable
from solvgraph.graph_spec.headline import headline_of
from solvgraph.language.messages import say
from solvgraph.viz.graph.facts import GraphFacts

MOST_ON_TOP = 24
MOST_INSIDE = 36
PARTS = 10
"""How many bundles a long run of nodes is cut into."""
LEAST_IN_A_PART = 6


@dataclass(frozen=True, eq=False)
class Box:
    key: str
    """Its path from the top, which no other box has."""
    names: tuple[str, ...]
    """What a user may call it."""
    title: str
    items: "tuple[Item, ...]"
    figures: tuple[str, ...] = ()
    """The nodes that the model declares for it."""

    @cached_property
    def nodes(self) -> tuple[str, ...]:
        return tuple(name for item in self.items for name in nodes_of(item))

    def boxes(self) -> "Iterator[Box]":
        """Itself and all boxes within it, from the outside in."""
        level = [self]
        while level:
            yield from level
            level = [item for box in level for item in box.items if isinstance(item, Box)]

    def only(self, kept: Collection[str]) -> "Box":
        """The box without the other nodes."""
        items = (item.only(kept) if isinstance(item, Box) else item for item in self.items)
        return replace(self, items=tuple(i for i in items if any(n in kept for n in nodes_of(i))))


Item = Box | str
"""A box, or the name of a node."""
_Part = str | list[Node]
"""The name of a node, or all the nodes of a module."""


def nodes_of(item: Item) -> tuple[str, ...]:
    return item.nodes if isinstance(item, Box) else (item,)


def key_figures(facts: GraphFacts, item: Item) -> list[str]:
    """The figures that an item shows.

    A box has those that the model declares for it, and any other headline figure inside it.
    """
    if not isinstance(item, Box):
        return [item]
    inside = set(item.nodes)
    headline = (name for name in headline_of(facts.model) if name in inside)
    names = dict.fromkeys((*item.figures, *headline))
    # A figure that only lists what a pin or a choice has cut off is not in force either.
    unused = {n for n in names if not facts.idle.isdisjoint((n, *facts.graph.nodes[n].parents))}
    return [name for name in names if name not in unused and facts.value(name) is not None]


def nest(facts: GraphFacts) -> Box:
    """The box that holds the whole model."""
    model = facts.model
    items = _Nester(facts).module("", list(model.nodes.values()), "")
    return Box("", (), model.title.text(facts.lang) if model.title else model.name, items)


@dataclass(frozen=True)
class _Nester:
    facts: GraphFacts

    def module(self, module: str, nodes: Sequence[Node], key: str) -> tuple[Item, ...]:
        model, lang, prefix = self.facts.model, self.facts.lang, module and f"{module}."
        declared = {group: box for (own, group), box in model.boxes.items() if own == module}
        groups = _by_group(module, nodes, declared)
        around = {group: box.within for group, box in declared.items()}
        used = reachable(lambda group: filter(None, [around.get(group)]), filter(None, groups))

        def item(part: _Part, key: str) -> Item:
            if isinstance(part, str):
                return part
            name = _child(module, part[0])
            own, inner = model.modules[name], f"{key}/{name}"
            title = own.label.text(lang) if own.label else name
            inside = self.module(name, part, inner)
            return _unwrapped(Box(inner, (name,), title, inside, own.figures))

        def content(group: str | None, key: str) -> list[Item]:
            items: list[Item] = []
            for each in dict.fromkeys((*groups, *declared)):
                if each == group:
                    items += [item(part, key) for part in groups.get(each, ())]
                elif each in used and around.get(each or "") == group:
                    items.append(box(each or "", f"{key}/:{each}"))
            return items

        def box(group: str, key: str) -> Item:
            title = model.groups[group].text(lang) if group in model.groups else group
            figures = declared[group].figures if group in declared else ()
            inside = self.tidied(content(group, key), key)
            return _unwrapped(Box(key, (prefix + group, group), title, inside, figures))

        # A single group around all of them would say nothing.
        return self.tidied(content(next(iter(groups)) if len(groups) == 1 else None, key), key)

    def tidied(self, items: list[Item], key: str) -> tuple[Item, ...]:
        """At most as many items as one level can show."""
        # Boxes that the model has named say more than runs of them, so an overview takes more.
        named = sum(isinstance(item, Box) for item in items)
        most = MOST_INSIDE if key or named > MOST_ON_TOP else MOST_ON_TOP
        if len(items) <= most:
            return tuple(items)
        model = self.facts.model
        results = model.layout.headline or model.outputs
        loose = [item for item in items if isinstance(item, str)]
        apart: list[Item] = [name for name in loose if name in results and len(results) <= PARTS]
        rest = [item for item in items if item not in apart]
        inputs: list[Item] = [item for item in rest if item in model.inputs]
        if 1 < len(inputs) < len(rest):
            apart.insert(0, self.bundle("inputs", inputs, key))
            rest = [item for item in rest if item not in model.inputs]
        boxes: list[Item] = [item for item in rest if isinstance(item, Box)]
        if len(apart) + len(rest) > most and 1 < len(boxes) < len(rest):
            apart.append(self.bundle("others", [i for i in rest if isinstance(i, str)], key))
            rest = boxes
        return (*apart, *(self.parts(rest, key) if len(apart) + len(rest) > most else rest))

    def bundle(self, word: str, items: list[Item], key: str) -> Item:
        own = f"{key}/+{word}"
        return _unwrapped(
            Box(own, (word,), say(self.facts.lang, f"picture.{word}"), self.tidied(items, own))
        )

    def parts(self, items: list[Item], key: str) -> Iterator[Item]:
        position = self.facts.position
        ordered = sorted(items, key=lambda item: max(position[name] for name in nodes_of(item)))
        size = max(math.ceil(len(ordered) / PARTS), LEAST_IN_A_PART)
        for number, start in enumerate(range(0, len(ordered), size), 1):
            part, own = ordered[start : start + size], f"{key}/{number}"
            ends = (
                i.title if isinstance(i, Box) else self.facts.title(i) for i in (part[0], part[-1])
            )
            title = " … ".join(ends)
            yield _unwrapped(Box(own, (title,), title, self.tidied(part, own)))


def _by_group(
    module: str, nodes: Sequence[Node], declared: Mapping[str, GroupBox]
) -> dict[str | None, list[_Part]]:
    """What lies directly in a module, by the group in whose box it is shown."""
    holder = {name: group for group, box in declared.items() for name in box.holds}
    below: dict[str, list[Node]] = {}
    groups: dict[str | None, list[_Part]] = {}
    for node in nodes:
        if node.name in holder or node.module == module:
            groups.setdefault(holder.get(node.name, node.group), []).append(node.name)
        else:
            below.setdefault(_child(module, node), []).append(node)
    for name, members in below.items():
        named = {node.group for node in members} - {None}
        group = holder.get(name, named.pop() if len(named) == 1 else None)
        groups.setdefault(group, []).append(members)
    return groups


def _child(module: str, node: Node) -> str:
    """The module directly below this one in which a node lies."""
    prefix = module and f"{module}."
    return prefix + node.module.removeprefix(prefix).split(".")[0]


def _unwrapped(box: Box) -> Item:
    """A box around one thing says nothing more than the thing."""
    if len(box.items) > 1:
        return box
    if isinstance(only := box.items[0], Box):
        figures = box.figures or only.figures
        return replace(box, names=box.names + only.names, items=only.items, figures=figures)
    return only if {*box.figures} <= {only} else box
