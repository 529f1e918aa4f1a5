name: buffer_put
title:
  en: The buffer put, simulated beside its closed formula
  de: Der Puffer-Put, simuliert und nach der geschlossenen Formel
source: Holger Bartel, Simple Solvency, Section 4.2
paths: 50000

axes:
  step: {from: 1, to: horizon * dates_per_year, label: {en: Step, de: Zeitschritt}}

groups:
  insurer: {en: The insurer, de: Das Unternehmen}
  grid: {en: Time grid, de: Zeitraster}
  process: {en: Buffer process, de: Pufferprozess}
  timing: {en: Timing within a step, de: Zeitpunkt im Zeitschritt}
  buffer_put: {en: Closed formula, de: Geschlossene Formel, holds: [formula_put]}
  put: {en: Put approach, de: Put-Option}
  difference: {en: Difference approach, de: Differenz-Bewertung, figure: [formula_difference, continuous_difference, balance_date_difference]}

# The defaults are those of the investment result (KA) of simple_solvency's example insurer.
inputs:
  investments:
    default: 8800
    example: true
    min: 0
    unit: money
    symbol: Aktien+FI
    label: {en: Investments, de: Kapitalanlagen}
    source: Section 4.2
    group: insurer
  buffer:
    default: 18.7091%
    example: true
    min: 0
    max: 10
    unit: share
    symbol: x
    label: {en: Initial buffer, de: Startpuffer}
    source: Section 4.2
    group: insurer
  drift:
    default: 0.011525%
    example: true
    min: -1
    max: 1
    unit: rate
    symbol: m
    label: {en: Drift, de: Drift}
    source: Section 4.2
    group: insurer
  volatility:
    default: 6.23932%
    example: true
    min: 0
    max: 1
    unit: share
    symbol: σ
    label: {en: Volatility, de: Volatilität}
    source: Section 4.2
    group: insurer
  discount_rate:
    default: 8.62524%
    example: true
    min: 1 bp
    max: 1
    unit: rate
    symbol: δ
    label: {en: Discount rate, de: Zins des Puffer-Puts}
    source: Section 4.2
    group: insurer
  horizon:
    default: 100
    min: 1
    max: 1000
    unit: years
    label: {en: Simulated years, de: Simulierte Jahre}
    group: grid
  dates_per_year:
    default: 1
    min: 1
    max: 365
    unit: number
    label: {en: Balance dates a year, de: Bilanzstichtage pro Jahr}
    group: grid

random:
  shock:
    distribution: normal(0, 1)
    axes: [step]
    unit: number
    label: {en: Shock of the step, de: Schock des Zeitschritts}
    source: Section 4.2
    group: process
  excursion:
    distribution: exponential(1)
    axes: [step]
    unit: number
    label: {en: Draw for the low between two dates, de: Zufallszahl für das Tief zwischen zwei Stichtagen}
    group: process
  moment:
    distribution: uniform(0, 1)
    unit: share
    label: {en: A moment within each step, de: Ein Zeitpunkt innerhalb jedes Schritts}
    group: timing

use:
  # One source of profit that has the whole buffer, before the floor of Section 4.3.
  closed:
    model: simple_solvency/profit_source.yaml
    inherit: true
    with:
      driftless: false
      total_unbuffered: closed.unbuffered
      buffer_effect: exp(-buffer / closed.unbuffered)
      surplus: 0
      shareholder_equity: 0
      equity_effect: 1
    label: {en: Closed formula, de: Geschlossene Formel}
  whole_step:
    model: buffer_put/move.yaml
    inherit: true
    with: {span: step_length}
    group: process
  part_step:
    model: buffer_put/move.yaml
    inherit: true
    with: {span: moment * step_length}
    group: timing
  continuous:
    model: buffer_put/injections.yaml
    figure: present_value
    inherit: true
    with: {change: whole_step.change, fall: whole_step.fall}
    label: {en: Injections in continuous time, de: Nachzahlungen in stetiger Zeit}
  at_dates:
    model: buffer_put/injections.yaml
    figure: present_value
    inherit: true
    with: {change: whole_step.change, fall: -whole_step.change}
    label: {en: Injections at balance dates, de: Nachzahlungen an Bilanzstichtagen}
  certain:
    model: buffer_put/injections.yaml
    figure: present_value
    inherit: true
    with: {change: drift * step_length, fall: -drift * step_length}
    label: {en: Injections at balance dates without volatility, de: Nachzahlungen im CE-Pfad}

