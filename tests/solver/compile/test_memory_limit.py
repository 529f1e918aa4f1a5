"""The limit of one calculation follows the machine."""

from types import SimpleNamespace

import psutil
import pytest

from solvgraph import InputError
from solvgraph.solver.compile.backend import memory_limit


def test_half_of_the_memory_that_the_machine_reports_may_be_used(monkeypatch):
    monkeypatch.setattr(psutil, "virtual_memory", lambda: SimpleNamespace(total=6e8))
    monkeypatch.setattr(memory_limit, "installed_memory", memory_limit.installed_memory.__wrapped__)
    memory_limit.require_memory(2.9e8)
    with pytest.raises(InputError) as caught:
        memory_limit.require_memory(3.1e8)
    assert caught.value.problems[0].code == "too_much_memory"
