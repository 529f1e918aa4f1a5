# Reading and writing users' files.

reading:
  percent: [prozent, v.h.]
  per_mille: [promille]
  basis_points: [basispunkt, basispunkte]
  years: [j, jahr, jahre, jahren]
  path: [pfad, szenario, szen, lauf]
  total: [summe, gesamt, insgesamt, gesamtsumme, zwischensumme, ergebnis, gesamtergebnis]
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
  months: [jan|jän, feb, mär|mae|mrz, apr, mai, jun, jul, aug, sep, okt, nov, dez]
  thousand: [t, tsd, tausend]
  million: [mio, millionen]
  billion: [mrd, milliarden]
  countries: [EU Eurozone Euroraum, GB Großbritannien]
  no_currency: [gel, scr, top]
  company: [unternehmen, versicherer, gesellschaft]
  date: [stichtag, bewertungsstichtag, datum]
  amounts: [betraege, betraegein, allebetraegein, angabenin]
  filing_form: [vorlage, meldebogen, bogen, formular, tabelle]
  filing_row: [zeile, zeilencode, zelle]
  filing_column: [spalte, spaltencode]
  filing_title: [bezeichnung, titel, posten]
  filing_identifier: [jahr, geschaeftsjahr, szenario, fall]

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

warnings:
  column_passed_over: "{place}: '{title}' ist keine Eingabe, daher wird die Spalte übergangen"
  columns_by_position: "{file}: Spalten ohne Titel gelten nach ihrer Stellung: {columns}."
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
  guessed_encoding: >-
    {path}: gelesen als {encoding}. Wenn Namen falsch aussehen, speichern Sie die Datei als CSV
    UTF-8
  identifier_columns: "{file}: keine {kind}, daher als Kennung übernommen: {titles}"
  label_or_heading: "{place}: '{text}' hat keinen Wert und gilt daher als Überschrift. Gehört es zur Tabelle darüber, bitte seinen Wert angeben"
  leftovers: >-
    {0} hat für {1} die Beträge des Beispielunternehmens. 'init --company' schreibt eine Vorlage
    ohne sie.
  leftovers_dropped: >-
    {0} hat für {1} die Werte des Beispielunternehmens, die als nicht angegeben gelten. 'init
    --company' schreibt eine Vorlage ohne sie.
  likely_column: >-
    {file}: {count:,} von {size:,} Zeilen haben keine Angabe zu {name}, wohl aber eine unter
    '{title}', die übergangen wird. Ist das die Angabe, geben Sie der Tabelle 'columns: {{{title}:
    {name}}}'.
  line_names_no_row: >-
    {place}: diese Zeile nennt keine Zeile eines Meldebogens und wird daher nicht gelesen
  no_volatility_adjustment: "{place}: EIOPA nennt hier keine Volatilitätsanpassung, sie ist daher 0"
  parts_passed_over: "{file}: Die Zeilen von {names} werden übergangen, da davon nichts gehalten wird."
  path_column: "{place}: die Spalte '{title}' gilt als Bezeichnung der Pfade"
  round_thousands: "{place}: '{text}' wird als {value:g} gelesen, nicht als {thousands:g}"
  row_not_read: "{place}: '{name}' ist keine Eingabe, die Zeile wird daher nicht gelesen"
  rows_passed_over: "{file}: Leere Zeilen oder Anmerkungen werden übergangen, in Zeile {rows}."
  sheet_without_inputs: "{path}: auf dem Blatt {sheets} wurde keine Eingabe gefunden"
  short_year: >-
    {file}: Zweistellige Jahre werden als 1969 bis 2068 gelesen, '{text}' liegt also im Jahr {year}.
  statement_not_read: "{place}: {cause}, die Angabe wird daher nicht gelesen"
  statement_replaced: "{place}: {value} ersetzt als {key} die Angabe {earlier} aus {where}"
  summary_row: >-
    {place}: '{name}' fasst wohl andere Zeilen zusammen, wird aber wie sie bewertet. Wenn ja,
    entfernen Sie die Zeile
  table_without_rows: "{file}: Die Tabelle {table} hat keine Zeilen."
  total_as_label: >-
    {place}: '{label}' zählt als weitere Ausprägung von {axis}. Ist es die Summe der übrigen,
    entfernen Sie es
  unit_of_a_table: >-
    {place}: Der Fall nennt keine Einheit, daher gelten alle seine Beträge als {amounts}, wie die
    dieser Tabelle. Geben Sie sonst ihre Einheit unter 'about' an.

