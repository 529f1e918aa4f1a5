# Each bond's yield to maturity and its duration, at its price after the market moves.

use:
  at_payment:
    model: rate_at.yaml
    label: {en: Risk-free rate for each payment, de: Risikofreier Zins je Zahlung}
    with: {curves_by_currency: basic_spot, time: payment_time}
    group: bonds
  bounds:
    model: yield_bounds.yaml
    with:
      total: total_payments
      coupon_rate: fixed_coupon
      years: years_left
    inherit: true
    expose: [crude_yield, lowest_yield, highest_yield]
    group: bonds

nodes:
  fixed_coupon:
    formula: first(at_payment.rate, payment) if is_floating else quoted_coupon
    unit: rate
    symbol: c
    label: {en: Fixed coupon, de: Fester Kupon}
    source: DR Article 176(2)
    note:
      en: For a floater, the risk-free rate from today to its maturity.
      de: Bei variabler Verzinsung der risikofreie Zins von heute bis zur Fälligkeit.
    group: bonds
  payments:
    formula: coupon_shares * fixed_coupon + (payment == 1)
    unit: number
    label: {en: Coupons and redemption, de: Kupons und Tilgung}
    group: bonds
  total_payments:
    formula: 1 + coupon_periods * fixed_coupon / positions.frequency
    unit: number
    label: {en: Sum of the payments, de: Summe der Zahlungen}
    group: bonds
  price:
    formula: credit_value / (exchange_factor * positions.nominal) if has_price else total_payments
    unit: share
    symbol: P
    label: {en: Price with accrued interest, de: Kurs mit Stückzinsen}
    group: bonds
  log_discount:
    root: log(sum(payments * exp(log_discount * payment_time), payment) / price)
    between: [-bounds.highest_yield - search_margin, -bounds.lowest_yield + search_margin]
    axes: [positions]
    unit: rate
    label: {en: Log of the yearly discount at the yield, de: Logarithmus des Jahresdiskonts zur Rendite}
    note:
      en: In logarithms the equation is nearly linear. The bounds only enclose the search.
      de: In Logarithmen ist die Gleichung fast linear. Die Grenzen umschließen nur die Suche.
    group: bonds
  bond_yield:
    formula: exp(-log_discount) - 1
    unit: rate
    symbol: y
    label: {en: Yield, de: Rendite}
    note:
      en: To maturity, compounded yearly. It has a meaning for bonds and loans only.
      de: Bis zur Fälligkeit, jährlich verzinst. Sie hat nur bei Anleihen und Darlehen eine Bedeutung.
    group: bonds
  modified_duration:
    formula: sum(payment_time * payments * exp(log_discount * payment_time), payment) / price / (1 + bond_yield)
    unit: years
    label: {en: Modified duration at the yield, de: Modifizierte Duration zur Rendite}
    group: bonds
