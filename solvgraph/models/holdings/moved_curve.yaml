# The curve of the reporting currency, with its liquid rates shifted before they are extrapolated.
extends: risk_free_curve

inputs:
  rate_shift: {unit: rate, label: {en: Shift of the liquid rates, de: Verschiebung der liquiden Zinssätze}}

nodes:
  adjusted_rates: {formula: rates - credit_risk_adjustment + rate_shift, source: DR Article 44}
