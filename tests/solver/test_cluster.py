"""Batches on a real Dask cluster on loopback."""

import os
import signal
import sys
import time

import numpy as np
import pandas as pd
import pytest
from distributed import Client, LocalCluster
from scipy.special import lambertw

import solvgraph
from solvgraph.api.batch_runner import BLOCK_ROWS
from solvgraph.solver import cluster as checked
from solvgraph.solver.workers import map_ordered

MODEL = "{inputs: {a: 10}, nodes: {w: a * exp(-w)}}"


def test_no_row_is_lost_when_a_worker_is_killed_midway(build):
    a = np.linspace(0.1, 50, 20 * BLOCK_ROWS + 7)
    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **options) as cluster, Client(cluster) as client:
        before = client.run(os.getpid)
        victims = [next(iter(before.values()))]

        def kill_one(share):
            if share > 0.2 and victims:
                os.kill(victims.pop(), getattr(signal, "SIGKILL", signal.SIGTERM))

        model = build("{inputs: {a: 10}, nodes: {w: a * exp(-a)}}")
        result = model.batch({"a": a}, cluster=cluster.scheduler_address, progress=kill_one)
        assert client.run(os.getpid, on_error="ignore") != before
    assert (result.rows, result.failed) == (len(a), 0)
    np.testing.assert_allclose(result["w"], a * np.exp(-a), rtol=1e-12)


@pytest.fixture
def client(monkeypatch):
    """Of a cluster with one worker, in this process. Workers are not waited for long."""
    monkeypatch.setattr(checked, "FIRST_WORKER_SECONDS", 0.1)
    monkeypatch.setattr(checked, "LOST_WORKER_SECONDS", 0.1)
    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    options |= {"protocol": "tcp://", "processes": False}
    with LocalCluster(n_workers=1, **options) as cluster, Client(cluster) as own:
        yield own


def test_the_rows_of_a_large_axis_run_there_with_their_gradient(build, client):
    model = build("""
        axes: {row: {to: 40000}, t: {to: 60}}
        inputs: {cap: 30.5}
        nodes: {paid: 'sum(sum(min(t, cap) * row, t))'}
    """)
    rows = 40_000 * 40_001 / 2
    assert model.run(cluster=client)["paid"] == pytest.approx(rows * (465 + 30 * 30.5))
    before = client.cluster.scheduler.n_tasks
    assert model.gradient("paid", cluster=client)["cap"] == pytest.approx(rows * 30)
    assert client.cluster.scheduler.n_tasks > before > 0


def test_a_cluster_without_workers_is_refused(build, client):
    client.retire_workers(list(client.nthreads()))
    with pytest.raises(solvgraph.InputError, match="has no workers"):
        build(MODEL).batch({"a": [1.0]}, cluster=client)


def test_the_work_ends_when_the_last_worker_vanishes(client):
    answers = map_ordered(time.sleep, [0.01] * 50, client)
    next(answers)
    client.cluster.scale(0)
    with pytest.raises(solvgraph.CalculationError, match="lost all its workers"):
        list(answers)


def test_the_work_ends_when_the_scheduler_vanishes(client):
    answers = map_ordered(time.sleep, [0.01] * 50, client)
    next(answers)
    client.shutdown()
    with pytest.raises(solvgraph.CalculationError, match="could not finish"):
        list(answers)


def test_a_scheduler_without_solvgraph_is_refused(client, monkeypatch):
    monkeypatch.setitem(sys.modules, "solvgraph", None)
    with pytest.raises(solvgraph.InputError, match=r"the scheduler at .* has no solvgraph"):
        next(map_ordered(abs, [1], client))


def test_a_worker_with_other_code_is_refused_at_the_start_and_midway():
    def change_code():
        from solvgraph import store

        store.engine_digest = lambda: "other"

    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=1, **options) as cluster, Client(cluster) as client:
        begun = map_ordered(abs, range(50), client)
        assert next(begun) == 0
        client.run(change_code)
        for answers in (begun, map_ordered(abs, [], client)):
            with pytest.raises(solvgraph.InputError, match=r"worker at tcp.* another solvgraph"):
                list(answers)


def test_the_command_starts_a_local_cluster(cli, tmp_path):
    model, table, out = (tmp_path / name for name in ("m.yaml", "in.csv", "out.csv"))
    model.write_text(MODEL)
    table.write_text("a\n1\n2\n")
    assert cli("batch", model, table, "--out", out, "--cluster", "local").status == 0
    np.testing.assert_allclose(pd.read_csv(out)["w"], lambertw([1, 2]).real)


def test_without_dask_the_error_names_the_extra(build, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(solvgraph.InputError, match="'cluster' extra"):
        build(MODEL).batch({"a": [1.0]}, cluster="local")
