# The scenarios of market risk, gross and net.

axes:
  basis:
    labels: [gross, net]
    label: {en: Basis, de: Basis}
  direction:
    labels: [up, down]
    label: {en: Direction, de: Richtung}
  market_stress:
    labels: [
      equity_type_1, equity_type_2, equity_infrastructure, equity_infrastructure_corporate,
      property, spread_bonds, spread_securitisations, spread_derivatives_up,
      spread_derivatives_down, concentration, currency_up, currency_down,
    ]
    label: {en: Market stress, de: Marktstress}

layout:
  titles:
    gross: {en: Gross, de: Brutto}
    net: {en: Net, de: Netto}
    up: {en: Up, de: Anstieg}
    down: {en: Down, de: Rückgang}
    equity_type_1: {en: Equity type 1, de: Aktien Typ 1}
    equity_type_2: {en: Equity type 2, de: Aktien Typ 2}
    equity_infrastructure: {en: Infrastructure equity, de: Aktien Infrastruktur}
    equity_infrastructure_corporate: {en: Infrastructure corporate equity, de: Aktien Infrastrukturunternehmen}
    property: {en: Property, de: Immobilien}
    spread_bonds: {en: Spread of bonds and loans, de: Spread Anleihen und Darlehen}
    spread_securitisations: {en: Spread of securitisations, de: Spread Verbriefungen}
    spread_derivatives_up: {en: Credit derivatives up, de: Kreditderivate Anstieg}
    spread_derivatives_down: {en: Credit derivatives down, de: Kreditderivate Rückgang}
    concentration: {en: Concentration, de: Konzentration}
    currency_up: {en: Currency up, de: Währung Anstieg}
    currency_down: {en: Currency down, de: Währung Rückgang}
