# Section 4.1: the diversified basic SCR, gross and net, allocated to modules and sub-risks.

axes:
  sub_risk:
    labels: [
      interest, equity_type_1, equity_type_2, equity_infrastructure,
      equity_infrastructure_corporate, property, spread, concentration, currency, default_type_1,
      default_type_2, life_mortality, life_longevity, life_disability, life_expense, life_revision,
      life_lapse, life_catastrophe, health_nslt, health_mortality, health_longevity,
      health_disability, health_expense, health_revision, health_lapse, health_catastrophe,
      non_life_premium_reserve, non_life_catastrophe, non_life_lapse,
    ]
    label: {en: Sub-risk, de: Unterrisiko}

use:
  module_allocation:
    model: split.yaml
    label: {en: Allocation to modules, de: Umlage auf die Module}
    axes: {risk: module}
    with:
      charges: modules.charges
      correlation: modules.correlation
      slopes: gradient(allocated_capital, modules.charges)
      passed_up: modules.total
      proportional_total: modules.total
      covariance_total: modules.total
    group: allocation
  market_allocation:
    model: split.yaml
    label: {en: Allocation within market risk, de: Umlage im Marktrisiko}
    axes: {risk: market_risk}
    with:
      charges: market.charges
      correlation: market.correlation
      slopes: gradient(allocated_capital, market.charges)
      passed_up: modules.charges["market"]
      proportional_total: module_allocation.proportional["market"]
      covariance_total: module_allocation.covariance["market"]
    group: allocation
  equity_allocation:
    model: split.yaml
    label: {en: Allocation within equity risk, de: Umlage im Aktienrisiko}
    axes: {risk: equity_risk}
    with:
      charges: equity.charges
      correlation: equity.correlation
      slopes: gradient(allocated_capital, equity.charges)
      passed_up: market.charges["equity"]
      proportional_total: market_allocation.proportional["equity"]
      covariance_total: market_allocation.covariance["equity"]
    group: allocation
  default_allocation:
    model: split.yaml
    label: {en: Allocation within default risk, de: Umlage im Ausfallrisiko}
    axes: {risk: default_risk}
    with:
      charges: default.charges
      correlation: default.correlation
      slopes: gradient(allocated_capital, default.charges)
      passed_up: modules.charges["default"]
      proportional_total: module_allocation.proportional["default"]
      covariance_total: module_allocation.covariance["default"]
    group: allocation
  life_allocation:
    model: split.yaml
    label: {en: Allocation within life risk, de: Umlage im Risiko Leben}
    axes: {risk: life_risk}
    with:
      charges: life.charges
      correlation: life.correlation
      slopes: gradient(allocated_capital, life.charges)
      passed_up: modules.charges["life"]
      proportional_total: module_allocation.proportional["life"]
      covariance_total: module_allocation.covariance["life"]
    group: allocation
  health_allocation:
    model: split.yaml
    label: {en: Allocation within health risk, de: Umlage im Risiko Kranken}
    axes: {risk: health_risk}
    with:
      charges: health.charges
      correlation: health.correlation
      slopes: gradient(allocated_capital, health.charges)
      passed_up: modules.charges["health"]
      proportional_total: module_allocation.proportional["health"]
      covariance_total: module_allocation.covariance["health"]
    group: allocation
  health_slt_allocation:
    model: split.yaml
    label: {en: Allocation within SLT health risk, de: Umlage im Risiko Kranken nach Art der Leben}
    axes: {risk: health_slt_risk}
    with:
      charges: health_slt.charges
      correlation: health_slt.correlation
      slopes: gradient(allocated_capital, health_slt.charges)
      passed_up: health.charges["slt"]
      proportional_total: health_allocation.proportional["slt"]
      covariance_total: health_allocation.covariance["slt"]
    group: allocation
  non_life_allocation:
    model: split.yaml
    label: {en: Allocation within non-life risk, de: Umlage im Risiko Nichtleben}
    axes: {risk: non_life_risk}
    with:
      charges: non_life.charges
      correlation: non_life.correlation
      slopes: gradient(allocated_capital, non_life.charges)
      passed_up: modules.charges["non_life"]
      proportional_total: module_allocation.proportional["non_life"]
      covariance_total: module_allocation.covariance["non_life"]
    group: allocation

