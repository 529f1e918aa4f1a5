"""Cases that come as filled-in forms, and results that go out as such."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from solvgraph.errors import InputError, Place, Problems
from solvgraph.files.read.case.company_rules import COINCIDENCES, without_leftovers
from solvgraph.files.read.filings.addresses import directory_of
from solvgraph.files.read.filings.filing import (
    Filing,
    Stated,
    decimal_marks,
    inputs_of,
    numbers_of,
    one_unit,
    refuse_unstated_units,
)
from solvgraph.files.read.filings.filing_sources import split_sources
from solvgraph.files.write.template import form_grids
from solvgraph.graph_spec.about import About
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.company import model_for
from solvgraph.graph_spec.dates import read_date
from solvgraph.graph_spec.forms import Content, FormCell
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.values import Given, spelling
from solvgraph.language.messages import Message, listed
from solvgraph.solver.basis.result_basis import basis_of
from solvgraph.solver.findings import cell_value
from solvgraph.solver.run import run

_NAMED_IN_AN_ERROR = 3


@dataclass(frozen=True)
class Filed:
    """The cells that the sources of one call give, and what else they hold."""

    graph: Graph
    numbers: Mapping[FormCell, Given] = field(default_factory=dict)
    rest: Sequence[Any] = ()
    """Sources of the company, the date, the unit, and the inputs that are no cells."""

    def completed(self, case: Case) -> Case:
        """The case with these cells. Whoever gives one cell gets none of the example's."""
        if not self.numbers:
            return case
        forms, inputs = self.graph.forms, inputs_of(self.graph.forms, self.numbers)
        absent = {
            name: Place(str(cell), cell=Message("places.form_missing", form=cell.form))
            for cell, name in forms.given.items()
            if name not in inputs
        }
        case = replace(case, blanks={**case.blanks, **absent})
        nodes, model = self.graph.nodes, without_example(case.model, case.about)
        same = [name for name, each in inputs.items() if 0 != each.value == nodes[name].default]
        if case.about.company:
            inputs = without_leftovers(self.graph, case.about, inputs)
        elif len(same) > COINCIDENCES:
            # They were left in a template, and must be reported as the example's.
            model = case.model.with_nodes(model.nodes[name] for name in absent)
        case = case.remade({**inputs, **case.given}, model)
        printed = {cell: each for cell, each in self.numbers.items() if cell in forms.computed}
        return replace(case, printed=printed)


def without_example(graph: Graph, about: About) -> Graph:
    return model_for(graph, replace(about, company=about.company or ""))


def read_filed(graph: Graph, sources: Sequence[Any], chosen: About) -> Filed:
    """Later sources win, cell by cell. `chosen` picks among the filings of a table."""
    problems, directory = Problems(InputError), directory_of(graph)
    numbers: dict[FormCell, Given] = {}
    stated, about, rest = list[Stated](), dict[str, Any](), []
    for source, filings, other in split_sources(directory, sources, problems):
        with problems.at():
            rest += [] if other is None else [other]
            if not filings:
                continue
            filing = _the_one(filings, chosen, source)
            own = numbers_of(graph, filing, decimal_marks(filings))
            if not (own or "company" in filing.about or isinstance(other, dict)):
                raise InputError.of("empty_forms", _place(source))
            numbers |= own
            stated += filing.stated
            for key, given in filing.about.items():
                about[key] = given
    problems.raise_any()
    if unit := one_unit(graph, stated, chosen.amounts):
        about["amounts"] = unit
    refuse_unstated_units(graph, numbers)
    return Filed(graph, numbers, [{"about": about}, *rest])


def _the_one(filings: list[Filing], chosen: About, source: Any) -> Filing:
    found = filings if len(filings) == 1 else [each for each in filings if fits(each, chosen)]
    if len(found) == 1:
        return found[0]
    names = [" ".join(map(str, each.identifiers.values())) for each in found or filings]
    code = "several_filings" if found else "other_filings"
    shown = listed(names, _NAMED_IN_AN_ERROR, "; ")
    raise InputError.of(code, _place(source), count=len(names), names=shown)


def fits(filing: Filing, chosen: About) -> bool:
    """Whether the filing is that of the chosen company and date, as far as both name them."""
    company, date = filing.about.get("company"), filing.about.get("date")
    if chosen.company and company and spelling(str(company.value)) != spelling(chosen.company):
        return False
    return not (chosen.date and date and read_date(date.value) != chosen.date)


def _place(source: Any) -> Place | None:
    return Place(str(source)) if isinstance(source, str | os.PathLike) else None


def write_filing(case: Case, out: Path, lang: str) -> None:
    """Write the case's results in the model's forms."""
    graph = case.graph
    contents = {cell: Content(name) for cell, name in graph.forms.given.items()}
    contents |= graph.forms.computed
    if not contents:
        raise InputError.of("no_forms", model=graph.name)
    names = tuple(dict.fromkeys(each.node for each in contents.values()))
    result = run(case, names)
    values = {cell: float(cell_value(graph, each, result)) + 0.0 for cell, each in contents.items()}
    notes = (form_grids.EXAMPLE,) if basis_of(case, names).example_figures else ()
    form_grids.write_grids(form_grids.Grids(graph, values, case.about, notes, lang), out)
