# A board's risk appetite, laid over the bundled model. Every node of that model can be used here.
title: Simple solvency with a target ratio
extends: simple_solvency

inputs:
  target_ratio: {default: 130%, min: 100%, unit: share, label: Target solvency ratio}

nodes:
  target_own_funds: {formula: target_ratio * scr, unit: money, label: Own funds at the target}
  capital_gap: {formula: target_own_funds - own_funds, unit: money, label: Capital gap}
  expected_excess_return:
    formula: equity_drift * equities
    unit: money
    label: Expected excess return of the equities

outputs: [solvency_ratio, capital_gap, expected_excess_return]
