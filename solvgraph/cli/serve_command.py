"""The command `serve`."""

import threading
import webbrowser
from typing import Annotated

import typer

from solvgraph.cli.options import Invocation, evaluating
from solvgraph.cli.output import write
from solvgraph.cli.spinner import silence
from solvgraph.language.messages import say


@evaluating
def serve(
    call: Invocation,
    *,
    port: Annotated[int | None, typer.Option(min=0, max=65535, metavar="N")] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser")] = False,
) -> None:
    from solvgraph.server.listening import Listener
    from solvgraph.server.loaded_case import load_case

    loaded = load_case(call.model, call.files, call.assignments, call.options, call.lang)
    listener = Listener(loaded, port)
    silence()
    write(say(call.lang, "cli.serving", listener.address))
    if not no_browser:
        # A browser in the terminal would not return before it is closed.
        threading.Thread(target=webbrowser.open, args=(listener.address,), daemon=True).start()
    listener.run()


COMMANDS = (serve,)
