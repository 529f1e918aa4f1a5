"""Finding and reading model files, with `extends` resolved."""

import hashlib
import keyword
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from solvgraph.errors import ModelError, Place, Problems, suggest
from solvgraph.graph_spec import limits
from solvgraph.graph_spec.syntax import fields, schema
from solvgraph.graph_spec.syntax.yaml_tree import Item, parse_model_file, read_model_file
from solvgraph.language.language_files import ENGLISH, LANGUAGES
from solvgraph.language.messages import Message

BUNDLED = Path(__file__).parents[2] / "models"
FORMAT = "1"
SHADOWED = "shadowed"
"""A key that reading adds to a `use`, and that no file may write."""
_QUANTITIES = ("inputs", "random", "nodes")
_MERGED = (*_QUANTITIES, "tables", "axes", "groups", "use", "checks", "layout", "forms", "cells")
_SHOWN = ("layout", "optional_outputs")
_BY_NAME = ("limits", "steps", "notes", "titles")
"""What a layout says of single nodes and labels. It holds in any model that extends this one."""
_DESCRIPTION = ("unit", "symbol", "label", "group", "axes")


@dataclass(frozen=True)
class ModelFile:
    """The checked content of one model file, on top of the files that it extends."""

    name: str
    keys: Mapping[str, Item]
    uses: "Mapping[str, ModelFile]"

    def section(self, key: str) -> fields.Fields:
        return fields.entries(self.keys.get(key))

    def exposed(self, use: str) -> list[str]:
        """The names that one of its modules lifts to this model's level."""
        listed = fields.entries(self.section("use")[use]).get("expose")
        return list(map(fields.text, fields.items(listed)))

    def tables(self) -> set[str]:
        """The names of its tables and of their columns, with those of its modules."""
        names = {name for used in self.uses.values() for name in used.tables()}
        for name, table in self.section("tables").items():
            columns = fields.entries(fields.entries(table)["columns"])
            names |= {name, *(f"{name}.{column}" for column in columns)}
        return names

    def bindable(self) -> set[str]:
        """The inputs that a caller may bind: its own, and the open ones that its modules expose."""
        names = {*self.section("inputs"), *self.tables()}
        for name, use in self.section("use").items():
            bound = fields.entries(fields.entries(use).get("with"))
            if exposed := set(self.exposed(name)) - bound.keys():
                names |= exposed & self.uses[name].bindable()
        return names


def bundled_models() -> dict[str, Path]:
    return {path.stem: path for path in sorted(BUNDLED.glob("*.yaml"))}


def locate(model: str | Path, beside: Path | None = None, place: Place | None = None) -> Path:
    """The file for a bundled name, or for a path as seen from the file that names it."""
    bundled = bundled_models()
    if isinstance(model, str) and model in bundled:
        return bundled[model]
    path = beside.parent / model if beside else Path(model)
    try:
        if path.is_file():
            return path
    except (OSError, ValueError):
        pass
    remedy = suggest(
        str(model), bundled, Message("remedies.file_or_bundled", bundled=", ".join(bundled))
    )
    raise ModelError.of("unknown_model", place, model=model, remedy=remedy)


def shown_name(path: Path) -> str:
    return str(path.relative_to(BUNDLED) if path.is_relative_to(BUNDLED) else path)


def is_bundled(shown: str) -> bool:
    """Whether this is the `shown_name` of a bundled file."""
    return (
        not Path(shown).is_absolute() and (BUNDLED / shown).is_file() and not Path(shown).exists()
    )


def digest_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


@dataclass
class Reader:
    """Reads each file once, and remembers a hash of each."""

    digests: dict[Path, str] = field(default_factory=dict)
    _read: dict[Path, ModelFile] = field(default_factory=dict)

    def read(
        self, path: Path, chain: tuple[Path, ...] = (), place: Place | None = None
    ) -> ModelFile:
        identity = path.resolve()
        if identity in chain:
            ring = " -> ".join(each.name for each in (*chain[chain.index(identity) :], identity))
            raise ModelError.of("includes_itself", place, ring=ring)
        if len(chain) > limits.MODULE_DEPTH:
            raise ModelError.of("modules_too_deep", place, most=limits.MODULE_DEPTH)
        if identity not in self._read:
            self._read[identity] = self._load(path, (*chain, identity))
        return self._read[identity]

    def _load(self, path: Path, chain: tuple[Path, ...]) -> ModelFile:
        def included(item: Item) -> ModelFile:
            return self.read(locate(fields.text(item), path, item.place), chain, item.place)

        keys = self._parse(path)
        uses = {
            name: included(fields.entries(item, "model")["model"])
            for name, item in fields.entries(keys.get("use")).items()
        }
        own = ModelFile(fields.optional_text(keys.get("name")) or path.stem, keys, uses)
        merged, *later = [*map(included, fields.items(keys.get("extends"))), own]
        for each in later:
            merged = _overlay(merged, each)
        return _without_shadowed(merged, own)

    def _parse(self, path: Path) -> fields.Fields:
        content = read_model_file(path)
        self.digests[path] = digest_of(content)
        root = parse_model_file(content, shown_name(path))
        keys = fields.entries(root)
        if not keys:
            raise ModelError.of("not_a_model", root.place)
        if "format" in keys and keys["format"].value != FORMAT:
            raise ModelError.of("newer_format", keys["format"].place, format=FORMAT)
        problems = Problems(ModelError)
        _validate_names(keys, problems)
        fields.validate(root, schema.MODEL, problems)
        problems.raise_any()
        return _with_table_files(keys, path.resolve().parent)


