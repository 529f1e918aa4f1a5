"""The commands that evaluate nothing: `models`, `init` and `schema`."""

from pathlib import Path
from typing import Annotated

import typer

import solvgraph
from solvgraph.cli.options import (
    AmountsFlag,
    CompanyFlag,
    DateFlag,
    Format,
    FormatFlag,
    Language,
    LanguageFlag,
    ModelName,
)
from solvgraph.cli.output import note, print_csv, print_json
from solvgraph.errors import InputError, Place, Problem


def models(format: FormatFlag = Format.table, lang: LanguageFlag = Language.en) -> None:
    """List the bundled models."""
    titles = solvgraph.models(lang)
    if format is Format.json:
        print_json({"models": titles})
    elif format is Format.csv:
        print_csv(["model", "title"], titles.items(), lang)
    else:
        width = max(map(len, titles))
        print("\n".join(f"{name:{width}}  {title}" for name, title in titles.items()))


def init(
    model: ModelName,
    out: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help=".yaml, .json, .csv or .xlsx; else YAML is printed."),
    ] = None,
    lang: LanguageFlag = Language.en,
    force: Annotated[bool, typer.Option("--force", help="Replace an existing file.")] = False,
    company: CompanyFlag = None,
    date: DateFlag = None,
    amounts: AmountsFlag = None,
) -> None:
    """Write a template for a model's inputs. With --company, the company's cells are left empty."""
    from solvgraph.files.filings.writing import forms_template_text
    from solvgraph.files.statements import stated_about
    from solvgraph.files.template import template_text

    if out is None:
        about = stated_about({"company": company, "date": date, "amounts": amounts})
        graph = solvgraph.load(model)._graph
        text_of = forms_template_text if graph.forms.given else template_text
        print(text_of(graph, lang.value, about), end="")
        return
    if out.exists() and not force:
        remedy = "Give another name, or --force to replace it."
        raise InputError(
            Problem("the file exists and may hold your figures", remedy, Place(str(out)))
        )
    solvgraph.load(model).init(out, lang=lang.value, company=company, date=date, amounts=amounts)
    note(f"Wrote {out}")


def schema() -> None:
    """Print the JSON Schema of a model file, for editors."""
    print_json(solvgraph.schema())


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"solvgraph {version('solvgraph')}")
        raise typer.Exit


def version_option(
    _: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Show the version.")
    ] = False,
) -> None:
    """Takes the flag that stands before any command."""


COMMANDS = (models, init, schema)
