# The functions of formulas.

problems:
  asymmetric_covariance:
    cause: >-
      die Kovarianz von minimum_variance ist {above:.15g} für {row} mit {column}, umgekehrt aber
      {below:.15g}{where}
    remedy: Geben Sie beiden Hälften der Matrix dieselben Zahlen.
  below_all_bands:
    cause: "{x:g} liegt unter dem ersten Band von {axis}{where}"
    remedy: Korrigieren Sie den Wert, oder ergänzen Sie ein Band, das tief genug beginnt.
  built_in_function:
    cause: "'{name}' ist eine eingebaute Funktion"
    remedy: Wählen Sie einen anderen Namen.
  crossed_bounds:
    cause: >-
      die Untergrenze von clip, {lower:.15g}, liegt über der Obergrenze, {upper:.15g}{where}{figures}
    remedy: >-
      Schreiben Sie clip(x, Untergrenze, Obergrenze). Dürfen sich die Grenzen kreuzen, legen Sie mit
      min und max fest, welche gilt.
  division_by_zero:
    cause: >-
      die Formel ergibt keine endliche Zahl{where}, denn sie teilt {a:.6g} durch null{figures}
    remedy: >-
      Prüfen Sie die Eingaben, oder geben Sie diesem Fall mit if und else einen eigenen Wert.
  function_name:
    cause: "'{name}' ist kein Name"
    remedy: Verwenden Sie Buchstaben, Ziffern und Unterstriche.
  indefinite_covariance:
    cause: die Kovarianz von minimum_variance hat den negativen Eigenwert {least:.6g}{where}
    remedy: Eine Mischung hätte eine negative Varianz. Prüfen Sie die Korrelationen.
  log_of_non_positive:
    cause: >-
      die Formel ergibt keine endliche Zahl{where}, denn sie bildet den Logarithmus von
      {x:.6g}{figures}
    remedy: >-
      Prüfen Sie die Eingaben, oder geben Sie diesem Fall mit if und else einen eigenen Wert.
  mean_out_of_reach:
    cause: >-
      keine Mischung erreicht den Mittelwert {target:.15g}, denn der höchste ist {highest:.15g}{where}
    remedy: Senken Sie das Ziel von minimum_variance.
  negative_square:
    cause: >-
      die Formel ergibt keine endliche Zahl{where}, denn das Quadrat unter quadratic_norm ist
      {square:.6g}
    remedy: Die Matrix ist nicht positiv semidefinit. Prüfen Sie ihre Korrelationen.
  no_parameters:
    cause: "'{name}' hat keine Positionsparameter"
    remedy: "Umhüllen Sie sie, etwa mit lambda x, y: f(x, y)."
  no_such_label:
    cause: >-
      {label:f} kommt auf der Achse '{axis}' nicht vor{where}{figures}
    remedy: Sie hat {labels}. Berichtigen Sie die Eingabe, oder erweitern Sie die Achse.
  not_a_probability:
    cause: >-
      die Formel ergibt keine endliche Zahl{where}, denn normal_quantile braucht eine
      Wahrscheinlichkeit über 0 und unter 1, nicht {p:.15g}{figures}
    remedy: >-
      Prüfen Sie die Eingaben, oder geben Sie diesem Fall mit if und else einen eigenen Wert.
  overflow:
    cause: >-
      die Formel ergibt keine endliche Zahl{where}, denn der Exponent {x:.6g} ist zu groß{figures}
    remedy: Prüfen Sie die Einheiten der Eingaben. Ein Satz von 3 % ist 0,03.
  points_out_of_order:
    cause: >-
      die Stützstellen von interpolate müssen entlang '{axis}' steigen, doch {point:.15g} bei {label}
      folgt auf {before:.15g}{where}
    remedy: >-
      Sortieren Sie die Stützstellen samt ihren Werten aufsteigend, und geben Sie jeder nur einen
      Wert.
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
  root_of_negative:
    cause: >-
      die Formel ergibt keine endliche Zahl{where}, denn sie zieht die Wurzel aus {x:.6g}{figures}
    remedy: >-
      Prüfen Sie die Eingaben, oder geben Sie diesem Fall mit if und else einen eigenen Wert.
  singular_matrix:
    cause: >-
      die Matrix von solve ist singulär{where}, oder so nahe daran, dass Rundungsfehler die Lösung
      bestimmen würden. Diese Zeilen entlang '{axis}' sind null oder voneinander abhängig: {rows}
    remedy: >-
      Entfernen oder berichtigen Sie eine Gleichung, die die anderen wiederholt oder ihnen
      widerspricht.
  unit_clash:
    cause: "Einheiten passen nicht: {first} trifft auf {second}"
    remedy: Korrigieren Sie die Formel oder die Einheiten ihrer Terme.
