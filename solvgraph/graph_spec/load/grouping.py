"""The titles of a model's groups and modules, and what their boxes show in a picture."""

from dataclasses import replace

from solvgraph.errors import ModelError, Problems, suggest
from solvgraph.graph_spec.graph import GroupBox, Module
from solvgraph.graph_spec.load.instances import Instance
from solvgraph.graph_spec.load.model_files import is_bundled
from solvgraph.graph_spec.syntax import fields
from solvgraph.graph_spec.syntax.yaml_tree import Item
from solvgraph.language.language_files import ENGLISH, LANGUAGES
from solvgraph.language.wording import Wording


def read_modules(instances: list[Instance], problems: Problems) -> dict[str, Module]:
    """A module's `figure` names its own nodes, or else those of the model that uses it."""
    modules = {}
    for each in instances:
        name, figures = each.scope.prefix.rstrip("."), []
        for item in fields.items(each.use.get("figure")):
            with problems.at():
                scope = each.caller if _knows_alone(each, item) else each.scope
                figures.append(scope.node(item))
        label = fields.wording(each.use.get("label") or each.source.keys.get("title"))
        modules[name] = Module(name, each.source.name, label, tuple(figures))
    return modules


def group_titles(instances: list[Instance]) -> dict[str, Wording]:
    """Groups are shared by name, and the outermost model's title holds."""
    titles: dict[str, Wording] = {}
    for instance in instances:
        for name, item in instance.source.section("groups").items():
            texts = {k: x for k, x in fields.entries(item, ENGLISH).items() if k in LANGUAGES}
            own = fields.wording(replace(item, value=texts))
            titles.setdefault(name, own or Wording.of(en=name))
    return titles


def group_boxes(instances: list[Instance], problems: Problems) -> dict[tuple[str, str], GroupBox]:
    """What each model or module says of the boxes of its groups."""
    boxes = {}
    is_users = not all(is_bundled(each.place.file) for each in instances[0].source.keys.values())

    def named(instance: Instance, listed: Item | None) -> list[Item]:
        """A user's model may replace a bundled module, and need not know what its box showed."""
        return [
            each
            for each in fields.items(listed)
            if instance.scope.knows(name := fields.text(each))
            or name in instance.source.uses
            or not (is_users and is_bundled(each.place.file))
        ]

    for instance in instances:
        groups = {n: fields.entries(x) for n, x in instance.source.section("groups").items()}
        for name, given in groups.items():
            with problems.at():
                figures = tuple(map(instance.scope.node, named(instance, given.get("figure"))))
                holds = tuple(_held(instance, item) for item in named(instance, given.get("holds")))
                box = GroupBox(figures, _within(name, groups), holds)
                boxes[instance.scope.prefix.rstrip("."), name] = box
    return boxes


def _held(instance: Instance, item: Item) -> str:
    """One of the instance's own modules, or any node."""
    is_module = (name := fields.text(item)) in instance.source.uses
    return instance.scope.prefix + name if is_module else instance.scope.node(item)


def _knows_alone(instance: Instance, item: Item) -> bool:
    """Whether only the caller has a node of this name."""
    name = fields.text(item)
    return instance.caller.knows(name) and not instance.scope.knows(name)


def _within(name: str, groups: dict[str, fields.Fields]) -> str | None:
    """The group around this one. The chain of them must end."""
    chain = [name]
    while item := groups[chain[-1]].get("within"):
        if (outer := fields.text(item)) not in groups:
            remedy = suggest(outer, groups)
            raise ModelError.of("unknown_group", item.place, name=outer, remedy=remedy)
        if outer in chain:
            raise ModelError.of("group_within_itself", item.place, name=outer)
        chain.append(outer)
    return chain[1] if len(chain) > 1 else None
