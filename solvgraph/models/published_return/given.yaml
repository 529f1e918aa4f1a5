# The cells that a return gives. The defaults are those of a made-up life insurer, in thousands of euro.

inputs:
  market_risk:
    default: 421370
    example: true
    unit: money
    min: 0
    label: {en: Market risk, de: Marktrisiko}
    source: S.25.01 R0010 C0110
    group: bscr
  default_risk:
    default: 28940
    example: true
    unit: money
    min: 0
    label: {en: Counterparty default risk, de: Gegenparteiausfallrisiko}
    source: S.25.01 R0020 C0110
    group: bscr
  life_risk:
    default: 213580
    example: true
    unit: money
    min: 0
    label: {en: Life underwriting risk, de: Lebensversicherungstechnisches Risiko}
    source: S.25.01 R0030 C0110
    group: bscr
  health_risk:
    default: 61250
    example: true
    unit: money
    min: 0
    label: {en: Health underwriting risk, de: Krankenversicherungstechnisches Risiko}
    source: S.25.01 R0040 C0110
    group: bscr
  non_life_risk:
    default: 0
    example: true
    unit: money
    min: 0
    label: {en: Non-life underwriting risk, de: Nichtlebensversicherungstechnisches Risiko}
    source: S.25.01 R0050 C0110
    group: bscr
  intangible_risk:
    default: 0
    example: true
    unit: money
    label: {en: Intangible asset risk, de: Risiko immaterieller Vermögenswerte}
    source: S.25.01 R0070 C0110
    group: bscr
  ring_fencing_adjustment:
    default: 0
    example: true
    unit: money
    label: {en: Adjustment for ring-fenced funds, de: Anpassung für Sonderverbände}
    source: S.25.01 R0120 C0100
    group: scr
  operational_risk:
    default: 24730
    example: true
    unit: money
    min: 0
    label: {en: Operational risk, de: Operationelles Risiko}
    source: S.25.01 R0130 C0100
    group: scr
  provisions_absorption:
    default: -291460
    example: true
    unit: money
    label: {en: Loss absorption by technical provisions, de: Verlustausgleich durch VT Rückstellungen}
    source: S.25.01 R0140 C0100
    group: scr
    note:
      en: Negative, as printed.
      de: Negativ, wie gedruckt.
  tax_absorption:
    default: -54820
    example: true
    unit: money
    label: {en: Loss absorption by deferred taxes, de: Verlustausgleich durch latente Steuern}
    source: S.25.01 R0150 C0100
    group: scr
    note:
      en: Negative, as printed.
      de: Negativ, wie gedruckt.
  pension_requirement:
    default: 0
    example: true
    unit: money
    min: 0
    label: {en: Requirement for occupational pensions, de: Kapitalanforderung für betriebliche Altersversorgung}
    source: S.25.01 R0160 C0100
    group: scr
  capital_add_on:
    default: 0
    example: true
    unit: money
    min: 0
    label: {en: Capital add-on, de: Kapitalaufschlag}
    source: S.25.01 R0210 C0100
    group: scr
  unrestricted_tier_1:
    default: 331690
    example: true
    unit: money
    label: {en: Unrestricted tier 1, de: Nicht gebundenes Tier 1}
    source: S.23.01 R0500 C0020
    group: own_funds
  restricted_tier_1:
    default: 20480
    example: true
    unit: money
    label: {en: Restricted tier 1, de: Gebundenes Tier 1}
    source: S.23.01 R0500 C0030
    group: own_funds
  tier_2:
    default: 101270
    example: true
    unit: money
    label: {en: Tier 2, de: Tier 2}
    source: S.23.01 R0500 C0040
    group: own_funds
  tier_3:
    default: 26110
    example: true
    unit: money
    label: {en: Tier 3, de: Tier 3}
    source: S.23.01 R0500 C0050
    group: own_funds
  unrestricted_tier_1_mcr:
    default: 331690
    example: true
    unit: money
    label: {en: Unrestricted tier 1 for the MCR, de: Nicht gebundenes Tier 1 für das MCR}
    source: S.23.01 R0510 C0020
    group: own_funds
  restricted_tier_1_mcr:
    default: 20480
    example: true
    unit: money
    label: {en: Restricted tier 1 for the MCR, de: Gebundenes Tier 1 für das MCR}
    source: S.23.01 R0510 C0030
    group: own_funds
  tier_2_mcr:
    default: 101270
    example: true
    unit: money
    label: {en: Tier 2 for the MCR, de: Tier 2 für das MCR}
    source: S.23.01 R0510 C0040
    group: own_funds
  linear_mcr_non_life:
    default: 0
    example: true
    unit: money
    min: 0
    label: {en: Linear MCR for non-life, de: Linearer MCR Nichtleben}
    source: S.28.01 R0010 C0010
    group: mcr
  guaranteed_benefits:
    default: 3612400
    example: true
    unit: money
    label: {en: Guaranteed benefits, de: Garantierte Leistungen}
    source: S.28.01 R0210 C0050
    group: mcr
  discretionary_benefits:
    default: 987300
    example: true
    unit: money
    label: {en: Future discretionary benefits, de: Künftige Überschussbeteiligung}
    source: S.28.01 R0220 C0050
    group: mcr
  unit_linked_obligations:
    default: 704900
    example: true
    unit: money
    label: {en: Index- and unit-linked obligations, de: Index- und fondsgebundene Verpflichtungen}
    source: S.28.01 R0230 C0050
    group: mcr
  other_life_obligations:
    default: 96800
    example: true
    unit: money
    label: {en: Other life and health obligations, de: Sonstige Verpflichtungen Leben und Kranken}
    source: S.28.01 R0240 C0050
    group: mcr
  capital_at_risk:
    default: 9137000
    example: true
    unit: money
    label: {en: Capital at risk, de: Risikokapital}
    source: S.28.01 R0250 C0060
    group: mcr
  absolute_mcr_floor:
    default: 4000
    example: true
    unit: money
    min: 0
    label: {en: Absolute floor of the MCR, de: Absolute Untergrenze des MCR}
    source: S.28.01 R0350 C0070
    group: mcr
    note:
      en: As printed. It depends on the kind of insurer and on the year.
      de: Wie gedruckt. Sie hängt von der Art des Versicherers und vom Jahr ab.

