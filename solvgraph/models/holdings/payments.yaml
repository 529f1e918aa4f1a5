# What each position pays and when, per unit of nominal. A position without payments passes through as
# a zero bond at par.

axes:
  # Rounded up, so that a new table seldom needs a new compilation.
  payment:
    from: 1
    to: 16 * ceil(largest(payment_count) / 16)
    label: {en: "Payment, counted back from maturity", de: "Zahlung, ab Fälligkeit rückwärts gezählt"}

use:
  calendar:
    model: coupon_calendar.yaml
    with:
      today: positions.priced_on if has_dates else any_day
      last_date: positions.last_payment_on if has_dates else any_day
      frequency: positions.frequency
    group: payments

nodes:
  is_described:
    formula: >-
      has_payments and given(positions.nominal) and given(positions.maturity)
      and (given(positions.coupon) or positions.kind == "currency_forward")
    unit: number
    label: {en: "Has nominal, coupon and maturity", de: "Hat Nominal, Kupon und Fälligkeit"}
    group: payments
  has_dates:
    formula: given(positions.maturity) and given(positions.priced_on) and given(positions.last_payment_on)
    unit: number
    label: {en: Its maturity has a date, de: Die Fälligkeit hat ein Datum}
    group: payments
  any_day:
    formula: 36526
    unit: number
    label: {en: Day that stands in where there is no date, de: "Ersatztag, wo es kein Datum gibt"}
    note:
      en: 1 January 2000. No result depends on it.
      de: Der 1. Januar 2000. Kein Ergebnis hängt davon ab.
    group: payments
  maturity_gap:
    formula: positions.maturity - years_between(calendar.today, calendar.last_date) if has_dates else 1
    unit: years
    label: {en: Maturity beyond its date, de: Laufzeit über ihr Datum hinaus}
    note:
      en: Zero if the maturity was given as a date.
      de: Null, wenn die Fälligkeit als Datum angegeben ist.
    group: payments
  term_left:
    formula: >-
      calendar.years + maturity_gap if -0.5 < 365 * maturity_gap < 0.5 else positions.maturity if
      given(positions.maturity) else 0
    unit: years
    label: {en: "Term left, by the calendar if it has a date", de: "Restlaufzeit, mit Datum nach dem Kalender"}
    group: payments
  years_left:
    formula: term_left if is_described and term_left > 0 else 1
    unit: years
    symbol: T
    label: {en: Years to maturity, de: Restlaufzeit in Jahren}
    group: payments
  payment_count:
    formula: max(ceil(years_left * positions.frequency - rounding_allowance), 1)
    unit: number
    label: {en: Number of payments, de: Anzahl der Zahlungen}
    group: payments
  payment_time:
    formula: max(years_left - (payment - 1) / positions.frequency, 0)
    unit: years
    symbol: t
    label: {en: Time of each payment, de: Zeitpunkt jeder Zahlung}
    group: payments

  starts_later:
    formula: is_described and given(positions.start) and 0 < positions.start < years_left
    unit: number
    label: {en: Starts in the future, de: Beginnt in der Zukunft}
    group: payments
  coupon_periods:
    formula: (years_left - positions.start) * positions.frequency if starts_later else payment_count
    unit: number
    label: {en: Coupon periods that are earned, de: Verdiente Kuponperioden}
    group: payments
  coupon_shares:
    formula: clip(coupon_periods - (payment - 1), 0, 1) / positions.frequency
    unit: number
    label: {en: Share of a year's coupon in each payment, de: Anteil des Jahreskupons je Zahlung}
    group: payments
  is_reset:
    formula: >-
      is_described and not is_derivative and given(positions.next_fixing) and positions.next_fixing > 1 /
      positions.frequency + 1 / 24
    unit: number
    label: {en: Is fixed until a later reset, de: Ist bis zu einer späteren Anpassung fest verzinst}
    note:
      en: Its next fixing lies over half a month beyond a whole coupon period.
      de: Die nächste Zinsanpassung liegt über einen halben Monat jenseits einer ganzen Kuponperiode.
    group: payments
  is_floating:
    formula: >-
      given(positions.next_fixing) and not is_reset
      and (is_debt or is_other_with_payments or positions.kind == "derivative_leg")
    unit: number
    label: {en: Has a floating rate, de: Ist variabel verzinst}
    group: payments
  quoted_coupon:
    formula: >-
      0 if not is_described or is_forward else first(quoted_at_payment.rate, payment) if is_floating else
      positions.coupon
    unit: rate
    label: {en: Fixed coupon before the market move, de: Fester Kupon vor der Marktbewegung}
    group: payments
  quoted_payments:
    formula: coupon_shares * quoted_coupon + (payment == 1)
    unit: number
    label: {en: Payments up to the maturity, de: Zahlungen bis zur Fälligkeit}
    group: payments

  has_call:
    formula: >-
      has_price and given(positions.call_date) and not (given(positions.next_fixing) or is_bought_at_par) and
      (positions.start if starts_later else 0) < positions.call_date < years_left
    unit: number
    label: {en: Has a call ahead, de: Hat einen künftigen Kündigungstermin}
    group: payments
  event_time:
    formula: positions.call_date if has_call else positions.next_fixing if is_reset else single_time
    unit: years
    label: {en: "Time of its call, reset or single payment", de: "Zeitpunkt von Kündigung, Anpassung oder Einzelzahlung"}
    group: payments
  periods_cut:
    formula: (years_left - event_time) * positions.frequency
    unit: number
    label: {en: Coupon periods after that time, de: Kuponperioden nach diesem Zeitpunkt}
    group: payments
  early_coupons:
    formula: coupon_shares * quoted_coupon * (payment > ceil(periods_cut))
    unit: number
    label: {en: Coupons up to that time, de: Kupons bis zu diesem Zeitpunkt}
    group: payments
  early_redemption:
    formula: 1 + (ceil(periods_cut) - periods_cut) * quoted_coupon / positions.frequency
    unit: number
    label: {en: Par and accrued interest at that time, de: Nennwert und Stückzinsen zu diesem Zeitpunkt}
    group: payments

checks:
  payments_are_described:
    formula: is_described or not has_payments
    guards: [years_left]
    bad_input: true
    message:
      en: This position is valued from its payments. Give its nominal, coupon (0 for none) and maturity
      de: Diese Position wird aus ihren Zahlungen bewertet. Bitte Nominal, Kupon (0 für keinen) und Fälligkeit angeben
  nothing_has_matured:
    formula: not has_payments or not given(positions.maturity) or term_left > 0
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
  starts_lie_before_the_maturity:
    formula: >-
      not (has_payments and given(positions.start) and given(positions.maturity)) or positions.start <
      positions.maturity
    guards: [years_left]
    bad_input: true
    message:
      en: The start must lie before the maturity
      de: Der Beginn muss vor der Fälligkeit liegen