phrases:
  text_to_map:
    one: "      {text}:   # 1 Zeile: {first}"
    other: "      {text}:   # {count:,} Zeilen, die erste ist {first}"
  texts_unknown:
    one: ein Text steht nicht zur Auswahl
    other: "{count:,} verschiedene Texte stehen nicht zur Auswahl"

remedies:
  correct_texts: "Verwenden Sie eines von: {known}. Berichtigen Sie diese Zellen:\n{lines}"
  map_texts: "Verwenden Sie eines von: {known}. Berichtigen Sie die Zellen, oder füllen Sie diese Zeilen unter '{table}:' in einer YAML-Datei des Falls aus:\n{lines}"

problems:
  case_on_example:
    cause: "es beruhte auf Zahlen des Beispielunternehmens: {names}"
    remedy: Geben Sie Ihre eigenen an.
  cases_format:
    cause: die Fälle werden aus YAML oder JSON gelesen
    remedy: >-
      Schreiben Sie je Fall eine Zeile wie 'Zinsanstieg: {{rate_shift: 50 bp}}'. Eine Tabelle liest
      'batch'.
  no_cases:
    cause: "{model} legt keine Fälle fest"
    remedy: >-
      Geben Sie mit --cases eine YAML-Datei aus 'Titel: {{Eingabe: Wert}}' an, oder ergänzen Sie
      'cases' in seinem Layout.
  not_cases:
    cause: ein Fall braucht einen Titel und die Eingaben, die er setzt
    remedy: "Schreiben Sie jeden als 'Titel: {{Eingabe: Wert}}'."
  too_many_cases:
    cause: es sind mehr als {most:,} Fälle
    remedy: Geben Sie sie 'batch' als Tabelle.
  about_not_a_mapping:
    cause: "'about' enthält keine Zuordnung"
    remedy: Geben Sie darunter company, date und amounts an.
  array_not_numeric:
    cause: ein Array mit mehreren Achsen muss reine Zahlen enthalten
    remedy: Wandeln Sie es in Gleitkommazahlen um.
  cell_given_twice:
    cause: "zweimal angegeben: hier {number:.15g} und {first:.15g} in {place}"
    remedy: Behalten Sie eine Angabe.
  cell_in_several_forms:
    cause: "{address} steht in {forms}"
    remedy: Nennen Sie den Meldebogen, etwa {example}.
  cell_not_a_number:
    cause: "'{cell}' ist keine Zahl"
    remedy: Geben Sie eine einzelne Zahl an.
  column_is_mapping:
    cause: eine Spalte kann keine Zuordnung sein
    remedy: Geben Sie je Ausprägung eine Spalte 'name[label]' an, oder ein Array.
  column_missing:
    cause: die Spalte {name} fehlt; die Titel sind {found}
    remedy: >-
      Geben Sie ihr einen dieser Titel: {accepted}. Oder geben Sie die Tabelle mit 'file' an, und
      nennen Sie Titel oder Buchstaben der Spalte unter 'columns'.
  column_shape:
    cause: erwartet war die Form ({wanted}), gefunden wurde {found}
    remedy: Geben Sie je Fall eine Zeile an.
  column_twice:
    cause: die Spalten {titles} geben alle {name} an
    remedy: >-
      Behalten Sie eine, oder geben Sie die Tabelle mit 'file' an und nennen Sie den Buchstaben
      dieser Spalte unter 'columns'.
  columns_unclear:
    cause: es ist unklar, in welchen Spalten die Zahlen von {address} stehen
    remedy: >-
      Schreiben Sie die Codes der Spalten in eine Zeile darüber, und in jede leere Zelle einen
      Strich.
  columns_without_labels:
    cause: die Spalten sind nicht beschriftet
    remedy: Fügen Sie eine Zeile mit den Ausprägungen hinzu.
  country_unused:
    cause: das Land '{country}' gilt für keine Datei
    remedy: Geben Sie EIOPAs Arbeitsmappe Term_Structures ohne '#' an, oder kein Land.
  curve_cell:
    cause: erwartet war eine Zahl für {what}
    remedy: Verwenden Sie die Arbeitsmappe so, wie EIOPA sie veröffentlicht.
  dash_or_minus:
    cause: "'- {figure}' kann minus {figure} bedeuten oder eine leere Zelle vor {figure}"
    remedy: >-
      Setzen Sie das Minus direkt vor die Zahl, oder schreiben Sie die Codes der Spalten in eine
      Zeile darüber.
  date_for_number:
    cause: die Zelle enthält ein Datum oder eine Uhrzeit ({cell}), keine Zahl
    remedy: Formatieren Sie sie als Zahl, und geben Sie den Wert neu ein.
  elements_without_value:
    cause: "{count} ihrer Elemente haben keinen Wert"
    remedy: "Geben Sie alle an, notfalls mit 0: {rest}."
  empty_file:
    cause: die Datei ist leer
    remedy: "Schreiben Sie Zeilen der Form 'name: wert'."
  empty_label:
    cause: die Ausprägung ist leer
    remedy: Geben Sie an, zu welcher Ausprägung von {axis} dies gehört.
  empty_or_not_finite:
    cause: der Wert ist leer oder nicht endlich
    remedy: Geben Sie eine Zahl an.
  empty_value:
    cause: der Wert ist leer
    remedy: Geben Sie einen Wert an; nichts wird geraten.
  endless_nesting:
    cause: der Wert ist endlos verschachtelt
    remedy: Geben Sie eine einfache Tabelle an.
  error_cell:
    cause: die Zelle enthält den Fehler '{cell}'
    remedy: Korrigieren Sie ihre Formel, oder tragen Sie den Wert ein.
  figure_before_code:
    cause: eine Zahl von {address} steht vor dem Code oder Titel der Zeile
    remedy: Stellen Sie Codes und Titel links neben die Zahlen.
  figure_under_no_column:
    cause: eine Zahl von {form} {code} steht unter keiner ihrer Spalten
    remedy: Verschieben Sie sie unter den Code ihrer Spalte.
  files_in_a_circle:
    cause: "{file} führt zu dieser Datei zurück"
    remedy: Entfernen Sie den Namen aus 'files'.
  filing_differs:
    cause: die Angabe für {key} weicht von '{first}' in {place} ab
    remedy: Geben Sie jeder Meldung eine eigene Datei.
  forms_format:
    cause: Meldebögen lassen sich nicht als '{suffix}' schreiben
    remedy: Verwenden Sie .xlsx oder .csv.
  given_twice:
    cause: "zweimal angegeben: hier {here} und {there} in {place}"
    remedy: Behalten Sie eine Angabe.
  heading_or_value:
    cause: "'{text}' kann eine Überschrift sein oder ein Wert für {node}"
    remedy: Setzen Sie '=' zwischen Name und Wert, oder beginnen Sie eine Überschrift mit '#'.
  input_differs_by_filing:
    cause: >-
      '{title}' ist keine Zelle eines Meldebogens und kann daher nicht je Meldung verschieden sein
    remedy: Geben Sie es bei den übrigen Eingaben an.
  input_not_text:
    cause: die Datei ist kein Text oder wechselt die Kodierung
    remedy: Speichern Sie sie als CSV in UTF-8 oder als Excel-Arbeitsmappe.
  input_too_large:
    cause: die Datei ist größer als die Grenze von {most:,} Bytes
    remedy: Verwenden Sie für eine Tabelle von Fällen 'batch'.
  invalid_json:
    cause: "kein gültiges JSON: {detail}"
    remedy: Prüfen Sie Klammern, Kommas und Anführungszeichen.
  invalid_yaml:
    cause: "kein gültiges YAML: {detail}"
    remedy: >-
      Prüfen Sie Einrückung und Klammern, und setzen Sie Text mit ':' oder '#' in Anführungszeichen.
  key_repeated:
    cause: der Schlüssel '{key}' steht schon in {first}
    remedy: Geben Sie jeder Zeile einen eigenen Schlüssel.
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
  many_wrong_cells:
    cause: "{count:,} Zellen sind falsch, die ersten {most} folgen"
    remedy: Suchen Sie nach einer gemeinsamen Ursache.
  mixed_money:
    cause: dieser Betrag lautet auf {second}, der in {there} aber auf {first}
    remedy: Geben Sie alle Beträge in einer Einheit an; nichts wird umgerechnet.
  mixed_scenario_forms:
    cause: die Tabelle mischt Spalten 'name[label]' mit ganzen Größen
    remedy: Geben Sie jeder Größe je Ausprägung eine Spalte.
  mixed_table_units:
    cause: "'{second}' weicht von der Einheit der übrigen Spalten der Tabelle ab"
    remedy: Geben Sie allen Spalten eine Einheit, oder schreiben Sie die Einheit in jede Zelle.
  more_cells_than_header:
    cause: die Zeile hat mehr Zellen als die Kopfzeile
    remedy: Setzen Sie eine Zelle mit Komma in Anführungszeichen.
  names_down_a_column:
    cause: die Namen stehen untereinander in einer Spalte
    remedy: Geben Sie jedem eine Spalte, und je Fall eine Zeile.
  no_amounts_to_convert:
    cause: keine Spalte von {table} hat die Einheit money, also lässt sich keine umrechnen
    remedy: "Entfernen Sie 'amounts', oder geben Sie den Spalten im Modell 'unit: money'."
  no_column_for_label:
    cause: es fehlt eine Spalte für {missing}
    remedy: Geben Sie je Ausprägung eine Spalte an.
  no_company_name:
    cause: das Unternehmen hat keinen Namen
    remedy: Geben Sie seinen Namen an.
  no_equals_sign:
    cause: es fehlt das '='
    remedy: Schreiben Sie {flag} name=wert.
  no_folder:
    cause: den Ordner {folder} gibt es nicht
    remedy: Legen Sie ihn zuerst an.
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
  no_random_nodes:
    cause: "{model} hat keine Zufallsgrößen"
    remedy: Lassen Sie die Szenarien weg.
  no_such_sheet:
    cause: es gibt kein Blatt '{selector}'
  no_such_title:
    cause: die Datei der Tabelle hat keine Spalte '{title}'
  no_table_file:
    cause: die Zuordnung nennt keine Datei
    remedy: Ergänzen Sie eine Zeile 'file:' mit dem Namen einer Datei.
  no_value_rows:
    cause: die Tabelle hat keine Zeilen mit Werten
    remedy: Geben Sie eine Zeile mit Namen an, und darunter je Fall eine Zeile.
  no_values_under_names:
    cause: unter diesen Namen stehen keine Werte
    remedy: Fügen Sie eine Zeile hinzu.
  not_a_company:
    cause: "'{value}' ist kein Unternehmensname"
    remedy: Geben Sie den Namen als Text an.
  not_a_file:
    cause: dies ist ein Ordner oder ein Gerät, keine Datei
    remedy: Geben Sie einen Dateinamen an.
  not_a_source:
    cause: aus einem {kind} lassen sich keine Werte lesen
    remedy: Geben Sie eine Zuordnung von Namen zu Werten an, oder einen Pfad.
  not_a_table:
    cause: aus einem {kind} lassen sich keine Fälle lesen
    remedy: Geben Sie eine Zuordnung von Namen zu Spalten oder einen DataFrame an.
  not_amounts:
    cause: "'{value}' ist keine Geldeinheit"
    remedy: Schreiben Sie etwa EUR, TEUR, Tsd. € oder Mio. €.
  not_file_names:
    cause: unter 'files' steht etwas, das kein Dateiname ist
    remedy: Schreiben Sie eine Liste wie [fonds.xlsx, kurven.xlsx].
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
  not_one_workbook:
    cause: das Archiv enthält nicht genau eine Arbeitsmappe ({files})
    remedy: Entpacken Sie es, und nennen Sie die gemeinte Datei.
  not_pairs:
    cause: erwartet wird eine Zuordnung
    remedy: "Schreiben Sie eingerückte Zeilen der Form 'wie in der Datei: wie im Modell'."
  not_random_node:
    cause: "'{text}' ist keine Zufallsgröße"
  not_records:
    cause: der Wert ist keine Tabelle
    remedy: >-
      Geben Sie eine Datei, einen DataFrame, eine Liste von Datensätzen oder eine Zuordnung von
      Spalten an.
  open_quote:
    cause: hier beginnt ein Anführungszeichen, das nicht geschlossen wird
    remedy: Schließen oder entfernen Sie es.
  other_amounts:
    cause: die Beträge hier lauten auf {found}, {whence} hat sie aber in {expected}
    remedy: Geben Sie alle Beträge in einer Einheit an; nichts wird umgerechnet.
  other_currency:
    cause: die Beträge sind in {found}, im Fall aber in {expected}
    remedy: >-
      Geben Sie die Tabelle in der Währung des Falls an. Umgerechnet werden nur Tausender und
      Millionen.
  parquet_for_one_case:
    cause: Parquet ist für Tabellen von Fällen
    remedy: Verwenden Sie 'batch', oder geben Sie einen Fall als YAML, JSON, CSV oder Excel an.
  parts_of_no_row:
    cause: die Datei enthält die Bestandteile von {names}, aber keine Zeile ohne Bestandteile hat diese {key}
    remedy: Geben Sie der Zeile diese {key} und ihre Bestandteile nur einmal, oder lassen Sie die Datei weg.
  path_lacks_value:
    cause: es fehlt ein Wert für {element}
    remedy: Geben Sie jedem Pfad je Ausprägung eine Zeile.
  ragged_columns:
    cause: "die Spalten sind verschieden lang: {lengths}"
    remedy: Geben Sie jeder gleich viele Zeilen, oder eine einzige Zahl.
  ragged_rows:
    cause: die Zeilen einer Tabelle sind verschieden lang
    remedy: Geben Sie jeder Zeile alle ihre Werte.
  ragged_scenarios:
    cause: die Spalten sind verschieden lang
    remedy: Geben Sie jeder alle Zeilen.
  read_only:
    cause: die Datei ist schreibgeschützt
    remedy: Erlauben Sie das Schreiben, oder wählen Sie einen anderen Namen.
  row_has_several_columns:
    cause: "{form} {row} hat mehrere Spalten"
    remedy: Nennen Sie eine von {columns}.
  row_label:
    cause: Zeile {row} hat für {axis} den unbekannten Wert '{cell}'
    remedy: "Verwenden Sie eines von: {labels}."
  row_length:
    cause: die Zeile hat nicht je eine Zelle für die {count} Spalten
    remedy: Geben Sie jede an, eine leere als null.
  row_without_path:
    cause: Zeile {row} nennt keinen Pfad
    remedy: Geben Sie jeder Zeile ihren Pfad.
  same_amount_other_unit:
    cause: "{number:,.15g} ist derselbe Betrag wie {other:,.15g} in {place}, in anderer Einheit"
    remedy: Geben Sie alle Meldebögen in einer Einheit an; nichts wird umgerechnet.
  scenario_count:
    cause: die Szenarien haben {paths:,} Pfade
    remedy: Geben Sie 1 bis {most:,} an.
  second_case:
    cause: hier beginnt ein zweiter Fall
    remedy: Behalten Sie eine Zeile, oder verwenden Sie 'batch'.
  second_value:
    cause: Zeile {row} gibt einen zweiten Wert für {element} an
    remedy: Behalten Sie einen.
  selector_fits_nothing:
    cause: nichts passt zu '#{selector}'
    remedy: Geben Sie den Namen eines Blatts an, oder Wörter aus Unternehmen und Stichtag.
  selector_without_workbook:
    cause: "'#{selector}' wählt ein Blatt, aber dies ist keine Arbeitsmappe"
    remedy: Entfernen Sie es.
  several_case_sheets:
    cause: die Blätter {sheets} enthalten alle Fälle
    remedy: Wählen Sie eines, etwa mit {path}#{first}.
  several_figures_for_cell:
    cause: es gibt {figures} Zahlen für die eine Zelle {address}
    remedy: Geben Sie je Zeile eine Zelle an.
  several_files:
    cause: "der Name steht für mehrere Dateien: {files}"
    remedy: Nennen Sie eine davon.
  several_value_columns:
    cause: erwartet war eine Spalte mit Werten, gefunden wurden mehrere
    remedy: Behalten Sie eine, oder schreiben Sie über jede Spalte den Namen ihrer Eingabe.
  several_values:
    cause: erwartet war ein Wert, gefunden wurden mehrere
    remedy: Geben Sie einen an.
  several_wholes:
    cause: "die Datei enthält mehrere Portfolios: {names}"
    remedy: Behalten Sie die Zeilen eines Portfolios, oder geben Sie eine Tabelle an, die sie als Zeilen führt.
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
  split_number:
    cause: "'{first},{second}' kann eine Zahl sein, oder {first} und {second}"
    remedy: >-
      Setzen Sie eine Zahl mit Komma in Anführungszeichen, oder trennen Sie die Zellen mit
      Semikolons.
  stray_cell:
    cause: "'{cell}' ist eine Zelle mehr, als es Titel gibt"
    remedy: Setzen Sie Zellen mit Trennzeichen in Anführungszeichen.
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
  template_format:
    cause: eine Vorlage lässt sich nicht als '{suffix}' schreiben
    remedy: Verwenden Sie .yaml, .json, .csv oder .xlsx.
  text_not_mapped:
    cause: "'{text}' ist keinem Wert zugeordnet"
    remedy: Schreiben Sie hinter den Doppelpunkt, wofür es steht, oder "" für eine leere Zelle.
  text_too_long:
    cause: ein Text ist länger als die {most:,} Zeichen einer Excel-Zelle
    remedy: Schreiben Sie stattdessen .csv oder .parquet.
  too_many_axes_for_grid:
    cause: eine Matrix hat nur zwei Achsen
    remedy: Geben Sie je Achse eine Spalte an, und eine für die Werte.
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
  unclosed_quote:
    cause: ein Anführungszeichen wird nicht geschlossen
    remedy: Schließen oder entfernen Sie es.
  unknown_about_key:
    cause: unbekannter Schlüssel '{name}' unter 'about'
  unknown_cell:
    cause: es gibt keine Zelle {address}
    remedy: Die Zeile hat die Spalten {columns}.
  unknown_cell_format:
    cause: "{number:g} unter '{measure}' kann {number:g}{measure} oder {number:%} bedeuten"
    remedy: Speichern Sie die Arbeitsmappe als .xlsx, oder entfernen Sie die Einheit.
  unknown_curve:
    cause: es gibt keine Kurve für '{country}'
  unknown_figure:
    cause: EIOPAs Arbeitsmappe hat keine Angabe '{figure}'
  unknown_form:
    cause: unbekannter Meldebogen {form}
  unknown_form_column:
    cause: die Meldebögen haben keine Spalte {code}
    remedy: Prüfen Sie den Code.
  unknown_row:
    cause: "{where} keine Zeile {row}"
    remedy: Prüfen Sie den Code. {advice}
  unknown_row_title:
    cause: "{where} keine Zeile '{title}'"
  unknown_table_key:
    cause: unbekannter Schlüssel '{key}' neben 'file'
  unreadable_input:
    cause: die Datei ist nicht lesbar ({reason})
    remedy: Prüfen Sie ihren Pfad.
  unreadable_parquet:
    cause: die Parquet-Datei ist nicht lesbar ({error})
    remedy: Schreiben Sie sie neu.
  unreadable_workbook:
    cause: die Arbeitsmappe ist nicht lesbar ({failure})
    remedy: Öffnen Sie sie in Excel, und speichern Sie sie ohne Kennwort neu als .xlsx.
  unwritable:
    cause: die Datei lässt sich nicht schreiben ({reason})
  value_above_table:
    cause: ein Wert für {node} steht über der Tabelle
    remedy: Geben Sie ihm eine eigene Spalte, oder geben Sie ihn bei den übrigen Eingaben an.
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
  vector_or_column:
    cause: dies kann ein Wert je Fall sein, oder ein Vektor für alle Fälle
    remedy: Geben Sie ihm die Form (Zeilen, {length}) oder {shape}.
  which_curve:
    cause: EIOPAs Arbeitsmappe enthält viele Kurven
    remedy: >-
      Hängen Sie '#Germany' oder '#EUR' an den Dateinamen an, oder geben Sie --country an. Enthalten
      sind: {known}.
  which_input_table:
    cause: die Überschriften passen gleich gut zu den Tabellen {tables}
    remedy: Geben Sie an, welche es ist, etwa mit --set {first}=DATEI.
  whole_and_cells:
    cause: die Spalte ist getrennt von ihrer Tabelle ganz und in einzelnen Zellen angegeben
    remedy: Geben Sie sie auf eine der beiden Arten an.
  whole_and_elements:
    cause: sowohl als Ganzes als auch elementweise angegeben
    remedy: Behalten Sie eines von beiden.
  wrong_total:
    cause: die Summe ist {total:.12g}, doch ihre Teile ergeben {found:.12g}
    remedy: Korrigieren Sie die Zahlen, oder entfernen Sie die Summe.
