"""What each section of the page shows. A file has them all; the workbench asks for each."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from functools import cache, partial
from typing import Any

from solvgraph.files.write import basis_words
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.headline import chief_first, headline_of
from solvgraph.language import messages, numbers
from solvgraph.language.language_files import COMMON, section
from solvgraph.language.messages import translated
from solvgraph.solver.findings import comparisons_of
from solvgraph.solver.result import Result
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.graph.picture import meaning
from solvgraph.viz.page import audit, summary
from solvgraph.viz.page.changes import changes, moved
from solvgraph.viz.page.details import details
from solvgraph.viz.page.layouts import layouts
from solvgraph.viz.page.stress_rows import stress_exhibit
from solvgraph.viz.page.studies import MOVE, studies
from solvgraph.viz.printed_figures import comparisons_table
from solvgraph.viz.scale import below_limits, legend, limit_text

Content = dict[str, Any]
"""The variables of a template. Under a section's name stands whether it shows anything."""


@cache
def page_words(lang: str) -> dict[str, str]:
    own = {"on_example": messages.say(lang, "caption.on_example")}
    return section(lang, COMMON) | section(lang, "page") | own


def page_text(lang: str, key: str, *parts: object) -> str:
    return page_words(lang)[key].format(*(translated(part, lang) for part in parts))


@dataclass(frozen=True, eq=False)
class ReviewPage:
    result: Result
    """Of `run_all`."""
    facts: GraphFacts
    before: GraphFacts | None = None
    """Of the case that it is compared with."""

    @classmethod
    def of(cls, result: Result, earlier: Result | None, lang: str) -> "ReviewPage":
        """Without effects and differences, which take longer."""
        facts = GraphFacts(result.case.model, result.case.graph, lang, result)
        if earlier is None:
            return cls(result, facts)
        facts, old = replace(facts, earlier=earlier.case.about), earlier.case
        before = GraphFacts(old.model, old.graph, lang, earlier, common_scale=facts.scale)
        return cls(result, facts, before)

    @property
    def case(self) -> Case:
        return self.result.case

    @property
    def earlier(self) -> Case | None:
        return self.before.result.case if self.before and self.before.result is not None else None

    @property
    def targets(self) -> tuple[str, ...]:
        """The headline figures on which the graph can show effects."""
        graph = self.case.graph
        single = (name for name in chief_first(graph) if isinstance(self.result.get(name), float))
        return tuple(name for name in single if not graph.nodes[name].is_setting)

    @property
    def say(self) -> Callable[..., str]:
        return partial(page_text, self.facts.lang)

    def shared(self) -> Content:
        facts, about, lang = self.facts, self.case.about, self.facts.lang
        stated = bool(about.amounts or facts.scale.divisor > 1)
        return {
            "lang": lang,
            "say": self.say,
            "count": partial(numbers.fixed, decimals=0, lang=lang),
            "facts": facts,
            "before": self.before,
            "moved": partial(moved, self.before, facts),
            "model": self.case.model,
            "company": about.company,
            "heading": facts.caption.heading,
            "source": basis_words.source_of(self.case.model, about, lang),
            "shown_in": basis_words.amounts_text(about.amounts, lang, facts.scale.divisor) * stated,
            "given_in": basis_words.amounts_text(about.amounts, lang) * stated,
            "limit": partial(messages.say, lang, "caption.limit"),
            "created": datetime.now(UTC).strftime(self.say("time_format")),
        }

    def results(self) -> Content:
        facts, graph, lang = self.facts, self.case.graph, self.facts.lang
        left_out = summary.left_out(facts)
        lacking = {name: unset for name in graph.optional if (unset := facts.lacks([name]))}
        limited = [(name, facts.value(name)) for name in graph.layout.limits]
        causes = self.result.unavailable.items()
        return {
            "results": True,
            "headline": [summary.line(facts, name) for name in headline_of(graph)],
            "unavailable": {n: translated(c, lang) for n, c in causes if n in graph.optional},
            "limits": {
                n: limit_text(graph, n, facts.scale, lang) for n in below_limits(graph, limited)
            },
            "legend": legend(graph, limited, facts.scale, lang),
            "lacking": lacking,
            "left_out": summary.by_inputs(
                [
                    *((facts.module_title(module), names) for module, names in left_out.items()),
                    *((facts.full_title(name), names) for name, names in lacking.items()),
                ]
            ),
            "warnings": audit.warnings_of(facts, self.result.outcome),
            "exhibits": list(summary.exhibits(facts, self.say("further"), self.say("rest"))),
            "comparison": summary.comparison(facts, left_out),
            "printed": comparisons_table(graph, comparisons_of(self.case), lang),
        }

    def changes(self, split: bool = True) -> Content:
        if not (self.before and self.earlier):
            return {"changes": None}
        cases = (self.earlier, self.case)
        return {"changes": changes(self.before, self.facts, cases, self.say, split)}

    def stress(self) -> Content:
        return {"stress": stress_exhibit(self.facts, self.case, headline_of(self.case.graph))}

    def sensitivities(self) -> Content:
        tornadoes, sweeps = studies(self.facts, self.case)
        found = {"tornadoes": tornadoes, "sweeps": sweeps, "move": round(100 * MOVE)}
        return {"sensitivities": tornadoes or sweeps, **found}

    def audit_trail(self) -> Content:
        """The cycles, checks, inputs and provenance."""
        facts, case, before, earlier = self.facts, self.case, self.before, self.earlier
        return {
            "cycles": list(audit.cycles(facts, self.result.outcome)),
            "checks": audit.checks(facts, self.result.outcome),
            "inputs": audit.input_groups(facts),
            "origin": partial(audit.origin, facts, case, say=self.say),
            "provenance": True,
            "sampling": case.sampling,
            "inputs_digest": audit.inputs_digest(facts, case),
            "earlier_digest": before and earlier and audit.inputs_digest(before, earlier),
            "versions": audit.versions(),
        }

    def graph_data(self, sight: str | None = None) -> dict[str, Any]:
        """For the page's script: all of it, or what it takes to show one box or node."""
        facts, words = self.facts, page_words(self.facts.lang)
        if facts.scale.divisor > 1:
            unit = basis_words.amounts_text(self.case.about.amounts, facts.lang)
            words = words | {"with_numbers": f"{words['with_numbers']} ({unit})"}
        in_full = facts.graph.nodes.keys() if sight is None else {sight}
        return {
            "words": words,
            "targets": [each.target for each in facts.overlays],
            "meanings": [meaning(facts, each) for each in facts.overlays],
            "differences": len(facts.effects),
            "aliases": dict(facts.graph.aliases),
            "nodes": details(facts, self.before, self.case, self.say, in_full),
            **layouts(facts, self.before, sight),
        }
