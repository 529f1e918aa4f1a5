"""The workbook's own words, in English and German."""

from dataclasses import dataclass

from solvgraph.graph_spec.unit import Unit

_WORDS = {
    # Sheets
    "overview": ("Overview", "Übersicht"),
    "inputs": ("Inputs", "Eingaben"),
    "input_tables": ("Input tables", "Eingabetabellen"),
    "nodes": ("Calculation", "Berechnung"),
    "tables": ("Tables", "Tabellen"),
    "checks": ("Checks", "Prüfungen"),
    "solver": ("Solver", "Löser"),
    "unchecked": ("Unchecked", "Ungeprüft"),
    "helpers": ("Helpers", "Hilfszellen"),
    "about_inputs": (
        "The values to change. All else follows from them.",
        "Die änderbaren Werte. Alles andere folgt aus ihnen.",
    ),
    "about_input_tables": (
        "The vectors and matrices to change.",
        "Die änderbaren Vektoren und Matrizen.",
    ),
    "about_nodes": (
        "One row for each figure, with its formula in the value's cell.",
        "Eine Zeile je Größe, mit der Formel in der Zelle des Werts.",
    ),
    "about_tables": (
        "The calculated vectors and matrices.",
        "Die berechneten Vektoren und Matrizen.",
    ),
    "about_checks": (
        "The model's conditions, and the state of its cycles.",
        "Die Bedingungen des Modells und der Zustand seiner Zyklen.",
    ),
    "about_solver": (
        "One table for each cycle or root, and one row for each step.",
        "Eine Tabelle je Zyklus oder Nullstelle, eine Zeile je Schritt.",
    ),
    "about_unchecked": (
        "What the checks read. These are not results.",
        "Was die Prüfungen lesen. Dies sind keine Ergebnisse.",
    ),
    "about_helpers": (
        "Parts of formulas, lists of choices and the inputs as exported.",
        "Teilformeln, Auswahllisten und die Eingaben zum Zeitpunkt des Exports.",
    ),
    # Columns and headings
    "label": ("Label", "Bezeichnung"),
    "symbol": ("Symbol", "Symbol"),
    "name": ("Name", "Name"),
    "value": ("Value", "Wert"),
    "unit": ("Unit", "Einheit"),
    "state": ("State", "Zustand"),
    "source": ("Source", "Quelle"),
    "note": ("Note", "Hinweis"),
    "pins": ("Pinned nodes", "Festgehaltene Größen"),
    "headline": ("Headline figures", "Kennzahlen"),
    "results": ("Results", "Ergebnisse"),
    "further": ("Further results", "Weitere Ergebnisse"),
    "legend": ("How to read this workbook", "Aufbau dieser Arbeitsmappe"),
    "check": ("Check", "Prüfung"),
    "condition": ("Condition", "Bedingung"),
    "needed": ("Needed", "Benötigt"),
    "passes": ("Passes", "Bestanden"),
    "fails": ("Fails", "Verletzt"),
    "message": ("Message if it fails", "Meldung bei Verletzung"),
    "cycles": ("Cycles and roots", "Zyklen und Nullstellen"),
    "members": ("Nodes", "Größen"),
    "model": ("Model", "Modell"),
    "paths": ("simulated paths", "simulierte Pfade"),
    "seed": ("seed", "Startwert"),
    # States
    "default": ("default", "Vorgabe"),
    "example": ("the example's", "aus dem Beispiel"),
    "on_example": ("example's figures", "Beispielzahlen"),
    "given": ("given", "eingegeben"),
    "changed": ("changed", "geändert"),
    "missing": ("missing", "fehlt"),
    "fixed": ("fixed", "fest"),
    "pinned": ("pinned", "festgehalten"),
    "invalid": ("not valid", "ungültig"),
    "stale": ("stale: export again", "veraltet: neu exportieren"),
    "cycle": ("on a cycle", "im Zyklus"),
    "root": ("with a root", "mit Nullstelle"),
    "holds": ("holds", "erfüllt"),
    "failed": ("fails", "verletzt"),
    "warns": ("warning", "Warnung"),
    "no_value": ("no value", "kein Wert"),
    "not_needed": ("not needed", "nicht benötigt"),
    "solved": ("solved", "gelöst"),
    "unsolved": ("not solved", "nicht gelöst"),
    "as_value": ("value", "fester Wert"),
    "no_form": ("value: no Excel form", "Wert: keine Excel-Formel"),
    "simulated": ("value: simulated", "Wert: simuliert"),
    "by_path": ("value: mean of paths", "Wert: Mittel der Pfade"),
    "too_large": ("value: too large", "Wert: zu umfangreich"),
    "differs": ("value: Excel differs", "Wert: Excel weicht ab"),
    # The first sheet
    "invalid_inputs": ("Inputs that are not valid", "Ungültige Eingaben"),
    "failed_checks": ("Checks that fail", "Verletzte Prüfungen"),
    "warnings": ("Warnings", "Warnungen"),
    "open_checks": ("Checks without a value", "Prüfungen ohne Wert"),
    "unsolved_cycles": ("Cycles and roots not solved", "Ungelöste Zyklen und Nullstellen"),
    "frozen_values": ("Figures written as values", "Als feste Werte geschriebene Größen"),
    "stale_values": ("Of these, stale", "Davon veraltet"),
    "all_well": (
        "The inputs are valid, the checks hold and the cycles are solved.",
        "Die Eingaben sind gültig, die Prüfungen erfüllt und die Zyklen gelöst.",
    ),
    "is_invalid": (
        "An input is not valid. There are no results until it is corrected.",
        "Eine Eingabe ist ungültig. Bis zur Korrektur gibt es keine Ergebnisse.",
    ),
    "is_failed": (
        "A check fails. The results that it guards have no value.",
        "Eine Prüfung ist verletzt. Die betroffenen Ergebnisse haben keinen Wert.",
    ),
    "is_unsolved": (
        "A cycle or root is not solved. What depends on it has no value.",
        "Ein Zyklus oder eine Nullstelle ist nicht gelöst. Was davon abhängt, hat keinen Wert.",
    ),
    "is_stale": (
        "Figures written as values are stale, as an input behind them has changed. Export again.",
        "Feste Werte sind veraltet, weil eine ihrer Eingaben geändert wurde. Neu exportieren.",
    ),
    "is_missing": (
        "A result has no value for these inputs.",
        "Ein Ergebnis hat für diese Eingaben keinen Wert.",
    ),
    "is_warned": ("A check gives a warning.", "Eine Prüfung gibt eine Warnung."),
    "is_open": (
        "A check has no value, nor have the results that it guards.",
        "Eine Prüfung hat keinen Wert, ebenso wenig die betroffenen Ergebnisse.",
    ),
    "legend_input": ("An input, free to change", "Eingabe, frei änderbar"),
    "legend_fixed": ("Fixed: it shapes the tables", "Fest: bestimmt die Form der Tabellen"),
    "legend_pin": ("Pinned in place of its formula", "Festgehalten anstelle der Formel"),
    "legend_below": ("▼ marks a figure below its limit", "▼ kennzeichnet Werte unter ihrer Grenze"),
    "legend_frozen": (
        "A value, valid for the exported inputs",
        "Fester Wert zu den exportierten Eingaben",
    ),
    # Data validation
    "a_number": ("Enter a number", "Geben Sie eine Zahl ein"),
    "at_least": ("at least", "mindestens"),
    "at_most": ("at most", "höchstens"),
    "pick": ("Pick a value from the list.", "Wählen Sie einen Wert aus der Liste."),
    "is_fixed": (
        "This input gives the tables their shape. Export again to change it.",
        "Diese Eingabe bestimmt die Form der Tabellen. Exportieren Sie neu, um sie zu ändern.",
    ),
    # Helper cells
    "text": ("text", "Text"),
    "allowed": ("allowed", "zulässig"),
    "unchanged": ("unchanged", "unverändert"),
    "exported": ("as exported", "wie exportiert"),
    "choices": ("choices", "Auswahl"),
    "valid": ("valid", "gültig"),
    # Solver steps
    "found": ("Found", "Gefunden"),
    "residual": ("Residual", "Residuum"),
    "solution": ("Solution", "Lösung"),
    "image": ("By formula", "Nach Formel"),
    "gap": ("Gap", "Abweichung"),
    "nudged": ("Nudged", "Ausgelenkt"),
    "newton_step": ("Newton's step", "Newton-Schritt"),
    "better": ("Better", "Besser"),
    "best": ("Best", "Bester Punkt"),
    "length": ("Share of the step", "Anteil des Schritts"),
    "direction": ("Next step", "Nächster Schritt"),
    "least_residual": ("Least residual", "Kleinstes Residuum"),
    "failures": ("Failed trials", "Fehlversuche"),
    "restart": ("Start again", "Neustart"),
    "attempt": ("Attempt", "Anlauf"),
    "follow": ("Plain iteration", "Einfache Iteration"),
    "lower": ("Lower bound", "Untergrenze"),
    "upper": ("Upper bound", "Obergrenze"),
    "equation": ("Equation", "Gleichung"),
    "equation_there": ("Equation there", "Gleichung dort"),
    "dropped": ("Dropped end", "Verworfenes Ende"),
    "opposite": ("Other end", "Anderes Ende"),
}
_GERMAN_UNITS = {
    "money": "Betrag",
    "rate": "Satz",
    "share": "Anteil",
    "ratio": "Quote",
    "probability": "Wahrsch.",
    "years": "Jahre",
    "year": "Jahr",
    "number": "Zahl",
    "count": "Anzahl",
    "factor": "Faktor",
}


@dataclass(frozen=True)
class Words:
    lang: str

    def __getitem__(self, key: str) -> str:
        return _WORDS[key][self.lang == "de"]

    def unit(self, text: str) -> str:
        if self.lang != "de":
            return text
        return " ".join(_GERMAN_UNITS.get(word, word) for word in text.split())

    def figure(self, value: float, unit: Unit | None) -> str:
        """A limit, as it is typed into the input's cell."""
        in_percent = unit is not None and unit.style in ("rate", "share")
        text = f"{100 * value:.12g}%" if in_percent else f"{value:.12g}"
        return text.replace(".", ",").replace("%", " %") if self.lang == "de" else text