cells:
  S.25.01 R0010 C0110: {input: market_risk}
  S.25.01 R0020 C0110: {input: default_risk}
  S.25.01 R0030 C0110: {input: life_risk}
  S.25.01 R0040 C0110: {input: health_risk}
  S.25.01 R0050 C0110: {input: non_life_risk}
  S.25.01 R0070 C0110: {input: intangible_risk}
  S.25.01 R0120 C0100: {input: ring_fencing_adjustment}
  S.25.01 R0130 C0100: {input: operational_risk}
  S.25.01 R0140 C0100: {input: provisions_absorption}
  S.25.01 R0150 C0100: {input: tax_absorption}
  S.25.01 R0160 C0100: {input: pension_requirement}
  S.25.01 R0210 C0100: {input: capital_add_on}
  S.23.01 R0500 C0020: {input: unrestricted_tier_1}
  S.23.01 R0500 C0030: {input: restricted_tier_1}
  S.23.01 R0500 C0040: {input: tier_2}
  S.23.01 R0500 C0050: {input: tier_3}
  S.23.01 R0510 C0020: {input: unrestricted_tier_1_mcr, otherwise: S.23.01 R0500 C0020}
  S.23.01 R0510 C0030: {input: restricted_tier_1_mcr, otherwise: S.23.01 R0500 C0030}
  S.23.01 R0510 C0040: {input: tier_2_mcr, otherwise: S.23.01 R0500 C0040}
  S.28.01 R0010 C0010: {input: linear_mcr_non_life}
  S.28.01 R0210 C0050: {input: guaranteed_benefits}
  S.28.01 R0220 C0050: {input: discretionary_benefits}
  S.28.01 R0230 C0050: {input: unit_linked_obligations}
  S.28.01 R0240 C0050: {input: other_life_obligations}
  S.28.01 R0250 C0060: {input: capital_at_risk}
  S.28.01 R0350 C0070: {input: absolute_mcr_floor}
