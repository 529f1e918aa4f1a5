# The projection along stresses and cases. Each of them has a book yield of its own, since the book value stays.
# An SCR is a small difference of large values, so these are taken with control variates.
title: {en: With-profit projection, de: Projektion der Überschussbeteiligung}
extends: ../with_profit/projection.yaml

axes:
  stress: [base]
  case: [1]
  control: {labels: [deflators, rate_level, equities], label: {en: Control variate, de: Kontrollvariate}}

groups:
  control_variates: {en: Control variates, de: Kontrollvariaten}

use:
  for_guarantees:
    model: controlled_mean.yaml
    label: {en: Mean of the guaranteed payments, de: Mittel der garantierten Zahlungen}
    axes: {control: control}
    with: {amount: discounted_guarantees}
    inherit: true
    group: control_variates
  for_bonuses:
    model: controlled_mean.yaml
    label: {en: Mean of the bonuses, de: Mittel der Überschussbeteiligung}
    axes: {control: control}
    with: {amount: discounted_bonuses}
    inherit: true
    group: control_variates
  for_owners:
    model: controlled_mean.yaml
    label: {en: Mean of the owners' payments, de: Mittel der Eigentümerzahlungen}
    axes: {control: control}
    with: {amount: discounted_for_owners}
    inherit: true
    group: control_variates

nodes:
  book_yield: {axes: [stress, case], root: book_excess, between: [-50%, 100%], source: HGB § 341c(3)}
  controls:
    axes: [control]
    formula:
      deflators: average(modelled_deflator_factor, year) - 1
      rate_level: average(rate_integral, year)
      equities: average(deflated_index["equities"], year) - 1
    unit: number
    label: {en: Figures of a path whose true mean is zero, de: Größen eines Pfads mit wahrem Mittel null}
    group: control_variates
  control_means:
    formula: mean(controls)
    unit: number
    label: {en: Their means on these paths, de: Ihre Mittel auf diesen Pfaden}
    group: control_variates
  control_covariance:
    axes: [control, control]
    formula: mean(controls * other(controls)) - control_means * other(control_means) + 1e-10 * (control == other(control))
    unit: number
    label: {en: Their covariance, de: Ihre Kovarianz}
    note:
      en: The last term keeps it regular where a volatility is zero.
      de: Der letzte Summand hält sie regulär, wenn eine Volatilität null ist.
    group: control_variates
  control_weights:
    formula: solve(control_covariance, control_means)
    unit: number
    label: {en: Weights of the correction, de: Gewichte der Korrektur}
    group: control_variates
  guaranteed_values: for_guarantees.value if scenario_source == "model" else for_guarantees.plain
  bonus_values: for_bonuses.value if scenario_source == "model" else for_bonuses.plain
  owners_values: for_owners.value if scenario_source == "model" else for_owners.plain

layout:
  titles:
    deflators: {en: Deflators, de: Deflatoren}
    rate_level: {en: Level of the rates, de: Zinsniveau}
