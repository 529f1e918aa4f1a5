name: term_life
title:
  en: Term life policies, month by month
  de: Risikolebensversicherungen, Monat für Monat
source:
  en: lifelib, models BasicTerm_M and BasicTerm_ME; DR Articles 137 to 143
  de: lifelib, Modelle BasicTerm_M und BasicTerm_ME; DR Artikel 137 bis 143
extends: [term_life/valuation.yaml, term_life/stresses.yaml]

groups:
  portfolio: {en: Policies, de: Bestand, figure: policies, holds: [policies]}
  assumptions: {en: Assumptions, de: Rechnungsgrundlagen, holds: [mortality, lapses, premium_rates, curve]}
  timing: {en: Ages and durations, de: Alter und Dauern}
  pricing: {en: Premiums, de: Beiträge}
  cash_flows: {en: Cash flows and reserve, de: Zahlungsströme und Rückstellung, figure: liability_cash_flows}
  values: {en: Present values, de: Barwerte, figure: [net_value, premiums_value, claims_value, expenses_value, commissions_value]}
  law: {en: Legal stresses, de: Gesetzliche Stresse, within: stresses}
  stresses: {en: Losses under stress, de: Verluste im Stress, holds: [higher_mortality, lower_mortality, higher_expenses, more_lapses, fewer_lapses, catastrophe]}

outputs: [net_value, liability_cash_flows, life_stresses]

layout:
  questions:
    seek: {target: {net_value: 0}, vary: {mortality_level: [50%, 300%]}}
  headline: [net_value, premiums_value, claims_value]
  tables:
    - title: {en: From premiums to the net value, de: Von den Beiträgen zum Nettowert}
      rows: [premiums_value, -claims_value, -expenses_value, -commissions_value]
      total: net_value
      bridge: true
  tornado: [net_value]
