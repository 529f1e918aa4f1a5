name: classic_products
title:
  en: The classic product and three capital-efficient variants, as fractions of the premium
  de: Klassik und drei kapitaleffiziente Varianten, in Anteilen des Einmalbeitrags
source: DAV, Bewertung von Optionen & Garantien (2026), Section 4.2
extends: classic_products/scenarios.yaml
paths: 10000

axes:
  product: {labels: [classic, a, b, c], label: {en: Product, de: Produkt}}

groups:
  contract: {en: Contract, de: Vertrag}
  investments: {en: Investments, de: Kapitalanlage}
  value: {en: Options and guarantees, de: Optionen und Garantien, figure: [classic_put_value, classic_difference_value]}

inputs:
  term:
    default: 30
    example: true
    min: 1
    max: 100
    symbol: T
    source: Section 4.2
    group: contract
  guaranteed_rate:
    default: 0.9%
    example: true
    min: -0.1
    max: 0.2
    unit: rate
    symbol: RZ
    label: {en: Guaranteed rate, de: Höchstrechnungszins}
    source: Section 4.2
    group: contract
  participation:
    default: 90%
    example: true
    min: 0
    max: 1
    unit: share
    symbol: b
    label: {en: Policyholders' share, de: Beteiligungsquote}
    source: Section 4.2
    group: contract
  spread:
    default: 0%
    min: -0.1
    max: 0.1
    unit: rate
    symbol: s
    label: {en: Spread for the reduced guarantee, de: Spread für die verringerte Garantie}
    source: Section 4.2
    group: contract
  equity_quota:
    default: 5%
    example: true
    min: 0
    max: 1
    unit: share
    symbol: q
    label: {en: Equity quota, de: Aktienquote}
    source: Section 4.2
    group: investments
  bond_term:
    choices: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 30]
    default: 10
    example: true
    source: Section 4.2
    group: market
  averaging_years:
    choices: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15]
    default: 5
    example: true
    unit: years
    label: {en: Years in the moving average, de: Jahre im gleitenden Schnitt}
    source: Section 4.2
    group: investments
  historical_yield:
    default: 1.88%
    example: true
    min: -0.1
    max: 0.5
    unit: rate
    label: {en: Yield of the years before the start, de: Historische Verzinsung}
    source: Section 4.2
    group: investments
  with_va:
    default: false
    label: {en: Curve with volatility adjustment, de: Kurve mit Volatilitätsanpassung}
    group: market
  certainty_equivalent:
    choices: [median, forward]
    default: median
    label: {en: Certainty-equivalent path, de: CE-Pfad}
    note:
      en: >-
        Rates follow the forward curve. Equity follows its median, as in Section 4.1, or the curve.
      de: >-
        Die Zinsen folgen der Terminkurve. Aktien folgen ihrem Median, wie in Abschnitt 4.1, oder
        der Kurve.
    group: market

use:
  curve:
    model: classic_products/curve.yaml
    figure: spot
    axes: {term: tenor}
    expose: [maturities, rates, ufr, convergence_point, volatility_adjustment]
  stochastic:
    model: classic_products/projection.yaml
    inherit: true
    with: {bond_price: future_bond_price}
    label: {en: Projection on each path, de: Projektion je Pfad}
  certain:
    model: classic_products/projection.yaml
    inherit: true
    with:
      discount_factor: forward_discount_factor
      bond_price: forward_bond_price
      equity_index: certain_equity_index
    label: {en: Projection on the certainty-equivalent path, de: Projektion im CE-Pfad}

nodes:
  spot:
    formula: curve.spot_with_va if with_va else curve.spot
    group: forward_curve
  certain_equity_index:
    formula: (median_equity_index if certainty_equivalent == "median" else 1) / forward_discount_factor
    unit: number
    label: {en: Equity index on the certainty-equivalent path, de: Aktienindex im CE-Pfad}
    source: Section 4.1
    group: equity

  final_rate:
    axes: [product]
    formula: {classic: guaranteed_rate, a: 0, b: guaranteed_rate, c: guaranteed_rate}
    unit: rate
    symbol: i
    label: {en: Rate guaranteed over the term, de: Endfällig garantierter Zins}
    source: Section 4.2
    group: contract
  yearly_floor:
    axes: [product]
    formula: {classic: guaranteed_rate, a: 0, b: 0, c: -1}
    unit: rate
    symbol: u
    label: {en: Lowest rate of a single year, de: Mindestverzinsung eines Jahres}
    note:
      en: A floor of -100% never binds. It stands for the paper's minus infinity.
      de: Eine Untergrenze von -100 % greift nie. Sie steht für das Minus unendlich der Quelle.
    source: Section 4.2
    group: contract
  product_spread:
    formula: 0 if product == "classic" else spread
    unit: rate
    label: {en: Spread of each product, de: Spread je Produkt}
    source: Section 4.2
    group: contract
  final_guarantee:
    formula: (1 + final_rate) ** term
    unit: share
    label: {en: Guaranteed final account, de: Endfällige Garantie}
    source: Section 4.2
    group: contract

  first_yield:
    formula: spot[bond_term]
    unit: rate
    label: {en: Bond yield today, de: Anleiherendite heute}
    group: investments
  averaging_weight:
    formula: (0 <= year - other(year) < averaging_years) / averaging_years
    unit: share
    label: {en: Weights of the moving average, de: Gewichte des gleitenden Schnitts}
    source: Section 4.2
    group: investments
  historical_part:
    formula: historical_yield * max(1 - year / averaging_years, 0)
    unit: rate
    label: {en: Part of the average from before the start, de: Historischer Anteil des Schnitts}
    source: Section 4.2
    group: investments

  put_value:
    formula: mean(stochastic.shortfall_value)
    unit: share
    symbol: O&G1
    label: {en: Value by the put approach, de: Wert als Put-Option}
    source: Section 2.1
    group: value
  difference_value:
    formula: certain.shareholder_value - mean(stochastic.shareholder_value)
    unit: share
    symbol: O&G2
    label: {en: Value by the difference approach, de: Wert nach Differenz-Bewertung}
    source: Section 2.2
    group: value
  classic_put_value:
    formula: put_value["classic"]
    unit: share
    label: {en: Classic product by the put approach, de: Klassik als Put-Option}
    group: value
  classic_difference_value:
    formula: difference_value["classic"]
    unit: share
    label: {en: Classic product by the difference approach, de: Klassik nach Differenz-Bewertung}
    group: value

outputs: [put_value, difference_value]
layout:
  questions:
    seek: {target: {classic_put_value: classic_put_value / 2}, vary: {guaranteed_rate: [-2%, 4%]}}
  titles:
    classic: {en: Classic, de: Klassik}
    a: {en: Variant A, de: Variante A}
    b: {en: Variant B, de: Variante B}
    c: {en: Variant C, de: Variante C}
    median: {en: Median path, de: Medianpfad}
    forward: {en: Forward path, de: Terminpfad}
  headline: [classic_put_value, classic_difference_value]
  tables:
    - title: {en: Options and guarantees, de: Optionen und Garantien}
      rows: [put_value, difference_value]
    - title: {en: Martingale test, de: Martingaltest}
      rows: [cash_martingale, bond_martingale, equity_martingale]
  tornado: [classic_put_value]
  sweeps:
    - {of: [classic_put_value, classic_difference_value], vary: equity_quota, from: 0, to: 20%}
    - {of: [classic_put_value, classic_difference_value], vary: guaranteed_rate, from: 0, to: 4%}
