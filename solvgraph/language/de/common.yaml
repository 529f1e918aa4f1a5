# Words that all parts share.
# The English files explain the sections.

conventions:
  decimal_mark: ","
  thousands_mark: .
  separator: ;
  percent: "{0} %"
  date: "%d.%m.%Y"
  excel_date: dd.mm.yyyy

words:
  more: "{0} und {1} weitere"
  as_is: "{0}"
  cause_and_remedy: "{0}. {1}"
  more_problems: ... und {0} weitere.
  or: " oder "
  and: " und "
  no: nein
  true: ja
  false: nein
  figure: "{0:.6g}"
  equals: "{0} = {1:.6g}"
  overview: Übersicht
  inputs: Eingaben
  checks: Prüfungen
  symbol: Symbol
  name: Name
  value: Wert
  unit: Einheit
  source: Quelle
  headline: Kennzahlen
  results: Ergebnisse
  further: Weitere Ergebnisse
  model: Modell
  default: Vorgabe
  example: aus dem Beispiel
  pinned: festgehalten
  holds: erfüllt
  failed: verletzt
  no_value: kein Wert
  at_least: mindestens
  at_most: höchstens
  residual: Residuum
  solution: Lösung
  input: Eingabe
  box: Modul oder Gruppe
  raises: erhöht
  not_split: Anteil unbekannt
  lowers: senkt
  no_effect: keine Wirkung
  no_slope: keine Ableitung
  omitted: Pfeile mit wenig Gewicht fehlen, wo ein längerer Pfad die Kästen verbindet.
  omitted_slight: Pfeile mit weniger als 1 % des größten Anteils können fehlen.
  omitted_weak: >-
    Schwache Pfeile zwischen Kästen, die schon ein längerer Pfad verbindet, sind weggelassen.
  change: Veränderung
  effect: Wirkung
  step: Schritt
  yes: ja
  equals_text: "{0} = {1}"
  number: "{0:g}"
  rows_of_table:
    one: 1 Zeile
    other: "{count:,} Zeilen"
  first_rows: Die ersten {shown:,} von {rows:,} Zeilen. CSV und JSON enthalten alle.
  largest_rows: "Die {shown} größten von {rows:,} Zeilen, nach „{by}“. --format csv gibt alle aus."
  some_rows: "{shown} von {rows:,} Zeilen. --format csv gibt alle aus."

units:
  money: Betrag
  rate: Satz
  share: Anteil
  ratio: Quote
  probability: Wahrsch.
  years: Jahre
  year: Jahr
  number: Zahl
  count: Anzahl
  factor: Faktor

multiples:
  1000: Tsd.
  1000000: Mio.
  1000000000: Mrd.
  1000000000000: Bio.

citations:
  Section: Abschnitt
  Sections: Abschnitte
  Figure: Abbildung
  Figures: Abbildungen
  Table: Tabelle
  Tables: Tabellen
  Formula: Formel
  Formulas: Formeln
  Appendix: Anhang
  Annex: Anhang
  Article: Artikel
  Articles: Artikel
  Step: Schritt
  steps: Schritte
  portfolio: Portfolio
  and: und
  to: bis
  as amended: in der geänderten Fassung

progress:
  cases: Die Fälle werden bewertet
  working: In Arbeit
  loading: Modell wird gelesen
  compiling: Übersetzen
  simulating: Simulieren
  screening: Suchbereich wird abgetastet
  searching: Suchen
  frontier: Effizienzlinie wird berechnet
  sweep: Raster wird berechnet
  rows: Zeilen werden berechnet
  page: Seite wird geschrieben
  workbook: Arbeitsmappe wird geschrieben
  picture: Zeichnen
  effects: Wirkungen werden bestimmt
  attribution: Änderung wird zerlegt
  share: "{0:.0%}"
  seconds: ({0:.0f} s)

