"""Showing on a terminal what a command is doing, once it has taken a while."""

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from solvgraph import progress
from solvgraph.language.messages import say

PATIENCE = 2.0
"""Seconds before anything is shown."""
_TICK = 0.1
_BAR_WIDTH = 30

_turn = threading.Lock()
_done = threading.Event()
_live: Any = None


@contextmanager
def showing_progress(lang: str) -> Iterator[None]:
    """On standard error, and only if that is a terminal. It leaves no trace."""
    if not sys.stderr.isatty():
        yield
        return
    _done.clear()
    watcher = threading.Thread(target=_watch, args=(_done, lang), daemon=True)
    watcher.start()
    try:
        yield
    finally:
        silence()
        watcher.join()
        with cleared():
            pass


def silence() -> None:
    """Show nothing more, for a command that goes on to wait rather than to work."""
    _done.set()


@contextmanager
def cleared() -> Iterator[None]:
    """Take the line away while something else is printed."""
    global _live
    with _turn:
        if _live is not None:
            _live.stop()
            _live = None
        yield


def _watch(done: threading.Event, lang: str) -> None:
    started = time.monotonic()
    if done.wait(PATIENCE):
        return
    from rich.live import Live

    from solvgraph.viz.terminal.console import console

    global _live
    while not done.wait(_TICK):
        with _turn:
            if _live is None:
                quiet: dict[str, Any] = {"redirect_stdout": False, "redirect_stderr": False}
                _live = Live(
                    console=console(stderr=True), transient=True, auto_refresh=False, **quiet
                )
                _live.start()
            _live.update(_line(progress.running(), time.monotonic() - started, lang), refresh=True)


def _line(running: list[progress.Activity], seconds: float, lang: str) -> Any:
    """The outermost activity of known length has the bar."""
    from rich.progress_bar import ProgressBar
    from rich.table import Table

    codes = dict.fromkeys(each.code for each in running) or ["working"]
    cells: list[Any] = [": ".join(say(lang, f"progress.{code}") for code in codes)]
    if shares := [share for each in running if (share := each.share) is not None]:
        bar = ProgressBar(total=1.0, completed=shares[0], width=_BAR_WIDTH)
        cells += [bar, say(lang, "progress.share", shares[0])]
    line = Table.grid(padding=(0, 1))
    line.add_row(*cells, say(lang, "progress.seconds", seconds))
    return line
