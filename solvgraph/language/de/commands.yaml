# The commands, on the command line and in Python.

cli:
  wrote: "Geschrieben: {0}"
  wrote_rows: "{0:,} Zeilen geschrieben: {1}"
  failed_rows: "Warnung: {0:,} davon haben kein Ergebnis. Die Spalte 'status' nennt den Grund."
  no_value: "Warnung: kein Wert für {0}: {1}."
  valid: "{0} ist gültig: {inputs} Eingaben und {nodes} Größen."
  warning: "Warnung: {0}"
  error: "Fehler: {0}"
  serving: Die Werkbank läuft unter {0} (Strg+C beendet sie)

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
    of: Die Größe, die sich geändert hat; ohne Angabe die wichtigste des Modells.
    in_order: In den Schritten des Modells, jeder voll neu bewertet.
  stress:
    does: Die Kennzahlen in jedem benannten Fall, voll neu bewertet.
    cases: Eine YAML- oder JSON-Datei mit den Eingaben je Titel; sonst die Fälle des Modells.
    of: Ohne Angabe die Kennzahlen.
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
    summary: Die Kurzfassung für den Vorstand, auf höchstens zwei Blättern.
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
    port: Der Port auf 127.0.0.1. Ohne Angabe der übliche dieses Falls; 0 wählt einen freien.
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
  graph_without_values: der Graph ist ohne Werte gezeichnet. {failure}
  in_rows: "In {count:,} von {rows:,} Zeilen: {text}"
  printed_differs: >-
    In {count:,} von {size:,} Zeilen weicht eine gedruckte Zahl von der berechneten ab. Die Spalte
    '{findings}' nennt die Zellen.
  simulated_hessian: >-
    Die zweiten Ableitungen von {name} sind aus Differenzen auf Zufallspfaden geschätzt. 'sens' mit
    Ordnung 2 nennt ihre Standardfehler.
  unknown_language: >-
    Es gibt keine Sprache '{0}', daher wird Englisch verwendet. Verwenden Sie eine von: {1}.

problems:
  batch_wrt:
    cause: eine Fallrechnung leitet nur nach Eingaben ab, die Zahlen sind und einen Wert haben
    remedy: Setzen Sie sie, oder verwenden Sie 'sens'.
  empty_forms:
    cause: die Meldebögen enthalten keine Zahl
    remedy: Tragen Sie die Zahlen neben den Codes ihrer Zeilen ein.
  figure_missing:
    cause: für '{label}' ist kein Wert angegeben
    remedy: Geben Sie die Zahl des Unternehmens an.
  file_exists:
    cause: die Datei existiert und enthält vielleicht Ihre Zahlen
    remedy: Wählen Sie einen anderen Namen, oder ersetzen Sie sie mit --force.
  flag_value:
    cause: die Option '{flag}' hat zu wenige oder zu viele Werte
  grid_order:
    cause: "{first:g} liegt nicht unter {last:g}"
    remedy: Nennen Sie das untere Ende zuerst.
  grid_size:
    cause: ein Raster kann nicht {count:g} Punkte haben
    remedy: Geben Sie eine ganze Zahl von 2 bis {most:,} an.
  invalid_argument:
    cause: der Wert von {name} ist ungültig
  missing_argument:
    cause: "{name} fehlt"
  no_filing:
    cause: die Quelle enthält keine Meldung
    remedy: Geben Sie die Spalten Unternehmen, Stichtag, Meldebogen, Zeile, Spalte und Wert an.
  no_forms:
    cause: "{model} hat keine Meldebögen"
    remedy: >-
      Exportieren Sie es als Arbeitsmappe mit Formeln, oder ergänzen Sie 'forms' und 'cells'.
  no_node_named:
    cause: es ist keine Größe genannt
    remedy: Nennen Sie mindestens eine.
  no_sign:
    cause: "'{constraint}' hat kein Vergleichszeichen"
    remedy: Schreiben Sie etwa "scr <= 200:400:5".
  no_such_filing:
    cause: keine Meldung gehört zu diesem Unternehmen und Stichtag
    remedy: Geben Sie die Spalten Unternehmen, Stichtag, Meldebogen, Zeile, Spalte und Wert an.
  not_a_count:
    cause: "{name} kann nicht {value} sein"
    remedy: Geben Sie eine ganze Zahl von mindestens {least} an.
  not_a_grid:
    cause: "{value} ist kein Raster"
    remedy: Geben Sie den ersten Wert, den letzten und die Anzahl an, etwa 2:16:15.
  not_a_mapping:
    cause: "{given} ist keine Zuordnung"
    remedy: "Geben Sie {{name: ...}} an."
  not_a_range:
    cause: "{value} ist kein Bereich"
    remedy: Geben Sie beide Grenzen an, etwa 2:16.
  not_finite:
    cause: "{value} ist keine endliche Zahl"
    remedy: Geben Sie eine an.
  one_bound_only:
    cause: "für {labels} ist nur eine der beiden Grenzen angegeben"
    remedy: Bitte beide Grenzen für dieselben Bezeichnungen angeben.
  one_objective:
    cause: es wird genau eine Zielgröße gebraucht
    remedy: Geben Sie entweder maximize oder minimize an.
  other_filings:
    cause: >-
      die Quelle enthält {count} Meldungen ({names}), aber keine zu diesem Unternehmen und Stichtag
    remedy: >-
      Verwenden Sie 'batch', oder wählen Sie eine mit --company und --date, oder als DATEI#wörter.
  several_filings:
    cause: die Quelle enthält {count} Meldungen ({names})
    remedy: >-
      Verwenden Sie 'batch', oder wählen Sie eine mit --company und --date, oder als DATEI#wörter.
  unknown_flag:
    cause: es gibt keine Option '{flag}'
  unreadable_pair:
    cause: "'{text}' ist nicht lesbar"
    remedy: Schreiben Sie {form}.
  wrong_call:
    cause: der Aufruf ist nicht lesbar ({detail})
  wrt_without_of:
    cause: "'wrt' ist ohne 'of' angegeben"
    remedy: Nennen Sie die Größen, die abzuleiten sind.
