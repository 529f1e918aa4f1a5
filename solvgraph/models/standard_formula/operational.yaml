# Section 3.2.2: operational risk.

axes:
  business:
    labels: [life, non_life]
    label: {en: Business, de: Geschäft}

inputs:
  earned_premiums:
    axes: [business]
    default: {life: 15594, non_life: 0}
    example: true
    unit: money
    min: 0
    label: {en: Gross earned premiums, de: Verdiente Bruttoprämien}
    source: Figure 25
    note:
      en: Of the last twelve months, without unit-linked business.
      de: Der letzten zwölf Monate, ohne fondsgebundenes Geschäft.
    group: operational
  previous_earned_premiums:
    axes: [business]
    default: earned_premiums
    unit: money
    min: 0
    label: {en: Gross earned premiums a year before, de: Verdiente Bruttoprämien des Vorjahres}
    source: DR Article 204(3)
    note:
      en: The paper says only that growth is below the threshold.
      de: Die Quelle sagt nur, dass das Wachstum unter der Schwelle liegt.
    group: operational
  unit_linked_expenses:
    default: 0
    unit: money
    min: 0
    label: {en: Expenses of unit-linked business, de: Kosten der FLV}
    source: DR Article 204(1)
    note:
      en: The paper leaves this term out.
      de: Die Quelle lässt diesen Term aus.
    group: operational

nodes:
  premium_growth:
    formula: max(earned_premiums - growth_threshold * previous_earned_premiums, 0)
    unit: money
    label: {en: Premium growth above the threshold, de: Prämienwachstum über der Schwelle}
    source: DR Article 204(3)
    group: operational
  premium_based_risk:
    formula: sum(premium_factors * (earned_premiums + premium_growth))
    unit: money
    label: {en: Operational risk by premiums, de: Operationelles Risiko nach Prämien}
    source: Figure 25; DR Article 204(3)
    group: operational
  provision_exposure:
    axes: [business]
    formula: {life: life_best_estimate, non_life: non_life_best_estimate}
    unit: money
    label: {en: Reserve exposure, de: Reserveexposure}
    source: Figure 25; DR Article 204(4)
    group: operational
  provision_based_risk:
    formula: sum(provision_factors * max(provision_exposure, 0))
    unit: money
    label: {en: Operational risk by provisions, de: Operationelles Risiko nach Rückstellungen}
    source: Figure 25; DR Article 204(4)
    group: operational
  operational_risk:
    formula: >-
      min(max(premium_based_risk, provision_based_risk), operational_cap * bscr)
      + unit_linked_expense_factor * unit_linked_expenses
    unit: money
    symbol: SCR_OR
    label: {en: Operational risk, de: Operationelles Risiko}
    source: Figure 25; DR Article 204(1)
    group: operational
