"""Sensitivities, explanations and optimisation.

Wherever a figure is named, an element such as `charges[market]` or a formula will do as well.
"""

import os
from collections.abc import Callable, Mapping
from functools import wraps
from typing import TYPE_CHECKING, Any, ParamSpec, TypeVar, Unpack

from solvgraph.api import ranges
from solvgraph.api.evaluation import Evaluating, Inputs, Names, Options
from solvgraph.api.ranges import Grid, Number, Range
from solvgraph.errors import InputError, Problem, Problems
from solvgraph.graph_spec.case import Case
from solvgraph.solver.curvature import hessian
from solvgraph.solver.derivatives import jacobian, movable_inputs
from solvgraph.solver.examples import warn_if_mixed, warn_of_mixing
from solvgraph.solver.steering import cautions
from solvgraph.solver.steering.answer import Answer
from solvgraph.solver.steering.attribution import Attribution, attribute
from solvgraph.solver.steering.figures import node_name, with_figures
from solvgraph.solver.steering.optima import Frontier, Optimum, Solution
from solvgraph.solver.steering.sensitivity import Selection, Sensitivity, sensitivity
from solvgraph.solver.steering.sweep import Sweep, sweep
from solvgraph.solver.warning import warning_once
from solvgraph.viz.steering_files import writer

if TYPE_CHECKING:
    from solvgraph.viz.explanation import Explanation


_P = ParamSpec("_P")
_A = TypeVar("_A", bound=Answer)


def _answering(method: Callable[_P, _A]) -> Callable[_P, _A]:
    """The method gives each warning once, and one where its answer mixes in the example's."""

    @wraps(method)
    def wrapper(*args: _P.args, **keywords: _P.kwargs) -> _A:
        answer = method(*args, **keywords)
        if answer._basis.mixed:
            warn_of_mixing(answer.example_figures)
        return answer

    return warning_once(wrapper)


