# Section 3.3: the exposures of the linear MCR.

extends: mcr_factors.yaml

inputs:
  non_participating_provisions:
    default: 0
    unit: money
    label: {en: Net benefits without profit participation, de: Nettoleistungen ohne Überschussbeteiligung}
    source: Section 3.3
    note:
      en: A part of the net expected benefits.
      de: Ein Teil der erwarteten Nettoleistungen.
    group: mcr
  capital_at_risk:
    default: 89763
    example: true
    unit: money
    min: 0
    label: {en: Capital at risk, de: Kapital unter Risiko}
    source: Section 3.3
    group: mcr

nodes:
  mcr_exposures:
    axes: [mcr_item]
    formula:
      guaranteed: net_expected_benefits + options_and_guarantees - non_participating_provisions
      future_bonuses: valued_bonuses
      unit_linked: unit_linked
      other: non_participating_provisions
      capital_at_risk: capital_at_risk
    unit: money
    label: {en: Exposures of the linear MCR, de: Bezugsgrößen des linearen MCR}
    source: Section 3.3
    group: mcr
