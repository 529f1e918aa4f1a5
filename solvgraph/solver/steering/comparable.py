"""Whether two cases can be set against each other."""

from dataclasses import replace
from typing import Any

from solvgraph.errors import InputError, Problem
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.missing import MissingFigures
from solvgraph.solver.run import run
from solvgraph.solver.steering.cautions import caution


def require_comparable(old: Case, new: Case, outputs: tuple[str, ...]) -> None:
    """Both must state their amounts in one unit, and lack no figure that the outputs need."""
    before, after = old.about.amounts, new.about.amounts
    if before and after and before.joined(after) is None:
        cause = f"the old amounts are in {before}, and the new ones in {after}"
        raise InputError(Problem(cause, "Give both in one unit; nothing is converted."))
    if (before is None) != (after is None):
        caution(
            f"Only the {'old' if before else 'new'} case says that its amounts are in"
            f" {before or after}. Check that the other's are too, and say so with --amounts."
        )
    lists = {
        f"{case.company_name} in the {side} case": case.lacking(outputs)
        for side, case in (("old", old), ("new", new))
    }
    if any(lists.values()):
        raise MissingFigures.of(lists)


def on_one_model(old: Case, new: Case, of: str) -> tuple[Case, Case]:
    """Where only one case names a company or a unit, the defaults that differ become values."""
    if old.model is new.model:
        return old, new
    differing = {name for name, node in old.model.inputs.items() if node != new.model.nodes[name]}

    def value(case: Case, name: str) -> Any:
        follows = case.graph.nodes[name].formula is not None
        return run(case, (name,))[name] if follows else case.value(name)

    old, new = (
        case.changed({n: value(case, n) for n in differing & case.graph.behind([of])})
        for case in (old, new)
    )
    return replace(old, about=new.about).remade(old.given, new.model), new
