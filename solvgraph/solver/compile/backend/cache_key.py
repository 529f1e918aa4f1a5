"""Keys for the cache of compiled code, which hold all that went into it.

What is traced is a frozen dataclass, and its key is a digest of all its fields. Nothing is picked
for the key. Instead a graph is made `bare` before it is traced, so that what a key should ignore,
such as a label or an input's value, cannot reach the code either.
"""

import hashlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import fields, is_dataclass, replace
from enum import Enum
from typing import Any

import numpy as np

from solvgraph.errors import Place
from solvgraph.graph_spec.graph import Axis, Check, Graph, Node
from solvgraph.graph_spec.row_labels import RowLabels
from solvgraph.graph_spec.tree import Call, fingerprint
from solvgraph.solver.compile.deciding import deciding_as_in

_NOWHERE = Place("")
_NOT_FOR_CODE = (
    *("titles", "unit", "symbol", "label", "source", "note", "if_negative", "group", "also"),
    *("default", "otherwise", "example", "required", "stated_in", "published_as", "spellings"),
)
_BLANK: dict[str, Any] = {name: getattr(Node("", _NOWHERE), name) for name in _NOT_FOR_CODE}
_ATOMS = (str, int, float, np.generic, type(None), Enum)


def bare(graph: Graph, names: Iterable[str], checks: Iterable[str] = ()) -> Graph:
    """These nodes and checks of a graph with gathers, without their wording, places and values."""
    nodes = {name: replace(graph.nodes[name], place=_NOWHERE, **_BLANK) for name in names}
    axes = {name: _bare_axis(axis) for name, axis in graph.axes.items()}
    own = [graph.checks[name] for name in checks]
    tests = {
        each.name: Check(each.name, _NOWHERE, each.formula, warning=each.warning) for each in own
    }
    return deciding_as_in(graph, Graph("", nodes, axes, tests))


def cache_key(*traced: object) -> str | None:
    """A digest of all that these objects hold.

    None if a formula calls a registered function: only tracing would tell whether that changed.
    """
    try:
        return hashlib.sha256("\0".join(_words(traced)).encode()).hexdigest()
    except _RegisteredFunction:
        return None


class _RegisteredFunction(Exception):
    pass


def _bare_axis(axis: Axis) -> Axis:
    labels = tuple(axis.labels) if axis.numeric else RowLabels(len(axis.labels))
    return Axis(
        axis.name, _NOWHERE, labels, numeric=axis.numeric, kind=axis.kind, is_time=axis.is_time
    )


def _words(value: Any) -> Iterator[str]:
    """An object of an unknown type is refused, since its `repr` may not tell it from another."""
    if isinstance(value, _ATOMS):
        yield repr(value)
    elif isinstance(value, Call):
        yield fingerprint(value)
    elif isinstance(value, RowLabels):
        yield f"{len(value)} rows"
    elif isinstance(value, Node) and "registered" in value.kinds:
        raise _RegisteredFunction
    elif is_dataclass(value):
        yield type(value).__name__
        for each in fields(value):
            own = getattr(value, each.name)
            if each.compare and not (type(own) is type(each.default) and own == each.default):
                yield from (each.name, *_words(own))
        yield "end"
    elif isinstance(value, Mapping):
        yield from _words([*value.items()])
    elif isinstance(value, frozenset):
        yield from _words(sorted(value))
    elif isinstance(value, tuple | list):
        yield f"{len(value)} items"
        for item in value:
            yield from _words(item)
    else:
        raise TypeError(f"{type(value).__name__} cannot be part of a cache key")
