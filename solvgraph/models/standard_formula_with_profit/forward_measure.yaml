# The guarantees bite on the few paths with low rates and large deflators. So the rates are drawn under the forward
# measure of half the horizon, where such paths are common, and the deflator takes the likelihood ratio in.
# No value's expectation changes, but a quantile of these paths is not a risk-neutral one.

nodes:
  forward_drift:
    formula: rate_volatility * (1 - exp(-mean_reversion * max(horizon / 2 - year, 0))) / mean_reversion
    unit: number
    label: {en: Drift of the forward measure, de: Drift des Terminmaßes}
    group: rate_model
  rate_shock: rate_draw - forward_drift
  likelihood_step:
    formula: exp(forward_drift * rate_draw - forward_drift ** 2 / 2)
    unit: number
    label: {en: Likelihood ratio of a year, de: Dichtequotient eines Jahres}
    group: rate_model
  likelihood_ratio:
    formula: previous(likelihood_ratio, 1) * likelihood_step
    unit: number
    label: {en: Likelihood ratio since the start, de: Dichtequotient seit Beginn}
    group: rate_model
  deflator_factor: modelled_deflator_factor * likelihood_ratio if scenario_source == "model" else supplied_deflator_factor
  return_factor: modelled_return_factor * likelihood_step if scenario_source == "model" else supplied_return_factor