reasons:
  at_a_switch: "{nodes} an einem Knick"
  damaged: sie ist beschädigt oder unvollständig
  denominator_nears_zero: der Nenner {node} geht gegen null
  form_missing: "aus {forms} ist keine Zahl angegeben: kein {outputs}"
  hessian_on_cycle: >-
    eine Größe in einem Zyklus hat dort nur eine erste Ableitung; halten Sie sie fest, und fragen
    Sie erneut
  infinite_slope: eine Steigung ist unendlich
  input_without_value: eine Eingabe dahinter hat keinen Wert
  is_given: "{0} ist angegeben"
  is_off: "{0} ist aus"
  is_on: "{0} ist an"
  is_pinned: "{0} ist festgehalten"
  is_set_to: "{0} ist {1}"
  jumps_or_vertical: die Größe springt dort oder verläuft senkrecht
  jumps_there: die Größe springt dort oder hat in der Nähe keinen Wert
  no_finite_derivative: eine Ableitung ist hier unendlich oder nicht definiert
  no_path_switched: kein Pfad hat gewechselt, sie ist also null oder braucht mehr Pfade
  no_value_for: "kein Wert für '{name}': {cause}"
  not_asked_for: die Größe war nicht unter den Ergebnissen; fragen Sie mit outputs=[...]
  not_finite_on_a_path: die Ableitung ist auf einem Pfad nicht endlich
  not_given: für {0} ist kein Wert angegeben
  not_needed: keines dieser Ergebnisse braucht sie
  on_random_cycle: sie liegt in einem Zyklus, der vom Zufall abhängt oder sie nicht bewegen lässt
  pole: sie läuft in einen Pol
  through_scenarios: sie wirkt über vorgegebene Szenarien, die sich nicht mit ihr bewegen
  unsound_estimate: "{name} hat keine belastbare Schätzung"

problems:
  file_out_of_reach:
    cause: eine Anfrage kann keine Datei auf dem Server nennen
    remedy: Senden Sie die Werte selbst, oder ziehen Sie die Datei auf die Werkbank.

remedies:
  all_shown: Dieses Bild zeigt schon jede Größe.
  carry_column: "{0} Soll die Spalte nur mitgeführt werden, beginnen Sie ihren Titel mit '#'."
  check_path: Prüfen Sie den Pfad und den Platz auf dem Datenträger.
  check_spelling: Prüfen Sie die Schreibweise.
  close_file: Schließen Sie sie in anderen Programmen, und prüfen Sie die Zugriffsrechte.
  correct_inputs_at: Korrigieren Sie die Eingaben dahinter (siehe {0}).
  correct_value: Korrigieren Sie den Wert.
  correlation_diagonal: Mit sich selbst muss sie 1 sein.
  correlation_range: Eine Korrelation liegt zwischen -1 und 1.
  correlation_symmetry: Sie muss in der anderen Richtung dieselbe sein.
  curves_in_workbook: "{nearest} Die Arbeitsmappe enthält: {known}."
  declare_axis: Erklären Sie sie unter 'axes'.
  define_name: Definieren Sie ihn unter 'inputs' oder 'nodes'.
  file_or_bundled: "Geben Sie eine YAML-Datei an oder eines von: {bundled}."
  free_space: Schaffen Sie Platz auf dem Datenträger.
  give_it_or: Geben Sie ihn an, {0}.
  give_row_code: Geben Sie ihren Code an. {advice}
  inline_list: "Schreiben Sie eine Liste als [1; 2; 5], und Ausprägungen als {{a: 1; b: 2}}."
  library_only: Eine Formel kann nur die Funktionen der Bibliothek aufrufen.
  list_inputs: "'init {model}' listet die Eingaben auf."
  list_nodes: "'run --all' listet die Größen auf."
  list_rows: "'init {model}' schreibt die Zeilen, die zählen."
  lower_bound_first: Nennen Sie die untere Grenze zuerst.
  name_axis: Nennen Sie die Achse als letztes Argument, etwa {name}(..., {axis}).
  name_time: Nennen Sie die Zeitachse mit dem Schlüssel 'time' des Modells.
  nearest: Meinten Sie '{0}'?
  one_of: "Verwenden Sie eines von: {0}."
  percent_meant: War {value:g} % gemeint? Schreiben Sie es mit dem Prozentzeichen.
  quote_commas: "{0} Setzen Sie innerhalb von {{ }} Text mit Kommas in Anführungszeichen."
  release_pins: Korrigieren Sie die Eingaben dahinter, oder halten Sie {0} nicht mehr fest.
  remove: Entfernen Sie es.
  same_length: Geben Sie jeder gleich viele Zeilen.
  see_help: "'{0} --help' nennt die möglichen Angaben."
  set_instead: Setzen Sie die Eingabe stattdessen.
  split_the_change: >-
    Teilen Sie die Änderung in zwei, über Eingaben, für die das Modell einen Wert hat.
  unquote: Schreiben Sie eine Zahl ohne Anführungszeichen.
  use_by: Stellen Sie die Werte mit --by nebeneinander.
  vary_a_number: Variieren Sie eine Zahl.

