# A mean with control variates: the intercept of a regression on figures whose true mean is zero.
title: {en: Mean with control variates, de: Mittelwert mit Kontrollvariaten}

axes:
  control: [any]

inputs:
  amount: {unit: money}
  controls: {unit: number}
  control_means: {unit: number}
  control_weights: {unit: number}

nodes:
  plain:
    formula: mean(amount)
    unit: money
    label: {en: Plain mean, de: Einfacher Mittelwert}
  covariances:
    formula: mean(amount * controls) - plain * control_means
    unit: money
    label: {en: Covariance with each control, de: Kovarianz mit jeder Kontrollvariate}
  value:
    formula: plain - sum(control_weights * covariances, control)
    unit: money
    label: {en: Mean less the noise that the controls explain, de: Mittelwert ohne das erklärte Rauschen}
