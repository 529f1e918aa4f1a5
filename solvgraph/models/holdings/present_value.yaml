# Yearly cash flows on a curve, or on several at once.
title: {en: Present value, de: Barwert}

axes:
  year: [1]
  term: [1]

inputs:
  cash_flows: {axes: [year], unit: money, label: {en: Cash flows, de: Zahlungsströme}}
  spot: {unit: rate, label: {en: Spot rate, de: Kassazins}}
  is_mid_year: {unit: number, label: {en: Due in mid-year, de: In der Jahresmitte fällig}}

nodes:
  year_end_discount:
    formula: (1 + spot) ** -term
    unit: number
    label: {en: Discount factor at year end, de: Diskontfaktor zum Jahresende}
  discount:
    formula: sqrt(year_end_discount * previous(year_end_discount, 1, term)) if is_mid_year else year_end_discount
    unit: number
    label: {en: Discount factor, de: Diskontfaktor}
  discounted:
    formula: cash_flows * discount[year]
    unit: money
    label: {en: Discounted cash flows, de: Diskontierte Zahlungsströme}
  value:
    formula: sum(discounted, year)
    unit: money
    label: {en: Present value, de: Barwert}
  duration:
    formula: sum(discounted * (year - is_mid_year / 2) / (1 + spot[year]), year) / value
    unit: years
    label: {en: Modified duration, de: Modifizierte Duration}
