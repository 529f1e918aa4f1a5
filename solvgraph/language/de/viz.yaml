# Tables, pictures and the review page.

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
  base_case: Ausgangslage
  case: Fall
  other_inputs: Übrige Eingaben
  value_after: Wert danach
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
  on_fresh_paths: Auf neuen Pfaden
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

findings:
  title: Gedruckt und nachgerechnet, in der Einheit der Meldebögen
  agreement: "Keine Feststellung: Jede gedruckte Zahl wird im Rahmen ihrer Rundung getroffen."
  differs: "Feststellung: {0} ({1}) ist mit {2} gedruckt, ergibt sich aber zu {3}."
  figure: Größe
  cell: Zelle
  printed: Gedruckt
  computed: Nachgerechnet
  finding: Feststellung

picture:
  main_arrow: Hauptweg der Zahlen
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
  simulated_briefly: >-
    Simuliert mit {0} Pfaden. ± ist ein Standardfehler. Die Tabellen lassen ihn weg und sind nicht
    genauer.
  summary: Kurzbericht
  remarks: Hinweise
  more_remarks: "{0} weitere Warnungen stehen im vollständigen Bericht."
  assumed: "Alle Zahlen unterstellen: {0} von {1}."
  largest_cases: Gezeigt sind die {0} von {1} Fällen mit der größten Wirkung.
  change_in_steps: Die Veränderung in Schritten
  steps_method: >-
    Jeder Schritt ist voll neu bewertet und baut auf den vorigen auf. Seine Größe hängt daher von
    dieser Reihenfolge ab.
  stress: Stresstests
  stress_method: Jeder Fall ist voll neu bewertet, alles Übrige bleibt wie in der Ausgangslage.
  no_result: "Kein Ergebnis: {0}."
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
  more_elements: "Weitere geänderte Elemente: {0}"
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
  tornado_screened: Die Eingaben sind nach ihren Ableitungen ausgewählt.
  tornado_paths: Jeder Balken vergleicht zwei Läufe auf denselben {} Pfaden.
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
  turns_sign: >-
    In einem Zyklus kehrt eine Änderung an ihren Ausgangspunkt zurück und bewegt unterwegs andere
    Größen. Eine Wirkung zählt all das mit und kann daher das umgekehrte Vorzeichen dessen haben,
    was die Formel allein erwarten lässt.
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

problems:
  between_needs_two:
    cause: "'between' braucht zwei verschiedene Größen"
    remedy: Nennen Sie die beiden Enden der Pfade.
  chart_or_table_format:
    cause: "'{suffix}' lässt sich nicht schreiben"
    remedy: Verwenden Sie {charts} für ein Diagramm oder {tables} für eine Tabelle.
  focus_and_between:
    cause: "'focus' und 'between' schließen einander aus"
    remedy: Geben Sie eines von beiden an.
  map_needs_two_values:
    cause: eine Karte braucht von jeder Eingabe zwei Werte
    remedy: Geben Sie mehr an, oder setzen Sie die Eingabe.
  no_focus:
    cause: "'direction' und 'depth' brauchen eine Größe als Ausgangspunkt"
    remedy: Ergänzen Sie 'focus'.
  no_path:
    cause: kein Pfad verbindet {first} und {second}
    remedy: Nehmen Sie eine der Größen als 'focus', um ihre Verbindungen zu sehen.
  page_suffix:
    cause: die Seite ist HTML
    remedy: Lassen Sie den Namen auf .html enden.
  picture_depth:
    cause: die Tiefe kann nicht {depth} sein
    remedy: Geben Sie eine ganze Zahl von mindestens 1 an.
  picture_format:
    cause: das Format des Bildes ist nicht erkennbar
    remedy: Lassen Sie den Namen auf .svg, .png, .pdf oder .dot enden.
  picture_too_large:
    cause: das Bild hätte {count:,} Kästen, die Grenze ist {most}
    remedy: Klappen Sie weniger auf, oder durchsuchen Sie den Graphen mit 'report'.
  too_many_panels:
    cause: ein Diagramm mit {count} Feldern ist nicht lesbar, die Grenze ist {most}
    remedy: Nennen Sie weniger Größen oder einzelne Elemente, oder schreiben Sie eine Tabelle.
  unknown_box:
    cause: es gibt kein Modul und keine Gruppe '{name}' zum Aufklappen
  unknown_direction:
    cause: es gibt keine Richtung '{direction}'
