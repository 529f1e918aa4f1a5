# The projection on the curve.

extends:
  - ../risk_free_curve/choice.yaml
  - projection.yaml
  - discounting.yaml
  - surplus.yaml

use:
  curve:
    model: risk_free_curve
    label: {en: Risk-free curve, de: Risikofreie Zinskurve}
    figure: spot_with_va
    inherit: true
    expose: [
      maturities, rates, instrument, coupons_per_year, credit_risk_adjustment, ufr,
      volatility_adjustment, convergence_point, smoothing_point, llfr_weights, convergence_speed,
      alpha, alpha_with_va, spot, spot_with_va,
      spot_up, spot_down, spot_up_with_va, spot_down_with_va,
    ]

groups:
  projection: {en: Projection, de: Projektion}
  present_values: {en: Present values, de: Barwerte, figure: [benefits_value, premiums_value, net_duration]}
  surplus: {en: Split of the surplus, de: Aufteilung der Überschüsse, figure: surplus_fund}
