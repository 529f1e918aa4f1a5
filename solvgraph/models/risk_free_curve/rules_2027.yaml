# The rules from 30 January 2027. The formulas rest on secondary sources and are tested against
# the example in EIOPA's demonstration workbook of May 2026.

extends: extrapolation.yaml

inputs:
  smoothing_point:
    default: last_liquid_point if last_liquid_point <= euro_smoothing_point else 0
    unit: years
    min: 0
    max: 150
    published_as: last_liquid_point
    label: {en: Smoothing point if no weights are given, de: Glättungspunkt ohne Angabe von Gewichten}
    note:
      en: >-
        It depends on the currency, so with rates beyond 20 years this or llfr_weights must be
        given.
      de: >-
        Er hängt von der Währung ab. Bei Zinsen über 20 Jahre hinaus muss daher er oder llfr_weights
        angegeben sein.
    group: smoothing
  llfr_weights:
    axes: [maturity]
    default: maturity == smoothing_point
    unit: share
    min: 0
    max: 1
    symbol: w
    label: {en: Weights of the last liquid forward rate, de: Gewichte des letzten liquiden Terminzinses}
    note:
      en: The first maturity with a weight is the first smoothing point, 20 years for the euro.
      de: Die erste Laufzeit mit einem Gewicht ist der erste Glättungspunkt, für den Euro 20 Jahre.
    group: smoothing
  convergence_speed:
    default: 0.11
    unit: number
    min: 0.01
    max: 1
    label: {en: Speed of convergence from 2027, de: Konvergenzgeschwindigkeit ab 2027}
    source: DR Articles 46(1b) and 46a
    note:
      en: >-
        0.40 for the Swedish krona. With the phase-in it starts at 0.20 (krona 0.70) in 2027 and
        falls in equal steps until 2032.
      de: >-
        0,40 für die schwedische Krone. Mit der Übergangsregel beginnt er 2027 bei 0,20 (Krone 0,70)
        und fällt bis 2032 in gleichen Schritten.
    group: smoothing

nodes:
  euro_smoothing_point:
    formula: 20
    unit: years
    label: {en: First smoothing point of the euro, de: Erster Glättungspunkt des Euro}
    source: DIR Article 77a, as amended
    group: smoothing
  bootstrapped_prices:
    formula: 1 - sum(swap_coupons * coupon_discount, coupon)
    start: zero_prices
    unit: number
    label: {en: Zero prices that put the swaps at par, de: Nullkuponpreise aus den Swaps}
    group: smoothing
  coupon_discount:
    formula: >-
      exp(interpolate(coupon_dates, maturity, log(bootstrapped_prices))
      * min(coupon_dates / first(maturity), 1))
    unit: number
    label: {en: Discount factors of the coupons, de: Diskontfaktoren der Kupons}
    note:
      en: Forward rates are constant between liquid maturities.
      de: Zwischen den liquiden Laufzeiten sind die Terminzinsen konstant.
    group: smoothing
  liquid_prices:
    formula: zero_prices if instrument == "zero" else bootstrapped_prices
    unit: number
    label: {en: Liquid zero prices, de: Liquide Nullkuponpreise}
    group: smoothing
  liquid_spot:
    formula: exp(-interpolate(term, maturity, log(liquid_prices)) / max(term, first(maturity))) - 1
    unit: rate
    label: {en: Liquid spot rates, de: Liquide Kassazinsen}
    note:
      en: Forward rates are constant between liquid maturities. Later terms are not used.
      de: >-
        Zwischen den liquiden Laufzeiten sind die Terminzinsen konstant. Spätere Laufzeiten werden
        nicht verwendet.
    group: smoothing
  first_smoothing_point:
    formula: smallest(maturity if llfr_weights > 0 else last_liquid_point)
    unit: years
    symbol: F
    label: {en: First smoothing point, de: Erster Glättungspunkt}
    source: DIR Article 77a
    group: smoothing
  va_years:
    formula: min(term, first_smoothing_point) + llfr_weights[first_smoothing_point] * fading_years
    unit: years
    label: {en: Years that earn the VA, de: Jahre mit VA}
    note:
      en: The VA raises each forward up to the first smoothing point, and so a part of the LLFR.
      de: >-
        Die VA erhöht jeden Terminzins bis zum ersten Glättungspunkt, und damit einen Teil der LLFR.
    group: smoothing
  va_discount:
    formula: (1 + volatility_adjustment) ** -va_years
    unit: number
    label: {en: Discount factor of the VA, de: Diskontfaktor der VA}
    source: DIR Article 77d
    group: smoothing

checks:
  maturities_are_whole_years:
    formula: smallest(maturity == floor(maturity))
    guards: [liquid_spot]
    bad_input: true
    message:
      en: Under the rules of 2027 the maturities must be whole years
      de: Nach dem Rechtsstand 2027 müssen die Laufzeiten ganze Jahre sein
  smoothing_point_is_known:
    formula: sum(llfr_weights) > 0
    guards: [llfr_weights]
    bad_input: true
    message:
      en: >-
        The first smoothing point is unknown: it depends on the currency, and is 20 years for the euro.
        Give EIOPA's llfr_weights, or one of the maturities as smoothing_point
      de: >-
        Der erste Glättungspunkt ist unbekannt: Er hängt von der Währung ab und liegt für den Euro bei
        20 Jahren. Bitte die llfr_weights der EIOPA oder eine der Laufzeiten als smoothing_point angeben
  later_rates_have_weight:
    formula: rules != 2027 or largest(llfr_weights) < 1
    guards: [first_smoothing_point]
    warning: true
    message:
      en: >-
        No rate beyond the first smoothing point enters the extrapolation. For the euro the rules of 2027
        use swaps up to 50 years, which EIOPA's monthly workbook lacks, so long rates can be several
        basis points off. Give those rates with their llfr_weights
      de: >-
        Kein Zins nach dem ersten Glättungspunkt geht in die Extrapolation ein. Für den Euro nutzt der
        Rechtsstand 2027 Swaps bis 50 Jahre, die in der Monatsdatei der EIOPA fehlen; lange Zinsen können
        daher um mehrere Basispunkte abweichen. Bitte diese Zinsen mit ihren llfr_weights angeben
  llfr_weights_add_up:
    formula: close(sum(llfr_weights), 1, 1) or sum(llfr_weights) == 0
    guards: [llfr_weights]
    bad_input: true
    message:
      en: llfr_weights must add up to 100%
      de: llfr_weights müssen zusammen 100 % ergeben
  weights_begin_at_the_smoothing_point:
    formula: >-
      sum(llfr_weights * (maturity < first_smoothing_point)) == 0
      and largest(maturity == first_smoothing_point)
    guards: [first_smoothing_point]
    bad_input: true
    message:
      en: The first smoothing point is the first maturity with a weight. Move it through llfr_weights
      de: Der erste Glättungspunkt ist die erste Laufzeit mit Gewicht. Bitte über llfr_weights verschieben
