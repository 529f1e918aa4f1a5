# What each position loses in the rate shocks, which come on top of the market moves.

use:
  shocked_at_payment:
    model: rate_at.yaml
    label: {en: Shocked rate for each payment, de: Geschockter Zins je Zahlung}
    with: {curves_by_currency: shocked_spot, time: payment_time}
    group: interest
  at_fixing:
    model: rate_at.yaml
    label: {en: Risk-free rate to the next fixing, de: Risikofreier Zins bis zur Zinsanpassung}
    with: {curves_by_currency: basic_spot, time: event_time}
    group: interest
  shocked_at_fixing:
    model: rate_at.yaml
    label: {en: Shocked rate to the next fixing, de: Geschockter Zins bis zur Zinsanpassung}
    with: {curves_by_currency: shocked_spot, time: event_time}
    group: interest
  after_shock:
    model: pricing.yaml
    label: {en: Price after the rate shock, de: Kurs nach Zinsschock}
    with:
      rate: shocked_at_payment.rate
      event_rate: shocked_at_fixing.rate
      spread: bond_spread
    inherit: true
    group: interest

nodes:
  fixed_nominal:
    formula: quoted_nominal * exchange_factor * fixed_price / after_spreads.price
    unit: money
    label: {en: Nominal of the fixed payments, de: Nominal der festen Zahlungen}
    group: interest
  ends_early:
    formula: is_reset or (is_callable and after_spreads.to_event < after_spreads.to_maturity)
    unit: number
    label: {en: Ends at its call or reset, de: Endet mit Kündigung oder Anpassung}
    group: interest
  discounted_payments:
    formula: (early_coupons if ends_early else quoted_payments) * after_spreads.discount
    unit: number
    label: {en: Discounted payments, de: Diskontierte Zahlungen}
    group: interest
  fixed_value:
    formula: fixed_nominal * after_spreads.price
    unit: money
    label: {en: Value of the fixed payments, de: Wert der festen Zahlungen}
    group: interest
  shocked_fixed_value:
    formula: fixed_nominal * after_shock.price
    unit: money
    label: {en: Fixed payments after the shock, de: Feste Zahlungen nach Zinsschock}
    note:
      en: A bond keeps its spread.
      de: Eine Anleihe behält ihren Spread.
    group: interest

  is_forward:
    formula: positions.kind == "currency_forward"
    unit: number
    label: {en: Is a currency forward, de: Ist ein Devisentermingeschäft}
    note:
      en: Its other side is in the reporting currency.
      de: Seine andere Seite lautet auf die Berichtswährung.
    group: interest
  single_value:
    formula: single_after_spreads * (1 if is_forward else exchange_factor)
    unit: money
    label: {en: Value of the single payment, de: Wert der Einzelzahlung}
    group: interest
  single_time:
    formula: >-
      years_left if is_forward else positions.start if starts_later else positions.next_fixing if
      given(positions.next_fixing) else 0
    unit: years
    label: {en: Time of the single payment, de: Zeitpunkt der Einzelzahlung}
    group: interest
  single_rate:
    formula: interpolate(single_time, term, spot) if is_forward else at_fixing.rate
    unit: rate
    label: {en: Rate for the single payment, de: Zins für die Einzelzahlung}
    group: interest
  shocked_single_rate:
    formula: interpolate(single_time, term, shocked_home_spot) if is_forward else shocked_at_fixing.rate
    unit: rate
    label: {en: Shocked rate for the single payment, de: Geschockter Zins für die Einzelzahlung}
    group: interest
  single_loss:
    formula: single_value * (1 - ((1 + single_rate) / (1 + shocked_single_rate)) ** single_time)
    unit: money
    label: {en: Loss on the single payment, de: Verlust aus der Einzelzahlung}
    group: interest

  has_own_rate_loss:
    axes: [positions, direction]
    formula: given(positions.own_interest_up) if direction == "up" else given(positions.own_interest_down)
    unit: number
    label: {en: Has an own result for the rate shock, de: Hat ein eigenes Ergebnis für den Zinsschock}
    group: own_results
  own_rate_loss:
    axes: [positions, direction]
    formula: >-
      (positions.own_interest_up if direction == "up" else positions.own_interest_down) if has_own_rate_loss
      else 0
    unit: money
    label: {en: Own loss in the rate shock, de: Eigener Verlust im Zinsschock}
    group: own_results
  full_rate_loss:
    formula: own_rate_loss if has_own_rate_loss else fixed_value - shocked_fixed_value + single_loss
    unit: money
    label: {en: "Loss of the row, with full credit for a hedge", de: Verlust der Zeile bei voller Anrechnung einer Absicherung}
    group: interest
  rate_loss:
    formula: holding * rate_credit * full_rate_loss
    unit: money
    label: {en: Loss in the rate shock, de: Verlust im Zinsschock}
    source: DR Articles 166 and 167
    group: interest
  home_rate_loss:
    formula: >-
      rate_loss if positions.currency == reporting_currency else holding * rate_credit * single_loss if
      is_forward and not has_own_rate_loss else 0
    unit: money
    label: {en: Part of it in the reporting currency, de: Davon in der Berichtswährung}
    group: interest
  rate_loss_up:
    formula: rate_loss["up"]
    unit: money
    label: {en: Loss if rates rise, de: Verlust bei Zinsanstieg}
    group: interest
  rate_loss_down:
    formula: rate_loss["down"]
    unit: money
    label: {en: Loss if rates fall, de: Verlust bei Zinsrückgang}
    group: interest
  asset_rate_losses:
    formula: sum(rate_loss, positions)
    unit: money
    label: {en: Loss on the positions, de: Verlust aus den Positionen}
    group: interest
  home_rate_losses:
    formula: sum(home_rate_loss, positions) + liability_rate_losses
    unit: money
    label: {en: Loss in the reporting currency, de: Verlust in der Berichtswährung}
    group: interest
  foreign_rate_losses:
    formula: sum_by(rate_loss - home_rate_loss, position_currency)
    unit: money
    label: {en: Loss in each foreign currency, de: Verlust je Fremdwährung}
    group: interest
