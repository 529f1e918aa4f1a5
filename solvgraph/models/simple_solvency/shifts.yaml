# The same insurer after a move of the markets. Its cash flows, book values and unit-linked amount
# stay, and so do the credit figures, as in the paper's stresses.
title: {en: Market moves, de: Marktbewegungen}
inputs:
  rate_shift:
    default: 0
    min: -10%
    max: 20%
    unit: rate
    symbol: ∆r(Markt)
    label: {en: Shift of the market rate, de: Verschiebung des Marktzinses}
    source: Section 6.3
    note:
      en: Bonds and guarantee are revalued, and both durations follow.
      de: Anleihen und Garantie werden neu bewertet, und beide Durationen folgen.
  equity_shift:
    default: 0
    min: -100%
    unit: share
    symbol: ∆Kurs
    label: {en: Change in equity and property prices, de: Kursänderung der Aktien und Immobilien}
    source: Section 2.5
    note:
      en: Relative, so -20% takes a fifth off their market value.
      de: >-
        Relativ: -20 % nehmen ein Fünftel ihres Marktwerts.
  spread_shift:
    default: 0
    min: -10%
    max: 20%
    unit: rate
    symbol: ∆Spread
    label: {en: Shift of the credit spreads, de: Verschiebung der Kreditspreads}
    source: Appendix 2
    note:
      en: All bonds are discounted at so much more, and the guarantee is not.
      de: Alle Anleihen werden um so viel höher diskontiert, die Garantie nicht.
  market_rate: {unit: rate}
  asset_duration: {unit: years}
  liability_duration: {unit: years}
  equity_quota: {unit: share}
  asset_reserves: {unit: money}
  initial_bonds: {unit: money}
  initial_equities: {unit: money}

nodes:
  rate:
    formula: market_rate + rate_shift
    unit: rate
    symbol: r′
    label: {en: Market rate after the move, de: Marktzins nach der Marktbewegung}
    source: Section 2.2
  bond_price:
    formula: 1 / (1 + asset_duration * (rate_shift + spread_shift))
    unit: share
    symbol: FI′/FI₀
    label: {en: Relative price of the bonds, de: Relativer Kurs der Festverzinslichen}
    source: Appendix 2
    note:
      en: This is exact for a geometric run-off.
      de: Exakt bei geometrischer Abwicklung.
  equity_price:
    formula: 1 + equity_shift
    unit: share
    symbol: Aktien′/Aktien₀
    label: {en: Relative price of equities and property, de: Relativer Kurs der Aktien und Immobilien}
    source: Section 2.5
  bonds:
    formula: initial_bonds * bond_price
    unit: money
    symbol: FI′
    label: {en: Bonds after the move, de: Festverzinsliche nach der Marktbewegung}
    source: Section 2.5
  equities:
    formula: initial_equities * equity_price
    unit: money
    symbol: Aktien′
    label:
      en: Equities and property after the move
      de: Aktien und Immobilien nach der Marktbewegung
    source: Section 2.5
  quota:
    formula: >-
      equity_quota * equity_price / (equity_quota * equity_price + (1 - equity_quota) * bond_price)
    unit: share
    symbol: a′
    label: {en: Equity quota after the move, de: Aktienquote nach der Marktbewegung}
    source: Section 2.5
  reserves:
    formula: asset_reserves + (bonds - initial_bonds) + (equities - initial_equities)
    unit: money
    symbol: ABWR′
    label: {en: Asset reserves after the move, de: Aktivreserven nach der Marktbewegung}
    source: Section 2.5
  guarantee_duration:
    formula: liability_duration / (1 + liability_duration * rate_shift)
    unit: years
    symbol: DVT′
    label: {en: Liability duration after the move, de: Passivduration nach der Marktbewegung}
    source: Section 2.6
