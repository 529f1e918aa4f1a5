"""The page's templates, styles and scripts."""

import base64
import hashlib
from collections.abc import Mapping, Sequence
from functools import cache
from importlib.resources import files
from typing import Any
from urllib.parse import quote

import jinja2
from markupsafe import Markup

STYLES = ("page.css", "charts.css", "explorer.css", "print.css")
SCRIPTS = ("elements.js", "canvas.js", "panel.js", "search.js", "explorer.js")


def filled(template: str, content: Mapping[str, Any]) -> str:
    return _environment().get_template(template).render(content)


def embedded(styles: Sequence[str], scripts: Sequence[str], rules: str = "") -> dict[str, str]:
    """These files of `static` and further `rules`, for a page that loads nothing else."""
    script = "\n".join(map(_static, scripts))
    return {
        "style": Markup("\n".join((*map(_static, styles), rules))),
        "script": Markup(script),
        "script_hash": base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    }


def css_string(text: str) -> str:
    """With every letter escaped, no text can end the string or the style sheet."""
    return '"' + "".join(f"\\{ord(letter):06x}" for letter in text) + '"'


def _static(name: str) -> str:
    return (files("solvgraph.viz.page") / "static" / name).read_text(encoding="utf-8")


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("solvgraph.viz.page"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    compact = {"ensure_ascii": False, "separators": (",", ":"), "allow_nan": False}
    environment.policies["json.dumps_kwargs"] = compact
    environment.filters["link"] = lambda name: f"#node={quote(name)}"
    return environment
