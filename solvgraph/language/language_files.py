"""Reading the language files: a folder for each language, with a file for each part."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

import yaml

FOLDER = Path(__file__).parent
ENGLISH = "en"
LANGUAGES = tuple(
    sorted({path.parent.name for path in FOLDER.glob("*/*.yaml")}, key=lambda c: (c != ENGLISH, c))
)
COMMON = "words"
"""The section in which a word is looked up when its own section does not have it."""

# The base loader leaves every scalar as text, so that `no` is a word and not a truth value.
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@cache
def entries(lang: str) -> dict[str, Any]:
    """A language's texts and lists of words, by their dotted codes."""
    parts = map(_part, sorted(FOLDER.glob(f"{lang}/*.yaml")))
    return {code: text for part in parts for code, text in part.items()}


def entry(lang: str, code: str) -> Any:
    known = entries(lang if lang in LANGUAGES else ENGLISH)
    return known[code] if code in known else known[f"{COMMON}.{code.partition('.')[2]}"]


@cache
def section(lang: str, name: str) -> dict[str, Any]:
    """The entries of one section, by their codes within it. They must not be changed."""
    pairs = entries(lang if lang in LANGUAGES else ENGLISH).items()
    return {code[len(name) + 1 :]: each for code, each in pairs if code.startswith(f"{name}.")}


@cache
def vocabulary(code: str) -> tuple[str, ...]:
    """What an entry of the part `files` says in all languages. Users' files may be in any."""
    found = (_part(FOLDER / lang / "files.yaml")[code] for lang in LANGUAGES)
    words = (word for each in found for word in ([each] if isinstance(each, str) else each))
    return tuple(dict.fromkeys(words))


@cache
def _part(path: Path) -> dict[str, Any]:
    return dict(_flat(yaml.load(path.read_bytes(), _Loader), ""))


def _flat(tree: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
    for key, value in tree.items():
        if isinstance(value, dict):
            yield from _flat(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value
