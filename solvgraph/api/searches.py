"""The methods that vary inputs: over a grid, to an optimum, or to a target."""

import os
from collections.abc import Mapping
from typing import Unpack

from solvgraph.api import ranges
from solvgraph.api.evaluation import Evaluating, Inputs, Names, Options, language
from solvgraph.api.ranges import Grid, Number, Range
from solvgraph.api.sensitivities import answering, at_least_one, each_once
from solvgraph.errors import InputError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.levers import with_levers
from solvgraph.solver.steering.figures import node_name, with_figures
from solvgraph.solver.steering.optima import Frontier, Optimum, Solution
from solvgraph.solver.steering.search.variables import Ranges
from solvgraph.solver.steering.sweep import Sweep, sweep
from solvgraph.viz.steering_files import writer


class Searching(Evaluating):
    @answering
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
        """Nodes over a grid of one or two inputs.

        Args:
            vary: For each input `(first, last, count)`, "first:last:count", or a list of values.
            of: The nodes. By default the model's headline figures.
            inputs: Values by name, symbol or label; or a file; or a list of these, of which later
                ones win.
            by: Choices whose values are to stand side by side.
            out: Also write a chart (.png, .svg, .pdf) or a table (.csv, .xlsx, .parquet).
            lang: The language of words and numbers, "en" or "de".
            options: The company, pins and the other keywords of `Options`.

        Example:
            >>> model = solvgraph.load("simple_solvency")
            >>> model.sweep({"asset_duration": "4:12:5"}, "scr").values["scr"].shape
            (5,)
        """
        graph, write = self._graph, writer(out, language(lang))
        figures = (graph.layout.headline or graph.outputs) if of is None else at_least_one(of)
        case, names = with_figures(self._case(inputs, options), figures)
        choices = (graph.node(node_name(graph, word) or word).name for word in each_once(by))
        grids = ranges.each_of(graph, vary, ranges.grid)
        case = with_levers(case, grids)
        return write(sweep(case, tuple(dict.fromkeys(names)), grids, tuple(dict.fromkeys(choices))))

    @answering
    def optimize(
        self,
        inputs: Inputs = None,
        *,
        maximize: str | None = None,
        minimize: str | None = None,
        vary: Mapping[str, Range],
        subject_to: Names = (),
        out: str | os.PathLike[str] | None = None,
        lang: str = "en",
        **options: Unpack[Options],
    ) -> Optimum:
        """The best values of some inputs, within bounds and constraints.

        Where there is no optimum it raises a CalculationError, whose `nearest` came closest.

        Args:
            inputs: Values for all other inputs, and the start, as for `run`.
            maximize: The node or formula to raise.
            minimize: The one to lower, if none is raised.
            vary: For each input `(lower, upper)` or "lower:upper". A bound may be a formula, which
                is evaluated at the start, or a list or mapping with one for each element.
            subject_to: Constraints such as "solvency_ratio >= 150%".
            out: Also write a chart or a table, as `sweep` does.
            lang: The language of words and numbers, "en" or "de".
            options: The company, pins and the other keywords of `Options`.

        Example:
            >>> model = solvgraph.load("simple_solvency")
            >>> vary = {"asset_duration": (2, 16), "equity_quota": "0:30%"}
            >>> round(model.optimize(maximize="solvency_ratio", vary=vary).objective, 4)
            1.1298
        """
        from solvgraph.solver.steering.optimize import optimize

        case, bounds = self._bounded(inputs, options, vary)
        objective, write = _objective(maximize, minimize), writer(out, language(lang))
        return write(optimize(case, *objective, bounds, each_once(subject_to)))

    @answering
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
        """The optimum for each level of one constraint.

        Args:
            inputs: Values for all other inputs, and the start, as for `run`.
            maximize: The node or formula to raise.
            minimize: The one to lower, if none is raised.
            vary: For each input `(lower, upper)` or "lower:upper".
            constraint: The constraint without its level, such as "scr <=".
            levels: `(first, last, count)`, "first:last:count", or a list.
            subject_to: Constraints such as "solvency_ratio >= 150%".
            out: Also write a chart or a table, as `sweep` does.
            lang: The language of words and numbers, "en" or "de".
            options: The company, pins and the other keywords of `Options`.

        Example:
            >>> model = solvgraph.load("simple_solvency")
            >>> task = {"maximize": "expected_return", "vary": {"equity_quota": "0:30%"}}
            >>> model.frontier(**task, constraint="scr <=", levels=[350, 400]).status
            ('ok', 'ok')
        """
        from solvgraph.solver.steering.optimize import frontier

        case, bounds = self._bounded(inputs, options, vary)
        grid = ranges.grid(levels, ranges.node_behind(self._graph, constraint.rstrip("<>=≤≥ ")))
        objective, write = _objective(maximize, minimize), writer(out, language(lang))
        return write(
            frontier(case, *objective, bounds, each_once(subject_to), constraint, grid.tolist())
        )

    @answering
    def seek(
        self,
        target: Mapping[str, Number],
        vary: Mapping[str, Range],
        inputs: Inputs = None,
        **options: Unpack[Options],
    ) -> Solution:
        """Goal seek: the inputs nearest to the start at which each node has its target value.

        Args:
            target: The value to reach, by node.
            vary: For each input `(lower, upper)` or "lower:upper".
            inputs: Values for all other inputs, and the start, as for `run`.
            options: The company, pins and the other keywords of `Options`.

        Example:
            >>> model = solvgraph.load("simple_solvency")
            >>> found = model.seek({"solvency_ratio": "17.67%"}, {"rate_shift": "-1%:0"})
            >>> round(found.optimum["rate_shift"], 4)
            -0.005
        """
        from solvgraph.solver.steering.seek import seek

        case, bounds = self._bounded(inputs, options, vary)
        return seek(case, ranges.each_of(self._graph, target, ranges.number), bounds)

    @answering
    def reverse_stress(
        self,
        target: Mapping[str, Number],
        scales: Mapping[str, Number],
        inputs: Inputs = None,
        **options: Unpack[Options],
    ) -> Solution:
        """The smallest joint move of inputs that takes a node to a threshold.

        Args:
            target: The threshold, by node.
            scales: For each input to move, the size of a usual move.
            inputs: Values for all other inputs, and the start, as for `run`.
            options: The company, pins and the other keywords of `Options`.

        Example:
            >>> model = solvgraph.load("simple_solvency")
            >>> found = model.reverse_stress({"solvency_ratio": "17.67%"}, {"rate_shift": "25 bp"})
            >>> round(found.distance, 2)
            2.0
        """
        from solvgraph.solver.steering.seek import reverse_stress

        levels, sizes = (
            ranges.each_of(self._graph, each, ranges.number) for each in (target, scales)
        )
        return reverse_stress(with_levers(self._case(inputs, options), sizes), levels, sizes)

    def _bounded(
        self, inputs: Inputs, options: Options, vary: Mapping[str, Range]
    ) -> tuple[Case, Ranges]:
        """The case in which a search can move what it varies, and the bounds of those."""
        case, bounds = self._case(inputs, options), ranges.all_bounds(self._graph, vary)
        return with_levers(case, bounds), bounds


def _objective(maximize: str | None, minimize: str | None) -> tuple[str, bool]:
    name = minimize if maximize is None else maximize
    if name is None or None not in (maximize, minimize):
        raise InputError.of("one_objective")
    return name, maximize is not None
