"""Pictures and the review page."""

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from solvgraph.api.evaluation import Evaluating, Inputs, Names, Options, language
from solvgraph.errors import CalculationError, InputError, SolvgraphError
from solvgraph.graph_spec.case import Case
from solvgraph.language.messages import Message
from solvgraph.solver.basis.example_figures import warn_if_mixed
from solvgraph.solver.run import run_all
from solvgraph.solver.steering.comparable import require_comparable
from solvgraph.warning import overheard, warn, warning_once

if TYPE_CHECKING:
    from solvgraph.viz.graph.facts import GraphFacts
    from solvgraph.viz.graph.picture import Picture

_NO_VALUE = ("no_value", "no_choice_made", "figure_missing")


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
        against: Inputs = None,
        lang: str = "en",
        **options: Unpack[Options],
    ) -> "Picture":
        """Draw the graph. By default modules and groups are closed.

        Args:
            out: Also write it to this .svg, .png, .pdf or .dot file.
            inputs: Values by name, symbol or label; or a file; or a list of these, of which later
                ones win.
            focus: Show this node and its neighbours.
            direction: From the focus: "upstream", "downstream" or "both".
            depth: How many steps from the focus. By default 2.
            between: Show the paths that join these two nodes.
            expand: The modules and groups to open.
            target: Let the arrows carry their effects on this node.
            against: Another case. Nodes and arrows then carry their parts in the difference of
                the target, which is by default the model's first headline figure.
            lang: The language of words and numbers, "en" or "de".
            options: The company, pins and the other keywords of `Options`.

        Example:
            >>> picture = solvgraph.load("gmab").graph("gmab.svg")
        """
        from solvgraph.solver.derivatives.edge_effects import effects
        from solvgraph.viz.graph.picture import format_of, make_picture
        from solvgraph.viz.graph.selection import Selection

        lang = language(lang)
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
        facts, failure = self._facts(inputs, options, lang)
        if against is not None:
            if failure:
                raise failure
            facts = _against(facts, self._case(against, options), targets)
        elif facts.result and targets:
            facts = replace(facts, effects=effects(facts.result, targets))
        picture = make_picture(facts, selection, failure.problems[0] if failure else None)
        if out is not None:
            picture.save(out)
        if failure:
            message = Message("warnings.graph_without_values", failure=failure)
            warn(message)
        return picture

    @warning_once
    def report(
        self,
        out: str | os.PathLike[str],
        inputs: Inputs = None,
        *,
        against: Inputs = None,
        summary: bool = False,
        lang: str = "en",
        **options: Unpack[Options],
    ) -> None:
        """Write the review page, as one HTML file that needs nothing else.

        Args:
            out: A file that ends in .html.
            inputs: Values by name, symbol or label; or a file; or a list of these, of which later
                ones win.
            against: Earlier inputs. The page then shows what has changed since, and why.
            summary: Write the page for a board instead, which prints on two sheets at most.
            lang: The language of words and numbers, "en" or "de".
            options: The company, pins and the other keywords of `Options`.

        Example:
            >>> solvgraph.load("interest_deduction").report("review.html", lang="de")
        """
        from solvgraph.viz.page.report import write_report, write_summary

        lang = language(lang)
        earlier = None if against is None else self._case(against, options)
        with overheard() as heard:
            case, outputs = self._case(inputs, options), self._graph.outputs
        if earlier:
            require_comparable(earlier, case, outputs)
        if summary:
            write_summary(case, earlier, Path(out), lang, heard)
        else:
            write_report(case, earlier, Path(out), lang)
        for each in filter(None, (case, earlier)):
            warn_if_mixed(each, outputs + self._graph.optional)

    def _facts(
        self, inputs: Inputs, options: Options, lang: str
    ) -> "tuple[GraphFacts, SolvgraphError | None]":
        """A model that cannot be evaluated still has a structure. Wrong inputs are an error."""
        from solvgraph.viz.graph.facts import GraphFacts

        try:
            case = self._case(inputs, options)
        except InputError as error:
            unset = {name for name, node in self._graph.inputs.items() if node.default is None}
            if not all(each.node in unset and each.code in _NO_VALUE for each in error.problems):
                raise
            return GraphFacts(self._graph, self._graph, lang), error
        case.require(case.graph.outputs)
        warn_if_mixed(case, case.graph.outputs + case.graph.optional)
        try:
            return GraphFacts(case.model, case.graph, lang, run_all(case)), None
        except (CalculationError, InputError) as error:
            return GraphFacts(case.model, case.graph, lang, about=case.about), error


def _against(facts: "GraphFacts", earlier: Case, targets: tuple[str, ...]) -> "GraphFacts":
    from solvgraph.graph_spec.headline import headline_of
    from solvgraph.solver.steering.flows import flows

    assert facts.result is not None
    target = (targets or headline_of(facts.graph) or facts.graph.outputs)[0]
    found = flows(earlier, facts.result.case, target)
    warn_if_mixed(earlier, (target,))
    return replace(facts, flows={target: found}, earlier=earlier.about)
