name: gmab_proxy
title:
  en: The GMAB's value at risk, by curve fitting in place of nested simulation
  de: Value at Risk der GMAB, mit Curve Fitting anstelle verschachtelter Simulation
source: DAV, Bewertung von Optionen & Garantien (2026), Section 5.1
extends: gmab/contract.yaml
# Each path serves once as an inner path at every fitting point and, with a shock of its own, once
# as an outer path.
paths: 100000

axes:
  point: {from: 1, to: points, label: {en: Fitting point, de: Stützstelle}}
  power: {from: 0, to: degree, label: {en: Power, de: Potenz}}

groups:
  risk: {en: Risk measure, de: Risikomaß}
  fit: {en: Fitting points, de: Stützstellen}
  horizon: {en: At the horizon, de: Am Horizont}
  outer: {en: Outer paths, de: Äußere Pfade}
  result: {en: Value at risk, de: Value at Risk}

# The section describes the method and prints no numbers. These defaults are an illustration.
inputs:
  horizon:
    default: 1
    min: 0.01
    unit: years
    label: {en: Risk horizon, de: Risikohorizont}
    group: risk
  level:
    default: 99.5%
    min: 0.5
    max: 0.9999
    unit: share
    label: {en: Confidence level, de: Konfidenzniveau}
    group: risk
  risk_premium:
    default: 4%
    min: -0.5
    max: 0.5
    unit: rate
    label: {en: Equity risk premium up to the horizon, de: Aktienrisikoprämie bis zum Horizont}
    group: market
  points:
    default: 9
    min: 2
    max: 200
    unit: number
    label: {en: Number of fitting points, de: Anzahl der Stützstellen}
    group: fit
  degree:
    default: 4
    min: 0
    max: 10
    unit: number
    label: {en: Degree of the polynomial, de: Grad des Polynoms}
    group: fit
  fitting_range:
    default: 3.5
    min: 0.5
    max: 10
    unit: number
    label: {en: Fitted range in standard deviations, de: Stützbereich in Standardabweichungen}
    group: fit

random:
  outer_shock:
    distribution: normal(0, 1)
    unit: number
    label: {en: Shock up to the horizon, de: Schock bis zum Horizont}
    group: outer

use:
  today:
    model: gmab
    figure: [put_value, difference_value]
    inherit: true
    with: {method: closed_form}
    label: {en: The GMAB today, de: Die GMAB heute}
  inner:
    model: gmab
    inherit: true
    with: {method: simulation, fund: fitting_fund, term: remaining_term, margin: remaining_margin}
    label: {en: Inner simulation at the fitting points, de: Innere Simulation an den Stützstellen}
  outer:
    model: gmab
    inherit: true
    with: {method: closed_form, fund: outer_fund, term: remaining_term, margin: remaining_margin}
    label: {en: Closed form on the outer paths, de: Geschlossene Formel auf den äußeren Pfaden}
  put:
    model: gmab_proxy/curve.yaml
    figure: value_at_risk
    inherit: true
    with: {simulated: inner.put_value, known_part: 0, exact: outer.put_value, today: today.put_value}
    label: {en: Put approach, de: Put-Option}
  # The deterministic value has a kink that no polynomial follows, and needs no simulation.
  difference:
    model: gmab_proxy/curve.yaml
    figure: value_at_risk
    inherit: true
    with:
      simulated: -inner.shareholder_value
      known_part: outer.certain_value
      exact: outer.difference_value
      today: today.difference_value
    label: {en: Difference approach, de: Differenz-Bewertung}

nodes:
  remaining_term:
    formula: term - horizon
    unit: years
    label: {en: Term left at the horizon, de: Restlaufzeit am Horizont}
    group: horizon
  remaining_margin:
    formula: margin * term / remaining_term
    unit: rate
    label: {en: Margin spread over the term left, de: Marge bezogen auf die Restlaufzeit}
    note:
      en: The contract takes the margin of the whole term at its end.
      de: Der Vertrag entnimmt die Marge der ganzen Laufzeit an ihrem Ende.
    source: Section 4.1
    group: horizon
  horizon_discount_factor:
    formula: exp(-rate * horizon)
    unit: number
    label: {en: Discount factor to the horizon, de: Diskontfaktor bis zum Horizont}
    group: horizon
  median_fund:
    formula: fund * exp((rate + risk_premium - volatility ** 2 / 2) * horizon)
    unit: share
    label: {en: Median fund at the horizon, de: Median des Fondswerts am Horizont}
    group: horizon
  horizon_volatility:
    formula: volatility * sqrt(horizon)
    unit: share
    label: {en: Volatility up to the horizon, de: Volatilität bis zum Horizont}
    group: horizon

  position:
    formula: 2 * (point - 1) / (points - 1) - 1
    unit: number
    label: {en: Position in the fitted range, de: Lage im Stützbereich}
    note:
      en: Evenly spaced from -1 to 1.
      de: In gleichen Abständen von -1 bis 1.
    group: fit
  fitting_fund:
    formula: median_fund * exp(horizon_volatility * fitting_range * position)
    unit: share
    label: {en: Fund at the fitting points, de: Fondswert an den Stützstellen}
    source: Section 5.1
    group: fit
  fitting_basis:
    formula: position ** power
    unit: number
    label: {en: Powers at the fitting points, de: Potenzen an den Stützstellen}
    group: fit

  outer_fund:
    formula: median_fund * exp(horizon_volatility * outer_shock)
    unit: share
    label: {en: Fund at the horizon, de: Fondswert am Horizont}
    source: Section 5.1
    group: outer
  outer_basis:
    formula: (outer_shock / fitting_range) ** power
    unit: number
    label: {en: Powers on the outer paths, de: Potenzen auf den äußeren Pfaden}
    group: outer

  put_value_at_risk:
    formula: put.value_at_risk
    unit: share
    label: {en: Value at risk by the put approach, de: Value at Risk als Put-Option}
    group: result
  difference_value_at_risk:
    formula: difference.value_at_risk
    unit: share
    label: {en: Value at risk by the difference approach, de: Value at Risk nach Differenz-Bewertung}
    group: result

checks:
  horizon_within_term:
    formula: horizon < term
    bad_input: true
    message:
      en: The horizon must lie before the end of the term
      de: Der Horizont muss vor dem Ende der Laufzeit liegen
  enough_points:
    formula: points > degree
    guards: [fitting_basis]
    bad_input: true
    message:
      en: The fit needs more points than the degree of its polynomial
      de: Die Anpassung braucht mehr Stützstellen als der Grad des Polynoms

outputs: [put_value_at_risk, difference_value_at_risk]
layout:
  questions:
    seek: {target: {put_value_at_risk: put_value_at_risk / 2}, vary: {guarantee_level: [20%, 130%]}}
  headline: [put_value_at_risk, difference_value_at_risk]
  tables:
    - title: {en: Put approach, de: Put-Option}
      rows:
        - put.value_at_risk
        - put.exact_value_at_risk
        - put.value_at_risk_error
        - put.error_in_sample
        - put.error_out_of_sample
    - title: {en: Difference approach, de: Differenz-Bewertung}
      rows:
        - difference.value_at_risk
        - difference.exact_value_at_risk
        - difference.value_at_risk_error
        - difference.error_in_sample
        - difference.error_out_of_sample
  compare: [put, difference]