def _with_table_files(keys: fields.Fields, folder: Path) -> fields.Fields:
    """A table's file lies beside the model that names it, whichever model extends that one."""

    def located(key: str, item: Item) -> Item:
        is_file = key in ("default", "otherwise", "imports") and isinstance(item.value, str)
        return replace(item, value=str(folder / fields.text(item))) if is_file else item

    tables = {
        name: replace(table, value={k: located(k, x) for k, x in fields.entries(table).items()})
        for name, table in fields.entries(keys.get("tables")).items()
    }
    return {**keys, "tables": replace(keys["tables"], value=tables)} if tables else keys


def _validate_names(keys: fields.Fields, problems: Problems) -> None:
    """Every name must be usable in a formula, and mean one thing."""
    seen: dict[str, Place] = {}
    for section in (*_QUANTITIES, "tables", "axes", "use"):
        for name, item in fields.entries(keys.get(section)).items():
            if not _is_name(name):
                problems.add("invalid_name", item.place, name=name)
            elif name in seen:
                problems.add("duplicate_name", item.place, name, line=seen[name].line)
            seen[name] = item.place
    for table in fields.entries(keys.get("tables")).values():
        for name, item in fields.entries(fields.entries(table).get("columns")).items():
            if not (_is_name(name) or keyword.iskeyword(name)):
                problems.add("invalid_name", item.place, name=name)


def _is_name(name: str) -> bool:
    # Python's parser normalises names, so one that normalising changes could never be referred to.
    stable = unicodedata.normalize("NFKC", name) == name
    return name.isidentifier() and stable and not (keyword.iskeyword(name) or name in fields.TRUTH)


def _overlay(base: ModelFile, own: ModelFile) -> ModelFile:
    keys = {**base.keys, **own.keys}
    if "outputs" in own.keys:
        # The base's way of showing results belongs to the base's outputs.
        keys = {k: v for k, v in keys.items() if k in own.keys or k not in _SHOWN}
    redefined = {name for section in _QUANTITIES for name in own.section(section)}
    for section in _MERGED:
        if section not in keys:
            continue
        merged = {**base.section(section), **own.section(section)}
        if section in _QUANTITIES:
            merged = {
                name: _redefine(base, section, name, item) if name in redefined else item
                for name, item in merged.items()
                if name in own.section(section) or name not in redefined
            }
        if section == "tables":
            merged |= {
                name: _extended_table(base.section(section)[name], item)
                for name, item in own.section(section).items()
                if name in base.section(section)
            }
        if section == "groups":
            both = own.section(section).keys() & base.section(section).keys()
            merged |= {n: _extended_group(base.section(section)[n], merged[n]) for n in both}
        keys[section] = Item(merged, keys[section].place)
    for key in _BY_NAME:
        if given := [x for each in (base, own) if (x := each.section("layout").get(key))]:
            entries = {name: x for each in given for name, x in fields.entries(each).items()}
            place = given[-1].place
            keys["layout"] = Item(
                {**fields.entries(keys.get("layout")), key: Item(entries, place)}, place
            )
    return ModelFile(own.name, keys, {**base.uses, **own.uses})


def _extended_table(base: Item, own: Item) -> Item:
    """A table keeps all the keys and columns that its new definition leaves out."""
    before, now = fields.entries(base), fields.entries(own)
    columns = {**fields.entries(before["columns"]), **fields.entries(now["columns"])}
    return replace(own, value={**before, **now, "columns": replace(now["columns"], value=columns)})


def _extended_group(base: Item, own: Item) -> Item:
    """A group keeps what its new entry leaves out. A new title replaces the whole old one."""
    before, now = fields.entries(base, ENGLISH), fields.entries(own, ENGLISH)
    is_retitled = not now.keys().isdisjoint(LANGUAGES)
    kept = {key: x for key, x in before.items() if not (is_retitled and key in LANGUAGES)}
    return replace(own, value={**kept, **now})


def _without_shadowed(merged: ModelFile, own: ModelFile) -> ModelFile:
    """Where a base's module exposes a name that is defined beside it, both stand, and stay apart.

    Such names move from `expose` to SHADOWED, which keeps `inherit` from joining the two.
    """
    taken = {name for section in (*_QUANTITIES, "axes") for name in merged.section(section)}
    taken.update(name for use in own.uses for name in own.exposed(use))
    uses = dict(merged.section("use"))
    for name in uses.keys() - own.uses.keys():
        use = fields.entries(uses[name])
        listed, place = fields.items(use.get("expose")), uses[name].place
        if shadowed := [each for each in listed if fields.text(each) in taken]:
            exposed = Item([each for each in listed if each not in shadowed], place)
            apart = Item([*fields.items(use.get(SHADOWED)), *shadowed], place)
            uses[name] = Item({**use, "expose": exposed, SHADOWED: apart}, place)
    if not uses:
        return merged
    return replace(merged, keys={**merged.keys, "use": Item(uses, merged.keys["use"].place)})


def _redefine(base: ModelFile, section: str, name: str, item: Item) -> Item:
    """A new definition keeps the old one's description, and an input keeps all it leaves out."""
    short_for = {"inputs": "default", "random": "distribution", "nodes": "formula"}
    kept: dict[str, Item] = {}
    for old in _QUANTITIES:
        whole = old == section == "inputs"
        before = fields.entries(base.section(old).get(name), short_for[old])
        kept |= {key: value for key, value in before.items() if whole or key in _DESCRIPTION}
    own = fields.entries(item, short_for[section])
    # The unit in which the old default was stated says nothing of the new one.
    if "default" in own and "stated_in" in kept:
        del kept["stated_in"]
        kept.pop("otherwise", None)
    if "example" in own and not fields.flag(own["example"]):
        kept.pop("otherwise", None)
    return Item({**kept, **own}, item.place)
