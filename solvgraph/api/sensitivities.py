"""The methods that say what moves a figure, and why it has changed.

Wherever a figure is named, an element such as `charges[market]` or a formula will do as well.
"""

import os
from collections.abc import Callable
from functools import wraps
from typing import TYPE_CHECKING, Any, ParamSpec, TypeVar, Unpack

from solvgraph.api.evaluation import Evaluating, Inputs, Names, Options, language, sources_of
from solvgraph.errors import InputError, Problems
from solvgraph.files.read.case.named_cases import (
    CaseSource,
    changed_cases,
    declared_cases,
    read_named_cases,
)
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.headline import chief_figure, headline_of
from solvgraph.graph_spec.levers import with_levers
from solvgraph.language.messages import Message
from solvgraph.solver.basis.example_figures import warn_if_mixed, warn_of_mixing
from solvgraph.solver.derivatives.hessian import hessian
from solvgraph.solver.derivatives.jacobian import jacobian
from solvgraph.solver.derivatives.query import movable_inputs
from solvgraph.solver.steering import derivative_warnings
from solvgraph.solver.steering.answer import Answer
from solvgraph.solver.steering.diff import Attribution, attribute
from solvgraph.solver.steering.figures import with_figures
from solvgraph.solver.steering.in_order import ChangeInSteps, change_in_steps
from solvgraph.solver.steering.sens import ElementSelection, Sensitivity, sensitivity
from solvgraph.solver.steering.stress import StressTable, stress
from solvgraph.viz.steering_files import writer
from solvgraph.warning import warn, warning_once

if TYPE_CHECKING:
    from solvgraph.viz.explanation import Explanation


_P = ParamSpec("_P")
_A = TypeVar("_A", bound=Answer)


def answering(method: Callable[_P, _A]) -> Callable[_P, _A]:
    """The method gives each warning once, and one where its answer mixes in the example's."""

    @wraps(method)
    def wrapper(*args: _P.args, **keywords: _P.kwargs) -> _A:
        answer = method(*args, **keywords)
        if answer._basis.mixed:
            warn_of_mixing(answer.example_figures, answer.company)
        return answer

    return warning_once(wrapper)


