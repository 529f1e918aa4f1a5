"""The JSON of each command, which the command line prints and the server sends."""

import dataclasses
from collections.abc import Mapping
from typing import Any

from solvgraph.solver.result import Result


def result_fields(result: Result) -> dict[str, Any]:
    """Those of `run`."""
    graph = result.case.graph
    axes = {name: graph.nodes[name].axes for name in result if graph.nodes[name].axes}
    fields = {
        "values": dict(result),
        "checks": result.checks,
        "cycles": [
            {"nodes": each.nodes, "iterations": each.iterations, "residual": each.residual}
            for each in result.cycles
        ],
        **result._basis.fields(),
    }
    where_present = {
        "unavailable": result.unavailable,
        "labels": {
            name: [list(graph.axis(axis).labels) for axis in own] for name, own in axes.items()
        },
        "standard_errors": result.standard_errors,
        "paths": result.outcome.paths,
        "path_means": [name for name in result if name in result.outcome.by_path],
    }
    if result.printed:
        for key, found in (("printed", result.printed), ("findings", result.findings)):
            fields[key] = [{**vars(each), "difference": each.difference} for each in found]
    return fields | {key: value for key, value in where_present.items() if value}


def answer_fields(answer: Any) -> dict[str, Any]:
    """The public attributes that apply, with what the answer rests on last."""
    found = {name: x for name, x in _unpacked(answer).items() if x is not None}
    return {**found, **answer._basis.fields()}


def _unpacked(value: Any) -> Any:
    if dataclasses.is_dataclass(value):
        names = (each.name for each in dataclasses.fields(value) if not each.name.startswith("_"))
        return {name: _unpacked(getattr(value, name)) for name in names}
    if isinstance(value, Mapping):
        return {key: _unpacked(each) for key, each in value.items()}
    return [_unpacked(each) for each in value] if isinstance(value, tuple) else value