nodes:
  step_length:
    formula: 1 / dates_per_year
    unit: years
    label: {en: Length of a step, de: Länge eines Zeitschritts}
    group: grid
  discount_factor:
    formula: exp(-discount_rate * step * step_length)
    unit: number
    label: {en: Discount factor at the end of the step, de: Diskontfaktor am Ende des Zeitschritts}
    source: Section 4.2
    group: grid

  # In continuous time an injection is paid before its step ends, and costs interest until then.
  # That interest is an integral over the step, which one random moment estimates without bias.
  injected_by_moment:
    formula: max(part_step.fall - continuous.opening_buffer, 0)
    unit: share
    label: {en: Injected in the step up to the moment, de: Nachzahlung im Schritt bis zum Zeitpunkt}
    group: timing
  moment_discount_factor:
    formula: discount_factor * exp(discount_rate * (1 - moment) * step_length)
    unit: number
    label: {en: Discount factor at the moment, de: Diskontfaktor zum Zeitpunkt}
    group: timing
  interest_within_steps:
    formula: investments * discount_rate * step_length * sum(moment_discount_factor * injected_by_moment)
    unit: money
    label: {en: Interest on injections within their steps, de: Unterjährige Zinsen auf Nachzahlungen}
    group: timing

  formula_put:
    formula: closed.unfloored_put
    unit: money
    symbol: PP
    label: {en: Put by the closed formula, de: Put nach der geschlossenen Formel}
    source: Section 4.2
    group: put
  continuous_put:
    formula: mean(continuous.present_value + interest_within_steps)
    unit: money
    label: {en: Put simulated in continuous time, de: Put simuliert in stetiger Zeit}
    source: Section 4.2
    group: put
  balance_date_put:
    formula: mean(at_dates.present_value)
    unit: money
    label: {en: Put simulated at balance dates, de: Put simuliert an Bilanzstichtagen}
    source: Section 4.2
    group: put
  beyond_horizon:
    formula: >-
      investments * last(discount_factor) * closed.unbuffered
      * mean(exp(-last(continuous.closing_buffer) / closed.unbuffered))
    unit: money
    label: {en: Left out beyond the horizon, de: Nicht simulierter Rest nach dem Horizont}
    note:
      en: The closed formula on the last buffer of each path. It is added to no other figure.
      de: >-
        Die geschlossene Formel auf dem letzten Puffer jedes Pfads. Sie geht in keine andere Zahl
        ein.
    group: put

  formula_difference:
    formula: formula_put - closed.unfloored_intrinsic
    unit: money
    symbol: TV
    label: {en: Time value by the closed formula, de: Zeitwert nach der geschlossenen Formel}
    source: Appendix 3
    group: difference
  continuous_difference:
    formula: continuous_put - closed.unfloored_intrinsic
    unit: money
    label: {en: Time value simulated in continuous time, de: Zeitwert simuliert in stetiger Zeit}
    source: Appendix 3
    group: difference
  balance_date_difference:
    formula: balance_date_put - certain.present_value
    unit: money
    label: {en: Time value simulated at balance dates, de: Zeitwert simuliert an Bilanzstichtagen}
    source: Appendix 3
    group: difference

checks:
  buffer_is_at_risk:
    formula: volatility > 0 or drift < 0
    bad_input: true
    message:
      en: Without volatility or a negative drift no injection is ever needed, so there is no put
      de: Ohne Volatilität oder negative Drift ist nie eine Nachzahlung nötig, es gibt keinen Put
  horizon_is_long_enough:
    formula: beyond_horizon <= 0.01 * formula_put
    guards: [continuous_put, balance_date_put]
    warning: true
    message:
      en: More than 1% of the put falls after the simulated years. Raise horizon
      de: Mehr als 1% des Puts fällt nach die simulierten Jahre. Bitte horizon erhöhen

outputs: [formula_put, continuous_put, balance_date_put]
layout:
  questions:
    seek: {target: {formula_put: formula_put / 2}, vary: {buffer: [0, 60%]}}
  headline: [formula_put, continuous_put, balance_date_put]
  tables:
    - title: {en: Put approach, de: Put-Option}
      rows: [formula_put, continuous_put, balance_date_put, beyond_horizon]
    - title: {en: Difference approach, de: Differenz-Bewertung}
      rows: [formula_difference, continuous_difference, balance_date_difference]
  tornado: [formula_put]
  sweeps:
    - {of: [formula_put, continuous_put, balance_date_put], vary: buffer, from: 0, to: 40%}
