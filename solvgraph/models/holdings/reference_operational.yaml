# The operational risk of the undertaking that takes over the obligations. It applies no VA (DR Article 38).
title: {en: Operational risk of the reference undertaking, de: Operationelles Risiko des Referenzunternehmens}

extends: ../standard_formula/operational.yaml

inputs:
  life_best_estimate: {unit: money, label: {en: Life best estimate on the basic curve, de: Bester Schätzwert Leben auf der Basiskurve}}
  bscr: {unit: money, label: {en: Basic SCR without market risk, de: Basissolvenzkapital ohne Marktrisiko}}
  non_life_best_estimate: {unit: money}
  operational_cap: {unit: share}
  unit_linked_expense_factor: {unit: share}
  growth_threshold: {unit: share}
  premium_factors: {axes: [business], unit: share}
  provision_factors: {axes: [business], unit: share}
