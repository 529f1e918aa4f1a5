"""The one way in for the values of a case: files, flags and Python's mappings."""

import os
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np

from solvgraph import access
from solvgraph.errors import InputError, Place, Problems
from solvgraph.files.read.about_statements import agreed, flag_statements, stated_about
from solvgraph.files.read.case.case_file import CaseFiles
from solvgraph.files.read.case.company_rules import is_blank, is_only_a_caption, without_leftovers
from solvgraph.files.read.case.entry_values import read_entries
from solvgraph.files.read.case.mappings import assignment_entries, is_plain, mapping_pairs
from solvgraph.files.read.entries import Entry
from solvgraph.files.read.input_titles import InputTitles
from solvgraph.files.read.records.nested_rows import with_parts
from solvgraph.files.read.records.table_mapping import converted
from solvgraph.graph_spec.about import NOBODY, About
from solvgraph.graph_spec.case import Case, default_value, make_case
from solvgraph.graph_spec.elements import element_names, index_of
from solvgraph.graph_spec.graph import Graph, label_list
from solvgraph.graph_spec.tables.table_stages import needs_of
from solvgraph.graph_spec.values import Given, checked_array, checked_number
from solvgraph.language.messages import Message
from solvgraph.solver.compile.program import raw_values
from solvgraph.warning import warn

_INPUTS, _PINS = Place("inputs"), Place("pins")


@dataclass(frozen=True)
class Assignments:
    """The texts of a repeated flag such as `--set name=value`."""

    flag: str
    texts: Sequence[str]


@dataclass(frozen=True)
class CaseChanges:
    """The names and values by which one case differs from another."""

    pairs: Sequence[tuple[Given, Given]]
    within: tuple[Path, ...] = ()
    """The file that holds them, if any."""
    kind: Literal["input", "pin"] = "input"


Source: TypeAlias = str | os.PathLike[str] | Mapping[str, Any] | Assignments | CaseChanges


class CaseInputs(NamedTuple):
    """What the sources of one case say."""

    given: dict[str, Given]
    about: About = NOBODY
    blanks: Mapping[str, Place] | None = None
    """Where a company's file has left inputs empty."""


def read_case(
    graph: Graph, sources: Iterable[Source], options: Mapping[str, Any] | None = None
) -> CaseInputs:
    """The values that the sources give, and whose they are. Later sources win.

    Of the options, `company`, `date` and `amounts` come after all sources, and `country` picks
    the curve in EIOPA's workbook. Ranges and shapes are checked by `make_case`.
    """
    sources, options = list(sources), options or {}
    given = _plain(graph.inputs, sources, _INPUTS) if options.get("country") is None else None
    if given is None:
        return _read(InputTitles(graph), sources, options, _INPUTS)
    return CaseInputs(given, stated_about(options) if options else NOBODY)


def read_pins(graph: Graph, sources: Iterable[Source]) -> dict[str, Given]:
    """The values at which the sources hold computed nodes, by node."""
    sources = list(sources)
    if (given := _plain(graph.nodes, sources, _PINS)) is not None:
        return given
    return _read(InputTitles(graph, "pin"), sources, {}, _PINS).given


def read_changes(case: Case, changes: CaseChanges) -> dict[str, Given]:
    """All the values of a case after these changes, without reading its own sources again."""
    model, problems = case.model, Problems(InputError)
    files = CaseFiles(names := InputTitles(model, changes.kind), None, problems)
    _take(names, changes, files, _INPUTS, problems)
    raw = [[_in_unit(model, entry, case.about) for entry in each] for each in files.sources]
    given, elements = _merged(model, raw, problems, case.given)
    problems.raise_any()
    given |= _with_elements(model, case.about, given, elements, problems) if elements else {}
    problems.raise_any()
    return given


def _plain(
    known: Mapping[str, Any], sources: list[Source], place: Place
) -> dict[str, Given] | None:
    """The fast path, for dicts of exact names and plain numbers, which need no reading."""
    given = {}
    for source in sources:
        if type(source) is not dict:
            return None
        for name, value in source.items():
            if name not in known:
                return None
            if not isinstance(value, float):
                if type(value) is int and abs(value) < 2**53:
                    value = float(value)
                elif type(value) in (str, bool):
                    if value not in known[name].choices:
                        return None
                elif not is_plain(known[name], value):
                    return None
            given[name] = Given(value, place)
    return given


def _read(
    names: InputTitles, sources: list[Source], options: Mapping[str, Any], place: Place
) -> CaseInputs:
    model, country, problems = names.graph, options.get("country"), Problems(InputError)
    files = CaseFiles(names, country, problems)
    for source in sources:
        with problems.at(), access.reaching(source):
            _take(names, source, files, place, problems)
    if country is not None and not files.country_used:
        problems.add("country_unused", country=country)
    said = [*files.said, *flag_statements(options, problems)]
    about, naming = agreed(said, chain.from_iterable(raw := files.sources), problems)
    with problems.at():
        raw = [[_in_unit(model, entry, about) for entry in entries] for entries in raw]
        raw = with_parts(model, raw)
    blanks = {}
    if naming:
        empty = [entry for entry in chain.from_iterable(raw) if is_blank(entry)]
        blanks = {e.target.node.name: e.given.place or place for e in reversed(empty)}
        raw = [[entry for entry in entries if not is_blank(entry)] for entries in raw]
    given, elements = _merged(model, raw, problems)
    try:
        problems.raise_any()
    except InputError:
        _add_range_problems(model, given, problems)
        problems.raise_any()
    loose = None if blanks or not naming or naming.firm else naming
    if loose and is_only_a_caption(model, about, loose, given, elements):
        about = replace(about, company=None)
    if elements:
        given |= _with_elements(model, about, given, elements, problems)
    problems.raise_any()
    given = without_leftovers(model, about, given) if about.company else given
    return CaseInputs(given, about, blanks)