class Differentiating(Evaluating):
    @warning_once
    def gradient(
        self, of: str, wrt: Names | None = None, inputs: Inputs = None, **options: Unpack[Options]
    ) -> dict[str, Any]:
        """The exact derivative of a node, by name of what it is differentiated by.

        At a kink it is the mean of both sides, and where there is none it is NaN. Both warn.

        Args:
            of: A node, an element or a formula.
            wrt: Inputs, elements or computed nodes. By default all inputs.
            inputs: Values by name, symbol or label; or a file; or a list of these, of which later
                ones win.
            options: The company, pins and the other keywords of `Options`.

        Example:
            >>> model = solvgraph.load("simple_solvency")
            >>> round(model.gradient("solvency_ratio", "rate_shift")["rate_shift"], 1)
            114.9
        """
        case, (name,) = with_figures(self._case(inputs, options), [of])
        case = with_levers(case, words := _wrt(case, wrt))
        if wrt is None or (words and all(word in case.graph.nodes for word in words)):
            found = jacobian(case, (name,), words, replicates=0)
        else:
            chosen = ElementSelection.of(case.graph, words)
            found = jacobian(case, (name,), chosen.nodes, replicates=0)
            found = chosen.narrowed(case.graph, found)
        if found.kinks or not found.complete:
            derivative_warnings.warn_of_kinks(found)
            derivative_warnings.warn_of_missing(found)
            derivative_warnings.warn_of_estimates(found)
        warn_if_mixed(case, (name,))
        return found.slopes[name]

    @warning_once
    def hessian(
        self, of: str, wrt: Names | None = None, inputs: Inputs = None, **options: Unpack[Options]
    ) -> dict[str, dict[str, Any]]:
        """The exact second derivatives of a node. Where there is none it is NaN, and warns.

        Args:
            of: A node, an element or a formula.
            wrt: Inputs, elements or computed nodes. By default all inputs.
            inputs: Values by name, symbol or label; or a file; or a list of these, of which later
                ones win.
            options: The company, pins and the other keywords of `Options`.

        Example:
            >>> model = solvgraph.load("simple_solvency")
            >>> model.hessian("assets * equity_quota", ["assets", "equity_quota"])["assets"]
            {'assets': 0.0, 'equity_quota': 1.0}
        """
        case, (name,) = with_figures(self._case(inputs, options), [of])
        case = with_levers(case, words := _wrt(case, wrt))
        chosen = ElementSelection.of(case.graph, words)
        found = hessian(case, (name,), chosen.nodes)
        table = chosen.square(case.graph, found.hessians[name])
        if not found.complete:
            derivative_warnings.warn_of_curvature({name: table}, found)
        if found.methods:
            warn(Message("warnings.simulated_hessian", name=name))
        warn_if_mixed(case, (name,))
        return table

    @answering
    def sens(
        self,
        of: Names,
        wrt: Names | None = None,
        inputs: Inputs = None,
        *,
        order: int = 1,
        compare: bool = False,
        **options: Unpack[Options],
    ) -> Sensitivity:
        """Derivatives with their effects and elasticities, ranked, and both sides of any kink.

        Args:
            of: One node, element or formula, or several.
            wrt: Inputs, elements or computed nodes. By default all inputs.
            inputs: Values by name, symbol or label; or a file; or a list of these, of which later
                ones win.
            order: 2 adds the Hessian.
            compare: Set finite differences beside the gradient.
            options: The company, pins and the other keywords of `Options`.

        Example:
            >>> model = solvgraph.load("simple_solvency")
            >>> effect = model.sens("solvency_ratio", "rate_shift").ranking[0]
            >>> round(100 * effect.effect, 2), effect.per
            (1.15, 'bp')
        """
        case, names = with_figures(self._case(inputs, options), at_least_one(of))
        asked = names[0] if isinstance(of, str) else tuple(dict.fromkeys(names))
        if wrt is None:
            wrt = _filled_cells(case) or None
        words = _wrt(case, wrt)
        return sensitivity(with_levers(case, words), asked, words, order, compare)

    @answering
    def explain(
        self,
        node: str,
        inputs: Inputs = None,
        *,
        depth: int = 2,
        lang: str = "en",
        **options: Unpack[Options],
    ) -> "Explanation":
        """A node's formula with its numbers put in, and those of its parents. Print it for a tree.

        Args:
            node: A node, or one element of it.
            inputs: Values by name, symbol or label; or a file; or a list of these, of which later
                ones win.
            depth: How many generations of parents to show.
            lang: The language of words and numbers, "en" or "de".
            options: The company, pins and the other keywords of `Options`.

        Example:
            >>> model = solvgraph.load("simple_solvency")
            >>> round(model.explain("solvency_ratio", depth=1).value, 4)
            0.7613
        """
        from solvgraph.viz.explanation import explanation

        return explanation(self._case(inputs, options), node, depth, language(lang))

    @answering
    def diff(
        self,
        old: Inputs,
        new: Inputs,
        of: str | None = None,
        *,
        in_order: bool = False,
        out: str | os.PathLike[str] | None = None,
        lang: str = "en",
        **options: Unpack[Options],
    ) -> Attribution | ChangeInSteps:
        """Split the change of a node between two sets of inputs over the inputs that differ.

        Args:
            old: The earlier inputs, as for `run`.
            new: The later ones.
            of: A node, an element or a formula. By default the model's chief figure.
            in_order: Go through the model's steps instead, and revalue in full after each.
            out: Also write a waterfall (.png, .svg, .pdf) or a table (.csv, .xlsx, .parquet).
            lang: The language of words and numbers, "en" or "de".
            options: The company, pins and the other keywords of `Options`.

        Example:
            >>> model = solvgraph.load("simple_solvency")
            >>> split = model.diff({}, {"rate_shift": "-50 bp"}, "solvency_ratio")
            >>> round(split.new, 4), list(split.contributions)
            (0.1767, ['rate_shift'])
        """
        write, of = writer(out, language(lang)), chief_figure(self._graph) if of is None else of
        problems, cases = Problems(InputError), []
        for inputs in (old, new):
            with problems.at():
                cases.append(with_figures(self._case(inputs, options), [of]))
        problems.raise_any()
        (before, (name,)), (after, _) = cases
        if in_order:
            return write(change_in_steps(before, after, (name,))[name])
        return write(attribute(before, after, name))

    @answering
    def stress(
        self,
        inputs: Inputs = None,
        *,
        cases: CaseSource | None = None,
        of: Names | None = None,
        out: str | os.PathLike[str] | None = None,
        lang: str = "en",
        **options: Unpack[Options],
    ) -> StressTable:
        """The headline figures in each named case, revalued in full. No case stops another.

        Args:
            inputs: The base case: values by name, symbol or label; or a file; or a list of these,
                of which later ones win.
            cases: For each title the inputs that it sets, or a YAML or JSON file of that. A value
                may be a formula, which is evaluated in the base case. By default the model's cases.
            of: Nodes, elements or formulas. By default the model's headline figures.
            out: Also write a chart (.png, .svg, .pdf) or a table (.csv, .xlsx, .parquet).
            lang: The language of words and numbers, "en" or "de".
            options: The company, pins and the other keywords of `Options`.

        Example:
            >>> model = solvgraph.load("simple_solvency")
            >>> table = model.stress(cases={"Lower rates": {"rate_shift": "-50 bp"}})
            >>> round(table.cases["Lower rates"]["solvency_ratio"], 4)
            0.1767
        """
        graph, write = self._graph, writer(out, language(lang))
        named = declared_cases(graph) if cases is None else read_named_cases(graph, cases)
        words = headline_of(graph) if of is None else at_least_one(of)

        def case_of(*changes: Any) -> tuple[Case, tuple[str, ...]]:
            return with_figures(self._case([*sources_of(inputs), *changes], options), words)

        base, names = case_of()
        changed = changed_cases(base, named, lambda changes: case_of(changes)[0])
        optional = tuple(name for name in names if name in graph.optional) if of is None else ()
        return write(stress(base, changed, tuple(dict.fromkeys(names)), optional))


def each_once(names: Names) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(dict.fromkeys(names))


def at_least_one(names: Names) -> tuple[str, ...]:
    if not (words := each_once(names)):
        raise InputError.of("no_node_named")
    return words


def _filled_cells(case: Case) -> list[str]:
    """The inputs for which the model's forms hold a figure. Most cells of a form are empty."""
    names = (name for name in case.graph.forms.given.values() if name not in case.graph.absent)
    return [name for name in names if case.graph.nodes[name].formula or case.value(name)]


def _wrt(case: Case, wrt: Names | None) -> tuple[str, ...]:
    return movable_inputs(case.graph) if wrt is None else each_once(wrt)
