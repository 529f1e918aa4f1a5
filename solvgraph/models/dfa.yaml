name: dfa
title:
  en: Dynamic financial analysis of a non-life insurer
  de: Dynamische Finanzanalyse eines Schaden-/Unfallversicherers
source: Ein Modellvorschlag für Nicht-Lebensversicherungsunternehmen, Sections 2.1 and 2.2
extends: [dfa/underwriting.yaml, dfa/investments.yaml, dfa/classical.yaml]
paths: 500000
time: year

axes:
  year: {from: 1, to: horizon, label: {en: Year, de: Jahr}}

groups:
  profit: {en: Profit and its use, de: Gewinn und Gewinnverwendung}
  equity: {en: Equity, de: Eigenkapital, figure: equity}
  risk: {en: Risk measures, de: Risikomaße}

inputs:
  horizon:
    default: 15
    min: 1
    max: 100
    unit: years
    symbol: T
    label: {en: Horizon, de: Betrachtungszeitraum}
    source: Section 2.2.2
    group: equity
  equity:
    default: 20
    example: true
    min: 0
    unit: money
    symbol: Ek_0
    label: {en: Initial equity, de: Anfängliches Eigenkapital}
    source: Section 2.2.2
    group: equity
  operating_costs:
    default: 5
    example: true
    min: 0
    unit: money
    symbol: B
    label: {en: Operating costs paid, de: Auszahlungswirksame Betriebskosten}
    source: Section 2.2.2
    group: profit
  tax_rate:
    default: 25%
    example: true
    min: 0
    max: 1
    unit: share
    symbol: θ
    label: {en: Tax rate, de: Steuersatz}
    source: Section 2.2.2
    group: profit
  payout_ratio:
    default: 50%
    example: true
    min: 0
    max: 1
    unit: share
    symbol: ω
    label: {en: Payout ratio, de: Ausschüttungsquote}
    source: Section 2.2.2
    note:
      en: A share of the profit before tax.
      de: Ein Anteil am Gewinn vor Steuern.
    group: profit
  risk_free_rate:
    default: 4.46%
    example: true
    min: -1
    max: 1
    unit: rate
    symbol: r_f
    label: {en: Continuous risk-free rate, de: Zeitstetiger sicherer Zinssatz}
    source: Section 2.2.2
    group: risk

