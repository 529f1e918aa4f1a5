# The projection along stresses and cases. Each of them has a book yield of its own, since the book value stays.
# An SCR is a small difference of large values, so these are taken with control variates.
title: {en: With-profit projection, de: Projektion der Überschussbeteiligung}
extends: [../with_profit/projection.yaml, forward_measure.yaml, reserve_by_curve.yaml]

axes:
  stress: [base, interest_up, interest_down]
  case: [1]
  hedge_span: {labels: [4, 25], label: {en: Years in which a hedge fades, de: "Jahre, in denen eine Absicherung abklingt"}}
  hedged_risk: {labels: [rates, real_assets], label: {en: Hedged risk, de: Abgesichertes Risiko}}
  control:
    labels: [
      likelihood, rates_early, rates_late, real_assets_early, real_assets_late, convexity_early, convexity_late,
      cross_early, cross_late,
    ]
    label: {en: Control variate, de: Kontrollvariate}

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
  hedged_draw:
    axes: [hedged_risk, year]
    formula: {rates: rate_draw, real_assets: 'real_asset_draw["equities"] + 0.4 * real_asset_draw["property"]'}
    unit: number
    label: {en: Draw that a hedge bets on, de: "Zufallszahl, auf die eine Absicherung setzt"}
    group: control_variates
  steady_gains:
    formula: sum(exp(-year / hedge_span) * hedged_draw, year)
    unit: number
    label: {en: Gains of a hedge that is fixed today, de: Gewinne einer heute festgelegten Absicherung}
    group: control_variates
  responding_gains:
    formula: sum(exp(-year / hedge_span) * hedged_draw * previous(rate_deviation, 0) / 1%, year)
    unit: number
    label: {en: Gains of a hedge that follows the rates, de: Gewinne einer zinsabhängigen Absicherung}
    note:
      en: Each stake is known before its draw, so the true mean is zero. The stakes decide only how much noise goes.
      de: >-
        Jeder Einsatz steht vor seiner Zufallszahl fest, das wahre Mittel ist also null. Die Einsätze bestimmen nur,
        wie viel Rauschen entfällt.
    group: control_variates
  controls:
    axes: [control]
    formula:
      likelihood: last(likelihood_ratio, year) - 1
      rates_early: first(steady_gains["rates"], hedge_span)
      rates_late: last(steady_gains["rates"], hedge_span)
      real_assets_early: first(steady_gains["real_assets"], hedge_span)
      real_assets_late: last(steady_gains["real_assets"], hedge_span)
      convexity_early: first(responding_gains["rates"], hedge_span)
      convexity_late: last(responding_gains["rates"], hedge_span)
      cross_early: first(responding_gains["real_assets"], hedge_span)
      cross_late: last(responding_gains["real_assets"], hedge_span)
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
    rates: {en: Rates, de: Zinsen}
    real_assets: {en: Equities and property, de: Aktien und Immobilien}
    likelihood: {en: Likelihood ratio, de: Dichtequotient}
    rates_early: {en: "Rates, early", de: "Zinsen, früh"}
    rates_late: {en: "Rates, late", de: "Zinsen, spät"}
    real_assets_early: {en: "Real assets, early", de: "Realwerte, früh"}
    real_assets_late: {en: "Real assets, late", de: "Realwerte, spät"}
    convexity_early: {en: "Rates by their level, early", de: "Zinsen nach Zinsniveau, früh"}
    convexity_late: {en: "Rates by their level, late", de: "Zinsen nach Zinsniveau, spät"}
    cross_early: {en: "Real assets by the level of rates, early", de: "Realwerte nach Zinsniveau, früh"}
    cross_late: {en: "Real assets by the level of rates, late", de: "Realwerte nach Zinsniveau, spät"}
