# The rate of each position's own currency at any time: linear between whole years, and flat before
# the first.
title: {en: Rate at a time, de: Zins zu einem Zeitpunkt}

inputs:
  curves_by_currency: {unit: rate, label: {en: Curve of each currency, de: Zinskurve je Währung}}
  time: {unit: years, symbol: t, label: {en: Time, de: Zeitpunkt}}

nodes:
  yearly_rise:
    formula: next(curves_by_currency, last(curves_by_currency, term), term) - curves_by_currency
    unit: rate
    label: {en: Rise of the rate to the next year, de: Anstieg des Zinses zum nächsten Jahr}
  whole_years:
    formula: max(floor(time), 1)
    unit: years
    label: {en: Whole years, de: Ganze Jahre}
  rate:
    formula: >-
      for_rows(curves_by_currency, position_currency)[whole_years]
      + for_rows(yearly_rise, position_currency)[whole_years] * max(time - whole_years, 0)
    unit: rate
    symbol: r(t)
    label: {en: Interpolated rate, de: Interpolierter Zins}