class Steering(Evaluating):
    @warning_once
    def gradient(
        self, of: str, wrt: Names | None = None, inputs: Inputs = None, **options: Unpack[Options]
    ) -> dict[str, Any]:
        """The exact derivative of a node by inputs or other nodes; by default by all inputs.

        At a kink it is the mean of both sides, and where there is none it is NaN. Both warn.
        """
        case, (name,) = with_figures(self._case(inputs, options), [of])
        words = _wrt(case, wrt)
        if wrt is None or (words and all(word in case.graph.nodes for word in words)):
            found = jacobian(case, (name,), words)
        else:
            chosen = Selection.of(case.graph, words)
            found = chosen.narrowed(case.graph, jacobian(case, (name,), chosen.nodes))
        if found.kinks or not found.complete:
            cautions.caution_kinks(found)
            cautions.caution_missing(found)
            cautions.caution_estimates(found)
        warn_if_mixed(case, (name,))
        return found.slopes[name]

    @warning_once
    def hessian(
        self, of: str, wrt: Names | None = None, inputs: Inputs = None, **options: Unpack[Options]
    ) -> dict[str, dict[str, Any]]:
        """The exact second derivatives of a node. Where there is none it is NaN, and warns."""
        case, (name,) = with_figures(self._case(inputs, options), [of])
        chosen = Selection.of(case.graph, _wrt(case, wrt))
        found = hessian(case, (name,), chosen.nodes)
        table = chosen.square(case.graph, found.hessians[name])
        if not found.complete:
            cautions.caution_curvature({name: table}, found)
        if found.methods:
            cautions.caution(
                f"The second derivatives of {name} are estimated from differences on random paths."
                " 'sens' with order 2 gives their standard errors."
            )
        warn_if_mixed(case, (name,))
        return table

    @_answering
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
        """Derivatives with elasticities and effects, ranked. `compare` adds finite differences."""
        case, names = with_figures(self._case(inputs, options), _some(of))
        asked = names[0] if isinstance(of, str) else tuple(dict.fromkeys(names))
        if wrt is None:
            wrt = _filled_cells(case) or None
        return sensitivity(case, asked, _wrt(case, wrt), order, compare)

    @_answering
    def explain(
        self,
        node: str,
        inputs: Inputs = None,
        *,
        depth: int = 2,
        lang: str = "en",
        **options: Unpack[Options],
    ) -> "Explanation":
        """A node's formula with its numbers put in, and those of its parents to a depth."""
        from solvgraph.viz.explanation import explanation

        return explanation(self._case(inputs, options), node, depth, lang)

    @_answering
    def diff(self, old: Inputs, new: Inputs, of: str, **options: Unpack[Options]) -> Attribution:
        """Split the change of a node between two sets of inputs over the inputs that differ."""
        problems, cases = Problems(InputError), []
        for inputs in (old, new):
            with problems.at():
                cases.append(with_figures(self._case(inputs, options), [of]))
        problems.raise_any()
        (before, (name,)), (after, _) = cases
        return attribute(before, after, name)

    @_answering
    def sweep(
        self,
        vary: Mapping[str, Grid],
        of: Names | None = None,
        inputs: Inputs = None,
        *,
        by: Names = (),
        out: str | os.PathLike[str] | None = None,
        lang: str = "en",
        **options: Unpack[Options],
    ) -> Sweep:
        """Nodes over a grid of one or two inputs, for each value of the choices in `by`.

        `out` also writes a chart (.png, .svg, .pdf) or a table (.csv, .xlsx, .parquet).
        """
        graph, write = self._graph, writer(out, lang)
        figures = (graph.layout.headline or graph.outputs) if of is None else _some(of)
        case, names = with_figures(self._case(inputs, options), figures)
        choices = (graph.node(node_name(graph, word) or word).name for word in _words(by))
        grids = ranges.each_of(graph, vary, ranges.grid)
        return write(sweep(case, tuple(dict.fromkeys(names)), grids, tuple(dict.fromkeys(choices))))

    @_answering
    def optimize(
        self,
        inputs: Inputs = None,
        *,
        maximize: str | None = None,
        minimize: str | None = None,
        vary: Mapping[str, Range],
        subject_to: Names = (),
        **options: Unpack[Options],
    ) -> Optimum:
        """The best values of the varied inputs. `inputs` gives all others, and the start.

        Where there is no optimum it raises a CalculationError, whose `nearest` came closest.
        """
        from solvgraph.solver.steering.optimization import optimize

        case, bounds = self._case(inputs, options), ranges.each_of(self._graph, vary, ranges.bounds)
        return optimize(case, *_objective(maximize, minimize), bounds, _words(subject_to))

    @_answering
    def frontier(
        self,
        inputs: Inputs = None,
        *,
        maximize: str | None = None,
        minimize: str | None = None,
        vary: Mapping[str, Range],
        constraint: str,
        levels: Grid,
        subject_to: Names = (),
        out: str | os.PathLike[str] | None = None,
        lang: str = "en",
        **options: Unpack[Options],
    ) -> Frontier:
        """The optimum for each level of one constraint, which is written like "scr <="."""
        from solvgraph.solver.steering.optimization import frontier

        case, bounds = self._case(inputs, options), ranges.each_of(self._graph, vary, ranges.bounds)
        grid = ranges.grid(levels, ranges.node_behind(self._graph, constraint.rstrip("<>=≤≥ ")))
        objective, write = _objective(maximize, minimize), writer(out, lang)
        return write(
            frontier(case, *objective, bounds, _words(subject_to), constraint, grid.tolist())
        )

    @_answering
    def seek(
        self,
        target: Mapping[str, Number],
        vary: Mapping[str, Range],
        inputs: Inputs = None,
        **options: Unpack[Options],
    ) -> Solution:
        """The inputs nearest to the start at which each node has its target value."""
        from solvgraph.solver.steering.seeking import seek

        case, bounds = self._case(inputs, options), ranges.each_of(self._graph, vary, ranges.bounds)
        return seek(case, ranges.each_of(self._graph, target, ranges.number), bounds)

    @_answering
    def reverse_stress(
        self,
        target: Mapping[str, Number],
        scales: Mapping[str, Number],
        inputs: Inputs = None,
        **options: Unpack[Options],
    ) -> Solution:
        """The smallest joint move of inputs, each in its scale, that takes a node to a level."""
        from solvgraph.solver.steering.seeking import reverse_stress

        levels, sizes = (
            ranges.each_of(self._graph, each, ranges.number) for each in (target, scales)
        )
        return reverse_stress(self._case(inputs, options), levels, sizes)


def _words(names: Names) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(dict.fromkeys(names))


def _some(names: Names) -> tuple[str, ...]:
    if not (words := _words(names)):
        raise InputError(Problem("no node is named", "Name at least one."))
    return words


def _filled_cells(case: Case) -> list[str]:
    """The inputs for which the model's forms hold a figure. Most cells of a form are empty."""
    names = (name for name in case.graph.forms.given.values() if name not in case.graph.absent)
    return [name for name in names if case.graph.nodes[name].formula or case.value(name)]


def _wrt(case: Case, wrt: Names | None) -> tuple[str, ...]:
    return movable_inputs(case.graph) if wrt is None else _words(wrt)


def _objective(maximize: str | None, minimize: str | None) -> tuple[str, bool]:
    name = minimize if maximize is None else maximize
    if name is None or None not in (maximize, minimize):
        raise InputError(Problem("one objective is needed", "Give either maximize or minimize."))
    return name, maximize is not None
