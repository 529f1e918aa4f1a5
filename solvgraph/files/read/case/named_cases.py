"""The cases of a stress table: what each sets, and the case that this makes of the base case."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from solvgraph import access
from solvgraph.errors import InputError, Place, Problems, SolvgraphError
from solvgraph.files.read.case import mappings
from solvgraph.files.read.case.sources import CaseChanges, read_changes
from solvgraph.files.read.cells import is_automatic
from solvgraph.files.read.entries import Labelled
from solvgraph.files.read.input_titles import InputTitles
from solvgraph.files.read.user_file import UserFile
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.notation import is_formula
from solvgraph.graph_spec.tree import references
from solvgraph.graph_spec.values import Given
from solvgraph.language.messages import Message, listed
from solvgraph.solver.basis.review_basis import on_further_examples
from solvgraph.solver.run import run
from solvgraph.solver.steering.figures import read_formula, with_formulas
from solvgraph.warning import collected

MOST_CASES = 1000
"""More belong in a batch."""
_FILES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".parquet", ".json")

CaseSource = Mapping[str, Mapping[str, Any]] | str | os.PathLike[str]
"""What each case sets, by its title; or a YAML or JSON file of that."""


def declared_cases(model: Graph) -> dict[str, CaseChanges]:
    """Those of the model's layout. They may also pin a node."""
    if not model.layout.cases:
        raise InputError.of("no_cases", model=model.name)
    return {
        Message("words.as_is", case.title): CaseChanges(
            [(Given(name, x.place), mappings.given_of(x)) for name, x in case.values], kind="pin"
        )
        for case in model.layout.cases
    }


def read_named_cases(model: Graph, source: CaseSource) -> dict[str, CaseChanges]:
    """A user's cases. Every name that is no input is refused at once."""
    within: tuple[Path, ...] = ()
    if isinstance(source, str | os.PathLike):
        with access.reaching(source):
            file = UserFile(Path(source), may_be_pipe=True)
            if not file.is_document:
                raise InputError.of("cases_format", file.place)
            file.require_small()
            root, within = mappings.document_root(file), (file.path,)
    elif hasattr(source, "items"):
        root = Given(Labelled(mappings.python_pairs(source, place := Place("cases"))), place)
    else:
        raise InputError.of("not_cases", Place("cases"))
    if not (isinstance(root.value, Labelled) and root.value.pairs):
        raise InputError.of("not_cases", root.place)
    if len(root.value.pairs) > MOST_CASES:
        raise InputError.of("too_many_cases", root.place, most=MOST_CASES)
    problems, names, cases = Problems(InputError), InputTitles(model), {}
    for title, own in root.value.pairs:
        if not isinstance(own.value, Labelled):
            problems.add("not_cases", own.place)
            continue
        inputs = (pair for pair in own.value.pairs if pair[0].value != "files")
        for entry in mappings.named_entries(names, inputs, problems):
            with problems.at(entry.given.place, entry.target.node.name):
                if _holds_formula(names, entry.target.node.name, entry.given):
                    read_formula(model, entry.given.value)
        cases[str(title.value)] = CaseChanges(own.value.pairs, within)
    problems.raise_any()
    return cases


def changed_cases(
    base: Case,
    cases: Mapping[str, CaseChanges],
    reread: Callable[[CaseChanges], Case] | None = None,
) -> dict[str, Case | SolvgraphError]:
    """Each case, or why there is none. A value that cannot be read is refused for all.

    A formula is evaluated in the base case. A table may need the base case's other files beside it,
    so a case that brings one is `reread` with them.
    """
    known, problems = _formula_values(base, cases.values()), Problems(InputError)
    found: dict[str, Case | SolvgraphError] = {}
    for title, changes in cases.items():
        names = InputTitles(base.model, changes.kind)
        own = {
            at: known[given.value]
            for at, (name, given) in enumerate(changes.pairs)
            if _holds_formula(names, name.value, given)
        }
        if failed := [each for each in own.values() if isinstance(each, SolvgraphError)]:
            found[title] = failed[0]
            continue
        pairs = [
            (name, Given(own[at], given.place) if at in own else given)
            for at, (name, given) in enumerate(changes.pairs)
        ]
        changes = replace(changes, pairs=pairs)
        with problems.at():
            given = read_changes(base, changes)
            has_table = any(
                given.get(name) is not base.given.get(name) for name in base.model.tables
            )
            try:
                found[title] = reread(changes) if reread and has_table else base.remade(given)
            except SolvgraphError as error:
                found[title] = error
    problems.raise_any()
    return found


def _holds_formula(names: InputTitles, name: Any, given: Given) -> bool:
    """Whether a number's place holds words, other than 'auto', a list or the name of a file."""
    if not ((target := names.match(name)) and isinstance(text := given.value, str)):
        return False
    node = target.node
    if node.type != "number" or node.choices or is_automatic(node, text):
        return False
    is_table = text.lstrip().startswith(("[", "{")) or any(x in text.lower() for x in _FILES)
    return is_formula(text) and not (target.axes and is_table)


def _formula_values(base: Case, cases: Iterable[CaseChanges]) -> dict[str, Any]:
    """The value of each formula in the base case, or the error that it meets there."""
    texts = {
        given.value: None
        for each in cases
        for name, given in each.pairs
        if _holds_formula(InputTitles(base.model, each.kind), name.value, given)
    }
    with suppress(SolvgraphError):
        return _evaluated(base, list(texts))
    found: dict[str, Any] = {}
    for text in texts:
        try:
            found |= _evaluated(base, [text])
        except SolvgraphError as error:
            found[text] = error
    return found


def _evaluated(base: Case, texts: Sequence[str]) -> dict[str, Any]:
    formulas = {f"({text})": read_formula(base.graph, text) for text in texts}
    named = (name for formula in formulas.values() for name in references(formula))
    further = on_further_examples(base) if formulas else {}
    if borrowed := dict.fromkeys(each for name in named for each in further.get(name, ())):
        raise InputError.of("case_on_example", names=listed(borrowed))
    # The base case gives its warnings where its own figures are computed.
    with collected():
        result = run(with_formulas(base, formulas), tuple(formulas)) if texts else {}
    return {text: result[name] for text, name in zip(texts, formulas, strict=True)}