nodes:
  opening_equity:
    formula: previous(closing_equity, equity)
    unit: money
    symbol: Ek_τ−1
    label: {en: Equity at the start of the year, de: Eigenkapital zu Jahresbeginn}
    source: Formula (12)
    group: equity
  in_business:
    formula: opening_equity > 0
    unit: share
    label: {en: Still in business, de: Noch im Geschäft}
    source: Formula (12)
    group: equity
  funds_result:
    formula: opening_equity * (growth_factor - 1) + net_premium * growth_factor
    unit: money
    label: {en: Premium and investment income, de: Prämie und Kapitalanlageergebnis}
    source: Formula (13)
    group: profit
  profit:
    formula: funds_result - net_claims - operating_costs - operational_loss if in_business else 0
    unit: money
    symbol: G
    label: {en: Profit before tax, de: Gewinn vor Steuern}
    source: Formula (13)
    group: profit
  tax:
    formula: tax_rate * max(profit, 0)
    unit: money
    symbol: Tx
    label: {en: Tax, de: Steuerzahlung}
    source: Formula (14)
    group: profit
  dividend:
    formula: payout_ratio * max(profit, 0)
    unit: money
    symbol: A
    label: {en: Dividend, de: Ausschüttung}
    source: Formula (15)
    group: profit
  closing_equity:
    formula: opening_equity + profit - tax - dividend if in_business else 0
    unit: money
    symbol: Ek_τ
    label: {en: Equity at the end of the year, de: Eigenkapital am Jahresende}
    source: Formula (12)
    note:
      en: Negative in the year of ruin, and zero ever after.
      de: Negativ im Jahr des Ruins, und danach null.
    group: equity

  mean_equity:
    formula: mean(closing_equity)
    unit: money
    symbol: E[Ek]
    label: {en: Mean equity, de: Erwartungswert des Eigenkapitals}
    source: Tables 4 to 11
    group: risk
  sd_equity:
    formula: sd(closing_equity)
    unit: money
    symbol: σ[Ek]
    label: {en: Standard deviation of equity, de: Standardabweichung des Eigenkapitals}
    source: Tables 4 to 11
    group: risk
  yearly_ruin_probability:
    formula: probability(closing_equity < 0)
    unit: share
    label: {en: Probability of ruin in the year, de: Ruinwahrscheinlichkeit im Jahr}
    source: Formula (23)
    group: risk
  ruin_probability:
    formula: cumulative_sum(yearly_ruin_probability)
    unit: share
    symbol: ψ
    label: {en: Ruin probability, de: Ruinwahrscheinlichkeit}
    source: Formula (23)
    note:
      en: Ruin up to and including the year.
      de: Ruin bis einschließlich zu diesem Jahr.
    group: risk
  discount_factor:
    formula: exp(-risk_free_rate * year)
    unit: number
    label: {en: Discount factor, de: Diskontfaktor}
    source: Formulas (26) and (27)
    group: risk
  yearly_deficit:
    formula: mean(max(-closing_equity, 0))
    unit: money
    label: {en: Expected deficit in the year, de: Erwartete Überschuldung im Jahr}
    source: Formula (27)
    group: risk
  deficit_given_ruin:
    formula: yearly_deficit / yearly_ruin_probability if yearly_ruin_probability > 0 else 0
    unit: money
    label: {en: Expected deficit given ruin, de: Erwartete Überschuldung im Ruinfall}
    source: Formula (25)
    note:
      en: A year in which no path is ruined adds nothing, so too few paths understate the sum.
      de: >-
        Ein Jahr ohne ruinierten Pfad trägt nichts bei, zu wenige Pfade unterschätzen also die
        Summe.
    group: risk
  tail_value_at_risk:
    formula: cumulative_sum(deficit_given_ruin * discount_factor)
    unit: money
    symbol: TV
    label: {en: Tail value at risk, de: Tail-Value-at-Risk}
    source: Formula (26)
    note:
      en: A sum of conditional means. It grows with the horizon and is no capital requirement.
      de: >-
        Eine Summe bedingter Mittelwerte. Sie wächst mit dem Horizont und ist keine
        Kapitalanforderung.
    group: risk
  policyholder_deficit:
    formula: cumulative_sum(yearly_deficit * discount_factor)
    unit: money
    symbol: EPD
    label: {en: Expected policyholder deficit, de: Expected Policyholder Deficit}
    source: Formula (27)
    group: risk

  final_mean_equity:
    formula: last(mean_equity)
    unit: money
    label: {en: Mean equity at the horizon, de: Erwartetes Eigenkapital am Ende}
    source: Tables 4 to 11
    group: risk
  final_ruin_probability:
    formula: last(ruin_probability)
    unit: share
    label: {en: Ruin probability to the horizon, de: Ruinwahrscheinlichkeit bis zum Ende}
    source: Formula (23)
    group: risk
  final_policyholder_deficit:
    formula: last(policyholder_deficit)
    unit: money
    label: {en: Policyholder deficit to the horizon, de: Policyholder Deficit bis zum Ende}
    source: Formula (27)
    group: risk

checks:
  starts_in_business:
    formula: equity > 0
    bad_input: true
    message:
      en: An insurer without initial equity never trades, so it has no ruin probability
      de: Ohne anfängliches Eigenkapital gibt es kein Geschäft und keine Ruinwahrscheinlichkeit
  profit_covers_its_use:
    formula: tax_rate + payout_ratio <= 1
    bad_input: true
    message:
      en: Tax and dividend both come out of the profit before tax and cannot exceed it
      de: Steuer und Ausschüttung dürfen zusammen den Gewinn vor Steuern nicht übersteigen
  ruin_seen_every_year:
    formula: yearly_ruin_probability > 0
    guards: [deficit_given_ruin]
    warning: true
    message:
      en: >-
        In some years no path is ruined. They add nothing to tail_value_at_risk, which is then too
        low; simulate more paths.
      de: >-
        In manchen Jahren tritt auf keinem Pfad Ruin ein. Sie fehlen in tail_value_at_risk, der
        dann zu niedrig ist; mehr Pfade simulieren.

outputs: [mean_equity, sd_equity, ruin_probability, tail_value_at_risk, policyholder_deficit]

layout:
  questions:
    seek: {target: {final_ruin_probability: final_ruin_probability / 2}, vary: {equity: [equity, 3 * equity]}}
  headline: [final_ruin_probability, final_mean_equity, final_policyholder_deficit]
  tables:
    - title: {en: Results by year, de: Ergebnisse je Jahr}
      rows: [mean_equity, sd_equity, ruin_probability, tail_value_at_risk, policyholder_deficit]
  tornado: [final_ruin_probability]
