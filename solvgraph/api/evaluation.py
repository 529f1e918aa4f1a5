"""Turning a caller's inputs into a case, and evaluating it."""

import datetime
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from numbers import Integral
from typing import Any, TypedDict, Unpack

from solvgraph.errors import InputError, Problem, Problems
from solvgraph.files.inputs import Reading, read_case, read_pins
from solvgraph.files.statements import stated_about
from solvgraph.graph_spec.case import Case, Sampling, make_case
from solvgraph.graph_spec.graph import Graph
from solvgraph.solver.examples import warn_if_mixed
from solvgraph.solver.findings import comparisons_of
from solvgraph.solver.function import Function, pure_function
from solvgraph.solver.result import Result
from solvgraph.solver.run import run, run_all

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
    seed: int | None
    sampling: str | None
    scenarios: Source | None
    cluster: Any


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
        """Evaluate the model's outputs, or those named. `all` adds every node behind them."""
        names = None if outputs is None else self._names(outputs)
        result = (run_all if all else run)(case := self._case(inputs, options), names)
        warn_if_mixed(case, tuple(result))
        return replace(result, printed=comparisons_of(case)) if case.printed else result

    def function(
        self, outputs: Names | None = None, inputs: Inputs = None, **options: Unpack[Options]
    ) -> Function:
        """A pure JAX function from a mapping of inputs to a mapping of outputs.

        Inputs that a call leaves out come from `inputs`, or else from the defaults. Where `run`
        would raise, the outputs and their derivatives are NaN.
        """
        names = self._graph.outputs if outputs is None else self._names(outputs)
        return pure_function(self._case(inputs, options), names)

    def _names(self, names: Names) -> tuple[str, ...]:
        """The graph's names for these inputs and nodes, with all unknown ones reported at once."""
        names = (names,) if isinstance(names, str) else tuple(dict.fromkeys(names))
        if names and all(name in self._graph.nodes for name in names):
            return names
        problems, found = Problems(InputError), dict[str, None]()
        if not names:
            problems.add("no node is named", "Name at least one.")
        for name in names:
            with problems.at():
                found[self._graph.node(name).name] = None
        problems.raise_any()
        return tuple(found)

    def _case(self, inputs: Inputs, options: Options) -> Case:
        if not self._graph.forms.given:
            return self._case_by_names(inputs, options)
        from solvgraph.api.filings import read_filed

        filed = read_filed(self._graph, _sources(inputs), stated_about(options))
        return filed.completed(self._case_by_names(filed.rest, options))

    def _case_by_names(self, inputs: Inputs, options: Options) -> Case:
        if not options:
            given, about, blanks = read_case(self._graph, _sources(inputs))
            return make_case(self._graph, given, None, about, blanks)
        if unknown := options.keys() - Options.__annotations__.keys():
            raise TypeError(f"unexpected keyword argument '{min(unknown)}'")
        problems, (given, about, blanks) = Problems(InputError), Reading({})
        with problems.at():
            given, about, blanks = read_case(self._graph, _sources(inputs), options)
        with problems.at():
            given |= read_pins(self._graph, _sources(options.get("pins")))
        with problems.at():
            case = make_case(self._graph, given, _sampling(options), about, blanks)
        problems.raise_any()
        if (source := options.get("scenarios")) is None:
            return case
        from solvgraph.files.scenarios import read_scenarios

        scenarios = read_scenarios(case.graph, source)
        return replace(case, sampling=replace(case.sampling, scenarios=scenarios))


def _sources(inputs: Inputs) -> Sequence[Any]:
    return () if inputs is None else inputs if isinstance(inputs, list | tuple) else (inputs,)


def _sampling(options: Options) -> Sampling:
    paths, seed = options.get("paths"), options.get("seed") or 0
    for name, value, least in (("paths", paths, 1), ("seed", seed, 0)):
        whole = isinstance(value, Integral) or (isinstance(value, float) and value.is_integer())
        if value is not None and not (whole and value >= least):
            remedy = f"Give a whole number of at least {least}."
            raise InputError(Problem(f"{name} cannot be {value}", remedy))
    method = options.get("sampling") or "plain"
    return Sampling(paths and int(paths), int(seed), method, None, options.get("cluster"))
