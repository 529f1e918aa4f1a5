name: standard_formula_with_profit
title:
  en: The standard formula with bonuses that respond, from positions and cohorts to the solvency ratio
  de: Die Standardformel mit dynamischer Überschussbeteiligung, von Anlagen und Verträgen zur Solvenzquote
source:
  en: >-
    holdings, with_profit and standard_formula. It is not the GDV's simulation model. Volatilities, management rules
    and lapses are assumptions, and no calibration. Means of single years are taken under a forward measure, and
    are no forecast. The defaults are a made-up life insurer, in thousands of euro, on
    the curves of 31 December 2025.
  de: >-
    holdings, with_profit und standard_formula. Es ist nicht das Branchensimulationsmodell des GDV. Volatilitäten,
    Managementregeln und Storno sind Annahmen und nicht kalibriert. Mittelwerte einzelner Jahre gelten unter einem
    Terminmaß und sind keine Prognose. Die Vorgaben sind ein erfundener
    Lebensversicherer, in Tausend Euro, auf den Zinskurven zum 31. Dezember 2025.
extends:
  - standard_formula/chain.yaml
  - holdings/portfolio.yaml
  - holdings/balance_sheet.yaml
  - standard_formula_with_profit/projected.yaml
  - standard_formula_with_profit/anchoring.yaml
  - standard_formula_with_profit/charges.yaml
paths: 4096

groups:
  bonuses:
    en: Projection of the bonuses
    de: Projektion der Überschussbeteiligung
    figure: [bonus_value, owners_value]
    holds: [projection, life_stresses, surplus_fund]
  fund: {within: bonuses}
  management: {within: bonuses}
  projected: {within: bonuses}
  anchoring: {within: bonuses, holds: [reported_case, reported_rules]}
  statutory: {within: portfolio}
  scr: {holds: [base, absorption]}

# The made-up insurer's figures for the standard formula's inputs.
inputs:
  book_real_estate: 240000
  book_equities: 340000
  book_bonds: 4720000
  book_other_assets: 215000
  book_terminal_bonuses: 95000
  book_free_bonus_reserve: 165000
  book_accumulated_bonuses: 190000
  book_provisions: 4825000
  book_other_liabilities: 175000
  other_assets: 45000
  unit_linked: 420000
  ceded_value: 0
  surplus_fund: 210000
  transitional_share: {default: 0%, example: false}
  other_liabilities: 190000
  life_stresses:
    default:
      mortality:   {gross:  18000, net:  5000}
      longevity:   {gross:  95000, net: 32000}
      disability:  {gross:  40000, net: 11000}
      expense:     {gross:  70000, net: 26000}
      revision: 0
      lapse_up:    {gross:  55000, net: 18000}
      lapse_down:  {gross:  30000, net:  9000}
      lapse_mass:  {gross: 150000, net: 58000}
      catastrophe: {gross:  14000, net:  4000}
  earned_premiums: {default: {life: 330000, non_life: 0}}
  capital_at_risk: 9500000

outputs: [own_funds, scr, mcr, solvency_ratio, mcr_ratio, bscr, bscr_net, best_estimate, net_trades, turnover]
optional_outputs: [asset_duration, liability_duration]

