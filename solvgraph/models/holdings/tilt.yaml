# The bonds at one tilt towards long durations, and the asset duration that results.
title: {en: Tilted bonds, de: Umgewichtete Anleihen}

inputs:
  tilt: {unit: number, label: {en: Tilt towards long bonds, de: Neigung zu langen Anleihen}}
  relative_duration: {unit: number}
  is_bond: {unit: number}
  value: {unit: money}
  sensitivity: {unit: money}
  bonds_left: {unit: money}
  debt: {unit: money}
  purchase: {unit: money}

nodes:
  weight:
    formula: is_bond * exp(tilt * relative_duration)
    unit: number
    label: {en: Weight of the bond, de: Gewicht der Anleihe}
  factor:
    formula: weight * (bonds_left / sum(weight * value))
    unit: number
    label: {en: Factor on the bond, de: Faktor auf die Anleihe}
  duration:
    formula: sum(sensitivity * (factor if is_bond else 1)) / (debt - purchase)
    unit: years
    label: {en: Asset duration, de: Aktivduration}
