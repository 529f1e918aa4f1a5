"""A loaded model, with a method for every command."""

import datetime
import os
from pathlib import Path
from typing import Unpack

from solvgraph.api.batch import Batching
from solvgraph.api.evaluation import Inputs, Options
from solvgraph.api.review import Reviewing
from solvgraph.api.steering import Steering
from solvgraph.files.statements import stated_about
from solvgraph.graph_spec.load import load_graph
from solvgraph.solver.examples import warn_if_mixed
from solvgraph.solver.run import check_inputs
from solvgraph.solver.warning import warning_once


def load(model: str | os.PathLike[str]) -> "Model":
    """Read and check a bundled model or a YAML file."""
    return Model(load_graph(model if isinstance(model, str) else Path(model)))


class Model(Steering, Batching, Reviewing):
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
        """Raise if the inputs are wrong, evaluating only the checks on them."""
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
        """Write a template for the inputs: .yaml, .json, .csv or .xlsx.

        With a `company`, its own figures are left empty, and the example's stand beside them.
        """
        from solvgraph.files.filings.writing import write_forms_template
        from solvgraph.files.template import write_template

        about = stated_about({"company": company, "date": date, "amounts": amounts})
        write = write_forms_template if self._graph.forms.given else write_template
        write(self._graph, Path(out), lang, about)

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

        With `forms`, write the results in the model's forms instead, as .xlsx or .csv.
        """
        from solvgraph.api.filings import write_filing
        from solvgraph.files.workbook.export import export_workbook

        case = self._case(inputs, options)
        case.require(case.graph.outputs)
        (write_filing if forms else export_workbook)(case, Path(out), lang)
        warn_if_mixed(case, self.outputs)

    def __repr__(self) -> str:
        return f"<Model {self.name}: {len(self.inputs)} inputs, {len(self.nodes)} nodes>"
