# Equities and property earn the bank account's return, times a lognormal factor of mean 1.

axes:
  real_asset: {labels: [equities, property], label: {en: Real asset, de: Realwert}}

inputs:
  equity_volatility:
    default: 18%
    unit: share
    min: 0
    max: 60%
    label: {en: Volatility of equities, de: Aktienvolatilität}
    note: &assumed
      en: An assumption.
      de: Eine Annahme.
    group: real_assets
  property_volatility:
    default: 9%
    unit: share
    min: 0
    max: 60%
    label: {en: Volatility of property, de: Immobilienvolatilität}
    note: *assumed
    group: real_assets
  real_asset_correlation:
    default: 0.5
    unit: number
    min: -1
    max: 1
    label: {en: Correlation of equities and property, de: Korrelation von Aktien und Immobilien}
    note:
      en: An assumption. Neither is correlated with the rates.
      de: Eine Annahme. Beide sind mit den Zinsen unkorreliert.
    group: real_assets
  dividend_yield:
    default: 2.5%
    unit: rate
    min: 0
    max: 20%
    label: {en: Dividend yield, de: Dividendenrendite}
    note: *assumed
    group: real_assets
  rental_yield:
    default: 3.5%
    unit: rate
    min: 0
    max: 20%
    label: {en: Rental yield, de: Mietrendite}
    note: *assumed
    group: real_assets

random:
  equity_draw:
    distribution: normal(0, 1)
    axes: [year]
    unit: number
    label: {en: Draw for equities, de: Zufallszahl für Aktien}
    group: real_assets
  property_draw:
    distribution: normal(0, 1)
    axes: [year]
    unit: number
    label: {en: Draw for property alone, de: Zufallszahl für Immobilien allein}
    group: real_assets

nodes:
  real_asset_volatility:
    axes: [real_asset]
    formula: {equities: equity_volatility, property: property_volatility}
    unit: share
    label: {en: Volatility, de: Volatilität}
    group: real_assets
  running_yield:
    axes: [real_asset]
    formula: {equities: dividend_yield, property: rental_yield}
    unit: rate
    label: {en: Running yield, de: Laufende Rendite}
    group: real_assets
  real_asset_draw:
    axes: [real_asset, year]
    formula:
      equities: equity_draw
      property: real_asset_correlation * equity_draw + sqrt(1 - real_asset_correlation ** 2) * property_draw
    unit: number
    label: {en: Correlated draws, de: Korrelierte Zufallszahlen}
    group: real_assets
  modelled_return_factor:
    formula: exp(real_asset_volatility * real_asset_draw - real_asset_volatility ** 2 / 2)
    unit: number
    label: {en: Growth per that of the bank account in the model, de: Wachstum je Wachstum des Geldkontos im Modell}
    group: real_assets

layout:
  titles:
    equities: {en: Equities, de: Aktien}
    property: {en: Property, de: Immobilien}
