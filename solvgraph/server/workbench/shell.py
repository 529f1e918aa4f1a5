"""The page as it first arrives: the review page's frame, without any figure."""

import hashlib
from pathlib import Path

from solvgraph.access import HeldFile
from solvgraph.graph_spec.headline import chief_first
from solvgraph.language import numbers
from solvgraph.language.language_files import LANGUAGES, section
from solvgraph.language.messages import say
from solvgraph.server.loaded_case import LoadedCase
from solvgraph.server.workbench.memory import MOST_UPLOAD_BYTES
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.page.rendering import SCRIPTS, STYLES, css_string, embedded, filled
from solvgraph.viz.page.review_page import page_words

_SCRIPTS = (
    "state asking fields folded sources scenarios picker search_form searches sections graph start"
)


def shell_page(loaded: LoadedCase, lang: str) -> str:
    model = loaded.model._graph
    facts, words = GraphFacts(model, model, lang), page_words(lang) | section(lang, "workbench")
    started = [
        Path(each.name).name if isinstance(each, HeldFile) else each.flag for each in loaded.sources
    ]
    simulates = any(node.is_random for node in model.nodes.values())
    content = {
        "lang": lang,
        "languages": {code: say(code, "workbench.language") for code in LANGUAGES},
        "say": words.__getitem__,
        "model": model,
        "company": None,
        "targets": {n: facts.full_title(n) for n in chief_first(model) if not model.nodes[n].axes},
        "simulates": simulates,
        "data": {
            "words": words,
            "lang": lang,
            "model": model.name,
            "decimal_mark": numbers.decimal_mark(lang),
            "started": started,
            "simulates": simulates,
            "storage": f"solvgraph {loaded.identity}",
            "edition": _edition(loaded),
            "most_bytes": MOST_UPLOAD_BYTES,
        },
        **embedded(
            (*STYLES, "workbench.css"),
            (*SCRIPTS, *(f"workbench/{name}.js" for name in _SCRIPTS.split())),
            f":root {{ --stale: {css_string(words['stale'])}; }}",
        ),
    }
    return filled("workbench.html", content)


def _edition(loaded: LoadedCase) -> str:
    """It tells the page whether the model or a file has changed since the edits were made."""
    digest = hashlib.sha256(loaded.model._graph.digest.encode())
    for source in loaded.sources:
        digest.update(b"".join(source.contents.values()))
    digest.update(ascii([loaded.options.get(key) for key in ("date", "amounts")]).encode())
    return digest.hexdigest()[:16]
