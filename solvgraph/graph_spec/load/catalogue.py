"""What can be said of the bundled models and of the language without loading a model."""

import copy
from typing import Any

from solvgraph.graph_spec.load.model_files import bundled_models
from solvgraph.graph_spec.syntax import fields
from solvgraph.graph_spec.syntax.schema import MODEL
from solvgraph.graph_spec.syntax.yaml_tree import parse_model_file, read_model_file


def models(lang: str = "en") -> dict[str, str]:
    """The bundled models: the title of each, by name.

    Args:
        lang: The language of the titles, "en" or "de".

    Example:
        >>> "simple_solvency" in solvgraph.models()
        True
    """
    titles = {}
    for name, path in bundled_models().items():
        keys = fields.entries(parse_model_file(read_model_file(path), path.name))
        title = fields.wording(keys.get("title"))
        titles[name] = title.text(lang) if title else name
    return titles


def schema() -> dict[str, Any]:
    """The JSON Schema of a model file, for editors.

    Example:
        >>> "nodes" in solvgraph.schema()["properties"]
        True
    """
    return copy.deepcopy(MODEL)
