# Running, differentiating and searching.

estimators:
  central: zentrale Differenzen
  one_sided: einseitige Differenzen
  in_part: "{method}; für einige Elemente: {reasons}"
  exact: exakt
  pathwise: pfadweise

warnings:
  optimum_at_jump: >-
    Das Optimum liegt an einem Sprung von {names}, und mit anderen Pfaden kann es auf beiden Seiten liegen.
    Der Standardfehler ist dann viel zu groß oder zu klein. Nennen Sie den schlechteren der beiden Werte,
    oder halten Sie Abstand vom Sprung.
  worse_on_fresh_paths: >-
    Auf neuen Pfaden schneidet das Optimum schlechter ab, als der Zufall erklärt: {got}. Die Suche
    hat es an ihre eigenen Pfade angepasst; wiederholen Sie sie mit mehr Pfaden.
  case_without_result: "Der Fall '{title}' hat kein Ergebnis: {cause}."
  in_cases: "In den Fällen {titles}: {text}"
  in_case: "Im Fall '{title}': {text}"
  step_joins_next: >-
    Der Schritt '{title}' steht mit dem nächsten zusammen, denn dazwischen hat das Modell kein
    Ergebnis: {cause}.
  amounts_on_one_side: >-
    Nur der {side} Fall gibt an, dass seine Beträge auf {amounts} lauten. Prüfen Sie, ob das auch
    für den anderen gilt, und geben Sie es mit --amounts an.
  check: "{message} (Prüfung '{check}'{also})"
  checks_fail_on_the_way: >-
    Die Prüfungen des Modells sind bei {share:.0%} des Wegs von den alten zu den neuen Eingaben
    verletzt. Die Zerlegung führt also durch Eingaben, die zusammen keinen Sinn ergeben.
  in_table_rows: "{text}. Betroffen: {rows}."
  jumps_across_threshold: "{name} springt über die Schwelle, auf {value:.6g}."
  kinks:
    one: "{nodes} liegt an einem Knick oder Sprung, daher ist die Ableitung von {sides}."
    other: "{nodes} liegen an einem Knick oder Sprung, daher ist die Ableitung von {sides}."
  levels_without_optimum: "{count} von {levels} Niveaus haben kein Optimum."
  mean_of_sides: "{0} Angegeben ist das Mittel beider Seiten."
  mixed_with_example: >-
    Ihre Beträge sind mit Zahlen des Beispielunternehmens vermischt, das Ergebnis ist also das
    keines wirklichen Unternehmens. Aus dem Beispiel: {names}. Nennen Sie das Unternehmen
    (--company), und geben Sie seine eigenen Zahlen an, wie in der Vorlage von 'init --company'.
  named_with_example: >-
    Die Dateien von {company} enthalten noch Zahlen des Beispielunternehmens. Aus dem Beispiel:
    {names}. Ersetzen Sie sie durch die eigenen.
  negative_optimum: Das beste {node} ist negativ. {text}.
  no_derivative: "{node} hat keine Ableitung nach {names}: {cause}."
  no_effect: "{inputs} zu variieren hat keine Wirkung auf {outputs}."
  no_second_derivative: "{node} hat keine zweiten Ableitungen nach {names}: {cause}."
  other_solutions: Das Ziel wird auch bei {name} = {values} erreicht, weiter vom Start entfernt.
  points_without_value: "{count} von {size} Punkten haben keinen Wert; beim ersten: {cause}."
  remainder: "{remainder:.6g} der Änderung von {of} gehört zu keiner Eingabe{where}."
  several_roots: >-
    Zwischen den Grenzen liegen mehrere Nullstellen. Im Ergebnis ist {taken}. Außerdem gefunden:
    {others}. Geben Sie engere Grenzen um die gemeinte an.
  several_solutions: >-
    Der Zyklus durch {cycle} hat mehrere Lösungen. Im Ergebnis ist {taken}. Außerdem gefunden:
    {others}. Um eine zu wählen, geben Sie einer dieser Größen einen 'start' in ihrer Nähe.
  simulated_derivatives: >-
    Die Ableitungen von {node} sind aus Zufallspfaden geschätzt ({methods}). 'sens' nennt ihre
    Standardfehler.
  small_denominator: Der Nenner {node} {where}. Eine Quote sagt dort wenig.
  thin_tail: >-
    {name}: weniger als {fewest} der {paths:,} Pfade liegen jenseits des Niveaus {level:g}, daher
    sind weder die Zahl noch ihr Standardfehler verlässlich. Simulieren Sie mindestens {needed:,}.
  ties_not_examined: >-
    Mehr Elemente von {inputs} liegen genau auf einem Knick oder Sprung, als sich bei dieser Größe
    untersuchen lassen. Ab {first} ist die Ableitung an einer solchen Stelle die einer Seite oder
    das Mittel beider, und sie ist nicht gekennzeichnet.
  unannounced_edge: >-
    Das Optimum liegt an einem Rand oder Knick, den keine Formel ausweist. Kein Punkt in der Nähe
    ist besser, aber es hat keine Schattenpreise.

