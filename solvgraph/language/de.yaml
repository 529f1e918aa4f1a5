# All words for the reader, in German. en.yaml explains the sections.

conventions:
  decimal_mark: ","
  thousands_mark: .
  separator: ;
  percent: "{0} %"
  date: "%d.%m.%Y"
  excel_date: dd.mm.yyyy

reading:
  percent: [prozent, v.h.]
  per_mille: [promille]
  basis_points: [basispunkt, basispunkte]
  years: [j, jahr, jahre, jahren]
  path: [pfad, szenario, szen, lauf]
  total: [summe, gesamt, insgesamt, gesamtsumme, zwischensumme, gesamtergebnis]
  average: [durchschnitt, mittelwert]
  name_title: [bezeichnung, eingabe, groesse, kennzahl, position, posten, feld]
  value_title: [wert, werte, betrag, eingabewert]
  unit_title: [einheit]
  remark_title: [
    kommentar, kommentare, notiz, anmerkung, anmerkungen, bemerkung, bemerkungen, hinweis,
    beschreibung, erlaeuterung, quelle,
  ]
  identifier_title: [
    nr, nummer, lfdnr, zeile, fall, szenario, unternehmen, versicherer, datum, stichtag, stand,
    jahr, geschaeftsjahr,
  ]
  true: [wahr, ja, j, an, ein]
  false: [falsch, nein, aus]
  automatic: [automatisch]
  months: [jan, feb, mär|mae|mrz, apr, mai, jun, jul, aug, sep, okt, nov, dez]
  thousand: [t, tsd, tausend]
  million: [mio, millionen]
  billion: [mrd, milliarden]
  company: [unternehmen, versicherer, gesellschaft]
  date: [stichtag, bewertungsstichtag, datum]
  amounts: [betraege, betraegein, allebetraegein, angabenin]
  filing_form: [vorlage, meldebogen, bogen, formular, tabelle]
  filing_row: [zeile, zeilencode, zelle]
  filing_column: [spalte, spaltencode]
  filing_title: [bezeichnung, titel, posten]
  filing_identifier: [jahr, geschaeftsjahr, szenario, fall]
  total: [summe, gesamt, gesamtsumme, zwischensumme, insgesamt, ergebnis, gesamtergebnis]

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
  omitted: Pfeile zwischen Kästen, die schon ein längerer Pfad verbindet, sind weggelassen.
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

maths:
  if: wenn
  else: sonst
  and: und
  or: oder
  not: nicht
  root_of: Nullstelle von
  between: zwischen

caption:
  date: Stichtag {0}
  earlier: gegenüber {0}
  amounts: Beträge in {0}
  own_unit: der Einheit der Eingaben
  times_own_unit: "{0} der Eingabeeinheit"
  whole_units: ganzen Währungseinheiten
  example: Zahlen des Beispielunternehmens des Modells
  partly_example: Zum Teil Zahlen des Beispielunternehmens des Modells
  on_example: mit Zahlen des Beispiels
  mixed: >-
    Ihre Beträge sind mit denen des Beispielunternehmens vermischt, dies ist also das Ergebnis
    keines Unternehmens. Aus dem Beispiel: {0}.
  pins: "Festgehalten statt berechnet: {0}"
  unused: "Angegeben, aber nicht verwendet: {0} ({1})"
  example_figures: "Zahlen des Beispiels: {0}"
  defaults: "Vorgabewerte des Modells verwendet: {0}"
  by_group: "{0} Eingaben in den Gruppen {1}"
  limit: Grenze {0}
  below_limit: unter der Grenze von {0}
  multiple_alone: "{0}"
  currency_and_multiple: "{1} {0}"

steering:
  other_elements: Übrige
  before: Vorher
  after: Nachher
  derivative: Ableitung
  per: je
  elasticity: Elastizität
  standard_error: Standardfehler
  estimator: Schätzer
  finite_difference: Differenzenquotient
  deviation: Abweichung
  no_effect: Ohne Wirkung
  at_a_switch: am Knick
  sides_of_switches: An einem Knick
  below: Links
  above: Rechts
  node: Größe
  second_derivatives: Zweite Ableitungen
  old: Alt
  new: Neu
  contribution: Beitrag
  jump_at: Sprung bei
  remainder: Rest
  maximum_of: Maximum von
  minimum_of: Minimum von
  bounds: Grenzen
  binds: Bindend
  shadow_price: Schattenpreis
  constraint: Nebenbedingung
  lower: unten
  upper: oben
  on_the_kink_of: Auf dem Knick von
  at_the_edge_of_the_check: Am Rand der Prüfung
  level: Niveau
  target: Ziel
  move_in_scales: Schritt in Skalen
  length_of_the_joint_move: Länge des gemeinsamen Schritts
  pp: "%-Pkt."
  year: Jahr
  unit: Einheit
  input_given: Eingabe
  on_a_cycle: im Zyklus
  the_cycle_closes_here: hier schließt sich der Zyklus
  see_above: siehe oben
  cycle: Zyklus
  solved: Gelöst
  start: Start
  optimum: Optimum
  bp: bp

estimators:
  central: zentrale Differenzen
  one_sided: einseitige Differenzen
  in_part: "{method}; für einige Elemente: {reasons}"
  exact: exakt
  pathwise: pfadweise

findings:
  title: Gedruckt und nachgerechnet, in der Einheit der Meldebögen
  agreement: "Keine Feststellung: Jede gedruckte Zahl wird im Rahmen ihrer Rundung getroffen."
  differs: "Feststellung: {0} ({1}) ist mit {2} gedruckt, ergibt sich aber zu {3}."
  figure: Größe
  cell: Zelle
  printed: Gedruckt
  computed: Nachgerechnet
  finding: Feststellung

template:
  label: Beschreibung
  range: Wertebereich
  to: bis
  auto: "'auto' folgt den übrigen Eingaben"
  all: ein Wert für alle, oder eine Liste
  advice: Dies sind die Vorgaben des Modells. Ersetzen Sie sie durch Ihre eigenen Zahlen.
  company_advice: >-
    Füllen Sie alle Pflichtfelder aus, notfalls mit 0. Die Beispiele werden nie verwendet.
  need: Hinweis
  example: Beispiel
  for_example: z. B.
  required: Pflicht
  optional: optional
  empty: optional; leer heißt
  derived: optional; sonst abgeleitet
  legal: optional bei Beträgen in
  further: optional; für weitere Ergebnisse
  preset: vorbelegt; bitte prüfen
  company: Unternehmen
  date: Stichtag
  amounts: Beträge in
  company_hint: Mit Namen wird kein Beispielwert verwendet
  date_hint: Etwa 31.12.2025
  amounts_hint: Etwa TEUR oder Mio. €
  forms_advice: >-
    Bitte die Zahlen wie gedruckt eintragen. Eine leere Zelle ist null. Summen und Quoten sind
    freiwillig und werden geprüft.
  forms_example: Diese Meldebögen enthalten Zahlen des Beispielunternehmens.
  choices: Auswahl
  column_date: Datum
  column_date_or_years: ein Datum oder Jahre
  column_text: Text
  file_or_rows: Der Name einer Datei mit diesen Spalten oder eine Liste von Datensätzen
  filled_advice: Die Eingaben eines Falls, samt den Vorgaben, die er verwendet.
  may_be_empty: darf leer bleiben
  own_file: Die Tabelle {table} hat eine eigene Datei, die init --out {table}.csv schreibt.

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

picture:
  others: Weitere Größen
  at_default: "{0} mit Vorgabewert"
  idle: nicht verwendet
  node: Formel
  cycle: Teil eines Zyklus
  upstream: "Was eingeht in: {0}"
  downstream: "Was abhängt von: {0}"
  both: "Umgebung von: {0}"
  between: "Pfade: {0} → {1}"
  effects: >-
    Pfeile zeigen die Wirkung auf „{0}“, wenn jede Zahl auf diesem Pfeil um 1 % steigt (erste
    Ordnung).
  flows: >-
    Farben und Δ zeigen jeden Anteil am Unterschied von {1} bei „{0}“. Was in einen Knoten fließt,
    fließt auch aus ihm heraus.
  with_jump: Δ {0}, davon {1} durch einen Sprung
  largest_only: Die größten sind beziffert.
  defaults: "Eingaben auf den Vorgabewerten des Modells: {0}."
  simulated: ± ist ein Standardfehler; Ø ist der Mittelwert über {0} Pfade.
  no_values: "Ohne Werte gezeichnet, weil sich das Modell nicht auswerten lässt: {0}"
  count_input:
    one: 1 Eingabe
    other: "{count} Eingaben"
  count_node:
    one: 1 Formel
    other: "{count} Formeln"

page:
  changes: Veränderungen
  sensitivities: Sensitivitäten
  graph: Graph
  cycles: Zyklen
  provenance: Herkunft
  all_defaults: >-
    Alle Eingaben sind Vorgabewerte des Modells. Diese Zahlen sind ein Beispiel, nicht Ihre eigenen.
  some_defaults: >-
    {0} von {1} Eingaben wurden nicht angegeben und stehen auf den Vorgabewerten des Modells.
  example_amounts: Die Beträge sind die des Beispielunternehmens, nicht Ihre eigenen.
  left_out: "Weggelassen: {0}. Dafür fehlen:"
  see_inputs: Zu den Eingaben
  pins: "Auf einem vorgegebenen Wert festgehalten statt berechnet:"
  no_value: "Kein Wert: {0}"
  simulated: Simuliert mit {0} Pfaden. ± ist ein Standardfehler, Ø ein Mittelwert über die Pfade.
  click_hint: Jede Bezeichnung führt zur Formel dahinter.
  rest: Nicht erklärt
  side_by_side: Im Vergleich
  all_values: Alle {0} Zeilen
  before: Vorher
  now: Jetzt
  was: vorher {0}
  changed_inputs: Geänderte Eingaben
  nothing_changed: Keine Eingabe hat sich geändert.
  other_inputs: "{0} weitere Eingaben"
  no_split: "Die Veränderung lässt sich nicht aufteilen: {0}."
  split_method: >-
    Zuerst wechseln die Auswahlen, eine nach der anderen. Dann bewegen sich alle Zahlen gemeinsam.
  lower: Eingabe {0} % niedriger
  higher: Eingabe {0} % höher
  lower_by_step: Eingabe niedriger
  higher_by_step: Eingabe höher
  tornado_steps: "Um einen festen Schritt bewegen sich stattdessen:"
  tornado_method: >-
    Das Modell wird neu gerechnet, mit je einer Eingabe um {0} % ihres Betrags niedriger und höher,
    innerhalb ihres Wertebereichs.
  tornado_dash: Ein Strich heißt, dass das Modell dort keinen Wert hat.
  tornado_failed: "Auf beiden Seiten keinen Wert hat das Modell für:"
  tornado_count: >-
    Eingaben mit Wirkung: {1}. Gezeigt: {0}. Eine Eingabe auf null ohne festen Schritt bewegt sich
    nicht.
  sweep: "Variation: {0}"
  this_case: Dieser Fall
  gaps: "Wo keine Linie ist, gibt es keinen Wert: {0}."
  needs_script: >-
    Der Graph braucht JavaScript, das hier nicht ausgeführt wird. Öffnen Sie die Datei im Browser.
  search: Bezeichnung oder Symbol suchen
  no_match: Nichts gefunden
  more_matches: "{0} weitere: bitte genauer suchen"
  difference_in: Unterschied bei
  colours: Farben
  point_at_an_arrow: Der Zeiger auf einem Pfeil nennt den Wert.
  effect_on: Wirkung auf
  no_target: keine
  zoom_in: Vergrößern
  zoom_out: Verkleinern
  fit: Einpassen
  graph_hint: >-
    Ein Klick öffnet einen Kasten oder zeigt die Formel einer Größe. Ziehen verschiebt; die Knöpfe
    oder Strg und Mausrad zoomen.
  partial: Verbindungen nach außen stehen bei jeder Größe.
  formula: Formel
  outside: Außerhalb dieses Kastens
  on_cycle: Teil eines Zyklus
  idle: Bei dieser Auswahl nicht verwendet
  with_numbers: Mit Zahlen
  parents: Berechnet aus
  children: Geht ein in
  through: "Wirkung auf: {0}, wenn die Zahl nur in dieser Formel um 1 % steigt."
  effects: Wirkung auf die Kennzahlen
  first_order: >-
    Aus der Ableitung, also nur für kleine Änderungen. An einem Knick gilt das Mittel beider Seiten.
  held: >-
    Die Größe bleibt auf dem höheren Wert, ihr Zyklus wirkt also nicht auf sie zurück. Bei den
    Wirkungen unter „Berechnet aus“ tut er das.
  per_rise: je 1 % Anstieg
  step_bp: je +1 Bp.
  step_pp: je +1 %-Pkt.
  step_year: je +1 Jahr
  step_unit: je +1
  values: Werte
  cut: Nur die ersten Zeilen und Spalten sind gezeigt.
  way_round: Der kürzeste Weg im Kreis
  defined_in: Definiert in
  own_link: Link zu dieser Größe
  cycle: Zyklus {0}
  cycles_hint: >-
    Größen, die voneinander abhängen, werden gemeinsam mit dem Newton-Verfahren gelöst. Die Balken
    zeigen logarithmisch, wie das Residuum fällt.
  converged: "Konvergiert. Schritte: {0}. Residuum am Ende: {1}."
  unsolved: >-
    Er hat hier keine Lösung, oder einer Eingabe fehlt der Wert. Kein Ergebnis dieser Seite braucht
    ihn.
  root: Nullstelle einer Gleichung
  members: "Größen: {0}"
  estimate: Näherung
  checks_summary: "{0} von {1} Prüfungen sind erfüllt."
  checks_holding: Die erfüllten Prüfungen
  checks_idle: Prüfungen nicht verwendeter Größen
  warning: Warnung
  undefined: unbestimmt
  not_run: nicht gelaufen
  origin: Stammt aus
  default: Vorgabe des Modells
  example: Aus dem Beispiel
  unused: Nicht verwendet
  derived: Folgt aus anderen Eingaben
  from_python: Aus Python übergeben
  unset: Nicht angegeben
  pinned: Festgehalten
  size: "{0} Eingaben, {1} Formeln"
  model_digest: SHA-256 des Modells
  inputs_digest: SHA-256 der Eingaben
  earlier_digest: SHA-256 der früheren Eingaben
  model_files: Die Dateien des Modells
  simulation: Simulation
  sampling: "{0} Pfade, Startwert {1}, {2}"
  versions: Versionen
  time_format: "%d.%m.%Y %H:%M UTC"
  created: Erstellt

