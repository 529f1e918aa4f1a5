"""The keys of a model file. The loader checks against this JSON Schema, and editors can too."""

from typing import Any

from solvgraph.language.language_files import LANGUAGES

Schema = dict[str, Any]


def _record(properties: Schema, *required: str) -> Schema:
    return {
        "type": "object",
        "properties": properties,
        "required": list(required),
        "additionalProperties": False,
    }


def _named(entry: Schema) -> Schema:
    return {"type": ["object", "null"], "additionalProperties": entry}


def _list(entry: Schema) -> Schema:
    return {"type": "array", "items": entry}


def _either(*forms: Schema) -> Schema:
    return {"anyOf": list(forms)}


_TEXT: Schema = {"type": "string"}
_SCALAR: Schema = {"type": ["string", "number", "boolean"]}
_FLAG: Schema = {"type": "boolean"}
_VALUES: Schema = {"type": ["string", "number", "boolean", "array", "object"]}
_NAMES = _list(_TEXT)
_WORDING = _either(_SCALAR, _record(dict.fromkeys(LANGUAGES, _SCALAR)))
_DESCRIBED = {
    "axes": _NAMES,
    "unit": _SCALAR,
    "symbol": _SCALAR,
    "label": _WORDING,
    "source": _WORDING,
    "note": _WORDING,
    "group": _TEXT,
    "if_negative": _WORDING,
}
_INPUT = _record(
    {
        "default": _VALUES,
        "choices": _list(_SCALAR),
        "min": _SCALAR,
        "max": _SCALAR,
        "example": _FLAG,
        "otherwise": _VALUES,
        "stated_in": _TEXT,
        "published_as": _TEXT,
        "type": {"type": "string", "enum": ["number", "text", "date"]},
        **_DESCRIBED,
    }
)
_OF_A_TABLE = {key: _DESCRIBED[key] for key in ("symbol", "label", "source", "note", "group")}
_TABLE_COLUMN = _record(
    {
        "type": {"type": "string", "enum": ["number", "text", "date", "date_or_years"]},
        "choices": _either(_TEXT, _list(_SCALAR), _named(_list(_SCALAR))),
        "optional": _FLAG,
        "published_as": _SCALAR,
        "dates_of": _TEXT,
        "also": _list(_SCALAR),
        **dict.fromkeys(("default", "min", "max", "unit"), _SCALAR),
        **_OF_A_TABLE,
    }
)
_RECORDS: Schema = {"type": ["string", "array", "object"]}
_INPUT_TABLE = _record(
    {
        "columns": _named(_TABLE_COLUMN),
        "key": _either(_TEXT, _NAMES),
        "default": _RECORDS,
        "example": _FLAG,
        "otherwise": _RECORDS,
        "imports": _TEXT,
        "part_of": _TEXT,
        "published_as": _TEXT,
        "also": _list(_SCALAR),
        **_OF_A_TABLE,
    },
    "columns",
)
_NODE = _record(
    {
        "formula": _VALUES,
        "start": _SCALAR,
        "root": _TEXT,
        "between": _list(_SCALAR),
        "or_lower_bound": _FLAG,
        "moved_by": _TEXT,
        **_DESCRIBED,
    }
)
_RANDOM = _record(
    {"distribution": _TEXT, "correlation": _named(_SCALAR), **_DESCRIBED}, "distribution"
)
_AXIS = _record(
    {
        "labels": _either(_TEXT, _list(_SCALAR)),
        "from": _SCALAR,
        "to": _SCALAR,
        "distinct": _either(_TEXT, _NAMES),
        "label": _WORDING,
    }
)
_USE = _record(
    {
        "model": _TEXT,
        "with": _named(_VALUES),
        "inherit": _FLAG,
        "expose": _NAMES,
        "axes": _named(_TEXT),
        "group": _TEXT,
        "label": _WORDING,
        "figure": _either(_TEXT, _NAMES),
    },
    "model",
)
_GROUP = _record(
    {
        **dict.fromkeys(LANGUAGES, _SCALAR),
        "figure": _either(_TEXT, _NAMES),
        "within": _TEXT,
        "holds": _NAMES,
    }
)
_CHECK = _record(
    {
        "formula": _SCALAR,
        "message": _WORDING,
        "guards": _NAMES,
        "bad_input": _FLAG,
        "warning": _FLAG,
        "shows": _NAMES,
    },
    "formula",
)
_COLUMN = {"title": _WORDING, "rows": _NAMES, "total": _TEXT}
_TABLE = _record({**_COLUMN, "sides": _list(_record(_COLUMN, "rows")), "bridge": _FLAG})
_STEP = _record(
    {
        **dict.fromkeys(("inputs", "groups", "hold"), _NAMES),
        **dict.fromkeys(("per", "follow"), _named(_TEXT)),
    }
)
_SWEEP = _record(
    {"of": _NAMES, "vary": _TEXT, "from": _SCALAR, "to": _SCALAR, "by": _TEXT},
    *("of", "vary", "from", "to"),
)
_VARY = {"vary": _named(_list(_SCALAR))}
_OPTIMUM = {**_VARY, "maximize": _TEXT, "minimize": _TEXT, "subject_to": _list(_TEXT)}
_FRONTIER = {**_OPTIMUM, "constraint": _TEXT, "levels": _list(_SCALAR)}
_QUESTIONS = {
    "optimize": _record(_OPTIMUM, "vary"),
    "frontier": _record(_FRONTIER, "vary", "constraint", "levels"),
    "seek": _record({**_VARY, "target": _named(_SCALAR)}, "vary", "target"),
}
_LAYOUT = _record(
    {
        "questions": _record(_QUESTIONS),
        "headline": _NAMES,
        "limits": _named(_SCALAR),
        "tables": _list(_TABLE),
        "tornado": _NAMES,
        "steps": _named(_SCALAR),
        "notes": _named(_WORDING),
        "titles": _named(_WORDING),
        "sweeps": _list(_SWEEP),
        "compare": _NAMES,
        "before_and_after": _list(_record({"title": _WORDING, "rows": _NAMES}, "rows")),
        "cases": _named(_named(_VALUES)),
        "order_of_change": _named(_either(_NAMES, _STEP)),
    }
)
_HEADING = {**dict.fromkeys(LANGUAGES, _SCALAR), "also": _list(_SCALAR)}
_FORM = _record(
    {
        **_HEADING,
        "columns": _named(_record(_HEADING)),
        "rows": _named(_record({**_HEADING, "in": _list(_SCALAR)})),
    }
)
_CELL = _either(_TEXT, _record({"input": _TEXT, "otherwise": _TEXT}, "input"))

MODEL: Schema = {
    "$schema": "https://json-schema.org/draft/2020-12/schema",
    "title": "A solvgraph model",
    **_record(
        {
            "format": _SCALAR,
            "name": _TEXT,
            "title": _WORDING,
            "source": _WORDING,
            "extends": _either(_TEXT, _NAMES),
            "axes": _named(_either(_list(_SCALAR), _AXIS)),
            "time": _TEXT,
            "paths": _SCALAR,
            "groups": _named(_either(_SCALAR, _GROUP)),
            "inputs": _named(_either(_SCALAR, _list(_VALUES), _INPUT)),
            "tables": _named(_INPUT_TABLE),
            "random": _named(_either(_TEXT, _RANDOM)),
            "use": _named(_either(_TEXT, _USE)),
            "nodes": _named(_either(_SCALAR, _NODE)),
            "checks": _named(_either(_SCALAR, _CHECK)),
            "outputs": _NAMES,
            "optional_outputs": _NAMES,
            "layout": _LAYOUT,
            "forms": _named(_FORM),
            "cells": _named(_CELL),
        }
    ),
}
