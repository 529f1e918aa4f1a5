"""The fixed words of a picture, in English and German."""

from solvgraph.graph_spec.wording import Wording

_WORDS = {
    "inputs": Wording("Inputs", "Eingaben"),
    "others": Wording("Other figures", "Weitere Größen"),
    "one_input": Wording("1 input", "1 Eingabe"),
    "many_inputs": Wording("{0} inputs", "{0} Eingaben"),
    "one_node": Wording("1 formula", "1 Formel"),
    "many_nodes": Wording("{0} formulas", "{0} Formeln"),
    "default": Wording("default", "Vorgabe"),
    "example": Wording("the example's", "aus dem Beispiel"),
    "at_default": Wording("{0} at default", "{0} mit Vorgabewert"),
    "pinned": Wording("pinned", "festgehalten"),
    "idle": Wording("not in use", "nicht verwendet"),
    "input": Wording("Input", "Eingabe"),
    "node": Wording("Formula", "Formel"),
    "box": Wording("Module or group", "Modul oder Gruppe"),
    "cycle": Wording("On a cycle", "Teil eines Zyklus"),
    "raises": Wording("raises", "erhöht"),
    "lowers": Wording("lowers", "senkt"),
    "no_effect": Wording("no effect", "keine Wirkung"),
    "no_slope": Wording("no derivative", "keine Ableitung"),
    "upstream": Wording("What goes into: {0}", "Was eingeht in: {0}"),
    "downstream": Wording("What depends on: {0}", "Was abhängt von: {0}"),
    "both": Wording("Around: {0}", "Umgebung von: {0}"),
    "between": Wording("Paths: {0} → {1}", "Pfade: {0} → {1}"),
    "effects": Wording(
        "Arrows show the effect on “{0}” if each number on that arrow is 1% higher (first order).",
        "Pfeile zeigen die Wirkung auf „{0}“, wenn jede Zahl auf diesem Pfeil um 1 % steigt "
        "(erste Ordnung).",
    ),
    "largest_only": Wording("The largest are labelled.", "Die größten sind beziffert."),
    "omitted": Wording(
        "Arrows between boxes that a longer path already joins are left out.",
        "Pfeile zwischen Kästen, die schon ein längerer Pfad verbindet, sind weggelassen.",
    ),
    "omitted_weak": Wording(
        "Weak arrows between boxes that a longer path already joins are left out.",
        "Schwache Pfeile zwischen Kästen, die schon ein längerer Pfad verbindet, sind weggelassen.",
    ),
    "defaults": Wording(
        "Inputs left at the model's default values: {0}.",
        "Eingaben auf den Vorgabewerten des Modells: {0}.",
    ),
    "simulated": Wording(
        "± is one standard error; Ø is the mean over {0} paths.",
        "± ist ein Standardfehler; Ø ist der Mittelwert über {0} Pfade.",
    ),
    "no_values": Wording(
        "Drawn without values, because the model cannot be evaluated: {0}",
        "Ohne Werte gezeichnet, weil sich das Modell nicht auswerten lässt: {0}",
    ),
}


def say(key: str, lang: str, *parts: object) -> str:
    return _WORDS[key].text(lang).format(*parts)
