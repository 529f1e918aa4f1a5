# The legal factors of the MCR, and the linear MCR that they give for any exposures.

axes:
  mcr_item:
    labels: [guaranteed, future_bonuses, unit_linked, other, capital_at_risk]
    label: {en: Item of the linear MCR, de: Posten des linearen MCR}

inputs:
  mcr_exposures:
    axes: [mcr_item]
    unit: money
    label: {en: Exposures of the linear MCR, de: Bezugsgrößen des linearen MCR}
  linear_mcr_non_life:
    default: 0
    unit: money
    min: 0
    label: {en: Linear MCR for non-life, de: Linearer MCR Nichtleben}
    source: DR Article 250
    group: mcr

nodes:
  mcr_factors:
    axes: [mcr_item]
    formula:
      guaranteed: 3.7%
      future_bonuses: -5.2%
      unit_linked: 0.7%
      other: 2.1%
      capital_at_risk: 0.07%
    unit: share
    label: {en: Factors of the linear MCR for life, de: Faktoren des linearen MCR Leben}
    source: DR Article 251(1)
    group: mcr
  mcr_floor_share:
    formula: 25%
    unit: share
    label: {en: Floor of the MCR in the SCR, de: Untergrenze des MCR zum SCR}
    source: DR Article 248(2)
    group: scr
  mcr_cap_share:
    formula: 45%
    unit: share
    label: {en: Cap of the MCR in the SCR, de: Obergrenze des MCR zum SCR}
    source: DR Article 248(2)
    group: scr
  linear_mcr_life:
    formula: sum(mcr_factors * max(mcr_exposures, 0))
    unit: money
    label: {en: Linear MCR for life, de: Linearer MCR Leben}
    source: Section 3.3; DR Article 251
    group: mcr
  linear_mcr:
    formula: linear_mcr_life + linear_mcr_non_life
    unit: money
    label: {en: Linear MCR, de: Linearer MCR}
    source: DR Article 249
    group: mcr

layout:
  titles:
    guaranteed: {en: Guaranteed benefits, de: Garantierte Leistungen}
    future_bonuses: {en: Future bonuses, de: Künftige Überschussbeteiligung}
    unit_linked: {en: Unit-linked, de: Fondsgebunden}
    other: {en: Other, de: Sonstige}
    capital_at_risk: {en: Capital at risk, de: Risikokapital}
