"""Long work shows what it is doing, on a terminal only."""

import io
import time

import pytest

from solvgraph import progress
from solvgraph.cli import spinner


class Terminal(io.StringIO):
    def isatty(self):
        return True


def shown_while_simulating(monkeypatch, stream, seconds):
    monkeypatch.setattr("sys.stderr", stream)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(spinner, "PATIENCE", 0)
    with spinner.showing_progress("de"), progress.activity("simulating") as work:
        work.share = 0.25
        deadline = time.monotonic() + seconds
        while "25" not in stream.getvalue() and time.monotonic() < deadline:
            time.sleep(0.02)
    return stream.getvalue()


def test_a_terminal_gets_the_activity_and_its_share_in_the_readers_language(monkeypatch):
    shown = shown_while_simulating(monkeypatch, Terminal(), 30)
    assert "Simul" in shown
    assert "25\u00a0%" in shown or "25 %" in shown


def test_a_pipe_gets_nothing(monkeypatch):
    assert shown_while_simulating(monkeypatch, io.StringIO(), 0.3) == ""


def test_the_share_follows_the_items_and_ends_with_them():
    shares = [progress.running()[-1].share for _ in progress.tracked("searching", range(4))]
    assert (shares, progress.running()) == (pytest.approx([0, 0.25, 0.5, 0.75]), [])
