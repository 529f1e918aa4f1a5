# Each bond's spread over the quoted basic curve of its currency: the one that gives its quoted price.

use:
  quoted_at_payment:
    model: rate_at.yaml
    label: {en: Quoted rate for each payment, de: Notierter Zins je Zahlung}
    with: {curves_by_currency: quoted_spot, time: payment_time}
    group: bonds
  quoted_at_fixing:
    model: rate_at.yaml
    label: {en: Quoted rate to the fixing or call, de: Notierter Zins bis zur Anpassung oder Kündigung}
    with: {curves_by_currency: quoted_spot, time: event_time}
    group: bonds
  as_quoted:
    model: pricing.yaml
    label: {en: Price before the market move, de: Kurs vor der Marktbewegung}
    with:
      rate: quoted_at_payment.rate
      event_rate: quoted_at_fixing.rate
      spread: quoted_spread
    inherit: true
    group: bonds
  quoted_bounds:
    model: yield_bounds.yaml
    label: {en: Bounds of the quoted yield, de: Grenzen der notierten Rendite}
    with:
      price: quoted_price
      total: early_total if is_reset else quoted_total
      coupon_rate: quoted_coupon
      years: event_time if is_reset else years_left
    inherit: true
    group: bonds

nodes:
  has_price:
    formula: >-
      is_described and (is_bought_at_par or is_bought_leg or is_other_with_payments or (is_debt and
      positions.value > 0 and positions.nominal > 0))
    unit: number
    label: {en: Has a price, de: Hat einen Kurs}
    group: bonds
  quoted_total:
    formula: 1 + coupon_periods * quoted_coupon / positions.frequency
    unit: number
    label: {en: Sum of the payments to maturity, de: Summe der Zahlungen bis zur Fälligkeit}
    group: bonds
  early_total:
    formula: 1 + (coupon_periods - periods_cut) * quoted_coupon / positions.frequency
    unit: number
    label: {en: Sum of the payments to the call or reset, de: Summe der Zahlungen bis zur Kündigung oder Anpassung}
    group: bonds
  quoted_price:
    formula: >-
      positions.value / positions.nominal + (start_discount if is_bought_at_par else 0) if has_price else
      quoted_total
    unit: share
    label: {en: Quoted price with accrued interest, de: Notierter Kurs mit Stückzinsen}
    group: bonds
  call_yield:
    formula: log(early_total / quoted_price) / event_time if has_call else 0
    unit: rate
    label: {en: Continuous yield if all were paid at the call, de: Stetige Rendite bei Zahlung zur Kündigung}
    group: bonds
  is_callable:
    formula: has_call and call_yield > -usual_yield
    unit: number
    label: {en: May be called, de: Kann gekündigt werden}
    note:
      en: A price far above par just before the date rules out a call at par.
      de: Ein Kurs weit über pari kurz vor dem Termin schließt eine Kündigung zu pari aus.
    group: bonds
  lowest_quoted_yield:
    formula: >-
      min(quoted_bounds.lowest_yield, call_yield, 2 * call_yield) if is_callable else quoted_bounds.lowest_yield
    unit: rate
    label: {en: "Lowest continuous yield, with the call", de: "Niedrigste stetige Rendite, mit Kündigung"}
    group: bonds
  lowest_rate:
    formula: for_rows(smallest(quoted_spot, term), position_currency)
    unit: rate
    label: {en: Lowest rate of the curve, de: Niedrigster Zins der Kurve}
    group: bonds
  highest_rate:
    formula: for_rows(largest(quoted_spot, term), position_currency)
    unit: rate
    label: {en: Highest rate of the curve, de: Höchster Zins der Kurve}
    group: bonds
  log_growth:
    root: log(as_quoted.price / quoted_price) if has_price else -log_growth
    between:
      - log(max(exp(lowest_quoted_yield) - highest_rate + lowest_rate, search_margin)) - search_margin
      - quoted_bounds.highest_yield + search_margin
    axes: [positions]
    unit: rate
    label: {en: Log of the growth at the lowest rate plus the spread, de: Logarithmus des Wachstums zum niedrigsten Zins plus Spread}
    note:
      en: In logarithms the equation is nearly linear. The bounds only enclose the search.
      de: In Logarithmen ist die Gleichung fast linear. Die Grenzen umschließen nur die Suche.
    group: bonds
  implied_spread:
    formula: exp(log_growth) - 1 - lowest_rate
    unit: rate
    label: {en: Spread that gives the price, de: Zum Kurs passender Spread}
    note:
      en: It has a meaning only for a row that has a price.
      de: Er hat nur bei einer Zeile mit Kurs eine Bedeutung.
    group: bonds
  quoted_spread:
    formula: implied_spread if has_price else 0
    unit: rate
    label: {en: Spread before the market move, de: Spread vor der Marktbewegung}
    group: bonds

  search_margin:
    formula: 0.5%
    unit: rate
    label: {en: Margin of the searches, de: Rand der Suchen}
    group: bonds
  search_width:
    formula: 10000%
    unit: rate
    label: {en: Width of the search for the yield, de: Breite der Suche nach der Rendite}
    group: bonds
  usual_yield:
    formula: 20%
    unit: rate
    label: {en: Largest continuous yield that is usual, de: Größte übliche stetige Rendite}
    group: bonds
  first_payment:
    formula: quoted_coupon / positions.frequency + (payment_count == 1)
    unit: number
    label: {en: First payment, de: Erste Zahlung}
    group: bonds
  first_time:
    formula: years_left - (payment_count - 1) / positions.frequency
    unit: years
    label: {en: Time of the first payment, de: Zeitpunkt der ersten Zahlung}
    group: bonds
  is_in_one_unit:
    formula: not has_price or 1% < quoted_price < 500%
    unit: number
    label: {en: Value and nominal are of one size, de: Marktwert und Nominal haben dieselbe Größenordnung}
    group: bonds

