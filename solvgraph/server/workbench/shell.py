"""The page as it first arrives: the review page's frame, without any figure."""

import hashlib
from pathlib import Path

from solvgraph.access import HeldFile
from solvgraph.graph_spec.headline import headline_of
from solvgraph.language import numbers
from solvgraph.language.language_files import LANGUAGES, section
from solvgraph.language.messages import say
from solvgraph.server.loaded_case import LoadedCase
from solvgraph.server.workbench.memory import MOST_UPLOAD_BYTES
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.page.rendering import SCRIPTS, STYLES, css_string, embedded, filled
from solvgraph.viz.page.review_page import page_words

_SCRIPTS = "state asking fields sources scenarios searches sections graph start"


def shell_page(loaded: LoadedCase, lang: str) -> str:
    model = loaded.model._graph
    facts, words = GraphFacts(model, model, lang), page_words(lang) | section(lang, "workbench")
    started = [
        Path(each.name).name if isinstance(each, HeldFile) else each.flag for each in loaded.sources
    ]
    content = {
        "lang": lang,
        "languages": {code: say(code, "workbench.language") for code in LANGUAGES},
        "say": words.__getitem__,
        "model": model,
        "company": None,
        "targets": {n: facts.full_title(n) for n in headline_of(model) if not model.nodes[n].axes},
        "simulates": any(node.is_random for node in model.nodes.values()),
        "data": {
            "words": words,
            "lang": lang,
            "model": model.name,
            "decimal_mark": numbers.decimal_mark(lang),
            "started": started,
            "storage": _storage_key(loaded),
            "most_bytes": MOST_UPLOAD_BYTES,
        },
        **embedded(
            (*STYLES, "workbench.css"),
            (*SCRIPTS, *(f"workbench/{name}.js" for name in _SCRIPTS.split())),
            f":root {{ --stale: {css_string(words['stale'])}; }}",
        ),
    }
    return filled("workbench.html", content)


def _storage_key(loaded: LoadedCase) -> str:
    """Edits that were made to one case must not turn up on another at the same port."""
    digest = hashlib.sha256(loaded.model._graph.digest.encode())
    for source in loaded.sources:
        digest.update(repr(getattr(source, "texts", source)).encode(errors="replace"))
        digest.update(b"".join(source.contents.values()))
    digest.update(repr(loaded.options.get("company")).encode(errors="replace"))
    return f"solvgraph {digest.hexdigest()[:16]}"
