# Each position's fixed payments, its yield, its spread over the basic curve, and its duration.
# Amounts are per unit of nominal. A position without payments passes through as a zero bond at par.

axes:
  # Rounded up, so that a new table seldom needs a new compilation.
  payment:
    from: 1
    to: 16 * ceil(largest(payment_count) / 16)
    label: {en: "Payment, counted back from maturity", de: "Zahlung, ab Fälligkeit rückwärts gezählt"}

use:
  at_payment:
    model: rate_at.yaml
    label: {en: Risk-free rate for each payment, de: Risikofreier Zins je Zahlung}
    with: {curves_by_currency: basic_spot, time: payment_time}
    group: bonds

nodes:
  is_described:
    formula: >-
      has_payments and given(positions.nominal) and given(positions.maturity)
      and (given(positions.coupon) or positions.kind == "currency_forward")
    unit: number
    label: {en: "Has nominal, coupon and maturity", de: "Hat Nominal, Kupon und Fälligkeit"}
    group: bonds
  has_price:
    formula: is_debt and is_described and positions.value > 0 and positions.nominal > 0
    unit: number
    label: {en: Has a price, de: Hat einen Kurs}
    group: bonds
  years_left:
    formula: positions.maturity if is_described and positions.maturity > 0 else 1
    unit: years
    symbol: T
    label: {en: Years to maturity, de: Restlaufzeit in Jahren}
    group: bonds
  is_floating:
    formula: given(positions.next_fixing) and (is_debt or positions.kind == "derivative_leg")
    unit: number
    label: {en: Has a floating rate, de: Ist variabel verzinst}
    group: bonds
  fixed_coupon:
    formula: >-
      0 if not is_described or positions.kind == "currency_forward"
      else first(at_payment.rate, payment) if is_floating else positions.coupon
    unit: rate
    symbol: c
    label: {en: Fixed coupon, de: Fester Kupon}
    source: DR Article 176(2)
    note:
      en: For a floater, the risk-free rate from today to its maturity.
      de: Bei variabler Verzinsung der risikofreie Zins von heute bis zur Fälligkeit.
    group: bonds
  payment_count:
    formula: max(ceil(round(years_left * positions.frequency, 9)), 1)
    unit: number
    label: {en: Number of payments, de: Anzahl der Zahlungen}
    group: bonds
  payment_time:
    formula: max(years_left - (payment - 1) / positions.frequency, 0)
    unit: years
    symbol: t
    label: {en: Time of each payment, de: Zeitpunkt jeder Zahlung}
    group: bonds
  payments:
    formula: (payment <= payment_count) * fixed_coupon / positions.frequency + (payment == 1)
    unit: number
    label: {en: Coupons and redemption, de: Kupons und Tilgung}
    group: bonds
  total_payments:
    formula: 1 + payment_count * fixed_coupon / positions.frequency
    unit: number
    label: {en: Sum of the payments, de: Summe der Zahlungen}
    group: bonds
  price:
    formula: positions.value / positions.nominal if has_price else total_payments
    unit: share
    symbol: P
    label: {en: Price with accrued interest, de: Kurs mit Stückzinsen}
    group: bonds
  crude_yield:
    formula: log(total_payments / price) / years_left
    unit: rate
    label: {en: Continuous yield if all were paid at maturity, de: Stetige Rendite bei Zahlung am Ende}
    group: bonds
  log_discount:
    root: log(sum(payments * exp(log_discount * payment_time), payment) / price)
    between: [-highest_yield - search_margin, -lowest_yield + search_margin]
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
      en: Compounded yearly. It has a meaning for bonds and loans only.
      de: Jährlich verzinst. Sie hat nur bei Anleihen und Darlehen eine Bedeutung.
    group: bonds
  modified_duration:
    formula: sum(payment_time * payments * exp(log_discount * payment_time), payment) / price / (1 + bond_yield)
    unit: years
    label: {en: Modified duration at the yield, de: Modifizierte Duration zur Rendite}
    group: bonds
  implied_spread:
    root: log(sum(payments * exp(-payment_time * log(1 + at_payment.rate + implied_spread)), payment) / price)
    between: [bond_yield - highest_rate - search_margin, bond_yield - lowest_rate + search_margin]
    axes: [positions]
    unit: rate
    label: {en: Spread that gives the price, de: Zum Kurs passender Spread}
    group: bonds
  bond_spread:
    formula: implied_spread if is_debt else 0
    unit: rate
    symbol: s
    label: {en: Spread, de: Spread}
    note:
      en: Over the basic curve of its currency. Derivatives are valued without one.
      de: Über der Basiskurve der Währung. Derivate werden ohne Spread bewertet.
    group: bonds

  lowest_yield:
    formula: min(crude_yield if fixed_coupon >= 0 else 0, 2 * crude_yield)
    unit: rate
    label: {en: Lowest continuous yield that is possible, de: Niedrigste mögliche stetige Rendite}
    note:
      en: The payments' mean time lies between half the maturity and the maturity.
      de: Der mittlere Zeitpunkt der Zahlungen liegt zwischen der halben und der ganzen Restlaufzeit.
    group: bonds
  highest_yield:
    formula: crude_yield + search_width if fixed_coupon >= 0 else -log(price) / years_left
    unit: rate
    label: {en: Highest continuous yield that is sought, de: Höchste gesuchte stetige Rendite}
    note:
      en: Negative coupons yield less than the redemption alone.
      de: Negative Kupons rentieren geringer als die Tilgung allein.
    group: bonds
  lowest_rate:
    formula: for_rows(smallest(basic_spot, term), position_currency)
    unit: rate
    label: {en: Lowest rate of the curve, de: Niedrigster Zins der Kurve}
    group: bonds
  highest_rate:
    formula: for_rows(largest(basic_spot, term), position_currency)
    unit: rate
    label: {en: Highest rate of the curve, de: Höchster Zins der Kurve}
    group: bonds
  search_margin:
    formula: 0.5%
    unit: rate
    label: {en: Margin of the searches, de: Rand der Suchen}
    group: bonds
  search_width:
    formula: 500%
    unit: rate
    label: {en: Width of the search for the yield, de: Breite der Suche nach der Rendite}
    group: bonds