http:
  about: >-
    Die Befehle von solvgraph für das Modell {0}. Jeder nimmt die Argumente seiner Python-Methode
    und geht von dem Fall aus, mit dem der Server gestartet wurde.
  answer: Das JSON des Befehls, gegebenenfalls mit den Warnungen der Anfrage.
  file: Die Datei.
  keywords:
    inputs: Werte nach Name, Symbol oder Bezeichnung; oder eine Liste davon, in der spätere gelten.
    table: Spalten nach Namen oder eine Liste von Datensätzen.
    pins: Berechnete Größen, die auf einem Wert festgehalten werden.
    scenarios: Eigene Pfade für zufällige Eingaben, als Listen.
    format: Die Art der Datei. Ohne Angabe die erste.
  status:
    400: Die Eingaben oder der Aufruf sind falsch.
    401: Das Token fehlt oder ist falsch.
    403: Host oder Origin sind fremd.
    413: Die Anfrage ist zu groß.
    422: Die Berechnung ist gescheitert.
    429: Es laufen zu viele Anfragen.

workbench:
  language: Deutsch
  choose_language: Sprache
  stale: nicht aktuell
  close: Schließen
  no_result: Zu diesen Eingaben gibt es kein Ergebnis
  server_gone: Der Server antwortet nicht. Ihre Änderungen bleiben in diesem Browser.
  not_stored: >-
    Der Browser lässt die Seite nichts speichern, daher gingen Ihre Änderungen beim Neuladen
    verloren.
  edit_inputs: Eingaben ändern
  find_input: Eingabe suchen
  edited: In der Werkbank geändert
  edited_only: Nur geänderte ({0})
  edit: Ändern
  undo: Rückgängig
  reset: Zurücksetzen
  reset_all: Alle zurück
  follows: folgt anderen Eingaben
  example_figure: Beispiel
  all_elements: Alle Werte, zum Eintippen oder Einfügen
  column: Spalte
  rows_of: "{0} bis {1} von {2}"
  find_row: Zeile suchen
  previous_rows: Vorige Zeilen
  next_rows: Nächste Zeilen
  drop_here: Excel- oder CSV-Datei ablegen oder wählen
  let_go: Loslassen, um die Datei zu lesen
  take_away: "{0} entfernen"
  bring_back: "{0} wieder verwenden"
  not_read: Die Datei wurde nicht übernommen
  which_part: Nur dieses Blatt oder Land
  read_again: Erneut lesen
  file_too_large: "{0} ist größer als {1} MB. Nennen Sie die Datei beim Start von solvgraph serve."
  file_unreadable: >-
    Der Browser kann {0} nicht lesen. Ziehen Sie eine Datei hierher, keinen Ordner.
  whose_case: Unternehmen, Stichtag und Einheit
  case_and_paths: Unternehmen, Stichtag, Einheit und Pfade
  company: Unternehmen
  date: Stichtag
  amounts: Beträge in
  paths: Pfade
  seed: Startwert
  download: Herunterladen
  inputs_sheet: Die Eingaben, für Excel
  inputs_text: Die Eingaben, als YAML
  review_page: Die Prüfseite
  live_workbook: Die Arbeitsmappe mit Formeln
  scenarios: Szenarien
  scenario_name: Ein Name für diese Eingaben
  keep: Merken
  open: Öffnen
  compare: Vergleichen
  compare_with: Vergleichen mit
  loaded_case: geladener Fall
  as_started: Fall beim Start
  is_open: geöffnet
  is_compared: Vergleichsfall
  changes_from: "Verglichen mit: {0}."
  on_the_graph: Den Unterschied im Graphen verfolgen
  no_difference: Die beiden Fälle unterscheiden sich in dieser Größe nicht
  overlays_follow: Wirkungen und Farben folgen
  scenarios_hint: >-
    Um zwei Szenarien zu vergleichen, öffnen Sie das eine und vergleichen mit dem anderen. Sie
    bleiben in diesem Browser.
  really_remove: Das Szenario „{0}“ entfernen?
  really_replace: Das Szenario „{0}“ ersetzen?
  searches: Steuerung
  optimize: Optimieren
  seek: Zielwertsuche
  frontier: Effizienzlinie
  objective: Zielgröße
  direction: Richtung
  maximize: Maximiere
  minimize: Minimiere
  goal: Zielwert
  add_goal: Weiterer Zielwert
  vary: Durch Ändern von
  add_vary: Weitere Eingabe
  subject_to: Nebenbedingungen
  add_subject_to: Nebenbedingung
  remove_line: Diese Zeile entfernen
  levels: Für jedes Niveau von
  figure: Größe
  sign: Vergleich
  level: Niveau
  first_level: Erstes Niveau
  last_level: Letztes Niveau
  points: Punkte
  from: von
  to: bis
  lower_bound: Untere Grenze
  upper_bound: Obere Grenze
  each_element: "{0} (jedes Element)"
  other_name: Anderer Name oder Formel…
  name_or_formula: Name oder Formel
  start_search: Starten
  cancel: Abbrechen
  cancelled: Abgebrochen. Nichts wurde geändert.
  apply: Übernehmen
  applied: Das Ergebnis ist in die Eingaben übernommen.
  search_outdated: Die Eingaben haben sich seit dieser Suche geändert. Starten Sie sie erneut.
  doing_results: Ergebnisse
  doing_graph: Graph
  doing_changes: Änderungen
  doing_sensitivities: Sensitivitäten
  doing_audit_trail: Prüfungen
  doing_scenarios: Szenarien
  doing_menu: Steuerung
  doing_search: In Arbeit
  doing_dropped: Datei wird gelesen
  doing_download: Datei wird vorbereitet

cli:
  wrote: "Geschrieben: {0}"
  wrote_rows: "{0:,} Zeilen geschrieben: {1}"
  failed_rows: "Warnung: {0:,} davon haben kein Ergebnis. Die Spalte 'status' nennt den Grund."
  no_value: "Warnung: kein Wert für {0}: {1}."
  valid: "{0} ist gültig: {inputs} Eingaben und {nodes} Größen."
  warning: "Warnung: {0}"
  error: "Fehler: {0}"
  serving: Die Werkbank läuft unter {0} (Strg+C beendet sie)

progress:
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

help:
  program:
    does: >-
      Versicherungsmodelle, die als YAML-Graphen geschrieben sind, berechnen, ableiten und zeichnen.
    version: Die Version zeigen.
  shared:
    model: Ein mitgelieferter Name oder eine YAML-Datei.
    files: Eingabedateien; spätere haben Vorrang.
    outputs: Eine Größe, anstelle der Ergebnisse des Modells.
    sets: Eine Eingabe.
    pin: Eine berechnete Größe auf einem Wert festhalten.
    company: Wessen Zahlen. Die des Beispiels werden nicht verwendet.
    date: Etwa 31.12.2025.
    amounts: Etwa TEUR oder 'Mio. €'.
    format: Die Form der Ausgabe.
    lang: Die Sprache aller Wörter und Zahlen.
    country: Das Land oder die Währung in EIOPAs Arbeitsmappe.
    paths: Wie viele Pfade simuliert werden.
    seed: Der Startwert der Zufallspfade.
    sampling: plain, antithetic, latin_hypercube oder sobol.
    scenarios: Eigene Pfade für Zufallsgrößen.
    cluster: Ein Dask-Scheduler, oder 'local'.
    out: Ein Diagramm (.png, .svg, .pdf) oder eine Tabelle (.csv, .xlsx).
    maximize: Die Größe, die steigen soll.
    minimize: Die Größe, die sinken soll.
    vary: Eine Eingabe und ihre Grenzen.
    subject_to: Eine Nebenbedingung an beliebige Größen, mit >=, <= oder ==.
    target: Der Wert, der erreicht werden soll.
  run:
    does: Ein Modell berechnen.
    everything: Jede Eingabe und jede Größe.
  check:
    does: Ein Modell und etwaige Eingaben prüfen.
  export:
    does: Eine Excel-Arbeitsmappe mit rechnenden Formeln schreiben.
    out: Die Arbeitsmappe.
    forms: Die Ergebnisse in den Meldebögen des Modells, als .xlsx oder .csv.
  sens:
    does: Exakte Ableitungen, mit Wirkungen und Elastizitäten.
    of: Eine Größe, die abgeleitet wird.
    wrt: Eine Eingabe oder eine beliebige Größe; sonst alle Eingaben.
    order: 2 ergänzt die Hesse-Matrix.
    compare: Differenzenquotienten neben den Gradienten stellen.
  explain:
    does: Die Formel einer Größe mit eingesetzten Zahlen, als Baum.
    node: Eine Größe, oder eines ihrer Elemente.
    depth: Wie viele Stufen von Vorgängern gezeigt werden.
  diff:
    does: >-
      Die Änderung einer Größe auf die Eingaben aufteilen. Weitere Dateien und --set gelten für
      beide Fälle.
    old: Die frühere Eingabedatei.
    new: Die spätere Eingabedatei.
    of: Die Größe, die sich geändert hat.
  sweep:
    does: Größen über eine oder zwei Eingaben, als Tabelle oder Diagramm.
    vary: Eine Eingabe und ihr Raster; höchstens zwei.
    of: Ohne Angabe die Kennzahlen.
    by: Eine Auswahl, deren Werte nebeneinander stehen.
  optimize:
    does: Die besten Werte einiger Eingaben, innerhalb von Grenzen und Nebenbedingungen.
  frontier:
    does: Das Optimum für jedes Niveau einer Nebenbedingung.
    constraint: Die Nebenbedingung, deren Niveau sich bewegt.
  seek:
    does: "Zielwertsuche: die Eingaben, bei denen eine Größe einen Wert erreicht."
  reverse-stress:
    does: Die kleinste gemeinsame Bewegung von Eingaben, die eine Größe an eine Schwelle bringt.
    scale: Eine Eingabe, und die Größe einer üblichen Bewegung.
  batch:
    does: Für jede Zeile einer Tabelle einen Fall berechnen.
    table: Ein Fall je Zeile.
    out: .csv, .tsv, .xlsx oder .parquet.
    of: Ihre Ableitungen ergänzen.
    wrt: Ohne Angabe alle Eingaben.
  graph:
    does: "Den Graphen zeichnen: eine Übersicht oder einen Ausschnitt."
    out: Eine Datei auf .svg, .png, .pdf oder .dot.
    expand: Ein Modul oder eine Gruppe aufklappen.
    focus: Diese Größe und ihre Nachbarn zeigen.
    direction: "Vom Ausgangspunkt aus: upstream, downstream oder both."
    depth: Schritte vom Ausgangspunkt; ohne Angabe 2.
    between: Die Pfade zwischen zwei Größen zeigen.
    target: Die Wirkung jedes Pfeils auf diese Größe zeigen.
    against: Ein anderer Fall. Jede Größe und jeden Pfeil nach dem Anteil am Unterschied färben.
  report:
    does: "Die Prüfseite schreiben: eine HTML-Datei, die ohne Netz auskommt."
    out: Die Seite.
    against: Frühere Eingaben, um zu zeigen, was sich warum geändert hat.
  models:
    does: Die mitgelieferten Modelle auflisten.
  init:
    does: >-
      Eine Vorlage für die Eingaben eines Modells schreiben. Mit --company bleiben die Zellen des
      Unternehmens leer.
    out: .yaml, .json, .csv oder .xlsx; sonst wird YAML ausgegeben.
    force: Eine vorhandene Datei ersetzen.
  schema:
    does: Das JSON-Schema einer Modelldatei ausgeben, für Editoren.
  serve:
    does: Die Prüfseite als Werkbank im Browser öffnen und Befehle über HTTP beantworten.
    port: Der Port auf 127.0.0.1. 0 wählt einen freien.
    no_browser: Nur die Adresse ausgeben.

help_headings:
  usage: "Aufruf:"
  options: "Optionen:"
  arguments: "Argumente:"
  commands: "Befehle:"
  required: "[Pflicht]"
  default: "[Vorgabe:"
  help: Diese Hilfe zeigen.

