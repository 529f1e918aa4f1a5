"""Turning a caller's inputs into a case, and evaluating it."""

import datetime
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from numbers import Integral
from typing import Any, TypedDict, Unpack

from solvgraph.errors import InputError, Problems
from solvgraph.files.read.about_statements import stated_about
from solvgraph.files.read.case.sources import CaseInputs, read_case, read_pins
from solvgraph.graph_spec.case import Case, Sampling, make_case
from solvgraph.graph_spec.graph import Graph
from solvgraph.language.language_files import ENGLISH, LANGUAGES
from solvgraph.language.messages import Message
from solvgraph.solver.basis.example_figures import warn_if_mixed
from solvgraph.solver.compile.program import raw_values
from solvgraph.solver.findings import comparisons_of
from solvgraph.solver.pure_function import Function, pure_function
from solvgraph.solver.result import Result
from solvgraph.solver.run import run, run_all
from solvgraph.solver.steering.figures import with_figures
from solvgraph.warning import warn

Source = Mapping[str, Any] | str | os.PathLike[str]
Inputs = Source | Sequence[Source] | None
"""Values by name, symbol or label; or a file; or several of these, of which later ones win."""
Names = str | Iterable[str]


class Options(TypedDict, total=False):
    """What every method that evaluates also takes."""

    company: str | None
    """The company's name. With one, no figure of the model's example company is used."""
    date: datetime.date | str | None
    """The day to which the figures belong."""
    amounts: str | None
    """The unit of all amounts, such as "EUR thousand". Legal amounts are converted to it."""
    pins: Mapping[str, Any] | None
    """Computed nodes to hold at a value."""
    country: str | None
    """The country or currency to read from an input file that holds several."""
    paths: int | None
    """How many paths to simulate. By default the model says."""
    seed: int | None
    """Of the random paths. By default 0."""
    sampling: str | None
    """One of plain, antithetic, latin_hypercube and sobol."""
    scenarios: Source | None
    """Paths of your own for random inputs, as a file or as arrays."""
    cluster: Any
    """A Dask client, a scheduler's address, or "local"."""


class Evaluating:
    def __init__(self, graph: Graph) -> None:
        self._graph = graph

    def run(
        self,
        inputs: Inputs = None,
        outputs: Names | None = None,
        *,
        all: bool = False,
        **options: Unpack[Options],
    ) -> Result:
        """Evaluate the model. The result maps each output to a float or an array.

        Args:
            inputs: Values by name, symbol or label; or a file; or a list of these, of which later
                ones win.
            outputs: Nodes, elements such as `spot[30]`, or formulas. By default the model's
                outputs.
            all: Also give every input and node that the outputs rest on.
            options: The company, pins and the other keywords of `Options`.

        Example:
            >>> model = solvgraph.load("simple_solvency")
            >>> round(model.run(outputs="own_funds")["own_funds"], 2)
            235.01
        """
        case, names = self._case(inputs, options), None
        if outputs is not None:
            case, names = self._with_outputs(case, outputs)
        result = run_all(case, names, in_full=True) if all else run(case, names)
        warn_if_mixed(case, tuple(result))
        if case.graph.indexes:
            values = {name: case.written(name, value) for name, value in result.items()}
            result = replace(result, outcome=replace(result.outcome, values=values))
        return replace(result, printed=comparisons_of(case)) if case.printed else result

    def function(
        self, outputs: Names | None = None, inputs: Inputs = None, **options: Unpack[Options]
    ) -> Function:
        """A pure JAX function from a mapping of inputs to a mapping of outputs.

        Where `run` would raise, the outputs and their derivatives are NaN.

        Args:
            outputs: Nodes, elements such as `spot[30]`, or formulas. By default the model's
                outputs.
            inputs: Values for the inputs that a call leaves out, as for `run`.
            options: The company, pins and the other keywords of `Options`.

        Example:
            >>> model = solvgraph.load("simple_solvency")
            >>> scr = model.function("scr")
            >>> round(float(scr({"market_rate": 0.0266})["scr"]), 1)
            308.7
        """
        case, outputs = (
            self._case(inputs, options),
            self._graph.outputs if outputs is None else outputs,
        )
        return pure_function(*self._with_outputs(case, outputs))

    def _with_outputs(self, case: Case, outputs: Names) -> tuple[Case, tuple[str, ...]]:
        """The case with a node for each output, which may be an element or a formula."""
        if not (words := (outputs,) if isinstance(outputs, str) else tuple(dict.fromkeys(outputs))):
            raise InputError.of("no_node_named")
        if all(word in case.graph.nodes for word in words):
            return case, words
        case, names = with_figures(case, words)
        return case, tuple(dict.fromkeys(names))

    def _names(self, names: Names) -> tuple[str, ...]:
        """The graph's names for these inputs and nodes, with all unknown ones reported at once."""
        names = (names,) if isinstance(names, str) else tuple(dict.fromkeys(names))
        if names and all(name in self._graph.nodes for name in names):
            return names
        problems, found = Problems(InputError), dict[str, None]()
        if not names:
            problems.add("no_node_named")
        for name in names:
            with problems.at():
                found[self._graph.node(name).name] = None
        problems.raise_any()
        return tuple(found)

    def _case(self, inputs: Inputs, options: Options) -> Case:
        if not self._graph.forms.given:
            case = self._case_by_names(inputs, options)
            for text in case.data.look_alikes:
                warn(text)
            return case
        from solvgraph.api.filings import read_filed

        filed = read_filed(self._graph, sources_of(inputs), stated_about(options))
        return filed.completed(self._case_by_names(filed.rest, options))

    def _case_by_names(self, inputs: Inputs, options: Options) -> Case:
        if not options:
            given, about, blanks = read_case(self._graph, sources_of(inputs))
            return make_case(self._graph, given, None, about, blanks, raw_values)
        if unknown := options.keys() - Options.__annotations__.keys():
            raise TypeError(f"unexpected keyword argument '{min(unknown)}'")
        problems, (given, about, blanks) = Problems(InputError), CaseInputs({})
        with problems.at():
            given, about, blanks = read_case(self._graph, sources_of(inputs), options)
        with problems.at():
            given |= read_pins(self._graph, sources_of(options.get("pins")))
        with problems.at():
            case = make_case(self._graph, given, _sampling(options), about, blanks, raw_values)
        problems.raise_any()
        if (source := options.get("scenarios")) is None:
            return case
        from solvgraph.files.read.table.scenarios import read_scenarios

        scenarios = read_scenarios(case.graph, source)
        return replace(case, sampling=replace(case.sampling, scenarios=scenarios))


def sources_of(inputs: Inputs) -> Sequence[Any]:
    return () if inputs is None else inputs if isinstance(inputs, list | tuple) else (inputs,)


def _sampling(options: Options) -> Sampling:
    paths, seed = options.get("paths"), options.get("seed") or 0
    for name, value, least in (("paths", paths, 1), ("seed", seed, 0)):
        whole = isinstance(value, Integral) or (isinstance(value, float) and value.is_integer())
        if value is not None and not (whole and value >= least):
            raise InputError.of("not_a_count", name=name, value=value, least=least)
    method = options.get("sampling") or "plain"
    return Sampling(paths and int(paths), int(seed), method, None, options.get("cluster"))


def language(lang: str) -> str:
    """The language to write in. One that has no file is English, with a warning."""
    if (code := str(lang).lower()[:2]) in LANGUAGES:
        return code
    warn(Message("warnings.unknown_language", lang, ", ".join(LANGUAGES)))
    return ENGLISH
