"""The words of a template, in English and German."""

from solvgraph.graph_spec.wording import Wording

WORDS = {
    "name": Wording("Name", "Name"),
    "value": Wording("Value", "Wert"),
    "unit": Wording("Unit", "Einheit"),
    "label": Wording("Description", "Beschreibung"),
    "symbol": Wording("Symbol", "Symbol"),
    "range": Wording("Range", "Wertebereich"),
    "inputs": Wording("Inputs", "Eingaben"),
    "money": Wording("money", "Geldbetrag"),
    "rate": Wording("rate", "Satz"),
    "share": Wording("share", "Anteil"),
    "years": Wording("years", "Jahre"),
    "number": Wording("number", "Zahl"),
    "to": Wording("to", "bis"),
    "at least": Wording("at least", "mindestens"),
    "at most": Wording("at most", "höchstens"),
    "auto": Wording("'auto' follows the other inputs", "'auto' folgt den übrigen Eingaben"),
    "all": Wording("one value for all, or a list", "ein Wert für alle, oder eine Liste"),
    "advice": Wording(
        "These are the model's defaults. Replace them with your own figures.",
        "Dies sind die Vorgaben des Modells. Ersetzen Sie sie durch Ihre eigenen Zahlen.",
    ),
    "company advice": Wording(
        "Fill in every required value, as 0 where there is none. The examples are never used.",
        "Füllen Sie alle Pflichtfelder aus, notfalls mit 0. Die Beispiele werden nie verwendet.",
    ),
    "need": Wording("Note", "Hinweis"),
    "example": Wording("Example", "Beispiel"),
    "e.g.": Wording("e.g.", "z. B."),
    "required": Wording("required", "Pflicht"),
    "optional": Wording("optional", "optional"),
    "empty": Wording("optional; empty means", "optional; leer heißt"),
    "derived": Wording("optional; else derived", "optional; sonst abgeleitet"),
    "legal": Wording("optional with amounts in", "optional bei Beträgen in"),
    "further": Wording("optional; for further results", "optional; für weitere Ergebnisse"),
    "preset": Wording("preset; please check", "vorbelegt; bitte prüfen"),
}
