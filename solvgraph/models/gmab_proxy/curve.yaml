name: curve
title: {en: A polynomial in place of the inner simulation, de: Ein Polynom anstelle der inneren Simulation}

axes:
  point: {from: 1, to: points, label: {en: Fitting point, de: Stützstelle}}
  power: {from: 0, to: degree, label: {en: Power, de: Potenz}}

inputs:
  points: {unit: number, label: {en: Number of fitting points, de: Anzahl der Stützstellen}}
  degree: {unit: number, label: {en: Degree of the polynomial, de: Grad des Polynoms}}
  fitting_basis: {axes: [point, power], unit: number}
  outer_basis: {axes: [power], unit: number}
  level: {unit: share}
  horizon_discount_factor: {unit: number}
  simulated:
    axes: [point]
    unit: share
    label: {en: Inner simulation at the fitting points, de: Innere Simulation an den Stützstellen}
  known_part:
    unit: share
    label: {en: Part that needs no inner simulation, de: Teil ohne innere Simulation}
  exact: {unit: share, label: {en: Closed form at the horizon, de: Geschlossene Formel am Horizont}}
  today: {unit: share, label: {en: Value today, de: Wert heute}}

nodes:
  normal_matrix:
    formula: sum(fitting_basis * other(fitting_basis, power), point)
    unit: number
    label: {en: Matrix of the normal equations, de: Matrix der Normalgleichungen}
  coefficients:
    formula: solve(normal_matrix, sum(fitting_basis * simulated, point))
    unit: share
    label: {en: Least-squares coefficients, de: Koeffizienten nach kleinsten Quadraten}
    source: Section 5.1
  residual:
    formula: sum(coefficients * fitting_basis, power) - simulated
    unit: share
    label: {en: Residual at the fitting points, de: Residuum an den Stützstellen}
  error_in_sample:
    formula: sqrt(average(residual ** 2))
    unit: share
    label: {en: Root mean square error in sample, de: Mittlerer Fehler an den Stützstellen}

  proxy:
    formula: known_part + sum(coefficients * outer_basis)
    unit: share
    label: {en: Proxy value at the horizon, de: Näherungswert am Horizont}
    source: Section 5.1
  error_out_of_sample:
    formula: sqrt(mean((proxy - exact) ** 2))
    unit: share
    label: {en: Root mean square error out of sample, de: Mittlerer Fehler auf den äußeren Pfaden}
    note:
      en: Against the closed form, on the outer paths, which the fit has not seen.
      de: >-
        Gegenüber der geschlossenen Formel, auf den äußeren Pfaden, die die Anpassung nicht gesehen
        hat.

  value_at_risk:
    formula: horizon_discount_factor * quantile(proxy, level) - today
    unit: share
    label: {en: Value at risk by the proxy, de: Value at Risk nach der Näherung}
    source: Section 5.1
  exact_value_at_risk:
    formula: horizon_discount_factor * quantile(exact, level) - today
    unit: share
    label: {en: Value at risk by the closed form, de: Value at Risk nach der geschlossenen Formel}
  value_at_risk_error:
    formula: value_at_risk - exact_value_at_risk
    unit: share
    label: {en: Error of the value at risk, de: Fehler des Value at Risk}
