"""A loaded model, with a method for every command."""

import datetime
import os
from pathlib import Path
from typing import Unpack

from solvgraph.api.batch import Batching
from solvgraph.api.evaluation import Inputs, Options, language
from solvgraph.api.review import Reviewing
from solvgraph.api.searches import Searching
from solvgraph.api.sensitivities import Differentiating
from solvgraph.files.read.about_statements import stated_about
from solvgraph.graph_spec.load.loader import load_graph
from solvgraph.solver.basis.example_figures import warn_if_mixed
from solvgraph.solver.run import check_inputs
from solvgraph.warning import warning_once


def load(model: str | os.PathLike[str]) -> "Model":
    """Read a model, and raise a ModelError that lists all that is wrong with it.

    Args:
        model: The name of a bundled model, or the path of a YAML file.

    Example:
        >>> solvgraph.load("dfa").name
        'dfa'
    """
    graph = load_graph(model if isinstance(model, str) else Path(model))
    if graph.tables:
        from solvgraph.files.read.records.record_sources import with_default_tables

        graph = with_default_tables(graph)
    return Model(graph)


class Model(Differentiating, Searching, Batching, Reviewing):
    """Made by `load`. It holds no input values, and can be shared between threads."""

    @property
    def name(self) -> str:
        return self._graph.name

    @property
    def inputs(self) -> tuple[str, ...]:
        return tuple(self._graph.inputs)

    @property
    def nodes(self) -> tuple[str, ...]:
        """The computed nodes."""
        return tuple(name for name, node in self._graph.nodes.items() if not node.is_input)

    @property
    def outputs(self) -> tuple[str, ...]:
        """What `run` evaluates by default."""
        return self._graph.outputs + self._graph.optional

    def check(self, inputs: Inputs = None, **options: Unpack[Options]) -> None:
        """Raise an InputError if the inputs are wrong, without computing any result.

        Args:
            inputs: Values by name, symbol or label; or a file; or a list of these, of which later
                ones win.
            options: The company, pins and the other keywords of `Options`.

        Example:
            >>> model = solvgraph.load("simple_solvency")
            >>> model.check({"asset_duraton": 9})  # doctest: +ELLIPSIS
            Traceback (most recent call last):
            solvgraph.errors.InputError: ... Did you mean 'asset_duration'?
        """
        check_inputs(case := self._case(inputs, options))
        warn_if_mixed(case, self.outputs)

    def init(
        self,
        out: str | os.PathLike[str],
        *,
        lang: str = "en",
        company: str | None = None,
        date: datetime.date | str | None = None,
        amounts: str | None = None,
    ) -> None:
        """Write a template for the inputs.

        Args:
            out: A file that ends in .yaml, .json, .csv or .xlsx.
            lang: The language of words and numbers, "en" or "de".
            company: With a name, the company's own figures are left empty, and the example's stand
                beside them.
            date: The day of the figures.
            amounts: Their unit of money, such as "EUR thousand".

        Example:
            >>> model = solvgraph.load("simple_solvency")
            >>> model.init("muster.xlsx", company="Muster Leben AG", amounts="TEUR", lang="de")
        """
        from solvgraph.files.write.template.form_grids import write_forms_template
        from solvgraph.files.write.template.text_template import write_template

        about = stated_about({"company": company, "date": date, "amounts": amounts})
        write = write_forms_template if self._graph.forms.given else write_template
        write(self._graph, Path(out), language(lang), about)

    @warning_once
    def export(
        self,
        out: str | os.PathLike[str],
        inputs: Inputs = None,
        *,
        lang: str = "en",
        forms: bool = False,
        **options: Unpack[Options],
    ) -> None:
        """Write an Excel workbook in which every node is a live formula.

        Args:
            out: A file that ends in .xlsx, or with `forms` in .xlsx or .csv.
            inputs: Values by name, symbol or label; or a file; or a list of these, of which later
                ones win.
            lang: The language of words and numbers, "en" or "de".
            forms: Write the results in the model's reporting forms instead.
            options: The company, pins and the other keywords of `Options`.

        Example:
            >>> solvgraph.load("gmab").export("live.xlsx")
        """
        from solvgraph.api.filings import write_filing
        from solvgraph.files.workbook.export import export_workbook

        case = self._case(inputs, options)
        case.require(case.graph.outputs)
        (write_filing if forms else export_workbook)(case, Path(out), language(lang))
        warn_if_mixed(case, self.outputs)

    def __repr__(self) -> str:
        return f"<Model {self.name}: {len(self.inputs)} inputs, {len(self.nodes)} nodes>"