checks:
  debt_has_a_price:
    formula: has_price or not (is_debt and is_described) or positions.value < 0
    guards: [quoted_price]
    bad_input: true
    message:
      en: A bond or loan needs a positive value and nominal. Remove it if it is written off
      de: Eine Anleihe oder ein Darlehen braucht positiven Marktwert und positives Nominal. Abgeschriebenes bitte entfernen
  prices_can_be_met:
    formula: not has_price or 1% < quoted_price < 500%
    guards: [quoted_price]
    bad_input: true
    message:
      en: Value and nominal do not fit together. Give both amounts in the reporting currency and in one unit
      de: >-
        Marktwert und Nominal passen nicht zusammen. Bitte beide Beträge in Berichtswährung und einer Einheit
        angeben
  prices_are_not_above_the_payments:
    formula: not (has_price and is_in_one_unit) or quoted_bounds.crude_yield > -10 * usual_yield
    guards: [quoted_price]
    bad_input: true
    message:
      en: The value lies far above all that the position still pays. Check its nominal, coupon and maturity
      de: Der Marktwert liegt weit über allem, was die Position noch zahlt. Bitte Nominal, Kupon und Fälligkeit prüfen
  prices_are_not_below_what_is_due:
    formula: >-
      not (has_price and is_in_one_unit) or quoted_price > 1.01 * first_payment * exp(-search_width *
      first_time) or quoted_price >= first_payment
    guards: [quoted_price]
    bad_input: true
    message:
      en: >-
        The value lies far below a payment that is due within days, so it has no yield. If the debtor has
        defaulted, give the recovery that you expect as nominal and maturity
      de: >-
        Der Marktwert liegt weit unter einer in Tagen fälligen Zahlung, daher gibt es keine Rendite. Bei einem
        Ausfall bitte die erwartete Rückzahlung als Nominal und Fälligkeit angeben
  yields_are_usual:
    formula: not has_price or abs(quoted_bounds.crude_yield) < usual_yield * (10 if years_left < 0.5 else 1)
    guards: [quoted_price]
    warning: true
    message:
      en: The price implies a yield beyond 20%. Check value, nominal and coupon
      de: Der Kurs ergibt eine Rendite jenseits von 20 %. Bitte Marktwert, Nominal und Kupon prüfen
  calls_can_happen:
    formula: >-
      is_callable or not (has_price and given(positions.call_date)) or given(positions.next_fixing) or
      positions.call_date >= positions.maturity
    guards: [is_callable]
    warning: true
    message:
      en: >-
        The call is passed over: its date has passed, its price rules out a call at par, or the bond is not yet
        delivered. Give the next date on which the issuer may repay at par
      de: >-
        Die Kündigung bleibt außer Acht: Der Termin ist vorbei, der Kurs schließt eine Kündigung zu pari aus,
        oder die Anleihe ist noch nicht geliefert. Bitte den nächsten Termin einer Kündigung zu pari angeben
