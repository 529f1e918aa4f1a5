name: risk_free_curve
title:
  en: The risk-free curve, with volatility adjustment and rate shocks
  de: Die risikofreie Zinskurve mit Volatilitätsanpassung und Zinsschocks
source:
  en: >-
    Directive 2009/138/EC (DIR), Articles 77a and 77d; Delegated Regulation (EU) 2015/35 (DR),
    Articles 43 to 47, 166 and 167; EIOPA's technical documentation of the risk-free rates
  de: >-
    Richtlinie 2009/138/EG (DIR), Artikel 77a und 77d; Delegierte Verordnung (EU) 2015/35 (DR),
    Artikel 43 bis 47, 166 und 167; EIOPAs technische Dokumentation der risikofreien Zinsen
extends:
  - risk_free_curve/choice.yaml
  - risk_free_curve/market.yaml
  - risk_free_curve/rules_2016.yaml
  - risk_free_curve/rules_2027.yaml
  - risk_free_curve/shocked_curves.yaml

axes:
  term: {from: 1, to: 150, label: {en: Term in years, de: Laufzeit in Jahren}}

groups:
  market_rates: {en: Market rates, de: Marktzinsen, figure: [last_liquid_point, ufr]}
  smith_wilson: {en: Smith-Wilson fit, de: Smith-Wilson-Anpassung, figure: convergence_point, holds: [alpha]}
  smith_wilson_with_va: {en: Smith-Wilson fit with VA, de: Smith-Wilson-Anpassung mit VA, holds: [alpha_with_va]}
  smoothing: {en: Extrapolation from 2027, de: Extrapolation ab 2027}
  basic_curve: {en: Basic curve, de: Basiskurve, figure: spot}
  curve_with_va: {en: Curve with VA, de: Kurve mit VA, figure: spot_with_va}
  shock_sizes: {en: Size of the shocks, de: Höhe der Zinsschocks}
  shocked_curves: {en: Shocked curves, de: Geschockte Kurven, figure: [spot_up, spot_down]}

nodes:
  alpha:
    formula: calibrated_alpha if rules == 2016 else convergence_speed
    unit: number
    symbol: α
    label: {en: Speed of convergence, de: Konvergenzgeschwindigkeit}
    group: basic_curve
  discount:
    formula: smith_wilson_discount if rules == 2016 else smoothed.discount
    unit: number
    symbol: P
    label: {en: Discount factor, de: Diskontfaktor}
    group: basic_curve
  spot:
    formula: discount ** (-1 / term) - 1
    unit: rate
    symbol: r
    label: {en: Spot rate, de: Kassazins}
    note:
      en: Annually compounded.
      de: Jährlich verzinst.
    group: basic_curve
  forward:
    formula: previous(discount, 1) / discount - 1
    unit: rate
    symbol: f
    label: {en: One-year forward rate, de: Einjähriger Terminzins}
    note:
      en: For the year that ends at the term.
      de: Für das Jahr, das mit dieser Laufzeit endet.
    group: basic_curve

  alpha_with_va:
    formula: calibrated_alpha_with_va if rules == 2016 else alpha
    unit: number
    symbol: α_VA
    label: {en: Speed of convergence with VA, de: Konvergenzgeschwindigkeit mit VA}
    group: curve_with_va
  discount_with_va:
    formula: va_fit.discount if rules == 2016 else discount * va_discount
    unit: number
    symbol: P_VA
    label: {en: Discount factor with VA, de: Diskontfaktor mit VA}
    group: curve_with_va
  spot_with_va:
    formula: discount_with_va ** (-1 / term) - 1
    unit: rate
    symbol: r_VA
    label: {en: Spot rate with VA, de: Kassazins mit VA}
    group: curve_with_va

  spot_up_with_va:
    formula: spot_up + va_effect if rules == 2016 else up_2027.spot_with_va
    unit: rate
    label: {en: Spot rate with VA after the rise, de: Kassazins mit VA nach Zinsanstieg}
    source: DR Article 166
    group: shocked_curves
  spot_down_with_va:
    formula: spot_down + va_effect if rules == 2016 else max(down_2027.spot_with_va, down_floor)
    unit: rate
    label: {en: Spot rate with VA after the fall, de: Kassazins mit VA nach Zinsrückgang}
    source: DR Article 167
    group: shocked_curves

checks:
  discount_is_positive:
    formula: smallest(discount) > 0
    guards: [discount]
    message: &negative_discount
      en: The fit gives a negative discount factor. Check the last liquid rates, or pin a larger alpha
      de: Die Anpassung ergibt einen negativen Diskontfaktor. Letzte liquide Zinsen prüfen oder ein größeres Alpha festhalten
  discount_with_va_is_positive:
    formula: smallest(discount_with_va) > 0
    guards: [discount_with_va]
    message: *negative_discount

outputs:
  - alpha
  - alpha_with_va
  - spot
  - spot_with_va
  - spot_up
  - spot_down
  - spot_up_with_va
  - spot_down_with_va

layout:
  questions:
    seek: {target: {alpha: 1.05 * alpha}, vary: {ufr: [2%, 6%]}}
  headline: [alpha, alpha_with_va]
  tables:
    - title: {en: Spot rates, de: Kassazinsen}
      rows: [spot, spot_with_va, spot_up, spot_down, spot_up_with_va, spot_down_with_va]
