name: simple_solvency
title:
  en: Simple solvency model for life insurers
  de: Einfaches Solvenzmodell für Lebensversicherer
source: Holger Bartel, Simple Solvency

extends:
  - simple_solvency/in_force.yaml
  - simple_solvency/domain.yaml
  - simple_solvency/calibration.yaml
  - simple_solvency/appraisal_value.yaml
  - standard_formula/case_titles.yaml

groups:
  insurer: {en: The insurer, de: Individuelle Parameter, figure: assets}
  market: {en: General parameters, de: Allgemeine Parameter, figure: market_rate}
  market_moves: {en: Market moves, de: Marktbewegungen, within: basis}
  basis:
    en: Book values, run-off and risk factors
    de: Buchwerte, Bestandsabbau und Risikofaktoren
    figure: [hgb_total, residual_term]
  commercial: {en: HGB balance sheet, de: HGB-Bilanz, figure: hgb_total, within: basis}
  runoff: {en: Run-off, de: Bestandsabbau, figure: residual_term, within: basis}
  risk_factors: {en: Risk factors, de: Risikofaktoren, within: basis}
  stress:
    en: Gross charges and stresses
    de: Bruttorisiken und Stresse
    figure: [interest_charge, credit_charge, equity_charge, technical_charge, operational_charge]
    holds: [falling_rates, rising_rates]
  valuation: {en: Market values, de: Marktwerte}
  buffer_put: {en: Buffer put, de: Puffer-Put}
  exchange_option: {en: Exchange option, de: Austauschoption}
  surplus: {en: Sharing of the surplus, de: Aufteilung der Überschüsse}
  own_funds: {en: Own funds, de: Eigenmittel}
  capital: {en: Capital requirement, de: Kapitalanforderung, figure: [scr, gross_scr]}
  company_value: {en: Company value, de: Unternehmenswert, figure: [embedded_value, appraisal_value], holds: [sustainable]}
  ratio: {en: Cover, de: Bedeckung, holds: [solvency_ratio, excess_coverage]}

outputs:
  - solvency_ratio
  - own_funds
  - scr
  - excess_coverage
  - embedded_value
optional_outputs: [new_business_value, appraisal_value]

layout:
  questions:
    optimize: {maximize: solvency_ratio, vary: {asset_duration: [2, 16], equity_quota: [0, 30%]}}
    frontier:
      maximize: expected_return
      vary: {asset_duration: [2, 16], equity_quota: [0, 50%]}
      constraint: solvency_ratio >=
      levels: [solvency_ratio - 25%, solvency_ratio + 25%]
    seek: {target: {solvency_ratio: solvency_ratio + 50%}, vary: {capital_injection: [0, assets / 10]}}
  headline: [solvency_ratio, own_funds, scr, excess_coverage]
  limits: {solvency_ratio: 100%, excess_coverage: 0}
  tables:
    - title: {en: HGB balance sheet, de: HGB-Bilanz}
      sides:
        - title: {en: Assets, de: Aktiva}
          rows: [investments_at_book_value, unit_linked, invested_equity]
          total: hgb_total
        - title: {en: Equity and liabilities, de: Passiva}
          rows: [shareholder_equity, rfb_funds, hgb_reserve, unit_linked]
          total: hgb_total
    - title: {en: Market-value balance sheet, de: Marktwertbilanz}
      sides:
        - title: {en: Assets, de: Aktiva}
          rows: [bonds, equities, unit_linked, invested_equity]
          total: total_assets
        - title: {en: Own funds and liabilities, de: Passiva}
          rows:
            - own_funds
            - risk_margin
            - deferred_tax
            - policyholder_surplus
            - policyholder_option
            - guarantee
            - unit_linked
          total: total_assets
    - title: {en: Own funds, de: Eigenmittel}
      rows: [shareholder_equity, rfb_funds, shareholder_surplus, -risk_margin, -deferred_tax]
      total: own_funds
    - title: {en: Surplus and options, de: Überschüsse und Optionen}
      rows:
        - future_surplus
        - call
        - put
        - limited_liability_put
        - options_and_guarantees
        - total_yield
        - base.expected_return
    - title: {en: SCR from gross to net, de: SCR von brutto zu netto}
      bridge: true
      rows:
        - interest_charge
        - credit_charge
        - equity_charge
        - technical_charge
        - operational_charge
        - -diversification
        - -interest_gain
        - policyholder_surplus_change
        - risk_margin_change
        - deferred_tax_change
      total: scr
    - title: {en: Value of the business in force, de: Wert des Bestands}
      rows: [own_funds, -rfb_funds, -capital_injection, -equity_cost]
      total: embedded_value
    - title: {en: Company value, de: Unternehmenswert}
      rows: [embedded_value, new_business_value]
      total: appraisal_value
  tornado: [solvency_ratio, excess_coverage]
  steps:
    market_moves.rate_shift: 50 bp
    market_moves.equity_shift: 10%
    market_moves.spread_shift: 50 bp
    # These two lie close together, so a tenth of either would cross the other.
    participation: 1%
    minimum_participation: 1%
    # Alone, these two would pass for market moves.
    assets: 0
    market_rate: 0
  notes:
    assets:
      en: >-
        Moving the assets alone changes the size of the insurer and is no market loss, as the policy
        reserve is what remains of them. The market moves are rate_shift, equity_shift and
        spread_shift.
      de: >-
        Werden nur die Aktiva bewegt, ändert sich die Größe des Unternehmens. Das ist kein
        Kursverlust, denn die Deckungsrückstellung ist der Rest der Aktiva. Marktbewegungen sind
        rate_shift, equity_shift und spread_shift.
    market_rate:
      en: >-
        Moving the market rate alone revalues the guarantee but not the bonds. The market move is
        rate_shift.
      de: >-
        Wird nur der Marktzins bewegt, wird die Garantie neu bewertet, nicht aber die
        Festverzinslichen. Die Marktbewegung ist rate_shift.
  sweeps:
    - {of: [solvency_ratio, own_funds, scr], vary: asset_duration, from: 2, to: 16, by: option}
    - {of: [solvency_ratio, own_funds, scr], vary: equity_quota, from: 0, to: 30%, by: option}
    - {of: [solvency_ratio, own_funds, scr], vary: market_moves.rate_shift, from: -1%, to: 2%}
  titles:
    buffer_put: {en: Buffer put, de: Puffer-Put}
    exchange_option: {en: Exchange option, de: Austauschoption}
  compare: [base, down, up]
  cases:
    Rates +50 bp: {rate_shift: rate_shift + 50 bp}
    Rates -50 bp: {rate_shift: rate_shift - 50 bp}
    Rates +100 bp: {rate_shift: rate_shift + 100 bp}
    Rates -100 bp: {rate_shift: rate_shift - 100 bp}
    Equities and property -25%: {equity_shift: 75% * (1 + equity_shift) - 1}
    Credit spreads +50 bp: {spread_shift: spread_shift + 50 bp}
  order_of_change:
    Rules and parameters: {inputs: [tax_rate], groups: [market]}
    # In one step, as the market rate alone would revalue the guarantee but not the bonds.
    Market rate and market values: {inputs: [market_rate, assets, asset_reserves], groups: [market_moves]}
    Investments: [asset_duration, equity_quota, default_probability, running_yield]
    Liabilities: {groups: [insurer]}
    Capital: [equity_capital, capital_injection, free_rfb, terminal_bonus_fund]
