name: standard_formula_cash_flows
title:
  en: The standard formula, fed by a projection and the risk-free curve
  de: Die Standardformel, gespeist aus Projektion und risikofreier Zinskurve
source:
  en: >-
    standard_formula and cash_flows. The defaults are an illustration built around the ten years
    that are printed for the IVW Leben AG, and do not give that paper's results.
  de: >-
    standard_formula und cash_flows. Die Vorgaben sind eine Illustration rund um die zehn Jahre, die
    für die IVW Leben AG gedruckt sind, und ergeben nicht die Ergebnisse jener Quelle.
# The nodes of cash_flows take the place of the company's inputs of the same name.
extends:
  - standard_formula/company.yaml
  - cash_flows/valuation.yaml

groups:
  projection: {within: provisions}
  present_values: {within: provisions}
  surplus: {within: provisions}
  risk_margin: {holds: [reference, net_duration]}

inputs:
  bond_cash_flows:
    axes: [year]
    default: [
      30000, 30000, 30000, 30000, 30000, 30000, 30000, 30000, 30000, 30000,
      30000, 30000, 30000, 30000, 30000, 0, 0, 0, 0, 0,
      0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    ]
    example: true
    unit: money
    min: 0
    label: {en: Coupons and redemptions of the bonds, de: Kupons und Tilgungen der Festverzinslichen}
    note:
      en: At the end of each year.
      de: Jeweils am Jahresende.
    group: assets
  bond_spread:
    default: 50 bp
    example: true
    unit: rate
    min: -5%
    max: 50%
    label: {en: Spread of the bonds, de: Spread der Festverzinslichen}
    note:
      en: Over the basic curve. Seek the value at which bonds meets their market value.
      de: Über der Basiskurve. Suchen Sie den Wert, bei dem bonds den Marktwert trifft.
    group: assets
  interest_net_shares:
    axes: [direction]
    default: {up: 57.8%, down: 48.4%}
    example: true
    unit: share
    min: 0
    label: {en: Net per gross interest stress, de: Netto- je Bruttozinsstress}
    source: Figure 18
    note:
      en: What is left of the loss after the bonuses have been cut.
      de: Was vom Verlust nach Kürzung der Überschussbeteiligung bleibt.
    group: market
  bonus_reserve: {default: book_bonus_reserve, example: false}
  # A transitional that follows the provisions would cancel their response to the curve.
  transitional_share: 0%

use:
  reference:
    model: standard_formula/reference_undertaking.yaml
    axes: {year: year, term: term}
    with:
      spot_with_va: spot
      original_option_term: option_term
      bscr: unhedgeable_charges["gross"]
      # Either may be given as an amount, so each moves to the basic curve as its projection does.
      future_bonuses: future_bonuses * (reference.projected_bonuses / projected_bonuses if projected_bonuses > 0 else 1)
      guarantee_value: >-
        guarantee_value * (reference.projected_guarantee / projected_guarantee if projected_guarantee > 0 else 1)
    inherit: true
    group: risk_margin

nodes:
  discounted_bonds:
    formula: sum(bond_cash_flows * (1 + spot[year] + bond_spread) ** -year)
    unit: money
    label: {en: Present value of the bonds, de: Barwert der Festverzinslichen}
    group: assets
  bonds: discounted_bonds

  # The risk margin rests on the basic curve alone (DR Articles 37 and 38).
  risk_margin_discount: 1 / (1 + first(spot))
  net_duration: reference.mean_net_term
  reference_bonuses: reference.future_bonuses
  reference_operational_risk: reference.operational_risk
  run_off:
    formula: >-
      sum(reference.discounted_net_cash_flow) - previous(cumulative_sum(reference.discounted_net_cash_flow), 0)
    unit: money
    note:
      en: The capital runs off with the net cash flows that are still to come.
      de: Das Kapital wickelt sich mit den noch ausstehenden Nettozahlungen ab.

  shocked_spot:
    axes: [direction, year]
    formula: {up: "spot_up[year]", down: "spot_down[year]"}
    unit: rate
    label: {en: Shocked basic curve, de: Geschockte Basiskurve}
    group: market
  shocked_spot_with_va:
    axes: [direction, year]
    formula: {up: "spot_up_with_va[year]", down: "spot_down_with_va[year]"}
    unit: rate
    label: {en: Shocked curve with VA, de: Geschockte Kurve mit VA}
    group: market
  shocked_bonds:
    formula: sum(bond_cash_flows * (1 + shocked_spot + bond_spread) ** -year, year)
    unit: money
    label: {en: Bonds after the shock, de: Festverzinsliche nach Zinsschock}
    group: market
  shocked_discount:
    formula: (1 + shocked_spot_with_va) ** -year
    unit: number
    label: {en: Shocked discount factor at year end, de: Geschockter Diskontfaktor zum Jahresende}
    group: market
  shocked_benefits:
    formula: sum(net_cash_flow * sqrt(shocked_discount * previous(shocked_discount, 1, year)), year)
    unit: money
    label: {en: Net expected benefits after the shock, de: Erwartete Nettoleistungen nach Zinsschock}
    group: market
  interest_loss:
    formula: max(discounted_bonds - shocked_bonds + shocked_benefits - sum(discounted_net_cash_flow), 0)
    unit: money
    label: {en: Gross loss in the rate shock, de: Bruttoverlust im Zinsschock}
    source: DR Articles 166 and 167
    note:
      en: The values of bonuses, guarantee and options are held fixed.
      de: Die Werte von Überschussbeteiligung, Garantie und Optionen bleiben fest.
    group: market
  interest_stresses: interest_loss * (1 if basis == "gross" else interest_net_shares)

layout:
  # Equities and ratings would need new stress results, which are inputs here.
  cases:
    Rates +50 bp: {rates: rates + 50 bp}
    Rates -50 bp: {rates: rates - 50 bp}
    Rates +100 bp: {rates: rates + 100 bp}
    Rates -100 bp: {rates: rates - 100 bp}
    Credit spreads +50 bp: {bond_spread: bond_spread + 50 bp}
    UFR -50 bp: {ufr: ufr - 50 bp}
    Without the VA: {volatility_adjustment: 0}
    Without the transitional: {transitional: 0}
    Without VA and transitional: {volatility_adjustment: 0, transitional: 0}
    Rules of 2027: {rules: 2027}
  order_of_change:
    Rules and parameters: [
      rules, tax_rate, cost_of_capital, absolute_mcr_floor, no_credit_below, full_credit_above, module_correlation,
      market_correlation_up, market_correlation_down, market_correlation_down_2027, equity_correlation,
      default_correlation, life_correlation, health_correlation, health_slt_correlation, non_life_correlation,
    ]
    Risk-free curve: {groups: [market_rates, smith_wilson, smoothing]}
    Prices and spreads: [bond_spread, equities, real_estate]
    Purchases and sales:
      inputs: [book_intangibles, book_real_estate, book_equities, book_bonds, book_other_assets]
      groups: [assets, market, default]
    Liabilities:
      inputs: [unit_linked, other_liabilities]
      groups: [
        statutory, projection, present_values, surplus, best_estimate, guarantees, underwriting, operational, mcr,
      ]
    Capital:
      inputs: [transitional, transitional_share, capital_add_on]
      groups: [tiers]
