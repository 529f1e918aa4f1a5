"""YAML as a tree of text with positions.

Scalars stay text, and whoever reads a field decides what they mean. So `NO` is no truth value,
`010` is not eight, and `1.000` can still be seen to be ambiguous.
"""

import io
from dataclasses import dataclass, field
from pathlib import Path

import yaml

from solvgraph.errors import ModelError, Place, Problem, Problems, SolvgraphError
from solvgraph.graph_spec import limits
from solvgraph.graph_spec.encoding import as_text

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = ("", "~", "null", "Null", "NULL")


@dataclass(frozen=True)
class Item:
    """A scalar, list or mapping. None is an empty value. An entry's place is that of its key."""

    value: "str | list[Item] | dict[str, Item] | None"
    place: Place
    quoted: bool = False


@dataclass
class _Open:
    """A list or mapping whose end has not been read yet."""

    item: Item
    anchor: str | None
    values_before: int
    key: Item | None = None
    merged: list[Item] = field(default_factory=list)


def read_model_file(path: Path) -> bytes:
    place = Place(str(path))
    try:
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except OSError as failure:
        raise ModelError.of("unreadable_file", place, reason=failure.strerror) from None
    if len(data) > limits.FILE_BYTES:
        raise ModelError.of("file_too_large", place, most=limits.FILE_BYTES)
    return data


def parse_model_file(data: bytes, file: str) -> Item:
    try:
        return parse_document(as_text(io.BytesIO(data)).read(), file)
    except UnicodeError:
        raise ModelError.of("not_text", Place(file)) from None


def parse_document(text: str, file: str, error: type[SolvgraphError] = ModelError) -> Item:
    """Parse one YAML document. Duplicate keys, tags and excess are refused."""
    builder = _Builder(file, error)
    try:
        for event in yaml.parse(text, _Loader):
            builder.take(event)
    except yaml.YAMLError as failure:
        mark = getattr(failure, "problem_mark", None)
        cause = getattr(failure, "problem", None) or str(failure).splitlines()[0]
        place = Place(file, mark.line + 1 if mark else None)
        raise error(Problem("invalid_yaml", place, detail=cause)) from None
    builder.problems.raise_any()
    return builder.root


class _Builder:
    """Builds the tree from parser events, without recursion, so that limits bite early."""

    def __init__(self, file: str, error: type[SolvgraphError]) -> None:
        self.root = Item(None, Place(file, 1))
        self.problems = Problems(error)
        self._file, self._error = file, error
        self._open: list[_Open] = []
        self._anchors: dict[str | None, tuple[Item, int]] = {}
        self._values = self._aliases = 0

    def take(self, event: yaml.Event) -> None:
        place = Place(self._file, event.start_mark.line + 1 if event.start_mark else None)
        if getattr(event, "tag", None):
            raise self._error.of("yaml_tag", place)
        if isinstance(event, yaml.DocumentStartEvent) and self._values:
            raise self._error.of("second_document", place)
        if isinstance(event, yaml.ScalarEvent):
            quoted = bool(event.style)
            item = Item(event.value if quoted or event.value not in _NULLS else None, place, quoted)
            self._anchors[event.anchor] = (item, 1)
            self._add(item, 1)
        elif isinstance(event, yaml.AliasEvent):
            self._alias(event.anchor, place)
        elif isinstance(event, yaml.CollectionStartEvent):
            if len(self._open) >= limits.YAML_DEPTH:
                raise self._error.of("yaml_too_deep", place, most=limits.YAML_DEPTH)
            item = Item({} if isinstance(event, yaml.MappingStartEvent) else [], place)
            self._open.append(_Open(item, event.anchor, self._values))
        elif isinstance(event, yaml.CollectionEndEvent):
            done = self._open.pop()
            for base in done.merged:
                self._merge(done.item, base)
            self._anchors[done.anchor] = (done.item, self._values - done.values_before + 1)
            self._add(done.item, 1)

    def _alias(self, anchor: str | None, place: Place) -> None:
        self._aliases += 1
        if self._aliases > limits.YAML_ALIASES:
            raise self._error.of("too_many_aliases", place, most=limits.YAML_ALIASES)
        if anchor not in self._anchors:
            raise self._error.of("alias_without_anchor", place, anchor=anchor)
        item, size = self._anchors[anchor]
        self._add(Item(item.value, place, item.quoted), size)

    def _merge(self, into: Item, base: Item) -> None:
        if not isinstance(into.value, dict) or not isinstance(base.value, dict):
            raise self._error.of("merge_without_mapping", base.place)
        for key, entry in base.value.items():
            into.value.setdefault(key, entry)

    def _add(self, item: Item, size: int) -> None:
        self._values += size
        if self._values > limits.YAML_VALUES:
            raise self._error.of("too_many_values", item.place, most=limits.YAML_VALUES)
        if not self._open:
            self.root = item
            return
        parent = self._open[-1]
        if isinstance(parent.item.value, list):
            parent.item.value.append(item)
        elif parent.key is None:
            parent.key = item
        else:
            self._enter(parent, parent.key, item)
            parent.key = None

    def _enter(self, parent: _Open, key: Item, item: Item) -> None:
        entries = parent.item.value
        assert isinstance(entries, dict)
        if not isinstance(key.value, str):
            self.problems.add("key_not_text", key.place)
        elif key.value == "<<":
            parent.merged.extend(item.value if isinstance(item.value, list) else [item])
        elif key.value in entries:
            first = entries[key.value].place.line
            self.problems.add("duplicate_key", key.place, key=key.value, first=first)
        else:
            entries[key.value] = Item(item.value, key.place, item.quoted)
