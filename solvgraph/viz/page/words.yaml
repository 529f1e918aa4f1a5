# The fixed words of the page: [English, German]. {0}, {1} stand for what is put in.
results: [Results, Ergebnisse]
changes: [Changes, Veränderungen]
sensitivities: [Sensitivities, Sensitivitäten]
graph: [Graph, Graph]
cycles: [Cycles, Zyklen]
checks: [Checks, Prüfungen]
inputs: [Inputs, Eingaben]
provenance: [Provenance, Herkunft]

all_defaults:
  - All inputs are the model's default values. These figures are an example, not your own.
  - Alle Eingaben sind Vorgabewerte des Modells. Diese Zahlen sind ein Beispiel, nicht Ihre eigenen.
some_defaults:
  - "{0} of {1} inputs were not given and stand at the model's default values."
  - "{0} von {1} Eingaben wurden nicht angegeben und stehen auf den Vorgabewerten des Modells."
example_amounts:
  - The amounts are those of the model's example company, not your own.
  - Die Beträge sind die des Beispielunternehmens, nicht Ihre eigenen.
left_out:
  - "Left out: {0}. Missing:"
  - "Weggelassen: {0}. Dafür fehlen:"
see_inputs: [See the inputs, Zu den Eingaben]
pins:
  - "Held at a given value instead of being computed:"
  - "Auf einem vorgegebenen Wert festgehalten statt berechnet:"
no_value: ["No value: {0}", "Kein Wert: {0}"]
simulated:
  - Simulated with {0} paths. ± is one standard error, and Ø marks a mean over the paths.
  - Simuliert mit {0} Pfaden. ± ist ein Standardfehler, Ø ein Mittelwert über die Pfade.
click_hint:
  - Every name is a link to the formula behind it.
  - Jede Bezeichnung führt zur Formel dahinter.
further: [Further results, Weitere Ergebnisse]
rest: [Not explained, Nicht erklärt]
side_by_side: [Side by side, Im Vergleich]
all_values: ["All {0} rows", "Alle {0} Zeilen"]

before: [Before, Vorher]
now: [Now, Jetzt]
change: [Change, Veränderung]
was: ["was {0}", "vorher {0}"]
changed_inputs: [Inputs that changed, Geänderte Eingaben]
nothing_changed: [No input has changed., Keine Eingabe hat sich geändert.]
other_inputs: ["{0} other inputs", "{0} weitere Eingaben"]
no_split:
  - "The change cannot be split: {0}."
  - "Die Veränderung lässt sich nicht aufteilen: {0}."
split_method:
  - Choices change first, one at a time. Then all numbers move together along a straight line.
  - Zuerst wechseln die Auswahlen, eine nach der anderen. Dann bewegen sich alle Zahlen gemeinsam.

lower: ["Input {0}% lower", "Eingabe {0} % niedriger"]
higher: ["Input {0}% higher", "Eingabe {0} % höher"]
lower_by_step: [Input lower, Eingabe niedriger]
higher_by_step: [Input higher, Eingabe höher]
tornado_steps:
  - "These move by a fixed step instead:"
  - "Um einen festen Schritt bewegen sich stattdessen:"
tornado_method:
  - The model is run again with one input at a time {0}% of its size lower and higher, within its range.
  - Das Modell wird neu gerechnet, mit je einer Eingabe um {0} % ihres Betrags niedriger und höher, innerhalb ihres Wertebereichs.
tornado_dash:
  - A dash means that the model has no value there.
  - Ein Strich heißt, dass das Modell dort keinen Wert hat.
tornado_failed:
  - "The model has no value on either side for:"
  - "Auf beiden Seiten keinen Wert hat das Modell für:"
tornado_count:
  - "Inputs with an effect: {1}. Shown: {0}. An input at zero without a step does not move."
  - "Eingaben mit Wirkung: {1}. Gezeigt: {0}. Eine Eingabe auf null ohne festen Schritt bewegt sich nicht."
sweep: ["Varying: {0}", "Variation: {0}"]
this_case: [This case, Dieser Fall]
gaps:
  - "Where there is no line, there is no value: {0}."
  - "Wo keine Linie ist, gibt es keinen Wert: {0}."

needs_script:
  - The graph needs JavaScript, which this viewer does not run. Open the file in a browser.
  - Der Graph braucht JavaScript, das hier nicht ausgeführt wird. Öffnen Sie die Datei im Browser.
search: [Search for a name or symbol, Bezeichnung oder Symbol suchen]
no_match: [Nothing found, Nichts gefunden]
more_matches: ["{0} more: type on to narrow down", "{0} weitere: bitte genauer suchen"]
effect_on: [Effect on, Wirkung auf]
no_target: [none, keine]
zoom_in: [Zoom in, Vergrößern]
zoom_out: [Zoom out, Verkleinern]
fit: [Fit, Einpassen]
overview: [Overview, Übersicht]
graph_hint:
  - Click a box to open it, and a node to see its formula. Drag to pan; zoom with the buttons or Ctrl and the wheel.
  - Ein Klick öffnet einen Kasten oder zeigt die Formel eines Knotens. Ziehen verschiebt; die Knöpfe oder Strg und Mausrad zoomen.
omitted:
  - Arrows between boxes that a longer path already joins are left out.
  - Pfeile zwischen Kästen, die schon ein längerer Pfad verbindet, sind weggelassen.
