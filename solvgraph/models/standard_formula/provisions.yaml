# Section 2.2: the best estimate from its parts, however those are valued.

inputs:
  ceded_value:
    default: 75317
    example: true
    otherwise: 0
    unit: money
    label: {en: Ceded benefits less premiums, de: Zedierte Leistungen abzüglich Prämien}
    source: Figure 5
    group: best_estimate
  surplus_fund:
    default: 22802
    example: true
    unit: money
    min: 0
    symbol: SÜF
    label: {en: Surplus fund, de: Überschussfonds}
    source: Figure 10
    group: best_estimate
  non_life_best_estimate:
    default: 0
    unit: money
    label: {en: Non-life best estimate, de: Bester Schätzwert Nichtleben}
    note:
      en: Before reinsurance. The paper's company has none.
      de: Vor Rückversicherung. Das Unternehmen der Quelle hat keine.
    group: best_estimate
  non_life_ceded:
    default: 0
    unit: money
    label: {en: Ceded non-life best estimate, de: Zedierter Schätzwert Nichtleben}
    group: best_estimate

nodes:
  net_expected_benefits:
    formula: expected_benefits - ceded_value
    unit: money
    label: {en: Expected benefits net of reinsurance, de: Erwartete Leistungen netto}
    source: Section 2.2.4
    group: best_estimate
  options_and_guarantees:
    formula: guarantee_value + option_value
    unit: money
    label: {en: Guarantees and options, de: Garantien und Optionen}
    source: Figure 15
    group: guarantees
  valued_bonuses:
    formula: future_bonuses
    unit: money
    label: {en: Future bonuses in the provisions, de: Zukünftige Überschussbeteiligung in den Rückstellungen}
    source: DR Article 24
    group: best_estimate
  life_best_estimate:
    formula: expected_benefits + valued_bonuses + options_and_guarantees
    unit: money
    label: {en: Life best estimate, de: Bester Schätzwert Leben}
    source: Section 2.2
    note:
      en: Before reinsurance, and without unit-linked business.
      de: Vor Rückversicherung, und ohne fondsgebundenes Geschäft.
    group: guarantees
  reinsurance_recoverables:
    formula: ceded_value + non_life_ceded
    unit: money
    label: {en: Ceded provisions, de: Zedierte VT Rückstellungen}
    source: Figure 15
    group: best_estimate
