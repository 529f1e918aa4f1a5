# The projection of a with-profit fund. The inputs below are what its caller states. They may run along further
# axes, such as stresses, which are then all projected on the same paths.
title: {en: With-profit projection, de: Projektion der Überschussbeteiligung}
time: year
extends:
  - cohorts.yaml
  - management.yaml
  - market.yaml
  - opening.yaml
  - policies.yaml
  - interest_reserve.yaml
  - trades.yaml
  - books.yaml
  - surplus.yaml
  - closing.yaml
  - values.yaml

axes:
  term: {from: 1, to: 150, label: {en: Term in years, de: Laufzeit in Jahren}}
  ladder: {from: 1, to: ladder_years, label: {en: Years to payment, de: Jahre bis zur Zahlung}}

groups:
  cohorts: {en: Cohorts, de: Rechnungszinsklassen}
  short_cohorts: {en: Cohorts from one row, de: Klassen aus einer Zeile}
  cohort_checks: {en: Checks of the cohorts, de: Prüfung der Klassen}
  management: {en: Management and lapses, de: Managementregeln und Storno}
  rate_model: {en: Rates by Hull and White, de: Zinsen nach Hull und White}
  real_assets: {en: Equities and property, de: Aktien und Immobilien}
  own_scenarios: {en: Own scenarios, de: Eigene Szenarien}
  prices: {en: Prices, de: Preise}
  martingale_test: {en: Martingale test, de: Martingaltest}
  opening: {en: Opening balance sheet, de: Eröffnungsbilanz}
  policies: {en: Policies, de: Verträge}
  interest_reserve: {en: Interest reserve, de: Zinszusatzreserve}
  trades: {en: Yearly trades, de: Jährliche Umschichtungen}
  books: {en: Book values and income, de: Buchwerte und Erträge}
  surplus: {en: Surplus, de: Überschussverwendung}
  closing: {en: Closing balance sheet, de: Schlussbilanz}
  values: {en: Values, de: Werte}

inputs:
  projection_curve: {unit: rate, label: {en: Curve of the projection, de: Zinskurve der Projektion}, group: prices}
  scenario_curve: {unit: rate, label: {en: Curve that own scenarios fit, de: Kurve der eigenen Szenarien}, group: own_scenarios}
  is_stochastic: {unit: number, label: {en: Prices move by chance, de: Die Preise schwanken zufällig}, group: prices}
  ladder_years: {unit: years, label: {en: Years of the bonds' ladder, de: Jahre der Fälligkeitsleiter}, group: opening}
  promised_cash_flows: {unit: money, label: {en: Promised cash flows, de: Zugesagte Zahlungen}, group: opening}
  opening_bonds: {unit: money, label: {en: Bonds at the start, de: Anleihen zu Beginn}, group: opening}
  opening_book_bonds: {unit: money, label: {en: Book value of the bonds at the start, de: Buchwert der Anleihen zu Beginn}, group: opening}
  opening_real_assets: {unit: money, label: {en: Equities and property at the start, de: Realwerte zu Beginn}, group: opening}
  opening_book_real_assets:
    unit: money
    label: {en: Book value of equities and property at the start, de: Buchwert der Realwerte zu Beginn}
    group: opening
  opening_cash: {unit: money, label: {en: Cash at the start, de: Kasse zu Beginn}, group: opening}
  opening_gain:
    unit: money
    label: {en: Gain that is realised at the start, de: Zu Beginn realisierter Gewinn}
    group: opening
  opening_free_reserve:
    unit: money
    symbol: F₀
    label: {en: Free reserve at the start, de: Ungebundene RfB zu Beginn}
    group: opening
  declared_bonuses: {unit: money}
  real_asset_quotas: {unit: share, label: {en: Quotas of equities and property, de: Quoten der Realwerte}, group: management}
  extra_benefits: {unit: money, label: {en: Extra benefits of a stress, de: Zusatzleistungen eines Stresses}, group: policies}
