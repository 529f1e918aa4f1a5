name: interest_deduction
title:
  en: The value of options and guarantees as a deduction from the market rate
  de: Der Wert von Optionen und Garantien als Zinsabschlag
source: DAV, Bewertung von Optionen & Garantien (2026), Section 5.2

inputs:
  reserve:
    default: 100
    example: true
    min: 0
    unit: money
    label: {en: Reserve, de: Deckungsrückstellung}
    note:
      en: Of a paid-up endowment. The paper does not print it; its 106.25 at 0.60% implies 100.
      de: >-
        Einer beitragsfreien Kapitalversicherung. Die Quelle druckt ihn nicht; aus ihren 106,25 bei
        0,60 % folgt 100.
    source: Section 5.2
  guaranteed_rate:
    default: 0.9%
    example: true
    min: -0.5
    max: 0.5
    unit: rate
    label: {en: Guaranteed rate, de: Rechnungszins}
    source: Section 5.2
  term:
    default: 20
    example: true
    min: 0.01
    max: 150
    unit: years
    label: {en: Remaining term, de: Restlaufzeit}
    source: Section 5.2
  market_rate:
    default: 0.9%
    example: true
    min: -0.5
    max: 0.5
    unit: rate
    label: {en: Market rate, de: Marktzins}
    source: Section 5.2
  option_value:
    default: 6.25
    example: true
    unit: money
    symbol: O&G
    label: {en: Value of options and guarantees, de: Wert der Optionen und Garantien}
    note:
      en: By either approach, at the market rate. The paper does not say how it found its figure.
      de: >-
        Nach beiden Ansätzen, zum Marktzins. Die Quelle sagt nicht, wie sie ihre Zahl ermittelt hat.
    source: Section 5.2

nodes:
  guaranteed_benefit:
    formula: reserve * (1 + guaranteed_rate) ** term
    unit: money
    label: {en: Guaranteed benefit, de: Garantierte Ablaufleistung}
    source: Section 5.2
  guarantee_value:
    formula: guaranteed_benefit / (1 + market_rate) ** term
    unit: money
    symbol: MW(G)
    label: {en: Market value of the guarantee, de: Marktwert der Garantien}
    source: Section 5.2
  total_value:
    formula: guarantee_value + option_value
    unit: money
    symbol: MW(GpO&G)
    label: {en: Market value with options, de: Marktwert der Garantien plus O&G}
    source: Section 5.2
  reduced_rate:
    formula: (guaranteed_benefit / total_value) ** (1 / term) - 1
    unit: rate
    label: {en: Rate at which the guarantee alone has that value, de: Reduzierter Zins}
    source: Section 5.2
  deduction:
    formula: market_rate - reduced_rate
    unit: rate
    label: {en: Interest deduction, de: Zinsabschlag}
    source: Section 5.2

checks:
  positive_values:
    formula: guarantee_value > 0 and total_value > 0
    guards: [reduced_rate]
    bad_input: true
    message:
      en: No rate fits unless the reserve and the market value with options are above zero
      de: Ein Zins existiert nur, wenn Rückstellung und Marktwert plus O&G über null liegen

outputs: [deduction]
layout:
  questions:
    seek: {target: {deduction: deduction / 2}, vary: {option_value: [0, option_value]}}
  headline: [deduction]
  tables:
    - title: {en: Market value, de: Marktwert}
      rows: [guarantee_value, option_value]
      total: total_value
    - title: {en: Rates, de: Zinsen}
      rows: [market_rate, reduced_rate]
  tornado: [deduction]
  sweeps:
    - {of: [deduction], vary: term, from: 5, to: 40}