problems:
  no_order_of_change:
    cause: "{model} legt keine Schritte für eine Veränderung fest"
    remedy: Ergänzen Sie 'order_of_change' in seinem Layout, oder lassen Sie --in-order weg.
  amounts_differ:
    cause: die alten Beträge lauten auf {before}, die neuen auf {after}
    remedy: Geben Sie beide in einer Einheit an; nichts wird umgerechnet.
  answer_not_confirmed:
    cause: eine Rechnung bestätigt das Ende der Suche nicht; bei {where} ergibt sie {got}
    remedy: Das Ergebnis springt dort womöglich. Beginnen Sie an einem anderen Punkt, oder ziehen Sie die Grenzen enger.
  argument_not_a_number:
    cause: "'{value}' ist keine Zahl"
    remedy: Geben Sie eine an.
  argument_shape:
    cause: erwartet war die Form {expected}, gefunden wurde {found}
    remedy: Verwenden Sie für viele Fälle jax.vmap oder batch.
  axis_by_chance:
    cause: die Gruppen oder die Länge einer Achse hängen von Zufallspfaden ab
    remedy: Leiten Sie sie allein aus Eingaben ab.
  axis_differs_by_row:
    cause: die Achse {axis} weicht von der der ersten Zeile ab
    remedy: Geben Sie solchen Zeilen eine eigene Tabelle.
  bound_along_other_axis:
    cause: "die Grenze {bound} liegt entlang der Achse '{axis}', die variierte Eingabe aber nicht"
    remedy: Bitte ein Element davon wählen oder sie aufsummieren.
  bounds_do_not_fit:
    cause: "für {count} Elemente sind {given} Grenzen angegeben"
    remedy: Bitte für jedes Element eine angeben, oder die Elemente mit ihren Bezeichnungen nennen.
  by_needs_choice:
    cause: dies ist keine Auswahl
    remedy: Variieren Sie die Eingabe stattdessen über einen Bereich.
  cannot_run_over_range:
    cause: dies kann nicht über einen Bereich laufen
  cannot_vary_text:
    cause: Text und die Schlüssel einer Tabelle lassen sich hier nicht variieren
    remedy: Geben Sie den Wert als Eingabe an, und rechnen Sie je Wert einmal.
  cell_needed:
    cause: die Zelle ist leer{where}, und die Rechnung braucht sie
    remedy: Füllen Sie sie aus; es wird nichts geraten.
  check_fails:
    cause: die Prüfung '{check}' ist verletzt{figures}{said}
    remedy: Korrigieren Sie die Eingaben dahinter.
  check_fails_in_row:
    cause: die Prüfung '{check}' schlägt fehl{figures}{said}
    remedy: Korrigieren Sie die Zeile.
  choice_has_no_formula:
    cause: dies ist eine Auswahl und hat keine Formel
    remedy: Nennen Sie eine Größe.
  choice_step_fails:
    cause: das neue {name} ergibt zusammen mit den alten Eingaben keinen Wert
  cluster_failed:
    cause: der Cluster konnte die Arbeit nicht abschließen ({failure})
    remedy: Prüfen Sie seine Protokolle, und starten Sie erneut.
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
  explain_depth:
    cause: die Tiefe kann nicht {depth} sein
    remedy: Geben Sie 0 bis {most} an.
  fails_on_the_way:
    cause: die Größe {what} bei {share:.1%} des Wegs von den alten zu den neuen Eingaben
  function_of_paths:
    cause: diese Ergebnisse hängen von Zufallspfaden ab
    remedy: Verwenden Sie run und gradient, die simulieren und Standardfehler nennen.
  further_rows:
    cause: "{count:,} weitere Zeilen scheitern ebenso"
    remedy: Suchen Sie nach einer gemeinsamen Ursache.
  gradient_of_setting:
    cause: gradient leitet eine Auswahl oder die Länge einer Achse ab, oder nach ihr
    remedy: Nennen Sie eine Zahl, die sich bewegen kann.
  gradient_through_statistic:
    cause: gradient({of}, {wrt}) liefe durch eine Statistik über Pfade
    remedy: Fragen Sie mit 'sens', das einen geeigneten Schätzer wählt.
  hessian_on_cycle:
    cause: die Größe liegt in einem Zyklus und lässt dort nur die erste Ableitung zu
    remedy: Halten Sie sie auf ihrem Wert fest, und fragen Sie erneut.
  infeasible:
    cause: kein Punkt innerhalb der Grenzen erfüllt {wanted}; der nächste hat {got} bei {where}
    remedy: Erweitern Sie die Grenzen, oder lockern Sie die Nebenbedingungen.
  invalid_correlation:
    cause: die Korrelation von {first} mit {second} ist {value:g}
  invalid_order:
    cause: es gibt keine Ordnung {order}
    remedy: Geben Sie 1 an, oder 2 für die Hesse-Matrix.
  invalid_scale:
    cause: die Skala kann nicht {scale:g} sein
    remedy: Geben Sie die Größe einer üblichen Bewegung an, über null.
  jump_as_root:
    cause: >-
      es wurde{where} keine Nullstelle gefunden: Die Gleichung wechselt ihr Vorzeichen an einem
      Sprung, ohne null zu werden
    remedy: >-
      Suchen Sie eine Bedingung oder Rundung in der Gleichung, oder geben Sie Grenzen an, die den
      Sprung ausschließen.
  key_not_found:
    cause: "{table} hat keine Zeile für {keys}{where}"
    remedy: Korrigieren Sie den Wert, oder ergänzen Sie diese Zeile.
  later_rows_unchecked:
    cause: die Tabelle ist groß, daher wurde nur ihr erster fehlerhafter Teil durchsucht
    remedy: Spätere Zeilen können ebenfalls scheitern.
  looked_up_in_nothing:
    cause: es wird eine Zeile von {table} gebraucht, aber diese Tabelle hat keine
    remedy: Geben Sie sie mit --set {table}=DATEI an.
  more_paths_than_scenarios:
    cause: verlangt sind {paths:,} Pfade, die Szenarien enthalten aber {available:,}
    remedy: Lassen Sie die Zahl der Pfade weg, um alle zu verwenden.
  name_not_text:
    cause: "{text} ist kein Name einer Größe"
    remedy: Geben Sie einen Namen an, als Text.
  needs_one_number:
    cause: hier wird eine einzelne Zahl gebraucht, die Größe hat aber Achsen
    remedy: Nennen Sie ein Element wie {element}, oder schreiben Sie sum({name}).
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
  no_finite_number:
    cause: die Formel ergibt keine endliche Zahl{where}{figures}
    remedy: >-
      Suchen Sie nach einer Division durch null, einem Überlauf, oder einer Wurzel oder einem
      Logarithmus aus einer negativen Zahl.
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
  no_scheduler:
    cause: unter '{cluster}' ist kein Dask-Scheduler erreichbar ({failure})
    remedy: Geben Sie seine Adresse an, etwa tcp://host:8786, oder 'local'.
  no_simulated_derivative:
    cause: "{of} hat danach keine Ableitung ({reason})"
    remedy: Ändern Sie die Eingabe in einem eigenen Lauf.
  no_workers:
    cause: der Cluster hat keine Worker
    remedy: Starten Sie einen mit 'dask worker ADRESSE', oder lassen Sie --cluster weg.
  not_a_constraint:
    cause: "'{text}' ist keine Nebenbedingung"
    remedy: Vergleichen Sie zwei Seiten mit >=, <= oder ==, etwa "solvency_ratio >= 150%".
  not_a_target:
    cause: dies kann keine Zielgröße sein
    remedy: Nennen Sie eine Größe, die eine einzelne Zahl ist.
  not_by_degrees:
    cause: Text, Datumswerte, Auswahlen je Zeile und Schlüssel ändern sich nicht stetig
    remedy: Nennen Sie eine Zahl, oder vergleichen Sie zwei Fälle mit diff.
  not_float64:
    cause: der Wert ist {dtype}, nicht float64
    remedy: >-
      Importieren Sie solvgraph, bevor Sie Arrays anlegen, und lassen Sie den 64-Bit-Modus von JAX
      an.
  not_semi_definite:
    cause: >-
      die Korrelationsmatrix von {members} ist nicht positiv semidefinit (ihr kleinster Eigenwert
      ist {smallest:.3g})
    remedy: >-
      Keine Zufallszahlen können all diese Korrelationen zugleich haben; schwächen Sie sie
      ab{inputs}.
  nothing_moved:
    cause: nichts wird bewegt
    remedy: Nennen Sie eine Eingabe und ihre Skala, etwa name=größe.
  nothing_to_differentiate_by:
    cause: es gibt nichts, wonach abzuleiten wäre
    remedy: Nennen Sie eine Eingabe oder eine Größe.
  nothing_varied:
    cause: nichts wird variiert
    remedy: Nennen Sie eine Eingabe und ihre Grenzen, etwa name=unten:oben.
  one_target_each:
    cause: jede Größe braucht genau ein Ziel
    remedy: Geben Sie es als größe=wert an.
  pole_as_root:
    cause: >-
      es wurde{where} keine Nullstelle gefunden: Die Gleichung wechselt ihr Vorzeichen an einer
      Polstelle, an der sie unbeschränkt wächst
    remedy: >-
      Suchen Sie einen Nenner, der null wird, und geben Sie Grenzen auf einer Seite dieser Stelle
      an.
  quantile_level:
    cause: ein Quantil hat das Niveau {level:g}
    remedy: Geben Sie eines zwischen 0 und 1 an.
  random_parameter:
    cause: eine Korrelation oder das Niveau eines Quantils hängt vom Zufall ab
    remedy: Berechnen Sie es allein aus Eingaben.
  roots_not_bracketed:
    cause: die Grenzen legen keine Nullstelle fest, obwohl die Gleichung null ist bei {roots}
    remedy: Geben Sie engere Grenzen um die gemeinte Nullstelle an.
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
  setting_cannot_move:
    cause: dies ist eine Auswahl oder bestimmt eine Achse, und lässt sich nicht stufenlos bewegen
    remedy: Vergleichen Sie die Werte mit 'sweep'.
  setting_has_no_derivative:
    cause: dies ist eine Auswahl oder bestimmt eine Achse, und hat keine Ableitung
    remedy: Vergleichen Sie die Werte mit 'sweep'.
  severed_correlation:
    cause: die Größe ist mit {partner} korreliert, die Szenarien geben aber nur eine von beiden an
    remedy: Geben Sie Szenarien für beide an, oder setzen Sie die Korrelation auf null.
  singular_cycle:
    cause: >-
      der Zyklus durch {cycle} ist{where} singulär: Eine Änderung durchläuft ihn ungemindert, sodass
      er keine oder unendlich viele Lösungen hat
    remedy: >-
      Suchen Sie Anteile, die zusammen 100 % ergeben, oder eine Formel, die die anderen wiederholt
      oder ihnen widerspricht. Machen Sie eine seiner Größen zur Eingabe, oder geben Sie ihr eine
      andere Formel.
  smallest_move_not_converged:
    cause: >-
      {got} wird bei {where} erreicht, die Suche nach der kleinsten Bewegung ist aber nicht
      konvergiert
    remedy: Variieren Sie weniger Eingaben, oder starten Sie näher an diesem Punkt.
  start_outside_domain:
    cause: der Start liegt außerhalb des Gültigkeitsbereichs des Modells
    remedy: Setzen Sie die variierten Eingaben auf Werte, für die das Modell ein Ergebnis hat.
  sweep_dimensions:
    cause: eine Variationsrechnung variiert eine oder zwei Eingaben
    remedy: Schreiben Sie für mehr eine Tabelle für 'batch'.
  target_out_of_reach:
    cause: "{wanted} ist nicht erreichbar; am nächsten kommt {got} bei {where}"
    remedy: Geben Sie den Eingaben mehr Spielraum, oder variieren Sie andere.
  target_without_value:
    cause: "{reason}"
    remedy: Korrigieren Sie das, oder nennen Sie eine andere Zielgröße.
  text_not_number:
    cause: dies ist Text, keine Zahl
    remedy: Fragen Sie nach einer Größe.
  text_result:
    cause: das ist Text, und dieser Befehl liefert nur Zahlen
    remedy: Wählen Sie andere Ergebnisse, oder verwenden Sie run.
  too_few_paths:
    cause: ein Standardfehler braucht mindestens {fewest} Pfade, nicht {paths}
    remedy: Simulieren Sie mehr.
  too_large_to_keep:
    cause: "seine {size:,} Elemente sind zu viele, um sie neben allen anderen Knoten zu behalten"
    remedy: Fragen Sie nach ihm allein, nach einer Summe oder nach einem Element.
  too_many_paths:
    cause: "{paths:,} Pfade sind mehr als die Grenze von {most:,}"
    remedy: Verlangen Sie weniger, oder mitteln Sie die Läufe mehrerer Startwerte.
  too_many_points:
    cause: "{count:,} Punkte sind mehr als die Grenze von {most:,}"
    remedy: Nehmen Sie weniger, oder verwenden Sie 'batch'.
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
  unbounded:
    cause: "{name} hat kein Optimum, denn {why}; der Wert ist {objective:.6g} bei {where}"
    remedy: >-
      Optimieren Sie stattdessen eine Differenz, oder halten Sie den Nenner durch eine
      Nebenbedingung von null fern.
  undetermined_cycle:
    cause: >-
      der Zyklus durch {cycle} legt seine Größen{where} nicht fest: Seine Jacobi-Matrix ist
      singulär, sodass andere Werte ihn ebenso lösen
    remedy: >-
      Eine seiner Formeln sagt, was die anderen schon sagen. Machen Sie eine seiner Größen zur
      Eingabe, oder geben Sie ihr eine andere Formel.
  unknown_sampling:
    cause: unbekanntes Stichprobenverfahren '{method}'
  unsolved_cycle:
    cause: der Zyklus durch {cycle} hat{where} keine Lösung, die das Newton-Verfahren findet
    remedy: >-
      Prüfen Sie seine Formeln und Eingaben, oder geben Sie einer seiner Größen einen 'start' nahe
      der Lösung.
  varied_twice:
    cause: die Eingabe wird zweimal variiert
    remedy: Nennen Sie sie einmal.
  varied_whole_and_element:
    cause: die Eingabe wird als Ganzes und elementweise variiert
    remedy: Wählen Sie eines von beiden.
  worker_with_other_code:
    cause: der Worker unter {addresses} nutzt ein anderes solvgraph als dieses
    remedy: Installieren Sie dort dasselbe solvgraph wie hier, und starten Sie ihn neu.
  worker_without_solvgraph:
    cause: der Worker unter {addresses} hat kein solvgraph
    remedy: Installieren Sie dort dasselbe solvgraph wie hier, und starten Sie ihn neu.
  workers_lost:
    cause: der Cluster hat alle Worker verloren, und keiner kam binnen {seconds} Sekunden zurück
    remedy: Prüfen Sie ihre Protokolle, starten Sie sie neu, und rechnen Sie erneut.
