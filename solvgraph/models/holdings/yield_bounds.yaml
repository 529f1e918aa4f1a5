# Between which continuous yields that of a bond lies. Close bounds keep the searches short.
title: {en: Bounds of the yield, de: Grenzen der Rendite}

inputs:
  price: {unit: share, label: {en: Price with accrued interest, de: Kurs mit Stückzinsen}}
  total: {unit: number, label: {en: Sum of the payments, de: Summe der Zahlungen}}
  coupon_rate: {unit: rate, label: {en: Coupon, de: Kupon}}
  years: {unit: years, label: {en: Years to the last payment, de: Jahre bis zur letzten Zahlung}}
  search_width: {unit: rate}

nodes:
  crude_yield:
    formula: log(total / price) / years
    unit: rate
    label: {en: Continuous yield if all were paid at maturity, de: Stetige Rendite bei Zahlung am Ende}
  lowest_yield:
    formula: min(crude_yield if coupon_rate >= 0 else 0, 2 * crude_yield)
    unit: rate
    label: {en: Lowest continuous yield that is possible, de: Niedrigste mögliche stetige Rendite}
    note:
      en: The payments' mean time lies between half the maturity and the maturity.
      de: Der mittlere Zeitpunkt der Zahlungen liegt zwischen der halben und der ganzen Restlaufzeit.
  later_value:
    formula: price - coupon_rate / positions.frequency
    unit: share
    label: {en: Price less one coupon, de: Kurs abzüglich eines Kupons}
  highest_yield:
    formula: >-
      -log(price) / years if coupon_rate < 0 else search_width if later_value <= 0 else min(coupon_rate /
      later_value + max(-log(later_value), 0) / years, search_width)
    unit: rate
    label: {en: Highest continuous yield that is sought, de: Höchste gesuchte stetige Rendite}
    note:
      en: The running yield plus that of the redemption alone. Negative coupons only lower the latter.
      de: Die laufende Rendite plus die der Tilgung allein. Negative Kupons mindern nur letztere.
