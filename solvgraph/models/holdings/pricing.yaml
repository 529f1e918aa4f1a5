# The value of each position's fixed payments per unit of nominal, on a curve and at a spread. The issuer
# calls where that is cheaper, and a bond whose coupon is reset is then worth par.
title: {en: Price of the payments, de: Kurs der Zahlungen}

inputs:
  rate: {unit: rate, label: {en: Risk-free rate for each payment, de: Risikofreier Zins je Zahlung}}
  event_rate: {unit: rate, label: {en: Risk-free rate to the call or reset, de: Risikofreier Zins bis zur Kündigung oder Anpassung}}
  spread: {unit: rate, label: {en: Spread, de: Spread}}
  payment_time: {unit: years}
  quoted_payments: {unit: number}
  event_time: {unit: years}
  early_coupons: {unit: number}
  early_redemption: {unit: number}
  is_callable: {unit: number}
  is_reset: {unit: number}

nodes:
  discount:
    formula: exp(-payment_time * log(1 + rate + spread))
    unit: number
    label: {en: Discount factor, de: Diskontfaktor}
  to_maturity:
    formula: sum(quoted_payments * discount, payment)
    unit: share
    label: {en: Price if it runs to maturity, de: Kurs bei Lauf bis zur Fälligkeit}
  redemption:
    formula: early_redemption * exp(-event_time * log(1 + event_rate + spread))
    unit: share
    label: {en: Value of the early redemption, de: Wert der vorzeitigen Tilgung}
  to_event:
    formula: sum(early_coupons * discount, payment) + redemption
    unit: share
    label: {en: Price if it ends early, de: Kurs bei vorzeitigem Ende}
  price:
    formula: to_event if is_reset else min(to_event, to_maturity) if is_callable else to_maturity
    unit: share
    label: {en: Price with accrued interest, de: Kurs mit Stückzinsen}
