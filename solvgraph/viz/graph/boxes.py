"""Nesting the nodes in boxes, so that no level holds more than one can take in.

A module whose nodes all have one group lies in that group's box. A module that spans several
groups is a box of its own, with the groups inside. Where a model leaves too much side by side, it
is bundled in the order of calculation.
"""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from solvgraph.graph_spec.graph import Node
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


def nodes_of(item: Item) -> tuple[str, ...]:
    return item.nodes if isinstance(item, Box) else (item,)


def nest(facts: GraphFacts) -> Box:
    """The box that holds the whole model."""
    model = facts.model
    items = _Nester(facts).module("", list(model.nodes.values()), "")
    return Box("", (), model.title.text(facts.lang) if model.title else model.name, items)


@dataclass(frozen=True)
class _Nester:
    facts: GraphFacts

    def module(self, module: str, nodes: Sequence[Node], key: str) -> tuple[Item, ...]:
        prefix = module and f"{module}."
        below: dict[str, list[Node]] = {}
        groups: dict[str | None, list[str | list[Node]]] = {}
        for node in nodes:
            if node.module == module:
                groups.setdefault(node.group, []).append(node.name)
            else:
                below.setdefault(node.module.removeprefix(prefix).split(".")[0], []).append(node)
        for members in below.values():
            named = {node.group for node in members} - {None}
            groups.setdefault(named.pop() if len(named) == 1 else None, []).append(members)

        def item(part: str | list[Node], key: str) -> Item:
            if isinstance(part, str):
                return part
            name = prefix + part[0].module.removeprefix(prefix).split(".")[0]
            label, own = self.facts.model.modules[name].label, f"{key}/{name}"
            title = label.text(self.facts.lang) if label else name
            return _unwrapped(Box(own, (name,), title, self.module(name, part, own)))

        items: list[Item] = []
        for group, parts in groups.items():
            if group is None or len(groups) == 1:
                items += [item(part, key) for part in parts]
                continue
            label, own = self.facts.model.groups.get(group), f"{key}/:{group}"
            title = label.text(self.facts.lang) if label else group
            inside = self.tidied([item(part, own) for part in parts], own)
            items.append(_unwrapped(Box(own, (prefix + group, group), title, inside)))
        return self.tidied(items, key)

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


def _unwrapped(box: Box) -> Item:
    """A box around one thing says nothing more than the thing."""
    if len(box.items) > 1:
        return box
    (only,) = box.items
    return (
        replace(box, names=box.names + only.names, items=only.items)
        if isinstance(only, Box)
        else only
    )
