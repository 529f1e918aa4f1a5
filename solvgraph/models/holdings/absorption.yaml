# A loss, gross and net of the bonuses that are cut. No stress can cut more than there are.
title: {en: Absorption by bonuses, de: Verlustausgleich durch Überschussbeteiligung}

axes:
  basis: [gross, net]

inputs:
  loss: {unit: money, label: {en: Gross loss, de: Bruttoverlust}}
  share: {unit: share, label: {en: Share that bonuses absorb, de: Von der Überschussbeteiligung getragener Anteil}}
  valued_bonuses: {unit: money}

nodes:
  absorbed:
    formula: min(share * loss, valued_bonuses)
    unit: money
    label: {en: Cut of the future bonuses, de: Kürzung der zukünftigen Überschussbeteiligung}
    source: DR Article 206(2) and (3)
  stresses:
    formula: loss if basis == "gross" else loss - absorbed
    unit: money
    label: {en: "Loss, gross and net", de: Verlust brutto und netto}
