name: guarantee_bridge
title:
  en: One period, from the put approach to the difference approach
  de: Ein-Perioden-Modell, von der Put-Option zur Differenz-Bewertung
source: DAV, Bewertung von Optionen & Garantien (2026), Section 2.3
paths: 100000

groups:
  contract: {en: Contract, de: Vertrag}
  market: {en: Capital market, de: Kapitalmarkt}
  paths: {en: Random paths, de: Zufallspfade}
  certainty_equivalent: {en: Certainty-equivalent path, de: CE-Pfad}
  put: {en: Put approach, de: Put-Option, figure: put_value}
  difference: {en: Difference approach, de: Differenz-Bewertung}
  bridge: {en: Bridge, de: Überleitung, figure: [participation_effect, certain_waiver, return_gap_effect]}

# The section prints no numbers and names no distribution. The defaults are an illustration.
inputs:
  reserve:
    default: 100
    example: true
    min: 0
    unit: money
    symbol: R
    label: {en: Opening reserve, de: Rückstellung zu Beginn}
    group: contract
  guaranteed_rate:
    default: 0.9%
    example: true
    min: -1
    max: 1
    unit: rate
    symbol: i
    label: {en: Guaranteed rate, de: Garantieverzinsung}
    group: contract
  participation:
    default: 90%
    example: true
    min: 0.01
    max: 1
    unit: share
    symbol: b
    label: {en: Policyholders' share, de: VN-Anteil}
    group: contract
  rate:
    default: 2%
    example: true
    min: -0.5
    max: 1
    unit: rate
    symbol: r0
    label: {en: Return on the certainty-equivalent path, de: Kapitalertrag im CE-Pfad}
    group: market
  volatility:
    default: 2%
    example: true
    min: 0
    max: 1
    unit: share
    label: {en: Standard deviation of the return, de: Standardabweichung des Kapitalertrags}
    group: market
  discount_volatility:
    default: 0
    min: 0
    max: 1
    unit: share
    label: {en: Standard deviation of the discount factor, de: Standardabweichung des Diskontfaktors}
    group: market
  correlation:
    default: 0
    min: -1
    max: 1
    unit: number
    label: {en: Correlation of return and discount factor, de: Korrelation von Ertrag und Diskontfaktor}
    group: market

random:
  asset_return:
    distribution: normal(rate, volatility)
    unit: rate
    symbol: r
    label: {en: Return on the reserve, de: Kapitalertrag}
    group: paths
  discount_factor:
    distribution: lognormal(certain_discount_factor, discount_volatility)
    correlation: {asset_return: correlation}
    unit: number
    symbol: d
    label: {en: Discount factor, de: Diskontfaktor}
    group: paths

use:
  stochastic:
    model: guarantee_bridge/shareholder.yaml
    figure: result
    inherit: true
    label: {en: Shareholders on each path, de: Eigentümer je Pfad}
  certain:
    model: guarantee_bridge/shareholder.yaml
    figure: result
    inherit: true
    with: {asset_return: rate, discount_factor: certain_discount_factor}
    label: {en: Shareholders on the certainty-equivalent path, de: Eigentümer im CE-Pfad}

nodes:
  certain_discount_factor:
    formula: 1 / (1 + rate)
    unit: number
    symbol: d0
    label: {en: Discount factor on the certainty-equivalent path, de: Diskontfaktor im CE-Pfad}
    source: Section 2.3
    group: certainty_equivalent

  put_value:
    formula: mean(discount_factor * reserve * max(guaranteed_rate - asset_return, 0))
    unit: money
    symbol: O&G1
    label: {en: Value by the put approach, de: Wert als Put-Option}
    source: Section 2.3
    group: put
  difference_value:
    formula: certain.result - mean(stochastic.result)
    unit: money
    symbol: O&G2
    label: {en: Value by the difference approach, de: Wert nach Differenz-Bewertung}
    source: Section 2.3
    group: difference

  raised_put_value:
    formula: mean(discount_factor * reserve * max(guaranteed_rate / participation - asset_return, 0))
    unit: money
    symbol: O&G1*
    label: {en: Put at the raised guaranteed rate, de: Put zum erhöhten Garantiezins}
    source: Section 2.3
    group: put
  participation_effect:
    formula: participation * raised_put_value - put_value
    unit: money
    label: {en: Effect of profit sharing, de: Wirkung der Überschussbeteiligung}
    source: Section 2.3
    group: bridge
  certain_waiver:
    formula: reserve * certain_discount_factor * max(guaranteed_rate - participation * rate, 0)
    unit: money
    label: {en: Waived or paid in for certain, de: Deterministischer Verzicht oder Einschuss}
    note:
      en: The intrinsic value, which the difference approach leaves out.
      de: Der innere Wert, den der Differenzansatz auslässt.
    source: Section 2.3
    group: bridge
  return_gap:
    formula: certain_discount_factor * rate - mean(discount_factor * asset_return)
    unit: rate
    label: {en: Certain less expected discounted return, de: CE-Ertrag abzüglich erwartetem Ertrag}
    note:
      en: Zero, but for sampling error, unless return and discount factor are correlated.
      de: >-
        Bis auf den Stichprobenfehler null, sofern Rendite und Diskontfaktor nicht korreliert sind.
    source: Section 2.3
    group: bridge
  return_gap_effect:
    formula: reserve * (1 - participation) * return_gap
    unit: money
    label: {en: Shareholders' part of the return gap, de: Eigentümeranteil der Ertragsabweichung}
    source: Section 2.3
    group: bridge

checks:
  bridge_closes:
    formula: >-
      close(put_value + participation_effect - certain_waiver + return_gap_effect,
      difference_value, reserve)
    guards: [participation_effect]
    message:
      en: The bridge does not lead from the put to the difference
      de: Die Überleitung vom Put zur Differenz geht nicht auf

outputs: [put_value, difference_value]
layout:
  questions:
    seek: {target: {put_value: put_value / 2}, vary: {guaranteed_rate: [-2%, 4%]}}
  headline: [put_value, difference_value]
  tables:
    - title: {en: From the put to the difference, de: Vom Put zur Differenz}
      rows: [put_value, participation_effect, -certain_waiver, return_gap_effect]
      total: difference_value
      bridge: true
  tornado: [put_value, difference_value]
  sweeps:
    - {of: [put_value, difference_value], vary: guaranteed_rate, from: 0, to: 4%}