warnings:
  amounts_on_one_side: >-
    Nur der {side} Fall gibt an, dass seine Beträge auf {amounts} lauten. Prüfen Sie, ob das auch
    für den anderen gilt, und geben Sie es mit --amounts an.
  check: "{message} (Prüfung '{check}'{also})"
  checks_fail_on_the_way: >-
    Die Prüfungen des Modells sind bei {share:.0%} des Wegs von den alten zu den neuen Eingaben
    verletzt. Die Zerlegung führt also durch Eingaben, die zusammen keinen Sinn ergeben.
  column_passed_over: "{place}: '{title}' ist keine Eingabe, daher wird die Spalte übergangen"
  columns_not_read: "diese Spalten werden nicht gelesen: {titles}"
  columns_passed_over: >-
    {file}: Diese Spalten gehören nicht zu {table} und werden übergangen: {titles}.
  company_is_caption: >-
    {place}: das Ergebnis ist nicht das von {company}, weil für {missing} die Zahlen des
    Beispielunternehmens einspringen. Geben Sie sie an, oder schließen Sie das Beispiel mit
    --company "{company}" aus.
  elements_at_default: >-
    {file}: {count} Elemente von {name} sind nicht angegeben und behalten ihren Vorgabewert
  filing_identifiers: "keine Zelle eines Meldebogens, daher als Kennung übernommen: {titles}"
  form_passed_over: "{where}: {form} geht nicht in die Berechnung ein und wird übergangen"
  forms_passed_over: "{codes} geht nicht in die Berechnung ein und wird übergangen"
  frozen_values: >-
    Als feste Werte geschrieben, die zu #NV werden, wenn sich ihre Eingaben ändern: {names}
  graph_without_values: der Graph ist ohne Werte gezeichnet. {failure}
  guessed_encoding: >-
    {path}: gelesen als {encoding}. Wenn Namen falsch aussehen, speichern Sie die Datei als CSV
    UTF-8
  identifier_columns: "{file}: keine {kind}, daher als Kennung übernommen: {titles}"
  in_rows: "In {count:,} von {rows:,} Zeilen: {text}"
  in_table_rows: "{text}. Betroffen: {rows}."
  jumps_across_threshold: "{name} springt über die Schwelle, auf {value:.6g}."
  kinks:
    one: "{nodes} liegt an einem Knick oder Sprung, daher ist die Ableitung von {sides}."
    other: "{nodes} liegen an einem Knick oder Sprung, daher ist die Ableitung von {sides}."
  label_or_heading: "{place}: '{text}' hat keinen Wert und gilt daher als Überschrift. Gehört es zur Tabelle darüber, bitte seinen Wert angeben"
  labels_passed_over: >-
    {place}: {name} wird übergangen, wo das Modell für {axis} keine solche Ausprägung hat: {labels}
  leftovers: >-
    {0} hat für {1} die Beträge des Beispielunternehmens. 'init --company' schreibt eine Vorlage
    ohne sie.
  leftovers_dropped: >-
    {0} hat für {1} die Werte des Beispielunternehmens, die als nicht angegeben gelten. 'init
    --company' schreibt eine Vorlage ohne sie.
  levels_without_optimum: "{count} von {levels} Niveaus haben kein Optimum."
  line_names_no_row: >-
    {place}: diese Zeile nennt keine Zeile eines Meldebogens und wird daher nicht gelesen
  look_alike_groups: >-
    Diese zählen als verschiedene Gruppen von {axis}, obwohl sie sich ähneln: {words}. Falls sie
    gleich sind, schreiben Sie sie gleich.
  mean_of_sides: "{0} Angegeben ist das Mittel beider Seiten."
  mixed_with_example: >-
    Ihre Beträge sind mit Zahlen des Beispielunternehmens vermischt, das Ergebnis ist also das
    keines wirklichen Unternehmens. Aus dem Beispiel: {names}. Nennen Sie das Unternehmen
    (--company), und geben Sie seine eigenen Zahlen an, wie in der Vorlage von 'init --company'.
  negative_optimum: Das beste {node} ist negativ. {text}.
  no_derivative: "{node} hat keine Ableitung nach {names}: {cause}."
  no_effect: "{inputs} zu variieren hat keine Wirkung auf {outputs}."
  no_second_derivative: "{node} hat keine zweiten Ableitungen nach {names}: {cause}."
  no_volatility_adjustment: "{place}: EIOPA nennt hier keine Volatilitätsanpassung, sie ist daher 0"
  other_solutions: Das Ziel wird auch bei {name} = {values} erreicht, weiter vom Start entfernt.
  parts_passed_over: "{file}: Die Zeilen von {names} werden übergangen, da davon nichts gehalten wird."
  path_column: "{place}: die Spalte '{title}' gilt als Bezeichnung der Pfade"
  points_without_value: "{count} von {size} Punkten haben keinen Wert; beim ersten: {cause}."
  printed_differs: >-
    In {count:,} von {size:,} Zeilen weicht eine gedruckte Zahl von der berechneten ab. Die Spalte
    '{findings}' nennt die Zellen.
  remainder: "{remainder:.6g} der Änderung von {of} gehört zu keiner Eingabe{where}."
  round_thousands: "{place}: '{text}' wird als {value:g} gelesen, nicht als {thousands:g}"
  row_not_read: "{place}: '{name}' ist keine Eingabe, die Zeile wird daher nicht gelesen"
  rows_passed_over: >-
    {file}: Leere Zeilen oder Kommentare innerhalb der Tabelle werden übergangen, bei Zeile {rows}.
  several_roots: >-
    Zwischen den Grenzen liegen mehrere Nullstellen. Im Ergebnis ist {taken}. Außerdem gefunden:
    {others}. Geben Sie engere Grenzen um die gemeinte an.
  several_solutions: >-
    Der Zyklus durch {cycle} hat mehrere Lösungen. Im Ergebnis ist {taken}. Außerdem gefunden:
    {others}. Um eine zu wählen, geben Sie einer dieser Größen einen 'start' in ihrer Nähe.
  sheet_without_inputs: "{path}: auf dem Blatt {sheets} wurde keine Eingabe gefunden"
  short_year: >-
    {file}: Zweistellige Jahre werden als 1969 bis 2068 gelesen, '{text}' liegt also im Jahr {year}.
  simulated_derivatives: >-
    Die Ableitungen von {node} sind aus Zufallspfaden geschätzt ({methods}). 'sens' nennt ihre
    Standardfehler.
  simulated_hessian: >-
    Die zweiten Ableitungen von {name} sind aus Differenzen auf Zufallspfaden geschätzt. 'sens' mit
    Ordnung 2 nennt ihre Standardfehler.
  small_denominator: Der Nenner {node} {where}. Eine Quote sagt dort wenig.
  statement_not_read: "{place}: {cause}, die Angabe wird daher nicht gelesen"
  statement_replaced: "{place}: {value} ersetzt als {key} die Angabe {earlier} aus {where}"
  summary_row: >-
    {place}: '{name}' fasst wohl andere Zeilen zusammen, wird aber wie sie bewertet. Wenn ja,
    entfernen Sie die Zeile
  table_without_rows: "{file}: Die Tabelle {table} hat keine Zeilen."
  thin_tail: >-
    {name}: weniger als {fewest} der {paths:,} Pfade liegen jenseits des Niveaus {level:g}, daher
    sind weder die Zahl noch ihr Standardfehler verlässlich. Simulieren Sie mindestens {needed:,}.
  ties_not_examined: >-
    Mehr Elemente von {inputs} liegen genau auf einem Knick oder Sprung, als sich bei dieser Größe
    untersuchen lassen. Ab {first} ist die Ableitung an einer solchen Stelle die einer Seite oder
    das Mittel beider, und sie ist nicht gekennzeichnet.
  total_as_label: >-
    {place}: '{label}' zählt als weitere Ausprägung von {axis}. Ist es die Summe der übrigen,
    entfernen Sie es
  unannounced_edge: >-
    Das Optimum liegt an einem Rand oder Knick, den keine Formel ausweist. Kein Punkt in der Nähe
    ist besser, aber es hat keine Schattenpreise.
  unknown_language: >-
    Es gibt keine Sprache '{0}', daher wird Englisch verwendet. Verwenden Sie eine von: {1}.

