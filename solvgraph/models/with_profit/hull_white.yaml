# The one-factor model of Hull and White, as factors of mean 1 on today's forward prices, so that it fits any curve.
# The rate's deviation and its integral are drawn jointly and exactly, so yearly steps have no bias.

inputs:
  mean_reversion:
    default: 5%
    unit: share
    min: 0.1%
    max: 100%
    symbol: a
    label: {en: Mean reversion, de: Rückkehrgeschwindigkeit}
    note: &assumed
      en: An assumption, until it is fitted to swaptions.
      de: Eine Annahme, solange sie nicht an Swaptions angepasst ist.
    group: rate_model
  rate_volatility:
    default: 0.7%
    unit: rate
    min: 0
    max: 3%
    symbol: σ
    label: {en: Volatility of the short rate, de: Volatilität des kurzfristigen Zinses}
    note: *assumed
    group: rate_model

random:
  rate_draw:
    distribution: normal(0, 1)
    axes: [year]
    unit: number
    label: {en: Draw for the rate at the year's end, de: Zufallszahl für den Zins am Jahresende}
    group: rate_model
  interim_draw:
    distribution: normal(0, 1)
    axes: [year]
    unit: number
    label: {en: Draw for the rate within the year, de: Zufallszahl für den Zins im Jahresverlauf}
    group: rate_model

nodes:
  rate_exposure:
    formula: (1 - exp(-mean_reversion * term)) / mean_reversion
    unit: years
    symbol: B(τ)
    label: {en: Sensitivity of a zero bond to the short rate, de: Sensitivität einer Nullkuponanleihe zum kurzen Zins}
    group: rate_model
  rate_variance:
    formula: (1 - exp(-2 * mean_reversion * term)) / (2 * mean_reversion)
    unit: years
    label: {en: "Variance of the short rate, per σ²", de: Varianz des kurzen Zinses je σ²}
    group: rate_model
  integral_variance:
    formula: (term - 2 * rate_exposure + rate_variance) / mean_reversion ** 2
    unit: number
    label: {en: "Variance of its integral, per σ²", de: Varianz seines Integrals je σ²}
    group: rate_model
  joint_loading:
    formula: rate_exposure[1] ** 2 / 2 / sqrt(rate_variance[1])
    unit: number
    label: {en: Loading of a year's integral on the first draw, de: Gewicht der ersten Zufallszahl im Jahresintegral}
    group: rate_model
  own_loading:
    formula: sqrt(integral_variance[1] - joint_loading ** 2)
    unit: number
    label: {en: Loading of a year's integral on the second draw, de: Gewicht der zweiten Zufallszahl im Jahresintegral}
    group: rate_model
  rate_shock:
    formula: rate_draw
    unit: number
    label: {en: Shock to the rate, de: Schock des Zinses}
    group: rate_model
  rate_deviation:
    formula: previous(rate_deviation, 0) * exp(-mean_reversion) + rate_volatility * sqrt(rate_variance[1]) * rate_shock
    unit: rate
    symbol: x
    label: {en: Short rate less its mean, de: Kurzer Zins abzüglich seines Mittels}
    group: rate_model
  rate_integral:
    formula: >-
      previous(rate_integral, 0) + rate_exposure[1] * previous(rate_deviation, 0)
      + rate_volatility * (joint_loading * rate_shock + own_loading * interim_draw)
    unit: number
    label: {en: Its integral since the start, de: Sein Integral seit Beginn}
    group: rate_model
  convexity:
    formula: rate_volatility ** 2 / 2 * (integral_variance[ladder] - integral_variance[year + ladder] + integral_variance[year])
    unit: number
    label: {en: Convexity of a zero bond, de: Konvexität einer Nullkuponanleihe}
    group: rate_model
  modelled_deflator_factor:
    formula: exp(-rate_integral - rate_volatility ** 2 / 2 * integral_variance[year])
    unit: number
    label: {en: Deflator per discount factor in the model, de: Deflator je Diskontfaktor im Modell}
    group: rate_model
  modelled_price_factor:
    formula: exp(convexity - rate_exposure[ladder] * rate_deviation)
    unit: number
    label: {en: Zero bond per forward price in the model, de: Nullkuponanleihe je Terminpreis im Modell}
    group: rate_model
