"""The files that the page offers."""

from functools import partial
from pathlib import Path

from starlette.responses import Response

from solvgraph.files.workbook.export import export_workbook
from solvgraph.files.write.template.filled_template import write_inputs
from solvgraph.server.replies import file_reply
from solvgraph.server.workbench.bench import Bench
from solvgraph.server.workbench.questions import Question
from solvgraph.viz.page.report import write_report, write_summary
from solvgraph.warning import collected


def download(bench: Bench, question: Question) -> Response:
    stem, suffix = question.download.split(".")
    return file_reply(stem, suffix, partial(_write, bench, question))


def _write(bench: Bench, question: Question, out: Path) -> None:
    with collected() as heard:
        case, lang = bench.case(question.scenario), question.lang
    if out.stem == "inputs":
        write_inputs(case, out, lang)
    elif out.stem == "review":
        write_report(case, bench.page(question).earlier, out, lang)
    elif out.stem == "summary":
        write_summary(case, bench.page(question).earlier, out, lang, heard)
    else:
        case.require(case.graph.outputs)
        export_workbook(case, out, lang)
