"""Entries from YAML, JSON, the texts of a flag, and Python's mappings and arrays."""

import json
import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import permutations
from pathlib import Path
from typing import Any

import numpy as np

from solvgraph import access
from solvgraph.errors import InputError, Place, Problem, Problems
from solvgraph.files.read.cells import is_empty
from solvgraph.files.read.entries import Entry, Labelled, nested
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.records.record_sources import table_with_titles
from solvgraph.files.read.user_file import UserFile
from solvgraph.graph_spec import limits
from solvgraph.graph_spec.graph import Node
from solvgraph.graph_spec.notation import tidy
from solvgraph.graph_spec.syntax.yaml_tree import Item, parse_document
from solvgraph.graph_spec.values import Given
from solvgraph.language.messages import Message

_SURROGATES = re.compile(r"(?i)\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}")
_JSON_NUMBER = re.compile(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")


def document_pairs(file: UserFile) -> Iterator[tuple[Given, Given]]:
    """The names and values of a YAML or JSON mapping, or of a list of {name: ..., value: ...}."""
    root = document_root(file)
    if isinstance(root.value, Labelled):
        yield from root.value.pairs
        return
    for record in root.value if isinstance(root.value, list) else [root]:
        pairs = record.value.pairs if isinstance(record.value, Labelled) else []
        fields = {str(key.value).casefold(): each for key, each in pairs}
        if not fields.keys() >= {"name", "value"}:
            raise InputError.of("not_one_mapping", record.place)
        yield fields["name"], fields["value"]


def document_root(file: UserFile) -> Given:
    is_json = file.path.suffix.lower() not in (".yaml", ".yml")
    # JSON is read as YAML, which gives lines and finds repeated keys, but takes no tabs.
    text = re.sub(r"(?m)^ *//.*", "", file.text.replace("\t", "  ").replace("\xa0", " "))
    # Nor does it take a sign that JSON has escaped in two halves.
    text = _SURROGATES.sub(lambda pair: json.loads(f'"{pair[0]}"'), text) if is_json else text
    try:
        root = parse_document(text, str(file.path), InputError)
    except InputError as error:
        raise InputError(*map(_for_json, error.problems)) if is_json else error from None
    if isinstance(root.value, list) and len(root.value) == 1:
        root = root.value[0]
    if root.value is None:
        raise InputError.of("empty_file", root.place)
    return given_of(root, is_json)


def assignment_entries(
    names: InputTitles, flag: str, texts: Iterable[str], problems: Problems
) -> list[Entry]:
    entries = []
    for text in texts:
        place = Place(f"{flag} {text if len(text) <= 60 else text[:57] + '...'}")
        name, equals, value = text.partition("=")
        with problems.at(place):
            if not equals:
                raise InputError.of("no_equals_sign", flag=flag)
            entries.append(Entry(names.find(name), inline_value(value, place)))
    return entries


def mapping_pairs(names: InputTitles, mapping: Any, place: Place) -> list[tuple[Given, Given]]:
    """The names and values of a source from Python. Tables and arrays are passed on whole."""
    if hasattr(mapping, "columns"):
        titles = list(map(str, mapping.columns))
        if table := table_with_titles(names.graph, titles, place):
            return [(Given(table, place), Given(mapping, place))]
        return python_pairs(mapping, place)
    pairs = []
    for name, value in mapping.items():
        node = target.node if (target := names.match(name)) else None
        if node and (node.type == "table" or (target == Target(node) and is_plain(node, value))):
            value = value if isinstance(value, Given) else Given(value, place)
            pairs.append((Given(name, place), value))
        else:
            pairs += python_pairs({name: value}, place)
    return pairs


def is_plain(node: Node, value: Any) -> bool:
    """Whether it is a NumPy array with a number for each element, as `make_case` takes it."""
    if type(value) is not np.ndarray or node.is_setting or node.table or not node.axes:
        return False
    is_numeric = value.dtype.kind in "fiu" and value.ndim == len(node.axes)
    return is_numeric and bool(np.isfinite(value).all())


def listed_files(given: Given, within: Sequence[Path]) -> list[Path]:
    """The files under the key `files`. It stands in the last of `within`, which the rest led to."""
    found, above = [], [os.path.normpath(path) for path in within]
    for each in given.value if isinstance(given.value, list) else [given] * bool(given.value):
        if not isinstance(each.value, str | os.PathLike) or is_empty(each.value):
            raise InputError.of("not_file_names", each.place)
        paths = access.matching(Path(*within[-1:]).parent / access.from_home(each.value))
        # A wildcard may also match the file in which it stands.
        others = [path for path in paths if os.path.normpath(path) not in above]
        if not others or len(within) > limits.YAML_DEPTH:
            raise InputError.of("files_in_a_circle", each.place, file=each.value)
        found += others
    return found


def python_pairs(mapping: Any, place: Place) -> list[tuple[Given, Given]]:
    """The names and values of a mapping or Series, or of a DataFrame with one column an input."""
    if hasattr(mapping, "columns") and len(mapping) == 1:
        pairs = [(title, column.iloc[0]) for title, column in mapping.items()]
    else:
        pairs = list(mapping.items())
    return [(Given(name, place), _from_python(value, place)) for name, value in pairs]


def inline_value(text: str, place: Place | None) -> Given:
    """A cell, or a list or mapping on one line. With decimal commas a list is [1,5; 2,5]."""
    if not (text := tidy(text)).startswith(("[", "{")):
        return Given(text, place)
    if ";" in text:
        text = re.sub(r"[^\[\]{};:\s][^\[\]{};:]*", lambda cell: f'"{cell[0].strip()}"', text)
        text = text.replace(";", ",")
    try:
        root = parse_document(re.sub(r":(?! )", ": ", text), "", InputError)
    except InputError as error:
        (problem, *_) = error.problems
        problem.remedy = Message("remedies.inline_list")
        raise InputError(problem.at(place)) from None
    return given_of(root, is_json=False, place=place)


def _for_json(problem: Problem) -> Problem:
    if problem.code != "invalid_yaml":
        return problem
    return Problem("invalid_json", problem.place, **problem.cause.arguments)


def named_entries(
    names: InputTitles, pairs: Iterable[tuple[Given, Given]], problems: Problems
) -> list[Entry]:
    entries = []
    for name, given in pairs:
        with problems.at(name.place):
            if isinstance(given.value, Labelled) and not names.candidates(name.value):
                if name.value in names.graph.modules:
                    inner = given.value.pairs
                    dotted = [(Given(f"{name.value}.{k.value}", k.place), v) for k, v in inner]
                    entries += named_entries(names, dotted, problems)
                    continue
                if name.value == "inputs":
                    entries += named_entries(names, given.value.pairs, problems)
                    continue
            target = names.find(name.value)
            entries.append(Entry(target, _by_axes(names, target, given)))
    return entries


def _by_axes(names: InputTitles, target: Target, given: Given) -> Given:
    """A table from pandas with one level for each axis, in the order that their names say."""
    titles: list[Any] = []
    level = given
    while isinstance(level.value, Labelled) and level.value.titles and level.value.pairs:
        titles += level.value.titles
        level = level.value.pairs[0][1]
    if len(titles) < 2 or len(titles) != len(target.axes):
        return given
    axes = [names.graph.axis(axis) for axis in target.axes]
    named = [names.axes_titled(title) for title in titles]
    order = max(
        permutations(range(len(axes))),
        key=lambda order: sum(axis in named[at] for axis, at in zip(axes, order, strict=True)),
    )
    rows = [([labels[at] for at in order], cell) for labels, cell in _flat(given, len(axes))]
    return nested(rows, given.place)


def _flat(given: Given, levels: int) -> Iterator[tuple[list[Given], Given]]:
    """Each value with its label on each level."""
    if not levels:
        yield [], given
        return
    for label, each in given.value.pairs:
        words = label.value if len(given.value.titles) > 1 else [label.value]
        for rest, cell in _flat(each, levels - len(words)):
            yield [*(Given(word, label.place) for word in words), *rest], cell


def given_of(item: Item, is_json: bool = False, place: Place | None = None) -> Given:
    """A part of a YAML tree, in the form of every other source."""
    value: Any = item.value
    if isinstance(value, list):
        value = [given_of(each, is_json, place) for each in value]
    elif isinstance(value, dict):
        entries = ((key, given_of(each, is_json, place)) for key, each in value.items())
        value = Labelled([(Given(key, each.place), each) for key, each in entries])
    elif is_json and value and not item.quoted and _JSON_NUMBER.fullmatch(value):
        value = float(value)
    return Given(value, place or item.place)


def _from_python(value: Any, place: Place, depth: int = 0) -> Given:
    if isinstance(value, Given):
        return _from_python(value.value, value.place or place, depth)
    if depth > limits.YAML_DEPTH:
        raise InputError.of("endless_nesting", place)
    if hasattr(value, "iloc"):
        rows = [value.iloc[position] for position in range(len(value))]
        # Pandas numbers rows from zero where the user gave no labels.
        unlabelled = type(value.index).__name__ == "RangeIndex" and value.index.start == 0
        if not unlabelled:
            labelled = zip(value.index, rows, strict=True)
            return _labelled(labelled, place, depth, tuple(value.index.names))
        value = rows
    if isinstance(value, Mapping):
        return _labelled(value.items(), place, depth)
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, list | tuple | range):
        return Given([_from_python(each, place, depth + 1) for each in value], place)
    return Given(value, place)


def _labelled(
    pairs: Iterable[tuple[Any, Any]], place: Place, depth: int, titles: tuple[Any, ...] = ()
) -> Given:
    given = [(Given(label, place), _from_python(each, place, depth + 1)) for label, each in pairs]
    return Given(Labelled(given, titles), place)
