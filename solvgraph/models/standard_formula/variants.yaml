# Sections 3.4 and 4.2: without the transitional, without the VA, and the partial model.
# Dropping the VA needs a second projection and second stresses, so its results are inputs.

groups:
  variants: {en: Variants, de: Varianten, figure: [without_transitional.solvency_ratio]}

inputs:
  bscr_without_va:
    default: 92901
    example: true
    unit: money
    min: 0
    label: {en: Basic SCR without VA, de: BSCR ohne VA}
    source: Figure 29
    group: variants
  bonus_adjustment_without_va:
    default: 32823
    example: true
    unit: money
    min: 0
    label: {en: Adjustment for future bonuses without VA, de: Adj-ZÜB ohne VA}
    source: Figure 29
    group: variants
  operational_risk_without_va:
    default: 1897
    example: true
    unit: money
    min: 0
    label: {en: Operational risk without VA, de: Operationelles Risiko ohne VA}
    source: Figure 29
    group: variants
  transitional_without_va:
    default: 23647
    example: true
    unit: money
    min: 0
    label: {en: Transitional without VA, de: Transitional ohne VA}
    source: Figure 29
    group: variants
  own_funds_without_measures:
    default: 50990
    example: true
    unit: money
    label: {en: Own funds without VA and transitional, de: Eigenmittel ohne VA und Transitional}
    source: Figure 29
    group: variants
  deferred_tax_without_measures:
    default: 4195
    example: true
    unit: money
    label: {en: Tax provision without VA and transitional, de: Steuerrückstellung ohne VA und Transitional}
    source: Figure 29
    note:
      en: Not printed. It is read off the tax adjustment of variant (3).
      de: Nicht gedruckt. Aus der Steueranpassung der Variante (3) abgelesen.
    group: variants
  linear_mcr_without_va:
    default: linear_mcr
    unit: money
    label: {en: Linear MCR without VA, de: Linearer MCR ohne VA}
    source: Figure 29
    note:
      en: Not printed. In the paper the floor of the corridor applies.
      de: Nicht gedruckt. In der Quelle greift die Untergrenze des Korridors.
    group: variants
  operational_value_at_risk:
    default: 976
    example: true
    unit: money
    min: 0
    label: {en: Operational value at risk, de: Value at Risk der operationellen Risiken}
    source: Section 4.2.1
    note:
      en: The 99.5% loss at the end of the year, from the company's own risk matrix.
      de: Der 99,5-%-Verlust am Jahresende, aus der Risikomatrix des Unternehmens.
    group: variants
  one_year_discount:
    default: 99.48%
    example: true
    unit: share
    min: 50%
    max: 110%
    label: {en: One-year risk-free discount, de: Risikofreier Einjahresdiskont}
    source: Section 4.2.1
    group: variants

use:
  without_transitional:
    model: without_transitional.yaml
    label: {en: Without the transitional, de: Ohne Transitional}
    figure: solvency_ratio
    with:
      own_funds: own_funds - (1 - tax_rate) * transitional
      deferred_tax: deferred_tax - tax_rate * transitional
    inherit: true
    group: variants
  without_va:
    model: requirements.yaml
    label: {en: Without the VA, de: Ohne VA}
    figure: solvency_ratio
    with:
      bscr: bscr_without_va
      bonus_adjustment: bonus_adjustment_without_va
      operational_risk: operational_risk_without_va
      linear_mcr: linear_mcr_without_va
      own_funds: own_funds_without_measures + (1 - tax_rate) * transitional_without_va
      deferred_tax: deferred_tax_without_measures + tax_rate * transitional_without_va
    inherit: true
    group: variants
  without_measures:
    model: requirements.yaml
    label: {en: Without VA and transitional, de: Ohne VA und Transitional}
    figure: solvency_ratio
    with:
      bscr: bscr_without_va
      bonus_adjustment: bonus_adjustment_without_va
      operational_risk: operational_risk_without_va
      linear_mcr: linear_mcr_without_va
      own_funds: own_funds_without_measures
      deferred_tax: deferred_tax_without_measures
    inherit: true
    group: variants
  partial_model:
    model: requirements.yaml
    label: {en: Partial model for operational risk, de: Partialmodell für operationelle Risiken}
    figure: solvency_ratio
    with: {operational_risk: one_year_discount * operational_value_at_risk}
    inherit: true
    group: variants
