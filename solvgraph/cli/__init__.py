"""The command line: parse, call the API, print. Nothing here imports JAX before a command runs.

The help of commands and flags stands in the language files.
"""

import functools
import gc
import io
import os
import signal
import sys
import warnings
from collections.abc import Sequence
from typing import Any

import typer

from solvgraph.cli import (
    batch_command,
    catalogue_commands,
    evaluation_commands,
    review_commands,
    serve_command,
    steering_commands,
)
from solvgraph.cli.output import note, write
from solvgraph.cli.spinner import showing_progress
from solvgraph.cli.usage import describe, language_of, wrong_call
from solvgraph.errors import InputError, SolvgraphError, SolvgraphWarning
from solvgraph.language.messages import say

app = typer.Typer(
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for module in (
    evaluation_commands,
    steering_commands,
    batch_command,
    review_commands,
    serve_command,
    catalogue_commands,
):
    for command in module.COMMANDS:
        app.command()(command)
app.callback()(catalogue_commands.version_option)

# Typer exports only this kind of usage error, and not their common base.
_USAGE_ERROR: Any = typer.BadParameter.__base__


def invoke(args: Sequence[str] | None = None) -> int:
    """Run one command and give its exit status."""
    args = sys.argv[1:] if args is None else list(args)
    lang, program = language_of(args), typer.main.get_command(app)
    describe(program, lang)
    warn = functools.cache(functools.partial(note, lang, "warning"))
    with warnings.catch_warnings(), showing_progress(lang):
        warnings.simplefilter("default", SolvgraphWarning)
        warnings.showwarning = lambda message, *_, **__: warn(_text_of(message))
        try:
            return _parsed_and_run(program, args)
        except SolvgraphError as error:
            for line in error.text(lang).splitlines():
                # An indented line belongs to the error above it.
                headed = line if line.startswith("  ") else say(lang, "cli.error", line)
                write(headed, stdout=False)
            return error.exit_status
        except SystemExit as stop:
            return int(stop.code or 0)


def _parsed_and_run(program: Any, args: list[str]) -> int:
    try:
        status = program.main(args or ["--help"], "solvgraph", standalone_mode=False)
    except _USAGE_ERROR as failure:
        raise wrong_call(failure) from None
    return int(status or 0) if args else InputError.exit_status


def _text_of(warning: Warning | str) -> object:
    return warning.args[0] if isinstance(warning, SolvgraphWarning) else str(warning)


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
