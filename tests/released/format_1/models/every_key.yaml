# Every key of format 1, and names that later keys, flags and functions might want for themselves.
format: 1
name: every_key
title: {en: Every key, de: Jeder Schlüssel}
source: Section 1
time: year
paths: 1000
axes:
  risk: [market, life]
  year: {from: 1, to: horizon, label: Year}
  knot: {labels: knots}
groups: {main: {en: Main, de: Haupt}}
inputs:
  horizon: 3
  knots: [1, 2]
  company: {default: 2, min: 0, max: 9, unit: money, symbol: C, label: Company, group: main}
  date: {default: 600 bp, note: A rate., source: Table 1}
  amounts: {axes: [risk], default: {market: 3, life: 4}}
  about: {choices: [example, otherwise], default: example}
  tables: true
  positions: {default: 2 * date}
  identity: {axes: [risk, risk], default: [[1, 0], [0, 1]]}
random:
  draw: {distribution: "uniform(0, 1)", correlation: {other_draw: 0.5}}
  other_draw: normal(0, 1)
use:
  part:
    model: part.yaml
    with: {x: date}
    inherit: true
    expose: [mod]
    axes: {risk: risk}
    label: Part
    group: main
nodes:
  next: previous(next, 100) * (1 + date)
  lookup: quadratic_norm(amounts, identity) if about == "example" and tables else 0
  bp: {formula: 1 + bp / 2, start: 1}
  years_between: {root: years_between ** 2 - 9, between: [0, 10], or_lower_bound: false}
  labels: {axes: [risk], formula: {market: round(2.5), life: floor(positions)}}
  sum_by: mean(draw)
checks:
  sound: {formula: company > 0, message: Give more, guards: [lookup], bad_input: true, warning: false}
outputs: [next, lookup, bp, years_between, labels, mod]
optional_outputs: [sum_by]
layout:
  headline: [lookup]
  tables:
    - {title: Bridge, rows: [lookup, -bp], total: years_between, bridge: true}
    - {title: Sheet, sides: [{title: Left, rows: [bp], total: bp}, {rows: [lookup]}]}
  tornado: [lookup]
  sweeps: [{of: [lookup], vary: date, from: 0, to: 1, by: about}]
  compare: [part]
