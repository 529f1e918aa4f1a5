"""Tables for the terminal. Everything in a cell is plain text, whatever a model wrote."""

import shutil
from collections.abc import Iterable, Sequence
from typing import IO

from rich import box
from rich.console import Console, RenderableType
from rich.table import Table
from rich.text import Text

UNBOUNDED = 10_000


def table(
    title: str | None,
    header: Sequence[str] | None,
    rows: Iterable[Sequence[str]],
    *,
    total: Sequence[str] | None = None,
    align: str = "l",
) -> Table:
    """`align` has an l or an r for each column; columns beyond it are figures, aligned right."""
    rows = list(rows)
    result = Table(
        title=Text(title, "bold") if title else None,
        title_justify="left",
        box=box.SIMPLE_HEAD,
        show_header=header is not None,
        show_edge=False,
        pad_edge=False,
        min_width=len(title or ""),
    )
    for index, name in enumerate(header or [""] * len(rows[0] if rows else total or ())):
        if align[index : index + 1] == "l":
            result.add_column(Text(name), overflow="fold")
        else:
            # A figure that is cut short would be a wrong number.
            result.add_column(Text(name), justify="right", overflow="fold", no_wrap=True)
    for row in rows:
        result.add_row(*map(Text, row))
    if total:
        result.add_row(*map(Text, total), style="bold")
    return result


def console(file: IO[str] | None = None, *, stderr: bool = False) -> Console:
    """Only a terminal has a width to keep to. In a pipe or a file no line is folded."""
    made = Console(file=file, stderr=stderr, markup=False, highlight=False, emoji=False)
    made.width = shutil.get_terminal_size().columns if made.is_terminal else UNBOUNDED
    return made


def rendered(*parts: RenderableType) -> str:
    """As text for standard output, with an empty line between the parts."""
    out = console()
    with out.capture() as captured:
        for index, part in enumerate(parts):
            if index:
                out.line()
            out.print(part)
    return "\n".join(line.rstrip() for line in captured.get().splitlines())
