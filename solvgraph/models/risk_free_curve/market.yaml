# What the market and EIOPA give. The defaults are eight points of EIOPA's euro curve of
# 31 December 2025, with that month's UFR and VA.

axes:
  maturity: {labels: maturities, label: {en: Liquid maturity, de: Liquide Laufzeit}}
  coupon:
    to: floor(coupons_per_year * last(maturities))
    label: {en: Coupon number, de: Kuponnummer}

inputs:
  maturities:
    default: [1, 2, 3, 5, 7, 10, 15, 20]
    unit: years
    min: 0.01
    max: 150
    published_as: maturities
    label: {en: Liquid maturities, de: Liquide Laufzeiten}
    note:
      en: In rising order. The last one is the last liquid point.
      de: Aufsteigend. Die letzte ist der letzte liquide Punkt.
    group: market_rates
  rates:
    axes: [maturity]
    default: [2.076%, 2.163%, 2.283%, 2.479%, 2.651%, 2.863%, 3.107%, 3.209%]
    unit: rate
    min: -10%
    max: 100%
    published_as: rates
    label: {en: Liquid rates, de: Liquide Zinssätze}
    note:
      en: By default EIOPA's euro rates of 31 December 2025. Give those of your own date.
      de: Vorgabe sind EIOPAs Euro-Zinsen zum 31. Dezember 2025. Geben Sie die Ihres Stichtags an.
    group: market_rates
  instrument:
    choices: [zero, par_swap]
    default: zero
    label: {en: Kind of the rates, de: Art der Zinssätze}
    note:
      en: Annually compounded zero rates, or the fixed rates of swaps at par.
      de: Jährlich verzinste Nullkuponzinsen, oder die Festsätze von Swaps zu pari.
    group: market_rates
  coupons_per_year:
    choices: [1, 2, 4]
    default: 1
    label: {en: Swap coupons a year, de: Swap-Kupons pro Jahr}
    group: market_rates
  credit_risk_adjustment:
    default: 0
    unit: rate
    min: 0
    max: 1%
    symbol: CRA
    label: {en: Credit risk adjustment, de: Kreditrisikoanpassung}
    source: DR Article 45
    note:
      en: The rates that EIOPA publishes are already net of it.
      de: In den von EIOPA veröffentlichten Zinsen ist sie schon abgezogen.
    group: market_rates
  ufr:
    default: 3.3%
    unit: rate
    min: 0
    max: 20%
    symbol: UFR
    published_as: ufr
    label: {en: Ultimate forward rate, de: Endgültiger Forwardzinssatz}
    source: DR Article 47
    group: market_rates
  volatility_adjustment:
    default: 14 bp
    example: true
    otherwise: 0
    unit: rate
    min: -5%
    max: 10%
    symbol: VA
    published_as: volatility_adjustment
    label: {en: Volatility adjustment, de: Volatilitätsanpassung}
    source: DIR Article 77d
    note:
      en: Not every company applies it, so a named one has none unless it is given.
      de: >-
        Nicht jedes Unternehmen wendet sie an. Ein genanntes hat daher keine, wenn sie nicht
        angegeben ist.
    group: market_rates

nodes:
  last_liquid_point:
    formula: last(maturities)
    unit: years
    symbol: LLP
    label: {en: Last liquid point, de: Letzter liquider Punkt}
    group: market_rates
  adjusted_rates:
    formula: rates - credit_risk_adjustment
    unit: rate
    label: {en: Rates net of credit risk, de: Zinssätze nach Kreditrisikoanpassung}
    source: DR Article 44
    group: market_rates
  zero_prices:
    formula: (1 + adjusted_rates) ** -maturity
    unit: number
    label: {en: Prices of the zero bonds, de: Preise der Nullkuponanleihen}
    group: market_rates
  coupon_dates:
    formula: coupon / coupons_per_year
    unit: years
    label: {en: Coupon dates, de: Kupontermine}
    group: market_rates
  swap_coupons:
    formula: adjusted_rates / coupons_per_year if coupon_dates <= maturity else 0
    unit: number
    label: {en: Coupons of the swaps, de: Kupons der Swaps}
    group: market_rates

checks:
  swaps_end_on_a_coupon_date:
    formula: smallest(maturity * coupons_per_year == floor(maturity * coupons_per_year))
    guards: [swap_coupons]
    bad_input: true
    message:
      en: Every swap must end on a coupon date. Correct maturities or coupons_per_year
      de: Jeder Swap muss an einem Kupontermin enden. Bitte maturities oder coupons_per_year korrigieren

layout:
  titles:
    zero: {en: Zero rates, de: Nullkuponzinsen}
    par_swap: {en: Par swaps, de: Swaps zu pari}
