"""Whether two cases can be set against each other."""

from dataclasses import replace
from typing import Any

from solvgraph.errors import InputError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.missing import Gaps, MissingFigures
from solvgraph.graph_spec.tables.table_stages import needs_of
from solvgraph.language.messages import Message
from solvgraph.solver.run import run
from solvgraph.warning import warn


def require_comparable(old: Case, new: Case, outputs: tuple[str, ...]) -> None:
    """Both must state their amounts in one unit, and lack no figure that the outputs need."""
    before, after = old.about.amounts, new.about.amounts
    if before and after and before.joined(after) is None:
        raise InputError.of("amounts_differ", before=before, after=after)
    if (before is None) != (after is None):
        warn(
            Message(
                "warnings.amounts_on_one_side",
                side=Message("phrases.old" if before else "phrases.new"),
                amounts=before or after,
            )
        )
    lists: dict[str, Gaps] = {
        Message("phrases.company_in_case", company=case.company_name, side=side): case.lacking(
            outputs
        )
        for side, case in ((Message("phrases.old"), old), (Message("phrases.new"), new))
    }
    if any(lists.values()):
        raise MissingFigures.listing(lists)


def on_one_model(old: Case, new: Case, of: str) -> tuple[Case, Case]:
    """Where only one case names a company or a unit, the defaults that differ become values."""
    if old.model is new.model:
        return old, new
    differing = {name for name, node in old.model.inputs.items() if node != new.model.nodes[name]}

    def value(case: Case, name: str) -> Any:
        follows = case.graph.nodes[name].formula is not None
        return case.restated(name, run(case, (name,))[name] if follows else case.value(name))

    old, new = (
        case.changed({n: value(case, n) for n in differing & case.graph.needed_for([of])})
        for case in (old, new)
    )
    about = replace(new.about, date=old.about.date) if needs_of(new.model) else new.about
    return replace(old, about=about).remade(old.given, new.model), new