layout:
  questions:
    optimize: {maximize: solvency_ratio, vary: {asset_duration: [6, 16], equity_quota: [0, 20%]}}
    frontier:
      maximize: expected_return
      vary: {asset_duration: [6, 16], equity_quota: [0, 20%]}
      constraint: solvency_ratio >=
      levels: [0.8 * solvency_ratio, solvency_ratio]
    seek: {target: {solvency_ratio: 0.9 * solvency_ratio}, vary: {spread_shift: [0, 3%]}}
  headline: [eligible_own_funds, scr, solvency_ratio, eligible_own_funds_mcr, mcr, mcr_ratio]
  tables:
    - title: {en: Solvency II balance sheet, de: Solvabilitätsübersicht}
      sides:
        - title: {en: Assets, de: Aktiva}
          rows:
            - intangibles
            - real_estate
            - equities
            - bonds
            - other_value
            - reinsurance_recoverables
            - unit_linked
            - remaining_assets
          total: total_assets
        - title: {en: Liabilities, de: Passiva}
          rows:
            - own_funds
            - expected_benefits
            - valued_bonuses
            - options_and_guarantees
            - non_life_best_estimate
            - risk_margin
            - -transitional
            - unit_linked
            - other_liabilities
            - deferred_tax
          total: total_liabilities
    - title: {en: From the balance sheet to eligible own funds, de: Von der Bilanz zu den anrechnungsfähigen Eigenmitteln}
      rows: [own_funds, -foreseeable_dividends, subordinated_liabilities, ancillary_own_funds, -ineligible_own_funds]
      total: eligible_own_funds
      bridge: true
    - title: {en: From the modules to the SCR, de: Von den Modulen zum SCR}
      rows:
        - market_gross
        - default_gross
        - life_gross
        - health_gross
        - non_life_gross
        - -diversification
        - intangible_risk
        - -bonus_adjustment
        - operational_risk
        - -tax_adjustment
        - capital_add_on
      total: scr
      bridge: true
    - title: {en: Net of future bonuses, de: Nach zukünftiger Überschussbeteiligung}
      rows: [market_net, default_net, life_net, health_net, non_life_net, bscr_net]
    - title: {en: From the sub-risks to market risk, de: Von den Unterrisiken zum Marktrisiko}
      rows:
        - interest_risk
        - equity_risk
        - property_risk
        - spread_risk
        - concentration_risk
        - currency_risk
        - -market_diversification
      total: market_gross
      bridge: true
    - title: {en: Default risk, de: Ausfallrisiko}
      rows: [default_type_1, default_type_2, -default_diversification]
      total: default_gross
    - title: {en: Assets of the projection, de: Anlagen der Projektion}
      rows: [fund_values, fund_book_values]
    - title: {en: Who gets the assets of the projection, de: Wem die Anlagen der Projektion zufließen}
      rows: [guaranteed_value, bonus_value, owners_value, leakage]
      total: fund_value
    - title: {en: The model and the report, de: Modell und Bericht}
      rows: [model_bonuses, bonus_gap, model_options, option_gap]
    - title: {en: Stresses, de: Stresse}
      rows: [stress_charges]
    - title: {en: Stresses in the report beyond the model's, de: Stresse im Bericht über denen des Modells}
      rows: [charge_gaps]
    - title: {en: Absorption, de: Verlustausgleich}
      rows: [absorption, absorbed_shares]
    - title: {en: "Duration, quota and return", de: "Duration, Quote und Ertrag"}
      rows: [asset_duration, liability_duration, equity_quota, expected_return]
  before_and_after:
    - title: {en: Sub-risks of the market, de: Unterrisiken des Marktrisikos}
      rows: [interest_risk, equity_risk, property_risk, spread_risk, concentration_risk, currency_risk]
    - title: {en: Bonuses and guarantees, de: Überschussbeteiligung und Garantien}
      rows: [future_bonuses, options_and_guarantees, injections_value, absorption]
    - title: {en: Capital, de: Kapital}
      rows: [bscr, bscr_net, scr, eligible_own_funds, solvency_ratio]
    - title: {en: "Duration, quota and return", de: "Duration, Quote und Ertrag"}
      rows: [asset_duration, equity_quota, expected_return, turnover, opening_gain]
  tornado: [solvency_ratio]
  steps:
    market_correlation_up: 0
    market_correlation_down: 0
    equity_correlation: 0
    default_correlation: 0
    module_correlation: 0
    symmetric_adjustment: 5%
    # A tenth of any of these exceeds the book equity.
    book_bonds: 0
    book_provisions: 0
    cohorts.reserve: 0
  notes:
    book_provisions: &one_reserve
      en: Moved alone, this parts the cohorts from the statutory provisions, which must be the same business.
      de: Allein bewegt, trennt dies die Klassen von den HGB-Rückstellungen, die dasselbe Geschäft sein müssen.
    cohorts.reserve: *one_reserve
    book_bonds: &book_value
      en: Moved alone, a book value changes no market value. It acts through the projected income, book equity and tax.
      de: Allein bewegt, ändert ein Buchwert keinen Marktwert. Er wirkt über projizierte Erträge, Eigenkapital und Steuer.
    book_real_estate: *book_value
    book_equities: *book_value
    book_terminal_bonuses: *book_value
    book_free_bonus_reserve: *book_value
    volatility_adjustment: &both_cases
      en: Under anchoring this moves the reported case too, so the reported bonuses, options and charges stay as they are.
      de: >-
        Bei Verankerung bewegt dies auch den berichteten Fall. Berichtete Überschussbeteiligung, Optionen und
        Anforderungen bleiben dann stehen.
    curve.ufr: *both_cases
    rules: *both_cases
    projection.rate_volatility: *both_cases
    projection.equity_volatility: *both_cases
    life_stresses:
      en: The gross charges are projected. The net ones count only under anchoring.
      de: Die Bruttobeträge werden projiziert. Die Nettobeträge zählen nur bei Verankerung.
    positions.value:
      en: Moved alone, a value changes the reported case too. The market moves are rate_shift, spread_shift and their like.
      de: Allein bewegt, ändert ein Marktwert auch den berichteten Fall. Marktbewegungen sind rate_shift und seinesgleichen.
    market_moves.rate_shift:
      en: Positions are priced and policies projected anew. Held fixed are the gross life stresses, the transitional and the VA.
      de: >-
        Positionen werden neu bewertet und Verträge neu projiziert. Fest bleiben die Lebensstresse brutto, das
        Transitional und die VA.
    trades: &trades
      en: >-
        Trades scale the positions that are held, after any market move, and the policies are projected anew. Held
        fixed: prices, yields and ratings, the term of new bonds, the gross life stresses and the VA.
      de: >-
        Umschichtungen skalieren die gehaltenen Positionen, nach etwaigen Marktbewegungen, und die Verträge werden neu
        projiziert. Fest bleiben Kurse, Renditen und Ratings, die Laufzeit der Neuanlage, die Lebensstresse brutto und die VA.
    targets.target_duration: *trades
    targets.target_equity_quota: *trades
    asset_duration: *trades
    equity_quota: *trades
  cases:
    Rates +50 bp: {rate_shift: rate_shift + 50 bp}
    Rates -50 bp: {rate_shift: rate_shift - 50 bp}
    Rates +100 bp: {rate_shift: rate_shift + 100 bp}
    Rates -100 bp: {rate_shift: rate_shift - 100 bp}
    Equities -25%: {equity_shift: 75% * (1 + equity_shift) - 1}
    Property -25%: {property_shift: 75% * (1 + property_shift) - 1}
    Credit spreads +50 bp: {spread_shift: spread_shift + 50 bp}
    Government spreads +50 bp: {government_spread_shift: government_spread_shift + 50 bp}
    Downgrade by one step: {downgrade: downgrade + 1}
    UFR -50 bp: {ufr: ufr - 50 bp}
    Without the VA: {volatility_adjustment: 0}
    Without the transitional: {transitional: 0}
    Without VA and transitional: {volatility_adjustment: 0, transitional: 0}
    Rules of 2027: {rules: 2027}
  order_of_change:
    Rules and parameters:
      inputs: [
        rules, applies_va, tax_rate, cost_of_capital, absolute_mcr_floor, no_credit_below, full_credit_above,
        module_correlation, market_correlation_up, market_correlation_down, market_correlation_down_2027,
        equity_correlation, default_correlation, life_correlation, health_correlation, health_slt_correlation,
        non_life_correlation,
      ]
      groups: [steering]
    Risk-free curve:
      inputs: [curves, extrapolations, rate_shift]
      groups: [curves, market_rates, smith_wilson, smoothing]
      # With the quoted curves held, each position is priced on the new curve at its old spread.
      hold: [quoted_spot, quoted_curve.spot]
      follow: {positions.value: repriced_value}
    Prices and spreads:
      inputs: [positions.value, positions.rating, positions.rating_2, positions.rating_3, positions.rating_4, symmetric_adjustment]
      groups: [market_moves]
      per: {positions.value: amount_held}
    Purchases and sales:
      inputs: [
        positions, book_intangibles, book_real_estate, book_equities, book_bonds, book_other_assets, intangibles,
        other_assets, receivables, overdue_receivables,
      ]
      groups: [trades]
    Liabilities:
      inputs: [unit_linked, other_liabilities, cohorts, reported_charges]
      groups: [liabilities, statutory, best_estimate, guarantees, risk_margin, underwriting, operational, mcr, management]
    Capital:
      inputs: [transitional, transitional_share, capital_add_on]
      groups: [tiers]