omitted_weak:
  - Weak arrows between boxes that a longer path already joins are left out.
  - Schwache Pfeile zwischen Kästen, die schon ein längerer Pfad verbindet, sind weggelassen.
partial:
  - Links to the outside of this box are listed with each node.
  - Verbindungen nach außen stehen bei jedem Knoten.
effect_meaning:
  - The width is the effect of a rise by 1% in each number on the arrow. Point at an arrow for its figure.
  - Die Breite ist die Wirkung, wenn jede Zahl auf dem Pfeil um 1 % steigt. Der Zeiger auf einem Pfeil nennt den Wert.
input: [Input, Eingabe]
formula: [Formula, Formel]
box: [Module or group, Modul oder Gruppe]
outside: [Outside this box, Außerhalb dieses Kastens]
on_cycle: [On a cycle, Teil eines Zyklus]
raises: [raises, erhöht]
lowers: [lowers, senkt]
no_effect: [no effect, keine Wirkung]
no_slope: [no derivative, keine Ableitung]

idle: [Not in use with these choices, Bei dieser Auswahl nicht verwendet]
with_numbers: [With numbers, Mit Zahlen]
parents: [Computed from, Berechnet aus]
children: [Goes into, Geht ein in]
through:
  - "Effect on: {0}, if the number rises by 1% in this formula alone."
  - "Wirkung auf: {0}, wenn die Zahl nur in dieser Formel um 1 % steigt."
effect: [Effect, Wirkung]
effects: [Effect on the headline figures, Wirkung auf die Kennzahlen]
first_order:
  - From the derivative, so for small moves only. On a kink it is the mean of both sides.
  - Aus der Ableitung, also nur für kleine Änderungen. An einem Knick gilt das Mittel beider Seiten.
held:
  - The node is held at the higher value, so its cycle does not act back on it. For the effects under “Computed from” it does.
  - Der Knoten bleibt auf dem höheren Wert, sein Zyklus wirkt also nicht auf ihn zurück. Bei den Wirkungen unter „Berechnet aus“ tut er das.
per_rise: [per 1% rise, je 1 % Anstieg]
step_bp: [per +1 bp, je +1 Bp.]
step_pp: [per +1 pp, je +1 %-Pkt.]
step_year: [per +1 year, je +1 Jahr]
step_unit: [per +1, je +1]
values: [Values, Werte]
cut: [Only the first rows and columns are shown., Nur die ersten Zeilen und Spalten sind gezeigt.]
way_round: [The shortest way round, Der kürzeste Weg im Kreis]
name: [Name, Name]
unit: [Unit, Einheit]
source: [Source, Quelle]
defined_in: [Defined in, Definiert in]
own_link: [Link to this node, Link zu diesem Knoten]

cycle: ["Cycle {0}", "Zyklus {0}"]
cycles_hint:
  - Figures that depend on each other are solved together, by Newton's method. The bars show on a logarithmic scale how the residual falls.
  - Größen, die voneinander abhängen, werden gemeinsam mit dem Newton-Verfahren gelöst. Die Balken zeigen logarithmisch, wie das Residuum fällt.
converged:
  - "Converged. Steps: {0}. Final residual: {1}."
  - "Konvergiert. Schritte: {0}. Residuum am Ende: {1}."
unsolved:
  - It has no solution here, or an input behind it has no value. No result on this page needs it.
  - Er hat hier keine Lösung, oder einer Eingabe fehlt der Wert. Kein Ergebnis dieser Seite braucht ihn.
root: [Root of an equation, Nullstelle einer Gleichung]
members: ["Nodes: {0}", "Knoten: {0}"]
step: [Step, Schritt]
estimate: [Estimate, Näherung]
residual: [Residual, Residuum]

checks_summary: ["{0} of {1} checks hold.", "{0} von {1} Prüfungen sind erfüllt."]
checks_holding: [The checks that hold, Die erfüllten Prüfungen]
checks_idle: [Checks of nodes that are not in use, Prüfungen nicht verwendeter Knoten]
holds: [holds, erfüllt]
failed: [fails, verletzt]
warning: [warning, Warnung]
undefined: [undefined, unbestimmt]
not_run: [not run, nicht gelaufen]

value: [Value, Wert]
symbol: [Symbol, Symbol]
origin: [Comes from, Stammt aus]
default: [Default of the model, Vorgabe des Modells]
example: [The example company's, Aus dem Beispiel]
unused: [Not in use, Nicht verwendet]
derived: [Follows from other inputs, Folgt aus anderen Eingaben]
from_python: [Given from Python, Aus Python übergeben]
unset: [Not given, Nicht angegeben]
pinned: [Pinned, Festgehalten]

model: [Model, Modell]
size: ["{0} inputs, {1} formulas", "{0} Eingaben, {1} Formeln"]
model_digest: [SHA-256 of the model, SHA-256 des Modells]
inputs_digest: [SHA-256 of the inputs, SHA-256 der Eingaben]
earlier_digest: [SHA-256 of the earlier inputs, SHA-256 der früheren Eingaben]
model_files: [The model's files, Die Dateien des Modells]
simulation: [Simulation, Simulation]
sampling: ["{0} paths, seed {1}, {2}", "{0} Pfade, Startwert {1}, {2}"]
versions: [Versions, Versionen]
time_format: ["%Y-%m-%d %H:%M UTC", "%d.%m.%Y %H:%M UTC"]
created: [Created, Erstellt]