def _merged(
    model: Graph,
    sources: list[list[Entry]],
    problems: Problems,
    earlier: Mapping[str, Given] | None = None,
) -> tuple[dict[str, Given], dict[str, list[Entry]]]:
    """The whole inputs that win, and the single elements that come after them."""
    given = dict(earlier or {})
    elements: dict[str, list[Entry]] = {}
    for raw in sources:
        entries = read_entries(model, raw, problems)
        for entry in sorted(entries, key=lambda entry: bool(entry.target.labels)):
            name = entry.target.node.name
            if entry.target.labels:
                elements.setdefault(name, []).append(entry)
                continue
            elements.pop(name, None)
            given[name] = entry.given
            if entry.given.value is None:
                del given[name]
    return given, elements


def _take(
    names: InputTitles, source: Source, files: CaseFiles, place: Place, problems: Problems
) -> None:
    if isinstance(source, str | os.PathLike):
        found = files.entries(Path(source))
    elif isinstance(source, Assignments):
        found = assignment_entries(names, source.flag, source.texts, problems)
        found = files.expanded(found, Path())
    elif isinstance(source, CaseChanges):
        found = files.of_pairs(source.pairs, source.within)
    elif hasattr(source, "items"):
        found = files.of_pairs(mapping_pairs(names, source, place), ())
    else:
        raise InputError.of("not_a_source", place, kind=type(source).__name__)
    files.sources.append(found)


def _in_unit(model: Graph, entry: Entry, about: About) -> Entry:
    """A table that states its own unit of money, in that of the case."""
    if not (entry.amounts and about.amounts):
        return entry
    table, own = entry.target.node.name, entry.given
    records = converted(model, table, own.value, entry.amounts, about.amounts)
    return replace(entry, given=Given(records, own.place))


def _add_range_problems(graph: Graph, given: Mapping[str, Given], problems: Problems) -> None:
    """These values will not reach `make_case`, and the user should hear of everything at once."""
    for name, each in given.items():
        if (node := graph.nodes[name]).type == "number" and not (node.axes or node.choices):
            with problems.at():
                checked_number(node, each.value, each.place)


def _with_elements(
    model: Graph,
    about: About,
    given: Mapping[str, Given],
    elements: Mapping[str, list[Entry]],
    problems: Problems,
) -> dict[str, Given]:
    """Whole tables from single elements. The rest come from earlier sources or the default."""
    tables = {
        name: _with_cells(name, given.get(name), entries, problems)
        for name, entries in elements.items()
        if model.nodes[name].table
    }
    needs = needs_of(model)
    shaping = {
        n: x
        for n, x in {**given, **tables}.items()
        if model.nodes[n].is_setting or (needs and n in needs.shaping)
    }
    graph = make_case(model, shaping, about=about, evaluator=raw_values).graph
    for name, entries in ((n, each) for n, each in elements.items() if n not in tables):
        node, place = model.nodes[name], entries[-1].given.place
        with problems.at(place, name):
            if node.is_setting:
                raise InputError.of("labels_one_by_one")
            chosen = {
                index_of(graph, node, e.target.labels, e.given.place): e.given for e in entries
            }
            cells = np.empty(graph.shape(node.axes), dtype=object)
            if len(chosen) < cells.size and name in given:
                cells[...] = checked_array(graph, node, given[name], longer=True)
            elif len(chosen) < cells.size:
                cells[...] = _default_for_the_rest(graph, name, chosen.keys(), place)
            for index, each in chosen.items():
                cells[index] = each
            tables[name] = Given(cells.tolist(), place)
    return tables


def _with_cells(
    name: str, earlier: Given | None, entries: list[Entry], problems: Problems
) -> Given:
    """Single cells of a column, by the labels of their rows. The others stay as in the table."""
    place = entries[-1].given.place
    if earlier and not isinstance(earlier.value, dict):
        problems.add("whole_and_cells", place, name)
    before = earlier.value if earlier and isinstance(earlier.value, dict) else {}
    return Given(before | {entry.target.labels[0]: entry.given for entry in entries}, place)


def _default_for_the_rest(
    graph: Graph, name: str, given: Collection[tuple[int, ...]], place: Place | None
) -> Any:
    node = graph.nodes[name]
    every = zip(np.ndindex(graph.shape(node.axes)), element_names(graph, name), strict=True)
    rest = [element.removeprefix(name) for index, element in every if index not in given]
    if node.default is None:
        raise InputError.of("elements_without_value", count=len(rest), rest=label_list(rest))
    if place and (place.line or place.cell) and not graph.axis(node.axes[0]).is_data:
        warn(Message("warnings.elements_at_default", file=place.file, count=len(rest), name=name))
    return default_value(graph, name)
