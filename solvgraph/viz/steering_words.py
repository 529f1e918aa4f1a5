"""The words and the units of steering, in English and German."""

import math

from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.solver.steering.sensitivity import step_of
from solvgraph.viz import numbers

_GERMAN = {
    "Input": "Eingabe",
    "Value": "Wert",
    "Derivative": "Ableitung",
    "Effect": "Wirkung",
    "per": "je",
    "Elasticity": "Elastizität",
    "Standard error": "Standardfehler",
    "Estimator": "Schätzer",
    "Finite difference": "Differenzenquotient",
    "Deviation": "Abweichung",
    "No effect": "Ohne Wirkung",
    "At a switch": "An einem Knick",
    "Below": "Links",
    "Above": "Rechts",
    "Node": "Knoten",
    "Second derivatives": "Zweite Ableitungen",
    "Old": "Alt",
    "New": "Neu",
    "Contribution": "Beitrag",
    "Jump at": "Sprung bei",
    "Remainder": "Rest",
    "Change": "Änderung",
    "Maximum of": "Maximum von",
    "Minimum of": "Minimum von",
    "Bounds": "Grenzen",
    "Binds": "Bindend",
    "Shadow price": "Schattenpreis",
    "Constraint": "Nebenbedingung",
    "lower": "unten",
    "upper": "oben",
    "yes": "ja",
    "On the kink of": "Auf dem Knick von",
    "At the edge of the check": "Am Rand der Prüfung",
    "Level": "Niveau",
    "Target": "Ziel",
    "Solution": "Lösung",
    "Move in scales": "Schritt in Skalen",
    "Length of the joint move": "Länge des gemeinsamen Schritts",
    "pp": "%-Pkt.",
    "year": "Jahr",
    "unit": "Einheit",
    "input": "Eingabe",
    "default": "Vorgabewert",
    "pinned": "festgehalten",
    "no value": "ohne Wert",
    "at a switch": "am Knick",
    "on a cycle": "im Zyklus",
    "the cycle closes here": "hier schließt sich der Zyklus",
    "see above": "siehe oben",
    "Cycle": "Zyklus",
    "Step": "Schritt",
    "Residual": "Residuum",
    "Solved": "Gelöst",
}


def word(english: str, lang: str) -> str:
    return _GERMAN.get(english, english) if lang == "de" else english


def node_of(graph: Graph, name: str) -> Node:
    """For a node's name or that of one of its elements."""
    return graph.nodes.get(name) or graph.nodes[name.partition("[")[0]]


def title_of(graph: Graph, name: str, lang: str) -> str:
    node = node_of(graph, name)
    whole = graph.nodes.get(name.partition("[")[0], node) if name.endswith("]") else node
    is_element = whole.axes and name.count("[") == 1 and name.startswith(f"{whole.name}[")
    return f"{whole.title(lang)} {name[len(whole.name) :]}" if is_element else node.title(lang)


def change_text(change: float, node: Node, lang: str, digits: int = 4) -> str:
    """A rate changes by basis points and a share by percentage points."""
    if not math.isfinite(change):
        return "–"
    step, per = step_of(node)
    text = numbers.significant(change / step, lang, digits)
    return f"{'+' if change > 0 else ''}{text}{f' {word(per, lang)}' if step != 1 else ''}"


def rate_text(slope: float, of: Node, wrt: Node, lang: str, unit: str | None = None) -> str:
    """A slope as the change for one usual step, such as +0.95 pp per bp. `unit` names it."""
    step, per = step_of(wrt)
    return f"{change_text(slope * step, of, lang)} {word('per', lang)} {unit or word(per, lang)}"


def figure_text(value: float | None, lang: str, digits: int = numbers.SIGNIFICANT) -> str:
    known = value is not None and math.isfinite(value)
    return numbers.significant(value or 0.0, lang, digits) if known else "–"
