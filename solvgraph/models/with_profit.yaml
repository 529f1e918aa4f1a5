name: with_profit
title:
  en: A German with-profit fund, projected with bonuses that respond
  de: Ein deutscher Lebensbestand, projiziert mit dynamischer Überschussbeteiligung
source:
  en: >-
    MindZV §§ 3 to 8, DeckRV § 5 and VAG § 140. It is not the GDV's simulation model. Volatilities, management rules
    and lapses are assumptions, and no calibration. The defaults are a made-up insurer, in thousands of euro.
  de: >-
    MindZV §§ 3 bis 8, DeckRV § 5 und VAG § 140. Es ist nicht das Branchensimulationsmodell des GDV. Volatilitäten,
    Managementregeln und Storno sind Annahmen und nicht kalibriert. Die Vorgaben sind ein erfundener Versicherer, in
    Tausend Euro.
extends: [with_profit/projection.yaml, with_profit/company.yaml, with_profit/fans.yaml, with_profit/swaptions.yaml]
paths: 2048

axes:
  valuation: {labels: [stochastic, certainty_equivalent], label: {en: Valuation, de: Bewertung}}

groups:
  economy: {en: Capital market, de: Kapitalmarkt}
  rate_model: {within: economy}
  real_assets: {within: economy}
  own_scenarios: {within: economy}
  prices: {within: economy}
  swaption_fit: {within: economy}
  cohort_checks: {within: cohorts}
  short_cohorts: {within: cohorts}
  opening: {figure: opening_value}
  years: {en: Projection year by year, de: Projektion Jahr für Jahr, figure: interest_reserve}
  policies: {within: years}
  interest_reserve: {figure: interest_reserve, within: years}
  trades: {within: years}
  books: {within: years}
  surplus: {within: years}
  closing: {within: years}
  values: {figure: [guaranteed_value, bonus_value, owners_value, time_value, leakage]}

use:
  curve:
    model: risk_free_curve
    label: {en: Risk-free curve, de: Risikofreie Zinskurve}
    figure: spot_with_va
    axes: {term: term}
    with: {volatility_adjustment: volatility_adjustment}
    expose:
      - rules
      - maturities
      - rates
      - instrument
      - coupons_per_year
      - credit_risk_adjustment
      - ufr
      - convergence_point
      - smoothing_point
      - llfr_weights
      - convergence_speed
      - spot
      - spot_with_va

inputs:
  volatility_adjustment:
    default: 0
    unit: rate
    min: -5%
    max: 10%
    symbol: VA
    label: {en: Volatility adjustment, de: Volatilitätsanpassung}
    source: DIR Article 77d
    group: prices

nodes:
  projection_curve: spot_with_va
  scenario_curve: spot_with_va
  is_stochastic:
    formula: valuation == "stochastic"
    note:
      en: The certainty equivalent is the one path on which every asset earns the forward rates.
      de: Das Sicherheitsäquivalent ist der eine Pfad, auf dem jede Anlage die Terminzinsen verdient.
  extra_benefits: 0

  guaranteed_value:
    formula: guaranteed_values["stochastic"]
    unit: money
    label: {en: Value of the guaranteed payments, de: Wert der garantierten Zahlungen}
    source: DIR Article 77(2)
    group: values
  bonus_value:
    formula: bonus_values["stochastic"]
    unit: money
    label: {en: Value of the bonuses, de: Wert der Überschussbeteiligung}
    source: DR Article 24
    group: values
  owners_value:
    formula: owners_values["stochastic"]
    unit: money
    label: {en: Value for the owners, de: Wert für die Eigentümer}
    note:
      en: Before tax, with their book equity, and less what they pay in.
      de: Vor Steuern, mit ihrem HGB-Eigenkapital und abzüglich ihrer Einschüsse.
    group: values
  injections_value:
    formula: injections_values["stochastic"]
    unit: money
    label: {en: Value of what the owners pay in, de: Wert der Einschüsse}
    group: values
  leakage:
    formula: leakages["stochastic"]
    unit: money
    label: {en: Leakage, de: Leakage}
    note:
      en: The assets less the value of all payments. It is the noise of the simulation.
      de: Die Aktiva abzüglich des Werts aller Zahlungen. Es ist das Rauschen der Simulation.
    group: values
  time_value:
    formula: owners_values["certainty_equivalent"] - owners_value
    unit: money
    symbol: TVOG
    label: {en: Time value of options and guarantees, de: Zeitwert der Optionen und Garantien}
    source: DR Article 32
    group: values

outputs: [guaranteed_value, bonus_value, owners_value, injections_value, leakage, interest_reserve]

layout:
  questions:
    seek: {target: {bonus_value: 1.02 * bonus_value}, vary: {target_share: [target_share, 100%]}}
  headline: [guaranteed_value, bonus_value, owners_value, time_value]
  tables:
    - title: {en: Who gets the assets, de: Wem die Aktiva zufließen}
      rows: [guaranteed_value, bonus_value, owners_value, leakage]
      total: opening_value
    - title: {en: Beside the certainty equivalent, de: Neben dem Sicherheitsäquivalent}
      rows: [guaranteed_values, bonus_values, owners_values, injections_values]
    - title: {en: Statutory figures at the start, de: HGB-Werte zu Beginn}
      rows: [interest_reserve, book_equity, book_yield]
    - title: {en: Martingale test, de: Martingaltest}
      rows: [value_kept]
    - {title: {en: Investment income, de: Kapitalerträge}, rows: [income_fan]}
    - {title: {en: Interest reserve, de: Zinszusatzreserve}, rows: [interest_reserve_fan]}
    - {title: {en: Free bonus reserve, de: Freie RfB}, rows: [bonus_reserve_fan]}
    - {title: {en: Total rate, de: Gesamtverzinsung}, rows: [total_rate_fan]}
  titles:
    stochastic: {en: Stochastic, de: Stochastisch}
    certainty_equivalent: {en: Certainty equivalent, de: Sicherheitsäquivalent}
  notes:
    bonds: &market_alone
      en: Moved alone, a market value leaves its book value, and moves the quotas unless they are given.
      de: Allein bewegt, lässt ein Marktwert seinen Buchwert stehen und ändert die Quoten, sofern sie nicht angegeben sind.
    equities: *market_alone
    real_estate: *market_alone
    curve.rates:
      en: The rates move the projection, but not the market value of the bonds, which is an input here.
      de: Die Zinsen bewegen die Projektion, aber nicht den Marktwert der Anleihen, der hier eine Eingabe ist.
