name: gmab
title:
  en: A guaranteed minimum accumulation benefit, as a fraction of the premium
  de: Variable Annuity mit garantierter Ablaufleistung (GMAB), in Anteilen des Einmalbeitrags
source: DAV, Bewertung von Optionen & Garantien (2026), Section 4.1
extends: gmab/contract.yaml
paths: 100000

groups:
  term: {en: Over the term, de: Über die Laufzeit, figure: [discounted_strike, total_volatility]}
  paths: {en: Random paths, de: Zufallspfade}
  certainty_equivalent: {en: Certainty-equivalent path, de: CE-Pfad, figure: certain_value}
  put: {en: Put approach, de: Put-Option}
  difference: {en: Difference approach, de: Differenz-Bewertung, figure: difference_value}
  limits: {en: Limits of the difference approach, de: Grenzwerte der Differenz-Bewertung, figure: [critical_guarantee_level, difference_without_guarantee]}

inputs:
  method:
    choices: [closed_form, simulation]
    default: closed_form
    label: {en: Method, de: Verfahren}
    group: market

random:
  shock:
    distribution: normal(0, 1)
    unit: number
    symbol: W
    label: {en: Standard normal shock, de: Standardnormalverteilter Schock}
    note:
      en: The paper writes the Wiener process at T and multiplies by √T, which counts time twice.
      de: >-
        Die Quelle schreibt den Wiener-Prozess in T und multipliziert mit √T, zählt die Zeit also
        doppelt.
    source: Section 4.1
    group: paths

use:
  stochastic:
    model: gmab/payoff.yaml
    inherit: true
    label: {en: Payoff on each path, de: Auszahlung je Pfad}
    group: paths
  certain:
    model: gmab/payoff.yaml
    inherit: true
    with: {final_fund: certain_fund}
    label: {en: Payoff on the certainty-equivalent path, de: Auszahlung im CE-Pfad}
    group: certainty_equivalent
  before_margin:
    model: gmab/put.yaml
    figure: value
    inherit: true
    with: {underlying: fund}
    label: {en: Put on the fund before margin, de: Put auf den Fonds vor Marge}
  after_margin:
    model: gmab/put.yaml
    figure: value
    inherit: true
    with: {underlying: fund * share_after_margin}
    label: {en: Put on the fund after margin, de: Put auf den Fonds nach Marge}

nodes:
  discount_factor:
    formula: exp(-rate * term)
    unit: number
    label: {en: Discount factor, de: Diskontfaktor}
    source: Section 4.1
    group: term
  discounted_strike:
    formula: discount_factor * guarantee_level
    unit: share
    label: {en: Discounted guaranteed sum, de: Barwert der garantierten Summe}
    group: term
  total_volatility:
    formula: volatility * sqrt(term)
    unit: share
    label: {en: Volatility over the term, de: Volatilität über die Laufzeit}
    source: Section 4.1
    group: term
  share_after_margin:
    formula: exp(-margin * term)
    unit: share
    label: {en: Share left after the margin, de: Anteil nach Marge}
    source: Section 4.1
    group: term
  median_fund:
    formula: fund * exp((rate - volatility ** 2 / 2) * term)
    unit: share
    label: {en: Median of the final fund, de: Median des Fondswerts bei Ablauf}
    source: Section 4.1
    group: term

  final_fund:
    formula: median_fund * exp(total_volatility * shock)
    unit: share
    label: {en: Final fund before margin, de: Fondswert bei Ablauf vor Marge}
    source: Section 4.1
    group: paths
  certain_fund:
    formula: median_fund if certainty_equivalent == "median" else fund / discount_factor
    unit: share
    label: {en: Final fund on the certainty-equivalent path, de: Fondswert bei Ablauf im CE-Pfad}
    source: Section 4.1
    group: certainty_equivalent

  put_value:
    formula: >-
      before_margin.value if method == "closed_form"
      else discount_factor * mean(max(-stochastic.shareholder_result, 0))
    unit: share
    symbol: O&G1
    label: {en: Value by the put approach, de: Wert als Put-Option}
    source: Section 4.1
    group: put

  certain_value:
    formula: discount_factor * certain.shareholder_result
    unit: share
    label: {en: Shareholders' deterministic value, de: Deterministischer Barwert der Aktionäre}
    source: Section 4.1
    group: certainty_equivalent
  margin_value:
    formula: fund * (1 - share_after_margin)
    unit: share
    label: {en: Value of the margin, de: Wert der Marge}
    group: difference
  shareholder_value:
    formula: >-
      margin_value - after_margin.value if method == "closed_form"
      else discount_factor * mean(stochastic.shareholder_result)
    unit: share
    label: {en: Shareholders' stochastic value, de: Stochastischer Barwert der Aktionäre}
    source: Section 4.1
    group: difference
  difference_value:
    formula: certain_value - shareholder_value
    unit: share
    symbol: O&G2
    label: {en: Value by the difference approach, de: Wert nach Differenz-Bewertung}
    source: Section 4.1
    group: difference

  critical_guarantee_level:
    formula: certain_fund * share_after_margin
    unit: share
    label: {en: Guarantee level that starts to cost margin, de: Kritisches Garantieniveau}
    note:
      en: Above it the certainty-equivalent path no longer yields the full margin. Printed as 97.8%.
      de: >-
        Darüber bringt der Certainty-Equivalent-Pfad nicht mehr die volle Marge. Gedruckt als 97,8
        %.
    source: Section 4.1
    group: limits
  critical_margin:
    formula: log(certain_fund / guarantee_level) / term
    unit: rate
    label: {en: Largest margin that can be taken in full, de: Kritische Marge}
    note:
      en: >-
        Negative where the certainty-equivalent path ends below the guarantee. Printed as about 2.1%
        at a guarantee level of 80%.
      de: >-
        Negativ, wo der Certainty-Equivalent-Pfad unter der Garantie endet. Gedruckt als etwa 2,1 %
        bei einem Garantieniveau von 80 %.
    source: Section 4.1
    group: limits
  difference_without_guarantee:
    formula: discount_factor * certain_fund * (1 - share_after_margin) - margin_value
    unit: share
    label: {en: Difference value without a guarantee, de: Differenz-Wert ohne Garantie}
    note:
      en: The margin is worth more in the mean than on the median path. Printed as -0.1%.
      de: Die Marge ist im Mittel mehr wert als auf dem Medianpfad. Gedruckt als -0,1 %.
    source: Section 4.1
    group: limits

outputs: [put_value, difference_value]
optional_outputs: [critical_margin]
layout:
  questions:
    seek: {target: {put_value: put_value / 2}, vary: {guarantee_level: [20%, 130%]}}
  titles:
    closed_form: {en: Closed form, de: Geschlossene Formel}
    simulation: {en: Simulation, de: Simulation}
    median: {en: Median path, de: Medianpfad}
    forward: {en: Forward path, de: Terminpfad}
  headline: [put_value, difference_value]
  tables:
    - title: {en: Value to the shareholders, de: Wert für die Aktionäre}
      rows: [certain_value, shareholder_value]
    - title: {en: Limits of the difference approach, de: Grenzwerte der Differenz-Bewertung}
      rows: [critical_guarantee_level, critical_margin, difference_without_guarantee]
  tornado: [put_value, difference_value]
  sweeps:
    - {of: [put_value, difference_value], vary: guarantee_level, from: 20%, to: 130%}
    - {of: [put_value, difference_value], vary: margin, from: 0, to: 3%}