kinds:
  object: eine Zuordnung
  array: eine Liste
  boolean: true oder false
  null: nichts
  scalar: einen einzelnen Wert
  input: Eingabe
  random_node: Zufallsgröße
  pin: festzuhaltende Größe
  table: eine Tabelle

places:
  a_sheet: ein Blatt
  cell: Zelle {cell}
  column: Spalte {title}
  column_and_row: Zelle {column}{row}
  form_missing: aber aus {form} ist keine Zahl angegeben
  line: Zeile {0}
  not_listed: nicht aufgeführt
  path: Pfad {path}
  row: Zeile {row}
  sheet_cell: Zelle {sheet}!{cell}
  sheet_row: Blatt {sheet}, Zeile {row}
  the_call: der Aufruf

phrases:
  also_in: ", auch in {0}"
  amounts: Einheit
  and_perhaps_more: "{0} und vielleicht weitere"
  at_element: " bei {element}"
  at_least: mindestens {minimum:g}
  at_most: höchstens {maximum:g}
  axis_moved: >-
    die Länge der Achse {0} folgt einer Eingabe, die hier variiert wird; rechnen Sie solche Fälle
    einzeln
  between: "{minimum:g} bis {maximum:g}"
  company: Unternehmen
  company_in_case: "{company} (der {side} Fall)"
  date: Stichtag
  empty_value: ein leerer Wert
  figures_missing:
    one: >-
      Für {whose} fehlt 1 Angabe. Die Zahlen des Beispielunternehmens werden nicht verwendet; geben
      Sie daher an:
    other: >-
      Für {whose} fehlen {count} Angaben. Die Zahlen des Beispielunternehmens werden nicht
      verwendet; geben Sie daher an:
  finding: "{cell} ({node}): gedruckt {printed:.12g}, berechnet {computed:.12g}"
  form_has: "{form} hat"
  forms_have: die Meldebögen haben
  groups_moved: >-
    die Gruppen von {0} folgen einer Eingabe, die hier variiert wird; rechnen Sie solche Fälle einzeln
  has_no_derivative: hat keine Ableitung
  has_no_value: hat keinen Wert
  jumps_at: ": es springt bei {jumps}"
  earlier_period: "{0} darf entlang {1} nur frühere Perioden nachschlagen"
  must_be: "für {0} muss gelten: {1}"
  nears_zero: "geht gegen null: er ist hier {value:.4g}, gegenüber üblichen {usual:.4g}"
  needs: "{0} braucht {1}"
  new: neue
  of_node: von {node}
  old: alte
  one_sided_slopes: "{of} nach {wrt} links {left} und rechts {right}"
  one_table: eine Tabelle
  or_amounts: 'oder, bei Beträgen in {currency}, deren Einheit: --amounts "{unit}"'
  or_else: "; oder "
  passes_zero: geht innerhalb der Grenzen durch null
  pure_number: eine reine Zahl
  rate_at: den Zins bei {years:g} Jahren
  row_at: "{0} ({1})"
  runs_to_infinity: läuft gegen unendlich, wo {node} durch null geht,
  table_from: "{table} ({file})"
  the_case: der Fall
  the_company: das Unternehmen
  the_model_itself: das Modell selbst
  undefined: nicht definiert
  with_figures: " (mit {figures})"
