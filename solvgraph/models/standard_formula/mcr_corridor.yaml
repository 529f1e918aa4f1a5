# The linear MCR, held within its corridor of the SCR and above its absolute floor.
title: {en: Minimum capital requirement, de: Mindestkapitalanforderung}

inputs:
  scr: {unit: money, label: {en: Solvency capital requirement, de: Solvenzkapitalanforderung}}
  linear_mcr: {unit: money, label: {en: Linear MCR, de: Linearer MCR}}
  mcr_floor_share: {unit: share}
  mcr_cap_share: {unit: share}
  absolute_mcr_floor:
    default: 3700
    example: true
    otherwise: 4000
    stated_in: EUR thousand
    unit: money
    min: 0
    symbol: AMCR
    label: {en: Absolute floor of the MCR, de: Absoluter Mindestwert des MCR}
    source: Section 3.3; DIR Article 129(1)(d)
    note:
      en: The paper has 3.7 million euro. Since October 2022 it is 4 million for a life insurer.
      de: Die Quelle hat 3,7 Mio. Euro. Seit Oktober 2022 sind es für einen Lebensversicherer 4 Mio.
    group: scr

nodes:
  mcr_floor:
    formula: mcr_floor_share * scr
    unit: money
    label: {en: Floor of the MCR, de: MCR-Mindestwert}
    source: DR Article 248(2)
  mcr_cap:
    formula: mcr_cap_share * scr
    unit: money
    label: {en: Cap of the MCR, de: MCR-Höchstwert}
    source: DR Article 248(2)
  mcr:
    formula: max(clip(linear_mcr, mcr_floor, mcr_cap), absolute_mcr_floor)
    unit: money
    symbol: MCR
    label: {en: Minimum capital requirement, de: Mindestkapitalanforderung}
    source: Section 3.3; DR Article 248
