# The debt among the positions as one ladder of yearly cash flows, after market moves and trades.
# Coupons accrue evenly, and a payment between two year ends is split between them.

axes:
  ladder: {from: 1, to: ladder_years, label: {en: Years to payment, de: Jahre bis zur Zahlung}}

inputs:
  ladder_years:
    default: 40
    unit: years
    min: 30
    max: 100
    label: {en: Years of the bonds' ladder, de: Jahre der Fälligkeitsleiter}
    note:
      en: Later payments fall in its last year, at the same present value.
      de: Spätere Zahlungen fallen bei gleichem Barwert in ihr letztes Jahr.
    group: fund

nodes:
  redemption_time:
    formula: event_time if ends_early else years_left
    unit: years
    label: {en: Years to the expected redemption, de: Jahre bis zur erwarteten Tilgung}
    group: fund
  coupon_years:
    formula: max(min(redemption_time, term) - max(positions.start if starts_later else 0, term - 1), 0)
    unit: number
    label: {en: Part of each year that bears a coupon, de: Verzinster Teil jedes Jahres}
    group: fund
  position_cash_flows:
    formula: >-
      fixed_nominal * (quoted_coupon * coupon_years + max(1 - abs(term - max(redemption_time, 1)), 0))
      + single_value * max(1 - abs(term - max(single_time, 1)), 0)
    unit: money
    label: {en: Yearly cash flows of a position, de: Jährliche Zahlungen einer Position}
    group: fund
  debt_cash_flows:
    formula: sum(holding * is_debt * position_cash_flows, positions)
    unit: money
    label: {en: Yearly cash flows of the debt, de: Jährliche Zahlungen der Zinstitel}
    group: fund
  late_cash_flows:
    formula: sum(debt_cash_flows * (term > ladder_years) * (1 + spot) ** -term) * (1 + spot[ladder_years]) ** ladder_years
    unit: money
    label: {en: Value of the later payments at the ladder's end, de: Wert der späteren Zahlungen am Ende der Leiter}
    group: fund
  promised_cash_flows:
    formula: max(debt_cash_flows[ladder] + late_cash_flows * (ladder == ladder_years), 0)
    unit: money
    label: {en: Promised cash flows, de: Zugesagte Zahlungen}
    group: fund
