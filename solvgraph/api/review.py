"""Pictures and the review page."""

import os
import warnings
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from solvgraph.api.evaluation import Evaluating, Inputs, Names, Options
from solvgraph.errors import CalculationError, InputError, Problem, SolvgraphError, SolvgraphWarning
from solvgraph.solver.examples import warn_if_mixed
from solvgraph.solver.run import run_all
from solvgraph.solver.steering.comparable import require_comparable
from solvgraph.solver.warning import warning_once

if TYPE_CHECKING:
    from solvgraph.viz.graph.picture import Picture
    from solvgraph.viz.graph.survey import Survey


class Reviewing(Evaluating):
    @warning_once
    def graph(
        self,
        out: str | os.PathLike[str] | None = None,
        inputs: Inputs = None,
        *,
        focus: str | None = None,
        direction: str | None = None,
        depth: int | None = None,
        between: Sequence[str] | None = None,
        expand: Names = (),
        target: str | None = None,
        lang: str = "en",
        **options: Unpack[Options],
    ) -> "Picture":
        """Draw the graph, and write it to `out` if that is given: .svg, .png, .pdf or .dot.

        By default modules and groups are closed, and `expand` opens some. `focus` shows what lies
        "upstream" or "downstream" of a node, or "both", to a depth. `between` shows the paths that
        join two nodes. With a `target`, the arrows carry their effects on it.
        """
        from solvgraph.solver.effects import effects
        from solvgraph.viz.graph.picture import format_of, make_picture
        from solvgraph.viz.graph.selection import Selection

        _check_language(lang)
        if out is not None:
            format_of(out)
        selection = Selection(
            self._names(focus)[0] if focus is not None else None,
            direction,
            depth,
            self._names(between) if between is not None else (),
            (expand,) if isinstance(expand, str) else tuple(expand),
        )
        selection.check()
        targets = self._names(target) if target is not None else ()
        survey, failure = self._survey(inputs, options, lang)
        if survey.result and targets:
            survey = replace(survey, effects=effects(survey.result, targets))
        picture = make_picture(survey, selection, failure.problems[0] if failure else None)
        if out is not None:
            picture.save(out)
        if failure:
            message = f"the graph is drawn without values. {failure}"
            warnings.warn(message, SolvgraphWarning, stacklevel=2)
        return picture

    @warning_once
    def report(
        self,
        out: str | os.PathLike[str],
        inputs: Inputs = None,
        *,
        against: Inputs = None,
        lang: str = "en",
        **options: Unpack[Options],
    ) -> None:
        """Write the review page, as one HTML file that needs nothing else.

        `against` is an earlier set of inputs. The page then shows what has changed since, and why.
        """
        from solvgraph.viz.page.report import write_report

        _check_language(lang)
        earlier = None if against is None else self._case(against, options)
        case, outputs = self._case(inputs, options), self._graph.outputs
        if earlier:
            require_comparable(earlier, case, outputs)
        write_report(case, earlier, Path(out), lang)
        for each in filter(None, (case, earlier)):
            warn_if_mixed(each, outputs + self._graph.optional)

    def _survey(
        self, inputs: Inputs, options: Options, lang: str
    ) -> "tuple[Survey, SolvgraphError | None]":
        """A model that cannot be evaluated still has a structure. Wrong inputs are an error."""
        from solvgraph.viz.graph.survey import Survey

        try:
            case = self._case(inputs, options)
        except InputError as error:
            unset = {name for name, node in self._graph.inputs.items() if node.default is None}
            if not all(each.node in unset and "no value" in each.cause for each in error.problems):
                raise
            return Survey(self._graph, self._graph, lang), error
        case.require(case.graph.outputs)
        warn_if_mixed(case, case.graph.outputs + case.graph.optional)
        try:
            return Survey(case.model, case.graph, lang, run_all(case)), None
        except (CalculationError, InputError) as error:
            return Survey(case.model, case.graph, lang, about=case.about), error


def _check_language(lang: str) -> None:
    if lang not in ("en", "de"):
        raise InputError(Problem(f"there is no language '{lang}'", "Use one of: en, de."))
