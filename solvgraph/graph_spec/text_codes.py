"""Texts within values. Inside the solver each text is a number, its code."""

from collections.abc import Callable, Mapping
from typing import Any

from solvgraph.graph_spec.values import Given, is_list


def texts_in(value: Any) -> list[str]:
    """The texts in a value, which may lie along axes."""
    if isinstance(value, Given):
        return texts_in(value.value)
    if isinstance(value, Mapping) or is_list(value):
        parts = value.values() if isinstance(value, Mapping) else value
        return [text for each in parts for text in texts_in(each)]
    return [value] if isinstance(value, str) else []


def coded(value: Any, code: Callable[[str], float]) -> Any:
    """The same value with a number for each text."""
    if isinstance(value, Given):
        return Given(coded(value.value, code), value.place)
    if isinstance(value, Mapping):
        return {label: coded(each, code) for label, each in value.items()}
    if is_list(value):
        return [coded(each, code) for each in value]
    return float(code(value)) if isinstance(value, str) else value
