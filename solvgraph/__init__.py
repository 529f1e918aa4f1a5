"""A declarative computation-graph engine for insurance solvency."""

import importlib
import os
import sys
from typing import TYPE_CHECKING, Any

from solvgraph.errors import (
    CalculationError,
    InputError,
    ModelError,
    SolvgraphError,
    SolvgraphWarning,
)

if TYPE_CHECKING:
    from solvgraph.api.model import Model, load
    from solvgraph.graph_spec.load.catalogue import models, schema
    from solvgraph.nodes.library import register

__all__ = [
    "CalculationError",
    "InputError",
    "Model",
    "ModelError",
    "SolvgraphError",
    "SolvgraphWarning",
    "load",
    "models",
    "register",
    "schema",
]

# These are imported on first use, so that `--help` and `models` do not wait for JAX.
_HOMES = {
    "Model": "api.model",
    "load": "api.model",
    "models": "graph_spec.load.catalogue",
    "schema": "graph_spec.load.catalogue",
    "register": "nodes.library",
}

# Arrays that a caller makes before the first `load` must be float64 too.
if "jax" in sys.modules:
    importlib.import_module("solvgraph.nodes")
else:
    os.environ["JAX_ENABLE_X64"] = "1"


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'solvgraph' has no attribute '{name}'")
    found = getattr(importlib.import_module(f"solvgraph.{_HOMES[name]}"), name)
    globals()[name] = found
    return found


def __dir__() -> list[str]:
    return list(__all__)
