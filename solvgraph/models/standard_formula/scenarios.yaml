# Section 3.1: of several scenarios for one risk, the one with the largest net charge counts, for
# the gross charge too. Where net charges tie, the larger gross charge decides.
title: {en: Decisive scenario, de: Maßgebliches Szenario}

axes:
  scenario: [up, down]
  basis: [gross, net]

inputs:
  stresses:
    axes: [scenario, basis]
    unit: money
    label: {en: Loss in each scenario, de: Verlust je Szenario}

nodes:
  is_decisive:
    formula: stresses["net"] == largest(stresses["net"], scenario)
    unit: number
    label: {en: Has the largest net charge, de: Hat den höchsten Nettokapitalbedarf}
    source: Section 3.1.1; DR Articles 165, 179(1) and 188(7)
  charge:
    formula: largest(stresses * is_decisive, scenario)
    unit: money
    label: {en: Charge of the decisive scenario, de: Kapitalbedarf des maßgeblichen Szenarios}
    source: Section 3.1.1; DR Articles 165, 179(1) and 188(7)
