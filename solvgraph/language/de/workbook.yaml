# The live workbook.

workbook:
  input_tables: Eingabetabellen
  nodes: Berechnung
  tables: Tabellen
  solver: Löser
  unchecked: Ungeprüft
  helpers: Hilfszellen
  about_inputs: Die änderbaren Werte. Alles andere folgt aus ihnen.
  about_input_tables: Die änderbaren Vektoren und Matrizen.
  about_nodes: Eine Zeile je Größe, mit der Formel in der Zelle des Werts.
  about_tables: Die berechneten Vektoren und Matrizen.
  about_checks: Die Bedingungen des Modells und der Zustand seiner Zyklen.
  about_solver: Eine Tabelle je Zyklus oder Nullstelle, eine Zeile je Schritt.
  about_unchecked: Was die Prüfungen lesen. Dies sind keine Ergebnisse.
  about_helpers: Teilformeln, Auswahllisten und die Eingaben zum Zeitpunkt des Exports.
  label: Bezeichnung
  state: Zustand
  note: Hinweis
  pins: Festgehaltene Größen
  legend: Aufbau dieser Arbeitsmappe
  check: Prüfung
  condition: Bedingung
  needed: Benötigt
  passes: Bestanden
  fails: Verletzt
  message: Meldung bei Verletzung
  cycles: Zyklen und Nullstellen
  members: Größen
  paths: simulierte Pfade
  seed: Startwert
  on_example: Beispielzahlen
  given: eingegeben
  changed: geändert
  missing: fehlt
  fixed: fest
  invalid: ungültig
  stale: "veraltet: neu exportieren"
  cycle: im Zyklus
  root: mit Nullstelle
  warns: Warnung
  not_needed: nicht benötigt
  solved: gelöst
  unsolved: nicht gelöst
  as_value: fester Wert
  no_form: "Wert: keine Excel-Formel"
  simulated: "Wert: simuliert"
  by_path: "Wert: Mittel der Pfade"
  too_large: "Wert: zu umfangreich"
  part_of: "{0}, der feste Faktor"
  differs: "Wert: Excel weicht ab"
  invalid_inputs: Ungültige Eingaben
  failed_checks: Verletzte Prüfungen
  warnings: Warnungen
  open_checks: Prüfungen ohne Wert
  unsolved_cycles: Ungelöste Zyklen und Nullstellen
  frozen_values: Als feste Werte geschriebene Größen
  stale_values: Davon veraltet
  all_well: Die Eingaben sind gültig, die Prüfungen erfüllt und die Zyklen gelöst.
  is_invalid: Eine Eingabe ist ungültig. Bis zur Korrektur gibt es keine Ergebnisse.
  is_failed: Eine Prüfung ist verletzt. Die betroffenen Ergebnisse haben keinen Wert.
  is_unsolved: >-
    Ein Zyklus oder eine Nullstelle ist nicht gelöst. Was davon abhängt, hat keinen Wert.
  is_stale: Feste Werte sind veraltet, weil eine ihrer Eingaben geändert wurde. Neu exportieren.
  is_missing: Ein Ergebnis hat für diese Eingaben keinen Wert.
  is_warned: Eine Prüfung gibt eine Warnung.
  is_open: Eine Prüfung hat keinen Wert, ebenso wenig die betroffenen Ergebnisse.
  legend_input: Eingabe, frei änderbar
  legend_fixed: "Fest: bestimmt die Form der Tabellen"
  legend_pin: Festgehalten anstelle der Formel
  legend_below: ▼ kennzeichnet Werte unter ihrer Grenze
  legend_frozen: Fester Wert zu den exportierten Eingaben
  a_number: Geben Sie eine Zahl ein
  pick: Wählen Sie einen Wert aus der Liste.
  is_fixed: Diese Eingabe bestimmt die Form der Tabellen. Exportieren Sie neu, um sie zu ändern.
  text: Text
  allowed: zulässig
  unchanged: unverändert
  exported: wie exportiert
  choices: Auswahl
  valid: gültig
  found: Gefunden
  image: Nach Formel
  gap: Abweichung
  nudged: Ausgelenkt
  newton_step: Newton-Schritt
  better: Besser
  best: Bester Punkt
  length: Anteil des Schritts
  direction: Nächster Schritt
  least_residual: Kleinstes Residuum
  failures: Fehlversuche
  restart: Neustart
  attempt: Anlauf
  slope: Steigung
  solves: Löst den Zyklus
  scale: Größe der Nullstelle
  span: Spanne der Gleichung
  follow: Einfache Iteration
  lower: Untergrenze
  upper: Obergrenze
  equation: Gleichung
  equation_there: Gleichung dort
  dropped: Verworfenes Ende
  opposite: Anderes Ende
  about_rows: >-
    Eine Zeile je Datensatz oder Gruppe: erst die Eingaben, dann was dafür berechnet wird.
  keys: Schlüssel
  group_of_row: die Gruppe jeder Zeile

warnings:
  frozen_values: >-
    Als feste Werte geschrieben, die zu #NV werden, wenn sich ihre Eingaben ändern: {names}

problems:
  no_value:
    cause: es ist kein Wert angegeben, und es gibt keinen Vorgabewert
    remedy: Geben Sie einen an.
  too_large:
    cause: "'{text}' ist zu groß"
    remedy: Korrigieren Sie den Wert.
  workbook_suffix:
    cause: der Name einer Arbeitsmappe muss auf .xlsx enden
    remedy: Nennen Sie sie {stem}.xlsx.
  workbook_too_large:
    cause: das Modell hat {size:,} Werte, eine Arbeitsmappe fasst {most:,}
    remedy: Fassen Sie gleichartige Zeilen zusammen, kürzen Sie seine Achsen, oder schreiben Sie die Werte mit 'run --all --format csv'.
