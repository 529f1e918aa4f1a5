name: move
title: {en: The Brownian motion over a span of time, de: Die Brownsche Bewegung über eine Zeitspanne}

inputs:
  span: {unit: years, label: {en: Span of time, de: Zeitspanne}}
  drift: {unit: rate, symbol: m}
  volatility: {unit: share, symbol: σ}
  shock: {unit: number}
  excursion: {unit: number}

nodes:
  change:
    formula: drift * span + volatility * sqrt(span) * shock
    unit: share
    symbol: ΔX
    label: {en: Change of the buffer, de: Änderung des Puffers}
    source: Section 4.2
  fall:
    formula: (sqrt(change ** 2 + 2 * volatility ** 2 * span * excursion) - change) / 2
    unit: share
    label: {en: Deepest fall on the way, de: Tiefster zwischenzeitlicher Rückgang}
    note:
      en: An exact draw of the minimum of the Brownian bridge that ends at this change.
      de: Eine exakte Ziehung des Minimums der Brownschen Brücke, die bei dieser Änderung endet.