checks:
  payments_are_described:
    formula: is_described or not has_payments
    guards: [years_left]
    bad_input: true
    message:
      en: This position is valued from its payments. Give its nominal, coupon (0 for none) and maturity
      de: Diese Position wird aus ihren Zahlungen bewertet. Bitte Nominal, Kupon (0 für keinen) und Fälligkeit angeben
  nothing_has_matured:
    formula: not has_payments or not given(positions.maturity) or positions.maturity > 0
    guards: [years_left]
    bad_input: true
    message:
      en: This position has matured. Check its maturity and the case's date, or give what is still owed as a receivable
      de: Diese Position ist fällig geworden. Bitte Fälligkeit und Stichtag prüfen, oder den offenen Betrag als Forderung angeben
  fixings_lie_ahead:
    formula: >-
      not given(positions.next_fixing) or not given(positions.maturity)
      or 0 <= positions.next_fixing <= positions.maturity
    guards: [years_left]
    bad_input: true
    message:
      en: The next fixing must lie between today and the maturity
      de: Die nächste Zinsanpassung muss zwischen dem Stichtag und der Fälligkeit liegen
  debt_has_a_price:
    formula: has_price or not (is_debt and is_described) or positions.value < 0
    guards: [price]
    bad_input: true
    message:
      en: A bond or loan needs a positive value and nominal. Remove it if it is written off
      de: Eine Anleihe oder ein Darlehen braucht positiven Marktwert und positives Nominal. Abgeschriebenes bitte entfernen
  prices_can_be_met:
    formula: not has_price or (1% < price < 500% and abs(crude_yield) < 200%)
    guards: [price]
    bad_input: true
    message:
      en: Value, nominal and maturity do not fit together. Give both amounts in the reporting currency and in one unit
      de: Marktwert, Nominal und Fälligkeit passen nicht zusammen. Bitte beide Beträge in Berichtswährung und einer Einheit angeben
  yields_are_usual:
    formula: not has_price or years_left < 0.5 or abs(crude_yield) < 20%
    guards: [price]
    warning: true
    message:
      en: The price implies a yield beyond 20%. Check value, nominal and coupon
      de: Der Kurs ergibt eine Rendite jenseits von 20 %. Bitte Marktwert, Nominal und Kupon prüfen
