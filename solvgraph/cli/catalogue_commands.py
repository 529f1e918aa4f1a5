"""The commands that evaluate nothing: `models`, `init` and `schema`."""

from pathlib import Path
from typing import Annotated

import typer

import solvgraph
from solvgraph.cli.options import (
    IN_ENGLISH,
    AmountsFlag,
    CompanyFlag,
    DateFlag,
    Format,
    FormatFlag,
    LanguageFlag,
    ModelName,
)
from solvgraph.cli.output import note, print_csv, print_json, write
from solvgraph.errors import InputError, Place


def models(format: FormatFlag = Format.table, lang: LanguageFlag = IN_ENGLISH) -> None:
    titles = solvgraph.models(lang)
    if format is Format.json:
        print_json({"models": titles})
    elif format is Format.csv:
        print_csv(["model", "title"], titles.items(), lang)
    else:
        width = max(map(len, titles))
        write("\n".join(f"{name:{width}}  {title}" for name, title in titles.items()))


def init(
    model: ModelName,
    out: Annotated[
        Path | None,
        typer.Option(metavar="FILE"),
    ] = None,
    lang: LanguageFlag = IN_ENGLISH,
    force: Annotated[bool, typer.Option("--force")] = False,
    company: CompanyFlag = None,
    date: DateFlag = None,
    amounts: AmountsFlag = None,
) -> None:
    from solvgraph.files.read.about_statements import stated_about
    from solvgraph.files.write.template.form_grids import forms_template_text
    from solvgraph.files.write.template.text_template import template_text

    if out is None:
        about = stated_about({"company": company, "date": date, "amounts": amounts})
        graph = solvgraph.load(model)._graph
        text_of = forms_template_text if graph.forms.given else template_text
        print(text_of(graph, lang.value, about), end="")
        return
    if out.exists() and not force:
        raise InputError.of("file_exists", Place(str(out)))
    solvgraph.load(model).init(out, lang=lang.value, company=company, date=date, amounts=amounts)
    note(lang.value, "wrote", out)


def schema() -> None:
    print_json(solvgraph.schema())


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"solvgraph {version('solvgraph')}")
        raise typer.Exit


def version_option(
    version: Annotated[bool, typer.Option("--version", callback=_print_version)] = False,
) -> None:
    """Takes the flag that stands before any command."""


COMMANDS = (models, init, schema)
