"""Checking a YAML tree against the schema, and reading the fields of a checked tree."""

from collections.abc import Mapping

from solvgraph.errors import ModelError, Problems, suggest
from solvgraph.graph_spec.syntax.schema import Schema
from solvgraph.graph_spec.syntax.yaml_tree import Item
from solvgraph.language.language_files import ENGLISH
from solvgraph.language.messages import Message, joined
from solvgraph.language.wording import Citation, Wording

Fields = Mapping[str, Item]
TRUTH = {"true": True, "false": False}
_KINDS = ("object", "array", "boolean", "null")


def validate(item: Item, schema: Schema, problems: Problems, key: str | None = None) -> None:
    """Report, with their lines, wrong kinds of value and unknown or missing keys."""
    forms = schema.get("anyOf", [schema])
    form = next((each for each in forms if _kinds(item) & set(_types(each))), None)
    if form is None:
        kinds = (kind if kind in _KINDS else "scalar" for each in forms for kind in _types(each))
        wanted = joined((Message(f"kinds.{k}") for k in dict.fromkeys(kinds)), Message("words.or"))
        problems.add(
            "value_missing" if item.value is None else "wrong_kind", item.place, key, wanted=wanted
        )
    elif "enum" in form and item.value not in form["enum"]:
        remedy = suggest(str(item.value), form["enum"])
        problems.add("not_a_choice", item.place, key, value=f"'{item.value}'", remedy=remedy)
    elif isinstance(item.value, list) and "items" in form:
        for each in item.value:
            validate(each, form["items"], problems, key)
    elif isinstance(item.value, dict):
        known = form.get("properties", {})
        for name, each in item.value.items():
            if inner := known.get(name, form.get("additionalProperties", True)):
                if inner is not True:
                    validate(each, inner, problems, name)
            else:
                remedy = suggest(name, known)
                if each.value is None:
                    remedy = Message("remedies.quote_commas", remedy)
                problems.add("unknown_key", each.place, key, name=name, remedy=remedy)
        for name in form.get("required", ()):
            if name not in item.value:
                problems.add("missing_key", item.place, key, name=name)


def _types(schema: Schema) -> list[str]:
    return [schema["type"]] if isinstance(schema["type"], str) else list(schema["type"])


def _kinds(item: Item) -> set[str]:
    if isinstance(item.value, str):
        return {"string", "boolean"} if item.value.lower() in TRUTH else {"string"}
    if item.value is None:
        return {"null"}
    return {"object" if isinstance(item.value, dict) else "array"}


def entries(item: Item | None, short_for: str | None = None) -> Fields:
    """A mapping's entries. Any other value is short for the mapping {short_for: value}."""
    if item is not None and isinstance(item.value, dict):
        return item.value
    return {short_for: item} if item is not None and short_for else {}


def items(item: Item | None) -> list[Item]:
    """A list's items. One value counts as a list of one."""
    if item is None:
        return []
    return item.value if isinstance(item.value, list) else [item]


def text(item: Item) -> str:
    if not isinstance(item.value, str):
        raise ModelError.of("not_one_value", item.place)
    return item.value


def optional_text(item: Item | None) -> str | None:
    return None if item is None else text(item)


def flag(item: Item | None) -> bool:
    return item is not None and TRUTH[text(item).lower()]


def wording(item: Item | None) -> Wording | None:
    """Text in one language or in several."""
    given = {lang: said for lang, each in entries(item, ENGLISH).items() if (said := text(each))}
    return Wording.of(**given) if given else None


def citation(item: Item | None) -> Wording | None:
    found = wording(item)
    return found and Citation(found.texts)