nodes:
  allocated_capital:
    formula: sum(modules.total)
    unit: money
    label: {en: Gross plus net basic SCR, de: Basissolvenzkapital brutto plus netto}
    note:
      en: Each of the two moves with its own charges only, so one gradient of the sum serves both.
      de: >-
        Jedes der beiden bewegt sich nur mit den eigenen Anforderungen, ein Gradient der Summe
        genügt also für beide.
    group: allocation
  proportional_allocation:
    axes: [module, basis]
    formula: module_allocation.proportional
    unit: money
    label: {en: Proportional allocation, de: Proportionale Umlage}
    source: Figure 30
    group: allocation
  covariance_allocation:
    axes: [module, basis]
    formula: module_allocation.covariance
    unit: money
    label: {en: Allocation by covariance, de: Umlage nach dem Kovarianzprinzip}
    source: Figure 30
    group: allocation
  euler_allocation:
    axes: [sub_risk, basis]
    formula:
      interest: market_allocation.euler["interest"]
      equity_type_1: equity_allocation.euler["type_1"]
      equity_type_2: equity_allocation.euler["type_2"]
      equity_infrastructure: equity_allocation.euler["infrastructure"]
      equity_infrastructure_corporate: equity_allocation.euler["infrastructure_corporate"]
      property: market_allocation.euler["property"]
      spread: market_allocation.euler["spread"]
      concentration: market_allocation.euler["concentration"]
      currency: market_allocation.euler["currency"]
      default_type_1: default_allocation.euler["type_1"]
      default_type_2: default_allocation.euler["type_2"]
      life_mortality: life_allocation.euler["mortality"]
      life_longevity: life_allocation.euler["longevity"]
      life_disability: life_allocation.euler["disability"]
      life_expense: life_allocation.euler["expense"]
      life_revision: life_allocation.euler["revision"]
      life_lapse: life_allocation.euler["lapse"]
      life_catastrophe: life_allocation.euler["catastrophe"]
      health_nslt: health_allocation.euler["nslt"]
      health_mortality: health_slt_allocation.euler["mortality"]
      health_longevity: health_slt_allocation.euler["longevity"]
      health_disability: health_slt_allocation.euler["disability"]
      health_expense: health_slt_allocation.euler["expense"]
      health_revision: health_slt_allocation.euler["revision"]
      health_lapse: health_slt_allocation.euler["lapse"]
      health_catastrophe: health_allocation.euler["catastrophe"]
      non_life_premium_reserve: non_life_allocation.euler["premium_reserve"]
      non_life_catastrophe: non_life_allocation.euler["catastrophe"]
      non_life_lapse: non_life_allocation.euler["lapse"]
    unit: money
    label: {en: Allocation to sub-risks by Euler's rule, de: Umlage auf Unterrisiken nach Euler}
    note:
      en: Each charge times the derivative of the basic SCR by that charge.
      de: Jede Anforderung mal der Ableitung des BSCR nach ihr.
    group: allocation

  all_diversification:
    formula: >-
      modules.diversification + market.diversification + default.diversification
      + life.diversification + health.diversification + non_life.diversification
    unit: money
    label: {en: Diversification in and between modules, de: Diversifikation in und zwischen den Modulen}
    source: Section 3.2.3
    group: allocation
  equivalent_confidence:
    formula: normal_cdf(normal_quantile(confidence_level) * scr / (scr + all_diversification["gross"]))
    unit: share
    label: {en: Confidence level of the sub-risks, de: Modifiziertes Sicherheitsniveau}
    source: Section 3.2.3
    note:
      en: Inferred from one printed figure, so plausible but not established.
      de: Aus einer gedruckten Zahl erschlossen, also plausibel, aber nicht belegt.
    group: allocation

checks:
  stresses_explain_the_modules:
    formula: >-
      close(market_gross, market.total["gross"], bscr) and close(default_gross, default.total["gross"], bscr)
      and close(life_gross, life.total["gross"], bscr) and close(health_gross, health.total["gross"], bscr)
      and close(non_life_gross, non_life.total["gross"], bscr)
    guards: [all_diversification]
    message:
      en: A module was given directly, so the diversification within it is unknown. Give its stresses instead
      de: Ein Modul wurde direkt vorgegeben, die Diversifikation darin ist unbekannt. Bitte stattdessen seine Stresse angeben

layout:
  titles:
    default_type_1: {en: Default type 1, de: Ausfall Typ 1}
    default_type_2: {en: Default type 2, de: Ausfall Typ 2}
    life_mortality: {en: Life mortality, de: Leben Sterblichkeit}
    life_longevity: {en: Life longevity, de: Leben Langlebigkeit}
    life_disability: {en: Life disability, de: Leben Invalidität}
    life_expense: {en: Life expense, de: Leben Kosten}
    life_revision: {en: Life revision, de: Leben Revision}
    life_lapse: {en: Life lapse, de: Leben Storno}
    life_catastrophe: {en: Life catastrophe, de: Leben Katastrophe}
    health_nslt: {en: Health not similar to life, de: Kranken nach Art der Schaden}
    health_mortality: {en: Health mortality, de: Kranken Sterblichkeit}
    health_longevity: {en: Health longevity, de: Kranken Langlebigkeit}
    health_disability: {en: Health disability, de: Kranken Invalidität}
    health_expense: {en: Health expense, de: Kranken Kosten}
    health_revision: {en: Health revision, de: Kranken Revision}
    health_lapse: {en: Health lapse, de: Kranken Storno}
    health_catastrophe: {en: Health catastrophe, de: Kranken Katastrophe}
    non_life_premium_reserve: {en: Non-life premium and reserve, de: Nichtleben Prämie und Reserve}
    non_life_catastrophe: {en: Non-life catastrophe, de: Nichtleben Katastrophe}
    non_life_lapse: {en: Non-life lapse, de: Nichtleben Storno}
