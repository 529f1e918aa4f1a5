# Coupon dates lie whole calendar months before the last one. Time counts in coupon periods, of which
# the current one is broken by its actual days (Actual/Actual, ICMA).
title: {en: Coupon dates, de: Kupontermine}

inputs:
  today: {unit: number, label: {en: Day of the price, de: Tag des Kurses}}
  last_date: {unit: number, label: {en: Last coupon date, de: Letzter Kupontermin}}
  frequency: {unit: number, label: {en: Coupons a year, de: Kupons pro Jahr}}

nodes:
  whole_periods:
    formula: round(years_between(today, last_date) * frequency)
    unit: number
    label: {en: Periods after the nearest coupon date, de: Perioden nach dem nächstgelegenen Kupontermin}
  nearest_date:
    formula: add_months(last_date, -12 * whole_periods / frequency)
    unit: number
    label: {en: Coupon date nearest to today, de: Dem Stichtag nächstgelegener Kupontermin}
  opposite_date:
    formula: add_months(last_date, -12 * (whole_periods + (1 if nearest_date > today else -1)) / frequency)
    unit: number
    label: {en: Other end of the current period, de: Anderes Ende der laufenden Periode}
  next_date:
    formula: max(nearest_date, opposite_date)
    unit: number
    label: {en: Next coupon date, de: Nächster Kupontermin}
    note:
      en: A coupon that is due today has been paid.
      de: Ein heute fälliger Kupon ist bereits gezahlt.
  years:
    formula: (whole_periods + (nearest_date - today) / abs(nearest_date - opposite_date)) / frequency
    unit: years
    label: {en: Years to the last coupon date, de: Jahre bis zum letzten Kupontermin}
