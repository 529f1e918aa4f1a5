# The HTTP interface and the workbench.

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
  old_address: Diese Adresse gilt nicht mehr
  open_new_address: >-
    Die Werkbank hat bei jedem Start eine neue Adresse. Öffnen Sie die, die solvgraph serve im
    Terminal ausgegeben hat. Ihre Änderungen und Szenarien bleiben in diesem Browser und sind mit
    demselben Modell und denselben Dateien wieder da.
  not_stored: >-
    Der Browser lässt die Seite nichts speichern, daher gingen Ihre Änderungen beim Neuladen
    verloren.
  edit_inputs: Eingaben ändern
  find_input: Eingabe suchen
  edited: In der Werkbank geändert
  edited_only: Nur geänderte ({0})
  edit: Ändern
  undo: Rückgängig
  redo: Wiederholen
  pinned: Festgehalten
  check_fails: "{0}{1}"
  no_input_found: Keine Eingabe enthält diese Wörter.
  none_edited: Keine Eingabe ist geändert.
  no_row_found: Keine Zeile enthält diese Wörter.
  more_changes: und {0} weitere
  reset: Zurücksetzen
  reset_all: Alle zurück
  follows: folgt anderen Eingaben
  example_figure: Beispiel
  all_elements: Alle Werte, zum Eintippen oder Einfügen
  column: Spalte
  rows_of: "{0} bis {1} von {2}"
  find_row: Zeile nach einem ihrer Texte suchen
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
  other_company: Der Fall von {0} hat den von {1} ersetzt.
  set_aside: "Von Ihren Eingaben wurde verworfen: {0}."
  saved_again: "{0} ist neu gelesen, und Ihre Änderungen liegen darüber."
  edits_stay: Ihre Änderungen bleiben und gelten nun als Zahlen dieses Falls.
  started_changed: >-
    {0} hat sich geändert, seit Sie zuletzt hier gearbeitet haben. Ihre Änderungen und Szenarien
    liegen nun auf der neuen Fassung.
  renewed: nun auf der neuen Fassung von {0}
  pins_left_out: >-
    Die Datei enthält keine festgehaltenen Größen. Um daraus die Zahlen der Seite zu erhalten,
    ergänzen Sie --pin für: {0}.
  file_inputs: Eingaben
  file_review: Prüfseite
  file_summary: Kurzfassung
  file_live: Formeln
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
  summary_page: Die Kurzfassung für den Vorstand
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
  no_earlier: >-
    Noch gibt es nichts zu vergleichen, denn ohne Ihre Änderungen hat der geladene Fall kein
    Ergebnis. Merken Sie diese Eingaben als Szenario, und vergleichen Sie damit.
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
  name_or_formula: Bezeichnung, Name oder Formel
  start_search: Starten
  cancel: Abbrechen
  cancelled: Abgebrochen. Nichts wurde geändert.
  apply: Übernehmen
  usual_question: Zurück zur üblichen Frage
  computed: berechnet, und beim Übernehmen festgehalten
  take_as_formula: Keine Bezeichnung enthält diese Wörter. Sie gelten als Name oder Formel.
  held: "Bei gleichen Grenzen festgehalten und mit übernommen: {0}."
  apply_pins: "Übernehmen hält fest, was sonst berechnet wird: {0}."
  no_level_binds: >-
    Keines dieser Niveaus bindet, daher haben alle dasselbe Optimum. Drehen Sie den Vergleich um,
    oder wählen Sie Niveaus, die die Größe sonst verletzen würde.
  applied: Das Ergebnis ist in die Eingaben übernommen.
  search_outdated: Die Eingaben haben sich seit dieser Suche geändert. Starten Sie sie erneut.
  doing_results: Ergebnisse
  doing_graph: Graph
  doing_changes: Änderungen
  doing_sensitivities: Sensitivitäten
  doing_stress: Stresstabelle
  doing_audit_trail: Prüfungen
  doing_scenarios: Szenarien
  doing_menu: Steuerung
  doing_search: In Arbeit
  doing_dropped: Datei wird gelesen
  doing_download: Datei wird vorbereitet

problems:
  body_not_json:
    cause: >-
      die Anfrage ist kein JSON: {detail}
    remedy: Senden Sie die Argumente als ein JSON-Objekt, in UTF-8.
  body_not_object:
    cause: die Anfrage ist kein JSON-Objekt
    remedy: Senden Sie die Argumente mit Namen, als ein JSON-Objekt.
  element_gone:
    cause: dieses Element wurde geändert, und der Fall hat es nicht mehr
    remedy: Setzen Sie die Änderung zurück.
  elements_to_fill:
    cause: >-
      {count} seiner Elemente haben noch keinen Wert
    remedy: Tragen Sie sie ein, oder fügen Sie alle Werte auf einmal ein.
  foreign_request:
    cause: die Anfrage nennt einen anderen Host oder kommt von einer anderen Seite
    remedy: Verwenden Sie die Adresse, die solvgraph serve ausgegeben hat.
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
  named_twice:
    cause: "'{name}' ist zweimal genannt"
    remedy: Behalten Sie eine Angabe.
  no_choice_made:
    cause: es ist kein Wert angegeben
    remedy: Geben Sie einen an.
  no_rows:
    cause: die Tabelle hat keine Zeilen
    remedy: Geben Sie je Zeile einen Fall an.
  not_from_the_page:
    cause: die Anfrage ist nicht so, wie die Werkbank sie sendet ({where})
    remedy: Laden Sie die Seite neu. Programme verwenden /api/BEFEHL.
  not_whole:
    cause: "'{text}' ist keine ganze Zahl"
    remedy: Schreiben Sie etwa 500000 oder 5e5.
  other_unit_typed:
    cause: "'{text}' lautet nicht auf {amounts}"
    remedy: Schreiben Sie die bloße Zahl in dieser Einheit; nichts wird umgerechnet.
  port_taken:
    cause: >-
      Port {port} ist nicht verwendbar: {reason}
    remedy: Beenden Sie das Programm, das ihn belegt, oder wählen Sie mit --port 0 einen freien.
  request_cancelled:
    cause: die Anfrage wurde abgebrochen
    remedy: Senden Sie sie erneut.
  request_too_large:
    cause: die Anfrage ist größer als {most:,} Bytes
    remedy: Senden Sie weniger, oder nennen Sie die Datei beim Start von solvgraph serve.
  server_busy:
    cause: es laufen bereits {most} Anfragen
    remedy: Versuchen Sie es gleich noch einmal.
  server_fault:
    cause: solvgraph ist an dieser Anfrage gescheitert ({kind})
    remedy: Die Einzelheiten stehen im Terminal. Andere Anfragen sind nicht betroffen.
  unknown_address:
    cause: auf {method} {path} antwortet nichts
    remedy: Senden Sie POST an /api/BEFEHL. GET /openapi.json beschreibt die Befehle.
  unknown_keyword:
    cause: >-
      {command} kennt kein Argument '{name}'
    remedy: Entfernen Sie es.
  upload_gone:
    cause: der Server hält diese Datei nicht mehr
    remedy: Ziehen Sie sie erneut auf die Seite, oder entfernen Sie sie.
  wrong_token:
    cause: das Token fehlt oder ist falsch
    remedy: >-
      Öffnen Sie die Adresse, die solvgraph serve ausgegeben hat, oder senden Sie ihr Token als
      'Authorization: Bearer TOKEN'.