reasons:
  at_a_switch: "{nodes} an einem Knick"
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
  about_not_a_mapping:
    cause: "'about' enthält keine Zuordnung"
    remedy: Geben Sie darunter company, date und amounts an.
  alias_without_anchor:
    cause: der Alias *{anchor} hat keinen abgeschlossenen Anker
    remedy: Definieren Sie &{anchor} darüber.
  ambiguous_date:
    cause: "'{value}' kann {first} oder {second} bedeuten"
    remedy: Schreiben Sie das gemeinte Datum in dieser Form.
  ambiguous_index:
    cause: es ist nicht erkennbar, welche Achse der Index meint
    remedy: >-
      Indizieren Sie einen Vektor mit einer seiner Ausprägungen, oder schreiben Sie at(x, label,
      axis).
  ambiguous_input:
    cause: "'{text}' kann {names} bedeuten"
    remedy: Geben Sie den vollen Namen der Eingabe an.
  ambiguous_number:
    cause: "'{text}' kann {low:f}{unit} oder {high}{unit} bedeuten"
    remedy: Schreiben Sie {padded}{unit} oder {high}{unit}.
  amounts_differ:
    cause: die alten Beträge lauten auf {before}, die neuen auf {after}
    remedy: Geben Sie beide in einer Einheit an; nichts wird umgerechnet.
  argument_along_axis:
    cause: ein Argument von '{function}' darf nicht entlang {axis} laufen
    remedy: Wählen Sie mit x[label] eines seiner Elemente.
  argument_count:
    cause: "{function} hat {count} Argumente erhalten"
    remedy: Schreiben Sie {usage}.
  argument_not_a_number:
    cause: "'{value}' ist keine Zahl"
    remedy: Geben Sie eine an.
  argument_shape:
    cause: erwartet war die Form {expected}, gefunden wurde {found}
    remedy: Verwenden Sie für viele Fälle jax.vmap oder batch.
  array_not_numeric:
    cause: ein Array mit mehreren Achsen muss reine Zahlen enthalten
    remedy: Wandeln Sie es in Gleitkommazahlen um.
  asymmetric_covariance:
    cause: >-
      die Kovarianz von minimum_variance ist {above:.15g} für {row} mit {column}, umgekehrt aber
      {below:.15g}{where}
    remedy: Geben Sie beiden Hälften der Matrix dieselben Zahlen.
  axis_by_chance:
    cause: die Gruppen oder die Länge einer Achse hängen von Zufallspfaden ab
    remedy: Leiten Sie sie allein aus Eingaben ab.
  axis_differs:
    cause: die Achse weicht von der in {place} ab
    remedy: >-
      Schreiben Sie unter 'use' axes: {{{axis}: {axis}}}, um jene zu übernehmen, oder wählen Sie
      einen anderen Namen, um beide zu behalten.
  axis_differs_by_row:
    cause: die Achse {axis} weicht von der der ersten Zeile ab
    remedy: Geben Sie solchen Zeilen eine eigene Tabelle.
  axis_keys:
    cause: eine Achse braucht entweder 'labels', 'to' oder 'distinct'
    remedy: Geben Sie genau eines davon an.
  axis_lacks_label:
    cause: die Achse {axis} hat keine Ausprägung '{word}'
  axis_needs_itself:
    cause: die Bezeichnungen von {names} hängen von sich selbst ab
    remedy: Berechnen Sie sie ohne die Knoten entlang dieser Achse.
  axis_span:
    cause: die Achse kann nicht von {first:g} bis {last:g} laufen
    remedy: Geben Sie ganze Zahlen an, die 1 bis {most:,} Ausprägungen ergeben.
  axis_three_times:
    cause: die Achse '{name}' ist dreimal genannt
    remedy: Nennen Sie sie höchstens zweimal.
  batch_wrt:
    cause: eine Fallrechnung leitet nur nach Eingaben ab, die Zahlen sind und einen Wert haben
    remedy: Setzen Sie sie, oder verwenden Sie 'sens'.
  below_all_bands:
    cause: "{x:g} liegt unter dem ersten Band von {axis}{where}"
    remedy: Korrigieren Sie den Wert, oder ergänzen Sie ein Band, das tief genug beginnt.
  between_needs_two:
    cause: "'between' braucht zwei verschiedene Größen"
    remedy: Nennen Sie die beiden Enden der Pfade.
  body_not_json:
    cause: >-
      die Anfrage ist kein JSON: {detail}
    remedy: Senden Sie die Argumente als ein JSON-Objekt, in UTF-8.
  body_not_object:
    cause: die Anfrage ist kein JSON-Objekt
    remedy: Senden Sie die Argumente mit Namen, als ein JSON-Objekt.
  both_directions:
    cause: >-
      '{function}' läuft gegen die Richtung seiner Rekursion: {members} bräuchten zugleich frühere
      und spätere Perioden voneinander
    remedy: >-
      Verwenden Sie in einer Rekursion entweder previous() oder next(). Eine Vorwärtsrekursion darf
      in eine Rückwärtsrekursion eingehen oder umgekehrt, aber nicht beides zugleich.
  bound_along_other_axis:
    cause: "die Grenze {bound} liegt entlang der Achse '{axis}', die variierte Eingabe aber nicht"
    remedy: Bitte ein Element davon wählen oder sie aufsummieren.
  bounds_do_not_fit:
    cause: "für {count} Elemente sind {given} Grenzen angegeben"
    remedy: Bitte für jedes Element eine angeben, oder die Elemente mit ihren Bezeichnungen nennen.
  bounds_without_root:
    cause: Grenzen gehören zu 'root'
    remedy: Entfernen Sie sie, oder schreiben Sie 'root'.
  built_in_function:
    cause: "'{name}' ist eine eingebaute Funktion"
    remedy: Wählen Sie einen anderen Namen.
  by_needs_choice:
    cause: dies ist keine Auswahl
    remedy: Variieren Sie die Eingabe stattdessen über einen Bereich.
  cannot_run_over_range:
    cause: dies kann nicht über einen Bereich laufen
  cannot_vary_text:
    cause: Text und die Schlüssel einer Tabelle lassen sich hier nicht variieren
    remedy: Geben Sie den Wert als Eingabe an, und rechnen Sie je Wert einmal.
  caret:
    cause: "'^' ist hier kein Operator"
    remedy: Schreiben Sie eine Potenz als a ** b.
  cell_given_twice:
    cause: "zweimal angegeben: hier {number:.15g} und {first:.15g} in {place}"
    remedy: Behalten Sie eine Angabe.
  cell_in_several_forms:
    cause: "{address} steht in {forms}"
    remedy: Nennen Sie den Meldebogen, etwa {example}.
  cell_input_not_single:
    cause: die Zelle {cell} kann nur eine Eingabe liefern, die eine einzelne Zahl ist
    remedy: Nennen Sie eine solche Eingabe, oder lassen Sie 'input:' weg.
  cell_needed:
    cause: die Zelle ist leer{where}, und die Rechnung braucht sie
    remedy: Füllen Sie sie aus; es wird nichts geraten.
  cell_not_a_node:
    cause: dies ist keine Größe
    remedy: Schreiben Sie name, -name oder name[label].
  cell_not_a_number:
    cause: "'{cell}' ist keine Zahl"
    remedy: Geben Sie eine einzelne Zahl an.
  cell_not_single:
    cause: die Zelle {cell} ist keine einzelne Zahl
    remedy: Nennen Sie eine einzelne Zahl, oder ein Element als name[label].
  chart_or_table_format:
    cause: "'{suffix}' lässt sich nicht schreiben"
    remedy: Verwenden Sie {charts} für ein Diagramm oder {tables} für eine Tabelle.
  check_fails:
    cause: die Prüfung '{check}' ist verletzt{figures}{said}
    remedy: Korrigieren Sie die Eingaben dahinter.
  check_fails_in_row:
    cause: die Prüfung '{check}' schlägt fehl{figures}{said}
    remedy: Korrigieren Sie die Zeile.
  check_not_a_condition:
    cause: eine Prüfung muss eine Bedingung an Größen sein
    remedy: Schreiben Sie etwa scr > 0.
  choice_has_no_formula:
    cause: dies ist eine Auswahl und hat keine Formel
    remedy: Nennen Sie eine Größe.
  choice_step_fails:
    cause: das neue {name} ergibt zusammen mit den alten Eingaben keinen Wert
  choices_of_open_axis:
    cause: die Bezeichnungen von {axis} stehen im Modell nicht fest
    remedy: "Zählen Sie die Auswahl auf, oder schreiben Sie 'type: text'."
  cluster_failed:
    cause: der Cluster konnte die Arbeit nicht abschließen ({failure})
    remedy: Prüfen Sie seine Protokolle, und starten Sie erneut.
  column_is_mapping:
    cause: eine Spalte kann keine Zuordnung sein
    remedy: Geben Sie je Ausprägung eine Spalte 'name[label]' an, oder ein Array.
  column_missing:
    cause: die Spalte {name} fehlt; die Überschriften sind {found}
    remedy: "Verwenden Sie eine dieser Überschriften: {accepted}."
  column_shape:
    cause: erwartet war die Form ({wanted}), gefunden wurde {found}
    remedy: Geben Sie je Fall eine Zeile an.
  column_twice:
    cause: die Spalten {titles} geben alle {name} an
    remedy: Behalten Sie eine, und benennen Sie die anderen um oder entfernen Sie sie.
  columns_unclear:
    cause: es ist unklar, in welchen Spalten die Zahlen von {address} stehen
    remedy: >-
      Schreiben Sie die Codes der Spalten in eine Zeile darüber, und in jede leere Zelle einen
      Strich.
  columns_without_labels:
    cause: die Spalten sind nicht beschriftet
    remedy: Fügen Sie eine Zeile mit den Ausprägungen hinzu.
  company_keys_without_default:
    cause: "'otherwise' und 'stated_in' gehören zu einem Vorgabewert"
    remedy: Geben Sie 'default' an.
  computed_not_input:
    cause: "'{text}' wird berechnet und ist keine Eingabe"
    remedy: Um die Größe auf einem Wert zu halten, verwenden Sie --pin.
  constraint_with_level:
    cause: "'{constraint}' ist keine Nebenbedingung ohne Niveau"
    remedy: >-
      Lassen Sie sie mit dem Vergleichszeichen enden, etwa "scr <=", und geben Sie die Niveaus
      getrennt an.
  constraint_without_node:
    cause: "'{text}' nennt keine Größe"
    remedy: Vergleichen Sie eine Größe.
  copula_too_large:
    cause: "{count:,} korrelierte Zufallszahlen überschreiten die Grenze von {most:,}"
    remedy: Kürzen Sie die Achsen, oder korrelieren Sie in einer Formel.
  correlation_axes:
    cause: die Korrelation mit {other} hat Achsen, die keine der beiden Größen hat
    remedy: Verwenden Sie deren Achsen, und other(axis) für eine gemeinsame.
  correlation_twice:
    cause: die Korrelation mit {other} ist zweimal angegeben
    remedy: Behalten Sie eine von beiden.
  country_unused:
    cause: das Land '{country}' gilt für keine Datei
    remedy: Geben Sie EIOPAs Arbeitsmappe Term_Structures ohne '#' an, oder kein Land.
  couples_root:
    cause: "'{function}' koppelt die Elemente der Nullstelle {root}"
    remedy: >-
      Eine Nullstelle wird für jedes Element einzeln gesucht; schreiben Sie ein Gleichungssystem als
      Zyklus.
  crossed_bounds:
    cause: >-
      die Untergrenze von clip, {lower:.15g}, liegt über der Obergrenze, {upper:.15g}{where}{figures}
    remedy: >-
      Schreiben Sie clip(x, Untergrenze, Obergrenze). Dürfen sich die Grenzen kreuzen, legen Sie mit
      min und max fest, welche gilt.
  curve_cell:
    cause: erwartet war eine Zahl für {what}
    remedy: Verwenden Sie die Arbeitsmappe so, wie EIOPA sie veröffentlicht.
  date_for_number:
    cause: die Zelle enthält ein Datum oder eine Uhrzeit ({cell}), keine Zahl
    remedy: Formatieren Sie sie als Zahl, und geben Sie den Wert neu ein.
  date_out_of_range:
    cause: >-
      der {date} liegt {years:.2f} Jahre nach dem {start} und damit außerhalb des Bereichs ({range})
    remedy: Korrigieren Sie das Datum, oder entfernen Sie die Zeile.
  date_without_case_date:
    cause: der {date} lässt sich nicht in Jahre umrechnen, weil der Fall keinen Stichtag hat
    remedy: Geben Sie ihn mit --date an, oder schreiben Sie Jahre.
  declared_unit:
    cause: "Einheiten passen nicht: angegeben ist {unit}, die Formel ergibt aber {found}"
    remedy: Korrigieren Sie die Formel oder die Einheit.
  default_for_other_labels:
    cause: der Vorgabewert gehört zu den vorgegebenen {labels}
    remedy: Geben Sie für jede Ausprägung von {axis} einen Wert an.
  depends_on_itself:
    cause: "'{function}' hängt vom eigenen Ergebnis ab"
    remedy: Nehmen Sie es aus dem Zyklus, oder suchen Sie den Wert mit 'seek'.
  division_by_zero:
    cause: >-
      die Formel ergibt keine endliche Zahl{where}, denn sie teilt {a:.6g} durch null{figures}
    remedy: >-
      Prüfen Sie die Eingaben, oder geben Sie diesem Fall mit if und else einen eigenen Wert.
  duplicate_key:
    cause: doppelter Schlüssel '{key}', zuerst in Zeile {first}
    remedy: Behalten Sie einen von beiden.
  duplicate_name:
    cause: doppelter Name, auch in Zeile {line}
    remedy: Benennen Sie einen der beiden um.
  element_gone:
    cause: dieses Element wurde geändert, und der Fall hat es nicht mehr
    remedy: Setzen Sie die Änderung zurück.
  elements_to_fill:
    cause: >-
      {count} seiner Elemente haben noch keinen Wert
    remedy: Tragen Sie sie ein, oder fügen Sie alle Werte auf einmal ein.
  elements_without_value:
    cause: "{count} ihrer Elemente haben keinen Wert"
    remedy: "Geben Sie alle an, notfalls mit 0: {rest}."
  empty_file:
    cause: die Datei ist leer
    remedy: "Schreiben Sie Zeilen der Form 'name: wert'."
  empty_forms:
    cause: die Meldebögen enthalten keine Zahl
    remedy: Tragen Sie die Zahlen neben den Codes ihrer Zeilen ein.
  empty_label:
    cause: die Ausprägung ist leer
    remedy: Geben Sie an, zu welcher Ausprägung von {axis} dies gehört.
  empty_number:
    cause: der Wert ist leer
    remedy: Geben Sie eine Zahl an.
  empty_or_not_finite:
    cause: der Wert ist leer oder nicht endlich
    remedy: Geben Sie eine Zahl an.
  empty_value:
    cause: der Wert ist leer
    remedy: Geben Sie einen Wert an; nichts wird geraten.
  end_along_axis:
    cause: ein Ende der Achse läuft entlang {axis}
    remedy: Machen Sie eine einzige Zahl daraus, etwa mit largest(x).
  endless_nesting:
    cause: der Wert ist endlos verschachtelt
    remedy: Geben Sie eine einfache Tabelle an.
  error_cell:
    cause: die Zelle enthält den Fehler '{cell}'
    remedy: Korrigieren Sie ihre Formel, oder tragen Sie den Wert ein.
  explain_depth:
    cause: die Tiefe kann nicht {depth} sein
    remedy: Geben Sie 0 bis {most} an.
  exposed_twice:
    cause: "'{name}' ist hier schon definiert"
    remedy: Nehmen Sie es aus 'expose'.
  extra_axes:
    cause: die Formel läuft auch entlang {axes}
    remedy: Ergänzen Sie das unter 'axes' der Größe, oder summieren oder indizieren Sie darüber.
  fails_on_the_way:
    cause: die Größe {what} bei {share:.1%} des Wegs von den alten zu den neuen Eingaben
  figure_before_code:
    cause: eine Zahl von {address} steht vor dem Code oder Titel der Zeile
    remedy: Stellen Sie Codes und Titel links neben die Zahlen.
  figure_missing:
    cause: für '{label}' ist kein Wert angegeben
    remedy: Geben Sie die Zahl des Unternehmens an.
  figure_under_no_column:
    cause: eine Zahl von {form} {code} steht unter keiner ihrer Spalten
    remedy: Verschieben Sie sie unter den Code ihrer Spalte.
  file_exists:
    cause: die Datei existiert und enthält vielleicht Ihre Zahlen
    remedy: Wählen Sie einen anderen Namen, oder ersetzen Sie sie mit --force.
  file_out_of_reach:
    cause: eine Anfrage kann keine Datei auf dem Server nennen
    remedy: Senden Sie die Werte selbst, oder ziehen Sie die Datei auf die Werkbank.
  file_too_large:
    cause: die Datei ist größer als die Grenze von {most:,} Bytes
    remedy: Teilen Sie sie in mehrere Dateien.
  filing_differs:
    cause: die Angabe für {key} weicht von '{first}' in {place} ab
    remedy: Geben Sie jeder Meldung eine eigene Datei.
  flag_value:
    cause: die Option '{flag}' hat zu wenige oder zu viele Werte
  focus_and_between:
    cause: "'focus' und 'between' schließen einander aus"
    remedy: Geben Sie eines von beiden an.
  foreign_request:
    cause: die Anfrage nennt einen anderen Host oder kommt von einer anderen Seite
    remedy: Verwenden Sie die Adresse, die solvgraph serve ausgegeben hat.
  forms_format:
    cause: Meldebögen lassen sich nicht als '{suffix}' schreiben
    remedy: Verwenden Sie .xlsx oder .csv.
  formula_choice:
    cause: "'{word}' steht nicht zur Auswahl"
  formula_count:
    cause: erwartet waren {count} Formeln, gefunden wurden {found}
    remedy: "Geben Sie je eine an für: {expected}."
  formula_labels:
    cause: "unbekannte oder fehlende Ausprägungen: {labels}"
    remedy: "Geben Sie je eine an für: {expected}."
  formula_list_without_axis:
    cause: eine Liste von Formeln braucht je Ebene eine Achse mit festen Ausprägungen
    remedy: Nennen Sie sie unter 'axes'.
  formula_too_deep:
    cause: die Formel ist tiefer verschachtelt als die Grenze von {most} Ebenen
    remedy: Teilen Sie sie in mehrere Größen.
  formula_too_long:
    cause: die Formel ist länger als die Grenze von {most:,} Zeichen
    remedy: Teilen Sie sie in mehrere Größen.
  function_name:
    cause: "'{name}' ist kein Name"
    remedy: Verwenden Sie Buchstaben, Ziffern und Unterstriche.
  function_of_paths:
    cause: diese Ergebnisse hängen von Zufallspfaden ab
    remedy: Verwenden Sie run und gradient, die simulieren und Standardfehler nennen.
  further_rows:
    cause: "{count:,} weitere Zeilen scheitern ebenso"
    remedy: Suchen Sie nach einer gemeinsamen Ursache.
  given_of_formula:
    cause: given() nimmt einen Namen und keine Formel
    remedy: Schreiben Sie given(tabelle.spalte).
  given_twice:
    cause: "zweimal angegeben: hier {here} und {there} in {place}"
    remedy: Behalten Sie eine Angabe.
  gradient_arguments:
    cause: gradient nimmt den Namen einer einzelnen Zahl und dann den Namen einer Größe
    remedy: Geben Sie beiden eine eigene Größe.
  gradient_of_setting:
    cause: gradient leitet eine Auswahl oder die Länge einer Achse ab, oder nach ihr
    remedy: Nennen Sie eine Zahl, die sich bewegen kann.
  gradient_through_statistic:
    cause: gradient({of}, {wrt}) liefe durch eine Statistik über Pfade
    remedy: Fragen Sie mit 'sens', das einen geeigneten Schätzer wählt.
  grid_order:
    cause: "{first:g} liegt nicht unter {last:g}"
    remedy: Nennen Sie das untere Ende zuerst.
  grid_size:
    cause: ein Raster kann nicht {count:g} Punkte haben
    remedy: Geben Sie eine ganze Zahl von 2 bis {most:,} an.
  group_axes:
    cause: die Schlüssel von {axis} müssen alle entlang derselben einen Achse laufen
    remedy: Nennen Sie Spalten einer Tabelle oder Knoten entlang ihrer Zeilen.
  heading_or_value:
    cause: "'{text}' kann eine Überschrift sein oder ein Wert für {node}"
    remedy: Setzen Sie '=' zwischen Name und Wert, oder beginnen Sie eine Überschrift mit '#'.
  hessian_on_cycle:
    cause: die Größe liegt in einem Zyklus und lässt dort nur die erste Ableitung zu
    remedy: Halten Sie sie auf ihrem Wert fest, und fragen Sie erneut.
  includes_itself:
    cause: "das Modell enthält sich selbst: {ring}"
    remedy: Verlegen Sie den gemeinsamen Teil in eine eigene Datei.
  indefinite_covariance:
    cause: die Kovarianz von minimum_variance hat den negativen Eigenwert {least:.6g}{where}
    remedy: Eine Mischung hätte eine negative Varianz. Prüfen Sie die Korrelationen.
  index_looks_ahead:
    cause: der Index greift entlang {axis} vor
    remedy: Schreiben Sie next(x, terminal); das legt fest, was auf die letzte Periode folgt.
  infeasible:
    cause: kein Punkt innerhalb der Grenzen erfüllt {wanted}; der nächste hat {got} bei {where}
    remedy: Erweitern Sie die Grenzen, oder lockern Sie die Nebenbedingungen.
  input_differs_by_filing:
    cause: >-
      '{title}' ist keine Zelle eines Meldebogens und kann daher nicht je Meldung verschieden sein
    remedy: Geben Sie es bei den übrigen Eingaben an.
  input_not_text:
    cause: die Datei ist kein Text, oder sie mischt zwei Zeichensätze
    remedy: Speichern Sie sie als CSV UTF-8 oder als Excel-Arbeitsmappe.
  input_too_large:
    cause: die Datei ist größer als die Grenze von {most:,} Bytes
    remedy: Verwenden Sie für eine Tabelle von Fällen 'batch'.
  invalid_argument:
    cause: der Wert von {name} ist ungültig
  invalid_correlation:
    cause: die Korrelation von {first} mit {second} ist {value:g}
  invalid_json:
    cause: "kein gültiges JSON: {detail}"
    remedy: Prüfen Sie Klammern, Kommas und Anführungszeichen.
  invalid_name:
    cause: "'{name}' kann kein Name sein"
    remedy: >-
      Verwenden Sie Buchstaben, Ziffern und Unterstriche, und kein Wort wie 'if' oder 'lambda'.
  invalid_order:
    cause: es gibt keine Ordnung {order}
    remedy: Geben Sie 1 an, oder 2 für die Hesse-Matrix.
  invalid_scale:
    cause: die Skala kann nicht {scale:g} sein
    remedy: Geben Sie die Größe einer üblichen Bewegung an, über null.
  invalid_yaml:
    cause: "kein gültiges YAML: {detail}"
    remedy: >-
      Prüfen Sie Einrückung und Klammern, und setzen Sie Text mit ':' oder '#' in Anführungszeichen.
  jump_as_root:
    cause: >-
      es wurde{where} keine Nullstelle gefunden: Die Gleichung wechselt ihr Vorzeichen an einem
      Sprung, ohne null zu werden
    remedy: >-
      Suchen Sie eine Bedingung oder Rundung in der Gleichung, oder geben Sie Grenzen an, die den
      Sprung ausschließen.
  key_count:
    cause: "{axis} wird nach {keys} durchsucht, der Aufruf gibt aber {found} an"
    remedy: Geben Sie je Schlüssel einen Wert an, in dieser Reihenfolge.
  key_given_apart:
    cause: ein Schlüssel lässt sich nicht getrennt von seiner Tabelle setzen
    remedy: Ändern Sie ihn in der Tabelle {table}.
  key_may_be_empty:
    cause: der Schlüssel {name} ist optional oder folgt einer Formel
    remedy: Ein Schlüssel muss in jeder Zeile stehen oder eine feste Vorgabe haben.
  key_not_found:
    cause: "{table} hat keine Zeile für {keys}{where}"
    remedy: Korrigieren Sie den Wert, oder ergänzen Sie diese Zeile.
  key_not_text:
    cause: ein Schlüssel muss Text sein
    remedy: Schreiben Sie einen Namen vor den Doppelpunkt.
  key_repeated:
    cause: der Schlüssel '{key}' steht schon in {first}
    remedy: Geben Sie jeder Zeile einen eigenen Schlüssel.
  keyword_form:
    cause: >-
      '{name}' hat nicht die Form, die {command} erwartet
    remedy: Das JSON-Schema ist {schema}
  keyword_missing:
    cause: >-
      {command} braucht '{name}'
    remedy: Ergänzen Sie es in der Anfrage.
  keyword_withheld:
    cause: eine Anfrage kann '{name}' nicht angeben
    remedy: >-
      Eine Datei kommt als Antwort zurück, und ein Cluster wird beim Start von solvgraph serve
      genannt.
  label_repeated:
    cause: die Ausprägung '{word}' wiederholt sich
    remedy: "Geben Sie einen Wert je {axis} an: {labels}."
  label_repeated_at:
    cause: "{label} wiederholt sich an Position {position}"
    remedy: Geben Sie jede einmal an.
  label_repeated_from:
    cause: die Ausprägung '{label}' steht schon in {first}
    remedy: Geben Sie jede einmal an.
  labels_differ_by_row:
    cause: die Ausprägungen einer Achse können nicht je Zeile verschieden sein
    remedy: Geben Sie sie einmal an, bei den übrigen Eingaben.
  labels_do_not_fit:
    cause: "'{text}' passt nicht zu den Achsen von {node} ({axes})"
    remedy: Geben Sie je Achse eine Ausprägung an, oder keine.
  labels_one_by_one:
    cause: Ausprägungen lassen sich nicht einzeln setzen
    remedy: Geben Sie die ganze Liste an.
  labels_unsorted:
    cause: "{label} steht hinter {before}"
    remedy: Sortieren Sie sie aufsteigend.
  labels_without_value:
    cause: kein Wert für {missing}
    remedy: "Geben Sie einen je {axis} an: {labels}."
  last_argument_not_axis:
    cause: das letzte Argument von '{function}' ist keine Achse
    remedy: Nennen Sie eine Achse.
  later_rows_unchecked:
    cause: die Tabelle ist groß, daher wurde nur ihr erster fehlerhafter Teil durchsucht
    remedy: Spätere Zeilen können ebenfalls scheitern.
  log_of_non_positive:
    cause: >-
      die Formel ergibt keine endliche Zahl{where}, denn sie bildet den Logarithmus von
      {x:.6g}{figures}
    remedy: >-
      Prüfen Sie die Eingaben, oder geben Sie diesem Fall mit if und else einen eigenen Wert.
  looked_up_in_nothing:
    cause: es wird eine Zeile von {table} gebraucht, aber diese Tabelle hat keine
    remedy: Geben Sie sie mit --set {table}=DATEI an.
  looks_ahead:
    cause: >-
      '{function}' greift vor: es braucht spätere Perioden einer Rekursion, die von ihm abhängt
    remedy: >-
      Greifen Sie in einer Rekursion mit previous(x, initial) zurück, entlang nur einer Achse.
  looks_back:
    cause: >-
      '{function}' greift zurück: es braucht frühere Perioden einer Rückwärtsrekursion, die von ihm
      abhängt
    remedy: >-
      Greifen Sie in einer Rückwärtsrekursion mit next(x, terminal) vor, entlang nur einer Achse.
  many_wrong_cells:
    cause: "{count:,} Zellen sind falsch, die ersten {most} folgen"
    remedy: Suchen Sie nach einer gemeinsamen Ursache.
  map_needs_two_values:
    cause: eine Karte braucht von jeder Eingabe zwei Werte
    remedy: Geben Sie mehr an, oder setzen Sie die Eingabe.
  mean_out_of_reach:
    cause: >-
      keine Mischung erreicht den Mittelwert {target:.15g}, denn der höchste ist {highest:.15g}{where}
    remedy: Senken Sie das Ziel von minimum_variance.
  merge_without_mapping:
    cause: "'<<' braucht eine Zuordnung"
    remedy: "Schreiben Sie '<<: *anker'."
  min_above_max:
    cause: "'min' liegt über 'max'"
    remedy: Vertauschen Sie beide.
  missing_argument:
    cause: "{name} fehlt"
  missing_key:
    cause: "'{name}' fehlt"
    remedy: Ergänzen Sie es.
  mixed_money:
    cause: dieser Betrag lautet auf {second}, der in {there} aber auf {first}
    remedy: Geben Sie alle Beträge in einer Einheit an; nichts wird umgerechnet.
  mixed_scenario_forms:
    cause: die Tabelle mischt Spalten 'name[label]' mit ganzen Größen
    remedy: Geben Sie jeder Größe je Ausprägung eine Spalte.
  mixed_table_units:
    cause: "'{second}' weicht von der Einheit der übrigen Spalten der Tabelle ab"
    remedy: Geben Sie allen Spalten eine Einheit, oder schreiben Sie die Einheit in jede Zelle.
  model_number:
    cause: "'{text}' ist keine Zahl"
    remedy: Schreiben Sie etwa 0.025, 2.5%, 250 bp oder 1.5e6.
  module_lacks_input:
    cause: "{model} hat keine Eingabe '{name}'"
  module_lacks_node:
    cause: "{model} hat keine Größe '{name}'"
  modules_too_deep:
    cause: Modelle sind tiefer verschachtelt als die Grenze von {most}
    remedy: Verringern Sie die Verschachtelung.
  more_cells_than_header:
    cause: die Zeile hat mehr Zellen als die Kopfzeile
    remedy: Setzen Sie eine Zelle mit Komma in Anführungszeichen.
  more_paths_than_scenarios:
    cause: verlangt sind {paths:,} Pfade, die Szenarien enthalten aber {available:,}
    remedy: Lassen Sie die Zahl der Pfade weg, um alle zu verwenden.
  multiple_in_cell:
    cause: "'{own}' kann die Zahl bedeuten, wie sie dasteht, oder so viele {money}"
    remedy: Schreiben Sie die bloße Zahl, in derselben Einheit wie alle anderen Beträge.
  name_not_text:
    cause: "{text} ist kein Name einer Größe"
    remedy: Geben Sie einen Namen an, als Text.
  named_twice:
    cause: "'{name}' ist zweimal genannt"
    remedy: Behalten Sie eine Angabe.
  names_down_a_column:
    cause: die Namen stehen untereinander in einer Spalte
    remedy: Geben Sie jedem eine Spalte, und je Fall eine Zeile.
  needs_matrix:
    cause: "'{function}' braucht eine Matrix über {axis} und nochmals {axis}"
    remedy: "Erklären Sie sie mit axes: [{axis}, {axis}]."
  needs_one_number:
    cause: hier wird eine einzelne Zahl gebraucht, die Größe hat aber Achsen
    remedy: Nennen Sie ein Element wie {element}, oder schreiben Sie sum({name}).
  negative_square:
    cause: >-
      die Formel ergibt keine endliche Zahl{where}, denn das Quadrat unter quadratic_norm ist
      {square:.6g}
    remedy: Die Matrix ist nicht positiv semidefinit. Prüfen Sie ihre Korrelationen.
  newer_format:
    cause: dieses solvgraph liest nur Format {format}
    remedy: Aktualisieren Sie solvgraph.
  no_axis_for_index:
    cause: keine Achse passt zum Index
    remedy: >-
      Indizieren Sie einen Vektor mit einer seiner Ausprägungen, oder schreiben Sie at(x, label,
      axis).
  no_choice_made:
    cause: es ist kein Wert angegeben
    remedy: Geben Sie einen an.
  no_column_for_label:
    cause: es fehlt eine Spalte für {missing}
    remedy: Geben Sie je Ausprägung eine Spalte an.
  no_company_name:
    cause: das Unternehmen hat keinen Namen
    remedy: Geben Sie seinen Namen an.
  no_dask:
    cause: Dask ist nicht installiert
    remedy: "Installieren Sie solvgraph mit dem Extra 'cluster': pip install '.[cluster]'."
  no_derivative_to_steer_by:
    cause: "{node} hat danach keine Ableitung, nach der sich steuern ließe ({reason})"
    remedy: Verwenden Sie stattdessen 'sweep'.
  no_effect_at_all:
    cause: "{outputs} lässt sich durch {inputs} nicht bewegen"
    remedy: Variieren Sie eine Eingabe dahinter; 'sens' listet sie auf.
  no_elements:
    cause: er hat keine Elemente, weil seine Tabelle keine Zeilen hat
    remedy: Nennen Sie einen anderen Knoten, oder geben Sie der Tabelle Zeilen.
  no_equals_sign:
    cause: es fehlt das '='
    remedy: Schreiben Sie {flag} name=wert.
  no_filing:
    cause: die Quelle enthält keine Meldung
    remedy: Geben Sie die Spalten Unternehmen, Stichtag, Meldebogen, Zeile, Spalte und Wert an.
  no_finite_number:
    cause: die Formel ergibt keine endliche Zahl{where}{figures}
    remedy: >-
      Suchen Sie nach einer Division durch null, einem Überlauf, oder einer Wurzel oder einem
      Logarithmus aus einer negativen Zahl.
  no_focus:
    cause: "'direction' und 'depth' brauchen eine Größe als Ausgangspunkt"
    remedy: Ergänzen Sie 'focus'.
  no_folder:
    cause: den Ordner {folder} gibt es nicht
    remedy: Legen Sie ihn zuerst an.
  no_forms:
    cause: "{model} hat keine Meldebögen"
    remedy: >-
      Exportieren Sie es als Arbeitsmappe mit Formeln, oder ergänzen Sie 'forms' und 'cells'.
  no_input_found:
    cause: es wurde keine Eingabe gefunden
    remedy: Geben Sie Zeilen mit Name und Wert an. 'init {model}' schreibt eine Vorlage.
  no_key_column:
    cause: es fehlt die Spalte {missing}
    remedy: >-
      Fügen Sie sie hinzu, oder geben Sie je Pfad eine Zeile an, mit einer Spalte 'name[label]' je
      Ausprägung.
  no_known_column:
    cause: keine Spalte nennt eine {kind}
    remedy: Überschreiben Sie die Spalten mit Namen wie {inputs}.
  no_labels:
    cause: erwartet war eine Liste von Ausprägungen
    remedy: Geben Sie mindestens eine an.
  no_node_named:
    cause: es ist keine Größe genannt
    remedy: Nennen Sie mindestens eine.
  no_parameters:
    cause: "'{name}' hat keine Positionsparameter"
    remedy: "Umhüllen Sie sie, etwa mit lambda x, y: f(x, y)."
  no_path:
    cause: kein Pfad verbindet {first} und {second}
    remedy: Nehmen Sie eine der Größen als 'focus', um ihre Verbindungen zu sehen.
  no_random_nodes:
    cause: "{model} hat keine Zufallsgrößen"
    remedy: Lassen Sie die Szenarien weg.
  no_result_within_bounds:
    cause: das Modell hat an keinem von {count} Punkten innerhalb der Grenzen ein Ergebnis
    remedy: Verschieben Sie die Grenzen in seinen Gültigkeitsbereich.
  no_room:
    cause: die Grenzen {lower:g} und {upper:g} lassen keinen Spielraum
  no_root:
    cause: zwischen den Grenzen wurde{where} keine Nullstelle gefunden
    remedy: >-
      Prüfen Sie die Eingaben, oder geben Sie Grenzen an, zwischen denen die Gleichung ihr
      Vorzeichen wechselt.
  no_rows:
    cause: die Tabelle hat keine Zeilen
    remedy: Geben Sie je Zeile einen Fall an.
  no_scheduler:
    cause: unter '{cluster}' ist kein Dask-Scheduler erreichbar ({failure})
    remedy: Geben Sie seine Adresse an, etwa tcp://host:8786, oder 'local'.
  no_sign:
    cause: "'{constraint}' hat kein Vergleichszeichen"
    remedy: Schreiben Sie etwa "scr <= 200:400:5".
  no_simulated_derivative:
    cause: "{of} hat danach keine Ableitung ({reason})"
    remedy: Ändern Sie die Eingabe in einem eigenen Lauf.
  no_such_filing:
    cause: keine Meldung gehört zu diesem Unternehmen und Stichtag
    remedy: Geben Sie die Spalten Unternehmen, Stichtag, Meldebogen, Zeile, Spalte und Wert an.
  no_such_label:
    cause: >-
      {label:f} kommt auf der Achse '{axis}' nicht vor{where}{figures}
    remedy: Sie hat {labels}. Berichtigen Sie die Eingabe, oder erweitern Sie die Achse.
  no_such_sheet:
    cause: es gibt kein Blatt '{selector}'
  no_table:
    cause: die Tabelle ist nicht angegeben und hat keine Vorgabe
    remedy: Geben Sie sie mit --set {name}=DATEI an.
  no_value:
    cause: es ist kein Wert angegeben, und es gibt keinen Vorgabewert
    remedy: Geben Sie einen an.
  no_value_rows:
    cause: die Tabelle hat keine Zeilen mit Werten
    remedy: Geben Sie eine Zeile mit Namen an, und darunter je Fall eine Zeile.
  no_values_under_names:
    cause: unter diesen Namen stehen keine Werte
    remedy: Fügen Sie eine Zeile hinzu.
  no_workers:
    cause: der Cluster hat keine Worker
    remedy: Starten Sie einen mit 'dask worker ADRESSE', oder lassen Sie --cluster weg.
  node_keys:
    cause: eine Größe braucht entweder 'formula' oder 'root'
    remedy: Geben Sie eines von beiden an.
  not_a_cell_of_forms:
    cause: "'{address}' ist keine Zelle aus 'forms'"
    remedy: Geben Sie die Codes von Meldebogen, Zeile und Spalte an, durch Leerzeichen getrennt.
  not_a_choice:
    cause: "{value} steht nicht zur Auswahl"
    remedy: "Verwenden Sie eines von: {known}."
  not_a_code:
    cause: "'{name}' ist kein Code"
    remedy: Schreiben Sie Großbuchstaben und dann Ziffern.
  not_a_company:
    cause: "'{value}' ist kein Unternehmensname"
    remedy: Geben Sie den Namen als Text an.
  not_a_constraint:
    cause: "'{text}' ist keine Nebenbedingung"
    remedy: Vergleichen Sie zwei Seiten mit >=, <= oder ==, etwa "solvency_ratio >= 150%".
  not_a_count:
    cause: "{name} kann nicht {value} sein"
    remedy: Geben Sie eine ganze Zahl von mindestens {least} an.
  not_a_date:
    cause: "'{value}' ist kein Datum"
    remedy: Schreiben Sie 31.12.2025 oder 2025-12-31.
  not_a_distribution:
    cause: dies ist keine Verteilung
    remedy: Schreiben Sie etwa normal(mean, sd).
  not_a_file:
    cause: dies ist ein Ordner oder ein Gerät, keine Datei
    remedy: Geben Sie einen Dateinamen an.
  not_a_grid:
    cause: "{value} ist kein Raster"
    remedy: Geben Sie den ersten Wert, den letzten und die Anzahl an, etwa 2:16:15.
  not_a_group:
    cause: das zweite Argument von '{function}' ist keine Achse von Gruppen
    remedy: Legen Sie eine mit 'distinct' an, und nennen Sie sie.
  not_a_label_list:
    cause: "'{name}' ist keine Liste von Ausprägungen"
    remedy: Nennen Sie eine Eingabe, deren Vorgabewert eine Liste ist.
  not_a_mapping:
    cause: "{given} ist keine Zuordnung"
    remedy: "Geben Sie {{name: ...}} an."
  not_a_model:
    cause: die Datei enthält kein Modell
    remedy: Ein Modell ist eine Zuordnung mit 'inputs' und 'nodes'.
  not_a_number:
    cause: "{value} ist keine Zahl"
    remedy: Geben Sie eine einzelne Zahl an.
  not_a_probability:
    cause: >-
      die Formel ergibt keine endliche Zahl{where}, denn normal_quantile braucht eine
      Wahrscheinlichkeit über 0 und unter 1, nicht {p:.15g}{figures}
    remedy: >-
      Prüfen Sie die Eingaben, oder geben Sie diesem Fall mit if und else einen eigenen Wert.
  not_a_range:
    cause: "{value} ist kein Bereich"
    remedy: Geben Sie beide Grenzen an, etwa 2:16.
  not_a_source:
    cause: aus einem {kind} lassen sich keine Werte lesen
    remedy: Geben Sie eine Zuordnung von Namen zu Werten an, oder einen Pfad.
  not_a_table:
    cause: aus einem {kind} lassen sich keine Fälle lesen
    remedy: Geben Sie eine Zuordnung von Namen zu Spalten oder einen DataFrame an.
  not_a_table_name:
    cause: das erste Argument von 'has_key' ist keine Tabelle oder Achse
    remedy: Schreiben Sie has_key(tabelle, schlüssel).
  not_a_target:
    cause: dies kann keine Zielgröße sein
    remedy: Nennen Sie eine Größe, die eine einzelne Zahl ist.
  not_allowed_in_formula:
    cause: "'{text}' ist in einer Formel nicht erlaubt"
    remedy: >-
      Eine Formel enthält nur Zahlen, Namen, Arithmetik, Vergleiche, Bedingungen und Funktionen.
  not_amounts:
    cause: "'{value}' ist keine Geldeinheit"
    remedy: Schreiben Sie etwa EUR, TEUR, Tsd. € oder Mio. €.
  not_by_degrees:
    cause: Text, Datumswerte, Auswahlen je Zeile und Schlüssel ändern sich nicht stetig
    remedy: Nennen Sie eine Zahl, oder vergleichen Sie zwei Fälle mit diff.
  not_finite:
    cause: "{value} ist keine endliche Zahl"
    remedy: Geben Sie eine an.
  not_float64:
    cause: der Wert ist {dtype}, nicht float64
    remedy: >-
      Importieren Sie solvgraph, bevor Sie Arrays anlegen, und lassen Sie den 64-Bit-Modus von JAX
      an.
  not_from_the_page:
    cause: die Anfrage ist nicht so, wie die Werkbank sie sendet ({where})
    remedy: Laden Sie die Seite neu. Programme verwenden /api/BEFEHL.
  not_json:
    cause: "das ist kein gültiges JSON: {detail}"
    remedy: Korrigieren Sie die Datei, oder speichern Sie sie erneut aus dem Programm, das sie geschrieben hat.
  not_one_curve:
    cause: dies ist EIOPAs Arbeitsmappe der Zinskurven, {model} hat aber {count} Kurven
    remedy: >-
      Verwenden Sie sie mit einem Modell, das genau eine Eingabe mit 'published_as: rates' hat.
  not_one_mapping:
    cause: erwartet war eine Zuordnung von Eingaben zu ihren Werten
    remedy: >-
      Schreiben Sie Zeilen der Form 'name: wert', mit einem Leerzeichen nach dem Doppelpunkt.
  not_one_value:
    cause: die falsche Art von Wert
    remedy: Geben Sie einen einzelnen Wert an.
  not_one_workbook:
    cause: das Archiv enthält nicht genau eine Arbeitsmappe ({files})
    remedy: Entpacken Sie es, und nennen Sie die gemeinte Datei.
  not_random_node:
    cause: "'{text}' ist keine Zufallsgröße"
  not_records:
    cause: der Wert ist keine Tabelle
    remedy: >-
      Geben Sie eine Datei, einen DataFrame, eine Liste von Datensätzen oder eine Zuordnung von
      Spalten an.
  not_semi_definite:
    cause: >-
      die Korrelationsmatrix von {members} ist nicht positiv semidefinit (ihr kleinster Eigenwert
      ist {smallest:.3g})
    remedy: >-
      Keine Zufallszahlen können all diese Korrelationen zugleich haben; schwächen Sie sie
      ab{inputs}.
  not_text:
    cause: die Datei ist kein Text
    remedy: Speichern Sie sie als UTF-8.
  not_text_value:
    cause: "{value} ist kein Text"
    remedy: Setzen Sie den Wert in Anführungszeichen.
  not_whole:
    cause: "'{text}' ist keine ganze Zahl"
    remedy: Schreiben Sie etwa 500000 oder 5e5.
  nothing_moved:
    cause: nichts wird bewegt
    remedy: Nennen Sie eine Eingabe und ihre Skala, etwa name=größe.
  nothing_to_compute:
    cause: das Modell hat nichts zu berechnen
    remedy: Ergänzen Sie 'nodes'.
  nothing_to_differentiate_by:
    cause: es gibt nichts, wonach abzuleiten wäre
    remedy: Nennen Sie eine Eingabe oder eine Größe.
  nothing_varied:
    cause: nichts wird variiert
    remedy: Nennen Sie eine Eingabe und ihre Grenzen, etwa name=unten:oben.
  number_for_text:
    cause: eine Zahl steht, wo Text gebraucht wird
    remedy: Setzen Sie sie in Anführungszeichen, oder verwenden Sie eine Textspalte.
  one_bound_only:
    cause: "für {labels} ist nur eine der beiden Grenzen angegeben"
    remedy: Bitte beide Grenzen für dieselben Bezeichnungen angeben.
  one_objective:
    cause: es wird genau eine Zielgröße gebraucht
    remedy: Geben Sie entweder maximize oder minimize an.
  one_target_each:
    cause: jede Größe braucht genau ein Ziel
    remedy: Geben Sie es als größe=wert an.
  open_quote:
    cause: hier beginnt ein Anführungszeichen, das nicht geschlossen wird
    remedy: Schließen oder entfernen Sie es.
  optional_with_default:
    cause: eine Spalte mit Vorgabe hat immer einen Wert und ist daher nicht optional
    remedy: Behalten Sie einen der beiden Schlüssel.
  other_amounts:
    cause: die Beträge hier lauten auf {found}, {whence} hat sie aber in {expected}
    remedy: Geben Sie alle Beträge in einer Einheit an; nichts wird umgerechnet.
  other_filings:
    cause: >-
      die Quelle enthält {count} Meldungen ({names}), aber keine zu diesem Unternehmen und Stichtag
    remedy: >-
      Verwenden Sie 'batch', oder wählen Sie eine mit --company und --date, oder als DATEI#wörter.
  otherwise_axes:
    cause: "'otherwise' hat Achsen, die der Eingabe fehlen"
    remedy: Geben Sie ihr 'axes'.
  otherwise_is_choice:
    cause: "'otherwise' ist eine Auswahl, der Vorgabewert aber nicht"
    remedy: Geben Sie eine Zahl an.
  otherwise_not_a_cell:
    cause: "'otherwise' nennt keine Zelle einer Eingabe"
    remedy: Nennen Sie eine Zelle darüber, die eine Eingabe liefert.
  otherwise_without_example:
    cause: "'otherwise' ersetzt eine Zahl des Beispiels"
    remedy: "Ergänzen Sie 'example: true'."
  out_of_range:
    cause: "{value:g} liegt außerhalb des Wertebereichs ({range})"
  overflow:
    cause: >-
      die Formel ergibt keine endliche Zahl{where}, denn der Exponent {x:.6g} ist zu groß{figures}
    remedy: Prüfen Sie die Einheiten der Eingaben. Ein Satz von 3 % ist 0,03.
  page_suffix:
    cause: die Seite ist HTML
    remedy: Lassen Sie den Namen auf .html enden.
  parquet_for_one_case:
    cause: Parquet ist für Tabellen von Fällen
    remedy: Verwenden Sie 'batch', oder geben Sie einen Fall als YAML, JSON, CSV oder Excel an.
  part_of:
    cause: "'{name}' kann nicht die Zeile nennen, zu der eine Zeile gehört"
    remedy: Nennen Sie eine Spalte dieser Tabelle, deren Schlüssel aus einer Spalte bestehen muss.
  partner_not_random:
    cause: "'{other}' ist nicht zufällig"
    remedy: Korrelieren Sie nur Einträge unter 'random'.
  parts_of_no_row:
    cause: die Datei enthält die Bestandteile von {names}, aber keine Zeile ohne Bestandteile hat diese {key}
    remedy: Geben Sie der Zeile diese {key} und ihre Bestandteile nur einmal, oder lassen Sie die Datei weg.
  path_lacks_value:
    cause: es fehlt ein Wert für {element}
    remedy: Geben Sie jedem Pfad je Ausprägung eine Zeile.
  picture_depth:
    cause: die Tiefe kann nicht {depth} sein
    remedy: Geben Sie eine ganze Zahl von mindestens 1 an.
  picture_format:
    cause: das Format des Bildes ist nicht erkennbar
    remedy: Lassen Sie den Namen auf .svg, .png, .pdf oder .dot enden.
  picture_too_large:
    cause: das Bild hätte {count:,} Kästen, die Grenze ist {most}
    remedy: Klappen Sie weniger auf, oder durchsuchen Sie den Graphen mit 'report'.
  pinned_setting:
    cause: dies steht vor dem Übersetzen fest und lässt sich nicht festhalten
    remedy: Setzen Sie die Eingaben dahinter.
  points_out_of_order:
    cause: >-
      die Stützstellen von interpolate müssen entlang '{axis}' steigen, doch {point:.15g} bei {label}
      folgt auf {before:.15g}{where}
    remedy: >-
      Sortieren Sie die Stützstellen samt ihren Werten aufsteigend, und geben Sie jeder nur einen
      Wert.
  pole_as_root:
    cause: >-
      es wurde{where} keine Nullstelle gefunden: Die Gleichung wechselt ihr Vorzeichen an einer
      Polstelle, an der sie unbeschränkt wächst
    remedy: >-
      Suchen Sie einen Nenner, der null wird, und geben Sie Grenzen auf einer Seite dieser Stelle
      an.
  port_taken:
    cause: >-
      Port {port} ist nicht verwendbar: {reason}
    remedy: Beenden Sie das Programm, das ihn belegt, oder wählen Sie mit --port 0 einen freien.
  power_of_negative:
    cause: >-
      die Formel ergibt keine endliche Zahl{where}, denn sie erhebt die negative Zahl {a:.6g} in die
      gebrochene Potenz {b:.15g}{figures}
    remedy: >-
      Prüfen Sie die Eingaben, oder geben Sie diesem Fall mit if und else einen eigenen Wert.
  power_of_zero:
    cause: >-
      die Formel ergibt keine endliche Zahl{where}, denn sie erhebt null in die negative Potenz
      {b:.6g}{figures}
    remedy: >-
      Prüfen Sie die Eingaben, oder geben Sie diesem Fall mit if und else einen eigenen Wert.
  quantile_level:
    cause: ein Quantil hat das Niveau {level:g}
    remedy: Geben Sie eines zwischen 0 und 1 an.
  ragged_columns:
    cause: "die Spalten sind verschieden lang: {lengths}"
    remedy: Geben Sie jeder gleich viele Zeilen, oder eine einzige Zahl.
  ragged_rows:
    cause: die Zeilen einer Tabelle sind verschieden lang
    remedy: Geben Sie jeder Zeile alle ihre Werte.
  ragged_scenarios:
    cause: die Spalten sind verschieden lang
    remedy: Geben Sie jeder alle Zeilen.
  random_parameter:
    cause: eine Korrelation oder das Niveau eines Quantils hängt vom Zufall ab
    remedy: Berechnen Sie es allein aus Eingaben.
  read_only:
    cause: die Datei ist schreibgeschützt
    remedy: Erlauben Sie das Schreiben, oder wählen Sie einen anderen Namen.
  request_cancelled:
    cause: die Anfrage wurde abgebrochen
    remedy: Senden Sie sie erneut.
  request_too_large:
    cause: die Anfrage ist größer als {most:,} Bytes
    remedy: Senden Sie weniger, oder nennen Sie die Datei beim Start von solvgraph serve.
  root_keys:
    cause: eine Nullstelle hat zwei Grenzen und keinen Startwert
    remedy: "Schreiben Sie 'between: [unten, oben]'."
  root_of_negative:
    cause: >-
      die Formel ergibt keine endliche Zahl{where}, denn sie zieht die Wurzel aus {x:.6g}{figures}
    remedy: >-
      Prüfen Sie die Eingaben, oder geben Sie diesem Fall mit if und else einen eigenen Wert.
  roots_not_bracketed:
    cause: die Grenzen legen keine Nullstelle fest, obwohl die Gleichung null ist bei {roots}
    remedy: Geben Sie engere Grenzen um die gemeinte Nullstelle an.
  row_has_several_columns:
    cause: "{form} {row} hat mehrere Spalten"
    remedy: Nennen Sie eine von {columns}.
  row_label:
    cause: Zeile {row} hat für {axis} den unbekannten Wert '{cell}'
    remedy: "Verwenden Sie eines von: {labels}."
  row_length:
    cause: die Zeile hat nicht je eine Zelle für die {count} Spalten
    remedy: Geben Sie jede an, eine leere als null.
  row_names_unknown_column:
    cause: die Zeile {code} nennt die unbekannte Spalte '{column}'
  row_without_path:
    cause: Zeile {row} nennt keinen Pfad
    remedy: Geben Sie jeder Zeile ihren Pfad.
  same_amount_other_unit:
    cause: "{number:,.15g} ist derselbe Betrag wie {other:,.15g} in {place}, in anderer Einheit"
    remedy: Geben Sie alle Meldebögen in einer Einheit an; nichts wird umgerechnet.
  scenario_count:
    cause: die Szenarien haben {paths:,} Pfade
    remedy: Geben Sie 1 bis {most:,} an.
  scenario_shape:
    cause: die Szenarien passen nicht zur Länge der Achsen
    remedy: Behalten Sie die Achsen, für die sie erzeugt wurden.
  scheduler_with_other_code:
    cause: der Scheduler unter {addresses} nutzt ein anderes solvgraph als dieses
    remedy: Installieren Sie dort dasselbe solvgraph wie hier, und starten Sie ihn neu.
  scheduler_without_solvgraph:
    cause: der Scheduler unter {addresses} hat kein solvgraph
    remedy: Installieren Sie dort dasselbe solvgraph wie hier, und starten Sie ihn neu.
  search_not_converged:
    cause: die Suche ist nicht konvergiert; das beste {name} ist {objective:.6g} bei {where}
    remedy: Ziehen Sie die Grenzen enger um diesen Punkt.
  second_case:
    cause: hier beginnt ein zweiter Fall
    remedy: Behalten Sie eine Zeile, oder verwenden Sie 'batch'.
  second_document:
    cause: hier beginnt ein zweites YAML-Dokument
    remedy: Entfernen Sie das '---'.
  second_value:
    cause: Zeile {row} gibt einen zweiten Wert für {element} an
    remedy: Behalten Sie einen.
  selector_fits_nothing:
    cause: nichts passt zu '#{selector}'
    remedy: Geben Sie den Namen eines Blatts an, oder Wörter aus Unternehmen und Stichtag.
  selector_without_workbook:
    cause: "'#{selector}' wählt ein Blatt, aber dies ist keine Arbeitsmappe"
    remedy: Entfernen Sie es.
  server_busy:
    cause: es laufen bereits {most} Anfragen
    remedy: Versuchen Sie es gleich noch einmal.
  server_fault:
    cause: solvgraph ist an dieser Anfrage gescheitert ({kind})
    remedy: Die Einzelheiten stehen im Terminal. Andere Anfragen sind nicht betroffen.
  setting_cannot_move:
    cause: dies ist eine Auswahl oder bestimmt eine Achse, und lässt sich nicht stufenlos bewegen
    remedy: Vergleichen Sie die Werte mit 'sweep'.
  setting_has_no_derivative:
    cause: dies ist eine Auswahl oder bestimmt eine Achse, und hat keine Ableitung
    remedy: Vergleichen Sie die Werte mit 'sweep'.
  setting_not_constant:
    cause: eine Auswahl oder die Länge einer Achse muss vor jeder Berechnung feststehen
    remedy: Verwenden Sie nur Zahlen, Auswahlen und einfache Arithmetik.
  setting_on_cycle:
    cause: eine Auswahl oder die Länge einer Achse hängt von sich selbst ab
    remedy: Nehmen Sie sie aus dem Zyklus.
  several_case_sheets:
    cause: die Blätter {sheets} enthalten alle Fälle
    remedy: Wählen Sie eines, etwa mit {path}#{first}.
  several_figures_for_cell:
    cause: es gibt {figures} Zahlen für die eine Zelle {address}
    remedy: Geben Sie je Zeile eine Zelle an.
  several_filings:
    cause: die Quelle enthält {count} Meldungen ({names})
    remedy: >-
      Verwenden Sie 'batch', oder wählen Sie eine mit --company und --date, oder als DATEI#wörter.
  several_keys_as_value:
    cause: "{axis} hat mehrere Schlüssel und ist daher kein Wert"
    remedy: Nennen Sie eine der Spalten.
  several_value_columns:
    cause: erwartet war eine Spalte mit Werten, gefunden wurden mehrere
    remedy: Behalten Sie eine, oder schreiben Sie über jede Spalte den Namen ihrer Eingabe.
  several_values:
    cause: erwartet war ein Wert, gefunden wurden mehrere
    remedy: Geben Sie einen an.
  several_wholes:
    cause: "die Datei enthält mehrere Portfolios: {names}"
    remedy: Behalten Sie die Zeilen eines Portfolios, oder geben Sie eine Tabelle an, die sie als Zeilen führt.
  severed_correlation:
    cause: die Größe ist mit {partner} korreliert, die Szenarien geben aber nur eine von beiden an
    remedy: Geben Sie Szenarien für beide an, oder setzen Sie die Korrelation auf null.
  sheet_too_large:
    cause: das Blatt reicht bis hierher und ist damit zu groß zum Lesen
    remedy: >-
      Löschen Sie verirrte Zellen unter und rechts von der Tabelle, oder speichern Sie sie als CSV.
  sheet_too_small:
    cause: ein Blatt fasst nur {rows:,} Fälle und {columns:,} Spalten
    remedy: Schreiben Sie stattdessen .csv oder .parquet.
  sheet_without_curves:
    cause: das Blatt {sheet} enthält keine Kurven
    remedy: Verwenden Sie die Arbeitsmappe so, wie EIOPA sie veröffentlicht.
  singular_cycle:
    cause: >-
      der Zyklus durch {cycle} ist{where} singulär: Eine Änderung durchläuft ihn ungemindert, sodass
      er keine oder unendlich viele Lösungen hat
    remedy: >-
      Suchen Sie Anteile, die zusammen 100 % ergeben, oder eine Formel, die die anderen wiederholt
      oder ihnen widerspricht. Machen Sie eine seiner Größen zur Eingabe, oder geben Sie ihr eine
      andere Formel.
  singular_matrix:
    cause: >-
      die Matrix von solve ist singulär{where}, oder so nahe daran, dass Rundungsfehler die Lösung
      bestimmen würden. Diese Zeilen entlang '{axis}' sind null oder voneinander abhängig: {rows}
    remedy: >-
      Entfernen oder berichtigen Sie eine Gleichung, die die anderen wiederholt oder ihnen
      widerspricht.
  smallest_move_not_converged:
    cause: >-
      {got} wird bei {where} erreicht, die Suche nach der kleinsten Bewegung ist aber nicht
      konvergiert
    remedy: Variieren Sie weniger Eingaben, oder starten Sie näher an diesem Punkt.
  split_number:
    cause: "'{first},{second}' kann eine Zahl sein, oder {first} und {second}"
    remedy: >-
      Setzen Sie eine Zahl mit Komma in Anführungszeichen, oder trennen Sie die Zellen mit
      Semikolons.
  start_axes:
    cause: der Startwert hat Achsen, die der Größe fehlen
    remedy: Geben Sie eine einzelne Zahl an.
  start_on_cycle:
    cause: Startwert oder Grenzen hängen vom eigenen Zyklus ab
    remedy: Verwenden Sie Zahlen oder Größen außerhalb des Zyklus.
  start_outside_domain:
    cause: der Start liegt außerhalb des Gültigkeitsbereichs des Modells
    remedy: Setzen Sie die variierten Eingaben auf Werte, für die das Modell ein Ergebnis hat.
  stated_in_unknown:
    cause: "'{text}' ist keine Geldeinheit"
    remedy: Schreiben Sie etwa EUR thousand.
  stated_in_without_money:
    cause: "'stated_in' gilt für einen Betrag"
    remedy: "Ergänzen Sie 'unit: money', oder entfernen Sie es."
  stray_cell:
    cause: "'{cell}' ist eine Zelle mehr, als es Titel gibt"
    remedy: Setzen Sie Zellen mit Trennzeichen in Anführungszeichen.
  stray_distribution:
    cause: die Verteilung '{function}' steht in einer Formel
    remedy: Geben Sie ihr einen eigenen Eintrag unter 'random'.
  sweep_dimensions:
    cause: eine Variationsrechnung variiert eine oder zwei Eingaben
    remedy: Schreiben Sie für mehr eine Tabelle für 'batch'.
  table_by_case:
    cause: ein Stapel kann die Texte und Schlüssel einer Tabelle nicht variieren
    remedy: Variieren Sie ihre Zahlen, oder geben Sie jedem Fall in einer Spalte mit dem Namen der Tabelle seine Datei.
  table_format:
    cause: eine Tabelle lässt sich nicht als '{suffix}' schreiben
    remedy: Verwenden Sie .csv, .tsv, .xlsx oder .parquet.
  table_from_pipe:
    cause: eine Tabelle wird mehrmals gelesen und kann daher nicht aus einer Pipe kommen
    remedy: Speichern Sie sie zuerst als Datei.
  table_not_in_file:
    cause: "{path} enthält diese Tabelle nicht"
    remedy: Schreiben Sie ihren Namen darüber.
  target_out_of_reach:
    cause: "{wanted} ist nicht erreichbar; am nächsten kommt {got} bei {where}"
    remedy: Geben Sie den Eingaben mehr Spielraum, oder variieren Sie andere.
  target_without_value:
    cause: "{reason}"
    remedy: Korrigieren Sie das, oder nennen Sie eine andere Zielgröße.
  template_format:
    cause: eine Vorlage lässt sich nicht als '{suffix}' schreiben
    remedy: Verwenden Sie .yaml, .json, .csv oder .xlsx.
  text_for_number:
    cause: es steht Text, wo eine Zahl gebraucht wird
    remedy: Text lässt sich nur mit einer Auswahl vergleichen, etwa method == "linear".
  text_not_a_number:
    cause: "'{text}' ist keine Zahl"
    remedy: Schreiben Sie etwa 1250, 0,5 oder 2,5%.
  text_not_number:
    cause: dies ist Text, keine Zahl
    remedy: Fragen Sie nach einer Größe.
  text_result:
    cause: das ist Text, und dieser Befehl liefert nur Zahlen
    remedy: Wählen Sie andere Ergebnisse, oder verwenden Sie run.
  text_too_long:
    cause: ein Text ist länger als die {most:,} Zeichen einer Excel-Zelle
    remedy: Schreiben Sie stattdessen .csv oder .parquet.
  too_few_arguments:
    cause: "{function} braucht mindestens zwei Argumente"
    remedy: Entlang einer Achse verwenden Sie {along}(x).
  too_few_paths:
    cause: ein Standardfehler braucht mindestens {fewest} Pfade, nicht {paths}
    remedy: Simulieren Sie mehr.
  too_large:
    cause: "'{text}' ist zu groß"
    remedy: Korrigieren Sie den Wert.
  too_large_to_keep:
    cause: "seine {size:,} Elemente sind zu viele, um sie neben allen anderen Knoten zu behalten"
    remedy: Fragen Sie nach ihm allein, nach einer Summe oder nach einem Element.
  too_many_aliases:
    cause: mehr YAML-Aliase als die Grenze von {most:,}
    remedy: Teilen Sie Definitionen stattdessen über 'use'.
  too_many_axes_for_grid:
    cause: eine Matrix hat nur zwei Achsen
    remedy: Geben Sie je Achse eine Spalte an, und eine für die Werte.
  too_many_elements:
    cause: "{size:,} Elemente sind mehr als die Grenze von {most:,}"
    remedy: Kürzen Sie die Achsen.
  too_many_nodes:
    cause: das Modell hat mehr Größen als die Grenze von {most:,}
    remedy: Verwenden Sie Achsen, statt Größen oder Module zu wiederholen.
  too_many_panels:
    cause: ein Diagramm mit {count} Feldern ist nicht lesbar, die Grenze ist {most}
    remedy: Nennen Sie weniger Größen oder einzelne Elemente, oder schreiben Sie eine Tabelle.
  too_many_paths:
    cause: "{paths:,} Pfade sind mehr als die Grenze von {most:,}"
    remedy: Verlangen Sie weniger, oder mitteln Sie die Läufe mehrerer Startwerte.
  too_many_points:
    cause: "{count:,} Punkte sind mehr als die Grenze von {most:,}"
    remedy: Nehmen Sie weniger, oder verwenden Sie 'batch'.
  too_many_values:
    cause: mehr Werte als die Grenze von {most:,}, jeden Alias mitgezählt
    remedy: Verschachteln Sie weniger Aliase, oder teilen Sie die Datei.
  too_many_variables:
    cause: "{count:,} Zahlen variieren, mehr als die Grenze von {most}"
    remedy: Nennen Sie einzelne Elemente.
  too_much_memory:
    cause: "das braucht {size:,.1f} GB Speicher auf einmal, und die Grenze liegt hier bei {most:,.1f} GB"
    remedy: >-
      Fragen Sie nach weniger Ergebnissen oder Ableitungen, summieren Sie im Modell, oder kürzen Sie
      die Achsen.
  too_wide_for_sobol:
    cause: ein Pfad hat {count:,} Zufallszahlen, das Sobol-Verfahren endet bei {most:,}
    remedy: Verwenden Sie latin_hypercube oder kürzere Achsen.
  total_row:
    cause: die Zeile summiert andere Zeilen, die dann doppelt zählen würden
    remedy: Entfernen Sie die Summenzeile.
  two_columns:
    cause: zweimal angegeben, mit zwei Werten
    remedy: Behalten Sie eine der Spalten.
  two_values:
    cause: der Wert kann '{first}' oder '{second}' sein
    remedy: >-
      Behalten Sie einen, oder überschreiben Sie die richtige Spalte mit 'Wert'. Verwenden Sie für
      viele Fälle 'batch'.
  unbounded:
    cause: "{name} hat kein Optimum, denn {why}; der Wert ist {objective:.6g} bei {where}"
    remedy: >-
      Optimieren Sie stattdessen eine Differenz, oder halten Sie den Nenner durch eine
      Nebenbedingung von null fern.
  uncalculated_formula:
    cause: die Formel '{text}' hat keinen Wert
    remedy: Öffnen und speichern Sie die Datei in Excel, oder tippen Sie die Zahl ein.
  unclosed_quote:
    cause: ein Anführungszeichen wird nicht geschlossen
    remedy: Schließen oder entfernen Sie es.
  undetermined_cycle:
    cause: >-
      der Zyklus durch {cycle} legt seine Größen{where} nicht fest: Seine Jacobi-Matrix ist
      singulär, sodass andere Werte ihn ebenso lösen
    remedy: >-
      Eine seiner Formeln sagt, was die anderen schon sagen. Machen Sie eine seiner Größen zur
      Eingabe, oder geben Sie ihr eine andere Formel.
  unit_clash:
    cause: "Einheiten passen nicht: {first} trifft auf {second}"
    remedy: Korrigieren Sie die Formel oder die Einheiten ihrer Terme.
  unknown_about_key:
    cause: unbekannter Schlüssel '{name}' unter 'about'
  unknown_address:
    cause: auf {method} {path} antwortet nichts
    remedy: Senden Sie POST an /api/BEFEHL. GET /openapi.json beschreibt die Befehle.
  unknown_axis:
    cause: unbekannte Achse '{name}'
  unknown_box:
    cause: es gibt kein Modul und keine Gruppe '{name}' zum Aufklappen
  unknown_cell:
    cause: es gibt keine Zelle {address}
    remedy: Die Zeile hat die Spalten {columns}.
  unknown_cell_format:
    cause: "{number:g} unter '{measure}' kann {number:g}{measure} oder {number:%} bedeuten"
    remedy: Speichern Sie die Arbeitsmappe als .xlsx, oder entfernen Sie die Einheit.
  unknown_curve:
    cause: es gibt keine Kurve für '{country}'
  unknown_direction:
    cause: es gibt keine Richtung '{direction}'
  unknown_element_label:
    cause: unbekannte Ausprägung '{word}'
    remedy: "Verwenden Sie eine Ausprägung von {axis}: {labels}."
  unknown_figure:
    cause: EIOPAs Arbeitsmappe hat keine Angabe '{figure}'
  unknown_flag:
    cause: es gibt keine Option '{flag}'
  unknown_form:
    cause: unbekannter Meldebogen {form}
  unknown_form_column:
    cause: die Meldebögen haben keine Spalte {code}
    remedy: Prüfen Sie den Code.
  unknown_function:
    cause: unbekannte Funktion '{name}'
  unknown_input:
    cause: unbekannte Eingabe '{text}'
  unknown_key:
    cause: unbekannter Schlüssel '{name}'
  unknown_keyword:
    cause: >-
      {command} kennt kein Argument '{name}'
    remedy: Entfernen Sie es.
  unknown_label:
    cause: unbekannte Ausprägung '{word}'
    remedy: "Geben Sie einen Wert je {axis} an: {labels}."
  unknown_model:
    cause: "'{model}' ist weder eine Datei noch ein mitgeliefertes Modell"
  unknown_module:
    cause: unbekanntes Modul '{name}'
  unknown_name:
    cause: unbekannter Name '{name}'
  unknown_node:
    cause: "{model} hat keine Eingabe oder Größe '{name}'"
  unknown_row:
    cause: "{where} keine Zeile {row}"
    remedy: Prüfen Sie den Code. {advice}
  unknown_row_title:
    cause: "{where} keine Zeile '{title}'"
  unknown_sampling:
    cause: unbekanntes Stichprobenverfahren '{method}'
  unreadable_file:
    cause: die Datei ist nicht lesbar ({reason})
    remedy: Prüfen Sie den Pfad und die Zugriffsrechte.
  unreadable_formula:
    cause: "die Formel '{text}' ist nicht lesbar: {reason}"
    remedy: Prüfen Sie Klammern und Operatoren; in einer Formel schreiben Sie 6% als 0.06.
  unreadable_input:
    cause: die Datei ist nicht lesbar ({reason})
    remedy: Prüfen Sie ihren Pfad.
  unreadable_pair:
    cause: "'{text}' ist nicht lesbar"
    remedy: Schreiben Sie {form}.
  unreadable_parquet:
    cause: die Parquet-Datei ist nicht lesbar ({error})
    remedy: Schreiben Sie sie neu.
  unreadable_unit:
    cause: die Einheit '{text}' ist nicht lesbar
    remedy: Schreiben Sie ein Wort wie money, rate, share, years oder number, oder money / years.
  unreadable_workbook:
    cause: die Arbeitsmappe ist nicht lesbar ({failure})
    remedy: Öffnen Sie sie in Excel, und speichern Sie sie ohne Kennwort neu als .xlsx.
  unsolved_cycle:
    cause: der Zyklus durch {cycle} hat{where} keine Lösung, die das Newton-Verfahren findet
    remedy: >-
      Prüfen Sie seine Formeln und Eingaben, oder geben Sie einer seiner Größen einen 'start' nahe
      der Lösung.
  unwritable:
    cause: die Datei lässt sich nicht schreiben ({reason})
  upload_gone:
    cause: der Server hält diese Datei nicht mehr
    remedy: Ziehen Sie sie erneut auf die Seite, oder entfernen Sie sie.
  value_above_table:
    cause: ein Wert für {node} steht über der Tabelle
    remedy: Geben Sie ihm eine eigene Spalte, oder geben Sie ihn bei den übrigen Eingaben an.
  value_count:
    cause: erwartet waren {count} Werte, gefunden wurden {found}
    remedy: "Geben Sie einen je {axis} an: {labels}."
  value_missing:
    cause: der Wert fehlt
    remedy: Geben Sie {wanted} an.
  value_not_finite:
    cause: "{value} ist keine endliche Zahl"
    remedy: Geben Sie eine Zahl an.
  value_under_no_name:
    cause: dieser Wert steht unter keinem Namen
    remedy: >-
      Geben Sie der Spalte einen Titel. Setzen Sie Dezimalkommas in einer Datei mit Kommas in
      Anführungszeichen.
  value_without_name:
    cause: "'{cell}' gehört zu keiner Eingabe"
    remedy: Schreiben Sie den Namen der Eingabe daneben oder darüber, oder entfernen Sie den Wert.
  varied_twice:
    cause: die Eingabe wird zweimal variiert
    remedy: Nennen Sie sie einmal.
  varied_whole_and_element:
    cause: die Eingabe wird als Ganzes und elementweise variiert
    remedy: Wählen Sie eines von beiden.
  vector_or_column:
    cause: dies kann ein Wert je Fall sein, oder ein Vektor für alle Fälle
    remedy: Geben Sie ihm die Form (Zeilen, {length}) oder {shape}.
  which_axis:
    cause: "'{name}' kann nicht erkennen, entlang welcher Achse es rechnen soll"
  which_curve:
    cause: EIOPAs Arbeitsmappe enthält viele Kurven
    remedy: >-
      Hängen Sie '#Germany' oder '#EUR' an den Dateinamen an, oder geben Sie --country an. Enthalten
      sind: {known}.
  which_input_table:
    cause: die Überschriften passen gleich gut zu den Tabellen {tables}
    remedy: Geben Sie an, welche es ist, etwa mit --set {first}=DATEI.
  which_table:
    cause: es ist unklar, entlang welcher Achse nachgeschlagen wird
    remedy: "Nennen Sie sie als letztes Argument: lookup(x, schlüssel, achse)."
  whole_and_cells:
    cause: die Spalte ist getrennt von ihrer Tabelle ganz und in einzelnen Zellen angegeben
    remedy: Geben Sie sie auf eine der beiden Arten an.
  whole_and_elements:
    cause: sowohl als Ganzes als auch elementweise angegeben
    remedy: Behalten Sie eines von beiden.
  workbook_suffix:
    cause: der Name einer Arbeitsmappe muss auf .xlsx enden
    remedy: Nennen Sie sie {stem}.xlsx.
  workbook_too_large:
    cause: das Modell hat {size:,} Werte, eine Arbeitsmappe fasst {most:,}
    remedy: Kürzen Sie seine Achsen, oder schreiben Sie die Werte mit 'run --all'.
  worker_with_other_code:
    cause: der Worker unter {addresses} nutzt ein anderes solvgraph als dieses
    remedy: Installieren Sie dort dasselbe solvgraph wie hier, und starten Sie ihn neu.
  worker_without_solvgraph:
    cause: der Worker unter {addresses} hat kein solvgraph
    remedy: Installieren Sie dort dasselbe solvgraph wie hier, und starten Sie ihn neu.
  workers_lost:
    cause: der Cluster hat alle Worker verloren, und keiner kam binnen {seconds} Sekunden zurück
    remedy: Prüfen Sie ihre Protokolle, starten Sie sie neu, und rechnen Sie erneut.
  wrong_call:
    cause: der Aufruf ist nicht lesbar ({detail})
  wrong_kind:
    cause: die falsche Art von Wert
    remedy: Geben Sie {wanted} an.
  wrong_token:
    cause: das Token fehlt oder ist falsch
    remedy: >-
      Öffnen Sie die Adresse, die solvgraph serve ausgegeben hat, oder senden Sie ihr Token als
      'Authorization: Bearer TOKEN'.
  wrong_total:
    cause: die Summe ist {total:.12g}, doch ihre Teile ergeben {found:.12g}
    remedy: Korrigieren Sie die Zahlen, oder entfernen Sie die Summe.
  wrong_unit:
    cause: "'{measure}' passt nicht zur Einheit {unit}"
    remedy: Prüfen Sie, ob der Wert an der richtigen Stelle steht, oder entfernen Sie das Zeichen.
  wrt_without_of:
    cause: "'wrt' ist ohne 'of' angegeben"
    remedy: Nennen Sie die Größen, die abzuleiten sind.
  yaml_tag:
    cause: YAML-Tags sind nicht erlaubt
    remedy: Schreiben Sie einen einfachen Wert.
  yaml_too_deep:
    cause: tiefer verschachtelt als die Grenze von {most} Ebenen
    remedy: Verringern Sie die Verschachtelung.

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
  has_no_derivative: hat keine Ableitung
  has_no_value: hat keinen Wert
  jumps_at: ": es springt bei {jumps}"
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
