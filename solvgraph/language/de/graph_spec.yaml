# Loading a model, and making a case of it.

warnings:
  labels_passed_over: >-
    {place}: {name} wird übergangen, wo das Modell für {axis} keine solche Ausprägung hat: {labels}
  look_alike_groups: >-
    Diese zählen als verschiedene Gruppen von {axis}, obwohl sie sich ähneln: {words}. Falls sie
    gleich sind, schreiben Sie sie gleich.

phrases:
  equals_percent: "{0} = {1:.3%}"
  equals_whole: "{0} = {1:,.0f}"
  must_equal_lever: "{0} muss gleich {1} sein, wodurch es bewegt wird"

problems:
  group_within_itself:
    cause: die Gruppe '{name}' liegt in sich selbst
    remedy: Entfernen Sie ein 'within'.
  in_two_steps:
    cause: der Schritt '{first}' enthält dies bereits
    remedy: Nennen Sie es in einem Schritt.
  unknown_group:
    cause: es gibt keine Gruppe '{name}'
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
  argument_along_axis:
    cause: ein Argument von '{function}' darf nicht entlang {axis} laufen
    remedy: Wählen Sie mit x[label] eines seiner Elemente.
  argument_count:
    cause: "{function} hat {count} Argumente erhalten"
    remedy: Schreiben Sie {usage}.
  axis_differs:
    cause: die Achse weicht von der in {place} ab
    remedy: >-
      Schreiben Sie unter 'use' axes: {{{axis}: {axis}}}, um jene zu übernehmen, oder wählen Sie
      einen anderen Namen, um beide zu behalten.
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
  both_directions:
    cause: >-
      '{function}' läuft gegen die Richtung seiner Rekursion: {members} bräuchten zugleich frühere
      und spätere Perioden voneinander
    remedy: >-
      Verwenden Sie in einer Rekursion entweder previous() oder next(). Eine Vorwärtsrekursion darf
      in eine Rückwärtsrekursion eingehen oder umgekehrt, aber nicht beides zugleich.
  bounds_without_root:
    cause: Grenzen gehören zu 'root'
    remedy: Entfernen Sie sie, oder schreiben Sie 'root'.
  caret:
    cause: "'^' ist hier kein Operator"
    remedy: Schreiben Sie eine Potenz als a ** b.
  cell_input_not_single:
    cause: die Zelle {cell} kann nur eine Eingabe liefern, die eine einzelne Zahl ist
    remedy: Nennen Sie eine solche Eingabe, oder lassen Sie 'input:' weg.
  cell_not_a_node:
    cause: dies ist keine Größe
    remedy: Schreiben Sie name, -name oder name[label].
  cell_not_single:
    cause: die Zelle {cell} ist keine einzelne Zahl
    remedy: Nennen Sie eine einzelne Zahl, oder ein Element als name[label].
  check_not_a_condition:
    cause: eine Prüfung muss eine Bedingung an Größen sein
    remedy: Schreiben Sie etwa scr > 0.
  choices_of_open_axis:
    cause: die Bezeichnungen von {axis} stehen im Modell nicht fest
    remedy: "Zählen Sie die Auswahl auf, oder schreiben Sie 'type: text'."
  company_keys_without_default:
    cause: "'otherwise' und 'stated_in' gehören zu einem Vorgabewert"
    remedy: Geben Sie 'default' an.
  computed_not_input:
    cause: "'{text}' wird berechnet und ist keine Eingabe"
    remedy: Um die Größe auf einem Wert zu halten, verwenden Sie --pin.
  correlation_axes:
    cause: die Korrelation mit {other} hat Achsen, die keine der beiden Größen hat
    remedy: Verwenden Sie deren Achsen, und other(axis) für eine gemeinsame.
  correlation_twice:
    cause: die Korrelation mit {other} ist zweimal angegeben
    remedy: Behalten Sie eine von beiden.
  couples_root:
    cause: "'{function}' koppelt die Elemente der Nullstelle {root}"
    remedy: >-
      Eine Nullstelle wird für jedes Element einzeln gesucht; schreiben Sie ein Gleichungssystem als
      Zyklus.
  date_out_of_range:
    cause: >-
      der {date} liegt {years:.2f} Jahre nach dem {start} und damit außerhalb des Bereichs ({range})
    remedy: Korrigieren Sie das Datum, oder entfernen Sie die Zeile.
  date_without_case_date:
    cause: der {date} lässt sich nicht in Jahre umrechnen, weil der Fall keinen Stichtag hat
    remedy: Geben Sie ihn mit --date an, oder schreiben Sie Jahre.
  dates_of:
    cause: "die Spalte '{name}' kann dieser keine Datumswerte liefern"
    remedy: >-
      Lassen Sie eine Spalte vom Typ date eine vom Typ date_or_years derselben Tabelle nennen.
  declared_unit:
    cause: "Einheiten passen nicht: angegeben ist {unit}, die Formel ergibt aber {found}"
    remedy: Korrigieren Sie die Formel oder die Einheit.
  default_for_other_labels:
    cause: der Vorgabewert gehört zu den vorgegebenen {labels}
    remedy: Geben Sie für jede Ausprägung von {axis} einen Wert an.
  depends_on_itself:
    cause: "'{function}' hängt vom eigenen Ergebnis ab"
    remedy: Nehmen Sie es aus dem Zyklus, oder suchen Sie den Wert mit 'seek'.
  duplicate_key:
    cause: doppelter Schlüssel '{key}', zuerst in Zeile {first}
    remedy: Behalten Sie einen von beiden.
  duplicate_name:
    cause: doppelter Name, auch in Zeile {line}
    remedy: Benennen Sie einen der beiden um.
  empty_number:
    cause: der Wert ist leer
    remedy: Geben Sie eine Zahl an.
  end_along_axis:
    cause: ein Ende der Achse läuft entlang {axis}
    remedy: Machen Sie eine einzige Zahl daraus, etwa mit largest(x).
  exposed_twice:
    cause: "'{name}' ist hier schon definiert"
    remedy: Nehmen Sie es aus 'expose'.
  extra_axes:
    cause: die Formel läuft auch entlang {axes}
    remedy: Ergänzen Sie das unter 'axes' der Größe, oder summieren oder indizieren Sie darüber.
  file_too_large:
    cause: die Datei ist größer als die Grenze von {most:,} Bytes
    remedy: Teilen Sie sie in mehrere Dateien.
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
  given_of_formula:
    cause: given() nimmt einen Namen und keine Formel
    remedy: Schreiben Sie given(tabelle.spalte).
  gradient_arguments:
    cause: gradient nimmt den Namen einer einzelnen Zahl und dann den Namen einer Größe
    remedy: Geben Sie beiden eine eigene Größe.
  group_axes:
    cause: die Schlüssel von {axis} müssen alle entlang derselben einen Achse laufen
    remedy: Nennen Sie Spalten einer Tabelle oder Knoten entlang ihrer Zeilen.
  includes_itself:
    cause: "das Modell enthält sich selbst: {ring}"
    remedy: Verlegen Sie den gemeinsamen Teil in eine eigene Datei.
  index_looks_ahead:
    cause: der Index greift entlang {axis} vor
    remedy: >-
      Schreiben Sie next(x, terminal); das legt fest, was auf die letzte Periode folgt. Gehört x zur
      selben Vorwärtsrekursion, sind seine späteren Perioden noch unbekannt: Nehmen Sie dann
      previous(x, initial).
  invalid_name:
    cause: "'{name}' kann kein Name sein"
    remedy: >-
      Verwenden Sie Buchstaben, Ziffern und Unterstriche, und kein Wort wie 'if' oder 'lambda'.
  key_count:
    cause: "{axis} wird nach {keys} durchsucht, der Aufruf gibt aber {found} an"
    remedy: Geben Sie je Schlüssel einen Wert an, in dieser Reihenfolge.
  key_given_apart:
    cause: ein Schlüssel lässt sich nicht getrennt von seiner Tabelle setzen
    remedy: Ändern Sie ihn in der Tabelle {table}.
  key_may_be_empty:
    cause: der Schlüssel {name} ist optional oder folgt einer Formel
    remedy: Ein Schlüssel muss in jeder Zeile stehen oder eine feste Vorgabe haben.
  key_not_text:
    cause: ein Schlüssel muss Text sein
    remedy: Schreiben Sie einen Namen vor den Doppelpunkt.
  key_too_long:
    cause: ein Schlüssel mit 16 oder mehr Ziffern ist als Zahl nicht von seinen Nachbarn zu unterscheiden
    remedy: "Deklarieren Sie die Spalte und jene, die auf sie verweisen, mit type: text."
  label_repeated:
    cause: die Ausprägung '{word}' wiederholt sich
    remedy: "Geben Sie einen Wert je {axis} an: {labels}."
  label_repeated_at:
    cause: "{label} wiederholt sich an Position {position}"
    remedy: Geben Sie jede einmal an.
  labels_unsorted:
    cause: "{label} steht hinter {before}"
    remedy: Sortieren Sie sie aufsteigend.
  labels_without_value:
    cause: kein Wert für {missing}
    remedy: "Geben Sie einen je {axis} an: {labels}."
  last_argument_not_axis:
    cause: das letzte Argument von '{function}' ist keine Achse
    remedy: Nennen Sie eine Achse.
  looks_ahead:
    cause: >-
      '{function}' greift vor: es braucht spätere Perioden einer Rekursion, die von ihm abhängt
    remedy: >-
      Greifen Sie in einer Rekursion mit previous(x, initial) oder at(x, {axis} - 2, {axis}) zurück.
      Schreiben Sie eine Summe über die bisherigen Perioden als eigene Größe,
      total = previous(total, 0) + x.
  looks_back:
    cause: >-
      '{function}' greift zurück: es braucht frühere Perioden einer Rückwärtsrekursion, die von ihm
      abhängt
    remedy: >-
      Greifen Sie in einer Rückwärtsrekursion mit next(x, terminal) vor. Schreiben Sie eine Summe
      über die künftigen Perioden als eigene Größe, total = next(total, 0) + x.
  merge_without_mapping:
    cause: "'<<' braucht eine Zuordnung"
    remedy: "Schreiben Sie '<<: *anker'."
  min_above_max:
    cause: "'min' liegt über 'max'"
    remedy: Vertauschen Sie beide.
  missing_key:
    cause: "'{name}' fehlt"
    remedy: Ergänzen Sie es.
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
  moved_by:
    cause: "'{name}' kann diesen Knoten nicht bewegen"
    remedy: >-
      Nennen Sie eine Zahleneingabe mit denselben Achsen, auf der die Formel des Knotens beruht und
      die keinen anderen Knoten bewegt.
  multiple_in_cell:
    cause: "'{own}' kann die Zahl bedeuten, wie sie dasteht, oder so viele {money}"
    remedy: Schreiben Sie die bloße Zahl, in derselben Einheit wie alle anderen Beträge.
  needs_matrix:
    cause: "'{function}' braucht eine Matrix über {axis} und nochmals {axis}"
    remedy: "Erklären Sie sie mit axes: [{axis}, {axis}]."
  newer_format:
    cause: dieses solvgraph liest nur Format {format}
    remedy: Aktualisieren Sie solvgraph.
  no_axis_for_index:
    cause: keine Achse passt zum Index
    remedy: >-
      Indizieren Sie einen Vektor mit einer seiner Ausprägungen, oder schreiben Sie at(x, label,
      axis).
  no_labels:
    cause: erwartet war eine Liste von Ausprägungen
    remedy: Geben Sie mindestens eine an.
  no_table:
    cause: die Tabelle ist nicht angegeben und hat keine Vorgabe
    remedy: Geben Sie sie mit --set {name}=DATEI an.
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
  not_a_date:
    cause: "'{value}' ist kein Datum"
    remedy: Schreiben Sie 31.12.2025 oder 2025-12-31.
  not_a_distribution:
    cause: dies ist keine Verteilung
    remedy: Schreiben Sie etwa normal(mean, sd).
  not_a_group:
    cause: das zweite Argument von '{function}' ist keine Achse von Gruppen
    remedy: Legen Sie eine mit 'distinct' an, und nennen Sie sie.
  not_a_label_list:
    cause: "'{name}' ist keine Liste von Ausprägungen"
    remedy: Nennen Sie eine Eingabe, deren Vorgabewert eine Liste ist.
  not_a_model:
    cause: die Datei enthält kein Modell
    remedy: Ein Modell ist eine Zuordnung mit 'inputs' und 'nodes'.
  not_a_number:
    cause: "{value} ist keine Zahl"
    remedy: Geben Sie eine einzelne Zahl an.
  not_a_table_name:
    cause: das erste Argument von 'has_key' ist keine Tabelle oder Achse
    remedy: Schreiben Sie has_key(tabelle, schlüssel).
  not_allowed_in_formula:
    cause: "'{text}' ist in einer Formel nicht erlaubt"
    remedy: >-
      Eine Formel enthält nur Zahlen, Namen, Arithmetik, Vergleiche, Bedingungen und Funktionen.
  not_one_value:
    cause: die falsche Art von Wert
    remedy: Geben Sie einen einzelnen Wert an.
  not_text:
    cause: die Datei ist kein Text
    remedy: Speichern Sie sie als UTF-8.
  not_text_value:
    cause: "{value} ist kein Text"
    remedy: Setzen Sie den Wert in Anführungszeichen.
  nothing_to_compute:
    cause: das Modell hat nichts zu berechnen
    remedy: Ergänzen Sie 'nodes'.
  number_for_text:
    cause: eine Zahl steht, wo Text gebraucht wird
    remedy: Setzen Sie sie in Anführungszeichen, oder verwenden Sie eine Textspalte.
  optional_with_default:
    cause: eine Spalte mit Vorgabe hat immer einen Wert und ist daher nicht optional
    remedy: Behalten Sie einen der beiden Schlüssel.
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
  part_of:
    cause: "'{name}' kann nicht die Zeile nennen, zu der eine Zeile gehört"
    remedy: Nennen Sie eine Spalte dieser Tabelle, deren Schlüssel aus einer Spalte bestehen muss.
  partner_not_random:
    cause: "'{other}' ist nicht zufällig"
    remedy: Korrelieren Sie nur Einträge unter 'random'.
  pinned_setting:
    cause: dies steht vor dem Übersetzen fest und lässt sich nicht festhalten
    remedy: Setzen Sie die Eingaben dahinter.
  question_ends:
    cause: hier sind zwei Enden nötig
    remedy: Schreiben Sie sie als [erstes, letztes].
  question_limit:
    cause: "'{text}' ist keine Bedingung einer Frage"
    remedy: >-
      Schreiben Sie eine Größe, eines von <=, >= und == und ein Niveau. Die eigene Bedingung einer
      Effizienzlinie hat kein Niveau.
  question_objective:
    cause: die Frage braucht genau eine Zielgröße
    remedy: Geben Sie entweder maximize oder minimize an.
  root_keys:
    cause: eine Nullstelle hat zwei Grenzen und keinen Startwert
    remedy: "Schreiben Sie 'between: [unten, oben]'."
  row_names_unknown_column:
    cause: die Zeile {code} nennt die unbekannte Spalte '{column}'
  second_document:
    cause: hier beginnt ein zweites YAML-Dokument
    remedy: Entfernen Sie das '---'.
  setting_not_constant:
    cause: eine Auswahl oder die Länge einer Achse muss vor jeder Berechnung feststehen
    remedy: Verwenden Sie nur Zahlen, Auswahlen und einfache Arithmetik.
  setting_on_cycle:
    cause: eine Auswahl oder die Länge einer Achse hängt von sich selbst ab
    remedy: Nehmen Sie sie aus dem Zyklus.
  several_keys_as_value:
    cause: "{axis} hat mehrere Schlüssel und ist daher kein Wert"
    remedy: Nennen Sie eine der Spalten.
  shows:
    cause: nur eine Warnung zeigt Werte, und nur einzelne
    remedy: "Ergänzen Sie 'warning: true', und nennen Sie Knoten ohne Achsen."
  not_earlier:
    cause: der Index greift in einer Rekursion entlang {axis} vor oder auf die Periode selbst
    remedy: >-
      Schreiben Sie at(x, {axis} - k, {axis}) mit einem k von mindestens 1, und für die ersten
      Perioden einen Zweig wie 'if {axis} > k else 0'. Für den Wert dieser Periode schreiben Sie x.
  statistic_in_recursion:
    cause: >-
      '{function}' hängt vom eigenen Ergebnis ab: Jeder Pfad wird projiziert, ohne die anderen zu
      sehen
    remedy: >-
      Bilden Sie den Wert in einer ersten Projektion, die ohne ihn auskommt, und verwenden Sie ihn in
      einer zweiten. Oder ersetzen Sie ihn durch eine Eingabe entlang {axis}, und rechnen Sie mit dem
      letzten Ergebnis als Eingabe erneut, bis beide übereinstimmen.
  statistic_on_cycle:
    cause: >-
      '{function}' hängt vom eigenen Ergebnis ab: Jeder Pfad wird gelöst, ohne die anderen zu sehen
    remedy: >-
      Machen Sie die Unbekannte zur Eingabe und die Gleichung zu einer Größe, und suchen Sie den Wert
      mit 'solvgraph seek MODEL --target NODE=0 --vary INPUT=LOW:HIGH'.
  start_axes:
    cause: der Startwert hat Achsen, die der Größe fehlen
    remedy: Geben Sie eine einzelne Zahl an.
  start_on_cycle:
    cause: Startwert oder Grenzen hängen vom eigenen Zyklus ab
    remedy: Verwenden Sie Zahlen oder Größen außerhalb des Zyklus.
  stated_in_unknown:
    cause: "'{text}' ist keine Geldeinheit"
    remedy: Schreiben Sie etwa EUR thousand.
  stated_in_without_money:
    cause: "'stated_in' gilt für einen Betrag"
    remedy: "Ergänzen Sie 'unit: money', oder entfernen Sie es."
  stray_distribution:
    cause: die Verteilung '{function}' steht in einer Formel
    remedy: Geben Sie ihr einen eigenen Eintrag unter 'random'.
  text_for_number:
    cause: es steht Text, wo eine Zahl gebraucht wird
    remedy: Text lässt sich nur mit einer Auswahl vergleichen, etwa method == "linear".
  text_not_a_number:
    cause: "'{text}' ist keine Zahl"
    remedy: Schreiben Sie etwa 1250, 0,5 oder 2,5%.
  too_few_arguments:
    cause: "{function} braucht mindestens zwei Argumente"
    remedy: Entlang einer Achse verwenden Sie {along}(x).
  too_many_aliases:
    cause: mehr YAML-Aliase als die Grenze von {most:,}
    remedy: Teilen Sie Definitionen stattdessen über 'use'.
  too_many_elements:
    cause: "{size:,} Elemente sind mehr als die Grenze von {most:,}"
    remedy: Kürzen Sie die Achsen.
  too_many_nodes:
    cause: das Modell hat mehr Größen als die Grenze von {most:,}
    remedy: Verwenden Sie Achsen, statt Größen oder Module zu wiederholen.
  too_many_values:
    cause: mehr Werte als die Grenze von {most:,}, jeden Alias mitgezählt
    remedy: Verschachteln Sie weniger Aliase, oder teilen Sie die Datei.
  uncalculated_formula:
    cause: die Formel '{text}' hat keinen Wert
    remedy: Öffnen und speichern Sie die Datei in Excel, oder tippen Sie die Zahl ein.
  unknown_axis:
    cause: unbekannte Achse '{name}'
  unknown_element_label:
    cause: unbekannte Ausprägung '{word}'
    remedy: "Verwenden Sie eine Ausprägung von {axis}: {labels}."
  unknown_function:
    cause: unbekannte Funktion '{name}'
  unknown_input:
    cause: unbekannte Eingabe '{text}'
  unknown_key:
    cause: unbekannter Schlüssel '{name}'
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
  unreadable_file:
    cause: die Datei ist nicht lesbar ({reason})
    remedy: Prüfen Sie den Pfad und die Zugriffsrechte.
  unreadable_formula:
    cause: "die Formel '{text}' ist nicht lesbar: {reason}"
    remedy: Prüfen Sie Klammern und Operatoren; in einer Formel schreiben Sie 6% als 0.06.
  unreadable_unit:
    cause: die Einheit '{text}' ist nicht lesbar
    remedy: Schreiben Sie ein Wort wie money, rate, share, years oder number, oder money / years.
  value_count:
    cause: erwartet waren {count} Werte, gefunden wurden {found}
    remedy: "Geben Sie einen je {axis} an: {labels}."
  value_missing:
    cause: der Wert fehlt
    remedy: Geben Sie {wanted} an.
  which_axis:
    cause: "'{name}' kann nicht erkennen, entlang welcher Achse es rechnen soll"
  which_table:
    cause: es ist unklar, entlang welcher Achse nachgeschlagen wird
    remedy: "Nennen Sie sie als letztes Argument: lookup(x, schlüssel, achse)."
  wrong_kind:
    cause: die falsche Art von Wert
    remedy: Geben Sie {wanted} an.
  wrong_unit:
    cause: "'{measure}' passt nicht zur Einheit {unit}"
    remedy: Prüfen Sie, ob der Wert an der richtigen Stelle steht, oder entfernen Sie das Zeichen.
  yaml_tag:
    cause: YAML-Tags sind nicht erlaubt
    remedy: Schreiben Sie einen einfachen Wert.
  yaml_too_deep:
    cause: tiefer verschachtelt als die Grenze von {most} Ebenen
    remedy: Verringern Sie die Verschachtelung.
