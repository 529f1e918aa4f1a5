"""The command line: parse, call the API, print. Nothing here imports JAX before a command runs."""

import functools
import gc
import io
import os
import signal
import sys
import warnings
from collections.abc import Sequence

import typer

from solvgraph.cli import batch, catalogue, evaluation, review, steering
from solvgraph.cli.output import note
from solvgraph.errors import SolvgraphError, SolvgraphWarning

app = typer.Typer(
    help="Evaluate, differentiate and draw insurance models that are written as YAML graphs.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for module in (evaluation, steering, batch, review, catalogue):
    for command in module.COMMANDS:
        app.command()(command)
app.callback()(catalogue.version_option)


def invoke(args: Sequence[str] | None = None) -> int:
    """Run one command and give its exit status."""
    with warnings.catch_warnings():
        warnings.simplefilter("default", SolvgraphWarning)
        note_once = functools.cache(note)
        warnings.showwarning = lambda message, *_, **__: note_once(f"Warning: {message}")
        try:
            app(args, prog_name="solvgraph")
        except SolvgraphError as error:
            note("\n".join(map(_headed, str(error).splitlines())))
            return error.exit_status
        except SystemExit as stop:
            return int(stop.code or 0)
    return 0


def _headed(line: str) -> str:
    """An indented line belongs to the error above it."""
    return line if line.startswith("  ") else f"Error: {line}"


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A pipe on Windows would otherwise take a code page without the Greek symbols.
            stream.reconfigure(encoding="utf-8")
    # Being told to stop unwinds like Ctrl-C, which removes a file that is half written.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    # Starting up makes many objects and little garbage, and at the end none needs collecting.
    gc.set_threshold(200_000)
    status = invoke()
    gc.freeze()
    try:
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    if status > 128:
        # A signal can strike while a thread pool starts a thread, which then never learns to end.
        os._exit(status)
    sys.exit(status)
